"""Files made to exhaust a reader, each in a process with a cap on memory and on processor time."""

import gzip
import re
import struct
import zipfile
import zlib

import pytest
from helpers import HOUSE, MOSCOW, gbxml_box, own_ruleset, run_process, saved

resource = pytest.importorskip("resource", reason="caps need a POSIX system")
MEGABYTE = 1024**2


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (900 * MEGABYTE,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (40, 40))


def refusal(model, *flags):
    done = run_process("check", model, *flags, preexec_fn=capped, encoding="utf-8", env={"LC_ALL": "C.UTF-8"})
    assert done.returncode == 2 and "Traceback" not in done.stderr and "internal error" not in done.stderr, done.stderr
    return done.stdout + done.stderr


@pytest.fixture
def project(tmp_path):
    (tmp_path / "teplolint.yaml").write_text(MOSCOW, "utf-8")
    return tmp_path


def test_the_caps_let_a_real_check_through():
    assert run_process("check", HOUSE, preexec_fn=capped).returncode == 0


def test_a_file_of_terabytes(project):
    with (project / "model.ifc").open("wb") as file:
        file.truncate(2**40)
    assert "larger than 1024 MB" in refusal(project / "model.ifc")


def test_a_gzip_bomb(project):
    (project / "model.xml.gz").write_bytes(gzip.compress(b" " * 16 * MEGABYTE) * 1000)
    assert "more than 1024 MB when unpacked" in refusal(project / "model.xml.gz")


def test_a_zip_bomb(project):
    packer, count = zlib.compressobj(wbits=-15), 200
    block = packer.compress(b" " * 16 * MEGABYTE) + packer.flush(zlib.Z_FULL_FLUSH)
    with zipfile.ZipFile(project / "model.ifczip", "w") as archive:
        archive.writestr("model.ifc", block * count + packer.flush())
    # Stored as it is, and then declared to be deflated, since packing 3 GB would take a while.
    data = bytearray((project / "model.ifczip").read_bytes())
    entry = data.rindex(b"PK\x01\x02")
    struct.pack_into("<H", data, entry + 10, zipfile.ZIP_DEFLATED)
    struct.pack_into("<I", data, entry + 24, 16 * MEGABYTE * count)
    (project / "model.ifczip").write_bytes(data)
    assert "more than 1024 MB when unpacked" in refusal(project / "model.ifczip")


def test_a_zip_not_packed_by_deflate_is_refused(project):
    with zipfile.ZipFile(project / "model.ifczip", "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("model.ifc", b" " * MEGABYTE)
    assert "not packed by Deflate" in refusal(project / "model.ifczip")


@pytest.mark.parametrize("use", ["<Name>&e9;</Name>", '<Campus id="&e9;"/>'])
def test_xml_entities_that_multiply(project, use):
    entities = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 20}">' for n in range(1, 10))
    (project / "model.xml").write_text(f'<!DOCTYPE gbXML [{entities}]><gbXML lengthUnit="Meters">{use}</gbXML>')
    assert "entit" in refusal(project / "model.xml")


def test_xml_nested_without_end(project):
    (project / "model.xml").write_text('<gbXML lengthUnit="Meters">' + "<a>" * 100_000 + "</a>" * 100_000 + "</gbXML>")
    assert "depth" in refusal(project / "model.xml")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 20}]\n" for n in range(1, 12)), "aliases"),
        (
            "a0: &a0 {x: 1}\n" + "".join(f"a{n}: &a{n} {{<<: [{f'*a{n - 1}, ' * 20}]}}\n" for n in range(1, 12)),
            "aliases",
        ),
        ("site: " + "[" * 100_000, "nested too deeply"),
        ("# " + "x" * 3 * MEGABYTE, "larger than 2 MB"),
        (MOSCOW + f'zones: {{"{"*о" * 60}!": {{heated: true}}}}', "no such name"),
    ],
    ids=["aliases", "merges", "brackets", "size", "glob"],
)
def test_a_project_file_that_would_exhaust_its_reader(tmp_path, content, words):
    model = saved(gbxml_box(above="о" * 200), tmp_path)
    (tmp_path / "teplolint.yaml").write_text(content, "utf-8")
    assert words in refusal(model)


def squares(first):
    return f'let: {{a0: "{first}", ' + ", ".join(f"a{n}: a{n - 1} * a{n - 1}" for n in range(1, 60)) + "}"


@pytest.mark.parametrize(
    ("require", "extra", "words"),
    [
        ("""inertia <= __import__('os').system('true')""", "", "may not use"),
        ("inertia <= " + "1 + " * 1000 + "1", "", "longer than 2000"),
        ("inertia <= " + "-" * 1500 + "1", "", "levels deep"),
        ("inertia <= 'x' * 99999 * 99999", "", "cannot be evaluated"),
        ("inertia <= a59", squares("(1, 2)"), "cannot be evaluated"),
        ("inertia <= round(1, 1e9)", "", "cannot be evaluated"),
        ("inertia <= a0", "let: {" + ", ".join(f"a{n}: a{n + 1}" for n in range(2000)) + ", a2000: '1'}", "recursion"),
        ("inertia <= " + " + ".join(["max(" + ", ".join(["span()"] * 10) + ")"] * 5), "", ""),
    ],
    ids=["import", "long", "deep", "string", "tuple", "digits", "chain", "forks"],
)
def test_a_hostile_expression(tmp_path, require, extra, words):
    ruleset = own_ruleset(tmp_path, "", extra, subject="assembly", require=require)
    table = "tables: {span: {title: Span, source: {document: ТСН}, values: {min: 1, max: 2}}}"
    (tmp_path / "own" / "tables.yaml").write_text(table, "utf-8")
    said = refusal(saved(gbxml_box(), tmp_path, MOSCOW + ruleset))
    assert "rule.yaml:" in said and (words or "steps for one subject") in said


@pytest.mark.parametrize(("require", "extra"), [("9 ** 9 ** 9 ** 9 <= 1", ""), ("a59 <= 1", squares("True + True"))])
def test_a_number_never_outgrows_a_float(tmp_path, require, extra):
    own_ruleset(tmp_path, "", extra, require=require)
    assert run_process(
        "check", HOUSE.with_suffix(".xml"), "--ruleset", tmp_path / "own", preexec_fn=capped
    ).returncode in (1, 2)


@pytest.mark.parametrize("figure", ["NaN", "-1e9", "1e300"])
def test_a_surface_with_an_impossible_coordinate_is_unusable(tmp_path, figure):
    writer = gbxml_box()
    model = saved(writer, tmp_path, MOSCOW + "ruleset: sp-50-2024")
    head, mark, rest = model.read_text("utf-8").partition("<PolyLoop>")
    model.write_text(head + mark + re.sub(r"<Coordinate>[^<]*", f"<Coordinate>{figure}", rest, count=1), "utf-8")
    done = run_process("check", model, preexec_fn=capped, encoding="utf-8")
    assert (done.returncode in (1, 3), "model-unusable-surface" in done.stdout, done.stderr) == (True, True, "")


@pytest.mark.parametrize("key", ["vapour_resistance", "conductivity", "air_resistance", "density"])
def test_a_huge_stated_figure_is_refused(tmp_path, key):
    assert f"materials.Вата.{key}: " in refusal(
        saved(gbxml_box(), tmp_path, f"{MOSCOW}materials: {{Вата: {{{key}: 1e308}}}}")
    )

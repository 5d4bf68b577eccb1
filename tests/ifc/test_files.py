import re
import shutil
import zipfile

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter
from helpers import (
    HOUSE,
    box,
    envelope_of,
    finding,
    layers_of,
    report_on,
    run,
    saved,
)

SOURCE = HOUSE.read_text("ascii")
RAW = re.sub(r"\\X2\\([0-9A-F]+)\\X0\\", lambda escape: bytes.fromhex(escape[1]).decode("utf-16-be"), SOURCE)


@pytest.fixture
def folder(tmp_path):
    shutil.copy(HOUSE.with_name("teplolint.yaml"), tmp_path)
    return tmp_path


def without_path(path):
    return envelope_of(path) | {"path": None}


@pytest.mark.parametrize(
    "content",
    [
        *(RAW.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "cp1251", "utf-16")),
        SOURCE.replace("\n", "\r\n").encode(),
        re.sub(r"\\X2\\[0-9A-F]+\\X0\\", lambda escape: escape[0].lower(), SOURCE).encode(),
        SOURCE.replace("'IFC4'", "'ifc4_add2'").encode(),
    ],
    ids=range(7),
)
def test_a_file_as_people_save_it_reads_as_a_clean_one(folder, content):
    (folder / "Мой дом.IFC").write_bytes(content)
    assert without_path(folder / "Мой дом.IFC") == without_path(HOUSE)


def test_ifczip(folder):
    with zipfile.ZipFile(folder / "house.ifcZIP", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(HOUSE, "проект/ДОМ.IFC")
    assert without_path(folder / "house.ifcZIP") == without_path(HOUSE)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"%PDF-1.7", "neither IFC nor gbXML"),
        (b"PK\x03\x04 broken", "cannot be unpacked"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:0", "Git LFS"),
        (b"<ifcXML/>", "not gbXML"),
        (SOURCE[: len(SOURCE) // 2].encode(), "cut short"),
        (SOURCE.replace("'IFC4'", "'AUTOMOTIVE_DESIGN'").encode(), "AUTOMOTIVE_DESIGN is not supported"),
    ],
    ids=range(7),
)
def test_a_file_that_is_no_model_is_refused_with_the_cause(folder, content, cause):
    (folder / "model.ifc").write_bytes(content)
    result = run("check", folder / "model.ifc")
    assert result.exit_code == 2
    assert "model.ifc" in result.stderr and cause in result.stderr


@pytest.mark.parametrize(
    "entity", ["IFCWALL", "IFCEXTRUDEDAREASOLID", "IFCMATERIALLAYER", "IFCLOCALPLACEMENT", "IFCSPACE", "IFCMATERIAL"]
)
def test_a_missing_record_never_passes(folder, entity):
    lines = SOURCE.splitlines()
    lines.remove([line for line in lines if f"={entity}(" in line][2])
    (folder / "model.ifc").write_text("\n".join(lines))
    result = run("check", folder / "model.ifc")
    assert result.exit_code != 0
    assert "internal error" not in result.stderr
    assert result.exit_code == 2 or "model-damaged-file" in result.stdout


def test_an_element_whose_body_cannot_be_built_is_named(folder):
    slab = re.search(r"(IFCEXTRUDEDAREASOLID\(.*,)[\d.]+\)", SOURCE)
    (folder / "model.ifc").write_text(SOURCE.replace(slab[0], slab[1] + "0.)"))
    report = report_on(folder / "model.ifc")
    assert (report["verdict"], finding(report, "model-element-without-body")["subject"]["name"]) == (
        "undetermined",
        "Пол по грунту",
    )


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (rb"\x2\04120430\x0\\X2\04420430\X0\ ", "Вата"),
        (rb"\X2\041a04380440043f04380447\X0\ ", "Кирпич"),
        ("Вата".encode(), "Вата"),
        ("Вата".encode("cp1251"), "Вата"),
        (rb"\X\C2\X\E0\X\F2\X\E0", "Вата"),
        (rb"\X\C2\X\E0\X\F2\X\E0 \X\96 1", "Вата – 1"),
        (rb"\X\D0\X\92\X\D0\X\B0", "Ва"),
        (rb"D\X\8Ammung", "Dämmung"),
        (rb"D\X\E4mmung", "Dämmung"),
    ],
)
def test_a_name_in_any_encoding(tmp_path, written, meant):
    writer = IfcWriter("Дом", application="Autodesk Revit")
    box(writer, wall=Buildup("Wall", (Layer("NAME", 0.3),)), roof=Buildup("Roof", (Layer("A", 0.3),)))
    path = saved(writer, tmp_path)
    path.write_bytes(path.read_bytes().replace(b"'NAME'", b"'" + written + b"'"))
    assert layers_of(envelope_of(path), "wall") == {((meant, 0.3),)}

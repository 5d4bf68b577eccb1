"""IFC files with faulty records, some of which bring the kernel down."""

import re
import shutil

import pytest
from helpers import BLOCK, HOUSE, SP_50, findings, report_on, run

SOURCE = HOUSE.read_text("ascii")
WALL = re.search(r"=IFCWALL\('([^']*)',[^,]*,'[^']*',[^,]*,[^,]*,(#\d+),(#\d+)", SOURCE)


def record(number, source=SOURCE):
    return re.search(rf"^{number}=.*$", source, re.MULTILINE)[0]


def line_of(text):
    return SOURCE[: SOURCE.index(text)].count("\n") + 1


def follow(number):
    """The last reference of a record."""
    return re.findall(r"#\d+", record(number))[-1]


SOLID, PLACEMENT = record(follow(follow(WALL[3]))), record(WALL[2])


@pytest.fixture
def altered(tmp_path):
    def write(old, new, sample=HOUSE):
        shutil.copy(sample.with_name("teplolint.yaml"), tmp_path)
        assert old in sample.read_text("ascii")
        (tmp_path / "model.ifc").write_text(sample.read_text("ascii").replace(old, new, 1), "utf-8")
        return tmp_path / "model.ifc"

    return write


def with_depth(depth):
    return f"{SOLID.rpartition(',')[0]},{depth});"


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        (PLACEMENT, re.sub(r"\([^,]*,", "(#999999,", PLACEMENT), "model-damaged-file"),
        (SOLID, re.sub(r"\(#\d+,", "(#999999,", SOLID), "model-damaged-file"),
        (SOLID, with_depth("NaN"), "model-damaged-file"),
        (SOLID, with_depth("-3000."), "model-damaged-file"),
        (SOLID, with_depth("1.E300"), "model-element-without-body"),
        (PLACEMENT, re.sub(r",#\d+", ",$", PLACEMENT), "model-element-without-body"),
        (PLACEMENT, re.sub(r"\([^,]*,", "(*,", PLACEMENT), "model-element-without-body"),
        (SOLID, re.sub(r",#\d+", ",*", SOLID, count=1), "model-element-without-body"),
    ],
    ids=["placement", "profile", "nan", "negative", "huge", "no axes", "starred parent", "starred position"],
)
def test_a_faulty_record_is_attributed_to_its_element(altered, old, new, rule):
    report = report_on(altered(old, new))
    assert report["verdict"] == "undetermined"
    assert WALL[1] in [element for fault in findings(report, rule) for element in fault["subject"]["elements"]]


@pytest.mark.parametrize("depth", ["1.E999", "-1.#IND"])
def test_a_number_that_stops_the_parser_is_refused_at_its_line(altered, depth):
    done = run("check", altered(SOLID, with_depth(depth)))
    assert done.exit_code == 2 and f"model.ifc:{line_of(SOLID)}: " in done.stderr and depth in done.stderr


def test_a_reference_to_the_wrong_kind_of_record(altered):
    done = run("check", altered(WALL[0], WALL[0].replace(WALL[3], WALL[2])))
    assert done.exit_code == 2 and f"model.ifc:{line_of(WALL[0])}: " in done.stderr
    assert "IfcWall.Representation" in done.stderr and "“Наружная стена” breaks the IFC schema" in done.stderr


def test_placements_in_a_circle(altered):
    done = run("check", altered(PLACEMENT, re.sub(r"\([^,]*,", f"({WALL[2]},", PLACEMENT)))
    assert done.exit_code == 2 and f"model.ifc:{line_of(PLACEMENT)}: " in done.stderr
    assert "“Наружная стена” go in a circle" in done.stderr


def test_a_building_that_is_part_of_itself(altered):
    relation = re.findall(r"IFCRELAGGREGATES\(.*,(#\d+),\((#\d+)\)\);", SOURCE)[1]
    done = run("check", altered(f",{relation[0]},({relation[1]}));", f",{relation[1]},({relation[1]}));"))
    assert (done.exit_code, "go in a circle" in done.stderr) == (2, True)


def test_a_body_that_is_cut_from_itself(altered):
    number = SOLID.partition("=")[0]
    done = run("check", altered(SOLID, f"{number}=IFCBOOLEANRESULT(.DIFFERENCE.,{number},{number});"))
    assert (done.exit_code, "“Наружная стена” go in a circle" in done.stderr) == (2, True)


def test_a_crash_of_the_kernel_names_the_element_and_spares_the_next_model(altered):
    # The kernel follows placements by recursion, and this many overflow its stack.
    first, last, axes = 10**6, 10**6 + 60_000, follow(WALL[2])
    chain = [f"#{n}=IFCLOCALPLACEMENT({f'#{n + 1}' if n < last else '$'},{axes});" for n in range(first, last + 1)]
    model = altered(PLACEMENT, "\n".join([f"{WALL[2]}=IFCLOCALPLACEMENT(#{first},{axes});", *chain]))
    done = run("check", model, HOUSE)
    assert done.exit_code == 2
    assert "crashed" in done.output and WALL[1] in done.output and f"{HOUSE}: Complies" in done.output


def test_a_reading_that_lasts_too_long_is_stopped(monkeypatch):
    monkeypatch.setenv("TEPLOLINT_TIMEOUT", "0,000001")
    done = run("check", BLOCK)
    assert (done.exit_code, "reading was stopped" in done.stderr) == (2, True)
    monkeypatch.delenv("TEPLOLINT_TIMEOUT")
    assert run("check", BLOCK).exit_code == 1


@pytest.mark.parametrize("flags", [[], ["--accept-undetermined"], ["--select", "resistance"]])
def test_half_a_building_gets_no_verdict(altered, flags):
    source = BLOCK.read_text("ascii")
    rooms = re.findall(r"^#\d+=IFCSPACE\(.*\n", source, re.MULTILINE)
    model = altered(rooms[0], "", BLOCK)
    model.write_text("".join(line for line in source.splitlines(keepends=True) if line not in rooms[len(rooms) // 2 :]))
    assert run("check", model, *flags).exit_code == 3
    assert {demand["outcome"] for demand in findings(report_on(model), "heating-demand")} == {"undetermined"}


LAST = re.findall(r"^#\d+=.*$", SOURCE, re.MULTILINE)[-1]
LAYERS = re.search(r"IFCMATERIALLAYERSET\(\(#\d+,#\d+,", SOURCE)[0]
POINT = re.search(r"IFCCARTESIANPOINT\(\(\d+\.,\d+\.,\d+\.\)\)", SOURCE)[0]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (LAST, "\0" * len(LAST), "zero bytes"),
        (LAST, f"/* {LAST}", "was not read"),
        (LAYERS, re.sub(r"#\d+,$", "$,", LAYERS), "lacks one of its values"),
        (POINT, re.sub(r"\(\(\d+\.", "(($", POINT), "lacks one of its values"),
    ],
    ids=["zeros", "comment", "layer", "point"],
)
def test_a_record_that_the_parser_skips_is_reported_as_damage(altered, old, new, words):
    done = run("check", altered(old, new), "--accept-undetermined")
    assert done.exit_code in (2, 3) and words in " ".join(done.output.split())


def test_a_comment_or_a_name_is_no_damage(altered):
    extra = "/* was:\n#999998=IFCWALL($);\n*/\n#999999=IFCMATERIAL('Смесь ((1,$),\n#5=',$,$);"
    assert run("check", altered(LAST, f"{LAST}\n{extra}")).exit_code == 0


@pytest.mark.parametrize(
    ("factor", "of", "words"), [("0.", 1, "unit of length is 0"), ("-1.", 1, "is -1"), ("1.", 0, "circle")]
)
def test_an_impossible_unit_of_length_is_refused(altered, factor, of, words):
    unit = re.search(r"(#\d+)=IFCSIUNIT\(\*,\.LENGTHUNIT.*", SOURCE)
    records = (
        f"{unit[1]}=IFCCONVERSIONBASEDUNIT(#900001,.LENGTHUNIT.,'X',#900002);",
        "#900001=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);",
        f"#900002=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE({factor}),{'#900003' if of else unit[1]});",
        "#900003=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);",
    )
    done = run("check", altered(unit[0], "\n".join(records)))
    assert (done.exit_code, words in done.stderr) == (2, True)


def test_a_wall_drawn_through_the_building_makes_no_volume_negative(altered):
    report = report_on(
        altered("#203=IFCCARTESIANPOINT((0.,-440.2));", "#203=IFCCARTESIANPOINT((0.,99999.));"), ruleset=SP_50
    )
    # The house is some 10 × 8 × 6 m.
    assert report["errors"] == [] and 0 < report["indicators"]["heated_volume"]["min"] < 480

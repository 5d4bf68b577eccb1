"""Real exports, against figures that independent tools took from them."""

import json
import os
from collections import Counter
from pathlib import Path

import pytest
from helpers import SP_50, ends, envelope_of, exact, findings, report_on, run
from pytest import approx

FOLDER = Path(os.environ.get("TEPLOLINT_MODELS", "unset"))
FILES = sorted(path.relative_to(FOLDER).as_posix() for path in FOLDER.glob("*/*")) or ["none"]
GBXML_FILES = [name for name in FILES if name.endswith((".xml", ".xml.gz")) and "_12k" not in name] or ["none"]
IN_MOSCOW = {"city": "Москва", "use": "residential"}
FILMS = 1 / 8.7 + 1 / 23


def gross_outer_areas(envelope):
    """Openings count with the side of the building that they face."""
    totals = Counter()
    for boundary in envelope["boundaries"]:
        if boundary["other_side"] in ("outdoors", "ground"):
            upward = boundary["normal"][2]
            side = "roof" if upward > 0.5 else "floor" if upward < -0.5 else "wall"
            totals[
                boundary["kind"] if boundary["kind"] in ("wall", "roof", "floor") else side, boundary["other_side"]
            ] += boundary["area"]
            if boundary["kind"] not in ("wall", "roof", "floor") and boundary["other_side"] == "outdoors":
                totals[boundary["kind"]] += boundary["area"]
    return totals


def by_side(path):
    totals = gross_outer_areas(envelope_of(path))
    return {side: totals[side, "outdoors"] + totals[side, "ground"] for side in ("wall", "roof", "floor")} | {
        "window": totals["window"]
    }


@pytest.fixture(scope="module")
def ifc_reference(real_models):
    return json.loads((real_models / "ifc" / "reference.json").read_text("utf-8"))


@pytest.mark.parametrize("name", FILES)
def test_every_file_ends_in_a_report_or_a_clear_error(real_models, tmp_path, name):
    outputs = [
        part for suffix in ("json", "sarif", "html", "txt") for part in ("--output", tmp_path / f"report.{suffix}")
    ]
    result = run("check", real_models / name, "--city", "Москва", "--use", "residential", "--lang", "ru", *outputs)
    if name.endswith((".md", ".tsv", ".json")):
        assert (result.exit_code, "это не IFC и не gbXML" in result.stderr) == (2, True)
        return
    assert result.exit_code in (0, 1, 3), result.stderr
    outcomes = {
        finding["outcome"]
        for finding in json.loads((tmp_path / "report.json").read_text("utf-8"))["models"][0]["findings"]
    }
    assert result.exit_code != 0 or "pass" in outcomes


@pytest.mark.parametrize("name", ["fzk_haus_ac20.ifc", "examplehom.ifc"])
def test_areas_agree_with_the_stated_boundaries(real_models, ifc_reference, name):
    stated = ifc_reference["models"][name]["external_area_m2"]
    expected = {
        "wall": stated["wall_gross"],
        "roof": stated["roof"],
        "floor": stated["ground_floor"],
        "window": stated["window"],
    }
    assert by_side(real_models / "ifc" / name) == approx(expected, rel=0.03)


@pytest.mark.parametrize(
    ("name", "tolerance"),
    [
        ("fzk_haus_ac20.ifc", 0.03),
        ("examplehom.ifc", 0.03),
        ("multizone_ac.ifc", 0.03),
        ("ru_renga_house_ifc4.ifc", 0.08),
        ("ru_revit_bldg1.ifc", 0.08),
    ],
)
def test_areas_agree_with_ray_sampling(real_models, ifc_reference, name, tolerance):
    sampled, totals = ifc_reference["measured_from_geometry"][name], by_side(real_models / "ifc" / name)
    if name == "multizone_ac.ifc":
        # The sampling follows the rooms as drawn, 2.7 m high, but their ceiling is at 3 m.
        sampled = sampled | {"wall": sampled["wall"] * 3 / 2.7}
    assert totals["wall"] + totals["roof"] + totals["floor"] == approx(
        sampled["wall"] + sampled["roof"] + sampled["floor"], rel=tolerance
    )
    # The ceilings of ru_revit_bldg1 are under an attic; its 7 m² of “roof” are rays that left through gaps.
    sides = [side for side in ("wall", "roof", "floor") if sampled[side] > 10]
    assert [totals[side] for side in sides] == approx([sampled[side] for side in sides], rel=tolerance)


def test_the_separate_insulation_of_digitalhub_is_counted_in_its_walls(real_models):
    walls = findings(
        report_on(real_models / "ifc" / "digitalhub_revit.ifc", city="Москва", use="office"), "resistance", "wall"
    )
    insulated = [wall for wall in walls if "WD" in wall["subject"]["construction"]]
    assert sum(wall["subject"]["area"] for wall in insulated) > 0.99 * sum(wall["subject"]["area"] for wall in walls)
    largest = max(walls, key=lambda wall: wall["subject"]["area"])
    assert [layer["thickness"] for layer in largest["subject"]["layers"]] == [0.25, 0.2, 0.04, 0.012]
    assert (largest["outcome"], largest["actual"]["min"] > 3) == ("pass", True)


def test_the_renga_house(real_models):
    report = report_on(real_models / "ifc" / "ru_renga_house_ifc4.ifc", **IN_MOSCOW)
    assert report["verdict"] == "fail"
    blocks, timber = FILMS + 0.4 / 0.41, FILMS + 0.2 / 0.23
    walls = findings(report, "resistance", "wall")
    # The third is the garage's wall, which has another row of the norm, and no limit if the garage is unheated.
    assert [(wall["outcome"], ends(wall["actual"])) for wall in walls] == [
        (outcome, approx((0.65 * blocks, blocks), abs=1e-5)) for outcome in ("fail", "fail", "undetermined")
    ]
    roof = findings(report, "resistance", "roof")[0]
    assert (roof["outcome"], roof["actual"]["max"], exact(roof["limit"])) == (
        "fail",
        approx(timber, abs=1e-5),
        approx(4.67, abs=0.005),
    )
    assert {window["outcome"] for window in findings(report, "resistance", "window")} == {"undetermined"}
    # The model does not say whether its garage is heated.
    faults = [finding["rule"] for finding in report["findings"] if finding["rule"].startswith("model-")]
    assert faults == ["model-unknown-heating"]


def test_the_roof_of_a_shaft_under_higher_eaves_is_counted(real_models):
    boundaries = envelope_of(real_models / "ifc" / "ru_renga_house_ifc4.ifc")["boundaries"]
    assert [
        boundary["kind"]
        for boundary in boundaries
        if (boundary["zone"], boundary["other_side"]) == ("shaft-1", "outdoors")
    ] == ["roof"]


def test_a_basement_does_not_lower_the_ground_floor(real_models):
    # The storey E00 stands at 0.00, and the ground is taken at −0.37.
    report = report_on(real_models / "ifc" / "digitalhub_revit.ifc", city="Москва", use="office", ruleset=SP_50)
    heights = {
        exact(step["value"]) for reported in report["findings"] for step in reported["trace"] if step["symbol"] == "h0"
    }
    assert heights == {0.37}


def test_the_site_areas_of_the_revit_house_are_not_rooms(real_models):
    rooms = [zone for zone in envelope_of(real_models / "ifc" / "ru_revit_bldg1.ifc")["zones"] if not zone["void"]]
    assert len(rooms) == 24
    assert sum(room["area"] for room in rooms) < 245


@pytest.mark.parametrize("name", GBXML_FILES)
def test_gbxml_areas_agree_with_two_other_readers(real_models, name):
    figures = json.loads((real_models / "gbxml" / "reference.json").read_text("utf-8"))["files"][Path(name).name][
        "figures"
    ]
    totals = gross_outer_areas(envelope_of(real_models / name))
    measured = {f"outdoor_{side}_gross_m2": totals[side, "outdoors"] for side in ("wall", "roof", "floor")}
    measured |= {f"{kind}_m2": totals[kind] for kind in ("window", "skylight", "door")}
    measured["ground_contact_m2"] = sum(totals[side, "ground"] for side in ("wall", "roof", "floor"))
    agreed = {key: figures[key]["script"] for key in measured if figures[key]["agree"]}
    assert agreed
    assert {key: measured[key] for key in agreed} == approx(agreed, rel=0.01, abs=0.001)

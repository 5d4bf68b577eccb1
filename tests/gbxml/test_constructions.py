"""Which construction a surface or an opening gets, when its reference is missing, shared or schematic."""

import pytest
from generator.element_types import Buildup
from helpers import (
    BRICK,
    WINDOW,
    WOOL,
    edited_gbxml,
    envelope_of,
    exact,
    finding,
    gbxml_box,
    report_on,
    saved,
)
from pytest import approx

FILMS = 1 / 8.7 + 1 / 23


def test_a_window_without_a_construction_is_undetermined(tmp_path):
    path = edited_gbxml(
        gbxml_box(opening=WINDOW), tmp_path, lambda tree: tree.find(".//{*}Opening").attrib.pop("windowTypeIdRef")
    )
    window = finding(report_on(path), "resistance", "window")
    assert (window["outcome"], window["subject"]["area"]) == ("undetermined", approx(1.8))


def test_equal_names_do_not_merge_constructions(tmp_path):
    writer = gbxml_box(wall=Buildup("Типовая", (BRICK,)), roof=Buildup("Другая", (WOOL,)))

    def rename(tree):
        for name in tree.findall(".//{*}Construction/{*}Name"):
            name.text = "Типовая"

    report = report_on(edited_gbxml(writer, tmp_path, rename))
    assert [exact(finding(report, "resistance", kind)["actual"]) for kind in ("wall", "roof")] == approx(
        [FILMS + 0.3125, FILMS + 5]
    )


@pytest.mark.parametrize("name", ["Спальня", "Чердак"])
def test_a_shared_surface_has_its_construction_from_either_side(tmp_path, name):
    envelope = envelope_of(saved(gbxml_box(above=name), tmp_path))
    zones = {zone["id"] for zone in envelope["zones"]}
    assert [boundary["construction"] for boundary in envelope["boundaries"] if boundary["other_side"] in zones] == [
        "Кровля"
    ]


def test_schematic_constructions_are_one_finding(tmp_path):
    def mark(tree):
        for construction in tree.findall(".//{*}Construction"):
            construction.set("constructionIsSchematic", "true")

    report = report_on(edited_gbxml(gbxml_box(), tmp_path, mark))
    assert ("stand-in" in finding(report, "model-schematic-construction")["message"], report["decided_share"]) == (
        True,
        0,
    )

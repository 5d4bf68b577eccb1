"""Kinds of fault that users of other gbXML readers have reported. Units, layers and encodings are in test_gbxml.py."""

import pytest
from generator.element_types import Buildup, Filling
from helpers import (
    BRICK,
    MOSCOW,
    WINDOW,
    WOOL,
    areas,
    checked,
    envelope_of,
    exact,
    finding,
    gbxml_box,
    report_on,
    saved,
)
from lxml import etree
from pytest import approx

FILMS = 1 / 8.7 + 1 / 23


def edited(writer, folder, edit):
    path = saved(writer, folder, MOSCOW + 'constructions: {"*": {homogeneity: 1}}')
    tree = etree.parse(path)
    edit(tree)
    tree.write(path, encoding="utf-8")
    return path


def test_a_window_without_a_construction_is_undetermined(tmp_path):
    path = edited(
        gbxml_box(opening=WINDOW), tmp_path, lambda tree: tree.find(".//{*}Opening").attrib.pop("windowTypeIdRef")
    )
    window = finding(report_on(path), "resistance", "window")
    assert (window["outcome"], window["subject"]["area"]) == ("undetermined", approx(1.8))


def test_every_surface_keeps_its_type_and_its_far_side(tmp_path):
    path = edited(gbxml_box(), tmp_path, lambda tree: tree.find(".//{*}Surface").set("surfaceType", "UndergroundWall"))
    expected = {("wall", "ground"): 18, ("wall", "outdoors"): 42, ("roof", "outdoors"): 24, ("floor", "ground"): 24}
    assert areas(envelope_of(path)) == approx(expected)


def test_equal_names_do_not_merge_constructions(tmp_path):
    writer = gbxml_box(wall=Buildup("Типовая", (BRICK,)), roof=Buildup("Другая", (WOOL,)))

    def rename(tree):
        for name in tree.findall(".//{*}Construction/{*}Name"):
            name.text = "Типовая"

    report = report_on(edited(writer, tmp_path, rename))
    assert [exact(finding(report, "resistance", kind)["actual"]) for kind in ("wall", "roof")] == approx(
        [FILMS + 0.3125, FILMS + 5]
    )


@pytest.mark.parametrize("name", ["Спальня", "Чердак"])
def test_a_shared_surface_has_its_construction_from_either_side(tmp_path, name):
    found = envelope_of(saved(gbxml_box(above=name), tmp_path))
    zones = {zone["id"] for zone in found["zones"]}
    assert [own["construction"] for own in found["boundaries"] if own["other_side"] in zones] == ["Кровля"]


def test_declared_area_and_volume_stand_when_the_shell_is_open(tmp_path):
    def remove_a_wall(tree):
        wall = tree.find(".//{*}Surface")
        wall.getparent().remove(wall)

    (zone,) = envelope_of(edited(gbxml_box(), tmp_path, remove_a_wall))["zones"]
    assert (zone["area"], zone["volume"]) == (24, 72)


def test_an_opening_may_leave_only_a_strip_of_its_wall(tmp_path):
    writer = gbxml_box(opening=Filling("Витраж", 4.994, 2.494, transmittance=1.2))
    report = checked(writer, tmp_path)
    assert finding(report, "resistance", "wall")["subject"]["area"] == approx(60 - 4.994 * 2.494)


def test_schematic_constructions_are_one_finding(tmp_path):
    def mark(tree):
        for construction in tree.findall(".//{*}Construction"):
            construction.set("constructionIsSchematic", "true")

    report = report_on(edited(gbxml_box(), tmp_path, mark))
    assert ("stand-in" in finding(report, "model-schematic-construction")["message"], report["decided_share"]) == (
        True,
        0,
    )

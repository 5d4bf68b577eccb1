"""The areas of surfaces and spaces, and what each surface faces."""

from generator.element_types import Filling
from helpers import (
    areas,
    checked,
    edited_gbxml,
    envelope_of,
    finding,
    gbxml_box,
)
from pytest import approx


def test_every_surface_keeps_its_type_and_its_far_side(tmp_path):
    path = edited_gbxml(
        gbxml_box(), tmp_path, lambda tree: tree.find(".//{*}Surface").set("surfaceType", "UndergroundWall")
    )
    expected = {("wall", "ground"): 18, ("wall", "outdoors"): 42, ("roof", "outdoors"): 24, ("floor", "ground"): 24}
    assert areas(envelope_of(path)) == approx(expected)


def test_declared_area_and_volume_stand_when_the_shell_is_open(tmp_path):
    def remove_a_wall(tree):
        wall = tree.find(".//{*}Surface")
        wall.getparent().remove(wall)

    (zone,) = envelope_of(edited_gbxml(gbxml_box(), tmp_path, remove_a_wall))["zones"]
    assert (zone["area"], zone["volume"]) == (24, 72)


def test_an_opening_may_leave_only_a_strip_of_its_wall(tmp_path):
    writer = gbxml_box(opening=Filling("Витраж", 4.994, 2.494, transmittance=1.2))
    report = checked(writer, tmp_path)
    assert finding(report, "resistance", "wall")["subject"]["area"] == approx(60 - 4.994 * 2.494)

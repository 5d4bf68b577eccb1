"""Rooms are fitted to the floors, ceilings and roofs around them."""

import math

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter, X, rectangle
from helpers import ROOF, SLAB, WALL, areas, box, checked, envelope_of, findings, ring_of_walls, saved, shell
from pytest import approx

PLAN = rectangle(0, 0, 6, 4)


@pytest.fixture(params=[0, 37])
def writer(request):
    return IfcWriter("Дом", turn=request.param)


def measured(writer, tmp_path):
    """Return the areas of the outer walls and of the roof, and the volume of each zone."""
    envelope = envelope_of(saved(writer, tmp_path))
    totals = areas(envelope)
    return totals["wall", "outdoors"], totals["roof", "outdoors"], *(zone["volume"] for zone in envelope["zones"])


def close_to(*expected):
    return approx(expected, rel=0.005)


def slope(writer, profile, origin, x_axis, normal):
    writer.built_of(writer.solid("IfcSlab", "Кровля", profile, origin, ROOF.thickness, x_axis, normal), ROOF)


def gable_house(writer, eaves):
    """Two slopes rise 1.5 m from the eaves over 2 m, so the roof has 30 m² and each gable 3 m²."""
    shell(writer, top=eaves, roof=None)
    slope(writer, rectangle(-0.5, -0.8, 6.5, 2.5), (0, 0, eaves), X, (0, -0.6, 0.8))
    slope(writer, rectangle(-0.5, -0.8, 6.5, 2.5), (6, 4, eaves), (-1, 0, 0), (0, 0.6, 0.8))
    for origin, x_axis, normal in (((6, 0, eaves), (0, 1, 0), X), ((0, 4, eaves), (0, -1, 0), (-1, 0, 0))):
        gable = writer.solid("IfcWall", "Стена", [(0, 0), (4, 0), (2, 1.5)], origin, WALL.thickness, x_axis, normal)
        writer.built_of(gable, WALL)


@pytest.mark.parametrize(("bottom", "top"), [(0, 2.4), (0, 3.2), (0, 4), (0, 9), (-0.15, 3), (-0.8, 3.5)])
def test_a_room_of_any_height_fills_its_storey(writer, tmp_path, bottom, top):
    writer.room("Комната", PLAN, bottom, top), shell(writer)
    assert measured(writer, tmp_path) == close_to(60, 24, 72)


@pytest.mark.parametrize("top", [4, 5.5, 6.2])
def test_a_room_does_not_reach_into_the_one_above(writer, tmp_path, top):
    shell(writer, top=6.2), writer.slab(SLAB, PLAN, 3)
    writer.room("Гостиная", PLAN, 0, top), writer.room("Спальня", PLAN, 3.2, 6.2)
    assert measured(writer, tmp_path) == close_to(120, 24, 72, 72)


@pytest.mark.parametrize("top", [2.6, 3.7, 4.5, 8])
def test_a_box_under_a_gable_roof(writer, tmp_path, top):
    gable_house(writer, 3), writer.room("Мансарда", PLAN, 0, top)
    assert measured(writer, tmp_path) == close_to(66, 30, 72 + 18)


def test_a_box_through_a_hipped_roof(writer, tmp_path):
    shell(writer, roof=None), writer.room("Мансарда", PLAN, 0, 5)
    long_slope, hip = [(0, 0), (6, 0), (4, 2.5), (2, 2.5)], [(0, 0), (4, 0), (2, 2.5)]
    slope(writer, long_slope, (0, 0, 3), X, (0, -0.6, 0.8))
    slope(writer, long_slope, (6, 4, 3), (-1, 0, 0), (0, 0.6, 0.8))
    slope(writer, hip, (6, 0, 3), (0, 1, 0), (0.6, 0, 0.8))
    slope(writer, hip, (0, 4, 3), (0, -1, 0), (-0.6, 0, 0.8))
    # A pyramid of 4 × 4 × 1.5 m and a prism 2 m long stand on the storey.
    assert measured(writer, tmp_path) == close_to(60, 30, 72 + 8 + 6)


def test_a_box_through_a_mono_pitched_roof(writer, tmp_path):
    shell(writer, top=6, roof=None), writer.room("Мансарда", PLAN, 0, 6)
    slope(writer, rectangle(0, 0, 6, 5), (0, 0, 3), X, (0, -0.6, 0.8))
    assert measured(writer, tmp_path) == close_to(18 + 36 + 2 * 18, 30, 108)


def test_a_box_through_roofs_at_two_levels(writer, tmp_path):
    shell(writer, top=5, roof=None), writer.room("Зал", PLAN, 0, 5)
    writer.slab(ROOF, rectangle(0, 0, 2, 4), 3), writer.slab(ROOF, rectangle(2, 0, 6, 4), 5)
    assert measured(writer, tmp_path)[1:] == close_to(24, 8 * 3 + 16 * 5)


@pytest.mark.parametrize(("reach", "top"), [(2, 6), (4, 6), (4, 4.5)])
def test_a_gallery_does_not_cut_off_a_tall_room(writer, tmp_path, reach, top):
    box(writer, top=top), writer.slab(SLAB, rectangle(0, 0, reach, 4), 2.8)
    assert measured(writer, tmp_path) == close_to(20 * top, 24, 24 * top)


def test_a_stairwell_runs_through_its_storeys(writer, tmp_path):
    box(writer, top=9, name="Лестница")
    for level in (2.8, 5.8):
        writer.cut(writer.slab(SLAB, PLAN, level), rectangle(1, 1, 4, 3), (0, 0, level - 0.1), 0.4)
    assert measured(writer, tmp_path) == close_to(180, 24, 216)


def test_a_room_stays_under_its_suspended_ceiling(writer, tmp_path):
    writer.room("Офис", PLAN, 0, 2.6), shell(writer)
    writer.slab(Buildup("Потолок", (Layer("Гипс", 0.02, 0.3),)), PLAN, 2.6, "IfcCovering")
    assert measured(writer, tmp_path)[2] == approx(24 * 2.6)


@pytest.mark.parametrize("strip", [0.5, 1.3])
def test_strips_beside_a_mansard_room_share_its_air(writer, tmp_path, strip):
    gable_house(writer, 4.2), writer.slab(SLAB, PLAN, 3), writer.room("Гостиная", PLAN, 0, 3)
    writer.room("Спальня", rectangle(0, strip, 6, 4 - strip), 3.2, 5.7)
    report = checked(writer, tmp_path)
    envelope = envelope_of(tmp_path / "model.ifc")
    assert all(zone["heated"] for zone in envelope["zones"])
    assert areas(envelope)["roof", "outdoors"] == approx(30, rel=0.01)
    assert [found["subject"]["construction"] for found in findings(report, "resistance", "roof")] == ["Кровля"]
    assert not findings(report, "model-missing-rooms")


def test_the_space_behind_a_short_room_shares_its_air(writer, tmp_path):
    ring_of_walls(writer, PLAN, 0, 3), writer.slab(SLAB, PLAN, -0.2), writer.slab(ROOF, PLAN, 3)
    writer.room("Комната", rectangle(0, 0, 4, 4), 0, 3)
    walls, roof, *volumes = measured(writer, tmp_path)
    assert (walls, roof, math.fsum(volumes)) == close_to(60, 24, 72)

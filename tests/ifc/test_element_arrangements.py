"""Elements that meet, overlap or span rooms in awkward ways still give a closed envelope."""

import pytest
from generator.element_types import Buildup
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    CONCRETE,
    PARTITION,
    ROOF,
    SLAB,
    WOOL,
    areas,
    box,
    envelope_of,
    layers_of,
    ring_of_walls,
    saved,
)
from pytest import approx

PLAN = rectangle(0, 0, 6, 4)
BOX = {("wall", "outdoors"): 60, ("roof", "outdoors"): 24, ("floor", "ground"): 24}


@pytest.fixture
def writer():
    return IfcWriter("Дом", application="Autodesk Revit")


def measured(writer, tmp_path):
    return areas(envelope_of(saved(writer, tmp_path)))


def test_a_slab_that_is_partly_under_a_room(writer, tmp_path):
    box(writer)
    box(writer, rectangle(0, 0, 2, 4), 3.5, 6.5, name="Верх", floor=None)
    totals = measured(writer, tmp_path)
    assert totals["roof", "outdoors"] == approx(8 + 16, abs=1.9)
    assert sum(area for (_, side), area in totals.items() if side in ("Верх", "Комната")) == approx(8, abs=1.9)


def test_a_buried_wall_that_is_not_marked_as_earth(writer, tmp_path):
    box(writer, bottom=-2, top=1)
    assert measured(writer, tmp_path)["wall", "ground"] == approx(40)


def test_walls_of_different_thickness_meet_without_a_hole(writer, tmp_path):
    box(writer, wall=PARTITION, plan=[(0, 0), (3, 0), (6, 0), (6, 4), (0, 4)])
    writer.wall(Buildup("Толстая", (BRICK, WOOL)), (3, -0.12), (6, -0.12), 0, 3)
    envelope = envelope_of(saved(writer, tmp_path))
    assert (areas(envelope), envelope["defects"]) == (approx(BOX), [])


def test_a_curtain_wall_that_spans_two_storeys(writer, tmp_path):
    for bottom in (0, 3.2):
        writer.room(f"Этаж {bottom}", PLAN, bottom, bottom + 3)
        writer.slab(SLAB, PLAN, bottom - 0.2)
    writer.slab(ROOF, PLAN, 6.2)
    for start, end in zip(PLAN[1:], [*PLAN[2:], PLAN[0]], strict=True):
        writer.wall(PARTITION, start, end, 0, 6.2)
    writer.solid("IfcCurtainWall", "Витраж", rectangle(0, -0.05, 6, 0), (0, 0, 0), 6.2)
    glazed = [
        boundary["area"]
        for boundary in envelope_of(saved(writer, tmp_path))["boundaries"]
        if boundary["kind"] == "window"
    ]
    assert glazed == approx([18, 18])


def test_a_column_in_the_wall_leaves_no_gap(writer, tmp_path):
    writer.room("Комната", PLAN, 0, 3), writer.slab(SLAB, PLAN, -0.2), writer.slab(ROOF, PLAN, 3)
    for start, end in (((0, 0), (2, 0)), ((2.5, 0), (6, 0)), ((6, 0), (6, 4)), ((6, 4), (0, 4)), ((0, 4), (0, 0))):
        writer.wall(PARTITION, start, end, 0, 3)
    writer.solid("IfcColumn", "Колонна", rectangle(2, -0.4, 2.5, 0), (0, 0, 0), 3)
    assert measured(writer, tmp_path) == approx(BOX)


def test_one_wall_as_two_parallel_ones(writer, tmp_path):
    box(writer, wall=Buildup("Бетон", (CONCRETE,)))
    ring_of_walls(writer, rectangle(-0.2, -0.2, 6.2, 4.2), 0, 3, Buildup("Вата", (WOOL,)))
    assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {(("Бетон", 0.2), ("Вата", 0.2))}

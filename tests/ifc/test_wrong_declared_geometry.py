"""A model's wrong space boundaries and quantities change no measured area."""

import pytest
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    WINDOW,
    areas,
    box,
    checked,
    envelope_of,
    findings,
    saved,
    shell,
    state_boundary,
    upright,
)
from pytest import approx

PLAN = rectangle(0, 0, 6, 4)
BOX = {("wall", "outdoors"): 60, ("roof", "outdoors"): 24, ("floor", "ground"): 24}


@pytest.fixture
def writer():
    return IfcWriter("Дом", application="Autodesk Revit")


def measured(writer, tmp_path):
    return areas(envelope_of(saved(writer, tmp_path)))


@pytest.mark.parametrize(
    ("corners", "has_element", "disagrees"),
    [
        pytest.param(upright((-0.2, -0.2), (6.2, -0.2)), True, False, id="offset from the inner face"),
        pytest.param(upright((40, 9), (46, 9)), True, False, id="metres away from its room"),
        pytest.param(upright((0, 0), (6, 0), 0, 9), True, True, id="past the ceiling"),
        pytest.param(upright((0, 0), (6, 0)), False, True, id="virtual, with no element"),
    ],
)
def test_a_wrong_stated_boundary_changes_no_area(writer, tmp_path, corners, has_element, disagrees):
    room, walls = writer.room("Комната", PLAN, 0, 3), shell(writer)
    state_boundary(writer, room, walls[0].entity if has_element else None, corners)
    for wall, start, end in zip(walls[1:], PLAN[1:], [*PLAN[2:], PLAN[0]], strict=True):
        state_boundary(writer, room, wall.entity, upright(start, end))
    assert measured(writer, tmp_path) == approx(BOX)
    assert len(findings(checked(writer, tmp_path), "model-boundary-mismatch")) == disagrees


def test_a_windows_boundary_in_the_wrong_place(writer, tmp_path):
    room = writer.room("Комната", PLAN, 0, 3)
    state_boundary(writer, room, writer.opening(shell(writer)[0], 1, 0, WINDOW), upright((9, 9), (12, 9)))
    assert measured(writer, tmp_path)["window", "outdoors"] == approx(1.8)


def test_wrong_quantities_change_nothing(writer, tmp_path):
    for wall in box(writer):
        wrong = [writer.file.createIfcQuantityArea("NetSideArea", None, None, value) for value in (9e6, 1.0)]
        quantities = writer.rooted("IfcElementQuantity", "BaseQuantities", Quantities=wrong)
        writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[wall.entity], RelatingPropertyDefinition=quantities)
    assert measured(writer, tmp_path) == approx(BOX)

"""A small model for each kind of fault that users of other IFC tools have reported in public."""

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    CONCRETE,
    PARTITION,
    ROOF,
    SLAB,
    WINDOW,
    WOOL,
    areas,
    box,
    checked,
    envelope_of,
    exact,
    findings,
    layers_of,
    ring_of_walls,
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


def test_a_slab_that_is_partly_under_a_room(writer, tmp_path):
    box(writer)
    box(writer, rectangle(0, 0, 2, 4), 3.5, 6.5, name="Верх", floor=None)
    found = measured(writer, tmp_path)
    assert found["roof", "outdoors"] == approx(8 + 16, abs=1.9)
    assert sum(area for (_, side), area in found.items() if side in ("Верх", "Комната")) == approx(8, abs=1.9)


def test_a_buried_wall_that_is_not_marked_as_earth(writer, tmp_path):
    box(writer, bottom=-2, top=1)
    assert measured(writer, tmp_path)["wall", "ground"] == approx(40)


def test_walls_of_different_thickness_meet_without_a_hole(writer, tmp_path):
    box(writer, wall=PARTITION, plan=[(0, 0), (3, 0), (6, 0), (6, 4), (0, 4)])
    writer.wall(Buildup("Толстая", (BRICK, WOOL)), (3, -0.12), (6, -0.12), 0, 3)
    found = envelope_of(saved(writer, tmp_path))
    assert (areas(found), found["defects"]) == (approx(BOX), [])


def test_a_curtain_wall_that_spans_two_storeys(writer, tmp_path):
    for bottom in (0, 3.2):
        writer.room(f"Этаж {bottom}", PLAN, bottom, bottom + 3)
        writer.slab(SLAB, PLAN, bottom - 0.2)
    writer.slab(ROOF, PLAN, 6.2)
    for start, end in zip(PLAN[1:], [*PLAN[2:], PLAN[0]], strict=True):
        writer.wall(PARTITION, start, end, 0, 6.2)
    writer.solid("IfcCurtainWall", "Витраж", rectangle(0, -0.05, 6, 0), (0, 0, 0), 6.2)
    glazed = [own["area"] for own in envelope_of(saved(writer, tmp_path))["boundaries"] if own["kind"] == "window"]
    assert glazed == approx([18, 18])


def test_a_column_in_the_wall_leaves_no_gap(writer, tmp_path):
    writer.room("Комната", PLAN, 0, 3), writer.slab(SLAB, PLAN, -0.2), writer.slab(ROOF, PLAN, 3)
    for start, end in (((0, 0), (2, 0)), ((2.5, 0), (6, 0)), ((6, 0), (6, 4)), ((6, 4), (0, 4)), ((0, 4), (0, 0))):
        writer.wall(PARTITION, start, end, 0, 3)
    writer.solid("IfcColumn", "Колонна", rectangle(2, -0.4, 2.5, 0), (0, 0, 0), 3)
    assert measured(writer, tmp_path) == approx(BOX)


def test_roof_layers_listed_from_the_top_with_no_usage(writer, tmp_path):
    box(writer, roof=None)
    layers = [
        writer.file.createIfcMaterialLayer(writer.material(name, None), size)
        for name, size in (("Вата", 300), ("Бетон", 200))
    ]
    writer.associate(
        writer.solid("IfcRoof", "Кровля", PLAN, (0, 0, 3), 0.5), writer.file.createIfcMaterialLayerSet(layers, "Кровля")
    )
    assert layers_of(envelope_of(saved(writer, tmp_path)), "roof") == {(("Бетон", 0.2), ("Вата", 0.3))}


def test_wrong_quantities_change_nothing(writer, tmp_path):
    for wall in box(writer):
        wrong = [writer.file.createIfcQuantityArea("NetSideArea", None, None, value) for value in (9e6, 1.0)]
        quantities = writer.rooted("IfcElementQuantity", "BaseQuantities", Quantities=wrong)
        writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[wall.entity], RelatingPropertyDefinition=quantities)
    assert measured(writer, tmp_path) == approx(BOX)


def test_a_window_has_its_own_u_value_or_none_and_never_its_walls(writer, tmp_path):
    walls = box(writer, wall=Buildup("Стена", (BRICK, WOOL), 0.188))
    writer.opening(walls[0], 1, 0, WINDOW), writer.opening(walls[1], 1, 0, Filling("Без U", 1, 1, 1))
    known, unknown = findings(checked(writer, tmp_path), "resistance", "window")[::-1]
    assert (exact(known["actual"]), unknown["outcome"]) == (approx(0.8), "undetermined")


def test_one_wall_as_two_parallel_ones(writer, tmp_path):
    box(writer, wall=Buildup("Бетон", (CONCRETE,)))
    ring_of_walls(writer, rectangle(-0.2, -0.2, 6.2, 4.2), 0, 3, Buildup("Вата", (WOOL,)))
    assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {(("Бетон", 0.2), ("Вата", 0.2))}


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
def test_a_name_in_any_encoding(writer, tmp_path, written, meant):
    box(writer, wall=Buildup("Wall", (Layer("NAME", 0.3),)), roof=Buildup("Roof", (Layer("A", 0.3),)))
    path = saved(writer, tmp_path)
    path.write_bytes(path.read_bytes().replace(b"'NAME'", b"'" + written + b"'"))
    assert layers_of(envelope_of(path), "wall") == {((meant, 0.3),)}

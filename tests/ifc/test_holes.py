"""Nothing is decided through a hole in the model, and what lies far from the hole stays decided."""

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import BRICK, PARTITION, ROOF, SLAB, WALL, WOOL, box, checked, findings, ring_of_walls, shell

COLD = Buildup("Холодная", (BRICK,))
INSULATION = Buildup("Утеплитель", (WOOL,))


def lose_body(product):
    """Leave the element a footprint, which tells where it stood, but no body."""
    product.Representation.Representations[0].RepresentationIdentifier = "FootPrint"


def outcomes(writer, folder, project=""):
    resistances = findings(checked(writer, folder, project), "resistance")
    return {resistance["subject"]["construction"]: resistance["outcome"] for resistance in resistances}


def rooms_beside_a_corridor(writer, depth=6):
    """Two rooms in a plan 10 m long, and between them a corridor that is no room. Return the plan."""
    writer.room("Гостиная", rectangle(0, 0, 4, depth), 0, 3)
    writer.room("Спальня", rectangle(6, 0, 10, depth), 0, 3)
    writer.wall(PARTITION, (4, 0), (4, depth), 0, 3)
    writer.wall(PARTITION, (6, depth), (6, 0), 0, 3)
    return rectangle(0, 0, 10, depth)


@pytest.mark.parametrize("turn", [0, 30])
@pytest.mark.parametrize("is_absent", [True, False])
def test_partitions_under_a_missing_roof_do_not_fail_but_outer_walls_do(tmp_path, turn, is_absent):
    writer = IfcWriter("Дом", turn=turn)
    plan = rooms_beside_a_corridor(writer)
    shell(writer, plan, wall=COLD, roof=None)
    if not is_absent:
        writer.slab(ROOF, plan, 3).Representation = None
    found = outcomes(writer, tmp_path)
    assert (found["Перегородка"], found["Холодная"]) == ("undetermined", "fail")


def test_partitions_behind_an_absent_wall_do_not_fail(tmp_path):
    writer = IfcWriter("Дом")
    plan = rooms_beside_a_corridor(writer, depth=2)
    writer.slab(SLAB, plan, -0.2)
    writer.slab(ROOF, plan, 3)
    for start, end in (((10, 0), (10, 2)), ((0, 2), (0, 0))):
        writer.wall(WALL, start, end, 0, 3)
    assert outcomes(writer, tmp_path)["Перегородка"] == "undetermined"


@pytest.mark.parametrize("turn", [0, 30])
def test_brick_whose_insulation_is_lost_does_not_fail_but_a_far_wall_does(tmp_path, turn):
    writer = IfcWriter("Дом", turn=turn)
    plan = rectangle(0, 0, 6, 12)
    writer.room("Комната", plan, 0, 3)
    writer.slab(SLAB, plan, -0.2)
    writer.slab(ROOF, plan, 3)
    buildups = (Buildup("Кладка", (BRICK,)), WALL, COLD, WALL)
    for buildup, start, end in zip(buildups, plan, [*plan[1:], plan[0]], strict=True):
        writer.wall(buildup, start, end, 0, 3)
    lose_body(writer.wall(INSULATION, (0, -0.25), (6, -0.25), 0, 3).entity)
    found = outcomes(writer, tmp_path)
    assert (found["Кладка"], found["Холодная"]) == ("undetermined", "fail")


def test_a_lost_element_with_no_place_may_be_in_any_construction_of_its_kind(tmp_path):
    writer = IfcWriter("Дом")
    box(writer, wall=COLD, roof=SLAB)
    writer.wall(INSULATION, (0, -0.25), (6, -0.25), 0, 3).entity.Representation = None
    report = checked(writer, tmp_path)
    by_element = {finding["subject"]["element"]: finding["outcome"] for finding in findings(report, "resistance")}
    assert (by_element["wall"], by_element["roof"]) == ("undetermined", "fail")


def test_a_slab_under_a_room_that_has_no_shell_fails_only_if_that_is_no_room(tmp_path):
    writer = IfcWriter("Дом")
    box(writer, roof=Buildup("Перекрытие", SLAB.layers))
    writer.room("Спальня", rectangle(0, 0, 6, 4), 3.2, 6)
    assert outcomes(writer, tmp_path)["Перекрытие"] == "undetermined"
    assert outcomes(writer, tmp_path, "zones: {Спальня: {room: false}}")["Перекрытие"] == "fail"


def test_a_suspended_ceiling_is_no_roof(tmp_path):
    writer = IfcWriter("Дом")
    plan = rectangle(0, 0, 6, 4)
    writer.room("Комната", plan, 0, 3)
    writer.slab(SLAB, plan, -0.2)
    ring_of_walls(writer, plan, 0, 3.5)
    writer.slab(Buildup("Потолок", (Layer("Гипсокартон", 0.012, 0.2),)), plan, 3, kind="IfcCovering")
    assert outcomes(writer, tmp_path)["Потолок"] == "undetermined"


def test_a_lining_that_sees_the_sky_for_want_of_a_roof_does_not_fail(tmp_path):
    # The lining stands 0.4 m before the outer wall, and the export has no roof.
    writer = IfcWriter("Дом")
    writer.room("Гостиная", rectangle(0, 0, 6, 4), 0, 3)
    writer.wall(PARTITION, (6, 0), (6, 4), 0, 3)
    shell(writer, rectangle(0, 0, 6.52, 4), roof=None)
    assert outcomes(writer, tmp_path).get(PARTITION.name) != "fail"

"""Proxies, element parts and curtain panels count as what they are, and a lost element keeps its place."""

import pytest
from generator.element_types import Buildup
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    ROOF,
    SLAB,
    WALL,
    areas,
    box,
    checked,
    envelope_of,
    finding,
    findings,
    layers_of,
    saved,
)
from pytest import approx

from teplolint.adapters.ifc.loaded_model import LoadedModel
from teplolint.adapters.ifc.parsing.step_file import StepFile
from teplolint.checker.model.envelope import ReadOptions

PLAN = rectangle(0, 0, 6, 4)
BRICK_WALL = Buildup("Кладка", (BRICK,))
PROXY = "IfcBuildingElementProxy"
BARE = (("Кирпич", 0.25),)


@pytest.fixture
def writer():
    return IfcWriter("Дом")


def south_sheet(writer, kind, name, material, near, far, *, left=0, right=6, bottom=0, top=3):
    """Add a sheet that stands from `near` to `far` metres outside the room's south face."""
    product = writer.solid(kind, name, rectangle(left, -far, right, -near), (0, 0, bottom), top - bottom)
    if material:
        writer.associate(product, writer.material(material, None))
    return product


def open_to_the_south(writer):
    writer.room("Комната", PLAN, 0, 3), writer.slab(SLAB, PLAN, -0.2), writer.slab(ROOF, PLAN, 3)
    for start, end in zip(PLAN[1:], [*PLAN[2:], PLAN[0]], strict=True):
        writer.wall(WALL, start, end, 0, 3)


def wall_layers(writer, tmp_path):
    return layers_of(envelope_of(saved(writer, tmp_path)), "wall")


def loaded(writer, tmp_path):
    path = saved(writer, tmp_path)
    return LoadedModel(StepFile(path, path.read_bytes()), ReadOptions())


class TestUnclassifiedElements:
    @pytest.mark.parametrize("kind", [PROXY, "IfcMember", "IfcBuildingElementPart", "IfcPlate", "IfcCovering"])
    @pytest.mark.parametrize("material", ["Минвата", "Марка 35"])
    def test_a_sheet_on_a_wall_is_its_layer(self, writer, tmp_path, kind, material):
        box(writer, wall=BRICK_WALL)
        south_sheet(writer, kind, "Объект", material, 0.25, 0.4)
        assert wall_layers(writer, tmp_path) == {BARE, (*BARE, (material, 0.15))}

    def test_only_a_proxy_in_use_is_reported(self, writer, tmp_path):
        box(writer, wall=BRICK_WALL)
        south_sheet(writer, PROXY, "Утеплитель", "Минвата", 0.25, 0.4)
        south_sheet(writer, PROXY, "Подпорная стена", "Бетон", 9, 9.3)
        assert "Утеплитель" in finding(checked(writer, tmp_path), "model-unclassified-element")["message"]

    def test_a_nameless_sheet_closes_a_room(self, writer, tmp_path):
        open_to_the_south(writer)
        south_sheet(writer, PROXY, "Объект", None, 0, 0.3)
        assert not findings(checked(writer, tmp_path), "model-open-boundary")

    @pytest.mark.parametrize(
        ("name", "material", "near", "far", "right", "top"),
        [
            ("Шкаф", "Бетон", -0.6, 0, 6, 3),
            ("Объект", "Дуб", -0.05, 0, 6, 3),
            ("Объект", "Сталь", 0.25, 0.3, 1, 1),
            ("Объект", None, 0.25, 5, 6, 3),
        ],
        ids=["furniture by name", "a board in the room", "a small box outside", "a massing block"],
    )
    def test_other_things_are_no_layers(self, writer, tmp_path, name, material, near, far, right, top):
        box(writer, wall=BRICK_WALL)
        south_sheet(writer, PROXY, name, material, near, far, right=right, top=top)
        assert not any(body.is_unclassified for body in loaded(writer, tmp_path).element_bodies)


class TestPartsBesideTheirWhole:
    def wall_with_parts(self, writer, *parts):
        open_to_the_south(writer)
        whole = south_sheet(writer, "IfcWall", "Южная", None, 0, 0.45)
        for material, near, far in parts:
            writer.aggregate(whole, south_sheet(writer, "IfcBuildingElementPart", "Часть", material, near, far))
        return whole

    def test_the_parts_give_the_layers(self, writer, tmp_path):
        self.wall_with_parts(writer, ("Блок", 0, 0.3), ("Пенопласт", 0.3, 0.45))
        assert (("Блок", 0.3), ("Пенопласт", 0.15)) in wall_layers(writer, tmp_path)

    @pytest.mark.parametrize("parts", [[("Кирпич", 0, 0.25)], [(None, 0, 0.25), (None, 0.25, 0.45)]])
    def test_parts_that_say_less_leave_the_wholes_layers(self, writer, tmp_path, parts):
        writer.built_of(self.wall_with_parts(writer, *parts), WALL, "AXIS2", "NEGATIVE")
        assert wall_layers(writer, tmp_path) == {(("Кирпич", 0.25), ("Вата", 0.2))}


class TestCurtainPanels:
    def curtain_wall(self, writer, *panels):
        open_to_the_south(writer)
        curtain = writer.rooted("IfcCurtainWall", "Фасад")
        for material, thickness, bottom, top in panels:
            plate = south_sheet(writer, "IfcPlate", "Панель", material, 0, thickness, bottom=bottom, top=top)
            writer.aggregate(curtain, plate)

    @pytest.mark.parametrize(("thickness", "height", "glazed_area"), [(0.02, 2, 18), (0.12, 1, 18), (0.12, 2, 6)])
    def test_a_spandrel_is_part_of_the_glazing(self, writer, tmp_path, thickness, height, glazed_area):
        self.curtain_wall(writer, ("Композит", thickness, 0, height), ("Стекло", 0.03, height, 3))
        assert areas(envelope_of(saved(writer, tmp_path)))["window", "outdoors"] == approx(glazed_area)

    @pytest.mark.parametrize(
        ("project", "outcome"), [("", "undetermined"), ("constructions: {Фасад: {resistance: 4}}", "pass")]
    )
    def test_a_thin_facing_does_not_fail_as_a_bare_wall(self, writer, tmp_path, project, outcome):
        self.curtain_wall(writer, ("Алюминий", 0.004, 0, 3))
        walls = findings(checked(writer, tmp_path, project), "resistance", "wall")
        assert [wall["outcome"] for wall in walls if "Панель" in wall["subject"]["name"]] == [outcome]


class TestLostElements:
    def test_a_body_that_cannot_be_built_keeps_its_box(self, writer, tmp_path):
        box(writer, roof=None)
        writer.slab(ROOF, PLAN, 3).Representation.Representations[0].Items[0].Depth = 0.0
        model = loaded(writer, tmp_path)
        (lost,) = model.lost_elements
        assert [*(lost.box.low + model.offset), *(lost.box.high + model.offset)] == approx([0, 0, 2.4, 6, 4, 3.6])

    def test_a_wall_with_no_body_is_reported_and_may_be_anywhere_on_its_storey(self, writer, tmp_path):
        writer.storey("Этаж", 0)
        box(writer)[0].entity.Representation = None
        (lost,) = loaded(writer, tmp_path).lost_elements
        assert (lost.role, lost.is_anywhere_in_box) == ("wall", True)
        assert "no body" in finding(checked(writer, tmp_path), "model-element-without-body")["message"]

"""Only what is really built into a construction decides it: not a void, a woodpile or the edge of a roof."""

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import ROOF, SLAB, areas, box, checked, envelope_of, findings, layers_of, saved
from pytest import approx

PROXY = "IfcBuildingElementProxy"
BRICK_WALL = Buildup("Кладка", (Layer("Кирпич", 0.25, 0.8),))
BARE = (("Кирпич", 0.25),)
WOOL = ("Минвата", 0.04)
PINE = ("Сосна", 0.14)
UNIFORM = '"*": {homogeneity: 1}'


@pytest.fixture(params=[0, 35], ids=["square", "turned"])
def writer(request):
    writer = IfcWriter("Дом", turn=request.param)
    writer.storey("Этаж", 0)
    return writer


def block(writer, kind, name, material, plan, bottom=0, height=3):
    product = writer.solid(kind, name, plan, (0, 0, bottom), height)
    if material:
        writer.associate(product, writer.material(*material))
    return product


def without_walls(writer):
    plan = rectangle(0, 0, 6, 4)
    writer.room("Комната", plan, 0, 3), writer.slab(SLAB, plan, -0.2), writer.slab(ROOF, plan, 3)


def against_south_wall(writer, name, material, thickness, kind=PROXY):
    box(writer, wall=BRICK_WALL)
    return block(writer, kind, name, material, rectangle(0, -0.25 - thickness, 6, -0.25))


def wall_outcomes(writer, tmp_path, *answers):
    """Return the outcome of each wall's resistance, by its area."""
    result = checked(writer, tmp_path, f"constructions: {{{', '.join((*answers, UNIFORM))}}}")
    return {round(wall["subject"]["area"]): wall["outcome"] for wall in findings(result, "resistance", "wall")}


def wall_layers(writer, tmp_path):
    return layers_of(envelope_of(saved(writer, tmp_path)), "wall")


class TestHollowedBlocks:
    def ring(self, writer, kind, material, inner, outer):
        ring = block(writer, kind, "Кольцо", material, rectangle(-outer, -outer, 6 + outer, 4 + outer))
        writer.cut(ring, rectangle(-inner, -inner, 6 + inner, 4 + inner), (0, 0, -1), 5)
        return ring

    def test_a_wall_is_as_thick_as_its_opening_leaves_it(self, writer, tmp_path):
        without_walls(writer)
        self.ring(writer, "IfcWall", ("Кирпич", 0.8), 0, 0.25)
        assert wall_layers(writer, tmp_path) == {BARE}

    @pytest.mark.parametrize("kind", ["IfcWall", "IfcCovering", PROXY])
    def test_a_ring_of_insulation_is_a_layer(self, writer, tmp_path, kind):
        box(writer, wall=BRICK_WALL)
        self.ring(writer, kind, WOOL, 0.25, 0.45)
        assert wall_layers(writer, tmp_path) == {(*BARE, ("Минвата", 0.2))}

    def test_a_window_in_the_short_side_of_a_ring_is_found(self, writer, tmp_path):
        without_walls(writer)
        ring = self.ring(writer, "IfcWall", ("Кирпич", 0.8), 0, 0.25)
        plan = rectangle(-0.3, 0.2, 0.05, 1.2)
        window = block(writer, "IfcWindow", "Окно", None, plan, 1, 1.5)
        writer.fill(writer.cut(ring, plan, (0, 0, 1), 1.5), window, Filling("Окно", 1, 1.5, 1, 1.2))
        assert areas(envelope_of(saved(writer, tmp_path)))["window", "outdoors"] == approx(1.5, abs=0.01)

    def test_a_recess_cut_from_above_thins_a_wall(self, writer, tmp_path):
        sheet = against_south_wall(writer, "Утеплитель", WOOL, 0.2, "IfcWall")
        writer.cut(sheet, rectangle(2, -0.5, 4, -0.3), (0, 0, -1), 5)
        assert (*BARE, ("Минвата", 0.05)) in wall_layers(writer, tmp_path)


class TestAbsurdThickness:
    def test_a_massive_block_gives_no_pass(self, writer, tmp_path):
        against_south_wall(writer, "Массив", ("Кирпич", 0.8), 2.8, "IfcWall")
        assert wall_outcomes(writer, tmp_path) == {18: "undetermined", 42: "fail"}

    def test_a_wall_that_runs_away_from_the_room_is_no_layer(self, writer, tmp_path):
        box(writer, wall=BRICK_WALL)
        block(writer, "IfcWall", "Брандмауэр", ("Кирпич", 0.8), rectangle(2, -9, 3, -0.25))
        assert wall_layers(writer, tmp_path) == {BARE}


class TestProxiesThatMayBeForeign:
    @pytest.mark.parametrize(
        ("name", "material", "thickness"),
        [
            (None, PINE, 0.6),
            ("Поленница", PINE, 0.6),
            ("Insulation, stair wall", WOOL, 0.2),
            ("Stair panel", None, 0.2),
        ],
    )
    def test_it_gives_neither_a_pass_nor_a_failure(self, writer, tmp_path, name, material, thickness):
        against_south_wall(writer, name, material, thickness)
        assert wall_outcomes(writer, tmp_path) == {18: "undetermined", 42: "fail"}

    @pytest.mark.parametrize(("resistance", "outcome"), [(0.01, "fail"), (4.3, "pass")])
    def test_one_key_settles_it(self, writer, tmp_path, resistance, outcome):
        against_south_wall(writer, "Поленница", PINE, 0.6)
        assert wall_outcomes(writer, tmp_path, f"Поленница: {{resistance: {resistance}}}")[18] == outcome

    def test_a_low_conductivity_shows_insulation(self, writer, tmp_path):
        against_south_wall(writer, "Объект", ("Марка 35", 0.04), 0.2)
        assert wall_outcomes(writer, tmp_path)[18] == "pass"

    def test_a_sheet_of_many_faces_is_kept(self, writer, tmp_path):
        shape = against_south_wall(writer, "Объект", PINE, 0.6).Representation.Representations[0]
        shape.Items = shape.Items * 60
        assert wall_outcomes(writer, tmp_path)[18] == "undetermined"

    def test_a_fence_that_stands_clear_is_left_out(self, writer, tmp_path):
        box(writer, wall=BRICK_WALL)
        block(writer, PROXY, "Забор", PINE, rectangle(0, -0.55, 6, -0.5))
        assert wall_layers(writer, tmp_path) == {BARE}


class TestInsulationWithoutABody:
    @pytest.mark.parametrize("kind", ["IfcCovering", PROXY])
    @pytest.mark.parametrize("is_unbuildable", [False, True])
    def test_it_keeps_the_wall_from_failing(self, writer, tmp_path, kind, is_unbuildable):
        sheet = against_south_wall(writer, "Утеплитель", WOOL, 0.2, kind)
        if is_unbuildable:
            sheet.Representation.Representations[0].Items[0].Depth = 0.0
        else:
            sheet.Representation = None
        assert "undetermined" in wall_outcomes(writer, tmp_path).values()
        assert findings(checked(writer, tmp_path), "model-element-without-body")

    @pytest.mark.parametrize(
        ("kind", "name", "material", "covering_type"),
        [
            ("IfcCovering", "Плиты", WOOL, "CEILING"),
            ("IfcCovering", "Подвесной потолок", WOOL, None),
            ("IfcCovering", "Покрытие пола", PINE, None),
            (PROXY, "Wall socket", None, None),
        ],
    )
    def test_a_finish_or_a_fitting_is_not_missed(self, writer, tmp_path, kind, name, material, covering_type):
        element = against_south_wall(writer, name, material, 0.02, kind)
        element.Representation, element.PredefinedType = None, covering_type
        assert not findings(checked(writer, tmp_path), "model-element-without-body")


def test_a_porch_roof_that_abuts_on_a_wall_is_no_layer(writer, tmp_path):
    box(writer, wall=BRICK_WALL)
    section = [(-0.25, 2.2), (-0.25, 2.5), (-2.25, 1.5), (-2.25, 1.2)]
    roof = writer.solid("IfcSlab", "Козырёк", section, (1, 0, 0), 4, x_axis=(0, 1, 0), z_axis=(1, 0, 0))
    writer.associate(roof, writer.material(*PINE))
    assert wall_layers(writer, tmp_path) == {BARE}

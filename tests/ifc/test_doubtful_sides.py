"""What the model contradicts or leaves open decides nothing, and a doubt reaches no farther than its cause."""

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    DOOR,
    MOSCOW,
    PARTITION,
    ROOF,
    SLAB,
    WINDOW,
    WOOL,
    areas,
    box,
    checked,
    envelope_of,
    findings,
    ring_of_walls,
    saved,
    shell,
)
from pytest import approx

import teplolint

COLD = Buildup("Холодная", (BRICK,))
PLAN = rectangle(0, 0, 6, 4)
LEVEL_KEY = ("site", "ground_level")


@pytest.fixture(params=[0, 37])
def writer(request):
    return IfcWriter("Дом", turn=request.param)


def boundaries(writer, folder, kind, project=""):
    return [each for each in teplolint.read_envelope(saved(writer, folder, project)).boundaries if each.kind == kind]


def outcomes(writer, folder, element):
    return {found["outcome"] for found in findings(checked(writer, folder), "resistance", element)}


def slope(writer, kind="IfcBuildingElementProxy", name="Топоповерхность"):
    """A terrain that rises from 0 at the west wall to 2 m at the east one."""
    profile = [(-20, -20), (20, -20), (20, 2), (6, 2), (0, 0), (-20, 0)]
    return writer.solid(kind, name, profile, (0, 30, 0), 60, (1, 0, 0), (0, -1, 0))


def mark_inner(writer, element):
    writer.properties(element, "Pset_WallCommon", {"IsExternal": writer.file.createIfcBoolean(False)})


class TestTerrain:
    @pytest.mark.parametrize(
        ("name", "buried"),
        [("Топоповерхность", 20), ("Surface:412345", 20), ("Toposolid:Generic", 20), ("Рельефная панель", 0)],
    )
    def test_a_proxy_is_terrain_by_its_name(self, writer, tmp_path, name, buried):
        box(writer), slope(writer, name=name)
        assert areas(envelope_of(saved(writer, tmp_path))).get(("wall", "ground"), 0) == approx(buried, abs=0.1)

    @pytest.mark.parametrize("filling", [DOOR, WINDOW])
    def test_a_facade_whose_opening_it_covers_is_in_doubt(self, writer, tmp_path, filling):
        writer.opening(box(writer)[1], 1, 0, filling), slope(writer, "IfcGeographicElement")
        doubtful = [wall for wall in boundaries(writer, tmp_path, "wall") if wall.doubt]
        assert {(wall.other_side, wall.doubt.key, wall.doubt.allows_pass) for wall in doubtful} == {
            ("ground", LEVEL_KEY, False)
        }
        covered_opening = 2 if filling is DOOR else 1.5 * 1.1
        assert sum(wall.area for wall in doubtful) == approx(4 * 2 - covered_opening, abs=0.05)
        assert not any(wall.doubt for wall in boundaries(writer, tmp_path, "wall", "site: {ground_level: 0}"))

    def test_a_door_at_the_low_end_of_a_slope_raises_no_doubt(self, writer, tmp_path):
        writer.opening(box(writer)[0], 0.2, 0, DOOR), slope(writer)
        assert not any(wall.doubt for wall in boundaries(writer, tmp_path, "wall"))

    @pytest.mark.parametrize(("wall_index", "side"), [(0, "outdoors"), (2, "ground")])
    def test_a_floor_that_reaches_out_over_a_window_is_over_air(self, writer, tmp_path, wall_index, side):
        writer.opening(box(writer, bottom=-2.6, top=0, roof=None)[wall_index], 1, -2.6, WINDOW)
        box(writer, rectangle(0, -2.5, 6, 4), bottom=0.2, top=3)
        floors = [floor for floor in boundaries(writer, tmp_path, "floor") if floor.outline[0][2] > 0]
        assert {floor.other_side for floor in floors} & {"outdoors", "ground"} == {side}


class TestLostWalls:
    @pytest.mark.parametrize("name", ["Перегородка", "Тип 7"])
    @pytest.mark.parametrize("ends", [((3, 0), (3, 4)), ((6, 2), (0, 2))])
    def test_one_inside_the_rooms_hides_no_failure(self, writer, tmp_path, name, ends):
        box(writer, wall=COLD)
        writer.wall(Buildup(name, PARTITION.layers), *ends, 0, 3).entity.Representation = None
        assert outcomes(writer, tmp_path, "wall") == {"fail"}

    @pytest.mark.parametrize(
        ("name", "is_marked", "outcome"),
        [("Перегородка", False, "pass"), ("Тип 7", True, "pass"), ("Тип 7", False, "undetermined")],
    )
    def test_one_with_no_placement_goes_by_its_name_and_mark(self, writer, tmp_path, name, is_marked, outcome):
        box(writer)
        wall = writer.wall(Buildup(name, PARTITION.layers), (3, 0), (3, 4), 0, 3).entity
        wall.Representation = wall.ObjectPlacement = None
        if is_marked:
            mark_inner(writer, wall)
        report = checked(writer, tmp_path, MOSCOW + 'constructions: {"*": {homogeneity: 1}}')
        assert {found["outcome"] for found in findings(report, "resistance", "wall")} == {outcome}

    @pytest.mark.parametrize(("east", "is_defect"), [(3, False), (6.45, True)])
    def test_a_partition_holds_the_verdict_back_only_along_a_construction(self, writer, tmp_path, east, is_defect):
        box(writer)
        writer.wall(PARTITION, (east, 0), (east, 4), 0, 3).entity.Representation = None
        report = checked(writer, tmp_path)
        assert bool(findings(report, "model-element-without-body")) == is_defect
        assert ("Partitions with no body (1)" in str(report)) != is_defect

    def test_a_partition_towards_a_cold_room_leaves_the_envelope_open(self, writer, tmp_path):
        shell(writer)
        writer.room("Спальня", rectangle(0, 0, 3, 4), 0, 3), writer.room("Склад", rectangle(3.12, 0, 6, 4), 0, 3)
        writer.wall(PARTITION, (3, 0), (3, 4), 0, 3).entity.Representation = None
        report = checked(writer, tmp_path, MOSCOW + "zones: {Склад: {heated: false}}")
        assert [found["decisive"] for found in findings(report, "model-open-boundary")] == [True]

    def test_insulation_bears_on_the_wall_that_it_ran_along_and_asks_its_resistance(self, writer, tmp_path):
        box(writer, wall=COLD)
        writer.wall(Buildup("Утеплитель", (WOOL,)), (6.25, 0), (6.25, 4), 0, 3).entity.Representation = None
        (wall,) = [wall for wall in boundaries(writer, tmp_path, "wall") if wall.doubt]
        assert (wall.area, wall.doubt.key) == (approx(12), ("constructions", "Холодная", "resistance"))


class TestWithoutRooms:
    def test_a_wall_marked_as_inner_does_not_pass(self, writer, tmp_path):
        mark_inner(writer, shell(writer, wall=Buildup("Тёплая", (BRICK, Layer("Вата", 0.3, 0.04))))[0].entity)
        assert outcomes(writer, tmp_path, "wall") == {"pass", "undetermined"}

    @pytest.mark.parametrize(("roof", "outcome"), [(SLAB, "undetermined"), (ROOF, "pass")])
    def test_a_roof_that_may_cover_an_attic_faces_outdoors(self, writer, tmp_path, roof, outcome):
        shell(writer, top=4.5, roof=roof), writer.slab(SLAB, PLAN, 3)
        assert {(each.other_side, each.doubt.key) for each in boundaries(writer, tmp_path, "roof")} == {
            ("outdoors", ("zones", "interior", "heated"))
        }
        assert outcomes(writer, tmp_path, "roof") == {outcome}

    def test_a_slab_over_the_site_is_no_roof(self, writer, tmp_path):
        shell(writer, floor=None)
        ring_of_walls(writer, rectangle(0, 0, 8, 4), -2.6, -0.2), writer.slab(SLAB, rectangle(0, 0, 8, 4), -2.8)
        writer.slab(Buildup("Участок", SLAB.layers), rectangle(-10, -10, 20, 20), -0.2)
        assert {roof.construction.name for roof in boundaries(writer, tmp_path, "roof")} == {"Кровля"}

"""Areas by room faces, against hand arithmetic."""

import math
import random
from itertools import pairwise

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, X, rectangle
from helpers import (
    BRICK,
    DOOR,
    PARTITION,
    ROOF,
    SLAB,
    WALL,
    WINDOW,
    WOOL,
    areas,
    box,
    checked,
    envelope_of,
    exact,
    finding,
    findings,
    layers_of,
    ring_of_walls,
    saved,
    shell,
)
from pytest import approx

BOX = {("wall", "outdoors"): 60, ("roof", "outdoors"): 24, ("floor", "ground"): 24}
L_SHAPE = [(0, 0), (8, 0), (8, 3), (4, 3), (4, 6), (0, 6)]


@pytest.fixture
def writer():
    return IfcWriter("Дом")


def measured(writer, tmp_path, project=None):
    return areas(envelope_of(saved(writer, tmp_path, project)))


def close_to(expected):
    return approx(expected, abs=0.02)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
@pytest.mark.parametrize("unit", ["m", "cm", "mm", "ft"])
def test_every_schema_and_unit(tmp_path, schema, unit):
    writer = IfcWriter("Дом", schema=schema, unit=unit)
    walls = box(writer)
    writer.opening(walls[0], 1, 0, WINDOW), writer.opening(walls[1], 1, 0, DOOR)
    assert measured(writer, tmp_path) == close_to(
        BOX | {("wall", "outdoors"): 56.2, ("window", "outdoors"): 1.8, ("door", "outdoors"): 2}
    )
    report = checked(writer, tmp_path, "constructions: {Стена: {homogeneity: 1}}")
    assert exact(finding(report, "resistance", "wall")["actual"]) == approx(1 / 8.7 + 0.3125 + 5 + 1 / 23)
    assert exact(finding(report, "resistance", "window")["actual"]) == approx(0.8)


@pytest.mark.parametrize("seed", range(8))
def test_moving_and_turning_a_model_changes_no_area(tmp_path, seed):
    chance = random.Random(seed)
    writer = IfcWriter(
        "Дом",
        turn=chance.uniform(0, 360),
        origin=(chance.uniform(-7e6, 7e6), chance.uniform(-7e6, 7e6), chance.uniform(-50, 300)),
    )
    writer.opening(box(writer, L_SHAPE)[2], 1, 0, WINDOW)
    box(writer, L_SHAPE, -2.7, -0.2, "Мастерская", roof=None)
    expected = {
        ("wall", "outdoors"): 82.2,
        ("window", "outdoors"): 1.8,
        ("roof", "outdoors"): 36,
        ("floor", "Мастерская"): 36,
        ("wall", "ground"): 70,
        ("floor", "ground"): 36,
    }
    assert measured(writer, tmp_path) == close_to(expected)


def test_a_round_room(writer, tmp_path):
    plan = [(4 * math.cos(n * math.pi / 20), 4 * math.sin(n * math.pi / 20)) for n in range(40)]
    writer.room("Ротонда", plan, 0, 3), writer.slab(SLAB, plan, -0.2), writer.slab(ROOF, plan, 3)
    tube = writer.solid("IfcWall", "Стена", plan, (0, 0, 0), 3)
    solid = tube.Representation.Representations[0].Items[0]
    solid.SweptArea = writer.file.createIfcCircleHollowProfileDef("AREA", None, None, 4450.0, 450.0)
    writer.built_of(tube, WALL, "AXIS2")
    totals = measured(writer, tmp_path)
    assert totals == approx(
        {("wall", "outdoors"): 75.4, ("roof", "outdoors"): 50.3, ("floor", "ground"): 50.3}, rel=0.01
    )


def gable_roof(writer, eaves):
    """Over the 6 × 4 m plan: two slopes of 2.5 m that rise 1.5 m, and two gables of 3 m²."""
    slopes = [
        writer.built_of(
            writer.solid("IfcSlab", "Кровля", rectangle(-0.5, -0.8, 6.5, 2.5), origin, ROOF.thickness, x_axis, normal),
            ROOF,
        )
        for origin, x_axis, normal in (((0, 0, eaves), X, (0, -0.6, 0.8)), ((6, 4, eaves), (-1, 0, 0), (0, 0.6, 0.8)))
    ]
    for origin, x_axis, normal in (((6, 0, eaves), (0, 1, 0), X), ((0, 4, eaves), (0, -1, 0), (-1, 0, 0))):
        writer.built_of(
            writer.solid("IfcWall", "Стена", [(0, 0), (4, 0), (2, 1.5)], origin, WALL.thickness, x_axis, normal), WALL
        )
    return slopes


def test_a_room_under_a_pitched_roof_with_a_roof_window(writer, tmp_path):
    shell(writer, roof=None)
    south, _ = gable_roof(writer, 3)
    writer.solid("IfcSpace", "Мансарда", [(0, 0), (4, 0), (4, 3), (2, 4.5), (0, 3)], (0, 0, 0), 6, (0, 1, 0), X)
    where = (rectangle(1, 0.5, 2, 1.7), (0, 0, 3), ROOF.thickness, X, (0, -0.6, 0.8))
    writer.fill(
        writer.cut(south, *where), writer.solid("IfcWindow", "Мансардное", *where), Filling("Мансардное", 1, 1.2)
    )
    expected = {
        ("wall", "outdoors"): 66,
        ("roof", "outdoors"): 28.8,
        ("skylight", "outdoors"): 1.2,
        ("floor", "ground"): 24,
    }
    assert measured(writer, tmp_path) == close_to(expected)


def test_two_rooms_share_one_boundary_and_a_wall_is_split_where_the_far_side_changes(writer, tmp_path):
    writer.room("Дом", rectangle(0, 0, 6, 4), 0, 3), writer.room("Гараж", rectangle(6.45, 0, 9.45, 2), 0, 3)
    shell(writer)
    garage = rectangle(6.45, 0, 9.45, 2)
    writer.slab(SLAB, garage, -0.2), writer.slab(SLAB, garage, 3)
    for start, end in pairwise(garage):
        writer.wall(PARTITION, start, end, 0, 3)
    totals = measured(writer, tmp_path, "zones: {Гараж: {heated: false}}")
    assert totals["wall", "Гараж"] == close_to(6)
    assert totals["wall", "outdoors"] == close_to(54 + 24)


class TestStacks:
    def test_insulation_modelled_as_a_wall_of_its_own(self, writer, tmp_path):
        masonry = box(writer, wall=Buildup("Кладка", (BRICK,)))
        insulation = ring_of_walls(writer, rectangle(-0.25, -0.25, 6.25, 4.25), 0, 3, Buildup("Утепление", (WOOL,)))
        writer.opening(masonry[0], 1, 0, WINDOW), writer.opening(insulation[0], 1.25, 0, WINDOW, filled=False)
        envelope = envelope_of(saved(writer, tmp_path))
        assert layers_of(envelope, "wall") == {(("Кирпич", 0.25), ("Вата", 0.2))}
        assert areas(envelope)["window", "outdoors"] == close_to(1.8)
        wall = finding(
            checked(writer, tmp_path, "constructions: {Утепление: {homogeneity: 0.9}}"), "resistance", "wall"
        )
        assert (exact(wall["actual"]), len(wall["subject"]["elements"])) == (
            approx(0.9 * (1 / 8.7 + 5.3125 + 1 / 23)),
            8,
        )

    def test_a_bare_part_of_a_wall_is_an_assembly_of_its_own(self, writer, tmp_path):
        box(writer, wall=Buildup("Кладка", (BRICK,)))
        ring_of_walls(writer, rectangle(-0.25, -0.25, 6.25, 4.25), 0.5, 3, Buildup("Утепление", (WOOL,)))
        walls = findings(checked(writer, tmp_path), "resistance", "wall")
        assert [(wall["outcome"], wall["subject"]["area"]) for wall in walls] == [
            ("fail", close_to(10)),
            ("pass", close_to(50)),
        ]

    def test_a_wall_exported_twice_counts_once(self, writer, tmp_path):
        box(writer), ring_of_walls(writer, rectangle(0, 0, 6, 4), 0, 3)
        assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {(("Кирпич", 0.25), ("Вата", 0.2))}

    def test_a_gap_between_elements_is_a_cavity(self, writer, tmp_path):
        box(writer), ring_of_walls(writer, rectangle(-0.5, -0.5, 6.5, 4.5), 0, 3, PARTITION)
        assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {
            (("Кирпич", 0.25), ("Вата", 0.2), (None, 0.05), ("Кирпич", 0.12))
        }

    def test_a_floor_finish_inside_the_room_belongs_to_the_floor(self, writer, tmp_path):
        (
            box(writer),
            writer.slab(Buildup("Стяжка", (Layer("Раствор", 0.08, 0.9),)), rectangle(0, 0, 6, 4), 0, "IfcCovering"),
        )
        envelope = envelope_of(saved(writer, tmp_path))
        assert (layers_of(envelope, "floor"), areas(envelope)) == ({(("Раствор", 0.08), ("Бетон", 0.2))}, close_to(BOX))

    def test_a_niche_thins_the_wall(self, writer, tmp_path):
        writer.cut(box(writer)[0].entity, rectangle(0, -0.12, 1, 0.05), (1, 0, 0.2), 0.6)
        assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {
            (("Кирпич", 0.25), ("Вата", 0.2)),
            (("Кирпич", 0.13), ("Вата", 0.2)),
        }

    def test_columns_beams_and_footings_make_no_constructions_of_their_own(self, writer, tmp_path):
        box(writer)
        writer.solid("IfcColumn", "Колонна", rectangle(2.8, 1.8, 3.2, 2.2), (0, 0, -0.2), 3.2)
        writer.solid("IfcColumn", "Пилястра", rectangle(2, -0.75, 2.4, -0.45), (0, 0, 0), 3)
        writer.solid("IfcBeam", "Балка", rectangle(0, 1, 6, 1.2), (0, 0, 2.7), 0.3)
        writer.wall(Buildup("Фундамент", (BRICK,)), (0, 3), (6, 3), -2, -0.2)
        envelope = envelope_of(saved(writer, tmp_path))
        assert areas(envelope) == close_to(BOX)
        assert {boundary["construction"] for boundary in envelope["boundaries"]} == {"Стена", "Кровля", "Плита"}

    def test_a_wall_of_parts(self, writer, tmp_path):
        south = box(writer)[0].entity
        south.Representation = None
        for layer, (outer, inner) in ((BRICK, (-0.25, 0)), (WOOL, (-0.45, -0.25))):
            part = writer.solid("IfcBuildingElementPart", layer.material, rectangle(0, outer, 6, inner), (0, 0, 0), 3)
            writer.associate(part, writer.material(layer.material, layer.conductivity)), writer.aggregate(south, part)
        assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {(("Кирпич", 0.25), ("Вата", 0.2))}


class TestGlazing:
    def open_to_the_south(self, writer):
        plan = rectangle(0, 0, 6, 4)
        writer.room("Зал", plan, 0, 3), writer.slab(SLAB, plan, -0.2), writer.slab(ROOF, plan, 3)
        for start, end in zip(plan[1:], [*plan[2:], plan[0]], strict=True):
            writer.wall(WALL, start, end, 0, 3)

    @pytest.mark.parametrize(
        ("material", "expected"),
        [("Стеклопакет", {"window": 18, "wall": 42}), ("Сэндвич-панель", {"wall": 60})],
    )
    def test_a_curtain_wall_is_glazing_unless_its_panels_are_opaque(self, writer, tmp_path, material, expected):
        self.open_to_the_south(writer)
        curtain = writer.rooted("IfcCurtainWall", "Фасад")
        writer.aggregate(curtain, writer.solid("IfcMember", "Стойка", rectangle(2.95, -0.15, 3.05, 0), (0, 0, 0), 3))
        for left, right in ((0, 2.95), (3.05, 6)):
            plate = writer.solid("IfcPlate", "Панель", rectangle(left, -0.1, right, -0.06), (0, 0, 0), 3)
            writer.associate(plate, writer.material(material, None)), writer.aggregate(curtain, plate)
        totals = measured(writer, tmp_path)
        assert {kind: totals[kind, "outdoors"] for kind in expected} == close_to(expected)

    @pytest.mark.parametrize("with_hole", [True, False])
    def test_a_window_that_fills_no_opening(self, writer, tmp_path, with_hole):
        south = box(writer)[0]
        if with_hole:
            writer.opening(south, 1, 0, WINDOW, filled=False)
        writer.solid("IfcWindow", "Окно", rectangle(1, -0.26, 2.5, -0.19), (0, 0, 0.9), 1.2)
        assert measured(writer, tmp_path) == close_to(BOX | {("wall", "outdoors"): 58.2, ("window", "outdoors"): 1.8})

    def test_an_opening_of_the_reference_view_in_a_wall_that_is_cut_already(self, writer, tmp_path):
        self.open_to_the_south(writer)
        notched = [(0, 0), (1, 0), (1, 2), (2, 2), (2, 0), (6, 0), (6, 3), (0, 3)]
        wall = writer.built_of(writer.solid("IfcWall", "Стена", notched, (0, 0, 0), 0.45, X, (0, -1, 0)), WALL)
        hole = writer.cut(wall, rectangle(1, -1.45, 2, 1), (0, 0, 0), 2)
        hole.Representation.Representations[0].RepresentationIdentifier = "Reference"
        writer.fill(hole, writer.rooted("IfcDoor", "Дверь"), DOOR)
        assert measured(writer, tmp_path) == close_to(BOX | {("wall", "outdoors"): 58, ("door", "outdoors"): 2})

    def test_an_empty_opening_stands_in_the_way_of_a_pass(self, writer, tmp_path):
        writer.opening(box(writer)[0], 1, 0, WINDOW, filled=False)
        report = checked(writer, tmp_path)
        assert (report["verdict"], exact(finding(report, "model-open-boundary")["actual"])) == (
            "undetermined",
            close_to(1.8),
        )


class TestGround:
    def test_a_wall_is_split_at_the_zero_level(self, writer, tmp_path):
        box(writer, bottom=-2, top=1)
        assert measured(writer, tmp_path) == close_to(BOX | {("wall", "outdoors"): 20, ("wall", "ground"): 40})

    def test_the_project_file_moves_the_level(self, writer, tmp_path):
        box(writer, bottom=-2, top=1)
        assert measured(writer, tmp_path, "site: {ground_level: -1.5}") == close_to(
            BOX | {("wall", "outdoors"): 50, ("wall", "ground"): 10}
        )

    def test_the_terrain_sets_the_level(self, writer, tmp_path):
        box(writer, bottom=-2, top=1)
        writer.solid(
            "IfcGeographicElement", "Рельеф", rectangle(-20, -20, 20, 20), (0, 0, -5), 4
        ).PredefinedType = "TERRAIN"
        assert measured(writer, tmp_path)["wall", "ground"] == close_to(20)

    def test_a_buried_wall_gains_the_zones_of_its_depth(self, writer, tmp_path):
        box(writer, bottom=-3, top=0.5, wall=Buildup("Стена", (Layer("Бетон", 0.3, 2), Layer("Пеноплекс", 0.05, 0.04))))
        buried = next(
            f for f in findings(checked(writer, tmp_path), "resistance", "wall") if "ground" in f["subject"]["name"]
        )
        assert exact(buried["actual"]) == approx(3 / (2 / (2.1 + 1.25) + 1 / (4.3 + 1.25)), abs=0.002)

    def test_an_overhang_faces_outdoor_air(self, writer, tmp_path):
        box(writer, roof=None)
        box(writer, rectangle(0, 0, 9, 4), 3.2, 6.2, "Спальня")
        totals = measured(writer, tmp_path)
        assert totals["floor", "outdoors"] == approx(12, abs=1.9)
        assert totals["floor", "outdoors"] + totals.get(("floor", "Комната"), 0) + totals.get(
            ("roof", "Спальня"), 0
        ) == close_to(36)


class TestVoids:
    def test_an_unmodelled_attic_is_a_cold_zone(self, writer, tmp_path):
        box(writer)
        gable_roof(writer, 3.5)
        envelope = envelope_of(saved(writer, tmp_path))
        assert [(zone["void"], zone["heated"]) for zone in envelope["zones"]] == [(None, True), ("attic", False)]
        assert areas(envelope) == close_to({("wall", "outdoors"): 60, ("roof", "attic-1"): 24, ("floor", "ground"): 24})
        assert finding(checked(writer, tmp_path), "resistance", "roof")["limit"] == approx(
            {"min": 3.712, "max": 4.124}, abs=1e-3
        )

    def test_a_bare_slab_under_an_insulated_roof_may_lie_under_a_warm_space(self, writer, tmp_path):
        box(writer, roof=SLAB)
        gable_roof(writer, 3.2)
        assert finding(checked(writer, tmp_path), "resistance", "roof")["outcome"] == "undetermined"

    def test_if_it_is_heated_its_roof_is_checked(self, writer, tmp_path):
        box(writer, roof=SLAB)
        gable_roof(writer, 3.2)
        roof = finding(checked(writer, tmp_path, "zones: {other-1: {heated: true}}"), "resistance", "roof")
        assert (roof["subject"]["construction"], roof["subject"]["area"]) == ("Кровля", approx(30, rel=0.02))

    def test_the_roof_above_a_suspended_ceiling_is_the_envelope(self, writer, tmp_path):
        writer.room("Офис", rectangle(0, 0, 6, 4), 0, 2.7), shell(writer, top=3.3)
        writer.slab(Buildup("Потолок", (Layer("Гипс", 0.02, 0.3),)), rectangle(0, 0, 6, 4), 2.7, "IfcCovering")
        assert [(zone["void"], zone["heated"]) for zone in envelope_of(saved(writer, tmp_path))["zones"]] == [
            (None, True),
            ("plenum", True),
        ]
        roof = finding(checked(writer, tmp_path), "resistance", "roof")
        assert (roof["subject"]["construction"], roof["subject"]["area"]) == ("Кровля", close_to(24))

    def test_a_plenum_between_storeys_is_counted_once(self, writer, tmp_path):
        writer.room("Низ", rectangle(0, 0, 6, 4), 0, 2.7), shell(writer, top=3.3, roof=None)
        writer.slab(Buildup("Потолок", (Layer("Гипс", 0.02, 0.3),)), rectangle(0, 0, 6, 4), 2.7, "IfcCovering")
        box(writer, bottom=3.5, top=6.5, name="Верх")
        totals = measured(writer, tmp_path)
        assert {key: area for key, area in totals.items() if key[1] not in ("outdoors", "ground")} == close_to(
            {("roof", "plenum-1"): 24, ("roof", "Верх"): 24}
        )

    def test_a_shaft_between_rooms_is_inside_the_envelope(self, writer, tmp_path):
        shell(writer)
        writer.room("Запад", rectangle(0, 0, 2.38, 4), 0, 3), writer.room("Восток", rectangle(3.62, 0, 6, 4), 0, 3)
        writer.wall(PARTITION, (2.38, 0), (2.38, 4), 0, 3), writer.wall(PARTITION, (3.62, 4), (3.62, 0), 0, 3)
        assert [(zone["void"], zone["heated"]) for zone in envelope_of(saved(writer, tmp_path))["zones"]][2:] == [
            ("shaft", True)
        ]
        assert {f["subject"]["construction"] for f in findings(checked(writer, tmp_path), "resistance", "wall")} == {
            "Стена"
        }

    def test_an_unmodelled_lean_to_never_fails_the_wall_behind_it(self, writer, tmp_path):
        thick = Buildup("Стена", (Layer("Кирпич", 0.45, 0.8),))
        box(writer, wall=thick)
        shell(writer, rectangle(6.45, 0, 10, 4), wall=PARTITION, roof=SLAB)
        outcomes = {
            f["outcome"]: f["subject"]["area"] for f in findings(checked(writer, tmp_path), "resistance", "wall")
        }
        assert outcomes == close_to({"fail": 48, "undetermined": 12})

    def test_a_courtyard_is_outdoors(self, writer, tmp_path):
        box(writer, [(0, 0), (12, 0), (12, 10), (8, 10), (8, 3), (4, 3), (4, 10), (0, 10)])
        assert measured(writer, tmp_path)["wall", "outdoors"] == close_to(58 * 3)


class TestRooms:
    def names(self, writer, tmp_path, project=None):
        return [zone["name"] for zone in envelope_of(saved(writer, tmp_path, project))["zones"]]

    def test_sites_and_gross_areas_are_not_rooms(self, writer, tmp_path):
        box(writer)
        writer.room("Площадь", rectangle(-1, -1, 7, 5), 0, 3)
        writer.room("Этаж", rectangle(-0.45, -0.45, 6.45, 4.45), 0, 3).PredefinedType = "GFA"
        writer.room("Газон", rectangle(10, 0, 30, 20), 0, 3)
        assert self.names(writer, tmp_path) == ["Комната"]
        assert measured(writer, tmp_path) == close_to(BOX)

    def test_a_flat_drawn_over_its_rooms_is_not_a_room(self, writer, tmp_path):
        box(writer, name="Квартира 1")
        writer.room("Кухня", rectangle(0, 0, 2, 4), 0, 3), writer.room("Спальня", rectangle(2, 0, 6, 4), 0, 3)
        assert self.names(writer, tmp_path) == ["Кухня", "Спальня"]

    def test_a_room_marked_external_but_enclosed_is_a_room(self, writer, tmp_path):
        shell(writer)
        writer.properties(
            writer.room("Офис", rectangle(0, 0, 6, 4), 0, 3),
            "Pset_SpaceCommon",
            {"IsExternal": writer.file.createIfcBoolean(True)},
        )
        assert self.names(writer, tmp_path) == ["Офис"]

    def test_the_project_file_has_the_last_word(self, writer, tmp_path):
        box(writer, name="Площадь торговая"), writer.room("Лишнее", rectangle(1, 1, 2, 2), 0, 3)
        assert self.names(writer, tmp_path, "zones: {Площадь торговая: {room: true}, Лишнее: {room: false}}") == [
            "Площадь торговая"
        ]

    @pytest.mark.parametrize("top", [2.44, 3.5, 4.0])
    def test_a_room_that_misses_its_ceiling_still_finds_it(self, writer, tmp_path, top):
        writer.room("Комната", rectangle(0, 0, 6, 4), 0, top), shell(writer)
        envelope = envelope_of(saved(writer, tmp_path))
        assert (layers_of(envelope, "roof"), areas(envelope)["roof", "outdoors"]) == (
            {(("Бетон", 0.2), ("Вата", 0.3))},
            close_to(24),
        )

    def test_a_room_drawn_to_the_wall_centres(self, writer, tmp_path):
        writer.room("Комната", rectangle(-0.2, -0.2, 6.2, 4.2), 0, 3), shell(writer)
        assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") >= {(("Кирпич", 0.25), ("Вата", 0.2))}

    def test_a_room_without_a_body_stands_in_the_way_of_a_pass(self, writer, tmp_path):
        box(writer), writer.rooted("IfcSpace", "Кладовая")
        report = checked(writer, tmp_path)
        assert (report["verdict"], finding(report, "model-room-without-body")["subject"]["name"]) == (
            "undetermined",
            "Кладовая",
        )


@pytest.mark.parametrize("turn", [0, 17, 90, 203])
@pytest.mark.parametrize("split", [2, 4])
def test_the_floor_over_a_partition_goes_to_the_larger_room_below(tmp_path, turn, split):
    writer, plan = IfcWriter("Дом", turn=turn), rectangle(0, 0, 6.12, 4)
    shell(writer, plan, 0, 6.2)
    writer.slab(SLAB, plan, 3)
    writer.wall(PARTITION, (split, 0), (split, 4), 0, 3)
    writer.room("Верх", plan, 3.2, 6.2)
    writer.room("Слева", rectangle(0, 0, split, 4), 0, 3)
    writer.room("Справа", rectangle(split + 0.12, 0, 6.12, 4), 0, 3)
    between = [
        boundary["area"]
        for boundary in envelope_of(saved(writer, tmp_path))["boundaries"]
        if boundary["kind"] != "wall" and boundary["other_side"] not in ("outdoors", "ground")
    ]
    assert sorted(between) == close_to([2 * 4, 4.12 * 4])

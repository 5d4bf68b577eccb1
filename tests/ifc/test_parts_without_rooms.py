"""Storeys and rooms that have no IfcSpace, rooms that lie outside the building, and yards."""

import os
from itertools import pairwise

import pytest
from generator.element_types import Buildup, Filling
from generator.ifc_writer import IfcWriter, X, rectangle
from helpers import (
    BRICK,
    PARTITION,
    ROOF,
    SLAB,
    WALL,
    WINDOW,
    areas,
    box,
    checked,
    envelope_of,
    finding,
    findings,
    ring_of_walls,
    run_process,
    saved,
    shell,
)
from pytest import approx

PLAN = rectangle(0, 0, 6, 4)
COLD = Buildup("Холодная", (BRICK,))


@pytest.fixture(params=[0, 37])
def writer(request):
    return IfcWriter("Дом", turn=request.param)


def failing(report):
    return {found["subject"]["construction"] for found in findings(report, "resistance") if found["outcome"] == "fail"}


def tower(writer, with_rooms, storeys=5, top_wall=WALL):
    for storey in range(storeys):
        level, is_top = storey * 3.2, storey == storeys - 1
        writer.storey(f"Этаж {storey + 1}", level)
        walls = shell(writer, PLAN, level, level + 3, top_wall if is_top else WALL, ROOF if is_top else None)
        writer.opening(walls[0], 1, level, WINDOW)
        if storey in with_rooms:
            writer.room("Спальня", PLAN, level, level + 3)


class TestMissingRooms:
    def test_each_empty_storey_is_named_with_its_area(self, writer, tmp_path):
        tower(writer, with_rooms=[1])
        report = checked(writer, tmp_path)
        missing = [found["subject"] for found in findings(report, "model-missing-rooms")]
        assert {part["name"]: part["area"] for part in missing} == approx(
            {f"Этаж {number}": 24 for number in (1, 3, 4, 5)}, rel=0.005
        )
        assert (report["verdict"], failing(report)) == ("undetermined", set())

    def test_once_it_is_stated_to_be_heated_its_walls_are_checked(self, writer, tmp_path):
        tower(writer, with_rooms=[0], top_wall=COLD)
        report = checked(writer, tmp_path, 'zones: {"other-*": {heated: true}}')
        assert (failing(report), findings(report, "model-missing-rooms")) == ({"Холодная"}, [])
        assert areas(envelope_of(tmp_path / "model.ifc"))["wall", "outdoors"] == approx(5 * 58.2, rel=0.005)

    def test_once_it_is_stated_to_be_cold_the_slab_under_it_fails(self, writer, tmp_path):
        tower(writer, with_rooms=[0], storeys=2)
        report = checked(writer, tmp_path, "zones: {other-1: {kind: attic}}")
        assert (failing(report), findings(report, "model-missing-rooms")) == ({"Плита"}, [])

    def test_a_blind_room_that_was_left_out(self, writer, tmp_path):
        shell(writer), writer.room("Спальня", rectangle(0, 0, 3.88, 4), 0, 3)
        writer.wall(PARTITION, (3.88, 0), (3.88, 4), 0, 3)
        report = checked(writer, tmp_path)
        assert finding(report, "model-missing-rooms")["subject"]["area"] == approx(8, rel=0.01)
        assert not failing(report)

    def test_a_crawl_space_is_none(self, writer, tmp_path):
        box(writer, bottom=1.8, top=4.8)
        writer.opening(shell(writer, top=1.6, roof=None)[0], 1, 0, Filling("Продух", 0.4, 0.4, sill=0.8))
        assert not findings(checked(writer, tmp_path), "model-missing-rooms")

    @pytest.mark.parametrize(
        ("ceiling", "roof", "is_missing"), [(ROOF, SLAB, False), (SLAB, SLAB, False), (SLAB, ROOF, True)]
    )
    def test_an_attic_with_a_vent_is_one_only_under_an_insulated_roof(
        self, writer, tmp_path, ceiling, roof, is_missing
    ):
        box(writer, roof=ceiling)
        floor = 3 + ceiling.thickness
        slope = writer.solid(
            "IfcSlab", "Скат", rectangle(0, -0.5, 6, 5), (0, 0, floor), roof.thickness, X, (0, -0.6, 0.8)
        )
        writer.built_of(slope, roof)
        writer.opening(ring_of_walls(writer, PLAN, 3, floor + 3)[2], 1, floor, Filling("Продух", 0.5, 0.5, sill=1))
        assert bool(findings(checked(writer, tmp_path), "model-missing-rooms")) == is_missing


class TestRoomsOutside:
    @pytest.mark.parametrize(("east", "up"), [(0, 80), (0, -40), (500, 0), (0, 3.6)])
    def test_all_of_them(self, writer, tmp_path, east, up):
        shell(writer), writer.room("Спальня", rectangle(east, 0, east + 6, 4), up, up + 3)
        report = checked(writer, tmp_path)
        assert finding(report, "model-rooms-outside")["subject"]["name"] == "Спальня"
        assert (report["verdict"], "no rooms with geometry" in str(report)) == ("undetermined", False)

    def test_one_of_them(self, writer, tmp_path):
        box(writer), writer.room("Кухня", PLAN, 50, 53), writer.room("Газон", rectangle(20, 0, 30, 9), 0, 3)
        assert finding(checked(writer, tmp_path), "model-rooms-outside")["subject"]["name"] == "Кухня"
        assert not findings(checked(writer, tmp_path, "zones: {Кухня: {room: false}}"), "model-rooms-outside")


class TestYards:
    INNER = rectangle(4, 4, 8, 8)

    def ring_house(self, writer, name, wall=WALL, *, has_floor=False, has_window=False):
        """Four rooms round a space of 4 × 4 m. Return the space's plan."""
        near, far = 4 - wall.thickness, 8 + wall.thickness
        shell(writer, rectangle(0, 0, 12, 12), roof=None, floor=None)
        for corners in ((0, 0, 12, near), (0, far, 12, 12), (0, near, near, far), (far, near, 12, far)):
            plan = rectangle(*corners)
            writer.room("Спальня", plan, 0, 3), writer.slab(ROOF, plan, 3), writer.slab(SLAB, plan, -0.2)
        walls = ring_of_walls(writer, self.INNER, 0, 3, wall)
        writer.room(name, self.INNER, 0, 3)
        if has_floor:
            writer.slab(SLAB, self.INNER, -0.2)
        if has_window:
            writer.opening(walls[0], 1, 0, WINDOW)

    def is_a_room(self, writer, tmp_path, name):
        return name in [zone["name"] for zone in envelope_of(saved(writer, tmp_path))["zones"]]

    @pytest.mark.parametrize(
        ("name", "evidence"),
        [("Внутренний дворик", {"has_floor": True}), ("105", {}), ("105", {"has_floor": True, "has_window": True})],
    )
    def test_a_yard_is_outdoors(self, writer, tmp_path, name, evidence):
        self.ring_house(writer, name, **evidence)
        assert not self.is_a_room(writer, tmp_path, name)

    def test_its_walls_can_fail(self, writer, tmp_path):
        self.ring_house(writer, "105", COLD, has_window=True)
        assert failing(checked(writer, tmp_path)) == {"Холодная"}

    @pytest.mark.parametrize("name", ["Кухня", "105"])
    def test_a_room_without_its_roof_fails_no_partition_and_does_not_pass(self, writer, tmp_path, name):
        self.ring_house(writer, name, PARTITION, has_floor=True)
        report = checked(writer, tmp_path)
        assert (failing(report), finding(report, "model-open-boundary")["decisive"]) == (set(), True)

    def test_a_lost_roof_leaves_both_readings(self, writer, tmp_path):
        self.ring_house(writer, "105", COLD, has_window=True)
        writer.slab(ROOF, self.INNER, 3).Representation = None
        assert self.is_a_room(writer, tmp_path, "105")

    def test_the_fence_of_what_may_be_a_yard_does_not_fail(self, writer, tmp_path):
        box(writer)
        plan = rectangle(6.45, 0, 10, 4)
        writer.room("105", plan, 0, 3), writer.slab(SLAB, plan, -0.2)
        for start, end in pairwise(plan):
            writer.wall(COLD, start, end, 0, 3)
        assert failing(checked(writer, tmp_path)) == set()
        assert failing(checked(writer, tmp_path, 'zones: {"105": {room: true, heated: true}}')) == {"Холодная"}

    def test_a_glazed_court_is_a_room(self, writer, tmp_path):
        self.ring_house(writer, "Внутренний двор", has_floor=True, has_window=True)
        writer.solid("IfcWindow", "Фонарь", self.INNER, (0, 0, 3), 0.05)
        assert self.is_a_room(writer, tmp_path, "Внутренний двор")


def test_spaces_that_are_left_out_are_listed_in_the_order_of_the_model(tmp_path):
    writer = IfcWriter("Дом")
    for name in ("Секция", "Квартира", "Блок", "Зона"):
        writer.room(name, PLAN, 0, 3)
    (
        shell(writer),
        writer.room("Кухня", rectangle(0, 0, 2, 4), 0, 3),
        writer.room("Спальня", rectangle(2, 0, 6, 4), 0, 3),
    )
    path = saved(writer, tmp_path)
    outputs = {run_process("envelope", path, env=os.environ | {"PYTHONHASHSEED": seed}).stdout for seed in "123"}
    assert len(outputs) == 1

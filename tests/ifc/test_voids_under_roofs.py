"""Mansards that have no rooms, attics in compartments, and voids that are open to a room."""

from itertools import pairwise

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, X, rectangle
from helpers import (
    CONCRETE,
    DOOR,
    PARTITION,
    ROOF,
    SLAB,
    WALL,
    WINDOW,
    box,
    checked,
    envelope_of,
    finding,
    findings,
    needed_keys,
    ring_of_walls,
    saved,
    shell,
)
from pytest import approx

PLAN = rectangle(0, 0, 6, 4)
FLOOR = 3 + ROOF.thickness
PARQUET = Buildup("Паркет", (Layer("Паркет", 0.02, 0.2),))


@pytest.fixture(params=[0, 37])
def writer(request):
    return IfcWriter("Дом", turn=request.param)


def lean_to(writer, floor=FLOOR, roof=SLAB):
    """A roof that rises by 3 m from the floor's south edge, and the walls under it. Return the roof and the north wall."""
    slope = writer.solid("IfcSlab", "Скат", rectangle(0, -0.5, 6, 5), (0, 0, floor), roof.thickness, X, (0, -0.6, 0.8))
    return writer.built_of(slope, roof), ring_of_walls(writer, PLAN, 3, floor + 3)[2]


def voids(writer, tmp_path):
    return [zone for zone in envelope_of(saved(writer, tmp_path))["zones"] if zone["void"]]


def failing(report):
    return {found["subject"]["construction"] for found in findings(report, "resistance") if found["outcome"] == "fail"}


class TestSignsOfUse:
    """The floor is insulated and the roof is bare, so a mansard that is taken for an attic hides a failure."""

    def house(self, writer, feature):
        box(writer, roof=None)
        if feature == "slab around a stair opening":
            writer.slab(ROOF, [(0, 0), (6, 0), (6, 4), (2.5, 4), (2.5, 3), (0, 3)], 3)
        else:
            slab = writer.slab(ROOF, PLAN, 3)
        if feature in ("finished storey", "bare storey"):
            writer.storey("Мансарда", FLOOR)
        slope, wall = lean_to(writer)
        match feature:
            case "window":
                writer.opening(wall, 1, FLOOR, WINDOW)
            case "door":
                writer.opening(wall, 1, FLOOR, DOOR)
            case "rooflight":
                place = (rectangle(2, 2, 2.8, 3.2), (0, 0, FLOOR), SLAB.thickness, X, (0, -0.6, 0.8))
                writer.cut(slope, *place), writer.solid("IfcWindow", "Мансардное окно", *place)
            case "stair opening":
                writer.cut(slab, rectangle(1, 3, 3.5, 3.9), (0, 0, 2.9), 1)
            case "stair":
                writer.solid("IfcStairFlight", "Марш", rectangle(1, 3, 3.5, 3.9), (0, 0, 0), 3.2)
            case "partition":
                writer.wall(PARTITION, (3, 2), (3, 4), FLOOR, FLOOR + 1.5)
            case "finished storey":
                writer.slab(PARQUET, PLAN, FLOOR)
            case "hatch and vents":
                writer.cut(slab, rectangle(1, 3, 2.2, 3.7), (0, 0, 2.9), 1)
                writer.solid("IfcDoor", "Люк", rectangle(1, 3, 2.2, 3.7), (0, 0, 3), 0.05)
                for distance in (1, 4):
                    writer.opening(wall, distance, FLOOR, Filling("Продух", 0.5, 0.5, sill=1.5))
            case "porch steps":
                writer.solid("IfcStairFlight", "Крыльцо", rectangle(1, -2, 2, -0.5), (0, 0, -0.6), 0.6)

    @pytest.mark.parametrize(
        "feature",
        [
            "window",
            "door",
            "rooflight",
            "stair opening",
            "slab around a stair opening",
            "stair",
            "partition",
            "finished storey",
        ],
    )
    def test_a_mansard_in_use_is_asked_about(self, writer, tmp_path, feature):
        self.house(writer, feature)
        assert finding(checked(writer, tmp_path), "model-missing-rooms")["decisive"]

    @pytest.mark.parametrize("feature", ["nothing", "hatch and vents", "bare storey", "porch steps"])
    def test_a_plain_attic_is_not(self, writer, tmp_path, feature):
        self.house(writer, feature)
        assert not findings(checked(writer, tmp_path), "model-missing-rooms")

    @pytest.mark.parametrize(("floor", "width", "is_asked"), [(SLAB, 0.6, False), (SLAB, 1.5, True), (ROOF, 0.6, True)])
    def test_a_small_gable_window_is_no_sign_over_a_bare_floor(self, writer, tmp_path, floor, width, is_asked):
        box(writer, roof=floor)
        _, wall = lean_to(writer, floor=3 + floor.thickness)
        writer.opening(wall, 1, FLOOR, Filling("Слуховое окно", width, 0.9, sill=0.9))
        report = checked(writer, tmp_path)
        assert bool(findings(report, "model-missing-rooms")) == is_asked
        assert failing(report) == (set() if is_asked else {"Плита"})

    @pytest.mark.parametrize(("heated", "fails"), [("true", {"Плита"}), ("false", set())])
    def test_its_heating_settles_it(self, writer, tmp_path, heated, fails):
        self.house(writer, "window")
        report = checked(writer, tmp_path, f"zones: {{other-1: {{heated: {heated}}}}}")
        roofs = findings(report, "resistance", "roof")
        assert {found["subject"]["construction"] for found in roofs if found["outcome"] == "fail"} == fails
        assert not findings(report, "model-missing-rooms")


class TestAttics:
    def house(self, writer, roof):
        """Three rooms in a row, whose bearing walls rise into the attic."""
        shell(writer, roof=SLAB)
        for west, east in ((0, 1.7), (2.15, 3.85), (4.3, 6)):
            writer.room("Спальня", rectangle(west, 0, east, 4), 0, 3)
        for west in (1.7, 3.85):
            writer.wall(WALL, (west, 0), (west, 4), 0, 6.2)
        lean_to(writer, floor=3.2, roof=roof)

    @pytest.mark.parametrize("roof", [ROOF, Buildup("Черепица", (Layer("Обрешётка", 0.28, 0.15),))])
    def test_compartments_under_a_pitched_roof_are_one_attic(self, writer, tmp_path, roof):
        self.house(writer, roof)
        [attic] = voids(writer, tmp_path)
        assert (attic["void"], attic["area"]) == ("attic", approx(3 * 1.7 * 4))

    @pytest.mark.parametrize(("roof", "fails"), [(ROOF, set()), (Buildup("Скат", (CONCRETE,)), {"Плита"})])
    def test_a_bare_ceiling_fails_only_under_a_bare_roof(self, writer, tmp_path, roof, fails):
        self.house(writer, roof)
        assert failing(checked(writer, tmp_path)) == fails

    def test_the_id_of_any_compartment_selects_the_attic(self, writer, tmp_path):
        self.house(writer, ROOF)
        assert failing(checked(writer, tmp_path, "zones: {attic-3: {heated: false}}")) == {"Плита"}


class TestStairwell:
    def house(self, writer, *, is_open):
        """A bedroom over a hall, and beside it a space with no room, no floor of its own and bare outer walls."""
        box(writer, name="Холл", roof=None)
        writer.slab(SLAB, rectangle(0, 0, 6 if not is_open else 4.7, 4), 3)
        writer.room("Спальня", rectangle(0, 0, 4.58, 4), 3.2, 6)
        writer.wall(PARTITION, (4.58, 0), (4.58, 4), 3.2, 6)
        shell(writer, bottom=3, top=6, floor=None, wall=Buildup("Бетон", (CONCRETE,)))

    def test_a_void_that_is_open_to_a_room_shares_its_air(self, writer, tmp_path):
        self.house(writer, is_open=True)
        report = checked(writer, tmp_path)
        assert "Перегородка" not in {found["subject"]["construction"] for found in findings(report, "resistance")}
        assert finding(report, "resistance", "roof")["subject"]["area"] == approx(24, rel=0.03)

    def test_a_closed_one_does_not(self, writer, tmp_path):
        self.house(writer, is_open=False)
        assert [zone["void"] for zone in voids(writer, tmp_path)] == ["other"]


class TestRooflessSpaces:
    @pytest.mark.parametrize("name", ["105", None])
    def test_what_may_be_a_yard_is_asked_about_and_gives_outer_walls(self, writer, tmp_path, name):
        box(writer)
        plan = rectangle(6.45, 0, 10, 4)
        space = writer.room(name, plan, 0, 3)
        writer.slab(SLAB, plan, -0.2)
        for start, end in pairwise(plan):
            writer.wall(WALL, start, end, 0, 3)
        key = name or space.GlobalId
        [asked] = needed_keys(finding(checked(writer, tmp_path), "model-open-boundary"))
        assert key in str(asked) and "room" in str(asked)
        report = checked(writer, tmp_path, f'zones: {{"{key}": {{room: false}}}}')
        assert finding(report, "resistance", "wall")["subject"]["area"] == approx(60)
        assert not findings(report, "model-open-boundary")

    def test_a_lift_that_is_open_to_a_room_is_no_yard(self, writer, tmp_path):
        shell(writer, rectangle(0, 0, 8, 4), roof=None, floor=None)
        writer.room("Холл", PLAN, 0, 3), writer.slab(ROOF, PLAN, 3), writer.slab(SLAB, PLAN, -0.2)
        writer.room("Лифт", rectangle(6, 0, 8, 4), 0, 3)
        assert "may be a yard" not in str(checked(writer, tmp_path))

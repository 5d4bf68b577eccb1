"""Models that have no rooms, or rooms with space boundaries but no bodies."""

import pytest
from generator.element_types import Buildup
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    PARTITION,
    ROOF,
    SLAB,
    WINDOW,
    areas,
    checked,
    envelope_of,
    exact,
    finding,
    findings,
    ring_of_walls,
    saved,
    shell,
    state_boundary,
    upright,
)
from pytest import approx

FILMS = 1 / 8.7 + 1 / 23
COLD = Buildup("Холодная", (BRICK,))
PLAN = rectangle(0, 0, 6, 4)


@pytest.fixture
def writer():
    return IfcWriter("Дом")


class TestStatedBoundariesOnly:
    def model(self, writer, winding=1, walls_stated=4, roof_side="EXTERNAL"):
        room = writer.room("Комната", PLAN, 0, 3)
        room.Representation = None
        walls = ring_of_walls(writer, PLAN, 0, 3)
        for wall, start, end in list(zip(walls, PLAN, [*PLAN[1:], PLAN[0]], strict=True))[:walls_stated]:
            state_boundary(writer, room, wall.entity, upright(start, end)[::winding])
        state_boundary(writer, room, writer.opening(walls[0], 1, 0, WINDOW), upright((1, 0), (2.5, 0), 0.9, 2.1))
        state_boundary(writer, room, writer.slab(SLAB, PLAN, -0.2), [(*p, 0) for p in PLAN], "INTERNAL")
        state_boundary(writer, room, writer.slab(ROOF, PLAN, 3), [(*p, 3) for p in PLAN], roof_side)

    @pytest.mark.parametrize("winding", [1, -1])
    @pytest.mark.parametrize("elements_have_bodies", [True, False])
    def test_they_give_the_same_envelope(self, writer, tmp_path, winding, elements_have_bodies):
        self.model(writer, winding)
        for product in [] if elements_have_bodies else writer.file.by_type("IfcElement"):
            product.Representation = None
        report = checked(writer, tmp_path, "constructions: {Стена: {homogeneity: 1}}")
        envelope = envelope_of(tmp_path / "model.ifc")
        expected = {
            ("wall", "outdoors"): 58.2,
            ("window", "outdoors"): 1.8,
            ("roof", "outdoors"): 24,
            ("floor", "ground"): 24,
        }
        assert (areas(envelope), envelope["defects"]) == (approx(expected), [])
        assert (envelope["zones"][0]["area"], envelope["zones"][0]["volume"]) == approx((24, 72), rel=0.01)
        assert exact(finding(report, "resistance", "wall")["actual"]) == approx(FILMS + 5.3125)

    def test_what_they_do_not_mention_is_found_in_the_elements(self, writer, tmp_path):
        self.model(writer)
        writer.wall(Buildup("Облицовка", (BRICK,)), (6.45, 0), (6.45, 4), 1, 3)
        for relation in writer.file.by_type("IfcRelSpaceBoundary"):
            if relation.RelatedBuildingElement.is_a("IfcWindow"):
                relation.ConnectionGeometry = None
        report = checked(writer, tmp_path)
        areas_by_construction = {
            resistance["subject"]["construction"]: resistance["subject"]["area"]
            for resistance in findings(report, "resistance")
        }
        assert (areas_by_construction["Окно"], areas_by_construction["Стена + Облицовка"]) == approx((1.8, 8))

    def test_a_traced_patch_too_small_to_have_an_area_is_left_out(self, writer, tmp_path):
        self.model(writer)
        # The stated strip reaches 9 mm past the wall's end, which leaves a patch of 9 × 9 mm.
        room, south = writer.file.by_type("IfcSpace")[0], writer.file.by_type("IfcWall")[0]
        state_boundary(writer, room, south, upright((3, 0), (6.009, 0), 1, 1.009))
        assert areas(envelope_of(saved(writer, tmp_path)))["wall", "outdoors"] == approx(58.2, abs=0.1)

    def test_a_missing_boundary_leaves_the_room_open(self, writer, tmp_path):
        self.model(writer, walls_stated=3)
        assert finding(checked(writer, tmp_path), "model-open-boundary")["decisive"]

    def test_a_roof_marked_internal_is_still_checked(self, writer, tmp_path):
        self.model(writer, roof_side="INTERNAL")
        assert finding(checked(writer, tmp_path), "resistance", "roof")["limit"]["max"] > 4


class TestNoRooms:
    def test_outer_elements_are_checked_and_the_whole_is_not(self, writer, tmp_path):
        writer.opening(shell(writer, wall=COLD)[0], 1, 0, WINDOW)
        writer.wall(PARTITION, (2.94, 0), (2.94, 4), 0, 3)
        report = checked(writer, tmp_path)
        outcomes = {
            resistance["subject"]["construction"]: resistance["outcome"]
            for resistance in findings(report, "resistance")
        }
        assert outcomes == {"Холодная": "fail", "Окно": "pass", "Кровля": "pass", "Плита": "not_applicable"}
        assert {
            reported["outcome"] for reported in report["findings"] if reported["subject"]["kind"] == "building"
        } <= {
            "undetermined",
            "not_applicable",
        }
        assert finding(report, "heating-demand")["outcome"] == "undetermined"

    def test_it_never_passes(self, writer, tmp_path):
        shell(writer)
        report = checked(writer, tmp_path)
        assert (report["verdict"], finding(report, "model-no-rooms")["decisive"]) == ("undetermined", True)

    def test_a_fence_is_no_envelope(self, writer, tmp_path):
        shell(writer)
        writer.wall(COLD, (20, 0), (20, 9), 0, 2)
        assert "Холодная" not in {
            resistance["subject"]["construction"] for resistance in findings(checked(writer, tmp_path), "resistance")
        }

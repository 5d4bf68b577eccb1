"""Several buildings in a file, a building in several files, and models that lack rooms or their bodies."""

import json

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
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
    exact,
    finding,
    findings,
    gbxml_box,
    ring_of_walls,
    run,
    saved,
    shell,
    state_boundary,
    upright,
)
from lxml import etree
from pytest import approx

import teplolint

FILMS = 1 / 8.7 + 1 / 23
COLD = Buildup("Холодная", (BRICK,))
PLAN = rectangle(0, 0, 6, 4)


@pytest.fixture
def writer():
    return IfcWriter("Дом")


def reports(path, *more):
    return json.loads(run("check", path, *more, "--format", "json").output)["models"]


class TestSeveralBuildings:
    def begin_another(self, writer, level=0.0):
        file = writer.file
        placement = file.createIfcLocalPlacement(
            None, file.createIfcAxis2Placement3D(file.createIfcCartesianPoint((0.0, 0.0, level * 1000)))
        )
        writer.building = writer.rooted("IfcBuilding", "Корпус 2", ObjectPlacement=placement, CompositionType="ELEMENT")
        writer.aggregate(writer.site, writer.building)
        writer.storey("1", level)

    def test_each_has_its_own_verdict_volume_and_ground(self, writer, tmp_path):
        box(writer)
        self.begin_another(writer, 5)
        box(writer, rectangle(30, 0, 35, 4), 5, 8, wall=COLD)
        first, second = reports(saved(writer, tmp_path, MOSCOW))
        assert [
            (own["building"], own["verdict"], exact(own["indicators"]["heated_volume"])) for own in (first, second)
        ] == [
            ("Дом", "undetermined", approx(72)),
            ("Корпус 2", "fail", approx(60)),
        ]
        assert finding(second, "resistance", "floor")["outcome"] == "not_applicable"
        assert not {own["fingerprint"] for own in first["findings"]} & {
            own["fingerprint"] for own in second["findings"]
        }

    def test_a_party_wall_is_no_ones_envelope(self, writer, tmp_path):
        writer.room("Комната", rectangle(0, 0, 3, 4), 0, 3)
        writer.wall(PARTITION, (3, 0), (3, 4), 0, 3)
        shell(writer)
        self.begin_another(writer)
        writer.room("Комната", rectangle(3.12, 0, 6, 4), 0, 3)
        walls = [
            finding(own, "resistance", "wall")["subject"]["area"] for own in reports(saved(writer, tmp_path, MOSCOW))
        ]
        assert walls == approx([(3 + 3 + 4) * 3, (2.88 + 2.88 + 4) * 3])

    def test_one_without_rooms_stands_in_the_way_of_a_pass(self, writer, tmp_path):
        box(writer)
        self.begin_another(writer)
        shell(writer, rectangle(30, 0, 35, 4), wall=COLD)
        unchecked = finding(checked(writer, tmp_path), "model-no-envelope")
        assert (unchecked["subject"]["name"], unchecked["decisive"]) == ("Корпус 2", True)

    def test_in_gbxml(self, tmp_path):
        path = saved(gbxml_box(above="Мансарда"), tmp_path, MOSCOW)
        tree = etree.parse(path)
        space = tree.findall(".//{*}Space")[1]
        other = etree.Element(space.getparent().tag, id="second")
        space.getparent().addnext(other)
        other.append(space)
        tree.write(path, encoding="utf-8")
        assert [exact(own["indicators"]["heated_area"]) for own in reports(path)] == [24, 24]


class TestSeveralFiles:
    def files(self, tmp_path, origin=(0, 0, 0)):
        architecture, structure = IfcWriter("АР"), IfcWriter("КР", unit="m", schema="IFC2X3", origin=origin)
        architecture.room("Комната", PLAN, 0, 3)
        ring_of_walls(architecture, rectangle(-0.25, -0.25, 6.25, 4.25), 0, 3, Buildup("Утепление", (WOOL,)))
        shell(structure, wall=Buildup("Кладка", (BRICK,)))
        (tmp_path / "teplolint.yaml").write_text(MOSCOW + "constructions: {Кладка: {homogeneity: 1}}", encoding="utf-8")
        return architecture.save(tmp_path / "АР.IFC"), structure.save(tmp_path / "КР.ifc")

    @pytest.mark.parametrize("order", [1, -1])
    def test_architecture_and_structure_make_one_wall(self, tmp_path, order):
        (report,) = reports(*self.files(tmp_path)[::order], "--merge")
        wall = finding(report, "resistance", "wall")
        assert (exact(wall["actual"]), wall["subject"]["area"]) == approx((FILMS + 0.3125 + 5, 60))

    def test_a_pylon_inside_the_architects_wall_is_not_lost(self, tmp_path):
        architecture, structure = IfcWriter("АР"), IfcWriter("КР")
        box(architecture, wall=Buildup("Стена", (Layer("Блок", 0.25, 0.1), Layer("Вата", 0.05, 0.04))))
        structure.wall(Buildup("Пилон", (Layer("Бетон", 0.25, 2.0),)), (1, 0), (3, 0), 0, 3)
        (tmp_path / "teplolint.yaml").write_text(MOSCOW + "constructions: {Стена: {homogeneity: 1}}", encoding="utf-8")
        (report,) = reports(architecture.save(tmp_path / "a.ifc"), structure.save(tmp_path / "b.ifc"), "--merge")
        doubtful, plain = findings(report, "resistance", "wall")
        assert (doubtful["outcome"], plain["outcome"], doubtful["subject"]["area"]) == (
            "undetermined",
            "pass",
            approx(6),
        )
        assert doubtful["actual"]["min"] == approx(FILMS + 0.125 + 1.25)

    def test_sarif_points_into_each_file(self, tmp_path):
        log = teplolint.render(teplolint.check(self.files(tmp_path), merge=True), "sarif")
        results = json.loads(log)["runs"][0]["results"]
        places = [place for own in results for place in own["locations"] + own["relatedLocations"]]
        assert {place["physicalLocation"]["artifactLocation"]["uri"][-3:] for place in places} == {"IFC", "ifc"}

    def test_files_in_different_coordinates_are_refused(self, tmp_path):
        with pytest.raises(teplolint.InputError, match="shared coordinates"):
            teplolint.check(self.files(tmp_path, (500, 0, 0)), merge=True)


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
        found = envelope_of(tmp_path / "model.ifc")
        expected = {
            ("wall", "outdoors"): 58.2,
            ("window", "outdoors"): 1.8,
            ("roof", "outdoors"): 24,
            ("floor", "ground"): 24,
        }
        assert (areas(found), found["defects"]) == (approx(expected), [])
        assert (found["zones"][0]["area"], found["zones"][0]["volume"]) == approx((24, 72), rel=0.01)
        assert exact(finding(report, "resistance", "wall")["actual"]) == approx(FILMS + 5.3125)

    def test_what_they_do_not_mention_is_found_in_the_elements(self, writer, tmp_path):
        self.model(writer)
        writer.wall(Buildup("Облицовка", (BRICK,)), (6.45, 0), (6.45, 4), 1, 3)
        for relation in writer.file.by_type("IfcRelSpaceBoundary"):
            if relation.RelatedBuildingElement.is_a("IfcWindow"):
                relation.ConnectionGeometry = None
        report = checked(writer, tmp_path)
        found = {own["subject"]["construction"]: own["subject"]["area"] for own in findings(report, "resistance")}
        assert (found["Окно"], found["Стена + Облицовка"]) == approx((1.8, 8))

    def test_a_missing_one_leaves_the_room_open(self, writer, tmp_path):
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
        outcomes = {own["subject"]["construction"]: own["outcome"] for own in findings(report, "resistance")}
        assert outcomes == {"Холодная": "fail", "Окно": "pass", "Кровля": "pass", "Плита": "not_applicable"}
        assert {own["outcome"] for own in report["findings"] if own["subject"]["kind"] == "building"} <= {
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
            own["subject"]["construction"] for own in findings(checked(writer, tmp_path), "resistance")
        }

"""Several buildings in one file, and one building in several files."""

import json

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    MOSCOW,
    PARTITION,
    WOOL,
    box,
    checked,
    exact,
    finding,
    findings,
    gbxml_box,
    ring_of_walls,
    run,
    saved,
    shell,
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
            (report["building"], report["verdict"], exact(report["indicators"]["heated_volume"]))
            for report in (first, second)
        ] == [
            ("Дом", "undetermined", approx(72)),
            ("Корпус 2", "fail", approx(60)),
        ]
        assert finding(second, "resistance", "floor")["outcome"] == "not_applicable"
        assert not {reported["fingerprint"] for reported in first["findings"]} & {
            reported["fingerprint"] for reported in second["findings"]
        }

    def test_a_party_wall_is_no_ones_envelope(self, writer, tmp_path):
        writer.room("Комната", rectangle(0, 0, 3, 4), 0, 3)
        writer.wall(PARTITION, (3, 0), (3, 4), 0, 3)
        shell(writer)
        self.begin_another(writer)
        writer.room("Комната", rectangle(3.12, 0, 6, 4), 0, 3)
        walls = [
            finding(report, "resistance", "wall")["subject"]["area"]
            for report in reports(saved(writer, tmp_path, MOSCOW))
        ]
        assert walls == approx([(3 + 3 + 4) * 3, (2.88 + 2.88 + 4) * 3])

    def test_a_building_without_rooms_prevents_a_pass(self, writer, tmp_path):
        box(writer)
        self.begin_another(writer)
        shell(writer, rectangle(30, 0, 35, 4), wall=COLD)
        unchecked = finding(checked(writer, tmp_path), "model-no-envelope")
        assert (unchecked["subject"]["name"], unchecked["decisive"]) == ("Корпус 2", True)

    def test_each_building_of_a_gbxml_file_is_checked(self, tmp_path):
        path = saved(gbxml_box(above="Мансарда"), tmp_path, MOSCOW)
        tree = etree.parse(path)
        space = tree.findall(".//{*}Space")[1]
        other = etree.Element(space.getparent().tag, id="second")
        space.getparent().addnext(other)
        other.append(space)
        tree.write(path, encoding="utf-8")
        assert [exact(report["indicators"]["heated_area"]) for report in reports(path)] == [24, 24]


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
        places = [place for result in results for place in result["locations"] + result["relatedLocations"]]
        assert {place["physicalLocation"]["artifactLocation"]["uri"][-3:] for place in places} == {"IFC", "ifc"}

    def test_files_in_different_coordinates_are_refused(self, tmp_path):
        with pytest.raises(teplolint.InputError, match="shared coordinates"):
            teplolint.check(self.files(tmp_path, (500, 0, 0)), merge=True)

import copy
import gzip
import re

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.gbxml_writer import add
from helpers import (
    MOSCOW,
    SLAB,
    WALL,
    WINDOW,
    areas,
    checked,
    ends,
    envelope_of,
    exact,
    finding,
    findings,
    gbxml_box,
    layers_of,
    run,
    saved,
)
from pytest import approx

import teplolint

BOX = {("wall", "outdoors"): 58.2, ("window", "outdoors"): 1.8, ("roof", "outdoors"): 24, ("floor", "ground"): 24}
FILMS = 1 / 8.7 + 1 / 23
PLAIN = "constructions: {Стена: {homogeneity: 1}}\n"
PANEL = [(0, 0, 0), (2, 0, 0), (2, 0, 3), (0, 0, 3)]
METRES = {
    "Kilometers": 1000,
    "Meters": 1,
    "Centimeters": 0.01,
    "Millimeters": 0.001,
    "Miles": 1609.344,
    "Yards": 0.9144,
    "Feet": 0.3048,
    "Inches": 0.0254,
}


@pytest.fixture
def writer():
    return gbxml_box(opening=WINDOW)


def every(writer, tag):
    return list(writer.root.iter(f"{{*}}{tag}"))


def surface(writer, kind):
    return next(element for element in every(writer, "Surface") if element.get("surfaceType") == kind)


def convert(elements, factor, unit=None):
    for element in elements:
        element.text = repr(float(element.text) / factor)
        if unit:
            element.set("unit", unit)


def wall_resistance(writer, tmp_path):
    return finding(checked(writer, tmp_path, PLAIN), "resistance", "wall")["actual"]


class TestUnits:
    @pytest.mark.parametrize(("unit", "metres"), METRES.items())
    def test_lengths_areas_and_volumes(self, writer, tmp_path, unit, metres):
        writer.root.attrib.update({"lengthUnit": unit, "areaUnit": f"Square{unit}", "volumeUnit": f"Cubic{unit}"})
        for tag, power in (("Coordinate", 1), ("Thickness", 1), ("Area", 2), ("Volume", 3)):
            convert(every(writer, tag), metres**power)
        for thickness in every(writer, "Thickness"):
            del thickness.attrib["unit"]
        envelope = envelope_of(saved(writer, tmp_path))
        assert (areas(envelope), envelope["zones"][0]["area"], envelope["zones"][0]["volume"]) == (
            approx(BOX),
            approx(24),
            approx(72),
        )
        assert exact(wall_resistance(writer, tmp_path)) == approx(FILMS + 5.3125)

    @pytest.mark.parametrize(("unit", "factor"), [("WPerCmC", 100), ("BtuPerHourFtF", 1.7307347)])
    def test_one_material_may_mix_systems(self, writer, tmp_path, unit, factor):
        convert(every(writer, "Conductivity"), factor, unit), convert(every(writer, "Thickness"), 0.0254, "Inches")
        assert exact(wall_resistance(writer, tmp_path)) == approx(FILMS + 5.3125, rel=1e-5)

    def test_imperial_u_values(self, writer, tmp_path):
        convert(every(writer, "U-value"), 5.678263, "BtuPerHourSquareFtF")
        assert exact(finding(checked(writer, tmp_path), "resistance", "window")["actual"]) == approx(0.8)

    def test_a_material_with_an_r_value_only(self, writer, tmp_path):
        wool = every(writer, "Material")[0]
        wool[1:] = []
        add(wool, "R-value", 20, unit="HrSquareFtFPerBTU")
        assert exact(wall_resistance(writer, tmp_path)) == approx(FILMS + 0.3125 + 3.522204)

    def test_a_polygon_with_a_unit_of_its_own(self, writer, tmp_path):
        geometry = surface(writer, "Roof").find("{*}PlanarGeometry")
        geometry.set("unit", "Feet"), convert(geometry.iter("{*}Coordinate"), 0.3048)
        assert areas(envelope_of(saved(writer, tmp_path))) == approx(BOX)

    def test_an_unknown_unit_makes_the_value_unknown(self, writer, tmp_path):
        every(writer, "Conductivity")[0].set("unit", "UnitID")
        report = checked(writer, tmp_path, PLAIN)
        assert finding(report, "resistance", "wall")["outcome"] == "undetermined"
        assert "UnitID" in finding(report, "model-unusable-value")["message"]

    def test_cubic_feet_under_a_metric_label(self, writer, tmp_path):
        convert(every(writer, "Volume"), 0.3048**3)
        assert envelope_of(saved(writer, tmp_path))["zones"][0]["volume"] == approx(72)


@pytest.mark.parametrize(
    "resave",
    [
        lambda source: source.encode("utf-8-sig"),
        lambda source: source.replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda source: source.replace("UTF-8", "UTF-16").encode("utf-16-be"),
        lambda source: source.replace("UTF-8", "UTF-16").encode(),
        lambda source: source.replace("UTF-8", "windows-1251").encode("cp1251"),
        lambda source: source.replace("UTF-8", "koi8-r").encode("koi8-r"),
        lambda source: source.encode("cp1251"),
        lambda source: re.sub(r"(>-?\d+)\.", r"\1,", source).encode(),
        lambda source: re.sub(r"<(/?)(?=\w)", r"<\1ns0:", source).replace("xmlns=", "xmlns:ns0=").encode(),
        lambda source: re.sub(r' xmlns="[^"]*"', "", source).encode(),
        lambda source: source.replace("ExteriorWall", "EXTERIORWALL").replace("Meters", "meters").encode(),
        lambda source: gzip.compress(source.encode()),
    ],
    ids=range(12),
)
def test_a_file_as_people_save_it_reads_as_a_clean_one(writer, tmp_path, resave):
    path = saved(writer, tmp_path)
    clean = envelope_of(path)
    path.write_bytes(resave(path.read_text("utf-8")))
    assert envelope_of(path) == clean


class TestLayers:
    def test_one_layer_of_many_materials_reads_as_many_layers_of_one(self, writer, tmp_path):
        first, second = every(writer, "Layer")[:2]
        first.extend(second)
        every(writer, "Construction")[0].remove(every(writer, "LayerId")[1])
        assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {(("Кирпич", 0.25), ("Вата", 0.2))}

    def test_materials_side_by_side_are_not_added_up(self, tmp_path):
        writer = gbxml_box(wall=Buildup("Стена", (Layer("Стойка", 0.2, 0.2), Layer("Вата", 0.2, 0.04))))
        first, second = every(writer, "Layer")[:2]
        first.extend(second), first[0].set("percentOfLayer", "85"), first[1].set("percentOfLayer", "15")
        every(writer, "Construction")[0].remove(every(writer, "LayerId")[1])
        least, most = ends(wall_resistance(writer, tmp_path))
        assert FILMS + 1 - 1e-6 <= least <= FILMS + 0.2 / (0.85 * 0.04 + 0.15 * 0.2) + 1e-6 and most <= FILMS + 5 + 1e-6

    def test_the_heated_side_may_be_the_second_space(self, tmp_path):
        writer = gbxml_box(above="Чердак")
        first, second = surface(writer, "Ceiling").findall("{*}AdjacentSpaceId")
        first.addprevious(second)
        (ceiling,) = [b for b in envelope_of(saved(writer, tmp_path))["boundaries"] if b["construction"] == "Кровля"]
        assert (ceiling["kind"], [layer["material"] for layer in ceiling["layers"]]) == ("roof", ["Вата", "Бетон"])

    def test_a_dangling_material_leaves_the_wall_without_an_upper_bound(self, writer, tmp_path):
        every(writer, "MaterialId")[0].set("materialIdRef", "lost")
        assert ends(wall_resistance(writer, tmp_path)) == (approx(FILMS + 0.3125), None)

    def test_a_library_stand_in_decides_nothing(self, writer, tmp_path):
        (
            every(writer, "Construction")[0].set("constructionIsSchematic", "true"),
            every(writer, "WindowType")[0].set("windowTypeIsSchematic", "true"),
        )
        report = checked(writer, tmp_path)
        assert [finding(report, "resistance", kind)["outcome"] for kind in ("wall", "window")] == ["undetermined"] * 2

    def test_ids_are_looked_up_by_element_type(self, writer, tmp_path):
        add(writer.root, "Results", id=every(writer, "Material")[0].get("id"))
        assert exact(wall_resistance(writer, tmp_path)) == approx(FILMS + 5.3125)


class TestSurfaces:
    def room(self, writer):
        return every(writer, "Space")[0].get("id")

    def test_the_type_outranks_a_flipped_normal(self, writer, tmp_path):
        for loop in every(writer, "PolyLoop"):
            loop[:] = loop[::-1]
        assert areas(envelope_of(saved(writer, tmp_path))) == approx(BOX)

    def test_shades_and_partitions_within_one_space_are_not_envelope(self, writer, tmp_path):
        (
            writer.surface("Shade", None, [self.room(writer)], PANEL),
            writer.surface("InteriorWall", SLAB, [self.room(writer)] * 2, PANEL),
        )
        envelope = envelope_of(saved(writer, tmp_path))
        assert (areas(envelope), envelope["defects"]) == (approx(BOX), [])

    @pytest.mark.parametrize("kind", ["SlabOnGrade", "InteriorFloor"])
    def test_the_lowest_floor_may_name_its_space_twice(self, writer, tmp_path, kind):
        slab = surface(writer, "SlabOnGrade")
        slab.set("surfaceType", kind), slab.insert(0, copy.copy(slab[0]))
        assert areas(envelope_of(saved(writer, tmp_path))) == approx(BOX)

    @pytest.mark.parametrize(
        ("kind", "spaces", "cause"),
        [
            ("Shad", [None], "unknown surface type"),
            ("ExteriorWall", [], "no space"),
            ("ExteriorWall", ["lost"], "does not have"),
            ("InteriorWall", [None], "other side"),
        ],
    )
    def test_a_surface_that_cannot_be_used_is_a_finding_with_its_area(self, writer, tmp_path, kind, spaces, cause):
        writer.surface(kind, WALL, [space or self.room(writer) for space in spaces], PANEL)
        report = checked(writer, tmp_path)
        unusable = finding(report, "model-unusable-surface")
        assert (report["verdict"], exact(unusable["actual"]), cause in unusable["message"]) == ("undetermined", 6, True)

    def test_an_unreadable_outline_is_reported_with_its_stated_size(self, writer, tmp_path):
        roof = surface(writer, "Roof")
        next(roof.iter("{*}Coordinate")).text = "NaN"
        rectangle = add(roof, "RectangularGeometry")
        add(rectangle, "Width", 6), add(rectangle, "Height", 4)
        assert exact(finding(checked(writer, tmp_path), "model-unusable-surface")["actual"]) == 24

    def test_a_rectangle_serves_where_there_is_no_polygon(self, writer, tmp_path):
        for owner, sizes in ((surface(writer, "ExteriorWall"), (6, 3)), (every(writer, "Opening")[0], (1.5, 1.2))):
            owner.remove(owner.find("{*}PlanarGeometry"))
            rectangle = add(owner, "RectangularGeometry")
            for tag, value in zip(("Width", "Height", "Tilt", "Azimuth"), (*sizes, 90, 180), strict=True):
                add(rectangle, tag, value)
        envelope = envelope_of(saved(writer, tmp_path))
        assert (areas(envelope), envelope["boundaries"][0]["normal"]) == (approx(BOX), approx([0, -1, 0]))

    def test_an_opening_may_fill_a_host_that_has_no_construction(self, tmp_path):
        writer = gbxml_box(opening=Filling("Витраж", 6, 3, transmittance=1.25))
        del surface(writer, "ExteriorWall").attrib["constructionIdRef"]
        assert [f["subject"]["area"] for f in findings(checked(writer, tmp_path), "resistance", "wall")] == [approx(42)]

    def test_an_air_opening_is_a_hole(self, writer, tmp_path):
        every(writer, "Opening")[0].set("openingType", "Air")
        assert exact(finding(checked(writer, tmp_path), "model-open-boundary")["actual"]) == approx(1.8)

    def test_a_room_without_a_roof_cannot_pass(self, writer, tmp_path):
        surface(writer, "Roof").getparent().remove(surface(writer, "Roof"))
        report = checked(writer, tmp_path)
        assert (report["verdict"], "no ceiling" in finding(report, "model-open-boundary")["message"]) == (
            "undetermined",
            True,
        )

    @pytest.mark.parametrize(
        ("condition", "heated"),
        [("Unconditioned", False), ("HeatedAndCooled", True), ("Cooled", True), ("Vented", True)],
    )
    def test_the_condition_type_says_whether_a_space_is_heated(self, writer, tmp_path, condition, heated):
        every(writer, "Space")[0].set("conditionType", condition)
        assert envelope_of(saved(writer, tmp_path))["zones"][0]["heated"] is heated

    def test_lines_beyond_65535_are_exact(self, writer, tmp_path):
        path = saved(writer, tmp_path)
        source = path.read_text("utf-8").replace("<Surface ", "\n" * 70000 + "<Surface ", 1)
        path.write_text(source, encoding="utf-8")
        first = teplolint.read_envelope(path).boundaries[0].elements[0]
        assert f'id="{first.id}"' in source.splitlines()[first.line - 1]


def test_entities_are_never_expanded(writer, tmp_path):
    (tmp_path / "secret.txt").write_text("very secret")
    path = saved(writer, tmp_path, MOSCOW)
    declaration = f'?><!DOCTYPE gbXML [<!ENTITY leak SYSTEM "{(tmp_path / "secret.txt").as_uri()}">]>'
    path.write_text(
        path.read_text("utf-8").replace("?>", declaration, 1).replace("Комната", "&leak;"), encoding="utf-8"
    )
    result = run("check", path)
    assert (result.exit_code, "entities" in result.stderr, "very secret" in result.output) == (2, True, False)


def test_a_file_cut_short_is_refused_with_its_line(writer, tmp_path):
    path = saved(writer, tmp_path, MOSCOW)
    path.write_bytes(b"\n".join(path.read_bytes().split(b"\n")[:40]))
    assert re.search(r"model\.xml:40: the XML is damaged", run("check", path).stderr)

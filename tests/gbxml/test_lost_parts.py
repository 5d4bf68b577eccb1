"""No part of the envelope vanishes, and no impossible figure carries a verdict."""

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.gbxml_writer import add
from helpers import BRICK, WALL, WINDOW, WOOL, checked, ends, exact, finding, findings, gbxml_box, needed_keys
from pytest import approx

PLAIN = "constructions: {'*': {homogeneity: 1}}"
FILMS = 1 / 8.7 + 1 / 23


def first(writer, tag):
    return next(writer.root.iter(f"{{*}}{tag}"))


def test_a_wall_typed_as_shade_leaves_the_room_open(tmp_path):
    writer = gbxml_box()
    first(writer, "Surface").set("surfaceType", "Shade")
    report = checked(writer, tmp_path, PLAIN)
    assert report["verdict"] == "undetermined"
    assert finding(report, "model-open-boundary")["subject"]["area"] == approx(18, rel=0.2)


def test_an_outline_that_crosses_itself(tmp_path):
    writer = gbxml_box()
    writer.surface("ExteriorWall", WALL, ["space-1"], [(0, 0, 0), (6, 0, 0), (0, 0, 3), (6, 0, 3)])
    assert finding(checked(writer, tmp_path, PLAIN), "model-unusable-surface")["outcome"] == "undetermined"


def test_openings_larger_than_their_wall(tmp_path):
    report = checked(gbxml_box(opening=Filling("Окно", 5, 5, transmittance=1)), tmp_path, PLAIN)
    assert finding(report, "model-unusable-surface")["subject"]["area"] == approx(18)


def test_an_outer_wall_that_names_a_garage_first(tmp_path):
    writer = gbxml_box()
    garage = writer.space("Гараж", 18, 54, conditionType="Unconditioned")
    writer.surface(
        "ExteriorWall", Buildup("Голая", (BRICK,)), [garage, "space-1"], [(0, 0, 0), (1, 0, 0), (1, 0, 3), (0, 0, 3)]
    )
    assert "Голая" in {f["subject"]["construction"] for f in findings(checked(writer, tmp_path), "resistance")}


def test_each_buried_wall_has_its_own_depth(tmp_path):
    writer = gbxml_box()
    for name, y, top in (("Мелкая", 0, 1), ("Глубокая", 4, 3)):
        wall = Buildup(name, (Layer("Пенопласт", 0.01, 0.04),))
        writer.surface("UndergroundWall", wall, ["space-1"], [(0, y, 0), (6, y, 0), (6, y, top), (0, y, top)])
    walls = {f["subject"]["construction"]: f["actual"] for f in findings(checked(writer, tmp_path), "resistance")}
    assert (exact(walls["Мелкая"]), exact(walls["Глубокая"])) == approx((2.35, 3 / (2 / 2.35 + 1 / 4.55)))


@pytest.mark.parametrize(
    ("name", "density"), [("Воздушное пространство", None), ("Слой воздуха", None), ("Пустота", None), ("М-7", 1.2)]
)
def test_air_is_never_insulation(tmp_path, name, density):
    writer = gbxml_box(wall=Buildup("Стена", (BRICK, Layer(name, 0.12, 0.025), BRICK)))
    if density:
        add(list(writer.root.iter("{*}Material"))[1], "Density", density, unit="KgPerCubicM")
    assert finding(checked(writer, tmp_path, PLAIN), "resistance", "wall")["actual"]["max"] < 1


def test_insulation_named_after_a_cavity_is_no_cavity(tmp_path):
    writer = gbxml_box(wall=Buildup("Стена", (BRICK, Layer("Минвата под вентзазор", 0.2, 0.04))))
    assert exact(finding(checked(writer, tmp_path, PLAIN), "resistance", "wall")["actual"]) == approx(FILMS + 5.3125)


def test_insulation_of_no_thickness_is_unknown(tmp_path):
    writer = gbxml_box(wall=Buildup("Стена", (BRICK, Layer("Вата", 0, 0.04))))
    assert ends(finding(checked(writer, tmp_path, PLAIN), "resistance", "wall")["actual"]) == (
        approx(FILMS + 0.3125),
        None,
    )


def test_a_material_that_fills_only_a_part_of_its_layer(tmp_path):
    writer = gbxml_box()
    first(writer, "MaterialId").set("percentOfLayer", "40")
    assert finding(checked(writer, tmp_path, PLAIN), "resistance", "wall")["outcome"] == "undetermined"


def test_an_impossibly_warm_window(tmp_path):
    report = checked(gbxml_box(opening=Filling("Окно", 1, 1, transmittance=0.001)), tmp_path)
    assert finding(report, "resistance", "window")["outcome"] == "undetermined"
    assert "0.001" in finding(report, "model-implausible-value")["message"]


def test_a_stated_plaster_does_not_silence_a_contradicting_u_value(tmp_path):
    writer = gbxml_box(wall=Buildup("Стена", (Layer("Штукатурка", 0.02, 0.8), WOOL), 1.0))
    report = checked(writer, tmp_path, PLAIN + "\nmaterials: {Штукатурка: {conductivity: 0.8}}")
    assert finding(report, "resistance", "wall")["outcome"] == "undetermined"


def test_a_window_in_a_roof_is_a_rooflight(tmp_path):
    writer = gbxml_box(opening=WINDOW, opening_in="roof")
    first(writer, "Opening").set("openingType", "OperableWindow")
    assert exact(finding(checked(writer, tmp_path), "resistance", "skylight")["limit"]) == approx(0.374, abs=1e-3)


def test_a_glazed_door_may_be_a_balcony_door(tmp_path):
    writer = gbxml_box(opening=Filling("Раздвижная", 2, 2, transmittance=1.6))
    first(writer, "Opening").set("openingType", "SlidingDoor")
    door = finding(checked(writer, tmp_path), "resistance", "door")
    assert door["outcome"] == "undetermined"
    assert ("constructions", "Раздвижная", "kind") in needed_keys(door)

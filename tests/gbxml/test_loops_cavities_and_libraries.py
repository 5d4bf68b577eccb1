"""Polygons inside a RectangularGeometry, cavities with an R-value, and entries of Revit's library."""

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.gbxml_writer import add
from helpers import BRICK, WINDOW, WOOL, areas, checked, ends, envelope_of, exact, finding, findings, gbxml_box, saved
from pytest import approx

FILMS = 1 / 8.7 + 1 / 23
PLAIN = 'constructions: {"*": {homogeneity: 1}}\n'
LINING, AIR = Layer("Гипсокартон", 0.02, 0.2), Layer("Air space", 0.05)


def with_flat_loop(owner, corners, unit="Meters"):
    owner.remove(owner.find("{*}PlanarGeometry"))
    rectangle = add(owner, "RectangularGeometry", unit=unit)
    loop = add(rectangle, "PolyLoop")
    for corner in corners:
        point = add(loop, "CartesianPoint")
        for coordinate in corner:
            add(point, "Coordinate", coordinate)
    return rectangle


def named(writer, tag, name):
    return next(element for element in writer.root.iter(f"{{*}}{tag}") if element.findtext("{*}Name") == name)


def from_revit(writer):
    add(add(add(writer.root, "DocumentHistory"), "ProgramInfo"), "ProductName", "Autodesk Revit 2019")
    return writer


@pytest.mark.parametrize(
    ("corners", "unit"),
    [([(0, 0), (2, 0), (1.5, 1), (0.5, 1)], "Meters"), ([(0, 0, 0), (100, 150, 0), (200, 0, 0)], "Centimeters")],
)
def test_an_opening_has_the_area_of_its_loop(tmp_path, corners, unit):
    writer = gbxml_box(opening=WINDOW)
    with_flat_loop(writer.root.find(".//{*}Opening"), corners, unit)
    totals = areas(envelope_of(saved(writer, tmp_path)))
    assert (totals["window", "outdoors"], totals["wall", "outdoors"]) == approx((1.5, 58.5))


def test_a_gable_has_the_area_of_its_loop(tmp_path):
    writer = gbxml_box()
    rectangle = with_flat_loop(writer.root.find(".//{*}Surface"), [(0, 0), (6, 0), (6, 3), (3, 4), (0, 3)])
    for tag, value in (("Tilt", 90), ("Azimuth", 180), ("Width", 6), ("Height", 4)):
        add(rectangle, tag, value)
    assert areas(envelope_of(saved(writer, tmp_path)))["wall", "outdoors"] == approx(63)


def test_an_unreadable_loop_is_reported(tmp_path):
    writer = gbxml_box(opening=WINDOW)
    with_flat_loop(writer.root.find(".//{*}Opening"), [(0, 0), (2, "?"), (1, 1)])
    assert findings(checked(writer, tmp_path), "model-unusable-surface")


def wall_with_air(folder, layers, r_value):
    writer = gbxml_box(wall=Buildup("Стена", layers))
    add(named(writer, "Material", AIR.material), "R-value", r_value, unit="SquareMeterKPerW")
    return finding(checked(writer, folder, PLAIN), "resistance", "wall")["actual"]


@pytest.mark.parametrize(
    "layers", [(LINING, AIR, BRICK, WOOL), (LINING, BRICK, AIR, WOOL), (Layer("Air space", 0), LINING, BRICK, WOOL)]
)
def test_a_cavity_on_the_room_side_counts_with_its_r_value(tmp_path, layers):
    assert exact(wall_with_air(tmp_path, layers, 0.11)) == approx(FILMS + 0.1 + 0.11 + 5.3125)


def test_a_cavity_behind_the_cladding_may_still_be_ventilated(tmp_path):
    least, _ = ends(wall_with_air(tmp_path, (BRICK, WOOL, AIR, LINING), 0.11))
    assert least == approx(1 / 8.7 + 5.3125 + 1 / 12, abs=0.01)


@pytest.mark.parametrize(("u_value", "outcome"), [(1.5331, "undetermined"), (1.25, "pass")])
def test_a_window_from_revit_decides_only_if_a_person_typed_its_u_value(tmp_path, u_value, outcome):
    writer = from_revit(gbxml_box(opening=Filling("Окно", 1.5, 1.2, transmittance=u_value)))
    assert finding(checked(writer, tmp_path), "resistance", "window")["outcome"] == outcome


@pytest.mark.parametrize(("name", "outcome"), [("8 in block", "undetermined"), ("Basic Wall: Block", "fail")])
def test_a_library_construction_is_told_without_the_schematic_flag(tmp_path, name, outcome):
    writer = from_revit(gbxml_box(wall=Buildup(name, (BRICK,))))
    add(named(writer, "Construction", name), "Description", "8 in (200 mm) block")
    assert finding(checked(writer, tmp_path, PLAIN), "resistance", "wall")["outcome"] == outcome


@pytest.mark.parametrize("owner", ["WindowType", "Opening"])
def test_two_u_values_of_a_window_are_both_covered(tmp_path, owner):
    writer = gbxml_box(opening=WINDOW)
    add(writer.root.find(f".//{{*}}{owner}"), "U-value", 2.5, unit="WPerSquareMeterK")
    report = checked(writer, tmp_path)
    assert ends(finding(report, "resistance", "window")["actual"]) == approx((0.4, 0.8))
    assert findings(report, "model-conflicting-values")

"""Thicknesses from fractions, shape aspects, types and quantities, and layers that are wrongly flagged as air."""

import pytest
from generator.element_types import Buildup, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import BRICK, WALL, WOOL, box, checked, ends, envelope_of, exact, finding, findings, layers_of, saved
from pytest import approx

from teplolint.adapters.ifc.parsing.property_sets import PropertyReader
from teplolint.adapters.ifc.parsing.step_file import StepFile

FILMS = 1 / 8.7 + 1 / 23
PLAIN = 'constructions: {"*": {homogeneity: 1}}\n'
BRICK_AND_WOOL = FILMS + 0.25 / 0.8 + 0.2 / 0.04
EITHER_MATERIAL = (FILMS + 0.45 / 0.8, FILMS + 0.45 / 0.04)


def walls_of_constituents(writer, *layers, fractions=(None, None)):
    members = [
        writer.file.createIfcMaterialConstituent(
            layer.material, None, writer.material(layer.material, layer.conductivity), fraction
        )
        for layer, fraction in zip(layers, fractions, strict=True)
    ]
    definition = writer.file.createIfcMaterialConstituentSet("Стена", None, members)
    walls = [wall.entity for wall in box(writer)]
    for wall in walls:
        wall.HasAssociations[0].RelatingMaterial = definition
    return walls


def add_aspect(writer, wall, name, near, far, *, tessellated=False, height=3):
    """Name the part of a wall, in millimetres, from `near` to `far` behind its inner face."""
    file, (body,) = writer.file, wall.Representation.Representations
    length = max(point.Coordinates[0] for point in body.Items[0].SweptArea.OuterCurve.Points)
    plan = [(float(x), float(y)) for x, y in rectangle(0, -far, length, -near)]
    if tessellated:
        corners = file.createIfcCartesianPointList3D([(*point, z) for z in (0.0, height * 1000.0) for point in plan])
        faces = [(4, 3, 2, 1), (5, 6, 7, 8), (1, 2, 6, 5), (2, 3, 7, 6), (3, 4, 8, 7), (4, 1, 5, 8)]
        solid = file.createIfcPolygonalFaceSet(corners, True, [file.createIfcIndexedPolygonalFace(f) for f in faces])
    else:
        outline = file.createIfcPolyline([file.createIfcCartesianPoint(point) for point in (*plan, plan[0])])
        profile = file.createIfcArbitraryClosedProfileDef("AREA", None, outline)
        solid = file.createIfcExtrudedAreaSolid(profile, None, body.Items[0].ExtrudedDirection, height * 1000)
    shape = file.createIfcShapeRepresentation(body.ContextOfItems, "Body", "SweptSolid", [solid])
    file.createIfcShapeAspect([shape], name, None, True, wall.Representation)


def wall_resistance(writer, folder):
    return finding(checked(writer, folder, PLAIN), "resistance", "wall")["actual"]


@pytest.mark.parametrize(("unit", "turn"), [("mm", 0), ("ft", 33)])
def test_fractions_share_the_thickness_of_the_body(tmp_path, unit, turn):
    writer = IfcWriter("Дом", unit=unit, turn=turn)
    walls_of_constituents(writer, WOOL, BRICK, fractions=(4 / 9, 5 / 9))
    assert exact(wall_resistance(writer, tmp_path)) == approx(BRICK_AND_WOOL)


@pytest.mark.parametrize(
    ("second", "fractions"), [(BRICK, (0.4, 0.4)), (BRICK, (0.4, None)), (Layer("Стойки", 0, 0.8), (0.9, 0.1))]
)
def test_fractions_that_are_not_of_layers_give_no_thickness(tmp_path, second, fractions):
    writer = IfcWriter("Дом")
    walls_of_constituents(writer, WOOL, second, fractions=fractions)
    assert ends(wall_resistance(writer, tmp_path)) == approx(EITHER_MATERIAL)


@pytest.mark.parametrize("tessellated", [False, True])
@pytest.mark.parametrize("order", [1, -1])
def test_shape_aspects_give_the_thicknesses_and_the_order(tmp_path, tessellated, order):
    writer = IfcWriter("Дом", turn=70)
    for wall in walls_of_constituents(writer, *(WOOL, BRICK)[::order]):
        add_aspect(writer, wall, "Вата", 250, 450, tessellated=tessellated)
        add_aspect(writer, wall, "Кирпич", 0, 250, tessellated=tessellated)
    assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {(("Кирпич", 0.25), ("Вата", 0.2))}


def test_a_solid_over_a_part_of_the_wall_is_no_layer(tmp_path):
    writer = IfcWriter("Дом")
    for wall in walls_of_constituents(writer, WOOL, BRICK):
        add_aspect(writer, wall, "Вата", 250, 450, height=1)
        add_aspect(writer, wall, "Кирпич", 0, 250)
    assert ends(wall_resistance(writer, tmp_path)) == approx(EITHER_MATERIAL)


@pytest.mark.parametrize(
    ("listed", "expected"), [((WOOL, BRICK), (BRICK_AND_WOOL, BRICK_AND_WOOL)), ((BRICK,), EITHER_MATERIAL)]
)
def test_the_layers_of_the_type_stand_behind_a_list_of_their_materials(tmp_path, listed, expected):
    writer = IfcWriter("Дом")
    walls = [wall.entity for wall in box(writer)]
    wall_type = writer.rooted("IfcWallType", "Стена")
    writer.associate(wall_type, walls[0].HasAssociations[0].RelatingMaterial.ForLayerSet)
    writer.rooted("IfcRelDefinesByType", RelatedObjects=walls, RelatingType=wall_type)
    materials = writer.file.createIfcMaterialList([writer.material(layer.material, None) for layer in listed])
    for wall in walls:
        wall.HasAssociations[0].RelatingMaterial = materials
    assert ends(wall_resistance(writer, tmp_path)) == approx(expected)


@pytest.mark.parametrize(
    ("wall", "flagged"), [(WALL, (0, 1)), (WALL, (0,)), (Buildup("Стена", (Layer("М1", 0.425, 0.08),)), (0,))]
)
def test_a_ventilation_flag_turns_no_solid_into_air(tmp_path, wall, flagged):
    writer = IfcWriter("Дом")
    layers = box(writer, wall=wall)[0].entity.HasAssociations[0].RelatingMaterial.ForLayerSet.MaterialLayers
    for index in flagged:
        layers[index].IsVentilated = True
    report = checked(writer, tmp_path, PLAIN)
    assert exact(finding(report, "resistance", "wall")["actual"]) == approx(BRICK_AND_WOOL)
    assert any("IsVentilated" in fault["message"] for fault in findings(report, "model-implausible-value"))


@pytest.mark.parametrize(
    ("kind", "quantities", "thickness"),
    [
        ("IfcWall", [("Length", "Width", 380)], 0.38),
        ("IfcSlab", [("Length", "Width", 1200), ("Length", "Depth", 220)], 0.22),
        ("IfcWall", [("Volume", "NetVolume", 3e9), ("Area", "NetSideArea", 1e7)], 0.3),
        ("IfcSlab", [("Length", "Width", 6000)], None),
        ("IfcWall", [("Length", "Width", 0), ("Volume", "NetVolume", 3), ("Area", "NetSideArea", 0)], None),
    ],
)
def test_the_thickness_that_quantities_declare(tmp_path, kind, quantities, thickness):
    writer = IfcWriter("Дом")
    members = [writer.file.create_entity(f"IfcQuantity{of}", name, None, None, size) for of, name, size in quantities]
    definition = writer.rooted("IfcElementQuantity", "BaseQuantities", Quantities=members)
    element = writer.rooted(kind)
    writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=definition)
    path = saved(writer, tmp_path)
    file = StepFile(path, path.read_bytes())
    assert PropertyReader(file).declared_thickness(file.all_of(kind)[0]) == thickness

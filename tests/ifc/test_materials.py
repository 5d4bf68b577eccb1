"""Layers and thermal values, as each exporter writes them."""

import pytest
from generator.element_types import Buildup, Filling, Layer
from generator.ifc_writer import IfcWriter, rectangle
from helpers import (
    BRICK,
    CONCRETE,
    ROOF,
    SLAB,
    WALL,
    WINDOW,
    WOOL,
    box,
    checked,
    ends,
    envelope_of,
    exact,
    finding,
    findings,
    layers_of,
    needed_keys,
    saved,
)
from pytest import approx

FILMS = 1 / 8.7 + 1 / 23
PLAIN = 'constructions: {"*": {homogeneity: 1}}\n'
OUTWARD = {(("Кирпич", 0.25), ("Вата", 0.2))}
REVIT = "Autodesk Revit 2021 (RUS)"


def with_walls_made_of(writer, definition):
    """The 450 mm walls of a box, with their materials replaced."""
    walls = [wall.entity for wall in box(writer)]
    for wall in walls:
        wall.HasAssociations[0].RelatingMaterial = definition
    return walls


def constituents(writer, *named):
    members = [
        writer.file.createIfcMaterialConstituent(name, None, writer.material(layer.material, layer.conductivity))
        for name, layer in named
    ]
    return writer.file.createIfcMaterialConstituentSet("Стена", None, members)


def layer_set(writer, *layers):
    members = [
        writer.file.createIfcMaterialLayer(writer.material(layer.material, layer.conductivity), layer.thickness * 1000)
        for layer in layers
    ]
    return writer.file.createIfcMaterialLayerSet(members, "Стена")


def wall_resistance(writer, tmp_path, project=PLAIN):
    return finding(checked(writer, tmp_path, project), "resistance", "wall")


def test_layers_run_from_the_room_whichever_way_the_usage_does(tmp_path):
    writer = IfcWriter("Дом")
    with_walls_made_of(
        writer, writer.file.createIfcMaterialLayerSetUsage(layer_set(writer, WOOL, BRICK), "AXIS2", "POSITIVE", -450.0)
    )
    envelope = envelope_of(saved(writer, tmp_path))
    assert (layers_of(envelope, "wall"), layers_of(envelope, "roof")) == (OUTWARD, {(("Бетон", 0.2), ("Вата", 0.3))})


def test_revit_lists_a_slab_from_the_top_whatever_its_usage_says(tmp_path):
    writer = IfcWriter("Дом", application=REVIT)
    box(writer, roof=Buildup("Кровля", ROOF.layers[::-1]))
    assert layers_of(envelope_of(saved(writer, tmp_path)), "roof") == {(("Бетон", 0.2), ("Вата", 0.3))}


def test_a_bare_layer_set_is_read_from_the_outside_in(tmp_path):
    writer = IfcWriter("Дом")
    with_walls_made_of(writer, layer_set(writer, WOOL, BRICK))
    assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == OUTWARD


@pytest.mark.parametrize("order", [1, -1])
def test_without_a_usage_the_cladding_is_the_thin_side_of_a_ventilated_cavity(tmp_path, order):
    writer = IfcWriter("Дом")
    layers = (BRICK, Layer("Вата", 0.14, 0.04), Layer("Вентзазор", 0.05), Layer("Сайдинг", 0.01))
    with_walls_made_of(writer, layer_set(writer, *layers[::order]))
    assert exact(wall_resistance(writer, tmp_path)["actual"]) == approx(1 / 8.7 + 0.3125 + 3.5 + 1 / 10.8)


def test_a_layer_that_the_file_marks_as_ventilated(tmp_path):
    writer = IfcWriter("Дом")
    layers = layer_set(writer, BRICK, Layer("Обрешётка", 0.05, 0.1), Layer("Вата", 0.15, 0.04))
    layers.MaterialLayers[1].IsVentilated = True
    with_walls_made_of(writer, writer.file.createIfcMaterialLayerSetUsage(layers, "AXIS2", "NEGATIVE", 0.0))
    assert exact(wall_resistance(writer, tmp_path)["actual"]) == approx(1 / 8.7 + 0.3125 + 1 / 10.8)


@pytest.mark.parametrize("point", [".", ","])
def test_renga_writes_the_thickness_into_the_name(tmp_path, point):
    writer = IfcWriter("Дом")
    paint = Layer("Краска", 0, 0.7)
    named = [
        (f"Слой 3 - Кирпич: 250{point}00 мм", BRICK),
        (f"Слой 1 - Краска: 0{point}00 мм", paint),
        (f"Слой 2 - Вата: 200{point}00 мм", WOOL),
    ]
    with_walls_made_of(writer, constituents(writer, *named))
    assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == {(("Кирпич", 0.25), ("Вата", 0.2), ("Краска", 0))}
    assert exact(wall_resistance(writer, tmp_path)["actual"]) == approx(FILMS + 5.3125)


def test_revit_keeps_the_widths_of_constituents_in_quantities(tmp_path):
    writer = IfcWriter("Дом")
    for wall in with_walls_made_of(writer, constituents(writer, ("Вата", WOOL), ("Кирпич", BRICK))):
        widths = [
            writer.file.createIfcPhysicalComplexQuantity(
                layer.material,
                None,
                [writer.file.createIfcQuantityLength("Width", None, None, layer.thickness * 1000)],
                "Layer",
            )
            for layer in (BRICK, WOOL)
        ]
        quantities = writer.rooted("IfcElementQuantity", "Qto_WallBaseQuantities", Quantities=widths)
        writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[wall], RelatingPropertyDefinition=quantities)
    assert layers_of(envelope_of(saved(writer, tmp_path)), "wall") == OUTWARD


def test_one_material_takes_its_thickness_from_the_body(tmp_path):
    writer = IfcWriter("Дом")
    with_walls_made_of(writer, writer.material("Газобетон", 0.15))
    assert exact(wall_resistance(writer, tmp_path)["actual"]) == approx(FILMS + 3)


def test_a_list_of_materials_may_be_any_of_them(tmp_path):
    writer = IfcWriter("Дом")
    with_walls_made_of(
        writer, writer.file.createIfcMaterialList([writer.material("Кирпич", 0.8), writer.material("Вата", 0.04)])
    )
    wall = wall_resistance(writer, tmp_path)
    assert ends(wall["actual"]) == approx((FILMS + 0.45 / 0.8, FILMS + 0.45 / 0.04))
    assert needed_keys(wall) == [("constructions", "Стена", "resistance")]


def test_layers_thicker_than_the_body_do_not_pass_a_wall(tmp_path):
    writer = IfcWriter("Дом")
    for wall in box(writer, wall=Buildup("Тонкая", (Layer("Кирпич", 0.06, 0.8),))):
        wall.entity.HasAssociations[0].RelatingMaterial = layer_set(writer, WOOL, BRICK)
    report = checked(writer, tmp_path, PLAIN)
    assert finding(report, "resistance", "wall")["outcome"] == "undetermined"
    assert "the body is 60 mm thick" in finding(report, "model-thickness-mismatch")["message"]


def test_a_conductivity_of_zero_is_unknown(tmp_path):
    writer = IfcWriter("Дом")
    box(writer, wall=Buildup("Стена", (Layer("Блок", 0.4, 0.0),), transmittance=0.0))
    assert needed_keys(wall_resistance(writer, tmp_path)) == [("materials", "Блок", "conductivity")]


def test_a_declared_unit_of_conductivity(tmp_path):
    writer = IfcWriter("Дом")
    box(writer, wall=Buildup("Стена", (Layer("Блок", 0.4, 0.0001),)), roof=SLAB)
    file = writer.file
    powers = (
        (file.createIfcSIUnit(None, "POWERUNIT", "KILO", "WATT"), 1),
        (file.createIfcSIUnit(None, "LENGTHUNIT", None, "METRE"), -1),
    )
    (assignment,) = file.by_type("IfcUnitAssignment")
    assignment.Units = [
        *assignment.Units,
        file.createIfcDerivedUnit(
            [file.createIfcDerivedUnitElement(*power) for power in powers], "THERMALCONDUCTANCEUNIT"
        ),
    ]
    assert exact(wall_resistance(writer, tmp_path)["actual"]) == approx(FILMS + 4)


class TestTransmittance:
    BLOCK = Layer("Блок", 0.4)

    @pytest.mark.parametrize(("application", "expected"), [("ArchiCAD", 4), (REVIT, 4 + FILMS)])
    def test_only_revit_leaves_out_the_films(self, tmp_path, application, expected):
        writer = IfcWriter("Дом", application=application)
        box(writer, wall=Buildup("Стена", (self.BLOCK,), 0.25))
        assert exact(wall_resistance(writer, tmp_path)["actual"]) == approx(expected)

    def test_revit_may_have_left_out_a_layer_so_its_value_fails_nothing(self, tmp_path):
        writer = IfcWriter("Дом", application=REVIT)
        box(writer, wall=Buildup("Стена", (Layer("Несущий слой", 0.38), Layer("Второй слой", 0.15)), 2.0))
        wall = wall_resistance(writer, tmp_path)
        assert (wall["outcome"], wall["actual"]["min"]) == ("undetermined", approx(0.5 + FILMS))

    def test_revit_counts_a_cavity_as_still_air_so_its_value_passes_nothing(self, tmp_path):
        writer = IfcWriter("Дом", application=REVIT)
        box(
            writer,
            wall=Buildup("Стена", (Layer("Кирпич", 0.38), Layer("Воздух", 0.1), Layer("Облицовка", 0.12)), 1 / 4.6),
        )
        assert wall_resistance(writer, tmp_path)["outcome"] == "undetermined"

    @pytest.mark.parametrize(
        ("pset", "name", "value", "expected"),
        [
            ("Analytical Properties(Type)", "Heat Transfer Coefficient (U)", 0.25, (4 + FILMS, 4 + FILMS)),
            ("Analytical Properties", "Thermal Resistance (R)", 4.0, (4 + FILMS, 4 + FILMS)),
            ("Pset_OsmodThermalResistance", "ThermalResistance", 4.0, (4, 4 + FILMS)),
            ("Pset_WallCommon", "THERMALTRANSMITTANCE ", "0,25", (4, 4)),
        ],
    )
    def test_the_u_value_is_read_from_other_property_sets(self, tmp_path, pset, name, value, expected):
        writer = IfcWriter("Дом")
        for wall in box(writer, wall=Buildup("Стена", (self.BLOCK,))):
            writer.properties(
                wall.entity,
                pset,
                {
                    name: writer.file.createIfcLabel(value)
                    if isinstance(value, str)
                    else writer.file.createIfcReal(value)
                },
            )
        accepted = 'constructions: {"*": {homogeneity: 1, accept_library_values: true}}\n'
        wall = finding(checked(writer, tmp_path, accepted), "resistance", "wall")
        assert ends(wall["actual"]) == approx(expected)


def test_a_resistance_stated_for_one_element_of_a_stack_adds_to_the_rest(tmp_path):
    writer = IfcWriter("Дом")
    box(writer, wall=WALL, roof=Buildup("Несущая плита", (CONCRETE,)))
    writer.slab(Buildup("Пирог", (Layer("Неизвестно", 0.3),)), [(0, 0), (6, 0), (6, 4), (0, 4)], 3.2)
    roof = finding(checked(writer, tmp_path, "constructions: {Пирог: {resistance: 5}}"), "resistance", "roof")
    assert ends(roof["actual"]) == approx((5 - FILMS + 0.65 * (FILMS + 0.1), 5.1))


def test_roof_layers_listed_from_the_top_with_no_usage(tmp_path):
    writer = IfcWriter("Дом", application="Autodesk Revit")
    box(writer, roof=None)
    layers = [
        writer.file.createIfcMaterialLayer(writer.material(name, None), size)
        for name, size in (("Вата", 300), ("Бетон", 200))
    ]
    writer.associate(
        writer.solid("IfcRoof", "Кровля", rectangle(0, 0, 6, 4), (0, 0, 3), 0.5),
        writer.file.createIfcMaterialLayerSet(layers, "Кровля"),
    )
    assert layers_of(envelope_of(saved(writer, tmp_path)), "roof") == {(("Бетон", 0.2), ("Вата", 0.3))}


def test_a_window_has_its_own_u_value_or_none_and_never_its_walls(tmp_path):
    writer = IfcWriter("Дом", application="Autodesk Revit")
    walls = box(writer, wall=Buildup("Стена", (BRICK, WOOL), 0.188))
    writer.opening(walls[0], 1, 0, WINDOW), writer.opening(walls[1], 1, 0, Filling("Без U", 1, 1, 1))
    known, unknown = findings(checked(writer, tmp_path), "resistance", "window")[::-1]
    assert (exact(known["actual"]), unknown["outcome"]) == (approx(0.8), "undetermined")

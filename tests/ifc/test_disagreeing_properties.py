"""Properties that give one quantity several values, and values that come from Revit's library."""

import pytest
from generator.element_types import Filling
from generator.ifc_writer import IfcWriter
from helpers import MOSCOW, box, checked, ends, exact, finding, findings, report_on, saved
from pytest import approx

REVIT = "Autodesk Revit 2023 (RUS)"
FILMS = 1 / 8.7 + 1 / 23
U, REVIT_U = "ThermalTransmittance", "Heat Transfer Coefficient (U)"
COMMON, ANALYTIC = "Pset_WindowCommon", "Analytical Properties"
DECLARED = "Сопротивление теплопередаче"


def property_set(writer, name, values):
    members = [
        writer.file.createIfcPropertySingleValue(
            key, None, writer.file.create_entity("IfcLabel" if isinstance(value, str) else "IfcReal", value)
        )
        for key, value in values.items()
    ]
    return writer.rooted("IfcPropertySet", name, HasProperties=members)


def window_report(folder, sets, of_type=(), application="ArchiCAD"):
    writer = IfcWriter("Дом", application=application)
    window = writer.opening(box(writer)[0], 1, 0, Filling("Окно", 1.5, 1.2, 0.9))
    for name, values in sets:
        definition = property_set(writer, name, values)
        writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[window], RelatingPropertyDefinition=definition)
    if of_type:
        writer.file.by_type("IfcWindowType")[0].HasPropertySets = [property_set(writer, *pair) for pair in of_type]
    return checked(writer, folder)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    "sets",
    [
        [(COMMON, {U: 2.5}), ("Стекло", {U: 1.0})],
        [("А", {U: 1.0}), ("Б", {"UFactor": 2.5})],
        [("А", {U: 1.0}), ("Б", {"ThermalResistance": 0.4})],
        [("А", {DECLARED: 1.0}), ("Б", {DECLARED: 0.4})],
    ],
)
def test_two_values_are_both_covered_in_either_order(tmp_path, sets, order):
    report = window_report(tmp_path, sets[::order])
    assert ends(finding(report, "resistance", "window")["actual"]) == approx((0.4, 1))
    assert "2.5" in finding(report, "model-conflicting-values")["message"]


def test_an_element_and_its_type_are_both_covered(tmp_path):
    report = window_report(tmp_path, [(COMMON, {U: 1.0})], of_type=[(COMMON, {U: 2.5})])
    assert ends(finding(report, "resistance", "window")["actual"]) == approx((0.4, 1))


def test_one_value_rounded_in_two_ways_is_no_conflict(tmp_path):
    report = window_report(tmp_path, [(COMMON, {U: 1.25}), ("Окна", {"ThermalResistance": 0.801})])
    assert exact(finding(report, "resistance", "window")["actual"]) == approx(0.8)
    assert not findings(report, "model-conflicting-values")


@pytest.mark.parametrize(
    ("application", "sets"),
    [
        ("Converter", [(COMMON, {U: 3.6886})]),
        (REVIT, [(COMMON, {U: 1.5331})]),
        (REVIT, [(ANALYTIC, {"Thermal Resistance (R)": 0.65227})]),
        ("Converter", [(COMMON, {U: 1.4}), (ANALYTIC, {REVIT_U: 1.4, "Analytic Construction": "Triple glazing"})]),
    ],
)
def test_a_figure_from_the_library_decides_nothing(tmp_path, application, sets):
    report = window_report(tmp_path, sets, application=application)
    assert finding(report, "resistance", "window")["outcome"] == "undetermined"
    assert findings(report, "model-library-value")


@pytest.mark.parametrize(
    ("sets", "resistance"),
    [
        ([(COMMON, {U: 1.25})], 0.8),
        ([(COMMON, {U: 1 / 0.65})], 0.65),
        ([("Паспорт", {U: 1.237})], 1 / 1.237),
        ([(COMMON, {U: 3.6886}), ("Паспорт", {U: 1.25})], 0.8),
        ([(COMMON, {U: 5.905}), ("Паспорт", {DECLARED: 0.8})], 0.8),
        ([(COMMON, {U: 1.25}), (ANALYTIC, {REVIT_U: 5.905, "Analytic Construction": "Single glazing"})], 0.8),
        ([(ANALYTIC, {REVIT_U: 1.25, "Analytic Construction": "<None>"})], 0.8),
    ],
)
def test_a_figure_that_a_person_typed_into_revit_decides(tmp_path, sets, resistance):
    report = window_report(tmp_path, sets, application=REVIT)
    assert exact(finding(report, "resistance", "window")["actual"]) == approx(resistance)
    assert not findings(report, "model-conflicting-values")


def test_sets_inside_a_definition_set_are_read(tmp_path):
    writer = IfcWriter("Дом")
    window = writer.opening(box(writer)[0], 1, 0, Filling("Окно", 1.5, 1.2, 0.9))
    sets = [property_set(writer, "Прочее", {"Марка": "ОК"}), property_set(writer, COMMON, {U: 2.0})]
    writer.rooted("IfcRelDefinesByProperties", RelatedObjects=[window], RelatingPropertyDefinition=sets[0])
    path = saved(writer, tmp_path, MOSCOW)
    # IfcOpenShell cannot write this type.
    first, second = (f"#{definition.id()}" for definition in sets)
    together = f"),IFCPROPERTYSETDEFINITIONSET(({first},{second})));"
    path.write_text(path.read_text("ascii").replace(f"),{first});", together), "ascii")
    assert exact(finding(report_on(path), "resistance", "window")["actual"]) == approx(0.5)


def test_a_conductivity_on_a_layer_and_that_of_its_material_are_both_covered(tmp_path):
    writer = IfcWriter("Дом")
    wool = box(writer)[0].entity.HasAssociations[0].RelatingMaterial.ForLayerSet.MaterialLayers[1]
    members = property_set(writer, "", {"ThermalConductivity": 0.05}).HasProperties
    writer.file.createIfcMaterialProperties("Pset_MaterialThermal", None, members, wool)
    report = checked(writer, tmp_path, 'constructions: {"*": {homogeneity: 1}}')
    assert ends(finding(report, "resistance", "wall")["actual"]) == approx((FILMS + 4.3125, FILMS + 5.3125))
    assert "0.05" in finding(report, "model-conflicting-values")["message"]

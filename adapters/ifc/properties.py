"""Thermal values, from wherever exporters put them, in SI."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import ifcopenshell.util.element
import ifcopenshell.util.unit

from teplolint.adapters.ifc.step_file import Entity, StepFile, label
from teplolint.adapters.values import WARMEST_ELEMENT, WARMEST_GLAZING, finite_number, unusable_value
from teplolint.checker.construction import Material, Transmittance
from teplolint.checker.notes import Source
from teplolint.ruleset.names import fold

# Folded property names, the most trusted first.
_TRANSMITTANCE = (
    "thermaltransmittance",
    "heat transfer coefficient (u)",
    "wärmedurchgangskoeffizient (u)",
    "коэффициент теплопередачи (u)",
    "ufactor",
)
_RESISTANCE = ("thermal resistance (r)", "thermischer widerstand (r)", "thermalresistance")
_CONDUCTIVITY = ("thermalconductivity", "conductivity")
_DENSITY = ("massdensity", "density")
_WANTED = {*_TRANSMITTANCE, *_RESISTANCE, *_CONDUCTIVITY, *_DENSITY, "isexternal"}


@dataclass(frozen=True, slots=True)
class _Property:
    source: str
    value: object
    unit: Entity | None


class Properties:
    def __init__(self, file: StepFile) -> None:
        self._file = file
        self.length_scale = float(ifcopenshell.util.unit.calculate_unit_scale(file.model))
        assignments = [project.UnitsInContext for project in file.all_of("IfcProject") if project.UnitsInContext]
        self._units = {unit.UnitType: unit for a in assignments for unit in a.Units or () if hasattr(unit, "UnitType")}
        self._by_set: dict[int, dict[str, _Property]] = {}
        self._of_materials: dict[int, dict[str, _Property]] = defaultdict(dict)
        self._materials: dict[int, Material] = {}
        for entry in file.all_of("IfcMaterialProperties"):
            if entry.Material:
                self._of_materials[entry.Material.id()].update(_material_properties(entry))

    def material(self, entity: Entity) -> Material:
        if entity.id() not in self._materials:
            own, name = self._of_materials[entity.id()], label(entity.Name) or f"#{entity.id()}"
            owner = Source(f"#{entity.id()}", name)
            conductivity = self._first(own, _CONDUCTIVITY, "THERMALCONDUCTANCEUNIT", owner)
            density = self._first(own, _DENSITY, "MASSDENSITYUNIT", owner)
            self._materials[entity.id()] = Material(
                name,
                conductivity=conductivity[0] if conductivity else None,
                density=density[0] if density else None,
                source=conductivity[1] if conductivity else "",
            )
        return self._materials[entity.id()]

    def transmittance(self, element: Entity, *, glazed: bool, is_door: bool) -> Transmittance | None:
        declared = self._transmittance(element, glazed=glazed, is_door=is_door)
        if declared and 1 / declared.value > (WARMEST_GLAZING if glazed else WARMEST_ELEMENT):
            self._file.defects.append(unusable_value(self._file.source(element), declared.source, declared.value))
            return None
        return declared

    def _transmittance(self, element: Entity, *, glazed: bool, is_door: bool) -> Transmittance | None:
        """The schema means air to air. Revit writes the inverse of its layers' sum, and for doors either."""
        own, owner = self._of(element), self._file.source(element)
        revit_films = True if glazed else None if is_door else False
        if found := self._first(own, _TRANSMITTANCE, "THERMALTRANSMITTANCEUNIT", owner):
            from_revit = self._file.from_revit or found[1].lower().endswith("(u)")
            return Transmittance(found[0], found[1], revit_films if from_revit else True)
        if found := self._first(own, _RESISTANCE, "THERMALRESISTANCEUNIT", owner):
            return Transmittance(
                1 / found[0],
                f"1 / {found[1]}",
                revit_films if found[1].lower().endswith("(r)") else True if glazed else None,
            )
        return None

    def is_external(self, space: Entity) -> bool:
        found = self._of(space).get("isexternal")
        return found is not None and found.value is True

    def _of(self, element: Entity) -> dict[str, _Property]:
        """The element's own values outrank its type's."""
        element_type = ifcopenshell.util.element.get_type(element)
        definitions = list(element_type.HasPropertySets or ()) if element_type else []
        for relation in getattr(element, "IsDefinedBy", ()):
            if relation.is_a("IfcRelDefinesByProperties"):
                related = relation.RelatingPropertyDefinition
                definitions += related if isinstance(related, tuple) else [related]
        merged: dict[str, _Property] = {}
        for definition in filter(None, definitions):
            if definition.id() not in self._by_set:
                self._by_set[definition.id()] = dict(
                    _single_values(definition, getattr(definition, "HasProperties", None))
                )
            merged |= self._by_set[definition.id()]
        return merged

    def _first(
        self, found: dict[str, _Property], names: Sequence[str], unit_type: str, owner: Source
    ) -> tuple[float, str] | None:
        for candidate in (found[name] for name in names if name in found):
            value = finite_number(candidate.value)
            if value is None or value < 0:
                self._file.defects.append(unusable_value(owner, candidate.source, candidate.value))
            elif value:
                return value * _scale(candidate.unit or self._units.get(unit_type)), candidate.source
        return None


def _single_values(holder: Entity, members: Sequence[Entity] | None) -> Iterator[tuple[str, _Property]]:
    for member in members or ():
        name = fold(label(member[0]))
        if name in _WANTED and member.is_a("IfcPropertySingleValue") and member.NominalValue is not None:
            value = member.NominalValue.wrappedValue
            # Exporters write zero, or nothing, for a value that they do not have.
            if isinstance(value, bool) or (value != "" and finite_number(value) != 0):
                yield name, _Property(f"{label(getattr(holder, 'Name', ''))}.{label(member[0])}", value, member.Unit)


def _material_properties(entry: Entity) -> Iterator[tuple[str, _Property]]:
    yield from _single_values(entry, getattr(entry, "Properties", None) or getattr(entry, "ExtendedProperties", None))
    # IFC2X3 keeps them as attributes.
    for attribute in ("ThermalConductivity", "MassDensity"):
        if value := getattr(entry, attribute, None):
            yield attribute.lower(), _Property(f"{entry.is_a()}.{attribute}", value, None)


def _scale(unit: Entity | None) -> float:
    if unit is None:
        return 1.0
    if unit.is_a("IfcDerivedUnit"):
        scale = 1.0
        for element in unit.Elements:
            scale *= _scale(element.Unit) ** element.Exponent
        return scale
    if unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue) * _scale(factor.UnitComponent)
    if not unit.is_a("IfcSIUnit"):
        return 1.0
    prefix = float(ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix))
    power = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}.get(unit.Name, 1)
    return prefix**power / (1000 if unit.Name == "GRAM" else 1)

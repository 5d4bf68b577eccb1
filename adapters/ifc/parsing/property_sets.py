"""Reads what property sets declare about materials, elements, rooms and the building, in SI units.

Besides the schema's thermal properties, these are the ones that expertise (the state review of designs) asks for.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import ifcopenshell.util.unit
from msgspec.structs import replace

from teplolint.adapters.ifc.parsing.property_values import (
    PropertiesByKey,
    PropertyMeaning,
    as_flag,
    as_number,
    read_material_properties,
    read_properties,
    si_scale,
    with_meaning,
)
from teplolint.adapters.ifc.parsing.quantities import QuantityScales, definitions_of, recorded_thickness
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.values import implausible_u_defect, unusable_value_defect
from teplolint.checker.model.construction import Material, Transmittance
from teplolint.checker.model.envelope import Declared, Zone
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.i18n import text
from teplolint.common.name_matching import fold
from teplolint.ruleset.vocabulary import property_names

_MIN_LENGTH_UNIT_M = 1e-7
_MAX_LENGTH_UNIT_M = 1e4
# The IfcUnitAssignment type whose unit applies to a property that has none. A declared resistance is always in SI.
_UNIT_TYPES: dict[PropertyMeaning, str] = {
    "conductivity": "THERMALCONDUCTANCEUNIT",
    "density": "MASSDENSITYUNIT",
    "transmittance": "THERMALTRANSMITTANCEUNIT",
    "resistance": "THERMALRESISTANCEUNIT",
}

_BUILDING_NUMBERS: tuple[PropertyMeaning, ...] = (
    "outdoor_temperature",
    "inside_temperature",
    "heating_temperature",
    "heating_days",
    "degree_days",
    "storeys",
    "warm-attic",
    "technical-basement",
)
_NOT_TEMPERATURES: tuple[PropertyMeaning, ...] = ("heating_days", "degree_days", "storeys")
# These properties carry no unit, and exporters write both °C and K. No air is this hot in °C, or this cold in K.
_MAX_TEMPERATURE_C = 200
_ZERO_CELSIUS_K = 273.15
# A class from A to G with any pluses, in Latin letters or in the Cyrillic ones that stand for them.
_ENERGY_CLASS = re.compile(r"\b[a-gавсде]\b\+*")
_IS_LIVING_BY_ROOM_TYPE = {"жилое": True, "вспомогательное": False}

# In m²·K/W. This is about what the two surface films add to a resistance.
_FILMS_ALLOWANCE = 0.2
# The resistance that a U-value implies may be between these multiples of the declared one, apart from the films.
_MIN_RESISTANCE_RATIO = 0.95
_MAX_RESISTANCE_RATIO = 1.05
# The upper multiple if the declared resistance may include thermal bridges, which the U-value leaves out.
_MAX_RESISTANCE_RATIO_WITH_BRIDGES = 1.6


class _Measure(NamedTuple):
    """A positive value in SI units, and the property that it came from."""

    value: float
    source: str


class PropertyReader:
    """Reads the properties of one IFC file. Unusable values are added to the file's defects and then ignored.

    `length_scale` is the file's unit of length in metres.
    """

    def __init__(self, file: StepFile) -> None:
        self._file = file
        self.length_scale = _read_length_scale(file)
        self._project_units = _read_project_units(file)
        self._si_scale = cache(si_scale)
        self.quantity_scales = _quantity_scales(self._project_units, self.length_scale)
        self._by_set_id: dict[int, PropertiesByKey] = {}
        self._by_element_id: dict[int, PropertiesByKey] = {}
        self._by_material_id: dict[int, PropertiesByKey] = defaultdict(dict)
        self._materials: dict[int, Material] = {}
        for record in file.all_of("IfcMaterialProperties"):
            if record.Material:
                self._by_material_id[record.Material.id()].update(read_material_properties(record))

    def material(self, entity: Entity) -> Material:
        """Return an IfcMaterial with the conductivity and the density that the file gives it."""
        if entity.id() not in self._materials:
            self._materials[entity.id()] = self._read_material(entity)
        return self._materials[entity.id()]

    def _read_material(self, entity: Entity) -> Material:
        properties = self._by_material_id[entity.id()]
        name = label(entity.Name) or f"#{entity.id()}"
        owner = Source(f"#{entity.id()}", name)
        conductivity = self._first_positive(properties, "conductivity", owner)
        density = self._first_positive(properties, "density", owner)
        return Material(
            name,
            conductivity=conductivity.value if conductivity else None,
            density=density.value if density else None,
            source=conductivity.source if conductivity else "",
        )

    def transmittance(self, element: Entity, *, glazed: bool, is_door: bool) -> Transmittance | None:
        """Return the U-value of an element, or None if it has no plausible one.

        The resistance that the designer declared for expertise outranks the exporter's U-value. If the two disagree,
        that is a defect and neither is used.
        """
        owner = self._file.source(element)
        declared = self._declared_transmittance(element, is_filling=glazed or is_door)
        exported = self._exported_transmittance(element, glazed=glazed, is_door=is_door)
        declared = self._if_plausible(declared, owner, glazed=glazed)
        exported = self._if_plausible(exported, owner, glazed=glazed)
        if declared and exported and _disagree(declared, exported):
            cause = text(
                "заявлено сопротивление {r} м²·°C/Вт, но U = {u}",
                "a resistance of {r} m²·K/W is declared, but U = {u}",
                r=round(1 / declared.value, 3),
                u=round(exported.value, 3),
            )
            self._file.defects.append(Defect("model-declared-resistance", cause, (owner,)))
            return None
        return declared or exported

    def declared_resistance(self, element: Entity) -> float | None:
        """Return the resistance to heat transfer that the designer declared for expertise, in m²·K/W."""
        resistance = self._element_measure(element, "declared-resistance")
        return resistance.value if resistance else None

    def declared_thickness(self, element: Entity) -> float | None:
        """Return the thickness in metres that the element's quantities give, or None if it is absent or implausible.

        It is a wall's Width or a slab's Width or Depth, or else the net volume over the net area of one face.
        """
        return recorded_thickness(element, self.quantity_scales)

    def _declared_transmittance(self, element: Entity, *, is_filling: bool) -> Transmittance | None:
        """Return the inverse of the declared resistance.

        That of a window or a door includes the surface films. That of a wall may include films and thermal bridges.
        """
        resistance = self._element_measure(element, "declared-resistance")
        if resistance is None:
            return None
        return Transmittance(
            1 / resistance.value,
            source=f"1 / {resistance.source}",
            films=True if is_filling else None,
            may_be_reduced=not is_filling,
        )

    def _exported_transmittance(self, element: Entity, *, glazed: bool, is_door: bool) -> Transmittance | None:
        """Return the U-value that the exporter wrote, or else the inverse of its resistance.

        In the schema a U-value is from air to air. Revit's, whose names may end in “(U)” and “(R)”, differ.
        """
        revit_films = _revit_includes_films(glazed=glazed, is_door=is_door)
        if u_value := self._element_measure(element, "transmittance"):
            from_revit = self._file.from_revit or u_value.source.lower().endswith("(u)")
            return Transmittance(u_value.value, source=u_value.source, films=revit_films if from_revit else True)
        if resistance := self._element_measure(element, "resistance"):
            if resistance.source.lower().endswith("(r)"):
                films = revit_films
            elif glazed:
                films = True
            else:
                films = None
            return Transmittance(1 / resistance.value, source=f"1 / {resistance.source}", films=films)
        return None

    def _if_plausible(
        self, transmittance: Transmittance | None, owner: Source, *, glazed: bool
    ) -> Transmittance | None:
        """Return the U-value unchanged, or record a defect and return None if no real element has it."""
        if transmittance and (defect := implausible_u_defect(owner, transmittance, glazed=glazed)):
            self._file.defects.append(defect)
            return None
        return transmittance

    def is_external(self, space: Entity) -> bool:
        """Return whether any property marks a space as being outdoors."""
        return any(self.external_flags(space).values())

    def external_flags(self, element: Entity) -> dict[str, bool]:
        """Return the values of IsExternal and its other spellings, by the property's name."""
        flags = {}
        for prop in with_meaning(self._properties_of(element), "external"):
            flag = as_flag(prop)
            if flag is not None:
                flags[prop.source.rpartition(".")[2]] = flag
        return flags

    def with_declared_properties(self, zone: Zone, space: Entity) -> Zone:
        """Return the zone with what its IfcSpace declares: heating, purposes, living or wet use, and temperature."""
        properties = self._properties_of(space)
        for prop in with_meaning(properties, "unheated"):
            if as_flag(prop) is None and prop.value != "UNKNOWN":
                reason = text("нужно да или нет", "yes or no is needed")
                self._file.defects.append(unusable_value_defect(zone.source, prop.source, prop.value, reason))
        is_unheated = _first_flag(properties, "unheated")
        purposes = (label(prop.value) for prop in with_meaning(properties, "purpose"))
        room_types = with_meaning(properties, "flat-room")
        temperatures = self._declared_numbers(properties, "room-temperature", zone.source)
        return replace(
            zone,
            declared_heated=None if is_unheated is None else not is_unheated,
            purposes=tuple(purpose for purpose in purposes if purpose),
            declared_living=_IS_LIVING_BY_ROOM_TYPE.get(fold(str(room_types[0].value))) if room_types else None,
            is_wet=bool(_first_flag(properties, "wet")),
            temperature=temperatures[0] if temperatures else None,
        )

    def of_building(self, building: Entity) -> dict[str, list[Declared]]:
        """Return the design values and the energy class that an IfcBuilding declares, by meaning.

        Every property set counts, since two sets may give different values for one meaning.
        """
        owner = self._file.source(building)
        declared: dict[str, list[Declared]] = defaultdict(list)
        for properties in self._property_sets_of(building):
            for meaning in _BUILDING_NUMBERS:
                declared[meaning] += self._declared_numbers(properties, meaning, owner)
            for prop in with_meaning(properties, "energy_class"):
                if energy_class := _ENERGY_CLASS.search(fold(str(prop.value))):
                    declared["energy_class"].append(Declared(energy_class[0].upper(), prop.source))
        return declared

    def _declared_numbers(self, properties: PropertiesByKey, meaning: PropertyMeaning, owner: Source) -> list[Declared]:
        """Return every number with this meaning. Temperatures are in °C."""
        numbers: list[Declared] = []
        for prop in with_meaning(properties, meaning):
            value = as_number(prop)
            if value is None:
                self._file.defects.append(unusable_value_defect(owner, prop.source, prop.value))
                continue
            if meaning not in _NOT_TEMPERATURES and value > _MAX_TEMPERATURE_C:
                value = round(value - _ZERO_CELSIUS_K, 6)
            numbers.append(Declared(value, prop.source))
        return numbers

    def _element_measure(self, element: Entity, meaning: PropertyMeaning) -> _Measure | None:
        return self._first_positive(self._properties_of(element), meaning, self._file.source(element))

    def _first_positive(self, properties: PropertiesByKey, meaning: PropertyMeaning, owner: Source) -> _Measure | None:
        """Return the most trusted positive value with this meaning, in SI units."""
        for prop in with_meaning(properties, meaning):
            value = as_number(prop)
            if value is None or value < 0:
                self._file.defects.append(unusable_value_defect(owner, prop.source, prop.value))
            elif value > 0:
                unit = prop.unit or self._project_units.get(_UNIT_TYPES.get(meaning, ""))
                return _Measure(value * self._si_scale(unit), prop.source)
        return None

    def _properties_of(self, element: Entity) -> PropertiesByKey:
        """Return the properties of all the element's sets together. The element's values outrank its type's."""
        if element.id() not in self._by_element_id:
            merged: PropertiesByKey = {}
            for properties in self._property_sets_of(element):
                merged.update(properties)
            self._by_element_id[element.id()] = merged
        return self._by_element_id[element.id()]

    def _property_sets_of(self, element: Entity) -> Iterator[PropertiesByKey]:
        """Yield the properties of each set of the element's type, and then of each set of the element."""
        element_type = self._file.type_of(element)
        property_sets = list(element_type.HasPropertySets or ()) if element_type else []
        property_sets += definitions_of(element)
        for property_set in filter(None, property_sets):
            if property_set.id() not in self._by_set_id:
                members = attribute(property_set, "HasProperties")
                self._by_set_id[property_set.id()] = dict(read_properties(property_set, members))
            yield self._by_set_id[property_set.id()]


def _read_length_scale(file: StepFile) -> float:
    """Return the file's unit of length in metres, or raise InputError if it is absurd."""
    scale = float(ifcopenshell.util.unit.calculate_unit_scale(file.model))
    if not _MIN_LENGTH_UNIT_M <= scale <= _MAX_LENGTH_UNIT_M:
        cause = text("единица длины равна {size} м", "the unit of length is {size} m", size=str(scale))
        assignments = file.all_of("IfcUnitAssignment")
        raise InputError.at(file.path, cause, file.line_of(assignments[0].id()) if assignments else None)
    return scale


def _read_project_units(file: StepFile) -> dict[str, Entity]:
    """Return the project's default units, by unit type."""
    assignments = [project.UnitsInContext for project in file.all_of("IfcProject") if project.UnitsInContext]
    units = (unit for assignment in assignments for unit in assignment.Units or ())
    return {unit.UnitType: unit for unit in units if attribute(unit, "UnitType")}


def _quantity_scales(units: dict[str, Entity], length_scale: float) -> QuantityScales:
    """Return the scales of quantities. Renga declares no unit of area or volume, and writes mm² and mm³."""
    return QuantityScales(
        length=length_scale,
        area=si_scale(units["AREAUNIT"]) if "AREAUNIT" in units else length_scale**2,
        volume=si_scale(units["VOLUMEUNIT"]) if "VOLUMEUNIT" in units else length_scale**3,
    )


def _first_flag(properties: PropertiesByKey, meaning: PropertyMeaning) -> bool | None:
    """Return the most trusted property with this meaning as a flag, or None if it is missing or unreadable."""
    candidates = with_meaning(properties, meaning)
    return as_flag(candidates[0]) if candidates else None


def _revit_includes_films(*, glazed: bool, is_door: bool) -> bool | None:
    """Return whether a U-value from Revit includes the surface films, or None if it may or may not.

    For glazing it does. For a wall or a slab it is the inverse of the layers' resistance, and for a door it is either.
    """
    if glazed:
        return True
    if is_door:
        return None
    return False


def _disagree(declared: Transmittance, exported: Transmittance) -> bool:
    """Return whether two U-values of one element differ by more than surface films and thermal bridges explain.

    A default of Revit's library was never set by anyone, so it contradicts nothing.
    """
    if round(exported.value, 3) in property_names().revit_defaults:
        return False
    if declared.may_be_reduced:
        max_ratio = _MAX_RESISTANCE_RATIO_WITH_BRIDGES
        films_allowance = _FILMS_ALLOWANCE
    else:
        max_ratio = _MAX_RESISTANCE_RATIO
        films_allowance = 0.0 if exported.films else _FILMS_ALLOWANCE
    min_resistance = _MIN_RESISTANCE_RATIO / declared.value - films_allowance
    max_resistance = max_ratio / declared.value + films_allowance
    return not min_resistance <= 1 / exported.value <= max_resistance

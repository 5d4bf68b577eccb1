"""Thermal values and expertise properties, from wherever exporters put them, in SI."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

import ifcopenshell.util.element
import ifcopenshell.util.unit
from msgspec import Struct
from msgspec.structs import replace

from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.values import finite_number, transmittance_fault, unusable_value
from teplolint.checker.model.construction import Material, Transmittance
from teplolint.checker.model.envelope import Declared, Zone
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.i18n import text
from teplolint.common.name_matching import fold
from teplolint.ruleset.vocabulary import property_names

_YES, _NO = (
    ("true", "да", "истина", "yes", "1", "1.0", "неотапливаемое"),
    ("false", "нет", "ложь", "no", "0", "0.0", "отапливаемое"),
)
_ZERO_IS_A_VALUE = ("external", "unheated", "wet", "heating_temperature")
_CLASS = re.compile(r"\b[a-gавсде]\b\+*")
_ZERO_CELSIUS = 273.15
# Metres.
_SHORTEST_UNIT, _LONGEST_UNIT = 1e-7, 1e4
_BUILDING_FIGURES = (
    "outdoor_temperature", "inside_temperature", "heating_temperature", "heating_days", "degree_days", "storeys",
    "warm-attic", "technical-basement",
)  # fmt: skip


@cache
def _keys(meaning: str) -> tuple[str, ...]:
    return tuple(map(property_names().key, property_names().spellings[meaning]))


@cache
def _wanted(name: str) -> str | None:
    key = property_names().key(name)
    return key if any(key in _keys(meaning) for meaning in property_names().spellings) else None


class _Property(Struct, frozen=True):
    source: str
    value: object
    unit: Entity | None


class Properties:
    def __init__(self, file: StepFile) -> None:
        self._file = file
        self.length_scale = float(ifcopenshell.util.unit.calculate_unit_scale(file.model))
        if not _SHORTEST_UNIT <= self.length_scale <= _LONGEST_UNIT:
            cause = text("единица длины равна {size} м", "the unit of length is {size} m", size=str(self.length_scale))
            unit = next(iter(file.all_of("IfcUnitAssignment")), None)
            raise InputError.at(file.path, cause, unit and file.line_of(unit.id()))
        assignments = [project.UnitsInContext for project in file.all_of("IfcProject") if project.UnitsInContext]
        self._units = {
            unit.UnitType: unit for a in assignments for unit in a.Units or () if attribute(unit, "UnitType")
        }
        self._scale = cache(_scale)
        self._by_set: dict[int, dict[str, _Property]] = {}
        self._of_materials: dict[int, dict[str, _Property]] = defaultdict(dict)
        self._by_element: dict[int, dict[str, _Property]] = {}
        self._materials: dict[int, Material] = {}
        for entry in file.all_of("IfcMaterialProperties"):
            if entry.Material:
                self._of_materials[entry.Material.id()].update(_material_properties(entry))

    def material(self, entity: Entity) -> Material:
        if entity.id() not in self._materials:
            own, name = self._of_materials[entity.id()], label(entity.Name) or f"#{entity.id()}"
            owner = Source(f"#{entity.id()}", name)
            conductivity = self._first(own, "conductivity", "THERMALCONDUCTANCEUNIT", owner)
            density = self._first(own, "density", "MASSDENSITYUNIT", owner)
            self._materials[entity.id()] = Material(
                name,
                conductivity=conductivity[0] if conductivity else None,
                density=density[0] if density else None,
                source=conductivity[1] if conductivity else "",
            )
        return self._materials[entity.id()]

    def transmittance(self, element: Entity, *, glazed: bool, is_door: bool) -> Transmittance | None:
        """Of the U-value and the resistance typed for expertise: the latter, or neither if they disagree."""
        owner, is_unit = self._file.source(element), glazed or is_door
        found = self._first(self._of(element), "declared-resistance", "", owner)
        typed = found and Transmittance(1 / found[0], f"1 / {found[1]}", is_unit or None, may_be_reduced=not is_unit)
        usable: list[Transmittance] = []
        for own in filter(None, (typed, self._transmittance(element, glazed=glazed, is_door=is_door))):
            fault = transmittance_fault(owner, own, glazed=glazed)
            self._file.defects += [fault] if fault else []
            usable += [] if fault else [own]
        if len(usable) == 2 and _disagree(*usable):
            cause = text(
                "заявлено сопротивление {r} м²·°C/Вт, но U = {u}",
                "a resistance of {r} m²·K/W is declared, but U = {u}",
                r=round(1 / usable[0].value, 3),
                u=round(usable[1].value, 3),
            )
            self._file.defects.append(Defect("model-declared-resistance", cause, (owner,)))
            return None
        return usable[0] if usable else None

    def declared_resistance(self, element: Entity) -> float | None:
        found = self._first(self._of(element), "declared-resistance", "", self._file.source(element))
        return found[0] if found else None

    def _transmittance(self, element: Entity, *, glazed: bool, is_door: bool) -> Transmittance | None:
        """The schema means air to air. Revit writes the inverse of its layers' sum, and for doors either."""
        own, owner = self._of(element), self._file.source(element)
        revit_films = True if glazed else None if is_door else False
        if found := self._first(own, "transmittance", "THERMALTRANSMITTANCEUNIT", owner):
            from_revit = self._file.from_revit or found[1].lower().endswith("(u)")
            return Transmittance(found[0], found[1], revit_films if from_revit else True)
        if found := self._first(own, "resistance", "THERMALRESISTANCEUNIT", owner):
            return Transmittance(
                1 / found[0],
                f"1 / {found[1]}",
                revit_films if found[1].lower().endswith("(r)") else True if glazed else None,
            )
        return None

    def is_external(self, space: Entity) -> bool:
        return any(self.external_flags(space).values())

    def external_flags(self, element: Entity) -> dict[str, bool]:
        flags = ((own.source.rpartition(".")[2], _flag(own)) for own in _spelled(self._of(element), "external"))
        return {name: flag for name, flag in flags if flag is not None}

    def described(self, zone: Zone, space: Entity) -> Zone:
        own = self._of(space)
        unheated, wet = (next(map(_flag, _spelled(own, meaning)), None) for meaning in ("unheated", "wet"))
        self._file.defects += [
            unusable_value(zone.source, found.source, found.value, text("нужно да или нет", "yes or no is needed"))
            for found in _spelled(own, "unheated")
            if _flag(found) is None and found.value != "UNKNOWN"
        ]
        living = next((fold(str(found.value)) for found in _spelled(own, "flat-room")), "")
        return replace(
            zone,
            declared_heated=None if unheated is None else not unheated,
            purposes=tuple(label(found.value) for found in _spelled(own, "purpose") if label(found.value)),
            declared_living={"жилое": True, "вспомогательное": False}.get(living),
            is_wet=bool(wet),
            temperature=next(iter(self._figures(own, "room-temperature", zone.source)), None),
        )

    def of_building(self, building: Entity) -> dict[str, list[Declared]]:
        """Every set counts, since two may give one figure differently."""
        owner = self._file.source(building)
        declared: dict[str, list[Declared]] = defaultdict(list)
        for own in self._sets(building):
            for meaning in _BUILDING_FIGURES:
                declared[meaning] += self._figures(own, meaning, owner)
            for found in _spelled(own, "energy_class"):
                if letter := _CLASS.search(fold(str(found.value))):
                    declared["energy_class"].append(Declared(letter[0].upper(), found.source))
        return declared

    def _figures(self, found: dict[str, _Property], meaning: str, owner: Source) -> list[Declared]:
        figures: list[Declared] = []
        for own in _spelled(found, meaning):
            value = _typed_number(own.value)
            if value is None:
                self._file.defects.append(unusable_value(owner, own.source, own.value))
            else:
                is_kelvin = meaning not in ("heating_days", "degree_days", "storeys") and value > 200
                figures.append(Declared(round(value - _ZERO_CELSIUS, 6) if is_kelvin else value, own.source))
        return figures

    def _of(self, element: Entity) -> dict[str, _Property]:
        """The element's own values outrank its type's."""
        if element.id() not in self._by_element:
            self._by_element[element.id()] = {key: own for found in self._sets(element) for key, own in found.items()}
        return self._by_element[element.id()]

    def _sets(self, element: Entity) -> Iterator[dict[str, _Property]]:
        element_type = self._file.type_of(element)
        definitions = list(element_type.HasPropertySets or ()) if element_type else []
        for relation in attribute(element, "IsDefinedBy") or ():
            if relation.is_a("IfcRelDefinesByProperties"):
                related = attribute(relation, "RelatingPropertyDefinition")
                definitions += related if isinstance(related, tuple) else [related]
        for definition in filter(None, definitions):
            if definition.id() not in self._by_set:
                self._by_set[definition.id()] = dict(_single_values(definition, attribute(definition, "HasProperties")))
            yield self._by_set[definition.id()]

    def _first(
        self, found: dict[str, _Property], meaning: str, unit_type: str, owner: Source
    ) -> tuple[float, str] | None:
        for candidate in _spelled(found, meaning):
            value = _typed_number(candidate.value)
            if value is None or value < 0:
                self._file.defects.append(unusable_value(owner, candidate.source, candidate.value))
            elif value:
                return value * self._scale(candidate.unit or self._units.get(unit_type)), candidate.source
        return None


def _disagree(typed: Transmittance, exported: Transmittance) -> bool:
    """A wall's two figures may differ by the surface films and by thermal bridges."""
    if round(exported.value, 3) in property_names().revit_defaults:
        return False
    films, bridges = (0.2, 1.6) if typed.may_be_reduced else (0.0 if exported.films else 0.2, 1.05)
    return not 0.95 / typed.value - films <= 1 / exported.value <= bridges / typed.value + films


def _typed_number(raw: object) -> float | None:
    """People type “минус 24 °C” and “4 537” into text properties."""
    if not isinstance(raw, str):
        return finite_number(raw)
    typed = re.fullmatch(r"([-+]?[\d.,]+(?:e[-+]?\d+)?)([°а-я].*)?", fold(raw).replace("минус", "-").replace(" ", ""))
    return finite_number(typed[1]) if typed else None


def _spelled(found: dict[str, _Property], meaning: str) -> list[_Property]:
    return [found[key] for key in _keys(meaning) if key in found]


def _flag(found: _Property) -> bool | None:
    word = fold(str(found.value))
    return True if word in _YES else False if word in _NO else None


def _single_values(holder: Entity, members: Sequence[Entity] | None) -> Iterator[tuple[str, _Property]]:
    for member in members or ():
        name = _wanted(label(member.get_argument(0)))
        if name and (
            wrapped := attribute(member, "NominalValue")
            or next(iter(attribute(member, "EnumerationValues") or ()), None)
        ):
            value = wrapped.wrappedValue
            # Exporters write zero, or nothing, for a value that they do not have.
            is_meant = finite_number(value) != 0 or any(name in _keys(meaning) for meaning in _ZERO_IS_A_VALUE)
            if is_meant and str(value).strip():
                yield (
                    name,
                    _Property(
                        f"{label(attribute(holder, 'Name'))}.{label(member[0])}", value, attribute(member, "Unit")
                    ),
                )


def _material_properties(entry: Entity) -> Iterator[tuple[str, _Property]]:
    yield from _single_values(entry, attribute(entry, "Properties") or attribute(entry, "ExtendedProperties"))
    # IFC2X3 keeps them as attributes.
    for name in ("ThermalConductivity", "MassDensity"):
        if value := attribute(entry, name):
            yield name.lower(), _Property(f"{entry.is_a()}.{name}", value, None)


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

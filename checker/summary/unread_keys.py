"""Finds the keys of the project file that a check had no use for, by the facts that it never computed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from teplolint.checker.building.subjects import Building, HasConditions, Subject
from teplolint.checker.project.keys import (
    BuildingKey,
    ConstructionKey,
    HeatingKey,
    MaterialKey,
    PartKey,
    SiteKey,
    ZoneKey,
)
from teplolint.checker.values.notes import Key


class KeyReaders(NamedTuple):
    """A key that acts on a check only through these facts."""

    # The sections of the project file in which it may stand.
    sections: tuple[Key, ...]
    name: str
    facts: tuple[str, ...]
    # Whether `teplolint losses` reads it, whatever the ruleset.
    serves_losses: bool = False


_SITE = (SiteKey.SECTION,)
_BUILDING = (BuildingKey.SECTION,)
_BUILDING_AND_PARTS = (BuildingKey.SECTION, PartKey.SECTION)
_HEATING = (HeatingKey.SECTION,)
_CONSTRUCTIONS = (ConstructionKey.SECTION,)
_ZONES = (ZoneKey.SECTION,)
_MATERIALS = (MaterialKey.SECTION,)
# The comfort method computes these from a room's heat losses, and so reads what `teplolint losses` reads.
_ROOM_LOSS_FACTS = ("radiant_temperature", "panel_temperature")

KEY_READERS = (
    KeyReaders(_SITE, SiteKey.terrain.name, (), serves_losses=True),
    KeyReaders(_SITE, SiteKey.north.name, ("north",), serves_losses=True),
    KeyReaders(_SITE, SiteKey.mean_wind.name, ("mean_wind",)),
    KeyReaders(_SITE, SiteKey.latitude.name, ("latitude",)),
    KeyReaders(_SITE, SiteKey.july_amplitude.name, ("july_amplitude",)),
    KeyReaders(_SITE, SiteKey.july_wind.name, ("july_wind",)),
    KeyReaders(_SITE, SiteKey.solar.name, ("solar_exposure",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.floor_area.name, ("floor_area",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.living_area.name, ("living_area",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.occupants.name, ("occupants",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.hours.name, ("hours",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.lighting.name, ("lighting",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.lighting_hours.name, ("lighting_hours",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.equipment_hours.name, ("equipment_hours",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.internal_gains.name, ("stated_gains",)),
    KeyReaders(
        _BUILDING_AND_PARTS, PartKey.air_supply.name, ("stated_air_supply", "design_air_supply"), serves_losses=True
    ),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.pressurised.name, ("pressurised",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.premises.name, ("premises",)),
    KeyReaders(_BUILDING_AND_PARTS, PartKey.heat_recovery.name, ("heat_recovery",)),
    KeyReaders(_BUILDING, BuildingKey.single_family.name, ("single_family",)),
    KeyReaders(_BUILDING, BuildingKey.sectional.name, ("sectional", "terraced")),
    KeyReaders(_BUILDING, BuildingKey.terraced.name, ("terraced",)),
    KeyReaders(_BUILDING, BuildingKey.air_conditioned.name, ("air_conditioned",)),
    KeyReaders(_BUILDING, BuildingKey.work.name, ("work",)),
    KeyReaders(_BUILDING, BuildingKey.ventilation.name, ("ventilation",), serves_losses=True),
    KeyReaders(_BUILDING, BuildingKey.n50.name, ("n50",)),
    KeyReaders(_BUILDING, BuildingKey.storeys.name, ("storeys",)),
    KeyReaders(_BUILDING, BuildingKey.outside_volume.name, (), serves_losses=True),
    KeyReaders(_HEATING, HeatingKey.system.name, ("heating_system", "control_efficiency")),
    KeyReaders(_HEATING, HeatingKey.temperature.name, ("coolant_temperature",)),
    KeyReaders(_HEATING, HeatingKey.thermostats.name, ("control_efficiency",)),
    KeyReaders(_HEATING, HeatingKey.control.name, ("control_efficiency",)),
    KeyReaders(_HEATING, HeatingKey.efficiency.name, ("control_efficiency",)),
    KeyReaders(_HEATING, HeatingKey.layout.name, ("extra_demand",)),
    KeyReaders(_HEATING, HeatingKey.tariff.name, ("tariff", "heat_price")),
    KeyReaders(_CONSTRUCTIONS, ConstructionKey.solar_factor.name, ("solar_factor",)),
    KeyReaders(_CONSTRUCTIONS, ConstructionKey.frame.name, ("frame",)),
    KeyReaders(_CONSTRUCTIONS, ConstructionKey.absorptance.name, ("absorptance",)),
    KeyReaders(_CONSTRUCTIONS, ConstructionKey.inertia.name, ("inertia",)),
    KeyReaders(_CONSTRUCTIONS, ConstructionKey.waterproofed.name, ("waterproofed",)),
    KeyReaders(_CONSTRUCTIONS, ConstructionKey.cavity_height.name, ("cavity_height",)),
    KeyReaders(_MATERIALS, MaterialKey.moisture_gain.name, ("moisture_capacity",)),
    KeyReaders(_MATERIALS, MaterialKey.heat_absorption.name, ("inertia", "damping", "floor_absorption")),
    KeyReaders(_BUILDING, BuildingKey.gradient.name, ("gradient",)),
    KeyReaders((*_BUILDING, *_ZONES), ZoneKey.workplace_distance.name, ("workplace_distance", "has_workplaces")),
    KeyReaders(_ZONES, ZoneKey.deliveries.name, (), serves_losses=True),
    KeyReaders(_ZONES, ZoneKey.vehicles.name, (), serves_losses=True),
    KeyReaders(_ZONES, ZoneKey.wet_surfaces.name, (), serves_losses=True),
)


def unread_keys(building: Building, place: Key, facts_by_use: dict[str, set[str]]) -> list[KeyReaders]:
    """Return the keys under `place` none of whose facts was computed. `facts_by_use` is from `computed_facts`."""
    section = place[:1]
    use = place[1] if section == PartKey.SECTION else building.context.use
    every_fact = set[str]().union(*facts_by_use.values())
    unread = []
    for key in KEY_READERS:
        # The keys of a part describe only the rooms of its use.
        computed = facts_by_use.get(use, every_fact) if PartKey.SECTION in key.sections else every_fact
        readers = (*key.facts, *_ROOM_LOSS_FACTS) if key.serves_losses else key.facts
        if section in key.sections and computed.isdisjoint(readers):
            unread.append(key)
    return unread


def computed_facts(building: Building) -> dict[str, set[str]]:
    """Return the names of the facts computed so far, by the use of the rooms that they were computed for."""
    facts_by_use: dict[str, set[str]] = {}
    for subject in _subjects(building):
        names = facts_by_use.setdefault(subject.indoors.use, set())
        holder: Subject | None = subject
        while holder is not None:
            names.update(getattr(function, "__name__", "") for function in holder.memory)
            holder = holder.parent
    return facts_by_use


def _subjects(building: Building) -> Iterator[HasConditions]:
    yield building
    yield from (*building.parts, *building.rooms, *building.unheated)
    yield from (*building.assemblies, *building.floors, *building.shell)

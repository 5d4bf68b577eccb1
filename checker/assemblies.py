"""Gathers the heated envelope into assemblies, so that one cause makes one finding."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from teplolint.checker.construction import Construction
from teplolint.checker.envelope import OPENINGS, Boundary, BoundaryKind, Zone
from teplolint.checker.notes import Assumption
from teplolint.checker.project import Stated, is_glob
from teplolint.checker.subjects import Assembly, Building, Indoors, Room, Site
from teplolint.ruleset.text import quoted, text
from teplolint.ruleset.vocabulary import vocabulary


class _Sameness(NamedTuple):
    indoors: Indoors
    construction: Construction
    element: BoundaryKind
    other_side: str
    other_temperature: Stated[float] | None
    assumptions: tuple[Assumption, ...]
    project_keys: tuple[tuple[str, ...], ...]


def assemble(site: Site) -> Building:
    conditions = _Conditions(site)
    rooms = {zone.id: Room(conditions.of(zone), zone) for zone in site.zoning.heated_zones}
    groups: dict[_Sameness, list[Boundary]] = defaultdict(list)
    for boundary in site.zoning.heated_envelope:
        if boundary.construction:
            groups[_sameness(site, rooms[boundary.zone].indoors, boundary, boundary.construction)].append(boundary)
    assemblies = [
        Assembly(
            same.indoors,
            same.construction,
            same.element,
            same.other_side,
            same.other_temperature,
            tuple(boundaries),
            same.assumptions,
        )
        for same, boundaries in groups.items()
    ]
    assemblies.sort(key=lambda assembly: (-round(assembly.area, 3), assembly.construction.name))
    return Building(conditions.of(None), tuple(assemblies), tuple(rooms.values()))


def _sameness(site: Site, indoors: Indoors, boundary: Boundary, construction: Construction) -> _Sameness:
    neighbour = site.envelope.zones.get(boundary.other_side)
    element, assumptions = _element(site, boundary, construction)
    return _Sameness(
        indoors,
        construction,
        element,
        site.zoning.kind(boundary.other_side),
        site.project.zones.find(neighbour.names, lambda entry: entry.temperature) if neighbour else None,
        assumptions,
        tuple(site.project.constructions.keys_for(part.all_names) for part in construction.parts),
    )


def _element(site: Site, boundary: Boundary, construction: Construction) -> tuple[BoundaryKind, tuple[Assumption, ...]]:
    names = (*(name for part in construction.parts for name in part.all_names), construction.name)
    stated = site.project.constructions.find(names, lambda entry: entry.kind)
    # Glazing exported as a wall is renamed by its own name only, lest a glob turn every wall into a window.
    if stated and (boundary.kind in OPENINGS or not is_glob(stated.key[-1])):
        return stated.value, ()
    if boundary.kind == "door" and vocabulary("doors").meaning(*names) == "balcony":
        what = text(
            "Дверь {name} по названию принята балконной и проверена как окно.",
            "The door {name} is taken as a balcony door by its name, and checked as a window.",
            name=quoted(construction.name),
        )
        return "window", (Assumption(what, ("constructions", construction.name, "kind")),)
    if boundary.kind in ("window", "skylight"):
        # The exporter's word for glazing counts for less than the way it faces.
        return "skylight" if boundary.normal[2] > (0.5 if boundary.kind == "window" else 0.1) else "window", ()
    return boundary.kind, ()


class _Conditions:
    """Hands the same `Indoors` to every zone with the same design conditions."""

    def __init__(self, site: Site) -> None:
        self._site = site
        self._known: dict[tuple[str, Stated[float] | None, Stated[float] | None], Indoors] = {}

    def of(self, zone: Zone | None) -> Indoors:
        site, project = self._site, self._site.project
        names = self._names(zone) if zone else ()
        building = project.entries.building
        use = project.zones.find(names, lambda entry: entry.use)
        temperature = project.zones.find(names, lambda entry: entry.temperature)
        humidity = project.zones.find(names, lambda entry: entry.humidity)
        if use is None or use.value == site.use:
            temperature = temperature or project.maybe(building.temperature, "building", "temperature")
            humidity = humidity or project.maybe(building.humidity, "building", "humidity")
        key = (use.value if use else site.use, temperature, humidity)
        return self._known.setdefault(key, Indoors(site, *key))

    def _names(self, zone: Zone) -> tuple[str, ...]:
        """A plenum or a shaft has the air of the heated room that it follows."""
        followed = [self._site.envelope.zones[room] for room in zone.follows if self._site.zoning.is_heated(room)]
        return zone.names + (followed[0].names if followed else ())

"""The assemblies and the rooms of a checked building, as reports list and draw them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from teplolint.checker.building.subjects import Assembly, Building
from teplolint.checker.engine.building_totals import fact_reader
from teplolint.checker.engine.subject_names import describe_subjects
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.geometry import area, envelope_boundary_areas
from teplolint.checker.facts.moisture.temperature_profile import temperature_profile
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.model.envelope import OPENINGS
from teplolint.checker.result import AssemblyResult, RoomResult
from teplolint.checker.values.bounds import Bounds

# Every edition sums the envelope's n·A/R under this name.
_CONDUCTANCE_TOTAL = "conductance"


def assembly_schedule(building: Building) -> Iterator[AssemblyResult]:
    """Yield a row of the schedule for each assembly, partitions included."""
    descriptions = describe_subjects(building)
    conductances = _assembly_conductances(building)
    for assembly in building.assemblies:
        subject, _ = descriptions[assembly]
        yield AssemblyResult(
            subject=subject,
            boundaries=assembly.boundaries,
            other_side=building.context.ruleset.term(assembly.other_side),
            area=area(assembly).bounds.min,
            resistance=reduced_resistance(assembly).bounds,
            conductance=conductances.get(assembly),
            crosscut=temperature_profile(assembly),
        )


def room_schedule(building: Building) -> Iterator[RoomResult]:
    """Yield a row of the schedule for each zone. Only a heated room has a temperature and a conductance."""
    context = building.context
    conductances = _conductances_by_zone(building)
    opaque_areas: dict[str, float] = defaultdict(float)
    opening_areas: dict[str, float] = defaultdict(float)
    for boundary in context.zoning.heated_envelope:
        if boundary.kind in OPENINGS:
            opening_areas[boundary.zone] += boundary.area
        else:
            opaque_areas[boundary.zone] += boundary.area
    conditions_by_zone = {room.zone.id: room.indoors for room in building.rooms}
    for zone in context.envelope.zones.values():
        conditions = conditions_by_zone.get(zone.id)
        yield RoomResult(
            zone=zone,
            role=context.zoning.function(zone) if conditions else context.zoning.kind(zone.id),
            temperature=inside_temperature(conditions).bounds if conditions else None,
            opaque_area=opaque_areas[zone.id],
            opening_area=opening_areas[zone.id],
            conductance=Bounds.total(conductances.get(zone.id, [])) if conditions else None,
        )


def _conductances_by_zone(building: Building) -> dict[str, list[Bounds]]:
    """Return the n·A/R of each zone's boundaries, in W/K. An assembly's is divided among its boundaries by area."""
    boundary_areas = envelope_boundary_areas(building.context)
    by_zone: dict[str, list[Bounds]] = defaultdict(list)
    for assembly, conductance in _assembly_conductances(building).items():
        for boundary in assembly.boundaries:
            share = boundary_areas[id(boundary)] / (area(assembly).bounds.min or 1)
            by_zone[boundary.zone].append(Bounds(conductance.min * share, conductance.max * share))
    return by_zone


@cached_per_subject
def _assembly_conductances(building: Building) -> dict[Assembly, Bounds]:
    """Return the n·A/R of each assembly of the envelope, in W/K, from the terms of the ruleset's sum.

    The result is empty if the ruleset has no such sum, or one that lacks a term for each assembly.
    """
    if _CONDUCTANCE_TOTAL not in building.context.ruleset.figures:
        return {}
    assemblies = building.envelope_assemblies
    terms = fact_reader(building)(_CONDUCTANCE_TOTAL).inputs
    if len(terms) != len(assemblies):
        return {}
    return {assembly: term.bounds for assembly, term in zip(assemblies, terms, strict=True)}

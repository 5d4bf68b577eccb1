"""The assemblies and the rooms of a checked building, as reports list and draw them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from teplolint.checker.building.subjects import Assembly, Building
from teplolint.checker.engine.assembly_rows import assembly_rows
from teplolint.checker.engine.building_totals import assembly_terms
from teplolint.checker.engine.row_names import describe_rows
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
    """Yield the rows of the schedule of assemblies, partitions included. A row's resistance covers all its pieces."""
    descriptions = describe_rows(building)
    conductances = _assembly_conductances(building)
    for row in assembly_rows(building):
        members = row.assemblies
        terms = [conductances[member] for member in members if member in conductances]
        yield AssemblyResult(
            subject=descriptions[row].label,
            boundaries=tuple(boundary for member in members for boundary in member.boundaries),
            other_side=building.context.ruleset.term(row.main.other_side),
            area=sum(area(member).bounds.min for member in members),
            resistance=Bounds.covering(reduced_resistance(piece).bounds for piece in row.pieces or row.slivers),
            conductance=Bounds.total(terms) if terms else None,
            crosscut=temperature_profile(row.main),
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
    total = building.context.ruleset.figures.get(_CONDUCTANCE_TOTAL)
    if total is None or total.sum_over != "assembly":
        return {}
    terms = assembly_terms(building, _CONDUCTANCE_TOTAL)
    if len(terms) != len(building.envelope_assemblies):
        return {}
    return {assembly: term.bounds for assembly, term in terms.items()}

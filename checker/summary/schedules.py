"""The assemblies and the rooms of a checked building, as reports list and draw them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from teplolint.checker.building.subjects import Assembly, Building
from teplolint.checker.engine.building_totals import facts_of
from teplolint.checker.engine.subject_names import describe_subjects
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.geometry import area, areas
from teplolint.checker.facts.moisture.temperature_profile import temperature_profile
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.model.envelope import OPENINGS
from teplolint.checker.result import AssemblyResult, RoomResult
from teplolint.checker.values.bounds import Bounds

# Every edition sums the envelope's n·A/R under this name.
_CONDUCTANCE = "conductance"


def listed_assemblies(building: Building) -> Iterator[AssemblyResult]:
    described, conductances = describe_subjects(building), _conductances(building)
    for own in building.assemblies:
        yield AssemblyResult(
            described[own][0],
            own.boundaries,
            building.context.ruleset.term(own.other_side),
            area(own).bounds.min,
            reduced_resistance(own).bounds,
            conductances.get(own),
            temperature_profile(own),
        )


def listed_rooms(building: Building) -> Iterator[RoomResult]:
    context, overall = building.context, areas(building.context)
    shares: dict[str, list[Bounds]] = defaultdict(list)
    for assembly, whole in _conductances(building).items():
        for boundary in assembly.boundaries:
            share = overall[id(boundary)] / (area(assembly).bounds.min or 1)
            shares[boundary.zone].append(Bounds(whole.min * share, whole.max * share))
    outer: dict[tuple[str, bool], float] = defaultdict(float)
    for boundary in context.zoning.heated_envelope:
        outer[boundary.zone, boundary.kind in OPENINGS] += boundary.area
    heated = {room.zone.id: room.indoors for room in building.rooms}
    for zone in context.envelope.zones.values():
        indoors = heated.get(zone.id)
        yield RoomResult(
            zone,
            context.zoning.function(zone) if indoors else context.zoning.kind(zone.id),
            inside_temperature(indoors).bounds if indoors else None,
            outer[zone.id, False],
            outer[zone.id, True],
            Bounds.total(shares[zone.id]) if indoors else None,
        )


@cached_per_subject
def _conductances(building: Building) -> dict[Assembly, Bounds]:
    if _CONDUCTANCE not in building.context.ruleset.figures:
        return {}
    assemblies, terms = building.envelope_assemblies, facts_of(building)(_CONDUCTANCE).inputs
    return (
        {own: term.bounds for own, term in zip(assemblies, terms, strict=True)} if len(terms) == len(assemblies) else {}
    )

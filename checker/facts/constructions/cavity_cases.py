"""The cases that an assembly's resistance must cover, since a cavity of unknown kind may be closed or ventilated."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.cavity_kinds import MAY_BE_VENTILATED
from teplolint.checker.facts.constructions.element_resistance import (
    ResistanceTerm,
    element_terms,
    stated_element_resistance,
)
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer, resolved_layers
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.values.notes import Note
from teplolint.common.records import Record


class CavityCase(Record, frozen=True):
    """The case in which `vent` is the first ventilated cavity, or all cavities are closed if it is None.

    `counted` are the layers before that cavity, and `terms` the summands of their resistance.
    """

    terms: tuple[ResistanceTerm, ...]
    counted: tuple[ResolvedLayer, ...]
    vent: ResolvedLayer | None
    notes: tuple[Note, ...]


@cached_per_subject
def cavity_cases(assembly: Assembly) -> tuple[CavityCase, ...]:
    """Return every possible case, from the one with the fewest layers to the one with the most."""
    cases: list[CavityCase] = []
    counted: list[ResolvedLayer] = []
    notes: list[Note] = []
    for resolved in resolved_layers(assembly):
        # A stated resistance stands for the whole element, its cavities included.
        if stated_element_resistance(assembly, assembly.construction.parts[resolved.part]):
            continue
        notes += resolved.notes
        if resolved.air in MAY_BE_VENTILATED:
            cases.append(_build_case(assembly, counted, notes, vent=resolved))
        if resolved.air == "ventilated":
            return tuple(cases)
        counted.append(resolved)
    cases.append(_build_case(assembly, counted, notes, vent=None))
    return tuple(cases)


def _build_case(
    assembly: Assembly, counted: Sequence[ResolvedLayer], notes: Sequence[Note], *, vent: ResolvedLayer | None
) -> CavityCase:
    part_count = vent.part + 1 if vent else len(assembly.construction.parts)
    terms = [term for part_index in range(part_count) for term in element_terms(assembly, part_index, counted)]
    return CavityCase(terms=tuple(terms), counted=tuple(counted), vent=vent, notes=tuple(notes))

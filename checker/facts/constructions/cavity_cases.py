"""The ways in which an assembly may work, given that a cavity of unknown kind may be ventilated."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.element_resistance import Term, part_terms, stated_resistance
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer, resolved_layers
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.values.notes import Note
from teplolint.common.records import Record


class CavityCase(Record, frozen=True):
    """The terms up to the first ventilated cavity, `vent`; what lies beyond it does not count."""

    terms: tuple[Term, ...]
    counted: tuple[ResolvedLayer, ...]
    vent: ResolvedLayer | None
    notes: tuple[Note, ...]


@cached_per_subject
def cavity_cases(assembly: Assembly) -> tuple[CavityCase, ...]:
    """From the shortest to the longest."""
    parts = assembly.construction.parts
    found: list[CavityCase] = []
    counted: list[ResolvedLayer] = []
    notes: list[Note] = []

    def close(vent: ResolvedLayer | None) -> None:
        reached = range(vent.part + 1 if vent else len(parts))
        terms = tuple(term for index in reached for term in part_terms(assembly, index, counted))
        found.append(CavityCase(terms, tuple(counted), vent, tuple(notes)))

    for stratum in resolved_layers(assembly):
        if stated_resistance(assembly, parts[stratum.part].all_names):
            continue
        notes += stratum.notes
        if stratum.air in ("ventilated", "unknown"):
            close(stratum)
        if stratum.air == "ventilated":
            return tuple(found)
        counted.append(stratum)
    close(None)
    return tuple(found)

"""The ways in which an assembly may work, given that a cavity of unknown kind may be ventilated."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.element_resistance import Term, part_terms, stated_resistance
from teplolint.checker.facts.constructions.layer_resistance import Stratum, strata
from teplolint.checker.facts.registry import once
from teplolint.checker.values.notes import Note
from teplolint.common.records import Record


class Buildup(Record, frozen=True):
    """The terms up to the first ventilated cavity, `vent`; what lies beyond it does not count."""

    terms: tuple[Term, ...]
    counted: tuple[Stratum, ...]
    vent: Stratum | None
    notes: tuple[Note, ...]


@once
def buildups(assembly: Assembly) -> tuple[Buildup, ...]:
    """From the shortest to the longest."""
    parts = assembly.construction.parts
    found: list[Buildup] = []
    counted: list[Stratum] = []
    notes: list[Note] = []

    def close(vent: Stratum | None) -> None:
        reached = range(vent.part + 1 if vent else len(parts))
        terms = tuple(term for index in reached for term in part_terms(assembly, index, counted))
        found.append(Buildup(terms, tuple(counted), vent, tuple(notes)))

    for stratum in strata(assembly):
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

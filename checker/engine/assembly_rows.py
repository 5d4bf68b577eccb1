"""Gathers assemblies into the rows that reports show: the constructions as an engineer counts them.

A row changes no figure. Each of its pieces is still calculated as it is, with what the project file states for it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial

from msgspec import field

from teplolint.checker.building.heating_doubts import doubtful_room_ids
from teplolint.checker.building.subjects import Assembly, Building, CheckContext
from teplolint.checker.engine.evaluation import RuleError, evaluate_rule
from teplolint.checker.engine.likeness import are_alike, are_alike_underfoot
from teplolint.checker.facts.project_lookup import given, stated_homogeneity, whole_stated_resistance
from teplolint.checker.facts.registry import cached_per_subject, read_fact
from teplolint.checker.geometry.slivers import SliverTest
from teplolint.checker.model.envelope import GROUND
from teplolint.checker.project.keys import ConstructionKey
from teplolint.common.records import Record

# An assembly with less than this share of the envelope's area is a minor one.
_MINOR_SHARE = 0.01


class AssemblyRow(Record, eq=False):
    """Assemblies that are reported as one, each list with its largest first.

    Rules check the `pieces`, while the `slivers` only add their area. Slivers with nothing beside them make a row that
    has no pieces, and so no findings.
    """

    pieces: list[Assembly]
    slivers: list[Assembly] = field(default_factory=list)

    @property
    def assemblies(self) -> list[Assembly]:
        return [*self.pieces, *self.slivers]

    @property
    def main(self) -> Assembly:
        """The assembly that gives the row its name and its drawing."""
        return self.assemblies[0]

    @property
    def area(self) -> float:
        return sum(assembly.area for assembly in self.assemblies)


@cached_per_subject
def assembly_rows(building: Building) -> list[AssemblyRow]:
    """Return the rows of the envelope and of the partitions, the largest first."""
    minor_area = _MINOR_SHARE * _envelope_area(building)

    def belongs(main: Assembly, other: Assembly) -> bool:
        if not are_alike(main, other, is_minor=other.area < minor_area):
            return False
        return _standing(main) == _standing(other)

    return _rows(building, building.assemblies, belongs)


@cached_per_subject
def floor_rows(building: Building) -> list[AssemblyRow]:
    """Return the rows of the floor surfaces, the largest first."""
    return _rows(building, building.floors, are_alike_underfoot)


@cached_per_subject
def sliver_assemblies(building: Building) -> set[Assembly]:
    """Return the assemblies and the floor surfaces that are slivers. No rule is about them, but totals count them."""
    test = SliverTest(building.context.envelope, _envelope_area(building))
    return _slivers(building.assemblies, test) | _slivers(building.floors, test) | _slivers(building.shell, test)


def _rows(
    building: Building, assemblies: Sequence[Assembly], belongs: Callable[[Assembly, Assembly], bool]
) -> list[AssemblyRow]:
    slivers = sliver_assemblies(building)
    rows: list[AssemblyRow] = []
    rows_by_conditions: dict[Hashable, list[AssemblyRow]] = defaultdict(list)
    for assembly in assemblies:
        if assembly in slivers:
            continue
        candidates = rows_by_conditions[_conditions(assembly)]
        # Each piece is compared with the largest, so that small steps cannot add up to a great difference.
        if row := next((row for row in candidates if belongs(row.main, assembly)), None):
            row.pieces.append(assembly)
        else:
            rows.append(AssemblyRow([assembly]))
            candidates.append(rows[-1])
    for assembly in assemblies:
        if assembly not in slivers:
            continue
        if row := _row_beside(assembly, rows):
            row.slivers.append(assembly)
        else:
            rows.append(AssemblyRow([], [assembly]))
    return sorted(rows, key=lambda row: (-round(row.area, 3), row.main.construction.name))


def _envelope_area(building: Building) -> float:
    return sum(assembly.area for assembly in building.envelope_assemblies)


def _slivers(assemblies: Iterable[Assembly], test: SliverTest) -> set[Assembly]:
    """Return the assemblies that are slivers. A construction is judged as a whole, whatever rooms it bounds."""
    groups: dict[Hashable, list[Assembly]] = defaultdict(list)
    for assembly in assemblies:
        # An area in the project file outranks the one in the model.
        if not given(assembly, ConstructionKey.area):
            groups[assembly.construction, assembly.element, assembly.other_side, assembly.doubt].append(assembly)
    return {
        assembly
        for group in groups.values()
        if test.are_slivers([boundary for member in group for boundary in member.boundaries])
        for assembly in group
    }


def _row_beside(sliver: Assembly, rows: Iterable[AssemblyRow]) -> AssemblyRow | None:
    """Return the row of the sliver's kind and cold side that has most in common with it."""
    elements = set(sliver.elements)
    zones = {boundary.zone for boundary in sliver.boundaries}

    def closeness(row: AssemblyRow) -> tuple[bool, bool, bool, float]:
        return (
            row.main.indoors is sliver.indoors,
            any(not elements.isdisjoint(piece.elements) for piece in row.pieces),
            any(boundary.zone in zones for piece in row.pieces for boundary in piece.boundaries),
            row.main.area,
        )

    candidates = (row for row in rows if (row.main.element, row.main.other_side) == (sliver.element, sliver.other_side))
    return max(candidates, key=closeness, default=None)


def _conditions(assembly: Assembly) -> Hashable:
    """Return all that the pieces of a row must share, besides being alike."""
    statements = (assembly.other_temperature, whole_stated_resistance(assembly), stated_homogeneity(assembly))
    return (
        assembly.indoors,
        assembly.element,
        assembly.other_side,
        assembly.beyond,
        assembly.occupied,
        # Buried parts are rated together, so a doubt about one of them gives it no figure of its own.
        None if assembly.other_side == GROUND else assembly.doubt,
        all(face.zone in _doubtful_room_ids(assembly.context) for face in assembly.boundaries),
        tuple(round(end) for end in assembly.balance.bounds.ends) if assembly.balance else None,
        tuple(stated.value if stated else None for stated in statements),
    )


@cached_per_subject
def _doubtful_room_ids(context: CheckContext) -> set[str]:
    """Return the rooms that may be unheated. What bounds only those may fare otherwise than the rest."""
    return doubtful_room_ids(context.zoning)


@cached_per_subject
def _standing(assembly: Assembly) -> Hashable:
    """Return the outcome and the limit of the assembly's resistance. A piece that fares otherwise keeps its row."""
    ruleset = assembly.context.ruleset
    rule = ruleset.rules.get(ruleset.resistance_rule)
    if rule is None or (rule.elements and assembly.element not in rule.elements):
        return None
    try:
        evaluation = evaluate_rule(rule, ruleset, partial(read_fact, assembly))
    except RuleError:
        # The run of the rule reports it.
        return None
    return evaluation.outcome, evaluation.limit

"""Building totals, the `figures` of a ruleset: each is computed once for a building and then read like a fact."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building, Subject
from teplolint.checker.engine.assembly_rows import assembly_rows, sliver_assemblies
from teplolint.checker.engine.corners import FactReader
from teplolint.checker.engine.evaluation import evaluate_definition
from teplolint.checker.engine.row_names import describe_rows
from teplolint.checker.engine.subject_names import describe_subjects
from teplolint.checker.facts.registry import cached_per_subject, read_fact
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Defect, MissingInput, Note
from teplolint.checker.values.quantity import Quantity, with_inputs
from teplolint.common.i18n import joined

# A longer sum is shown without its terms written out as a + b + ….
_MAX_TERMS_WRITTEN_OUT = 12


def fact_reader(subject: Subject) -> FactReader:
    """Return a function that reads the subject's facts by name. For a building it reads the totals too."""
    if isinstance(subject, Building):
        return _facts_and_totals(subject)
    return partial(read_fact, subject)


@cached_per_subject
def _facts_and_totals(building: Building) -> FactReader:
    ruleset = building.context.ruleset
    computed_totals: dict[str, Quantity] = {}

    def read(name: str) -> Quantity:
        if name not in ruleset.figures:
            return read_fact(building, name)
        if name not in computed_totals:
            total = ruleset.figures[name]
            if total.sum_over:
                computed_totals[name] = _sum_of_terms(building, name)
            else:
                # A total that does not exist for this building is an unknown quantity.
                computed_totals[name] = evaluate_definition(name, total, ruleset, read) or Quantity(None)
        return computed_totals[name]

    return read


def _sum_of_terms(building: Building, name: str) -> Quantity:
    """Return a total that has `sum_over`, with its terms as its inputs."""
    total = building.context.ruleset.figures[name]
    terms = tuple(_part_terms(building, name) if total.sum_over == "part" else _row_terms(building, name))
    is_written_out = 1 < len(terms) <= _MAX_TERMS_WRITTEN_OUT
    return Quantity(
        total.title,
        Bounds.total(term.bounds for term in terms),
        symbol=total.symbol or "",
        unit=total.unit,
        substituted=joined((term.operand for term in terms), " + ") if is_written_out else None,
        inputs=terms,
    )


def _part_terms(building: Building, name: str) -> Iterator[Quantity]:
    """Yield the total's value for each part that counts in it, titled with that part's name."""
    ruleset = building.context.ruleset
    total = ruleset.figures[name]
    for part in building.parts:
        if term := evaluate_definition(name, total, ruleset, fact_reader(part)):
            title = joined([total.title or name, describe_subjects(building)[part].label.name], ": ")
            yield replace(term, title=title, symbol="")


def assembly_terms(building: Building, name: str) -> dict[Assembly, Quantity]:
    """Return the value of a total that is summed over assemblies, for each assembly that counts in it."""
    ruleset = building.context.ruleset
    computed = _computed_assembly_terms(building)
    if name not in computed:
        computed[name] = {
            assembly: term
            for assembly in building.envelope_assemblies
            if (term := evaluate_definition(name, ruleset.figures[name], ruleset, fact_reader(assembly)))
        }
    return computed[name]


@cached_per_subject
def _computed_assembly_terms(_building: Building) -> dict[str, dict[Assembly, Quantity]]:
    return {}


def _row_terms(building: Building, name: str) -> Iterator[Quantity]:
    """Yield the total's value for each row of assemblies that counts in it, titled with that row's name."""
    total = building.context.ruleset.figures[name]
    terms = assembly_terms(building, name)
    # The findings about an assembly already show its calculation, so the sum keeps only the notes.
    notes = {
        assembly: [note for step in with_inputs([term]) for note in step.notes] for assembly, term in terms.items()
    }
    _hush_slivers(notes, sliver_assemblies(building))
    for row in assembly_rows(building):
        members = [assembly for assembly in row.assemblies if assembly in terms]
        if not members:
            continue
        term = terms[members[0]]
        if len(members) > 1:
            term = Quantity(None, Bounds.total(terms[member].bounds for member in members), unit=term.unit)
        yield replace(
            term,
            title=joined([total.title or name, describe_rows(building)[row].label.name], ": "),
            symbol="",
            inputs=(),
            notes=tuple(dict.fromkeys(note for member in members for note in notes[member])),
        )


def _hush_slivers(notes: dict[Assembly, list[Note]], slivers: set[Assembly]) -> None:
    """Drop the faults of slivers from the notes, and their questions too while any other assembly has one."""
    other_notes = (note for assembly in notes.keys() - slivers for note in notes[assembly])
    has_other_questions = any(isinstance(note, MissingInput) for note in other_notes)
    hushed = (Defect, MissingInput) if has_other_questions else (Defect,)
    for sliver in notes.keys() & slivers:
        notes[sliver] = [note for note in notes[sliver] if not isinstance(note, hushed)]

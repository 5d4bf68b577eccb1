"""Building totals, the `figures` of a ruleset: each is computed once for a building and then read like a fact."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from teplolint.checker.building.subjects import Building, Subject
from teplolint.checker.engine.corners import FactReader
from teplolint.checker.engine.evaluation import evaluate_definition
from teplolint.checker.engine.subject_names import describe_subjects
from teplolint.checker.facts.registry import cached_per_subject, read_fact
from teplolint.checker.values.bounds import Bounds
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
    terms = tuple(_terms(building, name))
    is_written_out = 1 < len(terms) <= _MAX_TERMS_WRITTEN_OUT
    return Quantity(
        total.title,
        Bounds.total(term.bounds for term in terms),
        symbol=total.symbol or "",
        unit=total.unit,
        substituted=joined((term.operand for term in terms), " + ") if is_written_out else None,
        inputs=terms,
    )


def _terms(building: Building, name: str) -> Iterator[Quantity]:
    """Yield the total's value for each part or assembly that counts in it, titled with that subject's name."""
    ruleset = building.context.ruleset
    total = ruleset.figures[name]
    descriptions = describe_subjects(building)
    subjects = building.parts if total.sum_over == "part" else building.envelope_assemblies
    for subject in subjects:
        term = evaluate_definition(name, total, ruleset, fact_reader(subject))
        if term is None:
            continue
        title = joined([total.title or name, descriptions[subject].label.name], ": ")
        if total.sum_over == "part":
            yield replace(term, title=title, symbol="")
        else:
            # The findings about an assembly already show its calculation, so the sum keeps only the notes.
            notes = dict.fromkeys(note for step in with_inputs([term]) for note in step.notes)
            yield replace(term, title=title, symbol="", inputs=(), notes=tuple(notes))

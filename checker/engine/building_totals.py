"""A ruleset's figures: quantities of the whole building, each worked out once and then read like a fact."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from teplolint.checker.building.subjects import Building, Subject
from teplolint.checker.engine.corners import Facts
from teplolint.checker.engine.evaluation import measure
from teplolint.checker.engine.subject_names import describe_subjects
from teplolint.checker.facts.registry import cached_per_subject, read_fact
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, category, with_inputs
from teplolint.common.i18n import joined
from teplolint.ruleset.loader import Ruleset

_MOST_TERMS_SPELLED = 12
_UNSTATED_IN_CASES = ("junction_temperature",)


def facts_of(subject: Subject) -> Facts:
    return _building_facts(subject) if isinstance(subject, Building) else lambda name: read_fact(subject, name)


def facts_from(given: Mapping[str, Quantity], ruleset: Ruleset) -> Facts:
    """For a rule's cases, which may give a figure itself or only what it is worked out from."""

    def read(name: str) -> Quantity:
        if name not in given and name in ruleset.figures and ruleset.figures[name].sum_over is None:
            return measure(name, ruleset.figures[name], ruleset, read) or Quantity(None)
        if name not in given and name in _UNSTATED_IN_CASES:
            return category("unstated")
        if name not in given:
            raise LookupError(f"the case gives no {name}")
        return given[name]

    return read


@cached_per_subject
def _building_facts(building: Building) -> Facts:
    ruleset = building.context.ruleset
    known: dict[str, Quantity] = {}

    def read(name: str) -> Quantity:
        if name not in ruleset.figures:
            return read_fact(building, name)
        if name not in known:
            figure = ruleset.figures[name]
            found = _total(building, name) if figure.sum_over else measure(name, figure, ruleset, read)
            known[name] = found or Quantity(None)
        return known[name]

    return read


def _total(building: Building, name: str) -> Quantity:
    figure = building.context.ruleset.figures[name]
    terms = list(_terms(building, name))
    return Quantity(
        figure.title,
        Bounds.total(term.bounds for term in terms),
        symbol=figure.symbol or "",
        unit=figure.unit,
        substituted=joined((t.operand for t in terms), " + ") if 1 < len(terms) <= _MOST_TERMS_SPELLED else None,
        inputs=tuple(terms),
    )


def _terms(building: Building, name: str) -> Iterator[Quantity]:
    ruleset = building.context.ruleset
    figure, described = ruleset.figures[name], describe_subjects(building)
    for member in building.parts if figure.sum_over == "part" else building.envelope_assemblies:
        if term := measure(name, figure, ruleset, facts_of(member)):
            title = joined([figure.title or name, described[member][0].name], ": ")
            if figure.sum_over == "part":
                yield replace(term, title=title, symbol="")
            else:
                # An assembly's own calculation stands in its own findings.
                notes = dict.fromkeys(note for step in with_inputs([term]) for note in step.notes)
                yield replace(term, title=title, symbol="", inputs=(), notes=tuple(notes))

"""Evaluates a rule or a definition for one subject, and merges its corners into one result with bounds and a trace."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from teplolint.checker.engine.corners import CornerResult, FactReader, Query, combined_outcome
from teplolint.checker.engine.expressions import parse_comparison
from teplolint.checker.engine.formulas import format_formula
from teplolint.checker.engine.interior import evaluate_throughout
from teplolint.checker.engine.trace import TraceSteps
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Key, Note
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, with_inputs
from teplolint.common.errors import InputError, show_if_debugging
from teplolint.common.files import is_built_in
from teplolint.common.i18n import Wording, text
from teplolint.common.records import Record
from teplolint.common.yaml_file import YamlFile
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import BuildingTotal, Definition, Review, Rule

_MAX_ERROR_CHARACTERS = 300


class RuleError(InputError):
    """A rule or a definition could not be evaluated. The model is not to blame, so the other rules can go on."""

    @classmethod
    def from_exception(cls, error: Exception, file: YamlFile, key: Key) -> RuleError:
        """Return the exception as an error at a key of a ruleset's file. A RuleError keeps the place that it has."""
        if isinstance(error, RuleError):
            return error
        show_if_debugging(error)
        cause = text(
            "правило не вычисляется: {cause}",
            "the rule cannot be evaluated: {cause}",
            cause=str(error)[:_MAX_ERROR_CHARACTERS] or type(error).__name__,
        )
        return cls([file.complaint(key, cause)])


class Evaluation(Record, frozen=True):
    """The result of one rule for one subject, before it is worded as a `Finding`."""

    outcome: Outcome
    actual: Bounds
    limit: Bounds
    # True if the limit is a minimum, and False if it is a maximum.
    at_least: bool
    # The left side of the comparison, in symbols.
    symbol: Wording
    trace: tuple[Quantity, ...]
    notes: tuple[Note, ...]
    unit: str
    # Those values of the rule's `shows` that have a title.
    shown: dict[str, Quantity]


def evaluate_rule(rule: Rule, ruleset: Ruleset, facts: FactReader) -> Evaluation:
    """Return the result of a rule for the subject whose facts these are. Raises RuleError if the rule breaks down."""
    query = Query.from_rule(rule)
    file = ruleset.rule_files[rule.id]
    corners = _run_query(query, ruleset, facts, file=file, key=("require",))
    applicable = _applicable_corners(corners)
    _require_computable(applicable, file)

    steps = TraceSteps(query, ruleset, applicable or corners)
    quantities_read = with_inputs([*steps.quantities.values(), *_facts_read(corners)])
    sides = parse_comparison(rule.require)
    compared = steps.quantities.get(sides.actual.id) if isinstance(sides.actual, ast.Name) else None
    return Evaluation(
        outcome=combined_outcome(corners),
        actual=Bounds.around(corner.actual for corner in applicable),
        limit=Bounds.around(corner.limit for corner in applicable),
        at_least=sides.at_least,
        symbol=format_formula(sides.actual, steps.symbol) if applicable else "",
        trace=_distinct_titled_steps(quantities_read) if applicable else (),
        notes=tuple(dict.fromkeys(note for quantity in quantities_read for note in quantity.notes)),
        unit=rule.unit or (compared.unit if compared else ""),
        shown={name: quantity for name in rule.shows if (quantity := steps.quantities.get(name)) and quantity.title},
    )


def with_cited_clause(rule: Rule, ruleset: Ruleset, facts: FactReader) -> Rule:
    """Return the rule with the first clause of its `cites` that surely holds for the subject, if any does."""
    for special in rule.cites:
        query = Query(let=rule.let, when=special.when)
        corners = _run_query(query, ruleset, facts, file=ruleset.rule_files[rule.id], key=("cites",))
        if all(corner.outcome != "not_applicable" for corner in corners):
            return rule.model_copy(update={"clause": special.clause})
    return rule


def may_apply(review: Review, ruleset: Ruleset, facts: FactReader) -> bool:
    """Return whether the review's condition holds for the subject at any values of its facts."""
    query = Query(let=review.let, when=review.when)
    corners = _run_query(query, ruleset, facts, file=ruleset.rule_files[review.id], key=("reviews",))
    return combined_outcome(corners) != "not_applicable"


def evaluate_definition(name: str, definition: Definition, ruleset: Ruleset, facts: FactReader) -> Quantity | None:
    """Return the value of a definition or a building total, with all that was read for it as its inputs.

    It is None for a building total whose `when` does not hold.
    """
    total = definition if isinstance(definition, BuildingTotal) else None
    query = Query(let={name: definition}, when=total.when if total else None, shows=(name,))
    key = ("figures" if total else "let", name)
    corners = _run_query(query, ruleset, facts, file=ruleset.let_files[name], key=key)
    applicable = _applicable_corners(corners)
    if not applicable:
        return None
    steps = TraceSteps(query, ruleset, applicable).quantities
    quantity = steps.pop(name)
    inputs = dict.fromkeys([*steps.values(), *_facts_read(corners)])
    bounds = quantity.bounds
    if total and total.sum_over and len(applicable) < len(corners):
        # A term that may not apply may add nothing to its sum.
        bounds = Bounds.covering([bounds, Bounds.exactly(0)])
    return replace(quantity, bounds=bounds, inputs=tuple(step for step in inputs if step is not quantity))


def _run_query(query: Query, ruleset: Ruleset, facts: FactReader, *, file: YamlFile, key: Key) -> list[CornerResult]:
    """Return the query's results. Any exception but an InputError becomes a RuleError at `key` of `file`."""
    try:
        return evaluate_throughout(query, ruleset, facts)
    except InputError:
        raise
    except Exception as error:
        raise RuleError.from_exception(error, file, key) from error


def _applicable_corners(corners: Sequence[CornerResult]) -> list[CornerResult]:
    return [corner for corner in corners if corner.outcome != "not_applicable"]


def _facts_read(corners: Sequence[CornerResult]) -> list[Quantity]:
    return [fact for corner in corners for fact in corner.facts.values()]


def _require_computable(corners: Sequence[CornerResult], file: YamlFile) -> None:
    """Raise RuleError if a user's rule meets an arithmetic error at every corner.

    The built-in rules are tested, so there such an error means that the model has no area or no height, and the
    finding is merely undetermined.
    """
    errors = [corner.error for corner in corners if corner.error]
    if errors and len(errors) == len(corners) and not is_built_in(file.path):
        raise RuleError.from_exception(errors[0], file, ("require",))


def _distinct_titled_steps(quantities: Iterable[Quantity]) -> tuple[Quantity, ...]:
    """Return the quantities that have a title, without those that would repeat an earlier line."""
    distinct: dict[object, Quantity] = {}
    for quantity in quantities:
        if quantity.title:
            distinct.setdefault((quantity.title, quantity.symbol, quantity.bounds, quantity.choices), quantity)
    return tuple(distinct.values())

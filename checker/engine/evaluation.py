"""Folds the trials of a rule into one outcome with bounds and a trace."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from teplolint.checker.engine.corners import CornerResult, Facts, Query, evaluate_corners, outcome_of
from teplolint.checker.engine.expressions import comparison, parse, spell
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import Note
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, Value, norm_origin, operand, with_inputs
from teplolint.common.errors import InputError, show_if_debugging
from teplolint.common.files import is_built_in
from teplolint.common.i18n import Text, Wording, joined, text
from teplolint.common.records import Record
from teplolint.common.yaml_file import YamlFile
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import BuildingTotal, Definition, Review, Rule


class RuleError(InputError):
    """A rule or a figure broke down. The fault is its own or the program's, so the other rules can go on."""

    @classmethod
    def of(cls, error: Exception, file: YamlFile, key: tuple[str, ...]) -> RuleError:
        if isinstance(error, RuleError):
            return error
        show_if_debugging(error)
        cause = text(
            "правило не вычисляется: {cause}",
            "the rule cannot be evaluated: {cause}",
            cause=str(error)[:300] or type(error).__name__,
        )
        return cls([file.complaint(key, cause)])


class Evaluation(Record, frozen=True):
    outcome: Outcome
    actual: Bounds
    limit: Bounds
    at_least: bool
    symbol: Wording
    trace: tuple[Quantity, ...]
    notes: tuple[Note, ...]
    unit: str
    shown: dict[str, Quantity]


def evaluate(rule: Rule, ruleset: Ruleset, facts: Facts) -> Evaluation:
    question = Query.of(rule)
    file = ruleset.rule_files[rule.id]
    tried = _tried(question, ruleset, facts, file, ("require",))
    applicable = [trial for trial in tried if trial.outcome != "not_applicable"]
    # The built-in rules are tested, so there it is the model that has no area or no height.
    faults = [trial.fault for trial in applicable if trial.fault]
    if faults and len(faults) == len(applicable) and not is_built_in(file.path):
        raise RuleError.of(faults[0], file, ("require",))
    steps = _Steps(question, ruleset, applicable or tried)
    read = with_inputs([*steps.quantities.values(), *(fact for trial in tried for fact in trial.facts.values())])
    left, at_least, _ = comparison(rule.require)
    compared = steps.quantities.get(left.id) if isinstance(left, ast.Name) else None
    return Evaluation(
        outcome=outcome_of(tried),
        actual=Bounds.around(trial.actual for trial in applicable),
        limit=Bounds.around(trial.limit for trial in applicable),
        at_least=at_least,
        symbol=spell(left, steps.symbol) if applicable else "",
        trace=_without_repeats(quantity for quantity in read if quantity.title) if applicable else (),
        notes=tuple(dict.fromkeys(note for quantity in read for note in quantity.notes)),
        unit=rule.unit or (compared.unit if compared else ""),
        shown={name: own for name in rule.shows if (own := steps.quantities.get(name)) and own.title},
    )


def as_cited(rule: Rule, ruleset: Ruleset, facts: Facts) -> Rule:
    for special in rule.cites:
        tried = _tried(Query(rule.let, special.when), ruleset, facts, ruleset.rule_files[rule.id], ("cites",))
        if all(trial.outcome != "not_applicable" for trial in tried):
            return rule.model_copy(update={"clause": special.clause})
    return rule


def may_apply(review: Review, ruleset: Ruleset, facts: Facts) -> bool:
    tried = _tried(Query(review.let, review.when), ruleset, facts, ruleset.rule_files[review.id], ("reviews",))
    return outcome_of(tried) != "not_applicable"


def measure(name: str, definition: Definition, ruleset: Ruleset, facts: Facts) -> Quantity | None:
    """The bounds of one definition, resting on all that was read for it; None where it does not exist."""
    question = Query(
        {name: definition}, definition.when if isinstance(definition, BuildingTotal) else None, shows=(name,)
    )
    key = ("figures" if isinstance(definition, BuildingTotal) else "let", name)
    tried = _tried(question, ruleset, facts, ruleset.let_files[name], key)
    applicable = [trial for trial in tried if trial.outcome != "not_applicable"]
    if not applicable:
        return None
    steps = _Steps(question, ruleset, applicable).quantities
    own = steps.pop(name)
    read = [*steps.values(), *(fact for trial in tried for fact in trial.facts.values())]
    # A term that may not apply may add nothing to its sum.
    may_vanish = len(applicable) < len(tried) and isinstance(definition, BuildingTotal) and definition.sum_over
    bounds = Bounds.covering([own.bounds, Bounds.exactly(0)]) if may_vanish else own.bounds
    return replace(own, bounds=bounds, inputs=tuple(step for step in dict.fromkeys(read) if step is not own))


def _tried(question: Query, ruleset: Ruleset, facts: Facts, file: YamlFile, key: tuple[str, ...]) -> list[CornerResult]:
    try:
        return evaluate_corners(question, ruleset, facts)
    except InputError:
        raise
    except Exception as error:
        raise RuleError.of(error, file, key) from error


def _without_repeats(steps: Iterable[Quantity]) -> tuple[Quantity, ...]:
    distinct: dict[object, Quantity] = {}
    for step in steps:
        distinct.setdefault((step.title, step.symbol, step.bounds, step.choices), step)
    return tuple(distinct.values())


class _Steps:
    """A quantity for each fact, definition and table that the trials touched."""

    def __init__(self, question: Query, ruleset: Ruleset, tried: Sequence[CornerResult]) -> None:
        self._ruleset, self._tried = ruleset, tried
        self._definitions = {**ruleset.let, **question.let}
        self.quantities: dict[str, Quantity] = {}
        for trial in tried:
            for name in trial.values:
                self._quantity(name)

    def symbol(self, name: str) -> Wording:
        quantity = self._quantity(name)
        return quantity.symbol or quantity.operand

    def _quantity(self, name: str) -> Quantity:
        if name not in self.quantities:
            fact = next((trial.facts[name] for trial in self._tried if name in trial.facts), None)
            self.quantities[name] = fact or (
                self._defined(name) if name in self._definitions else self._looked_up(name)
            )
        return self.quantities[name]

    def _defined(self, name: str) -> Quantity:
        definition = self._definitions[name]
        values = [trial.values[name] for trial in self._tried if name in trial.values]
        branches = list(dict.fromkeys(trial.branches[name] for trial in self._tried if name in trial.branches))
        formulas = list(dict.fromkeys(parse(branch.value) for branch in branches))
        inputs: list[Quantity] = []

        def symbol(used: str) -> Wording:
            inputs.append(self._quantity(used))
            return self.symbol(used)

        if not _all_numbers(values):
            return self._worded(definition, tuple(dict.fromkeys(values)))
        if not formulas:
            return Quantity(definition.title, symbol=definition.symbol or "", unit=definition.unit)
        formula = _either(spell(tree, symbol) for tree in formulas)
        if (
            len(formulas) == 1
            and isinstance(formulas[0], ast.Call)
            and len(inputs) == 1
            and inputs[0].symbol == definition.symbol
            and inputs[0].bounds == _bounds(values)
        ):
            return inputs[0]
        return Quantity(
            definition.title,
            _bounds(values),
            symbol=definition.symbol or "",
            unit=branches[0].unit or definition.unit,
            formula=formula,
            substituted=_either(spell(tree, lambda used: self._quantity(used).operand) for tree in formulas),
            inputs=tuple(inputs),
        )

    def _worded(self, definition: Definition, choices: tuple[Value, ...]) -> Quantity:
        """A class is shown by its ends, and not at all while it rests on nothing."""
        words = [choice for choice in choices if isinstance(choice, str) and choice != "unknown"]
        if not words or len(words) < len(choices):
            return Quantity(None, choices=choices)
        ends = dict.fromkeys((min(words), max(words)))
        return Quantity(definition.title, choices=choices, shown=joined(map(self._ruleset.term, ends), "…"))

    def _looked_up(self, name: str) -> Quantity:
        table = self._ruleset.tables.get(name)
        readings = [reading for trial in self._tried for reading in trial.readings.get(name, [])]
        values = [reading.value for reading in readings]
        if table is None or not _all_numbers(values):
            return Quantity(None, choices=tuple(dict.fromkeys(values)))
        rows = [joined(map(self._ruleset.term, keys), "; ") for keys in dict.fromkeys(r.keys for r in readings) if keys]
        lines = {reading.line for reading in readings}
        substituted = None
        if len(lines) == 1 and (line := lines.pop()) and line.a:
            argument = Bounds.around(reading.argument or 0.0 for reading in readings)
            template = "{a} · {x} + {b}" if line.b else "{a} · {x}"
            substituted = text(
                template, template, a=line.a, x=operand(argument, "K·day" if argument.min > 100 else "K"), b=line.b
            )
        return Quantity(
            table.title,
            _bounds(values),
            symbol=table.symbol,
            unit=table.unit,
            substituted=substituted,
            origin=norm_origin(table.source, _either(rows) if rows else None),
        )


def _all_numbers(values: Sequence[Value]) -> bool:
    return bool(values) and not any(isinstance(value, str | bool) for value in values)


def _bounds(values: Sequence[Value]) -> Bounds:
    return Bounds.around(map(float, values)) if values else UNKNOWN


def _either(alternatives: Iterable[Wording]) -> Text:
    first, *others = alternatives
    if others:
        return text("{first} или {rest}", "{first} or {rest}", first=first, rest=_either(others))
    return first if isinstance(first, Text) else joined([first])

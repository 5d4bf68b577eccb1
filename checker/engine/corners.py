"""Tries a rule on plain values: once for every combination of the best and worst cases that it reads."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from msgspec import field

from teplolint.checker.engine.expressions import comparison, parse, value_of
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, Value
from teplolint.common.i18n import round_half_up
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Branch, Definition, Rule
from teplolint.ruleset.table_cells import Curve, Line, Lines, Range, Steps

Facts = Callable[[str], Quantity]

# Characters of expressions, over all the trials of one subject: each bounded fact doubles their number.
_MOST_COST = 5_000_000
_COST_OF_A_STEP = 20


class TableReading(Record, frozen=True):
    keys: tuple[str, ...]
    value: Value
    argument: float | None = None
    line: Line | None = None


class CornerResult(Record):
    """One pass through a rule, and everything that it touched, in order."""

    outcome: Outcome = "undetermined"
    actual: float = math.nan
    limit: float = math.nan
    # An end of some bounds may be zero or infinite, so this alone is no fault of the rule.
    fault: ArithmeticError | None = None
    facts: dict[str, Quantity] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    branches: dict[str, Branch] = field(default_factory=dict)
    readings: dict[str, list[TableReading]] = field(default_factory=dict)


class Query(Record, frozen=True):
    """What is asked of a subject: a rule's comparison, the values in `shows`, or both."""

    let: Mapping[str, Definition]
    when: str | None = None
    require: str | None = None
    digits: int = 0
    shows: tuple[str, ...] = ()

    @classmethod
    def of(cls, rule: Rule) -> Query:
        return cls(rule.let, rule.when, rule.require, rule.digits, rule.shows)


def evaluate_corners(question: Query, ruleset: Ruleset, facts: Facts) -> list[CornerResult]:
    done: list[CornerResult] = []
    pending: list[tuple[int, ...]] = [()]
    runner = _CornerEvaluator(question, ruleset, facts)
    while pending:
        done.append(runner.run(pending.pop()))
        pending += runner.roads_not_taken()
    return done


def outcome_of(tried: Sequence[CornerResult]) -> Outcome:
    outcomes = {trial.outcome for trial in tried}
    if len(outcomes) == 1:
        return outcomes.pop()
    return "pass" if outcomes == {"pass", "not_applicable"} else "undetermined"


class _CornerEvaluator:
    """`picks` says which option to take at each uncertain value met; beyond its end, the first."""

    def __init__(self, question: Query, ruleset: Ruleset, facts: Facts) -> None:
        self._question, self._ruleset, self._facts = question, ruleset, facts
        self._picks: tuple[int, ...] = ()
        self._forks: list[int] = []
        self._trial = CornerResult()
        self._spent = 0

    def run(self, picks: tuple[int, ...]) -> CornerResult:
        self._picks, self._forks, self._trial = picks, [], CornerResult()
        question = self._question
        try:
            if question.when and not self._value(question.when):
                self._trial.outcome = "not_applicable"
                return self._trial
            if question.require:
                self._compare(question.require)
            for name in question.shows:
                self.resolve(name)
        except (ZeroDivisionError, OverflowError) as error:
            self._trial.fault = error.with_traceback(None)
            self._trial.values |= {name: math.nan for name in question.shows if name not in self._trial.values}
        return self._trial

    def _value(self, source: str) -> Value:
        self._spend(source)
        value: Value = value_of(parse(source), self)
        return value

    def _spend(self, source: str) -> None:
        self._spent += len(source) + _COST_OF_A_STEP
        if self._spent > _MOST_COST:
            raise ValueError(f"it takes more than {_MOST_COST} steps for one subject")

    def _compare(self, requirement: str) -> None:
        trial, digits = self._trial, self._question.digits
        self._spend(requirement)
        left, at_least, right = comparison(requirement)
        trial.actual, trial.limit = float(value_of(left, self)), float(value_of(right, self))
        actual, limit = round_half_up(trial.actual, digits), round_half_up(trial.limit, digits)
        if not math.isnan(actual - limit) or (at_least and actual == limit):
            trial.outcome = "pass" if (actual >= limit if at_least else actual <= limit) else "fail"

    def roads_not_taken(self) -> Iterator[tuple[int, ...]]:
        for depth in range(len(self._picks), len(self._forks)):
            taken = self._picks + (0,) * (depth - len(self._picks))
            yield from ((*taken, option) for option in range(1, self._forks[depth]))

    def _choose(self, options: Sequence[Value]) -> Value:
        if len(options) == 1:
            return options[0]
        depth = len(self._forks)
        self._forks.append(len(options))
        return options[self._picks[depth] if depth < len(self._picks) else 0]

    def resolve(self, name: str) -> Value:
        trial = self._trial
        if name not in trial.values:
            if definition := self._question.let.get(name) or self._ruleset.let.get(name):
                value = self._define(name, definition)
            else:
                trial.facts[name] = self._facts(name)
                value = self._choose(trial.facts[name].options)
            trial.values[name] = value
        return trial.values[name]

    def _define(self, name: str, definition: Definition) -> Value:
        branch = next(b for b in definition.value if b.when is None or self._value(b.when))
        self._trial.branches[name] = branch
        return self._value(branch.value)

    def read_table(self, name: str, *arguments: Value) -> Value:
        """Words select a cell; a number after them is what a line or a curve is read at."""
        keys = tuple(argument for argument in arguments if isinstance(argument, str))
        numbers = [float(argument) for argument in arguments if not isinstance(argument, str)]
        cell = self._ruleset.tables[name].cell(*keys)
        if isinstance(cell, Lines | Curve | Steps):
            if len(numbers) != 1:
                raise LookupError(f"{name}({', '.join(keys)}) must be read at one number")
            found, line = cell.at(numbers[0]), cell.piece(numbers[0]) if isinstance(cell, Lines) else None
        else:
            found, line = cell, None
        value = self._choose((found.min, found.max)) if isinstance(found, Range) else found
        reading = TableReading(keys, value, numbers[0] if numbers else None, line)
        self._trial.readings.setdefault(name, []).append(reading)
        self._trial.values[name] = reading.value
        return reading.value

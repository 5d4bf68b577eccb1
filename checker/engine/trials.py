"""Tries a rule on plain values: once for every combination of the best and worst cases that it reads."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Literal

from teplolint.checker.engine.expressions import Interpreter, comparison, parse
from teplolint.checker.quantity import Quantity, Value
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Definition, Rule
from teplolint.ruleset.tables import Curve, Line, Lines, Range
from teplolint.ruleset.text import round_half_up

Facts = Callable[[str], Quantity]
Outcome = Literal["pass", "fail", "undetermined", "not_applicable"]


@dataclass(frozen=True, slots=True)
class TableReading:
    keys: tuple[str, ...]
    value: Value
    argument: float | None = None
    line: Line | None = None


@dataclass(slots=True)
class Trial:
    """One pass through a rule, and everything that it touched, in order."""

    outcome: Outcome = "undetermined"
    actual: float = math.nan
    limit: float = math.nan
    facts: dict[str, Quantity] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    formulas: dict[str, ast.expr] = field(default_factory=dict)
    readings: dict[str, list[TableReading]] = field(default_factory=dict)


def trials(rule: Rule, ruleset: Ruleset, facts: Facts) -> list[Trial]:
    done: list[Trial] = []
    pending: list[tuple[int, ...]] = [()]
    while pending:
        runner = _Runner(rule, ruleset, facts, pending.pop())
        done.append(runner.run())
        pending += runner.roads_not_taken()
    return done


def outcome_of(tried: Sequence[Trial]) -> Outcome:
    outcomes = {trial.outcome for trial in tried}
    if len(outcomes) == 1:
        return outcomes.pop()
    return "pass" if outcomes == {"pass", "not_applicable"} else "undetermined"


class _Runner:
    """`picks` says which option to take at each uncertain value met; beyond its end, the first."""

    def __init__(self, rule: Rule, ruleset: Ruleset, facts: Facts, picks: tuple[int, ...]) -> None:
        self._rule, self._ruleset, self._facts, self._picks = rule, ruleset, facts, picks
        self._definitions = ruleset.let | rule.let
        self._forks: list[int] = []
        self._trial = Trial()
        self._interpreter = Interpreter(
            self._resolve, {name: partial(self._read_table, name) for name in ruleset.tables}
        )

    def run(self) -> Trial:
        trial, rule = self._trial, self._rule
        left, at_least, right = comparison(rule.require)
        try:
            if rule.when and not self._interpreter.value(parse(rule.when)):
                trial.outcome = "not_applicable"
                return trial
            trial.actual, trial.limit = float(self._interpreter.value(left)), float(self._interpreter.value(right))
        except (ZeroDivisionError, OverflowError):
            return trial
        actual, limit = round_half_up(trial.actual, rule.digits), round_half_up(trial.limit, rule.digits)
        if not math.isnan(actual - limit):
            trial.outcome = "pass" if (actual >= limit if at_least else actual <= limit) else "fail"
        return trial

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

    def _resolve(self, name: str) -> Value:
        trial = self._trial
        if name not in trial.values:
            if name in self._definitions:
                value = self._define(name, self._definitions[name])
            else:
                trial.facts[name] = self._facts(name)
                value = self._choose(trial.facts[name].options)
            trial.values[name] = value
        return trial.values[name]

    def _define(self, name: str, definition: Definition) -> Value:
        branch = next(b for b in definition.value if b.when is None or self._interpreter.value(parse(b.when)))
        self._trial.formulas[name] = parse(branch.value)
        value: Value = self._interpreter.value(parse(branch.value))
        return value

    def _read_table(self, name: str, *arguments: Value) -> Value:
        """Words select a cell; a number after them is what a line or a curve is read at."""
        keys = tuple(argument for argument in arguments if isinstance(argument, str))
        numbers = [float(argument) for argument in arguments if not isinstance(argument, str)]
        cell = self._ruleset.tables[name].cell(*keys)
        if isinstance(cell, Lines | Curve):
            if len(numbers) != 1:
                raise LookupError(f"{name}({', '.join(keys)}) must be read at one number")
            reading = TableReading(
                keys, cell.at(numbers[0]), numbers[0], cell.piece(numbers[0]) if isinstance(cell, Lines) else None
            )
        else:
            reading = TableReading(keys, self._choose((cell.min, cell.max)) if isinstance(cell, Range) else cell)
        self._trial.readings.setdefault(name, []).append(reading)
        self._trial.values[name] = reading.value
        return reading.value

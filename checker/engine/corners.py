"""Runs a rule on exact values, once for each corner of its uncertain inputs.

A corner is one choice of an end for every interval that the rule reads, and of a value for every uncertain category.
Which inputs a rule reads can depend on the values chosen so far, so the corners are discovered depth first while it
runs. Its best and its worst result may lie between the corners; `interior` looks for them there.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence

from msgspec import field

from teplolint.checker.engine.expressions import evaluate_expression, parse, parse_comparison
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, Value
from teplolint.common.i18n import round_half_up
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Branch, Definition, Rule
from teplolint.ruleset.table_cells import Cell, Curve, Line, Lines, Range, Steps

# Returns one subject's fact by its name.
FactReader = Callable[[str], Quantity]
# The index of the option to take at each uncertain value, in the order in which the rule meets them.
# Past the end of the tuple, the first option is taken.
_Corner = tuple[int, ...]

# Each interval doubles the number of corners, so the work for one subject is capped.
# It is counted in characters of the expressions evaluated, plus a fixed overhead for each expression.
_MAX_COST = 5_000_000
_COST_PER_EXPRESSION = 20


class TableReading(Record, frozen=True):
    """One look-up in a table: the keys of the cell, and the value taken from it."""

    keys: tuple[str, ...]
    value: Value
    # The number at which a line, a curve or steps were read.
    argument: float | None = None
    # The piece a·x + b that gave the value, if the cell consists of lines.
    line: Line | None = None


class CornerResult(Record):
    """One run of a rule at one corner, with everything that it read, in order and by name."""

    outcome: Outcome = "undetermined"
    actual: float = math.nan
    limit: float = math.nan
    # The end of an interval may be zero or infinite, so an error at one corner does not show that the rule is wrong.
    error: ArithmeticError | None = None
    facts: dict[str, Quantity] = field(default_factory=dict)
    # The value at this corner of each fact, definition and table.
    values: dict[str, Value] = field(default_factory=dict)
    # The branch that each definition took.
    branches: dict[str, Branch] = field(default_factory=dict)
    readings: dict[str, list[TableReading]] = field(default_factory=dict)
    # Whether it read a number that is known only as a range.
    reads_range: bool = False


class Query(Record, frozen=True):
    """What to evaluate for a subject: a condition, a comparison, some named values, or all three, as in a `Rule`."""

    let: Mapping[str, Definition]
    when: str | None = None
    require: str | None = None
    digits: int = 0
    shows: tuple[str, ...] = ()

    @classmethod
    def from_rule(cls, rule: Rule) -> Query:
        """Return the query that evaluates the whole rule."""
        return cls(let=rule.let, when=rule.when, require=rule.require, digits=rule.digits, shows=rule.shows)


def evaluate_corners(query: Query, ruleset: Ruleset, facts: FactReader) -> list[CornerResult]:
    """Return the result of the query at every corner."""
    evaluator = _CornerEvaluator(query, ruleset, facts)
    results: list[CornerResult] = []
    pending: list[_Corner] = [()]
    while pending:
        results.append(evaluator.run(pending.pop()))
        pending += evaluator.discovered_corners()
    return results


def evaluate_point(query: Query, ruleset: Ruleset, facts: FactReader, point: Mapping[Hashable, Value]) -> CornerResult:
    """Return the result of the query at given values of its uncertain inputs. Any other takes its first option.

    A fact is given by its name, and a range in a table by the table's name, the cell's keys and the range.
    """
    return _CornerEvaluator(query, ruleset, facts, point).run(())


def combined_outcome(corners: Sequence[CornerResult]) -> Outcome:
    """Return the outcome that all the corners agree on, or else undetermined.

    A rule that passes wherever it applies has passed.
    """
    outcomes = {corner.outcome for corner in corners}
    if len(outcomes) == 1:
        return outcomes.pop()
    return "pass" if outcomes == {"pass", "not_applicable"} else "undetermined"


class _CornerEvaluator:
    """Runs one query for one subject, a corner at a time. It is the `Scope` of the query's expressions."""

    def __init__(
        self, query: Query, ruleset: Ruleset, facts: FactReader, point: Mapping[Hashable, Value] | None = None
    ) -> None:
        self._point = point or {}
        self._query = query
        self._ruleset = ruleset
        self._facts = facts
        self._total_cost = 0
        # These three describe the current run.
        self._corner: _Corner = ()
        self._option_counts: list[int] = []
        self._result = CornerResult()

    def run(self, corner: _Corner) -> CornerResult:
        """Return the result of the query at one corner."""
        self._corner = corner
        self._option_counts = []
        self._result = CornerResult()
        query = self._query
        result = self._result
        try:
            if query.when and not self._evaluate(query.when):
                result.outcome = "not_applicable"
                return result
            if query.require:
                self._compare(query.require)
            for name in query.shows:
                self.resolve(name)
        except (ZeroDivisionError, OverflowError) as error:
            result.error = error.with_traceback(None)
            result.values |= {name: math.nan for name in query.shows if name not in result.values}
        return result

    def discovered_corners(self) -> Iterator[_Corner]:
        """Yield a corner for each option that the last run passed over where it took the first one by default."""
        for position in range(len(self._corner), len(self._option_counts)):
            earlier_choices = self._corner + (0,) * (position - len(self._corner))
            for option in range(1, self._option_counts[position]):
                yield (*earlier_choices, option)

    def resolve(self, name: str) -> Value:
        """Return the value of a definition or a fact. It stays the same throughout one run."""
        result = self._result
        if name not in result.values:
            if definition := self._query.let.get(name) or self._ruleset.let.get(name):
                value = self._evaluate_definition(name, definition)
            else:
                fact = result.facts[name] = self._facts(name)
                result.reads_range |= not (fact.choices or fact.bounds.exact)
                value = self._point[name] if name in self._point else self._choose(fact.options)
            result.values[name] = value
        return result.values[name]

    def read_table(self, name: str, *arguments: Value) -> Value:
        """Return a value of a table. Strings select the cell, and a number says where to read a line or a curve."""
        keys = tuple(argument for argument in arguments if isinstance(argument, str))
        numbers = [float(argument) for argument in arguments if not isinstance(argument, str)]
        cell: Cell = self._ruleset.tables[name].cell(*keys)
        line = None
        if isinstance(cell, Lines | Curve | Steps):
            if len(numbers) != 1:
                raise LookupError(f"{name}({', '.join(keys)}) must be read at one number")
            if isinstance(cell, Lines):
                line = cell.piece(numbers[0])
            cell = cell.at(numbers[0])
        if isinstance(cell, Range):
            self._result.reads_range = True
            place = (name, keys, cell)
            value = self._point[place] if place in self._point else self._choose((cell.min, cell.max))
        else:
            value = cell
        reading = TableReading(keys=keys, value=value, argument=numbers[0] if numbers else None, line=line)
        self._result.readings.setdefault(name, []).append(reading)
        self._result.values[name] = value
        return value

    def _compare(self, requirement: str) -> None:
        """Record both sides of the comparison, and the outcome that they give at the rule's precision."""
        result = self._result
        self._charge_for(requirement)
        sides = parse_comparison(requirement)
        # Neither side is recorded unless both can be evaluated.
        exact_actual = float(evaluate_expression(sides.actual, self))
        exact_limit = float(evaluate_expression(sides.limit, self))
        result.actual = exact_actual
        result.limit = exact_limit
        actual = round_half_up(exact_actual, self._query.digits)
        limit = round_half_up(exact_limit, self._query.digits)
        # NaN leaves the outcome undetermined. So do two equal infinities, unless the limit is a minimum.
        if math.isnan(actual - limit) and not (sides.at_least and actual == limit):
            return
        is_met = actual >= limit if sides.at_least else actual <= limit
        result.outcome = "pass" if is_met else "fail"

    def _evaluate_definition(self, name: str, definition: Definition) -> Value:
        taken = next(branch for branch in definition.value if branch.when is None or self._evaluate(branch.when))
        self._result.branches[name] = taken
        return self._evaluate(taken.value)

    def _evaluate(self, source: str) -> Value:
        self._charge_for(source)
        value: Value = evaluate_expression(parse(source), self)
        return value

    def _charge_for(self, source: str) -> None:
        """Add an expression to the cost of this subject. Raises ValueError once that is too high."""
        self._total_cost += len(source) + _COST_PER_EXPRESSION
        if self._total_cost > _MAX_COST:
            raise ValueError(f"it takes more than {_MAX_COST} steps for one subject")

    def _choose(self, options: Sequence[Value]) -> Value:
        """Return the option that the current corner takes, and note that there were others."""
        if len(options) == 1:
            return options[0]
        position = len(self._option_counts)
        self._option_counts.append(len(options))
        return options[self._corner[position] if position < len(self._corner) else 0]

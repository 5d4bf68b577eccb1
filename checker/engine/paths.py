"""Runs a query on whole ranges at once, to bound all that it may give over a box of inputs.

Where a comparison or a table's step may go either way, the run forks. Each fork narrows the numbers that it compared,
and the forks of one run make a path. Every point of the box lies on some path, but a path may hold no point.
"""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import reduce
from typing import NamedTuple, TypeVar

from msgspec import field

from teplolint.checker.engine import spans
from teplolint.checker.engine.corners import FactReader, Query
from teplolint.checker.engine.expressions import FUNCTIONS, parse, parse_comparison
from teplolint.checker.engine.spans import Input, Interval, Span
from teplolint.checker.facts.rule_support import COUNT_FACTS
from teplolint.checker.values.quantity import Value
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.table_cells import Cell, Curve, Lines, Range, Steps

_Option = TypeVar("_Option")

# The nearest to zero that a number other than zero is taken to be. Products of the least float would underflow.
_LEAST_MAGNITUDE = 1e-30
# The work for one subject is capped, in nodes of expressions. Past it, nothing more is known of any box.
_MAX_NODES = 200_000
# A longer product is not searched for factors that cancel.
_MAX_FACTORS = 16

_OPERATORS: dict[type[ast.AST], Callable[[Span, Span], Span]] = {
    ast.Add: spans.add,
    ast.Sub: spans.subtract,
    ast.Pow: spans.power,
}


class Box(Record, frozen=True):
    """A part of what the inputs may be. An input that it does not name may be anything that its source allows."""

    ranges: Mapping[Input, Interval] = field(default_factory=dict)
    categories: Mapping[str, Value] = field(default_factory=dict)
    # The inputs along which it was cut from the whole, once for each cut.
    cuts: tuple[Input, ...] = ()


class Path(Record):
    """What a query may give on one way through its branches. What the run did not reach stays unknown."""

    applies: bool | None = None
    actual: Span | None = None
    limit: Span | None = None
    shown: dict[str, Span | str | bool] = field(default_factory=dict)
    # Each uncertain number that was read: its range in the box, and as the forks narrowed it.
    ranges: dict[Input, Interval] = field(default_factory=dict)
    narrowed: dict[Input, Interval] = field(default_factory=dict)
    categories: dict[str, Value] = field(default_factory=dict)
    # The inputs on which a fork depends.
    deciding: set[Input] = field(default_factory=set)


class _Number(NamedTuple):
    """A span with the identity of its formula, so that a fork narrows that formula wherever it recurs."""

    formula: int
    span: Span


_Term = _Number | str | bool


def next_above(value: float) -> float:
    """Return the least number that is greater than the value."""
    if value == 0:
        return _LEAST_MAGNITUDE
    return 0.0 if value == -_LEAST_MAGNITUDE else math.nextafter(value, math.inf)


def next_below(value: float) -> float:
    """Return the greatest number that is less than the value."""
    return -next_above(-value)


def possible_part(name: Input, low: float, high: float) -> Interval:
    """Return the range, drawn in to whole numbers if the input is a count. It is empty if its ends have crossed."""
    if name not in COUNT_FACTS:
        return low, high
    return low if math.isinf(low) else float(math.ceil(low)), high if math.isinf(high) else float(math.floor(high))


class _EmptyPathError(Exception):
    """The forks of a path contradict each other."""


class PathFinder:
    """Finds the paths of one query for one subject."""

    def __init__(self, query: Query, ruleset: Ruleset, facts: FactReader) -> None:
        self._query = query
        self._ruleset = ruleset
        self._facts = facts
        self._nodes = 0
        self._formulas: dict[Hashable, int] = {}
        self._inputs: dict[int, Input] = {}
        # These describe the current run.
        self._box = Box()
        self._path = Path()
        self._forks: tuple[int, ...] = ()
        self._option_counts: list[int] = []
        self._terms: dict[str, _Term] = {}
        self._known: dict[int, Interval] = {}
        # The factors above and below the line of each product or quotient.
        self._fractions: dict[int, tuple[list[_Number], list[_Number]]] = {}

    @property
    def is_spent(self) -> bool:
        """Whether all the work that one subject may take has been done."""
        return self._nodes > _MAX_NODES

    def paths(self, box: Box) -> list[Path]:
        """Return the paths through the box."""
        self._box = box
        paths = []
        pending: list[tuple[int, ...]] = [()]
        while pending:
            if self.is_spent:
                return [Path()]
            forks = pending.pop()
            if path := self._run(forks):
                paths.append(path)
            for position in range(len(forks), len(self._option_counts)):
                earlier = forks + (0,) * (position - len(forks))
                pending += [(*earlier, option) for option in range(1, self._option_counts[position])]
        return paths

    def _run(self, forks: tuple[int, ...]) -> Path | None:
        self._forks = forks
        self._option_counts = []
        self._terms = {}
        self._known = {}
        self._fractions = {}
        path = self._path = Path()
        query = self._query
        try:
            path.applies = not query.when or self._holds(parse(query.when))
            if not path.applies:
                return path
            if query.require:
                sides = parse_comparison(query.require)
                actual = self._number(self._evaluate(sides.actual))
                path.limit = self._number(self._evaluate(sides.limit)).span
                path.actual = self._number(actual).span
            for name in query.shows:
                term = self._resolve(name)
                path.shown[name] = self._number(term).span if isinstance(term, _Number) else term
        except _EmptyPathError:
            return None
        except (ArithmeticError, ValueError, LookupError, TypeError):
            # The path may hold no point, so the error does not show that the rule is wrong.
            return path
        return path

    def _evaluate(self, node: ast.expr) -> _Term:
        self._nodes += 1
        match node:
            case ast.Name():
                return self._resolve(node.id)
            case ast.Constant(value=str() | int() | float() as value):
                return self._exact(value)
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                left, right = self._evaluate(node.left), self._evaluate(node.right)
                return self._product(self._number(left), self._number(right), divides=isinstance(node.op, ast.Div))
            case ast.BinOp():
                return self._apply(_OPERATORS[type(node.op)], self._evaluate(node.left), self._evaluate(node.right))
            case ast.UnaryOp(op=ast.Not()):
                return not self._holds(node.operand)
            case ast.UnaryOp():
                return self._apply(spans.negate, self._evaluate(node.operand))
            case ast.BoolOp():
                for operand in node.values[:-1]:
                    term = self._evaluate(operand)
                    if self._is_true(term) == isinstance(node.op, ast.Or):
                        return term
                return self._evaluate(node.values[-1])
            case ast.Compare():
                return self._compare(node)
            case ast.Call(func=ast.Name(id=name)):
                arguments = [self._evaluate(argument) for argument in node.args]
                return self._call(name, arguments) if name in FUNCTIONS else self._read_table(name, arguments)
        raise TypeError(type(node).__name__)

    def _resolve(self, name: str) -> _Term:
        if name not in self._terms:
            if definition := self._query.let.get(name) or self._ruleset.let.get(name):
                taken = next(b for b in definition.value if b.when is None or self._holds(parse(b.when)))
                self._terms[name] = self._evaluate(parse(taken.value))
            else:
                self._terms[name] = self._read_fact(name)
        return self._terms[name]

    def _read_fact(self, name: str) -> _Term:
        fact = self._facts(name)
        if len(fact.options) == 1:
            return self._exact(fact.options[0])
        if not fact.choices:
            return self._input(name, (fact.bounds.min, fact.bounds.max))
        fixed = self._box.categories
        self._path.categories[name] = fixed[name] if name in fixed else self._fork(fact.choices)
        return self._exact(self._path.categories[name])

    def _input(self, name: Input, whole_range: Interval) -> _Number:
        low, high = self._path.ranges[name] = self._box.ranges.get(name, whole_range)
        self._path.narrowed.setdefault(name, (low, high))
        formula = self._formula("input", name)
        self._inputs[formula] = name
        return _Number(formula, Span(low, high, {name: (1.0, 1.0)} if low < high else {}))

    def _exact(self, value: Value) -> _Term:
        if isinstance(value, str | bool):
            return value
        return _Number(self._formula("constant", value), spans.constant(float(value)))

    def _formula(self, *parts: Hashable) -> int:
        return self._formulas.setdefault(parts, len(self._formulas))

    def _number(self, term: _Term) -> _Number:
        """Return the term as a number, narrowed by the forks so far."""
        if isinstance(term, str):
            raise TypeError(term)
        if isinstance(term, bool):
            return _Number(self._formula("constant", term), spans.constant(float(term)))
        if term.formula not in self._known:
            return term
        low, high = self._known[term.formula]
        span = Span(max(low, term.span.low), min(high, term.span.high), term.span.slopes)
        if span.low > span.high:
            raise _EmptyPathError
        return _Number(term.formula, span)

    def _apply(self, function: Callable[..., Span], *terms: _Term) -> _Number:
        numbers = [self._number(term) for term in terms]
        formula = self._formula(function, *(number.formula for number in numbers))
        return self._number(_Number(formula, function(*(number.span for number in numbers))))

    def _product(self, left: _Number, right: _Number, *, divides: bool) -> _Number:
        """Return a product or a quotient. An uncertain factor on both sides of the line cancels, and widens nothing."""
        product = self._apply(spans.divide if divides else spans.multiply, left, right)
        left_above, left_below = self._fractions.get(left.formula, ([left], []))
        right_above, right_below = self._fractions.get(right.formula, ([right], []))
        if divides:
            right_above, right_below = right_below, right_above
        above = left_above + right_above
        below = []
        for divisor in left_below + right_below:
            twin = next((factor for factor in above if factor.formula == divisor.formula), None)
            if twin and divisor.span.slopes:
                above.remove(twin)
            else:
                below.append(divisor)
        if len(above) + len(below) <= _MAX_FACTORS:
            self._fractions[product.formula] = (above, below)
        if len(below) == len(left_below) + len(right_below):
            return product
        span = reduce(spans.multiply, (self._number(factor).span for factor in above), spans.constant(1.0))
        span = reduce(spans.divide, (self._number(divisor).span for divisor in below), span)
        return self._number(_Number(product.formula, span))

    def _call(self, name: str, arguments: list[_Term]) -> _Term:
        if name in ("min", "max"):
            pick = spans.lesser if name == "min" else spans.greater
            return reduce(lambda left, right: self._apply(pick, left, right), arguments)
        if name == "abs":
            return self._apply(spans.absolute, *arguments)
        if name == "sqrt":
            return self._apply(spans.power, *arguments, self._exact(0.5))
        digits = self._number(arguments[1]).span if len(arguments) > 1 else spans.constant(0)
        if name != "round" or digits.low != digits.high:
            raise ValueError(name)
        value = self._number(arguments[0])
        return _Number(self._formula(name, value.formula, digits.low), spans.rounded(value.span, int(digits.low)))

    def _read_table(self, name: str, arguments: list[_Term]) -> _Term:
        keys = tuple(argument for argument in arguments if isinstance(argument, str))
        cell: Cell = self._ruleset.tables[name].cell(*keys)
        if isinstance(cell, Lines | Curve | Steps):
            (x,) = (self._number(argument) for argument in arguments if not isinstance(argument, str))
            if x.span.low == x.span.high:
                cell = cell.at(x.span.low)
            elif isinstance(cell, Curve):
                return _Number(self._formula("table", name, keys, x.formula), spans.along_curve(cell, x.span))
            elif isinstance(cell, Lines):
                reached = (line for line in cell.pieces[:-1] if not self._is_less(self._exact(line.upto), x))
                line = next(reached, cell.pieces[-1])
                return self._apply(spans.add, self._apply(spans.multiply, self._exact(line.a), x), self._exact(line.b))
            else:
                cell = self._step(cell, x)
        if isinstance(cell, Range):
            return self._input((name, keys, cell), (min(cell.min, cell.max), max(cell.min, cell.max)))
        return self._exact(cell)

    def _step(self, cell: Steps, x: _Number) -> Value | Range:
        if cell.upto:
            reached = (value for key, value in cell.steps[:-1] if not self._is_less(self._exact(key), x))
            return next(reached, cell.steps[-1][1])
        reached = (value for key, value in reversed(cell.steps[1:]) if not self._is_less(x, self._exact(key)))
        return next(reached, cell.steps[0][1])

    def _holds(self, node: ast.expr) -> bool:
        return self._is_true(self._evaluate(node))

    def _is_true(self, term: _Term) -> bool:
        return not self._is_equal(term, self._exact(0.0)) if isinstance(term, _Number) else bool(term)

    def _compare(self, node: ast.Compare) -> bool:
        left = self._evaluate(node.left)
        for operator, operand in zip(node.ops, node.comparators, strict=True):
            if isinstance(operator, ast.In | ast.NotIn):
                holds = self._is_in(left, operand) == isinstance(operator, ast.In)
            else:
                right = self._evaluate(operand)
                if isinstance(operator, ast.Eq | ast.NotEq):
                    holds = self._is_equal(left, right) == isinstance(operator, ast.Eq)
                elif isinstance(operator, ast.Lt | ast.GtE):
                    holds = self._is_less(left, right) == isinstance(operator, ast.Lt)
                else:
                    holds = self._is_less(right, left) == isinstance(operator, ast.Gt)
                left = right
            if not holds:
                return False
        return True

    def _is_in(self, term: _Term, container: ast.expr) -> bool:
        if isinstance(container, ast.Tuple):
            return any(self._is_equal(term, self._evaluate(member)) for member in container.elts)
        word = self._evaluate(container)
        if not (isinstance(term, str) and isinstance(word, str)):
            raise TypeError("only a word can be in a word")
        return term in word

    def _is_equal(self, left: _Term, right: _Term) -> bool:
        if isinstance(left, str) or isinstance(right, str):
            return left == right
        return not self._is_less(left, right) and not self._is_less(right, left)

    def _is_less(self, left: _Term, right: _Term) -> bool:
        """Return whether left < right, and fork if it may go either way."""
        if isinstance(left, str) and isinstance(right, str):
            return left < right
        a = self._number(left)
        b = self._number(right)
        if a.span.high < b.span.low:
            return True
        if a.span.low >= b.span.high or a.formula == b.formula:
            return False
        gap = self._apply(spans.subtract, b, a)
        if gap.span.low > 0 or gap.span.high <= 0:
            return gap.span.low > 0
        self._path.deciding.update(gap.span.slopes)
        is_less = self._fork((True, False))
        if is_less:
            self._assume_ordered(a, b, strictly=True)
        else:
            self._assume_ordered(b, a, strictly=False)
        return is_less

    def _assume_ordered(self, lesser: _Number, greater: _Number, *, strictly: bool) -> None:
        least_gap = _LEAST_MAGNITUDE if strictly else 0.0
        self._narrow(lesser.formula, -math.inf, next_below(greater.span.high) if strictly else greater.span.high)
        self._narrow(greater.formula, next_above(lesser.span.low) if strictly else lesser.span.low, math.inf)
        self._narrow(self._formula(spans.subtract, greater.formula, lesser.formula), least_gap, math.inf)
        self._narrow(self._formula(spans.subtract, lesser.formula, greater.formula), -math.inf, -least_gap)

    def _narrow(self, formula: int, low: float, high: float) -> None:
        name = self._inputs.get(formula)
        before = self._known.get(formula, (-math.inf, math.inf)) if name is None else self._path.narrowed[name]
        low, high = self._known[formula] = possible_part(name, max(low, before[0]), min(high, before[1]))
        if low > high:
            raise _EmptyPathError
        if name is not None:
            self._path.narrowed[name] = (low, high)

    def _fork(self, options: Sequence[_Option]) -> _Option:
        position = len(self._option_counts)
        self._option_counts.append(len(options))
        return options[self._forks[position] if position < len(self._forks) else 0]

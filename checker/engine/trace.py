"""Turns what a rule read at its corners into quantities with bounds and formulas, which are the steps of a trace."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Sequence

from teplolint.checker.engine.corners import CornerResult, Query, TableReading
from teplolint.checker.engine.expressions import parse
from teplolint.checker.engine.formulas import format_formula
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.quantity import Quantity, Value, norm_origin, operand
from teplolint.common.i18n import Number, Text, Wording, joined, round_half_up, text
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Definition, Table

# A number that has no unit to set its decimals is printed with two, or with none if it is larger than this.
_LARGEST_WITH_DECIMALS = 100


class TraceSteps:
    """A quantity for each fact, definition and table that was read at any of the corners."""

    def __init__(self, query: Query, ruleset: Ruleset, corners: Sequence[CornerResult]) -> None:
        self._ruleset = ruleset
        self._corners = corners
        self._definitions = {**ruleset.let, **query.let}
        self.quantities: dict[str, Quantity] = {}
        for corner in corners:
            for name in corner.values:
                self._quantity(name)

    def symbol(self, name: str) -> Wording:
        """Return what stands for a name in a formula: its symbol, or its value if it has no symbol."""
        quantity = self._quantity(name)
        return quantity.symbol or quantity.operand

    def _substitute(self, name: str) -> Wording:
        return self._quantity(name).operand

    def _quantity(self, name: str) -> Quantity:
        if name not in self.quantities:
            self.quantities[name] = self._build_quantity(name)
        return self.quantities[name]

    def _build_quantity(self, name: str) -> Quantity:
        for corner in self._corners:
            if name in corner.facts:
                return corner.facts[name]
        if name in self._definitions:
            return self._definition_quantity(name)
        return self._table_quantity(name)

    def _definition_quantity(self, name: str) -> Quantity:
        """Return a definition's bounds over the corners, with the formula of each branch that was taken."""
        definition = self._definitions[name]
        values = [corner.values[name] for corner in self._corners if name in corner.values]
        if not _are_numbers(values):
            return self._category_quantity(definition, tuple(dict.fromkeys(values)))
        branches = list(dict.fromkeys(corner.branches[name] for corner in self._corners if name in corner.branches))
        trees = list(dict.fromkeys(parse(branch.value) for branch in branches))
        if not trees:
            # An arithmetic error came before any branch was chosen.
            return Quantity(definition.title, symbol=definition.symbol or "", unit=definition.unit)

        inputs: list[Quantity] = []

        def symbol_of_input(input_name: str) -> Wording:
            inputs.append(self._quantity(input_name))
            return self.symbol(input_name)

        formula = _join_with_or(format_formula(tree, symbol_of_input) for tree in trees)
        bounds = _bounds_of(values)
        is_one_call = len(trees) == 1 and isinstance(trees[0], ast.Call) and len(inputs) == 1
        if is_one_call and inputs[0].symbol == definition.symbol and inputs[0].bounds == bounds:
            # The definition only renames a table's value, so a second line would say nothing new.
            return inputs[0]
        return Quantity(
            definition.title,
            bounds,
            symbol=definition.symbol or "",
            unit=branches[0].unit or definition.unit,
            formula=formula,
            substituted=_join_with_or(format_formula(tree, self._substitute) for tree in trees),
            inputs=tuple(inputs),
        )

    def _category_quantity(self, definition: Definition, choices: tuple[Value, ...]) -> Quantity:
        """Return a definition that is not a number.

        Words, such as energy classes, are shown as a range from the first to the last. A truth value, or a word that
        may be "unknown", gets no title and so stays out of the trace.
        """
        words = [choice for choice in choices if isinstance(choice, str) and choice != "unknown"]
        if not words or len(words) < len(choices):
            return Quantity(None, choices=choices)
        ends = dict.fromkeys((min(words), max(words)))
        return Quantity(definition.title, choices=choices, shown=joined(map(self._ruleset.term, ends), "…"))

    def _table_quantity(self, name: str) -> Quantity:
        """Return the bounds of what was read from a table, with the citation of its rows."""
        table = self._ruleset.tables.get(name)
        readings = [reading for corner in self._corners for reading in corner.readings.get(name, [])]
        values = [reading.value for reading in readings]
        if table is None or not _are_numbers(values):
            return Quantity(None, choices=tuple(dict.fromkeys(values)))
        distinct_keys = dict.fromkeys(reading.keys for reading in readings)
        rows = [joined(map(self._ruleset.term, keys), "; ") for keys in distinct_keys if keys]
        return Quantity(
            table.title,
            _bounds_of(values),
            symbol=table.symbol,
            unit=table.unit,
            substituted=_substituted_line(table, readings),
            origin=norm_origin(table.source, _join_with_or(rows) if rows else None),
        )


def _substituted_line(table: Table, readings: Sequence[TableReading]) -> Text | None:
    """Return a · x + b with its numbers, if all the readings lie on one sloping line."""
    lines = {reading.line for reading in readings}
    line = lines.pop() if len(lines) == 1 else None
    if line is None or not line.a:
        return None
    argument = Bounds.around(reading.argument or 0.0 for reading in readings)
    x = _operand_without_unit(argument) if table.argument_unit is None else operand(argument, table.argument_unit)
    template = "{a} · {x} + {b}" if line.b else "{a} · {x}"
    return text(template, template, a=line.a, x=x, b=line.b)


def _operand_without_unit(bounds: Bounds) -> Wording:
    """Return a number of unknown unit as it stands in a formula: a range in square brackets, a negative in round."""
    digits = 0 if bounds.min > _LARGEST_WITH_DECIMALS else 2
    number = Number(round_half_up(bounds.min, digits), round_half_up(bounds.max, digits))
    if number.low != number.high:
        return joined(["[", number, "]"], "")
    if number.low < 0:
        return joined(["(", number, ")"], "")
    return number


def _are_numbers(values: Sequence[Value]) -> bool:
    return bool(values) and not any(isinstance(value, str | bool) for value in values)


def _bounds_of(values: Sequence[Value]) -> Bounds:
    return Bounds.around(map(float, values)) if values else UNKNOWN


def _join_with_or(alternatives: Iterable[Wording]) -> Text:
    first, *others = alternatives
    if others:
        return text("{first} или {rest}", "{first} or {rest}", first=first, rest=_join_with_or(others))
    return first if isinstance(first, Text) else joined([first])

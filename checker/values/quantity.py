"""A value together with where it came from. A finding's trace is a list of these."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping

from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import Note, Origin
from teplolint.common.i18n import Number, Text, Wording, round_half_up, text
from teplolint.common.records import Record
from teplolint.common.units import UNITS
from teplolint.ruleset.schema import Clause, Table

Value = float | bool | str

_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


class Quantity(Record, frozen=True, eq=False):
    """A bounded number, or the `choices` that a category may be, with its formula, inputs and origin.

    `shown` is printed in place of the number, as for a class. `substituted` is the formula with numbers in place of
    symbols. A quantity without a title stays out of traces.
    """

    title: Text | None
    bounds: Bounds = UNKNOWN
    choices: tuple[Value, ...] = ()
    symbol: Wording = ""
    unit: str = ""
    shown: Text | None = None
    formula: Text | None = None
    substituted: Text | None = None
    origin: Origin | None = None
    inputs: tuple[Quantity, ...] = ()
    notes: tuple[Note, ...] = ()

    @property
    def options(self) -> tuple[Value, ...]:
        """The plain values that a rule is tried with: the best and the worst case, or each category."""
        return self.choices or self.bounds.ends

    @property
    def figure(self) -> Wording:
        """The value as a report prints it."""
        return self.shown or rounded_number(self.bounds, self.unit)

    @property
    def operand(self) -> Wording:
        """The value as it stands inside a formula."""
        return operand(self.bounds, self.unit)


def category(*choices: Value, inputs: Iterable[Quantity] = (), notes: Iterable[Note] = ()) -> Quantity:
    """Return a quantity that is one of several words or flags; with one choice, it is known."""
    return Quantity(None, choices=tuple(dict.fromkeys(choices)), inputs=tuple(inputs), notes=tuple(notes))


def rounded_number(bounds: Bounds, unit: str) -> Number:
    """Return the bounds rounded to the unit's usual decimals, ready to print."""
    digits = UNITS[unit].digits
    return Number(round_half_up(bounds.min, digits), round_half_up(bounds.max, digits))


def operand(bounds: Bounds, unit: str) -> Wording:
    """Return a number as it stands inside a formula: a range in square brackets, a negative one in round ones."""
    number = rounded_number(bounds, unit)
    if number.low != number.high:
        return text("[{number}]", "[{number}]", number=number)
    return text("({number})", "({number})", number=number) if number.low < 0 else number


def derive(
    title: Text,
    symbol: Wording,
    unit: str,
    template: str,
    function: Callable[..., float],
    terms: Mapping[str, Quantity],
    *,
    notes: Iterable[Note] = (),
) -> Quantity:
    """Return the quantity that `function` makes of the terms; `template` spells the formula with their names in
    braces.

    The function must be monotonic in each term, since it is evaluated only at the ends of their bounds.
    """
    in_russian = _DECIMAL_POINT.sub(",", template)
    return Quantity(
        title,
        Bounds.of(function, *(term.bounds for term in terms.values())),
        symbol=symbol,
        unit=unit,
        formula=text(in_russian, template, **{name: term.symbol or term.operand for name, term in terms.items()}),
        substituted=text(in_russian, template, **{name: term.operand for name, term in terms.items()}),
        inputs=tuple(terms.values()),
        notes=tuple(notes),
    )


def summed(title: Text, symbol: Wording, terms: Iterable[Quantity], notes: Iterable[Note] = ()) -> Quantity:
    """Return the sum of the terms, in the unit of the first."""
    named = {f"term{position}": term for position, term in enumerate(terms)}
    template = " + ".join("{" + name + "}" for name in named)
    return Quantity(
        title,
        Bounds.total(term.bounds for term in named.values()),
        symbol=symbol,
        unit=next(iter(named.values())).unit,
        formula=text(template, template, **{name: term.symbol or term.operand for name, term in named.items()}),
        substituted=text(template, template, **{name: term.operand for name, term in named.items()}),
        inputs=tuple(named.values()),
        notes=tuple(notes),
    )


def norm_origin(source: Clause, row: Wording | None = None) -> Origin:
    """Return the origin of a value taken from a clause or, with `row`, from a row of its table."""
    detail = (
        source.reference if row is None else text("{place} ({row})", "{place} ({row})", place=source.reference, row=row)
    )
    return Origin("norm", detail, source)


def from_table(table: Table, *keys: str, row: Wording | None = None, if_range: Iterable[Note] = ()) -> Quantity:
    """Return a cell of a norm's table. The notes in `if_range` are attached only if the cell is a range."""
    cell = table.range(*keys)
    bounds = Bounds(cell.min, cell.max)
    return Quantity(
        table.title,
        bounds,
        symbol=table.symbol,
        unit=table.unit,
        origin=norm_origin(table.source, row),
        notes=() if bounds.exact else tuple(if_range),
    )


def with_inputs(quantities: Iterable[Quantity]) -> list[Quantity]:
    """Return the quantities and all that they rest on, each once, inputs first."""
    ordered: dict[Quantity, None] = {}

    def visit(quantity: Quantity) -> None:
        if quantity not in ordered:
            for source in quantity.inputs:
                visit(source)
            ordered[quantity] = None

    for root in quantities:
        visit(root)
    return list(ordered)

"""Inputs that the project file may state, and what stands in for them while it does not."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.project.file import Stated
from teplolint.checker.project.key_types import ProjectKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Key, MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, Value, category, from_table
from teplolint.common.i18n import Text, Wording, joined, lowered, text
from teplolint.common.units import UNITS
from teplolint.ruleset.table_names import TableName

_NOT_STATED = Origin("assumption", text("не задано", "not stated"))


def missing_input(title: Text, unit: str, key: Key) -> MissingInput:
    """Return the note that asks the user to state a quantity under `key`."""
    words = [lowered(title), UNITS[unit].label] if unit else [lowered(title)]
    return MissingInput(joined(words), key)


def unstated(title: Text, symbol: Wording, unit: str, key: Key, bounds: Bounds = NON_NEGATIVE) -> Quantity:
    """Return a quantity that is known only to lie within `bounds`, with a note that asks for it."""
    return Quantity(
        title, bounds, symbol=symbol, unit=unit, origin=_NOT_STATED, notes=(missing_input(title, unit, key),)
    )


def stated_or(stated: Stated[float] | None, fallback: Quantity) -> Quantity:
    """Return the stated value under the fallback's title and unit, or the fallback if nothing is stated."""
    if stated is None:
        return fallback
    exact = Bounds.exactly(float(stated.value))
    return Quantity(fallback.title, exact, symbol=fallback.symbol, unit=fallback.unit, origin=stated.origin)


def stated_or_missing(
    context: CheckContext,
    title: Text,
    symbol: Wording,
    unit: str,
    key: ProjectKey[float],
    bounds: Bounds = NON_NEGATIVE,
) -> Quantity:
    """Return the stated value, or else `bounds` with a note that asks for it."""
    return stated_or(context.project.given(key), unstated(title, symbol, unit, key.path, bounds))


def table_range(context: CheckContext, name: TableName, key: Key, *keys: str) -> Quantity:
    """Return a cell of a table. If it is a range, a note asks for the value under `key`."""
    table = context.ruleset.table(name)
    cell = from_table(table, *keys)
    return cell if cell.bounds.exact else replace(cell, notes=(missing_input(table.title, table.unit, key),))


def one_of(stated: Stated[Value] | None, choices: tuple[Value, ...], what: Text, key: Key) -> Quantity:
    """Return the stated choice, or else all the choices with a note that asks which one holds."""
    if stated:
        return category(stated.value)
    spelled = ", ".join(str(choice).lower() if isinstance(choice, bool) else str(choice) for choice in choices)
    return category(
        *choices,
        notes=[MissingInput(text("{what} ({choices})", "{what} ({choices})", what=what, choices=spelled), key)],
    )

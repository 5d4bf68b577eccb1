"""Inputs that the project file may state, and what stands in for them while it does not."""

from __future__ import annotations

from typing import Any

from msgspec.structs import replace

from teplolint.checker.building.subjects import Site
from teplolint.checker.project.file import Stated
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Key, Need, Origin
from teplolint.checker.values.quantity import Quantity, Value, category, from_table
from teplolint.common.i18n import Text, Wording, joined, lowered, text
from teplolint.common.units import UNITS

_NOT_STATED = Origin("assumption", text("не задано", "not stated"))


def need(title: Text, unit: str, key: Key) -> Need:
    return Need(joined([lowered(title), *([UNITS[unit].label] if unit else [])]), key)


def unstated(title: Text, symbol: Wording, unit: str, key: Key, bounds: Bounds = NON_NEGATIVE) -> Quantity:
    return Quantity(title, bounds, symbol=symbol, unit=unit, origin=_NOT_STATED, notes=(need(title, unit, key),))


def stated_or(stated: Stated[Any] | None, fallback: Quantity) -> Quantity:
    if stated is None:
        return fallback
    exact = Bounds.exactly(float(stated.value))
    return Quantity(fallback.title, exact, symbol=fallback.symbol, unit=fallback.unit, origin=stated.origin)


def asked(site: Site, title: Text, symbol: Wording, unit: str, key: Key, bounds: Bounds = NON_NEGATIVE) -> Quantity:
    return stated_or(site.project.given(*key), unstated(title, symbol, unit, key, bounds))


def table_range(site: Site, name: str, key: Key, *keys: str) -> Quantity:
    """A cell that, if it is a range, stands for the unstated `key`."""
    table = site.ruleset.table(name)
    cell = from_table(table, *keys)
    return cell if cell.bounds.exact else replace(cell, notes=(need(table.title, table.unit, key),))


def one_of(stated: Stated[Any] | None, choices: tuple[Value, ...], what: Text, key: Key) -> Quantity:
    if stated:
        return category(stated.value)
    spelled = ", ".join(str(choice).lower() if isinstance(choice, bool) else str(choice) for choice in choices)
    return category(
        *choices, notes=[Need(text("{what} ({choices})", "{what} ({choices})", what=what, choices=spelled), key)]
    )

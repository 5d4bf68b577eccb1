"""Limits that the project file supplies, from tables of a norm that are not at hand."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.project_lookup import given, key_for, stated_for
from teplolint.checker.facts.registry import fact
from teplolint.checker.project.file import Stated
from teplolint.checker.project.industry_schema import Limits
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import Text, text


def _stated(assembly: Assembly, key: str) -> Stated[float] | None:
    return next(iter(stated_for(assembly, lambda entry: getattr(entry.limits, key, None))), None)


def _limit(assembly: Assembly, key: str, title: Text, symbol: str, unit: str) -> Quantity:
    return stated_or(
        _stated(assembly, key), unstated(title, symbol, unit, (*key_for(assembly, ConstructionKey.limits), key))
    )


@fact(Assembly)
def stated_limits(assembly: Assembly) -> Quantity:
    """The keys under the construction's `limits`, as one string: `"drop" in stated_limits`."""
    return category(" ".join(key for key in Limits.model_fields if _stated(assembly, key)) or "none")


@fact(Assembly)
def drop_limit(assembly: Assembly) -> Quantity:
    """K, the allowed drop from the air to the inner surface."""
    title = text("Нормативный перепад по табл. 2 СНиП II-3-79*", "The allowed drop, from table 2 of SNiP II-3-79*")
    return _limit(assembly, "drop", title, "Δtn", "K")


@fact(Assembly)
def resistance_limit(assembly: Assembly) -> Quantity:
    """m²·K/W, required of a window, a rooflight or a door."""
    title = text("Требуемое сопротивление по СНиП II-3-79*", "The resistance that SNiP II-3-79* requires")
    return _limit(assembly, "resistance", title, "Rreq", "m²·K/W")


@fact(Assembly)
def absorption_limit(assembly: Assembly) -> Quantity:
    """W/(m²·K), allowed of a floor's surface."""
    title = text("Нормативное теплоусвоение по СНиП II-3-79*", "The heat absorption that SNiP II-3-79* allows")
    return _limit(assembly, "absorption", title, "Yreq", "W/(m²·K)")


@fact(Assembly)
def leakage_limit(assembly: Assembly) -> Quantity:
    """kg/(m²·h), the allowed air permeability."""
    title = text("Нормативная воздухопроницаемость по СНиП II-3-79*", "The air permeability that SNiP II-3-79* allows")
    return _limit(assembly, "leakage", title, "Gn", "kg/(m²·h)")


@fact(Assembly)
def waterproofed(assembly: Assembly) -> Quantity:
    """Whether the inner face is protected, so that condensate may form on it; false unless stated."""
    stated = given(assembly, ConstructionKey.waterproofed)
    return category(bool(stated and stated.value))

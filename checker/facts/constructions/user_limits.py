"""The limits of SNiP II-3-79* that the project file supplies, because the norm's guides only refer to their tables."""

from __future__ import annotations

from collections.abc import Callable

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import YES_OR_NO, fact
from teplolint.checker.project.industry_schema import Limits
from teplolint.checker.project.key_types import EntryKey
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.project.schema import ConstructionEntry
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import Text, text

_DROP_TITLE = text("Нормативный перепад по табл. 2 СНиП II-3-79*", "The allowed drop, from table 2 of SNiP II-3-79*")
_RESISTANCE_TITLE = text("Требуемое сопротивление по СНиП II-3-79*", "The resistance that SNiP II-3-79* requires")
_ABSORPTION_TITLE = text("Нормативное теплоусвоение по СНиП II-3-79*", "The heat absorption that SNiP II-3-79* allows")
_LEAKAGE_TITLE = text(
    "Нормативная воздухопроницаемость по СНиП II-3-79*", "The air permeability that SNiP II-3-79* allows"
)


def _limit_key(read: Callable[[Limits], float | None]) -> EntryKey[ConstructionEntry, float]:
    return EntryKey(lambda construction: read(construction.limits) if construction.limits else None)


class LimitKey:
    """The keys under a construction's `limits`. They lie one level deeper than `path_for` reaches."""

    SECTION = ConstructionKey.SECTION

    drop = _limit_key(lambda limits: limits.drop)
    resistance = _limit_key(lambda limits: limits.resistance)
    absorption = _limit_key(lambda limits: limits.absorption)
    leakage = _limit_key(lambda limits: limits.leakage)

    ALL = (drop, resistance, absorption, leakage)


def _stated_limit(
    assembly: Assembly, key: EntryKey[ConstructionEntry, float], title: Text, *, symbol: str, unit: str
) -> Quantity:
    """Return the stated limit, or an unknown one that asks for it."""
    path = (*key_for(assembly, ConstructionKey.limits), key.name)
    return stated_or(given(assembly, key), unstated(title, symbol, unit, path))


@fact(
    Assembly,
    text(
        'Ключи, заданные в limits конструкции, через пробел, или none: "drop" in stated_limits',
        'The keys stated under the construction\'s limits, joined by spaces, or none: "drop" in stated_limits',
    ),
    choices=str,
)
def stated_limits(assembly: Assembly) -> Quantity:
    """The names of the stated limits as one string, which rules search with `in`."""
    names = [key.name for key in LimitKey.ALL if given(assembly, key)]
    return category(" ".join(names) if names else "none")


@fact(Assembly, _DROP_TITLE, unit="K")
def drop_limit(assembly: Assembly) -> Quantity:
    """The allowed drop of temperature from the room's air to the inner surface."""
    return _stated_limit(assembly, LimitKey.drop, _DROP_TITLE, symbol="Δtn", unit="K")


@fact(Assembly, _RESISTANCE_TITLE, unit="m²·K/W")
def resistance_limit(assembly: Assembly) -> Quantity:
    """The resistance to heat transfer that is required of a window, a rooflight or a door."""
    return _stated_limit(assembly, LimitKey.resistance, _RESISTANCE_TITLE, symbol="Rreq", unit="m²·K/W")


@fact(Assembly, _ABSORPTION_TITLE, unit="W/(m²·K)")
def absorption_limit(assembly: Assembly) -> Quantity:
    """The allowed heat absorption of a floor's surface."""
    return _stated_limit(assembly, LimitKey.absorption, _ABSORPTION_TITLE, symbol="Yreq", unit="W/(m²·K)")


@fact(Assembly, _LEAKAGE_TITLE, unit="kg/(m²·h)")
def leakage_limit(assembly: Assembly) -> Quantity:
    """The allowed air permeability."""
    return _stated_limit(assembly, LimitKey.leakage, _LEAKAGE_TITLE, symbol="Gn", unit="kg/(m²·h)")


@fact(
    Assembly,
    text(
        "Внутренняя поверхность защищена, и конденсат на ней допустим",
        "The inner surface is protected, so condensate may form on it",
    ),
    choices=YES_OR_NO,
)
def waterproofed(assembly: Assembly) -> Quantity:
    """Whether the inner surface is protected from condensate; false unless stated."""
    stated = given(assembly, ConstructionKey.waterproofed)
    return category(stated is not None and stated.value)

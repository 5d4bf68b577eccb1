"""Frosts shorter than five days, which a light construction feels."""

from __future__ import annotations

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.inputs import missing_input, stated_or
from teplolint.checker.facts.registry import fact
from teplolint.checker.project.keys import SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, derive, from_table, norm_origin
from teplolint.common.i18n import Text, Wording, text
from teplolint.ruleset.table_names import TableName

_FIVE_DAYS = text("самая холодная пятидневка", "the coldest five days")
_SPELLS = ("coldest_three_days", "coldest_day", "absolute_minimum")


def _spell(context: CheckContext, key: str, title: Text, symbol: Text) -> Quantity:
    """A town's figure goes only with its own five days."""
    five_days, stated = outdoor_temperature(context), context.project.given("site", key)
    for spell in _SPELLS:
        _require_colder(context, spell)
    figure = None if context.project.given(SiteKey.outdoor_temperature) else getattr(context.climate.town, key, None)
    if figure is not None:
        origin = norm_origin(context.climate.table.second_hand, context.climate.name)
        return stated_or(stated, Quantity(title, Bounds.exactly(figure), symbol=symbol, unit="°C", origin=origin))
    terms = {"t": five_days, "gap": from_table(context.ruleset.table(TableName.COLD_SPELL_GAPS), key)}
    wanted = missing_input(title, "°C", ("site", key))
    return stated_or(stated, derive(title, symbol, "°C", "{t} − {gap}", lambda t, gap: t - gap, terms, notes=[wanted]))


def _require_colder(context: CheckContext, key: str) -> None:
    """The shorter the frost, the harder it is."""
    longer: list[tuple[Wording, float]] = [(_FIVE_DAYS, outdoor_temperature(context).bounds.min)]
    longer += [
        (name, own.value) for name in _SPELLS[: _SPELLS.index(key)] if (own := context.project.given("site", name))
    ]
    name, coldest = min(longer, key=lambda own: own[1])
    if (stated := context.project.given("site", key)) and stated.value > coldest:
        cause = text(
            "не может быть теплее, чем {name}, {t} °C", "it cannot be warmer than {name}, {t} °C", name=name, t=coldest
        )
        raise context.project.error(stated.key, cause)


@fact(CheckContext)
def coldest_day(context: CheckContext) -> Quantity:
    """°C, the mean of the coldest day."""
    title = text("Температура наиболее холодных суток", "Temperature of the coldest day")
    return _spell(context, "coldest_day", title, text("tсут", "tday"))


@fact(CheckContext)
def absolute_minimum(context: CheckContext) -> Quantity:
    """°C, the lowest on record."""
    title = text("Абсолютная минимальная температура", "Lowest temperature on record")
    return _spell(context, "absolute_minimum", title, text("tабс", "tabs"))


@fact(CheckContext)
def coldest_three_days(context: CheckContext) -> Quantity:
    """°C, midway between the coldest day and the coldest five."""
    title = text("Температура наиболее холодных трёх суток", "Temperature of the coldest three days")
    terms = {"day": coldest_day(context), "five": outdoor_temperature(context)}
    midway = derive(title, "t3", "°C", "({day} + {five}) / 2", lambda day, five: (day + five) / 2, terms)
    return stated_or(context.project.given(SiteKey.coldest_three_days), midway)

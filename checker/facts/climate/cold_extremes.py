"""Frosts shorter than five days, which a light construction feels."""

from __future__ import annotations

from teplolint.checker.building.subjects import Site
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.inputs import need, stated_or
from teplolint.checker.facts.registry import fact
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, derive, from_table, norm_origin
from teplolint.common.i18n import Text, Wording, text

_FIVE_DAYS = text("самая холодная пятидневка", "the coldest five days")
_SPELLS = ("coldest_three_days", "coldest_day", "absolute_minimum")


def _spell(site: Site, key: str, title: Text, symbol: Text) -> Quantity:
    """A town's figure goes only with its own five days."""
    five_days, stated = outdoor_temperature(site), site.project.given("site", key)
    for spell in _SPELLS:
        _require_colder(site, spell)
    figure = None if site.project.given("site", "outdoor_temperature") else getattr(site.climate.town, key, None)
    if figure is not None:
        origin = norm_origin(site.climate.table.second_hand, site.climate.name)
        return stated_or(stated, Quantity(title, Bounds.exactly(figure), symbol=symbol, unit="°C", origin=origin))
    terms = {"t": five_days, "gap": from_table(site.ruleset.table("cold_spell_gaps"), key)}
    wanted = need(title, "°C", ("site", key))
    return stated_or(stated, derive(title, symbol, "°C", "{t} − {gap}", lambda t, gap: t - gap, terms, notes=[wanted]))


def _require_colder(site: Site, key: str) -> None:
    """The shorter the frost, the harder it is."""
    longer: list[tuple[Wording, float]] = [(_FIVE_DAYS, outdoor_temperature(site).bounds.min)]
    longer += [(name, own.value) for name in _SPELLS[: _SPELLS.index(key)] if (own := site.project.given("site", name))]
    name, coldest = min(longer, key=lambda own: own[1])
    if (stated := site.project.given("site", key)) and stated.value > coldest:
        cause = text(
            "не может быть теплее, чем {name}, {t} °C", "it cannot be warmer than {name}, {t} °C", name=name, t=coldest
        )
        raise site.project.error(stated.key, cause)


@fact(Site)
def coldest_day(site: Site) -> Quantity:
    """°C, the mean of the coldest day."""
    title = text("Температура наиболее холодных суток", "Temperature of the coldest day")
    return _spell(site, "coldest_day", title, text("tсут", "tday"))


@fact(Site)
def absolute_minimum(site: Site) -> Quantity:
    """°C, the lowest on record."""
    title = text("Абсолютная минимальная температура", "Lowest temperature on record")
    return _spell(site, "absolute_minimum", title, text("tабс", "tabs"))


@fact(Site)
def coldest_three_days(site: Site) -> Quantity:
    """°C, midway between the coldest day and the coldest five."""
    title = text("Температура наиболее холодных трёх суток", "Temperature of the coldest three days")
    terms = {"day": coldest_day(site), "five": outdoor_temperature(site)}
    midway = derive(title, "t3", "°C", "({day} + {five}) / 2", lambda day, five: (day + five) / 2, terms)
    return stated_or(site.project.given("site", "coldest_three_days"), midway)

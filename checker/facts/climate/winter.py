"""The winter of the site."""

from __future__ import annotations

from typing import NamedTuple, get_args

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.registry import fact
from teplolint.checker.project.keys import SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin
from teplolint.common.i18n import text
from teplolint.ruleset.climate_tables import HumidityZone, Town


class HeatingPeriod(NamedTuple):
    """`complete` is false when only the shorter period, of days at 8 °C or below, is known."""

    temperature: Quantity
    days: Quantity
    complete: bool = True


@fact(CheckContext)
def outdoor_temperature(context: CheckContext) -> Quantity:
    """°C, the mean of the coldest five days at a probability of 0.92."""
    stated = context.project.maybe(context.project.entries.site.outdoor_temperature, "site", "outdoor_temperature")
    return Quantity(
        text("Температура наиболее холодной пятидневки", "Temperature of the coldest five days"),
        Bounds.exactly(stated.value if stated else _town(context).outdoor_temperature),
        symbol="text",
        unit="°C",
        origin=stated.origin
        if stated
        else norm_origin(context.climate.table.source_of(_town(context)), context.climate.name),
    )


@fact(CheckContext)
def humidity_zone(context: CheckContext) -> Quantity:
    """dry, normal or humid."""
    town = context.climate.town
    if zone := context.project.entries.site.humidity_zone or (town.humidity_zone if town else None):
        return category(zone)
    need = MissingInput(
        text("зона влажности: dry, normal или humid", "the humidity zone (dry, normal or humid)"),
        SiteKey.humidity_zone.path,
    )
    return category(*get_args(HumidityZone), notes=[need])


def heating_period(context: CheckContext, threshold: float) -> HeatingPeriod:
    """The period whose daily mean is at most `threshold` °C."""
    entry, table = context.project.entries.site, context.climate.table
    if entry.heating_temperature is not None and entry.heating_days is not None:
        temperature = context.project.stated(entry.heating_temperature, "site", "heating_temperature")
        days = context.project.stated(entry.heating_days, "site", "heating_days")
        return HeatingPeriod(_mean_temperature(temperature.value, temperature.origin), _days(days.value, days.origin))
    town = _town(context)
    if threshold > SHORTER_PERIOD and town.heating_temperature_10 is not None and town.heating_days_10 is not None:
        origin = norm_origin(table.second_hand, f"{town.name}, ≤ 10 °C")
        return HeatingPeriod(
            _mean_temperature(town.heating_temperature_10, origin), _days(town.heating_days_10, origin)
        )
    origin = norm_origin(table.source_of(town), f"{town.name}, ≤ 8 °C")
    return HeatingPeriod(
        _mean_temperature(town.heating_temperature_8, origin),
        _days(town.heating_days_8, origin),
        threshold <= SHORTER_PERIOD,
    )


# The daily mean, °C, that the climate table's columns ending in _8 are for.
SHORTER_PERIOD = 8


def _town(context: CheckContext) -> Town:
    assert context.climate.town is not None, "a climate without a town states all its figures"
    return context.climate.town


def _mean_temperature(value: float, origin: Origin) -> Quantity:
    title = text("Средняя температура отопительного периода", "Mean temperature of the heating period")
    return Quantity(title, Bounds.exactly(value), symbol="tht", unit="°C", origin=origin)


def _days(value: float, origin: Origin) -> Quantity:
    title = text("Продолжительность отопительного периода", "Length of the heating period")
    return Quantity(title, Bounds.exactly(value), symbol="zht", unit="day", origin=origin)

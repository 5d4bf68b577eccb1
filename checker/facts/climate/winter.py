"""The winter of the site."""

from __future__ import annotations

from typing import NamedTuple, get_args

from teplolint.checker.building.subjects import Site
from teplolint.checker.facts.registry import fact
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Need, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin
from teplolint.common.i18n import text
from teplolint.ruleset.climate_tables import HumidityZone, Town


class HeatingPeriod(NamedTuple):
    """`complete` is false when only the shorter period, of days at 8 °C or below, is known."""

    temperature: Quantity
    days: Quantity
    complete: bool = True


@fact(Site)
def outdoor_temperature(site: Site) -> Quantity:
    """°C, the mean of the coldest five days at a probability of 0.92."""
    stated = site.project.maybe(site.project.entries.site.outdoor_temperature, "site", "outdoor_temperature")
    return Quantity(
        text("Температура наиболее холодной пятидневки", "Temperature of the coldest five days"),
        Bounds.exactly(stated.value if stated else _town(site).outdoor_temperature),
        symbol="text",
        unit="°C",
        origin=stated.origin if stated else norm_origin(site.climate.table.source_of(_town(site)), site.climate.name),
    )


@fact(Site)
def humidity_zone(site: Site) -> Quantity:
    """dry, normal or humid."""
    town = site.climate.town
    if zone := site.project.entries.site.humidity_zone or (town.humidity_zone if town else None):
        return category(zone)
    need = Need(
        text("зона влажности: dry, normal или humid", "the humidity zone (dry, normal or humid)"),
        ("site", "humidity_zone"),
    )
    return category(*get_args(HumidityZone), notes=[need])


def heating_period(site: Site, threshold: float) -> HeatingPeriod:
    """The period whose daily mean is at most `threshold` °C."""
    entry, table = site.project.entries.site, site.climate.table
    if entry.heating_temperature is not None and entry.heating_days is not None:
        temperature = site.project.stated(entry.heating_temperature, "site", "heating_temperature")
        days = site.project.stated(entry.heating_days, "site", "heating_days")
        return HeatingPeriod(_mean_temperature(temperature.value, temperature.origin), _days(days.value, days.origin))
    town = _town(site)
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


def _town(site: Site) -> Town:
    assert site.climate.town is not None, "a climate without a town states all its figures"
    return site.climate.town


def _mean_temperature(value: float, origin: Origin) -> Quantity:
    title = text("Средняя температура отопительного периода", "Mean temperature of the heating period")
    return Quantity(title, Bounds.exactly(value), symbol="tht", unit="°C", origin=origin)


def _days(value: float, origin: Origin) -> Quantity:
    title = text("Продолжительность отопительного периода", "Length of the heating period")
    return Quantity(title, Bounds.exactly(value), symbol="zht", unit="day", origin=origin)

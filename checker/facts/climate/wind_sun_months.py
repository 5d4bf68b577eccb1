"""Wind, the months of the year, July and the sun."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from statistics import fmean

from msgspec.structs import replace

from teplolint.checker.building.subjects import Site
from teplolint.checker.facts.inputs import need, stated_or, table_range, unstated
from teplolint.checker.facts.registry import fact
from teplolint.checker.physics.moisture import saturation_pressure
from teplolint.checker.project.file import Stated
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import Need, Origin
from teplolint.checker.values.quantity import Quantity, from_table, norm_origin
from teplolint.common.i18n import Text, text

_JULY = 6
_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_MONTHLY = {
    "monthly_temperatures": (text("Средние температуры 12 месяцев", "The mean temperatures of the 12 months"), "°C"),
    "monthly_vapour_pressures": (
        text("Упругости водяного пара 12 месяцев, гПа", "The vapour pressures of the 12 months, hPa"),
        "",
    ),
}


def _of_the_town(site: Site) -> Origin:
    return norm_origin(site.climate.table.second_hand, site.climate.name)


def _wind(site: Site, key: str) -> Quantity:
    return _as_in_the_town(site, key, table_range(site, f"{key}_range", ("site", key)))


def _as_in_the_town(site: Site, key: str, found: Quantity) -> Quantity:
    if (figure := getattr(site.climate.town, key, None)) is not None:
        found = replace(found, bounds=Bounds.exactly(figure), origin=_of_the_town(site), notes=())
    return stated_or(site.project.given("site", key), found)


@fact(Site)
def wind(site: Site) -> Quantity:
    """m/s, the greatest of January's mean speeds by direction."""
    return _wind(site, "wind")


@fact(Site)
def mean_wind(site: Site) -> Quantity:
    """m/s, the mean of the heating period."""
    return _wind(site, "mean_wind")


@fact(Site)
def july_wind(site: Site) -> Quantity:
    """m/s, the least of July's mean speeds by direction."""
    return _wind(site, "july_wind")


def monthly(site: Site, key: str) -> Stated[tuple[float, ...]] | None:
    of_the_town = getattr(site.climate.town, key, None)
    return site.project.given("site", key) or (of_the_town and Stated(of_the_town, ("site", key), _of_the_town(site)))


def need_monthly(key: str) -> Need:
    return need(*_MONTHLY[key], ("site", key))


@fact(Site)
def july_temperature(site: Site) -> Quantity:
    """°C, the mean of July."""
    key = ("site", "july_temperature")
    found = unstated(text("Средняя температура июля", "Mean temperature of July"), "tVII", "°C", key, UNKNOWN)
    if months := monthly(site, "monthly_temperatures"):
        found = replace(found, bounds=Bounds.exactly(months.value[_JULY]), origin=months.origin, notes=())
    return stated_or(site.project.given(*key), found)


@fact(Site)
def july_amplitude(site: Site) -> Quantity:
    """K, the greatest daily swing of July's air."""
    key = ("site", "july_amplitude")
    return _as_in_the_town(site, "july_amplitude", table_range(site, "july_amplitude_range", key))


@fact(Site)
def latitude(site: Site) -> Quantity:
    """Degrees north. Unstated, it spans the table of July's radiation."""
    title = text("Широта, градусы", "Latitude, degrees")
    found = _as_in_the_town(site, "latitude", unstated(title, "φ", "", ("site", "latitude"), Bounds(0, 90)))
    # Radiation on a wall peaks between the ends, so each degree is tried.
    return found if found.bounds.exact else replace(found, choices=tuple(map(float, range(36, 58, 2))))


def season_radiation(site: Site, facing: str) -> Quantity:
    """MJ/m² over the heating period."""
    table, key = site.ruleset.table("season_radiation"), ("site", "solar", facing)
    if site.climate.name in table.rows() and site.climate.table.edition == (table.climate or site.ruleset.climate):
        found = from_table(table, site.climate.name, facing, row=site.climate.name)
    else:
        most = max(table.figure(city, facing) for city in table.rows())
        found = unstated(table.title, table.symbol, table.unit, key, Bounds(0, most))
    title = text("{title}, {facing}", "{title}, {facing}", title=table.title, facing=site.ruleset.term(facing))
    return replace(stated_or(site.project.given(*key), found), title=title)


def _from_months(
    site: Site,
    label: tuple[Text, str, str],
    key: str,
    figure: Callable[[Sequence[float], Sequence[int]], float],
    most: float,
) -> Quantity:
    """`figure` is given the twelve values under `key`, and the months whose mean is below freezing."""
    (title, symbol, unit), keys = label, dict.fromkeys(("monthly_temperatures", key))
    temperatures, values = monthly(site, "monthly_temperatures"), monthly(site, key)
    if temperatures is None or values is None:
        needs = tuple(need_monthly(own) for own in keys if monthly(site, own) is None)
        return Quantity(title, Bounds(0, most), symbol=symbol, unit=unit, notes=needs)
    frosty = [month for month, temperature in enumerate(temperatures.value) if temperature < 0]
    return Quantity(title, Bounds.exactly(figure(values.value, frosty)), symbol=symbol, unit=unit, origin=values.origin)


@fact(Site)
def frost_days(site: Site) -> Quantity:
    """The days of the months whose mean is below freezing."""
    label = (text("Период влагонакопления", "Period of moisture gain"), "z0", "day")
    return _from_months(
        site, label, "monthly_temperatures", lambda _, frosty: sum(_DAYS[month] for month in frosty), sum(_DAYS)
    )


@fact(Site)
def year_vapour_pressure(site: Site) -> Quantity:
    """Pa, outdoors, the mean of the year."""
    label = (text("Упругость пара наружного воздуха за год", "Vapour pressure outdoors over the year"), "eext", "Pa")
    return _from_months(site, label, "monthly_vapour_pressures", lambda values, _: 100 * fmean(values), math.inf)


@fact(Site)
def frost_vapour_pressure(site: Site) -> Quantity:
    """Pa, outdoors, the mean of the months below freezing, or of the driest month if there are none."""

    def mean(values: Sequence[float], frosty: Sequence[int]) -> float:
        return 100 * fmean([values[month] for month in frosty] or [min(values)])

    label = (
        text("Упругость пара наружного воздуха в морозные месяцы", "Vapour pressure outdoors in the frosty months"),
        "e0",
        "Pa",
    )
    return _from_months(site, label, "monthly_vapour_pressures", mean, saturation_pressure(0))

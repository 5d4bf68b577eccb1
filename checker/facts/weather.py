"""Wind, the months of the year, July and the sun."""

from __future__ import annotations

from dataclasses import replace

from teplolint.checker.bounds import UNKNOWN, Bounds
from teplolint.checker.facts.inputs import need, stated_or, table_range, unstated
from teplolint.checker.facts.registry import fact
from teplolint.checker.notes import Need, Origin
from teplolint.checker.project import Stated
from teplolint.checker.quantity import Quantity, from_table, norm_origin
from teplolint.checker.subjects import Site
from teplolint.ruleset.text import text

_JULY = 6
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
    # The sums are for the heating periods of the ruleset's own edition.
    if site.climate.name in table.rows() and site.climate.table.edition == site.ruleset.climate:
        found = from_table(table, site.climate.name, facing, row=site.climate.name)
    else:
        most = max(table.figure(city, facing) for city in table.rows())
        found = unstated(table.title, table.symbol, table.unit, key, Bounds(0, most))
    title = text("{title}, {facing}", "{title}, {facing}", title=table.title, facing=site.ruleset.term(facing))
    return replace(stated_or(site.project.given(*key), found), title=title)

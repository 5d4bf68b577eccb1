"""Wind, the months of the year, July and the sun."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from statistics import fmean

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.inputs import missing_input, stated_or, table_range, unstated
from teplolint.checker.facts.registry import fact
from teplolint.checker.physics.moisture import saturation_pressure
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import SiteKey
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, from_table, norm_origin
from teplolint.common.i18n import Text, text
from teplolint.ruleset.table_names import TableName

_JULY = 6
_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_MONTHLY = {
    "monthly_temperatures": (text("Средние температуры 12 месяцев", "The mean temperatures of the 12 months"), "°C"),
    "monthly_vapour_pressures": (
        text("Упругости водяного пара 12 месяцев, гПа", "The vapour pressures of the 12 months, hPa"),
        "",
    ),
}


def _of_the_town(context: CheckContext) -> Origin:
    return norm_origin(context.climate.table.second_hand, context.climate.name)


def _wind(context: CheckContext, key: str) -> Quantity:
    return _as_in_the_town(context, key, table_range(context, f"{key}_range", ("site", key)))


def _as_in_the_town(context: CheckContext, key: str, found: Quantity) -> Quantity:
    if (figure := getattr(context.climate.town, key, None)) is not None:
        found = replace(found, bounds=Bounds.exactly(figure), origin=_of_the_town(context), notes=())
    return stated_or(context.project.given("site", key), found)


@fact(CheckContext)
def wind(context: CheckContext) -> Quantity:
    """m/s, the greatest of January's mean speeds by direction."""
    return _wind(context, "wind")


@fact(CheckContext)
def mean_wind(context: CheckContext) -> Quantity:
    """m/s, the mean of the heating period."""
    return _wind(context, "mean_wind")


@fact(CheckContext)
def july_wind(context: CheckContext) -> Quantity:
    """m/s, the least of July's mean speeds by direction."""
    return _wind(context, "july_wind")


def monthly(context: CheckContext, key: str) -> Stated[tuple[float, ...]] | None:
    of_the_town = getattr(context.climate.town, key, None)
    return context.project.given("site", key) or (
        of_the_town and Stated(of_the_town, ("site", key), _of_the_town(context))
    )


def need_monthly(key: str) -> MissingInput:
    return missing_input(*_MONTHLY[key], ("site", key))


@fact(CheckContext)
def july_temperature(context: CheckContext) -> Quantity:
    """°C, the mean of July."""
    key = SiteKey.july_temperature.path
    found = unstated(text("Средняя температура июля", "Mean temperature of July"), "tVII", "°C", key, UNKNOWN)
    if months := monthly(context, "monthly_temperatures"):
        found = replace(found, bounds=Bounds.exactly(months.value[_JULY]), origin=months.origin, notes=())
    return stated_or(context.project.given(*key), found)


@fact(CheckContext)
def july_amplitude(context: CheckContext) -> Quantity:
    """K, the greatest daily swing of July's air."""
    key = SiteKey.july_amplitude.path
    return _as_in_the_town(context, "july_amplitude", table_range(context, TableName.JULY_AMPLITUDE_RANGE, key))


@fact(CheckContext)
def latitude(context: CheckContext) -> Quantity:
    """Degrees north. Unstated, it spans the table of July's radiation."""
    title = text("Широта, градусы", "Latitude, degrees")
    found = _as_in_the_town(context, "latitude", unstated(title, "φ", "", SiteKey.latitude.path, Bounds(0, 90)))
    # Radiation on a wall peaks between the ends, so each degree is tried.
    return found if found.bounds.exact else replace(found, choices=tuple(map(float, range(36, 58, 2))))


def season_radiation(context: CheckContext, facing: str) -> Quantity:
    """MJ/m² over the heating period."""
    table, key = context.ruleset.table(TableName.SEASON_RADIATION), ("site", "solar", facing)
    if context.climate.name in table.rows() and context.climate.table.edition == (
        table.climate or context.ruleset.climate
    ):
        found = from_table(table, context.climate.name, facing, row=context.climate.name)
    else:
        most = max(table.figure(city, facing) for city in table.rows())
        found = unstated(table.title, table.symbol, table.unit, key, Bounds(0, most))
    title = text("{title}, {facing}", "{title}, {facing}", title=table.title, facing=context.ruleset.term(facing))
    return replace(stated_or(context.project.given(*key), found), title=title)


def _from_months(
    context: CheckContext,
    label: tuple[Text, str, str],
    key: str,
    figure: Callable[[Sequence[float], Sequence[int]], float],
    most: float,
) -> Quantity:
    """`figure` is given the twelve values under `key`, and the months whose mean is below freezing."""
    (title, symbol, unit), keys = label, dict.fromkeys(("monthly_temperatures", key))
    temperatures, values = monthly(context, "monthly_temperatures"), monthly(context, key)
    if temperatures is None or values is None:
        needs = tuple(need_monthly(own) for own in keys if monthly(context, own) is None)
        return Quantity(title, Bounds(0, most), symbol=symbol, unit=unit, notes=needs)
    frosty = [month for month, temperature in enumerate(temperatures.value) if temperature < 0]
    return Quantity(title, Bounds.exactly(figure(values.value, frosty)), symbol=symbol, unit=unit, origin=values.origin)


@fact(CheckContext)
def frost_days(context: CheckContext) -> Quantity:
    """The days of the months whose mean is below freezing."""
    label = (text("Период влагонакопления", "Period of moisture gain"), "z0", "day")
    return _from_months(
        context, label, "monthly_temperatures", lambda _, frosty: sum(_DAYS[month] for month in frosty), sum(_DAYS)
    )


@fact(CheckContext)
def year_vapour_pressure(context: CheckContext) -> Quantity:
    """Pa, outdoors, the mean of the year."""
    label = (text("Упругость пара наружного воздуха за год", "Vapour pressure outdoors over the year"), "eext", "Pa")
    return _from_months(context, label, "monthly_vapour_pressures", lambda values, _: 100 * fmean(values), math.inf)


@fact(CheckContext)
def frost_vapour_pressure(context: CheckContext) -> Quantity:
    """Pa, outdoors, the mean of the months below freezing, or of the driest month if there are none."""

    def mean(values: Sequence[float], frosty: Sequence[int]) -> float:
        return 100 * fmean([values[month] for month in frosty] or [min(values)])

    label = (
        text("Упругость пара наружного воздуха в морозные месяцы", "Vapour pressure outdoors in the frosty months"),
        "e0",
        "Pa",
    )
    return _from_months(context, label, "monthly_vapour_pressures", mean, saturation_pressure(0))

"""The site's wind, monthly means, July weather and solar radiation."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from statistics import fmean
from typing import Literal, NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.climate.misprints import noting_misprint, widened_if_doubtful
from teplolint.checker.facts.climate.winter import USUAL_PERIOD_THRESHOLD_C, heating_period
from teplolint.checker.facts.inputs import missing_input, stated_or, table_range, unstated
from teplolint.checker.facts.registry import fact
from teplolint.checker.physics.moisture import saturation_pressure
from teplolint.checker.project.file import Stated
from teplolint.checker.project.key_types import ProjectKey
from teplolint.checker.project.keys import SiteKey, SolarKey
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import Assumption, MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, from_table, norm_origin
from teplolint.common.i18n import Text, text
from teplolint.ruleset.climate_tables import Town, load_climates
from teplolint.ruleset.schema import Table
from teplolint.ruleset.table_names import TableName

MonthlySeriesName = Literal["monthly_temperatures", "monthly_vapour_pressures"]

PASCALS_PER_HECTOPASCAL = 100
_JULY_INDEX = 6
_DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
# The latitudes for which SP 50.13330.2024, table Е.2, gives July's solar radiation.
_TABULATED_LATITUDES_DEG = (36.0, 38.0, 40.0, 42.0, 44.0, 46.0, 48.0, 50.0, 52.0, 54.0, 56.0)
# By the column of the table of solar radiation.
_SOLAR_KEYS = {
    key.name: key
    for key in (
        SolarKey.horizontal,
        SolarKey.north,
        SolarKey.north_east,
        SolarKey.east,
        SolarKey.south_east,
        SolarKey.south,
    )
}

_NO_SUN = Assumption(
    text(
        "Данных о солнечной радиации для города нет, и расчётное значение её не учитывает. "
        "Соответствие без солнца засчитывается; нарушение — только если его не снимет и самое сильное солнце.",
        "There are no solar data for the town, so the design value counts no solar gain. "
        "A pass without sun is a pass; a failure is reported only if the strongest sun would not mend it.",
    ),
    SolarKey.SECTION,
)
_JULY_TEMPERATURE = text("Средняя температура июля", "Mean temperature of July")
_LATITUDE = text("Широта, градусы", "Latitude, degrees")
_YEAR_VAPOUR_PRESSURE = text("Упругость пара наружного воздуха за год", "Vapour pressure outdoors over the year")
_FROST_VAPOUR_PRESSURE = text(
    "Упругость пара наружного воздуха в морозные месяцы", "Vapour pressure outdoors in the frosty months"
)


class _MonthlySeries(NamedTuple):
    """Where twelve monthly means are found, and how they are asked for."""

    key: ProjectKey[tuple[float, ...]]
    read_town: Callable[[Town], tuple[float, ...] | None]
    title: Text
    unit: str


_MONTHLY_SERIES: dict[MonthlySeriesName, _MonthlySeries] = {
    "monthly_temperatures": _MonthlySeries(
        key=SiteKey.monthly_temperatures,
        read_town=lambda town: town.monthly_temperatures,
        title=text("Средние температуры 12 месяцев", "The mean temperatures of the 12 months"),
        unit="°C",
    ),
    "monthly_vapour_pressures": _MonthlySeries(
        key=SiteKey.monthly_vapour_pressures,
        read_town=lambda town: town.monthly_vapour_pressures,
        title=text("Упругости водяного пара 12 месяцев, гПа", "The vapour pressures of the 12 months, hPa"),
        unit="",
    ),
}


def _town_origin(context: CheckContext) -> Origin:
    return norm_origin(context.climate.table.second_hand, context.climate.name)


def _is_set_aside(town: Town, column: str) -> bool:
    """Return whether the column is likely misprinted, and no other source bounds it."""
    return column in town.doubts and town.doubts[column] is None


def _site_value(
    context: CheckContext, key: ProjectKey[float], read_town: Callable[[Town], float | None], fallback: Quantity
) -> Quantity:
    """Return the value that the project file states, or else the town's in the climate table, or else `fallback`."""
    town = context.climate.town
    tabulated = read_town(town) if town else None
    if town and _is_set_aside(town, key.name):
        notes = (
            noting_misprint(note, town, key.name) if isinstance(note, MissingInput) else note for note in fallback.notes
        )
        fallback = replace(fallback, notes=tuple(notes))
    elif town and tabulated is not None:
        fallback = replace(fallback, bounds=Bounds.exactly(tabulated), origin=_town_origin(context), notes=())
        fallback = widened_if_doubtful(fallback, town, key.name)
    return stated_or(context.project.given(key), fallback)


@fact(
    CheckContext,
    text(
        "Наибольшая из средних скоростей ветра по румбам за январь",
        "Greatest of January's mean wind speeds by direction",
    ),
    unit="m/s",
)
def wind(context: CheckContext) -> Quantity:
    """Return the winter design wind speed."""
    usual_range = table_range(context, TableName.WIND_RANGE, SiteKey.wind.path)
    return _site_value(context, SiteKey.wind, lambda town: town.wind, usual_range)


@fact(
    CheckContext,
    text("Средняя скорость ветра за отопительный период", "Mean wind speed of the heating period"),
    unit="m/s",
)
def mean_wind(context: CheckContext) -> Quantity:
    """Return the mean wind speed of the heating period."""
    usual_range = table_range(context, TableName.MEAN_WIND_RANGE, SiteKey.mean_wind.path)
    return _site_value(context, SiteKey.mean_wind, lambda town: town.mean_wind, usual_range)


@fact(
    CheckContext,
    text("Наименьшая из средних скоростей ветра по румбам за июль", "Least of July's mean wind speeds by direction"),
    unit="m/s",
)
def july_wind(context: CheckContext) -> Quantity:
    """Return the summer design wind speed."""
    usual_range = table_range(context, TableName.JULY_WIND_RANGE, SiteKey.july_wind.path)
    return _site_value(context, SiteKey.july_wind, lambda town: town.july_wind, usual_range)


def monthly_means(context: CheckContext, name: MonthlySeriesName) -> Stated[tuple[float, ...]] | None:
    """Return twelve monthly means, in °C or hPa, from the project file or else the climate table; None if unknown."""
    series, town = _MONTHLY_SERIES[name], context.climate.town
    if stated := context.project.given(series.key):
        return stated
    tabulated = series.read_town(town) if town and not _is_set_aside(town, name) else None
    return Stated(tabulated, series.key.path, _town_origin(context)) if tabulated else None


def missing_monthly_means(name: MonthlySeriesName) -> MissingInput:
    """Return the note that asks for a series of monthly means."""
    series = _MONTHLY_SERIES[name]
    return missing_input(series.title, series.unit, series.key.path)


def missing_monthly_inputs(context: CheckContext) -> tuple[MissingInput, ...]:
    """Return a note for each series of monthly means that is unknown."""
    unknown = [name for name in _MONTHLY_SERIES if monthly_means(context, name) is None]
    return tuple(noting_misprint(missing_monthly_means(name), context.climate.town, name) for name in unknown)


@fact(CheckContext, _JULY_TEMPERATURE, unit="°C")
def july_temperature(context: CheckContext) -> Quantity:
    """Return July's mean temperature as stated, or else from the monthly means."""
    key = SiteKey.july_temperature
    temperature = unstated(_JULY_TEMPERATURE, symbol="tVII", unit="°C", key=key.path, bounds=UNKNOWN)
    if months := monthly_means(context, "monthly_temperatures"):
        july = Bounds.exactly(months.value[_JULY_INDEX])
        temperature = replace(temperature, bounds=july, origin=months.origin, notes=())
    return stated_or(context.project.given(key), temperature)


@fact(
    CheckContext,
    text(
        "Максимальная амплитуда суточных колебаний температуры наружного воздуха в июле",
        "Greatest daily amplitude of the outdoor temperature in July",
    ),
    unit="K",
)
def july_amplitude(context: CheckContext) -> Quantity:
    """Return the greatest daily amplitude of July's air temperature."""
    usual_range = table_range(context, TableName.JULY_AMPLITUDE_RANGE, SiteKey.july_amplitude.path)
    return _site_value(context, SiteKey.july_amplitude, lambda town: town.july_amplitude, usual_range)


@fact(CheckContext, _LATITUDE)
def latitude(context: CheckContext) -> Quantity:
    """Return the latitude in degrees north. While it is unknown, it spans the table of July's radiation."""
    any_latitude = unstated(_LATITUDE, symbol="φ", unit="", key=SiteKey.latitude.path, bounds=Bounds(0, 90))
    degrees = _site_value(context, SiteKey.latitude, lambda town: town.latitude, any_latitude)
    if degrees.bounds.exact:
        return degrees
    # Radiation on a wall peaks between the ends of the table, so every tabulated latitude is tried.
    return replace(degrees, choices=_TABULATED_LATITUDES_DEG)


def season_radiation(context: CheckContext, facing: str) -> Quantity:
    """Return the solar radiation over the heating period, in MJ/m². `facing` is a column of the radiation table."""
    table, key = context.ruleset.table(TableName.SEASON_RADIATION), _SOLAR_KEYS[facing]
    name = context.climate.name
    if name in table.rows():
        radiation = replace(from_table(table, name, facing, row=name), notes=_other_period_notes(context, table))
    else:
        bounds = Bounds(0, _most_radiation(context, table, facing))
        radiation = unstated(table.title, symbol=table.symbol, unit=table.unit, key=key.path, bounds=bounds)
        radiation = replace(radiation, notes=(*radiation.notes, _NO_SUN))
    title = text("{title}, {facing}", "{title}, {facing}", title=table.title, facing=context.ruleset.term(facing))
    return replace(stated_or(context.project.given(key), radiation), title=title)


def _other_period_notes(context: CheckContext, table: Table) -> tuple[Assumption, ...]:
    """Return the note that names the source of the radiation, if that was summed for another edition's heating period."""
    if context.climate.edition == (table.climate or context.ruleset.climate):
        return ()
    wording = text(
        "Солнечная радиация взята из справочника: {source}. Она дана за отопительный период прежней редакции климата.",
        "Solar radiation is taken from a handbook: {source}. It is summed over the heating period of an earlier climate edition.",
        source=table.source.reference,
    )
    return (Assumption(wording, SolarKey.SECTION),)


def _most_radiation(context: CheckContext, table: Table, facing: str) -> float:
    """Return the most that a site outside the table may get: its greatest total, or more over a longer heating period."""
    periods = load_climates(table.climate or context.ruleset.climate).towns
    days_by_town = {town.name: town.heating_days_8 for town in periods}
    site_days = heating_period(context, USUAL_PERIOD_THRESHOLD_C).days.bounds.max
    return max(
        table.figure(town, facing) * max(site_days / days_by_town.get(town, site_days), 1) for town in table.rows()
    )


def _frost_months(temperatures: Sequence[float]) -> list[int]:
    """Return the indices of the months whose mean temperature is below freezing."""
    return [month for month, temperature in enumerate(temperatures) if temperature < 0]


@fact(
    CheckContext,
    text(
        "Период влагонакопления: месяцы с отрицательной средней температурой",
        "Period of moisture gain: the months whose mean is below freezing",
    ),
    unit="day",
)
def frost_days(context: CheckContext) -> Quantity:
    """Return z0, the number of days in the months whose mean temperature is below freezing."""
    title = text("Период влагонакопления", "Period of moisture gain")
    temperatures = monthly_means(context, "monthly_temperatures")
    if temperatures is None:
        notes = (missing_monthly_means("monthly_temperatures"),)
        return Quantity(title, Bounds(0, sum(_DAYS_IN_MONTH)), symbol="z0", unit="day", notes=notes)
    days = sum(_DAYS_IN_MONTH[month] for month in _frost_months(temperatures.value))
    return Quantity(title, Bounds.exactly(days), symbol="z0", unit="day", origin=temperatures.origin)


@fact(CheckContext, _YEAR_VAPOUR_PRESSURE, unit="Pa")
def year_vapour_pressure(context: CheckContext) -> Quantity:
    """Return the annual mean vapour pressure of the outdoor air."""
    pressures, missing = monthly_means(context, "monthly_vapour_pressures"), missing_monthly_inputs(context)
    if pressures is None or missing:
        return Quantity(_YEAR_VAPOUR_PRESSURE, Bounds(0, math.inf), symbol="eext", unit="Pa", notes=missing)
    mean = PASCALS_PER_HECTOPASCAL * fmean(pressures.value)
    return Quantity(_YEAR_VAPOUR_PRESSURE, Bounds.exactly(mean), symbol="eext", unit="Pa", origin=pressures.origin)


@fact(CheckContext, _FROST_VAPOUR_PRESSURE, unit="Pa")
def frost_vapour_pressure(context: CheckContext) -> Quantity:
    """Return the mean outdoor vapour pressure of the months below freezing, or of the driest month if there are none."""
    temperatures, pressures = (
        monthly_means(context, "monthly_temperatures"),
        monthly_means(context, "monthly_vapour_pressures"),
    )
    if temperatures is None or pressures is None:
        bounds = Bounds(0, saturation_pressure(0))
        return Quantity(_FROST_VAPOUR_PRESSURE, bounds, symbol="e0", unit="Pa", notes=missing_monthly_inputs(context))
    frost_pressures = [pressures.value[month] for month in _frost_months(temperatures.value)]
    mean = PASCALS_PER_HECTOPASCAL * fmean(frost_pressures or [min(pressures.value)])
    return Quantity(_FROST_VAPOUR_PRESSURE, Bounds.exactly(mean), symbol="e0", unit="Pa", origin=pressures.origin)

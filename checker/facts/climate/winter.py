"""The winter climate of the site: design temperatures, cold extremes, the heating period and the humidity zone."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, get_args

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.climate.misprints import widened_if_doubtful
from teplolint.checker.facts.inputs import missing_input, stated_or
from teplolint.checker.facts.registry import fact
from teplolint.checker.project.key_types import ProjectKey
from teplolint.checker.project.keys import SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, category, derive, from_table, norm_origin
from teplolint.common.i18n import Text, Wording, text
from teplolint.ruleset.climate_tables import HumidityZone, Town
from teplolint.ruleset.table_names import TableName

# The daily mean that bounds the usual heating period. The climate table's columns that end in _8 are for it.
USUAL_PERIOD_THRESHOLD_C = 8

# From the longest frost to the shortest, which is also from the mildest to the hardest.
_COLD_EXTREME_KEYS = (SiteKey.coldest_three_days, SiteKey.coldest_day, SiteKey.absolute_minimum)

_FIVE_DAYS = text("самая холодная пятидневка", "the coldest five days")
_COLDEST_DAY = text("Температура наиболее холодных суток", "Temperature of the coldest day")
_COLDEST_THREE_DAYS = text("Температура наиболее холодных трёх суток", "Temperature of the coldest three days")
_ABSOLUTE_MINIMUM = text("Абсолютная минимальная температура", "Lowest temperature on record")
HEATING_TEMPERATURE = text("Средняя температура отопительного периода", "Mean temperature of the heating period")
HEATING_DAYS = text("Продолжительность отопительного периода", "Length of the heating period")


class HeatingPeriod(NamedTuple):
    """The mean outdoor temperature and the length of a heating period.

    `is_complete` is false where the period up to 10 °C is wanted but only the shorter one, up to 8 °C, is known.
    """

    temperature: Quantity
    days: Quantity
    is_complete: bool


@fact(
    CheckContext,
    text(
        "Температура наиболее холодной пятидневки обеспеченностью 0,92",
        "Temperature of the coldest five days, at a probability of 0.92",
    ),
    unit="°C",
)
def outdoor_temperature(context: CheckContext) -> Quantity:
    """Return the winter design temperature, from the project file or else from the climate table."""
    title = text("Температура наиболее холодной пятидневки", "Temperature of the coldest five days")
    if stated := context.project.given(SiteKey.outdoor_temperature):
        return Quantity(title, Bounds.exactly(stated.value), symbol="text", unit="°C", origin=stated.origin)
    town = _town(context)
    origin = norm_origin(context.climate.table.source_of(town), context.climate.name)
    tabulated = Quantity(title, Bounds.exactly(town.outdoor_temperature), symbol="text", unit="°C", origin=origin)
    return widened_if_doubtful(tabulated, town, "outdoor_temperature")


@fact(CheckContext, text("Зона влажности", "Humidity zone of the site"), choices=get_args(HumidityZone))
def humidity_zone(context: CheckContext) -> Quantity:
    """Return the humidity zone from the project file or the climate table; every zone if neither gives it."""
    if stated := context.project.given(SiteKey.humidity_zone):
        return category(stated.value)
    town = context.climate.town
    if town and town.humidity_zone:
        return category(town.humidity_zone)
    question = text("зона влажности: dry, normal или humid", "the humidity zone (dry, normal or humid)")
    return category(*get_args(HumidityZone), notes=[MissingInput(question, SiteKey.humidity_zone.path)])


def heating_period(context: CheckContext, threshold: float) -> HeatingPeriod:
    """Return the period whose daily mean is at most `threshold` °C. A stated period serves for any threshold."""
    stated_temperature = context.project.given(SiteKey.heating_temperature)
    stated_days = context.project.given(SiteKey.heating_days)
    if stated_temperature and stated_days:
        return HeatingPeriod(
            temperature=_period_temperature(stated_temperature.value, stated_temperature.origin),
            days=_period_length(stated_days.value, stated_days.origin),
            is_complete=True,
        )
    town, table = _town(context), context.climate.table
    wants_longer_period = threshold > USUAL_PERIOD_THRESHOLD_C
    if wants_longer_period and town.heating_temperature_10 is not None and town.heating_days_10 is not None:
        origin = norm_origin(table.second_hand, f"{town.name}, ≤ 10 °C")
        return HeatingPeriod(
            temperature=widened_if_doubtful(
                _period_temperature(town.heating_temperature_10, origin), town, "heating_temperature_10"
            ),
            days=widened_if_doubtful(_period_length(town.heating_days_10, origin), town, "heating_days_10"),
            is_complete=True,
        )
    origin = norm_origin(table.source_of(town), f"{town.name}, ≤ 8 °C")
    return HeatingPeriod(
        temperature=widened_if_doubtful(
            _period_temperature(town.heating_temperature_8, origin), town, "heating_temperature_8"
        ),
        days=widened_if_doubtful(_period_length(town.heating_days_8, origin), town, "heating_days_8"),
        is_complete=not wants_longer_period,
    )


def _town(context: CheckContext) -> Town:
    assert context.climate.town is not None, "a climate without a town states all its figures"
    return context.climate.town


def _period_temperature(temperature: float, origin: Origin) -> Quantity:
    return Quantity(HEATING_TEMPERATURE, Bounds.exactly(temperature), symbol="tht", unit="°C", origin=origin)


def _period_length(days: float, origin: Origin) -> Quantity:
    return Quantity(HEATING_DAYS, Bounds.exactly(days), symbol="zht", unit="day", origin=origin)


@fact(CheckContext, _COLDEST_DAY, unit="°C")
def coldest_day(context: CheckContext) -> Quantity:
    """Return the mean temperature of the coldest day, a design temperature for light constructions."""
    return _cold_extreme(
        context,
        SiteKey.coldest_day,
        read_town=lambda town: town.coldest_day,
        title=_COLDEST_DAY,
        symbol=text("tсут", "tday"),
    )


@fact(CheckContext, _ABSOLUTE_MINIMUM, unit="°C")
def absolute_minimum(context: CheckContext) -> Quantity:
    """Return the lowest temperature on record, the design temperature for the lightest constructions."""
    return _cold_extreme(
        context,
        SiteKey.absolute_minimum,
        read_town=lambda town: town.absolute_minimum,
        title=_ABSOLUTE_MINIMUM,
        symbol=text("tабс", "tabs"),
    )


@fact(CheckContext, _COLDEST_THREE_DAYS, unit="°C")
def coldest_three_days(context: CheckContext) -> Quantity:
    """Return the stated temperature, or else the one midway between the coldest day and the coldest five days."""
    midway = derive(
        _COLDEST_THREE_DAYS,
        symbol="t3",
        unit="°C",
        template="({day} + {five}) / 2",
        function=lambda one_day, five_days: (one_day + five_days) / 2,
        terms={"day": coldest_day(context), "five": outdoor_temperature(context)},
    )
    return stated_or(context.project.given(SiteKey.coldest_three_days), midway)


def _cold_extreme(
    context: CheckContext,
    key: ProjectKey[float],
    *,
    read_town: Callable[[Town], float | None],
    title: Text,
    symbol: Text,
) -> Quantity:
    """Return an extreme temperature: as stated, from the climate table, or as a range below the coldest five days.

    The climate table's value is ignored if the project file overrides the five-day temperature, or that is in doubt.
    """
    _require_shorter_frosts_to_be_colder(context)
    stated, town = context.project.given(key), context.climate.town
    tabulated = read_town(town) if town and "outdoor_temperature" not in town.doubts else None
    if tabulated is not None and not context.project.given(SiteKey.outdoor_temperature):
        origin = norm_origin(context.climate.table.second_hand, context.climate.name)
        return stated_or(stated, Quantity(title, Bounds.exactly(tabulated), symbol=symbol, unit="°C", origin=origin))
    usual_gap = from_table(context.ruleset.table(TableName.COLD_SPELL_GAPS), key.name)
    estimate = derive(
        title,
        symbol=symbol,
        unit="°C",
        template="{t} − {gap}",
        function=lambda five_days, gap: five_days - gap,
        terms={"t": outdoor_temperature(context), "gap": usual_gap},
        notes=[missing_input(title, "°C", key.path)],
    )
    return stated_or(stated, estimate)


def _require_shorter_frosts_to_be_colder(context: CheckContext) -> None:
    """Raise InputError if the project file states a frost that is warmer than a longer one."""
    coldest_name: Wording = _FIVE_DAYS
    coldest = outdoor_temperature(context).bounds.max
    for key in _COLD_EXTREME_KEYS:
        stated = context.project.given(key)
        if stated is None:
            continue
        if stated.value > coldest:
            cause = text(
                "не может быть теплее, чем {name}, {t} °C",
                "it cannot be warmer than {name}, {t} °C",
                name=coldest_name,
                t=coldest,
            )
            raise context.project.error(stated.key, cause)
        if stated.value < coldest:
            coldest_name, coldest = key.name, stated.value

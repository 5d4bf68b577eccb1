"""The summer air of a livestock building, which differs from its design air."""

from __future__ import annotations

from statistics import fmean
from typing import NamedTuple

from teplolint.checker.building.subjects import IndoorConditions
from teplolint.checker.facts.climate.wind_sun_months import monthly, need_monthly
from teplolint.checker.facts.moisture.vapour_diffusion import inside_vapour_pressure, saturation
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import joined, number, text
from teplolint.ruleset.table_names import TableName

_MONTHS = 12
_QUESTIONS = {
    "summer_excess": text(
        "на сколько °C летом в помещении теплее, чем снаружи; либо pasture: true",
        "how many K warmer than outdoors it is in summer; or pasture: true",
    ),
    "summer_humidity": text("наибольшая допустимая влажность летом, %", "the highest humidity allowed in summer, %"),
}


class Summer(NamedTuple):
    """The room's air in the summer months is no colder and no drier than in winter, whatever these say."""

    months: int
    temperature: float
    pressure: float


def keeps_livestock(indoors: IndoorConditions) -> bool:
    return indoors.use == "livestock"


def _lacking(indoors: IndoorConditions) -> list[MissingInput]:
    entry, context = indoors.context.project.entries.building.livestock, indoors.context
    unstated = [] if entry.pasture else [key for key in _QUESTIONS if getattr(entry, key) is None]
    return [
        *(MissingInput(_QUESTIONS[key], ("building", "livestock", key)) for key in unstated),
        *(
            need_monthly(key)
            for key in ("monthly_temperatures", "monthly_vapour_pressures")
            if not monthly(context, key)
        ),
    ]


@cached_per_subject
def summer(indoors: IndoorConditions) -> Summer | None:
    """None for other uses, and while something is unstated."""
    context, entry = indoors.context, indoors.context.project.entries.building.livestock
    temperatures, pressures = monthly(context, "monthly_temperatures"), monthly(context, "monthly_vapour_pressures")
    if not keeps_livestock(indoors) or _lacking(indoors) or not temperatures or not pressures:
        return None
    edge = context.ruleset.table(TableName.CONDENSATION_PLANE).figure("season_edge")
    months = [month for month, temperature in enumerate(temperatures.value) if temperature > edge]
    if not months:
        return Summer(0, 0, 0)
    outdoors = fmean(temperatures.value[month] for month in months)
    if entry.summer_excess is None or entry.summer_humidity is None:
        return Summer(len(months), outdoors, 100 * fmean(pressures.value[month] for month in months))
    warmth = max(outdoors + entry.summer_excess, inside_temperature(indoors).bounds.min)
    return Summer(len(months), warmth, saturation(context)(warmth) * entry.summer_humidity / 100)


@fact(IndoorConditions)
def year_inside_pressure(indoors: IndoorConditions) -> Quantity:
    """Pa, in the room's air, the mean of the year."""
    winter, own = inside_vapour_pressure(indoors), summer(indoors)
    title = text("Упругость пара внутреннего воздуха за год", "Vapour pressure indoors over the year")
    if not keeps_livestock(indoors):
        return winter
    if own is None:
        return Quantity(title, NON_NEGATIVE, symbol="eint", unit="Pa", inputs=(winter,), notes=tuple(_lacking(indoors)))
    rest = _MONTHS - own.months
    in_summer = Bounds.of(lambda pressure: max(pressure, own.pressure), winter.bounds)
    return Quantity(
        title,
        Bounds.of(lambda cold, warm: (cold * rest + warm * own.months) / _MONTHS, winter.bounds, in_summer),
        symbol="eint",
        unit="Pa",
        substituted=joined(
            ["(", winter.operand, " · ", rest, " + ", in_summer.number(0), " · ", own.months, ") / ", number(_MONTHS)],
            "",
        ),
        inputs=(winter,),
    )

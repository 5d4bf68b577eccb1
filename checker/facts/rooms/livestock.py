"""The summer air of a livestock building, which differs from its design air."""

from __future__ import annotations

from statistics import fmean
from typing import NamedTuple

from teplolint.checker.building.subjects import CheckContext, IndoorConditions
from teplolint.checker.facts.climate.wind_sun_months import (
    PASCALS_PER_HECTOPASCAL,
    missing_monthly_inputs,
    monthly_means,
)
from teplolint.checker.facts.moisture.vapour_diffusion import inside_vapour_pressure, saturation_formula
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.project.keys import LivestockKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Wording, joined, number, text
from teplolint.ruleset.table_names import TableName

_MONTHS_IN_A_YEAR = 12
_YEAR_INSIDE_PRESSURE = text("Упругость пара внутреннего воздуха за год", "Vapour pressure indoors over the year")


_SUMMER_QUESTIONS = {
    LivestockKey.summer_excess: text(
        "на сколько °C летом в помещении теплее, чем снаружи; либо pasture: true",
        "how many K warmer than outdoors it is in summer; or pasture: true",
    ),
    LivestockKey.summer_humidity: text(
        "наибольшая допустимая влажность летом, %", "the highest humidity allowed in summer, %"
    ),
}


class SummerAir(NamedTuple):
    """The number of summer months, and the room's mean temperature (°C) and vapour pressure (Pa) over them.

    Either may be below its winter design value. The caller then takes the winter value.
    """

    months: int
    temperature: float
    pressure: float


def keeps_livestock(indoors: IndoorConditions) -> bool:
    """Return whether the rooms house animals."""
    return indoors.use == "livestock"


def _missing_summer_inputs(context: CheckContext) -> tuple[MissingInput, ...]:
    missing = []
    if not context.project.entries.building.livestock.pasture:
        for key, question in _SUMMER_QUESTIONS.items():
            if context.project.given(key) is None:
                missing.append(MissingInput(question, key.path))
    return (*missing, *missing_monthly_inputs(context))


@cached_per_subject
def livestock_summer_air(indoors: IndoorConditions) -> SummerAir | None:
    """Return the summer air of a livestock building. It is None for other uses, and while an input is missing."""
    context = indoors.context
    temperatures, pressures = (
        monthly_means(context, "monthly_temperatures"),
        monthly_means(context, "monthly_vapour_pressures"),
    )
    if not keeps_livestock(indoors) or _missing_summer_inputs(context) or not temperatures or not pressures:
        return None
    summer_threshold = context.ruleset.table(TableName.CONDENSATION_PLANE).figure("season_edge")
    months = [month for month, temperature in enumerate(temperatures.value) if temperature > summer_threshold]
    if not months:
        return SummerAir(months=0, temperature=0, pressure=0)
    outside = fmean(temperatures.value[month] for month in months)
    livestock = context.project.entries.building.livestock
    if livestock.summer_excess is None or livestock.summer_humidity is None:
        # The animals are at pasture, so the empty building holds outdoor air.
        outside_pressure = PASCALS_PER_HECTOPASCAL * fmean(pressures.value[month] for month in months)
        return SummerAir(len(months), outside, outside_pressure)
    inside = max(outside + livestock.summer_excess, inside_temperature(indoors).bounds.min)
    return SummerAir(len(months), inside, saturation_formula(context)(inside) * livestock.summer_humidity / 100)


@fact(IndoorConditions, _YEAR_INSIDE_PRESSURE, unit="Pa")
def year_inside_pressure(indoors: IndoorConditions) -> Quantity:
    """Return the annual mean vapour pressure of the room's air. Only for livestock does it differ from the design one."""
    winter_pressure = inside_vapour_pressure(indoors)
    if not keeps_livestock(indoors):
        return winter_pressure
    summer_air = livestock_summer_air(indoors)
    if summer_air is None:
        return Quantity(
            _YEAR_INSIDE_PRESSURE,
            NON_NEGATIVE,
            symbol="eint",
            unit="Pa",
            inputs=(winter_pressure,),
            notes=_missing_summer_inputs(indoors.context),
        )
    summer_months = summer_air.months
    other_months = _MONTHS_IN_A_YEAR - summer_months
    summer_pressure = Bounds.of(lambda pressure: max(pressure, summer_air.pressure), winter_pressure.bounds)

    def annual_mean(in_winter: float, in_summer: float) -> float:
        return (in_winter * other_months + in_summer * summer_months) / _MONTHS_IN_A_YEAR

    winter_term = [winter_pressure.operand, " · ", other_months]
    summer_term: list[Wording] = [summer_pressure.number(0), " · ", summer_months]
    return Quantity(
        _YEAR_INSIDE_PRESSURE,
        Bounds.of(annual_mean, winter_pressure.bounds, summer_pressure),
        symbol="eint",
        unit="Pa",
        substituted=joined(["(", *winter_term, " + ", *summer_term, ") / ", number(_MONTHS_IN_A_YEAR)], ""),
        inputs=(winter_pressure,),
    )

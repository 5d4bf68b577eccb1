"""The air of the heated rooms, and what follows from it and the climate."""

from __future__ import annotations

from itertools import product

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext, IndoorConditions
from teplolint.checker.facts.climate.winter import (
    SHORTER_PERIOD,
    HeatingPeriod,
    heating_period,
    humidity_zone,
    outdoor_temperature,
)
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.physics import moisture
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import BuildingKey, SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput, Note, Origin
from teplolint.checker.values.quantity import Quantity, category, derive, norm_origin
from teplolint.common.i18n import Text, joined, text
from teplolint.ruleset.table_cells import Lines
from teplolint.ruleset.table_names import TableName

_DAYS_IN_A_YEAR = 365
# %. It leaves a margin to divide by, and one that no construction keeps.
_ALL_BUT_SATURATED = 99.9


@fact(IndoorConditions)
def use(indoors: IndoorConditions) -> Quantity:
    """The use of the room, which is the building's unless the project file states another."""
    return category(indoors.use)


@fact(IndoorConditions)
def single_family(indoors: IndoorConditions) -> Quantity:
    """Whether the building is a house for one family."""
    stated = indoors.context.project.entries.building.single_family
    if stated is not None or indoors.context.use != "residential":
        return category(bool(stated))
    what = text("одноквартирный ли это дом: true или false", "whether this is a single-family house (true or false)")
    return category(False, True, notes=[MissingInput(what, BuildingKey.single_family.path)])


@fact(IndoorConditions)
def inside_temperature(indoors: IndoorConditions) -> Quantity:
    """°C, the design temperature of the room's air."""
    title = text("Температура внутреннего воздуха", "Indoor air temperature")
    quantity = _design_value(indoors, "temperature", indoors.temperature, title, "tint", "°C")
    if indoors.temperature and quantity.bounds.min <= outdoor_temperature(indoors.context).bounds.max:
        cause = text(
            "в отапливаемой зоне не может быть холоднее, чем на улице", "a heated zone cannot be colder than outdoors"
        )
        raise indoors.context.project.error(indoors.temperature.key, cause)
    return quantity


@fact(IndoorConditions)
def inside_humidity(indoors: IndoorConditions) -> Quantity:
    """%, the design relative humidity of the room's air."""
    title = text("Относительная влажность внутреннего воздуха", "Indoor relative humidity")
    return _design_value(indoors, "humidity", indoors.humidity, title, "φint", "%")


def _design_value(
    indoors: IndoorConditions, key: str, stated: Stated[float] | None, title: Text, symbol: str, unit: str
) -> Quantity:
    if stated:
        return Quantity(title, Bounds.exactly(stated.value), symbol=symbol, unit=unit, origin=stated.origin)
    ruleset = indoors.context.ruleset
    table, row = ruleset.table(TableName.INDOOR_CLIMATE), ruleset.term(indoors.use)
    cell = table.cell(indoors.use, key)
    if isinstance(cell, Lines):
        bounds = Bounds.exactly(cell.at(outdoor_temperature(indoors.context).bounds.min))
    else:
        span = table.range(indoors.use, key)
        bounds = Bounds(span.min, span.max)
    quantity = Quantity(title, bounds, symbol=symbol, unit=unit, origin=norm_origin(table.source, row))
    what = text(
        "{title} принята по назначению ({row}): {value} {unit}.",
        "{title} is taken from the use ({row}): {value} {unit}.",
        title=title,
        row=row,
        value=quantity.figure,
        unit=unit,
    )
    note: Note = Assumption(what, ("building", key)) if bounds.exact else MissingInput(title, ("building", key))
    return replace(quantity, notes=(note,))


@fact(IndoorConditions)
def salt_humidity(indoors: IndoorConditions) -> Quantity:
    """%, the relative humidity over a saturated solution of the salt in the room's air; 100 with none."""
    if indoors.salt is None:
        return Quantity(None, Bounds.exactly(100))
    title = text("Влажность над насыщенным раствором соли", "Humidity over the salt's saturated solution")
    return Quantity(
        title, Bounds.exactly(indoors.salt.value), symbol=text("φр", "φs"), unit="%", origin=indoors.salt.origin
    )


def with_salt(indoors: IndoorConditions, humidity: Quantity) -> Quantity:
    """Salt on a surface draws water from air that is far from saturated, as if that were damper."""
    if indoors.salt is None:
        return humidity
    return derive(
        text("Влажность с учётом аэрозоля", "Humidity with the aerosol"),
        "φ′",
        "%",
        "100 · {phi} / {salt}",
        lambda phi, salt: min(100 * phi / salt, _ALL_BUT_SATURATED),
        {"phi": humidity, "salt": salt_humidity(indoors)},
    )


@cached_per_subject
def felt_humidity(indoors: IndoorConditions) -> Quantity:
    return with_salt(indoors, inside_humidity(indoors))


@fact(IndoorConditions)
def dew_point(indoors: IndoorConditions) -> Quantity:
    """°C, the dew point of the room's air."""
    terms = {"t": inside_temperature(indoors), "phi": felt_humidity(indoors)}
    return derive(text("Точка росы", "Dew point"), "td", "°C", "td({t}; {phi})", moisture.dew_point, terms)


@fact(IndoorConditions)
def dew_point_margin(indoors: IndoorConditions) -> Quantity:
    """K, how far the room's air is above its dew point."""
    return derive(
        text("Запас до точки росы", "Margin to the dew point"),
        "(tint − td)",
        "K",
        "{t} − td({t}; {phi})",
        lambda temperature, humidity: temperature - moisture.dew_point(temperature, humidity),
        {"t": inside_temperature(indoors), "phi": felt_humidity(indoors)},
    )


@fact(IndoorConditions)
def humidity_regime(indoors: IndoorConditions) -> Quantity:
    """dry, normal, humid or wet."""
    table = indoors.context.ruleset.table(TableName.REGIME_LIMITS)
    regimes = table.rows()
    temperature, humidity = inside_temperature(indoors), felt_humidity(indoors)

    def rank(air_temperature: float, air_humidity: float) -> int:
        limits = (table.cell(regime) for regime in regimes)
        return next(
            n
            for n, limit in enumerate(limits)
            if isinstance(limit, Lines) and air_humidity <= limit.at(air_temperature)
        )

    ranks = [rank(*corner) for corner in product(temperature.bounds.ends, humidity.bounds.ends)]
    return category(*regimes[min(ranks) : max(ranks) + 1], inputs=(temperature, humidity))


@fact(IndoorConditions)
def conditions(indoors: IndoorConditions) -> Quantity:
    """A or B: the operating conditions that choose between a material's two conductivities."""
    table = indoors.context.ruleset.table(TableName.OPERATING_CONDITIONS)
    regime, zone = humidity_regime(indoors), humidity_zone(indoors.context)
    letters = sorted({str(table.cell(str(row), str(column))) for row in regime.choices for column in zone.choices})
    return Quantity(
        table.title,
        choices=tuple(letters),
        shown=joined((text({"A": "А", "B": "Б"}.get(letter, letter), letter) for letter in letters), " / "),
        origin=norm_origin(table.source),
        inputs=(regime, zone),
    )


def _period(indoors: IndoorConditions) -> HeatingPeriod:
    return heating_period(
        indoors.context, indoors.context.ruleset.table(TableName.USE_GROUP).figure(indoors.use, "period")
    )


@fact(IndoorConditions)
def heating_days(indoors: IndoorConditions) -> Quantity:
    """The length of the heating period."""
    period = _period(indoors)
    return (
        period.days if period.complete else replace(period.days, bounds=Bounds(period.days.bounds.min, _DAYS_IN_A_YEAR))
    )


@fact(IndoorConditions)
def heating_temperature(indoors: IndoorConditions) -> Quantity:
    """°C, the mean of the heating period."""
    period = _period(indoors)
    warmest = period.temperature.bounds.min if period.complete else SHORTER_PERIOD
    return replace(period.temperature, bounds=Bounds(period.temperature.bounds.min, warmest))


@cached_per_subject
def main_rooms(context: CheckContext) -> IndoorConditions:
    return IndoorConditions(context, context.use, context.project.given(BuildingKey.temperature), None)


@fact(IndoorConditions)
def building_temperature(indoors: IndoorConditions) -> Quantity:
    """°C, the design temperature of the building's main rooms, whatever this room's own."""
    return replace(
        inside_temperature(main_rooms(indoors.context)),
        title=text("Температура основных помещений", "Temperature of the main rooms"),
        symbol="tb",
    )


@fact(IndoorConditions)
def degree_days(indoors: IndoorConditions) -> Quantity:
    """K·day of the heating period."""
    threshold = indoors.context.ruleset.table(TableName.USE_GROUP).figure(indoors.use, "period")
    period, inside = heating_period(indoors.context, threshold), inside_temperature(indoors)
    title = text("Градусо-сутки отопительного периода", "Degree-days of the heating period")
    terms = {"t": inside, "mean": period.temperature, "days": period.days}
    known = derive(
        title, "Dd", "K·day", "({t} − {mean}) · {days}", lambda t, mean, days: max(t - mean, 0) * days, terms
    )
    if period.complete:
        return known
    # Each further day of the longer period is warmer than the shorter period's threshold, and a year has only so many.
    most_added = (_DAYS_IN_A_YEAR - period.days.bounds.min) * max(inside.bounds.max - SHORTER_PERIOD, 0)
    longer = text(
        "период со среднесуточной температурой до {limit} °C",
        "the period with daily means up to {limit} °C",
        limit=threshold,
    )
    return Quantity(
        text("{title}, {longer}", "{title}, {longer}", title=title, longer=longer),
        Bounds(known.bounds.min, known.bounds.max + most_added),
        symbol="Dd",
        unit="K·day",
        origin=Origin(
            "assumption", text("от периода до 8 °C до целого года", "from the period up to 8 °C to a whole year")
        ),
        inputs=(known,),
        notes=(MissingInput(longer, SiteKey.heating_days.path), MissingInput(longer, SiteKey.heating_temperature.path)),
    )

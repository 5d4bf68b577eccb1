"""What rooms are for, and the floor areas, people and hours of each part of the building."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import get_args

from teplolint.checker.building.subjects import CheckContext, IndoorConditions, UsePart
from teplolint.checker.facts.geometry import heated_area
from teplolint.checker.facts.inputs import missing_input, stated_or, stated_or_missing
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import single_family
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.project.schema import RoomFunction
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Key, Note, Origin
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import Text, joined, listed, lowered, text
from teplolint.ruleset.table_names import TableName

_HOURS_IN_A_WEEK = 168.0
# A stated area may count built-in cupboards and loggias, which the measured one lacks.
_MEASURES_DIFFER = 1.15


@cached_per_subject
def functions_assumed(context: CheckContext) -> tuple[Assumption, ...]:
    named: dict[str, list[Zone]] = defaultdict(list)
    for zone in context.zoning.heated_zones:
        if not zone.void and not context.project.zones.given(zone.names, ZoneKey.function):
            named[context.zoning.function(zone)].append(zone)
    groups = [
        joined([function, listed((zone.label for zone in named[function]), most=4)], ": ")
        for function in (*get_args(RoomFunction), "unknown")
        if function in named
    ]
    if not groups:
        return ()
    what = text(
        "Назначение помещений по названиям и свойствам — {groups}.",
        "The functions of rooms, by their names and properties, are {groups}.",
        groups=joined(groups, "; "),
    )
    return (Assumption(what, ("zones", (named.get("unknown") or next(iter(named.values())))[0].name, "function")),)


def counts_towards(indoors: IndoorConditions, zone: Zone, column: str) -> Bounds:
    """0 or 1, or both: whether the room counts in a column of the table of functions."""
    table, function = indoors.context.ruleset.table(TableName.ROOM_FUNCTIONS), indoors.context.zoning.function(zone)
    cells = (table.range(group, function, column) for group in _groups(indoors))
    return Bounds.around(end for cell in cells for end in (cell.min, cell.max))


def _groups(indoors: IndoorConditions) -> list[str]:
    if not is_dwelling(indoors):
        return ["public"]
    return ["house" if alone else "flats" for alone in single_family(indoors).choices]


def is_dwelling(indoors: IndoorConditions) -> bool:
    return is_dwelling_use(indoors.context, indoors.use)


def is_dwelling_use(context: CheckContext, use: str) -> bool:
    return context.ruleset.table(TableName.USE_GROUP).cell(use, "demand") == "dwelling"


def part_key(indoors: IndoorConditions, name: str) -> Key:
    """The main use is described under `building`, any other under `parts`."""
    own = ("parts", indoors.use, name)
    return own if indoors.use != indoors.context.use or indoors.context.project.given(*own) else ("building", name)


def _area(use_part: UsePart, title: Text, symbol: str, column: str) -> Quantity:
    weighed = [(room.zone.area, counts_towards(use_part.indoors, room.zone, column)) for room in use_part.rooms]
    bounds = Bounds.total(Bounds(area * share.min, area * share.max) for area, share in weighed)
    # A building with no rooms of its own use has been misread, not measured.
    is_missing = column == "floor_area" and use_part.indoors.use == use_part.context.use and not bounds.max
    if is_missing or use_part.context.zoning.lacks_rooms:
        bounds = Bounds(bounds.min, math.inf)
    key = part_key(use_part.indoors, column)
    notes: tuple[Note, ...] = (
        *functions_assumed(use_part.context),
        *([] if bounds.exact else [missing_input(title, "m²", key)]),
    )
    origin = Origin("model", text("по помещениям", "by the rooms"))
    found = Quantity(title, bounds, symbol=symbol, unit="m²", origin=origin, notes=notes)
    return stated_or(use_part.context.project.given(*key), found)


@fact(UsePart)
def floor_area(use_part: UsePart) -> Quantity:
    """m², the area of flats, or the useful area of a public part."""
    found = _area(use_part, text("Площадь квартир или полезная", "Area of flats, or useful area"), "Ah", "floor_area")
    if not use_part.context.zoning.lacks_rooms:
        _refuse_above(use_part, found, "floor_area", heated_area(use_part.context))
    return found


@fact(UsePart)
def living_area(use_part: UsePart) -> Quantity:
    """m², the area of living rooms, or the design area of a public part."""
    found = _area(use_part, text("Жилая или расчётная площадь", "Living or design area"), "Al", "living_area")
    _refuse_above(use_part, found, "living_area", floor_area(use_part))
    return found


def _refuse_above(use_part: UsePart, found: Quantity, name: str, whole: Quantity) -> None:
    stated = use_part.context.project.given(*part_key(use_part.indoors, name))
    if stated and found.bounds.min > _MEASURES_DIFFER * whole.bounds.max:
        cause = text(
            "больше, чем {title}: {area} м²",
            "it exceeds the {title}, {area} m²",
            title=lowered(whole.title or text("", "")),
            area=whole.figure,
        )
        raise use_part.context.project.error(stated.key, cause)


@fact(UsePart)
def room_height(use_part: UsePart) -> Quantity:
    """m, the mean height of the part's rooms."""
    rooms = [room.zone for room in use_part.rooms if not room.zone.void and room.zone.area]
    mean = sum(zone.volume for zone in rooms) / sum(zone.area for zone in rooms) if rooms else None
    bounds = NON_NEGATIVE if mean is None else Bounds.exactly(mean)
    origin = Origin("model", text("по помещениям", "by the rooms"))
    return Quantity(text("Высота помещений", "Height of the rooms"), bounds, symbol="h", unit="m", origin=origin)


def _asked(use_part: UsePart, name: str, title: Text, symbol: str, unit: str, most: float = math.inf) -> Quantity:
    return stated_or_missing(use_part.context, title, symbol, unit, part_key(use_part.indoors, name), Bounds(0, most))


@fact(UsePart)
def occupants(use_part: UsePart) -> Quantity:
    """The number of residents, or of people present during working hours."""
    return _asked(use_part, "occupants", text("Число людей", "Number of people"), "m", "")


@fact(UsePart)
def area_per_person(use_part: UsePart) -> Quantity:
    """m² of flats for each resident. Where it is a range, the table's turning points are tried too."""
    area, people = floor_area(use_part), occupants(use_part)
    least = area.bounds.min / people.bounds.max if people.bounds.max else math.inf
    bounds = Bounds(least, area.bounds.max / people.bounds.min if people.bounds.min else math.inf)
    turn = use_part.context.ruleset.table(TableName.SOCIAL_NORM).figure()
    inside = (
        value
        for value in (math.nextafter(turn, 0), turn, math.nextafter(turn, math.inf))
        if bounds.min < value < bounds.max
    )
    choices = tuple(sorted({*bounds.ends, *inside}))
    title = text("Площадь квартир на жителя", "Area of flats for each resident")
    return Quantity(title, bounds, choices, symbol="Ah/m", unit="m²", inputs=(area, people))


@fact(IndoorConditions)
def hours(indoors: IndoorConditions) -> Quantity:
    """Working hours in a week."""
    title = text("Часы работы в неделю", "Working hours in a week")
    return stated_or_missing(indoors.context, title, "nv", "h", part_key(indoors, "hours"), Bounds(0, _HOURS_IN_A_WEEK))


@fact(IndoorConditions)
def pressurised(indoors: IndoorConditions) -> Quantity:
    """Whether supply air keeps the part above the outdoor pressure in working hours; false unless stated."""
    stated = indoors.context.project.given(*part_key(indoors, "pressurised"))
    return category(bool(stated and stated.value))


@fact(UsePart)
def lighting(use_part: UsePart) -> Quantity:
    """W/m², the installed power of lighting."""
    return _asked(use_part, "lighting", text("Мощность освещения", "Power of lighting"), "qt", "W/m²")


@fact(UsePart)
def lighting_hours(use_part: UsePart) -> Quantity:
    """Hours in a week at full power."""
    title = text("Часы освещения в неделю", "Hours of lighting in a week")
    return _asked(use_part, "lighting_hours", title, "nt", "h", hours(use_part.indoors).bounds.max)


@fact(UsePart)
def equipment_hours(use_part: UsePart) -> Quantity:
    """Hours in a week at full power."""
    title = text("Часы работы оргтехники в неделю", "Hours of office equipment in a week")
    return _asked(use_part, "equipment_hours", title, "nw", "h", hours(use_part.indoors).bounds.max)


@fact(UsePart)
def stated_gains(use_part: UsePart) -> Quantity:
    """W/m² of living area if the project file states it, or else “unstated”."""
    return _if_stated(
        use_part, "internal_gains", text("Удельные тепловыделения", "Specific internal gains"), "qint", "W/m²"
    )


@fact(UsePart)
def stated_air_supply(use_part: UsePart) -> Quantity:
    """m³/h if the project file states it, or else “unstated”."""
    return _if_stated(use_part, "air_supply", text("Приток воздуха", "Air supply"), "Lv", "m³/h")


@fact(UsePart)
def design_air_supply(use_part: UsePart) -> Quantity:
    """m³/h in working hours, by the design of the ventilation."""
    return _asked(use_part, "air_supply", text("Приток воздуха по проекту", "Design air supply"), "Lv", "m³/h")


@fact(IndoorConditions)
def heat_recovery(indoors: IndoorConditions) -> Quantity:
    """The efficiency with which exhaust air warms the supply; 0 unless stated."""
    key, title = part_key(indoors, "heat_recovery"), text("Эффективность рекуператора", "Efficiency of heat recovery")
    note = Assumption(text("Принято, что рекуперации тепла нет.", "It is taken that no heat is recovered."), key)
    return stated_or(
        indoors.context.project.given(*key), Quantity(title, Bounds.exactly(0), symbol="kef", notes=(note,))
    )


def _if_stated(use_part: UsePart, name: str, title: Text, symbol: str, unit: str) -> Quantity:
    found = _asked(use_part, name, title, symbol, unit)
    return found if found.bounds.exact else category("unstated")

"""What rooms are for, and the floor areas, people and hours of each part of the building."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import get_args

from teplolint.checker.building.subjects import Indoors, Site, Wing
from teplolint.checker.facts.geometry import heated_area
from teplolint.checker.facts.inputs import asked, need, stated_or
from teplolint.checker.facts.registry import fact, once
from teplolint.checker.facts.rooms.indoor_air import single_family
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.schema import RoomFunction
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Key, Note, Origin
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import Text, joined, listed, lowered, text

_HOURS_IN_A_WEEK = 168.0
# A stated area may count built-in cupboards and loggias, which the measured one lacks.
_MEASURES_DIFFER = 1.15


@once
def functions_assumed(site: Site) -> tuple[Assumption, ...]:
    named: dict[str, list[Zone]] = defaultdict(list)
    for zone in site.zoning.heated_zones:
        if not zone.void and not site.project.zones.given(zone.names, "function"):
            named[site.zoning.function(zone)].append(zone)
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


def counts_towards(indoors: Indoors, zone: Zone, column: str) -> Bounds:
    """0 or 1, or both: whether the room counts in a column of the table of functions."""
    table, function = indoors.site.ruleset.table("room_functions"), indoors.site.zoning.function(zone)
    cells = (table.range(group, function, column) for group in _groups(indoors))
    return Bounds.around(end for cell in cells for end in (cell.min, cell.max))


def _groups(indoors: Indoors) -> list[str]:
    if not is_dwelling(indoors):
        return ["public"]
    return ["house" if alone else "flats" for alone in single_family(indoors).choices]


def is_dwelling(indoors: Indoors) -> bool:
    return is_dwelling_use(indoors.site, indoors.use)


def is_dwelling_use(site: Site, use: str) -> bool:
    return site.ruleset.table("use_group").cell(use, "demand") == "dwelling"


def part_key(indoors: Indoors, name: str) -> Key:
    """The main use is described under `building`, any other under `parts`."""
    own = ("parts", indoors.use, name)
    return own if indoors.use != indoors.site.use or indoors.site.project.given(*own) else ("building", name)


def _area(wing: Wing, title: Text, symbol: str, column: str) -> Quantity:
    weighed = [(room.zone.area, counts_towards(wing.indoors, room.zone, column)) for room in wing.rooms]
    bounds = Bounds.total(Bounds(area * share.min, area * share.max) for area, share in weighed)
    # A building with no rooms of its own use has been misread, not measured.
    is_missing = column == "floor_area" and wing.indoors.use == wing.site.use and not bounds.max
    if is_missing or wing.site.zoning.lacks_rooms:
        bounds = Bounds(bounds.min, math.inf)
    key = part_key(wing.indoors, column)
    notes: tuple[Note, ...] = (*functions_assumed(wing.site), *([] if bounds.exact else [need(title, "m²", key)]))
    origin = Origin("model", text("по помещениям", "by the rooms"))
    found = Quantity(title, bounds, symbol=symbol, unit="m²", origin=origin, notes=notes)
    return stated_or(wing.site.project.given(*key), found)


@fact(Wing)
def floor_area(wing: Wing) -> Quantity:
    """m², the area of flats, or the useful area of a public part."""
    found = _area(wing, text("Площадь квартир или полезная", "Area of flats, or useful area"), "Ah", "floor_area")
    if not wing.site.zoning.lacks_rooms:
        _refuse_above(wing, found, "floor_area", heated_area(wing.site))
    return found


@fact(Wing)
def living_area(wing: Wing) -> Quantity:
    """m², the area of living rooms, or the design area of a public part."""
    found = _area(wing, text("Жилая или расчётная площадь", "Living or design area"), "Al", "living_area")
    _refuse_above(wing, found, "living_area", floor_area(wing))
    return found


def _refuse_above(wing: Wing, found: Quantity, name: str, whole: Quantity) -> None:
    stated = wing.site.project.given(*part_key(wing.indoors, name))
    if stated and found.bounds.min > _MEASURES_DIFFER * whole.bounds.max:
        cause = text(
            "больше, чем {title}: {area} м²",
            "it exceeds the {title}, {area} m²",
            title=lowered(whole.title or text("", "")),
            area=whole.figure,
        )
        raise wing.site.project.error(stated.key, cause)


@fact(Wing)
def room_height(wing: Wing) -> Quantity:
    """m, the mean height of the part's rooms."""
    rooms = [room.zone for room in wing.rooms if not room.zone.void and room.zone.area]
    mean = sum(zone.volume for zone in rooms) / sum(zone.area for zone in rooms) if rooms else None
    bounds = NON_NEGATIVE if mean is None else Bounds.exactly(mean)
    origin = Origin("model", text("по помещениям", "by the rooms"))
    return Quantity(text("Высота помещений", "Height of the rooms"), bounds, symbol="h", unit="m", origin=origin)


def _asked(wing: Wing, name: str, title: Text, symbol: str, unit: str, most: float = math.inf) -> Quantity:
    return asked(wing.site, title, symbol, unit, part_key(wing.indoors, name), Bounds(0, most))


@fact(Wing)
def occupants(wing: Wing) -> Quantity:
    """The number of residents, or of people present during working hours."""
    return _asked(wing, "occupants", text("Число людей", "Number of people"), "m", "")


@fact(Wing)
def area_per_person(wing: Wing) -> Quantity:
    """m² of flats for each resident. Where it is a range, the table's turning points are tried too."""
    area, people = floor_area(wing), occupants(wing)
    least = area.bounds.min / people.bounds.max if people.bounds.max else math.inf
    bounds = Bounds(least, area.bounds.max / people.bounds.min if people.bounds.min else math.inf)
    turn = wing.site.ruleset.table("social_norm").figure()
    inside = (
        value
        for value in (math.nextafter(turn, 0), turn, math.nextafter(turn, math.inf))
        if bounds.min < value < bounds.max
    )
    choices = tuple(sorted({*bounds.ends, *inside}))
    title = text("Площадь квартир на жителя", "Area of flats for each resident")
    return Quantity(title, bounds, choices, symbol="Ah/m", unit="m²", inputs=(area, people))


@fact(Indoors)
def hours(indoors: Indoors) -> Quantity:
    """Working hours in a week."""
    title = text("Часы работы в неделю", "Working hours in a week")
    return asked(indoors.site, title, "nv", "h", part_key(indoors, "hours"), Bounds(0, _HOURS_IN_A_WEEK))


@fact(Indoors)
def pressurised(indoors: Indoors) -> Quantity:
    """Whether supply air keeps the part above the outdoor pressure in working hours; false unless stated."""
    stated = indoors.site.project.given(*part_key(indoors, "pressurised"))
    return category(bool(stated and stated.value))


@fact(Wing)
def lighting(wing: Wing) -> Quantity:
    """W/m², the installed power of lighting."""
    return _asked(wing, "lighting", text("Мощность освещения", "Power of lighting"), "qt", "W/m²")


@fact(Wing)
def lighting_hours(wing: Wing) -> Quantity:
    """Hours in a week at full power."""
    title = text("Часы освещения в неделю", "Hours of lighting in a week")
    return _asked(wing, "lighting_hours", title, "nt", "h", hours(wing.indoors).bounds.max)


@fact(Wing)
def equipment_hours(wing: Wing) -> Quantity:
    """Hours in a week at full power."""
    title = text("Часы работы оргтехники в неделю", "Hours of office equipment in a week")
    return _asked(wing, "equipment_hours", title, "nw", "h", hours(wing.indoors).bounds.max)


@fact(Wing)
def stated_gains(wing: Wing) -> Quantity:
    """W/m² of living area if the project file states it, or else “unstated”."""
    return _if_stated(
        wing, "internal_gains", text("Удельные тепловыделения", "Specific internal gains"), "qint", "W/m²"
    )


@fact(Wing)
def stated_air_supply(wing: Wing) -> Quantity:
    """m³/h if the project file states it, or else “unstated”."""
    return _if_stated(wing, "air_supply", text("Приток воздуха", "Air supply"), "Lv", "m³/h")


@fact(Wing)
def design_air_supply(wing: Wing) -> Quantity:
    """m³/h in working hours, by the design of the ventilation."""
    return _asked(wing, "air_supply", text("Приток воздуха по проекту", "Design air supply"), "Lv", "m³/h")


@fact(Indoors)
def heat_recovery(indoors: Indoors) -> Quantity:
    """The efficiency with which exhaust air warms the supply; 0 unless stated."""
    key, title = part_key(indoors, "heat_recovery"), text("Эффективность рекуператора", "Efficiency of heat recovery")
    note = Assumption(text("Принято, что рекуперации тепла нет.", "It is taken that no heat is recovered."), key)
    return stated_or(indoors.site.project.given(*key), Quantity(title, Bounds.exactly(0), symbol="kef", notes=(note,)))


def _if_stated(wing: Wing, name: str, title: Text, symbol: str, unit: str) -> Quantity:
    found = _asked(wing, name, title, symbol, unit)
    return found if found.bounds.exact else category("unstated")

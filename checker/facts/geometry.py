"""Sizes and directions. Unless a fact says otherwise, they are by the overall inside measure."""

from __future__ import annotations

import math
from collections import defaultdict

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, Room
from teplolint.checker.facts.inputs import missing_input, stated_or
from teplolint.checker.facts.project_lookup import names_of_the_whole
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.geometry import internal_dimensions as measures
from teplolint.checker.model.envelope import Boundary
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, SiteKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, number, text
from teplolint.ruleset.loader import model_rules
from teplolint.ruleset.table_names import TableName

_BY_ROOM_FACES = Origin("model", text("по граням помещений", "by room faces"))
_OVERALL = Origin("model", text("по внутренним граням, с перегородками", "by inner faces, partitions included"))
# Metres. Floors that differ by less are one storey, and a basement that stands out by more is a storey.
_LOWEST_STOREY = 2.0
_TOLERATED_OVERLAP = 0.01
COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")


def _measured(title: Text, symbol: str, unit: str, value: float, origin: Origin = _BY_ROOM_FACES) -> Quantity:
    return Quantity(title, Bounds.exactly(value), symbol=symbol, unit=unit, origin=origin)


def _by_rooms(context: CheckContext, measured: Quantity) -> Quantity:
    return replace(measured, bounds=NON_NEGATIVE) if context.zoning.has_no_rooms else measured


@fact(CheckContext)
def heated_volume(context: CheckContext) -> Quantity:
    """m³, within the inner faces of the heated envelope."""
    volume = measures.overall_volume(context.zoning)
    found = _measured(text("Отапливаемый объём", "Heated volume"), "Vh", "m³", volume, _OVERALL)
    return stated_or(context.project.given(BuildingKey.heated_volume), _by_rooms(context, found))


@fact(CheckContext)
def heated_area(context: CheckContext) -> Quantity:
    """m², the floor area of the heated rooms."""
    area = sum(zone.area for zone in context.zoning.heated_zones if not zone.void)
    found = _measured(text("Площадь отапливаемых помещений", "Area of heated rooms"), "A", "m²", area)
    return stated_or(context.project.given(BuildingKey.heated_area), _by_rooms(context, found))


@fact(CheckContext)
def storeys_area(context: CheckContext) -> Quantity:
    """m², the heated storeys within the inner faces of their outer walls."""
    rooms = [zone for zone in context.zoning.heated_zones if not zone.void]
    views = context.envelope.own_views()
    floors = [own for zone in rooms for own in views[zone.id] if own.kind == "floor"]
    partitions = sum(measures.overall_areas(floors).values()) - sum(own.area for own in floors)
    area = sum(zone.area for zone in rooms) + partitions
    found = _measured(text("Сумма площадей этажей", "Area of the storeys"), "Aot", "m²", area, _OVERALL)
    return stated_or(context.project.given(BuildingKey.heated_area), _by_rooms(context, found))


@fact(CheckContext)
def envelope_area(context: CheckContext) -> Quantity:
    """m², everything between the heated zones and the rest."""
    found = _measured(text("Площадь ограждений", "Envelope area"), "Ae", "m²", sum(areas(context).values()), _OVERALL)
    return stated_or(context.project.given(BuildingKey.envelope_area), found)


@cached_per_subject
def measured_areas(context: CheckContext) -> dict[int, float]:
    return measures.overall_areas(context.zoning.heated_envelope)


@cached_per_subject
def areas(context: CheckContext) -> dict[int, float]:
    """By the `id` of each boundary of the heated envelope, scaled to the areas that the project file states."""
    found = dict(measured_areas(context))
    stated: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for boundary in context.zoning.heated_envelope:
        if own := _stated_area(context, boundary):
            stated[own.key].append(id(boundary))
    totals = [(members, context.project.constructions.entries[key[-1]].area or 0.0) for key, members in stated.items()]
    if whole := context.project.given(BuildingKey.envelope_area):
        rest = whole.value - sum(total for _, total in totals)
        if rest < 0:
            cause = text("меньше суммы area конструкций", "it is less than the constructions' areas together")
            raise context.project.error(whole.key, cause)
        totals.append((list(found.keys() - {member for members in stated.values() for member in members}), rest))
    for members, total in totals:
        measured = math.fsum(found[member] for member in members)
        found |= {member: found[member] * total / measured for member in members}
    return found


def _stated_area(context: CheckContext, boundary: Boundary) -> Stated[float] | None:
    names = names_of_the_whole(boundary.construction) if boundary.construction else ()
    return context.project.constructions.given(names, ConstructionKey.area)


@fact(Assembly)
def area(assembly: Assembly) -> Quantity:
    """m², the assembly's share of the envelope's area."""
    overall = areas(assembly.context)
    total = sum(overall.get(id(boundary), boundary.area) for boundary in assembly.boundaries)
    stated = _stated_area(assembly.context, assembly.boundaries[0])
    return _measured(text("Площадь", "Area"), "A", "m²", total, stated.origin if stated else _OVERALL)


@fact(CheckContext)
def unchecked_conductance(context: CheckContext) -> Quantity:
    """W/K through what the model lacks: nothing, or anything while a fault leaves part of the envelope unchecked."""
    twice = sum(defect.area or 0 for defect in context.zoning.defects if defect.rule == "model-overlapping-rooms")
    is_sound = twice <= _TOLERATED_OVERLAP * sum(zone.area for zone in context.zoning.heated_zones)
    if is_sound and all(model_rules()[defect.rule].advisory for defect in context.zoning.defects):
        return Quantity(None, Bounds.exactly(0), unit="W/K")
    title = text("Потери через непроверенные части оболочки", "Loss through unchecked parts of the envelope")
    origin = Origin("assumption", text("см. замечания к модели", "see the faults of the model"))
    return Quantity(title, NON_NEGATIVE, symbol="H?", unit="W/K", origin=origin)


@cached_per_subject
def _levels(context: CheckContext) -> dict[str, Bounds]:
    """The lowest and the highest point of each zone's boundaries."""
    heights: dict[str, list[float]] = defaultdict(list)
    for boundary in context.envelope.boundaries:
        own = [z for _, _, z in boundary.outline]
        heights[boundary.zone] += own
        heights[boundary.other_side] += own
    return {zone: Bounds(min(own), max(own)) for zone, own in heights.items() if zone in context.envelope.zones}


def _floors_above_the_ground(context: CheckContext) -> dict[str, float]:
    """By room."""
    ground, levels = context.envelope.ground_height, _levels(context)
    rooms = [zone.id for zone in context.zoning.heated_zones if not zone.void and zone.id in levels]
    return {room: levels[room].min for room in rooms if levels[room].max - ground >= _LOWEST_STOREY}


@fact(CheckContext)
def plinth_height(context: CheckContext) -> Quantity:
    """m, from the ground up to the floor of the first storey."""
    floors = _floors_above_the_ground(context)
    lowest = min(floors.values(), default=-math.inf)
    # A slab may be drawn on its underside, and a wall is on the room's own face. A basement's walls do not count.
    walls = (own for own in context.zoning.heated_envelope if own.kind == "wall" and not own.is_band)
    feet = (min(p[2] for p in own.outline) for own in walls if own.zone in floors)
    rise = min(feet, default=lowest) - context.envelope.ground_height
    # Heated rooms that begin higher up stand on a first storey that is not heated.
    rise = max(rise, 0) if rise < _LOWEST_STOREY and math.isfinite(lowest) else 0.0
    return _measured(text("Пол первого этажа над землёй", "Ground floor above the ground"), "h0", "m", rise)


@fact(CheckContext)
def most_glazed(context: CheckContext) -> Quantity:
    """%, the greatest share that glazing has of a living room's outer envelope."""
    totals: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
    for boundary in context.zoning.heated_envelope:
        totals[boundary.zone][boundary.kind in ("window", "skylight")] += boundary.area
    shares = (
        100 * glazed / (opaque + glazed)
        for zone, (opaque, glazed) in totals.items()
        if glazed and context.zoning.function(context.envelope.zones[zone]) in ("living", "main", "unknown")
    )
    return Quantity(None, Bounds.exactly(max(shares, default=0.0)))


@fact(CheckContext)
def storeys(context: CheckContext) -> Quantity:
    """The number of heated storeys above the ground."""
    count, last = 0, -math.inf
    for floor in sorted(_floors_above_the_ground(context).values()):
        if floor - last >= _LOWEST_STOREY:
            count, last = count + 1, floor
    what = text(
        "Этажность по уровням пола отапливаемых помещений: {count}.",
        "Storeys, by the floor levels of the heated rooms: {count}.",
        count=max(count, 1),
    )
    found = _measured(text("Этажность", "Storeys"), "N", "", max(count, 1))
    key = BuildingKey.storeys.path
    return stated_or(context.project.given(*key), replace(found, notes=(Assumption(what, key),)))


@fact(CheckContext)
def height(context: CheckContext) -> Quantity:
    """m, from the ground to the top of the exhaust shaft."""
    top = max((own.max for own in _levels(context).values()), default=0.0) - context.envelope.ground_height
    rise, key = context.ruleset.table(TableName.SHAFT_RISE).range(), BuildingKey.height.path
    title = text("Высота от земли до верха вытяжной шахты", "Height from the ground to the top of the exhaust shaft")
    how = text("верх помещений и до {rise} м шахты", "the top of the rooms, and up to {rise} m of shaft", rise=rise.max)
    if (stated := context.project.given(*key)) and stated.value < top - _LOWEST_STOREY:
        cause = text(
            "ниже верха помещений, {top} м над землёй",
            "it is below the top of the rooms, {top} m above the ground",
            top=number(top, 1),
        )
        raise context.project.error(key, cause)
    bounds = Bounds(max(top, 0) + rise.min, max(top, 0) + rise.max)
    found = Quantity(
        title, bounds, symbol="H", unit="m", origin=Origin("model", how), notes=(missing_input(title, "m", key),)
    )
    return stated_or(context.project.given(*key), found)


@fact(CheckContext)
def north(context: CheckContext) -> Quantity:
    """Degrees clockwise from north to the model's y axis."""
    bearing, key = context.envelope.north or 0.0, SiteKey.north.path
    why = (
        text("модель не задаёт север", "the model gives no north")
        if context.envelope.north is None
        else text("по модели", "by the model")
    )
    what = text(
        "Азимут оси Y модели принят {bearing}° ({why}).",
        "The model's y axis is taken to bear {bearing}° ({why}).",
        bearing=number(bearing % 360, 0),
        why=why,
    )
    return stated_or(
        context.project.given(*key), Quantity(None, Bounds.exactly(bearing), notes=(Assumption(what, key),))
    )


def facing(context: CheckContext, boundary: Boundary) -> str:
    """The nearest of the eight points of the compass."""
    bearing = math.degrees(math.atan2(boundary.normal[0], boundary.normal[1])) + north(context).bounds.min
    return COMPASS[round(bearing / 45) % len(COMPASS)]


@fact(Room)
def room_area(room: Room) -> Quantity:
    """m², the floor area of the room."""
    return _measured(text("Площадь помещения", "Area of the room"), "A", "m²", room.zone.area)


@fact(Room)
def room_volume(room: Room) -> Quantity:
    """m³, the volume of the room."""
    return _measured(text("Объём помещения", "Volume of the room"), "V", "m³", room.zone.volume)


@cached_per_subject
def floor_levels(context: CheckContext) -> dict[str, float]:
    """By zone, the height of its lowest point."""
    levels: dict[str, float] = {}
    for own in context.envelope.boundaries:
        for zone in (own.zone, own.other_side):
            levels[zone] = min(levels.get(zone, math.inf), *(z for *_, z in own.outline))
    return levels

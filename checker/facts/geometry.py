"""Facts about the building's sizes and orientation. Unless a fact says otherwise, they are by internal dimensions."""

from __future__ import annotations

import math
from collections import defaultdict

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, Room
from teplolint.checker.facts.inputs import missing_input, stated_or
from teplolint.checker.facts.project_lookup import names_of_the_whole
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.geometry.internal_dimensions import areas_by_internal_dimensions, volume_by_internal_dimensions
from teplolint.checker.model.envelope import Boundary, Zone
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, SiteKey, ZoneKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Key, Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, listed, number, text
from teplolint.ruleset.loader import model_rules
from teplolint.ruleset.table_names import TableName
from teplolint.ruleset.vocabulary import vocabulary

_BY_ROOM_FACES = Origin("model", text("по граням помещений", "by room faces"))
_BY_INTERNAL_DIMENSIONS = Origin(
    "model", text("по внутренним граням, с перегородками", "by inner faces, partitions included")
)
# Floors that differ by less than this are one storey, and a basement that rises this far above the ground is a storey.
LEAST_STOREY_HEIGHT_M = 2.0
# Rooms may overlap by this share of the heated floor area before the envelope counts as partly unchecked.
_TOLERATED_OVERLAP_SHARE = 0.01
_COMPASS_POINTS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
_DEGREES_PER_COMPASS_POINT = 360 / len(_COMPASS_POINTS)

_HEATED_VOLUME = text("Отапливаемый объём", "Heated volume")
_HEATED_AREA = text("Площадь отапливаемых помещений", "Area of heated rooms")
_STOREYS_AREA = text("Сумма площадей этажей", "Area of the storeys")
_UNCHECKED_CONDUCTANCE = text(
    "Потери через непроверенные части оболочки", "Loss through unchecked parts of the envelope"
)
_HEIGHT = text("Высота от земли до верха вытяжной шахты", "Height from the ground to the top of the exhaust shaft")
_ROOM_AREA = text("Площадь помещения", "Area of the room")
_ROOM_VOLUME = text("Объём помещения", "Volume of the room")


def _measurement(title: Text, value: float, *, symbol: str, unit: str, origin: Origin = _BY_ROOM_FACES) -> Quantity:
    return Quantity(title, Bounds.exactly(value), symbol=symbol, unit=unit, origin=origin)


def _unbounded_without_rooms(context: CheckContext, measurement: Quantity) -> Quantity:
    """Return the measurement, or any non-negative value if the model has no rooms to measure."""
    return replace(measurement, bounds=NON_NEGATIVE) if context.zoning.has_no_rooms else measurement


@fact(CheckContext, _HEATED_VOLUME, unit="m³")
def heated_volume(context: CheckContext) -> Quantity:
    """Return the volume within the inner faces of the heated envelope."""
    volume = volume_by_internal_dimensions(context.zoning)
    measured = _measurement(_HEATED_VOLUME, volume, symbol="Vh", unit="m³", origin=_BY_INTERNAL_DIMENSIONS)
    return stated_or(context.project.given(BuildingKey.heated_volume), _unbounded_without_rooms(context, measured))


@fact(CheckContext, _HEATED_AREA, unit="m²")
def heated_area(context: CheckContext) -> Quantity:
    """Return the floor area of the heated rooms, without partitions, garages and technical floors."""
    rooms, notes = _rooms_of_heated_area(context)
    measured = replace(_measurement(_HEATED_AREA, sum(room.area for room in rooms), symbol="A", unit="m²"), notes=notes)
    return stated_or(context.project.given(BuildingKey.heated_area), _unbounded_without_rooms(context, measured))


@fact(CheckContext, _STOREYS_AREA, unit="m²")
def storeys_area(context: CheckContext) -> Quantity:
    """Return the area of the heated storeys within their outer walls, without garages and technical floors."""
    rooms, notes = _rooms_of_heated_area(context)
    total = area_within_outer_walls(context, rooms)
    measured = _measurement(_STOREYS_AREA, total, symbol="Aot", unit="m²", origin=_BY_INTERNAL_DIMENSIONS)
    measured = replace(measured, notes=notes)
    return stated_or(context.project.given(BuildingKey.heated_area), _unbounded_without_rooms(context, measured))


def area_within_outer_walls(context: CheckContext, rooms: list[Zone]) -> float:
    """Return the floor area of the rooms in m², with the partitions between them."""
    boundaries_by_zone = context.envelope.own_views()
    floors = [boundary for room in rooms for boundary in boundaries_by_zone[room.id] if boundary.kind == "floor"]
    area_under_partitions = sum(areas_by_internal_dimensions(floors).values()) - sum(floor.area for floor in floors)
    return sum(room.area for room in rooms) + area_under_partitions


@cached_per_subject
def _rooms_of_heated_area(context: CheckContext) -> tuple[list[Zone], tuple[Assumption, ...]]:
    """Return the heated rooms that count in the heated area, and a note that lists those that do not."""
    rooms = [zone for zone in context.zoning.heated_zones if not zone.void]
    left_out = {room.id: room for room in rooms if _is_garage_or_technical_floor(context, room)}
    # A building that is nothing but a garage still has an area.
    if len(left_out) in (0, len(rooms)):
        return rooms, ()
    message = text(
        "В отапливаемую площадь не входят гаражи и технические этажи: {rooms}.",
        "Garages and technical floors are left out of the heated area: {rooms}.",
        rooms=listed((room.label for room in left_out.values()), most=4),
    )
    return [room for room in rooms if room.id not in left_out], (Assumption(message, BuildingKey.heated_area.path),)


def _is_garage_or_technical_floor(context: CheckContext, room: Zone) -> bool:
    """Return whether the name of the room or of its storey says so, and no other function is stated for it."""
    stated = context.project.zones.given(room.names, ZoneKey.function)
    if (stated and stated.value != "plant") or context.zoning.function(room) in ("living", "main", "kitchen"):
        return False
    if vocabulary("heating").meaning(*room.telling_names) in ("garage", "heated-garage"):
        return True
    return vocabulary("areas").meaning(*room.telling_names, room.storey) in ("technical-floor", "technical-attic")


@fact(CheckContext, text("Общая площадь теплозащитной оболочки", "Total area of the heated envelope"), unit="m²")
def envelope_area(context: CheckContext) -> Quantity:
    """Return the area of all the boundaries between the heated zones and everything else."""
    title = text("Площадь ограждений", "Envelope area")
    total = sum(envelope_boundary_areas(context).values())
    measured = _measurement(title, total, symbol="Ae", unit="m²", origin=_BY_INTERNAL_DIMENSIONS)
    return stated_or(context.project.given(BuildingKey.envelope_area), measured)


@cached_per_subject
def measured_boundary_areas(context: CheckContext) -> dict[int, float]:
    """Return the area in m² of each boundary of the heated envelope, by its `id()`, as measured in the model."""
    return areas_by_internal_dimensions(context.zoning.heated_envelope)


@cached_per_subject
def envelope_boundary_areas(context: CheckContext) -> dict[int, float]:
    """Return the area in m² of each boundary of the heated envelope, by its `id()`, scaled to any stated areas.

    A construction's stated area is shared among its boundaries in proportion to their measured areas. What remains
    of a stated envelope area is shared among the other boundaries in the same way.
    """
    boundary_areas = dict(measured_boundary_areas(context))

    def scale_to(total: float, boundary_ids: list[int]) -> None:
        measured_total = math.fsum(boundary_areas[boundary_id] for boundary_id in boundary_ids)
        for boundary_id in boundary_ids:
            boundary_areas[boundary_id] = boundary_areas[boundary_id] * total / measured_total

    area_by_entry: dict[Key, float] = {}
    ids_by_entry: dict[Key, list[int]] = defaultdict(list)
    for boundary in context.zoning.heated_envelope:
        if stated := _stated_area(context, boundary):
            area_by_entry[stated.key] = stated.value
            ids_by_entry[stated.key].append(id(boundary))
    if stated_envelope := context.project.given(BuildingKey.envelope_area):
        remaining_area = stated_envelope.value - sum(area_by_entry.values())
        if remaining_area < 0:
            cause = text("меньше суммы area конструкций", "it is less than the constructions' areas together")
            raise context.project.error(stated_envelope.key, cause)
        scale_to(remaining_area, list(set(boundary_areas).difference(*ids_by_entry.values())))
    for entry_key, boundary_ids in ids_by_entry.items():
        scale_to(area_by_entry[entry_key], boundary_ids)
    return boundary_areas


def _stated_area(context: CheckContext, boundary: Boundary) -> Stated[float] | None:
    """Return the area that the project file states for the boundary's whole construction."""
    names = names_of_the_whole(boundary.construction) if boundary.construction else ()
    return context.project.constructions.given(names, ConstructionKey.area)


@fact(
    Assembly, text("Площадь ограждения по внутреннему обмеру", "Area of the assembly by internal dimensions"), unit="m²"
)
def area(assembly: Assembly) -> Quantity:
    """Return the assembly's share of the envelope's area. An inner floor or a partition has the area of its faces."""
    boundary_areas = envelope_boundary_areas(assembly.context)
    total = sum(boundary_areas.get(id(boundary), boundary.area) for boundary in assembly.boundaries)
    stated = _stated_area(assembly.context, assembly.boundaries[0])
    origin = stated.origin if stated else _BY_INTERNAL_DIMENSIONS
    return _measurement(text("Площадь", "Area"), total, symbol="A", unit="m²", origin=origin)


@fact(CheckContext, _UNCHECKED_CONDUCTANCE, unit="W/K")
def unchecked_conductance(context: CheckContext) -> Quantity:
    """Return the conductance of what the model lacks: zero, or unbounded while a defect hides part of the envelope."""
    defects = context.zoning.defects
    overlap_area = sum(defect.area or 0 for defect in defects if defect.rule == "model-overlapping-rooms")
    tolerated_area = _TOLERATED_OVERLAP_SHARE * sum(zone.area for zone in context.zoning.heated_zones)
    if overlap_area <= tolerated_area and all(model_rules()[defect.rule].advisory for defect in defects):
        return Quantity(None, Bounds.exactly(0), unit="W/K")
    origin = Origin("assumption", text("см. замечания к модели", "see the faults of the model"))
    return Quantity(_UNCHECKED_CONDUCTANCE, NON_NEGATIVE, symbol="H?", unit="W/K", origin=origin)


@cached_per_subject
def vertical_extents(context: CheckContext) -> dict[str, Bounds]:
    """Return the heights of the lowest and the highest point of each zone's boundaries, by zone id."""
    heights_by_zone: dict[str, list[float]] = defaultdict(list)
    for boundary in context.envelope.boundaries:
        corner_heights = [z for _, _, z in boundary.outline]
        heights_by_zone[boundary.zone] += corner_heights
        heights_by_zone[boundary.other_side] += corner_heights
    return {
        zone_id: Bounds(min(heights), max(heights))
        for zone_id, heights in heights_by_zone.items()
        if zone_id in context.envelope.zones
    }


def _floor_levels_above_ground(context: CheckContext) -> dict[str, float]:
    """Return the floor level of each heated room that rises a storey's height above the ground, by zone id."""
    ground, extents = context.envelope.ground_height, vertical_extents(context)
    room_ids = [zone.id for zone in context.zoning.heated_zones if not zone.void and zone.id in extents]
    return {
        room_id: extents[room_id].min for room_id in room_ids if extents[room_id].max - ground >= LEAST_STOREY_HEIGHT_M
    }


@fact(
    CheckContext, text("Высота пола первого этажа над землёй", "Height of the ground floor above the ground"), unit="m"
)
def plinth_height(context: CheckContext) -> Quantity:
    """Return the height from the ground up to the floor of the first storey."""
    levels = _floor_levels_above_ground(context)
    lowest_floor = min(levels.values(), default=-math.inf)
    # A slab may be drawn at its underside, so the floor is taken where the rooms' walls begin.
    wall_bases = [
        min(z for _, _, z in boundary.outline)
        for boundary in context.zoning.heated_envelope
        if boundary.kind == "wall" and not boundary.is_band and boundary.zone in levels
    ]
    rise = min(wall_bases, default=lowest_floor) - context.envelope.ground_height
    # Heated rooms that begin higher up stand on a first storey that is not heated.
    is_first_storey = rise < LEAST_STOREY_HEIGHT_M and math.isfinite(lowest_floor)
    title = text("Пол первого этажа над землёй", "Ground floor above the ground")
    return _measurement(title, max(rise, 0) if is_first_storey else 0.0, symbol="h0", unit="m")


@fact(
    CheckContext,
    text(
        "Наибольшая доля остекления в наружных ограждениях жилого или основного помещения",
        "Greatest share of glazing in the outer envelope of a living or main room",
    ),
    unit="%",
)
def most_glazed(context: CheckContext) -> Quantity:
    """Return the glazed share of the most glazed room that is, or may be, a living or main room."""
    glazed_areas: dict[str, float] = defaultdict(float)
    opaque_areas: dict[str, float] = defaultdict(float)
    for boundary in context.zoning.heated_envelope:
        if boundary.kind in ("window", "skylight"):
            glazed_areas[boundary.zone] += boundary.area
        else:
            opaque_areas[boundary.zone] += boundary.area
    percentages = (
        100 * glazed / (opaque_areas[zone_id] + glazed)
        for zone_id, glazed in glazed_areas.items()
        if glazed and context.zoning.function(context.envelope.zones[zone_id]) in ("living", "main", "unknown")
    )
    return Quantity(None, Bounds.exactly(max(percentages, default=0.0)))


@fact(CheckContext, _HEIGHT, unit="m")
def height(context: CheckContext) -> Quantity:
    """Return the stated height, or else the top of the rooms plus the range of an exhaust shaft's usual rise."""
    highest_point = max((extent.max for extent in vertical_extents(context).values()), default=0.0)
    rooms_top = highest_point - context.envelope.ground_height
    shaft_rise = context.ruleset.table(TableName.SHAFT_RISE).range()
    stated = context.project.given(BuildingKey.height)
    if stated and stated.value < rooms_top - LEAST_STOREY_HEIGHT_M:
        cause = text(
            "ниже верха помещений, {top} м над землёй",
            "it is below the top of the rooms, {top} m above the ground",
            top=number(rooms_top, 1),
        )
        raise context.project.error(stated.key, cause)
    method = text(
        "верх помещений и до {rise} м шахты", "the top of the rooms, and up to {rise} m of shaft", rise=shaft_rise.max
    )
    estimate = Quantity(
        _HEIGHT,
        Bounds(max(rooms_top, 0) + shaft_rise.min, max(rooms_top, 0) + shaft_rise.max),
        symbol="H",
        unit="m",
        origin=Origin("model", method),
        notes=(missing_input(_HEIGHT, "m", BuildingKey.height.path),),
    )
    return stated_or(stated, estimate)


@fact(CheckContext, text("Азимут оси Y модели, градусы", "Bearing of the model's y axis, degrees"))
def north(context: CheckContext) -> Quantity:
    """Return the angle in degrees, clockwise, from north to the model's y axis."""
    bearing = context.envelope.north or 0.0
    if context.envelope.north is None:
        reason = text("модель не задаёт север", "the model gives no north")
    else:
        reason = text("по модели", "by the model")
    message = text(
        "Азимут оси Y модели принят {bearing}° ({why}).",
        "The model's y axis is taken to bear {bearing}° ({why}).",
        bearing=number(bearing % 360, 0),
        why=reason,
    )
    assumed = Quantity(None, Bounds.exactly(bearing), notes=(Assumption(message, SiteKey.north.path),))
    return stated_or(context.project.given(SiteKey.north), assumed)


def nearest_compass_point(context: CheckContext, boundary: Boundary) -> str:
    """Return the nearest of the eight points of the compass to the boundary's outward normal."""
    bearing = math.degrees(math.atan2(boundary.normal[0], boundary.normal[1])) + north(context).bounds.min
    return _COMPASS_POINTS[round(bearing / _DEGREES_PER_COMPASS_POINT) % len(_COMPASS_POINTS)]


@fact(Room, _ROOM_AREA, unit="m²")
def room_area(room: Room) -> Quantity:
    """Return the floor area of the room."""
    return _measurement(_ROOM_AREA, room.zone.area, symbol="A", unit="m²")


@fact(Room, _ROOM_VOLUME, unit="m³")
def room_volume(room: Room) -> Quantity:
    """Return the volume of the room."""
    return _measurement(_ROOM_VOLUME, room.zone.volume, symbol="V", unit="m³")


@cached_per_subject
def floor_levels(context: CheckContext) -> dict[str, float]:
    """Return the height of each zone's lowest point, by zone id."""
    levels: dict[str, float] = {}
    for boundary in context.envelope.boundaries:
        for zone_id in (boundary.zone, boundary.other_side):
            levels[zone_id] = min(levels.get(zone_id, math.inf), *(z for _, _, z in boundary.outline))
    return levels

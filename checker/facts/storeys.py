"""The number of storeys, counted as SP 54.13330.2022, А.1.7, counts those of an apartment building."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Literal, NamedTuple

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.building.zoning import Zoning
from teplolint.checker.facts.geometry import LEAST_STOREY_HEIGHT_M, vertical_extents
from teplolint.checker.facts.inputs import missing_input, stated_or
from teplolint.checker.facts.registry import fact
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.keys import BuildingKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Note, Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import text
from teplolint.ruleset.vocabulary import vocabulary

# A lower space is a crawl space or a service void.
_LEAST_CLEAR_HEIGHT_M = 1.8
# The height that one storey takes of a stretch in which the model has no rooms.
_USUAL_STOREY_HEIGHT_M = 3.0
# Rooms on the roof cover less than the first share of the storey below them; over the second, they are a storey.
_SURE_ROOFTOP_SHARE = 0.25
_POSSIBLE_ROOFTOP_SHARE = 0.5
_ROOFTOP_FUNCTIONS = ("stair", "plant", "circulation")
_OCCUPIED_FUNCTIONS = ("living", "main", "kitchen")
_STOREYS = text("Этажность", "Storeys")

_Counts = Literal["yes", "maybe", "no"]


class _Space(NamedTuple):
    """A zone that rises high enough above the ground to be on a storey, and the height of its floor in metres."""

    zone: Zone
    floor: float


@fact(CheckContext, text("Число надземных этажей", "Number of storeys above the ground"))
def storeys(context: CheckContext) -> Quantity:
    """Return the stated number of storeys, or else every number that the floor levels above the ground allow.

    Unheated and technical storeys count. Crawl spaces, attics and rooms on the roof do not.
    """
    least, most = _storey_range(context)
    note: Note
    if least == most:
        message = text(
            "Этажность по уровням пола надземных помещений: {count}.",
            "Storeys, by the floor levels of the rooms above the ground: {count}.",
            count=least,
        )
        note = Assumption(message, BuildingKey.storeys.path)
    else:
        note = missing_input(_STOREYS, "", BuildingKey.storeys.path)
    counted = Quantity(
        _STOREYS,
        Bounds(least, most),
        # The limit of a low house rises with its storeys and then falls, so each number is tried.
        choices=tuple(map(float, range(least, most + 1))) if least < most else (),
        symbol="N",
        origin=Origin("model", text("по граням помещений", "by room faces")),
        notes=(note,),
    )
    return stated_or(context.project.given(BuildingKey.storeys), counted)


def _storey_range(context: CheckContext) -> tuple[int, int]:
    """Return the least and the greatest number of storeys."""
    zoning, spaces = context.zoning, _spaces_above_ground(context)
    if zoning.has_no_rooms:
        top = max((extent.max for extent in vertical_extents(context).values()), default=0.0)
        return 1, max(math.ceil((top - context.envelope.ground_height) / _USUAL_STOREY_HEIGHT_M), 1)
    heated = [space for space in spaces if zoning.is_heated(space.zone.id) and not space.zone.void]
    if not heated:
        return 1, 1
    top_floor = max(space.floor for space in heated)
    top_level_counts = _top_level_counts(zoning, heated, top_floor)
    floors: dict[_Counts, list[float]] = {"yes": [], "maybe": [], "no": []}
    for space in heated:
        counts = top_level_counts if top_floor - space.floor < LEAST_STOREY_HEIGHT_M else "yes"
        if counts == "yes" and _is_named_as_no_storey(space.zone):
            counts = "maybe"
        floors[counts].append(space.floor)
    for space in spaces:
        if space.zone.void or not zoning.is_heated(space.zone.id):
            is_under_rooms = top_floor - space.floor >= LEAST_STOREY_HEIGHT_M
            floors[_cold_space_counts(zoning, space.zone, is_under_rooms=is_under_rooms)].append(space.floor)

    possible = floors["yes"] + floors["maybe"]
    most = max(_count_levels(possible), 1)
    # What stands between the ground and the lowest room may be an open storey, or one that has no rooms drawn.
    rise = min(possible, default=-math.inf) - context.envelope.ground_height
    if rise >= LEAST_STOREY_HEIGHT_M:
        most += max(round(rise / _USUAL_STOREY_HEIGHT_M), 1)
    return max(_count_levels(floors["yes"]), 1), most


def _spaces_above_ground(context: CheckContext) -> list[_Space]:
    """Return the zones whose ceiling has its top a storey's height above the ground, without plenums and shafts."""
    envelope, extents = context.envelope, vertical_extents(context)
    tops = {zone_id: extent.max for zone_id, extent in extents.items()}
    # The top of a ceiling is the floor of the room above it.
    for face in envelope.second_views:
        if face.kind == "floor" and face.other_side in tops:
            tops[face.other_side] = max(tops[face.other_side], *(z for _, _, z in face.outline))
    return [
        _Space(zone, extents[zone.id].min)
        for zone in envelope.zones.values()
        if zone.id in tops
        and zone.void not in ("plenum", "shaft")
        and round(tops[zone.id] - envelope.ground_height, 3) >= LEAST_STOREY_HEIGHT_M
    ]


def _top_level_counts(zoning: Zoning, heated: list[_Space], top_floor: float) -> _Counts:
    """Return whether the highest heated rooms are a storey, and not a stair's head or a plant room on the roof."""
    top_rooms = [space.zone for space in heated if top_floor - space.floor < LEAST_STOREY_HEIGHT_M]
    lower = [space for space in heated if top_floor - space.floor >= LEAST_STOREY_HEIGHT_M]
    functions = set(map(zoning.function, top_rooms))
    is_technical_floor = any(_meaning(room) == "technical-floor" for room in top_rooms)
    if not lower or is_technical_floor or functions.intersection(_OCCUPIED_FUNCTIONS):
        return "yes"
    floor_below = max(space.floor for space in lower)
    area_below = sum(space.zone.area for space in lower if floor_below - space.floor < LEAST_STOREY_HEIGHT_M)
    top_area = sum(room.area for room in top_rooms)
    if top_area < _SURE_ROOFTOP_SHARE * area_below:
        return "no" if functions.issubset(_ROOFTOP_FUNCTIONS) else "maybe"
    may_be_on_roof = top_area < _POSSIBLE_ROOFTOP_SHARE * area_below and functions.issubset(_ROOFTOP_FUNCTIONS)
    return "maybe" if may_be_on_roof else "yes"


def _cold_space_counts(zoning: Zoning, zone: Zone, *, is_under_rooms: bool) -> _Counts:
    """Return whether an unheated room, or a void, makes a storey."""
    if zone.volume < _LEAST_CLEAR_HEIGHT_M * zone.area:
        return "no"
    meaning = _meaning(zone)
    if meaning == "technical-floor":
        return "yes"
    if is_under_rooms:
        if zone.void == "attic" or vocabulary("rooms").meaning(*zone.telling_names) in ("attic", "loggia"):
            # It lies over or beside a lower wing, whose floors need not be level with the others.
            return "no"
        if meaning == "crawl-space":
            return "no"
        return "maybe" if zone.void else "yes"
    if meaning == "technical-attic":
        return "maybe"
    is_attic = vocabulary("rooms").meaning(*zone.telling_names) in ("attic", "warm-attic", "loggia")
    if zone.void or is_attic or "attic" in zoning.kind(zone.id) or zoning.function(zone) in _ROOFTOP_FUNCTIONS:
        return "no"
    return "maybe"


def _meaning(zone: Zone) -> str | None:
    """Return what the name of the zone, or else of its storey, says about the areas that it counts in."""
    return vocabulary("areas").meaning(*zone.telling_names) or vocabulary("areas").meaning(zone.storey)


def _is_named_as_no_storey(zone: Zone) -> bool:
    """Return whether a heated room is called an attic or a crawl space, which may yet be fitted out as a storey."""
    is_attic = vocabulary("rooms").meaning(*zone.telling_names) in ("attic", "warm-attic")
    return is_attic or _meaning(zone) in ("technical-attic", "crawl-space")


def _count_levels(floors: Iterable[float]) -> int:
    """Return how many storeys the floors at these heights make."""
    count = 0
    storey_level = -math.inf
    for level in sorted(floors):
        if level - storey_level >= LEAST_STOREY_HEIGHT_M:
            count += 1
            storey_level = level
    return count

"""The heated rooms of a block of flats that belong to no flat, whose envelope a norm may hold to another row."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly, CheckContext, IndoorConditions
from teplolint.checker.facts.registry import YES_OR_NO, cached_per_subject, fact
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.values.notes import Assumption
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import listed, text
from teplolint.ruleset.table_names import TableName

# The column of the table of uses that names the row for common rooms. A use without it has no such row.
_ROW_COLUMN = "common-rooms"
_COMMON_FUNCTIONS = ("stair", "plant")


def is_common_room(indoors: IndoorConditions, zone: Zone) -> bool:
    """Return whether the zone is a stairwell, a lift hall or a plant room for which the ruleset has another row."""
    context = indoors.context
    has_row = _ROW_COLUMN in context.ruleset.table(TableName.USE_GROUP).rows(indoors.use)
    if not has_row or context.project.entries.building.single_family:
        return False
    return context.zoning.is_heated(zone.id) and _has_common_function(context, zone)


def _has_common_function(context: CheckContext, zone: Zone) -> bool:
    # A shaft or a plenum may as well lie within a flat.
    if zone.void or zone.follows:
        return False
    return context.zoning.function(zone) in _COMMON_FUNCTIONS


@fact(
    Assembly,
    text(
        "Ограждает ли конструкция только лестничные клетки и технические помещения жилого дома",
        "Whether the construction bounds only the stairwells and plant rooms of a block of flats",
    ),
    choices=YES_OR_NO,
)
def of_common_rooms(assembly: Assembly) -> Quantity:
    """Return whether every room that the assembly bounds is a common room. Only some rulesets tell them apart."""
    context = assembly.context
    zone_ids = dict.fromkeys(boundary.zone for boundary in assembly.boundaries)
    rooms = [context.envelope.zones[zone_id] for zone_id in zone_ids]
    if not all(is_common_room(assembly.indoors, room) for room in rooms):
        return category(False)
    if all(context.project.zones.given(room.names, ZoneKey.function) for room in rooms):
        return category(True)
    return category(True, notes=[_taken_by_name(context)])


@cached_per_subject
def _taken_by_name(context: CheckContext) -> Assumption:
    """Return the one assumption that names all the common rooms whose function is not stated."""
    rooms = [
        zone
        for zone in context.zoning.heated_zones
        if _has_common_function(context, zone) and not context.project.zones.given(zone.names, ZoneKey.function)
    ]
    message = text(
        "По названию отнесены к помещениям вне квартир, с нормой общественных зданий: {rooms}.",
        "Taken by name to lie outside the flats, and held to the row of public buildings: {rooms}.",
        rooms=listed(room.label for room in rooms),
    )
    return Assumption(message, ZoneKey.function.path_for(rooms[0].name))

"""Joins windows that touch into ribbons of glazing, and finds the view factors to them from a workplace."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.geometry import floor_levels
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.model.envelope import OUTDOORS, Boundary
from teplolint.checker.physics.radiation import view_factor
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import BuildingKey, ZoneKey
from teplolint.ruleset.table_names import TableName

# Windows with no more than this between them act as one cold surface.
_WIDEST_MULLION_M = 0.3


class Rectangle(NamedTuple):
    """A rectangle on a wall, in metres. Heights count from the room's floor."""

    left: float
    bottom: float
    right: float
    top: float


class Ribbon(NamedTuple):
    """Windows of one room that touch one another (ленточное остекление), or a window that stands alone."""

    outline: Rectangle
    # The outlines of all the room's ribbons in the same wall, this one included.
    outlines_in_wall: tuple[Rectangle, ...]
    # Metres to the nearest workplace.
    workplace_distance: Stated[float] | None

    @property
    def height(self) -> float:
        """The height of glass, m, down which cold air falls.

        It includes each ribbon above this one whose height exceeds that of the wall between them.
        """
        top = self.outline.top
        height = top - self.outline.bottom
        for other in sorted(self.outlines_in_wall, key=lambda outline: outline.bottom):
            overlaps_in_width = other.left < self.outline.right and other.right > self.outline.left
            if overlaps_in_width and 0 <= other.bottom - top < other.top - other.bottom:
                height = height + other.top - other.bottom
                top = other.top
        return height


@cached_per_subject
def ribbons_of(assembly: Assembly) -> list[Ribbon]:
    """Return the distinct ribbons that the assembly's windows belong to.

    A wall or a door that is checked as a window makes a ribbon by itself.
    """
    ribbon_by_window_id = _outdoor_ribbons(assembly.context)
    ribbons = []
    for boundary in assembly.boundaries:
        if id(boundary) in ribbon_by_window_id:
            ribbons.append(ribbon_by_window_id[id(boundary)])
        else:
            ribbons += _join_into_ribbons(assembly.context, [boundary]).values()
    return list(dict.fromkeys(ribbons))


@cached_per_subject
def _outdoor_ribbons(context: CheckContext) -> dict[int, Ribbon]:
    """Return the ribbon of each window and skylight that faces outdoors, under the `id()` of its boundary."""
    windows_by_zone: dict[str, list[Boundary]] = defaultdict(list)
    for boundary in context.zoning.heated_envelope:
        if boundary.kind in ("window", "skylight") and boundary.other_side == OUTDOORS:
            windows_by_zone[boundary.zone].append(boundary)
    ribbon_by_window_id: dict[int, Ribbon] = {}
    for windows in windows_by_zone.values():
        ribbon_by_window_id |= _join_into_ribbons(context, windows)
    return ribbon_by_window_id


def _join_into_ribbons(context: CheckContext, windows: Sequence[Boundary]) -> dict[int, Ribbon]:
    """Return the ribbon of each of one room's windows, under the `id()` of its boundary."""
    # Imported here to keep NumPy and Shapely out of a cached check.
    from teplolint.checker.geometry.coplanar import group_by_plane, merge_boxes

    project = context.project
    zone = context.envelope.zones[windows[0].zone]
    distance = project.zones.given(zone.names, ZoneKey.workplace_distance)
    if distance is None:
        distance = project.given(BuildingKey.workplace_distance)
    ribbon_by_window_id = {}
    for plane in group_by_plane(windows):
        boxes = merge_boxes(plane, floor_level=floor_levels(context)[zone.id], widest_gap=_WIDEST_MULLION_M)
        outlines_in_wall = tuple(Rectangle(*box) for box in boxes.distinct)
        for window, box in zip(plane, boxes.by_boundary, strict=True):
            ribbon_by_window_id[id(window)] = Ribbon(Rectangle(*box), outlines_in_wall, distance)
    return ribbon_by_window_id


def view_factor_to_glazing(context: CheckContext, ribbon: Ribbon) -> float:
    """Return the view factor from a person in front of the ribbon to all the room's glazing in that wall."""
    return sum(_view_factor_from_workplace(context, ribbon, outline) for outline in ribbon.outlines_in_wall)


def view_factor_to_heater(context: CheckContext, ribbon: Ribbon, heater_height: float) -> float:
    """Return the view factor from that person to a heater under the ribbon's whole width.

    The heater reaches `heater_height` m down from the sill, but not below the floor.
    """
    sill = ribbon.outline.bottom
    heater = ribbon.outline._replace(bottom=max(sill - heater_height, min(sill, 0)), top=sill)
    return _view_factor_from_workplace(context, ribbon, heater)


def _view_factor_from_workplace(context: CheckContext, ribbon: Ribbon, target: Rectangle) -> float:
    """Return the view factor to a rectangle in the ribbon's wall, from a person opposite the ribbon's middle.

    If the ribbon lies wholly above the working zone, the view is from the top of that zone.
    """
    working_zone_height = context.ruleset.table(TableName.WORKPLACES).figure("zone_height")
    outline = ribbon.outline
    x = (outline.left + outline.right) / 2
    if outline.bottom < working_zone_height:
        z = (outline.bottom + outline.top) / 2
    else:
        z = working_zone_height
    distance = ribbon.workplace_distance.value if ribbon.workplace_distance else 0
    return view_factor((target.left - x, target.right - x), (target.bottom - z, target.top - z), distance)

"""Interprets one ray from a room's face: which elements it crosses, and what lies beyond them.

The ray's spans are sorted into other rooms, elements that it crosses, and elements that it meets edge-on. The crossed
elements give the stack. Whichever of the three comes next after the stack decides what lies beyond.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal, TypeVar

from msgspec import Struct

from teplolint.adapters.ifc.raycast.faces import STEEP_Z
from teplolint.adapters.ifc.raycast.scene import Span
from teplolint.adapters.ifc.raycast.slices import (
    CONTACT_M,
    LONGEST_FRAME_CROSSING_M,
    Slice,
    is_edge_on,
    is_suspended_ceiling,
    runs_along_wall,
    solid_slices,
)
from teplolint.adapters.ifc.raycast.stacking import WIDEST_SHORTFALL_M, build_stack, first_askew_plate

_StretchT = TypeVar("_StretchT", Span, Slice)


class Sight(Struct, frozen=True, gc=False):
    """A sight is what one ray meets: a stack of elements that ends at the distance `end`, and what lies beyond it.

    `beyond` is one of these:
        room      another room, which is `ahead`.
        open      a space that is no room: outdoor air, soil or a void. `ahead` is the next body in it, if any.
        plenum    the space over the ceiling of the room `ahead`, seen from above.
        junction  no other side, since the ray runs along an element. That element is `ahead` if it stands alone.
    """

    beyond: Literal["room", "open", "junction", "plenum"]
    stack: tuple[Slice, ...] = ()
    end: float = 0.0
    ahead: Span | None = None

    @property
    def first_plate(self) -> Slice | None:
        """The stack's first slice that is not a column or a beam. A window or a door counts too."""
        return next((solid for solid in self.stack if solid.span.body.role != "frame"), None)

    @property
    def leaves_model(self) -> bool:
        """Whether the ray meets nothing more after its stack."""
        return self.beyond == "open" and self.ahead is None


def classify_ray(
    spans: Sequence[Span],
    zone: str,
    direction: Sequence[float],
    *,
    any_distance: bool = False,
    no_junctions: bool = False,
) -> Sight:
    """Return the sight of a ray that leaves `zone` with these spans.

    With `any_distance`, the first element may be far from the ray's origin, as across a void. With `no_junctions`, an
    element that the ray runs along is stacked like any other, unless it is a long wall.
    """
    rooms = [
        span
        for span in spans
        if span.body.role == "room"
        and span.end > CONTACT_M
        and not (span.body.zone == zone and span.start < -CONTACT_M / 2)
    ]
    direction_z = direction[2]
    crossed: list[Slice] = []
    edge_on: list[Slice] = []
    for solid in solid_slices(spans, direction):
        if solid.span.body.role == "frame" and solid.start < -LONGEST_FRAME_CROSSING_M and abs(direction_z) > STEEP_Z:
            continue  # The room was drawn over this column.
        is_forced = no_junctions and not runs_along_wall(solid.span, direction)
        if is_forced or not is_edge_on(solid.span, direction):
            crossed.append(solid)
        else:
            edge_on.append(solid)

    shortfall = math.inf if any_distance else WIDEST_SHORTFALL_M
    stack = build_stack(crossed, rooms, direction_z, shortfall)
    end = max([solid.end for solid in stack]) if stack else 0.0
    if len(stack) > 1 and (askew := first_askew_plate(stack)):
        stack = stack[:askew]
        if not no_junctions:
            return Sight("junction", stack, end)

    room = _first_past(rooms, end)
    is_gap_filled = bool(edge_on) and _fills_a_gap(edge_on, stack)
    if room and room.start <= end + CONTACT_M and not is_gap_filled:
        return Sight("room", stack, end, room)

    plate = _first_past([solid for solid in crossed if solid.span.body.role != "frame"], end)
    is_room_next = room is not None and (plate is None or room.start < plate.span.start)
    edge = _first_past(edge_on, end)
    junction_limit = end + CONTACT_M if stack or is_room_next else shortfall
    if (edge and edge.start <= junction_limit) or is_gap_filled:
        if edge and not stack and _stands_alone(edge, edge_on):
            return Sight("junction", stack, end, edge.span)
        return Sight("junction", stack, end)

    if room and is_room_next:
        return _sight_of_distant_room(stack, end, room, direction_z)
    if direction_z < -STEEP_Z and stack and plate and room and _is_ceiling_of(plate.span, room):
        return Sight("plenum", stack, end, room)
    ahead = plate or edge
    return Sight("open", stack, end, ahead.span if ahead else None)


def _sight_of_distant_room(stack: tuple[Slice, ...], end: float, room: Span, direction_z: float) -> Sight:
    """Return the sight of a ray that reaches a room across an empty gap behind its stack."""
    is_open_to_next_storey = not stack and abs(direction_z) > STEEP_Z
    if room.start - end <= WIDEST_SHORTFALL_M or is_open_to_next_storey:
        return Sight("room", stack, end, room)
    if direction_z < -STEEP_Z:
        return Sight("plenum", stack, end, room)
    return Sight("open", stack, end, room)


def _is_ceiling_of(plate: Span, room: Span) -> bool:
    """Whether a plate that a ray meets from above is the room's suspended ceiling."""
    return is_suspended_ceiling([plate]) and room.start <= plate.end + WIDEST_SHORTFALL_M


def _first_past(stretches: Sequence[_StretchT], distance: float) -> _StretchT | None:
    """Return the first span or slice that reaches beyond the distance."""
    for stretch in stretches:
        if stretch.end > distance + CONTACT_M:
            return stretch
    return None


def _stands_alone(edge: Slice, edge_on: Sequence[Slice]) -> bool:
    """Whether no other element that is met edge-on begins inside this one or right behind it."""
    return not any(edge.start < other.start <= edge.end + CONTACT_M for other in edge_on)


def _fills_a_gap(edge_on: Sequence[Slice], stack: Sequence[Slice]) -> bool:
    """Whether an element that is met edge-on stands in a gap of the stack, or before it."""
    end = 0.0
    for solid in stack:
        is_after_gap = solid.start > end + CONTACT_M
        if is_after_gap and any(
            edge.start < solid.start - CONTACT_M and edge.end > end + CONTACT_M for edge in edge_on
        ):
            return True
        end = max(end, solid.end)
    return False

"""Picks the stack out of the slices of one ray.

A stack is the elements that stand one behind another and together part a room from what lies beyond: a lining, a wall
and its cladding, say. It begins at the room's face and goes on while the next element touches the last, or stands
behind a narrow cavity. It ends at a wider gap or at another room.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from msgspec.structs import replace

from teplolint.adapters.ifc.raycast.bodies import PLATES
from teplolint.adapters.ifc.raycast.faces import STEEP_Z
from teplolint.adapters.ifc.raycast.scene import Span
from teplolint.adapters.ifc.raycast.slices import CONTACT_M, SQUARE_COSINE, Slice, is_suspended_ceiling

# A room's body may stop this far short of its wall or floor and still be the room that they bound.
WIDEST_SHORTFALL_M = 1.2

_WIDEST_CAVITY_M = 0.3
# Two walls that overlap by less are not taken to stand in the same place.
_THINNEST_HIDDEN_WALL_M = 0.1
# Two plates are parallel if a ray enters them at cosines that agree to this ratio.
_PARALLEL_RATIO = 0.95


def build_stack(
    solids: Sequence[Slice], rooms: Sequence[Span], direction_z: float, shortfall: float
) -> tuple[Slice, ...]:
    """Return a ray's stack, from the room outward. Its first element is at most `shortfall` metres from the face."""
    stack = _consecutive_solids(solids, rooms, direction_z, shortfall)
    return _note_hidden_walls(_trim_overlaps(_linings(solids, stack) + stack), solids)


def _consecutive_solids(
    solids: Sequence[Slice], rooms: Sequence[Span], direction_z: float, shortfall: float
) -> list[Slice]:
    """Return the slices from the face outward, up to the first gap that is not a cavity."""
    stack: list[Slice] = []
    end = 0.0
    farthest_start = min([room.start for room in rooms]) + WIDEST_SHORTFALL_M if rooms else math.inf
    for solid in solids:
        if solid.end < -CONTACT_M:
            continue
        if farthest_start < solid.start:
            break
        if solid.start > end + CONTACT_M:
            is_room_in_gap = any(room.start < solid.start - CONTACT_M and room.end > end + CONTACT_M for room in rooms)
            if is_room_in_gap:
                break
            if solid.span.body.role == "frame":
                continue
            if all(earlier.span.body.role == "frame" for earlier in stack):
                # At most a free-standing column has been met, so the stack begins anew here.
                if solid.start - end > shortfall:
                    break
                stack = []
            elif not _is_cavity(stack, solid, solid.start - end, direction_z):
                break
        end = max(end, solid.end) if stack else solid.end
        stack.append(solid)
    return stack


def _is_cavity(stack: list[Slice], following: Slice, gap: float, direction_z: float) -> bool:
    """Whether the gap behind the stack is an air layer of one construction. Above a suspended ceiling it is not."""
    if gap > _WIDEST_CAVITY_M or not _are_parallel(stack[-1], following):
        return False
    if direction_z > STEEP_Z:
        return not is_suspended_ceiling([solid.span for solid in stack])
    if direction_z < -STEEP_Z and following.span.body.is_covering:
        return not is_suspended_ceiling([following.span])
    return True


def _linings(solids: Sequence[Slice], stack: list[Slice]) -> list[Slice]:
    """Return the finishes that stand inside the room's body but touch the stack, and so belong to it."""
    linings: list[Slice] = []
    start = stack[0].start if stack else math.inf
    for solid in reversed(solids):
        if start - CONTACT_M <= solid.end < -CONTACT_M and solid.span.body.role in PLATES:
            linings.insert(0, solid)
            start = min(start, solid.start)
    return linings


def _trim_overlaps(stack: list[Slice]) -> tuple[Slice, ...]:
    """Shorten the slices so that two elements in one place are counted once.

    A plate keeps its place against a column, and an earlier slice against a later one. A window is never shortened.
    """
    if len(stack) < 2:
        return tuple(stack)
    kept: list[Slice] = []
    for solid in sorted(stack, key=lambda solid: solid.span.body.role == "frame"):
        start, end = solid.start, solid.end
        if not solid.span.body.fills_as:
            tolerance = min(CONTACT_M, (end - start) / 2)
            for other in kept:
                if min(end, other.end) - max(start, other.start) <= tolerance:
                    continue
                # Of the parts before and behind the other slice, the longer one stays.
                if end - other.end >= other.start - start:
                    start = other.end
                else:
                    end = other.start
        is_untouched = start == solid.start and end == solid.end
        if is_untouched or end - start > CONTACT_M:
            kept.append(Slice(solid.span, start, end))
    return tuple(sorted(kept, key=lambda solid: solid.start))


def _note_hidden_walls(stack: tuple[Slice, ...], solids: Sequence[Slice]) -> tuple[Slice, ...]:
    """Record on each wall of the stack the walls in the same place that were left out of it."""
    if len(solids) == len(stack):
        return stack
    walls = [solid for solid in solids if solid.span.body.role == "wall" and solid.span.cosine > SQUARE_COSINE]

    def walls_hidden_in(host: Slice) -> tuple[Span, ...]:
        return tuple(
            wall.span
            for wall in walls
            if min(wall.end, host.end) - max(wall.start, host.start) >= _THINNEST_HIDDEN_WALL_M
            and all(wall.span.body is not solid.span.body for solid in stack)
        )

    return tuple(
        replace(solid, hidden_walls=walls_hidden_in(solid)) if solid.span.body.role == "wall" else solid
        for solid in stack
    )


def first_askew_plate(stack: Sequence[Slice]) -> int | None:
    """Return the index of the first plate that is not parallel to the stack's first, if there is one.

    Where a roof meets a wall or a floor, it touches them but does not stand behind them.
    """
    plates = [index for index, solid in enumerate(stack) if solid.span.body.role in PLATES]
    return next((index for index in plates[1:] if not _are_parallel(stack[plates[0]], stack[index])), None)


def _are_parallel(first: Slice, second: Slice) -> bool:
    return min(first.span.cosine, second.span.cosine) >= _PARALLEL_RATIO * max(first.span.cosine, second.span.cosine)

"""Reads one ray from a room's face: the elements that stand one behind another, and what lies beyond them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from teplolint.adapters.ifc.raycast.bodies import PLATES, Body
from teplolint.adapters.ifc.raycast.scene import Span
from teplolint.checker.physics.polygons import dot

# Metres.
CONTACT = 0.02
WIDEST_CAVITY = 0.3
# A room's body may stop this far short of its wall or floor and still be the room that they bound.
WIDEST_SHORTFALL = 1.2
LONGEST_THROUGH_A_FRAME = 1.0
HEAVIEST_SUSPENDED_CEILING = 0.1
_PARALLEL = 0.95
_THINNEST_CORE = 0.1


class Slice(Struct, frozen=True, gc=False):
    """The part of a span that counts: other elements and niches may take the rest."""

    span: Span
    start: float
    end: float
    # Other walls that stand in the same place, as where the structure is drawn through the architect's wall.
    hidden: tuple[Span, ...] = ()


_StretchT = TypeVar("_StretchT", Span, Slice)


class Sight(Struct, frozen=True, gc=False):
    """`beyond` is a room; open space; a junction, where the ray runs along an element; or a plenum seen from above.

    Open space begins at `end`, and `ahead` is the next thing in it. At a junction it is the element that
    the ray runs along, if that stands alone.
    """

    beyond: Literal["room", "open", "junction", "plenum"]
    stack: tuple[Slice, ...] = ()
    end: float = 0.0
    ahead: Span | None = None


def read_sight(
    spans: Sequence[Span], zone: str, direction: Sequence[float], *, any_distance: bool = False, wide: bool = False
) -> Sight:
    """With `any_distance` the first element may be far off. With `wide`, no element is taken for a junction."""
    rooms = [
        span
        for span in spans
        if span.body.role == "room"
        and span.end > CONTACT
        and not (span.body.zone == zone and span.start < -CONTACT / 2)
    ]
    solids: list[Slice] = []
    edges: list[Slice] = []
    for piece in solid_slices(spans, direction):
        if piece.span.body.role == "frame" and piece.start < -LONGEST_THROUGH_A_FRAME and abs(direction[2]) > 0.5:
            continue  # a column that the room was drawn over
        (solids if wide or not is_edge_on(piece.span, direction) else edges).append(piece)
    rising = direction[2]
    shortfall = math.inf if any_distance else WIDEST_SHORTFALL
    stack = _with_hidden_walls(_stack(solids, rooms, rising, shortfall), solids)
    end = max([piece.end for piece in stack] or [0.0])
    if len(stack) > 1 and (askew := _first_askew(stack)):
        stack = stack[:askew]
        if not wide:
            return Sight("junction", stack, end)
    room, is_gap_filled = _first_past(rooms, end), bool(edges) and _fills_a_gap(edges, stack)
    if room and room.start <= end + CONTACT and not is_gap_filled:
        return Sight("room", stack, end, room)
    plate = _first_past([piece for piece in solids if piece.span.body.role != "frame"], end)
    ahead = plate.span if plate else None
    reaches_room = room is not None and (ahead is None or room.start < ahead.start)
    edge = _first_past(edges, end)
    near = end + CONTACT if stack or reaches_room else shortfall
    if (edge and edge.start <= near) or is_gap_filled:
        is_alone = edge and not stack and not any(edge.start < p.start <= edge.end + CONTACT for p in edges)
        return Sight("junction", stack, end, edge.span if edge and is_alone else None)
    if room and reaches_room:
        if room.start - end <= WIDEST_SHORTFALL or (not stack and abs(rising) > 0.5):
            return Sight("room", stack, end, room)
        return Sight("plenum" if rising < -0.5 else "open", stack, end, room)
    if (
        rising < -0.5
        and stack
        and ahead
        and is_suspended_ceiling([ahead])
        and room
        and room.start <= ahead.end + WIDEST_SHORTFALL
    ):
        return Sight("plenum", stack, end, room)
    return Sight("open", stack, end, ahead or (edge.span if edge else None))


def _first_past(stretches: Sequence[_StretchT], end: float) -> _StretchT | None:
    for own in stretches:
        if own.end > end + CONTACT:
            return own
    return None


def _with_hidden_walls(stack: tuple[Slice, ...], solids: Sequence[Slice]) -> tuple[Slice, ...]:
    if len(solids) == len(stack):
        return stack
    walls = [piece for piece in solids if piece.span.body.role == "wall" and piece.span.cosine > _PARALLEL]

    def hidden_in(host: Slice) -> tuple[Span, ...]:
        return tuple(
            wall.span
            for wall in walls
            if min(wall.end, host.end) - max(wall.start, host.start) >= _THINNEST_CORE
            and all(wall.span.body is not own.span.body for own in stack)
        )

    return tuple(replace(own, hidden=hidden_in(own)) if own.span.body.role == "wall" else own for own in stack)


def _first_askew(stack: Sequence[Slice]) -> int | None:
    """Where a roof meets a wall or a floor, it touches them but does not stand behind them."""
    plates = [n for n, piece in enumerate(stack) if piece.span.body.role in PLATES]
    return next((n for n in plates[1:] if not _are_parallel(stack[plates[0]], stack[n])), None)


def _are_parallel(first: Slice, second: Slice) -> bool:
    return min(first.span.cosine, second.span.cosine) >= _PARALLEL * max(first.span.cosine, second.span.cosine)


def is_suspended_ceiling(spans: Sequence[Span]) -> bool:
    thickness = sum((span.end - span.start) * span.cosine for span in spans)
    return all(span.body.role in PLATES for span in spans) and thickness < HEAVIEST_SUSPENDED_CEILING / (
        1 if all(span.body.is_covering for span in spans) else 2
    )


def is_edge_on(span: Span, direction: Sequence[float]) -> bool:
    """Whether the ray runs along the element, or clips its corner, rather than crossing its thickness."""
    body, through, rising = span.body, (span.end - span.start) * span.cosine, direction[2]
    if body.across and abs(dot(body.across, direction)) < 0.1:
        return True
    if body.role == "frame":
        return span.end - span.start > LONGEST_THROUGH_A_FRAME
    if body.role not in PLATES:
        return span.end - span.start > LONGEST_THROUGH_A_FRAME and body.facing is None
    if (
        body.role == "wall"
        and abs(rising) > 0.7
        and (span.cosine > 0.9 or span.end - span.start > LONGEST_THROUGH_A_FRAME)
    ):
        return True
    if (
        body.role == "slab"
        and abs(rising) > 0.7
        and span.cosine > 0.5
        and body.makeup.thickness < 0.85 * through + 0.005
    ):
        return False
    if body.taper and span.cosine > 0.9 and body.taper[0] - 0.005 <= through <= body.taper[1] + 0.005:
        return False
    return not 0.85 * body.thickness - 0.005 <= through <= 1.5 * body.thickness + 0.05


def solid_slices(spans: Sequence[Span], direction: Sequence[float]) -> list[Slice]:
    """The elements with their openings cut out, and the windows and doors in their place."""
    slices: list[Slice] = []
    openings: list[Span] = []
    for span in spans:
        body = span.body
        if body.role == "opening":
            openings.append(span)
        elif body.role != "room" and (body.facing is None or _faces(body, direction)):
            slices.append(Slice(span, span.start, span.end))
    for opening in openings:
        body = opening.body
        if not _faces(body, direction):
            continue
        hosts = [
            piece
            for piece in slices
            if piece.span.body in body.cuts and piece.start < opening.end and opening.start < piece.end
        ]
        through = [host for host in hosts if _passes_through(opening, host)]
        slices = [piece for piece in slices if piece not in hosts]
        # A ray that clips the jamb of a window has found no niche.
        grazed = [host for host in hosts if host not in through]
        slices += grazed if body.fills_as else [rest for host in grazed for rest in _without(host, opening)]
        if body.fills_as:
            if through:
                slices.append(Slice(opening, min(host.start for host in through), max(host.end for host in through)))
            elif not hosts:
                slices += _within_the_host(opening)
    return sorted(slices, key=lambda piece: piece.start) if openings else slices


def _faces(body: Body, direction: Sequence[float]) -> bool:
    return body.facing is None or abs(dot(body.facing.tolist(), direction)) > 0.5


def _passes_through(opening: Span, host: Slice) -> bool:
    if opening.cosine < _PARALLEL or host.span.cosine < _PARALLEL:
        # An opening cut askew is measured where the ray enters the host.
        return opening.start <= host.start + 0.002 and opening.body.fills_as is not None
    overlap = min(opening.end, host.end) - max(opening.start, host.start)
    return overlap >= (host.end - host.start) * (0.5 if opening.body.fills_as else 1) - CONTACT / 2


def _without(host: Slice, opening: Span) -> list[Slice]:
    rests = (Slice(host.span, host.start, opening.start), Slice(host.span, opening.end, host.end))
    return [rest for rest in rests if rest.end - rest.start > CONTACT / 2]


def _within_the_host(opening: Span) -> list[Slice]:
    """The exporter has cut the host already; the opening may stick out of it on both sides."""
    body = opening.body
    assert body.facing is not None
    reach = body.mesh.vertices @ body.facing
    spare = max(min(body.depth[0] - float(reach.min()), float(reach.max()) - body.depth[1]), 0.0)
    return (
        [Slice(opening, opening.start + spare, opening.end - spare)] if opening.end - opening.start > 2 * spare else []
    )


def _stack(solids: Sequence[Slice], rooms: Sequence[Span], rising: float, shortfall: float) -> tuple[Slice, ...]:
    stack: list[Slice] = []
    end, farthest = 0.0, min([room.start for room in rooms]) + WIDEST_SHORTFALL if rooms else math.inf
    for piece in solids:
        if piece.end < -CONTACT:
            continue
        if farthest < piece.start:
            break
        if piece.start > end + CONTACT:
            if any(room.start < piece.start - CONTACT and room.end > end + CONTACT for room in rooms):
                break
            if piece.span.body.role == "frame":
                continue
            if all(earlier.span.body.role == "frame" for earlier in stack):
                if piece.start - end > shortfall:
                    break
                stack = []
            elif not _is_cavity(stack, piece, end, rising):
                break
        stack.append(piece)
        end = max(end, piece.end) if len(stack) > 1 else piece.end
    return _without_overlaps(_linings(solids, stack) + stack)


def _linings(solids: Sequence[Slice], stack: list[Slice]) -> list[Slice]:
    """Finishes that stand inside the room's body but touch the stack belong to it."""
    linings: list[Slice] = []
    start = stack[0].start if stack else math.inf
    for piece in reversed(solids):
        if start - CONTACT <= piece.end < -CONTACT and piece.span.body.role in PLATES:
            linings.insert(0, piece)
            start = min(start, piece.start)
    return linings


def _is_cavity(stack: list[Slice], piece: Slice, end: float, rising: float) -> bool:
    if piece.start - end > WIDEST_CAVITY or not _are_parallel(stack[-1], piece):
        return False
    if rising > 0.5:
        return not is_suspended_ceiling([earlier.span for earlier in stack])
    return not (rising < -0.5 and piece.span.body.is_covering and is_suspended_ceiling([piece.span]))


def _without_overlaps(stack: list[Slice]) -> tuple[Slice, ...]:
    """Two elements in one place are counted once. A plate outranks a column, and the earlier one the later."""
    if len(stack) < 2:
        return tuple(stack)
    kept: list[Slice] = []
    for piece in sorted(stack, key=lambda piece: piece.span.body.role == "frame"):
        start, end = piece.start, piece.end
        for other in () if piece.span.body.fills_as else kept:
            overlap = min(end, other.end) - max(start, other.start)
            if overlap > min(CONTACT, (piece.end - piece.start) / 2):
                start, end = (other.end, end) if end - other.end >= other.start - start else (start, other.start)
        if (start, end) == (piece.start, piece.end) or end - start > CONTACT:
            kept.append(Slice(piece.span, start, end))
    return tuple(sorted(kept, key=lambda piece: piece.start))


def _fills_a_gap(edges: Sequence[Slice], stack: Sequence[Slice]) -> bool:
    """Whether an element seen edge-on stands in a gap of the stack, or before it."""
    end = 0.0
    for piece in stack:
        if piece.start > end + CONTACT and any(
            edge.start < piece.start - CONTACT and edge.end > end + CONTACT for edge in edges
        ):
            return True
        end = max(end, piece.end)
    return False

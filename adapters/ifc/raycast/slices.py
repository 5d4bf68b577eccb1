"""Reduces the spans of one ray to solid material, and tells how the ray passes through each element.

Elements are meshed without their openings. So the openings are cut out here, along the ray alone, and a window or a
door takes the place of the wall that it stands in.
"""

from __future__ import annotations

from collections.abc import Sequence

from msgspec import Struct

from teplolint.adapters.ifc.raycast.bodies import PLATES, Body
from teplolint.adapters.ifc.raycast.scene import Span
from teplolint.checker.physics.polygons import dot

# Bodies that are this close along a ray touch.
CONTACT_M = 0.02
# A thickness that is measured on a mesh may be off by this much.
MESH_ERROR_M = 0.005
# A ray that stays longer in a column or a beam runs along it.
LONGEST_FRAME_CROSSING_M = 1.0
# A ray that enters a surface at a greater cosine crosses it squarely.
SQUARE_COSINE = 0.95

_THICKEST_SUSPENDED_CEILING_M = 0.1
# A ray whose z exceeds this in size is nearer to vertical than to horizontal.
_VERTICAL_Z = 0.7
# A ray is parallel to a plane if its cosine with the normal is less, and along the normal if it is more.
_PARALLEL_COSINE = 0.1
_HEAD_ON_COSINE = 0.99
# No pier or corner is as deep as this.
_LONGEST_WALL_CROSSING_M = 2.0


class Slice(Struct, frozen=True, gc=False):
    """A slice is the part of a span that counts as solid material. Niches and other elements may take the rest."""

    span: Span
    start: float
    end: float
    # Other walls that stand in the same place, as where the structure is drawn through the architect's wall.
    hidden_walls: tuple[Span, ...] = ()


def solid_slices(spans: Sequence[Span], direction: Sequence[float]) -> list[Slice]:
    """Return the elements along a ray with their openings cut out, and the windows and doors in their place."""
    solids: list[Slice] = []
    openings: list[Span] = []
    for span in spans:
        body = span.body
        if body.role == "opening":
            openings.append(span)
        elif body.role != "room" and (body.facing is None or _faces_ray(body, direction)):
            solids.append(Slice(span, span.start, span.end))
    if not openings:
        return solids
    for opening in openings:
        if _faces_ray(opening.body, direction):
            solids = _cut_opening(solids, opening)
        elif not opening.body.fills_as:
            # A chase or a duct thins a plate whichever way it runs, but a doorway does not shorten a wall.
            crossed = [solid for solid in solids if _crosses_plate(solid.span, direction)]
            solids = [solid for solid in solids if solid not in crossed] + _cut_opening(crossed, opening)
    return sorted(solids, key=lambda solid: solid.start)


def _crosses_plate(span: Span, direction: Sequence[float]) -> bool:
    return span.body.role in PLATES and span.cosine > SQUARE_COSINE and not is_edge_on(span, direction)


def _faces_ray(body: Body, direction: Sequence[float]) -> bool:
    """Whether the ray meets a window, a door or an opening from the front or the back, and not from the side."""
    return body.facing is None or abs(dot(body.facing.tolist(), direction)) > 0.5


def _cut_opening(solids: list[Slice], opening: Span) -> list[Slice]:
    """Return the slices with one opening cut out of its hosts, and with its window or door if it has one."""
    hosts = [
        solid
        for solid in solids
        if solid.span.body in opening.body.cut_bodies and solid.start < opening.end and opening.start < solid.end
    ]
    pierced = [host for host in hosts if _pierces(opening, host)]
    partly_cut = [host for host in hosts if host not in pierced]
    remaining = [solid for solid in solids if solid not in hosts]
    if not opening.body.fills_as:
        for host in partly_cut:
            remaining += _remainders(host, opening)
        return remaining
    # A ray that clips the jamb of a window has found no niche, so these hosts stay whole.
    remaining += partly_cut
    if pierced:
        remaining.append(Slice(opening, min(host.start for host in pierced), max(host.end for host in pierced)))
    elif not hosts and (filling := _filling_in_precut_host(opening)):
        remaining.append(filling)
    return remaining


def _pierces(opening: Span, host: Slice) -> bool:
    """Whether the opening goes right through the host along this ray. Half the way is enough for a window or a door."""
    if opening.cosine < SQUARE_COSINE or host.span.cosine < SQUARE_COSINE:
        # An opening cut askew is measured where the ray enters the host.
        return opening.start <= host.start + 0.002 and opening.body.fills_as is not None
    overlap = min(opening.end, host.end) - max(opening.start, host.start)
    required_share = 0.5 if opening.body.fills_as else 1
    return overlap >= (host.end - host.start) * required_share - CONTACT_M / 2


def _remainders(host: Slice, niche: Span) -> list[Slice]:
    """Return what is left of the host before and behind a niche."""
    remainders = (Slice(host.span, host.start, niche.start), Slice(host.span, niche.end, host.end))
    return [remainder for remainder in remainders if remainder.end - remainder.start > CONTACT_M / 2]


def _filling_in_precut_host(opening: Span) -> Slice | None:
    """Return the slice of a window or a door whose host the exporter has cut already.

    The opening may stick out of the host on both sides, and is shortened by that much.
    """
    body = opening.body
    assert body.facing is not None
    depths = body.mesh.vertices @ body.facing
    in_front = body.host_extent.least - float(depths.min())
    behind = float(depths.max()) - body.host_extent.greatest
    protrusion = max(min(in_front, behind), 0.0)
    if opening.end - opening.start > 2 * protrusion:
        return Slice(opening, opening.start + protrusion, opening.end - protrusion)
    return None


def is_suspended_ceiling(spans: Sequence[Span]) -> bool:
    """Whether the elements together are too thin to be a floor. The limit is halved unless all are coverings."""
    if not all(span.body.role in PLATES for span in spans):
        return False
    thickness = sum((span.end - span.start) * span.cosine for span in spans)
    if all(span.body.is_covering for span in spans):
        return thickness < _THICKEST_SUSPENDED_CEILING_M
    return thickness < _THICKEST_SUSPENDED_CEILING_M / 2


def runs_along_wall(span: Span, direction: Sequence[float]) -> bool:
    """Whether a level ray goes down the length of a straight wall, too far for that to be a construction's depth."""
    across = span.body.thickness_direction
    if not across or span.end - span.start <= _LONGEST_WALL_CROSSING_M:
        return False
    return max(abs(direction[2]), abs(dot(across, direction))) < _PARALLEL_COSINE


def is_edge_on(span: Span, direction: Sequence[float]) -> bool:
    """Whether the ray runs along the element, or clips its corner, rather than crossing its thickness."""
    body = span.body
    if body.thickness_direction and abs(dot(body.thickness_direction, direction)) < _PARALLEL_COSINE:
        return True
    if body.is_lying and abs(direction[2]) < _PARALLEL_COSINE and span.cosine > _HEAD_ON_COSINE:
        return True  # The ray enters by the plumb cut of a roof, or by the edge of a floor.
    length = span.end - span.start
    is_long = length > LONGEST_FRAME_CROSSING_M
    if body.role == "frame":
        return is_long
    if body.role not in PLATES:
        return is_long and body.facing is None
    crossed_thickness = length * span.cosine
    if abs(direction[2]) > _VERTICAL_Z:
        if body.role == "wall" and (span.cosine > 0.9 or is_long):
            return True  # The ray enters by the wall's top or foot.
        layers_fit = body.material_layers.thickness < 0.85 * crossed_thickness + MESH_ERROR_M
        if body.role == "slab" and span.cosine > 0.5 and layers_fit:
            return False  # A slab may be much thicker in places than its layers say.
    taper = body.taper
    if taper and span.cosine > 0.9 and taper.least - MESH_ERROR_M <= crossed_thickness <= taper.greatest + MESH_ERROR_M:
        return False
    # Otherwise a true crossing is about as long as the plate is thick.
    return not 0.85 * body.thickness - MESH_ERROR_M <= crossed_thickness <= 1.5 * body.thickness + 0.05

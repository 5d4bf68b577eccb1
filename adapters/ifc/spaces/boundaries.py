"""From patches to the boundaries of the graph, each once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.raycast.element_stacks import Stacks, sources
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.tracing import Patch
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary, BoundaryKind
from teplolint.checker.physics.polygons import Point

_SMALLEST_AREA = 1e-4


def by_view(patches: Iterable[Patch], rooms: Sequence[str]) -> tuple[list[Patch], list[Patch]]:
    """Two rooms both see what stands between them. The views of those that see more of it, then the others."""
    order = {zone: n for n, zone in enumerate(rooms)}
    kept = [patch for patch in patches if patch.other_side != patch.face.zone and patch.polygon.area > _SMALLEST_AREA]
    seen: dict[tuple[str, str | None], float] = defaultdict(float)
    for patch in kept:
        seen[patch.face.zone, patch.other_side] += patch.polygon.area

    def speaks(zone: str, other: str | None) -> bool:
        if zone not in order or other is None or other not in order:
            return True
        lead = seen[zone, other] - seen[other, zone]
        return lead > 0 if abs(lead) > 1e-3 else order[zone] < order[other]

    first = {pair for pair in list(seen) if speaks(*pair)}
    return (
        [patch for patch in kept if (patch.face.zone, patch.other_side) in first],
        [patch for patch in kept if (patch.face.zone, patch.other_side) not in first],
    )


def boundaries(
    patches: Sequence[Patch], scene: Scene, stacks: Stacks, rooms: Sequence[str], offset: Floats
) -> Iterator[Boundary]:
    """`offset` moves the outlines back to the model's own coordinates."""
    room_ids = set(rooms)
    for patch, (area, flat_rings) in zip(patches, _shapes(patches), strict=True):
        if area <= _SMALLEST_AREA:
            continue
        face, body = patch.face, patch.stack[0].body if patch.stack else None
        facing, distance = _first_surface(patch, scene)
        kind = _kind(patch, facing)
        rings, normal = [face.in_space(ring) for ring in flat_rings], face.normal
        if face.zone not in room_ids:
            # A void has no faces of its own, so the patch is carried over to the surface that it looks at.
            cosine = max(float(facing @ normal), 0.2)
            anchor = face.in_space(patch.point) + normal * distance
            rings = [ring + np.outer((anchor - ring) @ facing / cosine, normal) for ring in rings]
            area, normal = area / cosine, facing
        outline, *holes = (tuple(map(_point, (ring + offset).tolist())) for ring in rings)
        # Light reaches a window below the ground level through a well.
        in_a_well = patch.other_side == GROUND and kind in OPENINGS
        yield Boundary(
            face.zone,
            OUTDOORS if in_a_well else patch.other_side or OUTDOORS,
            kind,
            area,
            _point(normal.tolist()),
            outline,
            tuple(holes),
            stacks.construction(patch.stack, facing),
            sources(patch.stack),
            body.host if body else None,
            face.is_band and kind not in OPENINGS,
            _standoff(patch, distance, room_ids),
        )


def _shapes(patches: Sequence[Patch]) -> Iterator[tuple[float, list[Floats]]]:
    """The area and the rings of each. One call for all costs little more than one for a patch."""
    polygons = np.array([patch.polygon for patch in patches], dtype=object)
    rings, owners = shapely.get_rings(shapely.orient_polygons(shapely.simplify(polygons, 1e-5)), return_index=True)
    points, ends = shapely.get_coordinates(rings), np.cumsum(shapely.get_num_coordinates(rings)).tolist()
    found: list[list[Floats]] = [[] for _ in patches]
    for owner, (start, end) in zip(owners.tolist(), pairwise([0, *ends]), strict=True):
        found[owner].append(points[start : end - 1])
    return zip(shapely.area(polygons).tolist(), found, strict=True)


def _standoff(patch: Patch, first_element: float, rooms: set[str]) -> float:
    """What lies between the face and its far side without belonging to any zone's volume."""
    sight, is_outer = patch.sight, patch.other_side in (None, OUTDOORS, GROUND)
    if patch.face.zone not in rooms:
        return 0.0 if is_outer else sight.end - first_element
    if patch.face.is_band:
        return 0.0
    if is_outer:
        return first_element
    return sight.ahead.start if sight.beyond == "room" and sight.ahead else sight.end


def _first_surface(patch: Patch, scene: Scene) -> tuple[Floats, float]:
    """The outward normal of the first plate that the patch looks at, and how far off it is."""
    normal = patch.face.normal
    piece = next((piece for piece in patch.sight.stack if piece.span.body.role != "frame"), None)
    if piece is None:
        return normal, 0.0
    own = piece.span.body.facing
    surface = scene.normals[piece.span.triangle] if own is None else own
    return (surface if surface @ normal > 0 else -surface), piece.start


def _kind(patch: Patch, facing: Floats) -> BoundaryKind:
    body = patch.stack[0].body if patch.stack else None
    if body and body.fills_as and len(patch.stack) == 1:
        rising = max(facing[2], patch.face.normal[2]) if body.facing is not None else patch.face.normal[2]
        return "skylight" if body.fills_as == "window" and rising > 0.5 else body.fills_as
    steepest = 0.02 if any(entry.body.role == "slab" for entry in patch.stack) else 0.5
    return "roof" if facing[2] > steepest else "floor" if facing[2] < -steepest else "wall"


def _point(coordinates: Sequence[float]) -> Point:
    return coordinates[0], coordinates[1], coordinates[2]

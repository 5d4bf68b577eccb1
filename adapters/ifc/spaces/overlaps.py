"""Finds rooms that take up the same space.

Each pair passes three tests of rising cost: their boxes overlap, their plans overlap, and a vertical line through the
shared plan is inside both at once.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import UP, Floats, Mesh
from teplolint.adapters.ifc.raycast.faces import inner_points
from teplolint.adapters.ifc.raycast.scene import BoxIndex, Scene
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import text

# This holds in plan and in height. A smaller overlap is a room drawn to the middle of a wall or a slab.
_TOLERATED_OVERLAP_M = 0.35
_GRID_M = 1e-4


def overlapping_rooms(scene: Scene) -> Iterator[Defect]:
    """Yield a defect for each pair of rooms that overlap, with the plan area that they share."""
    room_indices = [index for index, body in enumerate(scene.bodies) if body.role == "room"]
    rooms = [scene.bodies[index] for index in room_indices]
    low = np.array([room.mesh.low for room in rooms])
    high = np.array([room.mesh.high for room in rooms])
    for first, second in zip(*BoxIndex(low, high).overlapping(low, high), strict=True):
        shared_low, shared_high = np.maximum(low[first], low[second]), np.minimum(high[first], high[second])
        if first >= second or (shared_high - shared_low).min() < _TOLERATED_OVERLAP_M:
            continue
        first_triangles = _plan_triangles(rooms[first].mesh, shared_low, shared_high)
        second_triangles = _plan_triangles(rooms[second].mesh, shared_low, shared_high)
        if not _may_overlap(first_triangles, second_triangles):
            continue
        shared_plan = shapely.intersection(_plan(first_triangles), _plan(second_triangles), grid_size=_GRID_M)
        core = shared_plan.buffer(-_TOLERATED_OVERLAP_M / 2)
        if not core.is_empty and _overlap_in_height(scene, room_indices[first], room_indices[second], core):
            yield Defect(
                "model-overlapping-rooms",
                text("помещения занимают одно место", "the rooms take up the same space"),
                (rooms[first].source, rooms[second].source),
                area=shared_plan.area,
                zone=rooms[first].zone,
            )


def _plan_triangles(mesh: Mesh, low: Floats, high: Floats) -> Floats:
    """Return the triangles of the mesh's plan that reach into the box."""
    triangles = mesh.triangles[np.abs(mesh.area_vectors[:, 2]) > 1e-4][:, :, :2]
    is_in_box = ((triangles.max(axis=1) > low[:2]) & (triangles.min(axis=1) < high[:2])).all(axis=1)
    return np.asarray(triangles[is_in_box])


def _plan(triangles: Floats) -> shapely.Geometry:
    return shapely.union_all(shapely.polygons(triangles), grid_size=_GRID_M)


def _may_overlap(first: Floats, second: Floats) -> bool:
    """Whether any triangles of two plans meet, which is far cheaper to tell than their union is to make."""
    # The triangles are shrunk, so that rooms that only touch do not count.
    shrunk = first + (first.mean(axis=1, keepdims=True) - first) / 100
    tree = shapely.STRtree(np.asarray(shapely.polygons(second)))
    return bool(tree.query(np.asarray(shapely.polygons(shrunk)), predicate="intersects").size)


def _overlap_in_height(scene: Scene, first_body: int, second_body: int, shared_plan: shapely.Geometry) -> bool:
    """Whether a vertical line through the shared plan is inside both bodies for more than the tolerated length."""
    origin = np.append(inner_points([shared_plan]), 0)
    (spans,) = scene.cast_through(
        origin[None], UP[None], ray_indices=np.zeros(2, dtype=np.intp), body_indices=np.array([first_body, second_body])
    )
    return any(
        span.body is not other.body and min(span.end, other.end) - max(span.start, other.start) > _TOLERATED_OVERLAP_M
        for span in spans
        for other in spans
    )

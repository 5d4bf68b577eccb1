"""Rooms that take up the same space."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.faces import inner_points
from teplolint.adapters.ifc.raycast.scene import BoxIndex, Scene
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import text

# Metres, in plan and in height. Less is a room drawn to the middle of a wall or a slab.
_SLIGHT = 0.35


def overlapping_rooms(scene: Scene) -> Iterator[Defect]:
    rooms = [n for n, body in enumerate(scene.bodies) if body.role == "room"]
    low, high = (np.array([getattr(scene.bodies[n].mesh, end) for n in rooms]) for end in ("low", "high"))

    def plan(room: int, low: Floats, high: Floats) -> Floats:
        """The triangles of its plan that reach into that box."""
        mesh = scene.bodies[room].mesh
        flat = mesh.triangles[np.abs(mesh.area_vectors[:, 2]) > 1e-4][:, :, :2]
        return np.asarray(flat[((flat.max(axis=1) > low[:2]) & (flat.min(axis=1) < high[:2])).all(axis=1)])

    for first, second in zip(*BoxIndex(low, high).overlapping(low, high), strict=True):
        box = np.maximum(low[first], low[second]), np.minimum(high[first], high[second])
        if first >= second or (box[1] - box[0]).min() < _SLIGHT:
            continue
        pair = np.array([rooms[first], rooms[second]])
        plans = [plan(room, *box) for room in pair]
        if not _may_overlap(*plans):
            continue
        one_plan, other_plan = (shapely.union_all(shapely.polygons(own), grid_size=1e-4) for own in plans)
        shared = shapely.intersection(one_plan, other_plan, grid_size=1e-4)
        core = shared.buffer(-_SLIGHT / 2)
        if core.is_empty:
            continue
        origin = np.append(inner_points([core]), 0)
        (spans,) = scene.spans(origin[None], UP[None], np.zeros(2, dtype=np.intp), pair)
        if any(
            a.body is not b.body and min(a.end, b.end) - max(a.start, b.start) > _SLIGHT for a in spans for b in spans
        ):
            one, other = (scene.bodies[n] for n in pair)
            cause = text("помещения занимают одно место", "the rooms take up the same space")
            yield Defect("model-overlapping-rooms", cause, (one.source, other.source), shared.area, one.zone)


def _may_overlap(first: Floats, second: Floats) -> bool:
    """Far cheaper than joining the triangles. They are shrunk, so that rooms that only touch do not count."""
    shrunk = first + (first.mean(axis=1, keepdims=True) - first) / 100
    tree = shapely.STRtree(np.asarray(shapely.polygons(second)))
    return bool(tree.query(np.asarray(shapely.polygons(shrunk)), predicate="intersects").size)

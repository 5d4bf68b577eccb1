"""Rooms that take up the same space."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import numpy as np
import shapely

from teplolint.adapters.ifc.meshes import UP
from teplolint.adapters.ifc.scene import BoxIndex, Scene
from teplolint.checker.notes import Defect
from teplolint.ruleset.text import text

# Metres, in plan and in height. Less is a room drawn to the middle of a wall or a slab.
_SLIGHT = 0.35


def overlapping_rooms(scene: Scene) -> Iterator[Defect]:
    rooms = [n for n, body in enumerate(scene.bodies) if body.role == "room"]
    low, high = (np.array([getattr(scene.bodies[n].mesh, end) for n in rooms]) for end in ("low", "high"))

    @cache
    def plan(room: int) -> shapely.Geometry:
        mesh = scene.bodies[room].mesh
        return shapely.union_all(
            shapely.polygons(mesh.triangles[np.abs(mesh.area_vectors[:, 2]) > 1e-4][:, :, :2]), grid_size=1e-4
        )

    for first, second in zip(*BoxIndex(low, high).overlapping(low, high), strict=True):
        if (
            first >= second
            or (np.minimum(high[first], high[second]) - np.maximum(low[first], low[second])).min() < _SLIGHT
        ):
            continue
        pair = np.array([rooms[first], rooms[second]])
        shared = shapely.intersection(plan(pair[0]), plan(pair[1]), grid_size=1e-4)
        core = shared.buffer(-_SLIGHT / 2)
        if core.is_empty:
            continue
        origin = np.append(shapely.get_coordinates(core.point_on_surface())[0] + (1.3e-5, 2.9e-5), 0)
        (spans,) = scene.spans(origin[None], UP[None], np.zeros(2, dtype=np.intp), pair)
        if any(
            a.body is not b.body and min(a.end, b.end) - max(a.start, b.start) > _SLIGHT for a in spans for b in spans
        ):
            one, other = (scene.bodies[n] for n in pair)
            cause = text("помещения занимают одно место", "the rooms take up the same space")
            yield Defect("model-overlapping-rooms", cause, (one.source, other.source), shared.area, one.zone)

"""Faces for what no room's face looks at: the walls above a room that stops short, and the top of a shaft."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.faces import Face, frame_of, polygons_of
from teplolint.adapters.ifc.raycast.ray_classification import read_sight
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.tracing import Patch

# Metres.
_LOWEST_BAND = 0.05
_SHORTEST_BAND = 0.1
_ON_THE_BORDER = 0.003
_REACH = 2.5
# The weights of a band's corners at three points along it.
_SAMPLES = np.array([[0.47, 0.03, 0.03, 0.47], [0.24, 0.26, 0.26, 0.24], [0.03, 0.47, 0.47, 0.03]])
# m². A smaller shaft that rises through the roof is a flue or a vent; a larger one is a room that nobody modelled.
_SMALLEST_LIFT = 2.0
_LARGEST_LIFT = 12.0


def bands_under(patch: Patch, ceiling: Polygon, scene: Scene) -> Iterator[Face]:
    """Upright faces along the ceiling's edge, from the patch up to the element that it looks at."""
    face, first = patch.face, next((p for p in patch.sight.stack if p.span.body.role != "frame"), None)
    if first is None or face.normal[2] < 0.5 or first.start < _LOWEST_BAND:
        return
    overhead = scene.normals[first.span.triangle]
    if abs(overhead[2]) < 0.2:
        return
    anchor = face.in_space(patch.point) + face.normal * first.start
    ring = shapely.get_coordinates(shapely.orient_polygons(shapely.simplify(patch.polygon, 0.002)).exterior)
    on_border = shapely.dwithin(ceiling.boundary, shapely.points((ring[:-1] + ring[1:]) / 2), _ON_THE_BORDER)
    for (start, end), wanted in zip(pairwise(face.in_space(ring)), np.ravel(on_border), strict=True):
        along = (end - start) * [1, 1, 0]
        length = float(np.linalg.norm(along))
        heights = [max(float((anchor - point) @ overhead / overhead[2]), 0.001) for point in (start, end)]
        if wanted and length > _SHORTEST_BAND and max(heights) > _LOWEST_BAND:
            rise = float(end[2] - start[2])
            outline = Polygon([(0, 0), (length, rise), (length, rise + heights[1]), (0, heights[0])])
            frame = frame_of(np.array([along[1], -along[0], 0.0]) / length)
            yield Face(face.zone, start, frame, outline, is_band=True)


def facing_outward(bands: Sequence[Face], scene: Scene) -> list[Face]:
    """Most bands stand above partitions, and a few rays tell that far faster than cutting them into cells."""
    if not bands:
        return []
    corners = np.array([band.in_space(shapely.get_coordinates(band.polygon)[:4]) for band in bands])
    origins = np.einsum("sc,bck->bsk", _SAMPLES, corners).reshape(-1, 3)
    directions = np.repeat([band.normal for band in bands], len(_SAMPLES), axis=0)
    cast = scene.cast(origins, directions, 0.0, _REACH)
    sights = (read_sight(spans, "", direction) for spans, direction in zip(cast, directions.tolist(), strict=True))
    free = np.array([sight.beyond == "open" and bool(sight.stack) and not sight.ahead for sight in sights])
    return [bands[n] for n in np.unique(np.flatnonzero(free) // len(_SAMPLES))]


def lids(shaft: Sequence[Patch], zone: str) -> list[Face]:
    """The plan of a shaft, level with the highest room that looks into it."""
    walls = [patch for patch in shaft if abs(patch.face.normal[2]) < 0.1 and patch.sight.ahead]
    corners = [patch.face.in_space(shapely.get_coordinates(patch.polygon.envelope)) for patch in walls]
    top = max((float(own[:, 2].max()) for own in corners), default=0.0)
    swept = [_swept(patch, own) for patch, own in zip(walls, corners, strict=True) if own[:, 2].max() > top - 1]
    plan = shapely.simplify(shapely.union_all(swept, grid_size=0.001), 0.002)
    return [
        Face(zone, UP * (top - _LOWEST_BAND), np.eye(3), part, is_band=True)
        for part in polygons_of(plan)
        if _SMALLEST_LIFT < part.area < _LARGEST_LIFT
    ]


def _swept(patch: Patch, corners: Floats) -> shapely.Geometry:
    depths = (patch.sight.end, patch.sight.end + patch.probe.clearance)
    return shapely.MultiPoint(np.concatenate([corners + patch.face.normal * d for d in depths])[:, :2]).convex_hull

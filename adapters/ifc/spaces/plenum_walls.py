"""Makes faces for the parts of the envelope that no room's face looks at.

A band is such a part. The usual one is the strip of outer wall between the top of a room, which was drawn only up to
its suspended ceiling, and the slab above. The other is the top of a lift shaft that rises through the roof. Both are
given faces here, and are then traced like the faces of rooms.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.faces import STEEP_Z, Face, frame_of, polygons_of
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.ray_classification import classify_ray
from teplolint.adapters.ifc.raycast.scene import Scene

_LOWEST_BAND_M = 0.05
_SHORTEST_BAND_M = 0.1
# A patch's side that is this close to the ceiling's border lies on it.
_ON_BORDER_M = 0.003
_TEST_RAY_LENGTH_M = 2.5
# The weights of a band's four corners that give three points along it, at half its height.
_TEST_POINT_WEIGHTS = np.array([[0.47, 0.03, 0.03, 0.47], [0.24, 0.26, 0.26, 0.24], [0.03, 0.47, 0.47, 0.03]])
# A smaller shaft that rises through the roof is a flue or a vent; a larger one is a room that nobody modelled.
_SMALLEST_LIFT_M2 = 2.0
_LARGEST_LIFT_M2 = 12.0


def bands_above(patch: Patch, ceiling: Polygon, scene: Scene) -> Iterator[Face]:
    """Yield upright faces from a ceiling's patch up to the element above it, wherever it borders the ceiling."""
    face = patch.face
    plate = patch.sight.first_plate
    if plate is None or face.normal[2] < STEEP_Z or plate.start < _LOWEST_BAND_M:
        return
    plate_normal = scene.normals[plate.span.entry_triangle]
    if abs(plate_normal[2]) < 0.2:
        return
    on_plate = face.in_space(patch.point) + face.normal * plate.start

    def height_to_plate(point: Floats) -> float:
        return max(float((on_plate - point) @ plate_normal / plate_normal[2]), 0.001)

    ring = shapely.get_coordinates(shapely.orient_polygons(shapely.simplify(patch.polygon, 0.002)).exterior)
    midpoints = shapely.points((ring[:-1] + ring[1:]) / 2)
    are_on_border = np.ravel(shapely.dwithin(ceiling.boundary, midpoints, _ON_BORDER_M))
    for (start, end), is_on_border in zip(pairwise(face.in_space(ring)), are_on_border, strict=True):
        along = (end - start) * [1, 1, 0]
        length = float(np.linalg.norm(along))
        start_height, end_height = height_to_plate(start), height_to_plate(end)
        if is_on_border and length > _SHORTEST_BAND_M and max(start_height, end_height) > _LOWEST_BAND_M:
            rise = float(end[2] - start[2])
            outline = Polygon([(0, 0), (length, rise), (length, rise + end_height), (0, start_height)])
            frame = frame_of(np.array([along[1], -along[0], 0.0]) / length)
            yield Face(face.zone, start, frame, outline, is_band=True)


def bands_at_outer_walls(bands: Sequence[Face], scene: Scene) -> list[Face]:
    """Return the bands that may face the outside.

    Most bands stand above partitions, and a few rays tell that far faster than cutting the bands into cells would.
    """
    if not bands:
        return []
    rays_per_band = len(_TEST_POINT_WEIGHTS)
    corners = np.array([band.in_space(shapely.get_coordinates(band.polygon)[:4]) for band in bands])
    origins = np.einsum("sc,bck->bsk", _TEST_POINT_WEIGHTS, corners).reshape(-1, 3)
    directions = np.repeat([band.normal for band in bands], rays_per_band, axis=0)
    spans_by_ray = scene.cast(origins, directions, near=0.0, far=_TEST_RAY_LENGTH_M)
    sights = (
        classify_ray(spans, zone="", direction=direction)
        for spans, direction in zip(spans_by_ray, directions.tolist(), strict=True)
    )
    crosses_outer_wall = np.array([bool(sight.stack) and sight.leaves_model for sight in sights])
    return [bands[index] for index in np.unique(np.flatnonzero(crosses_outer_wall) // rays_per_band)]


def shaft_tops(shaft: Sequence[Patch], zone: str) -> list[Face]:
    """Return the plan of a shaft as faces that look up, level with the highest room beside it, if it fits a lift."""
    walls = [patch for patch in shaft if abs(patch.face.normal[2]) < 0.1 and patch.sight.ahead]
    corners_by_wall = [wall.face.in_space(shapely.get_coordinates(wall.polygon.envelope)) for wall in walls]
    top = max((float(corners[:, 2].max()) for corners in corners_by_wall), default=0.0)
    plans_behind_top_walls = [
        _plan_behind(wall, corners)
        for wall, corners in zip(walls, corners_by_wall, strict=True)
        if corners[:, 2].max() > top - 1
    ]
    plan = shapely.simplify(shapely.union_all(plans_behind_top_walls, grid_size=0.001), 0.002)
    return [
        Face(zone, origin=UP * (top - _LOWEST_BAND_M), frame=np.eye(3), polygon=polygon, is_band=True)
        for polygon in polygons_of(plan)
        if _SMALLEST_LIFT_M2 < polygon.area < _LARGEST_LIFT_M2
    ]


def _plan_behind(wall: Patch, corners: Floats) -> shapely.Geometry:
    """Return the plan of the open space between the wall's far side and the next body."""
    near = corners + wall.face.normal * wall.sight.end
    far = corners + wall.face.normal * (wall.sight.end + wall.probe.clearance)
    return shapely.MultiPoint(np.concatenate([near, far])[:, :2]).convex_hull

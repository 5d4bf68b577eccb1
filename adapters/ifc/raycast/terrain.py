"""The surface of the site's terrain, as a height over each point of the plan.

The terrain may be a surface or a solid, and of several meshes; the highest triangle over a point counts. It may run
through the building, or have a hole or a pit where the building stands.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, Mesh

# A triangle whose normal has a smaller z is the side of a solid or of a pit.
_UPRIGHT_Z = 0.01
# The terrain around a building is measured this far outside its rooms, at points this far apart.
_RIM_DISTANCE_M = 2.0
_RIM_STEP_M = 1.0
_MOST_RIM_POINTS = 500
# Beside a wall, the terrain is measured at these distances from the outer face.
_WALL_DISTANCES_M = np.array([0.01, 0.3, 0.61, 1.01, 1.51])
# Soil does not stand steeper than this rise to a metre, so such a bank beside a wall is the side of the building's pit.
_STEEPEST_SLOPE = 1.0
# A pit that is wider than this beside a wall may be meant to stay open.
_WIDEST_CLOSED_GAP_M = 0.65
_GRID_M = 1e-6


class WallProfile(NamedTuple):
    """The ground's height at points along a wall, and whether a wide pit parts the wall from the ground there."""

    heights: Floats
    is_across_pit: NDArray[np.bool_]


class Terrain:
    """The terrain around the rooms of one building. `rim` has its heights on a ring around them, NaN where it has none."""

    def __init__(self, meshes: Sequence[Mesh], rooms: Sequence[Mesh]) -> None:
        normals = np.concatenate([mesh.normals for mesh in meshes])
        has_plan = np.abs(normals[:, 2]) > _UPRIGHT_Z
        self._corners = np.concatenate([mesh.triangles for mesh in meshes])[has_plan]
        self._gradients = -normals[has_plan, :2] / normals[has_plan, 2:]
        self._plans = np.asarray(shapely.polygons(self._corners[:, :, :2]))
        self._tree = shapely.STRtree(self._plans)
        self.top = max(float(mesh.high[2]) for mesh in meshes)
        plan = shapely.MultiPoint(np.concatenate([room.vertices[:, :2] for room in rooms])).convex_hull
        ring = plan.buffer(_RIM_DISTANCE_M).exterior
        count = min(int(ring.length / _RIM_STEP_M), _MOST_RIM_POINTS)
        points = shapely.line_interpolate_point(ring, np.arange(count) / count, normalized=True)
        self.rim = self.heights(shapely.get_coordinates(points))

    @property
    def surrounds_building(self) -> bool:
        """Whether there is terrain along at least half of the ring around the rooms."""
        return bool(np.isfinite(self.rim).mean() >= 0.5)

    def heights(self, points: Floats) -> Floats:
        """Return the terrain's height at each point of the plan, or NaN where there is no terrain."""
        point_indices, triangles = self._tree.query(shapely.points(points[:, :2]), "intersects")
        heights = np.full(len(points), np.nan)
        np.fmax.at(heights, point_indices, self._heights_in(triangles, points[point_indices, :2]))
        return heights

    def nearest_heights(self, points: Floats) -> Floats:
        """Return the terrain's height at each point of the plan; in a hole or beyond its edge, that at the edge."""
        heights = self.heights(points)
        off_terrain = np.flatnonzero(np.isnan(heights))
        if len(off_terrain):
            places = np.asarray(shapely.points(points[off_terrain, :2]))
            # The top and the bottom of a solid are equally near, and the higher counts.
            place_indices, triangles = self._tree.query_nearest(places, all_matches=True)
            nearest = shapely.get_coordinates(shapely.shortest_line(self._plans[triangles], places[place_indices]))[::2]
            np.fmax.at(heights, off_terrain[place_indices], self._heights_in(triangles, nearest))
        return heights

    def beside_wall(self, points: Floats, outward: Floats) -> WallProfile:
        """Return the ground at points of a wall's outer face. A pit that was cut for the building counts as filled."""
        direction = outward[:2] / np.hypot(*outward[:2])
        samples = points[:, None, :2] + _WALL_DISTANCES_M[:, None] * direction
        heights = self.heights(samples.reshape(-1, 2)).reshape(len(points), -1)
        is_hole = np.isnan(heights)
        rises_out_of_pit = np.diff(heights) > _STEEPEST_SLOPE * np.diff(_WALL_DISTANCES_M)
        leaves_hole = is_hole[:, :-1] & ~is_hole[:, 1:]
        # The ground is that of the first sample beyond the pit's side.
        chosen = ((rises_out_of_pit | leaves_hole) * np.arange(1, len(_WALL_DISTANCES_M))).max(axis=1)
        ground = heights[np.arange(len(points)), chosen]
        is_unmeasured = np.isnan(ground)
        ground[is_unmeasured] = self.nearest_heights(points[is_unmeasured])
        return WallProfile(ground, is_unmeasured | (_WALL_DISTANCES_M[chosen] > _WIDEST_CLOSED_GAP_M))

    def plan_above(self, area: shapely.Geometry, point: Floats, normal: Floats) -> shapely.Geometry:
        """Return the plan, around `area`, of the terrain that lies above the plane through `point`."""
        triangles = self._tree.query(area)
        corners = self._corners[triangles]
        rises = (corners - point) @ normal / normal[2]
        is_above = rises > 0
        is_crossed = is_above.any(axis=1) & ~is_above.all(axis=1)
        parts = [*self._plans[triangles[is_above.all(axis=1)]]]
        parts += map(_part_above, corners[is_crossed, :, :2], rises[is_crossed])
        return shapely.union_all(parts, grid_size=_GRID_M)

    def holes_in(self, area: shapely.Geometry) -> shapely.Geometry:
        """Return the part of an area of the plan that has no terrain."""
        return shapely.difference(area, shapely.union_all(self._plans[self._tree.query(area)]))

    def _heights_in(self, triangles: Indices, points: Floats) -> Floats:
        first_corners = self._corners[triangles, 0]
        return np.asarray(first_corners[:, 2] + np.vecdot(points - first_corners[:, :2], self._gradients[triangles]))


def _part_above(corners: Floats, rises: Floats) -> shapely.Geometry:
    """Return the part of a triangle's plan that lies above a plane, given how far each corner rises above it."""
    points = list(corners[rises > 0])
    for start, end in ((0, 1), (1, 2), (2, 0)):
        if (rises[start] > 0) != (rises[end] > 0):
            points.append(corners[start] + (corners[end] - corners[start]) * rises[start] / (rises[start] - rises[end]))
    # A buffer of no width empties a hull that has shrunk to a line.
    return shapely.buffer(shapely.MultiPoint(points).convex_hull, 0)

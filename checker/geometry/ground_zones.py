"""Divides floors on the ground into ground zones: bands of equal width, counted from the ground surface outside.

The method is that of SP 50.13330.2024, clause Г.7.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from teplolint.checker.geometry.coplanar import close_gaps
from teplolint.checker.geometry.internal_dimensions import THICKEST_PARTITION_M, BoundaryGeometry
from teplolint.checker.physics import ground

# A buried wall whose foot is this near a floor's level stands on that floor, if it also rises above it.
_SAME_LEVEL_M = 1.0
_LEAST_RISE_M = 0.01


class _PlanEdge(NamedTuple):
    """A line on the plan from which the zones are counted, and how far, m, it lies below the ground surface."""

    line: shapely.Geometry
    depth: float


class GroundPlan:
    """The plan of every floor on the ground, heated or not, and of the buried walls.

    Each of `walls` comes with the ground level beside it.
    """

    def __init__(self, floors: Sequence[BoundaryGeometry], walls: Sequence[tuple[BoundaryGeometry, float]]) -> None:
        self._floors = floors
        self._walls = walls
        # Coordinates are kept near the origin, since survey coordinates would cost digits.
        self._origin = np.array(floors[0].outline[0][:2])
        self._polygons = [self._plan_polygon(floor) for floor in floors]
        footprint = [polygon for polygon, floor in zip(self._polygons, floors, strict=True) if floor.kind == "floor"]
        self._perimeter = shapely.boundary(close_gaps(footprint, THICKEST_PARTITION_M))

    def shares(self, width: float, count: int, wall_share: float) -> list[list[float]]:
        """Return for each floor the share of its area in each of `count` zones, `width` m wide, and beyond them.

        `wall_share` is the share of a buried wall's depth that counts towards the width of the zones.
        """
        zones_by_level: dict[float, list[shapely.Geometry]] = {}
        shares_by_floor = []
        for floor, polygon in zip(self._floors, self._polygons, strict=True):
            level = round(min(z for _, _, z in floor.outline), 2)
            if level not in zones_by_level:
                zones_by_level[level] = ground.zone_regions(self._edges(level, wall_share), width, count)
            shares_by_floor.append(ground.zone_shares(polygon, zones_by_level[level]))
        return shares_by_floor

    def _plan_polygon(self, floor: BoundaryGeometry) -> shapely.Geometry:
        outline, *holes = (np.array(ring)[:, :2] - self._origin for ring in (floor.outline, *floor.holes))
        # A buffer of no width repairs a polygon that crosses itself.
        return shapely.buffer(shapely.Polygon(outline, holes), 0)

    def _edges(self, level: float, wall_share: float) -> list[_PlanEdge]:
        """Return the edges of the floors at one level: the feet of buried walls, then the rest of the perimeter.

        The count of zones starts at the ground surface, so it runs down a buried wall before it reaches the floor.
        """
        feet = list(self._wall_feet(level))
        unburied = self._perimeter
        if feet:
            near_walls = shapely.union_all(shapely.buffer([foot.line for foot in feet], THICKEST_PARTITION_M / 2))
            unburied = shapely.difference(unburied, near_walls)
        edges = [_PlanEdge(foot.line, foot.depth * wall_share) for foot in feet]
        edges += [_PlanEdge(line, 0.0) for line in shapely.get_parts(unburied) if line.length > THICKEST_PARTITION_M]
        return edges

    def _wall_feet(self, level: float) -> Iterator[_PlanEdge]:
        """Yield the foot of each buried wall that stands on a floor at this level."""
        for wall, ground_level in self._walls:
            corners = np.array(wall.outline)
            heights = corners[:, 2]
            if abs(heights.min() - level) < _SAME_LEVEL_M and heights.max() > level + _LEAST_RISE_M:
                along_wall = corners[:, :2] @ (-wall.normal[1], wall.normal[0])
                ends = corners[[along_wall.argmin(), along_wall.argmax()], :2] - self._origin
                yield _PlanEdge(shapely.LineString(ends), max(ground_level - level, 0.0))

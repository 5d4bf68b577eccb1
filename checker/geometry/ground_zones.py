"""Every floor on the ground, heated or not, and the bands of ground that each lies in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
import shapely

from teplolint.checker.geometry.coplanar import closed
from teplolint.checker.geometry.internal_dimensions import THICKEST_PARTITION, Piece
from teplolint.checker.physics.ground import reaches, shares

# Metres. A buried wall whose foot is this near a floor's level stands on that floor.
_SAME_LEVEL = 1.0


class GroundPlan:
    """Each buried wall comes with the ground level beside it. Coordinates are kept near the origin."""

    def __init__(self, floors: Sequence[Piece], walls: Sequence[tuple[Piece, float]]) -> None:
        self._floors, self._walls = floors, walls
        self._origin = np.array(floors[0].outline[0][:2])
        self._flat = [self._flattened(floor) for floor in floors]
        level = [flat for flat, own in zip(self._flat, floors, strict=True) if own.kind == "floor"]
        self._outline = shapely.boundary(closed(level, THICKEST_PARTITION))

    def shares(self, width: float, count: int, wall_share: float) -> list[list[float]]:
        """For each floor, its part in each of `count` bands and beyond them."""
        at = cache(lambda level: reaches(self._edges(level, wall_share), width, count))
        levels = (round(min(point[2] for point in floor.outline), 2) for floor in self._floors)
        return [shares(flat, at(level)) for flat, level in zip(self._flat, levels, strict=True)]

    def _flattened(self, floor: Piece) -> shapely.Geometry:
        outline, *holes = (np.array(ring)[:, :2] - self._origin for ring in (floor.outline, *floor.holes))
        return shapely.buffer(shapely.Polygon(outline, holes), 0)

    def _edges(self, level: float, wall_share: float) -> list[tuple[shapely.Geometry, float]]:
        """The count of bands starts at the ground, so it runs down a buried wall before it reaches the floor."""
        walls = list(self._feet(level))
        buried = shapely.union_all(shapely.buffer([foot for foot, _ in walls], THICKEST_PARTITION / 2))
        exposed = shapely.get_parts(shapely.difference(self._outline, buried) if walls else self._outline)
        edges = [(foot, depth * wall_share) for foot, depth in walls]
        return edges + [(line, 0.0) for line in exposed if line.length > THICKEST_PARTITION]

    def _feet(self, level: float) -> Iterator[tuple[shapely.Geometry, float]]:
        for wall, ground in self._walls:
            points = np.array(wall.outline)
            if abs(points[:, 2].min() - level) < _SAME_LEVEL and points[:, 2].max() > level + 0.01:
                along = points[:, :2] @ (-wall.normal[1], wall.normal[0])
                ends = points[[along.argmin(), along.argmax()], :2] - self._origin
                yield shapely.LineString(ends), max(ground - level, 0.0)

"""Bands of ground, counted along the path that heat takes from the surface outside."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely


def reaches(edges: Sequence[tuple[shapely.Geometry, float]], width: float, count: int) -> list[shapely.Geometry]:
    """The plan within each of the first `count` bands. Each edge comes with the depth already spent on a wall."""
    lines = np.array([line for line, _ in edges], dtype=object)
    depths = np.array([depth for _, depth in edges], dtype=float)
    distances = (np.maximum(width * band - depths, 0) for band in range(1, count + 1))
    with np.errstate(invalid="ignore", divide="ignore"):
        return [
            shapely.union_all(shapely.buffer(lines, own, cap_style="square", join_style="mitre")) for own in distances
        ]


def shares(floor: shapely.Geometry, within: Sequence[shapely.Geometry]) -> list[float]:
    """The part of a floor in each band, and in all that lies beyond the last."""
    reached = [0.0, *(_share(floor, own) for own in within), 1.0]
    return [max(outer - inner, 0.0) for inner, outer in pairwise(reached)]


def _share(floor: shapely.Geometry, reach: shapely.Geometry) -> float:
    # Most floors lie wholly in or out, which a prepared shape tells at once.
    shapely.prepare(reach)
    if not (whole := shapely.area(floor)) or shapely.covers(reach, floor):
        return 1.0
    return float(shapely.area(shapely.intersection(floor, reach)) / whole) if shapely.intersects(reach, floor) else 0.0

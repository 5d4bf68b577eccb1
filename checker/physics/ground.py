"""Bands of ground, counted along the path that heat takes from the surface outside."""

from __future__ import annotations

from collections.abc import Sequence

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
    whole = shapely.area(floor)
    reached = [0.0, *(shapely.area(shapely.intersection(floor, own)) / whole if whole else 1.0 for own in within), 1.0]
    return [max(float(share), 0.0) for share in np.diff(reached)]

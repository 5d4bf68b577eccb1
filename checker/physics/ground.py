"""The division of a floor on the ground into zones: strips that run along the building's outline.

The strips are counted along the path that heat takes from the ground's surface, so they start on a buried wall.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely


def zone_regions(edges: Sequence[tuple[shapely.Geometry, float]], width: float, count: int) -> list[shapely.Geometry]:
    """Return `count` nested regions of the plan: the first zone, the first two zones, and so on.

    A zone is `width` metres wide. Each edge of the floor comes with the metres that a buried wall has already taken.
    """
    lines = np.array([line for line, _ in edges], dtype=object)
    taken_by_walls = np.array([depth for _, depth in edges], dtype=float)
    regions: list[shapely.Geometry] = []
    with np.errstate(invalid="ignore", divide="ignore"):
        for zone_count in range(1, count + 1):
            distances = np.maximum(width * zone_count - taken_by_walls, 0)
            strips = shapely.buffer(lines, distances, cap_style="square", join_style="mitre")
            regions.append(shapely.union_all(strips))
    return regions


def zone_shares(floor: shapely.Geometry, within: Sequence[shapely.Geometry]) -> list[float]:
    """Return the share of a floor's area in each zone, given the zones' nested regions. The last zone is the rest."""
    cumulative_shares = [0.0, *(_share_within(floor, region) for region in within), 1.0]
    return [max(larger - smaller, 0.0) for smaller, larger in pairwise(cumulative_shares)]


def _share_within(floor: shapely.Geometry, region: shapely.Geometry) -> float:
    # Most floors lie wholly in or out, which a prepared shape tells far sooner than an intersection.
    shapely.prepare(region)
    floor_area = shapely.area(floor)
    if not floor_area or shapely.covers(region, floor):
        return 1.0
    if not shapely.intersects(region, floor):
        return 0.0
    return float(shapely.area(shapely.intersection(floor, region)) / floor_area)

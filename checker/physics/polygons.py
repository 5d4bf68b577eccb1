"""Planar polygons in space. A ring lists a polygon's corners in order, and z points up."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

Point = tuple[float, float, float]

# A plane is level if the horizontal part of its unit normal is no longer than this.
_LEVEL_TOLERANCE = 1e-3


def area_vector(ring: Sequence[Point]) -> Point:
    """Return Newell's vector: its length is the ring's area, and its direction the normal by the right-hand rule."""
    if len(ring) < 3:
        return 0.0, 0.0, 0.0
    # The corners are measured from the first one, so that large survey coordinates cost no digits.
    x0, y0, z0 = ring[0]
    x = y = z = 0.0
    for (ax, ay, az), (bx, by, bz) in pairwise((px - x0, py - y0, pz - z0) for px, py, pz in ring[1:]):
        x += ay * bz - az * by
        y += az * bx - ax * bz
        z += ax * by - ay * bx
    return x / 2, y / 2, z / 2


def dot(first: Sequence[float], second: Sequence[float]) -> float:
    """Return the dot product of two vectors in space."""
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]


def level_axes(normal: Point) -> tuple[Point, Point]:
    """Return two unit axes in the plane with this unit normal: a horizontal one, and the one that climbs the plane."""
    x, y, z = normal
    horizontal_length = math.hypot(x, y)
    if horizontal_length > _LEVEL_TOLERANCE:
        level_x, level_y = -y / horizontal_length, x / horizontal_length
    else:
        level_x, level_y = 1.0, 0.0
    return (level_x, level_y, 0.0), (-z * level_y, z * level_x, x * level_y - y * level_x)


def area(ring: Sequence[Point]) -> float:
    """Return the area that a ring encloses."""
    return math.hypot(*area_vector(ring))


def area_above(ring: Sequence[Point], height: float) -> float:
    """Return the area of the part of a polygon that lies above a level."""
    clipped_ring: list[Point] = []
    for start, end in pairwise([*ring, *ring[:1]]):
        starts_above = start[2] >= height
        ends_above = end[2] >= height
        if starts_above:
            clipped_ring.append(start)
        if starts_above != ends_above:
            share = (height - start[2]) / (end[2] - start[2])
            crossing = (start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]), height)
            clipped_ring.append(crossing)
    return area(clipped_ring)

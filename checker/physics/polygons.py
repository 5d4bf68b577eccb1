"""Planar polygons in space."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

Point = tuple[float, float, float]


def area_vector(ring: Sequence[Point]) -> Point:
    """Newell's vector: its length is the area, its direction the normal by the right-hand rule."""
    if len(ring) < 3:
        return 0.0, 0.0, 0.0
    # Measured from the first point, so that survey coordinates cost no digits.
    x0, y0, z0 = ring[0]
    x = y = z = 0.0
    for (ax, ay, az), (bx, by, bz) in pairwise((px - x0, py - y0, pz - z0) for px, py, pz in ring[1:]):
        x += ay * bz - az * by
        y += az * bx - ax * bz
        z += ax * by - ay * bx
    return x / 2, y / 2, z / 2


def dot(first: Sequence[float], second: Sequence[float]) -> float:
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]


def level_axes(normal: Point) -> tuple[Point, Point]:
    """A level axis in the plane, and the one that climbs it."""
    x, y, z = normal
    a, b = (-y / length, x / length) if (length := math.hypot(x, y)) > 1e-3 else (1.0, 0.0)
    return (a, b, 0.0), (-z * b, z * a, x * b - y * a)


def area(ring: Sequence[Point]) -> float:
    return math.hypot(*area_vector(ring))


def area_above(ring: Sequence[Point], height: float) -> float:
    """The area of the part of a polygon that lies above a level."""
    kept: list[Point] = []
    for start, end in pairwise([*ring, *ring[:1]]):
        if start[2] >= height:
            kept.append(start)
        if (start[2] >= height) != (end[2] >= height):
            share = (height - start[2]) / (end[2] - start[2])
            kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]), height))
    return area(kept)

"""Splits polygons into triangles for the fast mesher."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import Indices
from teplolint.adapters.ifc.meshing.simple_solids import NeedsKernelError, require
from teplolint.checker.physics.polygons import Point, area_vector


def triangulate_polygon(polygon: shapely.Polygon, corners: Sequence[Sequence[float]]) -> Indices:
    """Return the anticlockwise triangles of a 2D polygon, as rows of three indices into its `corners`."""
    index_by_corner = {(x, y): index for index, (x, y) in enumerate(corners)}
    require(len(index_by_corner) == len(corners))
    try:
        triangles = shapely.orient_polygons(shapely.constrained_delaunay_triangles(polygon))
    except shapely.errors.GEOSException as error:
        raise NeedsKernelError from error
    indices = [index_by_corner[x, y] for x, y in shapely.get_coordinates(triangles).tolist()]
    # Shapely closes each triangle with its first corner again.
    return np.array(indices).reshape(-1, 4)[:, :3]


def triangulate_face(rings: Sequence[Sequence[Point]], tolerance: float) -> Iterator[Point]:
    """Return the corners of a flat 3D face's triangles, three by three, wound as its outer ring is.

    `rings` are the outer ring and then the holes. `tolerance` is in the unit of their coordinates.
    """
    outer = rings[0]
    points = [point for ring in rings for point in ring]
    # The normal's length is the area, so its dot product with an offset is the distance from the plane times the area.
    normal = nx, ny, nz = area_vector(outer)
    area = math.hypot(nx, ny, nz)
    require(area > tolerance**2)
    x0, y0, z0 = outer[0]
    require(all(abs((x - x0) * nx + (y - y0) * ny + (z - z0) * nz) < tolerance * area for x, y, z in points))
    u, v = _projection_axes(normal)
    projected = [[(point[u], point[v]) for point in ring] for ring in rings]
    # Most faces are triangles or convex quadrilaterals, for which a fan from the first corner is enough.
    if len(points) <= 4 and _is_convex(projected[0], tolerance):
        return (point for second, third in pairwise(outer[1:]) for point in (outer[0], second, third))
    polygon = shapely.Polygon(projected[0], projected[1:])
    require(polygon.is_valid)
    triangles = triangulate_polygon(polygon, [corner for ring in projected for corner in ring])
    return (points[index] for index in triangles.ravel().tolist())


def _projection_axes(normal: Point) -> tuple[int, int]:
    """Return the two coordinate axes on which a face projects largest, ordered so that it runs anticlockwise."""
    _, dropped_axis = max((abs(component), axis) for axis, component in enumerate(normal))
    first, second = (dropped_axis + 1) % 3, (dropped_axis + 2) % 3
    return (first, second) if normal[dropped_axis] > 0 else (second, first)


def _is_convex(ring: Sequence[tuple[float, float]], tolerance: float) -> bool:
    """Return whether the ring clearly turns left at every corner."""
    sides = [(x1 - x0, y1 - y0) for (x0, y0), (x1, y1) in pairwise([*ring, *ring[:2]])]
    return all(ax * by - ay * bx > tolerance**2 for (ax, ay), (bx, by) in pairwise(sides))

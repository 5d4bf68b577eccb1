"""Straight extrusions of polygons."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, moved
from teplolint.adapters.ifc.meshing.placements import axes, coordinates, direction
from teplolint.adapters.ifc.meshing.triangulation import SLIGHT, WILD, Solid, require, triangulated
from teplolint.adapters.ifc.parsing.step_file import Entity, values_of


class Outline(NamedTuple):
    """`points` are at height 0. `faces` are those of a prism that rises from them."""

    points: Floats
    faces: Indices


def extruded(item: Entity, outline: Outline, scale: float) -> Solid:
    _, position, along, depth = values_of(item)
    rise = np.array(direction(along)) * depth
    require(position is not None or "*" not in str(item))
    require(depth > 0 and abs(rise[2]) * scale > SLIGHT)
    vertices = moved(np.concatenate([outline.points, outline.points + rise]), axes(position))
    return Solid(vertices, outline.faces if rise[2] > 0 else outline.faces[:, ::-1])


def outline_of(profile: Entity, scale: float) -> Outline:
    kind = profile.is_a()
    require(profile.ProfileType == "AREA")
    if kind == "IfcRectangleProfileDef":
        *_, position, width, height = values_of(profile)
        x, y = width / 2, height / 2
        require(min(x, y) * scale > SLIGHT)
        return Outline(moved(np.array([[-x, -y, 0], [x, -y, 0], [x, y, 0], [-x, y, 0]]), axes(position)), _BOX)
    require(kind in ("IfcArbitraryClosedProfileDef", "IfcArbitraryProfileDefWithVoids"))
    holes = profile.InnerCurves if kind == "IfcArbitraryProfileDefWithVoids" else ()
    polygon = shapely.Polygon(_ring(profile.OuterCurve), [_ring(hole) for hole in holes])
    require(polygon.is_valid and polygon.area * scale**2 > SLIGHT**2)
    polygon = shapely.orient_polygons(shapely.simplify(polygon, 1e-7 / scale))
    rings = [shapely.get_coordinates(ring)[:-1].tolist() for ring in shapely.get_rings(polygon)]
    corners = [point for ring in rings for point in ring]
    faces = _prism(triangulated(polygon, corners), [len(ring) for ring in rings])
    return Outline(np.array([(x, y, 0.0) for x, y in corners]), faces)


def _prism(cap: Indices, sizes: Sequence[int]) -> Indices:
    """Each ring, of so many points, has the inside on its left."""
    count, first = sum(sizes), 0
    walls: list[tuple[int, int, int]] = []
    for size in sizes:
        for start in range(first, first + size):
            end = first + (start - first + 1) % size
            walls += (start, end, end + count), (start, end + count, start + count)
        first += size
    return np.concatenate([cap[:, ::-1], cap + count, walls])


_BOX = _prism(np.array([[0, 1, 2], [0, 2, 3]]), [4])


def _ring(curve: Entity) -> Sequence[Sequence[float]]:
    if curve.is_a() == "IfcPolyline":
        points = [coordinates(point) for point in curve.Points]
    else:
        require(curve.is_a() == "IfcIndexedPolyCurve")
        listed, segments = curve.Points.CoordList, curve.Segments or ()
        indices = [index for segment in segments for index in segment[0]]
        require(all(segment.is_a() == "IfcLineIndex" for segment in segments) and min(indices, default=1) > 0)
        points = [listed[index - 1] for index in indices] or listed
    require(len(points) > 2 and all(len(point) == 2 and math.hypot(*point) < WILD for point in points))
    return points

"""Meshes an IfcExtrudedAreaSolid whose profile is a polygon. `scale` is the file's unit of length in metres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, transform_points
from teplolint.adapters.ifc.meshing.placements import placement_matrix, point_coordinates, unit_direction
from teplolint.adapters.ifc.meshing.simple_solids import MAX_SAFE_COORDINATE, TOLERANCE_M, SimpleSolid, require
from teplolint.adapters.ifc.meshing.triangulation import triangulate_polygon
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute_values

# A corner that is this close to the line between its neighbours is dropped.
_COLLINEAR_TOLERANCE_M = 1e-7


class Profile(NamedTuple):
    """A polygon that is ready to be extruded.

    `points` are its corners at z = 0. `faces` are the triangles of a prism that rises from it, whose vertices are
    these points followed by their copies at the top.
    """

    points: Floats
    faces: Indices


def mesh_extrusion(extrusion: Entity, profile: Profile, scale: float) -> SimpleSolid:
    """Return the mesh of an IfcExtrudedAreaSolid, given its profile as `read_profile` returns it."""
    _, position, direction, depth = attribute_values(extrusion)
    sweep = np.array(unit_direction(direction)) * depth
    # A position may be left out with $. The parser gives None for a * too, which is a fault here.
    require(position is not None or "*" not in str(extrusion))
    require(depth > 0 and abs(sweep[2]) * scale > TOLERANCE_M)
    vertices = transform_points(np.concatenate([profile.points, profile.points + sweep]), placement_matrix(position))
    # A downward sweep would turn the prism inside out, so its triangles are reversed.
    return SimpleSolid(vertices, profile.faces if sweep[2] > 0 else profile.faces[:, ::-1])


def read_profile(definition: Entity, scale: float) -> Profile:
    """Return an IfcProfileDef that is a rectangle, or a polygon with or without holes."""
    class_name = definition.is_a()
    require(definition.ProfileType == "AREA")
    if class_name == "IfcRectangleProfileDef":
        return _rectangle_profile(definition, scale)
    require(class_name in ("IfcArbitraryClosedProfileDef", "IfcArbitraryProfileDefWithVoids"))
    holes = definition.InnerCurves if class_name == "IfcArbitraryProfileDefWithVoids" else ()
    polygon = shapely.Polygon(_curve_points(definition.OuterCurve), [_curve_points(hole) for hole in holes])
    require(polygon.is_valid and polygon.area * scale**2 > TOLERANCE_M**2)
    polygon = shapely.orient_polygons(shapely.simplify(polygon, _COLLINEAR_TOLERANCE_M / scale))
    rings = [shapely.get_coordinates(ring)[:-1].tolist() for ring in shapely.get_rings(polygon)]
    corners = [corner for ring in rings for corner in ring]
    faces = _prism_faces(triangulate_polygon(polygon, corners), ring_sizes=[len(ring) for ring in rings])
    return Profile(np.array([(x, y, 0.0) for x, y in corners]), faces)


def _rectangle_profile(definition: Entity, scale: float) -> Profile:
    *_, position, width, height = attribute_values(definition)
    # The rectangle is centred on its position.
    x, y = width / 2, height / 2
    require(min(x, y) * scale > TOLERANCE_M)
    corners = np.array([[-x, -y, 0], [x, -y, 0], [x, y, 0], [-x, y, 0]])
    return Profile(transform_points(corners, placement_matrix(position)), _BOX_FACES)


def _prism_faces(base_triangles: Indices, ring_sizes: Sequence[int]) -> Indices:
    """Return the outward-facing triangles of a prism: its bottom, its top and its sides.

    The corners of the base are numbered ring after ring, and each ring has the inside of the polygon on its left.
    """
    # A top vertex has the index of the bottom one plus this.
    to_top = sum(ring_sizes)
    sides: list[tuple[int, int, int]] = []
    ring_start = 0
    for ring_size in ring_sizes:
        for position in range(ring_size):
            corner = ring_start + position
            next_corner = ring_start + (position + 1) % ring_size
            sides.append((corner, next_corner, next_corner + to_top))
            sides.append((corner, next_corner + to_top, corner + to_top))
        ring_start += ring_size
    return np.concatenate([base_triangles[:, ::-1], base_triangles + to_top, sides])


_BOX_FACES = _prism_faces(np.array([[0, 1, 2], [0, 2, 3]]), ring_sizes=[4])


def _curve_points(curve: Entity) -> Sequence[Sequence[float]]:
    """Return the 2D corners of an IfcPolyline, or of an IfcIndexedPolyCurve that has no arcs."""
    if curve.is_a() == "IfcPolyline":
        points = [point_coordinates(point) for point in curve.Points]
    else:
        require(curve.is_a() == "IfcIndexedPolyCurve")
        all_points = curve.Points.CoordList
        segments = curve.Segments or ()
        indices = [index for segment in segments for index in segment[0]]
        require(all(segment.is_a() == "IfcLineIndex" for segment in segments) and min(indices, default=1) > 0)
        # IFC counts from 1. A curve with no segments runs through all its points in order.
        points = [all_points[index - 1] for index in indices] if indices else all_points
    require(len(points) > 2 and all(len(point) == 2 and math.hypot(*point) < MAX_SAFE_COORDINATE for point in points))
    return points

"""Meshes a boundary representation (B-rep) that is a closed shell of flat faces with straight edges.

Attributes are read by position, which is several times as fast as by name; the variables tell which they are.
"""

from __future__ import annotations

import math
from collections import Counter
from itertools import pairwise

import numpy as np

from teplolint.adapters.ifc.meshing.placements import point_coordinates
from teplolint.adapters.ifc.meshing.simple_solids import MAX_SAFE_COORDINATE, TOLERANCE_M, SimpleSolid, require
from teplolint.adapters.ifc.meshing.triangulation import triangulate_face
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute_values
from teplolint.checker.physics.polygons import Point, area_vector, dot

BREP_CLASSES = ("IfcFacetedBrep", "IfcAdvancedBrep")

# The corners of a closed loop, without the first one repeated.
_Ring = list[Point]


class _EdgeLoopReader:
    """Reads the edge loops of one shell. Faces share their edges and vertices, so each is read only once."""

    def __init__(self) -> None:
        self._ends_by_edge_id: dict[int, tuple[Point, Point]] = {}
        self._point_by_vertex_id: dict[int, Point] = {}

    def ring(self, loop: Entity) -> _Ring:
        """Return the corners of an IfcEdgeLoop. Each edge must begin where the one before it ends."""
        require(loop.is_a() == "IfcEdgeLoop")
        oriented_edges = loop.get_argument(0)
        sides: list[tuple[Point, Point]] = []
        for oriented_edge in oriented_edges:
            require(oriented_edge.is_a() == "IfcOrientedEdge")
            edge = oriented_edge.get_argument(2)
            start, end = self._ends_by_edge_id.get(edge.id()) or self._read_edge(edge)
            is_forward = oriented_edge.get_argument(3)
            sides.append((start, end) if is_forward else (end, start))
        ring = [start for start, _ in sides]
        require([end for _, end in sides] == [*ring[1:], ring[0]])
        return ring

    def _read_edge(self, edge: Entity) -> tuple[Point, Point]:
        require(edge.is_a() == "IfcEdgeCurve")
        curve = edge.get_argument(2)
        require(_is_straight(curve))
        start = self._vertex_point(edge.get_argument(0))
        end = self._vertex_point(edge.get_argument(1))
        self._ends_by_edge_id[edge.id()] = start, end
        return start, end

    def _vertex_point(self, vertex: Entity) -> Point:
        vertex_id = vertex.id()
        if vertex_id not in self._point_by_vertex_id:
            self._point_by_vertex_id[vertex_id] = _point_3d(vertex.get_argument(0))
        return self._point_by_vertex_id[vertex_id]


def mesh_brep(brep: Entity, scale: float) -> SimpleSolid:
    """Return the mesh of an IfcFacetedBrep or an IfcAdvancedBrep. `scale` is the file's unit of length in metres."""
    loop_reader = _EdgeLoopReader()
    faces = [_face_rings(face, loop_reader) for face in brep.Outer.CfsFaces]
    side_counts = Counter(side for rings in faces for ring in rings for side in pairwise([*ring, ring[0]]))
    require(bool(side_counts))
    # In a closed shell whose faces are all wound the same way, each side is run exactly once in each direction.
    require(all(count == 1 and side_counts[end, start] == 1 for (start, end), count in side_counts.items()))
    vertices = list(dict.fromkeys(start for start, _ in side_counts))
    require(all(math.hypot(*vertex) < MAX_SAFE_COORDINATE for vertex in vertices))
    index_by_vertex = {vertex: index for index, vertex in enumerate(vertices)}
    indices = [index_by_vertex[corner] for rings in faces for corner in triangulate_face(rings, TOLERANCE_M / scale)]
    return SimpleSolid(np.array(vertices, dtype=float), np.array(indices).reshape(-1, 3))


def _face_rings(face: Entity, loop_reader: _EdgeLoopReader) -> list[_Ring]:
    """Return the outer ring of a flat face, followed by its holes wound the opposite way."""
    if face.is_a() != "IfcFace":
        require(face.is_a() == "IfcAdvancedFace")
        surface = face.get_argument(1)
        require(surface.is_a() == "IfcPlane")
    bounds = face.get_argument(0)
    rings: list[_Ring] = []
    for bound in bounds:
        require(bound.is_a("IfcFaceBound"))
        loop, is_forward = attribute_values(bound)
        ring = [_point_3d(point) for point in loop[0]] if loop.is_a() == "IfcPolyLoop" else loop_reader.ring(loop)
        require(len(ring) > 2 and len(set(ring)) == len(ring))
        if not is_forward:
            ring.reverse()
        if bound.is_a() == "IfcFaceOuterBound":
            rings.insert(0, ring)
        else:
            rings.append(ring)
    for hole in rings[1:]:
        # Revit winds a hole the same way as the outer ring.
        if dot(area_vector(hole), area_vector(rings[0])) > 0:
            hole.reverse()
    return rings


def _is_straight(curve: Entity) -> bool:
    """Return whether a curve, trimmed or not, is a line or a polyline of two points."""
    basis = curve.get_argument(0) if curve.is_a() == "IfcTrimmedCurve" else curve
    return bool(basis.is_a() == "IfcLine" or (basis.is_a() == "IfcPolyline" and len(basis[0]) == 2))


def _point_3d(point: Entity) -> Point:
    """Return the coordinates of an IfcCartesianPoint. A 2D point raises ValueError."""
    x, y, z = point_coordinates(point)
    return x, y, z

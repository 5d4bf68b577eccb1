"""Closed shells of flat faces with straight edges."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.placements import coordinates
from teplolint.adapters.ifc.meshing.triangulation import SLIGHT, WILD, Solid, require, triangulated
from teplolint.adapters.ifc.parsing.step_file import Entity, values_of
from teplolint.checker.physics.polygons import Point, area_vector, dot

SHELLS = ("IfcFacetedBrep", "IfcAdvancedBrep")

_Ring = list[Point]


class _Edges:
    """Two faces share each edge and three each corner, so both are kept by their numbers."""

    def __init__(self) -> None:
        self._ends: dict[int, tuple[Point, Point]] = {}
        self._corners: dict[int, Point] = {}

    def along(self, loop: Entity) -> _Ring:
        require(loop.is_a() == "IfcEdgeLoop")
        ends: list[tuple[Point, Point]] = []
        for oriented in loop.get_argument(0):
            require(oriented.is_a() == "IfcOrientedEdge")
            edge = oriented.get_argument(2)
            first, last = self._ends.get(edge.id()) or self._read(edge)
            ends.append((first, last) if oriented.get_argument(3) else (last, first))
        ring = [first for first, _ in ends]
        require([last for _, last in ends] == [*ring[1:], ring[0]])
        return ring

    def _read(self, edge: Entity) -> tuple[Point, Point]:
        require(edge.is_a() == "IfcEdgeCurve" and _is_straight(edge.get_argument(2)))
        self._ends[edge.id()] = ends = self._corner(edge.get_argument(0)), self._corner(edge.get_argument(1))
        return ends

    def _corner(self, vertex: Entity) -> Point:
        if (number := vertex.id()) not in self._corners:
            self._corners[number] = _point(vertex.get_argument(0))
        return self._corners[number]


def shell(brep: Entity, scale: float) -> Solid:
    edges = _Edges()
    faces = [_rings(face, edges) for face in brep.Outer.CfsFaces]
    sides = Counter(side for rings in faces for ring in rings for side in pairwise([*ring, ring[0]]))
    # The faces of a closed shell that is wound one way run along each side once in either direction.
    require(bool(sides) and all(sides[end, start] == count == 1 for (start, end), count in sides.items()))
    places = {point: n for n, point in enumerate(dict.fromkeys(start for start, _ in sides))}
    require(all(math.hypot(*point) < WILD for point in places))
    corners = [places[point] for rings in faces for point in _triangles(rings, SLIGHT / scale)]
    return Solid(np.array(list(places), dtype=float), np.array(corners).reshape(-1, 3))


def _rings(face: Entity, edges: _Edges) -> list[_Ring]:
    """The outer one first."""
    require(
        face.is_a() == "IfcFace" or (face.is_a() == "IfcAdvancedFace" and face.get_argument(1).is_a() == "IfcPlane")
    )
    rings: list[_Ring] = []
    for bound in face.get_argument(0):
        require(bound.is_a("IfcFaceBound"))
        loop, is_forward = values_of(bound)
        ring = [_point(own) for own in loop[0]] if loop.is_a() == "IfcPolyLoop" else edges.along(loop)
        require(len(set(ring)) == len(ring) > 2)
        rings.insert(0 if bound.is_a() == "IfcFaceOuterBound" else len(rings), ring if is_forward else ring[::-1])
    # Revit winds a hole as it does the outer ring.
    holes = [ring[::-1] if dot(area_vector(ring), area_vector(rings[0])) > 0 else ring for ring in rings[1:]]
    return rings[:1] + holes


def _is_straight(curve: Entity) -> bool:
    basis = curve.get_argument(0) if curve.is_a() == "IfcTrimmedCurve" else curve
    return bool(basis.is_a() == "IfcLine" or (basis.is_a() == "IfcPolyline" and len(basis[0]) == 2))


def _point(record: Entity) -> Point:
    x, y, z = coordinates(record)
    return x, y, z


def _triangles(rings: Sequence[_Ring], slight: float) -> Iterator[Point]:
    """Their corners, three by three, wound as the outer ring is."""
    outer, points = rings[0], [point for ring in rings for point in ring]
    (a, b, c), (x0, y0, z0) = area_vector(outer), outer[0]
    area = math.hypot(a, b, c)
    require(area > slight**2)
    require(all(abs((x - x0) * a + (y - y0) * b + (z - z0) * c) < slight * area for x, y, z in points))
    # Seen along the axis that it faces most, and from the side where it runs anticlockwise.
    _, axis, sense = max((abs(own), n, own) for n, own in enumerate((a, b, c)))
    u, v = ((axis + 1) % 3, (axis + 2) % 3)[:: 1 if sense > 0 else -1]
    flat = [[(point[u], point[v]) for point in ring] for ring in rings]
    if len(points) < 5 and _is_convex(flat[0], slight):
        return (point for second, third in pairwise(outer[1:]) for point in (outer[0], second, third))
    polygon = shapely.Polygon(flat[0], flat[1:])
    require(polygon.is_valid)
    return (points[n] for n in triangulated(polygon, [own for ring in flat for own in ring]).ravel().tolist())


def _is_convex(ring: Sequence[tuple[float, float]], slight: float) -> bool:
    steps = [(x1 - x0, y1 - y0) for (x0, y0), (x1, y1) in pairwise([*ring, *ring[:2]])]
    return all(ax * by - ay * bx > slight**2 for (ax, ay), (bx, by) in pairwise(steps))

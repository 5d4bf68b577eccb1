"""Meshes straight extrusions of polygons, which are most of a building, several times faster than the kernel does."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
import shapely

from teplolint.adapters.ifc.kernel import body_shapes
from teplolint.adapters.ifc.meshes import Floats, Indices, Mesh, moved
from teplolint.adapters.ifc.step_file import Entity, StepFile

_IDENTITY = np.eye(4)
# Metres. The kernel decides what becomes of anything smaller.
_SLIGHT = 1e-4
# In the file's own unit. Beyond it, products of coordinates may overflow.
_WILD = 1e15
_Vector = tuple[float, float, float]


class _NotPlainError(Exception):
    """The product is left to the kernel."""


class _Solid(NamedTuple):
    vertices: Floats
    faces: Indices


class _Outline(NamedTuple):
    """`points` are at height 0. `cap` runs anticlockwise, and each of `sides` has the inside on its left."""

    points: Floats
    cap: Indices
    sides: Indices


class Extrusions:
    """A type that many products map, a profile and a placement are each worked out once."""

    def __init__(self, file: StepFile, scale: float) -> None:
        self._scale = scale
        self._placement = cache(self._read_placement)
        self._mapped = cache(self._solid_of)
        self._outline = cache(self._read_outline)
        self._axes = cache(_axes)
        systems = file.model.by_type("IfcGeometricRepresentationContext", include_subtypes=False)
        try:
            self._is_usable = all(np.allclose(_axes(own.WorldCoordinateSystem), _IDENTITY) for own in systems)
        except (_NotPlainError, AttributeError, TypeError, ValueError):
            self._is_usable = False

    def mesh(self, product: Entity) -> Mesh | None:
        """In world coordinates, or None for any other shape and for a faulty one."""
        shapes = body_shapes(product)
        if not self._is_usable or len(shapes) != 1 or shapes[0].RepresentationIdentifier != "Body":
            return None
        try:
            with np.errstate(over="raise", invalid="raise"):
                solid, matrix = self._solid_of(shapes[0]), self._placement(product.ObjectPlacement)
        except (_NotPlainError, AttributeError, TypeError, ValueError, IndexError, RecursionError, FloatingPointError):
            return None
        return Mesh(moved(solid.vertices, matrix) * self._scale, solid.faces, matrix[:3, :3])

    def _read_placement(self, placement: Entity) -> Floats:
        _require(placement.is_a() == "IfcLocalPlacement")
        parent, own = placement.PlacementRelTo, self._axes(placement.RelativePlacement)
        return own if parent is None else self._placement(parent) @ own

    def _solid_of(self, shape: Entity) -> _Solid:
        # A line among the solids has no faces.
        solids = [self._item(item) for item in shape.Items if item.is_a() != "IfcPolyline"]
        _require(bool(solids))
        if len(solids) == 1:
            return solids[0]
        starts = np.cumsum([0, *(len(own.vertices) for own in solids[:-1])])
        faces = [own.faces + start for own, start in zip(solids, starts, strict=True)]
        return _Solid(np.concatenate([own.vertices for own in solids]), np.concatenate(faces))

    def _item(self, item: Entity) -> _Solid:
        if item.is_a() == "IfcMappedItem":
            source = item.MappingSource
            solid = self._mapped(source.MappedRepresentation)
            return solid._replace(
                vertices=moved(solid.vertices, _operator(item.MappingTarget) @ self._axes(source.MappingOrigin))
            )
        _require(item.is_a() == "IfcExtrudedAreaSolid")
        points, cap, sides = self._outline(item.SweptArea)
        rise = np.array(_unit(item.ExtrudedDirection.DirectionRatios)) * item.Depth
        _require(item.Depth > 0 and abs(rise[2]) * self._scale > _SLIGHT)
        count, (start, end) = len(points), sides.T
        walls = np.array([start, end, end + count, start, end + count, start + count]).T.reshape(-1, 3)
        faces = np.concatenate([cap[:, ::-1], cap + count, walls])
        vertices = moved(np.concatenate([points, points + rise]), self._axes(item.Position))
        return _Solid(vertices, faces if rise[2] > 0 else faces[:, ::-1])

    def _read_outline(self, profile: Entity) -> _Outline:
        kind = profile.is_a()
        _require(profile.ProfileType == "AREA")
        if kind == "IfcRectangleProfileDef":
            x, y = profile.XDim / 2, profile.YDim / 2
            _require(min(x, y) * self._scale > _SLIGHT)
            corners = np.array([[-x, -y, 0], [x, -y, 0], [x, y, 0], [-x, y, 0]])
            return _Outline(moved(corners, self._axes(profile.Position)), _RECTANGLE_CAP, _RECTANGLE_SIDES)
        _require(kind in ("IfcArbitraryClosedProfileDef", "IfcArbitraryProfileDefWithVoids"))
        holes = profile.InnerCurves if kind == "IfcArbitraryProfileDefWithVoids" else ()
        polygon = shapely.Polygon(_ring(profile.OuterCurve), [_ring(hole) for hole in holes])
        _require(polygon.is_valid and polygon.area * self._scale**2 > _SLIGHT**2)
        return _triangulated(shapely.orient_polygons(shapely.simplify(polygon, 1e-7 / self._scale)))


_RECTANGLE_CAP = np.array([[0, 1, 2], [0, 2, 3]])
_RECTANGLE_SIDES = np.array([[0, 1], [1, 2], [2, 3], [3, 0]])


def _require(is_plain: bool) -> None:
    if not is_plain:
        raise _NotPlainError


def _ring(curve: Entity) -> Sequence[Sequence[float]]:
    if curve.is_a() == "IfcPolyline":
        points = [point.Coordinates for point in curve.Points]
    else:
        _require(curve.is_a() == "IfcIndexedPolyCurve")
        listed, segments = curve.Points.CoordList, curve.Segments or ()
        indices = [index for segment in segments for index in segment[0]]
        _require(all(segment.is_a() == "IfcLineIndex" for segment in segments) and min(indices, default=1) > 0)
        points = [listed[index - 1] for index in indices] or listed
    _require(len(points) > 2 and all(len(point) == 2 and math.hypot(*point) < _WILD for point in points))
    return points


def _triangulated(polygon: shapely.Polygon) -> _Outline:
    rings = [shapely.get_coordinates(ring)[:-1].tolist() for ring in shapely.get_rings(polygon)]
    places = {(x, y): n for n, (x, y) in enumerate(point for ring in rings for point in ring)}
    _require(len(places) == sum(map(len, rings)))
    try:
        triangles = shapely.orient_polygons(shapely.get_parts(shapely.constrained_delaunay_triangles(polygon)))
    except shapely.errors.GEOSException as error:
        raise _NotPlainError from error
    corners = shapely.get_coordinates(triangles).tolist()
    cap = np.array([places[x, y] for x, y in corners]).reshape(-1, 4)[:, :3]
    sides = [
        (places[a[0], a[1]], places[b[0], b[1]])
        for ring in rings
        for a, b in zip(ring, ring[1:] + ring[:1], strict=True)
    ]
    return _Outline(np.array([(x, y, 0.0) for x, y in places]), cap, np.array(sides))


def _axes(position: Entity | None) -> Floats:
    if position is None:
        return _IDENTITY
    kind = position.is_a()
    _require(kind in ("IfcAxis2Placement3D", "IfcAxis2Placement2D"))
    return _frame(position.Location, position.Axis if kind == "IfcAxis2Placement3D" else None, position.RefDirection)


def _operator(target: Entity) -> Floats:
    """A mirrored or scaled copy is the kernel's."""
    _require(target.is_a() == "IfcCartesianTransformationOperator3D" and target.Scale in (None, 1.0))
    matrix = _frame(target.LocalOrigin, target.Axis3, target.Axis1)
    second = _unit(target.Axis2.DirectionRatios) if target.Axis2 else (0.0, 1.0, 0.0)
    _require(float(matrix[:3, 1] @ second) > 1 - 1e-9)
    return matrix


def _frame(origin: Entity, up: Entity | None, along: Entity | None) -> Floats:
    c = _unit(up.DirectionRatios) if up else (0.0, 0.0, 1.0)
    hint = _unit(along.DirectionRatios) if along else (1.0, 0.0, 0.0)
    _require(along is not None or c == (0.0, 0.0, 1.0))
    lean = hint[0] * c[0] + hint[1] * c[1] + hint[2] * c[2]
    a = _unit([hint[0] - lean * c[0], hint[1] - lean * c[1], hint[2] - lean * c[2]])
    b = c[1] * a[2] - c[2] * a[1], c[2] * a[0] - c[0] * a[2], c[0] * a[1] - c[1] * a[0]
    return np.array([*zip(a, b, c, (*origin.Coordinates, 0.0)[:3], strict=True), (0.0, 0.0, 0.0, 1.0)])


def _unit(ratios: Sequence[float]) -> _Vector:
    x, y, z = (*ratios, 0.0)[:3]
    length = math.hypot(x, y, z)
    _require(1e-6 < length < math.inf)
    return x / length, y / length, z / length

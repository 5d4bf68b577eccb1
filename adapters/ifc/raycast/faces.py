"""The planar faces of a room."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import shapely
from msgspec import Struct
from numpy.typing import NDArray
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import UP, Floats, Mesh, cross

_SAME_DIRECTION = 0.99999
_SAME_PLANE = 0.002
_SMALLEST_TRIANGLE = 1e-8
_GRID = 1e-6
_NUDGE = np.array([1.3e-5, 2.9e-5])
_SPREAD = np.array([(0.23, 0.31), (0.71, 0.19), (0.37, 0.79), (0.83, 0.67)])


class Face(Struct, frozen=True, eq=False):
    """`polygon` lies in the plane of the first two rows of `frame`; the third row is the outward normal."""

    zone: str
    origin: Floats
    frame: Floats
    polygon: Polygon
    is_band: bool = False

    @property
    def normal(self) -> Floats:
        return np.asarray(self.frame[2])

    def in_space(self, points: Floats) -> Floats:
        return np.asarray(self.origin + points.dot(self.frame[:2]))


def frame_of(normal: Floats, along: Floats | None = None) -> Floats:
    """Right-handed axes as rows. The first is level; on a level plane it follows `along`."""
    x, y, z = normal.tolist()
    a, b, c = -y, x, 0.0
    if a * a + b * b < 1e-6:
        a, b, c = (1.0, 0.0, 0.0) if along is None else along.tolist()
        lean = a * x + b * y + c * z
        a, b, c = a - lean * x, b - lean * y, c - lean * z
    length = math.hypot(a, b, c) or math.nan
    a, b, c = a / length, b / length, c / length
    return np.array([(a, b, c), (y * c - z * b, z * a - x * c, x * b - y * a), (x, y, z)])


def planar_faces(mesh: Mesh, zone: str) -> list[Face]:
    """The normals follow the mesh's winding, which the caller has to verify."""
    return all_planar_faces([(mesh, zone)])


def all_planar_faces(meshes: Iterable[tuple[Mesh, str]]) -> list[Face]:
    planes = [(zone, *plane) for mesh, zone in meshes for plane in _planes(mesh)]
    shapes = _joined([flat for *_, flat in planes])
    return [
        Face(zone, origin, frame, part)
        for (zone, origin, frame, _), shape in zip(planes, shapes, strict=True)
        for part in polygons_of(shape)
    ]


def _planes(mesh: Mesh) -> Iterator[tuple[Floats, Floats, Floats]]:
    """The origin and the frame of each, and its triangles in that frame."""
    order = np.argsort(-mesh.areas, kind="stable")
    order = order[mesh.areas[order] > _SMALLEST_TRIANGLE]
    triangles, normals, along = mesh.triangles[order], mesh.normals[order], _longest_side(mesh)
    while len(triangles):
        normal, origin = normals[0], triangles[0, 0]
        frame = frame_of(normal, along if abs(normal[2]) > 0.99 else None)
        local = (triangles - origin) @ frame.T
        coplanar = (np.abs(normals @ normal) > _SAME_DIRECTION) & (np.abs(local[:, :, 2]).max(axis=1) < _SAME_PLANE)
        coplanar[0] = True
        yield origin, frame, local[coplanar, :, :2]
        triangles, normals = triangles[~coplanar], normals[~coplanar]


def _joined(planes: Sequence[Floats]) -> NDArray[np.object_]:
    """The triangles of each as one shape. Those that share whole edges join far faster than those that may overlap."""
    shapes, sizes = np.full(len(planes), None), np.array([len(own) for own in planes])
    for size in np.unique(sizes):
        alike = np.flatnonzero(sizes == size)
        triangles = np.asarray(shapely.polygons(np.array([planes[n] for n in alike.tolist()])))
        tiled = np.array([shapely.coverage_is_valid(own) for own in triangles], dtype=bool)
        shapes[alike[tiled]] = shapely.coverage_union_all(triangles[tiled], axis=1)
        faulty = ~shapely.is_valid(shapes[alike])
        shapes[alike[faulty]] = shapely.union_all(triangles[faulty], grid_size=_GRID, axis=1)
    return np.asarray(shapely.simplify(shapes, _GRID * 10))


def flipped(face: Face) -> Face:
    mirrored = shapely.transform(face.polygon, lambda points: points * [-1, 1])
    return Face(face.zone, face.origin, face.frame * [[-1], [1], [-1]], mirrored)


def polygons_of(geometry: shapely.Geometry) -> list[Polygon]:
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    return [part for part in shapely.get_parts(geometry) if isinstance(part, Polygon) and not part.is_empty]


def inner_points(polygons: Sequence[shapely.Geometry]) -> Floats:
    """One in each, a little off its lines of symmetry."""
    return np.asarray(shapely.get_coordinates(shapely.point_on_surface(polygons)) + _NUDGE)


def spread_over(polygon: Polygon) -> list[Floats]:
    low, high = np.reshape(polygon.bounds, (2, 2))
    points = low + (high - low) * _SPREAD
    return [*inner_points([polygon]), *points[shapely.contains_xy(polygon, *points.T)]]


def _longest_side(mesh: Mesh) -> Floats | None:
    """The direction of the room's largest wall, so that a turned model is cut in the same way."""
    upright = mesh.areas * (np.abs(mesh.normals[:, 2]) < 0.5)
    return cross(UP, mesh.normals[upright.argmax()]) if upright.any() else None

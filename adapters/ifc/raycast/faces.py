"""The planar faces of a mesh, each a flat polygon with its place in space.

Triangles are gathered into planes, the largest triangle first, and those of each plane are joined into polygons.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from msgspec import Struct
from numpy.typing import NDArray
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import UP, Floats, Mesh, cross

# An array of Shapely geometries.
Shapes = NDArray[np.object_]

# A unit vector looks up if its z exceeds this (30° above the horizon), and down if its z is below the negative.
STEEP_Z = 0.5
# A plane is level if the z of its normal exceeds this in size.
LEVEL_Z = 0.99
# Multiplying a frame by this makes it look the opposite way and keeps it right-handed.
TURN_AROUND = np.array([[-1], [1], [-1]])

_SAME_DIRECTION_COSINE = 0.99999
_SAME_PLANE_M = 0.002
_SMALLEST_TRIANGLE_M2 = 1e-8
_GRID_M = 1e-6
# A ray along a line of symmetry tends to hit the edge between two triangles, so sample points are moved off them.
_NUDGE_M = np.array([1.3e-5, 2.9e-5])
# Sample points, as fractions of a polygon's bounding rectangle.
_SAMPLE_FRACTIONS = np.array([(0.23, 0.31), (0.71, 0.19), (0.37, 0.79), (0.83, 0.67)])


class Face(Struct, frozen=True, eq=False):
    """A flat piece of a zone's surface, from which rays go outward.

    `frame` holds three axes as rows. `polygon` is drawn in the first two, from `origin`; the third is the outward
    normal. `is_band` marks a face that lies on no room's surface (see `Boundary`).
    """

    zone: str
    origin: Floats
    frame: Floats
    polygon: Polygon
    is_band: bool = False

    @property
    def normal(self) -> Floats:
        """The outward unit normal."""
        return np.asarray(self.frame[2])

    @property
    def looks_up(self) -> bool:
        """Whether the face is a ceiling, level or sloping."""
        return bool(self.frame[2, 2] > STEEP_Z)

    @property
    def looks_down(self) -> bool:
        """Whether the face is a floor, level or sloping."""
        return bool(self.frame[2, 2] < -STEEP_Z)

    @property
    def looks_up_or_down(self) -> bool:
        """Whether the face is a ceiling or a floor."""
        return bool(abs(self.frame[2, 2]) > STEEP_Z)

    def in_space(self, points: Floats) -> Floats:
        """Return the 3D coordinates of points that are given in the face's plane."""
        return np.asarray(self.origin + points.dot(self.frame[:2]))


class _Plane(NamedTuple):
    """The triangles of a mesh that lie in one plane, in that plane's 2D coordinates."""

    zone: str
    origin: Floats
    frame: Floats
    triangles: Floats


def frame_of(normal: Floats, along: Floats | None = None) -> Floats:
    """Return right-handed axes as rows, with `normal` as the third.

    The first axis is horizontal. In a level plane every axis is, so there it follows `along`, or x by default.
    """
    nx, ny, nz = normal.tolist()
    ux, uy, uz = -ny, nx, 0.0
    if ux * ux + uy * uy < 1e-6:
        ux, uy, uz = (1.0, 0.0, 0.0) if along is None else along.tolist()
        out_of_plane = ux * nx + uy * ny + uz * nz
        ux, uy, uz = ux - out_of_plane * nx, uy - out_of_plane * ny, uz - out_of_plane * nz
    length = math.hypot(ux, uy, uz) or math.nan
    ux, uy, uz = ux / length, uy / length, uz / length
    second_axis = (ny * uz - nz * uy, nz * ux - nx * uz, nx * uy - ny * ux)
    return np.array([(ux, uy, uz), second_axis, (nx, ny, nz)])


def planar_faces(mesh: Mesh, zone: str) -> list[Face]:
    """Return the faces of one mesh. Their normals follow its winding, which the caller has to verify."""
    return all_planar_faces([(mesh, zone)])


def all_planar_faces(meshes_with_zones: Iterable[tuple[Mesh, str]]) -> list[Face]:
    """Return the faces of many meshes, which is faster than taking the meshes one at a time."""
    planes = [plane for mesh, zone in meshes_with_zones for plane in _planes(mesh, zone)]
    shapes = _join_triangles(planes)
    return [
        Face(plane.zone, plane.origin, plane.frame, polygon)
        for plane, shape in zip(planes, shapes, strict=True)
        for polygon in polygons_of(shape)
    ]


def _planes(mesh: Mesh, zone: str) -> Iterator[_Plane]:
    """Yield the mesh's planes. The largest triangle that is left sets each one."""
    order = np.argsort(-mesh.areas, kind="stable")
    order = order[mesh.areas[order] > _SMALLEST_TRIANGLE_M2]
    triangles, normals = mesh.triangles[order], mesh.normals[order]
    wall_direction = _main_wall_direction(mesh)
    while len(triangles):
        normal, origin = normals[0], triangles[0, 0]
        frame = frame_of(normal, wall_direction if abs(normal[2]) > LEVEL_Z else None)
        local = (triangles - origin) @ frame.T
        is_parallel = np.abs(normals @ normal) > _SAME_DIRECTION_COSINE
        is_coplanar = is_parallel & (np.abs(local[:, :, 2]).max(axis=1) < _SAME_PLANE_M)
        is_coplanar[0] = True
        yield _Plane(zone, origin, frame, local[is_coplanar, :, :2])
        triangles, normals = triangles[~is_coplanar], normals[~is_coplanar]


def _join_triangles(planes: Sequence[_Plane]) -> Shapes:
    """Return the triangles of each plane as one shape."""
    shapes = np.full(len(planes), None)
    counts = np.array([len(plane.triangles) for plane in planes])
    # Planes with equally many triangles fit one array, and so one call of Shapely.
    for count in np.unique(counts):
        batch = np.flatnonzero(counts == count)
        triangles = np.asarray(shapely.polygons(np.array([planes[index].triangles for index in batch.tolist()])))
        # Triangles that share whole edges join far faster than those that may overlap.
        is_tiling = np.array([shapely.coverage_is_valid(row) for row in triangles], dtype=bool)
        shapes[batch[is_tiling]] = shapely.coverage_union_all(triangles[is_tiling], axis=1)
        is_unjoined = ~shapely.is_valid(shapes[batch])
        shapes[batch[is_unjoined]] = shapely.union_all(triangles[is_unjoined], grid_size=_GRID_M, axis=1)
    return np.asarray(shapely.simplify(shapes, _GRID_M * 10))


def _main_wall_direction(mesh: Mesh) -> Floats | None:
    """Return the direction of the largest wall. Floors are aligned with it, so that a turned model is cut alike."""
    wall_areas = mesh.areas * (np.abs(mesh.normals[:, 2]) < STEEP_Z)
    return cross(UP, mesh.normals[wall_areas.argmax()]) if wall_areas.any() else None


def flip(face: Face) -> Face:
    """Return a face in the same place that looks the opposite way."""
    mirrored = shapely.transform(face.polygon, lambda points: points * [-1, 1])
    return Face(face.zone, face.origin, face.frame * TURN_AROUND, mirrored)


def polygons_of(geometry: shapely.Geometry) -> list[Polygon]:
    """Return the polygons in a geometry, without its lines, points and empty parts."""
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    return [part for part in shapely.get_parts(geometry) if isinstance(part, Polygon) and not part.is_empty]


def widths(polygons: Shapes) -> Floats:
    """Return 2·area/perimeter of each polygon: the width of a strip, or half the side of a square."""
    return np.asarray(2 * shapely.area(polygons) / np.maximum(shapely.length(polygons), 1e-12))


def inner_points(polygons: Sequence[shapely.Geometry]) -> Floats:
    """Return one point inside each polygon, a little off its lines of symmetry."""
    return np.asarray(shapely.get_coordinates(shapely.point_on_surface(polygons)) + _NUDGE_M)


def points_on_faces(faces: Sequence[Face]) -> Floats:
    """Return one 3D point inside each face."""
    points = inner_points([face.polygon for face in faces])
    return np.array([face.in_space(point) for face, point in zip(faces, points, strict=True)])


def sample_points(polygon: Polygon) -> list[Floats]:
    """Return from one to five points spread over the polygon."""
    low, high = np.reshape(polygon.bounds, (2, 2))
    points = low + (high - low) * _SAMPLE_FRACTIONS
    return [*inner_points([polygon]), *points[shapely.contains_xy(polygon, *points.T)]]

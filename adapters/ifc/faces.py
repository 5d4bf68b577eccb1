"""The planar faces of a room."""

from __future__ import annotations

import numpy as np
import shapely
from msgspec import Struct
from numpy.typing import NDArray
from shapely import Polygon

from teplolint.adapters.ifc.meshes import UP, Floats, Mesh, cross, dot

_SAME_DIRECTION = 0.99999
_SAME_PLANE = 0.002
_SMALLEST_TRIANGLE = 1e-8
_GRID = 1e-6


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
        return np.asarray(self.origin + points @ self.frame[:2])


def frame_of(normal: Floats, along: Floats | None = None) -> Floats:
    """Right-handed axes as rows. The first is level; on a level plane it follows `along`."""
    across = cross(UP, normal)
    if dot(across, across) < 1e-6:
        hint = np.array([1.0, 0.0, 0.0]) if along is None else along
        across = hint - dot(hint, normal) * normal
    across = across / np.sqrt(dot(across, across))
    return np.array([across, cross(normal, across), normal])


def planar_faces(mesh: Mesh, zone: str) -> list[Face]:
    """The normals follow the mesh's winding, which the caller has to verify."""
    faces: list[Face] = []
    order = np.argsort(-mesh.areas, kind="stable")
    left = order[mesh.areas[order] > _SMALLEST_TRIANGLE]
    while len(left):
        seed = mesh.triangles[left[0]]
        normal, origin = mesh.normals[left[0]], seed[0]
        heights = np.abs((mesh.triangles[left] - origin) @ normal).max(axis=1)
        coplanar = (np.abs(mesh.normals[left] @ normal) > _SAME_DIRECTION) & (heights < _SAME_PLANE)
        coplanar[0] = True
        triangles, left = mesh.triangles[left[coplanar]], left[~coplanar]
        frame = frame_of(normal, _longest_side(mesh) if abs(normal[2]) > 0.99 else None)
        flat = np.asarray(shapely.polygons((triangles - origin) @ frame[:2].T))
        faces += [Face(zone, origin, frame, part) for part in polygons_of(_joined(flat))]
    return faces


def _joined(triangles: NDArray[np.object_]) -> shapely.Geometry:
    """Triangles that share whole edges join far faster than those that may overlap."""
    whole = shapely.coverage_union_all(triangles) if shapely.coverage_is_valid(triangles) else None
    if whole is None or not whole.is_valid:
        whole = shapely.union_all(triangles, grid_size=_GRID)
    return shapely.simplify(whole, _GRID * 10)


def flipped(face: Face) -> Face:
    mirrored = shapely.transform(face.polygon, lambda points: points * [-1, 1])
    return Face(face.zone, face.origin, face.frame * [[-1], [1], [-1]], mirrored)


def polygons_of(geometry: shapely.Geometry) -> list[Polygon]:
    if isinstance(geometry, Polygon):
        return [] if geometry.is_empty else [geometry]
    return [part for part in shapely.get_parts(geometry) if isinstance(part, Polygon) and not part.is_empty]


def _longest_side(mesh: Mesh) -> Floats | None:
    """The direction of the room's largest wall, so that a turned model is cut in the same way."""
    upright = mesh.areas * (np.abs(mesh.normals[:, 2]) < 0.5)
    return cross(UP, mesh.normals[upright.argmax()]) if upright.any() else None

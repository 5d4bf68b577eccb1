"""Cuts and builds the meshes of rooms as solids, with the Manifold library."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold, ManifoldError, Mesh64, OpType
from shapely.geometry.base import BaseGeometry

from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh
from teplolint.adapters.ifc.raycast.faces import polygons_of

_GRID_M = 1e-4
_SMALLEST_TRIANGLE_M2 = 1e-6
# A cut leaves crumbs where two cutters do not quite meet.
_SMALLEST_PIECE_M3 = 0.05


class CuttingPlane(NamedTuple):
    """A plane that is not upright. Its unit normal looks up, and `offset` is the normal's product with its points."""

    normal: Floats
    offset: float

    def heights(self, points: Floats) -> Floats:
        """Return the plane's height over points of the plan."""
        return np.asarray((self.offset - points[:, :2] @ self.normal[:2]) / self.normal[2])


class Cut(NamedTuple):
    """What lies above a plane: over a part of the plan, or everywhere if `plan` is None."""

    plane: CuttingPlane
    plan: BaseGeometry | None = None


def plan_of(mesh: Mesh) -> BaseGeometry:
    """Return the outline of a mesh as seen from above."""
    triangles = mesh.triangles[np.abs(mesh.area_vectors[:, 2]) > _SMALLEST_TRIANGLE_M2][:, :, :2]
    return shapely.union_all(shapely.polygons(triangles), grid_size=_GRID_M)


def prism(plan: BaseGeometry, bottom: float, top: float) -> Mesh:
    """Return the upright prism over a plan, which may have holes and several parts."""
    return _as_mesh(_extruded(plan, bottom, top), np.eye(3))


def between_levels(mesh: Mesh, bottom: float, top: float) -> Mesh:
    """Return the part of a room that lies between two heights."""
    if not _is_prism(mesh) and (solid := _as_solid(mesh)) is not None:
        trimmed = solid.trim_by_plane((0, 0, 1), bottom).trim_by_plane((0, 0, -1), -top)
        if not trimmed.is_empty():
            return _as_mesh(trimmed, mesh.axes)
    return mesh.with_vertices(np.clip(mesh.vertices, [-np.inf, -np.inf, bottom], [np.inf, np.inf, top]))


def without(mesh: Mesh, cuts: Sequence[Cut]) -> Mesh | None:
    """Return what the cuts leave of a room, or None if it is no closed solid or nothing is left."""
    solid = _as_solid(mesh)
    if solid is None:
        return None
    for plane, plan in cuts:
        x, y, z = plane.normal.tolist()
        if plan is None:
            solid = solid.trim_by_plane((-x, -y, -z), -plane.offset)
        else:
            solid -= _extruded(plan, mesh.low[2] - 1, mesh.high[2] + 1).trim_by_plane((x, y, z), plane.offset)
    pieces = [piece for piece in solid.simplify(_GRID_M).decompose() if piece.volume() > _SMALLEST_PIECE_M3]
    return _as_mesh(Manifold.batch_boolean(pieces, OpType.Add), mesh.axes) if pieces else None


def combined(meshes: Sequence[Mesh]) -> Mesh:
    """Return one mesh of solids that do not touch."""
    starts = np.cumsum([0, *(len(mesh.vertices) for mesh in meshes[:-1])])
    faces = [mesh.faces + start for mesh, start in zip(meshes, starts, strict=True)]
    return Mesh(np.concatenate([mesh.vertices for mesh in meshes]), np.concatenate(faces), np.eye(3))


def _is_prism(mesh: Mesh) -> bool:
    heights = mesh.vertices[:, 2]
    is_at_an_end = np.minimum(heights - mesh.low[2], mesh.high[2] - heights) < _GRID_M
    normal_z = np.abs(mesh.normals[:, 2])
    return bool(is_at_an_end.all() and (np.minimum(normal_z, 1 - normal_z) < 1e-3).all())


def _extruded(plan: BaseGeometry, bottom: float, top: float) -> Manifold:
    rings = shapely.get_rings(np.array(polygons_of(shapely.orient_polygons(plan)), dtype=object))
    outline = CrossSection([shapely.get_coordinates(ring)[:-1] for ring in rings])
    return outline.extrude(top - bottom).translate((0, 0, bottom))


def _as_solid(mesh: Mesh) -> Manifold | None:
    """Return the mesh as a solid, or None if it is not closed. A prism is built anew, so its winding does not matter."""
    if _is_prism(mesh):
        return _extruded(shapely.simplify(plan_of(mesh), 2 * _GRID_M), mesh.low[2], mesh.high[2])
    _, firsts, welded = np.unique(np.round(mesh.vertices / _GRID_M), axis=0, return_index=True, return_inverse=True)
    faces = welded.ravel()[mesh.faces]
    for wound in (faces, faces[:, ::-1]):
        try:
            solid = Manifold(Mesh64(mesh.vertices[firsts], np.ascontiguousarray(wound, dtype=np.uint64)))
            if solid.volume() > 0:
                return solid
        except ManifoldError:
            break
    return None


def _as_mesh(solid: Manifold, axes: Floats) -> Mesh:
    mesh = solid.to_mesh64()
    return Mesh(np.array(mesh.vert_properties[:, :3]), np.array(mesh.tri_verts, dtype=np.intp), axes)

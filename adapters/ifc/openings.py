"""Works out the shape of openings, windows and doors, and the direction that they face."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, Mesh, dot
from teplolint.adapters.ifc.raycast.bodies import Body, Extent
from teplolint.adapters.ifc.raycast.faces import frame_of
from teplolint.checker.values.notes import Source

# A body is taken to face the same way as one of this many of its largest triangles.
_CANDIDATE_TRIANGLE_COUNT = 48
_THINNEST_PRISM_M = 0.01
# A wall that is deeper than this in every direction in plan turns a corner or is curved.
_DEEPEST_STRAIGHT_WALL_M = 1.5
_TOUCHING_M = 0.02


class Prism(NamedTuple):
    """The simplified mesh of a window or a door, and the normal of its plane."""

    mesh: Mesh
    facing: Floats


def opening_body(mesh: Mesh, source: Source, hosts: Sequence[Body]) -> Body:
    """Return the body of an opening that cuts these hosts."""
    if hosts:
        facing = _direction_through_hosts(mesh, hosts)
        depths = np.concatenate([host.mesh.vertices @ facing for host in hosts])
    else:
        facing = _thinnest_direction(mesh)
        depths = mesh.vertices @ facing
    extent = Extent(float(depths.min()), float(depths.max()))
    return Body("opening", mesh, source, facing=facing, cut_bodies=frozenset(hosts), host_extent=extent)


def _candidate_directions(mesh: Mesh) -> Floats:
    return np.asarray(mesh.normals[np.argsort(-mesh.areas)[:_CANDIDATE_TRIANGLE_COUNT]])


def _direction_through_hosts(opening: Mesh, hosts: Sequence[Body]) -> Floats:
    """Return the one of the opening's normals that agrees best with the large, nearby triangles of its hosts.

    The opening's shape alone does not tell, since it is often drawn deeper than it is wide.
    """
    candidates = _candidate_directions(opening)
    centre = (opening.low + opening.high) / 2
    agreement = np.zeros(len(candidates))
    for host in hosts:
        offsets = host.mesh.centres - centre
        weights = host.mesh.areas / (1 + np.sqrt(dot(offsets, offsets)))
        if host.role == "wall" and _is_bent(host.mesh):
            # Its other legs may outweigh the one that the opening stands in.
            are_beside = _are_beside(host.mesh, opening)
            weights = weights * are_beside if are_beside.any() else weights
        agreement += weights @ (host.mesh.normals @ candidates.T) ** 4
    return np.asarray(candidates[agreement.argmax()])


def _is_bent(wall: Mesh) -> bool:
    normal = wall.normals[wall.areas.argmax()]
    return bool(np.ptp(wall.vertices @ normal) > _DEEPEST_STRAIGHT_WALL_M)


def _are_beside(host: Mesh, opening: Mesh) -> NDArray[np.bool_]:
    """Return for each triangle of the host whether its box touches the opening's, in the opening's own axes."""
    triangles, corners = host.triangles @ opening.axes, opening.vertices @ opening.axes
    starts_before_end = triangles.min(axis=1) <= corners.max(axis=0) + _TOUCHING_M
    ends_after_start = triangles.max(axis=1) >= corners.min(axis=0) - _TOUCHING_M
    return np.asarray((starts_before_end & ends_after_start).all(axis=1))


def _thinnest_direction(mesh: Mesh) -> Floats:
    """Return the direction in which the mesh is thinnest, among those that its larger triangles face."""
    candidates = _candidate_directions(mesh)
    return np.asarray(candidates[np.ptp(mesh.vertices @ candidates.T, axis=0).argmin()])


def convex_prism(mesh: Mesh) -> Prism:
    """Return a window or a door as one solid slab, whatever its frame, panes and handles."""
    facing = _thinnest_direction(mesh)
    frame = frame_of(facing)
    local = mesh.vertices @ frame.T
    hull = shapely.simplify(shapely.convex_hull(shapely.linestrings(local[:, :2])), 0.005)
    outline = shapely.get_coordinates(hull)[:-1]
    count = len(outline)
    if count < 3:
        return Prism(mesh, facing)
    near = local[:, 2].min()
    far = max(local[:, 2].max(), near + _THINNEST_PRISM_M)
    corners = np.vstack([np.column_stack([outline, np.full(count, depth)]) for depth in (near, far)])
    return Prism(Mesh(corners @ frame, _prism_triangles(count), mesh.axes), facing)


def _prism_triangles(count: int) -> Indices:
    """Return the triangles of a prism whose first `count` vertices are its near outline and the rest its far one."""
    triangles: list[tuple[int, int, int]] = []
    for corner in range(1, count - 1):
        triangles.append((0, corner, corner + 1))
        triangles.append((count, count + corner + 1, count + corner))
    for corner in range(count):
        following = (corner + 1) % count
        triangles.append((corner, count + corner, following))
        triangles.append((following, count + corner, count + following))
    return np.array(triangles, dtype=np.intp)

"""The shape and the direction of openings, windows and doors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh, dot
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.faces import frame_of
from teplolint.checker.values.notes import Source

_CANDIDATE_DIRECTIONS = 48


def opening_body(mesh: Mesh, source: Source, hosts: Sequence[Body]) -> Body:
    """An opening faces the way that the nearby skin of its host does. It is often deeper than the host."""
    if not hosts:
        facing = main_direction(mesh)
        reach = mesh.vertices @ facing
        return Body("opening", mesh, source, facing=facing, depth=(float(reach.min()), float(reach.max())))
    candidates = mesh.normals[np.argsort(-mesh.areas)[:_CANDIDATE_DIRECTIONS]]
    centre = (mesh.low + mesh.high) / 2
    agreement = np.zeros(len(candidates))
    for host in hosts:
        offsets = host.mesh.centres - centre
        weights = host.mesh.areas / (1 + np.sqrt(dot(offsets, offsets)))
        agreement += weights @ (host.mesh.normals @ candidates.T) ** 4
    facing = candidates[agreement.argmax()]
    reach = np.concatenate([host.mesh.vertices @ facing for host in hosts])
    return Body(
        "opening", mesh, source, facing=facing, cuts=frozenset(hosts), depth=(float(reach.min()), float(reach.max()))
    )


def main_direction(mesh: Mesh) -> Floats:
    """The direction in which the mesh is thinnest, among those that its larger triangles face."""
    candidates = mesh.normals[np.argsort(-mesh.areas)[:_CANDIDATE_DIRECTIONS]]
    return np.asarray(candidates[np.ptp(mesh.vertices @ candidates.T, axis=0).argmin()])


def convex_prism(mesh: Mesh) -> tuple[Mesh, Floats]:
    """A window or a door as one solid slab, whatever its frame, panes and handles, and the way it faces."""
    facing = main_direction(mesh)
    frame = frame_of(facing)
    local = mesh.vertices @ frame.T
    outline = shapely.get_coordinates(shapely.simplify(shapely.convex_hull(shapely.linestrings(local[:, :2])), 0.005))[
        :-1
    ]
    count = len(outline)
    if count < 3:
        return mesh, facing
    near, far = local[:, 2].min(), max(local[:, 2].max(), local[:, 2].min() + 0.01)
    corners = np.vstack([np.column_stack([outline, np.full(count, depth)]) for depth in (near, far)])
    caps = [face for n in range(1, count - 1) for face in ((0, n, n + 1), (count, count + n + 1, count + n))]
    sides = [
        face for n in range(count) for m in [(n + 1) % count] for face in ((n, count + n, m), (m, count + n, count + m))
    ]
    return Mesh(corners @ frame, np.array(caps + sides, dtype=np.intp), mesh.axes), facing

"""Cuts each face into cells, so that the same things stand behind every point of a cell."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from msgspec import Struct
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices
from teplolint.adapters.ifc.raycast.faces import Face
from teplolint.adapters.ifc.raycast.intersections import batches, expanded
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.common.threads import in_threads

Shapes = NDArray[np.object_]

_CUTS_TO_A_THREAD = 200
# Metres. Rooms are often drawn into their walls and slabs, so a look starts a little behind the face.
BEHIND = 0.3
_SNAP = 0.0005
_OVERSHOOT = 0.004
# Edges this close to the border are left out, so it must stay below the overshoot of those that meet them.
_BORDER = 0.002
# These keep a ray off the centre lines where ridges and columns stand, and off the diagonals of meshes.
_ASIDE = np.array([0.137, 0.211])
_NUDGE = np.array([1.37e-4, 2.91e-4])


class Cells(Struct, frozen=True):
    polygons: Shapes
    points: Floats


def split_faces(scene: Scene, faces: Sequence[Face], depths: Floats, ground: float) -> list[Cells]:
    """Cut along the edges of all that lies within each face's depth, and along the ground level."""
    rectangles = shapely.bounds([face.polygon for face in faces])
    owners, segments = _projected_edges(scene, faces, rectangles, depths)
    levels = [_ground_line(face, rectangle, ground) for face, rectangle in zip(faces, rectangles, strict=True)]
    owners = np.concatenate([owners, np.repeat(np.arange(len(faces)), [len(own) for own in levels])])
    order = np.argsort(owners, kind="stable")
    outlines = np.array([face.polygon for face in faces], dtype=object)
    polygons, owners = _split(outlines, owners[order], np.concatenate([segments, *levels])[order])
    points = shapely.get_coordinates(shapely.point_on_surface(polygons))
    inside = shapely.contains_xy(outlines[owners], points[:, 0], points[:, 1])
    polygons, owners, points = polygons[inside], owners[inside], points[inside] + _NUDGE
    aside = points + widths(polygons)[:, None] * _ASIDE
    points = np.where(shapely.contains_xy(polygons, aside[:, 0], aside[:, 1])[:, None], aside, points)
    limits = np.searchsorted(owners, np.arange(len(faces) + 1)).tolist()
    return [Cells(polygons[first:last], points[first:last]) for first, last in pairwise(limits)]


def _split(outlines: Shapes, owners: Indices, segments: Floats) -> tuple[Shapes, Indices]:
    """The pieces of all outlines, and whose each is."""
    pieces = outlines.copy()
    cut, numbers = np.unique(owners, return_inverse=True)
    if len(cut):
        knives = np.asarray(shapely.multilinestrings(np.asarray(shapely.linestrings(segments)), indices=numbers))
        lines = np.column_stack([shapely.boundary(outlines[cut]), knives])
        # The most finely cut go first and apart, so that the threads end together.
        sizes = np.bincount(numbers)
        order = np.argsort(-sizes, kind="stable")
        shares = np.split(lines[order], np.flatnonzero(np.diff(np.cumsum(sizes[order]) // _CUTS_TO_A_THREAD)) + 1)
        pieces[cut[order]] = np.concatenate(in_threads(_enclosed_by, shares))
    return shapely.get_parts(pieces, return_index=True)


def _enclosed_by(lines: Shapes) -> Shapes:
    return np.asarray(shapely.polygonize(np.asarray(shapely.union(lines[:, 0], lines[:, 1]))[:, None]))


def widths(polygons: Shapes) -> Floats:
    """The width of a strip; half the side of a square."""
    return np.asarray(2 * shapely.area(polygons) / np.maximum(shapely.length(polygons), 1e-12))


def _ground_line(face: Face, rectangle: Floats, ground: float) -> Floats:
    rise = face.frame[1, 2]
    level = (ground - face.origin[2]) / rise if rise > 0.01 else np.inf
    if not rectangle[1] + _BORDER < level < rectangle[3] - _BORDER:
        return np.empty((0, 2, 2))
    return np.array([[[rectangle[0] - _OVERSHOOT, level], [rectangle[2] + _OVERSHOOT, level]]])


def _projected_edges(scene: Scene, faces: Sequence[Face], rectangles: Floats, depths: Floats) -> tuple[Indices, Floats]:
    origins, frames = np.array([face.origin for face in faces]), np.array([face.frame for face in faces])
    low = np.column_stack([rectangles[:, :2], np.full(len(faces), -BEHIND)])
    high = np.column_stack([rectangles[:, 2:], depths])
    centres = origins + np.einsum("fi,fij->fj", (low + high) / 2, frames)
    radii = np.einsum("fi,fij->fj", (high - low) / 2, np.abs(frames))
    asked, bodies = scene.index.overlapping(centres - radii, centres + radii)
    edges, first, counts = scene.edges
    rows, turns = [np.empty((0, 5))], frames.transpose(0, 2, 1).copy()
    border = np.array([_BORDER, _BORDER, 0])
    edge_low, edge_high = (end(edges[:, 0], edges[:, 1]).T.copy() for end in (np.minimum, np.maximum))
    for part in batches(counts[bodies]):
        owners, own = expanded(asked[part], first[bodies[part]], counts[bodies[part]])
        # Most edges of a large body are far from the face, and boxes tell that more cheaply than turning them does.
        for axis in (2, 0, 1):
            reach, middle = radii[owners, axis], centres[owners, axis]
            close = (edge_high[axis][own] >= middle - reach) & (edge_low[axis][own] <= middle + reach)
            owners, own = owners[close], own[close]
        local = (edges.take(own, axis=0) - origins.take(owners, axis=0)[:, None]) @ turns.take(owners, axis=0)
        first_end, second_end = local[:, 0], local[:, 1]
        near = (
            (np.maximum(first_end, second_end) > low.take(owners, axis=0) + border)
            & (np.minimum(first_end, second_end) < high.take(owners, axis=0) - border)
        ).all(axis=1)
        owners = owners[near]
        flat, crosses = _clipped(local[near], low[owners] - border, high[owners] + border)
        rows.append(np.column_stack([owners, np.round(flat.reshape(-1, 4) / _SNAP)])[crosses])
    return _distinct_segments(np.concatenate(rows))


def _clipped(segments: Floats, low: Floats, high: Floats) -> tuple[Floats, NDArray[np.bool_]]:
    start, step = segments[:, 0], segments[:, 1] - segments[:, 0]
    inverse = 1 / np.where(np.abs(step) < 1e-12, 1e-12, step)
    to_low, to_high = (low - start) * inverse, (high - start) * inverse
    enter = np.maximum(np.minimum(to_low, to_high).max(axis=1), 0)
    leave = np.minimum(np.maximum(to_low, to_high).min(axis=1), 1)
    flat = np.stack([start + step * enter[:, None], start + step * leave[:, None]], axis=1)[:, :, :2]
    return flat, (leave - enter) * np.hypot(step[:, 0], step[:, 1]) > _SNAP * 2


def _distinct_segments(rows: Floats) -> tuple[Indices, Floats]:
    backwards = (rows[:, 1] > rows[:, 3]) | ((rows[:, 1] == rows[:, 3]) & (rows[:, 2] > rows[:, 4]))
    rows[backwards] = rows[backwards][:, [0, 3, 4, 1, 2]]
    for along in (1, 2):
        is_parallel = rows[:, 3 - along] == rows[:, 5 - along]
        rows = np.concatenate([rows[~is_parallel], _in_runs(rows[is_parallel], along)])
    rows = rows[np.lexsort(rows.T[::-1])]
    rows = rows[np.diff(rows, axis=0, prepend=-1).any(axis=1) & (rows[:, 1:3] != rows[:, 3:]).any(axis=1)]
    segments = rows[:, 1:].reshape(-1, 2, 2) * _SNAP
    step = segments[:, 1] - segments[:, 0]
    # Lines that should meet must cross, or the cell between them stays open.
    overshoot = step / np.hypot(step[:, 0], step[:, 1])[:, None] * _OVERSHOOT
    return rows[:, 0].astype(np.intp), segments + np.stack([-overshoot, overshoot], axis=1)


def _in_runs(rows: Floats, along: int) -> Floats:
    """Segments along one axis, joined where they overlap. The layers of a wall draw each line many times over."""
    if not len(rows):
        return rows
    rows = rows[np.lexsort((rows[:, along], rows[:, 3 - along], rows[:, 0]))]
    lines = np.cumsum(np.diff(rows[:, [0, 3 - along]], axis=0, prepend=np.nan).any(axis=1))
    # Each line is moved clear of the one before, so that one running maximum serves them all.
    shifts = lines * (rows[:, along + 2].max() - rows[:, along].min() + 1)
    reach = np.maximum.accumulate(rows[:, along + 2] + shifts)
    firsts = np.flatnonzero(rows[:, along] + shifts > np.append(-np.inf, reach[:-1]))
    runs = rows[firsts]
    runs[:, along + 2] = np.maximum.reduceat(rows[:, along + 2], firsts)
    return runs

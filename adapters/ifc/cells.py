"""Cuts each face into cells, so that the same things stand behind every point of a cell."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import NDArray

from teplolint.adapters.ifc.faces import Face
from teplolint.adapters.ifc.meshes import Floats, Indices
from teplolint.adapters.ifc.scene import Scene, batches, expanded

# Metres. Rooms are often drawn into their walls and slabs, so a look starts a little behind the face.
BEHIND = 0.3
_SNAP = 0.0005
_OVERSHOOT = 0.004
# Edges this close to the border are left out, so it must stay below the overshoot of those that meet them.
_BORDER = 0.002
# These keep a ray off the centre lines where ridges and columns stand, and off the diagonals of meshes.
_ASIDE = np.array([0.137, 0.211])
_NUDGE = np.array([1.37e-4, 2.91e-4])


@dataclass(frozen=True, slots=True)
class Cells:
    polygons: NDArray[np.object_]
    points: Floats


def split_faces(scene: Scene, faces: Sequence[Face], depths: Floats, ground: float) -> list[Cells]:
    """Cut along the edges of all that lies within each face's depth, and along the ground level."""
    rectangles = shapely.bounds([face.polygon for face in faces])
    owners, segments = _projected_edges(scene, faces, rectangles, depths)
    limits = np.searchsorted(owners, np.arange(len(faces) + 1)).tolist()
    return [
        _split(face, np.concatenate([segments[first:last], _ground_line(face, rectangle, ground)]))
        for face, rectangle, (first, last) in zip(faces, rectangles, pairwise(limits), strict=True)
    ]


def _split(face: Face, segments: Floats) -> Cells:
    polygons = np.array([face.polygon], dtype=object)
    if len(segments):
        lines = shapely.union_all(np.array([face.polygon.boundary, shapely.multilinestrings(segments)], dtype=object))
        polygons = shapely.get_parts(shapely.polygonize([lines]))
    points = shapely.get_coordinates(shapely.point_on_surface(polygons))
    inside = shapely.contains_xy(face.polygon, points[:, 0], points[:, 1])
    polygons, points = polygons[inside], points[inside] + _NUDGE
    aside = points + widths(polygons)[:, None] * _ASIDE
    return Cells(polygons, np.where(shapely.contains_xy(polygons, aside[:, 0], aside[:, 1])[:, None], aside, points))


def widths(polygons: NDArray[np.object_]) -> Floats:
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
    for part in batches(counts[bodies]):
        owners, own = expanded(asked[part], first[bodies[part]], counts[bodies[part]])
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
    rows = rows[np.lexsort(rows.T[::-1])]
    rows = rows[np.diff(rows, axis=0, prepend=-1).any(axis=1) & (rows[:, 1:3] != rows[:, 3:]).any(axis=1)]
    segments = rows[:, 1:].reshape(-1, 2, 2) * _SNAP
    step = segments[:, 1] - segments[:, 0]
    # Lines that should meet must cross, or the cell between them stays open.
    overshoot = step / np.hypot(step[:, 0], step[:, 1])[:, None] * _OVERSHOOT
    return rows[:, 0].astype(np.intp), segments + np.stack([-overshoot, overshoot], axis=1)

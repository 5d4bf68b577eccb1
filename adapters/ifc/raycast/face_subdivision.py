"""Cuts each face into cells, so that the same bodies stand behind every point of a cell.

What stands behind a face can change only at the edge of some body. So the edges within a given depth are projected
onto the face, and the face is cut along them and along the ground level. One ray then speaks for a whole cell.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from msgspec import Struct
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices
from teplolint.adapters.ifc.raycast.faces import Face, Shapes, widths
from teplolint.adapters.ifc.raycast.intersections import batches, expand_ranges
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.common.threads import in_threads

# Rooms are often drawn into their walls and slabs, so the search starts this far on the room's side of the face.
START_BEHIND_M = 0.3

_CUTS_PER_THREAD = 200
# The ends of cuts are rounded to this grid, so that nearly equal cuts become one.
_GRID_M = 0.0005
# Cuts that should meet must cross, or the cell between them stays open. Each is lengthened by this at both ends.
_OVERSHOOT_M = 0.004
# Edges this close to the face's border are left out, so it must stay below the overshoot of those that meet them.
_BORDER_M = 0.002
# These keep a ray off the centre lines where ridges and columns stand, and off the diagonals of meshes.
_OFF_CENTRE_IN_WIDTHS = np.array([0.137, 0.211])
_NUDGE_M = np.array([1.37e-4, 2.91e-4])

# Cuts are sorted and merged as rows of five numbers: the face's index, then x and y of each end in grid steps.
_FACE, _X1, _Y1, _X2, _Y2 = range(5)


class Cells(Struct, frozen=True):
    """The cells of one face, and in each the point from which its ray starts. Both are in the face's plane."""

    polygons: Shapes
    points: Floats


class _Cuts(NamedTuple):
    """Line segments in the planes of faces, each beside the index of the face that it cuts."""

    faces: Indices
    segments: Floats


def split_faces(scene: Scene, faces: Sequence[Face], depths: Floats, ground: float) -> list[Cells]:
    """Return the cells of each face, cut along the edges of all within the face's depth and along the ground level."""
    outlines = np.array([face.polygon for face in faces], dtype=object)
    polygons, face_indices = _cut_outlines(outlines, _all_cuts(scene, faces, depths, ground))
    points = shapely.get_coordinates(shapely.point_on_surface(polygons))
    # The cuts also enclose pieces that lie in a face's holes or outside its border.
    is_on_face = shapely.contains_xy(outlines[face_indices], points[:, 0], points[:, 1])
    polygons, face_indices = polygons[is_on_face], face_indices[is_on_face]
    points = _move_off_centre(points[is_on_face], polygons)
    face_limits = np.searchsorted(face_indices, np.arange(len(faces) + 1)).tolist()
    return [Cells(polygons[start:stop], points[start:stop]) for start, stop in pairwise(face_limits)]


def _move_off_centre(points: Floats, polygons: Shapes) -> Floats:
    """Return the points moved aside by a part of each polygon's width, or only nudged where that would leave it."""
    nudged = points + _NUDGE_M
    aside = nudged + widths(polygons)[:, None] * _OFF_CENTRE_IN_WIDTHS
    stays_inside = shapely.contains_xy(polygons, aside[:, 0], aside[:, 1])
    return np.asarray(np.where(stays_inside[:, None], aside, nudged))


def _all_cuts(scene: Scene, faces: Sequence[Face], depths: Floats, ground: float) -> _Cuts:
    """Return the cuts along the bodies' edges and the ground level, in the order of the faces."""
    rectangles = shapely.bounds([face.polygon for face in faces])
    edge_cuts = _projected_edges(scene, faces, rectangles, depths)
    ground_lines = [_ground_line(face, rectangle, ground) for face, rectangle in zip(faces, rectangles, strict=True)]
    faces_at_ground = np.repeat(np.arange(len(faces)), [len(segments) for segments in ground_lines])
    face_indices = np.concatenate([edge_cuts.faces, faces_at_ground])
    order = np.argsort(face_indices, kind="stable")
    return _Cuts(face_indices[order], np.concatenate([edge_cuts.segments, *ground_lines])[order])


def _cut_outlines(outlines: Shapes, cuts: _Cuts) -> tuple[Shapes, Indices]:
    """Return the pieces of all outlines, and the index of the outline that each comes from."""
    pieces = outlines.copy()
    cut_faces, group_of_cut = np.unique(cuts.faces, return_inverse=True)
    if len(cut_faces):
        segments = np.asarray(shapely.linestrings(cuts.segments))
        cuts_by_face = np.asarray(shapely.multilinestrings(segments, indices=group_of_cut))
        borders_and_cuts = np.column_stack([shapely.boundary(outlines[cut_faces]), cuts_by_face])
        # The most finely cut faces go first and in separate tasks, so that the threads end together.
        cut_counts = np.bincount(group_of_cut)
        order = np.argsort(-cut_counts, kind="stable")
        task_numbers = np.cumsum(cut_counts[order]) // _CUTS_PER_THREAD
        tasks = np.split(borders_and_cuts[order], np.flatnonzero(np.diff(task_numbers)) + 1)
        pieces[cut_faces[order]] = np.concatenate(in_threads(_enclosed_polygons, tasks))
    return shapely.get_parts(pieces, return_index=True)


def _enclosed_polygons(borders_and_cuts: Shapes) -> Shapes:
    """Return, for each row of a face's border and its cuts, the polygons that those lines enclose."""
    lines = np.asarray(shapely.union(borders_and_cuts[:, 0], borders_and_cuts[:, 1]))
    return np.asarray(shapely.polygonize(lines[:, None]))


def _ground_line(face: Face, rectangle: Floats, ground: float) -> Floats:
    """Return the segment in which the ground level crosses the face's bounding rectangle: an array of one or none."""
    left, bottom, right, top = rectangle
    z_per_y = face.frame[1, 2]
    y = (ground - face.origin[2]) / z_per_y if z_per_y > 0.01 else np.inf
    if not bottom + _BORDER_M < y < top - _BORDER_M:
        return np.empty((0, 2, 2))
    return np.array([[[left - _OVERSHOOT_M, y], [right + _OVERSHOOT_M, y]]])


def _projected_edges(scene: Scene, faces: Sequence[Face], rectangles: Floats, depths: Floats) -> _Cuts:
    """Return the bodies' edges that lie behind each face, projected onto that face."""
    origins = np.array([face.origin for face in faces])
    frames = np.array([face.frame for face in faces])
    to_face_axes = frames.transpose(0, 2, 1).copy()
    # The box to search behind each face, in the face's axes, and then a box around that in the model's axes.
    low = np.column_stack([rectangles[:, :2], np.full(len(faces), -START_BEHIND_M)])
    high = np.column_stack([rectangles[:, 2:], depths])
    centres = origins + np.einsum("fi,fij->fj", (low + high) / 2, frames)
    half_sizes = np.einsum("fi,fij->fj", (high - low) / 2, np.abs(frames))
    face_of_pair, body_of_pair = scene.index.overlapping(centres - half_sizes, centres + half_sizes)

    edges = scene.edges
    edge_low = np.minimum(edges.ends[:, 0], edges.ends[:, 1]).T.copy()
    edge_high = np.maximum(edges.ends[:, 0], edges.ends[:, 1]).T.copy()
    border = np.array([_BORDER_M, _BORDER_M, 0])
    rows = [np.empty((0, 5))]
    for batch in batches(edges.counts[body_of_pair]):
        bodies = body_of_pair[batch]
        face_indices, edge_indices = expand_ranges(
            face_of_pair[batch], edges.first_of_body[bodies], edges.counts[bodies]
        )
        # Most edges of a large body are far from the face, and boxes tell that more cheaply than turning them does.
        for axis in (2, 0, 1):
            centre, half_size = centres[face_indices, axis], half_sizes[face_indices, axis]
            is_close = edge_high[axis][edge_indices] >= centre - half_size
            is_close &= edge_low[axis][edge_indices] <= centre + half_size
            face_indices, edge_indices = face_indices[is_close], edge_indices[is_close]
        relative = edges.ends.take(edge_indices, axis=0) - origins.take(face_indices, axis=0)[:, None]
        local = relative @ to_face_axes.take(face_indices, axis=0)
        first_end, second_end = local[:, 0], local[:, 1]
        is_in_box = (
            (np.maximum(first_end, second_end) > low.take(face_indices, axis=0) + border)
            & (np.minimum(first_end, second_end) < high.take(face_indices, axis=0) - border)
        ).all(axis=1)
        face_indices = face_indices[is_in_box]
        flat, is_long = _clip_and_flatten(local[is_in_box], low[face_indices] - border, high[face_indices] + border)
        rows.append(np.column_stack([face_indices, np.round(flat.reshape(-1, 4) / _GRID_M)])[is_long])
    return _cuts_from_rows(_distinct_rows(np.concatenate(rows)))


def _clip_and_flatten(segments: Floats, low: Floats, high: Floats) -> tuple[Floats, NDArray[np.bool_]]:
    """Return the part of each 3D segment inside its box, without the depth, and whether that is long enough to cut."""
    start = segments[:, 0]
    step = segments[:, 1] - segments[:, 0]
    inverse = 1 / np.where(np.abs(step) < 1e-12, 1e-12, step)
    to_low, to_high = (low - start) * inverse, (high - start) * inverse
    enter = np.maximum(np.minimum(to_low, to_high).max(axis=1), 0)
    leave = np.minimum(np.maximum(to_low, to_high).min(axis=1), 1)
    flat = np.stack([start + step * enter[:, None], start + step * leave[:, None]], axis=1)[:, :, :2]
    return flat, (leave - enter) * np.hypot(step[:, 0], step[:, 1]) > _GRID_M * 2


def _distinct_rows(rows: Floats) -> Floats:
    """Return the rows of cuts in order, without repeats and without cuts of no length."""
    is_backwards = (rows[:, _X1] > rows[:, _X2]) | ((rows[:, _X1] == rows[:, _X2]) & (rows[:, _Y1] > rows[:, _Y2]))
    rows[is_backwards] = rows[is_backwards][:, [_FACE, _X2, _Y2, _X1, _Y1]]
    is_along_x = rows[:, _Y1] == rows[:, _Y2]
    rows = np.concatenate([rows[~is_along_x], _merge_collinear(rows[is_along_x], start=_X1, end=_X2, offset=_Y1)])
    is_along_y = rows[:, _X1] == rows[:, _X2]
    rows = np.concatenate([rows[~is_along_y], _merge_collinear(rows[is_along_y], start=_Y1, end=_Y2, offset=_X1)])
    rows = rows[np.lexsort(rows.T[::-1])]
    is_new = np.diff(rows, axis=0, prepend=-1).any(axis=1)
    has_length = (rows[:, _X1] != rows[:, _X2]) | (rows[:, _Y1] != rows[:, _Y2])
    return np.asarray(rows[is_new & has_length])


def _merge_collinear(rows: Floats, *, start: int, end: int, offset: int) -> Floats:
    """Join the cuts along one axis where they overlap. The layers of a wall draw each line many times over.

    `start` and `end` are the columns of the coordinate along that axis, and `offset` of the one across it.
    """
    if not len(rows):
        return rows
    rows = rows[np.lexsort((rows[:, start], rows[:, offset], rows[:, _FACE]))]
    line_numbers = np.cumsum(np.diff(rows[:, [_FACE, offset]], axis=0, prepend=np.nan).any(axis=1))
    # Each line is moved clear of the one before, so that one running maximum serves them all.
    shifts = line_numbers * (rows[:, end].max() - rows[:, start].min() + 1)
    farthest_ends = np.maximum.accumulate(rows[:, end] + shifts)
    run_starts = np.flatnonzero(rows[:, start] + shifts > np.append(-np.inf, farthest_ends[:-1]))
    merged = rows[run_starts]
    merged[:, end] = np.maximum.reduceat(rows[:, end], run_starts)
    return merged


def _cuts_from_rows(rows: Floats) -> _Cuts:
    """Return the cuts in metres, each lengthened by the overshoot."""
    segments = rows[:, _X1:].reshape(-1, 2, 2) * _GRID_M
    step = segments[:, 1] - segments[:, 0]
    overshoot = step / np.hypot(step[:, 0], step[:, 1])[:, None] * _OVERSHOOT_M
    return _Cuts(rows[:, _FACE].astype(np.intp), segments + np.stack([-overshoot, overshoot], axis=1))

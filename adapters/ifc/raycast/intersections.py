"""Finds where lines cross the triangles of bodies.

A line meets a triangle's plane in one point. That point lies in the triangle if its barycentric coordinates u and v
are not negative and add up to at most 1. The distance from the plane, u and v are each a linear function of the point,
so their coefficients are worked out once for every triangle, and the rest is arithmetic on whole arrays.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, Mesh, cross, dot

# Pairs of a line and a triangle are tested in batches of this size, which keeps the use of memory flat.
_PAIRS_PER_BATCH = 30_000
# A body with more such pairs is "busy": it is faster to test it alone, by products of matrices.
_PAIRS_OF_BUSY_BODY = 1000
# A line that is this nearly parallel to a triangle misses it.
_GRAZING_COSINE = 1e-4


class Hits(NamedTuple):
    """Crossings of lines with triangles, as parallel arrays with one entry for each crossing."""

    # Indices into the lines that were asked about.
    lines: Indices
    # From the line's origin; negative behind it.
    distances: Floats
    # Between the line and the triangle's normal, with the sign.
    cosines: Floats
    # Indices into the triangles of all bodies together.
    triangles: Indices


class Triangles:
    """The triangles of all bodies in one array, prepared for crossing with lines. `counts` is their number by body."""

    def __init__(self, meshes: Sequence[Mesh]) -> None:
        self.counts = np.array([len(mesh.faces) for mesh in meshes], dtype=np.intp)
        self._first_of_body = np.cumsum(self.counts) - self.counts
        self.corners = np.concatenate([mesh.triangles for mesh in meshes])
        first_corners = self.corners[:, 0]
        sides = self.corners[:, 1:] - first_corners[:, None]
        perpendiculars = cross(sides[:, 0], sides[:, 1])
        squared_lengths = np.maximum(dot(perpendiculars, perpendiculars), 1e-60)[:, None]
        self.normals = perpendiculars / np.sqrt(squared_lengths)
        self._planes = _linear_functions(self.normals, first_corners)
        self._u_functions = _linear_functions(cross(sides[:, 1], perpendiculars) / squared_lengths, first_corners)
        self._v_functions = _linear_functions(cross(perpendiculars, sides[:, 0]) / squared_lengths, first_corners)

    def hits(self, origins: Floats, directions: Floats, bodies: Indices) -> Hits:
        """Return where each endless line crosses the one body that `bodies` gives for it, in no particular order."""
        pair_counts = np.bincount(bodies, minlength=len(self.counts)) * self.counts
        is_busy = pair_counts[bodies] > _PAIRS_OF_BUSY_BODY
        scattered_lines = np.flatnonzero(~is_busy)
        busy_lines = np.flatnonzero(is_busy)
        busy_lines = busy_lines[np.argsort(bodies[busy_lines], kind="stable")]
        body_limits = np.flatnonzero(np.diff(bodies[busy_lines], prepend=-1, append=-1)).tolist()
        extended_origins = np.column_stack([origins, np.full(len(origins), -1.0)])
        results: list[Hits] = []
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            for batch in batches(self.counts[bodies[scattered_lines]]):
                lines = scattered_lines[batch]
                results.append(self._hits_in_many_bodies(origins, directions, lines, bodies[lines]))
            for start, stop in pairwise(body_limits):
                lines = busy_lines[start:stop]
                results += self._hits_in_one_body(extended_origins, directions, lines, bodies[lines[0]])
        return Hits(*map(np.concatenate, zip(*results, strict=True)))

    def _hits_in_one_body(
        self, extended_origins: Floats, directions: Floats, lines: Indices, body: int
    ) -> Iterator[Hits]:
        """Test the lines against every triangle of one body, in matrices with a row for each line.

        The origins have −1 for a fourth coordinate, so that one product also subtracts the functions' offsets.
        """
        first, count = int(self._first_of_body[body]), int(self.counts[body])
        planes = self._planes[:, first : first + count]
        u_functions = self._u_functions[:, first : first + count]
        v_functions = self._v_functions[:, first : first + count]
        lines_per_batch = max(_PAIRS_PER_BATCH // count, 1)
        for start in range(0, len(lines), lines_per_batch):
            batch = lines[start : start + lines_per_batch]
            starts, vectors = extended_origins[batch], directions[batch]
            cosines = vectors @ planes[:3]
            distances_back = starts @ planes / cosines
            u = starts @ u_functions - vectors @ u_functions[:3] * distances_back
            v = starts @ v_functions - vectors @ v_functions[:3] * distances_back
            inside = np.flatnonzero((u >= 0) & (v >= 0) & (u + v <= 1))
            inside = inside[np.abs(cosines.take(inside)) > _GRAZING_COSINE]
            rows, columns = np.divmod(inside, count)
            yield Hits(batch[rows], -distances_back.take(inside), cosines.take(inside), columns + first)

    def _hits_in_many_bodies(self, origins: Floats, directions: Floats, lines: Indices, bodies: Indices) -> Hits:
        """Test each line against the triangles of its body, in arrays with a column for each pair."""
        counts = self.counts[bodies]
        line_of_pair, triangles = expand_ranges(lines, self._first_of_body[bodies], counts)
        # A coordinate to a row, and `repeat` and `take` for indexing, are several times as fast as points in rows.
        vectors = np.repeat(directions[lines].T, counts, axis=1)
        starts = np.repeat(origins[lines].T, counts, axis=1)
        planes = self._planes.take(triangles, axis=1)
        cosines = _dot_columns(vectors, planes)
        distances = (planes[3] - _dot_columns(starts, planes)) / cosines
        points = starts + vectors * distances
        u_functions = self._u_functions.take(triangles, axis=1)
        u = _dot_columns(points, u_functions) - u_functions[3]
        candidates = np.flatnonzero((u >= 0) & (u <= 1) & (np.abs(cosines) > _GRAZING_COSINE))
        v_functions = self._v_functions.take(triangles[candidates], axis=1)
        v = _dot_columns(points.take(candidates, axis=1), v_functions) - v_functions[3]
        inside = candidates[(v >= 0) & (u[candidates] + v <= 1)]
        return Hits(line_of_pair[inside], distances[inside], cosines[inside], triangles[inside])


def _linear_functions(gradients: Floats, zero_points: Floats) -> Floats:
    """Return the functions f(p) = gradient·p − offset that vanish at `zero_points`, as columns (x, y, z, offset)."""
    return np.ascontiguousarray(np.vstack([gradients.T, dot(gradients, zero_points)]))


def _dot_columns(vectors: Floats, functions: Floats) -> Floats:
    """Return the dot product of each column of `vectors` with the gradient in the same column of `functions`."""
    return np.asarray(np.einsum("ij,ij->j", vectors, functions[:3]))


def expand_ranges(labels: Indices, starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Return every member of the ranges beside its range's label.

    Labels [7, 8] with starts [0, 5] and counts [2, 1] give [7, 7, 8] and [0, 1, 5].
    """
    shifts = np.repeat(starts - (np.cumsum(counts) - counts), counts)
    return np.repeat(labels, counts), np.arange(len(shifts)) + shifts


def batches(counts: Indices) -> Iterator[slice]:
    """Split the counts into consecutive runs that each add up to about one batch of work. There is at least one."""
    totals = np.cumsum(counts)
    total = totals[-1] if len(totals) else 0
    cuts = np.searchsorted(totals, np.arange(_PAIRS_PER_BATCH, total, _PAIRS_PER_BATCH))
    return (slice(start, stop) for start, stop in pairwise([0, *cuts.tolist(), len(counts)]))

"""Where lines cross the triangles of bodies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, Mesh, cross, dot

_PAIRS_AT_ONCE = 30_000
# So many pairs of a line and a triangle in one body repay a product of matrices of their own.
_CROWD = 1000
_GRAZING = 1e-4


class Hits(NamedTuple):
    """`lines` are positions among those asked about; `triangles` count through all the bodies."""

    lines: Indices
    distances: Floats
    cosines: Floats
    triangles: Indices


class Triangles:
    def __init__(self, meshes: Sequence[Mesh]) -> None:
        self.counts = np.array([len(mesh.faces) for mesh in meshes], dtype=np.intp)
        self._first = np.cumsum(self.counts) - self.counts
        self.corners = np.concatenate([mesh.triangles for mesh in meshes])
        starts = self.corners[:, 0]
        sides = self.corners[:, 1:] - starts[:, None]
        vectors = cross(sides[:, 0], sides[:, 1])
        squares = np.maximum(dot(vectors, vectors), 1e-60)[:, None]
        self.normals = vectors / np.sqrt(squares)
        # Each is three rows of a direction and one of an offset. The duals give a point's barycentric coordinates.
        self._planes, *self._duals = (
            np.ascontiguousarray(np.vstack([own.T, dot(own, starts)]))
            for own in (self.normals, cross(sides[:, 1], vectors) / squares, cross(vectors, sides[:, 0]) / squares)
        )

    def hits(self, origins: Floats, directions: Floats, bodies: Indices) -> Hits:
        """Of each endless line with the body beside it, in no order."""
        work = np.bincount(bodies, minlength=len(self.counts)) * self.counts
        is_crowded = work[bodies] > _CROWD
        scattered, crowded = np.flatnonzero(~is_crowded), np.flatnonzero(is_crowded)
        crowded = crowded[np.argsort(bodies[crowded], kind="stable")]
        limits = np.flatnonzero(np.diff(bodies[crowded], prepend=-1, append=-1)).tolist()
        points = np.column_stack([origins, np.full(len(origins), -1.0)])
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            found = [
                self._in_many(origins, directions, scattered[part], bodies[scattered[part]])
                for part in batches(self.counts[bodies[scattered]])
            ]
            for start, stop in pairwise(limits):
                found += self._in_one(points, directions, crowded[start:stop], bodies[crowded[start]])
        return Hits(*map(np.concatenate, zip(*found, strict=True)))

    def _in_one(self, points: Floats, directions: Floats, lines: Indices, body: int) -> Iterator[Hits]:
        """`points` have −1 for a fourth coordinate, which takes the offsets in."""
        first, count = int(self._first[body]), int(self.counts[body])
        planes, along_u, along_v = (own[:, first : first + count] for own in (self._planes, *self._duals))
        step = max(_PAIRS_AT_ONCE // count, 1)
        for start in range(0, len(lines), step):
            own = lines[start : start + step]
            starts, along = points[own], directions[own]
            cosines = along @ planes[:3]
            behind = starts @ planes / cosines
            u, v = (starts @ dual - along @ dual[:3] * behind for dual in (along_u, along_v))
            inside = np.flatnonzero((u >= 0) & (v >= 0) & (u + v <= 1))
            inside = inside[np.abs(cosines.take(inside)) > _GRAZING]
            rows, columns = np.divmod(inside, count)
            yield Hits(own[rows], -behind.take(inside), cosines.take(inside), columns + first)

    def _in_many(self, origins: Floats, directions: Floats, lines: Indices, bodies: Indices) -> Hits:
        counts = self.counts[bodies]
        owners, triangles = expanded(lines, self._first[bodies], counts)
        # A coordinate to a row, and `repeat` and `take` for indexing, are several times as fast as points in rows.
        along, starts = (np.repeat(own[lines].T, counts, axis=1) for own in (directions, origins))
        planes = self._planes.take(triangles, axis=1)
        cosines = _dot_rows(along, planes)
        distances = (planes[3] - _dot_rows(starts, planes)) / cosines
        points = starts + along * distances
        first = self._duals[0].take(triangles, axis=1)
        u = _dot_rows(points, first) - first[3]
        kept = np.flatnonzero((u >= 0) & (u <= 1) & (np.abs(cosines) > _GRAZING))
        second = self._duals[1].take(triangles[kept], axis=1)
        v = _dot_rows(points.take(kept, axis=1), second) - second[3]
        inside = kept[(v >= 0) & (u[kept] + v <= 1)]
        return Hits(owners[inside], distances[inside], cosines[inside], triangles[inside])


def _dot_rows(first: Floats, second: Floats) -> Floats:
    return np.asarray(np.einsum("ij,ij->j", first, second[:3]))


def expanded(owners: Indices, first: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Each owner repeated beside every member of its range."""
    shifts = np.repeat(first - (np.cumsum(counts) - counts), counts)
    return np.repeat(owners, counts), np.arange(len(shifts)) + shifts


def batches(counts: Indices) -> Iterator[slice]:
    """Slices whose counts add up to a bounded amount of work, which keeps memory flat. There is at least one."""
    totals = np.cumsum(counts)
    cuts = np.searchsorted(totals, np.arange(_PAIRS_AT_ONCE, totals[-1] if len(totals) else 0, _PAIRS_AT_ONCE))
    return (slice(start, stop) for start, stop in pairwise([0, *cuts.tolist(), len(counts)]))

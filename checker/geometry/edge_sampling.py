"""Short stretches along the rims of planes, and the nearest edge of a boundary to each."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import TypeAlias

import numpy as np
import shapely
from msgspec.structs import astuple
from numpy.typing import NDArray

from teplolint.checker.geometry.coplanar import axes_of, corners_of, flattened
from teplolint.checker.geometry.internal_dimensions import Piece
from teplolint.common.records import Record
from teplolint.common.threads import in_threads

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]

# An index of the plan would pile all storeys on one another; seen aslant, a building's edges lie apart.
_ASLANT = axes_of((0.48, 0.6, 0.64))[:2].T
_PARALLEL = 0.9
_TOUCHING = 0.01
_STRETCHES_AT_ONCE = 2000
_MOST_TO_A_SIDE = 2000


class Stretches(Record, frozen=True):
    """Row by row: the middle, the direction, the way out of the outline, the length, and the plane."""

    points: Floats
    along: Floats
    outward: Floats
    lengths: Floats
    planes: Indices

    def where(self, chosen: Flags) -> Stretches:
        return Stretches(*(own[chosen] for own in astuple(self)))


class Plane:
    def __init__(self, number: int, members: Sequence[Piece]) -> None:
        self.number, self.members = number, members
        self.origin, self.axes = np.array(members[0].outline[0]), axes_of(members[0].normal)[:2]

    def flat(self, boundaries: Sequence[Piece]) -> NDArray[np.object_]:
        return flattened(boundaries, self.members[0].outline[0], self.members[0].normal)


def rims(shapes: Iterable[tuple[Plane, shapely.Geometry]], longest: float) -> Stretches:
    """The outer rings of the shapes, cut into stretches of at most that length, unless a side is absurdly long."""
    drawn = list(shapes)
    parts, owners = shapely.get_parts(np.array([shape for _, shape in drawn], dtype=object), return_index=True)
    rings = shapely.get_exterior_ring(shapely.orient_polygons(shapely.simplify(parts, 1e-3)))
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    is_side = (ring[1:] == ring[:-1]) & (np.diff(corners, axis=0) != 0).any(axis=1)
    starts, steps, owner = corners[:-1][is_side], np.diff(corners, axis=0)[is_side], owners[ring[:-1][is_side]]
    lengths = np.linalg.norm(steps, axis=1)
    counts = np.clip(np.ceil(lengths / longest - 1e-6), 1, _MOST_TO_A_SIDE).astype(np.intp)
    side = np.repeat(np.arange(len(counts)), counts)
    shares = (np.arange(len(side)) - (np.cumsum(counts) - counts)[side] + 0.5) / counts[side]
    axes = np.array([plane.axes for plane, _ in drawn]).reshape(-1, 2, 3)[owner[side]]
    origins = np.array([plane.origin for plane, _ in drawn]).reshape(-1, 3)[owner[side]]
    direction = (steps / lengths[:, None])[side]

    def in_space(vectors: Floats) -> Floats:
        return np.asarray(np.einsum("ni,nij->nj", vectors, axes))

    return Stretches(
        origins + in_space(starts[side] + steps[side] * shares[:, None]),
        in_space(direction),
        in_space(direction[:, ::-1] * (1, -1)),
        (lengths / counts)[side],
        np.array([plane.number for plane, _ in drawn], dtype=np.intp)[owner[side]],
    )


class Edges:
    """Every edge of the boundaries, those of their holes included."""

    def __init__(self, boundaries: Sequence[Piece]) -> None:
        rings = [(n, ring) for n, own in enumerate(boundaries) for ring in (own.outline, *own.holes)]
        starts, _ = corners_of([ring for _, ring in rings])
        counts = np.array([len(ring) for _, ring in rings], dtype=np.intp)
        following = np.arange(1, len(starts) + 1)
        following[np.cumsum(counts) - 1] -= counts
        steps = starts[following] - starts
        lengths = np.linalg.norm(steps, axis=1)
        kept = lengths > 1e-6
        self._owners = np.repeat(np.array([n for n, _ in rings], dtype=np.intp), counts)[kept]
        self._starts, self._lengths, self._along = starts[kept], lengths[kept], steps[kept] / lengths[kept, None]
        ends = np.stack([self._starts, self._starts + steps[kept]], axis=1)
        self._tree = shapely.STRtree(shapely.linestrings(ends @ _ASLANT))

    def nearest(
        self,
        stretches: Stretches,
        reach: float,
        suits: Callable[[Indices, Indices], Flags],
        *,
        parallel: bool = True,
        widest: float | None = None,
        only: Flags | None = None,
    ) -> Indices:
        """For each stretch, a boundary that `suits` it, or −1.

        `widest` limits the distance on the plan, and `only` the stretches that are looked at.
        """
        asked = np.arange(len(stretches.lengths)) if only is None else np.flatnonzero(only)
        found = np.full(len(stretches.lengths), -1, dtype=np.intp)

        def search(own: Indices, reach: float) -> None:
            seen = stretches.points[own] @ _ASLANT
            stretch, edge = self._tree.query(shapely.linestrings(np.stack([seen - reach, seen + reach], axis=1)))
            stretch = own[stretch]
            if parallel:
                kept = np.abs(np.vecdot(self._along.take(edge, 0), stretches.along.take(stretch, 0))) > _PARALLEL
                stretch, edge = stretch[kept], edge[kept]
            kept = suits(stretch, self._owners[edge])
            stretch, edge = stretch[kept], edge[kept]
            along, offsets = self._along.take(edge, 0), stretches.points.take(stretch, 0) - self._starts.take(edge, 0)
            offsets -= along * np.clip(np.vecdot(offsets, along), 0, self._lengths[edge])[:, None]
            distances = np.sqrt(np.vecdot(offsets, offsets)).round(6)
            kept = (distances <= reach) & (np.hypot(offsets[:, 0], offsets[:, 1]) <= (widest or reach))
            stretch, edge = stretch[kept], edge[kept]
            order = np.lexsort((edge, distances[kept], stretch))
            answered, first = np.unique(stretch[order], return_index=True)
            found[answered] = self._owners[edge[order[first]]]

        # Most stretches lie on an edge that suits them, and a short reach meets far fewer others.
        for radius in (min(_TOUCHING, reach), reach):
            asked = asked[found[asked] < 0]
            in_threads(partial(search, reach=radius), np.array_split(asked, len(asked) // _STRETCHES_AT_ONCE + 1))
        return found

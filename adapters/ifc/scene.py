"""Casts many rays at once through the bodies, and finds the edges that lie behind a face."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from teplolint.adapters.ifc.bodies import Body
from teplolint.adapters.ifc.meshes import Floats, Indices, cross, dot

_PAIRS_AT_ONCE = 100_000
_RAYS_AT_ONCE = 20_000
_TOUCHING = 1e-4


class Span(NamedTuple):
    """Where a ray is inside a body. `cosine` and `triangle` are those of the surface by which it enters.

    `exit` is the triangle by which it leaves.
    """

    start: float
    end: float
    body: Body
    cosine: float
    triangle: int
    exit: int


class BoxIndex:
    """A spatial index of boxes: a tree over the plan, then a test of heights."""

    def __init__(self, low: Floats, high: Floats) -> None:
        self.low, self.high = low, high
        self._tree = shapely.STRtree(_plan_boxes(low, high))

    def overlapping(self, low: Floats, high: Floats) -> tuple[Indices, Indices]:
        asked, found = self._tree.query(_plan_boxes(low, high))
        level = (self.low[found, 2] <= high[asked, 2]) & (self.high[found, 2] >= low[asked, 2])
        return asked[level], found[level]


def _plan_boxes(low: Floats, high: Floats) -> Sequence[shapely.Geometry]:
    # A diagonal has the same extent as the box and is cheaper to make.
    return shapely.linestrings(np.stack([low[:, :2], high[:, :2]], axis=1))  # type: ignore[return-value]


def expanded(owners: Indices, first: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Each owner repeated beside every member of its range."""
    repeated = np.repeat(np.arange(len(owners)), counts)
    return owners[repeated], np.arange(len(repeated)) - (np.cumsum(counts) - counts)[repeated] + first[repeated]


def batches(counts: Indices) -> Iterator[slice]:
    """Slices whose counts add up to a bounded amount of work, which keeps memory flat."""
    totals = np.cumsum(counts)
    cuts = np.searchsorted(totals, np.arange(_PAIRS_AT_ONCE, totals[-1] if len(totals) else 0, _PAIRS_AT_ONCE))
    return (slice(start, stop) for start, stop in pairwise([0, *cuts.tolist(), len(counts)]))


class Scene:
    def __init__(self, bodies: Sequence[Body]) -> None:
        self.bodies = list(bodies)
        self.index = BoxIndex(
            np.array([b.mesh.low for b in bodies]) - _TOUCHING, np.array([b.mesh.high for b in bodies]) + _TOUCHING
        )
        self.size = float(np.linalg.norm(self.index.high.max(axis=0) - self.index.low.min(axis=0))) + 1
        self._counts = np.array([len(body.mesh.faces) for body in bodies], dtype=np.intp)
        self._first = np.cumsum(self._counts) - self._counts
        self.triangles = np.concatenate([body.mesh.vertices[body.mesh.faces] for body in bodies])
        self._corners = self.triangles[:, 0]
        sides = self.triangles[:, 1:] - self._corners[:, None]
        vectors = cross(sides[:, 0], sides[:, 1])
        squares = np.maximum(dot(vectors, vectors), 1e-60)[:, None]
        self.normals = vectors / np.sqrt(squares)
        self._offsets = dot(self.normals, self._corners)
        # Dotted with a point in the triangle's plane, these give its barycentric coordinates.
        self._duals = cross(sides[:, 1], vectors) / squares, cross(vectors, sides[:, 0]) / squares

    def cast(self, origins: Floats, directions: Floats, near: float | Floats, far: float | Floats) -> list[list[Span]]:
        """For each ray, in order, the spans that reach into the range from `near` to `far`."""
        found: list[list[Span]] = []
        nears, fars = np.broadcast_to(near, len(origins)), np.broadcast_to(far, len(origins))
        for start in range(0, len(origins), _RAYS_AT_ONCE):
            part = slice(start, start + _RAYS_AT_ONCE)
            rays, bodies = self._candidates(origins[part], directions[part], nears[part], fars[part])
            spans = self.spans(origins[part], directions[part], rays, bodies)
            for own, low, high in zip(spans, nears[part].tolist(), fars[part].tolist(), strict=True):
                found.append([span for span in own if span.end >= low and span.start <= high])
        return found

    def spans(self, origins: Floats, directions: Floats, rays: Indices, bodies: Indices) -> list[list[Span]]:
        """The spans along the whole line of each ray, through the bodies paired with it."""
        found: list[list[Span]] = [[] for _ in range(len(origins))]
        for part in batches(self._counts[bodies]):
            own_rays, own_bodies = rays[part], bodies[part]
            pairs, distances, cosines, triangles = self._hits(origins[own_rays], directions[own_rays], own_bodies)
            starts = np.flatnonzero(np.diff(pairs, prepend=-1))
            hits = list(zip(distances.tolist(), cosines.tolist(), triangles.tolist(), strict=True))
            owners = zip(own_rays[pairs[starts]].tolist(), own_bodies[pairs[starts]].tolist(), strict=True)
            for (ray, body), (first, last) in zip(owners, pairwise([*starts.tolist(), len(hits)]), strict=True):
                found[ray] += _spans(self.bodies[body], hits[first:last])
        for own in found:
            own.sort(key=lambda span: (round(span.start, 4), -span.end, span.body.source.id))
        return found

    def _candidates(self, origins: Floats, directions: Floats, near: Floats, far: Floats) -> tuple[Indices, Indices]:
        ends = origins + directions * near[:, None], origins + directions * far[:, None]
        rays, bodies = self.index.overlapping(np.minimum(*ends), np.maximum(*ends))
        inverse = (1 / np.where(np.abs(directions) < 1e-12, 1e-12, directions))[rays]
        to_low, to_high = (
            (self.index.low[bodies] - origins[rays]) * inverse,
            (self.index.high[bodies] - origins[rays]) * inverse,
        )
        enter, leave = np.minimum(to_low, to_high).max(axis=1), np.maximum(to_low, to_high).min(axis=1)
        crossed = np.maximum(enter, near[rays]) <= np.minimum(leave, far[rays])
        return rays[crossed], bodies[crossed]

    def _hits(self, origins: Floats, directions: Floats, bodies: Indices) -> tuple[Indices, Floats, Floats, Indices]:
        pairs, triangles = expanded(np.arange(len(bodies)), self._first[bodies], self._counts[bodies])
        # `take` gathers rows several times as fast as indexing does.
        along, normals = directions.take(pairs, axis=0), self.normals.take(triangles, axis=0)
        cosines = dot(along, normals)
        facing = np.flatnonzero(np.abs(cosines) > 1e-4)
        pairs, triangles, cosines = pairs[facing], triangles[facing], cosines[facing]
        starts = origins.take(pairs, axis=0)
        distances = (self._offsets[triangles] - dot(starts, normals.take(facing, axis=0))) / cosines
        points = starts + along.take(facing, axis=0) * distances[:, None] - self._corners.take(triangles, axis=0)
        u, v = (dot(points, dual.take(triangles, axis=0)) for dual in self._duals)
        inside = np.flatnonzero((u >= 0) & (v >= 0) & (u + v <= 1))
        order = inside[np.lexsort((distances[inside], pairs[inside]))]
        return pairs[order], distances[order], cosines[order], triangles[order]

    @cached_property
    def edges(self) -> tuple[Floats, Indices, Indices]:
        """The creases and borders of all bodies, with the first edge and the count of each body's."""
        owners = np.repeat(np.arange(len(self.bodies)), self._counts * 3)
        ends = np.stack([self.triangles, np.roll(self.triangles, -1, axis=1)], axis=2).reshape(-1, 2, 3)
        normals = np.repeat(self.normals, 3, axis=0)
        # The same edge has the same middle and the same extent, whichever way it runs.
        keys = np.round(np.column_stack([ends.sum(axis=1), np.abs(ends[:, 0] - ends[:, 1]).sum(axis=1)]) * 1e4)
        order = np.lexsort((*keys.T, owners))
        keys, owners, normals = keys[order], owners[order], normals[order]
        repeats = np.append(False, (keys[1:] == keys[:-1]).all(axis=1) & (owners[1:] == owners[:-1]))
        firsts = np.flatnonzero(~repeats)
        bends = repeats & (np.abs(dot(normals, np.roll(normals, 1, axis=0))) < 0.9999)
        kept = firsts[np.add.reduceat(bends, firsts).astype(bool) | (np.diff(firsts, append=len(keys)) == 1)]
        counts = np.bincount(owners[kept], minlength=len(self.bodies))
        return ends[order[kept]], np.cumsum(counts) - counts, counts


def _spans(body: Body, hits: list[tuple[float, float, int]]) -> list[Span]:
    """Meshes may be open, inside out or made of several solids, so the winding is used only where it adds up."""
    if len(hits) <= 2:
        return [Span(hits[0][0], hits[-1][0], body, abs(hits[0][1]), hits[0][2], hits[-1][2])]
    steps = [1 if (cosine < 0) == (hits[0][1] < 0) else -1 for _, cosine, _ in hits]
    if sum(steps):
        steps = [1, -1] * (len(hits) // 2) if len(hits) % 2 == 0 else [1, *[0] * (len(hits) - 2), -1]
    spans: list[Span] = []
    depth, entry = 0, hits[0]
    for hit, step in zip(hits, steps, strict=True):
        if depth == 0:
            entry = hit
        depth += step
        if depth == 0:
            # The solids of one element's layers count as one, with or without the air between them.
            reach = spans[-1].start + body.makeup.thickness * 1.05 / spans[-1].cosine if spans else 0.0
            if spans and (entry[0] <= spans[-1].end + 0.002 or hit[0] <= reach):
                spans[-1] = spans[-1]._replace(end=hit[0], exit=hit[2])
            else:
                spans.append(Span(entry[0], hit[0], body, abs(entry[1]), entry[2], hit[2]))
    return spans

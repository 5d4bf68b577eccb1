"""Casts many rays at once through the bodies, and finds the edges that lie behind a face."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from teplolint.adapters.ifc.bodies import ROLES, Body, Role
from teplolint.adapters.ifc.meshes import Floats, Indices, cross, dot

Roles = dict[Role, NDArray[np.bool_]]

_PAIRS_AT_ONCE = 30_000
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
        self._bodies = np.array(self.bodies, dtype=object)
        self._roles = np.array([ROLES.index(body.role) for body in bodies])
        self.index = BoxIndex(
            np.array([b.mesh.low for b in bodies]) - _TOUCHING, np.array([b.mesh.high for b in bodies]) + _TOUCHING
        )
        self.size = float(np.linalg.norm(self.index.high.max(axis=0) - self.index.low.min(axis=0))) + 1
        self._counts = np.array([len(body.mesh.faces) for body in bodies], dtype=np.intp)
        self._first = np.cumsum(self._counts) - self._counts
        self.triangles = np.concatenate([body.mesh.vertices[body.mesh.faces] for body in bodies])
        corners = self.triangles[:, 0]
        sides = self.triangles[:, 1:] - corners[:, None]
        vectors = cross(sides[:, 0], sides[:, 1])
        squares = np.maximum(dot(vectors, vectors), 1e-60)[:, None]
        self.normals = vectors / np.sqrt(squares)
        # Each is three rows of a direction and one of an offset. The duals give a point's barycentric coordinates.
        self._planes, *self._duals = (
            np.ascontiguousarray(np.vstack([own.T, dot(own, corners)]))
            for own in (self.normals, cross(sides[:, 1], vectors) / squares, cross(vectors, sides[:, 0]) / squares)
        )

    def cast(self, origins: Floats, directions: Floats, near: float | Floats, far: float | Floats) -> list[list[Span]]:
        """For each ray, in order, the spans that reach into the range from `near` to `far`."""
        found: list[list[Span]] = []
        for part in _in_parts(origins, directions, near, far):
            found += self._spans(*part, *self._candidates(*part))
        return found

    def spans(self, origins: Floats, directions: Floats, rays: Indices, bodies: Indices) -> list[list[Span]]:
        """The spans along the whole line of each ray, through the bodies paired with it."""
        endless = np.full(len(origins), np.inf)
        return self._spans(origins, directions, -endless, endless, rays, bodies)

    def roles_met(self, origins: Floats, directions: Floats, far: Floats) -> tuple[Roles, Roles]:
        """For each role, which rays cross a surface of such a body before `far`, and which may be inside one.

        This is far cheaper than their spans.
        """
        crossed, entered = ([np.zeros((len(ROLES), 0), dtype=bool)] for _ in range(2))
        for part in _in_parts(origins, directions, 0.0, far):
            starts, along, _, ends = part
            rays, bodies = self._candidates(*part)
            crossed.append(np.zeros((len(ROLES), len(starts)), dtype=bool))
            entered.append(crossed[-1].copy())
            for batch in batches(self._counts[bodies]):
                pairs, distances, _, _ = self._hits(starts[rays[batch]], along[rays[batch]], bodies[batch])
                own_rays, roles = rays[batch][pairs], self._roles[bodies[batch][pairs]]
                within = (distances > 0) & (distances <= ends[own_rays])
                crossed[-1][roles[within], own_rays[within]] = entered[-1][roles, own_rays] = True
        return dict(zip(ROLES, np.hstack(crossed), strict=True)), dict(zip(ROLES, np.hstack(entered), strict=True))

    def _spans(
        self, origins: Floats, directions: Floats, near: Floats, far: Floats, rays: Indices, bodies: Indices
    ) -> list[list[Span]]:
        found: list[list[Span]] = [[] for _ in range(len(origins))]
        for part in batches(self._counts[bodies]):
            own_rays, own_bodies = rays[part], bodies[part]
            pairs, distances, cosines, triangles = self._hits(origins[own_rays], directions[own_rays], own_bodies)
            first = np.flatnonzero(np.diff(pairs, prepend=-1))
            last = np.flatnonzero(np.diff(pairs, append=-1))
            own_rays, own_bodies = own_rays[pairs[first]], own_bodies[pairs[first]]
            reached = (distances[last] >= near[own_rays]) & (distances[first] <= far[own_rays])
            # Most rays enter a body once and leave it once.
            plain = reached & (last - first < 2)
            ins, outs = first[plain], last[plain]
            columns = (
                *(distances[ins].tolist(), distances[outs].tolist(), self._bodies[own_bodies[plain]].tolist()),
                *(np.abs(cosines[ins]).tolist(), triangles[ins].tolist(), triangles[outs].tolist()),
            )
            for ray, span in zip(own_rays[plain].tolist(), map(Span, *columns), strict=True):
                found[ray].append(span)
            for n in np.flatnonzero(reached & ~plain).tolist():
                own, ray = slice(first[n], last[n] + 1), own_rays[n]
                hits = list(zip(distances[own].tolist(), cosines[own].tolist(), triangles[own].tolist(), strict=True))
                spans = _through_several(self.bodies[own_bodies[n]], hits)
                found[ray] += [span for span in spans if span.end >= near[ray] and span.start <= far[ray]]
        for spans in found:
            if len(spans) > 1:
                spans.sort(key=lambda span: (round(span.start * 1e4), -span.end, span.body.source.id))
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
        counts = self._counts[bodies]
        pairs, triangles = expanded(np.arange(len(bodies)), self._first[bodies], counts)
        # A coordinate to a row, and `repeat` and `take` for indexing, are several times as fast as points in rows.
        along, starts = (np.repeat(own.T, counts, axis=1) for own in (directions, origins))
        planes = self._planes.take(triangles, axis=1)
        cosines = _dot_rows(along, planes)
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            distances = (planes[3] - _dot_rows(starts, planes)) / cosines
            points = starts + along * distances
            first = self._duals[0].take(triangles, axis=1)
            u = _dot_rows(points, first) - first[3]
            kept = np.flatnonzero((u >= 0) & (u <= 1) & (np.abs(cosines) > 1e-4))
        second = self._duals[1].take(triangles[kept], axis=1)
        v = _dot_rows(points.take(kept, axis=1), second) - second[3]
        inside = kept[(v >= 0) & (u[kept] + v <= 1)]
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


def _dot_rows(first: Floats, second: Floats) -> Floats:
    return np.asarray(np.einsum("ij,ij->j", first, second[:3]))


def _in_parts(
    origins: Floats, directions: Floats, near: float | Floats, far: float | Floats
) -> Iterator[tuple[Floats, Floats, Floats, Floats]]:
    nears, fars = np.broadcast_to(near, len(origins)), np.broadcast_to(far, len(origins))
    for start in range(0, len(origins), _RAYS_AT_ONCE):
        part = slice(start, start + _RAYS_AT_ONCE)
        yield origins[part], directions[part], nears[part], fars[part]


def _through_several(body: Body, hits: list[tuple[float, float, int]]) -> list[Span]:
    """Meshes may be open, inside out or made of several solids, so the winding is used only where it adds up."""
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

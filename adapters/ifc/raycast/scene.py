"""Casts many rays at once through the bodies, and finds the edges that lie behind a face."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from msgspec import Struct
from msgspec.structs import replace
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, dot
from teplolint.adapters.ifc.raycast.bodies import ROLES, Body, Role
from teplolint.adapters.ifc.raycast.intersections import Hits, Triangles

Roles = dict[Role, NDArray[np.bool_]]

_RAYS_AT_ONCE = 10_000
_TOUCHING = 1e-4


class Span(Struct, frozen=True, gc=False):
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
        level = (self.low[:, 2][found] <= high[:, 2][asked]) & (self.high[:, 2][found] >= low[:, 2][asked])
        return asked[level], found[level]


def _plan_boxes(low: Floats, high: Floats) -> Sequence[shapely.Geometry]:
    # A diagonal has the same extent as the box and is cheaper to make.
    return shapely.linestrings(np.stack([low[:, :2], high[:, :2]], axis=1))  # type: ignore[return-value]


class Scene:
    def __init__(self, bodies: Sequence[Body]) -> None:
        self.bodies = list(bodies)
        self._bodies = np.array(self.bodies, dtype=object)
        self._roles = np.array([ROLES.index(body.role) for body in bodies])
        self.index = BoxIndex(
            np.array([b.mesh.low for b in bodies]) - _TOUCHING, np.array([b.mesh.high for b in bodies]) + _TOUCHING
        )
        self.size = float(np.linalg.norm(self.index.high.max(axis=0) - self.index.low.min(axis=0))) + 1
        self._solids = Triangles([body.mesh for body in bodies])
        self.triangles, self.normals = self._solids.corners, self._solids.normals
        # Spans that begin and end together follow the order of their elements' ids.
        self._ranks = np.unique([body.source.id for body in bodies], return_inverse=True)[1]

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
            pairs, distances, _, _ = self._solids.hits(starts[rays], along[rays], bodies)
            rays, roles = rays[pairs], self._roles[bodies[pairs]]
            within = (distances > 0) & (distances <= ends[rays])
            crossed[-1][roles[within], rays[within]] = entered[-1][roles, rays] = True
        return dict(zip(ROLES, np.hstack(crossed), strict=True)), dict(zip(ROLES, np.hstack(entered), strict=True))

    def _spans(
        self, origins: Floats, directions: Floats, near: Floats, far: Floats, rays: Indices, bodies: Indices
    ) -> list[list[Span]]:
        hits = self._solids.hits(origins[rays], directions[rays], bodies)
        order = np.lexsort((hits.distances, hits.lines))
        pairs, distances, cosines, triangles = Hits._make(own[order] for own in hits)
        first, last = np.flatnonzero(np.diff(pairs, prepend=-1)), np.flatnonzero(np.diff(pairs, append=-1))
        rays, bodies = rays[pairs[first]], bodies[pairs[first]]
        reached = (distances[last] >= near[rays]) & (distances[first] <= far[rays])
        # Most rays enter a body once and leave it once.
        plain = np.flatnonzero(reached & (last - first < 2))
        ins, outs = first[plain], last[plain]
        order = np.lexsort((self._ranks[bodies[plain]], -distances[outs], np.round(distances[ins] * 1e4), rays[plain]))
        plain, ins, outs = plain[order], ins[order], outs[order]
        columns = distances[ins], distances[outs], self._bodies[bodies[plain]], np.abs(cosines[ins])
        spans = list(map(Span, *(own.tolist() for own in (*columns, triangles[ins], triangles[outs]))))
        limits = np.searchsorted(rays[plain], np.arange(len(origins) + 1)).tolist()
        found = [spans[start:stop] for start, stop in pairwise(limits)]
        for n in np.flatnonzero(reached & (last - first >= 2)).tolist():
            own, ray = slice(first[n], last[n] + 1), rays[n]
            met = list(zip(distances[own].tolist(), cosines[own].tolist(), triangles[own].tolist(), strict=True))
            several = _through_several(self.bodies[bodies[n]], met)
            found[ray] += [span for span in several if span.end >= near[ray] and span.start <= far[ray]]
            found[ray].sort(key=lambda span: (round(span.start * 1e4), -span.end, span.body.source.id))
        return found

    def _candidates(self, origins: Floats, directions: Floats, near: Floats, far: Floats) -> tuple[Indices, Indices]:
        ends = origins + directions * near[:, None], origins + directions * far[:, None]
        rays, bodies = self.index.overlapping(np.minimum(*ends), np.maximum(*ends))
        inverses = 1 / np.where(np.abs(directions) < 1e-12, 1e-12, directions)
        enter, leave = near[rays], far[rays]
        for start, inverse, low, high in zip(origins.T, inverses.T, self.index.low.T, self.index.high.T, strict=True):
            start, inverse = start[rays], inverse[rays]
            to_low, to_high = (low[bodies] - start) * inverse, (high[bodies] - start) * inverse
            enter, leave = (
                np.maximum(enter, np.minimum(to_low, to_high)),
                np.minimum(leave, np.maximum(to_low, to_high)),
            )
        return rays[enter <= leave], bodies[enter <= leave]

    @cached_property
    def edges(self) -> tuple[Floats, Indices, Indices]:
        """The creases and borders of all bodies, with the first edge and the count of each body's."""
        owners = np.repeat(np.arange(len(self.bodies)), self._solids.counts * 3)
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
                spans[-1] = replace(spans[-1], end=hit[0], exit=hit[2])
            else:
                spans.append(Span(entry[0], hit[0], body, abs(entry[1]), entry[2], hit[2]))
    return spans

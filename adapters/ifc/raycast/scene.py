"""Casts many rays at once through the bodies of a model.

An index of bounding boxes picks the bodies that a ray may meet, and the ray is crossed with their triangles. The hits
in each body are then paired, an entry with an exit, into spans.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from msgspec import Struct
from msgspec.structs import replace
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices, dot
from teplolint.adapters.ifc.raycast.bodies import ROLES, Body, Role
from teplolint.adapters.ifc.raycast.intersections import Hits, Triangles
from teplolint.adapters.ifc.raycast.terrain import Terrain

_RAYS_PER_BATCH = 10_000
_BOX_MARGIN_M = 1e-4
# Positions are compared in steps of 0.1 mm, so that rounding in the mesh does not tell equal ones apart.
_STEPS_PER_M = 1e4
# Two solids of one body that are this close along a ray touch.
_TOUCHING_M = 0.002
# Two triangles that meet at a greater cosine lie in one plane, so the edge between them is no crease.
_FLAT_COSINE = 0.9999


class Span(Struct, frozen=True, gc=False):
    """A span is the stretch of a ray that lies inside one body.

    `start` and `end` are distances from the ray's origin, negative behind it. `cosine` is between the ray and the
    normal of the surface by which it enters: 1 if it enters squarely. The triangles are indices into the scene's.
    """

    start: float
    end: float
    body: Body
    cosine: float
    entry_triangle: int
    exit_triangle: int


class RolesMet(NamedTuple):
    """For each role, two masks over the rays that were asked about."""

    # The ray crosses the surface of such a body within its length.
    crossed: dict[Role, NDArray[np.bool_]]
    # The ray's line crosses such a body nearby, so the ray may be inside it.
    maybe_inside: dict[Role, NDArray[np.bool_]]


class Edges(NamedTuple):
    """The edges of all bodies as pairs of points, with the index of each body's first edge and their number."""

    ends: Floats
    first_of_body: Indices
    counts: Indices


class _Rays(NamedTuple):
    """Rays as parallel arrays. Each counts from the distance `near` to the distance `far`."""

    origins: Floats
    directions: Floats
    near: Floats
    far: Floats


class _Hit(Struct, frozen=True, gc=False):
    """One crossing of a ray with a triangle."""

    distance: float
    cosine: float
    triangle: int


class BoxIndex:
    """A spatial index of boxes, given by their low and high corners: a tree over the plan, then a test of heights."""

    def __init__(self, low: Floats, high: Floats) -> None:
        self.low, self.high = low, high
        self._tree = shapely.STRtree(_plan_diagonals(low, high))

    def overlapping(self, low: Floats, high: Floats) -> tuple[Indices, Indices]:
        """Return the pairs of boxes that overlap: indices into the given boxes, and into the indexed ones."""
        given, indexed = self._tree.query(_plan_diagonals(low, high))
        shares_height = (self.low[:, 2][indexed] <= high[:, 2][given]) & (self.high[:, 2][indexed] >= low[:, 2][given])
        return given[shares_height], indexed[shares_height]


def _plan_diagonals(low: Floats, high: Floats) -> Sequence[shapely.Geometry]:
    # A diagonal has the same extent as the box and is cheaper to make.
    return shapely.linestrings(np.stack([low[:, :2], high[:, :2]], axis=1))  # type: ignore[return-value]


class Scene:
    """The bodies of a model, indexed for ray casting. A ray of length `size` from any body leaves them all behind.

    `terrain` is set where the ground follows the site's terrain. It stops no ray.
    """

    def __init__(self, bodies: Sequence[Body]) -> None:
        self.bodies = list(bodies)
        self.terrain: Terrain | None = None
        self._body_array = np.array(self.bodies, dtype=object)
        self._role_numbers = np.array([ROLES.index(body.role) for body in bodies])
        self.index = BoxIndex(
            np.array([body.mesh.low for body in bodies]) - _BOX_MARGIN_M,
            np.array([body.mesh.high for body in bodies]) + _BOX_MARGIN_M,
        )
        self.size = float(np.linalg.norm(self.index.high.max(axis=0) - self.index.low.min(axis=0))) + 1
        self._prepared = Triangles([body.mesh for body in bodies])
        self.triangles = self._prepared.corners
        self.normals = self._prepared.normals
        # Spans that begin and end together follow the order of their elements' ids.
        self._id_ranks = np.unique([body.source.id for body in bodies], return_inverse=True)[1]

    def without_terrain(self) -> Scene:
        """Return a scene of the same bodies, in which the ground is level."""
        scene = copy(self)
        scene.terrain = None
        return scene

    def cast(self, origins: Floats, directions: Floats, near: float | Floats, far: float | Floats) -> list[list[Span]]:
        """Return for each ray the spans that reach into the range from `near` to `far`, the nearest first."""
        spans_by_ray: list[list[Span]] = []
        for rays in _ray_batches(origins, directions, near, far):
            ray_indices, body_indices = self._candidate_pairs(rays)
            spans_by_ray += self._spans(rays, ray_indices, body_indices)
        return spans_by_ray

    def cast_through(
        self, origins: Floats, directions: Floats, ray_indices: Indices, body_indices: Indices
    ) -> list[list[Span]]:
        """Return the spans along each ray's whole line, but only in the bodies that the indices pair with that ray."""
        endless = np.full(len(origins), np.inf)
        return self._spans(_Rays(origins, directions, -endless, endless), ray_indices, body_indices)

    def roles_met(self, origins: Floats, directions: Floats, far: Floats) -> RolesMet:
        """Return which kinds of body each ray meets before `far`. This is far cheaper than finding its spans."""
        crossed_batches = [np.zeros((len(ROLES), 0), dtype=bool)]
        inside_batches = [np.zeros((len(ROLES), 0), dtype=bool)]
        for rays in _ray_batches(origins, directions, 0.0, far):
            ray_indices, body_indices = self._candidate_pairs(rays)
            hits = self._prepared.hits(rays.origins[ray_indices], rays.directions[ray_indices], body_indices)
            ray_of_hit = ray_indices[hits.lines]
            role_of_hit = self._role_numbers[body_indices[hits.lines]]
            is_in_range = (hits.distances > 0) & (hits.distances <= rays.far[ray_of_hit])
            crossed = np.zeros((len(ROLES), len(rays.origins)), dtype=bool)
            maybe_inside = crossed.copy()
            crossed[role_of_hit[is_in_range], ray_of_hit[is_in_range]] = True
            maybe_inside[role_of_hit, ray_of_hit] = True
            crossed_batches.append(crossed)
            inside_batches.append(maybe_inside)
        return RolesMet(
            crossed=dict(zip(ROLES, np.hstack(crossed_batches), strict=True)),
            maybe_inside=dict(zip(ROLES, np.hstack(inside_batches), strict=True)),
        )

    def _candidate_pairs(self, rays: _Rays) -> tuple[Indices, Indices]:
        """Return the pairs of a ray and a body whose bounding box it passes through, by the slab method."""
        near_ends = rays.origins + rays.directions * rays.near[:, None]
        far_ends = rays.origins + rays.directions * rays.far[:, None]
        ray_indices, body_indices = self.index.overlapping(
            np.minimum(near_ends, far_ends), np.maximum(near_ends, far_ends)
        )
        inverses = 1 / np.where(np.abs(rays.directions) < 1e-12, 1e-12, rays.directions)
        enter, leave = rays.near[ray_indices], rays.far[ray_indices]
        for axis in range(3):
            start, inverse = rays.origins[:, axis][ray_indices], inverses[:, axis][ray_indices]
            to_low = (self.index.low[:, axis][body_indices] - start) * inverse
            to_high = (self.index.high[:, axis][body_indices] - start) * inverse
            enter = np.maximum(enter, np.minimum(to_low, to_high))
            leave = np.minimum(leave, np.maximum(to_low, to_high))
        passes_through = enter <= leave
        return ray_indices[passes_through], body_indices[passes_through]

    def _spans(self, rays: _Rays, ray_indices: Indices, body_indices: Indices) -> list[list[Span]]:
        """Return each ray's spans in the bodies paired with it, by start, then the longest first, then by id."""
        hits = self._prepared.hits(rays.origins[ray_indices], rays.directions[ray_indices], body_indices)
        order = np.lexsort((hits.distances, hits.lines))
        pairs, distances, cosines, triangles = Hits._make(column[order] for column in hits)
        # From here on, the arrays have one entry for each pair of a ray and a body that has any hit.
        first_hits = np.flatnonzero(np.diff(pairs, prepend=-1))
        last_hits = np.flatnonzero(np.diff(pairs, append=-1))
        ray_of_pair, body_of_pair = ray_indices[pairs[first_hits]], body_indices[pairs[first_hits]]
        is_in_range = (distances[last_hits] >= rays.near[ray_of_pair]) & (
            distances[first_hits] <= rays.far[ray_of_pair]
        )
        has_many_hits = last_hits - first_hits >= 2

        # Most rays enter a body once and leave it once, and all such spans are made together.
        simple = np.flatnonzero(is_in_range & ~has_many_hits)
        start_steps = np.round(distances[first_hits[simple]] * _STEPS_PER_M)
        ends = distances[last_hits[simple]]
        simple = simple[np.lexsort((self._id_ranks[body_of_pair[simple]], -ends, start_steps, ray_of_pair[simple]))]
        entries, exits = first_hits[simple], last_hits[simple]
        span_fields = (
            distances[entries],
            distances[exits],
            self._body_array[body_of_pair[simple]],
            np.abs(cosines[entries]),
            triangles[entries],
            triangles[exits],
        )
        spans = list(map(Span, *(column.tolist() for column in span_fields)))
        ray_limits = np.searchsorted(ray_of_pair[simple], np.arange(len(rays.origins) + 1)).tolist()
        spans_by_ray = [spans[start:stop] for start, stop in pairwise(ray_limits)]

        for pair in np.flatnonzero(is_in_range & has_many_hits).tolist():
            ray = ray_of_pair[pair]
            rows = slice(first_hits[pair], last_hits[pair] + 1)
            body_hits = list(map(_Hit, distances[rows].tolist(), cosines[rows].tolist(), triangles[rows].tolist()))
            body_spans = _spans_from_many_hits(self.bodies[body_of_pair[pair]], body_hits)
            spans_by_ray[ray] += [
                span for span in body_spans if span.end >= rays.near[ray] and span.start <= rays.far[ray]
            ]
            spans_by_ray[ray].sort(key=lambda span: (round(span.start * _STEPS_PER_M), -span.end, span.body.source.id))
        return spans_by_ray

    @cached_property
    def edges(self) -> Edges:
        """The creases and open borders of all bodies. An edge between two triangles of one plane is left out."""
        bodies = np.repeat(np.arange(len(self.bodies)), self._prepared.counts * 3)
        ends = np.stack([self.triangles, np.roll(self.triangles, -1, axis=1)], axis=2).reshape(-1, 2, 3)
        normals = np.repeat(self.normals, 3, axis=0)
        # The same edge has the same middle and the same extent, whichever way it runs.
        extents = np.abs(ends[:, 0] - ends[:, 1]).sum(axis=1)
        keys = np.round(np.column_stack([ends.sum(axis=1), extents]) * _STEPS_PER_M)
        order = np.lexsort((*keys.T, bodies))
        keys, bodies, normals = keys[order], bodies[order], normals[order]
        is_repeat = np.append(False, (keys[1:] == keys[:-1]).all(axis=1) & (bodies[1:] == bodies[:-1]))
        distinct = np.flatnonzero(~is_repeat)
        is_bent = is_repeat & (np.abs(dot(normals, np.roll(normals, 1, axis=0))) < _FLAT_COSINE)
        is_crease = np.add.reduceat(is_bent, distinct).astype(bool)
        is_border = np.diff(distinct, append=len(keys)) == 1
        kept = distinct[is_crease | is_border]
        counts = np.bincount(bodies[kept], minlength=len(self.bodies))
        return Edges(ends[order[kept]], np.cumsum(counts) - counts, counts)


def _ray_batches(origins: Floats, directions: Floats, near: float | Floats, far: float | Floats) -> Iterator[_Rays]:
    nears, fars = np.broadcast_to(near, len(origins)), np.broadcast_to(far, len(origins))
    for start in range(0, len(origins), _RAYS_PER_BATCH):
        batch = slice(start, start + _RAYS_PER_BATCH)
        yield _Rays(origins[batch], directions[batch], nears[batch], fars[batch])


def _spans_from_many_hits(body: Body, hits: list[_Hit]) -> list[Span]:
    """Return the spans of a ray that crosses a body's surface three times or more."""
    spans: list[Span] = []
    depth = 0
    entry = hits[0]
    for hit, step in zip(hits, _depth_steps(hits), strict=True):
        if depth == 0:
            entry = hit
        depth += step
        if depth != 0:
            continue
        if spans and _continues_span(spans[-1], entry.distance, hit.distance):
            spans[-1] = replace(spans[-1], end=hit.distance, exit_triangle=hit.triangle)
        else:
            spans.append(
                Span(
                    start=entry.distance,
                    end=hit.distance,
                    body=body,
                    cosine=abs(entry.cosine),
                    entry_triangle=entry.triangle,
                    exit_triangle=hit.triangle,
                )
            )
    return spans


def _depth_steps(hits: list[_Hit]) -> list[int]:
    """Return 1 for each hit by which the ray enters the body, −1 for each by which it leaves, and 0 for the rest.

    Meshes may be open, inside out or made of several solids, so the winding is used only where it adds up.
    """
    first_is_against_normal = hits[0].cosine < 0
    steps = [1 if (hit.cosine < 0) == first_is_against_normal else -1 for hit in hits]
    if sum(steps) == 0:
        return steps
    if len(hits) % 2 == 0:
        return [1, -1] * (len(hits) // 2)
    return [1] + [0] * (len(hits) - 2) + [-1]


def _continues_span(span: Span, start: float, end: float) -> bool:
    """Whether the body's next solid belongs to the span. An element's layers count as one, even with air between."""
    end_of_layers = span.start + span.body.material_layers.thickness * 1.05 / span.cosine
    return start <= span.end + _TOUCHING_M or end <= end_of_layers

"""Boundaries gathered into planes, and merged within them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Protocol, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray

from teplolint.checker.physics.polygons import Point, level_axes
from teplolint.common.threads import in_threads

# Metres.
_SAME_PLANE = 0.12
_HAIRLINE = 1e-4

Box = tuple[float, float, float, float]


class Outlined(Protocol):
    @property
    def normal(self) -> Point: ...

    @property
    def outline(self) -> tuple[Point, ...]: ...


OutlinedT = TypeVar("OutlinedT", bound=Outlined)


def axes_of(normal: Point) -> NDArray[np.float64]:
    """A level axis in the plane, the one that climbs it, and the normal."""
    return np.array([*level_axes(normal), normal], dtype=np.float64)


def corners_of(rings: Sequence[Sequence[Point]]) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
    """All the points as rows, and whose each is."""
    # Several times as fast as NumPy's own reading of nested tuples.
    corners = np.fromiter(chain.from_iterable(chain.from_iterable(rings)), np.float64).reshape(-1, 3)
    return corners, np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])


def flattened(boundaries: Sequence[Outlined], origin: Point, normal: Point) -> NDArray[np.object_]:
    """Their outlines as polygons in a plane."""
    corners, owners = corners_of([own.outline for own in boundaries])
    return np.asarray(shapely.polygons(shapely.linearrings((corners - origin) @ axes_of(normal)[:2].T, indices=owners)))


def coplanar(boundaries: Sequence[OutlinedT]) -> Iterator[list[OutlinedT]]:
    by_direction: dict[tuple[int, ...], list[OutlinedT]] = defaultdict(list)
    for boundary in boundaries:
        x, y, z = boundary.normal
        # The odd shift keeps the usual directions off the edges of the bins.
        by_direction[round(x * 50 + 0.137), round(y * 50 + 0.137), round(z * 50 + 0.137)].append(boundary)
    for own in by_direction.values():
        offsets = (np.array([boundary.outline[0] for boundary in own]) - own[0].outline[0]) @ own[0].normal
        order = np.argsort(offsets, kind="stable")
        for members in np.split(order, np.flatnonzero(np.diff(offsets[order]) > _SAME_PLANE) + 1):
            yield [own[n] for n in members.tolist()]


def strips(planes: Sequence[Sequence[Outlined]], widest: float) -> list[float]:
    """For each plane, the area of the gaps between its boundaries."""

    def between(polygons: NDArray[np.object_]) -> float:
        # A buffer of no width joins them several times as fast as a union does.
        faces = closed(np.asarray(shapely.buffer(shapely.geometrycollections(polygons[None]), 0)), _HAIRLINE)
        return max(float(shapely.area(closed([faces], widest)) - shapely.area(faces)), 0.0)

    return in_threads(between, [flattened(plane, plane[0].outline[0], plane[0].normal) for plane in planes])


def sheets(plane: Sequence[Outlined], foot: float, widest: float) -> tuple[list[Box], tuple[Box, ...]]:
    """The boundaries' boxes, joined across narrower gaps: the sheet that holds each, and all the sheets."""
    boxes = shapely.envelope(flattened(plane, (*plane[0].outline[0][:2], foot), plane[0].normal))
    joined = list(shapely.get_parts(closed(boxes, widest)))
    holding = [min(joined, key=box.centroid.distance, default=box).bounds for box in boxes]
    return holding, tuple(own.bounds for own in joined)


def closed(polygons: Sequence[shapely.Geometry] | NDArray[np.object_], gap: float) -> shapely.Geometry:
    """The polygons as one, with every narrower gap between them filled."""
    # GEOS flags the mitre of a straight corner, and gets it right all the same.
    with np.errstate(invalid="ignore", divide="ignore"):
        grown = shapely.union_all(shapely.buffer(polygons, gap / 2, join_style="mitre"))
        return shapely.buffer(grown, -gap / 2, join_style="mitre")

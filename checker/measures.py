"""The overall inside measure: room faces, with the strips that partitions and slabs take between them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from teplolint.checker.envelope import GROUND, OPENINGS, OUTDOORS, Boundary
from teplolint.checker.physics.polygons import Point
from teplolint.checker.threads import in_threads
from teplolint.checker.zoning import Zoning

# Metres.
THICKEST_PARTITION = 0.7
_SAME_PLANE = 0.12


def axes_of(normal: Point) -> NDArray[np.float64]:
    """A level axis in the plane, the one that climbs it, and the normal."""
    x, y, z = normal
    a, b = (-y / length, x / length) if (length := math.hypot(x, y)) > 1e-3 else (1.0, 0.0)
    return np.array([(a, b, 0.0), (-z * b, z * a, x * b - y * a), normal], dtype=np.float64)


def flattened(boundaries: Sequence[Boundary], origin: Point, normal: Point) -> NDArray[np.object_]:
    """Their outlines as polygons in a plane."""
    corners = (np.array([point for own in boundaries for point in own.outline]) - origin) @ axes_of(normal)[:2].T
    owners = np.repeat(np.arange(len(boundaries)), [len(own.outline) for own in boundaries])
    return np.asarray(shapely.polygons(shapely.linearrings(corners, indices=owners)))


def coplanar(boundaries: Sequence[Boundary]) -> Iterator[list[Boundary]]:
    by_direction: dict[tuple[int, ...], list[Boundary]] = defaultdict(list)
    for boundary in boundaries:
        x, y, z = boundary.normal
        # The odd shift keeps the usual directions off the edges of the bins.
        by_direction[round(x * 50 + 0.137), round(y * 50 + 0.137), round(z * 50 + 0.137)].append(boundary)
    for own in by_direction.values():
        offsets = (np.array([boundary.outline[0] for boundary in own]) - own[0].outline[0]) @ own[0].normal
        order = np.argsort(offsets, kind="stable")
        for members in np.split(order, np.flatnonzero(np.diff(offsets[order]) > _SAME_PLANE) + 1):
            yield [own[n] for n in members]


def overall_areas(boundaries: Sequence[Boundary]) -> dict[int, float]:
    """By the `id` of each boundary. The strips of a plane are shared among its opaque boundaries."""
    areas = {id(boundary): boundary.area for boundary in boundaries}
    planes = [plane for plane in coplanar(boundaries) if plane[1:] and any(own.kind not in OPENINGS for own in plane)]
    for plane, strips in zip(planes, in_threads(_strips, planes), strict=True):
        opaque = [boundary for boundary in plane if boundary.kind not in OPENINGS]
        growth = 1 + strips / sum(boundary.area for boundary in opaque)
        areas |= {id(boundary): boundary.area * growth for boundary in opaque}
    return areas


def _strips(plane: Sequence[Boundary]) -> float:
    faces = closed(flattened(plane, plane[0].outline[0], plane[0].normal), 1e-4)
    return max(float(shapely.area(closed([faces], THICKEST_PARTITION)) - shapely.area(faces)), 0.0)


def closed(polygons: Sequence[shapely.Geometry] | NDArray[np.object_], gap: float) -> shapely.Geometry:
    """The polygons as one, with every narrower gap between them filled."""
    # GEOS flags the mitre of a straight corner, and gets it right all the same.
    with np.errstate(invalid="ignore", divide="ignore"):
        grown = shapely.union_all(shapely.buffer(polygons, gap / 2, join_style="mitre"))
        return shapely.buffer(grown, -gap / 2, join_style="mitre")


def overall_volume(zoning: Zoning) -> float:
    """Within the inner faces of the heated envelope."""
    between = sum(
        boundary.area * _depth(boundary, zoning.is_heated(boundary.other_side))
        for boundary in zoning.boundaries
        if zoning.is_heated(boundary.zone)
    )
    return sum(zone.volume for zone in zoning.heated_zones) + between


def _depth(boundary: Boundary, is_inner: bool) -> float:
    if boundary.standoff is None:
        return thickness_of(boundary) if is_inner else 0.0
    # Towards an unheated room the standoff spans the wall, which lies outside the volume.
    is_outer_face = boundary.other_side in (OUTDOORS, GROUND)
    return boundary.standoff if is_inner or is_outer_face else 0.0


def thickness_of(boundary: Boundary) -> float:
    parts = boundary.construction.parts if boundary.construction else ()
    return sum(part.thickness for part in parts if not part.is_placeholder)


def opening_size(boundary: Boundary, pieces: Sequence[Boundary]) -> tuple[float, float]:
    """Width and height of the pieces together. An opening that is no rectangle keeps its height and area."""
    corners = np.array(boundary.outline)
    axis = axes_of(boundary.normal)[1]
    if abs(boundary.normal[2]) > 0.99:
        side = max(np.roll(corners, 1, axis=0) - corners, key=np.linalg.norm)
        axis = side / np.linalg.norm(side)
    height = float(np.ptp((np.concatenate([piece.outline for piece in pieces]) - corners[0]) @ axis))
    return round(sum(piece.area for piece in pieces) / max(height, 0.01), 2), round(height, 2)

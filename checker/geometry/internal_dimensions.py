"""The overall inside measure: room faces, with the strips that partitions and slabs take between them.

NumPy and Shapely are loaded only for what is not remembered, since that takes a tenth of a cached check.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from teplolint.checker.building.zoning import Zoning
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary, BoundaryKind
from teplolint.checker.physics.polygons import Point, level_axes
from teplolint.common.memoize import disk_memoized

# Metres.
THICKEST_PARTITION = 0.7


class Piece(NamedTuple):
    """A boundary as plain data: all that is measured of it. With no `thickness` it is open air."""

    zone: str
    other_side: str
    kind: BoundaryKind
    area: float
    normal: Point
    outline: tuple[Point, ...]
    holes: tuple[tuple[Point, ...], ...]
    thickness: float | None
    element: tuple[str, int | None] | None


def pieces_of(boundaries: Sequence[Boundary]) -> list[Piece]:
    constructions = {id(own.construction): own for own in boundaries if own.construction}
    thicknesses = {key: thickness_of(own) for key, own in constructions.items()}
    return [
        Piece(
            own.zone,
            own.other_side,
            own.kind,
            own.area,
            own.normal,
            own.outline,
            own.holes,
            thicknesses.get(id(own.construction)),
            (own.elements[0].id, own.elements[0].line) if own.elements else None,
        )
        for own in boundaries
    ]


def overall_areas(boundaries: Sequence[Boundary]) -> dict[int, float]:
    """By the `id` of each boundary. The strips of a plane are shared among its opaque boundaries."""
    return dict(zip(map(id, boundaries), _overall_areas(pieces_of(boundaries)), strict=True))


@disk_memoized
def _overall_areas(pieces: Sequence[Piece]) -> list[float]:
    from teplolint.checker.geometry.coplanar import coplanar, strips

    areas = {id(piece): piece.area for piece in pieces}
    planes = [plane for plane in coplanar(pieces) if plane[1:] and any(own.kind not in OPENINGS for own in plane)]
    for plane, between in zip(planes, strips(planes, THICKEST_PARTITION), strict=True):
        opaque = [piece for piece in plane if piece.kind not in OPENINGS]
        growth = 1 + between / sum(piece.area for piece in opaque)
        areas |= {id(piece): piece.area * growth for piece in opaque}
    return list(areas.values())


def overall_volume(zoning: Zoning) -> float:
    """Within the inner faces of the heated envelope."""
    volumes = {zone.id: zone.volume for zone in zoning.heated_zones}
    for boundary in zoning.boundaries:
        if boundary.zone in volumes:
            volumes[boundary.zone] += boundary.area * _depth(boundary, zoning.is_heated(boundary.other_side))
    # A wall that is drawn through a room and beyond it takes no more than the room has.
    return sum(max(volume, 0.0) for volume in volumes.values())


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
    corners, (a, b, c) = boundary.outline, level_axes(boundary.normal)[1]
    if abs(boundary.normal[2]) > 0.99:
        start, end = max(pairwise((corners[-1], *corners)), key=lambda side: math.dist(*side))
        a, b, c = ((first - second) / math.dist(start, end) for first, second in zip(start, end, strict=True))
    x0, y0, z0 = corners[0]
    rises = [(x - x0) * a + (y - y0) * b + (z - z0) * c for piece in pieces for x, y, z in piece.outline]
    height = max(rises) - min(rises)
    return round(sum(piece.area for piece in pieces) / max(height, 0.01), 2), round(height, 2)

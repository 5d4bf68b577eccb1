"""Areas and volume by overall internal dimensions (внутренний обмер), and the sizes of openings.

Such an area is that of the rooms' faces, plus the strips that partitions and slabs take between them.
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

# A gap of up to this width between the faces of two rooms is a partition or a slab.
THICKEST_PARTITION_M = 0.7

# An opening is horizontal if the vertical component of its normal exceeds this.
_HORIZONTAL_NORMAL_Z = 0.99
_LEAST_OPENING_HEIGHT_M = 0.01


class BoundaryGeometry(NamedTuple):
    """All that is measured of a boundary, as built-in data that can be the key of a result cached on disk."""

    zone: str
    other_side: str
    kind: BoundaryKind
    area: float
    normal: Point
    outline: tuple[Point, ...]
    holes: tuple[tuple[Point, ...], ...]
    # None for a boundary with no construction, which is open air.
    thickness: float | None
    # The id of its first model element, and that element's line in the file.
    element: tuple[str, int | None] | None


def boundary_geometries(boundaries: Sequence[Boundary]) -> list[BoundaryGeometry]:
    """Return the geometry of each boundary as built-in data."""
    # Many boundaries share a construction, so its thickness is summed only once.
    examples = {id(boundary.construction): boundary for boundary in boundaries if boundary.construction}
    thicknesses = {construction_id: thickness_of(boundary) for construction_id, boundary in examples.items()}
    return [
        BoundaryGeometry(
            zone=boundary.zone,
            other_side=boundary.other_side,
            kind=boundary.kind,
            area=boundary.area,
            normal=boundary.normal,
            outline=boundary.outline,
            holes=boundary.holes,
            thickness=thicknesses.get(id(boundary.construction)),
            element=(boundary.elements[0].id, boundary.elements[0].line) if boundary.elements else None,
        )
        for boundary in boundaries
    ]


def areas_by_internal_dimensions(boundaries: Sequence[Boundary]) -> dict[int, float]:
    """Return the area, m², of each boundary by overall internal dimensions, under the boundary's `id()`."""
    return dict(zip(map(id, boundaries), _areas_with_strips(boundary_geometries(boundaries)), strict=True))


@disk_memoized
def _areas_with_strips(boundaries: Sequence[BoundaryGeometry]) -> list[float]:
    """Return the areas, with the strips between the boundaries of each plane shared among the opaque ones."""
    # Imported here because loading NumPy and Shapely would take a tenth of a cached check.
    from teplolint.checker.geometry.coplanar import gap_areas, group_by_plane

    areas = {id(boundary): boundary.area for boundary in boundaries}
    planes = [
        plane
        for plane in group_by_plane(boundaries)
        if len(plane) > 1 and any(boundary.kind not in OPENINGS for boundary in plane)
    ]
    for plane, strip_area in zip(planes, gap_areas(planes, THICKEST_PARTITION_M), strict=True):
        opaque = [boundary for boundary in plane if boundary.kind not in OPENINGS]
        growth = 1 + strip_area / sum(boundary.area for boundary in opaque)
        for boundary in opaque:
            areas[id(boundary)] = boundary.area * growth
    return list(areas.values())


def volume_by_internal_dimensions(zoning: Zoning) -> float:
    """Return the volume, m³, within the inner faces of the heated envelope: the rooms and what parts them."""
    volumes = {zone.id: zone.volume for zone in zoning.heated_zones}
    for boundary in zoning.boundaries:
        if boundary.zone in volumes:
            depth = _heated_depth_behind(boundary, is_inner=zoning.is_heated(boundary.other_side))
            volumes[boundary.zone] += boundary.area * depth
    # A wall that is drawn through a room and beyond it takes no more than the room has.
    return sum(max(volume, 0.0) for volume in volumes.values())


def _heated_depth_behind(boundary: Boundary, *, is_inner: bool) -> float:
    """Return how far, m, the heated volume continues behind a room's face."""
    if boundary.standoff is None:
        return thickness_of(boundary) if is_inner else 0.0
    if is_inner or boundary.other_side in (OUTDOORS, GROUND):
        return boundary.standoff
    # Towards an unheated room the standoff spans the wall, which lies outside the volume.
    return 0.0


def thickness_of(boundary: Boundary) -> float:
    """Return the thickness, m, of the boundary's construction. Library placeholders do not count."""
    parts = boundary.construction.parts if boundary.construction else ()
    return sum(part.thickness for part in parts if not part.is_placeholder)


def opening_size(boundary: Boundary, pieces: Sequence[Boundary]) -> tuple[float, float]:
    """Return the width and height, m, of an opening that consists of `pieces` and lies in the plane of `boundary`.

    An opening that is not a rectangle keeps its height and its area.
    """
    up_x, up_y, up_z = _height_axis(boundary)
    x0, y0, z0 = boundary.outline[0]
    heights = [(x - x0) * up_x + (y - y0) * up_y + (z - z0) * up_z for piece in pieces for x, y, z in piece.outline]
    height = max(heights) - min(heights)
    width = sum(piece.area for piece in pieces) / max(height, _LEAST_OPENING_HEIGHT_M)
    return round(width, 2), round(height, 2)


def _height_axis(opening: Boundary) -> Point:
    """Return the direction of an opening's height: up its slope, or along the longest side of a horizontal one."""
    if abs(opening.normal[2]) > _HORIZONTAL_NORMAL_Z:
        sides = pairwise((opening.outline[-1], *opening.outline))
        start, end = max(sides, key=lambda side: math.dist(*side))
        length = math.dist(start, end)
        return (start[0] - end[0]) / length, (start[1] - end[1]) / length, (start[2] - end[2]) / length
    _, up_the_slope = level_axes(opening.normal)
    return up_the_slope

"""Areas by external dimensions (наружный обмер), as tables of heat loss take them.

Walls run to the axes of partitions, to outer corners, and from floor to floor. The rules are those of
E. G. Malyavina, «Теплопотери здания», section 7.1.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from teplolint.checker.geometry.coplanar import group_by_plane, plane_axes
from teplolint.checker.geometry.internal_dimensions import THICKEST_PARTITION_M, thickness_of
from teplolint.checker.model.envelope import GROUND, OPENINGS, Boundary

_TOUCHING_DISTANCE_M = 0.05
# A face closes the end of a wall only if it turns away from the wall by an angle with a greater sine than this.
_LEAST_TURN_SINE = 0.1
# The axes of a wall: along its length, up its height, and along its normal.
_ALONG, _UP, _OUTWARD = range(3)


class _WallExtent(NamedTuple):
    """The box around the boundaries of one wall: its three axes, and the least and greatest coordinate on each."""

    axes: NDArray[np.float64]
    low: NDArray[np.float64]
    high: NDArray[np.float64]


class ExternalDimensions:
    """The areas of one room's boundaries by external dimensions.

    `boundaries` are all those of the room, seen from within, and `is_outer` tells which face the cold.
    `on_centre_lines` is true of a model that draws them in the middle of walls and slabs rather than on their faces.
    """

    def __init__(
        self, boundaries: Sequence[Boundary], is_outer: Callable[[Boundary], bool], on_centre_lines: bool
    ) -> None:
        self._is_outer = is_outer
        self._on_centre_lines = on_centre_lines
        self._opaque = [boundary for boundary in boundaries if boundary.kind not in OPENINGS]
        self._corners = {id(boundary): np.array(boundary.outline) - boundaries[0].outline[0] for boundary in boundaries}
        self._areas = {id(boundary): boundary.area for boundary in boundaries}
        for plane in group_by_plane([boundary for boundary in boundaries if is_outer(boundary)]):
            self._enlarge(plane)

    def area(self, boundary: Boundary) -> float:
        """Return the boundary's area, m². An opening keeps its size; what is added goes to the opaque parts around it."""
        return self._areas[id(boundary)]

    def _enlarge(self, plane: Sequence[Boundary]) -> None:
        """Share the area that external dimensions add to a plane among its opaque boundaries."""
        opaque = [boundary for boundary in plane if boundary.kind not in OPENINGS]
        if not opaque:
            return
        if opaque[0].kind == "wall":
            added_area = self._area_added_to_wall(plane)
        else:
            added_area = self._area_added_to_slab(plane)
        growth = 1 + added_area / sum(boundary.area for boundary in opaque)
        for boundary in opaque:
            self._areas[id(boundary)] = boundary.area * growth

    def _area_added_to_wall(self, plane: Sequence[Boundary]) -> float:
        """Return the m² that a wall gains by being measured past its four edges."""
        axes = plane_axes(plane[0].normal)
        corners = np.concatenate([self._corners[id(boundary)] for boundary in plane]) @ axes.T
        wall = _WallExtent(axes, low=corners.min(axis=0), high=corners.max(axis=0))
        growth = 1.0
        for axis in (_ALONG, _UP):
            extension = sum(self._extension(wall, axis, sign) for sign in (-1, 1))
            growth *= 1 + extension / max(float(wall.high[axis] - wall.low[axis]), _TOUCHING_DISTANCE_M)
        return sum(boundary.area for boundary in plane) * (growth - 1)

    def _extension(self, wall: _WallExtent, axis: int, sign: int) -> float:
        """Return how far, m, the wall is measured past its low (`sign` −1) or high (+1) edge on an axis.

        That depends on the face that meets it there: another wall at its ends, a slab at its top and foot.
        """
        edge = wall.high[axis] if sign > 0 else wall.low[axis]
        extensions = [0.0]
        for face in self._opaque:
            turn_sine = float(wall.axes[axis] @ face.normal) * sign
            is_right_kind = (face.kind == "wall") == (axis == _ALONG)
            if turn_sine > _LEAST_TURN_SINE and is_right_kind and self._meets_edge(face, wall, axis, edge):
                extension = self._measured_depth(face)
                if axis == _ALONG and self._is_outer(face):
                    # Two walls that turn by less than a right angle share a shorter corner.
                    extension *= np.tan(np.arcsin(min(turn_sine, 1)) / 2)
                extensions.append(extension)
        return float(max(extensions))

    def _meets_edge(self, face: Boundary, wall: _WallExtent, axis: int, edge: float) -> bool:
        """Return whether the face lies at the coordinate `edge` on the axis, and reaches the wall's plane."""
        corners = self._corners[id(face)] @ wall.axes.T
        # An inner boundary may be drawn on the face of the room beyond it.
        slack = _TOUCHING_DISTANCE_M if self._is_outer(face) else THICKEST_PARTITION_M
        if not corners[:, axis].min() - slack < edge < corners[:, axis].max() + slack:
            return False
        outward = corners[:, _OUTWARD]
        return bool(outward.max() > wall.high[_OUTWARD] - slack > outward.min() - 2 * slack)

    def _measured_depth(self, boundary: Boundary) -> float:
        """Return how far, m, the dimensions of its neighbours run into the construction behind a boundary."""
        thickness = thickness_of(boundary)
        is_outer = self._is_outer(boundary)
        faces_cold_air = is_outer and boundary.other_side != GROUND
        if self._on_centre_lines:
            return thickness / 2 if faces_cold_air else 0.0
        if boundary.kind == "floor":
            return thickness if faces_cold_air else 0.0
        if is_outer or boundary.kind == "roof":
            return thickness
        return thickness / 2

    def _area_added_to_slab(self, plane: Sequence[Boundary]) -> float:
        """Return the m² that a floor or a ceiling gains by running to the axes of partitions.

        At outer walls it stops at their inner face.
        """
        kind = next(boundary.kind for boundary in plane if boundary.kind not in OPENINGS)
        area_of_that_kind = sum(boundary.area for boundary in self._opaque if boundary.kind == kind)
        share_of_room = sum(boundary.area for boundary in plane) / area_of_that_kind
        walls = [boundary for boundary in self._opaque if boundary.kind == "wall"]
        floor_level = min(map(self._foot_level, walls), default=0.0)
        partitions = [
            wall
            for wall in walls
            if not self._is_outer(wall) and self._foot_level(wall) < floor_level + _TOUCHING_DISTANCE_M
        ]
        area_under_partitions = sum(self._length(wall) * self._measured_depth(wall) for wall in partitions)
        return area_under_partitions * min(share_of_room, 1)

    def _foot_level(self, wall: Boundary) -> float:
        return float(self._corners[id(wall)][:, 2].min())

    def _length(self, wall: Boundary) -> float:
        return float(np.ptp(self._corners[id(wall)] @ plane_axes(wall.normal)[_ALONG]))

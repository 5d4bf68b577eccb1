"""The outside measure of heat-loss tables: to the axes of partitions, to outer corners, and from floor to floor."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from teplolint.checker.geometry.coplanar import axes_of, coplanar
from teplolint.checker.geometry.internal_dimensions import THICKEST_PARTITION, thickness_of
from teplolint.checker.model.envelope import GROUND, OPENINGS, Boundary

# Metres.
_TOUCHING = 0.05


class OutsideMeasure:
    """For one room. `boundaries` are all of its own, seen from within."""

    def __init__(
        self, boundaries: Sequence[Boundary], is_outer: Callable[[Boundary], bool], on_centre_lines: bool
    ) -> None:
        self._is_outer, self._on_centre_lines = is_outer, on_centre_lines
        self._solid = [own for own in boundaries if own.kind not in OPENINGS]
        self._corners = {id(own): np.array(own.outline) - boundaries[0].outline[0] for own in boundaries}
        self._areas = {id(own): own.area for own in boundaries}
        for plane in coplanar([own for own in boundaries if is_outer(own)]):
            opaque = [own for own in plane if own.kind not in OPENINGS]
            if opaque:
                added = self._around_a_wall(plane) if opaque[0].kind == "wall" else self._around_a_slab(plane)
                self._areas |= {id(own): own.area * (1 + added / sum(b.area for b in opaque)) for own in opaque}

    def area(self, boundary: Boundary) -> float:
        """An opening keeps its size; what is added goes to the opaque parts around it."""
        return self._areas[id(boundary)]

    def _around_a_wall(self, plane: Sequence[Boundary]) -> float:
        axes = axes_of(plane[0].normal)
        local = np.concatenate([self._corners[id(own)] for own in plane]) @ axes.T
        low, high = local.min(axis=0), local.max(axis=0)
        growth = 1.0
        for axis in (0, 1):
            beyond = sum(self._reach(axes, axis, sign, (low, high)) for sign in (-1, 1))
            growth *= 1 + beyond / max(float(high[axis] - low[axis]), _TOUCHING)
        return sum(own.area for own in plane) * (growth - 1)

    def _reach(self, axes: NDArray[np.float64], axis: int, sign: int, box: tuple[NDArray[np.float64], ...]) -> float:
        """How far a wall is measured past one of its edges, by the face that meets it there."""
        edge = box[sign > 0][axis]
        reaches = [0.0]
        for own in self._solid:
            turn = float(axes[axis] @ own.normal) * sign
            local = self._corners[id(own)] @ axes.T
            # An inner boundary may be drawn on the face of the room beyond it.
            slack = _TOUCHING if self._is_outer(own) else THICKEST_PARTITION
            is_at_the_edge = local[:, axis].min() - slack < edge < local[:, axis].max() + slack
            meets = is_at_the_edge and local[:, 2].max() > box[1][2] - slack > local[:, 2].min() - 2 * slack
            if turn > 0.1 and meets and (own.kind == "wall") == (axis == 0):
                # Two walls that turn by less than a right angle share a shorter corner.
                reaches.append(
                    self._depth(own) * (np.tan(np.arcsin(min(turn, 1)) / 2) if axis == 0 and self._is_outer(own) else 1)
                )
        return float(max(reaches))

    def _depth(self, boundary: Boundary) -> float:
        thickness, is_outer = thickness_of(boundary), self._is_outer(boundary)
        if self._on_centre_lines:
            return thickness / 2 if is_outer and boundary.other_side != GROUND else 0.0
        if boundary.kind == "floor":
            return thickness if is_outer and boundary.other_side != GROUND else 0.0
        return thickness if is_outer or boundary.kind == "roof" else thickness / 2

    def _around_a_slab(self, plane: Sequence[Boundary]) -> float:
        """Floors and ceilings run to the axes of partitions, and to the inner face of outer walls."""
        kind = next(own.kind for own in plane if own.kind not in OPENINGS)
        share = sum(own.area for own in plane) / sum(own.area for own in self._solid if own.kind == kind)
        floor = min(
            (float(self._corners[id(own)][:, 2].min()) for own in self._solid if own.kind == "wall"), default=0.0
        )
        partitions = [
            own
            for own in self._solid
            if own.kind == "wall" and not self._is_outer(own) and self._corners[id(own)][:, 2].min() < floor + _TOUCHING
        ]
        strips = sum(
            float(np.ptp(self._corners[id(own)] @ axes_of(own.normal)[0])) * self._depth(own) for own in partitions
        )
        return strips * min(share, 1)

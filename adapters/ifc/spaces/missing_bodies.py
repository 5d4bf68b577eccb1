"""What is known of the elements whose bodies are lost."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.lost_elements import LostElement
from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.checker.values.notes import Source


class WallAxis(NamedTuple):
    """The start of a wall in plan, and the unit vector along it."""

    start: Floats
    direction: Floats

    def along_and_across(self, points: Floats) -> tuple[Floats, Floats]:
        """Return how far each point lies along the axis and to its left, in metres."""
        x, y = self.direction
        offsets = points[:, :2] - self.start
        return offsets @ self.direction, offsets @ np.array([-y, x])


class LostWall(NamedTuple):
    """What is known of a wall with no body. `thickness` is that of its layers in metres, or 0 if it has none."""

    axis: WallAxis | None
    thickness: float
    is_partition: bool


class MissingBodies(NamedTuple):
    """The elements that have no body, and what more is known of the walls among them."""

    elements: Sequence[LostElement]
    walls: Mapping[Source, LostWall]

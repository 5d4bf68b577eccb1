"""Finds where an element stood whose body is missing or cannot be built.

The place comes from what survives of the body; failing that from the element's axis, footprint or box; and failing
that from its storey. Whatever is not known is taken wide, so that the element lies within the box.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import NamedTuple

import ifcopenshell.util.element
import ifcopenshell.util.placement
import numpy as np

from teplolint.adapters.ifc.meshing.kernel import body_representations
from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh, transform_points
from teplolint.adapters.ifc.meshing.outline_points import RECORD_ERRORS, outline_points
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute
from teplolint.adapters.ifc.raycast.bodies import Extent, Role
from teplolint.adapters.values import MAX_COORDINATE_M, MAX_ELEMENT_SIZE_M
from teplolint.checker.values.notes import Source

# An element reaches at most this far from its axis, or beyond the levels of its storey.
_REACH_M = 0.6
# Points that span less in height are a drawing in plan.
_FLAT_M = 0.001


class Box(NamedTuple):
    """The corners of a box with the least and the greatest x, y and z, in metres."""

    low: Floats
    high: Floats


class LostElement(NamedTuple):
    """An element that can enclose a room but has no mesh. `box` is None if not even its place is known."""

    source: Source
    role: Role
    box: Box | None
    # Only the storey is known, so the box spans the whole plan and the element may be anywhere in it.
    is_anywhere_in_box: bool = False


class LostElementLocator:
    """Places the lost elements of one file. `meshes` are those that were built, with `offset` already subtracted."""

    def __init__(self, file: StepFile, scale: float, offset: Floats, meshes: Collection[Mesh]) -> None:
        self._file = file
        self._scale = scale
        self._offset = offset
        self._meshes = meshes

    def locate(self, element: Entity, role: Role) -> LostElement:
        """Return the element with the box that it must lie in."""
        source = self._file.source(element)
        if box := self._box_of(element, body_representations(element)):
            return LostElement(source, role, self._with_height(box, element, role))
        shape = attribute(element, "Representation")
        if box := self._box_of(element, attribute(shape, "Representations") or ()):
            low, high = self._with_height(box, element, role)
            margin = np.array([_REACH_M, _REACH_M, 0.0])
            return LostElement(source, role, Box(low - margin, high + margin))
        heights = self._storey_heights(element)
        if heights is None:
            return LostElement(source, role, None)
        low = np.min([mesh.low for mesh in self._meshes], axis=0)
        high = np.max([mesh.high for mesh in self._meshes], axis=0)
        if role != "wall":
            # A slab may be filed under the storey above it or the one below.
            heights = Extent(heights.least - _REACH_M, heights.greatest + _REACH_M)
        low[2], high[2] = heights
        return LostElement(source, role, Box(low, high), is_anywhere_in_box=True)

    def _box_of(self, element: Entity, representations: Iterable[Entity]) -> Box | None:
        """Return the box around the points of these representations, or None if they give no plausible one."""
        try:
            with np.errstate(all="raise"):
                local = np.vstack([outline_points(item) for shape in representations for item in shape.Items])
                matrix = ifcopenshell.util.placement.get_local_placement(element.ObjectPlacement)
                points = transform_points(local, matrix) * self._scale
                low, high = points.min(axis=0), points.max(axis=0)
                is_plausible = np.abs(points).max() < MAX_COORDINATE_M and 0 < (high - low).max() < MAX_ELEMENT_SIZE_M
        except RECORD_ERRORS:
            return None
        return Box(low - self._offset, high - self._offset) if is_plausible else None

    def _with_height(self, box: Box, element: Entity, role: Role) -> Box:
        """Return the box, given a height if it is flat: a slab's thickness either way, or else the storey's height."""
        low, high = box.low.copy(), box.high.copy()
        if high[2] - low[2] > _FLAT_M:
            return box
        if role == "slab":
            low[2] -= _REACH_M
            high[2] += _REACH_M
        elif heights := self._storey_heights(element):
            high[2] = max(high[2] + _REACH_M, heights.greatest)
        else:
            high[2] = max([high[2] + _REACH_M, *(mesh.high[2] for mesh in self._meshes)])
        return Box(low, high)

    def _storey_heights(self, element: Entity) -> Extent | None:
        """Return the level of the element's storey and that of the next one, or of the model's top."""
        try:
            storey = ifcopenshell.util.element.get_container(element, ifc_class="IfcBuildingStorey")
            if storey is None or not self._meshes:
                return None
            bottom = self._level(storey)
            levels = [self._level(other) for other in self._file.all_of("IfcBuildingStorey")]
        except RECORD_ERRORS:
            return None
        if not abs(bottom) < MAX_COORDINATE_M:
            return None
        model_top = max(float(mesh.high[2]) for mesh in self._meshes)
        # A level that is closer marks a floor's finish or a landing rather than the next storey.
        top = min((level for level in levels if level > bottom + 3 * _REACH_M), default=model_top)
        return Extent(bottom, max(top, bottom + _REACH_M))

    def _level(self, storey: Entity) -> float:
        with np.errstate(all="raise"):
            return float(ifcopenshell.util.placement.get_storey_elevation(storey)) * self._scale

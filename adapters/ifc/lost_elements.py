"""Finds where an element stood whose body is missing or cannot be built.

The place comes from what survives of the body; failing that from the element's axis, footprint or box; and failing
that from its storey. Whatever is not known is taken wide, so that the element lies within the box.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from itertools import product
from typing import NamedTuple

import ifcopenshell.util.element
import ifcopenshell.util.placement
import numpy as np

from teplolint.adapters.ifc.meshing.kernel import body_representations
from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh, transform_points
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute
from teplolint.adapters.ifc.raycast.bodies import Extent, Role
from teplolint.adapters.values import MAX_COORDINATE_M, MAX_ELEMENT_SIZE_M
from teplolint.checker.values.notes import Source

# A malformed record may raise any of these.
_RECORD_ERRORS = (AttributeError, TypeError, ValueError, LookupError, RuntimeError, ArithmeticError, AssertionError)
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
                local = np.vstack([_points(item) for shape in representations for item in shape.Items])
                matrix = ifcopenshell.util.placement.get_local_placement(element.ObjectPlacement)
                points = transform_points(local, matrix) * self._scale
                low, high = points.min(axis=0), points.max(axis=0)
                is_plausible = np.abs(points).max() < MAX_COORDINATE_M and 0 < (high - low).max() < MAX_ELEMENT_SIZE_M
        except _RECORD_ERRORS:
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
        except _RECORD_ERRORS:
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


def _points(item: Entity) -> Floats:
    """Return points that span a representation item, in the coordinates of its representation."""
    if item.is_a("IfcBooleanResult"):
        return _points(item.FirstOperand)
    if item.is_a("IfcMappedItem"):
        points = np.vstack([_points(part) for part in item.MappingSource.MappedRepresentation.Items])
        return transform_points(points, np.asarray(ifcopenshell.util.placement.get_mappeditem_transformation(item)))
    if item.is_a("IfcBoundingBox"):
        corner = np.array(item.Corner.Coordinates)
        return np.array(list(product(*zip(corner, corner + [item.XDim, item.YDim, item.ZDim], strict=True))))
    if item.is_a("IfcExtrudedAreaSolid"):
        base = _profile_points(item.SweptArea)
        direction = np.array(item.ExtrudedDirection.DirectionRatios)
        top = base + direction / np.linalg.norm(direction) * item.Depth
        return _placed(np.vstack([base, top]), item.Position)
    return _listed_points(item)


def _profile_points(profile: Entity) -> Floats:
    if profile.is_a("IfcRectangleProfileDef"):
        corners = np.array(list(product((-0.5, 0.5), (-0.5, 0.5), (0.0,)))) * [profile.XDim, profile.YDim, 0.0]
        return _placed(corners, profile.Position)
    return _listed_points(profile.OuterCurve)


def _placed(points: Floats, position: Entity | None) -> Floats:
    if position is None:
        return points
    return transform_points(points, ifcopenshell.util.placement.get_axis2placement(position))


def _listed_points(item: Entity) -> Floats:
    """Return every point that an item refers to. Raise ValueError for an arc, which its points do not span."""
    points: list[tuple[float, ...]] = []
    for entity in item.file.traverse(item):
        if entity.is_a("IfcConic"):
            raise ValueError(entity.is_a())
        if entity.is_a("IfcCartesianPoint"):
            points.append(entity.Coordinates)
        elif entity.is_a("IfcCartesianPointList"):
            points += entity.CoordList
    return np.array([(*point, 0.0)[:3] for point in points]).reshape(-1, 3)

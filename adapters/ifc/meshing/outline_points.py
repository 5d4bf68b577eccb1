"""Finds the points that span a shape, without building it. This works on many a shape that cannot be built."""

from __future__ import annotations

from itertools import product

import ifcopenshell.util.placement
import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Floats, transform_points
from teplolint.adapters.ifc.parsing.step_file import Entity

# A malformed record, or a shape whose points do not span it, may raise any of these.
RECORD_ERRORS = (AttributeError, TypeError, ValueError, LookupError, RuntimeError, ArithmeticError, AssertionError)


def outline_points(item: Entity) -> Floats:
    """Return points that span a representation item, in the coordinates of its representation."""
    if item.is_a("IfcBooleanResult"):
        return outline_points(item.FirstOperand)
    if item.is_a("IfcMappedItem"):
        points = np.vstack([outline_points(part) for part in item.MappingSource.MappedRepresentation.Items])
        return transform_points(points, np.asarray(ifcopenshell.util.placement.get_mappeditem_transformation(item)))
    if item.is_a("IfcBoundingBox"):
        corner = np.array(item.Corner.Coordinates)
        sizes = np.array([item.XDim, item.YDim, item.ZDim])
        return np.array(list(product(*zip(corner, corner + sizes, strict=True))))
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

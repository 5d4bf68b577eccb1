"""Reads IFC points, directions, placements and mappings for the fast mesher, the last two as 4×4 matrices."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.meshing.simple_solids import require
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute_values

_Vector = tuple[float, float, float]

IDENTITY = np.eye(4)
_DEFAULT_X_AXIS = (1.0, 0.0, 0.0)
_DEFAULT_Y_AXIS = (0.0, 1.0, 0.0)
_DEFAULT_Z_AXIS = (0.0, 0.0, 1.0)
# Two unit vectors point the same way if their dot product is greater.
_SAME_DIRECTION_COSINE = 1 - 1e-9
# A shorter vector has no reliable direction.
_MIN_VECTOR_LENGTH = 1e-6


def placement_matrix(placement: Entity | None) -> Floats:
    """Return the matrix of an IfcAxis2Placement3D or an IfcAxis2Placement2D, or the identity for None."""
    if placement is None:
        return IDENTITY
    if placement.is_a() == "IfcAxis2Placement3D":
        origin, z_direction, x_direction = attribute_values(placement)
        return _axes_matrix(origin, z_direction=z_direction, x_direction=x_direction)
    require(placement.is_a() == "IfcAxis2Placement2D")
    origin, x_direction = attribute_values(placement)
    return _axes_matrix(origin, z_direction=None, x_direction=x_direction)


def mapping_matrix(operator: Entity) -> Floats:
    """Return the matrix of an IfcMappedItem's MappingTarget. A mirrored or scaled copy is left to the kernel."""
    require(operator.is_a() == "IfcCartesianTransformationOperator3D")
    x_direction, y_direction, origin, scale, z_direction = attribute_values(operator)
    matrix = _axes_matrix(origin, z_direction=z_direction, x_direction=x_direction)
    require(scale in (None, 1.0))
    # The matrix is right-handed, so the y axis of a mirrored copy points against the matrix's.
    declared_y_axis = unit_direction(y_direction) if y_direction else _DEFAULT_Y_AXIS
    require(float(matrix[:3, 1] @ declared_y_axis) > _SAME_DIRECTION_COSINE)
    return matrix


def unit_direction(direction: Entity) -> _Vector:
    """Return an IfcDirection as a 3D unit vector."""
    require(direction.is_a() == "IfcDirection")
    return _normalised(direction.get_argument(0))


def point_coordinates(point: Entity) -> tuple[float, ...]:
    """Return the two or three coordinates of an IfcCartesianPoint, in the file's unit of length."""
    require(point.is_a() == "IfcCartesianPoint")
    coordinates: tuple[float, ...] = point.get_argument(0)
    return coordinates


def _axes_matrix(origin: Entity, *, z_direction: Entity | None, x_direction: Entity | None) -> Floats:
    """Return the matrix whose columns are the right-handed unit axes x, y and z, and the origin.

    `x_direction` need not be perpendicular to z; only its perpendicular component counts.
    """
    z = unit_direction(z_direction) if z_direction else _DEFAULT_Z_AXIS
    rough_x = unit_direction(x_direction) if x_direction else _DEFAULT_X_AXIS
    # If z is turned and x is not given, the choice of x is left to the kernel.
    require(x_direction is not None or z == _DEFAULT_Z_AXIS)
    # On three numbers, this arithmetic is faster written out than in numpy.
    along_z = rough_x[0] * z[0] + rough_x[1] * z[1] + rough_x[2] * z[2]
    x = _normalised([rough_x[0] - along_z * z[0], rough_x[1] - along_z * z[1], rough_x[2] - along_z * z[2]])
    y = z[1] * x[2] - z[2] * x[1], z[2] * x[0] - z[0] * x[2], z[0] * x[1] - z[1] * x[0]
    # A 2D origin lies at height 0.
    translation = (*point_coordinates(origin), 0.0)[:3]
    return np.array([*zip(x, y, z, translation, strict=True), (0.0, 0.0, 0.0, 1.0)])


def _normalised(components: Sequence[float]) -> _Vector:
    """Return the 3D unit vector in the direction of a 2D or 3D vector."""
    x, y, z = (*components, 0.0)[:3]
    length = math.hypot(x, y, z)
    require(_MIN_VECTOR_LENGTH < length < math.inf)
    return x / length, y / length, z / length

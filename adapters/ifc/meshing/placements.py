"""Placements and mappings as matrices."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.meshing.triangulation import require
from teplolint.adapters.ifc.parsing.step_file import Entity, values_of

IDENTITY = np.eye(4)


def axes(position: Entity | None) -> Floats:
    if position is None:
        return IDENTITY
    if position.is_a() == "IfcAxis2Placement3D":
        return _frame(*values_of(position))
    require(position.is_a() == "IfcAxis2Placement2D")
    origin, along = values_of(position)
    return _frame(origin, None, along)


def operator(target: Entity) -> Floats:
    """A mirrored or scaled copy is the kernel's."""
    require(target.is_a() == "IfcCartesianTransformationOperator3D")
    along, across, origin, scale, up = values_of(target)
    matrix = _frame(origin, up, along)
    require(scale in (None, 1.0) and float(matrix[:3, 1] @ (direction(across) if across else (0, 1, 0))) > 1 - 1e-9)
    return matrix


def direction(record: Entity) -> tuple[float, float, float]:
    require(record.is_a() == "IfcDirection")
    return _unit(record.get_argument(0))


def coordinates(point: Entity) -> tuple[float, ...]:
    require(point.is_a() == "IfcCartesianPoint")
    found: tuple[float, ...] = point.get_argument(0)
    return found


def _frame(origin: Entity, up: Entity | None, along: Entity | None) -> Floats:
    c = direction(up) if up else (0.0, 0.0, 1.0)
    hint = direction(along) if along else (1.0, 0.0, 0.0)
    require(along is not None or c == (0.0, 0.0, 1.0))
    lean = hint[0] * c[0] + hint[1] * c[1] + hint[2] * c[2]
    a = _unit([hint[0] - lean * c[0], hint[1] - lean * c[1], hint[2] - lean * c[2]])
    b = c[1] * a[2] - c[2] * a[1], c[2] * a[0] - c[0] * a[2], c[0] * a[1] - c[1] * a[0]
    return np.array([*zip(a, b, c, (*coordinates(origin), 0.0)[:3], strict=True), (0.0, 0.0, 0.0, 1.0)])


def _unit(ratios: Sequence[float]) -> tuple[float, float, float]:
    x, y, z = (*ratios, 0.0)[:3]
    length = math.hypot(x, y, z)
    require(1e-6 < length < math.inf)
    return x / length, y / length, z / length

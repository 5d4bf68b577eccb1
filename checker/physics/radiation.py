"""Radiant heat exchange between surfaces."""

from __future__ import annotations

import math
from typing import Any, TypeVar

from teplolint.checker.physics.constants import ZERO_CELSIUS

# A number, or a numpy array of them.
FloatOrArray = TypeVar("FloatOrArray", float, Any)


def temperature_factor(first: FloatOrArray, second: FloatOrArray) -> FloatOrArray:
    """Return [(T1/100)⁴ − (T2/100)⁴] / (T1 − T2) for two temperatures in °C, which may be equal.

    It turns a radiation coefficient in W/(m²·K⁴) into a heat transfer coefficient in W/(m²·K): E. G. Malyavina,
    «Теплопотери здания», formula (3.55).
    """
    t1 = (ZERO_CELSIUS + first) / 100
    t2 = (ZERO_CELSIUS + second) / 100
    return (t1 + t2) * (t1 * t1 + t2 * t2) / 100


def view_factor(across: tuple[float, float], up: tuple[float, float], distance: float) -> float:
    """Return the view factor from a small patch to a parallel rectangle at a `distance`.

    `across` and `up` are the coordinates of the rectangle's edges, measured from the point that faces the patch.
    """

    def up_to_corner(x: float, y: float) -> float:
        """Return the signed view factor of the rectangle between the facing point and the corner (x, y)."""
        slant_x = math.hypot(x, distance)
        slant_y = math.hypot(y, distance)
        return (x / slant_x * math.atan(y / slant_x) + y / slant_y * math.atan(x / slant_y)) / (2 * math.pi)

    left, right = across
    bottom, top = up
    return up_to_corner(right, top) - up_to_corner(left, top) - up_to_corner(right, bottom) + up_to_corner(left, bottom)

"""Radiant exchange."""

from __future__ import annotations

import math
from typing import Any, TypeVar

# A number, or an array of them.
Figures = TypeVar("Figures", float, Any)

# W/(m²·K⁴), for temperatures in hundreds of kelvins.
BLACK_BODY = 5.67


def linear_factor(first: Figures, second: Figures) -> Figures:
    """The difference of the fourth powers, in hundreds of kelvins, for each kelvin between two temperatures in °C."""
    a, b = (273 + first) / 100, (273 + second) / 100
    return (a + b) * (a * a + b * b) / 100


def view_factor(across: tuple[float, float], up: tuple[float, float], distance: float) -> float:
    """From a small patch to a parallel rectangle, whose edges are measured from the point that faces the patch."""

    def to_a_corner(a: float, b: float) -> float:
        reach_a, reach_b = math.hypot(a, distance), math.hypot(b, distance)
        return (a / reach_a * math.atan(b / reach_a) + b / reach_b * math.atan(a / reach_b)) / (2 * math.pi)

    (left, right), (low, high) = across, up
    return to_a_corner(right, high) - to_a_corner(left, high) - to_a_corner(right, low) + to_a_corner(left, low)

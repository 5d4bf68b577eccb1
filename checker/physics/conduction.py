"""Steady heat flow through layers and side-by-side patches."""

from __future__ import annotations

import math
from collections.abc import Iterable


def parallel_resistance(patches: Iterable[tuple[float, float]]) -> float:
    """The resistance of (area, resistance) patches that stand side by side: conductances add up."""
    area = conductance = 0.0
    for patch_area, resistance in patches:
        area += patch_area
        conductance += patch_area / resistance
    return area / conductance if conductance else math.inf


def added_thickness(shortfall: float, conductivity: float, homogeneity: float) -> float:
    """Metres of a material that raise the reduced resistance by `shortfall`."""
    return max(shortfall, 0.0) / homogeneity * conductivity


def temperature_between(warm: float, cold: float, resistance_before: float, resistance_after: float) -> float:
    """The temperature of a plane inside a construction."""
    if math.isinf(resistance_before):
        return cold
    return warm - (warm - cold) * resistance_before / (resistance_before + resistance_after)

"""Steady heat flow through layers and side-by-side patches."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence


def parallel_resistance(patches: Iterable[tuple[float, float]]) -> float:
    """The resistance of (area, resistance) patches that stand side by side: conductances add up."""
    area = conductance = 0.0
    for patch_area, resistance in patches:
        area += patch_area
        conductance += patch_area / resistance if resistance else math.inf
    return area / conductance if conductance else math.inf


def temperature_between(warm: float, cold: float, resistance_before: float, resistance_after: float) -> float:
    """The temperature of a plane inside a construction."""
    if math.isinf(resistance_before):
        return cold
    return warm - (warm - cold) * resistance_before / (resistance_before + resistance_after)


def sliced(share: float, layers: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """Resistances when cut along the flow and across it. Each layer is (between the ribs, through a rib)."""
    along = parallel_resistance([(1 - share, sum(bay for bay, _ in layers)), (share, sum(rib for _, rib in layers))])
    across = sum(parallel_resistance([(1 - share, bay), (share, rib)]) for bay, rib in layers)
    return along, across


def two_way_mean(along: float, across: float) -> float:
    return (along + 2 * across) / 3


def hollow_slab(thickness: float, conductivity: float, side: float, spacing: float, cavity: float) -> float:
    """For square hollows of the given `side`, each with the resistance `cavity`."""
    skins = (thickness - side) / conductivity
    return two_way_mean(*sliced(1 - side / spacing, [(skins, skins), (cavity, side / conductivity)]))

"""Steady heat flow through layers, and through patches that stand side by side. Resistances are in m²·K/W.

The slicing of inhomogeneous layers (метод сложения проводимостей) follows E. G. Malyavina, «Теплопотери здания»,
section 5.1.2.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple


class RibbedLayer(NamedTuple):
    """The resistance of a layer between its ribs, and through a rib."""

    between_ribs: float
    through_rib: float


class SlicedResistances(NamedTuple):
    """Ra and Rb: the resistance when sliced along the heat flow, and across it. The true one lies between them."""

    along: float
    across: float


def parallel_resistance(patches: Iterable[tuple[float, float]]) -> float:
    """Return ΣA / Σ(A/R) of (area, resistance) patches that stand side by side: Malyavina's formula (5.3)."""
    total_area = conductance = 0.0
    for area, resistance in patches:
        total_area += area
        conductance += area / resistance if resistance else math.inf
    return total_area / conductance if conductance else math.inf


def temperature_between(warm: float, cold: float, resistance_before: float, resistance_after: float) -> float:
    """Return the temperature of a plane inside a construction: SP 50.13330.2024, clause 8.8.

    The resistances run from the warm air to the plane, and from the plane to the cold air. With vapour pressures and
    vapour resistances, the same formula gives the vapour pressure in the plane.
    """
    if math.isinf(resistance_before):
        return cold
    return warm - (warm - cold) * resistance_before / (resistance_before + resistance_after)


def sliced_resistances(rib_share: float, layers: Sequence[RibbedLayer]) -> SlicedResistances:
    """Return Ra and Rb of layers whose ribs are in line and take `rib_share` of the area."""

    def side_by_side(between_ribs: float, through_rib: float) -> float:
        return parallel_resistance([(1 - rib_share, between_ribs), (rib_share, through_rib)])

    along = side_by_side(sum(layer.between_ribs for layer in layers), sum(layer.through_rib for layer in layers))
    across = sum(side_by_side(layer.between_ribs, layer.through_rib) for layer in layers)
    return SlicedResistances(along, across)


def mean_of_slicings(along: float, across: float) -> float:
    """Return (Ra + 2·Rb) / 3, the resistance of inhomogeneous layers: Malyavina's formula (5.4)."""
    return (along + 2 * across) / 3


def hollow_slab_resistance(
    thickness: float, conductivity: float, *, side: float, spacing: float, hollow_resistance: float
) -> float:
    """Return the resistance of a slab with square hollows of the given `side` and `spacing`, all in metres.

    With a vapour permeability in place of the conductivity, it is the vapour resistance.
    """
    flanges = (thickness - side) / conductivity
    layers = [
        RibbedLayer(between_ribs=flanges, through_rib=flanges),
        RibbedLayer(between_ribs=hollow_resistance, through_rib=side / conductivity),
    ]
    return mean_of_slicings(*sliced_resistances(1 - side / spacing, layers))

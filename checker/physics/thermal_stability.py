"""Periodic heat flow: how layers damp the daily amplitude of temperature, and how a floor draws heat from a foot.

Clause and formula numbers are those of SP 50.13330, and are the same in the editions of 2012 and 2024.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

# R and s: a layer's resistance in m²·K/W, and its material's heat absorption in W/(m²·K). Its inertia D is R·s.
ThermalLayer = tuple[float, float]

# The leading factor of the damping ν: SP 50.13330.2012, formula (6.4).
DAMPING_FACTOR = 0.9
# The inertia from which a layer's surface absorbs heat as its material does, Y = s: clause 6.6.
_THICK_LAYER_INERTIA = 1
# The inertia of the layers that take part in a floor's heat absorption: clause 9.2.
_FLOOR_ACTIVE_INERTIA = 0.5
# At this inertia nothing is left of the amplitude, and a far greater one would overflow exp().
_MAX_INERTIA = 100
# W/(m²·K), the radiant exchange between the faces of a cavity in summer: Guide to SNiP II-3-79*, clause 3.3.
_CAVITY_RADIATION = 5.8


class ScreenEffect(NamedTuple):
    """The summer conditions of the layers behind a screen and a ventilated cavity.

    They meet an equivalent outer `film`, in W/(m²·K), and an amplitude made of two parts: `screen_share` of the design
    amplitude on the screen, with the sun, and `air_share` of the outdoor air's amplitude.
    """

    film: float
    screen_share: float
    air_share: float


def amplitude_damping(layers: Sequence[ThermalLayer], inner_film: float, outer_film: float) -> float:
    """Return ν, the damping of the outdoor temperature amplitude (величина затухания): formula (6.4).

    The layers run from the room outward, and the films are αв and αн in W/(m²·K). Y, the heat absorption of a layer's
    outer surface, is by clause 6.6.
    """
    product = 1.0
    y_previous = inner_film
    for r, s in layers:
        y = s if r * s >= _THICK_LAYER_INERTIA else (r * s**2 + y_previous) / (1 + r * y_previous)
        product *= (s + y_previous) / (s + y)
        y_previous = y
    inertia = min(sum(r * s for r, s in layers), _MAX_INERTIA)
    return DAMPING_FACTOR * math.exp(inertia / math.sqrt(2)) * product * (outer_film + y_previous) / outer_film


def count_active_layers(layers: Sequence[ThermalLayer]) -> int | None:
    """Return how many of a floor's layers, from the top, take part in its heat absorption: clause 9.2.

    The last of them is the one in which the total inertia reaches 0.5. None if it never does.
    """
    inertia = 0.0
    for count, (r, s) in enumerate(layers, 1):
        inertia += r * s
        if inertia >= _FLOOR_ACTIVE_INERTIA:
            return count
    return None


def floor_absorption(layers: Sequence[ThermalLayer]) -> float:
    """Return Yпол, W/(m²·K), the heat absorption of a floor's surface. The layers run from the top down."""
    *upper_layers, (_, s_base) = layers[: count_active_layers(layers)]
    if not upper_layers:
        return 2 * s_base  # Formula (9.1).
    r, s = upper_layers.pop()
    y = (2 * r * s**2 + s_base) / (0.5 + r * s_base)  # Formula (9.2).
    for r, s in reversed(upper_layers):
        y = (4 * r * s**2 + y) / (1 + r * y)  # Formula (9.3).
    return y


def screen_effect(outer_film: float, cavity_film: float, flow: float) -> ScreenEffect:
    """Return the summer conditions behind a thin screen, from the heat balance of the screen and the cavity's air.

    All arguments are in W/(m²·K): the screen's outer film, the convection in the cavity, and the heat that the air
    flow can carry off. The equivalent film is that of the Guide to SNiP II-3-79*, clause 3.2, formula (9).
    """
    # These are the conductances from the cavity's inner face.
    to_outdoor_air = cavity_film * flow / (2 * cavity_film + flow)
    to_screen = _CAVITY_RADIATION + cavity_film**2 / (2 * cavity_film + flow)
    to_both = to_outdoor_air + to_screen

    film = to_both - to_screen**2 / (outer_film + to_both)
    denominator = film * (outer_film + to_both)
    return ScreenEffect(
        film=film,
        screen_share=outer_film * to_screen / denominator,
        air_share=to_outdoor_air * (outer_film + to_both + to_screen) / denominator,
    )

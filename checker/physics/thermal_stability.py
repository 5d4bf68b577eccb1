"""Periodic heat flow: how layers damp the daily swing, and how a floor draws heat from a foot."""

from __future__ import annotations

import math
from collections.abc import Sequence

# A layer's resistance, m²·K/W, and its material's heat absorption, W/(m²·K).
Slab = tuple[float, float]
# W/(m²·K), between the two faces of a cavity in summer.
_CAVITY_RADIATION = 5.8


def amplitude_damping(layers: Sequence[Slab], inner_film: float, outer_film: float) -> float:
    """How many times smaller the swing is on the inner face. Layers run from the room."""
    factor, behind = 1.0, inner_film
    for resistance, absorption in layers:
        is_thick = resistance * absorption >= 1
        surface = absorption if is_thick else (resistance * absorption**2 + behind) / (1 + resistance * behind)
        factor *= (absorption + behind) / (absorption + surface)
        behind = surface
    inertia = sum(resistance * absorption for resistance, absorption in layers)
    # Beyond this the swing is gone, and the exponent would only overflow.
    return 0.9 * math.exp(min(inertia, 100) / math.sqrt(2)) * factor * (outer_film + behind) / outer_film


def layers_felt(layers: Sequence[Slab]) -> int | None:
    """How many layers from the top a foot feels: up to the one where the inertia reaches 0.5."""
    inertia = 0.0
    for count, (resistance, absorption) in enumerate(layers, 1):
        inertia += resistance * absorption
        if inertia >= 0.5:
            return count
    return None


def floor_absorption(layers: Sequence[Slab]) -> float:
    """W/(m²·K), for exactly the layers that are felt."""
    *upper, (_, base) = layers
    if not upper:
        return 2 * base
    resistance, absorption = upper.pop()
    surface = (2 * resistance * absorption**2 + base) / (0.5 + resistance * base)
    for resistance, absorption in reversed(upper):
        surface = (4 * resistance * absorption**2 + surface) / (1 + resistance * surface)
    return surface


def behind_a_screen(outer_film: float, cavity_film: float, flow: float) -> tuple[float, float, float]:
    """What a wall feels behind a thin screen: a film, and shares of the swing on the screen and of the air's own.

    `flow` is the heat, W/(m²·K), that the air in the cavity can carry off.
    """
    to_the_air = cavity_film * flow / (2 * cavity_film + flow)
    to_the_screen = _CAVITY_RADIATION + cavity_film**2 / (2 * cavity_film + flow)
    whole = to_the_air + to_the_screen
    film = whole - to_the_screen**2 / (outer_film + whole)
    scale = film * (outer_film + whole)
    return film, outer_film * to_the_screen / scale, to_the_air * (outer_film + whole + to_the_screen) / scale

"""The radiant and convective balance of a room's surfaces and its air."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from teplolint.checker.physics.radiation import BLACK_BODY, linear_factor

# The factor of Δt^(1/3) on a surface that is colder than the air, and on a warmer one.
_CONVECTION = {"wall": (1.66, 1.66), "ceiling": (2.26, 1.16), "floor": (1.16, 2.26)}
_MOST_ROUNDS, _SETTLED = 100, 0.002


class RoomSurface(NamedTuple):
    """`conductance` is in W/(m²·K) from the face to what is `behind`. A panel is as warm as the room needs it to be."""

    area: float
    lie: str
    emissivity: float
    conductance: float = 0.0
    behind: float = 0.0
    is_panel: bool = False


class RoomAir(NamedTuple):
    """`load` is the watts that warm incoming air, and `radiant_share` the part of the heaters' output that is radiant."""

    temperature: float
    speed: float
    height: float
    load: float
    radiant_share: float


def surface_temperatures(surfaces: Sequence[RoomSurface], air: RoomAir) -> list[float]:
    """With the heating just enough to hold the air at its temperature."""
    import numpy as np

    area, emissivity, conductance, behind, is_panel = (
        np.array([getattr(own, key) for own in surfaces])
        for key in ("area", "emissivity", "conductance", "behind", "is_panel")
    )
    count, cooled, heated = len(surfaces), *np.array([_CONVECTION[own.lie] for own in surfaces]).T
    # Carroll's network: each surface sees the others in proportion to their size, whatever the room's shape.
    weight = area
    for _ in range(20):
        weight = area / (1 - np.minimum(weight / weight.sum(), 0.5))
    exchange = BLACK_BODY * np.outer(weight, weight / weight.sum()) / (1 / emissivity[:, None] + 1 / emissivity - 1)
    found = np.full(count, air.temperature)
    for _ in range(_MOST_ROUNDS):
        difference = found - air.temperature
        film = (
            area * np.where(difference < 0, cooled, heated) * np.cbrt(abs(difference) + 60 * air.speed**2 / air.height)
        )
        radiant = exchange * linear_factor(found[:, None], found)
        # The last unknown is the heaters' output or the panel's temperature, and the last row is the air's balance.
        matrix = np.zeros((count + 1, count + 1))
        matrix[:-1, :-1] = np.diag(radiant.sum(axis=1) + film + conductance * area) - radiant
        matrix[-1, :-1] = film
        known = np.append(film * air.temperature + conductance * area * behind, film.sum() * air.temperature + air.load)
        if not is_panel.any():
            matrix[:, -1] = np.append(-air.radiant_share * area / area.sum(), 1 - air.radiant_share)
        for panel in np.flatnonzero(is_panel).tolist():
            matrix[panel], known[panel] = 0, 0
            matrix[panel, [panel, -1]] = 1, -1
        step = np.linalg.solve(matrix, known)[:-1] - found
        found += 0.7 * step
        if abs(step).max() < _SETTLED:
            break
    return [float(own) for own in found]

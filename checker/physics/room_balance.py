"""The steady radiant and convective heat balance of a room's surfaces and its air.

Formula numbers are those of E. G. Malyavina, «Теплопотери здания».
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from teplolint.checker.physics.constants import BLACK_BODY_COEFFICIENT
from teplolint.checker.physics.radiation import temperature_factor

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class _ConvectionFactors(NamedTuple):
    """The factor A of α = A·Δt^(1/3), in W/(m²·K), on a surface that is colder than the air and on a warmer one."""

    when_colder: float
    when_warmer: float


# Formulas (3.10) to (3.12).
_CONVECTION_FACTORS = {
    "wall": _ConvectionFactors(when_colder=1.66, when_warmer=1.66),
    "ceiling": _ConvectionFactors(when_colder=2.26, when_warmer=1.16),
    "floor": _ConvectionFactors(when_colder=1.16, when_warmer=2.26),
}
# K·s²/m. Air that moves at v in a room of height l adds 60·v²/l to Δt: formulas (3.18) and (3.19).
_AIR_MOVEMENT_FACTOR = 60

_MAX_ITERATIONS = 100
_TOLERANCE_KELVINS = 0.002
# The share of each iteration's change that is applied, which keeps the iterations from oscillating.
_RELAXATION = 0.7
_VIEW_WEIGHT_ITERATIONS = 20


class RoomSurface(NamedTuple):
    """A surface of a room, with its `area` in m². `lie` is its orientation: wall, ceiling or floor.

    `conductance` is in W/(m²·K), from the surface to the air behind it, which is at `behind` °C. A heating panel is
    as warm as the room needs it to be.
    """

    area: float
    lie: str
    emissivity: float
    conductance: float = 0.0
    behind: float = 0.0
    is_panel: bool = False


class RoomAir(NamedTuple):
    """The air of a room: its `temperature` in °C, its `speed` in m/s and the room's `height` in m.

    `load` is the watts that warm incoming air, and `radiant_share` the part of the heaters' output that is radiant.
    """

    temperature: float
    speed: float
    height: float
    load: float
    radiant_share: float


def surface_temperatures(surfaces: Sequence[RoomSurface], air: RoomAir) -> list[float]:
    """Return the °C of each surface, when the heating is just enough to hold the air at its temperature.

    The heat transfer coefficients depend on the temperatures, so the linear balance is solved again until they settle.
    """
    # Imported here so that a run from the cache does not load numpy.
    import numpy as np

    areas = np.array([surface.area for surface in surfaces])
    conductances = np.array([surface.conductance for surface in surfaces])
    temperatures_behind = np.array([surface.behind for surface in surfaces])
    factors_when_colder, factors_when_warmer = np.array([_CONVECTION_FACTORS[surface.lie] for surface in surfaces]).T
    panels = [index for index, surface in enumerate(surfaces) if surface.is_panel]
    exchange = _radiant_exchange(areas, np.array([surface.emissivity for surface in surfaces]))
    air_movement = _AIR_MOVEMENT_FACTOR * air.speed**2 / air.height

    temperatures = np.full(len(surfaces), air.temperature)
    for _ in range(_MAX_ITERATIONS):
        # Both are in W/K: from each surface to the air, and between each pair of surfaces.
        differences = temperatures - air.temperature
        factors = np.where(differences < 0, factors_when_colder, factors_when_warmer)
        convection = areas * factors * np.cbrt(abs(differences) + air_movement)
        radiation = exchange * temperature_factor(temperatures[:, None], temperatures)

        # There is a row for each surface's balance, and a last one for the air's. The unknowns are the surfaces'
        # temperatures, and last the heaters' output or the panels' temperature.
        matrix = np.zeros((len(surfaces) + 1, len(surfaces) + 1))
        matrix[:-1, :-1] = np.diag(radiation.sum(axis=1) + convection + conductances * areas) - radiation
        matrix[-1, :-1] = convection
        right_side = np.append(
            convection * air.temperature + conductances * areas * temperatures_behind,
            convection.sum() * air.temperature + air.load,
        )
        if not panels:
            matrix[:, -1] = np.append(-air.radiant_share * areas / areas.sum(), 1 - air.radiant_share)
        for panel in panels:
            # A panel's row says only that its temperature is the last unknown.
            matrix[panel] = 0
            matrix[panel, [panel, -1]] = 1, -1
            right_side[panel] = 0

        changes = np.linalg.solve(matrix, right_side)[:-1] - temperatures
        temperatures += _RELAXATION * changes
        if abs(changes).max() < _TOLERANCE_KELVINS:
            break
    return [float(temperature) for temperature in temperatures]


def _radiant_exchange(areas: NDArray[np.float64], emissivities: NDArray[np.float64]) -> NDArray[np.float64]:
    """Return the radiation coefficient times the mutual area, in W/K⁴, for each pair of surfaces.

    The view factors are those of Carroll's network: each surface sees the others in proportion to their size, whatever
    the room's shape. A surface's weight is its area, raised to make up for the view of itself that it does not have.
    """
    # Imported here so that a run from the cache does not load numpy.
    import numpy as np

    weights = areas
    for _ in range(_VIEW_WEIGHT_ITERATIONS):
        weights = areas / (1 - np.minimum(weights / weights.sum(), 0.5))
    mutual_areas = np.outer(weights, weights / weights.sum())
    return np.asarray(BLACK_BODY_COEFFICIENT * mutual_areas / (1 / emissivities[:, None] + 1 / emissivities - 1))

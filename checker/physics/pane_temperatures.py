"""The temperatures of plain upright panes, by successive approximation.

Clause and formula numbers are those of the Guide to industrial windows and rooflights (Руководство по окнам и фонарям
промышленных зданий). Its correlations are in kcal/h, so every coefficient here is too, and only the result is in watts.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from teplolint.checker.physics.constants import WATTS_PER_KCAL_PER_HOUR
from teplolint.checker.physics.radiation import temperature_factor

# kcal/(m·h·K), formula (12).
_GLASS_CONDUCTIVITY = 0.7
# kcal/(m²·h·K⁴), the radiation coefficient of formulas (8) and (11).
_GLASS_RADIATION = 4.3
# kcal/(m²·h·K), the inverse of the outer surface resistance of clause 3.6.
_OUTER_FILM = 20.0
# The factors of convection: at the room's side, formula (7); across a gap on average, formula (10); and in a gap's
# boundary layer at one level, formulas (20) and (21).
_ROOM_CONVECTION = 1.45
_MEAN_GAP_CONVECTION = 0.41
_LOCAL_GAP_CONVECTION = 1.3
# Formula (22): the share of a gap's temperature difference by which its core is colder than its warm face at the sill,
# and how much that share falls up to the head.
_CORE_COOLING_AT_SILL = 0.83
_CORE_COOLING_FALL = 0.6

_ITERATIONS = 40


class PaneTemperatures(NamedTuple):
    """A glazing's resistance from air to air in m²·K/W, and the °C of its faces from the room outward, two to a pane."""

    resistance: float
    faces: tuple[float, ...]


def solve_panes(
    sizes: Sequence[float], inside: float, outside: float, place: tuple[float, float] | None = None
) -> PaneTemperatures:
    """Return the resistance and the temperatures of a glazing between air at `inside` and at `outside` °C.

    `sizes` are the metres of pane, gap, pane and so on. The result is the mean over the glazing (clauses 3.6 and 3.7),
    unless `place` gives a level above the sill and the window's height, both in metres (clauses 3.13 and 3.14).
    """
    # The first guess spreads the difference evenly.
    faces = [inside - (inside - outside) * (face + 1) / (len(sizes) + 2) for face in range(len(sizes) + 1)]
    total_resistance = 0.0
    for _ in range(_ITERATIONS):
        resistances = [1 / _inner_film(inside, faces[0])]
        for index, size in enumerate(sizes):
            is_gap = index % 2 == 1
            if is_gap:
                resistances.append(1 / _gap_conductance(faces[index], faces[index + 1], size, place))
            else:
                resistances.append(size / _GLASS_CONDUCTIVITY)
        resistances_to_faces = list(accumulate(resistances))
        total_resistance = resistances_to_faces[-1] + 1 / _OUTER_FILM
        faces = [inside - (inside - outside) * resistance / total_resistance for resistance in resistances_to_faces]
    return PaneTemperatures(total_resistance / WATTS_PER_KCAL_PER_HOUR, tuple(faces))


def _inner_film(air: float, face: float) -> float:
    """Return the kcal/(m²·h·K) from the room to the inner pane, given their temperatures: formulas (6) to (8)."""
    convection = _ROOM_CONVECTION * (air - face) ** (1 / 3)
    return float(convection + _GLASS_RADIATION * temperature_factor(air, face))


def _gap_conductance(warm: float, cold: float, width: float, place: tuple[float, float] | None) -> float:
    """Return the kcal/(m²·h·K) across a gap: the mean by formula (9), or that at one level by formula (19)."""
    radiation: float = _GLASS_RADIATION * temperature_factor(warm, cold)
    difference = warm - cold
    if place is None:
        return float(_MEAN_GAP_CONVECTION * (difference / width) ** 0.25 + radiation)

    def boundary_layer(share_of_difference: float, run_length: float) -> float:
        film = _LOCAL_GAP_CONVECTION * (share_of_difference * difference) ** (1 / 3) / run_length**0.1
        return float(film * share_of_difference)

    # The air in the gap is stratified: near the sill it is almost as cold as the outer pane. It rises from the sill
    # along the warm face and sinks from the head along the cold one.
    level, height = place
    core_cooling = _CORE_COOLING_AT_SILL - _CORE_COOLING_FALL * level / height
    return boundary_layer(core_cooling, level) + boundary_layer(1 - core_cooling, height - level) + radiation

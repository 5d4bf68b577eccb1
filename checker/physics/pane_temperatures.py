"""The temperatures of plain upright panes, by successive approximation. The correlations are given in kcal/h."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from teplolint.checker.physics.radiation import linear_factor

_WATTS = 1.163
_GLASS_CONDUCTIVITY, _GLASS_RADIATION, _OUTER_FILM = 0.7, 4.3, 20.0
_ROUNDS = 40


class Panes(NamedTuple):
    """`faces` run from the room outward, two to a pane."""

    resistance: float
    faces: tuple[float, ...]


def solved(sizes: Sequence[float], inside: float, outside: float, place: tuple[float, float] | None = None) -> Panes:
    """`sizes` are the metres of pane, gap, pane and so on. `place` is a level above the sill and the window's height."""
    faces = [inside - (inside - outside) * (n + 1) / (len(sizes) + 2) for n in range(len(sizes) + 1)]
    total = 0.0
    for _ in range(_ROUNDS):
        inner = 1.45 * (inside - faces[0]) ** (1 / 3) + _GLASS_RADIATION * linear_factor(inside, faces[0])
        layers = [
            1 / _across_a_gap(faces[n], faces[n + 1], size, place) if n % 2 else size / _GLASS_CONDUCTIVITY
            for n, size in enumerate(sizes)
        ]
        depths = list(accumulate(layers, initial=1 / inner))
        total = depths[-1] + 1 / _OUTER_FILM
        faces = [inside - (inside - outside) * depth / total for depth in depths]
    return Panes(total / _WATTS, tuple(faces))


def _across_a_gap(warm: float, cold: float, width: float, place: tuple[float, float] | None) -> float:
    radiant, difference = _GLASS_RADIATION * linear_factor(warm, cold), warm - cold
    if place is None:
        return float(0.41 * (difference / width) ** 0.25 + radiant)
    level, height = place
    # The air in the gap is layered: near the sill it is almost as cold as the outer pane.
    share = 0.83 - 0.6 * level / height
    boundary_layers = ((share, level), (1 - share, height - level))
    return float(sum(1.3 * (own * difference) ** (1 / 3) / run**0.1 * own for own, run in boundary_layers) + radiant)

"""Water vapour in air."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import accumulate

# Magnus' approximation of the saturation pressure over water.
_MAGNUS_SLOPE = 17.62
_MAGNUS_OFFSET = 243.12
_ICE_SLOPE = 22.46
_ICE_OFFSET = 272.62
_PRESSURE_AT_ZERO = 611.2
# m²·h·Pa/mg, for a metal or a foil.
_SEALED = 1e6


def dew_point(temperature: float, humidity: float) -> float:
    """°C, for air at `temperature` °C and `humidity` per cent."""
    exponent = math.log(humidity / 100) + _MAGNUS_SLOPE * temperature / (_MAGNUS_OFFSET + temperature)
    return _MAGNUS_OFFSET * exponent / (_MAGNUS_SLOPE - exponent)


def saturation_pressure(temperature: float) -> float:
    """Pa, over ice below 0 °C, as the norms' tables have it."""
    slope, offset = (_MAGNUS_SLOPE, _MAGNUS_OFFSET) if temperature >= 0 else (_ICE_SLOPE, _ICE_OFFSET)
    return _PRESSURE_AT_ZERO * math.exp(slope * temperature / (offset + temperature))


def exponential_pressure(factor: float, slope: float, temperature: float) -> float:
    """Pa, by one formula on both sides of freezing."""
    return factor * math.exp(-slope / (273 + temperature))


def wettest_places(
    layers: Sequence[tuple[float, float]],
    films: tuple[float, float],
    temperatures: tuple[float, float],
    pressures: tuple[float, float],
    saturation: Callable[[float], float],
) -> list[float]:
    """Where the vapour's pressure comes nearest to saturation, or goes farthest beyond it, the wettest first.

    Each layer is a resistance to heat and one to vapour, from the room outward. A place counts layers: 1.5 is the middle
    of the second. With no such place inside, it is the outer face.
    """
    felt = [(n, heat, min(vapour, _SEALED)) for n, (heat, vapour) in enumerate(layers) if heat or vapour]
    barrier = sum(vapour for *_, vapour in felt)
    if not barrier or pressures[0] <= pressures[1]:
        return [float(len(layers))]
    flux = (temperatures[0] - temperatures[1]) / (sum(films) + sum(heat for _, heat, _ in felt))
    flow = (pressures[0] - pressures[1]) / barrier
    warmth = list(accumulate((-flux * heat for _, heat, _ in felt), initial=temperatures[0] - flux * films[0]))
    damp = list(accumulate((-flow * vapour for *_, vapour in felt), initial=pressures[0]))

    def excess(layer: int, share: float) -> float:
        _, heat, vapour = felt[layer]
        return damp[layer] - flow * vapour * share - saturation(warmth[layer] - flux * heat * share)

    def rises(layer: int, share: float) -> bool:
        return excess(layer, share + 1e-6) > excess(layer, share)

    found: list[tuple[float, float]] = []
    for layer, (position, *_) in enumerate(felt):
        if rises(layer, 0) and not rises(layer, 1):
            low, high = 0.0, 1.0
            while high - low > 1e-4:
                low, high = ((low + high) / 2, high) if rises(layer, (low + high) / 2) else (low, (low + high) / 2)
            found.append((excess(layer, low), position + (low + high) / 2))
        elif rises(layer, 1) and layer + 1 < len(felt) and not rises(layer + 1, 0):
            found.append((excess(layer, 1), position + 1.0))
    return [place for _, place in sorted(found, reverse=True)] or [float(len(layers))]


def condensing_temperature(pressure: float) -> float:
    """°C, at which this pressure saturates: the dew point, or below freezing the frost point."""
    exponent = math.log(pressure / _PRESSURE_AT_ZERO)
    slope, offset = (_MAGNUS_SLOPE, _MAGNUS_OFFSET) if exponent >= 0 else (_ICE_SLOPE, _ICE_OFFSET)
    return offset * exponent / (slope - exponent)

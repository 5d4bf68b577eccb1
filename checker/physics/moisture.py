"""Water vapour in air."""

from __future__ import annotations

import math

# Magnus' approximation of the saturation pressure over water.
_MAGNUS_SLOPE = 17.62
_MAGNUS_OFFSET = 243.12
_ICE_SLOPE = 22.46
_ICE_OFFSET = 272.62
_PRESSURE_AT_ZERO = 611.2


def dew_point(temperature: float, humidity: float) -> float:
    """°C, for air at `temperature` °C and `humidity` per cent."""
    exponent = math.log(humidity / 100) + _MAGNUS_SLOPE * temperature / (_MAGNUS_OFFSET + temperature)
    return _MAGNUS_OFFSET * exponent / (_MAGNUS_SLOPE - exponent)


def saturation_pressure(temperature: float) -> float:
    """Pa, over ice below 0 °C, as the norms' tables have it."""
    slope, offset = (_MAGNUS_SLOPE, _MAGNUS_OFFSET) if temperature >= 0 else (_ICE_SLOPE, _ICE_OFFSET)
    return _PRESSURE_AT_ZERO * math.exp(slope * temperature / (offset + temperature))

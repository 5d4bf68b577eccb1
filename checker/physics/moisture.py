"""Water vapour in air."""

from __future__ import annotations

import math

# Magnus' approximation of the saturation pressure over water.
_MAGNUS_SLOPE = 17.62
_MAGNUS_OFFSET = 243.12


def dew_point(temperature: float, humidity: float) -> float:
    """°C, for air at `temperature` °C and `humidity` per cent."""
    exponent = math.log(humidity / 100) + _MAGNUS_SLOPE * temperature / (_MAGNUS_OFFSET + temperature)
    return _MAGNUS_OFFSET * exponent / (_MAGNUS_SLOPE - exponent)

"""Air as a gas, and its flow through closed windows and doors."""

from __future__ import annotations

GRAVITY = 9.81
# W·h/(kg·K): 1.006 kJ/(kg·K) in the units of an hourly flow, with 1/3.6 rounded as the norms round it.
HEAT_CAPACITY = 0.28 * 1.006
# Pa, at which a certificate gives the resistance of a window or a door.
REFERENCE_PRESSURE = 10.0


def density(temperature: float) -> float:
    return 353 / (273 + temperature)


def windward_pressure(
    height: float, level: float, inside: float, outside: float, wind: float, exposure: float
) -> float:
    """Pa across an opening `level` m above the ground, with the neutral plane at half the building's height."""
    stack = (height / 2 - level) * (density(outside) - density(inside)) * GRAVITY
    return stack + exposure * density(outside) * wind**2 / 4


def leakage(pressure: float, resistance: float, exponent: float) -> float:
    """kg/(m²·h) inward."""
    return float((max(pressure, 0) / REFERENCE_PRESSURE) ** exponent) / resistance

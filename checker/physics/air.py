"""The density of air, and its infiltration through closed windows and doors.

Formula numbers are those of E. G. Malyavina, «Теплопотери здания».
"""

from __future__ import annotations

from teplolint.checker.physics.constants import GRAVITY, ZERO_CELSIUS

# W·h/(kg·K): 1.006 kJ/(kg·K) in the units of an hourly flow, with 1/3.6 rounded to 0.28 as in formula (7.5).
HEAT_CAPACITY = 0.28 * 1.006
# Pa, Δp0 of formulas (7.3) and (7.4): the pressure at which a certificate gives the resistance of a window or a door.
REFERENCE_PRESSURE = 10.0
# kg·K/m³, the numerator of formula (6.2).
_DENSITY_TIMES_KELVINS = 353


def density(temperature: float) -> float:
    """Return ρ, kg/m³, of air at a temperature in °C: formula (6.2)."""
    return _DENSITY_TIMES_KELVINS / (ZERO_CELSIUS + temperature)


def windward_pressure(
    height: float, level: float, inside: float, outside: float, wind: float, exposure: float
) -> float:
    """Return Δp, Pa, across an opening on the windward facade: formula (7.2).

    The building is `height` m tall, with its neutral plane half way up, and the opening's centre is `level` m above
    the ground. `inside` and `outside` are in °C and `wind` in m/s. `exposure` is the factor for the wind at that level
    times the difference between the windward and the leeward aerodynamic coefficients.
    """
    stack_pressure = (height / 2 - level) * (density(outside) - density(inside)) * GRAVITY
    wind_pressure = exposure * density(outside) * wind**2 / 4
    return stack_pressure + wind_pressure


def leakage(pressure: float, resistance: float, exponent: float) -> float:
    """Return G, kg/(m²·h), the air that leaks in: formula (7.3) for windows and (7.4) for doors.

    `pressure` is Δp in Pa, and `resistance` is in m²·h/kg at the reference pressure. An outward flow counts as zero.
    """
    return float((max(pressure, 0) / REFERENCE_PRESSURE) ** exponent) / resistance

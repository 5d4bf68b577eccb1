"""The steady temperatures of unheated spaces, when conductances and heat gains are known only within limits.

A space is at (Q + ΣH·t) / ΣH, where Q is its heat gain in W, and each H in W/K links it to a neighbour at t °C.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

# The least and the greatest value.
Span = tuple[float, float]

# These stand in for infinity and keep the means finite: W/K, and W. An unlimited gain outweighs any conductance.
_UNLIMITED_CONDUCTANCE = 1e12
_UNLIMITED_GAIN = _UNLIMITED_CONDUCTANCE**2
_MAX_SWEEPS = 500
_TOLERANCE_KELVINS = 1e-6


class Link(NamedTuple):
    """A path for heat, with its conductance in W/K. It leads `to` another space of the balance, or to a known °C."""

    conductance: Span
    to: str | Span


class _Neighbour(NamedTuple):
    conductance: Span
    temperature: float


def balance_temperatures(
    links: Mapping[str, Sequence[Link]], gains: Mapping[str, Span], limits: Span
) -> dict[str, Span]:
    """Return the range of each space's temperature in °C, given its links and its heat gain in W.

    Every range starts as `limits` and each sweep narrows it, so it holds the true value whenever the sweeps stop.
    """
    spans = dict.fromkeys(links, limits)
    for _ in range(_MAX_SWEEPS):
        greatest_change = 0.0
        for space, space_links in links.items():
            old_low, old_high = spans[space]
            low, high = spans[space] = _balance_span(space_links, gains[space], spans, limits)
            greatest_change = max(greatest_change, abs(low - old_low), abs(high - old_high))
        if greatest_change < _TOLERANCE_KELVINS:
            break
    return spans


def _balance_span(links: Sequence[Link], gain: Span, spans: Mapping[str, Span], limits: Span) -> Span:
    """Return the range of one space's temperature, while the other spaces stay within their `spans`."""
    least_gain, greatest_gain = gain
    floor, ceiling = limits
    # The lowest temperature is found as the highest one with every sign reversed.
    negated_coldest, warmest = [], []
    for link in links:
        neighbour_low, neighbour_high = spans[link.to] if isinstance(link.to, str) else link.to
        negated_coldest.append(_Neighbour(link.conductance, -neighbour_low))
        warmest.append(_Neighbour(link.conductance, neighbour_high))
    low = -_highest_temperature(negated_coldest, -least_gain, -floor)
    high = _highest_temperature(warmest, greatest_gain, ceiling)
    return min(low, ceiling), high


def _highest_temperature(neighbours: Sequence[_Neighbour], gain: float, ceiling: float) -> float:
    """Return the highest balance temperature: warmer neighbours take their greatest conductance, colder their least."""
    finite_gain = max(min(gain, _UNLIMITED_GAIN), -_UNLIMITED_GAIN)
    numerator = finite_gain + sum(least * temperature for (least, _), temperature in neighbours)
    conductance = sum(least for (least, _), _ in neighbours)
    if not conductance:
        return ceiling
    for (least, greatest), temperature in sorted(neighbours, key=lambda neighbour: -neighbour.temperature):
        if temperature > numerator / conductance:
            extra_conductance = min(greatest, _UNLIMITED_CONDUCTANCE) - least
            numerator += extra_conductance * temperature
            conductance += extra_conductance
    return min(numerator / conductance, ceiling)

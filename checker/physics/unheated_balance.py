"""The steady temperatures of unheated spaces, when conductances and gains are known only within limits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

Span = tuple[float, float]

# W/K or W that stand in for “unlimited” and keep the means finite.
_UNLIMITED = 1e12
_MOST_SWEEPS = 500
_SETTLED = 1e-6


class Link(NamedTuple):
    """`to` is another space of the balance, or the limits of a known temperature."""

    conductance: Span
    to: str | Span


def temperatures(links: Mapping[str, Sequence[Link]], gains: Mapping[str, Span], limits: Span) -> dict[str, Span]:
    """Narrowed from `limits` inward, so the result holds the truth whenever the sweeps stop."""
    found = dict.fromkeys(links, limits)
    for _ in range(_MOST_SWEEPS):
        moved = 0.0
        for space, own in links.items():
            beyond = [(link.conductance, found[link.to] if isinstance(link.to, str) else link.to) for link in own]
            low = -_warmest([(conductance, -span[0]) for conductance, span in beyond], -gains[space][0], -limits[0])
            high = _warmest([(conductance, span[1]) for conductance, span in beyond], gains[space][1], limits[1])
            narrowed = (min(low, limits[1]), high)
            moved = max(moved, *(abs(new - old) for new, old in zip(narrowed, found[space], strict=True)))
            found[space] = narrowed
        if moved < _SETTLED:
            break
    return found


def _warmest(links: Sequence[tuple[Span, float]], gain: float, ceiling: float) -> float:
    """The highest weighted mean: the warm neighbours weigh their most and the cold ones their least."""
    flow = max(min(gain, _UNLIMITED**2), -(_UNLIMITED**2)) + sum(least * beyond for (least, _), beyond in links)
    weight = sum(least for (least, _), _ in links)
    if not weight:
        return ceiling
    for (least, most), beyond in sorted(links, key=lambda link: -link[1]):
        if beyond > flow / weight:
            extra = min(most, _UNLIMITED) - least
            flow, weight = flow + extra * beyond, weight + extra
    return min(flow / weight, ceiling)

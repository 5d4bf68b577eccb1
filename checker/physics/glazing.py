"""The resistance of a window from its frame, its panes and the edge between them."""

from __future__ import annotations

from typing import NamedTuple


class Division(NamedTuple):
    """A sash's areas in m², and the length of the glass's edge in m."""

    glass: float
    frame: float
    panel: float
    edge: float


def divided(
    size: tuple[float, float], frame: float, mullion: float, grid: tuple[int, int], panel: float
) -> Division | None:
    """`grid` counts the lights across and up; a panel of that height lies below them. None if no glass is left."""
    (width, height), (across, up) = size, grid
    glass_width = width - 2 * frame - (across - 1) * mullion
    glass_height = height - 2 * frame - (up - 1) * mullion - (panel + mullion if panel else 0)
    if min(glass_width, glass_height) <= 0:
        return None
    glass, panel_area = glass_width * glass_height, glass_width * panel
    edge = 2 * (glass_width * up + glass_height * across)
    return Division(glass, width * height - glass - panel_area, panel_area, edge)


def sash_resistance(parts: Division, frame: float, glass: float, edge: float, panel: float = 1.0) -> float:
    """`edge` is the linear transmittance of the glass's edge; the rest are resistances, air to air."""
    flow = parts.frame / frame + parts.glass / glass + parts.panel / panel + edge * parts.edge
    return (parts.frame + parts.glass + parts.panel) / flow

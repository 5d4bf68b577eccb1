"""The resistance of a window from its frame, its glass and the edge between them, by STO SPPP 4.3-2013."""

from __future__ import annotations

from typing import NamedTuple


class SashAreas(NamedTuple):
    """The areas of a sash's glass, frame and opaque panel in m², and the length of the glass's edge in m."""

    glass: float
    frame: float
    panel: float
    edge: float


def divide_sash(
    size: tuple[float, float], frame: float, mullion: float, grid: tuple[int, int], panel: float
) -> SashAreas | None:
    """Return the areas of a sash, or None if its frame leaves no room for glass.

    `size` is its width and height, `frame` and `mullion` are widths, and `panel` is the height of an opaque panel
    below the glass, or 0; all are in metres. `grid` is the number of lights across and up.
    """
    width, height = size
    columns, rows = grid
    panel_with_transom = panel + mullion if panel else 0
    glass_width = width - 2 * frame - (columns - 1) * mullion
    glass_height = height - 2 * frame - (rows - 1) * mullion - panel_with_transom
    if min(glass_width, glass_height) <= 0:
        return None
    glass_area = glass_width * glass_height
    panel_area = glass_width * panel
    return SashAreas(
        glass=glass_area,
        frame=width * height - glass_area - panel_area,
        panel=panel_area,
        edge=2 * (glass_width * rows + glass_height * columns),
    )


def sash_resistance(parts: SashAreas, frame: float, glass: float, edge: float, panel: float = 1.0) -> float:
    """Return the reduced resistance of a sash, m²·K/W: formula (2) of clause 4.1, without the term for a panel's edge.

    `frame`, `glass` and `panel` are resistances from air to air. `edge` is Ψ of the glass's edge, in W/(m·K).
    """
    conductance = parts.frame / frame + parts.glass / glass + parts.panel / panel + edge * parts.edge
    return (parts.frame + parts.glass + parts.panel) / conductance

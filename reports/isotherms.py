"""A temperature field as an SVG picture, to scale."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import contourpy
import numpy as np
from lxml import etree

from teplolint.checker.physics.temperature_field import Floats, edges_of, middles, owners_of
from teplolint.checker.project.section_file import SolvedSection
from teplolint.common.i18n import number, text
from teplolint.reports.options import ReportOptions

_SIZE, _MARGIN, _LEGEND = 720, 24, 84
_MOST_BANDS = 14
# From cold to warm.
_COLOURS = np.array([(69, 117, 180), (171, 217, 233), (255, 255, 215), (253, 174, 97), (215, 68, 49)])


def as_svg(section: SolvedSection, options: ReportOptions) -> str:
    field = section.field
    scale = _SIZE / max(float(np.ptp(field.xs)), float(np.ptp(field.ys)))
    height = float(np.ptp(field.ys)) * scale + 2 * _MARGIN
    root = etree.Element(
        "svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {_SIZE + 2 * _MARGIN} {height + _LEGEND:.0f}"
    )
    root.set("style", "background: #fff; font: 13px sans-serif")

    def add(tag: str, content: str | None = None, **attributes: object) -> None:
        named = {
            key.replace("_", "-"): f"{own:.1f}" if isinstance(own, float) else str(own)
            for key, own in attributes.items()
        }
        etree.SubElement(root, tag, named).text = content

    def placed(points: Any) -> Floats:
        return np.asarray((np.asarray(points) - (field.xs[0], field.ys[-1])) * (scale, -scale) + _MARGIN)

    def path(lines: Iterable[Any]) -> str:
        return "".join("M" + "L".join(dict.fromkeys(f"{x:.1f} {y:.1f}" for x, y in placed(line))) for line in lines)

    add("title", options.say(section.path.name))
    contours: Any = contourpy.contour_generator(
        field.xs,
        field.ys,
        np.ma.masked_invalid(field.temperatures.T),
        corner_mask=False,
        fill_type="OuterOffset",
        line_type="Separate",
    )
    levels = _levels(float(np.nanmin(field.temperatures)), float(np.nanmax(field.temperatures)))
    swatch = _SIZE / (len(levels) - 1)
    for band, (low, high) in enumerate(pairwise(levels)):
        colour = _colour((band + 0.5) / (len(levels) - 1))
        shapes = zip(*contours.filled(low - 1e-6, high + 1e-6), strict=True)
        rings = (ring for points, offsets in shapes for ring in np.split(points, offsets[1:-1]))
        add("path", d=path(rings), fill=colour, fill_rule="evenodd")
        add("rect", x=_MARGIN + band * swatch, y=height, width=swatch, height=14, fill=colour)
    for band, level in enumerate(levels):
        add("path", d=path(contours.lines(level)), fill="none", stroke="#0007", stroke_width=0.6)
        add("text", options.say(number(level)), x=_MARGIN + band * swatch, y=height + 30, text_anchor="middle")
    add("path", d=path(_borders(section)), fill="none", stroke="#000")
    x, y = placed(section.inner.coldest_at).tolist()
    add("circle", cx=x, cy=y, r=5, fill="#fff", stroke="#000", stroke_width=2)
    caption = text(
        "Температура, °C. Кружок — самая холодная точка внутренней поверхности, {t} °C.",
        "Temperature, °C. The circle is the coldest point of the inner surface, {t} °C.",
        t=number(section.inner.coldest, 1),
    )
    add("text", options.say(caption), x=_MARGIN, y=height + 58)
    return etree.tostring(root, encoding="unicode", pretty_print=True)


def _levels(low: float, high: float) -> list[float]:
    step = next(own for own in (0.1, 0.2, 0.5, 1, 2, 5, 10, 20) if (high - low) / own <= _MOST_BANDS)
    first = math.floor(low / step + 1e-9)
    return [round(n * step, 1) for n in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _colour(share: float) -> str:
    stops = np.linspace(0, 1, len(_COLOURS))
    return "#" + "".join(f"{round(float(np.interp(share, stops, channel))):02x}" for channel in _COLOURS.T)


def _borders(section: SolvedSection) -> Iterator[list[tuple[float, float]]]:
    """Between different materials, and around them all."""
    xs, ys = (edges_of(section.solids, (), axis) for axis in (0, 1))
    conductivities = np.array([*(solid.conductivity for solid in section.solids), 0])
    cells = np.pad(conductivities[owners_of(section.solids, middles(xs), middles(ys))], 1)
    for i, j in np.argwhere(cells[1:, 1:-1] != cells[:-1, 1:-1]):
        yield [(xs[i], ys[j]), (xs[i], ys[j + 1])]
    for i, j in np.argwhere(cells[1:-1, 1:] != cells[1:-1, :-1]):
        yield [(xs[i], ys[j]), (xs[i + 1], ys[j])]

"""A temperature field as an SVG picture, to scale."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import contourpy
import numpy as np
from lxml import etree

from teplolint.checker.physics.temperature_field import Floats, edge_coordinates, midpoints, solid_indices_at
from teplolint.checker.project.section_file import SolvedSection
from teplolint.common.i18n import number, text
from teplolint.reports.options import ReportOptions

_LONGER_SIDE_PX = 720
_MARGIN_PX = 24
_LEGEND_HEIGHT_PX = 84
_MAX_COLOUR_BANDS = 14
_ISOTHERM_STEPS_KELVINS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20)
_COLD_TO_WARM_RGB = np.array([(69, 117, 180), (171, 217, 233), (255, 255, 215), (253, 174, 97), (215, 68, 49)])


def as_svg(section: SolvedSection, options: ReportOptions) -> str:
    """Return the section with its isotherms, its materials' outlines and the coldest point of its inner surface."""
    picture = _FieldPicture(section, options)
    picture.add_title()
    picture.draw_colour_bands()
    picture.draw_isotherms()
    picture.draw_materials()
    picture.mark_coldest_point()
    return picture.to_svg()


class _FieldPicture:
    """An SVG picture of one section, with a legend below it. Whatever is drawn later lies on top."""

    def __init__(self, section: SolvedSection, options: ReportOptions) -> None:
        self._section = section
        self._options = options
        field = section.field
        self._pixels_per_metre = _LONGER_SIDE_PX / max(float(np.ptp(field.xs)), float(np.ptp(field.ys)))
        self._legend_top = float(np.ptp(field.ys)) * self._pixels_per_metre + 2 * _MARGIN_PX
        self._levels = _isotherm_levels(float(np.nanmin(field.temperatures)), float(np.nanmax(field.temperatures)))
        self._band_count = len(self._levels) - 1
        self._swatch_width = _LONGER_SIDE_PX / self._band_count
        self._contours: Any = contourpy.contour_generator(
            field.xs,
            field.ys,
            np.ma.masked_invalid(field.temperatures.T),
            corner_mask=False,
            fill_type="OuterOffset",
            line_type="Separate",
        )
        view_box = f"0 0 {_LONGER_SIDE_PX + 2 * _MARGIN_PX} {self._legend_top + _LEGEND_HEIGHT_PX:.0f}"
        self._root = etree.Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=view_box)
        self._root.set("style", "background: #fff; font: 13px sans-serif")

    def add_title(self) -> None:
        """Name the picture after the section's file."""
        self._add("title", self._options.say(self._section.path.name))

    def draw_colour_bands(self) -> None:
        """Fill the space between each two isotherms, and put the same colour in the legend."""
        for index, (colder, warmer) in enumerate(pairwise(self._levels)):
            colour = _band_colour((index + 0.5) / self._band_count)
            polygons = zip(*self._contours.filled(colder - 1e-6, warmer + 1e-6), strict=True)
            rings = (ring for points, offsets in polygons for ring in np.split(points, offsets[1:-1]))
            self._add("path", d=self._path_data(rings), fill=colour, fill_rule="evenodd")
            swatch_x = _MARGIN_PX + index * self._swatch_width
            self._add("rect", x=swatch_x, y=self._legend_top, width=self._swatch_width, height=14, fill=colour)

    def draw_isotherms(self) -> None:
        """Draw each isotherm, and write its temperature in the legend."""
        for index, level in enumerate(self._levels):
            path_data = self._path_data(self._contours.lines(level))
            self._add("path", d=path_data, fill="none", stroke="#0007", stroke_width=0.6)
            label = self._options.say(number(level))
            label_x = _MARGIN_PX + index * self._swatch_width
            self._add("text", label, x=label_x, y=self._legend_top + 30, text_anchor="middle")

    def draw_materials(self) -> None:
        """Outline each material."""
        self._add("path", d=self._path_data(_material_borders(self._section)), fill="none", stroke="#000")

    def mark_coldest_point(self) -> None:
        """Circle the coldest point of the inner surface, and give its temperature in the caption."""
        inner_surface = self._section.inner
        x, y = self._to_pixels(inner_surface.coldest_at).tolist()
        self._add("circle", cx=x, cy=y, r=5, fill="#fff", stroke="#000", stroke_width=2)
        caption = text(
            "Температура, °C. Кружок — самая холодная точка внутренней поверхности, {t} °C.",
            "Temperature, °C. The circle is the coldest point of the inner surface, {t} °C.",
            t=number(inner_surface.coldest, 1),
        )
        self._add("text", self._options.say(caption), x=_MARGIN_PX, y=self._legend_top + 58)

    def to_svg(self) -> str:
        """Return the picture's markup."""
        return etree.tostring(self._root, encoding="unicode", pretty_print=True)

    def _add(self, tag: str, content: str | None = None, **attributes: object) -> None:
        """Append an SVG element. An underscore in an attribute's name stands for a hyphen."""
        element = etree.SubElement(self._root, tag)
        for name, value in attributes.items():
            element.set(name.replace("_", "-"), f"{value:.1f}" if isinstance(value, float) else str(value))
        element.text = content

    def _to_pixels(self, points: Any) -> Floats:
        """Convert the section's metres, where y points up, to the picture's pixels, where it points down."""
        field = self._section.field
        from_top_left = np.asarray(points) - (field.xs[0], field.ys[-1])
        return np.asarray(from_top_left * (self._pixels_per_metre, -self._pixels_per_metre) + _MARGIN_PX)

    def _path_data(self, polylines: Iterable[Any]) -> str:
        """Return the `d` attribute of an SVG path through polylines that are given in metres."""
        subpaths = []
        for polyline in polylines:
            distinct_points = dict.fromkeys(f"{x:.1f} {y:.1f}" for x, y in self._to_pixels(polyline))
            subpaths.append("M" + "L".join(distinct_points))
        return "".join(subpaths)


def _isotherm_levels(coldest: float, warmest: float) -> list[float]:
    """Return at least two round temperatures, evenly spaced, that span the range."""
    step = next(step for step in _ISOTHERM_STEPS_KELVINS if (warmest - coldest) / step <= _MAX_COLOUR_BANDS)
    first = math.floor(coldest / step + 1e-9)
    last = max(math.ceil(warmest / step - 1e-9), first + 1)
    return [round(multiple * step, 1) for multiple in range(first, last + 1)]


def _band_colour(warmth: float) -> str:
    """Return the colour for a place on the scale, from 0 for the coldest to 1 for the warmest."""
    stops = np.linspace(0, 1, len(_COLD_TO_WARM_RGB))
    red, green, blue = (round(float(np.interp(warmth, stops, channel))) for channel in _COLD_TO_WARM_RGB.T)
    return f"#{red:02x}{green:02x}{blue:02x}"


def _material_borders(section: SolvedSection) -> Iterator[list[tuple[float, float]]]:
    """Yield the segments that lie between different conductivities or on the section's outline."""
    xs, ys = (edge_coordinates(section.solids, (), axis) for axis in (0, 1))
    # A cell that no solid covers has the index −1, which picks the final zero.
    conductivities = np.array([*(solid.conductivity for solid in section.solids), 0])
    cells = np.pad(conductivities[solid_indices_at(section.solids, midpoints(xs), midpoints(ys))], 1)
    for i, j in np.argwhere(cells[1:, 1:-1] != cells[:-1, 1:-1]):
        yield [(xs[i], ys[j]), (xs[i], ys[j + 1])]
    for i, j in np.argwhere(cells[1:-1, 1:] != cells[1:-1, :-1]):
        yield [(xs[i], ys[j]), (xs[i + 1], ys[j])]

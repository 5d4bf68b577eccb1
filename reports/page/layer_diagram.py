"""The diagram of an assembly's layers, to scale, with the curves of the temperature and the dew point.

The room is on the left. Coordinates are in the pixels of the SVG picture, with y pointing down.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from teplolint.checker.facts.moisture.temperature_profile import TemperatureProfile
from teplolint.checker.values.bounds import Bounds
from teplolint.common.records import Record

_WIDTH_PX = 460
_HEIGHT_PX = 210
_INNER_FACE_X = 100.0
_OUTER_FACE_X = 390.0
_TOP_Y = 22.0
_BOTTOM_Y = 184.0
_CURVE_START_X = 34
_CURVE_END_X = _WIDTH_PX - 4
# The temperature drop between the air and a surface is drawn over this distance.
_SURFACE_FILM_PX = 16
_MIN_LABELLED_WIDTH_PX = 13
_GRID_STEP_KELVINS = 10


class LayerBox(Record, frozen=True):
    """The rectangle of one layer. `number` counts from the room, and is written only where it fits."""

    x: float
    width: float
    number: int
    css_class: str
    is_labelled: bool


class GridLine(NamedTuple):
    """A horizontal line at a round temperature, in °C."""

    y: float
    temperature: int


class TemperatureLabel(NamedTuple):
    """A temperature in °C that is written beside a curve."""

    x: float
    y: float
    css_class: str
    temperature: Bounds


class LayerDiagram(Record, frozen=True):
    """Everything that the template draws. Where the temperatures are not known, there are only the layers.

    A curve is drawn as a polygon between its lower and its upper bound, and is given as that polygon's SVG points.
    """

    layers: tuple[LayerBox, ...]
    grid_lines: tuple[GridLine, ...] = ()
    temperature_polygon: str = ""
    dew_point_polygon: str = ""
    labels: tuple[TemperatureLabel, ...] = ()
    width: int = _WIDTH_PX
    height: int = _HEIGHT_PX
    top: float = _TOP_Y
    bottom: float = _BOTTOM_Y


class _CurvePoint(NamedTuple):
    """A point of a curve, whose temperature in °C may be known only as an interval."""

    x: float
    temperature: Bounds


class _TemperatureAxis:
    """The vertical axis. It runs between round temperatures, with some room above and below the curves."""

    def __init__(self, profile: TemperatureProfile) -> None:
        coldest = min(profile.outside.min, profile.dew_point.min)
        self._lowest = _GRID_STEP_KELVINS * math.floor(coldest / _GRID_STEP_KELVINS - 0.3)
        self._highest = _GRID_STEP_KELVINS * math.ceil(profile.inside.max / _GRID_STEP_KELVINS + 0.3)

    def y(self, temperature: float) -> float:
        """Return the y at which a temperature is drawn."""
        share = (temperature - self._lowest) / (self._highest - self._lowest)
        return round(_BOTTOM_Y - share * (_BOTTOM_Y - _TOP_Y), 1)

    def grid_lines(self) -> tuple[GridLine, ...]:
        """Return the grid lines from the bottom up."""
        temperatures = range(self._lowest, self._highest + 1, _GRID_STEP_KELVINS)
        return tuple(GridLine(self.y(temperature), temperature) for temperature in temperatures)

    def polygon(self, curve: Sequence[_CurvePoint]) -> str:
        """Return the SVG points that run outward along a curve's upper bound, and back along its lower one."""
        upper_edge = [f"{point.x:.1f},{self.y(point.temperature.max)}" for point in curve]
        lower_edge = [f"{point.x:.1f},{self.y(point.temperature.min)}" for point in reversed(curve)]
        return " ".join(upper_edge + lower_edge)


def layer_diagram(profile: TemperatureProfile) -> LayerDiagram:
    """Lay out the diagram of one assembly."""
    thicknesses = [layer.thickness for layer in profile.layers]
    pixels_per_metre = (_OUTER_FACE_X - _INNER_FACE_X) / sum(thicknesses)
    face_xs = [_INNER_FACE_X + depth * pixels_per_metre for depth in accumulate(thicknesses, initial=0.0)]
    boxes = _layer_boxes(profile, face_xs)
    if not profile.temperatures:
        return LayerDiagram(boxes)
    axis = _TemperatureAxis(profile)
    return LayerDiagram(
        layers=boxes,
        grid_lines=axis.grid_lines(),
        temperature_polygon=axis.polygon(_temperature_curve(profile, face_xs)),
        dew_point_polygon=axis.polygon(_dew_point_curve(profile, pixels_per_metre)),
        labels=_labels(profile, axis),
    )


def _layer_boxes(profile: TemperatureProfile, face_xs: Sequence[float]) -> tuple[LayerBox, ...]:
    boxes = []
    for index, (inner_x, outer_x) in enumerate(pairwise(face_xs)):
        layer = profile.layers[index]
        width = outer_x - inner_x
        box = LayerBox(
            x=round(inner_x, 1),
            width=round(max(width, 1), 1),
            number=index + 1,
            # The style sheet fades an "idle" layer, which lies beyond a ventilated cavity.
            css_class=layer.look if layer.counts else f"{layer.look} idle",
            is_labelled=width >= _MIN_LABELLED_WIDTH_PX,
        )
        boxes.append(box)
    return tuple(boxes)


def _temperature_curve(profile: TemperatureProfile, face_xs: Sequence[float]) -> list[_CurvePoint]:
    """Return the temperature from the room's air, through the faces of the layers that count, to the cold air."""
    counted_xs = [face_xs[0]]
    counted_xs += [outer_x for layer, outer_x in zip(profile.layers, face_xs[1:], strict=True) if layer.counts]
    return [
        _CurvePoint(_CURVE_START_X, profile.inside),
        _CurvePoint(_INNER_FACE_X - _SURFACE_FILM_PX, profile.inside),
        *(_CurvePoint(x, temperature) for x, temperature in zip(counted_xs, profile.temperatures, strict=True)),
        _CurvePoint(counted_xs[-1] + _SURFACE_FILM_PX, profile.outside),
        _CurvePoint(_CURVE_END_X, profile.outside),
    ]


def _dew_point_curve(profile: TemperatureProfile, pixels_per_metre: float) -> list[_CurvePoint]:
    """Return the dew point from the room's air outward. It ends at the inner face if it is unknown in the layers."""
    curve = [_CurvePoint(_CURVE_START_X, profile.dew_point)]
    for depth, dew_point in profile.dew_points:
        curve.append(_CurvePoint(_INNER_FACE_X + depth * pixels_per_metre, dew_point))
    if not profile.dew_points:
        curve.append(_CurvePoint(_INNER_FACE_X, profile.dew_point))
    return curve


def _labels(profile: TemperatureProfile, axis: _TemperatureAxis) -> tuple[TemperatureLabel, ...]:
    """Return the labels of the inner surface and the room's dew point, below their curves, and of the cold air."""
    inner_surface = profile.temperatures[0]
    room_x = _INNER_FACE_X - 4
    return (
        TemperatureLabel(room_x, axis.y(inner_surface.min) + 14, "end", inner_surface),
        TemperatureLabel(room_x, axis.y(profile.dew_point.min) + 14, "end dew", profile.dew_point),
        TemperatureLabel(_CURVE_END_X, axis.y(profile.outside.max) - 6, "end", profile.outside),
    )

"""An assembly's section to scale, with its temperature and dew-point curves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from teplolint.checker.facts.moisture.temperature_profile import TemperatureProfile
from teplolint.checker.values.bounds import Bounds
from teplolint.common.records import Record

WIDTH, HEIGHT = 460, 210
_LEFT, _RIGHT, _TOP, _BOTTOM = 100.0, 390.0, 22.0, 184.0
# How far a surface film's drop is drawn from its face, and the least room for a label.
_FILM, _NARROWEST_LABEL = 16, 13


class Slab(Record, frozen=True):
    x: float
    width: float
    number: int
    look: str
    is_labelled: bool


class Drawing(Record, frozen=True):
    """In the picture's own units. A curve is a band between its bounds; `marks` are the temperatures to write."""

    slabs: tuple[Slab, ...]
    ticks: tuple[tuple[float, int], ...]
    temperature: str
    dew_point: str
    marks: tuple[tuple[float, float, str, Bounds], ...]
    top: float = _TOP
    bottom: float = _BOTTOM


def drawn(cut: TemperatureProfile) -> Drawing:
    scale = (_RIGHT - _LEFT) / sum(own.thickness for own in cut.layers)
    faces = [_LEFT + depth * scale for depth in accumulate((own.thickness for own in cut.layers), initial=0.0)]
    slabs = tuple(
        Slab(
            round(start, 1),
            round(max(end - start, 1), 1),
            n,
            own.look + ("" if own.counts else " idle"),
            end - start >= _NARROWEST_LABEL,
        )
        for n, (own, (start, end)) in enumerate(zip(cut.layers, pairwise(faces), strict=True), 1)
    )
    if not cut.temperatures:
        return Drawing(slabs, (), "", "", ())
    low, high = (
        10 * math.floor(min(cut.outside.min, cut.dew_point.min) / 10 - 0.3),
        10 * math.ceil(cut.inside.max / 10 + 0.3),
    )

    def level(temperature: float) -> float:
        return round(_BOTTOM - (temperature - low) / (high - low) * (_BOTTOM - _TOP), 1)

    def band(points: Sequence[tuple[float, Bounds]]) -> str:
        there, back = [(x, own.max) for x, own in points], [(x, own.min) for x, own in reversed(points)]
        return " ".join(f"{x:.1f},{level(temperature)}" for x, temperature in (*there, *back))

    counted = [faces[0], *(end for own, end in zip(cut.layers, faces[1:], strict=True) if own.counts)]
    warm, cold = (
        [(34, cut.inside), (_LEFT - _FILM, cut.inside)],
        [(counted[-1] + _FILM, cut.outside), (WIDTH - 4, cut.outside)],
    )
    dew = [(_LEFT + depth * scale, own) for depth, own in cut.dew_points] or [(_LEFT, cut.dew_point)]
    marks = (
        (_LEFT - 4, level(cut.temperatures[0].min) + 14, "end", cut.temperatures[0]),
        (_LEFT - 4, level(cut.dew_point.min) + 14, "end dew", cut.dew_point),
        (WIDTH - 4, level(cut.outside.max) - 6, "end", cut.outside),
    )
    return Drawing(
        slabs,
        tuple((level(degrees), degrees) for degrees in range(low, high + 1, 10)),
        band([*warm, *zip(counted, cut.temperatures, strict=True), *cold]),
        band([(34, cut.dew_point), *dew]),
        marks,
    )

"""An assembly's layers with the temperature and the dew point at each face, in the coldest five days."""

from __future__ import annotations

import math
from itertools import accumulate
from typing import Literal

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.constructions.clear_field_resistance import conditional_resistance
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer, resolved_layers_and_sheets
from teplolint.checker.facts.constructions.wall_type import conducting, thickness
from teplolint.checker.facts.moisture.vapour_diffusion import films_of, layer_vapour_resistance
from teplolint.checker.facts.project_lookup import whole_stated_resistance
from teplolint.checker.facts.rooms.indoor_air import dew_point, inside_temperature
from teplolint.checker.model.envelope import GROUND, OPENINGS
from teplolint.checker.physics import moisture
from teplolint.checker.physics.conduction import temperature_between
from teplolint.checker.values.bounds import Bounds
from teplolint.common.records import Record

# W/(m·K), for the drawing alone.
_DRAWN_AS_INSULATION = 0.08
# A layer's dew point is a curve, so it is given at so many steps.
_STEPS = 8


class ProfileLayer(Record, frozen=True):
    """A layer that does not count lies beyond a ventilated cavity."""

    name: str
    thickness: float
    look: Literal["solid", "insulation", "air", "unknown"]
    conductivity: Bounds | None
    resistance: Bounds
    counts: bool


class TemperatureProfile(Record, frozen=True):
    """`temperatures` are at the faces of the layers that count, and `dew_points` at depths in metres.

    Either is empty where the layers do not tell it.
    """

    layers: tuple[ProfileLayer, ...]
    inside: Bounds
    outside: Bounds
    dew_point: Bounds
    temperatures: tuple[Bounds, ...] = ()
    dew_points: tuple[tuple[float, Bounds], ...] = ()


def temperature_profile(assembly: Assembly) -> TemperatureProfile | None:
    every, own = resolved_layers_and_sheets(assembly), effective_layers(assembly)
    if assembly.element in OPENINGS or not any(map(thickness, every)):
        return None
    inside, cold = inside_temperature(assembly.indoors).bounds, outdoor_temperature(assembly.context).bounds.min
    outside = Bounds.of(lambda t, n: t - n * (t - cold), inside, position_factor(assembly).bounds)
    layers = tuple(_layer(stratum, counts=stratum in own.layers) for stratum in every)
    drawn = (layers, inside, outside, dew_point(assembly.indoors).bounds)
    if not own.is_certain or assembly.other_side == GROUND or whole_stated_resistance(assembly):
        return TemperatureProfile(*drawn)
    inner, outer = (Bounds.around(1 / end for end in film.bounds.ends) for film in films_of(assembly))
    terms = [inner, *(stratum.resistance.bounds for stratum in own.layers), outer]
    # A declared U-value or a stated part may have taken the layers' place.
    if math.isinf(Bounds.total(terms).max) or not Bounds.total(terms).overlaps(
        conditional_resistance(assembly).bounds, 0.02
    ):
        return TemperatureProfile(*drawn)
    temperatures = tuple(
        Bounds.of(temperature_between, inside, outside, Bounds.total(terms[:face]), Bounds.total(terms[face:]))
        for face in range(1, len(terms))
    )
    return TemperatureProfile(*drawn, temperatures, _dew_points(assembly, outside))


def _layer(stratum: ResolvedLayer, *, counts: bool) -> ProfileLayer:
    spread = conducting(stratum)
    is_unknown = spread.min < _DRAWN_AS_INSULATION <= spread.max and not stratum.is_sheet
    return ProfileLayer(
        stratum.layer.name,
        thickness(stratum),
        "air"
        if stratum.air
        else "unknown"
        if is_unknown
        else "insulation"
        if spread.max < _DRAWN_AS_INSULATION
        else "solid",
        stratum.conductivity.bounds if stratum.conductivity else None,
        stratum.resistance.bounds,
        counts,
    )


def _dew_points(assembly: Assembly, outside: Bounds) -> tuple[tuple[float, Bounds], ...]:
    """The cold air is taken as saturated: it holds so little vapour that its humidity hardly shows."""
    layers = effective_layers(assembly).layers
    barriers = [Bounds.exactly(0) if own.air else layer_vapour_resistance(assembly, own).bounds for own in layers]
    if math.isinf(Bounds.total(barriers).max) or not Bounds.total(barriers).min:
        return ()
    airs = [Bounds.of(moisture.saturation_pressure, own) for own in (dew_point(assembly.indoors).bounds, outside)]
    found = []
    for n, start in zip(range(len(layers)), accumulate(map(thickness, layers), initial=0.0), strict=False):
        warm, own, cold = Bounds.total(barriers[:n]), barriers[n], Bounds.total(barriers[n + 1 :])
        for share in (step / _STEPS for step in range(_STEPS + 1)):
            before = Bounds(warm.min + share * own.min, warm.max + share * own.max)
            after = Bounds(cold.min + (1 - share) * own.min, cold.max + (1 - share) * own.max)
            pressure = Bounds.of(temperature_between, *airs, before, after)
            found.append((start + share * thickness(layers[n]), Bounds.of(moisture.condensing_temperature, pressure)))
    return tuple(found)

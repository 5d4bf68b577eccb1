"""An assembly's layers with the temperature and the dew point through them in the coldest five days, for drawing."""

from __future__ import annotations

import math
from typing import Literal

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import position_factor, surface_resistance
from teplolint.checker.facts.constructions.clear_field_resistance import conditional_resistance
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer, resolved_layers_and_sheets
from teplolint.checker.facts.constructions.wall_type import equivalent_conductivity, layer_thickness
from teplolint.checker.facts.moisture.vapour_diffusion import effective_films, effective_vapour_resistances
from teplolint.checker.facts.project_lookup import whole_stated_resistance
from teplolint.checker.facts.rooms.indoor_air import dew_point, inside_temperature
from teplolint.checker.model.envelope import GROUND, OPENINGS
from teplolint.checker.physics import moisture
from teplolint.checker.physics.conduction import temperature_between
from teplolint.checker.values.bounds import Bounds
from teplolint.common.records import Record

_Hatch = Literal["solid", "insulation", "air", "unknown"]

# W/(m·K). A layer that conducts less is drawn as insulation; no calculation depends on it.
_DRAWN_AS_INSULATION_BELOW = 0.08
# The dew point within a layer is a curve, so it is given at so many steps.
_STEPS_PER_LAYER = 8
# m²·K/W, by which the sum over the layers may differ from the clear field's resistance.
_RESISTANCE_TOLERANCE = 0.02


class ProfileLayer(Record, frozen=True):
    """A layer as it is drawn: its thickness in m, its conductivity in W/(m·K) and its resistance in m²·K/W."""

    name: str
    thickness: float
    # How the layer is hatched.
    look: _Hatch
    conductivity: Bounds | None
    resistance: Bounds
    # False for a layer that adds nothing, such as one beyond a ventilated cavity.
    counts: bool


class TemperatureProfile(Record, frozen=True):
    """An assembly's layers from the room outward, and the temperatures through them in °C."""

    layers: tuple[ProfileLayer, ...]
    # The air on the two sides.
    inside: Bounds
    outside: Bounds
    # That of the room's air.
    dew_point: Bounds
    # At the faces of the layers that count; empty where the layers do not tell them.
    temperatures: tuple[Bounds, ...] = ()
    # Each with its depth from the room in metres; empty where the layers do not tell them.
    dew_points: tuple[tuple[float, Bounds], ...] = ()


def temperature_profile(assembly: Assembly) -> TemperatureProfile | None:
    """Return the profile of an opaque assembly, or None if it has no layer with a thickness."""
    all_layers = resolved_layers_and_sheets(assembly)
    effective = effective_layers(assembly)
    if assembly.element in OPENINGS or not any(map(layer_thickness, all_layers)):
        return None
    inside = inside_temperature(assembly.indoors).bounds
    outdoors = outdoor_temperature(assembly.context).bounds.min
    cold_side = Bounds.of(lambda t, n: t - n * (t - outdoors), inside, position_factor(assembly).bounds)
    profile = TemperatureProfile(
        layers=tuple(_profile_layer(resolved, counts=resolved in effective.layers) for resolved in all_layers),
        inside=inside,
        outside=cold_side,
        dew_point=dew_point(assembly.indoors).bounds,
    )
    resistances = _series_resistances(assembly)
    if resistances is None:
        return profile
    temperatures = []
    for face in range(1, len(resistances)):
        before, after = Bounds.total(resistances[:face]), Bounds.total(resistances[face:])
        temperatures.append(Bounds.of(temperature_between, inside, cold_side, before, after))
    return replace(profile, temperatures=tuple(temperatures), dew_points=_dew_points(assembly, cold_side))


def _series_resistances(assembly: Assembly) -> list[Bounds] | None:
    """Return the resistances of the films and the layers from air to air, or None if they do not tell the heat flow."""
    effective = effective_layers(assembly)
    if not effective.is_certain or assembly.other_side == GROUND or whole_stated_resistance(assembly):
        return None
    films = effective_films(assembly)
    resistances = [
        surface_resistance(films.inner),
        *(resolved.resistance.bounds for resolved in effective.layers),
        surface_resistance(films.outer),
    ]
    total = Bounds.total(resistances)
    # A declared U-value or an element's stated resistance may have taken the layers' place.
    if math.isinf(total.max) or not total.overlaps(conditional_resistance(assembly).bounds, _RESISTANCE_TOLERANCE):
        return None
    return resistances


def _profile_layer(resolved: ResolvedLayer, *, counts: bool) -> ProfileLayer:
    return ProfileLayer(
        name=resolved.layer.name,
        thickness=layer_thickness(resolved),
        look=_hatch(resolved),
        conductivity=resolved.conductivity.bounds if resolved.conductivity else None,
        resistance=resolved.resistance.bounds,
        counts=counts,
    )


def _hatch(resolved: ResolvedLayer) -> _Hatch:
    """Return how the layer is drawn in the diagram."""
    if resolved.air:
        return "air"
    conductivity = equivalent_conductivity(resolved)
    if conductivity.max < _DRAWN_AS_INSULATION_BELOW:
        return "insulation"
    if conductivity.min < _DRAWN_AS_INSULATION_BELOW and not resolved.is_sheet:
        return "unknown"
    return "solid"


def _dew_points(assembly: Assembly, cold_side: Bounds) -> tuple[tuple[float, Bounds], ...]:
    """Return the dew point at depths through the effective layers, or nothing if a vapour resistance is unknown.

    The cold air is taken as saturated: it holds so little vapour that its humidity hardly shows.
    """
    resistances = effective_vapour_resistances(assembly)
    total = Bounds.total(resistances)
    if math.isinf(total.max) or not total.min:
        return ()
    inside_pressure = Bounds.of(moisture.saturation_pressure, dew_point(assembly.indoors).bounds)
    outside_pressure = Bounds.of(moisture.saturation_pressure, cold_side)
    points = []
    layer_start = 0.0
    for index, resolved in enumerate(effective_layers(assembly).layers):
        inner = Bounds.total(resistances[:index])
        layer = resistances[index]
        outer = Bounds.total(resistances[index + 1 :])
        for step in range(_STEPS_PER_LAYER + 1):
            share = step / _STEPS_PER_LAYER
            before = Bounds(inner.min + share * layer.min, inner.max + share * layer.max)
            after = Bounds(outer.min + (1 - share) * layer.min, outer.max + (1 - share) * layer.max)
            # The vapour pressure falls along vapour resistances as the temperature does along thermal ones.
            pressure = Bounds.of(temperature_between, inside_pressure, outside_pressure, before, after)
            depth = layer_start + share * layer_thickness(resolved)
            points.append((depth, Bounds.of(moisture.condensation_temperature, pressure)))
        layer_start += layer_thickness(resolved)
    return tuple(points)

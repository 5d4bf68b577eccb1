"""Thermal inertia, the damping of the summer's temperature amplitude, and the heat absorption of floors.

Clause and formula numbers are those of SP 50.13330.2024.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import product, takewhile
from typing import NamedTuple, get_args

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.wind_sun_months import july_wind
from teplolint.checker.facts.constructions.boundary_conditions import inside_film
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.constructions.material_properties import HEAT_ABSORPTION, material_property
from teplolint.checker.facts.inputs import missing_input, one_of, stated_or, table_range, unstated
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import YES_OR_NO, cached_per_subject, fact
from teplolint.checker.facts.rooms.occupancy import room_function_assumptions
from teplolint.checker.physics import thermal_stability as physics
from teplolint.checker.project.keys import ConstructionKey, ZoneKey
from teplolint.checker.project.schema import RoomFunction
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.quantity import Quantity, category, derive
from teplolint.common.i18n import Text, joined, quoted, text
from teplolint.ruleset.table_names import TableName

_INERTIA_TITLE = text("Тепловая инерция", "Thermal inertia")

# The formulas for ν and Y are not monotonic, so their values at the inputs' ends stand for their range only while
# each input's upper bound is at most this many times its lower one.
_MAX_BOUNDS_RATIO = 1.5
_MAX_CORNERS = 1024
# Metres. A thicker top layer of a floor is a slab or a screed rather than a covering.
_MAX_COVERING_THICKNESS = 0.025


class _LayerProperties(NamedTuple):
    """A layer's resistance R, and its material's heat absorption s."""

    resistance: Quantity
    absorption: Quantity

    @property
    def is_well_known(self) -> bool:
        """Whether both ranges are narrow enough for the formulas to be evaluated at their ends."""
        return all(quantity.bounds.max <= _MAX_BOUNDS_RATIO * quantity.bounds.min for quantity in self)


def _layer_properties(assembly: Assembly, layers: Iterable[ResolvedLayer]) -> list[_LayerProperties]:
    """Return R and s of each layer that is not a sheet. A cavity has s = 0: clause 6.5, note 1."""
    no_absorption = Quantity(title=None, bounds=Bounds.exactly(0))
    properties = []
    for resolved in layers:
        if resolved.air:
            properties.append(_LayerProperties(resolved.resistance, no_absorption))
        elif not resolved.is_sheet:
            absorption = material_property(assembly.indoors, resolved.layer, HEAT_ABSORPTION)
            properties.append(_LayerProperties(resolved.resistance, absorption))
    return properties


@cached_per_subject
def _effective_layer_properties(assembly: Assembly) -> list[_LayerProperties]:
    return _layer_properties(assembly, effective_layers(assembly).layers)


def _bounds_over_corners(
    layers: Sequence[_LayerProperties], evaluate: Callable[[Sequence[physics.ThermalLayer]], list[float]]
) -> Bounds | None:
    """Return the range of a formula over every combination of the layers' ends, or None if they are too uncertain."""
    layer_corners = [list(product(r.bounds.ends, s.bounds.ends)) for r, s in layers]
    if not all(layer.is_well_known for layer in layers) or math.prod(map(len, layer_corners)) > _MAX_CORNERS:
        return None
    return Bounds.around(value for corner in product(*layer_corners) for value in evaluate(corner))


@fact(Assembly, _INERTIA_TITLE)
def inertia(assembly: Assembly) -> Quantity:
    """The inertia D = ΣR·s of the layers up to a ventilated cavity, unless it is stated: clause 6.5."""
    effective = effective_layers(assembly)
    layers = _effective_layer_properties(assembly)
    doubtful_count = sum(not resolved.is_sheet for resolved in effective.doubtful)
    least = sum(r.bounds.min * s.bounds.min for r, s in layers[: len(layers) - doubtful_count])
    if effective.is_complete:
        # Cavities are skipped, since an unbounded R times their zero is not a number.
        greatest = sum(r.bounds.max * s.bounds.max for r, s in layers if s.bounds.max)
        notes = effective.needs
    else:
        greatest = math.inf
        notes = (*effective.needs, missing_input(_INERTIA_TITLE, "", key_for(assembly, ConstructionKey.inertia)))
    products = [joined([r.operand, s.operand], " · ") for r, s in layers]
    computed = Quantity(
        _INERTIA_TITLE,
        Bounds(least, greatest),
        symbol="D",
        formula=text("ΣR·s", "ΣR·s"),
        substituted=joined(products, " + ") if products else None,
        inputs=tuple(quantity for layer in layers for quantity in layer),
        notes=notes,
    )
    return stated_or(given(assembly, ConstructionKey.inertia), computed)


@fact(
    Assembly,
    text(
        "Коэффициент теплоотдачи наружной поверхности по летним условиям",
        "Heat transfer coefficient of the outer surface in summer",
    ),
    unit="W/(m²·K)",
)
def summer_film(assembly: Assembly) -> Quantity:
    """The coefficient αн at July's wind speed v: clause 6.7."""
    table = assembly.context.ruleset.table(TableName.SUMMER_FILMS)
    factor = table.figure("factor")
    still_air_term = table.figure("still")
    wind_factor = table.figure("windy")
    least_speed = table.figure("calmest")
    return derive(
        table.title,
        symbol=table.symbol,
        unit=table.unit,
        template=f"{factor:g} · ({still_air_term:g} + {wind_factor:g} · √max({{v}}; {least_speed:g}))",
        function=lambda v: factor * (still_air_term + wind_factor * math.sqrt(max(v, least_speed))),
        terms={"v": july_wind(assembly.context)},
    )


@fact(
    Assembly,
    text(
        "Величина затухания амплитуды колебаний температуры наружного воздуха",
        "Damping of the outdoor temperature amplitude",
    ),
)
def damping(assembly: Assembly) -> Quantity:
    """The damping ν: how many times smaller the daily amplitude is on the inner surface."""
    return damping_with_film(assembly, summer_film(assembly))


def damping_with_film(assembly: Assembly, outer_film: Quantity) -> Quantity:
    """Return ν by formula (6.4) for the given αн. It is anything from 1 up while a layer is unknown."""
    inner_film = inside_film(assembly)

    def dampings(layers: Sequence[physics.ThermalLayer]) -> list[float]:
        return [physics.amplitude_damping(layers, inner_film.bounds.min, alpha) for alpha in outer_film.bounds.ends]

    bounds = _bounds_over_corners(_effective_layer_properties(assembly), dampings)
    if bounds is None or not effective_layers(assembly).is_certain:
        bounds = Bounds(1, math.inf)
    return Quantity(
        text("Затухание колебаний", "Damping of the swing"),
        bounds,
        symbol="ν",
        formula=joined([physics.DAMPING_FACTOR, "e^(D/√2) · Π[(si + Yi−1) / (si + Yi)] · (αext + Yn) / αext"], " · "),
        inputs=(inertia(assembly), inner_film, outer_film),
    )


@fact(
    Assembly,
    text("Коэффициент поглощения солнечной радиации наружной поверхностью", "Solar absorptance of the outer surface"),
)
def absorptance(assembly: Assembly) -> Quantity:
    """The share ρ of the sun's radiation that the outer surface absorbs: as stated, or the range of all finishes."""
    key = key_for(assembly, ConstructionKey.absorptance)
    any_finish = table_range(assembly.context, TableName.ABSORPTANCE_RANGE, key)
    return stated_or(given(assembly, ConstructionKey.absorptance), any_finish)


@fact(
    Assembly,
    text("Показатель теплоусвоения поверхности пола", "Heat absorption of the floor's surface"),
    unit=HEAT_ABSORPTION.unit,
)
def floor_absorption(assembly: Assembly) -> Quantity:
    """The heat absorption Yпол, as stated or from the top layers: clause 9.2."""
    name = quoted(assembly.construction.name)
    title = text("Показатель теплоусвоения пола {name}", "Heat absorption of the floor {name}", name=name)
    unknown = unstated(title, "Yf", HEAT_ABSORPTION.unit, key_for(assembly, ConstructionKey.heat_absorption))
    effective = effective_layers(assembly)
    if stated := given(assembly, ConstructionKey.heat_absorption):
        return stated_or(stated, unknown)
    unknown = replace(unknown, notes=(*effective.library_notes, *unknown.notes))
    # The top layer matters most, and one that is drawn with no thickness has no inertia to compute with.
    if not effective.layers or effective.layers[0].part != 0 or effective.layers[0].is_sheet:
        return unknown

    certain_layers = [resolved for resolved in effective.layers if resolved not in effective.doubtful]
    layers = _layer_properties(assembly, certain_layers)
    known_layers = list(takewhile(lambda layer: layer.is_well_known, layers))
    active_count = physics.count_active_layers([(r.bounds.min, s.bounds.min) for r, s in known_layers])
    if active_count is None:
        # The first uncertain layer is an input too, so that its notes say what is missing.
        inputs = tuple(quantity for layer in layers[: len(known_layers) + 1] for quantity in layer)
        has_notes = any(quantity.notes for quantity in inputs)
        return replace(unknown, inputs=inputs, notes=() if has_notes else unknown.notes)

    active_layers = layers[:active_count]
    bounds = _bounds_over_corners(active_layers, lambda corner: [physics.floor_absorption(corner)])
    formula = _floor_formula(active_count)
    computed = Quantity(title, bounds or NON_NEGATIVE, symbol="Yf", unit=unknown.unit, formula=formula)
    if _may_lack_covering(effective.layers[0], active_layers[0].absorption):
        return replace(computed, bounds=Bounds(0, bounds.max) if bounds else NON_NEGATIVE, notes=unknown.notes)
    inputs = tuple(quantity for layer in active_layers for quantity in layer)
    return replace(computed, inputs=inputs, notes=effective.library_notes)


def _may_lack_covering(top_layer: ResolvedLayer, absorption: Quantity) -> bool:
    """Return whether a floor's top layer is thick and known only from the catalogue.

    Models often stop at the slab or the screed, so such a layer may yet be covered.
    """
    is_from_catalogue = absorption.origin is not None and absorption.origin.kind == "catalogue"
    return is_from_catalogue and (top_layer.layer.thickness or 0) > _MAX_COVERING_THICKNESS


def _floor_formula(active_count: int) -> Text:
    """Return formula (9.1) for one active layer, and (9.2) with (9.3) for several."""
    if active_count == 1:
        return text("2 · s1", "2 · s1")
    formula = "Y1; Yi = (4·Ri·si² + Yi+1) / (1 + Ri·Yi+1); Yn = (2·Rn·sn² + sn+1) / (0.5 + Rn·sn+1)"
    return text(formula.replace(".", ","), formula)


@fact(
    Assembly,
    text("Температура поверхности пола выше 23 °C", "The floor's surface is kept above 23 °C"),
    choices=YES_OR_NO,
)
def heated_floor(assembly: Assembly) -> Quantity:
    """Whether the floor is heated; false unless stated."""
    stated = given(assembly, ConstructionKey.heated_floor)
    return category(stated is not None and stated.value)


@fact(
    Assembly,
    text("Пол помещения с постоянным пребыванием людей", "People stay on the floor for long"),
    choices=YES_OR_NO,
)
def occupied(assembly: Assembly) -> Quantity:
    """Whether people stay on the floor for long; both answers where the rooms' functions are unknown."""
    if assembly.occupied:
        return category(True, notes=room_function_assumptions(assembly.context))
    zone = assembly.context.envelope.zones[assembly.boundaries[0].zone]
    question = text("назначение помещения {zone}", "the function of {zone}", zone=zone.label)
    any_function = one_of(None, get_args(RoomFunction), question, ZoneKey.function.path_for(zone.name))
    return category(True, False, notes=any_function.notes)

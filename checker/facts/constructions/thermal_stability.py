"""Thermal inertia: the damping of the summer swing, and the heat that a floor absorbs."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import product
from typing import get_args

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.wind_sun_months import july_wind
from teplolint.checker.facts.constructions.boundary_conditions import inside_film
from teplolint.checker.facts.constructions.effective_layers import effective_layers, property_of
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.inputs import missing_input, one_of, stated_or, table_range, unstated
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.occupancy import functions_assumed
from teplolint.checker.physics import thermal_stability as waves
from teplolint.checker.project.keys import ConstructionKey, ZoneKey
from teplolint.checker.project.schema import RoomFunction
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.quantity import Quantity, category, derive
from teplolint.common.i18n import joined, quoted, text
from teplolint.ruleset.table_names import TableName

_ABSORPTION = (text("Теплоусвоение", "Heat absorption"), "s", "W/(m²·K)")
# These formulas are not monotonic, so their ends stand for their range only while that is narrow.
_NARROW = 1.5
_MOST_CORNERS = 1024
# Metres.
_THICKEST_COVERING = 0.025

_Pair = tuple[Quantity, Quantity]


def _pairs(assembly: Assembly, layers: Sequence[ResolvedLayer]) -> list[_Pair]:
    still_air = Quantity(None, Bounds.exactly(0))
    return [
        (
            stratum.resistance,
            still_air if stratum.air else property_of(assembly, stratum, "heat_absorption", _ABSORPTION),
        )
        for stratum in layers
    ]


def _is_known(pair: _Pair) -> bool:
    return all(own.bounds.max <= _NARROW * own.bounds.min for own in pair)


def _at_corners(pairs: Sequence[_Pair], function: Callable[[list[waves.Slab]], list[float]]) -> Bounds | None:
    options = [list(product(resistance.bounds.ends, absorption.bounds.ends)) for resistance, absorption in pairs]
    if not all(map(_is_known, pairs)) or math.prod(map(len, options)) > _MOST_CORNERS:
        return None
    return Bounds.around(value for corner in product(*options) for value in function(list(corner)))


@cached_per_subject
def _massive(assembly: Assembly) -> list[_Pair]:
    return _pairs(assembly, [stratum for stratum in effective_layers(assembly).layers if not stratum.is_sheet])


@fact(Assembly)
def inertia(assembly: Assembly) -> Quantity:
    """The sum of each layer's resistance times its heat absorption."""
    own, pairs = effective_layers(assembly), _massive(assembly)
    certain = pairs[: len(pairs) - sum(not stratum.is_sheet for stratum in own.doubtful)]
    least = sum(resistance.bounds.min * absorption.bounds.min for resistance, absorption in certain)
    most = sum(r.bounds.max * s.bounds.max for r, s in pairs if s.bounds.max) if own.is_complete else math.inf
    title = text("Тепловая инерция", "Thermal inertia")
    found = Quantity(
        title,
        Bounds(least, most),
        symbol="D",
        formula=text("ΣR·s", "ΣR·s"),
        substituted=joined((joined([r.operand, s.operand], " · ") for r, s in pairs), " + ") if pairs else None,
        inputs=tuple(quantity for pair in pairs for quantity in pair),
        notes=(
            *own.needs,
            *([] if own.is_complete else [missing_input(title, "", key_for(assembly, ConstructionKey.inertia))]),
        ),
    )
    return stated_or(given(assembly, ConstructionKey.inertia), found)


@fact(Assembly)
def summer_film(assembly: Assembly) -> Quantity:
    """W/(m²·K), the heat transfer coefficient of the outer face in July."""
    table = assembly.context.ruleset.table(TableName.SUMMER_FILMS)
    factor, still, windy, calmest = (table.figure(key) for key in ("factor", "still", "windy", "calmest"))
    return derive(
        table.title,
        table.symbol,
        table.unit,
        f"{factor:g} · ({still:g} + {windy:g} · √max({{v}}; {calmest:g}))",
        lambda speed: factor * (still + windy * math.sqrt(max(speed, calmest))),
        {"v": july_wind(assembly.context)},
    )


@fact(Assembly)
def damping(assembly: Assembly) -> Quantity:
    """How many times the construction lessens the daily swing; from 1 up while any layer is unknown."""
    return damping_under(assembly, summer_film(assembly))


def damping_under(assembly: Assembly, outer: Quantity) -> Quantity:
    inner = inside_film(assembly)
    found = _at_corners(
        _massive(assembly),
        lambda layers: [waves.amplitude_damping(layers, inner.bounds.min, film) for film in outer.bounds.ends],
    )
    return Quantity(
        text("Затухание колебаний", "Damping of the swing"),
        found if found and effective_layers(assembly).is_certain else Bounds(1, math.inf),
        symbol="ν",
        formula=joined([0.9, "e^(D/√2) · Π[(si + Yi−1) / (si + Yi)] · (αext + Yn) / αext"], " · "),
        inputs=(inertia(assembly), inner, outer),
    )


@fact(Assembly)
def absorptance(assembly: Assembly) -> Quantity:
    """The share of the sun's radiation that the outer face absorbs."""
    any_finish = table_range(
        assembly.context, TableName.ABSORPTANCE_RANGE, key_for(assembly, ConstructionKey.absorptance)
    )
    return stated_or(given(assembly, ConstructionKey.absorptance), any_finish)


@fact(Assembly)
def floor_absorption(assembly: Assembly) -> Quantity:
    """W/(m²·K), how fast the floor's surface draws heat."""
    name = quoted(assembly.construction.name)
    title = text("Показатель теплоусвоения пола {name}", "Heat absorption of the floor {name}", name=name)
    unknown = unstated(title, "Yf", _ABSORPTION[2], key_for(assembly, ConstructionKey.heat_absorption))
    own, stated = effective_layers(assembly), given(assembly, ConstructionKey.heat_absorption)
    # A covering drawn with no thickness is felt all the same.
    if stated or not own.layers or own.layers[0].part != 0 or own.layers[0].is_sheet:
        return stated_or(stated, unknown)
    pairs = _pairs(assembly, [s for s in own.layers if not s.is_sheet and s not in own.doubtful])
    known = next((n for n, pair in enumerate(pairs) if not _is_known(pair)), len(pairs))
    felt = waves.layers_felt([(r.bounds.min, s.bounds.min) for r, s in pairs[:known]])
    inputs = tuple(quantity for pair in pairs[: felt or known + 1] for quantity in pair)
    if felt is None:
        return replace(unknown, inputs=inputs, notes=() if any(q.notes for q in inputs) else unknown.notes)
    found = _at_corners(pairs[:felt], lambda layers: [waves.floor_absorption(layers[: waves.layers_felt(layers)])])
    top = pairs[0][1].origin
    # Models often stop at the slab or the screed, so a thick top layer known only by name may yet be covered.
    is_bare = top is not None and top.kind == "catalogue" and (own.layers[0].layer.thickness or 0) > _THICKEST_COVERING
    formula = (
        "2 · s1"
        if felt == 1
        else "Y1; Yi = (4·Ri·si² + Yi+1) / (1 + Ri·Yi+1); Yn = (2·Rn·sn² + sn+1) / (0.5 + Rn·sn+1)"
    )
    return Quantity(
        title,
        Bounds(0, found.max) if found and is_bare else found or NON_NEGATIVE,
        symbol="Yf",
        unit=unknown.unit,
        formula=text(formula.replace(".", ","), formula),
        inputs=() if is_bare else inputs,
        notes=unknown.notes if is_bare else (),
    )


@fact(Assembly)
def heated_floor(assembly: Assembly) -> Quantity:
    """Whether the floor's surface is kept above 23 °C; false unless stated."""
    stated = given(assembly, ConstructionKey.heated_floor)
    return category(bool(stated and stated.value))


@fact(Assembly)
def occupied(assembly: Assembly) -> Quantity:
    """Whether people stay on the floor for long; both where the rooms' functions are unknown."""
    if assembly.occupied:
        return category(True, notes=functions_assumed(assembly.context))
    zone = assembly.context.envelope.zones[assembly.boundaries[0].zone]
    what = text("назначение помещения {zone}", "the function of {zone}", zone=zone.label)
    either = one_of(None, get_args(RoomFunction), what, ZoneKey.function.path_for(zone.name))
    return category(True, False, notes=either.notes)

"""Where in a construction vapour may condense: at a fixed place, or where the wetting is greatest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product, takewhile
from statistics import fmean

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.wind_sun_months import frost_vapour_pressure, monthly
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.moisture.vapour_diffusion import (
    films_of,
    inside_vapour_pressure,
    layer_vapour_resistance,
    saturation,
)
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.physics.moisture import wettest_places
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Origin
from teplolint.common.i18n import Text, joined, number, quoted, text
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName

_MOST_CORNERS = 4096


class CondensationPlane(Record, frozen=True):
    """`warm` gives the share of each layer that lies before the plane; `wetted` are those that take up the moisture."""

    warm: tuple[float, ...]
    wetted: tuple[tuple[ResolvedLayer, float], ...]
    origin: Origin


@cached_per_subject
def condensation_planes(assembly: Assembly) -> list[CondensationPlane]:
    """Every place that the uncertain inputs allow; none while they are too uncertain."""
    own = effective_layers(assembly)
    if not own.is_certain or all(stratum.is_sheet for stratum in own.solids):
        return []
    return _wettest(assembly) if is_sought(assembly) else _fixed(assembly)


def is_sought(assembly: Assembly) -> bool:
    return "maximal_wetting" in assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).rows()


def _fixed(assembly: Assembly) -> list[CondensationPlane]:
    """The outer face of the insulation, or two thirds into a wall of one material."""
    own, table = effective_layers(assembly), assembly.context.ruleset.table(TableName.CONDENSATION_PLANE)
    threshold = table.figure("insulation_below")
    solids = [stratum for stratum in own.solids if not stratum.is_sheet]
    if any(k.min < threshold <= k.max for k in map(_conductivity, solids)):
        return []
    insulation = _insulation(assembly)
    last = insulation[-1] if insulation else max(solids, key=lambda stratum: stratum.resistance.bounds.min)
    position, is_single = own.layers.index(last), _is_alone(assembly, last) and not insulation
    share = table.figure("single_layer_depth") if is_single else 1.0
    run = takewhile(lambda stratum: stratum in insulation, reversed(own.layers[:position]))
    wetted = ((last, share), *((stratum, 1.0) for stratum in run))
    return [_plane(assembly, position + share, wetted)]


def _wettest(assembly: Assembly) -> list[CondensationPlane]:
    layers, months = effective_layers(assembly).layers, monthly(assembly.context, "monthly_temperatures")
    resistances = [stratum.resistance.bounds for stratum in layers]
    barriers = [Bounds.exactly(0) if s.air else layer_vapour_resistance(assembly, s).bounds for s in layers]
    airs = (
        inside_temperature(assembly.indoors),
        inside_vapour_pressure(assembly.indoors),
        frost_vapour_pressure(assembly.context),
    )
    films = [Bounds.around(1 / end for end in film.bounds.ends) for film in films_of(assembly)]
    inputs = [*resistances, *barriers, *films, *(own.bounds for own in airs)]
    is_known = all(own.max < math.inf for own in resistances) and airs[2].bounds.exact
    if months is None or not is_known or math.prod(len(own.ends) for own in inputs) > _MOST_CORNERS:
        return []
    frost = fmean([t for t in months.value if t < 0] or [min(months.value)])
    insulating = [layers.index(stratum) for stratum in _insulation(assembly)]
    places: dict[tuple[int, bool], list[float]] = {}
    for *ends, inner, outer, inside, pressure, outdoors in product(*(own.ends for own in inputs)):
        slabs = list(zip(ends[: len(layers)], ends[len(layers) :], strict=True))
        found = wettest_places(
            slabs, (inner, outer), (inside, frost), (pressure, outdoors), saturation(assembly.context)
        )
        place = next((own for own in found if any(n <= own <= n + 1 for n in insulating)), found[0])
        places.setdefault((int(place), place.is_integer()), []).append(place)
    ends = sorted({end for own in places.values() for end in (min(own), max(own))})
    return [_plane(assembly, place, _wetted(assembly, place)) for place in ends]


def _wetted(assembly: Assembly, place: float) -> tuple[tuple[ResolvedLayer, float], ...]:
    layers, table = effective_layers(assembly).layers, assembly.context.ruleset.table(TableName.CONDENSATION_PLANE)
    if place.is_integer():
        beside = layers[max(int(place) - 1, 0) : int(place) + 1]
        return tuple((stratum, 0.5) for stratum in beside if not stratum.air and not stratum.is_sheet)
    own = layers[int(place)]
    return ((own, table.figure("single_layer_depth") if _is_alone(assembly, own) else 1.0),)


def _plane(assembly: Assembly, place: float, wetted: Sequence[tuple[ResolvedLayer, float]]) -> CondensationPlane:
    """`place` counts layers from the room: 1.5 is the middle of the second."""
    layers, source = (
        effective_layers(assembly).layers,
        assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).source,
    )
    index = max(math.ceil(place) - 1, 0)
    name, share = quoted(layers[index].layer.name), place - index
    where: Text = (
        text("наружная грань слоя {name}", "the outer face of {name}", name=name)
        if share == 1
        else text("{share} толщины слоя {name}", "{share} of the way through {name}", share=number(share, 2), name=name)
    )
    warm = tuple(min(max(place - n, 0.0), 1.0) for n in range(len(layers)))
    return CondensationPlane(warm, tuple(wetted), Origin("norm", joined([source.reference, where], ": "), source))


def _insulation(assembly: Assembly) -> list[ResolvedLayer]:
    threshold = assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).figure("insulation_below")
    return [s for s in effective_layers(assembly).solids if not s.is_sheet and _conductivity(s).max < threshold]


def _is_alone(assembly: Assembly, stratum: ResolvedLayer) -> bool:
    """Whether every other layer is a mere finish."""
    thickest = assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).figure("thickest_finish")
    return all(
        (other.layer.thickness or 0) <= thickest for other in effective_layers(assembly).solids if other is not stratum
    )


def _conductivity(stratum: ResolvedLayer) -> Bounds:
    if stratum.conductivity:
        return stratum.conductivity.bounds
    thickness = stratum.layer.thickness
    return (
        Bounds.around(thickness / end for end in stratum.resistance.bounds.ends if end) if thickness else NON_NEGATIVE
    )

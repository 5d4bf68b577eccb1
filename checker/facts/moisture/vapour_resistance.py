"""Vapour on its way out: the plane where it may condense, and the pressures there through the year."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import product
from statistics import fmean

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.wind_sun_months import frost_vapour_pressure, monthly, need_monthly
from teplolint.checker.facts.constructions.effective_layers import effective_layers, property_of
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.moisture.condensation_plane import CondensationPlane, condensation_planes, is_sought
from teplolint.checker.facts.moisture.vapour_diffusion import (
    VAPOUR_RESISTANCE,
    VAPOUR_UNIT,
    films_of,
    inside_vapour_pressure,
    layer_vapour_resistance,
    saturation,
)
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature, salt_humidity
from teplolint.checker.facts.rooms.livestock import summer
from teplolint.checker.physics.conduction import temperature_between
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Origin
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import Text, joined, text
from teplolint.ruleset.table_names import TableName

_INSIDE = text("{title} до плоскости конденсации", "{title} up to the plane of condensation", title=VAPOUR_RESISTANCE)
_OUTSIDE = text(
    "{title} за плоскостью конденсации", "{title} beyond the plane of condensation", title=VAPOUR_RESISTANCE
)


def _side(assembly: Assembly, title: Text, symbol: str, shares: Sequence[float], origin: Origin | None) -> Quantity:
    pairs = zip(effective_layers(assembly).layers, shares, strict=True)
    terms = [
        (layer_vapour_resistance(assembly, stratum), share) for stratum, share in pairs if share and not stratum.air
    ]
    spelled = (own.operand if share == 1 else joined([round(share, 3), own.operand], " · ") for own, share in terms)
    return Quantity(
        title,
        Bounds.total(Bounds(own.bounds.min * share, own.bounds.max * share) for own, share in terms),
        symbol=symbol,
        unit=VAPOUR_UNIT,
        substituted=joined(spelled, " + ") if terms else None,
        origin=origin,
        inputs=tuple(own for own, _ in terms),
    )


def _without_a_plane(assembly: Assembly, title: Text, symbol: str) -> Quantity:
    own = effective_layers(assembly)
    if not own.is_complete or not own.solids or not all(len(s.layer.materials) == 1 for s in own.solids):
        return unstated(title, symbol, VAPOUR_UNIT, key_for(assembly, ConstructionKey.vapour_resistance))
    unknown = tuple(stratum.resistance for stratum in own.solids if not stratum.resistance.bounds.exact)
    if is_sought(assembly):
        barriers = (layer_vapour_resistance(assembly, stratum) for stratum in own.solids)
        unknown += (*barriers, inside_vapour_pressure(assembly.indoors), frost_vapour_pressure(assembly.context))
    return Quantity(title, NON_NEGATIVE, symbol=symbol, unit=VAPOUR_UNIT, inputs=unknown, notes=own.needs)


def _over_the_planes(assembly: Assembly, at: Callable[[CondensationPlane], Quantity]) -> Quantity | None:
    each = [at(plane) for plane in condensation_planes(assembly)]
    if len(each) < 2:
        return next(iter(each), None)
    first, last = each[0].origin, each[-1].origin
    return replace(
        each[0],
        bounds=Bounds.covering(own.bounds for own in each),
        substituted=None,
        origin=first and last and replace(first, detail=joined(dict.fromkeys((first.detail, last.detail)), " … ")),
        inputs=tuple(source for own in each for source in own.inputs),
    )


@fact(Assembly)
def ventilated_roof(assembly: Assembly) -> Quantity:
    """Whether vapour leaves a roof into a cold attic or a ventilated cavity."""
    return category(_is_ventilated_roof(assembly))


@fact(Assembly)
def ventilated_wall(assembly: Assembly) -> Quantity:
    """Whether a wall has a cavity that outdoor air flows through; both while a cavity's kind is unknown."""
    own = effective_layers(assembly)
    return (
        category(False) if assembly.element != "wall" else category(own.is_vented, own.is_vented or bool(own.doubtful))
    )


def _is_ventilated_roof(assembly: Assembly) -> bool:
    return assembly.element == "roof" and (
        assembly.other_side.startswith("attic") or effective_layers(assembly).is_vented
    )


@fact(Assembly)
def vapour_resistance(assembly: Assembly) -> Quantity:
    """m²·h·Pa/mg from the room to the plane of condensation; for a ventilated roof, to the air above it."""
    own = effective_layers(assembly)
    if _is_ventilated_roof(assembly) and own.is_certain and own.solids:
        found = _side(assembly, VAPOUR_RESISTANCE, "Rvp", [1.0] * len(own.layers), None)
    else:
        inner = _over_the_planes(assembly, lambda plane: _side(assembly, _INSIDE, "Rvp", plane.warm, plane.origin))
        found = inner or _without_a_plane(assembly, _INSIDE, "Rvp")
    return stated_or(given(assembly, ConstructionKey.vapour_resistance), found)


@fact(Assembly)
def outer_vapour_resistance(assembly: Assembly) -> Quantity:
    """m²·h·Pa/mg from the plane of condensation outward."""
    found = _over_the_planes(
        assembly, lambda plane: _side(assembly, _OUTSIDE, "Rvp,e", [1 - share for share in plane.warm], None)
    )
    return found or replace(_without_a_plane(assembly, _OUTSIDE, "Rvp,e"), title=None)


@fact(Assembly)
def moisture_capacity(assembly: Assembly) -> Quantity:
    """ρ·δ·Δw of the wetted layers, with Δw in per cent."""
    found = _over_the_planes(assembly, lambda plane: _capacity(assembly, plane))
    return found or Quantity(None, NON_NEGATIVE, symbol="ρw·δw·Δw")


def _capacity(assembly: Assembly, plane: CondensationPlane) -> Quantity:
    inputs: list[Quantity] = []
    terms: list[Bounds] = []
    for stratum, share in plane.wetted:
        density = property_of(assembly, stratum, "density", (text("Плотность", "Density"), "ρw", "kg/m³"))
        declared = stratum.layer.materials[0].density if len(stratum.layer.materials) == 1 else None
        if declared and not (density.origin and density.origin.kind == "project"):
            density = replace(
                density, bounds=Bounds.exactly(declared), origin=Origin("model", text("Density", "Density")), notes=()
            )
        label = (text("Допустимое приращение влажности", "Allowed gain of moisture"), "Δw", "%")
        gain = property_of(assembly, stratum, "moisture_gain", label)
        depth = (stratum.layer.thickness or 0) * share
        terms.append(
            Bounds(density.bounds.min * gain.bounds.min * depth, density.bounds.max * gain.bounds.max * (depth or 1))
        )
        inputs += (density, gain)
    title = text("Влагоёмкость увлажняемого слоя", "Capacity of the wetted layer")
    return Quantity(title, Bounds.total(terms), symbol="ρw·δw·Δw", inputs=tuple(inputs))


def _at_the_plane(
    assembly: Assembly, title: Text, symbol: str, periods: Callable[[Sequence[float]], list[list[float]]]
) -> Quantity:
    """The saturation pressure at the plane, averaged over periods of months."""
    months, layers = monthly(assembly.context, "monthly_temperatures"), effective_layers(assembly).layers
    if not condensation_planes(assembly) or months is None:
        needs = () if months else (need_monthly("monthly_temperatures"),)
        return Quantity(title, NON_NEGATIVE, symbol=symbol, unit="Pa", notes=needs)
    films, inside = films_of(assembly), inside_temperature(assembly.indoors)
    warm, salt = summer(assembly.indoors), salt_humidity(assembly.indoors)
    edge = assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).figure("season_edge")
    seasons = [season for season in periods(months.value) if season]

    def resistance(film: Quantity, shares: Sequence[float]) -> tuple[float, ...]:
        own = ((s.resistance.bounds, share) for s, share in zip(layers, shares, strict=True) if share)
        terms = (Bounds(bounds.min * share, bounds.max * share) for bounds, share in own)
        return Bounds.total([Bounds.around(1 / end for end in film.bounds.ends), *terms]).ends

    def mean(inside: float, inner: float, outer: float) -> float:
        airs = ((max(inside, warm.temperature) if warm and fmean(s) > edge else inside, fmean(s)) for s in seasons)
        temperatures = (max(temperature_between(room, outdoors, inner, outer), outdoors) for room, outdoors in airs)
        return (
            salt.bounds.min
            / 100
            * fmean(list(map(saturation(assembly.context), temperatures)), list(map(len, seasons)))
        )

    corners = (
        product(inside.bounds.ends, resistance(films[0], plane.warm), resistance(films[1], [1 - s for s in plane.warm]))
        for plane in condensation_planes(assembly)
    )
    return Quantity(
        title,
        Bounds.around(mean(*corner) for own in corners for corner in own),
        symbol=symbol,
        unit="Pa",
        origin=months.origin,
        inputs=(inside, salt, *films, *(stratum.resistance for stratum in layers)),
    )


@fact(Assembly)
def year_saturation(assembly: Assembly) -> Quantity:
    """Pa, at the plane of condensation, the mean of winter, the shoulder seasons and summer."""
    edge = assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).figure("season_edge")

    def seasons(months: Sequence[float]) -> list[list[float]]:
        return [[t for t in months if (t > edge) - (t < -edge) == side] for side in (-1, 0, 1)]

    return _at_the_plane(
        assembly,
        text("Давление насыщения в плоскости за год", "Saturation pressure at the plane over the year"),
        "E",
        seasons,
    )


@fact(Assembly)
def frost_saturation(assembly: Assembly) -> Quantity:
    """Pa, at the plane of condensation in the months below freezing."""
    title = text(
        "Давление насыщения в плоскости в морозные месяцы", "Saturation pressure at the plane in the frosty months"
    )
    return _at_the_plane(assembly, title, "E0", lambda months: [[t for t in months if t < 0] or [min(months)]])

"""Vapour on its way out: the plane where it may condense, and the pressures there through the year."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product, takewhile
from statistics import fmean

from teplolint.checker.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.facts.course import course, property_of
from teplolint.checker.facts.indoors import inside_humidity, inside_temperature
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.position import film_towards, inside_film, outside_film
from teplolint.checker.facts.registry import fact, once
from teplolint.checker.facts.statements import given, key_for
from teplolint.checker.facts.strata import Stratum
from teplolint.checker.facts.weather import monthly, need_monthly
from teplolint.checker.notes import Origin
from teplolint.checker.physics.conduction import hollow_slab, temperature_between
from teplolint.checker.physics.moisture import saturation_pressure
from teplolint.checker.quantity import Quantity, category, derive
from teplolint.checker.subjects import Assembly, Indoors, Site
from teplolint.ruleset.text import Text, joined, quoted, text

_UNIT = "m²·h·Pa/mg"
_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_RESISTANCE = text("Сопротивление паропроницанию", "Vapour resistance")
_INSIDE = text("{title} до плоскости конденсации", "{title} up to the plane of condensation", title=_RESISTANCE)
_OUTSIDE = text("{title} за плоскостью конденсации", "{title} beyond the plane of condensation", title=_RESISTANCE)


@dataclass(frozen=True, slots=True)
class _Plane:
    """`warm` gives the share of each layer that lies before the plane; `wetted` are those that take up the moisture."""

    warm: tuple[float, ...]
    wetted: tuple[tuple[Stratum, float], ...]
    origin: Origin


@once
def _plane(assembly: Assembly) -> _Plane | None:
    """The outer face of the insulation, or two thirds into a wall of one material."""
    own, table = course(assembly), assembly.site.ruleset.table("condensation_plane")
    threshold = table.figure("insulation_below")
    solids = [stratum for stratum in own.solids if not stratum.is_sheet]
    conductivities = {id(stratum): _conductivity(stratum) for stratum in solids}
    if not own.is_certain or not solids or any(k.min < threshold <= k.max for k in conductivities.values()):
        return None
    insulation = [stratum for stratum in solids if conductivities[id(stratum)].max < threshold]
    last = insulation[-1] if insulation else max(solids, key=lambda stratum: stratum.resistance.bounds.min)
    others = [stratum.layer.thickness or 0 for stratum in solids if stratum is not last]
    is_single = not insulation and max(others, default=0) <= table.figure("thickest_finish")
    position = next(n for n, stratum in enumerate(own.layers) if stratum is last)
    share = table.figure("single_layer_depth") if is_single else 1.0
    run = takewhile(lambda s: any(s is own for own in insulation), reversed(own.layers[:position]))
    where = text(
        "{share} толщины слоя {name}", "{share} of the way through {name}", share="2/3", name=quoted(last.layer.name)
    )
    outer_face = text("наружная грань слоя {name}", "the outer face of {name}", name=quoted(last.layer.name))
    return _Plane(
        (*[1.0] * position, share, *[0.0] * (len(own.layers) - position - 1)),
        ((last, share), *((stratum, 1.0) for stratum in run)),
        Origin("norm", joined([table.source.reference, where if is_single else outer_face], ": "), table.source),
    )


def _conductivity(stratum: Stratum) -> Bounds:
    if stratum.conductivity:
        return stratum.conductivity.bounds
    thickness = stratum.layer.thickness
    return (
        Bounds.around(thickness / end for end in stratum.resistance.bounds.ends if end) if thickness else NON_NEGATIVE
    )


def _layer_resistance(assembly: Assembly, stratum: Stratum) -> Quantity:
    label = (_RESISTANCE, "Rvp", _UNIT)
    whole = property_of(assembly, stratum, "vapour_resistance", label)
    if not stratum.layer.thickness:
        return whole
    most = assembly.site.ruleset.table("condensation_plane").figure("most_permeable")
    permeability = (text("Паропроницаемость", "Vapour permeability"), "μ", "mg/(m·h·Pa)")
    thickness = stratum.layer.thickness
    terms = {
        "d": Quantity(None, Bounds(max(thickness - stratum.layer.may_lack, 0), thickness), symbol="δ", unit="m"),
        "mu": property_of(assembly, stratum, "vapour_permeability", permeability, Bounds(0, most)),
    }
    materials, names = assembly.site.project.materials, (stratum.layer.name,)
    # One material may be a sheet here and a thick layer there, and have both figures in one entry.
    by_mu = materials.given(names, "vapour_permeability")
    first = materials.find(
        names, lambda entry: {"vapour_permeability", "vapour_resistance"} & entry.model_fields_set or None
    )
    is_sheet = whole.origin is not None and whole.origin.kind != "assumption"
    if is_sheet and not (by_mu and first and by_mu.key == first.key):
        return whole
    if hollows := materials.given(names, "hollows"):
        side, spacing = hollows.value.side, hollows.value.spacing
        sliced = Bounds.of(
            lambda d, mu: hollow_slab(d, mu, side, spacing, 0) if mu else math.inf,
            *(own.bounds for own in terms.values()),
        )
        formula = text("(Ra + 2 · Rb) / 3", "(Ra + 2 · Rb) / 3")
        return Quantity(whole.title, sliced, symbol="Rvp", unit=_UNIT, formula=formula, inputs=tuple(terms.values()))
    return derive(
        whole.title or _RESISTANCE, "Rvp", _UNIT, "{d} / {mu}", lambda d, mu: d / mu if mu else math.inf, terms
    )


def _side(assembly: Assembly, title: Text, symbol: str, shares: Sequence[float], origin: Origin | None) -> Quantity:
    pairs = zip(course(assembly).layers, shares, strict=True)
    terms = [(_layer_resistance(assembly, stratum), share) for stratum, share in pairs if share and not stratum.air]
    spelled = (own.operand if share == 1 else joined([round(share, 3), own.operand], " · ") for own, share in terms)
    return Quantity(
        title,
        Bounds.total(Bounds(own.bounds.min * share, own.bounds.max * share) for own, share in terms),
        symbol=symbol,
        unit=_UNIT,
        substituted=joined(spelled, " + ") if terms else None,
        origin=origin,
        inputs=tuple(own for own, _ in terms),
    )


def _without_a_plane(assembly: Assembly, title: Text, symbol: str) -> Quantity:
    own = course(assembly)
    if not own.is_complete or not own.solids or not all(len(s.layer.materials) == 1 for s in own.solids):
        return unstated(title, symbol, _UNIT, key_for(assembly, "vapour_resistance"))
    unknown = tuple(stratum.resistance for stratum in own.solids if not stratum.resistance.bounds.exact)
    return Quantity(title, NON_NEGATIVE, symbol=symbol, unit=_UNIT, inputs=unknown, notes=own.needs)


@fact(Assembly)
def ventilated_roof(assembly: Assembly) -> Quantity:
    """Whether vapour leaves a roof into a cold attic or a ventilated cavity."""
    return category(_is_ventilated_roof(assembly))


def _is_ventilated_roof(assembly: Assembly) -> bool:
    return assembly.element == "roof" and (assembly.other_side.startswith("attic") or course(assembly).is_vented)


@fact(Assembly)
def vapour_resistance(assembly: Assembly) -> Quantity:
    """m²·h·Pa/mg from the room to the plane of condensation; for a ventilated roof, to the air above it."""
    own, plane = course(assembly), _plane(assembly)
    if _is_ventilated_roof(assembly) and own.is_certain and own.solids:
        found = _side(assembly, _RESISTANCE, "Rvp", [1.0] * len(own.layers), None)
    elif plane:
        found = _side(assembly, _INSIDE, "Rvp", plane.warm, plane.origin)
    else:
        found = _without_a_plane(assembly, _INSIDE, "Rvp")
    return stated_or(given(assembly, "vapour_resistance"), found)


@fact(Assembly)
def outer_vapour_resistance(assembly: Assembly) -> Quantity:
    """m²·h·Pa/mg from the plane of condensation outward."""
    if plane := _plane(assembly):
        return _side(assembly, _OUTSIDE, "Rvp,e", [1 - share for share in plane.warm], None)
    return replace(_without_a_plane(assembly, _OUTSIDE, "Rvp,e"), title=None)


@fact(Assembly)
def moisture_capacity(assembly: Assembly) -> Quantity:
    """ρ·δ·Δw of the wetted layers, with Δw in per cent."""
    plane = _plane(assembly)
    inputs: list[Quantity] = []
    terms: list[Bounds] = []
    for stratum, share in plane.wetted if plane else ():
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
    title = text("Влагоёмкость увлажняемого слоя", "Capacity of the wetted layer") if plane else None
    return Quantity(title, Bounds.total(terms) if plane else NON_NEGATIVE, symbol="ρw·δw·Δw", inputs=tuple(inputs))


@fact(Indoors)
def inside_vapour_pressure(indoors: Indoors) -> Quantity:
    """Pa, in the room's air."""
    return derive(
        text("Упругость пара внутреннего воздуха", "Vapour pressure indoors"),
        "eint",
        "Pa",
        "E({t}) · {phi} / 100",
        lambda temperature, humidity: saturation_pressure(temperature) * humidity / 100,
        {"t": inside_temperature(indoors), "phi": inside_humidity(indoors)},
    )


def _from_months(
    site: Site,
    label: tuple[Text, str, str],
    key: str,
    figure: Callable[[Sequence[float], Sequence[int]], float],
    most: float,
) -> Quantity:
    """`figure` is given the twelve values under `key`, and the months whose mean is below freezing."""
    (title, symbol, unit), keys = label, dict.fromkeys(("monthly_temperatures", key))
    temperatures, values = monthly(site, "monthly_temperatures"), monthly(site, key)
    if temperatures is None or values is None:
        needs = tuple(need_monthly(own) for own in keys if monthly(site, own) is None)
        return Quantity(title, Bounds(0, most), symbol=symbol, unit=unit, notes=needs)
    frosty = [month for month, temperature in enumerate(temperatures.value) if temperature < 0]
    return Quantity(title, Bounds.exactly(figure(values.value, frosty)), symbol=symbol, unit=unit, origin=values.origin)


@fact(Site)
def frost_days(site: Site) -> Quantity:
    """The days of the months whose mean is below freezing."""
    label = (text("Период влагонакопления", "Period of moisture gain"), "z0", "day")
    return _from_months(
        site, label, "monthly_temperatures", lambda _, frosty: sum(_DAYS[month] for month in frosty), sum(_DAYS)
    )


@fact(Site)
def year_vapour_pressure(site: Site) -> Quantity:
    """Pa, outdoors, the mean of the year."""
    label = (text("Упругость пара наружного воздуха за год", "Vapour pressure outdoors over the year"), "eext", "Pa")
    return _from_months(site, label, "monthly_vapour_pressures", lambda values, _: 100 * fmean(values), math.inf)


@fact(Site)
def frost_vapour_pressure(site: Site) -> Quantity:
    """Pa, outdoors, the mean of the months below freezing, or of the driest month if there are none."""

    def mean(values: Sequence[float], frosty: Sequence[int]) -> float:
        return 100 * fmean([values[month] for month in frosty] or [min(values)])

    label = (
        text("Упругость пара наружного воздуха в морозные месяцы", "Vapour pressure outdoors in the frosty months"),
        "e0",
        "Pa",
    )
    return _from_months(site, label, "monthly_vapour_pressures", mean, saturation_pressure(0))


def _at_the_plane(
    assembly: Assembly, title: Text, symbol: str, periods: Callable[[Sequence[float]], list[list[float]]]
) -> Quantity:
    """The saturation pressure at the plane, averaged over periods of months."""
    plane, months, own = _plane(assembly), monthly(assembly.site, "monthly_temperatures"), course(assembly)
    if plane is None or months is None:
        needs = () if months else (need_monthly("monthly_temperatures"),)
        return Quantity(title, NON_NEGATIVE, symbol=symbol, unit="Pa", notes=needs)
    films = (
        inside_film(assembly),
        film_towards(assembly, "ventilated-cavity") if own.is_vented else outside_film(assembly),
    )
    before, after = (
        Bounds.total(
            [
                Bounds.around(1 / end for end in film.bounds.ends),
                *(
                    Bounds(s.resistance.bounds.min * share, s.resistance.bounds.max * share)
                    for s, share in zip(own.layers, shares, strict=True)
                    if share
                ),
            ]
        )
        for film, shares in zip(films, (plane.warm, [1 - share for share in plane.warm]), strict=True)
    )
    seasons = [season for season in periods(months.value) if season]

    def mean(inside: float, inner: float, outer: float) -> float:
        temperatures = (max(temperature_between(inside, fmean(s), inner, outer), fmean(s)) for s in seasons)
        return fmean(list(map(saturation_pressure, temperatures)), list(map(len, seasons)))

    inside = inside_temperature(assembly.indoors)
    return Quantity(
        title,
        Bounds.around(mean(*corner) for corner in product(inside.bounds.ends, before.ends, after.ends)),
        symbol=symbol,
        unit="Pa",
        origin=months.origin,
        inputs=(inside, *films, *(stratum.resistance for stratum in own.layers)),
    )


@fact(Assembly)
def year_saturation(assembly: Assembly) -> Quantity:
    """Pa, at the plane of condensation, the mean of winter, the shoulder seasons and summer."""
    edge = assembly.site.ruleset.table("condensation_plane").figure("season_edge")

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

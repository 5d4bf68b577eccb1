"""The facts of the check against moisture accumulation: resistances and pressures at the condensation plane.

Clause and formula numbers are those of SP 50.13330.2024.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import product
from statistics import fmean

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.wind_sun_months import frost_vapour_pressure, missing_monthly_means
from teplolint.checker.facts.constructions.boundary_conditions import surface_resistance
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.material_matching import is_placeholder_material, solid_density
from teplolint.checker.facts.constructions.material_properties import (
    DENSITY,
    MOISTURE_GAIN,
    VAPOUR_RESISTANCE,
    material_property,
)
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.moisture.condensation_plane import (
    CondensationPlane,
    condensation_planes,
    frost_months,
    monthly_outdoor_temperatures,
    uses_maximal_wetting,
)
from teplolint.checker.facts.moisture.vapour_diffusion import (
    effective_films,
    inside_vapour_pressure,
    is_unknown_build_up,
    layer_vapour_resistance,
    missing_layers,
    saturation_formula,
)
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import YES_OR_NO, fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature, salt_humidity
from teplolint.checker.facts.rooms.livestock import livestock_summer_air
from teplolint.checker.model.construction import Layer
from teplolint.checker.physics.conduction import temperature_between
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Note, Origin
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import Text, Wording, joined, text
from teplolint.ruleset.material_catalogue import identify
from teplolint.ruleset.table_names import TableName

_INNER_TITLE = text(
    "{title} до плоскости конденсации", "{title} up to the plane of condensation", title=VAPOUR_RESISTANCE.title
)
_OUTER_TITLE = text(
    "{title} за плоскостью конденсации", "{title} beyond the plane of condensation", title=VAPOUR_RESISTANCE.title
)
_YEAR_TITLE = text("Давление насыщения в плоскости за год", "Saturation pressure at the plane over the year")
_FROST_TITLE = text(
    "Давление насыщения в плоскости в морозные месяцы", "Saturation pressure at the plane in the frosty months"
)
_INNER_SYMBOL = VAPOUR_RESISTANCE.symbol
_OUTER_SYMBOL = "Rvp,e"
_CAPACITY_SYMBOL = "ρw·δw·Δw"

# A period of the year, as the mean outdoor temperatures of its months.
_Period = list[float]


@fact(
    Assembly,
    text(
        "Чердачное перекрытие или вентилируемое покрытие",
        "A ceiling under a cold attic, or a roof with a ventilated cavity",
    ),
    choices=YES_OR_NO,
)
def ventilated_roof(assembly: Assembly) -> Quantity:
    """Whether vapour leaves a roof into a cold attic or a ventilated cavity, so that clause 8.2 applies."""
    return category(_is_ventilated_roof(assembly))


@fact(
    Assembly, text("Стена с вентилируемой воздушной прослойкой", "A wall with a ventilated cavity"), choices=YES_OR_NO
)
def ventilated_wall(assembly: Assembly) -> Quantity:
    """Whether a wall has a cavity that outdoor air flows through; both answers while a cavity's kind is unknown."""
    effective = effective_layers(assembly)
    if assembly.element != "wall":
        return category(False)
    surely = effective.is_vented
    possibly = surely or bool(effective.doubtful)
    return category(surely, possibly)


def _is_ventilated_roof(assembly: Assembly) -> bool:
    if assembly.element != "roof":
        return False
    return assembly.other_side.startswith("attic") or effective_layers(assembly).is_vented


@fact(Assembly, _INNER_TITLE, unit=VAPOUR_RESISTANCE.unit)
def vapour_resistance(assembly: Assembly) -> Quantity:
    """The resistance Rп from the room to the plane (clause 8.1), or to the air above a ventilated roof (clause 8.2)."""

    def up_to(plane: CondensationPlane) -> Quantity:
        resistance = _sum_over_layers(assembly, _INNER_TITLE, _INNER_SYMBOL, plane.inner_shares)
        return replace(resistance, origin=plane.origin)

    effective = effective_layers(assembly)
    if _is_ventilated_roof(assembly) and effective.is_certain and effective.solids:
        computed = _sum_over_layers(assembly, VAPOUR_RESISTANCE.title, _INNER_SYMBOL, [1.0] * len(effective.layers))
    else:
        computed = _cover_all_planes(assembly, up_to) or _unknown_resistance(assembly, _INNER_TITLE, _INNER_SYMBOL)
    return stated_or(given(assembly, ConstructionKey.vapour_resistance), computed)


@fact(Assembly, _OUTER_TITLE, unit=VAPOUR_RESISTANCE.unit)
def outer_vapour_resistance(assembly: Assembly) -> Quantity:
    """The resistance Rп.н from the plane to the outer surface: clause 8.1."""

    def beyond(plane: CondensationPlane) -> Quantity:
        return _sum_over_layers(assembly, _OUTER_TITLE, _OUTER_SYMBOL, plane.outer_shares)

    if resistance := _cover_all_planes(assembly, beyond):
        return resistance
    return replace(_unknown_resistance(assembly, _OUTER_TITLE, _OUTER_SYMBOL), title=None)


def _sum_over_layers(assembly: Assembly, title: Text, symbol: str, shares: Sequence[float]) -> Quantity:
    """Return the vapour resistance of the given share of each effective layer: formula (8.11)."""
    inputs: list[Quantity] = []
    terms: list[Bounds] = []
    operands: list[Wording] = []
    for resolved, share in zip(effective_layers(assembly).layers, shares, strict=True):
        if not share or resolved.air:
            continue
        resistance = layer_vapour_resistance(assembly, resolved)
        inputs.append(resistance)
        terms.append(_scale(resistance.bounds, share))
        operands.append(resistance.operand if share == 1 else joined([round(share, 3), resistance.operand], " · "))
    return Quantity(
        title,
        Bounds.total(terms),
        symbol=symbol,
        unit=VAPOUR_RESISTANCE.unit,
        substituted=joined(operands, " + ") if operands else None,
        inputs=tuple(inputs),
        notes=effective_layers(assembly).library_notes,
    )


def _unknown_resistance(assembly: Assembly, title: Text, symbol: str) -> Quantity:
    """Return the resistance while the plane's place is unknown, with the inputs or the note that say what is missing."""
    effective = effective_layers(assembly)
    solids = effective.solids
    if not effective.is_complete or not solids or any(len(resolved.layer.materials) != 1 for resolved in solids):
        unknown = unstated(title, symbol, VAPOUR_RESISTANCE.unit, key_for(assembly, ConstructionKey.vapour_resistance))
        return replace(unknown, notes=(*effective.library_notes, *unknown.notes))
    build_ups = [resolved for resolved in solids if is_unknown_build_up(assembly, resolved.layer)]
    notes = (*effective.needs, *(note for resolved in build_ups for note in missing_layers(assembly, resolved)))
    inputs = [resolved.resistance for resolved in solids if not resolved.resistance.bounds.exact]
    if uses_maximal_wetting(assembly):
        inputs += (layer_vapour_resistance(assembly, resolved) for resolved in solids)
        inputs += (inside_vapour_pressure(assembly.indoors), frost_vapour_pressure(assembly.context))
    return Quantity(title, NON_NEGATIVE, symbol=symbol, unit=VAPOUR_RESISTANCE.unit, inputs=tuple(inputs), notes=notes)


def _cover_all_planes(assembly: Assembly, compute: Callable[[CondensationPlane], Quantity]) -> Quantity | None:
    """Return a quantity that covers its values at every possible place of the plane, or None if that is unknown."""
    quantities = [compute(plane) for plane in condensation_planes(assembly)]
    if not quantities:
        return None
    first, last = quantities[0], quantities[-1]
    if len(quantities) == 1:
        return first
    origin = None
    if first.origin and last.origin:
        distinct_places = dict.fromkeys((first.origin.detail, last.origin.detail))
        origin = replace(first.origin, detail=joined(distinct_places, " … "))
    return replace(
        first,
        bounds=Bounds.covering(quantity.bounds for quantity in quantities),
        substituted=None,
        origin=origin,
        inputs=tuple(source for quantity in quantities for source in quantity.inputs),
    )


@fact(
    Assembly,
    text(
        "Влагоёмкость увлажняемого слоя ρ·δ·Δw: кг/м², умноженные на проценты",
        "Capacity ρ·δ·Δw of the wetted layer, in kg/m² times per cent",
    ),
)
def moisture_capacity(assembly: Assembly) -> Quantity:
    """The product ρ·δ·Δw of formula (8.2), summed over the wetted layers, with Δw in per cent."""
    if capacity := _cover_all_planes(assembly, lambda plane: _capacity_at(assembly, plane)):
        return capacity
    return Quantity(title=None, bounds=NON_NEGATIVE, symbol=_CAPACITY_SYMBOL)


def _capacity_at(assembly: Assembly, plane: CondensationPlane) -> Quantity:
    inputs: list[Quantity] = []
    terms: list[Bounds] = []
    notes: list[Note] = []
    for resolved, share in plane.wetted:
        density = _density(assembly, resolved.layer)
        gain = material_property(assembly.indoors, resolved.layer, MOISTURE_GAIN)
        thickness = _scale(resolved.layer.thickness_bounds, share)
        least = density.bounds.min * gain.bounds.min * thickness.min
        greatest = density.bounds.max * gain.bounds.max * thickness.max
        terms.append(Bounds(least, greatest))
        inputs += (density, gain)
        if not thickness.exact:
            notes += missing_layers(assembly, resolved)
    title = text("Влагоёмкость увлажняемого слоя", "Capacity of the wetted layer")
    return Quantity(title, Bounds.total(terms), symbol=_CAPACITY_SYMBOL, inputs=tuple(inputs), notes=tuple(notes))


def _density(assembly: Assembly, layer: Layer) -> Quantity:
    """Return a layer's density. The project file outranks the model, and the model outranks the catalogue."""
    density = material_property(assembly.indoors, layer, DENSITY)
    is_stated = density.origin is not None and density.origin.kind == "project"
    declared = solid_density(layer.materials[0]) if len(layer.materials) == 1 else None
    if is_stated or not declared:
        return density
    contradicts_the_name = identify(layer.name) and not identify(layer.name, declared)
    if contradicts_the_name or is_placeholder_material(assembly.context, layer.materials[0]):
        return density
    origin = Origin("model", text("Density", "Density"))
    return replace(density, bounds=Bounds.exactly(declared), origin=origin, notes=())


@fact(Assembly, _YEAR_TITLE, unit="Pa")
def year_saturation(assembly: Assembly) -> Quantity:
    """The pressure E at the plane: the mean over winter, spring with autumn, and summer, by formula (8.4)."""
    season_edge = _season_edge(assembly)

    def seasons(months: Sequence[float]) -> list[_Period]:
        return [
            [t for t in months if t < -season_edge],
            [t for t in months if -season_edge <= t <= season_edge],
            [t for t in months if t > season_edge],
        ]

    return _saturation_at_plane(assembly, _YEAR_TITLE, "E", seasons)


@fact(Assembly, _FROST_TITLE, unit="Pa")
def frost_saturation(assembly: Assembly) -> Quantity:
    """The pressure E0 at the plane, at the mean temperature of the months below freezing: clause 8.1."""
    return _saturation_at_plane(assembly, _FROST_TITLE, "E0", lambda months: [frost_months(months)])


def _saturation_at_plane(
    assembly: Assembly, title: Text, symbol: str, split_year: Callable[[Sequence[float]], list[_Period]]
) -> Quantity:
    """Return the saturation pressure at the plane, averaged over periods of the year by their lengths.

    A salt in the room's air lowers it in proportion to the humidity over the salt's saturated solution.
    """
    months = monthly_outdoor_temperatures(assembly.context)
    planes = condensation_planes(assembly)
    if months is None:
        request = missing_monthly_means("monthly_temperatures")
        return Quantity(title, NON_NEGATIVE, symbol=symbol, unit="Pa", notes=(request,))
    if not planes:
        return Quantity(title, NON_NEGATIVE, symbol=symbol, unit="Pa")
    films = effective_films(assembly)
    room_temperature = inside_temperature(assembly.indoors)
    livestock_summer = livestock_summer_air(assembly.indoors)
    salt = salt_humidity(assembly.indoors)
    season_edge = _season_edge(assembly)
    periods = [period for period in split_year(months.value) if period]
    pressure_at = saturation_formula(assembly.context)

    def plane_temperature(period: _Period, inside: float, inner_resistance: float, outer_resistance: float) -> float:
        outside = fmean(period)
        if livestock_summer and outside > season_edge:
            inside = max(inside, livestock_summer.temperature)
        # The plane is never taken as colder than the outdoor air, as the note to clause 8.1 asks for summer.
        return max(temperature_between(inside, outside, inner_resistance, outer_resistance), outside)

    mean_pressures = []
    for plane in planes:
        inner_resistance = _thermal_resistance_to_air(assembly, films.inner, plane.inner_shares)
        outer_resistance = _thermal_resistance_to_air(assembly, films.outer, plane.outer_shares)
        for corner in product(room_temperature.bounds.ends, inner_resistance.ends, outer_resistance.ends):
            pressures = [pressure_at(plane_temperature(period, *corner)) for period in periods]
            mean_pressures.append(salt.bounds.min / 100 * fmean(pressures, [len(period) for period in periods]))
    layer_resistances = [resolved.resistance for resolved in effective_layers(assembly).layers]
    return Quantity(
        title,
        Bounds.around(mean_pressures),
        symbol=symbol,
        unit="Pa",
        origin=months.origin,
        inputs=(room_temperature, salt, *films, *layer_resistances),
    )


def _thermal_resistance_to_air(assembly: Assembly, film: Quantity, shares: Sequence[float]) -> Bounds:
    """Return the m²·K/W from the plane to the air on one side: a film, and the given share of each effective layer."""
    terms = [surface_resistance(film)]
    for resolved, share in zip(effective_layers(assembly).layers, shares, strict=True):
        if share:
            terms.append(_scale(resolved.resistance.bounds, share))
    return Bounds.total(terms)


def _season_edge(assembly: Assembly) -> float:
    """Return the °C above which a month is summer. A month that is as far below zero is winter."""
    return assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).figure("season_edge")


def _scale(bounds: Bounds, share: float) -> Bounds:
    return Bounds(bounds.min * share, bounds.max * share)

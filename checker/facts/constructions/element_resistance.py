"""The resistance of one element of a construction: its layers, weighed against what is declared or stated for it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.boundary_conditions import film_towards, inside_film
from teplolint.checker.facts.constructions.conductivity import SEVERAL_VALUES, may_be_anything, possible_conductivity
from teplolint.checker.facts.constructions.faulty_elements import elements_of_part
from teplolint.checker.facts.constructions.framed_layers import has_framed_layer
from teplolint.checker.facts.constructions.inhomogeneous_layers import ribbed_resistance
from teplolint.checker.facts.constructions.layer_resistance import (
    RESISTANCE_UNIT,
    ResolvedLayer,
    is_withheld,
    missing_resistance,
    no_material_defects,
    resolved_layers,
)
from teplolint.checker.facts.constructions.library_values import (
    accepts_library_values,
    has_only_computed_u_values,
    library_notes,
    usable_transmittances,
)
from teplolint.checker.facts.constructions.material_matching import is_unidentified
from teplolint.checker.facts.project_lookup import asks_for_a_calculation, unless_overruled
from teplolint.checker.model.construction import ElementLayers, Transmittance
from teplolint.checker.model.envelope import OUTDOORS
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Defect, Note, Origin
from teplolint.checker.values.quantity import Quantity, rounded_number
from teplolint.common.i18n import Text, quoted, text
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName

# A declared U-value is rounded, so its resistance agrees with the layers' within this share.
_ROUNDING_TOLERANCE = 0.02
# m²·K/W, allowed on top of that, since its surface films may be those of another standard.
_FILMS_TOLERANCE = 0.1
# Layers that give less than this share of an element's resistance are a plaster or a facing.
_FINISH_SHARE = 0.1
# m²·K/W. A U-value that moves neither end of the range by this much is not worth asking the user to accept.
_LEAST_NARROWING = 0.25


class ResistanceTerm(Record, frozen=True):
    """One summand of an assembly's resistance: a layer or a whole element, with its thickness in metres if known."""

    resistance: Quantity
    thickness: float | None
    # Whether the resistance already counts thermal bridges.
    reduced: bool = False


class _Element(NamedTuple):
    """An element of a construction, with its resolved layers."""

    part_index: int
    part: ElementLayers
    layers: list[ResolvedLayer]
    # Those of its layers that lie on the warm side of any ventilated cavity.
    counted: list[ResolvedLayer]


def stated_element_resistance(assembly: Assembly, part: ElementLayers) -> Stated[float] | None:
    """Return the reduced resistance that the project file states for one element, unless it asks for a calculation."""
    constructions = assembly.context.project.constructions
    return unless_overruled(
        constructions.given(part.all_names, ConstructionKey.resistance),
        constructions.find(part.all_names, asks_for_a_calculation),
    )


def declared_transmittance(part: ElementLayers, *declared: Transmittance) -> Quantity:
    """Return bounds that cover the U-values that the model declares for an element."""
    sources = "; ".join(dict.fromkeys(transmittance.source for transmittance in declared))
    return Quantity(
        text("Коэффициент теплопередачи {name}", "U-value of {name}", name=quoted(part.name)),
        Bounds.around(transmittance.value for transmittance in declared),
        symbol="U",
        unit="W/(m²·K)",
        origin=Origin("model", text("{source}", "{source}", source=sources)),
    )


def declared_resistance_defect(
    assembly: Assembly, declared: float, computed: Bounds, part: ElementLayers | None = None
) -> Defect:
    """Return the defect of a resistance, declared for `part` or for the whole, that the calculation does not bear out."""
    cause = text(
        "{name}: в модели заявлено сопротивление {declared}, по расчёту {computed} м²·°C/Вт",
        "{name}: the model declares a resistance of {declared}, the calculation gives {computed} m²·K/W",
        name=quoted(assembly.construction.name),
        declared=rounded_number(Bounds.exactly(declared), RESISTANCE_UNIT),
        computed=rounded_number(computed, RESISTANCE_UNIT),
    )
    return Defect("model-declared-resistance", cause, elements_of_part(assembly, part) if part else assembly.elements)


def element_terms(assembly: Assembly, part_index: int, counted: Sequence[ResolvedLayer]) -> list[ResistanceTerm]:
    """Return what one element adds to the resistance: a term for each layer, or one term for the whole element.

    `counted` are the assembly's layers that lie on the warm side of any ventilated cavity.
    """
    part = assembly.construction.parts[part_index]
    element = _Element(
        part_index=part_index,
        part=part,
        layers=[resolved for resolved in resolved_layers(assembly) if resolved.part == part_index],
        counted=[resolved for resolved in counted if resolved.part == part_index],
    )
    if stated := stated_element_resistance(assembly, part):
        without_films = Bounds.exactly(max(stated.value - _surface_resistances(assembly), 0))
        return [
            ResistanceTerm(_element_resistance(element, without_films, stated.origin), part.thickness, reduced=True)
        ]

    notes = library_notes(assembly, part)
    if is_withheld(assembly, part):
        reason = text("в модели заглушка из библиотеки", "the model has a library stand-in")
        if part.is_placeholder:
            notes += (Defect("model-schematic-construction", reason, elements_of_part(assembly, part)),)
        return [_unknown_term(element, reason, notes)]
    if has_only_computed_u_values(part):
        if _are_layers_known(element):
            # Here the U-value can narrow nothing, but it may show that the layers are not the whole element.
            return _terms_from_the_model(assembly, element, part.transmittances)
        if has_framed_layer(assembly, part):
            # The exporter took the framed layer for one material, so its U-value is not worth accepting.
            return _terms_from_the_model(assembly, element, declared=())
    terms = _terms_from_the_model(assembly, element, usable_transmittances(assembly, part))
    # A library's U-value that is not accepted is worth asking about only while the layers leave the resistance open.
    is_open = not all(term.resistance.bounds.exact for term in terms) and not part.is_placeholder
    if is_open and has_only_computed_u_values(part):
        is_open = _narrows(_terms_from_the_model(assembly, element, part.transmittances), terms)
    if notes and terms and (is_open or accepts_library_values(assembly, part)):
        first = terms[0].resistance
        terms[0] = replace(terms[0], resistance=replace(first, notes=(*notes, *first.notes)))
    return terms


def _terms_from_the_model(
    assembly: Assembly, element: _Element, declared: Sequence[Transmittance]
) -> list[ResistanceTerm]:
    """Return the terms that an element's layers and these U-values give together."""
    part, part_index = element.part, element.part_index
    if ribbed := ribbed_resistance(assembly, part_index, element.counted):
        return [ResistanceTerm(ribbed, sum(resolved.layer.thickness or 0 for resolved in element.counted))]

    solids = [resolved for resolved in element.layers if resolved.air is None]
    if not all(_stated_layers_outrank(solids, transmittance) for transmittance in declared):
        if reconciled := _reconcile_with_u_values(assembly, element, declared):
            return [ResistanceTerm(reconciled, part.thickness or None)]
    elif not part.thickness and not element.layers:
        reason = text("в модели нет данных", "the model has no data")
        return [_unknown_term(element, reason, no_material_defects(assembly, part))]
    return [ResistanceTerm(resolved.resistance, resolved.layer.thickness) for resolved in element.counted]


def _narrows(with_u_value: Sequence[ResistanceTerm], by_layers: Sequence[ResistanceTerm]) -> bool:
    """Return whether a U-value tells markedly more of an element's resistance than its layers do."""
    narrowed, unaided = (Bounds.total(term.resistance.bounds for term in terms) for terms in (with_u_value, by_layers))
    return narrowed.min > unaided.min + _LEAST_NARROWING or narrowed.max < unaided.max - _LEAST_NARROWING


def _are_layers_known(element: _Element) -> bool:
    """Return whether the element has layers, and each solid one that counts has an exact resistance."""
    return bool(element.layers) and all(
        resolved.air or resolved.resistance.bounds.exact for resolved in element.counted
    )


def _stated_layers_outrank(solids: Sequence[ResolvedLayer], declared: Transmittance) -> bool:
    """Return whether stated conductivities replace the U-value. Those of a mere plaster or facing do not."""
    stated_resistances = [resolved.resistance.bounds.min for resolved in solids if resolved.stated]
    if not stated_resistances:
        return False
    total = max(1 / declared.value, sum(resolved.resistance.bounds.min for resolved in solids))
    return len(stated_resistances) == len(solids) or sum(stated_resistances) >= _FINISH_SHARE * total


def _surface_resistances(assembly: Assembly) -> float:
    """Return 1/αв + 1/αн of an element that stands alone between the room and outdoors."""
    return 1 / inside_film(assembly).bounds.min + 1 / film_towards(assembly, OUTDOORS).bounds.min


def _element_resistance(element: _Element, bounds: Bounds, origin: Origin, notes: Sequence[Note] = ()) -> Quantity:
    """Return Rk, the resistance of a whole element from face to face."""
    title = text(
        "Термическое сопротивление {name}", "Resistance of {name} without surface films", name=quoted(element.part.name)
    )
    symbol = f"Rk{element.part_index + 1}"
    return Quantity(title, bounds, symbol=symbol, unit=RESISTANCE_UNIT, origin=origin, notes=tuple(notes))


def _unknown_term(element: _Element, reason: Text, causes: Sequence[Note]) -> ResistanceTerm:
    notes = (*causes, missing_resistance(element.part.name))
    return ResistanceTerm(
        _element_resistance(element, NON_NEGATIVE, Origin("assumption", reason), notes), thickness=None
    )


def _reconcile_with_u_values(
    assembly: Assembly, element: _Element, declared: Sequence[Transmittance]
) -> Quantity | None:
    """Return the resistance that covers what each U-value allows with the layers; None if the layers stand for all."""
    readings = [_reconcile_with_u_value(assembly, element, transmittance) for transmittance in declared]
    if len(readings) == 1 or not any(readings):
        return readings[0]
    bounds = Bounds.covering(reading.bounds if reading else _total_resistance(element.counted) for reading in readings)
    notes = [
        missing_resistance(element.part.name),
        *(note for reading in readings if reading for note in reading.notes),
    ]
    covering = _element_resistance(element, bounds, Origin("model", SEVERAL_VALUES), list(dict.fromkeys(notes)))
    inputs = (declared_transmittance(element.part, *declared), *(resolved.resistance for resolved in element.counted))
    return replace(covering, inputs=inputs)


def _reconcile_with_u_value(assembly: Assembly, element: _Element, declared: Transmittance) -> Quantity | None:
    """Return the resistance that the U-value and the layers allow together; if they disagree, it covers both.

    None if the layers are known and the U-value agrees with them, so that the layers stand.
    """
    by_layers = _total_resistance(element.counted) if element.layers else NON_NEGATIVE
    by_u = _resistance_by_u_value(assembly, declared, element.layers, element.counted)
    if declared.may_be_reduced and any(resolved.layer.materials for resolved in element.layers):
        # The declared figure may count thermal bridges, and then the clear field resists more.
        least_homogeneity = assembly.context.ruleset.table(TableName.HOMOGENEITY_RANGE).range().min
        by_u = Bounds(by_u.min, by_u.max / least_homogeneity)
    if not declared.may_be_reduced:
        by_u = _over_thickness_range(by_u, element.counted)
    tolerance = _ROUNDING_TOLERANCE * by_u.max + (0 if declared.films is False else _FILMS_TOLERANCE)
    agrees = by_u.overlaps(by_layers, tolerance)
    are_layers_known = _are_layers_known(element)
    if are_layers_known and agrees:
        return None

    notes: list[Note] = []
    if declared.may_omit_layers and (agrees or (by_u.max < by_layers.min and not are_layers_known)):
        bounds = Bounds.around([max(by_u.min, by_layers.min), by_layers.max])
        reason = text(
            "не меньше, чем по U из модели: экспортёр пропускает слои без теплотехнических свойств",
            "at least what the model's U-value gives: the exporter skips layers that have no thermal data",
        )
    elif agrees:
        bounds = Bounds.around([max(by_u.min, by_layers.min), min(by_u.max, by_layers.max)])
        reason = text("по U из модели", "from the model's U-value")
    else:
        bounds = Bounds.covering([by_u, by_layers])
        reason = text("U и слои расходятся; взяты оба", "the U-value and the layers differ; both are covered")
        if declared.may_be_reduced:
            notes.append(declared_resistance_defect(assembly, 1 / declared.value, by_layers, element.part))
        else:
            notes.append(_u_value_mismatch(assembly, element, declared))

    inputs = [declared_transmittance(element.part, declared)]
    if not bounds.exact:
        inputs += (resolved.resistance for resolved in element.counted)
        # Unknown layers ask for their own conductivities. With none, only a stated resistance can narrow the bounds.
        if are_layers_known or not element.layers:
            notes.append(missing_resistance(element.part.name))
    return replace(_element_resistance(element, bounds, Origin("model", reason), notes), inputs=tuple(inputs))


def _over_thickness_range(by_u: Bounds, layers: Sequence[ResolvedLayer]) -> Bounds:
    """Return the resistance by a U-value, widened for layers of uncertain thickness, since it holds at only one."""
    least_share = 1.0
    swing = 0.0
    for resolved in layers:
        layer = resolved.layer
        if layer.thickness and layer.may_lack:
            share = layer.thickness_bounds.min / layer.thickness
            least_share = min(least_share, share)
            swing += (1 - share) * resolved.resistance.bounds.max
    in_proportion = by_u.max / least_share if least_share else math.inf
    return Bounds(max(by_u.min * least_share, by_u.min - swing), min(in_proportion, by_u.max + swing))


def _is_computed_from_a_stand_in(assembly: Assembly, declared: Transmittance, resolved: ResolvedLayer) -> bool:
    """Return whether the exporter worked the U-value out from a placeholder's figures, or a misnamed material's."""
    layer = resolved.layer
    if declared.may_be_reduced or not resolved.conductivity or not may_be_anything(resolved.conductivity.bounds):
        return False
    has_figures = any(material.conductivities or material.resistance for material in layer.materials)
    return (has_figures or declared.may_omit_layers) and is_unidentified(assembly.context, layer)


def _u_value_mismatch(assembly: Assembly, element: _Element, declared: Transmittance) -> Defect:
    """Return the defect of a U-value that contradicts the layers. Its figures count all layers, as the model does."""
    by_u = _resistance_by_u_value(assembly, declared, element.layers, counted=element.layers)
    cause = text(
        "{name}: по U = {u} термическое сопротивление {by_u}, по слоям {by_layers} м²·°C/Вт",
        "{name}: U = {u} gives a resistance of {by_u}, the layers {by_layers} m²·K/W",
        name=quoted(element.part.name),
        u=rounded_number(Bounds.exactly(declared.value), "W/(m²·K)"),
        by_u=rounded_number(by_u, RESISTANCE_UNIT),
        by_layers=rounded_number(_total_resistance(element.layers), RESISTANCE_UNIT),
    )
    return Defect("model-transmittance-mismatch", cause, elements_of_part(assembly, element.part))


def _resistance_by_u_value(
    assembly: Assembly, declared: Transmittance, layers: Sequence[ResolvedLayer], counted: Sequence[ResolvedLayer]
) -> Bounds:
    """Return the resistance of the `counted` layers, without surface films, that an element's U-value implies."""
    total = 1 / declared.value
    without_films = total - _surface_resistances(assembly)
    if declared.films is None:
        least, greatest = without_films, total
    elif declared.films:
        least = greatest = without_films
    else:
        least = greatest = total

    # Exporters count a cavity as anything from nothing to still air, and count the cladding beyond a ventilated one.
    still_air_conductivity = possible_conductivity().min
    for resolved in layers:
        resistance = resolved.resistance.bounds
        if resolved.air or _is_computed_from_a_stand_in(assembly, declared, resolved):
            least -= max((resolved.layer.thickness or 0) / still_air_conductivity, resistance.max)
            if resolved in counted:
                least += resistance.min
                greatest += resistance.max
        elif resolved not in counted:
            least -= resistance.max
    return Bounds(max(least, 0), max(greatest, 0))


def _total_resistance(layers: Sequence[ResolvedLayer]) -> Bounds:
    return Bounds.total(resolved.resistance.bounds for resolved in layers)

"""How air gets through walls, roofs, windows and doors."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.effective_layers import EffectiveLayers, effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.constructions.material_matching import from_catalogue
from teplolint.checker.facts.geometry import areas
from teplolint.checker.facts.inputs import one_of, stated_or, table_range, unstated
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import fact
from teplolint.checker.facts.rooms.occupancy import counts_towards, functions_assumed, is_dwelling
from teplolint.checker.model.envelope import Boundary
from teplolint.checker.physics.air import GRAVITY, REFERENCE_PRESSURE
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ConstructionKey, MaterialKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Origin
from teplolint.checker.values.quantity import Quantity, derive, from_table, norm_origin, summed
from teplolint.common.i18n import Text, quoted, text
from teplolint.ruleset.table_names import TableName

_OPAQUE_UNIT = "m²·h·Pa/kg"
_OPAQUE_TITLE = text("Сопротивление воздухопроницанию", "Resistance to air")


@fact(Assembly)
def air_resistance(assembly: Assembly) -> Quantity:
    """m²·h·Pa/kg, of an opaque construction: the sum over its layers up to a ventilated cavity."""
    own, whole = effective_layers(assembly), _of_the_whole(assembly, "Rinf", _OPAQUE_UNIT)
    if whole.bounds.exact or not own.solids:
        return whole
    layers = [_layer(assembly, own, stratum) for stratum in own.solids]
    total = summed(_OPAQUE_TITLE, "Rinf", layers, own.needs)
    if own.is_complete:
        return total
    return replace(total, bounds=Bounds(total.bounds.min, math.inf), notes=(*own.needs, *whole.notes))


def _of_the_whole(assembly: Assembly, symbol: str, unit: str) -> Quantity:
    name = quoted(assembly.construction.name)
    title = text("{title} {name}", "{title} of {name}", title=_OPAQUE_TITLE, name=name)
    return stated_or(
        given(assembly, ConstructionKey.air_resistance),
        unstated(title, symbol, unit, key_for(assembly, ConstructionKey.air_resistance)),
    )


def _layer(assembly: Assembly, own: EffectiveLayers, stratum: ResolvedLayer) -> Quantity:
    materials, name = assembly.context.project.materials, stratum.layer.name
    title = text("{title} слоя {name}", "{title} of the layer {name}", title=_OPAQUE_TITLE, name=quoted(name))
    if len(stratum.layer.materials) != 1:
        return unstated(title, "", _OPAQUE_UNIT, key_for(assembly, ConstructionKey.air_resistance))
    stated = materials.given((name,), MaterialKey.air_resistance)
    found = stated_or(stated, unstated(title, "", _OPAQUE_UNIT, MaterialKey.air_resistance.path_for(name)))
    if not stated:
        found = from_catalogue(assembly.indoors, stratum.layer, "air_resistance", found)
    tested = stated and materials.entries[stated.key[-1]].at_thickness
    if stated and tested:
        thickness = stratum.layer.thickness or 0.0
        ends = (max(thickness - stratum.layer.may_lack, 0), thickness or math.inf)
        found = replace(found, bounds=Bounds.around(stated.value and stated.value * end / tested for end in ends))
    return replace(found, bounds=Bounds(0, found.bounds.max)) if stratum in own.doubtful else found


@fact(Assembly)
def leak_resistance(assembly: Assembly) -> Quantity:
    """m²·h/kg at 10 Pa, of a window or a door. A class spans from its own resistance to the next one's."""
    found, grade = _of_the_whole(assembly, "Rinf", "m²·h/kg"), given(assembly, ConstructionKey.air_class)
    seals = given(assembly, ConstructionKey.seals)
    if seals and all(
        _rank(assembly, seals) <= _rank(assembly, own)
        for own in (grade, given(assembly, ConstructionKey.air_resistance))
    ):
        terms = {
            "b": from_table(
                assembly.context.ruleset.table(TableName.SEAL_FACTORS),
                seals.value,
                row=assembly.context.ruleset.term(seals.value),
            )
        }
        return derive(_OPAQUE_TITLE, "Rinf", found.unit, "(9.81 / 10)^(2 / 3) / {b}", _resistance_of_seals, terms)
    if grade is None or (
        found.bounds.exact
        and _rank(assembly, given(assembly, ConstructionKey.air_resistance)) <= _rank(assembly, grade)
    ):
        return found
    table = assembly.context.ruleset.table(TableName.AIR_CLASSES)
    least = table.figure(grade.value)
    most = min((table.figure(row) for row in table.rows() if table.figure(row) > least), default=math.inf)
    origin = norm_origin(table.source, text("класс {grade}", "class {grade}", grade=grade.value))
    wanted = unstated(found.title or _OPAQUE_TITLE, "", found.unit, key_for(assembly, ConstructionKey.air_resistance))
    return replace(
        found,
        bounds=Bounds(least, math.nextafter(most, 0) if math.isfinite(most) else most),
        origin=origin,
        notes=wanted.notes,
    )


def _rank(assembly: Assembly, stated: Stated[Any] | None) -> float:
    """The more particular the name that it stands under, the lower."""
    ranked = assembly.context.project.constructions.keys_for(assembly.construction.parts[0].all_names)
    return math.inf if stated is None else ranked.index(stated.key[-1]) if stated.key[-1] in ranked else -1


def _resistance_of_seals(factor: float) -> float:
    """The factor is the flow under 1 mm of water."""
    return float((GRAVITY / REFERENCE_PRESSURE) ** (2 / 3)) / factor


@fact(Assembly)
def usual_leak_resistance(assembly: Assembly) -> Quantity:
    """As `leak_resistance`, but while that is unstated, the range of ordinary windows or doors."""
    own = leak_resistance(assembly)
    if own.bounds.min > 0:
        return own
    row = "door" if assembly.element == "door" else "window"
    return replace(table_range(assembly.context, TableName.USUAL_LEAKS, (), row), notes=own.notes)


@fact(Assembly)
def frame(assembly: Assembly) -> Quantity:
    """wood, pvc, aluminium (with a thermal break) or cold-aluminium."""
    what = text("материал переплёта {name}", "the frame of {name}", name=quoted(assembly.construction.name))
    choices = ("wood", "pvc", "aluminium", "cold-aluminium")
    return one_of(given(assembly, ConstructionKey.frame), choices, what, key_for(assembly, ConstructionKey.frame))


def _leaking(assembly: Assembly, title: Text, symbol: str, share: Callable[[Boundary], Bounds]) -> Quantity:
    overall = areas(assembly.context)
    weighed = ((overall[id(boundary)], share(boundary)) for boundary in assembly.boundaries)
    bounds = Bounds.total(Bounds(area * own.min, area * own.max) for area, own in weighed)
    origin = Origin("model", text("по назначению помещений", "by the functions of the rooms"))
    return Quantity(title, bounds, symbol=symbol, unit="m²", origin=origin, notes=functions_assumed(assembly.context))


def _is_in_a_stairwell(assembly: Assembly, boundary: Boundary) -> bool:
    """The stairs of a block of flats belong to it, whatever use they are checked under."""
    context = assembly.context
    is_stair = context.zoning.function(context.envelope.zones[boundary.zone]) == "stair"
    return assembly.element != "door" and (is_dwelling(assembly.indoors) or (is_stair and context.use == "residential"))


@fact(Assembly)
def stairwell_area(assembly: Assembly) -> Quantity:
    """m² of a dwelling's glazing that lets air into its stairs and lift halls. Flats are ventilated instead."""

    def share(boundary: Boundary) -> Bounds:
        zone = assembly.context.envelope.zones[boundary.zone]
        is_counted = _is_in_a_stairwell(assembly, boundary)
        return counts_towards(assembly.indoors, zone, "leaks") if is_counted else Bounds.exactly(0)

    return _leaking(assembly, text("Остекление лестниц", "Glazing of stairwells"), "AF", share)


@fact(Assembly)
def leaking_area(assembly: Assembly) -> Quantity:
    """m² of entrance doors, and of the glazing of public parts."""
    title = text("Входные двери и окна общественной части", "Entrance doors and windows of public parts")
    return _leaking(assembly, title, "Aed", lambda own: Bounds.exactly(0 if _is_in_a_stairwell(assembly, own) else 1))

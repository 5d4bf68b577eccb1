"""The layers of an assembly, each with the resistance that it adds."""

from __future__ import annotations

from typing import Literal

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import inside_film, outside_film, position_factor
from teplolint.checker.facts.constructions.conductivity import (
    any_conductivity,
    conductivity,
    possible_conductivity,
    stated_conductivity,
)
from teplolint.checker.facts.constructions.material_matching import match_material
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.model.construction import ElementLayers, Layer, Material
from teplolint.checker.model.envelope import OPENINGS
from teplolint.checker.physics.conduction import hollow_slab, temperature_between
from teplolint.checker.project.file import is_glob
from teplolint.checker.project.keys import ConstructionKey, MaterialKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Defect, MissingInput, Note, Origin
from teplolint.checker.values.quantity import Quantity, derive, norm_origin
from teplolint.common.i18n import Text, Wording, quoted, text
from teplolint.common.records import Record
from teplolint.ruleset.table_cells import Curve
from teplolint.ruleset.table_names import TableName
from teplolint.ruleset.vocabulary import vocabulary

RESISTANCE = "m²·K/W"
Air = Literal["closed", "foil", "ventilated", "unknown"]

_AIR_BY_NAME: dict[str | None, Air] = {"closed": "closed", "ventilated": "ventilated", "air": "unknown"}
_AGREEMENT = 0.02
# kg/m³.
_LIGHTEST_SOLID = 5
# W/(m·K).
_INSULATES_BELOW = 0.06


class ResolvedLayer(Record, frozen=True, eq=False):
    """For a cavity, `resistance` is what it has when closed. `part` indexes the construction's parts."""

    part: int
    layer: Layer
    resistance: Quantity
    conductivity: Quantity | None = None
    air: Air | None = None
    stated: bool = False
    notes: tuple[Note, ...] = ()
    is_sheet: bool = False


def need_resistance(name: str) -> MissingInput:
    what = text(
        "приведённое сопротивление {name}, м²·°C/Вт", "the reduced resistance of {name}, m²·K/W", name=quoted(name)
    )
    return MissingInput(what, ConstructionKey.resistance.path_for(name))


def without_material(assembly: Assembly, part: ElementLayers) -> tuple[Note, ...]:
    if assembly.element in OPENINGS:
        return ()
    cause = text("у {name} есть слой без материала", "{name} has a layer with no material", name=quoted(part.name))
    return (Defect("model-no-material", cause, assembly.elements),)


@cached_per_subject
def resolved_layers(assembly: Assembly) -> tuple[ResolvedLayer, ...]:
    """The layers that resist heat."""
    return tuple(stratum for stratum in resolved_layers_and_sheets(assembly) if not stratum.is_sheet)


@cached_per_subject
def resolved_layers_and_sheets(assembly: Assembly) -> tuple[ResolvedLayer, ...]:
    """In order from the room. A sheet has no thickness; surface films written as layers are left out."""
    found: list[ResolvedLayer] = []
    for index, part in enumerate(assembly.construction.parts):
        layers, notes = _outward(assembly, part)
        for drawn in layers:
            layer = replace(drawn, thickness=None) if _is_flattened_insulation(assembly, drawn) else drawn
            symbol = f"R{sum(not stratum.is_sheet for stratum in found) + 1}"
            if air := _air(assembly, part, layer):
                closed = _cavity(assembly, layer, air, symbol, ("warm", "frozen"))
                found.append(
                    ResolvedLayer(index, layer, closed, air=air, notes=notes + _air_notes(assembly, layer, air))
                )
            elif _adds_resistance(layer):
                found.append(_with_hollows(assembly, _solid(assembly, index, layer, symbol), ("warm", "frozen")))
            elif _meaning(layer) != "film":
                found.append(ResolvedLayer(index, layer, Quantity(None, Bounds.exactly(0)), is_sheet=True))
    return tuple(_with_known_frost(assembly, found, position) for position in range(len(found)))


def _is_flattened_insulation(assembly: Assembly, layer: Layer) -> bool:
    """Exporters write insulation that they know only by its resistance as a layer of no thickness."""
    if (
        layer.thickness != 0
        or len(layer.materials) != 1
        or layer.materials[0].resistance
        or layer.materials[0].stated_at
    ):
        return False
    found = match_material(assembly.context, layer.materials[0])
    usual = found.match.conductivities() if found else [layer.materials[0].conductivity or 1]
    return min(usual) < _INSULATES_BELOW and max(usual) < 4 * _INSULATES_BELOW


def _meaning(layer: Layer) -> str | None:
    return vocabulary("materials").meaning(layer.name) if len(layer.materials) == 1 else None


def _adds_resistance(layer: Layer) -> bool:
    return _meaning(layer) != "film" and (
        layer.thickness != 0 or any(material.resistance for material in layer.materials)
    )


def _air(assembly: Assembly, part: ElementLayers, layer: Layer) -> Air | None:
    project = assembly.context.project
    names = [material.name for material in layer.materials]
    if len(names) > 1 or (layer.thickness == 0 and not _adds_resistance(layer)):
        return None
    marked = next((material.cavity for material in layer.materials), None)
    if any(material.stated_at and (material.conductivity or marked) for material in layer.materials):
        return marked
    own = project.materials.find(
        names, lambda entry: entry.cavity or ("solid" if entry.conductivity or entry.conductivity_a else None)
    )
    by_name = "unknown" if layer.is_gap else marked or _AIR_BY_NAME.get(_meaning(layer))
    if by_name is None and any(0 < (material.density or 0) < _LIGHTEST_SOLID for material in layer.materials):
        by_name = "unknown"
    # A glob that gives every material a conductivity does not turn air into a solid.
    if own and own.value == "solid":
        if by_name is None or not is_glob(own.key[-1]):
            return None
        own = None
    if own is None and by_name is None:
        return None
    owners = (name for owner in (assembly.construction.parts if layer.is_gap else (part,)) for name in owner.all_names)
    if stated := project.constructions.find((assembly.construction.name, *owners), lambda entry: entry.cavity):
        return stated.value
    if stated := project.materials.find(names, lambda entry: entry.cavity):
        return stated.value
    too_thin_to_vent = (
        0 < (layer.thickness or 0) < assembly.context.ruleset.table(TableName.CLOSED_CAVITY).figure("thinnest")
    )
    return "closed" if by_name == "unknown" and too_thin_to_vent else by_name


def _air_notes(assembly: Assembly, layer: Layer, air: Air) -> tuple[Note, ...]:
    key = (
        ConstructionKey.cavity.path_for(assembly.construction.name)
        if layer.is_gap
        else MaterialKey.cavity.path_for(layer.name)
    )
    if air == "unknown":
        what = text(
            "{name}: замкнутая (closed) или вентилируемая (ventilated)",
            "whether {name} is closed or ventilated",
            name=_cavity_name(layer),
        )
        return (MissingInput(what, key),)
    is_stated = assembly.context.project.materials.given((layer.name,), MaterialKey.cavity) or any(
        own.cavity for own in layer.materials
    )
    if _AIR_BY_NAME.get(_meaning(layer)) == air and not is_stated:
        state = text("замкнутой", "closed") if air == "closed" else text("вентилируемой", "ventilated")
        what = text(
            "Прослойка {name} по названию принята {state}.",
            "The cavity {name} is taken as {state} by its name.",
            name=quoted(layer.name),
            state=state,
        )
        return (Assumption(what, key),)
    return ()


def _cavity_name(layer: Layer) -> Text:
    if layer.is_gap:
        return text("прослойка между элементами", "the gap between elements")
    return text("прослойка {name}", "the cavity {name}", name=quoted(layer.name))


def _outward(assembly: Assembly, part: ElementLayers) -> tuple[tuple[Layer, ...], tuple[Note, ...]]:
    """Where the model does not fix the order, the thin side of a cavity that may be ventilated is the cladding."""
    vents = [n for n, layer in enumerate(part.layers) if _air(assembly, part, layer) in ("ventilated", "unknown")]
    if part.order_known or not vents:
        return part.layers, ()
    inner = sum(layer.thickness or 0 for layer in part.layers[: vents[0]])
    outer = sum(layer.thickness or 0 for layer in part.layers[vents[-1] + 1 :])
    what = text(
        "Модель не задаёт направление слоёв {name}; наружной принята более тонкая сторона от прослойки.",
        "The model does not say which way the layers of {name} run; the thinner side of the cavity is taken as the outer one.",
        name=quoted(part.name),
    )
    return part.layers[::-1] if outer > inner else part.layers, (
        Assumption(what, ConstructionKey.resistance.path_for(part.name)),
    )


def _cavity(assembly: Assembly, layer: Layer, air: Air, symbol: Wording, columns: tuple[str, ...]) -> Quantity:
    table = assembly.context.ruleset.table(TableName.CLOSED_CAVITY)
    direction = "downward" if assembly.element == "floor" else "upward-or-sideways"
    thicknesses = (layer.thickness,) if layer.thickness else (table.figure("thinnest"), float("inf"))
    factor = table.figure("foil_factor") if air == "foil" else 1
    curves = [curve for column in columns if isinstance(curve := table.cell(direction, column), Curve)]
    if air == "foil" and "foil" in table.rows() and isinstance(foil := table.cell("foil"), Curve):
        factor, curves = 1, [foil]
    size = text(", {size} мм", ", {size} mm", size=round(layer.thickness * 1000)) if layer.thickness else ""
    return Quantity(
        text("Замкнутая {name}{size}", "Resistance of {name}{size}, closed", name=_cavity_name(layer), size=size),
        Bounds.around(factor * curve.at(thickness) for curve in curves for thickness in thicknesses),
        symbol=symbol,
        unit=RESISTANCE,
        origin=norm_origin(table.source),
    )


def _with_known_frost(assembly: Assembly, found: list[ResolvedLayer], position: int) -> ResolvedLayer:
    """A cavity's resistance depends on whether its air is below freezing, which the other layers may settle."""
    stratum = found[position]
    holds_air = stratum.air or assembly.context.project.materials.given((stratum.layer.name,), MaterialKey.hollows)
    if not holds_air or not all(part.layers and not part.is_placeholder for part in assembly.construction.parts):
        return stratum
    half = Bounds(stratum.resistance.bounds.min / 2, stratum.resistance.bounds.max / 2)
    films = [Bounds.around(1 / end for end in film(assembly).bounds.ends) for film in (inside_film, outside_film)]
    before = Bounds.total([films[0], half, *(other.resistance.bounds for other in found[:position])])
    after = Bounds.total([films[1], half, *(other.resistance.bounds for other in found[position + 1 :])])
    outside = outdoor_temperature(assembly.context).bounds.min
    temperatures = Bounds.around(
        temperature_between(inside, inside - share * (inside - outside), inner, outer)
        for inside in inside_temperature(assembly.indoors).bounds.ends
        for share in position_factor(assembly).bounds.ends
        for inner, outer in ((before.min, after.max), (before.max, after.min))
    )
    if temperatures.min < 0 <= temperatures.max:
        return stratum
    column = "frozen" if temperatures.max < 0 else "warm"
    if stratum.air is None:
        return _with_hollows(assembly, stratum, (column,))
    return replace(
        stratum, resistance=_cavity(assembly, stratum.layer, stratum.air, stratum.resistance.symbol, (column,))
    )


def _with_hollows(assembly: Assembly, stratum: ResolvedLayer, columns: tuple[str, ...]) -> ResolvedLayer:
    layer, project = stratum.layer, assembly.context.project
    stated = project.materials.given((layer.name,), MaterialKey.hollows)
    if stated is None or stratum.conductivity is None or not layer.thickness:
        return stratum
    if stated.value.diameter >= layer.thickness:
        cause = text(
            "пустоты не вмещаются в слой {size} м",
            "the hollows do not fit in a layer of {size} m",
            size=layer.thickness,
        )
        raise project.error((*stated.key, "hollows"), cause)
    side, spacing, thickness = stated.value.side, stated.value.spacing, layer.thickness
    resistance = derive(
        text("Слой {name} с пустотами", "Layer {name} with its hollows", name=quoted(layer.name)),
        stratum.resistance.symbol,
        RESISTANCE,
        "{k} {air}",
        lambda k, air: hollow_slab(thickness, k, side, spacing, air),
        {"k": stratum.conductivity, "air": _cavity(assembly, replace(layer, thickness=side), "closed", "Ral", columns)},
    )
    formula = text("(Ra + 2 · Rb) / 3", "(Ra + 2 · Rb) / 3")
    origin = norm_origin(assembly.context.ruleset.table(TableName.SLICING).source)
    return replace(stratum, resistance=replace(resistance, formula=formula, substituted=None, origin=origin))


def _solid(assembly: Assembly, index: int, layer: Layer, symbol: str) -> ResolvedLayer:
    part = assembly.construction.parts[index]
    title = text("Слой {name}", "Layer {name}", name=quoted(layer.name or part.name))
    stated = any(
        stated_conductivity(assembly.indoors, material)
        or ((chosen := match_material(assembly.context, material)) and chosen.is_stated)
        for material in layer.materials
    )
    declared = layer.materials[0] if len(layer.materials) == 1 and layer.materials[0].resistance else None
    if not layer.thickness:
        if declared and not stated:
            return ResolvedLayer(index, layer, _declared(title, symbol, declared))
        unknown = Origin("assumption", text("толщина не задана", "no thickness is given"))
        return ResolvedLayer(
            index,
            layer,
            Quantity(
                title, NON_NEGATIVE, symbol=symbol, unit=RESISTANCE, origin=unknown, notes=(need_resistance(part.name),)
            ),
        )
    if declared and not stated and declared.conductivity is None and _is_possible(layer.thickness, declared):
        return ResolvedLayer(index, layer, _declared(title, symbol, declared))
    thickness = Quantity(
        None,
        Bounds(max(layer.thickness - layer.may_lack, 0), layer.thickness),
        symbol="δ",
        unit="m",
        notes=(need_resistance(part.name),) if layer.may_lack else (),
    )
    lambda_ = _layer_conductivity(assembly, part, layer)
    resistance = derive(title, symbol, RESISTANCE, "{d} / {k}", lambda d, k: d / k, {"d": thickness, "k": lambda_})
    if declared and not stated and declared.resistance:
        own = Bounds.exactly(declared.resistance)
        if not own.overlaps(resistance.bounds, _AGREEMENT * own.max + 0.005):
            both = Origin(
                "model", text("δ/λ и R-value расходятся; взяты оба", "δ/λ and the R-value differ; both are covered")
            )
            what = text(
                "теплопроводность {name}, Вт/(м·°C)", "the conductivity of {name}, W/(m·K)", name=quoted(declared.name)
            )
            need = MissingInput(what, MaterialKey.conductivity.path_for(declared.name))
            resistance = replace(
                resistance, bounds=Bounds.covering([own, resistance.bounds]), origin=both, notes=(need,)
            )
    return ResolvedLayer(index, layer, resistance, lambda_, stated=stated)


def _is_possible(thickness: float, material: Material) -> bool:
    return (material.resistance or 0) <= thickness / possible_conductivity().min


def _declared(title: Text, symbol: str, material: Material) -> Quantity:
    origin = Origin("model", text("R-value", "R-value"))
    return Quantity(title, Bounds.exactly(material.resistance or 0.0), symbol=symbol, unit=RESISTANCE, origin=origin)


def _layer_conductivity(assembly: Assembly, part: ElementLayers, layer: Layer) -> Quantity:
    if not layer.materials:
        title = text("Теплопроводность: материал не задан", "Conductivity: no material is given")
        return any_conductivity(title, need_resistance(part.name), *without_material(assembly, part))
    alone = (layer.thickness or 0) - layer.may_lack if len(layer.materials) == 1 else 0
    each = [conductivity(assembly, material, alone) for material in layer.materials]
    if len(each) == 1:
        return each[0]
    return Quantity(
        text("Теплопроводность слоя из нескольких материалов", "Conductivity of a layer of several materials"),
        Bounds.covering(quantity.bounds for quantity in each),
        symbol="λ",
        unit=each[0].unit,
        origin=Origin("assumption", text("доли материалов неизвестны", "the materials' shares are unknown")),
        inputs=tuple(
            replace(quantity, notes=tuple(n for n in quantity.notes if not isinstance(n, MissingInput)))
            for quantity in each
        ),
        notes=(need_resistance(part.name),),
    )

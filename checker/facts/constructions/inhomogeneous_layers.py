"""The resistance of layers that studs or joists cut through, by slicing along the heat flow and across it.

The method is that of E. G. Malyavina, «Теплопотери здания», section 5.1.2. Studs and joists are both called ribs.
"""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.conductivity import CONDUCTIVITY_UNIT, design_conductivity
from teplolint.checker.facts.constructions.layer_resistance import (
    RESISTANCE_UNIT,
    ResolvedLayer,
    missing_resistance,
    solid_resistance,
)
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.model.construction import ElementLayers
from teplolint.checker.model.envelope import GROUND
from teplolint.checker.physics.conduction import RibbedLayer, mean_of_slicings, sliced_resistances
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.project.schema import Ribs
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, derive, norm_origin
from teplolint.common.i18n import Text, quoted, text
from teplolint.common.name_matching import fold, suggestion
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName


class _LayerPaths(Record, frozen=True):
    """A layer's resistance between its ribs and through one, and the share of the area that the ribs take."""

    between_ribs: Quantity
    through_rib: Quantity
    rib_share: float = 0.0


def ribbed_resistance(assembly: Assembly, part_index: int, layers: Sequence[ResolvedLayer]) -> Quantity | None:
    """Return the resistance of one element's layers together, or None if ribs cross none of them.

    The ribs of different layers are taken to be in line.
    """
    paths = [_layer_paths(assembly, resolved) for resolved in layers]
    rib_share = max((layer.rib_share for layer in paths), default=0.0)
    if not rib_share:
        return None
    table = assembly.context.ruleset.table(TableName.SLICING)
    along, across = _slice_both_ways(paths, rib_share)
    name = assembly.construction.parts[part_index].name
    title = text("Термическое сопротивление {name} с рёбрами", "Resistance of {name} with its ribs", name=quoted(name))
    symbol = f"Rk{part_index + 1}"
    origin = norm_origin(table.source)

    greatest_contrast = table.figure("greatest_contrast")
    has_metal_ribs = any(
        layer.between_ribs.bounds.max > greatest_contrast * layer.through_rib.bounds.min
        for layer in paths
        if layer.rib_share
    )
    if has_metal_ribs:
        # The mean does not hold for metal ribs, but the true value still lies between the two slicings.
        return Quantity(
            title,
            Bounds(across.bounds.min, along.bounds.max),
            symbol=symbol,
            unit=RESISTANCE_UNIT,
            origin=origin,
            inputs=(along, across),
            notes=(missing_resistance(name),),
        )
    if assembly.other_side == GROUND and is_floor_on_joists(assembly):
        # The ground zones' factor for floors on joists goes with the slicing along the flow alone.
        return Quantity(title, along.bounds, symbol=symbol, unit=RESISTANCE_UNIT, origin=origin, inputs=(along,))
    return derive(
        title,
        symbol=symbol,
        unit=RESISTANCE_UNIT,
        template="({along} + 2 · {across}) / 3",
        function=mean_of_slicings,
        terms={"along": along, "across": across},
        notes=(missing_resistance(name),) if any(resolved.layer.may_lack for resolved in layers) else (),
    )


def is_floor_on_joists(assembly: Assembly) -> bool:
    """Return whether the assembly is a floor that the project file says is laid on joists."""
    joists = given(assembly, ConstructionKey.joists)
    return assembly.element == "floor" and joists is not None and joists.value


def _slice_both_ways(paths: Sequence[_LayerPaths], rib_share: float) -> tuple[Quantity, Quantity]:
    """Return Ra and Rb: the resistance when sliced along the heat flow, and across it."""
    least = sliced_resistances(
        rib_share, [RibbedLayer(layer.between_ribs.bounds.min, layer.through_rib.bounds.min) for layer in paths]
    )
    greatest = sliced_resistances(
        rib_share, [RibbedLayer(layer.between_ribs.bounds.max, layer.through_rib.bounds.max) for layer in paths]
    )
    inputs = tuple(dict.fromkeys(path for layer in paths for path in (layer.between_ribs, layer.through_rib)))
    along_title = text(
        "Рассечение вдоль потока, доля рёбер {share}",
        "Cut along the flow, with ribs of share {share}",
        share=round(rib_share, 3),
    )
    across_title = text("Рассечение поперёк потока", "Cut across the flow")
    along = Bounds.around([least.along, greatest.along])
    across = Bounds.around([least.across, greatest.across])
    return (
        Quantity(along_title, along, symbol="Ra", unit=RESISTANCE_UNIT, inputs=inputs),
        Quantity(across_title, across, symbol="Rb", unit=RESISTANCE_UNIT, inputs=inputs),
    )


def _layer_paths(assembly: Assembly, resolved: ResolvedLayer) -> _LayerPaths:
    """Return the two paths through a layer, by the ribs that the project file states or the model's two materials."""
    layer = resolved.layer
    part = assembly.construction.parts[resolved.part]
    stated = assembly.context.project.constructions.given(part.all_names, ConstructionKey.ribs)
    if stated:
        _require_named_layers(assembly, part, stated)
    if layer.thickness and stated and fold(layer.name) in map(fold, stated.value.layers):
        ribs = stated.value
        rib_conductivity = Quantity(
            text("Теплопроводность рёбер", "Conductivity of the ribs"),
            Bounds.exactly(ribs.conductivity),
            symbol="λ",
            unit=CONDUCTIVITY_UNIT,
            origin=stated.origin,
        )
        return _LayerPaths(
            between_ribs=resolved.resistance,
            through_rib=_resistance_through_rib(resolved, rib_conductivity),
            rib_share=ribs.width / ribs.spacing,
        )
    if layer.thickness and len(layer.shares) == 2:
        # The material with the smaller share of the area makes the ribs.
        by_share = sorted(zip(layer.shares, layer.materials, strict=True), key=lambda pair: pair[0])
        (rib_share, rib_material), (_, infill_material) = by_share
        return _LayerPaths(
            between_ribs=_resistance_between_ribs(resolved, design_conductivity(assembly, infill_material)),
            through_rib=_resistance_through_rib(resolved, design_conductivity(assembly, rib_material)),
            rib_share=rib_share,
        )
    return _LayerPaths(between_ribs=resolved.resistance, through_rib=resolved.resistance)


def _require_named_layers(assembly: Assembly, part: ElementLayers, stated: Stated[Ribs]) -> None:
    """Raise InputError if the stated ribs name a layer that the element does not have."""
    layer_names = [layer.name for layer in part.layers if layer.name]
    for name in stated.value.layers:
        if fold(name) not in map(fold, layer_names):
            cause = text(
                "в {part} нет слоя {name}{hint}",
                "{part} has no layer {name}{hint}",
                part=quoted(part.name),
                name=quoted(name),
                hint=suggestion(name, layer_names),
            )
            raise assembly.context.project.error((*stated.key, ConstructionKey.ribs.name, "layers"), cause)


def _resistance_between_ribs(resolved: ResolvedLayer, conductivity: Quantity) -> Quantity:
    title = resolved.resistance.title or _rib_title(resolved)
    return solid_resistance(title, f"{resolved.resistance.symbol}", _thickness(resolved), conductivity)


def _resistance_through_rib(resolved: ResolvedLayer, conductivity: Quantity) -> Quantity:
    return solid_resistance(_rib_title(resolved), f"{resolved.resistance.symbol}′", _thickness(resolved), conductivity)


def _rib_title(resolved: ResolvedLayer) -> Text:
    return text("Слой {name}, по ребру", "Layer {name}, through a rib", name=quoted(resolved.layer.name))


def _thickness(resolved: ResolvedLayer) -> Quantity:
    return Quantity(title=None, bounds=resolved.layer.thickness_bounds, symbol="δ", unit="m")

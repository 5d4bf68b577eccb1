"""Layers that studs, joists or hollows cut through, by slicing along the heat flow and across it."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.conductivity import conductivity
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE, ResolvedLayer, need_resistance
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.model.envelope import GROUND
from teplolint.checker.physics.conduction import sliced, two_way_mean
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, derive, norm_origin
from teplolint.common.i18n import quoted, text
from teplolint.common.name_matching import fold, suggestion
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName


class _Cut(Record, frozen=True):
    """A layer between the ribs and through one."""

    bay: Quantity
    rib: Quantity
    share: float = 0.0


def ribbed_resistance(assembly: Assembly, index: int, kept: Sequence[ResolvedLayer]) -> Quantity | None:
    """Of one element's layers together, if ribs cross any of them. Ribs of different layers are taken to be in line."""
    cuts = [_cut(assembly, stratum) for stratum in kept]
    share = max((cut.share for cut in cuts), default=0.0)
    if not share:
        return None
    table, part = assembly.context.ruleset.table(TableName.SLICING), assembly.construction.parts[index]
    ends = [
        sliced(share, [(cut.bay.bounds.min, cut.rib.bounds.min) for cut in cuts]),
        sliced(share, [(cut.bay.bounds.max, cut.rib.bounds.max) for cut in cuts]),
    ]
    inputs = tuple(dict.fromkeys(quantity for cut in cuts for quantity in (cut.bay, cut.rib)))
    along, across = (
        Quantity(title, Bounds.around(end[n] for end in ends), symbol=symbol, unit=RESISTANCE, inputs=inputs)
        for n, (title, symbol) in enumerate(
            [
                (
                    text(
                        "Рассечение вдоль потока, доля рёбер {share}",
                        "Cut along the flow, with ribs of share {share}",
                        share=round(share, 3),
                    ),
                    "Ra",
                ),
                (text("Рассечение поперёк потока", "Cut across the flow"), "Rb"),
            ]
        )
    )
    title = text(
        "Термическое сопротивление {name} с рёбрами", "Resistance of {name} with its ribs", name=quoted(part.name)
    )
    symbol, origin, joists = f"Rk{index + 1}", norm_origin(table.source), given(assembly, ConstructionKey.joists)
    is_metal = any(
        cut.bay.bounds.max > table.figure("greatest_contrast") * cut.rib.bounds.min for cut in cuts if cut.share
    )
    if joists and joists.value and (assembly.element, assembly.other_side) == ("floor", GROUND) and not is_metal:
        # The factor for floors on joists goes with the cut along the flow alone.
        return Quantity(title, along.bounds, symbol=symbol, unit=RESISTANCE, origin=origin, inputs=(along,))
    if is_metal:
        # The mean does not hold for metal ribs, but the truth still lies between the two cuts.
        bounds, notes = Bounds(across.bounds.min, along.bounds.max), (need_resistance(part.name),)
        return Quantity(
            title, bounds, symbol=symbol, unit=RESISTANCE, origin=origin, inputs=(along, across), notes=notes
        )
    return derive(title, symbol, RESISTANCE, "({a} + 2 · {b}) / 3", two_way_mean, {"a": along, "b": across})


def _cut(assembly: Assembly, stratum: ResolvedLayer) -> _Cut:
    layer, part = stratum.layer, assembly.construction.parts[stratum.part]
    stated = assembly.context.project.constructions.given(part.all_names, ConstructionKey.ribs)
    if stated:
        names = [own.name for own in part.layers if own.name]
        for name in stated.value.layers:
            if fold(name) not in map(fold, names):
                cause = text(
                    "в {part} нет слоя {name}{hint}",
                    "{part} has no layer {name}{hint}",
                    part=quoted(part.name),
                    name=quoted(name),
                    hint=suggestion(name, names),
                )
                raise assembly.context.project.error((*stated.key, "ribs", "layers"), cause)
    if layer.thickness and stated and fold(layer.name) in map(fold, stated.value.layers):
        title = text("Теплопроводность рёбер", "Conductivity of the ribs")
        ribs = Quantity(
            title, Bounds.exactly(stated.value.conductivity), symbol="λ", unit="W/(m·K)", origin=stated.origin
        )
        return _Cut(stratum.resistance, _through(stratum, ribs, "′"), stated.value.width / stated.value.spacing)
    if layer.thickness and len(layer.shares) == 2:
        (share, minor), (_, major) = sorted(zip(layer.shares, layer.materials, strict=True), key=lambda pair: pair[0])
        return _Cut(
            _through(stratum, conductivity(assembly, major), ""),
            _through(stratum, conductivity(assembly, minor), "′"),
            share,
        )
    return _Cut(stratum.resistance, stratum.resistance)


def _through(stratum: ResolvedLayer, material: Quantity, mark: str) -> Quantity:
    title = text("Слой {name}, по ребру", "Layer {name}, through a rib", name=quoted(stratum.layer.name))
    thickness = Quantity(None, Bounds.exactly(stratum.layer.thickness or 0), symbol="δ", unit="m")
    return derive(
        title if mark else stratum.resistance.title or title,
        f"{stratum.resistance.symbol}{mark}",
        RESISTANCE,
        "{d} / {k}",
        lambda d, k: d / k,
        {"d": thickness, "k": material},
    )

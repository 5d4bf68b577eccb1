"""Walls and floors in contact with the ground, by the norm's zones."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from teplolint.checker.bounds import Bounds
from teplolint.checker.envelope import Boundary
from teplolint.checker.facts.buildup import Buildup, buildups
from teplolint.checker.facts.parts import Term
from teplolint.checker.facts.strata import RESISTANCE, need_resistance
from teplolint.checker.physics import polygons
from teplolint.checker.physics.conduction import parallel_resistance
from teplolint.checker.quantity import Quantity, figure, norm_origin
from teplolint.checker.subjects import Assembly
from teplolint.ruleset.text import Text, joined, number, text


def ground_resistance(assembly: Assembly, title: Text, symbol: Text) -> Quantity:
    table = assembly.site.ruleset.table("ground_zones")
    zones = [table.figure("resistance", zone) for zone in table.rows("resistance")]
    layers = _insulating_layers(assembly)
    result = Quantity(title, symbol=symbol, unit=RESISTANCE, origin=norm_origin(table.source), inputs=(layers,))
    if assembly.element != "wall":
        # Where on the plan the floor lies is not weighed, so it is anything from the first zone to the last.
        soil = Bounds(zones[0], zones[-1])
        return replace(
            result,
            bounds=Bounds.total([soil, layers.bounds]),
            formula=text("Rc + {layers}", "Rc + {layers}", layers=layers.symbol),
            substituted=text("[{soil}] + {layers}", "[{soil}] + {layers}", soil=soil.number(), layers=layers.operand),
            notes=(need_resistance(assembly.construction.name),),
        )
    depths, level = [table.figure("width") * n for n in range(1, len(zones))], assembly.site.envelope.ground_height
    areas = [
        sum(column) for column in zip(*(_areas_by_depth(b, level, depths) for b in assembly.boundaries), strict=True)
    ]
    bands = [(area, zone) for area, zone in zip(areas, zones, strict=True) if area > 1e-9]
    fractions = (
        text("{a} / ({r} + {layers})", "{a} / ({r} + {layers})", a=number(area, 1), r=zone, layers=layers.operand)
        for area, zone in bands
    )
    return replace(
        result,
        bounds=Bounds.around(
            parallel_resistance((area, zone + end) for area, zone in bands) for end in layers.bounds.ends
        ),
        formula=text("A / Σ(Ai / (Rc,i + {layers}))", "A / Σ(Ai / (Rc,i + {layers}))", layers=layers.symbol),
        substituted=text("{a} / ({sum})", "{a} / ({sum})", a=number(sum(areas), 1), sum=joined(fractions, " + ")),
    )


def _areas_by_depth(boundary: Boundary, ground: float, depths: list[float]) -> list[float]:
    levels = [(ground if boundary.ground_height is None else boundary.ground_height) - depth for depth in depths]
    whole = polygons.area(boundary.outline)
    shares = [polygons.area_above(boundary.outline, level) / whole if whole else 1.0 for level in levels]
    return [boundary.area * (deeper - higher) for higher, deeper in pairwise([0.0, *shares, 1.0])]


def _insulating_layers(assembly: Assembly) -> Quantity:
    threshold = assembly.site.ruleset.table("ground_zones").figure("insulating_below")
    ways = buildups(assembly)

    def counted(term: Term, resistance: float) -> float:
        conducts = term.thickness and resistance <= term.thickness / threshold * (1 + 1e-9)
        return 0.0 if conducts else resistance

    def shares(way: Buildup) -> list[Bounds]:
        return [Bounds.around(counted(term, end) for end in term.resistance.bounds.ends) for term in way.terms]

    return Quantity(
        text("Утепляющие слои, с λ < {limit}", "Insulating layers, with λ < {limit}", limit=threshold),
        Bounds.covering(Bounds.total(shares(way)) for way in ways),
        symbol="Σδ/λ",
        unit=RESISTANCE,
        substituted=joined((figure(share, RESISTANCE) for share in shares(ways[-1])), " + ")
        if len(ways) == 1 and ways[0].terms
        else None,
        inputs=tuple(term.resistance for term in ways[-1].terms),
        notes=ways[-1].notes,
    )

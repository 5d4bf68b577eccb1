"""Walls and floors in contact with the ground, by the norm's zones."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.constructions.cavity_cases import CavityCase, cavity_cases
from teplolint.checker.facts.constructions.element_resistance import Term
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE
from teplolint.checker.facts.project_lookup import given, stated_homogeneity
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.geometry.internal_dimensions import Piece, pieces_of
from teplolint.checker.model.envelope import GROUND, Boundary
from teplolint.checker.physics import polygons
from teplolint.checker.physics.conduction import parallel_resistance
from teplolint.checker.project.keys import ConstructionKey, SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, derive, norm_origin, rounded_number
from teplolint.common.i18n import Text, joined, number, text
from teplolint.common.memoize import disk_memoized
from teplolint.ruleset.table_names import TableName


def ground_resistance(assembly: Assembly, title: Text, symbol: Text) -> Quantity:
    context, table = assembly.context, assembly.context.ruleset.table(TableName.GROUND_ZONES)
    row = "wall_resistance" if assembly.element == "wall" and "wall_resistance" in table.rows() else "resistance"
    zones, soil = [table.figure(row, zone) for zone in table.rows(row)], _soil(context)
    layers, joists = _insulating_layers(assembly), given(assembly, ConstructionKey.joists)
    factor = table.figure("joists") if joists and joists.value and assembly.element == "floor" else 1
    if (bridges := stated_homogeneity(assembly)) and "homogeneity_of_the_whole" in table.rows():
        factor *= bridges.value
    depths = [table.figure("width") * n for n in range(1, len(zones))]
    each = (
        _areas_by_depth(own, context.envelope.ground_height, depths)
        if assembly.element == "wall"
        else _areas_on_the_plan(context, own)
        for own in assembly.boundaries
    )
    areas = [sum(column) for column in zip(*each, strict=True)]
    bands = [
        (area, _zone(name, zone, factor, layers, soil))
        for area, zone, name in zip(areas, zones, table.rows(row), strict=True)
        if area > 1e-6 * sum(areas)
    ]
    fractions = (joined([number(area, 1), zone.operand], " / ") for area, zone in bands)
    return Quantity(
        title,
        Bounds(
            parallel_resistance((area, zone.bounds.min) for area, zone in bands),
            parallel_resistance((area, zone.bounds.max) for area, zone in bands),
        ),
        symbol=symbol,
        unit=RESISTANCE,
        formula=text("A / Σ(Ai / Ri)", "A / Σ(Ai / Ri)"),
        substituted=text("{a} / ({sum})", "{a} / ({sum})", a=number(sum(areas), 1), sum=joined(fractions, " + ")),
        origin=norm_origin(table.source),
        inputs=tuple(zone for _, zone in bands),
    )


def _soil(context: CheckContext) -> Quantity | None:
    """The factor on the zones' resistances, where the ruleset has one and the soil is stated."""
    table, stated = context.ruleset.table(TableName.GROUND_ZONES), context.project.given(SiteKey.soil_conductivity)
    if stated is None or "soil" not in table.rows():
        return None
    usual, title = table.figure("soil"), text("Теплопроводность грунта", "Conductivity of the soil")
    own = Quantity(title, Bounds.exactly(stated.value), symbol="λ", unit="W/(m·K)", origin=stated.origin)
    title = text("Поправка на грунт", "Factor for the soil")
    return derive(title, "kλ", "", f"{usual:g} / {{own}}", lambda conductivity: usual / conductivity, {"own": own})


def _zone(name: str, base: float, factor: float, layers: Quantity, soil: Quantity | None) -> Quantity:
    scaled = Bounds.exactly(base * (soil.bounds.min if soil else 1))
    terms = {
        "k": Quantity(None, Bounds.exactly(factor)),
        "soil": Quantity(
            None, scaled, symbol="kλ · Rc" if soil else "Rc", unit=RESISTANCE, inputs=(soil,) if soil else ()
        ),
        "layers": layers,
    }
    template = "{soil} + {layers}" if factor == 1 else "{k} · ({soil} + {layers})"
    title = text("Зона {name}", "Zone {name}", name=name)
    return derive(title, f"R{name}", RESISTANCE, template, lambda k, soil, layers: k * (soil + layers), terms)


def _areas_on_the_plan(context: CheckContext, floor: Boundary) -> list[float]:
    return [floor.area * share for share in _floor_shares(context)[floor.outline, floor.holes]]


@cached_per_subject
def _floor_shares(context: CheckContext) -> dict[object, list[float]]:
    """By the outline and the holes of all that touches the ground and is no wall, heated or not."""
    table, level = context.ruleset.table(TableName.GROUND_ZONES), context.envelope.ground_height
    grounded = [boundary for boundary in context.envelope.boundaries if boundary.other_side == GROUND]
    floors, walls = ([own for own in grounded if (own.kind == "wall") == is_wall] for is_wall in (False, True))
    levels = [level if own.ground_height is None else own.ground_height for own in walls]
    found = _shares(
        pieces_of(floors),
        list(zip(pieces_of(walls), levels, strict=True)),
        table.figure("width"),
        len(table.rows("resistance")) - 1,
        table.figure("wall_share") if "wall_share" in table.rows() else 1,
    )
    return {(own.outline, own.holes): parts for own, parts in zip(floors, found, strict=True)}


@disk_memoized
def _shares(
    floors: Sequence[Piece], walls: Sequence[tuple[Piece, float]], width: float, count: int, wall_share: float
) -> list[list[float]]:
    from teplolint.checker.geometry.ground_zones import GroundPlan

    return GroundPlan(floors, walls).shares(width, count, wall_share)


def _areas_by_depth(boundary: Boundary, ground: float, depths: list[float]) -> list[float]:
    levels = [(ground if boundary.ground_height is None else boundary.ground_height) - depth for depth in depths]
    whole = polygons.area(boundary.outline)
    shares = [polygons.area_above(boundary.outline, level) / whole if whole else 1.0 for level in levels]
    return [boundary.area * (deeper - higher) for higher, deeper in pairwise([0.0, *shares, 1.0])]


def _insulating_layers(assembly: Assembly) -> Quantity:
    table = assembly.context.ruleset.table(TableName.GROUND_ZONES)
    threshold = table.figure("insulating_below")
    ways = cavity_cases(assembly)

    # The ground's bands stand for the junctions, so only a stated homogeneity lowers the layers.
    bridges = None if "homogeneity_of_the_whole" in table.rows() else stated_homogeneity(assembly)

    def counted(term: Term, resistance: float) -> float:
        conducts = term.thickness and resistance <= term.thickness / threshold * (1 + 1e-9)
        return 0.0 if conducts else resistance * (bridges.value if bridges else 1)

    def counted_terms(way: CavityCase) -> list[Bounds]:
        return [Bounds.around(counted(term, end) for end in term.resistance.bounds.ends) for term in way.terms]

    return Quantity(
        text("Утепляющие слои, с λ < {limit}", "Insulating layers, with λ < {limit}", limit=threshold),
        Bounds.covering(Bounds.total(counted_terms(way)) for way in ways),
        symbol="Σδ/λ",
        unit=RESISTANCE,
        substituted=joined((rounded_number(share, RESISTANCE) for share in counted_terms(ways[-1])), " + ")
        if len(ways) == 1 and ways[0].terms
        else None,
        inputs=tuple(term.resistance for term in ways[-1].terms),
        notes=ways[-1].notes,
    )

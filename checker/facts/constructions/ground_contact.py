"""The resistance of walls and floors in contact with the ground, by zones: SP 50.13330.2024, clause Г.7.

A zone here is a strip along the building's outline, not a room. The editions differ in which rows their table of
ground zones has, and the code follows those rows.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise

from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.constructions.cavity_cases import CavityCase, cavity_cases
from teplolint.checker.facts.constructions.conductivity import CONDUCTIVITY_UNIT
from teplolint.checker.facts.constructions.element_resistance import ResistanceTerm
from teplolint.checker.facts.constructions.inhomogeneous_layers import is_floor_on_joists
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE_UNIT
from teplolint.checker.facts.project_lookup import stated_homogeneity
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.geometry.internal_dimensions import BoundaryGeometry, boundary_geometries
from teplolint.checker.model.envelope import GROUND, Boundary
from teplolint.checker.physics import polygons
from teplolint.checker.physics.conduction import parallel_resistance
from teplolint.checker.project.keys import SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, derive, norm_origin, rounded_number
from teplolint.common.i18n import Text, joined, number, text
from teplolint.common.memoize import disk_memoized
from teplolint.ruleset.table_names import TableName

PARALLEL_FORMULA = text("A / Σ(Ai / Ri)", "A / Σ(Ai / Ri)")

# A zone with no more than this share of the area is an artefact of rounding.
_NEGLIGIBLE_AREA_SHARE = 1e-6


def ground_resistance(assembly: Assembly, title: Text, symbol: Text) -> Quantity:
    """Return A / Σ(Ai / Ri) over the zones that the assembly lies in, under the given title and symbol."""
    table = assembly.context.ruleset.table(TableName.GROUND_ZONES)
    has_wall_zones = assembly.element == "wall" and "wall_resistance" in table.rows()
    row = "wall_resistance" if has_wall_zones else "resistance"
    base_resistances = {zone_name: table.figure(row, zone_name) for zone_name in table.rows(row)}
    soil_factor = _soil_factor(assembly.context)
    insulation = _insulation_resistance(assembly)
    factor = _construction_factor(assembly)
    areas = _zone_areas(assembly, zone_count=len(base_resistances))

    patches = []
    for area, (zone_name, base_resistance) in zip(areas, base_resistances.items(), strict=True):
        if area > _NEGLIGIBLE_AREA_SHARE * sum(areas):
            soil = _soil_resistance(base_resistance, soil_factor)
            patches.append((area, _zone_resistance(zone_name, factor, soil, insulation)))
    return Quantity(
        title,
        Bounds(
            parallel_resistance((area, resistance.bounds.min) for area, resistance in patches),
            parallel_resistance((area, resistance.bounds.max) for area, resistance in patches),
        ),
        symbol=symbol,
        unit=RESISTANCE_UNIT,
        formula=PARALLEL_FORMULA,
        substituted=substitute_parallel_formula(sum(areas), patches),
        origin=norm_origin(table.source),
        inputs=tuple(resistance for _, resistance in patches),
    )


def substitute_parallel_formula(total_area: float, patches: Iterable[tuple[float, Quantity]]) -> Text:
    """Return A / Σ(Ai / Ri) with the figures of (area, resistance) patches in it."""
    fractions = (joined([number(area, 1), resistance.operand], " / ") for area, resistance in patches)
    return text("{a} / ({sum})", "{a} / ({sum})", a=number(total_area, 1), sum=joined(fractions, " + "))


def _construction_factor(assembly: Assembly) -> float:
    """Return the factor on each zone's whole resistance: that for joists, and in some editions a stated homogeneity."""
    table = assembly.context.ruleset.table(TableName.GROUND_ZONES)
    factor = table.figure("joists") if is_floor_on_joists(assembly) else 1
    stated = stated_homogeneity(assembly)
    if stated and "homogeneity_of_the_whole" in table.rows():
        factor *= stated.value
    return factor


def _soil_factor(context: CheckContext) -> Quantity | None:
    """Return the table's conductivity of soil over the stated one, if the edition has the first and the site the second."""
    table = context.ruleset.table(TableName.GROUND_ZONES)
    stated = context.project.given(SiteKey.soil_conductivity)
    if stated is None or "soil" not in table.rows():
        return None
    base_conductivity = table.figure("soil")
    site_conductivity = Quantity(
        text("Теплопроводность грунта", "Conductivity of the soil"),
        Bounds.exactly(stated.value),
        symbol="λ",
        unit=CONDUCTIVITY_UNIT,
        origin=stated.origin,
    )
    return derive(
        text("Поправка на грунт", "Factor for the soil"),
        symbol="kλ",
        unit="",
        template=f"{base_conductivity:g} / {{conductivity}}",
        function=lambda conductivity: base_conductivity / conductivity,
        terms={"conductivity": site_conductivity},
    )


def _soil_resistance(base_resistance: float, soil_factor: Quantity | None) -> Quantity:
    """Return the resistance of a zone with no insulation."""
    if soil_factor is None:
        return Quantity(title=None, bounds=Bounds.exactly(base_resistance), symbol="Rc", unit=RESISTANCE_UNIT)
    bounds = Bounds.exactly(base_resistance * soil_factor.bounds.min)
    return Quantity(title=None, bounds=bounds, symbol="kλ · Rc", unit=RESISTANCE_UNIT, inputs=(soil_factor,))


def _zone_resistance(zone_name: str, factor: float, soil: Quantity, insulation: Quantity) -> Quantity:
    return derive(
        text("Зона {name}", "Zone {name}", name=zone_name),
        symbol=f"R{zone_name}",
        unit=RESISTANCE_UNIT,
        template="{soil} + {layers}" if factor == 1 else "{k} · ({soil} + {layers})",
        function=lambda k, soil, layers: k * (soil + layers),
        terms={"k": Quantity(title=None, bounds=Bounds.exactly(factor)), "soil": soil, "layers": insulation},
    )


def _insulation_resistance(assembly: Assembly) -> Quantity:
    """Return Σδ/λ of the layers that conduct less than the table's threshold. The others count as soil."""
    table = assembly.context.ruleset.table(TableName.GROUND_ZONES)
    threshold = table.figure("insulating_below")
    cases = cavity_cases(assembly)
    # The zones stand for the junctions, so only a stated homogeneity lowers the layers' resistance.
    stated = None if "homogeneity_of_the_whole" in table.rows() else stated_homogeneity(assembly)
    homogeneity = stated.value if stated else 1

    def contribution(term: ResistanceTerm, resistance: float) -> float:
        # The margin keeps a layer that is exactly at the threshold from counting through rounding.
        conducts_like_soil = term.thickness and resistance <= term.thickness / threshold * (1 + 1e-9)
        return 0.0 if conducts_like_soil else resistance * homogeneity

    def contributions(case: CavityCase) -> list[Bounds]:
        return [Bounds.around(contribution(term, end) for end in term.resistance.bounds.ends) for term in case.terms]

    longest_case = cases[-1]
    substituted = None
    if len(cases) == 1 and longest_case.terms:
        substituted = joined((rounded_number(bounds, RESISTANCE_UNIT) for bounds in contributions(longest_case)), " + ")
    return Quantity(
        text("Утепляющие слои, с λ < {limit}", "Insulating layers, with λ < {limit}", limit=threshold),
        Bounds.covering(Bounds.total(contributions(case)) for case in cases),
        symbol="Σδ/λ",
        unit=RESISTANCE_UNIT,
        substituted=substituted,
        inputs=tuple(term.resistance for term in longest_case.terms),
        notes=longest_case.notes,
    )


def _zone_areas(assembly: Assembly, zone_count: int) -> list[float]:
    """Return the assembly's m² in each zone: a wall's by depth, and a floor's by distance from the outline."""
    context = assembly.context
    if assembly.element == "wall":
        width = context.ruleset.table(TableName.GROUND_ZONES).figure("width")
        depths = [width * zone for zone in range(1, zone_count)]
        areas_by_boundary = [_wall_zone_areas(context, wall, depths) for wall in assembly.boundaries]
    else:
        areas_by_boundary = [_floor_zone_areas(context, floor) for floor in assembly.boundaries]
    return [sum(areas) for areas in zip(*areas_by_boundary, strict=True)]


def _wall_zone_areas(context: CheckContext, wall: Boundary, depths: Sequence[float]) -> list[float]:
    """Return a wall's m² in each zone, given the depths at which one zone ends and the next begins."""
    ground_level = _ground_level_at(context, wall)
    outline_area = polygons.area(wall.outline)
    shares_above = [
        polygons.area_above(wall.outline, ground_level - depth) / outline_area if outline_area else 1.0
        for depth in depths
    ]
    return [wall.area * (deeper - higher) for higher, deeper in pairwise([0.0, *shares_above, 1.0])]


def _floor_zone_areas(context: CheckContext, floor: Boundary) -> list[float]:
    return [floor.area * share for share in _zone_shares_by_floor(context)[floor.outline, floor.holes]]


def _ground_level_at(context: CheckContext, wall: Boundary) -> float:
    return context.envelope.ground_height if wall.ground_height is None else wall.ground_height


@cached_per_subject
def _zone_shares_by_floor(context: CheckContext) -> dict[object, list[float]]:
    """Return each floor's share in each zone, by its outline and holes. Unheated floors shape the plan too."""
    table = context.ruleset.table(TableName.GROUND_ZONES)
    on_the_ground = [boundary for boundary in context.envelope.boundaries if boundary.other_side == GROUND]
    floors = [boundary for boundary in on_the_ground if boundary.kind != "wall"]
    walls = [boundary for boundary in on_the_ground if boundary.kind == "wall"]
    ground_levels = [_ground_level_at(context, wall) for wall in walls]
    walls_with_levels = list(zip(boundary_geometries(walls), ground_levels, strict=True))
    width = table.figure("width")
    strip_count = len(table.rows("resistance")) - 1
    wall_share = table.figure("wall_share") if "wall_share" in table.rows() else 1
    # A memoized function takes no keywords.
    floor_shares = _divide_floors(boundary_geometries(floors), walls_with_levels, width, strip_count, wall_share)
    return {(floor.outline, floor.holes): shares for floor, shares in zip(floors, floor_shares, strict=True)}


@disk_memoized
def _divide_floors(
    floors: Sequence[BoundaryGeometry],
    walls: Sequence[tuple[BoundaryGeometry, float]],
    width: float,
    strip_count: int,
    wall_share: float,
) -> list[list[float]]:
    """Return each floor's share in each strip and beyond the last. `wall_share` of a buried wall's height counts."""
    # Imported here so that a run from the cache does not load shapely.
    from teplolint.checker.geometry.ground_zones import GroundPlan

    return GroundPlan(floors, walls).shares(width, strip_count, wall_share)

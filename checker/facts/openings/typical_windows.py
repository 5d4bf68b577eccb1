"""Windows by their type: the handbook's resistance, the sun that they let in, and the heat that leaking air regains."""

from __future__ import annotations

import math
from collections import defaultdict

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.climate.wind_sun_months import season_radiation
from teplolint.checker.facts.constructions.air_permeability import frame
from teplolint.checker.facts.geometry import areas, facing, north
from teplolint.checker.facts.inputs import one_of, stated_or, unstated
from teplolint.checker.facts.openings import glazing_unit as glass
from teplolint.checker.facts.openings import window_resistance as windows
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import fact
from teplolint.checker.model.envelope import OUTDOORS
from teplolint.checker.project.glazing_formula import Glazing
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, norm_origin
from teplolint.common.i18n import joined, number, quoted, text
from teplolint.ruleset.table_names import TableName

# The table pairs each eastern point with its western mirror.
_COLUMNS = {"north-west": "north_east", "west": "east", "south-west": "south_east"}
# The upward part of a normal: glazing steeper than 75° is upright, and flatter than 15° is level.
_UPRIGHT, _LEVEL = 0.26, 0.97


def _tabulated(assembly: Assembly, row: str, column: str) -> Bounds | None:
    """Over every frame that the window may have and the table lists."""
    table = assembly.context.ruleset.table(TableName.FILLINGS)
    groups = {"aluminium" if "aluminium" in str(material) else "wood" for material in frame(assembly).choices}
    listed = [table.figure(row, group, column) for group in groups if column in table.rows(row, group)]
    return Bounds.around(listed) if listed else None


def typical_resistance(assembly: Assembly) -> Quantity | None:
    table, row = assembly.context.ruleset.table(TableName.FILLINGS), given(assembly, ConstructionKey.filling)
    if row is None:
        return None
    bounds = _tabulated(assembly, row.value, "resistance")
    if bounds is None:
        cause = text(
            "для этого заполнения в алюминиевом переплёте таблица не даёт сопротивления; задайте resistance",
            "the table gives no resistance for this filling in an aluminium frame; state its resistance",
        )
        raise assembly.context.project.error((*row.key, "filling"), cause)
    if len(frame(assembly).choices) > 1 and "resistance" not in table.rows(row.value, "aluminium"):
        bounds = Bounds(glass.films(assembly.context), bounds.max)
    origin = norm_origin(table.source, row.value)
    return Quantity(
        table.title, bounds, unit=table.unit, origin=origin, notes=() if bounds.exact else frame(assembly).notes
    )


@fact(Assembly)
def solar_factor(assembly: Assembly) -> Quantity:
    """The share of the sun's radiation on the opening that enters the room: shading by the frame times transmittance."""
    table, name = assembly.context.ruleset.table(TableName.FILLINGS), quoted(assembly.construction.name)
    title = text("Доля проникающей радиации τ·k у {name}", "Solar factor τ·k of {name}", name=name)
    found = unstated(title, "τ·k", "", key_for(assembly, ConstructionKey.solar_factor), Bounds(0, 1))
    row, glazing = given(assembly, ConstructionKey.filling), given(assembly, ConstructionKey.glazing)
    if row:
        shading, passing = (_tabulated(assembly, row.value, column) for column in ("shading", "transmittance"))
    elif glazing and not given(assembly, ConstructionKey.outer_sash) and not windows.missing_parts(assembly):
        parts = windows.division(assembly)
        shading = Bounds.exactly(parts.glass / (parts.glass + parts.frame + parts.panel))
        passing = (
            _tabulated(assembly, like, "transmittance") if (like := _like(glazing.value)) in table.rows() else None
        )
    else:
        shading = passing = None
    if shading and passing:
        bounds = Bounds(shading.min * passing.min, shading.max * passing.max)
        substituted = joined([shading.number(2), passing.number(2)], " · ")
        notes = () if bounds.exact else frame(assembly).notes
        found = replace(found, bounds=bounds, substituted=substituted, origin=norm_origin(table.source), notes=notes)
    return stated_or(given(assembly, ConstructionKey.solar_factor), found)


def _like(glazing: Glazing) -> str:
    """The row of the table with the same panes."""
    coatings: list[str] = [coating for _, coating in glazing.panes if coating != "none"]
    return "-".join([f"unit{len(glazing.panes)}", *(coatings or ["12"] * (len(glazing.panes) == 3))])


@fact(Assembly)
def solar_exposure(assembly: Assembly) -> Quantity:
    """MJ that fall on the assembly over the heating period. Behind an unheated zone, anything up to that."""
    context, overall = assembly.context, areas(assembly.context)
    exposed: dict[tuple[str, ...], float] = defaultdict(float)
    for boundary in assembly.boundaries:
        point, rising = facing(context, boundary), boundary.normal[2]
        upright = [_COLUMNS.get(point, point.replace("-", "_"))] if rising < _LEVEL else []
        exposed[*upright, *(["horizontal"] if rising > _UPRIGHT else [])] += overall[id(boundary)]
    radiation = {column: season_radiation(context, column) for columns in exposed for column in columns}
    terms = [
        (area, Bounds.covering(radiation[column].bounds for column in columns)) for columns, area in exposed.items()
    ]
    total = Bounds(math.fsum(area * own.min for area, own in terms), math.fsum(area * own.max for area, own in terms))
    return Quantity(
        text("Солнечная радиация на остекление", "Solar radiation on the glazing"),
        total if assembly.other_side == OUTDOORS else Bounds(0, total.max),
        symbol="ΣA·I",
        unit="MJ",
        substituted=joined((joined([number(area, 1), own.number()], " · ") for area, own in terms), " + "),
        inputs=(north(context), *radiation.values()),
    )


@fact(Assembly)
def counterflow(assembly: Assembly) -> Quantity:
    """The share of its heating that leaking air still needs after warming up between the sashes."""
    ruleset, row = assembly.context.ruleset, given(assembly, ConstructionKey.filling)
    table, stated = ruleset.table(TableName.COUNTERFLOWS), given(assembly, ConstructionKey.sashes)
    what = text("переплёты {name}", "the sashes of {name}", name=quoted(assembly.construction.name))
    sashes = one_of(stated, tuple(table.rows()), what, key_for(assembly, ConstructionKey.sashes))
    kinds = [str(kind) for kind in sashes.choices]
    if not stated and row:
        kinds = [str(ruleset.table(TableName.FILLINGS).cell(row.value, "sashes"))]
    elif not stated and given(assembly, ConstructionKey.glazing) and not given(assembly, ConstructionKey.outer_sash):
        kinds = ["single"]
    bounds = Bounds.around(map(table.figure, kinds))
    origin = norm_origin(table.source)
    return Quantity(table.title, bounds, symbol=table.symbol, origin=origin, notes=() if bounds.exact else sashes.notes)

"""ψ from the tables of typical junctions."""

from __future__ import annotations

import math

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.wall_type import classify_wall, conducting, thickness
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.model.envelope import GROUND, OUTDOORS
from teplolint.checker.physics.interpolation import span_in_grid
from teplolint.checker.project.junction_schema import JunctionEntry
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Origin
from teplolint.checker.values.quantity import Quantity, norm_origin
from teplolint.common.i18n import joined, quoted, text
from teplolint.ruleset.psi_tables import Grid, typical_junctions

_STATED_AXES = ("slab_thickness", "frame_depth", "overlap", "rebate", "parapet_insulation")


def typical_psi(assembly: Assembly, kind: str, entry: JunctionEntry, across: Assembly | None) -> Quantity:
    """Over every variant that the entry leaves open; failing a table, over all walls."""
    own, stated = classify_wall(assembly), given(assembly, ConstructionKey.wall_kind)
    wall = stated.value if stated else own and own.kind
    grids = [
        grid for grid in typical_junctions().of(kind) if grid.wall == wall and _is_tabulated(assembly, kind, across)
    ]
    variant = entry.perforation or entry.frame_position
    chosen = [grid for grid in grids if variant is None or grid.variant in (None, variant)]
    spans = [_read(grid, _arguments(assembly, entry, across)) for grid in chosen]
    if not spans or not all(spans):
        return replace(any_psi(kind), notes=_unused(assembly, kind, entry.details))
    read = {name for grid in chosen for name in grid.axes} | (
        {"perforation", "frame_position"} if chosen[0].variant else set()
    )
    what = text(
        "Для таблиц ψ стена {name} по слоям принята такой: {kind}.",
        "For the tables of ψ, the wall {name} is taken by its layers as {kind}.",
        name=quoted(assembly.construction.name),
        kind=assembly.context.ruleset.term(str(wall)),
    )
    tables = ", ".join(dict.fromkeys(grid.table for grid in chosen))
    return Quantity(
        None,
        Bounds.around(end for span in spans for end in span or ()),
        origin=norm_origin(typical_junctions().source.model_copy(update={"table": tables})),
        notes=(
            *_unused(assembly, kind, entry.details - read),
            *([] if stated else [Assumption(what, key_for(assembly, ConstructionKey.wall_kind))]),
        ),
    )


def _unused(assembly: Assembly, kind: str, keys: set[str]) -> tuple[Assumption, ...]:
    what = text(
        "Для {kind} у {name} не действует {keys}: в СП 230 нет таблицы с этим для такой стены.",
        "For {kind} of {name}, {keys} has no effect: SP 230 has no table with it for such a wall.",
        kind=kind,
        name=quoted(assembly.construction.name),
        keys=", ".join(sorted(keys)),
    )
    return (Assumption(what),) if keys else ()


def any_psi(kind: str) -> Quantity:
    tables = typical_junctions()
    figures = [psi for grid in tables.of(kind) for psi in grid.psi if not math.isnan(psi)]
    why = text("нет подходящей таблицы; взят разброс всех", "no table suits; the spread of them all is taken")
    origin = Origin("assumption", joined([why, " (", tables.source.reference, ")"], ""), tables.source)
    return Quantity(None, Bounds.around([0.0, *figures]), origin=origin)


def _is_tabulated(assembly: Assembly, kind: str, across: Assembly | None) -> bool:
    """The tables have a flat roof behind a parapet, and a floor over a cold space behind a plinth."""
    if kind == "parapet":
        return across is not None and across.other_side == OUTDOORS and across.boundaries[0].normal[2] > 0.98
    if kind == "plinth" and (across is None or across.other_side == GROUND):
        return False
    return assembly.element == "wall"


def _arguments(assembly: Assembly, entry: JunctionEntry, across: Assembly | None) -> dict[str, Bounds]:
    """Those left out are details that only the designer knows."""
    wall, slab = classify_wall(assembly), across and classify_wall(across)
    base = wall and wall.base
    found = {
        "base_thickness": Bounds.exactly(thickness(base)) if base else NON_NEGATIVE,
        "base_conductivity": conducting(base) if base else NON_NEGATIVE,
        "insulation": wall.insulation_resistance if wall else NON_NEGATIVE,
        "slab_insulation": slab.insulation_resistance if slab else NON_NEGATIVE,
    }
    if across and (bearing := max((layer.thickness or 0 for layer in across.construction.layers), default=0)):
        found["slab_thickness"] = Bounds.exactly(bearing)
    return found | {key: Bounds.exactly(own) for key in _STATED_AXES if (own := getattr(entry, key)) is not None}


def _read(grid: Grid, arguments: dict[str, Bounds]) -> tuple[float, float] | None:
    ranges = [arguments.get(name) or Bounds.around(axis) for name, axis in grid.axes.items()]
    return span_in_grid(list(grid.axes.values()), grid.psi, [(own.min, own.max) for own in ranges])

"""A glazing formula in the tables of the window standard: the middle of the glass, and its edge."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import product

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.project.file import Stated
from teplolint.checker.project.glazing_formula import Glazing
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import text
from teplolint.ruleset.schema import Table
from teplolint.ruleset.table_cells import Curve
from teplolint.ruleset.table_names import TableName

_Chamber = tuple[float, str]


def films(context: CheckContext) -> float:
    table = context.ruleset.table(TableName.WINDOW_CONSTANTS)
    return 1 / table.figure("inner_film") + 1 / table.figure("outer_film")


def is_soft_coated(glazing: Glazing) -> bool:
    return any(coating == "soft" for _, coating in glazing.panes)


def centre_resistance(context: CheckContext, stated: Stated[Glazing], emissivity: float | None) -> Bounds:
    """The tables have no hard coating; it lies between plain glass and the weakest soft one."""
    glazing, table = stated.value, context.ruleset.table(TableName.GLASS_CENTRE)
    if not glazing.chambers:
        conductivity = context.ruleset.table(TableName.WINDOW_CONSTANTS).figure("glass_conductivity")
        return Bounds.exactly(films(context) + glazing.panes[0][0] / 1000 / conductivity)
    family = "double" if len(glazing.chambers) == 1 else "triple"
    plain = table.cell(family, "plain", "air")
    assert isinstance(plain, Curve)
    narrowest, widest = plain.points[0][0], plain.points[-1][0]
    if not all(narrowest <= width <= widest for width, _ in glazing.chambers):
        cause = text(
            "в таблицах стандарта камеры от {narrowest} до {widest} мм; задайте resistance по сертификату",
            "the standard's tables have chambers of {narrowest} to {widest} mm; state the certificate's resistance",
            narrowest=narrowest,
            widest=widest,
        )
        raise context.project.error((*stated.key, "glazing"), cause)
    listed = [row for row in table.rows(family) if row != "plain"]
    coatings = {"none": ["plain"], "soft": _neighbours(listed, emissivity), "hard": ["plain", listed[-1]]}
    return Bounds.around(
        value
        for panes in product(*(coatings[coating] for _, coating in glazing.panes))
        for value in _unit(table, glazing.chambers, panes)
    )


def _unit(table: Table, chambers: Sequence[_Chamber], panes: Sequence[str]) -> list[float]:
    def read(family: str, row: str, chamber: _Chamber) -> float:
        return table.at(chamber[0], family, row, chamber[1])

    coated = [row for row in panes if row != "plain"]
    if len(chambers) == 1:
        return [read("double", max(coated, default="plain"), chambers[0])]
    if len(coated) != 1:
        family, row = ("triple-twice", max(coated)) if coated else ("triple", "plain")
        mean = sum(read(family, row, chamber) for chamber in chambers) / 2
        # Two neighbouring coatings may face the same chamber.
        return (
            [mean]
            if len(coated) != 2 or panes[1] == "plain"
            else [mean, *_unit(table, chambers, ["plain", row, "plain"])]
        )
    # The tables have equal chambers only. Each adds its own resistance, so the plain one is swapped for the real one.
    faced = {0: [0], 1: [0, 1], 2: [1]}[panes.index(coated[0])]
    return [
        read("triple", coated[0], chambers[n])
        + (read("triple", "plain", chambers[1 - n]) - read("triple", "plain", chambers[n])) / 2
        for n in faced
    ]


def edge_transmittance(context: CheckContext, glazing: Glazing, spacer: str | None, depth: float | None) -> Bounds:
    """W/(m·K) in a frame of wood or PVC."""
    if not glazing.chambers:
        return Bounds.exactly(context.ruleset.table(TableName.PANE_EDGE).at(glazing.panes[0][0]))
    table, family = context.ruleset.table(TableName.UNIT_EDGE), "double" if len(glazing.chambers) == 1 else "triple"
    cells = [
        table.range(family, kind, row, column)
        for kind in ([spacer] if spacer else table.rows(family))
        for row in _neighbours(table.rows(family, kind), None if depth is None else depth * 1000)
        for width, _ in glazing.chambers
        for column in _neighbours(table.rows(family, kind, row), width)
    ]
    return Bounds.around(end for cell in cells for end in (cell.min, cell.max))


def _neighbours(rows: Iterable[str], value: float | None) -> list[str]:
    """The row for a value, or the two around it, or every row if there is no value."""
    ordered = sorted(rows, key=float)
    if value is None:
        return ordered
    below = [row for row in ordered if float(row) <= value + 1e-9][-1:]
    above = [row for row in ordered if float(row) >= value - 1e-9][:1]
    return list(dict.fromkeys(below + above))

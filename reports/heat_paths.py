"""The table of a fragment's heat losses, in the form of SP 50.13330.2024, table Г.2."""

from __future__ import annotations

import math

from teplolint.checker.facts.bridges.heat_paths import Breakdown, HeatPath
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Wording, joined, number, text

HEADING = text("Доли потерь теплоты", "Shares of the heat loss")
COLUMNS = (
    text("Элемент", "Element"),
    text("Всего", "In all"),
    text("На 1 м²", "In 1 m²"),
    text("Удельные потери", "Unit loss"),
    text("Поток, Вт/(м²·°C)", "Flux, W/(m²·K)"),
    text("Доля, %", "Share, %"),
)
# The table's symbols for the area, the length and the number of elements in 1 m² of the fragment.
_DENSITY_SYMBOLS = {"plane": "a", "linear": "l", "point": "n"}
_AMOUNT_UNITS = {"plane": text("м²", "m²"), "linear": text("м", "m"), "point": text("шт.", "pcs")}


def table_rows(breakdown: Breakdown) -> list[list[Wording]]:
    """Return a row for each plane, linear and point element, and a last row with their total flux 1/R₀пр."""
    rows = [_path_row(breakdown, path) for path in breakdown.paths]
    total_flux = Bounds.around(1 / r if r else math.inf for r in breakdown.resistance.bounds.ends)
    total_label = text("Итого; r = {r}", "Total; r = {r}", r=breakdown.homogeneity.bounds.number(2))
    rows.append([total_label, "", "", "", total_flux.number(3), 100])
    return rows


def _path_row(breakdown: Breakdown, path: HeatPath) -> list[Wording]:
    flux = path.flux.bounds.number(3)
    share = breakdown.share(path).number(1)
    if path.density is None or path.loss is None:
        # Fixings that nobody stated have only a flux.
        return [path.name, "?", "?", "?", flux, share]
    is_point = path.kind == "point"
    amount = joined([number(path.density * breakdown.area, 0 if is_point else 1), _AMOUNT_UNITS[path.kind]], " ")
    density = joined([_DENSITY_SYMBOLS[path.kind], number(path.density, 3)], " = ")
    unit_loss = joined([path.loss.symbol, path.loss.bounds.number(4 if is_point else 3)], " = ")
    return [path.name, amount, density, unit_loss, flux, share]

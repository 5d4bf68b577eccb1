"""The table of a fragment's heat losses, in the form of SP 50.13330.2024, table Г.2."""

from __future__ import annotations

from teplolint.checker.facts.bridges.heat_paths import Breakdown, HeatPath
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Text, Wording, joined, number, text

HEADING = text("Доли потерь теплоты", "Shares of the heat loss")
COLUMNS = (
    text("Элемент", "Element"),
    text("Всего", "In all"),
    text("На 1 м²", "In 1 m²"),
    text("Удельные потери", "Unit loss"),
    text("Поток, Вт/(м²·°C)", "Flux, W/(m²·K)"),
    text("Доля, %", "Share, %"),
)
_MEASURES = {
    "plane": ("a", text("м²", "m²")),
    "linear": ("l", text("м", "m")),
    "point": ("n", text("шт.", "pcs")),
}


def rows(breakdown: Breakdown) -> list[list[Wording]]:
    total = Bounds.around(1 / end if end else float("inf") for end in breakdown.resistance.bounds.ends)
    summary = text("Итого; r = {r}", "Total; r = {r}", r=breakdown.homogeneity.bounds.number(2))
    return [*(_row(breakdown, path) for path in breakdown.paths), [summary, "", "", "", total.number(3), 100]]


def _row(breakdown: Breakdown, path: HeatPath) -> list[Wording]:
    symbol, unit = _MEASURES[path.kind]
    flux, share = path.flux.bounds.number(3), breakdown.share(path).number(1)
    if path.density is None or path.loss is None:
        return [path.name, "?", "?", "?", flux, share]
    amount: Text = joined([number(path.density * breakdown.area, 0 if path.kind == "point" else 1), unit], " ")
    loss = joined([path.loss.symbol, path.loss.bounds.number(4 if path.kind == "point" else 3)], " = ")
    return [path.name, amount, joined([symbol, number(path.density, 3)], " = "), loss, flux, share]

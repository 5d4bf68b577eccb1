"""The cells of a norm's table: figures, ranges, straight lines and curves, under nested keys."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import Any, TypeAlias

from teplolint.common.i18n import text
from teplolint.common.records import Record
from teplolint.common.yaml_file import InvalidValue


class Range(Record, frozen=True):
    """A cell such as `{min: 0.9, max: 1}`: the norm gives several figures and the input does not say which."""

    min: float
    max: float


class Line(Record, frozen=True):
    """A cell such as `{a: 0.00035, b: 1.4}`: a·x + b, for x up to `upto`."""

    a: float = 0.0
    b: float = 0.0
    upto: float = math.inf


class Lines(Record, frozen=True):
    """One line, or a list of lines in rising order of `upto`."""

    pieces: tuple[Line, ...]

    def piece(self, x: float) -> Line:
        """Return the line that holds at x."""
        return next((line for line in self.pieces if x <= line.upto), self.pieces[-1])

    def at(self, x: float) -> float:
        line = self.piece(x)
        return line.a * x + line.b if line.a else line.b


class Curve(Record, frozen=True):
    """A cell such as `{points: {0.01: 0.13, 0.02: 0.14}}`: linear between the points, level beyond them."""

    points: tuple[tuple[float, float], ...]

    def at(self, x: float) -> float:
        for (x0, y0), (x1, y1) in pairwise(self.points):
            if x <= x1:
                return y0 + (y1 - y0) * max(x - x0, 0) / (x1 - x0)
        return self.points[-1][1]


class Steps(Record, frozen=True):
    """A cell such as `{from: {1: 1.1, 2: 0.9}}`: each value holds from its key on, or with `upto`, up to its key."""

    steps: tuple[tuple[float, float | bool | str | Range], ...]
    upto: bool

    def at(self, x: float) -> float | bool | str | Range:
        if math.isnan(x):
            return x
        if self.upto:
            return next((value for key, value in self.steps if x <= key), self.steps[-1][1])
        return next((value for key, value in reversed(self.steps) if x >= key), self.steps[0][1])


Cell: TypeAlias = float | bool | str | Range | Lines | Curve | Steps
Cells: TypeAlias = "Cell | dict[str, Cells]"


def parse_cells(raw: Any) -> Cells:
    """Return the cell, or the nested cells, that a table's YAML describes. Raises InvalidValue otherwise."""
    if isinstance(raw, str):
        return parse_scalar(raw)
    if isinstance(raw, list) and raw and all(map(_is_line, raw)):
        return Lines(tuple(Line(**_parse_numbers(line)) for line in raw))
    if _is_line(raw):
        return parse_cells([raw])
    if not isinstance(raw, dict) or not raw:
        raise InvalidValue(text("«{raw}» не ячейка таблицы", "“{raw}” is not a table cell", raw=str(raw)[:60]))
    if raw.keys() == {"min", "max"}:
        return Range(**_parse_numbers(raw))
    if raw.keys() == {"points"} and isinstance(raw["points"], dict) and raw["points"]:
        return Curve(tuple(sorted({_parse_number(x): _parse_number(y) for x, y in raw["points"].items()}.items())))
    if raw.keys() in ({"from"}, {"upto"}) and isinstance(steps := next(iter(raw.values())), dict) and steps:
        values = {_parse_number(key): _parse_step(value) for key, value in steps.items()}
        return Steps(tuple((key, values[key]) for key in sorted(values)), "upto" in raw)
    return {key: parse_cells(value) for key, value in raw.items()}


def parse_scalar(raw: str) -> float | bool | str:
    """Return a YAML scalar as a flag, a number or a word."""
    if raw in ("true", "false"):
        return raw == "true"
    try:
        return float(raw.replace(",", "."))
    except ValueError:
        return raw


def _parse_step(raw: Any) -> float | bool | str | Range:
    cell = parse_cells(raw)
    if isinstance(cell, dict | Lines | Curve | Steps):
        raise InvalidValue(
            text("ступенью может быть число, слово или диапазон", "a step is a number, a word or a range")
        )
    return cell


def _is_line(raw: Any) -> bool:
    return isinstance(raw, dict) and bool(raw.keys() & {"a", "b"}) and raw.keys() <= {"a", "b", "upto"}


def _parse_numbers(raw: dict[str, Any]) -> dict[str, float]:
    return {key: _parse_number(value) for key, value in raw.items()}


def _parse_number(raw: Any) -> float:
    value = parse_scalar(raw) if isinstance(raw, str) else raw
    if not isinstance(value, float):
        raise InvalidValue(text("нужно число, а задано «{raw}»", "a number is needed, not “{raw}”", raw=str(raw)[:60]))
    return value

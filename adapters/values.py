"""Numbers and positions as both formats write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from teplolint.checker.model.construction import Transmittance
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.i18n import Text, quoted, text

# Metres. A thicker layer is a figure in the wrong unit.
THICKEST_LAYER = 5.0
# Metres. No part of a building is larger, and no map has its origin farther off.
LARGEST, FARTHEST = 1e4, 1e9
# m²·K/W: a metre of the best insulation, and the best windows made. More is a slip of units.
WARMEST_ELEMENT = 40.0
WARMEST_GLAZING = 2.05
# W/(m²·K): the surface films alone let through no more, and nor does a wall of any masonry without them.
_COLDEST_AIR_TO_AIR, _COLDEST_LAYERS = 7.5, 40.0


def finite_number(raw: object) -> float | None:
    """A decimal comma reads as a point. Anything that is no finite number gives None."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        return None
    try:
        value = float(raw.replace(",", ".") if isinstance(raw, str) else raw)
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def unusable_value(owner: Source, what: str, raw: object, why: Text | None = None) -> Defect:
    cause = text(
        "{what} = {raw} у {owner}: {why}",
        "{what} = {raw} of {owner}: {why}",
        what=what,
        raw=quoted(str(raw)[:60]),
        owner=quoted(owner.name or owner.id),
        why=why or text("такого значения быть не может", "no such value is possible"),
    )
    return Defect("model-unusable-value", cause, (owner,))


def transmittance_fault(owner: Source, declared: Transmittance, *, glazed: bool) -> Defect | None:
    if 1 / declared.value > (WARMEST_GLAZING if glazed else WARMEST_ELEMENT):
        why = text(
            "таких тёплых не бывает; возможно, это Btu/(h·ft²·°F)", "nothing is that warm; it may be in Btu/(h·ft²·°F)"
        )
    elif declared.value > (_COLDEST_AIR_TO_AIR if declared.films else _COLDEST_LAYERS):
        why = text("таких холодных ограждений не бывает", "no part of an envelope is that cold")
    else:
        return None
    cause = text(
        "{source} даёт U = {value} Вт/(м²·°C): {why}",
        "{source} gives U = {value} W/(m²·K): {why}",
        source=declared.source.rpartition(".")[2],
        value=float(f"{declared.value:.3g}"),
        why=why,
    )
    return Defect("model-implausible-value", cause, (owner,))


def matches_with_lines(pattern: re.Pattern[bytes], data: bytes) -> Iterator[tuple[re.Match[bytes], int]]:
    line, counted = 1, 0
    for match in pattern.finditer(data):
        line += data.count(b"\n", counted, match.start())
        counted = match.start()
        yield match, line

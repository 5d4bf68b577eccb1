"""Powers and the indices of symbols, which plain text writes on the line: tint is t with the index int."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal

_WORDS = r"(?!(?:min|max|abs|sqrt|round|or|and)\b)"
_SYMBOL = re.compile(rf"(?:(?<=[ΔΣ])|(?<![^\W\d_])){_WORDS}([A-Za-zα-ω])([^\W_]+(?:[.,][^\W\d_]+)?)")
_POWER = re.compile(r"\^(\d+(?:[.,]\d+)?|\([\d ,./−]+\))")
# The norms write these above the line, after the lower index.
_UPPER = re.compile(r"(.*?)(пр|усл|норм|тр|сум|расч)")


def pieces(formula: str) -> Iterator[tuple[str, Literal["", "sub", "sup"]]]:
    for position, part in enumerate(_POWER.split(formula)):
        if position % 2:
            yield part.strip("()").replace(" ", ""), "sup"
        else:
            yield from _indexed(part)


def _indexed(formula: str) -> Iterator[tuple[str, Literal["", "sub", "sup"]]]:
    end = 0
    for found in _SYMBOL.finditer(formula):
        yield formula[end : found.end(1)], ""
        upper = _UPPER.fullmatch(found[2])
        if upper and upper[1]:
            yield from ((upper[1], "sub"), (upper[2], "sup"))
        else:
            yield found[2], "sub"
        end = found.end()
    yield formula[end:], ""

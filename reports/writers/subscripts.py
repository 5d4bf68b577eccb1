"""Finds the powers and the indices in a formula that is written as plain text: "tint" is t with the index int."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

_INDEXED_SYMBOL = re.compile(
    r"""
    (?: (?<=[ΔΣ]) | (?<![^\W\d_]) )                 # A symbol follows Δ, Σ or anything that is not a letter.
    (?! (?:min|max|abs|sqrt|round|or|and) \b )      # Functions and operators are not symbols.
    (?P<letter> [A-Za-zα-ω] )
    (?P<index> [^\W_]+ (?:[.,][^\W\d_]+)? )         # An index may have a second part after a point or a comma.
    """,
    re.VERBOSE,
)
# A power is a number, as in ^2, or a fraction in brackets, as in ^(2/3).
_POWER = re.compile(r"\^(\d+(?:[.,]\d+)?|\([\d ,./−]+\))")
# The norms write these endings above the line, after the lower index: R₀пр.
_LOWER_AND_UPPER_INDEX = re.compile(r"(?P<lower>.*?)(?P<upper>пр|усл|норм|тр|сум|расч)")


class TextRun(NamedTuple):
    """A stretch of text on the line, or below or above it. `position` is the name of the HTML tag for that."""

    text: str
    position: Literal["", "sub", "sup"] = ""


def formula_runs(formula: str) -> Iterator[TextRun]:
    """Split a formula into plain text, subscripts and superscripts. A run may be empty."""
    # Splitting leaves the powers at the odd places of the list.
    for place, piece in enumerate(_POWER.split(formula)):
        if place % 2:
            yield TextRun(piece.strip("()").replace(" ", ""), "sup")
        else:
            yield from _split_indices(piece)


def _split_indices(formula: str) -> Iterator[TextRun]:
    plain_start = 0
    for symbol in _INDEXED_SYMBOL.finditer(formula):
        yield TextRun(formula[plain_start : symbol.end("letter")])
        indices = _LOWER_AND_UPPER_INDEX.fullmatch(symbol["index"])
        if indices and indices["lower"]:
            yield TextRun(indices["lower"], "sub")
            yield TextRun(indices["upper"], "sup")
        else:
            yield TextRun(symbol["index"], "sub")
        plain_start = symbol.end()
    yield TextRun(formula[plain_start:])

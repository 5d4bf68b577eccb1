"""Plain lines for a terminal: wrapping, colour and columns."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import click

WIDTH = 110
_GLUE = "\x00"
COLOURS = {"fail": "red", "undetermined": "yellow", "pass": "green"}


def wrapped(paragraph: str, indent: str = "", hanging: str | None = None) -> str:
    following = " " * len(indent) if hanging is None else hanging
    return textwrap.fill(
        paragraph,
        WIDTH,
        initial_indent=indent,
        subsequent_indent=following,
        break_long_words=False,
        break_on_hyphens=False,
    ).replace(_GLUE, " ")


def unbroken(phrase: str) -> str:
    return phrase.replace(" ", _GLUE)


def styled(line: str, colour: bool, outcome: str = "") -> str:
    return click.style(line, fg=COLOURS.get(outcome), bold=True) if colour else line


def columns(rows: Sequence[Sequence[str]], right_aligned: Sequence[int] = ()) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  "
        + "  ".join(
            cell.rjust(width) if n in right_aligned else cell.ljust(width)
            for n, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    ]

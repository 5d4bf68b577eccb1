"""Plain lines for a terminal: wrapping, colour and columns."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence

import click

from teplolint.common.i18n import Text
from teplolint.reports.options import ReportOptions

_LINE_WIDTH_CHARACTERS = 110
# This stands for a space at which a line must not break. Text from a model never holds a control character.
_UNBREAKABLE_SPACE = "\x00"
_OUTCOME_COLOURS = {"fail": "red", "undetermined": "yellow", "pass": "green"}


def wrap(paragraph: str, indent: str = "", *, hanging: str | None = None) -> str:
    """Break a paragraph into lines. The first starts with `indent`, and the rest with `hanging` or as many spaces."""
    if hanging is None:
        hanging = " " * len(indent)
    lines = textwrap.fill(
        paragraph,
        _LINE_WIDTH_CHARACTERS,
        initial_indent=indent,
        subsequent_indent=hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return lines.replace(_UNBREAKABLE_SPACE, " ")


def keep_together(phrase: str) -> str:
    """Mark a phrase so that `wrap` keeps it on one line. The result must go through `wrap`."""
    return phrase.replace(" ", _UNBREAKABLE_SPACE)


def highlight(line: str, options: ReportOptions, outcome: str = "") -> str:
    """Return the line in bold, and in the outcome's colour if it has one. Without colour it is left as it is."""
    if not options.colour:
        return line
    return click.style(line, fg=_OUTCOME_COLOURS.get(outcome), bold=True)


def titled_blocks(lines_by_heading: Mapping[Text, Sequence[str]], options: ReportOptions) -> list[str]:
    """Return a block of text for each heading that has lines under it."""
    return [
        "\n".join([highlight(options.say(heading), options), *lines])
        for heading, lines in lines_by_heading.items()
        if lines
    ]


def align_columns(rows: Sequence[Sequence[str]], *, right_aligned: Sequence[int] = ()) -> list[str]:
    """Return the rows as the indented lines of a table. `right_aligned` holds column numbers, counted from 0."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = [
            cell.rjust(widths[column]) if column in right_aligned else cell.ljust(widths[column])
            for column, cell in enumerate(row)
        ]
        lines.append("  " + "  ".join(cells).rstrip())
    return lines

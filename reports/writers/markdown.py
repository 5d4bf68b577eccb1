"""Markdown building blocks. Text from a model is escaped, so that it cannot become markup."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from teplolint.common.i18n import Wording
from teplolint.reports.options import ReportOptions

_MARKUP_CHARACTER = re.compile(r"[\\`*_\[\]|~$]")
# The start of what GitHub and GitLab would turn into a mention, a reference to an issue, or a link.
_AUTOLINK_START = re.compile(r"@(?=\w)|[#!](?=\d)|:(?=//)|\bwww(?=\.)", re.IGNORECASE)
# This character is invisible, and it stops an automatic link.
_WORD_JOINER = "\u2060"


def escape(wording: Wording | None, options: ReportOptions) -> str:
    """Return Markdown that shows the wording literally, with no formatting, HTML or links."""
    without_links = _AUTOLINK_START.sub(r"\g<0>" + _WORD_JOINER, options.say(wording))
    without_markup = _MARKUP_CHARACTER.sub(r"\\\g<0>", without_links)
    return without_markup.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def table_lines(header: Sequence[Wording], rows: Iterable[Sequence[Wording]], options: ReportOptions) -> list[str]:
    """Return the lines of a table, and an empty line after it."""

    def row_line(cells: Sequence[Wording]) -> str:
        return "| " + " | ".join(escape(cell, options) for cell in cells) + " |"

    separator = "|" + "---|" * len(header)
    return [row_line(header), separator, *map(row_line, rows), ""]


def collapsed_block(summary: Wording, lines: Iterable[str], options: ReportOptions) -> list[str]:
    """Return the lines inside a block that shows only its summary until the reader opens it."""
    return [f"<details><summary>{escape(summary, options)}</summary>", "", *lines, "", "</details>", ""]

"""Markdown in which a model's text stays text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from teplolint.common.i18n import Wording
from teplolint.reports.options import ReportOptions

_MARKUP = re.compile(r"[\\`*_\[\]|~$]")
# What GitHub and GitLab would turn into a mention, a reference or a link; a word joiner after it stops them.
_REFERENCE = re.compile(r"@(?=\w)|[#!](?=\d)|:(?=//)|\bwww(?=\.)", re.IGNORECASE)


def escaped(wording: Wording | None, options: ReportOptions) -> str:
    plain = _REFERENCE.sub("\\g<0>\u2060", options.say(wording))
    return _MARKUP.sub(r"\\\g<0>", plain).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def table(header: Sequence[Wording], rows: Iterable[Sequence[Wording]], options: ReportOptions) -> Iterator[str]:
    for position, row in enumerate((header, *rows)):
        yield f"| {' | '.join(escaped(cell, options) for cell in row)} |"
        if not position:
            yield "|" + "---|" * len(header)
    yield ""


def folded(summary: Wording, lines: Iterable[str], options: ReportOptions) -> Iterator[str]:
    yield from (f"<details><summary>{escaped(summary, options)}</summary>", "", *lines, "", "</details>", "")

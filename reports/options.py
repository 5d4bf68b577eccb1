"""What every format is told."""

from __future__ import annotations

import datetime
import os
from dataclasses import dataclass, field

from teplolint.ruleset.text import Language, Wording, render


def _today() -> datetime.date:
    """Or the day that a reproducible build asks for."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    is_usable = epoch.isascii() and epoch.isdigit() and len(epoch) < 11
    return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date() if is_usable else datetime.date.today()


@dataclass(frozen=True, slots=True)
class ReportOptions:
    """`show_passes` adds passes to the text and SARIF reports; JSON and HTML always have them."""

    language: Language = "en"
    show_passes: bool = False
    colour: bool = False
    accept_undetermined: bool = False
    date: datetime.date = field(default_factory=_today)

    def say(self, wording: Wording | None) -> str:
        return "" if wording is None else render(wording, self.language)

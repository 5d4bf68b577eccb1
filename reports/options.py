"""What every format is told."""

from __future__ import annotations

import datetime
import os
from functools import cached_property

from msgspec import field

from teplolint.common.i18n import Language, Text, Wording, render
from teplolint.common.records import Record


def _today() -> datetime.date:
    """Or the day that a reproducible build asks for."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    is_usable = epoch.isascii() and epoch.isdigit() and len(epoch) < 11
    return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date() if is_usable else datetime.date.today()


class ReportOptions(Record, frozen=True, dict=True):
    """`show_passes` adds passes to the text and SARIF reports; JSON and HTML always have them."""

    language: Language = "en"
    show_passes: bool = False
    colour: bool = False
    accept_undetermined: bool = False
    date: datetime.date = field(default_factory=_today)

    @cached_property
    def _said(self) -> dict[int, tuple[Text, str]]:
        """Many findings share their steps. The wording is kept, so that its id stays its own."""
        return {}

    def say(self, wording: Wording | None) -> str:
        if not isinstance(wording, Text):
            return "" if wording is None else render(wording, self.language)
        if id(wording) not in self._said:
            self._said[id(wording)] = wording, wording.render(self.language)
        return self._said[id(wording)][1]

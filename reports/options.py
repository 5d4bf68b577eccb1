"""The options that every report format receives."""

from __future__ import annotations

import datetime
import os
from functools import cached_property

from msgspec import field

from teplolint.common.i18n import Language, Text, Wording, render
from teplolint.common.records import Record

# Ten digits of seconds reach the year 2286.
_MAX_EPOCH_DIGITS = 10


def _report_date() -> datetime.date:
    """Return today's date, or the date in `SOURCE_DATE_EPOCH` if a reproducible build has set it."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if epoch.isascii() and epoch.isdigit() and len(epoch) <= _MAX_EPOCH_DIGITS:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    return datetime.date.today()


class ReportOptions(Record, frozen=True, dict=True):
    """How a report is to be written."""

    language: Language = "en"
    # Adds the passes to the text and SARIF reports. JSON and HTML always have them.
    show_passes: bool = False
    # Whether text for a terminal may be bold and coloured.
    colour: bool = False
    # Whether the exit code takes an undetermined verdict as a pass. The JUnit report has to agree with it.
    accept_undetermined: bool = False
    date: datetime.date = field(default_factory=_report_date)

    @cached_property
    def _rendered_by_id(self) -> dict[int, tuple[Text, str]]:
        """The texts rendered so far, since many findings share their calculation steps.

        Each Text is stored beside its string to keep it alive, so that Python cannot reuse its id for another.
        """
        return {}

    def say(self, wording: Wording | None) -> str:
        """Return the wording as a string in the report's language. None gives an empty string."""
        if wording is None:
            return ""
        if not isinstance(wording, Text):
            return render(wording, self.language)
        if id(wording) not in self._rendered_by_id:
            self._rendered_by_id[id(wording)] = wording, wording.render(self.language)
        _, rendered = self._rendered_by_id[id(wording)]
        return rendered

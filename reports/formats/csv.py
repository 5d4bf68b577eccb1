"""The submissions as a table, the worst first."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.documents import as_csv
from teplolint.reports.options import ReportOptions
from teplolint.reports.ranking import COLUMNS, ranked

SUFFIXES = (".csv",)


def render(result: Result, options: ReportOptions) -> str:
    return as_csv([(*COLUMNS, "verdict"), *((*own.cells, own.tone) for own in ranked(result))], options)

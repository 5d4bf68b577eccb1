"""The submissions as a table, the worst first."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.options import ReportOptions
from teplolint.reports.ranking import COLUMNS, ranked
from teplolint.reports.writers.data_files import as_csv

SUFFIXES = (".csv",)


def render(result: Result, options: ReportOptions) -> str:
    rows = ((*own.cells, own.tone, getattr(own.submission, "gate", own.tone)) for own in ranked(result))
    return as_csv([(*COLUMNS, "verdict", "gate"), *rows], options)

"""A table of the models checked, the worst first."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.result import ModelResult, Result
from teplolint.common.i18n import Wording
from teplolint.reports import ranking
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import csv_text

SUFFIXES = (".csv",)


def render(result: Result, options: ReportOptions) -> str:
    """Return the ranking as CSV. Its last two columns are for scripts, and are the same in both languages."""
    rows: list[Sequence[Wording]] = [[*ranking.COLUMNS, "verdict", "gate"]]
    for row in ranking.ranking_rows(result):
        gate = row.model.gate if isinstance(row.model, ModelResult) else row.status
        rows.append([*row.cells, row.status, gate])
    return csv_text(rows, options)

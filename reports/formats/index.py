"""The submissions on one page, the worst first."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.options import ReportOptions

SUFFIXES = ()


def render(result: Result, options: ReportOptions) -> str:
    from teplolint.reports.page.pages import index_page

    return index_page(result, options)

"""One self-contained page. It makes no requests, and is complete without its scripts."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.options import ReportOptions

SUFFIXES = (".html", ".htm")


def render(result: Result, options: ReportOptions) -> str:
    from teplolint.reports.page.pages import report_page

    return report_page(result, options)

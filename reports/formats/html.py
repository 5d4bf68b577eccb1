"""The full report as one HTML page. It makes no network requests, and is complete without its scripts."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.options import ReportOptions

SUFFIXES = (".html", ".htm")


def render(result: Result, options: ReportOptions) -> str:
    """Return the page."""
    # The import is here so that the other formats do not load Jinja.
    from teplolint.reports.page.pages import report_page

    return report_page(result, options)

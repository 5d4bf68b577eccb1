"""An HTML page that lists the models checked, the worst first."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.options import ReportOptions

# A file ending in .html means the full report, so this format has to be asked for by name.
SUFFIXES = ()


def render(result: Result, options: ReportOptions) -> str:
    """Return the page."""
    # The import is here so that the other formats do not load Jinja.
    from teplolint.reports.page.pages import index_page

    return index_page(result, options)

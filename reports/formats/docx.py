"""A Word document with the calculation and the energy passport, laid out for a design submission."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.options import ReportOptions

SUFFIXES = (".docx",)


def render(result: Result, options: ReportOptions) -> bytes:
    """Return the .docx file."""
    # The import is here so that the other formats do not load python-docx.
    from teplolint.reports.docx_content import calculation_document

    return calculation_document(result, options)

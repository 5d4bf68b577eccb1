"""The calculation and the energy passport, laid out for a submission."""

from __future__ import annotations

from teplolint.checker.result import Result
from teplolint.reports.options import ReportOptions

SUFFIXES = (".docx",)


def render(result: Result, options: ReportOptions) -> bytes:
    from teplolint.reports.docx_content import submission

    return submission(result, options)

"""A result in, a report out. Each format is the module of its name; nothing is computed here."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from teplolint.checker.result import Result
    from teplolint.reports.options import ReportOptions

# Each format, with the file extensions that imply it.
FORMATS = {"text": (".txt",), "json": (".json",), "sarif": (".sarif", ".sarif.json"), "html": (".html", ".htm")}


def render_result(result: Result, format_name: str, options: ReportOptions) -> str:
    if format_name not in FORMATS:
        raise ValueError(f"unknown format {format_name!r}; choose from {', '.join(FORMATS)}")
    report: str = import_module(f"{__name__}.{format_name}").render(result, options)
    return report

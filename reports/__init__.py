"""A result in, a report out; nothing is computed here."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from teplolint.checker.result import Result
    from teplolint.reports.options import ReportOptions

# Each module under formats/ is a format, with a `render` function and the `SUFFIXES` that imply it.
FORMATS = tuple(module.name for module in iter_modules([str(Path(__file__).with_name("formats"))]))


def render_result(result: Result, format_name: str, options: ReportOptions) -> str | bytes:
    if format_name not in FORMATS:
        raise ValueError(f"unknown format {format_name!r}; choose from {', '.join(FORMATS)}")
    report: str | bytes = import_module(f"{__name__}.formats.{format_name}").render(result, options)
    return report


def format_of(path: Path) -> str | None:
    """The one with the longest suffix that the file's name ends in."""
    matches = [
        (len(suffix), name)
        for name in FORMATS
        for suffix in import_module(f"{__name__}.formats.{name}").SUFFIXES
        if path.name.lower().endswith(suffix)
    ]
    return max(matches)[1] if matches else None

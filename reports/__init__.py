"""Turns the result of a check into a report. No building physics is calculated here.

To add a format, add a module to the `formats` package; its docstring says what the module must define.
"""

from __future__ import annotations

import dis
from importlib import import_module
from importlib.machinery import SourceFileLoader, SourcelessFileLoader
from pathlib import Path
from pkgutil import ModuleInfo, iter_modules
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from teplolint.checker.result import Result
    from teplolint.reports.options import ReportOptions

_FORMATS_PACKAGE = f"{__name__}.formats"
_FORMATS_FOLDER = Path(__file__).with_name("formats")


def _is_format(module: ModuleInfo) -> bool:
    """Return True if the module is public and defines or imports both `render` and `SUFFIXES` at its top level.

    The module's compiled code is read but not run, because importing the formats would make --help slow.
    """
    if module.name.startswith("_"):
        return False
    spec = module.module_finder.find_spec(module.name, None)
    if spec is None or not isinstance(spec.loader, SourceFileLoader | SourcelessFileLoader):
        return False
    code = spec.loader.get_code(module.name)
    if code is None:
        return False
    assigned_names = {step.argval for step in dis.get_instructions(code) if step.opname == "STORE_NAME"}
    return {"render", "SUFFIXES"} <= assigned_names


# The names that `teplolint check --format` accepts, in alphabetical order.
FORMATS = tuple(module.name for module in iter_modules([str(_FORMATS_FOLDER)]) if _is_format(module))


def render_result(result: Result, format_name: str, options: ReportOptions) -> str | bytes:
    """Return the report in one of `FORMATS`. Raise ValueError for any other name."""
    if format_name not in FORMATS:
        raise ValueError(f"unknown format {format_name!r}; choose from {', '.join(FORMATS)}")
    report: str | bytes = import_module(f"{_FORMATS_PACKAGE}.{format_name}").render(result, options)
    return report


def format_for_path(path: Path) -> str | None:
    """Return the format that a file's name implies, or None if there is none.

    The longest suffix wins, so report.sarif.json is SARIF and not JSON.
    """
    matches = [
        (len(suffix), format_name)
        for format_name in FORMATS
        for suffix in import_module(f"{_FORMATS_PACKAGE}.{format_name}").SUFFIXES
        if path.name.lower().endswith(suffix)
    ]
    if not matches:
        return None
    _, format_name = max(matches)
    return format_name

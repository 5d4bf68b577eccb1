"""Helpers for the files that programs read: JSON, CSV and zip archives."""

from __future__ import annotations

import csv
import io
import json
import math
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from pydantic_core import to_json

from teplolint.checker.model.construction import Construction
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Wording
from teplolint.reports.options import ReportOptions

# The value of the `schema` key in the JSON reports.
SCHEMA_VERSION = 1
# A spreadsheet takes a cell that starts with one of these for a formula.
FORMULA_PREFIXES = ("=", "+", "-", "@")
_BYTE_ORDER_MARK = "\ufeff"


def dumps(document: object) -> str:
    """Return the document as indented JSON with a final newline."""
    try:
        return to_json(document, indent=2, inf_nan_mode="null").decode() + "\n"
    except ValueError:
        # The standard library indents several times slower, but only it accepts a path with undecodable bytes.
        return json.dumps(document, ensure_ascii=False, indent=2, allow_nan=False) + "\n"


def json_number(value: float | None) -> float | None:
    """Return the value rounded to six decimals, or None if it is absent or not finite."""
    if value is None or not math.isfinite(value):
        return None
    return round(value, 6) + 0.0  # Adding zero turns −0.0 into 0.0.


def json_bounds(bounds: Bounds) -> dict[str, float | None]:
    """Return an interval as a JSON object. A side with no bound is null."""
    return {"min": json_number(bounds.min), "max": json_number(bounds.max)}


def json_layers(construction: Construction) -> list[dict[str, Any]]:
    """Return the layers as JSON objects, from the room outward, with thicknesses in metres."""
    return [
        {"material": layer.name or None, "thickness": json_number(layer.thickness), "gap": layer.is_gap}
        for layer in construction.layers
    ]


def csv_text(rows: Iterable[Sequence[Wording]], options: ReportOptions) -> str:
    """Return the rows as CSV, with the byte order mark and the separator that Excel expects in the report's language."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if options.language == "ru" else ",")
    for row in rows:
        writer.writerow([_escape_formula(options.say(cell)) for cell in row])
    return _BYTE_ORDER_MARK + buffer.getvalue()


def _escape_formula(cell: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    return f"'{cell}" if cell.lstrip().startswith(FORMULA_PREFIXES) else cell


def zip_archive(members: Iterable[tuple[str, bytes]]) -> bytes:
    """Return a zip archive of (name, content) pairs. It records no time or platform, so its bytes are reproducible."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members:
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def zip_members(buffer: io.BytesIO) -> dict[str, bytes]:
    """Return the content of each file in a zip archive, by name."""
    with zipfile.ZipFile(buffer) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repository_path(path: Path) -> Path:
    """Return the path relative to the root of the git repository, as CI services expect it.

    If no repository holds both the file and the current folder, the path is relative to the current folder, or absolute
    if the file lies outside that too.
    """
    absolute_path = path.resolve()
    current_folder = Path.cwd().resolve()
    for folder in absolute_path.parents:
        if (folder / ".git").exists() and current_folder.is_relative_to(folder):
            return absolute_path.relative_to(folder)
    if absolute_path.is_relative_to(current_folder):
        return absolute_path.relative_to(current_folder)
    return absolute_path

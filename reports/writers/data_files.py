"""What the files that programs read share: JSON, CSV, XML and zip."""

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

SCHEMA = 1
FORMULA_SIGNS = ("=", "+", "-", "@")


def dumps(document: object) -> str:
    """The standard library indents several times slower, but it alone takes a path with undecodable bytes."""
    try:
        return to_json(document, indent=2, inf_nan_mode="null").decode() + "\n"
    except ValueError:
        return json.dumps(document, ensure_ascii=False, indent=2, allow_nan=False) + "\n"


def figure(value: float | None) -> float | None:
    return round(value, 6) + 0.0 if value is not None and math.isfinite(value) else None


def bounded(bounds: Bounds) -> dict[str, float | None]:
    return {"min": figure(bounds.min), "max": figure(bounds.max)}


def layers(construction: Construction) -> list[dict[str, Any]]:
    return [
        {"material": layer.name or None, "thickness": figure(layer.thickness), "gap": layer.is_gap}
        for layer in construction.layers
    ]


def as_csv(rows: Iterable[Sequence[Wording]], options: ReportOptions) -> str:
    """With the byte order mark and the separator that Excel expects in the report's language."""
    buffer = io.StringIO()
    cells = ([options.say(cell) for cell in row] for row in rows)
    writer = csv.writer(buffer, delimiter=";" if options.language == "ru" else ",")
    writer.writerows([f"'{cell}" if cell.lstrip().startswith(FORMULA_SIGNS) else cell for cell in row] for row in cells)
    return "\ufeff" + buffer.getvalue()


def zipped(members: Iterable[tuple[str, bytes]]) -> bytes:
    """With no clock and no platform in it."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members:
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def members_of(archive: io.BytesIO) -> dict[str, bytes]:
    with zipfile.ZipFile(archive) as opened:
        return {name: opened.read(name) for name in opened.namelist()}


def in_the_repository(path: Path) -> Path:
    """From the root of the repository, as CI services resolve it; failing that, from the current folder, or absolute."""
    absolute, here = path.resolve(), Path.cwd().resolve()
    root = next(
        (folder for folder in absolute.parents if (folder / ".git").exists() and here.is_relative_to(folder)), here
    )
    return absolute.relative_to(root) if absolute.is_relative_to(root) else absolute

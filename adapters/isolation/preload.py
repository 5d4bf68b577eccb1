"""Loads IfcOpenShell without the two parts that take half of its loading and that reading a STEP file never uses."""

from __future__ import annotations

import sys
from contextlib import redirect_stderr, suppress
from importlib import import_module
from typing import Any


class _Unused:
    """Stands for the SQLite module and for its classes."""

    sqlite = sqlite_entity = type("Unused", (), {})


def preload() -> None:
    """Only for the reading process. If a release needs them after all, it is loaded in the usual way later."""
    # IfcOpenShell does without the grammar library, and says so aloud.
    absent: dict[str, Any] = {"lark": None, "ifcopenshell.sql": _Unused}
    sys.modules.update(absent)
    try:
        with suppress(ImportError), redirect_stderr(None):
            import_module("ifcopenshell")
    finally:
        for name in absent:
            del sys.modules[name]

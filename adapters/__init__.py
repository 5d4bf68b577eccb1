"""A model file in, an envelope graph out. No norm is known here."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from teplolint.adapters.reading import head_start, read_buildings, read_merged, read_model

__all__ = ["head_start", "read_buildings", "read_merged", "read_model"]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that a reading process is started and gets to work without them.
    if name in __all__:
        from teplolint.adapters import reading

        return getattr(reading, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

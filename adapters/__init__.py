"""A model file in, an envelope graph out. No norm is known here."""

from teplolint.adapters.reading import head_start, read_buildings, read_merged, read_model

__all__ = ["head_start", "read_buildings", "read_merged", "read_model"]

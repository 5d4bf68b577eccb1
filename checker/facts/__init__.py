"""Importing this package registers every fact."""

from teplolint.checker.facts import (
    air,
    fillings,
    geometry,
    indoors,
    occupancy,
    position,
    resistance,
    services,
    vapour,
    waves,
    weather,
)

__all__ = [
    "air",
    "fillings",
    "geometry",
    "indoors",
    "occupancy",
    "position",
    "resistance",
    "services",
    "vapour",
    "waves",
    "weather",
]

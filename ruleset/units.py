"""Units of measure, and how many decimals each is printed with."""

from __future__ import annotations

from dataclasses import dataclass

from teplolint.ruleset.text import Text, text


@dataclass(frozen=True, slots=True)
class Unit:
    label: Text
    digits: int


# The key is what rule files and JSON use.
UNITS = {
    "": Unit(text("", ""), 3),
    "%": Unit(text("%", "%"), 1),
    "°C": Unit(text("°C", "°C"), 2),
    "K": Unit(text("°C", "K"), 2),
    "day": Unit(text("сут", "days"), 0),
    "K·day": Unit(text("°C·сут", "K·day"), 0),
    "m": Unit(text("м", "m"), 3),
    "m²": Unit(text("м²", "m²"), 1),
    "m³": Unit(text("м³", "m³"), 1),
    "m²·K/W": Unit(text("м²·°C/Вт", "m²·K/W"), 3),
    "W/(m·K)": Unit(text("Вт/(м·°C)", "W/(m·K)"), 4),
    "W/(m²·K)": Unit(text("Вт/(м²·°C)", "W/(m²·K)"), 3),
}

"""Units of measure, and how many decimals each is printed with."""

from __future__ import annotations

from teplolint.common.i18n import Text, text
from teplolint.common.records import Record


class Unit(Record, frozen=True):
    """A unit's printed label, and the number of decimals that its values are printed with."""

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
    "W/(m³·K)": Unit(text("Вт/(м³·°C)", "W/(m³·K)"), 3),
    "W": Unit(text("Вт", "W"), 0),
    "W/K": Unit(text("Вт/°C", "W/K"), 1),
    "W/m": Unit(text("Вт/м", "W/m"), 0),
    "K/m": Unit(text("°C/м", "K/m"), 2),
    "mm": Unit(text("мм", "mm"), 0),
    "W/m²": Unit(text("Вт/м²", "W/m²"), 2),
    "MJ": Unit(text("МДж", "MJ"), 0),
    "MJ/m²": Unit(text("МДж/м²", "MJ/m²"), 0),
    "kWh": Unit(text("кВт·ч", "kWh"), 0),
    "kWh/m³": Unit(text("кВт·ч/м³", "kWh/m³"), 1),
    "kWh/m²": Unit(text("кВт·ч/м²", "kWh/m²"), 1),
    "kJ/(m²·K·day)": Unit(text("кДж/(м²·°C·сут)", "kJ/(m²·K·day)"), 1),
    "kJ/(m³·K·day)": Unit(text("кДж/(м³·°C·сут)", "kJ/(m³·K·day)"), 1),
    "h": Unit(text("ч", "h"), 1),
    "1/h": Unit(text("1/ч", "1/h"), 3),
    "1/m": Unit(text("1/м", "1/m"), 3),
    "m/s": Unit(text("м/с", "m/s"), 2),
    "m³/h": Unit(text("м³/ч", "m³/h"), 1),
    "m³/(h·m²)": Unit(text("м³/(ч·м²)", "m³/(h·m²)"), 1),
    "kg/h": Unit(text("кг/ч", "kg/h"), 1),
    "kg/m²": Unit(text("кг/м²", "kg/m²"), 1),
    "kg/m³": Unit(text("кг/м³", "kg/m³"), 3),
    "kg/(m²·h)": Unit(text("кг/(м²·ч)", "kg/(m²·h)"), 2),
    "N/m³": Unit(text("Н/м³", "N/m³"), 2),
    "Pa": Unit(text("Па", "Pa"), 1),
    "m²·h/kg": Unit(text("м²·ч/кг", "m²·h/kg"), 3),
    "m²·h·Pa/kg": Unit(text("м²·ч·Па/кг", "m²·h·Pa/kg"), 1),
    "m²·h·Pa/mg": Unit(text("м²·ч·Па/мг", "m²·h·Pa/mg"), 3),
    "mg/(m·h·Pa)": Unit(text("мг/(м·ч·Па)", "mg/(m·h·Pa)"), 4),
}

"""Factors that convert the units of the gbXML schema to SI, by the unit's name in lower case."""

from __future__ import annotations

# To m.
LENGTH = {
    "kilometers": 1000.0,
    "meters": 1.0,
    "centimeters": 0.01,
    "millimeters": 0.001,
    "miles": 1609.344,
    "yards": 0.9144,
    "feet": 0.3048,
    "inches": 0.0254,
}
# To m².
AREA = {f"square{name}": factor**2 for name, factor in LENGTH.items()}
# To m³.
VOLUME = {f"cubic{name}": factor**3 for name, factor in LENGTH.items()}
# To W/(m²·K).
TRANSMITTANCE = {"wpersquaremeterk": 1.0, "btuperhoursquareftf": 5.678263}
# To m²·K/W.
RESISTANCE = {"squaremeterkperw": 1.0, "hrsquareftfperbtu": 0.1761102}
# To W/(m·K).
CONDUCTIVITY = {"wpermeterk": 1.0, "wpercmc": 100.0, "btuperhourftf": 1.730735}
# To kg/m³.
DENSITY = {"kgpercubicm": 1.0, "gramspercubiccm": 1000.0, "lbspercubicft": 16.01846, "lbspercubicin": 27679.9}

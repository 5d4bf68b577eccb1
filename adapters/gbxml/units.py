"""Every unit of the gbXML schema that a thermal check meets, as a factor to SI. Keys are in lower case."""

from __future__ import annotations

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
AREA = {f"square{name}": factor**2 for name, factor in LENGTH.items()}
VOLUME = {f"cubic{name}": factor**3 for name, factor in LENGTH.items()}
TRANSMITTANCE = {"wpersquaremeterk": 1.0, "btuperhoursquareftf": 5.678263}
RESISTANCE = {"squaremeterkperw": 1.0, "hrsquareftfperbtu": 0.1761102}
CONDUCTIVITY = {"wpermeterk": 1.0, "wpercmc": 100.0, "btuperhourftf": 1.730735}
DENSITY = {"kgpercubicm": 1.0, "gramspercubiccm": 1000.0, "lbspercubicft": 16.01846, "lbspercubicin": 27679.9}

"""The types of wall, slab, window and door that both the IFC writer and the gbXML writer build from."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Layer:
    """One layer of a construction. `thickness` is in m; `conductivity` is in W/(m·K), or None to leave it out."""

    material: str
    thickness: float
    conductivity: float | None = None


@dataclass(frozen=True)
class Buildup:
    """A layered type of wall, slab or roof. `transmittance` is the U-value that the model declares, in W/(m²·K).

    A wall's layers are listed from the inside out; those of a slab or a roof, from the bottom up.
    """

    name: str
    layers: tuple[Layer, ...]
    transmittance: float | None = None

    @property
    def thickness(self) -> float:
        """The total thickness, in m."""
        return sum(layer.thickness for layer in self.layers)


@dataclass(frozen=True)
class Filling:
    """A type of window or door that fills an opening.

    Sizes are in m, and `sill` is the height above the floor. `transmittance` is the declared U-value, in W/(m²·K).
    """

    name: str
    width: float
    height: float
    sill: float = 0.0
    transmittance: float | None = None
    is_door: bool = False

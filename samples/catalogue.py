"""The types that the sample models are built from. Both writers read these."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Layer:
    material: str
    thickness: float
    conductivity: float | None = None


@dataclass(frozen=True)
class Buildup:
    """Walls are listed from the inside out, slabs and roofs from the bottom up."""

    name: str
    layers: tuple[Layer, ...]
    transmittance: float | None = None

    @property
    def thickness(self) -> float:
        return sum(layer.thickness for layer in self.layers)


@dataclass(frozen=True)
class Filling:
    name: str
    width: float
    height: float
    sill: float = 0.0
    transmittance: float | None = None
    is_door: bool = False

"""Finds the air cavities that a gbXML construction shows to be closed."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import replace

from teplolint.checker.model.construction import Layer
from teplolint.ruleset.vocabulary import vocabulary

# In m²·K/W. No cavity resists more, even with foil. Revit gets more by taking the air as a solid that does not move.
_MAX_CAVITY_RESISTANCE = 0.6
# In W/(m·K). An R-value that comes from a lower conductivity is that of still air, and not of the cavity.
_STILL_AIR_CONDUCTIVITY_LIMIT = 0.03
# In m²·K/W. Layers that resist more are not the cladding of a ventilated cavity.
_MAX_CLADDING_RESISTANCE = 0.5


def with_inner_cavities_closed(layers: Sequence[Layer]) -> tuple[Layer, ...]:
    """Return the layers, from the room outward, with each cavity that has an R-value and is not ventilated marked.

    Exporters give an R-value to the gap behind a cladding too, so a cavity whose name does not tell its kind is closed
    only on the room's side of the construction.
    """
    marked = list(layers)
    for index, layer in enumerate(layers):
        if not _has_cavity_resistance(layer):
            continue
        meaning = vocabulary("materials").meaning(layer.name)
        if meaning == "closed" or (meaning == "air" and _is_on_room_side(layers[:index], layers[index + 1 :])):
            marked[index] = replace(layer, materials=(replace(layer.materials[0], cavity="closed"),))
    return tuple(marked)


def _has_cavity_resistance(layer: Layer) -> bool:
    """Return whether the layer has an R-value that an air cavity can have."""
    if len(layer.materials) != 1:
        return False
    material = layer.materials[0]
    is_still_air = material.conductivity is not None and material.conductivity < _STILL_AIR_CONDUCTIVITY_LIMIT
    return material.resistance is not None and material.resistance <= _MAX_CAVITY_RESISTANCE and not is_still_air


def _is_on_room_side(inner: Sequence[Layer], outer: Sequence[Layer]) -> bool:
    """Return whether the layers beyond a cavity are the body of the construction rather than its cladding."""
    outer_resistance = sum(_solid_resistance(layer) or 0 for layer in outer)
    if outer_resistance > _MAX_CLADDING_RESISTANCE:
        return True
    inner_resistances = [_solid_resistance(layer) for layer in inner]
    return None not in inner_resistances and outer_resistance > sum(filter(None, inner_resistances))


def _solid_resistance(layer: Layer) -> float | None:
    """Return the resistance that the file gives a layer in m²·K/W: 0 for air, and None if it gives none."""
    if len(layer.materials) != 1:
        return None
    if vocabulary("materials").meaning(layer.name) in ("film", "closed", "ventilated", "air"):
        return 0.0
    material = layer.materials[0]
    if material.conductivity and layer.thickness:
        return layer.thickness / material.conductivity
    return material.resistance

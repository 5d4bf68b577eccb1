"""Decides which layers IsVentilated marks as air. Some exporters set it on every layer, whatever that is made of."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.model.construction import Material
from teplolint.ruleset.material_catalogue import identify
from teplolint.ruleset.vocabulary import vocabulary

# The name of a cavity that has no material.
_FLAG_NAME = "IsVentilated"
_CAVITY_MEANINGS = ("air", "closed", "ventilated", "battens")
# In kg/m³. No layer of air is given a greater density.
_MAX_AIR_DENSITY = 5


class FlaggedLayer(NamedTuple):
    """A layer's material, and its IsVentilated: true for a ventilated air gap, and "UNKNOWN" for one that may be."""

    material: Material | None
    flag: object


class MarkedLayers(NamedTuple):
    """The material of each layer of a set, marked if it is a cavity, and whether the set's flags were disbelieved."""

    materials: list[Material | None]
    has_false_flags: bool


def mark_cavities(layers: Sequence[FlaggedLayer]) -> MarkedLayers:
    """Return the materials of a layer set. Its flags say nothing if a solid has one, or if nothing solid is left."""
    flagged = [layer.material for layer in layers if layer.flag is True]
    is_all_flagged = len(flagged) == len(layers)
    has_false_flags = any(material and _is_solid(material) for material in flagged) or (
        is_all_flagged and not all(material and _is_named_as_cavity(material) for material in flagged)
    )
    has_any_material = any(layer.material for layer in layers)
    materials: list[Material | None] = []
    for material, flag in layers:
        if flag is True and not has_false_flags:
            materials.append(replace(material or Material(_FLAG_NAME), cavity="ventilated"))
        elif material is None and (flag == "UNKNOWN" or (flag is True and has_any_material and not is_all_flagged)):
            materials.append(Material(_FLAG_NAME, cavity="unknown"))
        else:
            materials.append(material)
    return MarkedLayers(materials, has_false_flags)


def _is_named_as_cavity(material: Material) -> bool:
    return vocabulary("materials").meaning(material.name) in _CAVITY_MEANINGS


def _is_solid(material: Material) -> bool:
    """Return whether a material's name or its density shows that it is not air."""
    if _is_named_as_cavity(material):
        return False
    return (material.density or 0) > _MAX_AIR_DENSITY or identify(material.name) is not None

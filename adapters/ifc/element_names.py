"""Tells from the names and materials of a proxy or a covering what it is, where its class does not."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import NamedTuple

from teplolint.adapters.ifc.curtain_walls import GLASS_NAME
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.checker.model.construction import Material
from teplolint.ruleset.vocabulary import vocabulary

_ENVELOPE_MEANINGS = frozenset(("insulation", "fabric", "construction"))
# W/(m·K). A material that conducts no better is insulation, whatever its name.
_HIGHEST_INSULATION_CONDUCTIVITY = 0.06


class Clues(NamedTuple):
    """What the names and materials of an element say. They may contradict one another."""

    # It has layers, or a name or a material such as walls, roofs and their layers have.
    is_envelope: bool
    is_insulation: bool
    # It has layers, or a material such as walls and roofs are built of.
    has_fabric: bool
    is_finish: bool
    is_other_thing: bool
    is_glass: bool


class ClueReader:
    """Reads the clues of each element of one file once."""

    def __init__(self, file: StepFile, layer_reader: MaterialLayerReader) -> None:
        self._file = file
        self._layer_reader = layer_reader
        self.of = cache(self._read)

    def _read(self, element: Entity) -> Clues:
        names = (element.Name, element.ObjectType, attribute(self._file.type_of(element), "Name"))
        of_names = frozenset().union(*(_meanings(label(name)) for name in names))
        material_layers = self._layer_reader.materials_of(element)
        materials = material_layers.all_materials
        is_layered = bool(material_layers.layers)
        # A list of several materials is that of a piece of furniture as often as not.
        telling_materials = materials if is_layered or len(materials) == 1 else ()
        of_materials = frozenset().union(*map(_material_meanings, telling_materials))
        has_fabric = is_layered or bool(of_materials & _ENVELOPE_MEANINGS)
        return Clues(
            is_envelope=has_fabric or bool(of_names & _ENVELOPE_MEANINGS) or element.is_a("IfcBuildingElementPart"),
            is_insulation="insulation" in of_names | of_materials,
            has_fabric=has_fabric,
            is_finish="finish" in of_names,
            is_other_thing="other_thing" in of_names,
            is_glass=bool(materials) and all(map(_is_glass, materials)),
        )


@lru_cache(maxsize=65536)
def _meanings(name: str) -> frozenset[str]:
    return frozenset(key for key, meaning in vocabulary("elements").meanings.items() if meaning.fits(name))


def _material_meanings(material: Material) -> frozenset[str]:
    if material.conductivities and 0 < max(material.conductivities) <= _HIGHEST_INSULATION_CONDUCTIVITY:
        return _meanings(material.name) | {"insulation"}
    return _meanings(material.name)


def _is_glass(material: Material) -> bool:
    return bool(GLASS_NAME.search(material.name)) and not _meanings(material.name) & _ENVELOPE_MEANINGS

"""Chooses between an element's body and the bodies of its parts, where the file gives both."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader
from teplolint.adapters.ifc.parsing.step_file import Entity

# Parts fill their whole if they reach to within this distance of its bounds, and take this share of its volume. They
# may have the openings cut out that the whole has not, and leave out a cavity.
_FIT_M = 0.05
_LEAST_FILLED_SHARE = 0.4


def superseded(
    whole: Entity, parts: Sequence[Entity], meshes: Mapping[int, Mesh], layer_reader: MaterialLayerReader
) -> Sequence[Entity]:
    """Return those of a whole and its parts that the others describe better.

    The parts give the layers, unless the whole's layer set says more. Parts that do not fill the whole stay beside it.
    """
    are_parts_built = all(part.id() in meshes for part in parts)
    if whole.id() not in meshes:
        return [whole] if are_parts_built else []
    of_whole = layer_reader.opaque(whole)
    if not are_parts_built:
        return parts if of_whole.layers else []
    if not _fill(meshes[whole.id()], [meshes[part.id()] for part in parts]):
        return []
    of_parts = [layer_reader.opaque(part).all_materials for part in parts]
    names_in_parts = {material.name for materials in of_parts for material in materials}
    names_in_whole = {material.name for material in of_whole.all_materials}
    if of_whole.layers:
        does_whole_say_more = not all(of_parts) or names_in_parts < names_in_whole
    else:
        does_whole_say_more = bool(names_in_whole) and not names_in_parts
    return parts if does_whole_say_more else [whole]


def _fill(whole: Mesh, parts: Sequence[Mesh]) -> bool:
    of_whole = whole.vertices @ whole.axes
    of_parts = np.vstack([part.vertices for part in parts]) @ whole.axes
    shortfalls = np.append(of_parts.min(axis=0) - of_whole.min(axis=0), of_whole.max(axis=0) - of_parts.max(axis=0))
    return bool(shortfalls.max() <= _FIT_M) and sum(part.volume for part in parts) >= _LEAST_FILLED_SHARE * whole.volume

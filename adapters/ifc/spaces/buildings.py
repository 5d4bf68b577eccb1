"""Tells which building a space belongs to, and finds the buildings of a file that have no rooms."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence

import ifcopenshell.util.element
import numpy as np
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import text

_DEEPEST_NESTING = 20


def first_building(file: StepFile) -> Entity | None:
    """Return the file's first IfcBuilding, if it has any."""
    return next(iter(file.all_of("IfcBuilding")), None)


def building_of(entity: Entity | None) -> Entity | None:
    """Return the building that holds an entity. Its sections are one with a building; a complex's members are not."""
    building = None
    for _ in range(_DEEPEST_NESTING):
        if entity is None:
            break
        if entity.is_a("IfcBuilding") and (building is None or entity.CompositionType != "COMPLEX"):
            building = entity
        entity = ifcopenshell.util.element.get_aggregate(entity)
    return building


def buildings_without_rooms(
    file: StepFile, ids_with_rooms: Container[str], rooms: Sequence[Mesh], elements: Sequence[Body]
) -> Iterator[Defect]:
    """Yield a defect for each building that has walls but no rooms.

    One whose walls stand among the rooms of another is only that building's structure, and is no defect.
    """
    if not rooms:
        return
    for building in file.all_of("IfcBuilding"):
        source = file.source(building)
        if source.id in ids_with_rooms or building_of(building) != building or building.CompositionType == "COMPLEX":
            continue
        member_ids = {member.GlobalId for member in ifcopenshell.util.element.get_decomposition(building)}
        walls = [body.mesh for body in elements if body.role == "wall" and body.source.id in member_ids]
        if walls and not are_near(walls, rooms).any():
            cause = text(
                "в этом здании нет помещений, и оно не проверено", "this building has no rooms, and was not checked"
            )
            yield Defect("model-no-envelope", cause, (source,))


def are_near(meshes: Sequence[Mesh], others: Sequence[Mesh], margin: float = 1) -> NDArray[np.bool_]:
    """Return whether each mesh comes within `margin` metres of the box that holds all the others."""
    if not others:
        return np.zeros(len(meshes), dtype=bool)
    low = np.min([mesh.low for mesh in others], axis=0) - margin
    high = np.max([mesh.high for mesh in others], axis=0) + margin
    return np.array([(mesh.low <= high).all() and (mesh.high >= low).all() for mesh in meshes], dtype=bool)

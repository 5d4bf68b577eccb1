"""Reads what the file still tells of a wall whose body is lost: the line that it ran along, and whether it is a partition.

Most exporters place a wall at the start of its axis, with x along it. Others leave every placement at the origin. So the
placement of a lost wall is trusted only if the walls that were built bear it out.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

import ifcopenshell.util.placement
import numpy as np

from teplolint.adapters.ifc.loaded_model import LoadedModel
from teplolint.adapters.ifc.meshing.outline_points import RECORD_ERRORS
from teplolint.adapters.ifc.parsing.step_file import Entity
from teplolint.adapters.ifc.spaces.missing_bodies import LostWall, WallAxis
from teplolint.adapters.ifc.spaces.void_kinds import has_insulating_material
from teplolint.adapters.values import MAX_COORDINATE_M
from teplolint.checker.values.notes import Source

_PARTITION_NAME = re.compile(r"перегород|partition|trennwand|cloison", re.IGNORECASE)
# A thicker wall that is marked as inner may be the inner leaf of an outer one.
_THICKEST_PARTITION_M = 0.15
# A wall's body starts within this distance of its placement, and stays as near to the x axis.
_FARTHEST_FROM_AXIS_M = 0.8
_LEAST_SHARE_ON_AXES = 0.8
_MOST_WALLS_COMPARED = 50
_LEVEL_AXIS_Z = 0.01


def describe_lost_walls(model: LoadedModel) -> dict[Source, LostWall]:
    """Return what the file tells of each of its lost walls."""
    sources = [element.source for element in model.lost_elements if element.role == "wall"]
    if not sources:
        return {}
    walls = {model.file.source(wall): wall for wall in model.file.all_of("IfcWall")}
    are_placed_on_axes = _are_placed_on_axes(model, walls)
    return {
        source: _describe(model, walls[source], is_placed_on_axis=are_placed_on_axes)
        for source in sources
        if source in walls
    }


def _describe(model: LoadedModel, wall: Entity, *, is_placed_on_axis: bool) -> LostWall:
    material_layers = model.layer_reader.materials_of(wall)
    insulates = has_insulating_material(material_layers.all_materials)
    flags = model.properties.external_flags(wall).values()
    names = (wall.Name, wall.ObjectType, *material_layers.names)
    is_named_partition = any(_PARTITION_NAME.search(str(name)) for name in names)
    is_thin_and_inner = bool(flags) and 0 < material_layers.thickness <= _THICKEST_PARTITION_M and not insulates
    # Insulation that has no layer set may be one body around the whole building.
    may_turn_corners = insulates and not material_layers.layers
    return LostWall(
        axis=_axis(model, wall) if is_placed_on_axis and not may_turn_corners else None,
        thickness=material_layers.thickness,
        is_partition=not any(flags) and (is_named_partition or is_thin_and_inner),
    )


def _are_placed_on_axes(model: LoadedModel, walls: Mapping[Source, Entity]) -> bool:
    """Whether the walls that have bodies start at their placements and run along x."""
    built = [body for body in model.element_bodies if body.source in walls]
    are_on_axes = []
    for body in built[:: len(built) // _MOST_WALLS_COMPARED + 1]:
        if axis := _axis(model, walls[body.source]):
            along, across = axis.along_and_across(body.mesh.vertices)
            are_on_axes.append(max(abs(along.min()), np.abs(across).max()) <= _FARTHEST_FROM_AXIS_M)
    return bool(are_on_axes and np.mean(are_on_axes) >= _LEAST_SHARE_ON_AXES)


def _axis(model: LoadedModel, wall: Entity) -> WallAxis | None:
    """Return the x axis of the wall's placement, or None if that is faulty or merely repeats its container's in plan."""
    try:
        with np.errstate(all="raise"):
            relative = ifcopenshell.util.placement.get_axis2placement(wall.ObjectPlacement.RelativePlacement)
            matrix = ifcopenshell.util.placement.get_local_placement(wall.ObjectPlacement)
            start = matrix[:2, 3] * model.properties.length_scale
    except RECORD_ERRORS:
        return None
    is_default = np.allclose(relative[:2], np.eye(4)[:2])
    if is_default or not (np.abs(start).max() < MAX_COORDINATE_M and abs(matrix[2, 0]) < _LEVEL_AXIS_Z):
        return None
    return WallAxis(start - model.offset[:2], matrix[:2, 0])

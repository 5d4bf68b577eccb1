"""Assumes the height of the ground. Few models state it, so every report lists the assumption.

The first guess is the terrain's mesh, or else the building's ElevationOfTerrain, or else its ±0.000. That is corrected
where it would leave the model hanging in the air or wholly buried, or would sink some rooms by a step or two.
"""

from __future__ import annotations

from collections.abc import Sequence

import ifcopenshell.util.placement
import numpy as np

from teplolint.adapters.ifc.meshing.mesh import UP, Mesh
from teplolint.adapters.ifc.parsing.step_file import Entity
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.checker.model.envelope import GROUND_LEVEL_KEY
from teplolint.checker.values.notes import Assumption, Source
from teplolint.common.i18n import Text, number, text

# A room sunk by less is a garage or a porch at ground level, not a basement.
_SHALLOWEST_BASEMENT_M = 0.65
# A ground that lies farther than this below the whole model cannot be the building's.
_HIGHEST_ABOVE_GROUND_M = 2
_SAME_LEVEL_M = 0.005
# The terrain is measured at this many points, this far outside the rooms.
_TERRAIN_SAMPLE_COUNT = 12
_TERRAIN_SAMPLE_DISTANCE_M = 1.5


def building_zero(building: Entity | None, length_scale: float) -> float:
    """Return the world height of the building's ±0.000 in metres, or 0 if it has no placement."""
    if building is None or not building.ObjectPlacement or not building.ObjectPlacement.is_a("IfcLocalPlacement"):
        return 0.0
    return float(ifcopenshell.util.placement.get_local_placement(building.ObjectPlacement)[2, 3]) * length_scale


def declared_ground_level(building: Entity | None, length_scale: float) -> float | None:
    """Return the terrain's level above the building's zero in metres, where the model states it."""
    if not building or building.ElevationOfTerrain is None or building.ElevationOfRefHeight is None:
        return None
    return float((building.ElevationOfTerrain - building.ElevationOfRefHeight) * length_scale)


def assume_ground(
    bodies: Sequence[Body], terrain: Sequence[Mesh], zero: float, declared_level: float | None
) -> tuple[float, Assumption]:
    """Return the world height of the ground, and the assumption that says where it comes from."""
    rooms = [body.mesh for body in bodies if body.role == "room"]
    terrain_height = _terrain_height(terrain, rooms)
    if terrain_height is not None:
        height = terrain_height
        reason = text("рельеф участка у здания", "the site's terrain at the building")
    elif declared_level:
        height = zero + declared_level
        reason = text("ElevationOfTerrain", "ElevationOfTerrain")
    else:
        height = zero
        reason = text("нулевая отметка здания", "the building's zero level")

    bottom = min(float(body.mesh.low[2]) for body in bodies)
    floors = [float(room.low[2]) for room in rooms]
    is_all_buried = max(room.high[2] for room in rooms) <= height - _SHALLOWEST_BASEMENT_M
    sunk_floors = [floor for floor in floors if height - _SHALLOWEST_BASEMENT_M < floor < height - _SAME_LEVEL_M]
    if bottom > height + _SAME_LEVEL_M and not terrain_height and not declared_level:
        height = bottom
        reason = text("низ модели", "the bottom of the model")
    elif is_all_buried or bottom > height + _HIGHEST_ABOVE_GROUND_M:
        height = min(floors)
        reason = text("нижний пол", "the lowest floor")
    elif sunk_floors:
        height = min(sunk_floors)
        reason = text("пол помещений у нулевой отметки", "the floor of the rooms near the zero level")
    return height, _assumption(height - zero, reason)


def _assumption(level: float, reason: Text) -> Assumption:
    wording = text(
        "Уровень земли принят на отметке {level} м ({why}); пол до 0,5 м над ним, под которым ничего нет, — по грунту.",
        "The ground is taken at the level {level} m ({why}); a floor up to 0.5 m above it with nothing below lies on it.",
        level=number(level, 2),
        why=reason,
    )
    return Assumption(wording, GROUND_LEVEL_KEY)


def _terrain_height(terrain: Sequence[Mesh], rooms: Sequence[Mesh]) -> float | None:
    """Return the terrain's median height at points just outside the rooms, or None if it lies under fewer than half."""
    if not terrain:
        return None
    corners = np.concatenate([room.vertices for room in rooms])
    azimuths = np.arange(_TERRAIN_SAMPLE_COUNT) * np.pi / (_TERRAIN_SAMPLE_COUNT / 2) + 0.11
    outward = np.column_stack([np.cos(azimuths), np.sin(azimuths), np.zeros(len(azimuths))])
    outermost_corners = corners[(corners @ outward.T).argmax(axis=0)]
    # The rays start at z = 0, so that a distance along one is a height.
    origins = (outermost_corners + _TERRAIN_SAMPLE_DISTANCE_M * outward) * [1, 1, 0]
    scene = Scene([Body("slab", mesh, Source("")) for mesh in terrain])
    spans_by_ray = scene.cast(origins, np.tile(UP, (len(origins), 1)), near=-1e5, far=1e5)
    heights = [spans[-1].end for spans in spans_by_ray if spans]
    return float(np.median(heights)) if len(heights) >= len(origins) / 2 else None

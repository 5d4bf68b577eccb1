"""Where the ground is. Few models say, so this is an assumption that every report lists."""

from __future__ import annotations

from collections.abc import Sequence

import ifcopenshell.util.placement
import numpy as np

from teplolint.adapters.ifc.meshing.mesh import UP, Mesh
from teplolint.adapters.ifc.parsing.step_file import Entity
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.checker.values.notes import Assumption, Source
from teplolint.common.i18n import Text, number, text

# Metres. A room sunk by less is a garage or a porch at ground level, not a basement.
_SHALLOWEST_BASEMENT = 0.65


def building_zero(building: Entity | None, length_scale: float) -> float:
    """The world height of the building's ±0.000."""
    if building is None or not building.ObjectPlacement or not building.ObjectPlacement.is_a("IfcLocalPlacement"):
        return 0.0
    return float(ifcopenshell.util.placement.get_local_placement(building.ObjectPlacement)[2, 3]) * length_scale


def assume_ground(
    bodies: Sequence[Body], terrain: Sequence[Mesh], zero: float, declared: float | None
) -> tuple[float, Assumption]:
    """`declared` is the terrain's level above the building's zero, where the model states it."""
    rooms = [body.mesh for body in bodies if body.role == "room"]
    height, why = zero, text("нулевая отметка здания", "the building's zero level")
    if (measured := _terrain_height(terrain, rooms)) is not None:
        height, why = measured, text("рельеф участка у здания", "the site's terrain at the building")
    elif declared:
        height, why = zero + declared, text("ElevationOfTerrain", "ElevationOfTerrain")
    bottom = min(float(body.mesh.low[2]) for body in bodies)
    lowest_floor = min(float(room.low[2]) for room in rooms)
    sunk = [float(room.low[2]) for room in rooms if height - _SHALLOWEST_BASEMENT < room.low[2] < height - 0.005]
    if bottom > height + 0.005 and not measured and not declared:
        height, why = bottom, text("низ модели", "the bottom of the model")
    elif max(room.high[2] for room in rooms) <= height - _SHALLOWEST_BASEMENT or bottom > height + 2:
        height, why = lowest_floor, text("нижний пол", "the lowest floor")
    elif sunk:
        height, why = min(sunk), text("пол помещений у нулевой отметки", "the floor of the rooms near the zero level")
    return height, _assumption(height - zero, why)


def _assumption(level: float, why: Text) -> Assumption:
    what = text(
        "Уровень земли принят на отметке {level} м ({why}); пол до 0,5 м над ним, под которым ничего нет, — по грунту.",
        "The ground is taken at the level {level} m ({why}); a floor up to 0.5 m above it with nothing below lies on it.",
        level=number(level, 2),
        why=why,
    )
    return Assumption(what, ("site", "ground_level"))


def _terrain_height(terrain: Sequence[Mesh], rooms: Sequence[Mesh]) -> float | None:
    """The median over points just outside the rooms' extent."""
    if not terrain:
        return None
    corners = np.concatenate([room.vertices for room in rooms])
    turns = np.arange(12) * np.pi / 6 + 0.11
    outward = np.column_stack([np.cos(turns), np.sin(turns), np.zeros(len(turns))])
    points = (corners[(corners @ outward.T).argmax(axis=0)] + 1.5 * outward) * [1, 1, 0]
    scene = Scene([Body("slab", mesh, Source("")) for mesh in terrain])
    heights = [spans[-1].end for spans in scene.cast(points, np.tile(UP, (len(points), 1)), -1e5, 1e5) if spans]
    return float(np.median(heights)) if len(heights) >= len(points) / 2 else None

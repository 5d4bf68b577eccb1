"""Tells a structural engineer's model, which has a frame but no envelope, from an architect's that lacks rooms.

Both tests ask for a frame and for the absence of rooms, windows and doors. The first needs only the file's classes, so
that bare steelwork is never meshed. The second looks at the walls.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from teplolint.adapters.ifc.parsing.step_file import StepFile
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import text

STRUCTURE_ONLY = Defect(
    "model-structure-only",
    text(
        "в модели есть каркас, но нет помещений, окон и дверей", "the model has a frame but no rooms, windows or doors"
    ),
)

_FRAME_CLASSES = ("IfcColumn", "IfcBeam", "IfcMember", "IfcPile", "IfcReinforcingElement")
_ARCHITECTURAL_CLASSES = ("IfcSpace", "IfcWindow", "IfcDoor", "IfcCurtainWall")
_CLADDING_CLASSES = ("IfcWall", "IfcPlate", "IfcCovering", "IfcBuildingElementProxy", "IfcBuildingElementPart")
_FEWEST_FRAME_MEMBERS = 4
# Walls that would cover less of the building's outline are only its cores and shear walls.
_LEAST_CLAD_SHARE = 0.5
# Bearing walls are of one material; those of an envelope have layers or insulate, over more than this share of them.
_LEAST_INSULATED_SHARE = 0.1
# In W/(m·K). No concrete or brick that bears load conducts less.
_INSULATING_CONDUCTIVITY = 0.1
# An opening of this size is left for a window or a door, and not for a duct.
_SMALLEST_WINDOW_M2 = 0.5
_FEWEST_EMPTY_WINDOWS = 3


def is_bare_frame(files: Sequence[StepFile]) -> bool:
    """Whether the files have a frame, and nothing of a class that could clad it."""
    return _has_frame_and_no_architecture(files) and not any(file.all_of(*_CLADDING_CLASSES) for file in files)


def is_structure_only(files: Sequence[StepFile], bodies: Sequence[Body]) -> bool:
    """Whether the files have a frame whose walls are too few to enclose it, or are bare and have empty windows."""
    if not bodies or not _has_frame_and_no_architecture(files) or any(body.fills_as for body in bodies):
        return False
    wall_areas = {body: _side_area(body) for body in bodies if body.role in ("wall", "panel")}
    wall_area = sum(wall_areas.values())
    if wall_area < _LEAST_CLAD_SHARE * _outline_area(bodies):
        return not _is_insulated(wall_areas)
    empty_windows = [
        body
        for body in bodies
        if body.role == "opening"
        and any(host.role == "wall" for host in body.cut_bodies)
        and _side_area(body) > _SMALLEST_WINDOW_M2
    ]
    return len(empty_windows) >= _FEWEST_EMPTY_WINDOWS and not _is_insulated(wall_areas)


def _has_frame_and_no_architecture(files: Sequence[StepFile]) -> bool:
    if any(file.all_of(*_ARCHITECTURAL_CLASSES) for file in files):
        return False
    return sum(len(file.all_of(*_FRAME_CLASSES)) for file in files) >= _FEWEST_FRAME_MEMBERS


def _side_area(body: Body) -> float:
    """Return roughly the area of one side of an upright plate, in m²."""
    return float(np.hypot(*body.mesh.area_vectors[:, :2].T).sum() / 2)


def _outline_area(bodies: Sequence[Body]) -> float:
    """Return the area in m² of walls that would wrap the bodies from bottom to top."""
    corners = np.concatenate([body.mesh.vertices for body in bodies if body.role != "opening"])
    return float(shapely.MultiPoint(corners[:, :2]).convex_hull.length * np.ptp(corners[:, 2]))


def _is_insulated(wall_areas: dict[Body, float]) -> bool:
    """Whether enough of the walls have several layers or an insulating material."""

    def insulates(wall: Body) -> bool:
        conductivities = (material.conductivity for material in wall.material_layers.all_materials)
        has_insulation = any(value and value < _INSULATING_CONDUCTIVITY for value in conductivities)
        return has_insulation or len(wall.material_layers.layers) > 1

    insulated_area = sum(area for wall, area in wall_areas.items() if insulates(wall))
    return insulated_area > _LEAST_INSULATED_SHARE * sum(wall_areas.values())

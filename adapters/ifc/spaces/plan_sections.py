"""Cuts a model with a level plane, and finds the cells of the plan: the regions that walls and rooms close in."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.faces import polygons_of
from teplolint.adapters.ifc.raycast.scene import Scene

# Outlines are widened by this much on each side, which closes the joints between elements.
_JOINT_M = 0.03
_NARROWEST_CELL_M = 0.3
# A smaller island in a cell is a column.
_SMALLEST_ISLAND_M2 = 1.0
_STRAIGHT_M = 0.005


class Section(NamedTuple):
    """The cells at one height, and the lines in which the plane cuts the elements and each room."""

    cells: list[Polygon]
    element_lines: BaseGeometry
    lines_by_room: dict[str, BaseGeometry]

    def open_lengths(self, cell: Polygon) -> dict[str, float]:
        """Return the length in metres over which the cell borders each room with no element between."""
        surroundings = cell.buffer(2 * _JOINT_M)
        border = cell.boundary.difference(self.element_lines.intersection(surroundings).buffer(2 * _JOINT_M))
        lengths = {
            zone: border.intersection(lines.buffer(_JOINT_M)).length
            for zone, lines in self.lines_by_room.items()
            if surroundings.intersects(lines)
        }
        return {zone: length for zone, length in lengths.items() if length > _NARROWEST_CELL_M}


def section_at(scene: Scene, height: float) -> Section:
    """Return the section at a height. The insides of rooms and of thick walls are cells too."""
    is_cut = (scene.index.low[:, 2] < height) & (scene.index.high[:, 2] > height)
    bodies = [scene.bodies[index] for index in np.flatnonzero(is_cut)]
    segments = {body: _segments(body, height) for body in bodies if body.role != "opening" or body.fills_as}
    element_segments = [lines for body, lines in segments.items() if body.role != "room"]
    element_lines = shapely.multilinestrings(np.concatenate([np.empty((0, 2, 2)), *element_segments]))
    lines_by_room = {
        body.zone: shapely.multilinestrings(lines) for body, lines in segments.items() if body.role == "room"
    }
    outlines = [
        shapely.line_merge(shapely.multilinestrings(lines.round(4))) for lines in segments.values() if len(lines)
    ]
    bands = polygons_of(
        shapely.union_all(
            shapely.buffer(np.array(outlines, dtype=object), _JOINT_M, cap_style="square", join_style="mitre")
        )
    )
    islands = [Polygon(band.exterior) for band in bands]
    cells = [cell for band in bands for ring in band.interiors for cell in _cells(Polygon(ring), islands)]
    return Section(cells, element_lines, lines_by_room)  # type: ignore[arg-type]


def _cells(hole: Polygon, islands: list[Polygon]) -> list[Polygon]:
    """Return what a hole among the widened outlines stands for: itself at full size, less what stands inside it."""
    if hole.area < _NARROWEST_CELL_M**2:
        return []
    inside = [island for island in islands if _SMALLEST_ISLAND_M2 < island.area < hole.area and hole.contains(island)]
    inset = _NARROWEST_CELL_M / 2 - _JOINT_M
    core = hole.difference(shapely.union_all(inside)).simplify(_STRAIGHT_M).buffer(-inset, join_style="mitre")
    return polygons_of(core.buffer(inset + _JOINT_M, join_style="mitre").simplify(_STRAIGHT_M))


def _segments(body: Body, height: float) -> Floats:
    """Return the segments in which the plane cuts a body's triangles, indexed by segment, end and axis of the plan."""
    starts = body.mesh.triangles
    ends = np.roll(starts, -1, axis=1)
    is_crossed = (starts[:, :, 2] > height) != (ends[:, :, 2] > height)
    starts, ends = starts[is_crossed], ends[is_crossed]
    shares = (height - starts[:, 2]) / (ends[:, 2] - starts[:, 2])
    return np.asarray((starts + (ends - starts) * shares[:, None])[:, :2].reshape(-1, 2, 2))

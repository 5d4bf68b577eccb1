"""Writes one layout as twin models: IFC with solid elements, and gbXML with surfaces on the rooms' faces."""

from __future__ import annotations

import math
from itertools import chain, pairwise
from pathlib import Path

from generator.element_types import Filling
from generator.gbxml_writer import GbxmlWriter, Points
from generator.ifc_writer import IfcWriter, rectangle
from generator.layout import SIDES, Cell, Layout, Level, PlanPoint

_ROOFLIGHT_THICKNESS_M = 0.05
# A rooflight's opening stands out of both faces of the roof by this much, so that it cuts cleanly.
_OPENING_OVERSHOOT_M = 0.1


def write_ifc(layout: Layout, writer: IfcWriter, path: Path) -> Path:
    """Write the layout to `path` as IFC, and return that path."""
    levels = list(layout.levels())
    for level in levels:
        writer.storey(level.storey.name, level.floor)
        writer.slab(level.storey.floor, _corners(layout.outline), level.underside)
        _write_ifc_outer_walls(layout, level, writer)
        _write_ifc_rooms_and_partitions(layout, level, writer)
    _write_ifc_roof(layout, levels[-1], writer)
    return writer.save(path)


def _write_ifc_outer_walls(layout: Layout, level: Level, writer: IfcWriter) -> None:
    storey = level.storey
    for side, next_side in pairwise((*SIDES, SIDES[0])):
        start, end = layout.outline.side(side)
        # Each wall runs on past its end, to close the corner.
        corner = _point_along(start, end, 1 + storey.walls[next_side].thickness / math.dist(start, end))
        wall = writer.wall(storey.walls[side], start, corner, bottom=level.underside, top=level.ceiling)
        for cell in layout.outer_cells(storey, side):
            if filling := storey.openings.get((cell.name, side)):
                room_start, room_end = cell.side(side)
                distance = math.dist(start, room_start) + (math.dist(room_start, room_end) - filling.width) / 2
                writer.opening(wall, distance, level.floor, filling)


def _write_ifc_rooms_and_partitions(layout: Layout, level: Level, writer: IfcWriter) -> None:
    rows = layout.cells(level.storey)
    for row in rows:
        for cell in row:
            writer.room(cell.name, _corners(cell), bottom=level.floor, top=level.ceiling)
        for cell in row[:-1]:
            writer.wall(layout.partition, *cell.side("east"), bottom=level.floor, top=level.ceiling)
    for row in rows[:-1]:
        north_y = row[0].y1
        writer.wall(layout.partition, (layout.length, north_y), (0, north_y), bottom=level.floor, top=level.ceiling)


def _write_ifc_roof(layout: Layout, top_level: Level, writer: IfcWriter) -> None:
    """Write a roof that covers the outer walls, with its rooflights flush with its upper face."""
    ceiling = top_level.ceiling
    thickness = layout.roof.thickness
    eaves = max(wall.thickness for wall in top_level.storey.walls.values())
    roof = writer.slab(layout.roof, rectangle(-eaves, -eaves, layout.length + eaves, layout.width + eaves), ceiling)
    for cell in chain.from_iterable(layout.cells(top_level.storey)):
        for filling, footprint in layout.rooflights_over(cell):
            plan = _corners(footprint)
            hole = writer.cut(
                roof, plan, origin=(0, 0, ceiling - _OPENING_OVERSHOOT_M), depth=thickness + 2 * _OPENING_OVERSHOOT_M
            )
            underside = ceiling + thickness - _ROOFLIGHT_THICKNESS_M
            window = writer.solid(
                "IfcWindow", filling.name, plan, origin=(0, 0, underside), depth=_ROOFLIGHT_THICKNESS_M
            )
            writer.fill(hole, window, filling)


def write_gbxml(layout: Layout, path: Path) -> Path:
    """Write the layout to `path` as gbXML, and return that path."""
    writer = GbxmlWriter(layout.name)
    levels = list(layout.levels())
    spaces: dict[Cell, str] = {}
    for level in levels:
        spaces_below = spaces
        spaces = _write_gbxml_spaces(layout, level, writer)
        if spaces_below:
            _write_gbxml_interior_floors(level, writer, spaces, spaces_below)
        else:
            _write_gbxml_lowest_floor(layout, level, writer, spaces)
        _write_gbxml_partitions(layout, level, writer, spaces)
        _write_gbxml_outer_walls(layout, level, writer, spaces)
    _write_gbxml_roof(layout, levels[-1], writer, spaces)
    return writer.save(path)


def _write_gbxml_spaces(layout: Layout, level: Level, writer: GbxmlWriter) -> dict[Cell, str]:
    """Write the storey and its rooms, and return the id of each room's space."""
    storey = level.storey
    storey_id = writer.storey(storey.name, level.floor)
    return {
        cell: writer.space(cell.name, cell.area, cell.area * storey.height, buildingStoreyIdRef=storey_id)
        for cell in chain.from_iterable(layout.cells(storey))
    }


def _write_gbxml_lowest_floor(layout: Layout, level: Level, writer: GbxmlWriter, spaces: dict[Cell, str]) -> None:
    kind = "UndergroundSlab" if level.floor < layout.ground_level else "SlabOnGrade"
    for cell, space in spaces.items():
        writer.surface(kind, level.storey.floor, [space], _facing_down(cell, level.floor), from_above=True)


def _write_gbxml_interior_floors(
    level: Level, writer: GbxmlWriter, spaces: dict[Cell, str], spaces_below: dict[Cell, str]
) -> None:
    for cell, space in spaces.items():
        for cell_below, space_below in spaces_below.items():
            if overlap := cell.overlap(cell_below):
                outline = _facing_down(overlap, level.floor)
                writer.surface("InteriorFloor", level.storey.floor, [space, space_below], outline, from_above=True)


def _write_gbxml_partitions(layout: Layout, level: Level, writer: GbxmlWriter, spaces: dict[Cell, str]) -> None:
    rows = layout.cells(level.storey)
    columns = zip(*rows, strict=True)
    for side, lines_of_rooms in (("east", rows), ("north", columns)):
        for line_of_rooms in lines_of_rooms:
            for cell, neighbour in pairwise(line_of_rooms):
                outline = _upright(*cell.side(side), level.floor, level.ceiling)
                writer.surface("InteriorWall", layout.partition, [spaces[cell], spaces[neighbour]], outline)


def _write_gbxml_outer_walls(layout: Layout, level: Level, writer: GbxmlWriter, spaces: dict[Cell, str]) -> None:
    """Write each room's outer walls, split at ground level, with their windows and doors."""
    storey = level.storey
    ground = min(max(layout.ground_level, level.floor), level.ceiling)
    for side in SIDES:
        buildup = storey.walls[side]
        for cell in layout.outer_cells(storey, side):
            start, end = cell.side(side)
            if ground > level.floor:
                writer.surface("UndergroundWall", buildup, [spaces[cell]], _upright(start, end, level.floor, ground))
            if ground < level.ceiling:
                outline = _upright(start, end, ground, level.ceiling)
                wall = writer.surface("ExteriorWall", buildup, [spaces[cell]], outline)
                if filling := storey.openings.get((cell.name, side)):
                    writer.opening(wall, filling, _centred_opening(filling, start, end, level.floor))


def _write_gbxml_roof(layout: Layout, top_level: Level, writer: GbxmlWriter, spaces: dict[Cell, str]) -> None:
    for cell, space in spaces.items():
        roof = writer.surface("Roof", layout.roof, [space], _facing_up(cell, top_level.ceiling))
        for filling, footprint in layout.rooflights_over(cell):
            rooflight = writer.opening(roof, filling, _facing_up(footprint, top_level.ceiling))
            rooflight.set("openingType", "FixedSkylight")


def _centred_opening(filling: Filling, start: PlanPoint, end: PlanPoint, floor: float) -> Points:
    """Return the outline of a window or a door in the middle of the wall from `start` to `end`."""
    half_share = filling.width / math.dist(start, end) / 2
    near_jamb = _point_along(start, end, 0.5 - half_share)
    far_jamb = _point_along(start, end, 0.5 + half_share)
    sill = floor + filling.sill
    return _upright(near_jamb, far_jamb, sill, sill + filling.height)


def _point_along(start: PlanPoint, end: PlanPoint, share: float) -> PlanPoint:
    """Return the point at this share of the way from `start` to `end`."""
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _corners(cell: Cell) -> list[PlanPoint]:
    return rectangle(cell.x0, cell.y0, cell.x1, cell.y1)


def _facing_up(cell: Cell, elevation: float) -> Points:
    """Return the cell as a horizontal outline whose normal points up."""
    return [(x, y, elevation) for x, y in _corners(cell)]


def _facing_down(cell: Cell, elevation: float) -> Points:
    """Return the cell as a horizontal outline whose normal points down."""
    return _facing_up(cell, elevation)[::-1]


def _upright(start: PlanPoint, end: PlanPoint, bottom: float, top: float) -> Points:
    """Return a vertical rectangle whose normal points to the right of the line from `start` to `end`."""
    return [(*start, bottom), (*end, bottom), (*end, top), (*start, top)]

"""Writes a layout as IFC, with solid elements, and as gbXML, with surfaces on the rooms' faces."""

from __future__ import annotations

import math
from itertools import pairwise
from pathlib import Path

from gbxml_writer import GbxmlWriter, Points
from ifc_writer import IfcWriter, rectangle
from layout import SIDES, Cell, Layout, Storey


def write_ifc(layout: Layout, writer: IfcWriter, path: Path) -> Path:
    whole = rectangle(0, 0, layout.length, layout.width)
    for storey, bottom, top in layout.levels():
        writer.storey(storey.name, bottom)
        base = bottom - storey.floor.thickness
        writer.slab(storey.floor, whole, base)
        _write_outer_walls(layout, storey, writer, (base, bottom, top))
        rows = layout.cells(storey)
        for row in rows:
            for cell in row:
                writer.room(cell.name, rectangle(cell.x0, cell.y0, cell.x1, cell.y1), bottom, top)
            for cell in row[:-1]:
                writer.wall(layout.partition, *cell.side("east"), bottom, top)
        for row in rows[:-1]:
            writer.wall(layout.partition, (layout.length, row[0].y1), (0, row[0].y1), bottom, top)
    eaves = max(wall.thickness for wall in storey.walls.values())
    roof = writer.slab(layout.roof, rectangle(-eaves, -eaves, layout.length + eaves, layout.width + eaves), top)
    for filling, own in (light for row in rows for cell in row for light in layout.rooflights_over(cell)):
        plan, depth = rectangle(own.x0, own.y0, own.x1, own.y1), layout.roof.thickness
        hole = writer.cut(roof, plan, (0, 0, top - 0.1), depth + 0.2)
        writer.fill(hole, writer.solid("IfcWindow", filling.name, plan, (0, 0, top + depth - 0.05), 0.05), filling)
    return writer.save(path)


def _write_outer_walls(layout: Layout, storey: Storey, writer: IfcWriter, heights: tuple[float, float, float]) -> None:
    base, floor, top = heights
    for side, following in pairwise((*SIDES, SIDES[0])):
        start, end = layout.outline.side(side)
        # Each wall runs on past its end, to close the corner.
        stretch = 1 + storey.walls[following].thickness / math.dist(start, end)
        corner = (start[0] + (end[0] - start[0]) * stretch, start[1] + (end[1] - start[1]) * stretch)
        wall = writer.wall(storey.walls[side], start, corner, base, top)
        for cell in layout.outer_cells(storey, side):
            if filling := storey.openings.get((cell.name, side)):
                near, far = cell.side(side)
                writer.opening(
                    wall, math.dist(start, near) + (math.dist(near, far) - filling.width) / 2, floor, filling
                )


def write_gbxml(layout: Layout, path: Path) -> Path:
    writer = GbxmlWriter(layout.name)
    below: dict[Cell, str] = {}
    for storey, bottom, top in layout.levels():
        level, rows = writer.storey(storey.name, bottom), layout.cells(storey)
        spaces = {
            cell: writer.space(cell.name, cell.area, cell.area * storey.height, buildingStoreyIdRef=level)
            for row in rows
            for cell in row
        }
        for cell, space in spaces.items():
            if not below:
                kind = "UndergroundSlab" if bottom < layout.ground_level else "SlabOnGrade"
                writer.surface(kind, storey.floor, [space], _level(cell, bottom)[::-1], from_above=True)
            for lower, lower_space in below.items():
                shared = Cell(
                    "", max(cell.x0, lower.x0), max(cell.y0, lower.y0), min(cell.x1, lower.x1), min(cell.y1, lower.y1)
                )
                if shared.x1 > shared.x0 and shared.y1 > shared.y0:
                    writer.surface(
                        "InteriorFloor",
                        storey.floor,
                        [space, lower_space],
                        _level(shared, bottom)[::-1],
                        from_above=True,
                    )
        neighbours = [(pair, "east") for row in rows for pair in pairwise(row)]
        neighbours += [(pair, "north") for column in zip(*rows, strict=True) for pair in pairwise(column)]
        for (cell, other), side in neighbours:
            writer.surface(
                "InteriorWall", layout.partition, [spaces[cell], spaces[other]], _upright(*cell.side(side), bottom, top)
            )
        _write_outer_surfaces(layout, storey, writer, spaces, (bottom, top))
        below = spaces
    for cell, space in below.items():
        roof = writer.surface("Roof", layout.roof, [space], _level(cell, top))
        for filling, own in layout.rooflights_over(cell):
            writer.opening(roof, filling, _level(own, top)).set("openingType", "FixedSkylight")
    return writer.save(path)


def _write_outer_surfaces(
    layout: Layout, storey: Storey, writer: GbxmlWriter, spaces: dict[Cell, str], heights: tuple[float, float]
) -> None:
    bottom, top = heights
    ground = min(max(layout.ground_level, bottom), top)
    for side in SIDES:
        for cell in layout.outer_cells(storey, side):
            start, end = cell.side(side)
            if ground > bottom:
                writer.surface(
                    "UndergroundWall", storey.walls[side], [spaces[cell]], _upright(start, end, bottom, ground)
                )
            if ground < top:
                wall = writer.surface(
                    "ExteriorWall", storey.walls[side], [spaces[cell]], _upright(start, end, ground, top)
                )
                if filling := storey.openings.get((cell.name, side)):
                    half = filling.width / math.dist(start, end) / 2
                    jambs = [
                        (start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share)
                        for share in (0.5 - half, 0.5 + half)
                    ]
                    writer.opening(
                        wall, filling, _upright(*jambs, bottom + filling.sill, bottom + filling.sill + filling.height)
                    )


def _level(cell: Cell, height: float) -> Points:
    return [(x, y, height) for x, y in rectangle(cell.x0, cell.y0, cell.x1, cell.y1)]


def _upright(start: tuple[float, float], end: tuple[float, float], bottom: float, top: float) -> Points:
    return [(*start, bottom), (*end, bottom), (*end, top), (*start, top)]

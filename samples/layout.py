"""A rectangular building with a grid of rooms, described once for both formats. Sizes are by inner faces."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from catalogue import Buildup, Filling

SIDES = ("south", "east", "north", "west")


@dataclass(frozen=True)
class Storey:
    """`rooms` are rows from south to north, each from west to east. A single name fills the whole storey."""

    name: str
    height: float
    floor: Buildup
    walls: dict[str, Buildup]
    rooms: tuple[tuple[str, ...], ...]
    # By room and side; each stands in the middle of that room's wall.
    openings: dict[tuple[str, str], Filling] = field(default_factory=dict)


@dataclass(frozen=True)
class Cell:
    name: str
    x0: float
    y0: float
    x1: float
    y1: float

    @property
    def area(self) -> float:
        return (self.x1 - self.x0) * (self.y1 - self.y0)

    def side(self, name: str) -> tuple[tuple[float, float], tuple[float, float]]:
        """Its ends, going anticlockwise."""
        corners = [(self.x0, self.y0), (self.x1, self.y0), (self.x1, self.y1), (self.x0, self.y1)]
        return corners[SIDES.index(name)], corners[(SIDES.index(name) + 1) % 4]


@dataclass(frozen=True)
class Layout:
    name: str
    length: float
    width: float
    lowest_floor: float
    ground_level: float
    storeys: tuple[Storey, ...]
    partition: Buildup
    roof: Buildup
    # By the top storey's rooms, evenly spaced along the middle of each.
    rooflights: dict[str, tuple[Filling, ...]] = field(default_factory=dict)

    @property
    def outline(self) -> Cell:
        return Cell(self.name, 0, 0, self.length, self.width)

    def levels(self) -> Iterator[tuple[Storey, float, float]]:
        """Each storey with the heights of its floor and its ceiling."""
        top = self.lowest_floor - self.storeys[0].floor.thickness
        for storey in self.storeys:
            bottom = top + storey.floor.thickness
            top = bottom + storey.height
            yield storey, bottom, top

    def cells(self, storey: Storey) -> list[list[Cell]]:
        gap = self.partition.thickness
        width = (self.width + gap) / len(storey.rooms)
        length = (self.length + gap) / len(storey.rooms[0])
        return [
            [
                Cell(name, column * length, row * width, (column + 1) * length - gap, (row + 1) * width - gap)
                for column, name in enumerate(names)
            ]
            for row, names in enumerate(storey.rooms)
        ]

    def rooflights_over(self, cell: Cell) -> Iterator[tuple[Filling, Cell]]:
        fillings, y = self.rooflights.get(cell.name, ()), (cell.y0 + cell.y1) / 2
        for n, own in enumerate(fillings):
            x = cell.x0 + (cell.x1 - cell.x0) * (n + 0.5) / len(fillings)
            yield own, Cell(own.name, x - own.width / 2, y - own.height / 2, x + own.width / 2, y + own.height / 2)

    def outer_cells(self, storey: Storey, side: str) -> list[Cell]:
        rows = self.cells(storey)
        return {
            "south": rows[0],
            "north": rows[-1],
            "west": [row[0] for row in rows],
            "east": [row[-1] for row in rows],
        }[side]

"""A rectangular building with a grid of rooms, described once for both formats. Sizes are in m, between inner faces."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from generator.element_types import Buildup, Filling

SIDES = ("south", "east", "north", "west")

PlanPoint = tuple[float, float]


@dataclass(frozen=True)
class Storey:
    """One storey: its clear height, its floor, its outer walls by side, and the names of its rooms.

    `rooms` are rows from south to north, each from west to east. A single name fills the whole storey.
    """

    name: str
    height: float
    floor: Buildup
    walls: dict[str, Buildup]
    rooms: tuple[tuple[str, ...], ...]
    # The keys are a room's name and a side. Each opening stands in the middle of that room's wall.
    openings: dict[tuple[str, str], Filling] = field(default_factory=dict)


class Level(NamedTuple):
    """A storey with the elevations of its finished floor and its ceiling."""

    storey: Storey
    floor: float
    ceiling: float

    @property
    def underside(self) -> float:
        """The elevation of the bottom of the floor slab."""
        return self.floor - self.storey.floor.thickness


@dataclass(frozen=True)
class Cell:
    """A named rectangle in plan, such as a room. x runs east and y runs north."""

    name: str
    x0: float
    y0: float
    x1: float
    y1: float

    @property
    def area(self) -> float:
        """The area in plan, in m²."""
        return (self.x1 - self.x0) * (self.y1 - self.y0)

    def side(self, name: str) -> tuple[PlanPoint, PlanPoint]:
        """Return the two ends of the named side, going anticlockwise."""
        corners = [(self.x0, self.y0), (self.x1, self.y0), (self.x1, self.y1), (self.x0, self.y1)]
        index = SIDES.index(name)
        return corners[index], corners[(index + 1) % 4]

    def overlap(self, other: Cell) -> Cell | None:
        """Return the rectangle that the two share in plan, or None if they share no area."""
        x0, y0 = max(self.x0, other.x0), max(self.y0, other.y0)
        x1, y1 = min(self.x1, other.x1), min(self.y1, other.y1)
        return Cell("", x0, y0, x1, y1) if x1 > x0 and y1 > y0 else None


@dataclass(frozen=True)
class Layout:
    """A whole building. `length` runs west to east; `lowest_floor` and `ground_level` are elevations."""

    name: str
    length: float
    width: float
    lowest_floor: float
    ground_level: float
    storeys: tuple[Storey, ...]
    partition: Buildup
    roof: Buildup
    # The keys are rooms of the top storey. Rooflights are evenly spaced along the room's west-east centre line.
    rooflights: dict[str, tuple[Filling, ...]] = field(default_factory=dict)

    @property
    def outline(self) -> Cell:
        """The plan along the inner faces of the outer walls."""
        return Cell(self.name, x0=0, y0=0, x1=self.length, y1=self.width)

    def levels(self) -> Iterator[Level]:
        """Yield each storey with its elevations, from the lowest up."""
        underside = self.lowest_floor - self.storeys[0].floor.thickness
        for storey in self.storeys:
            floor = underside + storey.floor.thickness
            ceiling = floor + storey.height
            yield Level(storey, floor, ceiling)
            underside = ceiling

    def cells(self, storey: Storey) -> list[list[Cell]]:
        """Return the storey's rooms in rows, all of one size and a partition's thickness apart."""
        gap = self.partition.thickness
        step_y = (self.width + gap) / len(storey.rooms)
        step_x = (self.length + gap) / len(storey.rooms[0])
        return [
            [
                Cell(
                    name,
                    x0=column * step_x,
                    y0=row * step_y,
                    x1=(column + 1) * step_x - gap,
                    y1=(row + 1) * step_y - gap,
                )
                for column, name in enumerate(names)
            ]
            for row, names in enumerate(storey.rooms)
        ]

    def rooflights_over(self, cell: Cell) -> Iterator[tuple[Filling, Cell]]:
        """Yield each rooflight of the room, with its rectangle in plan."""
        rooflights = self.rooflights.get(cell.name, ())
        y = (cell.y0 + cell.y1) / 2
        for index, rooflight in enumerate(rooflights):
            x = cell.x0 + (cell.x1 - cell.x0) * (index + 0.5) / len(rooflights)
            half_x, half_y = rooflight.width / 2, rooflight.height / 2
            yield rooflight, Cell(rooflight.name, x0=x - half_x, y0=y - half_y, x1=x + half_x, y1=y + half_y)

    def outer_cells(self, storey: Storey, side: str) -> list[Cell]:
        """Return the storey's rooms that lie along one side of the building."""
        rows = self.cells(storey)
        return {
            "south": rows[0],
            "north": rows[-1],
            "west": [row[0] for row in rows],
            "east": [row[-1] for row in rows],
        }[side]

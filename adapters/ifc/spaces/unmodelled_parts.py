"""Gives bodies to the parts of a building that have no IfcSpace but are more than a shaft, an attic or a crawl space.

Such a part is either a missing room, up to a whole storey, or a pocket that is open to a room and shares its air. The
search starts behind the patches that face an enclosed space, and spreads from each missing room to the cells beside,
above and below it. With a body, a part is traced like any room, so all that encloses it is known.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import networkx as nx
import numpy as np
import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from teplolint.adapters.ifc.meshing.mesh import UP, Floats, Mesh
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.ray_classification import Sight, classify_ray
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.sky_exposure import ring_of_directions
from teplolint.adapters.ifc.raycast.slices import CONTACT_M
from teplolint.adapters.ifc.spaces.headroom import Deck, Plumb, is_mostly, plumbs, points_over
from teplolint.adapters.ifc.spaces.plan_sections import Section, section_at
from teplolint.adapters.ifc.spaces.room_fitting import RoomFitter
from teplolint.adapters.ifc.spaces.room_solids import combined, prism
from teplolint.adapters.ifc.spaces.signs_of_use import SignsOfUse
from teplolint.adapters.ifc.spaces.void_kinds import approximate_resistance, has_insulation, point_in_void

# A crawl space or a service floor is lower.
_LOWEST_ROOM_M = 2.0
# A roof that starts this high above the floor stands on the walls of a storey.
_LOWEST_STOREY_WALL_M = 1.5
# The narrowest room with a window or a door, and the narrowest with neither.
_NARROWEST_ROOM_M = 0.8
_NARROWEST_BLIND_ROOM_M = 1.5
_NARROWEST_POCKET_M = 0.3
# A taller and smaller space with no window and no outer wall is a lift shaft.
_LOWEST_LIFT_SHAFT_M = 4.0
_LARGEST_LIFT_M2 = 12.0
# The plan is cut at the first of these heights above the floor at which it is closed.
_SECTION_HEIGHTS_M = (0.11, 1.01)
_EYE_LEVEL_M = 1.6
_THICKEST_WALL_M = 0.8
# A cell is a room's pocket if more of its border is open to that room. A doorway is less.
_OPEN_SHARE = 0.15
# Out of a loggia or a porch, more of the level rays leave the model.
_ESCAPING_SHARE = 0.1
_SMALLEST_PATCH_M2 = 0.5
_COMPASS = ring_of_directions(8, 0)


class Part(NamedTuple):
    """A missing room, or a pocket of the rooms `open_to`. It was found from the room `found_from`."""

    mesh: Mesh
    plan: BaseGeometry
    found_from: str
    open_to: tuple[str, ...] = ()


class _Seed(NamedTuple):
    """A point that may lie in a part, and the room from which the search came to it."""

    point: Floats
    room: str


class _Cell(NamedTuple):
    """A closed region of the plan on the floor at the height `floor`, with rays up from points just above that."""

    plan: Polygon
    floor: float
    section: Section
    points: Floats
    above: list[Plumb]
    ceilings: list[Deck]

    @property
    def heights(self) -> list[float]:
        return [ceiling.start + _SECTION_HEIGHTS_M[0] for ceiling in self.ceilings]

    @property
    def is_under_pitched_roof(self) -> bool:
        return is_mostly([not ceiling.is_level for ceiling in self.ceilings])

    def is_wider_than(self, width: float) -> bool:
        return not self.plan.buffer(-width / 2).is_empty


def find_parts(
    scene: Scene, patches: Sequence[Patch], rooms_elsewhere: Sequence[Mesh], signs_of_use: SignsOfUse
) -> list[Part]:
    """Return the parts behind the patches, from the lowest up. Missing rooms that adjoin on one floor are one part.

    `rooms_elsewhere` are rooms of other buildings, which are not in the scene.
    """
    seeds = [
        _Seed(point_in_void(patch), patch.face.zone)
        for patch in patches
        if patch.other_side is None
        and patch.polygon.area > _SMALLEST_PATCH_M2
        and patch.probe.clearance > _NARROWEST_POCKET_M
    ]
    if not seeds:
        return []
    parts = list(_PartFinder(scene, rooms_elsewhere, signs_of_use).search(seeds))
    parts = [*_joined([part for part in parts if not part.open_to]), *(part for part in parts if part.open_to)]
    return sorted(parts, key=lambda part: (round(part.mesh.low[2], 1), -round(part.plan.area, 1), part.found_from))


class _PartFinder:
    def __init__(self, scene: Scene, rooms_elsewhere: Sequence[Mesh], signs_of_use: SignsOfUse) -> None:
        self._signs_of_use = signs_of_use
        self._scene = scene
        self._rooms_elsewhere = rooms_elsewhere
        self._fitter = RoomFitter(scene)
        self._sections: dict[float, Section] = {}
        self._visited: list[tuple[float, Polygon]] = []

    def search(self, seeds: Sequence[_Seed]) -> Iterator[Part]:
        """Yield the parts that hold the seeds, and those that these lead to."""
        batches = deque([seeds])
        while batches:
            batch = batches.popleft()
            below = plumbs(self._scene, np.array([seed.point for seed in batch]), downward=True)
            for seed, plumb in zip(batch, below, strict=True):
                floor = self._floor_under(seed.point, plumb)
                cell = None if floor is None else self._new_cell(seed.point, floor)
                if cell is None or not self._is_enclosed(cell):
                    continue
                if open_to := _rooms_open_to(cell):
                    yield Part(self._body(cell), cell.plan, seed.room, open_to)
                elif self._is_room(cell):
                    yield Part(self._body(cell), cell.plan, seed.room)
                    batches.append([_Seed(point, seed.room) for point in self._points_around(cell)])

    def _floor_under(self, point: Floats, below: Plumb) -> float | None:
        """Return the height of the floor under a point, or None if the point is in an element or over a room."""
        if below.is_in_wall:
            return None
        deck = below.storey_deck
        if any(deck is None or room.start < deck.start for room in below.rooms):
            return None
        if deck:
            return float(point[2] - deck.start) if deck.is_level and deck.start > 0 else None
        # With no floor, it is a storey only if it has windows or doors, and it begins where their walls do.
        sights = self._level_sights(point[None])
        hosts = [host for sight in sights for solid in sight.stack for host in solid.span.body.cut_bodies]
        return max((float(host.mesh.low[2]) for host in hosts), default=None)

    def _new_cell(self, point: Floats, floor: float) -> _Cell | None:
        """Return the cell that holds a point, unless it was seen before, is not closed or has no ceiling."""
        x, y = point[:2]
        if any(
            abs(level - floor) < _NARROWEST_POCKET_M and shapely.contains_xy(plan, x, y)
            for level, plan in self._visited
        ):
            return None
        if any(((mesh.low <= point) & (point <= mesh.high)).all() for mesh in self._rooms_elsewhere):
            return None
        for height in _SECTION_HEIGHTS_M:
            level = round(floor + height, 2)
            if level not in self._sections:
                self._sections[level] = section_at(self._scene, level)
            section = self._sections[level]
            plan = next((cell for cell in section.cells if shapely.contains_xy(cell, x, y)), None)
            if plan is not None:
                self._visited.append((floor, plan))
                return self._measured(plan, floor, section)
        return None

    def _measured(self, plan: Polygon, floor: float, section: Section) -> _Cell | None:
        points = points_over(plan, floor + _SECTION_HEIGHTS_M[0])
        above = plumbs(self._scene, points)
        ceilings = [deck for plumb in above if (deck := plumb.storey_deck)]
        is_taken = [
            plumb.is_in_wall or any(room.start < deck.start - CONTACT_M for room in plumb.rooms)
            for plumb in above
            if (deck := plumb.storey_deck)
        ]
        if len(ceilings) <= len(points) / 2 or is_mostly(is_taken):
            return None
        return _Cell(plan, floor, section, points, above, ceilings)

    def _is_enclosed(self, cell: _Cell) -> bool:
        eyes = _at_height(cell.points, cell.floor + min(_EYE_LEVEL_M, min(cell.heights) / 2))
        escapes = [not sight.stack and sight.leaves_model for sight in self._level_sights(eyes)]
        return max(cell.heights) > _NARROWEST_POCKET_M and sum(escapes) < _ESCAPING_SHARE * len(escapes)

    def _is_room(self, cell: _Cell) -> bool:
        """Whether people could use the cell, and it matters to the envelope. A plain attic is no room."""
        height = max(cell.heights) if cell.is_under_pitched_roof else float(np.median(cell.heights))
        if height < _LOWEST_ROOM_M or not cell.is_wider_than(_NARROWEST_ROOM_M):
            return False
        fillings = self._fillings(cell, height)
        if cell.is_under_pitched_roof:
            return self._is_mansard(cell, fillings)
        if any(filling.fills_as != "door" for filling in fillings):
            return True
        if height > _LOWEST_LIFT_SHAFT_M and cell.plan.area < _LARGEST_LIFT_M2 and not self._has_outer_wall(cell):
            return False
        return (bool(fillings) or cell.is_wider_than(_NARROWEST_BLIND_ROOM_M)) and not self._is_among_rooms(cell)

    def _is_mansard(self, cell: _Cell, fillings: Sequence[Body]) -> bool:
        """Whether a cell under a pitched roof stands on walls, is in use, or has openings and is insulated at the roof."""
        rim = shapely.get_coordinates(cell.plan.buffer(-_SECTION_HEIGHTS_M[0], join_style="mitre"))
        at_rim = plumbs(self._scene, _at_height(rim, cell.floor + _SECTION_HEIGHTS_M[0]))
        if min((deck.start for plumb in at_rim if (deck := plumb.storey_deck)), default=0) > _LOWEST_STOREY_WALL_M:
            return bool(fillings) or cell.is_wider_than(_NARROWEST_BLIND_ROOM_M)
        floors = [deck for plumb in plumbs(self._scene, cell.points, downward=True) if (deck := plumb.storey_deck)]
        if self._signs_of_use.are_in(cell.plan, cell.floor, cell.section, fillings=fillings, floors=floors):
            return True
        if not fillings or not any(has_insulation(deck.slices) for deck in cell.ceilings):
            return False
        floor_resistance = max((approximate_resistance(deck.slices) for deck in floors), default=0.0)
        is_roof_warmer = floor_resistance < max(approximate_resistance(deck.slices) for deck in cell.ceilings)
        return is_roof_warmer or not any(has_insulation(deck.slices) for deck in floors)

    def _fillings(self, cell: _Cell, height: float) -> list[Body]:
        """Return the windows and doors in the cell's walls and roof."""
        west, south, east, north = cell.plan.bounds
        low = np.array([[west - _THICKEST_WALL_M, south - _THICKEST_WALL_M, cell.floor + _NARROWEST_POCKET_M]])
        high = np.array(
            [[east + _THICKEST_WALL_M, north + _THICKEST_WALL_M, cell.floor + height - _NARROWEST_POCKET_M]]
        )
        fillings: list[Body] = []
        for index in self._scene.index.overlapping(low, high)[1].tolist():
            body = self._scene.bodies[index]
            if body.fills_as:
                centre = shapely.Point((body.mesh.low + body.mesh.high)[:2] / 2)
                if cell.plan.distance(centre) < _THICKEST_WALL_M / 2:
                    fillings.append(body)
        return fillings

    def _is_among_rooms(self, cell: _Cell) -> bool:
        """Whether rooms lie above, below and all around the cell, so that it adds nothing to the envelope."""
        below = plumbs(self._scene, cell.points, downward=True)
        return all(plumb.rooms for plumb in (*cell.above, *below)) and not self._has_outer_wall(cell)

    def _has_outer_wall(self, cell: _Cell) -> bool:
        sights = self._level_sights(_at_height(cell.points, cell.floor + _EYE_LEVEL_M))
        return any(sight.leaves_model for sight in sights)

    def _level_sights(self, points: Floats) -> list[Sight]:
        directions = np.tile(_COMPASS, (len(points), 1))
        spans_by_ray = self._scene.cast(np.repeat(points, len(_COMPASS), axis=0), directions, 0.0, self._scene.size)
        return [
            classify_ray(spans, zone="", direction=direction, any_distance=True, no_junctions=True)
            for spans, direction in zip(spans_by_ray, directions.tolist(), strict=True)
        ]

    def _body(self, cell: _Cell) -> Mesh:
        if not all(ceiling.is_level for ceiling in cell.ceilings):
            ridge = max(solid.span.body.mesh.high[2] for ceiling in cell.ceilings for solid in ceiling.slices)
            return self._fitter.clipped(prism(cell.plan, cell.floor, ridge), zone="")
        return self._fitter.clipped(prism(cell.plan, cell.floor, cell.floor + max(cell.heights)), zone="")

    def _points_around(self, cell: _Cell) -> Iterator[Floats]:
        """Yield points above the cell's ceiling, under its floor, and in the cells beside it."""
        below = plumbs(self._scene, cell.points, downward=True)
        for plumbs_one_way, direction in ((cell.above, UP), (below, -UP)):
            for point, plumb in zip(cell.points, plumbs_one_way, strict=True):
                if deck := plumb.storey_deck:
                    yield point + direction * (deck.end + _NARROWEST_POCKET_M)
        # A cell that is no room, such as the inside of a wall, is told by the rays from this point.
        for other in cell.section.cells:
            if other is not cell.plan and other.dwithin(cell.plan, _THICKEST_WALL_M):
                yield points_over(other, cell.floor + _SECTION_HEIGHTS_M[1])[0]


def _at_height(points: Floats, height: float) -> Floats:
    return np.column_stack([points[:, :2], np.full(len(points), height)])


def _rooms_open_to(cell: _Cell) -> tuple[str, ...]:
    lengths = cell.section.open_lengths(cell.plan)
    is_open = sum(lengths.values()) > _OPEN_SHARE * cell.plan.length
    return tuple(sorted(lengths, key=lambda zone: (-round(lengths[zone], 2), zone))) if is_open else ()


def _joined(rooms: Sequence[Part]) -> Iterator[Part]:
    """Yield one part for each group of missing rooms that stand on one floor with only walls between them."""
    graph: nx.Graph[int] = nx.empty_graph(len(rooms))
    graph.add_edges_from(
        (first, second)
        for first, room in enumerate(rooms)
        for second, other in enumerate(rooms[:first])
        if abs(room.mesh.low[2] - other.mesh.low[2]) < _NARROWEST_POCKET_M
        and room.plan.dwithin(other.plan, _THICKEST_WALL_M)
    )
    for indices in nx.connected_components(graph):
        group = [rooms[index] for index in sorted(indices)]
        plan = shapely.union_all([room.plan for room in group])
        yield Part(combined([room.mesh for room in group]), plan, min(room.found_from for room in group))

"""Puts a doubt on the boundaries for which the model itself speaks against the assumed ground.

Nobody buries a window or a door. One that lies deep in the ground shows that the terrain was left uncut, that the level
is wrong, or that a light well is not drawn.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from msgspec.structs import replace

from teplolint.adapters.ifc.spaces.ground_level import HIGHEST_ABOVE_GROUND_M, SHALLOWEST_BASEMENT_M
from teplolint.checker.model.envelope import GROUND, GROUND_LEVEL_KEY, OPENINGS, OUTDOORS, Boundary, Doubt
from teplolint.common.i18n import text

# What lies less far below the entrance is a plinth, and no storey.
_LOWEST_STOREY_M = 1.5
# The inner faces of one facade are parallel to within this cosine, and at most this far apart.
_SAME_FACING_COSINE = 0.95
_SAME_FACADE_M = 0.6
# A floor that lies this far in front of an opening's inner face reaches out over it.
_IN_FRONT_M = 0.7
_MAY_BE_BURIED = Doubt(
    text(
        "уровень земли неизвестен, и конструкция может быть в грунте",
        "the ground level is unknown, and the construction may be in the ground",
    ),
    GROUND_LEVEL_KEY,
    allows_pass=True,
)
# A floor that lies deeper than this below the ground gains from the buried walls around it.
_SUNK_FLOOR_M = 0.2
_PARTIAL_FLOOR = Doubt(
    text(
        "без помещений пол не оценить целиком и с учётом заглубления",
        "without rooms, the floor cannot be rated as a whole and with its depth",
    ),
    allows_pass=True,
)
_MAY_BE_BARE = Doubt(
    text(
        "уровень земли неизвестен, а в стене есть проёмы, так что она может быть над землёй",
        "the ground level is unknown, and the wall has openings, so it may stand above the ground",
    ),
    GROUND_LEVEL_KEY,
)
_COVERS_OPENINGS = Doubt(
    text(
        "земля в модели закрывает окна или двери, так что конструкция может быть над землёй",
        "the model's ground covers windows or doors, so the construction may stand above it",
    ),
    GROUND_LEVEL_KEY,
)
_OVER_OPENINGS = Doubt(
    text(
        "пол лежит на уровне земли, но под ним окна или двери, и он принят над улицей",
        "the floor lies at the ground level but over windows or doors, so it is taken as over open air",
    ),
    GROUND_LEVEL_KEY,
    allows_pass=True,
)


def with_ground_doubts(boundaries: Sequence[Boundary], ground: float, zero: float, *, is_guess: bool) -> list[Boundary]:
    """Return the boundaries with their doubts. A floor on the ground that reaches out over an opening goes outdoors.

    `is_guess` says that the model tells nothing of the ground, so that what is outdoors may be buried too.
    """
    openings = [boundary for boundary in boundaries if boundary.kind in OPENINGS and boundary.other_side == OUTDOORS]
    doubts = dict.fromkeys(_maybe_buried(boundaries, openings, ground, zero) if is_guess else (), _MAY_BE_BURIED)
    for index in _around_sunk_openings(boundaries, openings, ground):
        doubts[index] = _MAY_BE_BARE if is_guess and boundaries[index].kind == "wall" else _COVERS_OPENINGS
    marked = list(boundaries)
    for index in _floors_over_openings(boundaries, openings):
        marked[index] = replace(marked[index], other_side=OUTDOORS)
        doubts[index] = _OVER_OPENINGS
    for index, doubt in doubts.items():
        marked[index] = _with_doubt(marked[index], doubt)
    return marked


def with_doubts_on_ground_floors(boundaries: Sequence[Boundary], ground: float) -> list[Boundary]:
    """Return the boundaries of a model without rooms, with a doubt on a floor on the ground that may be rated too low.

    The norm rates the whole floor together, with zones that start on the buried walls. Without rooms, neither the
    depth nor the other constructions of the floor are counted.
    """
    floors = list(filter(_is_floor_on_ground, boundaries))
    is_sunk = any(floor.outline[0][2] < ground - _SUNK_FLOOR_M for floor in floors)
    if not is_sunk and len({floor.construction for floor in floors}) < 2:
        return list(boundaries)
    return [
        replace(boundary, doubt=boundary.doubt or _PARTIAL_FLOOR) if _is_floor_on_ground(boundary) else boundary
        for boundary in boundaries
    ]


def _is_floor_on_ground(boundary: Boundary) -> bool:
    return boundary.kind == "floor" and boundary.other_side == GROUND


def _with_doubt(boundary: Boundary, doubt: Doubt) -> Boundary:
    """Return the boundary with the doubt about the ground, unless it has one that no answer settles.

    A boundary holds one doubt. Once the level is stated, the model is read again and the other doubt comes back.
    """
    if boundary.doubt is None:
        return replace(boundary, doubt=doubt)
    if boundary.doubt.key in ((), GROUND_LEVEL_KEY):
        return boundary
    return replace(boundary, doubt=replace(doubt, allows_pass=doubt.allows_pass and boundary.doubt.allows_pass))


def _maybe_buried(
    boundaries: Sequence[Boundary], openings: Sequence[Boundary], ground: float, zero: float
) -> list[int]:
    """Return the indices of the outdoor walls and floors that lie below the entrance or the building's zero."""
    door_sills = [_bottom(opening) for opening in openings if opening.kind == "door"]
    entrance = max(zero, min(door_sills, default=zero))
    # A room with windows well under the entrance stands above the ground.
    daylit_zones = {opening.zone for opening in openings if _bottom(opening) < entrance - _LOWEST_STOREY_M}
    lowest_floor = min((_bottom(boundary) for boundary in boundaries if boundary.kind == "floor"), default=ground)

    def is_low(boundary: Boundary) -> bool:
        if boundary.kind == "wall":
            is_of_lower_storey = _bottom(boundary) < entrance - _LOWEST_STOREY_M and boundary.zone not in daylit_zones
            return is_of_lower_storey and _top(boundary) < entrance + SHALLOWEST_BASEMENT_M
        is_lowest_floor = boundary.kind == "floor" and _bottom(boundary) < lowest_floor + SHALLOWEST_BASEMENT_M
        return is_lowest_floor and _bottom(boundary) < ground + HIGHEST_ABOVE_GROUND_M

    return [
        index
        for index, boundary in enumerate(boundaries)
        if boundary.other_side == OUTDOORS and boundary.construction and is_low(boundary)
    ]


def _around_sunk_openings(boundaries: Sequence[Boundary], openings: Sequence[Boundary], ground: float) -> set[int]:
    """Return the indices of the buried facades that have an opening deep in the ground, and of its room's buried roofs."""
    buried = {index: boundary for index, boundary in enumerate(boundaries) if boundary.other_side == GROUND}
    walls = {index: wall for index, wall in buried.items() if wall.kind == "wall"}
    roofs = {index: roof for index, roof in buried.items() if roof.kind == "roof"}
    highest_ground = max((_ground_beside(wall, ground) for wall in walls.values()), default=ground)
    contradicted: set[int] = set()
    for opening in openings:
        if opening.kind == "skylight":
            contradicted.update(index for index, roof in roofs.items() if opening.host in roof.elements)
        if _bottom(opening) >= highest_ground - SHALLOWEST_BASEMENT_M:
            continue
        facade = {index: wall for index, wall in walls.items() if _is_in_facade(wall, opening)}
        if not facade:
            continue
        centre = shapely.Point(np.mean(opening.outline, axis=0)[:2])
        nearest = min(facade.values(), key=lambda wall: shapely.LineString(wall.outline).distance(centre))
        if _bottom(opening) < _ground_beside(nearest, ground) - SHALLOWEST_BASEMENT_M:
            contradicted.update(facade)
            contradicted.update(index for index, roof in roofs.items() if roof.zone == opening.zone)
    return contradicted


def _is_in_facade(wall: Boundary, opening: Boundary) -> bool:
    """Whether the wall holds the opening, or stands in its plane and not wholly under it."""
    if opening.host in wall.elements:
        return True
    if np.dot(wall.normal, opening.normal) < _SAME_FACING_COSINE or _top(wall) <= _bottom(opening):
        return False
    return bool(abs(np.subtract(wall.outline[0], opening.outline[0]) @ opening.normal) <= _SAME_FACADE_M)


def _floors_over_openings(boundaries: Sequence[Boundary], openings: Sequence[Boundary]) -> list[int]:
    """Return the indices of the floors on the ground that an opening looks out from under."""
    upright = [opening for opening in openings if opening.kind != "skylight"]
    if not upright:
        return []
    tops = np.array([_top(opening) for opening in upright])
    fronts = np.array([np.mean(wall.outline, axis=0) + _IN_FRONT_M * np.array(wall.normal) for wall in upright])
    overhanging = []
    for index, floor in enumerate(boundaries):
        if floor.kind == "floor" and floor.other_side == GROUND:
            x, y, _ = fronts[tops <= _bottom(floor)].T
            if len(x) and shapely.contains_xy(shapely.Polygon(floor.outline, floor.holes), x, y).any():
                overhanging.append(index)
    return overhanging


def _ground_beside(wall: Boundary, ground: float) -> float:
    return ground if wall.ground_height is None else wall.ground_height


def _bottom(boundary: Boundary) -> float:
    return min(z for _, _, z in boundary.outline)


def _top(boundary: Boundary) -> float:
    return max(z for _, _, z in boundary.outline)

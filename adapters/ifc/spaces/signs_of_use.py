"""Tells a space under a roof that people use from a plain attic, which has at most a hatch and small vents."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.faces import STEEP_Z
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.spaces.headroom import Deck, is_mostly
from teplolint.adapters.ifc.spaces.plan_sections import Section
from teplolint.adapters.ifc.spaces.room_solids import plan_of
from teplolint.adapters.ifc.spaces.stairs import Stairs
from teplolint.adapters.ifc.spaces.void_kinds import (
    LARGEST_HATCH_M2,
    approximate_resistance,
    has_insulation,
    plan_of_patch,
)

# A vent of 0.6 × 0.6 m is smaller, and a rooflight of 0.55 × 0.78 m is larger.
_LARGEST_VENT_M2 = 0.4
_LOWEST_DOOR_M = 1.5
# Windows in the gables that are a smaller share of the floor's area light no room.
_LEAST_DAYLIGHT_SHARE = 0.05
# m²·K/W. By the rough estimate, a bare slab resists less.
_BARE_FLOOR_RESISTANCE = 0.5
# A thicker wall bears the roof or stops a fire. A lower one is a kerb, and a shorter one the side of a flue.
_THICKEST_PARTITION_M = 0.21
_LOWEST_PARTITION_M = 0.8
_SHORTEST_PARTITION_M = 1.5
_BESIDE_WALL_M = 0.1
# The normal of an upright window has a smaller z.
_UPRIGHT_Z = 0.1
# A wall, a slab or a storey that is this near the top of a floor belongs to that floor.
_AT_FLOOR_M = 0.35
# A room ends no farther under the floor above it.
_DEEPEST_CEILING_M = 1.5
_FLOOR_FINISH_NAME = re.compile(
    r"паркет|ламинат|линолеум|ковролин|ковров|плитк|керамогранит|чистов|половая|напольн"
    r"|parquet|parkett|laminat|lino|carpet|teppich|vinyl|\btiles?\b|fliese|flooring|floor ?board|finish|belag",
    re.IGNORECASE,
)


class SignsOfUse:
    """Looks for signs of use. `patches` are those of the rooms, and `storey_levels` are heights in metres."""

    def __init__(
        self, scene: Scene, patches: Sequence[Patch], stairs: Sequence[Stairs], storey_levels: Sequence[float]
    ) -> None:
        self._scene = scene
        self._open_tops = [patch for patch in patches if patch.face.looks_up and not patch.sight.stack]
        self._stairs = stairs
        self._storey_levels = storey_levels

    def are_in(
        self, plan: Polygon, floor: float, section: Section, *, fillings: Sequence[Body], floors: Sequence[Deck]
    ) -> bool:
        """Whether a cell has a window, a door, a partition, a finished floor on a storey of its own, or a stair.

        `floor` is the cell's level, `fillings` are its windows and doors, and `floors` are the decks seen under it.
        """
        west, south, east, north = plan.buffer(_BESIDE_WALL_M).bounds
        low, high = np.array([[west, south, floor - _AT_FLOOR_M]]), np.array([[east, north, floor + _AT_FLOOR_M]])
        at_floor = [self._scene.bodies[index] for index in self._scene.index.overlapping(low, high)[1].tolist()]
        is_a_storey = any(abs(level - floor) < _AT_FLOOR_M for level in self._storey_levels)
        fillings = list(filter(_is_more_than_a_vent_or_a_hatch, fillings))
        return (
            (bool(fillings) and not _are_attic_windows(fillings, plan, floors))
            or bool(section.open_lengths(plan))
            or (is_a_storey and is_mostly([_is_finished(deck) for deck in floors]))
            or any(_is_partition(body, plan, floor, section) for body in at_floor)
            or any(_is_stair_opening(body, plan) for body in at_floor)
            or self._area_open_from_below(plan, floor) > LARGEST_HATCH_M2
            or any(stairs.lead_to(plan, floor) for stairs in self._stairs)
        )

    def _area_open_from_below(self, plan: Polygon, floor: float) -> float:
        """Return the m² over which rooms look up into the cell. A slab may be drawn around its stair opening."""
        return sum(
            plan_of_patch(patch).intersection(plan).area
            for patch in self._open_tops
            if floor - _DEEPEST_CEILING_M < patch.probe.point[2] < floor + _DEEPEST_CEILING_M
        )


def _is_more_than_a_vent_or_a_hatch(filling: Body) -> bool:
    mesh, facing = filling.mesh, filling.facing
    if facing is None:
        return True  # It is the glazing of a curtain wall.
    if filling.fills_as == "door":
        return bool(abs(facing[2]) < STEEP_Z and mesh.high[2] - mesh.low[2] >= _LOWEST_DOOR_M)
    return _area_along(mesh, facing) > _LARGEST_VENT_M2


def _are_attic_windows(fillings: Sequence[Body], plan: Polygon, floors: Sequence[Deck]) -> bool:
    """Whether the fillings are only upright windows too small to light the cell, and its floor is bare.

    Such a floor cannot pass as that of a cold attic, so no pass rests on taking the cell for one.
    """
    area = 0.0
    for filling in fillings:
        facing = _facing_of_glazing(filling, fillings) if filling.facing is None else filling.facing
        if filling.fills_as != "window" or abs(facing[2]) > _UPRIGHT_Z:
            return False
        area += _area_along(filling.mesh, facing)
    is_floor_bare = bool(floors) and not any(
        has_insulation(deck.slices) or approximate_resistance(deck.slices) > _BARE_FLOOR_RESISTANCE for deck in floors
    )
    return is_floor_bare and area < _LEAST_DAYLIGHT_SHARE * plan.area


def _facing_of_glazing(piece: Body, fillings: Sequence[Body]) -> Floats:
    """Return the normal of the largest pane in the curtain wall to which a pane or a mullion belongs."""
    meshes = (filling.mesh for filling in fillings if filling.source == piece.source)
    pane = max(meshes, key=lambda mesh: mesh.areas.max())
    return np.asarray(pane.normals[pane.areas.argmax()])


def _area_along(mesh: Mesh, direction: Floats) -> float:
    """Return the area in m² of a convex body as seen along a direction."""
    return float(np.abs(mesh.area_vectors @ direction).sum() / 2)


def _is_finished(floor: Deck) -> bool:
    top = floor.slices[0].span.body
    names = (material.name for material in top.material_layers.all_materials)
    return top.is_covering or any(map(_FLOOR_FINISH_NAME.search, names))


def _is_partition(body: Body, plan: Polygon, floor: float, section: Section) -> bool:
    """Whether a body is a thin wall that stands on the floor at the cell, and is indoors on both sides."""
    mesh = body.mesh
    if body.role != "wall" or not body.thickness_direction or body.thickness > _THICKEST_PARTITION_M:
        return False
    if abs(mesh.low[2] - floor) > _AT_FLOOR_M or mesh.high[2] - floor < _LOWEST_PARTITION_M:
        return False
    footprint = shapely.MultiPoint(mesh.vertices[:, :2]).convex_hull
    if footprint.area < _SHORTEST_PARTITION_M * body.thickness or not plan.dwithin(footprint, _BESIDE_WALL_M):
        return False
    middle = shapely.get_coordinates(footprint.centroid)[0]
    across = np.array(body.thickness_direction[:2]) * (body.thickness / 2 + _BESIDE_WALL_M)
    return all(
        any(shapely.contains_xy(cell, *point) for cell in section.cells) for point in (middle + across, middle - across)
    )


def _is_stair_opening(body: Body, plan: Polygon) -> bool:
    if body.role != "opening" or body.fills_as or not any(host.role == "slab" for host in body.cut_bodies):
        return False
    return plan_of(body.mesh).intersection(plan).area > LARGEST_HATCH_M2

"""Tells a yard from a room whose roof is missing. Both are walled round and open to the sky."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.spaces.void_kinds import LARGEST_HATCH_M2, total_area
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Zone
from teplolint.ruleset.vocabulary import vocabulary

Reading = Literal["yard", "room", "either"]


def read_roofless_space(
    zone: Zone, patches: Sequence[Patch], of_roofed_rooms: Sequence[Patch], *, is_roof_lost: bool
) -> Reading:
    """Return what a space with no roof is, from its patches and from those of the rooms that have a roof.

    `is_roof_lost` tells that the file has a slab or a roof whose body is missing, which may be this one's.
    """
    if vocabulary("rooms").meaning(*zone.telling_names) == "yard":
        return "yard"
    walls = [patch for patch in patches if not patch.face.looks_up_or_down]
    outer_walls = [patch for patch in walls if patch.other_side == OUTDOORS]
    if not of_roofed_rooms or any(map(_is_window, outer_walls)):
        return "room"
    shared_walls = [patch for patch in walls if patch.other_side != OUTDOORS]
    function = vocabulary("functions").meaning(*zone.telling_names)
    roofed_ids = {patch.face.zone for patch in of_roofed_rooms}
    passages = [patch for patch in shared_walls if not patch.stack and patch.other_side in roofed_ids]
    if function and total_area(passages) > LARGEST_HATCH_M2:
        return "room"
    floors = [patch for patch in patches if patch.face.looks_down]
    bare_ground = [patch for patch in floors if not patch.stack and patch.other_side in (GROUND, OUTDOORS)]
    are_floors_modelled = any(patch.stack for patch in of_roofed_rooms if patch.face.looks_down)
    # The well of a stair or a lift often has no floor of its own.
    lacks_floor = function != "stair" and are_floors_modelled and total_area(bare_ground) > total_area(floors) / 2
    has_windows_into_it = any(map(_is_window, shared_walls))
    signs_of_yard = sum([lacks_floor, has_windows_into_it, _are_built_as_facades(shared_walls, of_roofed_rooms)])
    is_named_as_room = function is not None
    if not is_roof_lost and signs_of_yard >= 2 and (lacks_floor or not is_named_as_room or not outer_walls):
        return "yard"
    return "room" if is_named_as_room and not signs_of_yard else "either"


def _is_window(patch: Patch) -> bool:
    return patch.first_body is not None and patch.first_body.fills_as == "window"


def _are_built_as_facades(walls: Sequence[Patch], of_roofed_rooms: Sequence[Patch]) -> bool:
    """Whether most of the walls are of a type that faces outdoors elsewhere, which a partition is not."""
    facade_types = {
        entry.body.material_layers.names
        for patch in of_roofed_rooms
        if patch.other_side == OUTDOORS and not patch.face.looks_up_or_down
        for entry in patch.stack
    }
    alike = [
        patch
        for patch in walls
        if patch.stack and all(entry.body.material_layers.names in facade_types for entry in patch.stack)
    ]
    return total_area(alike) > total_area(walls) / 2

"""Finds the rooms of which the model does not say whether they are heated: garages and rooms with no name."""

from __future__ import annotations

from typing import NamedTuple

import networkx as nx

from teplolint.checker.building.zoning import Zoning
from teplolint.checker.model.envelope import OPENINGS, OUTDOORS, Boundary, Zone
from teplolint.checker.project.keys import ZoneKey
from teplolint.ruleset.vocabulary import vocabulary

# To state any of these for a room is to say whether it is heated.
_SETTLING_KEYS = (ZoneKey.heated, ZoneKey.kind, ZoneKey.temperature)
# To state one of these is to give a nameless room a purpose.
_PURPOSE_KEYS = (ZoneKey.function, ZoneKey.use)
# A larger door to the outside may be a garage's.
_LARGEST_DOOR_M2 = 4.4
# A roof whose normal rises less steeply than this slopes by over 8°.
_FLAT_ROOF_NORMAL_Z = 0.99


class DoubtfulRooms(NamedTuple):
    """The rooms that are taken as heated for want of evidence."""

    # They may be as warm as the other rooms, kept just above freezing, or unheated.
    garages: list[Zone]
    # They are known to be heated, but not to what temperature.
    heated_garages: list[Zone]
    nameless: list[Zone]


def doubtful_rooms(zoning: Zoning) -> DoubtfulRooms:
    """Return the heated rooms whose heating neither the project file nor a person's property in the model settles."""
    garages, heated_garages, nameless, certain = [], [], [], []
    for zone in zoning.heated_zones:
        if zone.void:
            continue
        meaning = _meaning_of_name(zoning, zone)
        is_declared_heated = zone.declared_heated and not zone.is_heating_a_default
        if meaning is None or _is_settled(zoning, zone):
            certain.append(zone)
        elif meaning == "heated-garage" or (meaning == "garage" and is_declared_heated):
            heated_garages.append(zone)
        elif meaning == "garage":
            garages.append(zone)
        elif is_declared_heated or _has_purpose(zoning, zone):
            certain.append(zone)
        else:
            nameless.append(zone)
    if nameless:
        nameless = _without_evidently_heated(zoning, nameless, certain)
    return DoubtfulRooms(garages, heated_garages, nameless)


def doubtful_room_ids(zoning: Zoning) -> set[str]:
    """Return the ids of all the doubtful rooms."""
    return {room.id for rooms in doubtful_rooms(zoning) for room in rooms}


def _meaning_of_name(zoning: Zoning, zone: Zone) -> str | None:
    """Return "garage" or "heated-garage" if any name says so, "nameless" if none says anything, and otherwise None."""
    meanings = [vocabulary("heating").meaning(name) for name in zone.telling_names]
    for meaning in ("heated-garage", "garage"):
        if meaning in meanings:
            return meaning
    if vocabulary("functions").meaning(*zone.telling_names):
        return None
    is_called_by_its_id = zone.telling_names == (zone.id,) and zone.id == zone.source.id
    if is_called_by_its_id or set(meanings) == {"nameless"}:
        return "nameless"
    # An unfamiliar name is most likely a heated room's, unless the room is shut off as an attic is.
    return "nameless" if _is_shut_off_under_roof(zoning, zone) else None


def _is_shut_off_under_roof(zoning: Zoning, zone: Zone) -> bool:
    """Return whether a room lies between other rooms and a pitched roof, with no window and no door."""
    faces = zoning.envelope.around(zone.id)
    if any(face.kind in OPENINGS for face in faces):
        return False
    is_over_rooms = any(face.kind == "floor" and face.other_side in zoning.envelope.zones for face in faces)
    roofs = [face for face in faces if face.kind == "roof" and face.other_side == OUTDOORS]
    return is_over_rooms and any(roof.normal[2] < _FLAT_ROOF_NORMAL_Z for roof in roofs)


def _is_settled(zoning: Zoning, zone: Zone) -> bool:
    return bool(zone.temperature) or any(zoning.project.zones.given(zone.names, key) for key in _SETTLING_KEYS)


def _has_purpose(zoning: Zoning, zone: Zone) -> bool:
    is_declared = zone.declared_living is not None or zone.is_wet
    return is_declared or any(zoning.project.zones.given(zone.names, key) for key in _PURPOSE_KEYS)


def _without_evidently_heated(zoning: Zoning, nameless: list[Zone], certain: list[Zone]) -> list[Zone]:
    """Return the nameless rooms less those that their place in the building shows to be heated."""
    envelope = zoning.envelope
    faces = {zone.id: envelope.around(zone.id) for zone in nameless}
    heated_ids = {zone.id for zone in certain}
    if not heated_ids:
        # Some of a building that is being checked is heated: the rooms with windows, or failing that the largest.
        heated_ids = {zone.id for zone in nameless if _looks_lived_in(faces[zone.id])}
        heated_ids = heated_ids or {max(nameless, key=lambda zone: (round(zone.area, 2), zone.id)).id}

    # A room shares the heating of the rooms that it is open to.
    open_plan: nx.Graph[str] = nx.Graph()
    for zone in nameless:
        open_sides = [face.other_side for face in faces[zone.id] if face.construction is None]
        open_plan.add_edges_from((zone.id, side) for side in open_sides if zoning.is_heated(side))
    for group in nx.connected_components(open_plan):
        if group & heated_ids:
            heated_ids |= group
    return [zone for zone in nameless if zone.id not in heated_ids and not _is_inner(zoning, faces[zone.id])]


def _is_inner(zoning: Zoning, faces: list[Boundary]) -> bool:
    """Return whether a room has walls, and heated zones behind them all, so that it cannot be cold."""
    walls = [face for face in faces if face.kind == "wall"]
    return bool(walls) and all(zoning.is_heated(wall.other_side) for wall in walls)


def _looks_lived_in(faces: list[Boundary]) -> bool:
    """Return whether a room has a window to the outside, and no door that is wide enough for a car."""
    outer = [face for face in faces if face.other_side == OUTDOORS]
    has_gate = any(face.kind == "door" and face.area > _LARGEST_DOOR_M2 for face in outer)
    return not has_gate and any(face.kind == "window" for face in outer)

"""One building out of a model that holds several."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.building.zoning import Zoning
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Envelope, Zone
from teplolint.checker.project.file import Project


def extract_building(envelope: Envelope, project: Project) -> Envelope:
    """A wall to a neighbour's heated room loses no heat. Its unheated room stays, as a cold space of unknown kind."""
    if not envelope.is_one_of_several:
        return envelope
    zoning = Zoning(envelope, project)
    rooms = {zone.id for zone in envelope.zones.values() if zone.building == envelope.building.id}
    voids = {
        zone.id for zone in envelope.zones.values() if zone.void and (not zone.follows or rooms & set(zone.follows))
    }
    own = {zone for group in envelope.connected_groups(rooms | voids) if group & rooms for zone in group}
    zones: list[Zone] = []
    for zone in envelope.zones.values():
        if zone.id in own:
            zones.append(replace(zone, follows=tuple(room for room in zone.follows if room in own)))
        elif not zoning.is_heated(zone.id) and own & envelope.neighbours(zone.id):
            zones.append(replace(zone, void="other", follows=()))
    kept = {OUTDOORS, GROUND, *(zone.id for zone in zones)}
    boundaries, second_views = (
        [b for b in views if {b.zone, b.other_side} <= kept and {b.zone, b.other_side} & own]
        for views in (envelope.boundaries, envelope.second_views)
    )
    return Envelope(
        envelope.path,
        building=envelope.building,
        zones=zones,
        boundaries=boundaries,
        second_views=second_views,
        ground_height=envelope.ground_height,
        inventory=envelope.inventory,
        north=envelope.north,
        on_centre_lines=envelope.on_centre_lines,
        defects=envelope.defects,
        assumptions=envelope.assumptions,
        claims=envelope.claims,
        is_one_of_several=True,
        decks=envelope.decks,
    )

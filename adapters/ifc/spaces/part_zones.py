"""Names the parts of a building that have no IfcSpace, and words what is wrong with them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

import ifcopenshell.util.placement
import numpy as np

from teplolint.adapters.ifc.parsing.step_file import StepFile, label
from teplolint.adapters.ifc.spaces.unmodelled_parts import Part
from teplolint.checker.model.envelope import Zone
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.i18n import Text, listed, number, quoted, text

# A floor that is farther from every storey's level is named by its height.
_NEAREST_STOREY_M = 1.0


class Storey(NamedTuple):
    """An IfcBuildingStorey, and its height in the model's coordinates in metres."""

    source: Source
    name: str
    level: float


def storeys_of(file: StepFile, length_scale: float) -> Iterator[Storey]:
    """Yield the storeys whose placement can be read."""
    for storey in file.all_of("IfcBuildingStorey"):
        with suppress(AttributeError, TypeError, ValueError, LookupError, RuntimeError), np.errstate(all="ignore"):
            level = ifcopenshell.util.placement.get_local_placement(storey.ObjectPlacement)[2, 3] * length_scale
            yield Storey(file.source(storey), label(storey.Name), float(level))


def part_zones(parts: Sequence[Part], rooms: Mapping[str, Zone], storeys: Sequence[Storey]) -> list[Zone]:
    """Return a void zone for each part. Its id is numbered like those of the other voids."""
    zones: list[Zone] = []
    for part in parts:
        if part.open_to:
            count = sum(zone.void == "plenum" for zone in zones)
            zones.append(_pocket_zone(f"plenum-{count + 1}", part, rooms))
        else:
            count = sum(zone.void == "other" for zone in zones)
            zones.append(_missing_room_zone(f"other-{count + 1}", part, rooms[part.found_from], storeys))
    return zones


def missing_rooms_defect(zone: Zone, floor: float) -> Defect:
    """Return the defect of a part that should have rooms, and whose floor is at the height `floor`."""
    cause = text(
        "часть здания без помещений {name} {place}: неизвестно, отапливается ли она",
        "part without rooms {name} {place}: whether it is heated is unknown",
        name=zone.name,
        place=_place(zone.storey, floor),
    )
    return Defect("model-missing-rooms", cause, (zone.source,), area=zone.area, zone=zone.id)


def pocket_label(name: str, rooms: Sequence[Zone]) -> Text:
    """Return how messages refer to a void that is open to these rooms."""
    return text(
        "пазуха {name} (открыта в: {rooms})",
        "pocket {name} (open to {rooms})",
        name=name,
        rooms=listed((room.name for room in rooms), most=2),
    )


def _pocket_zone(name: str, part: Part, rooms: Mapping[str, Zone]) -> Zone:
    room = rooms[part.open_to[0]]
    return Zone(
        id=name,
        name=name,
        source=room.source,
        area=part.plan.area,
        volume=part.mesh.volume,
        storey=room.storey,
        void="plenum",
        description=pocket_label(name, [rooms[zone_id] for zone_id in part.open_to]),
        follows=part.open_to,
        building=room.building,
    )


def _missing_room_zone(name: str, part: Part, neighbour: Zone, storeys: Sequence[Storey]) -> Zone:
    floor = float(part.mesh.low[2])
    near = [storey for storey in storeys if storey.name and abs(storey.level - floor) < _NEAREST_STOREY_M]
    storey = min(near, key=lambda storey: (round(abs(storey.level - floor), 3), storey.name), default=None)
    storey_name = storey.name if storey else ""
    return Zone(
        id=name,
        name=name,
        source=storey.source if storey else neighbour.source,
        area=part.plan.area,
        volume=part.mesh.volume,
        storey=storey_name,
        void="other",
        description=text(
            "пустота {name} ({place})", "void {name} ({place})", name=name, place=_place(storey_name, floor)
        ),
        building=neighbour.building,
    )


def _place(storey_name: str, floor: float) -> Text:
    if storey_name:
        return text("на этаже {storey}", "on storey {storey}", storey=quoted(storey_name))
    return text("на отметке {level} м", "at level {level} m", level=number(floor, 2))

"""Decides which spaces of a model are rooms, and holds their zones and bodies.

Sites, gross areas and porches are modelled as IfcSpace too. They are left out in three steps: by their type or name,
because they enclose other rooms, and because they prove to be open to outdoor air. The project file overrides each.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import copy

import ifcopenshell.util.element
import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.property_sets import PropertyReader
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.spaces.buildings import are_near, building_of, first_building
from teplolint.adapters.ifc.spaces.room_geometry import (
    enclosing_zones,
    is_gross_area,
    open_shares,
    top_of_pierced_slab,
    vertical_rays,
)
from teplolint.checker.model.envelope import ReadOptions, Zone
from teplolint.checker.values.notes import Assumption, Defect
from teplolint.common.i18n import Text, listed, text
from teplolint.ruleset.vocabulary import vocabulary

# The reasons for which a space is left out.
_BY_TYPE = text("в модели они помечены как общая площадь", "the model marks them as gross areas")
_BY_NAME = text("по названию это площади или наружные пространства", "by their names they are areas or outdoor spaces")
_ENCLOSES_ROOMS = text("они охватывают другие помещения", "they enclose other rooms")
_OPEN_TO_OUTDOORS = text("они открыты наружному воздуху", "they are open to outdoor air")

# Another building's room that is this near may share a wall with this building.
_NEIGHBOUR_DISTANCE_M = 2
# A flatter or a smaller mesh is no body.
_LOWEST_BODY_M = 0.01
_SMALLEST_PLAN_M2 = 1e-4


class _Space(Struct):
    """An IfcSpace that is taken for a room so far. One that the project file confirms is never left out."""

    entity: Entity
    zone: Zone
    is_confirmed: bool
    is_marked_external: bool


class Rooms:
    """The rooms of a model.

    `bodies` holds those that have a body, by zone id. `names` holds every name of every space, a room or not.
    """

    def __init__(self, file: StepFile, properties: PropertyReader, options: ReadOptions) -> None:
        self._file = file
        self.names: set[str] = set()
        self.bodies: dict[str, Body] = {}
        self._spaces: dict[str, _Space] = {}
        self._left_out_by_reason: dict[Text, list[Zone]] = defaultdict(list)
        for entity in file.all_of("IfcSpace"):
            zone = properties.with_declared_properties(self._new_zone(entity), entity)
            self.names.update(zone.names)
            is_stated_room = options.is_room(zone.names)
            if is_stated_room is None and (reason := _reason_to_leave_out(entity, zone)):
                self._left_out_by_reason[reason].append(zone)
            elif is_stated_room is not False:
                self._spaces[zone.id] = _Space(
                    entity,
                    zone,
                    is_confirmed=bool(is_stated_room),
                    is_marked_external=_is_marked_external(entity, properties),
                )

    def merge(self, other: Rooms) -> None:
        """Take in the rooms of another file of the same building. One that both files have is taken once."""
        self.names |= other.names
        self._spaces |= {zone_id: space for zone_id, space in other._spaces.items() if zone_id not in self.bodies}
        self.bodies |= {zone_id: body for zone_id, body in other.bodies.items() if zone_id not in self.bodies}
        for reason, zones in other._left_out_by_reason.items():
            self._left_out_by_reason[reason] += zones

    def in_and_around(self, building_id: str) -> Rooms:
        """Return a copy with the rooms of one building, and those of others that may touch it."""
        in_building = {zone_id for zone_id, space in self._spaces.items() if space.zone.building == building_id}
        are_kept = are_near(
            [body.mesh for body in self.bodies.values()],
            [body.mesh for zone_id, body in self.bodies.items() if zone_id in in_building],
            margin=_NEIGHBOUR_DISTANCE_M,
        )
        subset = copy(self)
        # The bodies are copied too, since `fit_to_elements` changes them.
        subset.bodies = {
            zone_id: replace(body)
            for (zone_id, body), is_kept in zip(self.bodies.items(), are_kept, strict=True)
            if is_kept
        }
        subset._spaces = {
            zone_id: space
            for zone_id, space in self._spaces.items()
            if zone_id in subset.bodies or zone_id in in_building
        }
        subset._left_out_by_reason = defaultdict(
            list, {reason: list(zones) for reason, zones in self._left_out_by_reason.items()}
        )
        return subset

    @property
    def entities(self) -> dict[str, Entity]:
        """The IfcSpace of each room, by zone id."""
        return {zone_id: space.entity for zone_id, space in self._spaces.items()}

    @property
    def products(self) -> list[Entity]:
        """The spaces that have to be meshed."""
        return [space.entity for space in self._spaces.values() if space.entity.Representation]

    @property
    def zones(self) -> dict[str, Zone]:
        """The zone of each room by its id, with the area and volume of its body.

        A room without a body is a zone all the same, so that it can be reported, or stated to be unheated.
        """
        zones: dict[str, Zone] = {}
        for zone_id, space in self._spaces.items():
            if body := self.bodies.get(zone_id):
                zones[zone_id] = replace(space.zone, area=body.mesh.plan_area, volume=body.mesh.volume)
            else:
                zones[zone_id] = space.zone
        return zones

    @property
    def building_ids(self) -> set[str]:
        """The ids of the buildings that have rooms."""
        return {space.zone.building for space in self._spaces.values()}

    @property
    def defects(self) -> list[Defect]:
        """A defect for each room that has no body."""
        cause = text("у помещения нет тела", "the room has no body")
        return [
            Defect("model-room-without-body", cause, (space.zone.source,), zone=space.zone.id)
            for space in self._spaces.values()
            if space.zone.id not in self.bodies
        ]

    @property
    def assumptions(self) -> list[Assumption]:
        """An assumption for each reason for which spaces were left out."""
        return [
            Assumption(
                text(
                    "Не считаются помещениями, так как {why}: {names}.",
                    "Not taken as rooms, since {why}: {names}.",
                    why=reason,
                    names=listed(zone.label for zone in zones),
                ),
                ("zones", zones[0].name, "room"),
            )
            for reason, zones in self._left_out_by_reason.items()
        ]

    def make_bodies(self, meshes: Mapping[int, Mesh]) -> None:
        """Give each room its body from the meshes, which are keyed by entity id."""
        for zone_id, space in self._spaces.items():
            mesh = meshes.get(space.entity.id())
            if mesh and mesh.high[2] - mesh.low[2] > _LOWEST_BODY_M and mesh.plan_area > _SMALLEST_PLAN_M2:
                self.bodies[zone_id] = Body("room", mesh, space.zone.source, zone=zone_id)

    def fit_to_elements(self, scene: Scene) -> bool:
        """Lower the rooms that stick out through a slab, and leave out the spaces that enclose other rooms.

        Return True if anything changed, in which case the scene is out of date.
        """
        rooms = list(self.bodies.values())
        enclosed_by_zone: dict[str, list[Body]] = defaultdict(list)
        is_any_lowered = False
        for room, rays in zip(rooms, vertical_rays(scene, rooms), strict=True):
            for zone_id in enclosing_zones(room, rays):
                enclosed_by_zone[zone_id].append(room)
            if (top := top_of_pierced_slab(rays)) is not None:
                room.mesh = room.mesh.with_vertices(np.minimum(room.mesh.vertices, [np.inf, np.inf, top]))
                is_any_lowered = True
        gross_areas = [
            zone_id for zone_id, enclosed in enclosed_by_zone.items() if is_gross_area(self.bodies[zone_id], enclosed)
        ]
        is_any_left_out = self._leave_out(gross_areas, _ENCLOSES_ROOMS)
        return is_any_left_out or is_any_lowered

    def leave_out_open_spaces(self, patches: Iterable[Patch]) -> bool:
        """Leave out the spaces with neither roof nor walls, such as terraces. Return True if there were any."""
        open_zones: list[str] = []
        for zone_id, shares in open_shares(patches, self.bodies).items():
            # Some exporters mark every room as external, so the mark counts only beside an open top or side.
            if self._spaces[zone_id].is_marked_external:
                is_open = shares.top > 0.5 or shares.sides > 0.1
            else:
                is_open = shares.top > 0.5 and shares.sides > 0.3
            if is_open:
                open_zones.append(zone_id)
        return self._leave_out(open_zones, _OPEN_TO_OUTDOORS)

    def _leave_out(self, zone_ids: Sequence[str], reason: Text) -> bool:
        """Leave out those of the zones that the project file does not confirm. Return True if there were any."""
        unconfirmed = [zone_id for zone_id in zone_ids if not self._spaces[zone_id].is_confirmed]
        for zone_id in unconfirmed:
            self._left_out_by_reason[reason].append(self._spaces.pop(zone_id).zone)
            del self.bodies[zone_id]
        return bool(unconfirmed)

    def _new_zone(self, entity: Entity) -> Zone:
        """Return a space's zone, as yet without area and volume."""
        source = self._file.source(entity)
        # Name is usually the room's number and LongName its use.
        number, use = label(entity.Name), label(entity.LongName)
        name = use or number or source.id
        storey = ifcopenshell.util.element.get_aggregate(entity) or ifcopenshell.util.element.get_container(entity)
        building = building_of(storey) or first_building(self._file)
        is_id_taken = source.id in self.names
        return Zone(
            id=f"{source.id}#{entity.id()}" if is_id_taken else source.id,
            name=name,
            source=replace(source, name=name),
            area=0.0,
            volume=0.0,
            aliases=(f"{number} {use}", number) if number and use else (),
            storey=label(storey.Name) if storey else "",
            building=self._file.source(building).id if building else "",
        )


def _is_marked_external(entity: Entity, properties: PropertyReader) -> bool:
    marks = (attribute(entity, name) for name in ("PredefinedType", "InteriorOrExteriorSpace"))
    return "EXTERNAL" in marks or properties.is_external(entity)


def _reason_to_leave_out(entity: Entity, zone: Zone) -> Text | None:
    """Return why a space is no room by its type or its name, or None if it may be one."""
    if attribute(entity, "PredefinedType") == "GFA":
        return _BY_TYPE
    if vocabulary("rooms").meaning(*zone.telling_names) in ("gross-area", "outside"):
        return _BY_NAME
    return None

"""From IFC files to the envelope graph."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from importlib import import_module

import ifcopenshell.util.element
import numpy as np
from msgspec.structs import replace

from teplolint.adapters.ifc.loaded_model import LoadedModel
from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.integrity import naming_faults
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile
from teplolint.adapters.ifc.parsing.true_north import bearing_of_y
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.element_stacks import Stacks, measure_thickness
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.tracing import trace
from teplolint.adapters.ifc.spaces.boundaries import boundaries, by_view
from teplolint.adapters.ifc.spaces.from_space_boundaries import UNKNOWN_SIDE, RoomsFromBoundaries
from teplolint.adapters.ifc.spaces.ground_level import assume_ground, building_zero
from teplolint.adapters.ifc.spaces.overlaps import overlapping_rooms
from teplolint.adapters.ifc.spaces.rel_space_boundary import StatedBoundary
from teplolint.adapters.ifc.spaces.rooms import Rooms, building_of
from teplolint.adapters.ifc.spaces.unmodelled_spaces import Voids
from teplolint.adapters.ifc.spaces.without_spaces import INTERIOR, NO_ROOMS, WHOLLY_HEATED, outer_patches
from teplolint.adapters.values import FARTHEST
from teplolint.checker.model.envelope import Boundary, Declared, DeclaredValues, Envelope, Inventory, ReadOptions, Zone
from teplolint.checker.physics.polygons import Point
from teplolint.checker.values.notes import Assumption, Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.i18n import text
from teplolint.common.progress import announce
from teplolint.ruleset.vocabulary import property_names, vocabulary

_BY_STATED_BOUNDARIES = Assumption(
    text(
        "Помещения без тела прочитаны по границам, записанным в файле (IfcRelSpaceBoundary).",
        "Rooms without a body are read from the boundaries that the file states (IfcRelSpaceBoundary).",
    )
)


def get_ready() -> None:
    """Loads what any reading needs and would otherwise load halfway."""
    for module in ("numpy.ma", "ifcopenshell.express.rules.IFC4"):
        with suppress(ImportError):
            import_module(module)
    property_names()
    vocabulary("rooms")


def read_whole(files: Sequence[StepFile], options: ReadOptions) -> Envelope:
    """All that the files hold, as one building. They must share their coordinates."""
    contents: list[LoadedModel] = []
    for file in files:
        with naming_faults(file):
            contents.append(LoadedModel(file, options, contents[0].offset if contents else None))
    _require_one_place(contents)
    for other in contents[1:]:
        contents[0].rooms.absorb(other.rooms)
    with naming_faults(contents[0].file):
        return _Reader(contents, contents[0].rooms, options).envelope()


def read_buildings(file: StepFile, options: ReadOptions) -> list[Envelope]:
    """One for each building that has rooms, at its own ground level and with its neighbours' adjoining rooms."""
    with naming_faults(file):
        contents = LoadedModel(file, options)
        inhabited = {zone.building for zone in contents.rooms.zones.values()}
        buildings = [own for own in file.all_of("IfcBuilding") if file.source(own).id in inhabited]
        if len(buildings) < 2:
            return [_Reader([contents], contents.rooms, options, *buildings).envelope()]
        return [
            _Reader([contents], contents.rooms.around(file.source(own).id), options, own).envelope(
                is_one_of_several=True
            )
            for own in buildings
        ]


def _require_one_place(contents: Sequence[LoadedModel]) -> None:
    extents = [(own, [body.mesh for body in (*own.solids, *own.rooms.bodies.values())]) for own in contents]
    filled = [(own, meshes) for own, meshes in extents if meshes]
    for own, meshes in filled if len(filled) > 1 else ():
        others = [mesh for other, theirs in filled if other is not own for mesh in theirs]
        if not _near(meshes, others).any():
            cause = text(
                "модель не касается остальных; выгрузите файлы в общих координатах",
                "the model does not touch the others; export the files in shared coordinates",
            )
            raise InputError.at(own.file.path, cause)


def _near(meshes: Sequence[Mesh], around: Sequence[Mesh]) -> np.typing.NDArray[np.bool_]:
    """Whether each mesh comes within a metre of the box that holds the others."""
    low, high = np.min([mesh.low for mesh in around], axis=0) - 1, np.max([mesh.high for mesh in around], axis=0) + 1
    return np.array([(mesh.low <= high).all() and (mesh.high >= low).all() for mesh in meshes], dtype=bool)


class _Reader:
    def __init__(
        self, contents: Sequence[LoadedModel], rooms: Rooms, options: ReadOptions, building: Entity | None = None
    ) -> None:
        self._contents, self._rooms, self._options = contents, rooms, options
        self._main = next((own for own in contents if own.rooms.names), contents[0])
        self._building = building or next(iter(self._main.file.all_of("IfcBuilding")), None)
        self._own_id = self._main.file.source(building).id if building else None
        self._solids = [solid for own in contents for solid in own.solids]
        self._zones: dict[str, Zone] = {}
        self._boundaries: list[Boundary] = []
        self._second_views: list[Boundary] = []
        self._defects: list[Defect] = []
        self._assumptions: list[Assumption] = []
        self._ground = 0.0

    def envelope(self, *, is_one_of_several: bool = False) -> Envelope:
        file, rooms, contents = self._main.file, self._rooms, self._contents
        bodies = [*rooms.bodies.values(), *self._solids]
        scene = Scene(bodies) if bodies else None
        if scene:
            self._defects += measure_thickness(scene)
            self._trace_rooms(scene)
        self._zones = rooms.zones | self._zones
        if len(rooms.bodies) < len(rooms.zones):
            for own in contents:
                self._read_bodiless(own, scene)
        if scene and not rooms.bodies and not self._boundaries:
            self._trace_outer_elements(scene)
        bounded = {side for boundary in self._boundaries for side in (boundary.zone, boundary.other_side)}
        if UNKNOWN_SIDE.id in bounded:
            self._zones[UNKNOWN_SIDE.id] = UNKNOWN_SIDE
        claims = self._claims()
        self._defects += self._empty_buildings()
        inventories = [own.makeups.inventory for own in contents]
        return Envelope(
            contents[0].file.path,
            building=file.source(self._building) if self._building else Source("building", file.path.name),
            zones=self._zones.values(),
            boundaries=self._boundaries,
            second_views=self._second_views,
            ground_height=self._ground,
            north=bearing_of_y(file),
            inventory=Inventory(
                {name for own in inventories for name in own.materials},
                {name for own in inventories for name in own.constructions},
                set(rooms.names),
                is_whole=not any(own.file.errors for own in contents),
            ),
            defects=[
                *(defect for own in contents for defect in own.file.defects),
                *self._defects,
                *(defect for defect in rooms.defects if defect.zone not in bounded),
            ],
            assumptions=[*self._assumptions, *rooms.assumptions],
            claims=claims,
            is_one_of_several=is_one_of_several,
            decks=self._decks(),
        )

    def _decks(self) -> Iterator[Sequence[Point]]:
        for body in self._solids:
            if body.role == "slab":
                yield from (body.mesh.triangles[body.mesh.normals[:, 2] > 0.99] + self._main.offset).tolist()

    def _trace_rooms(self, scene: Scene) -> None:
        rooms = self._rooms
        announce(text("поиск ограждений помещений", "tracing what bounds the rooms"))
        changed = bool(rooms.bodies) and rooms.fit(scene)
        while rooms.bodies:
            if changed:
                scene = Scene([*rooms.bodies.values(), *self._solids])
            zones = rooms.zones
            own = [body for zone, body in rooms.bodies.items() if self._own_id in (None, zones[zone].building)]
            self._find_ground(own or list(rooms.bodies.values()))
            patches = trace(scene, rooms.faces(scene), self._ground)
            changed = rooms.leave_out_the_open(patches)
            if not changed:
                announce(text("поиск шахт и чердаков", "tracing shafts and attics"))
                voids, stacks = Voids(scene, zones, self._ground), Stacks()
                views = by_view(voids.resolve(patches), list(rooms.bodies))
                self._zones = voids.zones
                self._defects += [*voids.defects, *overlapping_rooms(scene)]
                self._boundaries, self._second_views = (
                    list(boundaries(view, scene, stacks, list(rooms.bodies), self._main.offset)) for view in views
                )
                return

    def _read_bodiless(self, contents: LoadedModel, scene: Scene | None) -> None:
        stated = {zone: own for zone, own in contents.stated_boundaries().items() if own and zone in self._zones}
        bodiless = [zone for zone in stated if zone not in self._rooms.bodies and not self._zones[zone].area]
        if not bodiless:
            return
        if not self._boundaries:
            self._find_ground([_hull(stated[zone]) for zone in bodiless])
        reader = RoomsFromBoundaries(stated, scene, self._ground, contents.describe, contents.offset)
        done: set[str] = set()
        for zone in bodiless:
            self._zones[zone], found, defects = reader.read(self._zones[zone])
            seen_from = {(own.zone, own.other_side) for own in self._boundaries if own.zone in done}
            self._second_views += [own for own in found if (own.other_side, zone) in seen_from]
            self._boundaries += [own for own in found if (own.other_side, zone) not in seen_from]
            self._defects += defects
            done.add(zone)
        self._assumptions.append(_BY_STATED_BOUNDARIES)

    def _claims(self) -> DeclaredValues:
        declared: dict[str, list[Declared]] = defaultdict(list)
        for own in self._contents:
            building = self._building if own is self._main else next(iter(own.file.all_of("IfcBuilding")), None)
            for meaning, values in own.properties.of_building(building).items() if building else ():
                declared[meaning] += (value for value in values if value not in declared[meaning])
        return DeclaredValues(
            declared,
            {element: flags for own in self._contents for element, flags in own.makeups.external_flags.items()},
            {zone: area for own in self._contents for zone, area in own.stated_outer_walls.items()},
        )

    def _trace_outer_elements(self, scene: Scene) -> None:
        walls = [replace(body, role="room") for body in self._solids if body.role == "wall"]
        if walls:
            self._find_ground(walls)
            flags = (item for own in self._contents for item in own.makeups.external_flags.items())
            inner = {element for element, own in flags if own and not any(own.values())}
            patches = outer_patches(scene, self._ground, inner)
            self._boundaries = list(boundaries(patches, scene, Stacks(), [INTERIOR.id], self._main.offset))
        if self._boundaries:
            self._zones[INTERIOR.id] = INTERIOR
            self._defects.append(NO_ROOMS)
            self._assumptions.append(WHOLLY_HEATED)

    def _find_ground(self, rooms: Sequence[Body]) -> None:
        building, scale = self._building, self._main.properties.length_scale
        with np.errstate(all="ignore"):
            zero = building_zero(building, scale)
        if building and not abs(zero) < FARTHEST:
            cause = text("привязка здания не задаёт отметку", "the building's placement gives no level")
            raise InputError.at(self._main.file.path, cause, self._main.file.source(building).line)
        if self._options.ground_level is not None:
            self._ground = zero + self._options.ground_level
            return
        levels = (building.ElevationOfTerrain, building.ElevationOfRefHeight) if building else (None, None)
        declared = (levels[0] - levels[1]) * scale if levels[0] is not None and levels[1] is not None else None
        solids = self._solids
        if len(rooms) < len(self._rooms.bodies) or len(self._rooms.bodies) < len(self._main.rooms.bodies):
            near = _near([solid.mesh for solid in solids], [room.mesh for room in rooms])
            solids = [solid for solid, is_near in zip(solids, near, strict=True) if is_near]
        terrain = [mesh for own in self._contents for mesh in own.terrain]
        self._ground, assumption = assume_ground([*rooms, *solids], terrain, zero, declared)
        self._assumptions = [assumption]

    def _empty_buildings(self) -> Iterator[Defect]:
        """One whose walls stand among the rooms of another is only that one's structure."""
        file, rooms = self._main.file, self._main.rooms
        inhabited = {zone.building for zone in rooms.zones.values()}
        for building in file.all_of("IfcBuilding") if rooms.bodies else ():
            source = file.source(building)
            if (
                source.id not in inhabited
                and building_of(building) == building
                and building.CompositionType != "COMPLEX"
            ):
                members = {own.GlobalId for own in ifcopenshell.util.element.get_decomposition(building)}
                walls = [own.mesh for own in self._solids if own.role == "wall" and own.source.id in members]
                if walls and not _near(walls, [own.mesh for own in rooms.bodies.values()]).any():
                    cause = text(
                        "в этом здании нет помещений, и оно не проверено",
                        "this building has no rooms, and was not checked",
                    )
                    yield Defect("model-no-envelope", cause, (source,))


def _hull(stated: Sequence[StatedBoundary]) -> Body:
    """Only the corners, which is all that the ground level needs."""
    corners = np.concatenate([own.face.in_space(np.array(own.face.polygon.exterior.coords)) for own in stated])
    return Body("room", Mesh(corners, np.empty((0, 3), dtype=np.intp), np.eye(3)), Source(""))

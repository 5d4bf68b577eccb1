"""Which spaces are rooms, and their bodies and faces. Sites, gross areas and porches are not rooms."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import copy

import ifcopenshell.util.element
import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import OFF_CENTRE, UP, Floats, Mesh
from teplolint.adapters.ifc.parsing.property_sets import Properties
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.faces import Face, all_planar_faces, flipped, inner_points
from teplolint.adapters.ifc.raycast.ray_classification import is_edge_on, is_suspended_ceiling, solid_slices
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.tracing import Patch
from teplolint.checker.model.envelope import OUTDOORS, ReadOptions, Zone
from teplolint.checker.values.notes import Assumption, Defect
from teplolint.common.i18n import Text, listed, text
from teplolint.ruleset.vocabulary import vocabulary

_BY_TYPE = text("в модели они помечены как общая площадь", "the model marks them as gross areas")
_BY_NAME = text("по названию это площади или наружные пространства", "by their names they are areas or outdoor spaces")
_HOLDS_ROOMS = text("они охватывают другие помещения", "they enclose other rooms")
_IN_THE_OPEN = text("они открыты наружному воздуху", "they are open to outdoor air")
# Metres. A slab lower than this under a room's top is its ceiling; a still lower one may be a mezzanine.
_HIGHEST_OVERSHOOT = 1.8
_SAMPLES = 5
_DEEPEST_NESTING = 20


class _Space(Struct):
    entity: Entity
    zone: Zone
    confirmed: bool
    marked_external: bool


class Rooms:
    def __init__(self, file: StepFile, properties: Properties, options: ReadOptions) -> None:
        self._file = file
        self.names: set[str] = set()
        self.bodies: dict[str, Body] = {}
        self._spaces: dict[str, _Space] = {}
        self._left_out: dict[Text, list[Zone]] = defaultdict(list)
        for entity in file.all_of("IfcSpace"):
            zone = properties.described(self._zone(entity), entity)
            self.names.update(zone.names)
            stated = options.is_room(zone.names)
            if stated is None and (reason := _why_no_room(entity, zone)):
                self._left_out[reason].append(zone)
            elif stated is not False:
                self._spaces[zone.id] = _Space(entity, zone, bool(stated), _is_marked_external(entity, properties))

    def absorb(self, other: Rooms) -> None:
        """Takes in the rooms of another file of the building. One that both files have is taken once."""
        self.names |= other.names
        self._spaces = self._spaces | {key: own for key, own in other._spaces.items() if key not in self.bodies}
        self.bodies = self.bodies | {key: body for key, body in other.bodies.items() if key not in self.bodies}
        for reason, zones in other._left_out.items():
            self._left_out[reason] += zones

    def around(self, building: str) -> Rooms:
        """The rooms of one building, and those of others that may touch it."""
        own = [
            self.bodies[key].mesh
            for key, space in self._spaces.items()
            if space.zone.building == building and key in self.bodies
        ]
        low, high = (
            np.min([m.low for m in own] or [np.full(3, np.inf)], axis=0) - 2,
            np.max([m.high for m in own] or [np.full(3, -np.inf)], axis=0) + 2,
        )
        near = copy(self)
        near.bodies = {
            key: replace(body)
            for key, body in self.bodies.items()
            if (body.mesh.low <= high).all() and (body.mesh.high >= low).all()
        }
        near._spaces = {key: s for key, s in self._spaces.items() if key in near.bodies or s.zone.building == building}
        near._left_out = defaultdict(list, {reason: list(zones) for reason, zones in self._left_out.items()})
        return near

    @property
    def entities(self) -> dict[str, Entity]:
        return {zone_id: space.entity for zone_id, space in self._spaces.items()}

    @property
    def products(self) -> list[Entity]:
        return [space.entity for space in self._spaces.values() if space.entity.Representation]

    @property
    def zones(self) -> dict[str, Zone]:
        """A room without a body is a zone all the same, so that it can be reported, or stated to be unheated."""
        return {
            zone_id: replace(space.zone, area=body.mesh.plan_area, volume=body.mesh.volume)
            if (body := self.bodies.get(zone_id))
            else space.zone
            for zone_id, space in self._spaces.items()
        }

    @property
    def defects(self) -> list[Defect]:
        cause = text("у помещения нет тела", "the room has no body")
        return [
            Defect("model-room-without-body", cause, (s.zone.source,), zone=s.zone.id)
            for s in self._spaces.values()
            if s.zone.id not in self.bodies
        ]

    @property
    def assumptions(self) -> list[Assumption]:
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
            for reason, zones in self._left_out.items()
        ]

    def take_meshes(self, meshes: Mapping[int, Mesh]) -> None:
        for zone_id, space in self._spaces.items():
            if (mesh := meshes.get(space.entity.id())) and mesh.high[2] - mesh.low[2] > 0.01 and mesh.plan_area > 1e-4:
                self.bodies[zone_id] = Body("room", mesh, space.zone.source, zone=zone_id)

    def fit(self, scene: Scene) -> bool:
        """Leave out spaces that hold other rooms, and lower those that stick out through a slab. True if any changed."""
        bodies = list(self.bodies.values())
        samples = [_floor_points(body.mesh) for body in bodies]
        origins = np.concatenate(samples)
        cast = iter(
            scene.cast(
                origins,
                np.tile(UP, (len(origins), 1)),
                -0.05,
                np.repeat([b.mesh.high[2] - b.mesh.low[2] for b in bodies], [len(s) for s in samples]),
            )
        )
        held: dict[str, list[Body]] = defaultdict(list)
        changed = False
        for body, points in zip(bodies, samples, strict=True):
            rays = [next(cast) for _ in points]
            own = [next((span for span in spans if span.body is body), None) for spans in rays]
            holders = [
                {
                    s.body.zone
                    for s in spans
                    if mine and s.body.role == "room" and s.start < (mine.start + mine.end) / 2 < s.end
                }
                for spans, mine in zip(rays, own, strict=True)
            ]
            for holder in set.intersection(*holders) - {body.zone}:
                held[holder].append(body)
            slabs = [
                [
                    point[2] + p.end
                    for p in solid_slices(spans, (0, 0, 1))
                    if mine
                    and p.span.body.role == "slab"
                    and p.span.cosine > 0.999
                    and not is_edge_on(p.span, (0, 0, 1))
                    and not is_suspended_ceiling([p.span])
                    and p.start > mine.start + 1.5
                    and mine.end - _HIGHEST_OVERSHOOT < p.end < mine.end - 0.05
                ]
                for point, spans, mine in zip(points, rays, own, strict=True)
            ]
            if sum(map(bool, slabs)) > len(slabs) / 2:
                top = max(max(heights) for heights in slabs if heights)
                body.mesh = body.mesh.with_vertices(np.minimum(body.mesh.vertices, [np.inf, np.inf, top]))
                changed = True
        holding = [
            zone
            for zone, inner in held.items()
            if len(inner) > 1
            and sum(b.mesh.plan_area for b in inner) > self.bodies[zone].mesh.plan_area / 2
            and all(b.mesh.volume < 0.99 * self.bodies[zone].mesh.volume for b in inner)
        ]
        return self._leave_out(holding, _HOLDS_ROOMS) or changed

    def leave_out_the_open(self, patches: Iterable[Patch]) -> bool:
        """A space with neither roof nor walls is a site or a terrace. True if there was one.

        Some exporters mark every room as external, so the mark counts only beside an open top or side.
        """
        whole: dict[tuple[str, bool], float] = defaultdict(float)
        bare: dict[tuple[str, bool], float] = defaultdict(float)
        for patch in patches:
            if patch.face.normal[2] > -0.5:
                key = patch.face.zone, bool(patch.face.normal[2] > 0.5)
                whole[key] += patch.polygon.area
                bare[key] += patch.polygon.area if not patch.stack and patch.other_side == OUTDOORS else 0

        def is_open(zone: str) -> bool:
            top, sides = (bare[zone, above] / max(whole[zone, above], 1e-9) for above in (True, False))
            return (top > 0.5 or sides > 0.1) if self._spaces[zone].marked_external else (top > 0.5 and sides > 0.3)

        return self._leave_out([zone for zone in self.bodies if is_open(zone)], _IN_THE_OPEN)

    def faces(self, scene: Scene) -> list[Face]:
        """Exporters wind faces either way, so each is tested against its own room."""
        positions = {body: n for n, body in enumerate(scene.bodies)}
        faces = all_planar_faces((body.mesh, zone_id) for zone_id, body in self.bodies.items())
        if not faces:
            return []
        points = inner_points([face.polygon for face in faces])
        origins = np.array([face.in_space(point) for face, point in zip(faces, points, strict=True)])
        own = np.array([positions[self.bodies[face.zone]] for face in faces])
        outward: list[Face] = []
        for face, spans in zip(
            faces,
            scene.spans(origins, np.array([face.normal for face in faces]), np.arange(len(faces)), own),
            strict=True,
        ):
            behind, before = (any(span.start < probe < span.end for span in spans) for probe in (-0.003, 0.003))
            if not (behind and before):
                outward.append(flipped(face) if before else face)
        return outward

    def _leave_out(self, zone_ids: Sequence[str], reason: Text) -> bool:
        doubted = [zone_id for zone_id in zone_ids if not self._spaces[zone_id].confirmed]
        for zone_id in doubted:
            self._left_out[reason].append(self._spaces.pop(zone_id).zone)
            del self.bodies[zone_id]
        return bool(doubted)

    def _zone(self, entity: Entity) -> Zone:
        """Name is usually the room's number and LongName its use."""
        source, number, use = self._file.source(entity), label(entity.Name), label(entity.LongName)
        name = use or number or source.id
        storey = ifcopenshell.util.element.get_aggregate(entity) or ifcopenshell.util.element.get_container(entity)
        zone_id = f"{source.id}#{entity.id()}" if source.id in self.names else source.id
        aliases = (f"{number} {use}", number) if number and use else ()
        building = building_of(storey) or next(iter(self._file.all_of("IfcBuilding")), None)
        return Zone(
            zone_id,
            name,
            replace(source, name=name),
            0.0,
            0.0,
            aliases,
            label(storey.Name) if storey else "",
            building=self._file.source(building).id if building else "",
        )


def building_of(entity: Entity | None) -> Entity | None:
    """The sections of a building are one with it; the members of a complex are not."""
    found = None
    for _ in range(_DEEPEST_NESTING):
        if entity is None:
            break
        if entity.is_a("IfcBuilding") and (found is None or entity.CompositionType != "COMPLEX"):
            found = entity
        entity = ifcopenshell.util.element.get_aggregate(entity)
    return found


def _is_marked_external(entity: Entity, properties: Properties) -> bool:
    kinds = (attribute(entity, name) for name in ("PredefinedType", "InteriorOrExteriorSpace"))
    return "EXTERNAL" in kinds or properties.is_external(entity)


def _why_no_room(entity: Entity, zone: Zone) -> Text | None:
    if attribute(entity, "PredefinedType") == "GFA":
        return _BY_TYPE
    return _BY_NAME if vocabulary("rooms").meaning(*zone.telling_names) in ("gross-area", "outside") else None


def _floor_points(mesh: Mesh) -> Floats:
    """A few points spread over the room's plan, at the height of its lowest point."""
    shadows = np.abs(mesh.area_vectors[:, 2])
    largest = np.argsort(-shadows, kind="stable")[:_SAMPLES]
    points = OFF_CENTRE @ mesh.triangles[largest[shadows[largest] > 0.01 * shadows.max()]]
    points[:, 2] = mesh.low[2]
    return np.asarray(points)

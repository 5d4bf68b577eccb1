"""Enclosed spaces that are no rooms: gathers them into zones, and decides what each is from what bounds it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

import networkx as nx
import numpy as np

from teplolint.adapters.ifc.exposure import pairs_in_sight, ring
from teplolint.adapters.ifc.faces import Face
from teplolint.adapters.ifc.meshes import Floats
from teplolint.adapters.ifc.scene import Scene
from teplolint.adapters.ifc.sightline import is_suspended_ceiling, read_sight
from teplolint.adapters.ifc.tracing import Patch, trace
from teplolint.checker.envelope import GROUND, OUTDOORS, VoidKind, Zone
from teplolint.checker.notes import Defect
from teplolint.ruleset.text import listed, text

_VOIDS_IN_A_ROW = 3
# Metres. A heated void that is deeper is a room that nobody modelled.
_DEEPEST_SHAFT = 1.5
# m². Less than this is a pocket between elements.
_SMALLEST_VOID = 0.5
_NAMES = {
    "plenum": text("пространство над потолком", "plenum"),
    "shaft": text("шахта", "shaft"),
    "attic": text("чердак", "attic"),
    "basement": text("подполье", "crawl space"),
    "other": text("пустота", "void"),
}


class Voids:
    def __init__(self, scene: Scene, rooms: Mapping[str, Zone], ground: float) -> None:
        self._scene, self._rooms, self._ground = scene, rooms, ground
        self.zones: dict[str, Zone] = {}
        self.defects: list[Defect] = []
        self._numbers: Counter[str] = Counter()

    def resolve(self, patches: Sequence[Patch]) -> list[Patch]:
        """Give every patch its other side, and add the far sides of the voids, as they are seen through them."""
        settled: list[Patch] = []
        for depth in range(_VOIDS_IN_A_ROW + 1):
            # The room below a plenum, or beside an open recess, reports that space itself.
            patches = [patch for patch in patches if patch.other_side or not _seen_from_the_other_side(patch)]
            groups = self._groups([patch for patch in patches if patch.other_side is None])
            enclosed = [patch for group in groups if _area(group) > _SMALLEST_VOID for patch in self._make_zone(group)]
            settled += [patch for patch in patches if patch.other_side]
            if depth < _VOIDS_IN_A_ROW:
                patches = self._far_sides(enclosed)
        return settled

    def _far_sides(self, enclosed: Sequence[Patch]) -> list[Patch]:
        through = [patch for patch in enclosed if patch.sight.ahead]
        faces = [
            Face(
                patch.other_side or "",
                patch.face.origin + patch.face.normal * (patch.sight.end + 0.005),
                patch.face.frame,
                patch.polygon,
            )
            for patch in through
        ]
        far = trace(self._scene, faces, self._ground, [patch.probe.clearance for patch in through])
        # Rooms report their own boundaries with a void, unless they leave that to the room whose air it shares.
        shared = {face for face, patch in zip(faces, through, strict=True) if _shares_the_air(patch)}
        return [
            patch
            for patch in far
            if patch.other_side in (OUTDOORS, GROUND) or (patch.face in shared and (patch.stack or patch.other_side))
        ]

    def _groups(self, patches: Sequence[Patch]) -> list[list[Patch]]:
        """A plenum belongs to its room. Other patches are in one void if they see one another."""
        own: dict[tuple[str, bool], list[Patch]] = defaultdict(list)
        walled: list[Patch] = []
        for patch in patches:
            (own[patch.face.zone, bool(patch.face.normal[2] > 0.5)] if _shares_the_air(patch) else walled).append(patch)
        graph: nx.Graph[int] = nx.empty_graph(len(walled))
        if walled:
            points = np.array([_middle(patch) for patch in walled])
            graph.add_edges_from(pairs_in_sight(self._scene, points, points))
        groups = [*own.values(), *([walled[n] for n in sorted(members)] for members in nx.connected_components(graph))]
        return sorted(groups, key=lambda group: (-round(_area(group), 1), min(patch.face.zone for patch in group)))

    def _make_zone(self, group: Sequence[Patch]) -> Sequence[Patch]:
        kind, exposed = self._kind(group)
        self._numbers[kind] += 1
        name = f"{kind}-{self._numbers[kind]}"
        around = [
            (self._rooms.get(zone) or self.zones[zone]) for zone in dict.fromkeys(patch.face.zone for patch in group)
        ]
        level = [patch for patch in group if abs(patch.face.normal[2]) > 0.5]
        depths = {patch: min(patch.probe.clearance, 10.0) for patch in level or group}
        # Opposite and adjacent walls see the same volume, so the largest single view stands for it.
        volumes = [patch.polygon.area * depth for patch, depth in depths.items()]
        self.zones[name] = zone = Zone(
            name,
            name,
            around[0].source,
            area=_area(level),
            volume=sum(volumes) if level else max(volumes),
            storey=around[0].storey,
            void=kind,
            description=text(
                "{kind} {name} (рядом: {rooms})",
                "{kind} {name} (by {rooms})",
                kind=_NAMES[kind],
                name=name,
                rooms=listed((z.name for z in around), most=2),
            ),
            follows=tuple(room for z in around for room in (z.follows or (z.id,)))
            if kind in ("plenum", "shaft")
            else (),
        )
        for patch in group:
            patch.other_side = name
        if kind in ("shaft", "other") and not level and exposed and any(map(_could_be_a_room, group)):
            cause = text(
                "{void} у наружной стены отапливается, но не смоделирована как помещение",
                "{void} by an outer wall is heated, but is not modelled as a room",
                void=zone.label,
            )
            self.defects.append(Defect("model-room-without-body", cause, (zone.source,), zone=name))
        return group

    def _kind(self, group: Sequence[Patch]) -> tuple[VoidKind, bool]:
        """The kind, and whether the void has a wall to the outside."""
        if _shares_the_air(group[0]) and group[0].face.normal[2] > 0.5:
            return "plenum", False
        whole = _area(group)
        under_a_roof = (
            _area([patch for patch in group if patch.face.normal[2] > 0.5 or _under_a_slope(patch)]) > whole / 2
        )
        below = _area([patch for patch in group if patch.face.normal[2] < -0.5]) > whole / 2
        largest = sorted(group, key=lambda patch: -patch.polygon.area)[:12]
        if (under_a_roof or below) and not _shares_the_air(group[0]):
            rays = [(patch, patch.face.normal) for patch in largest]
            if len(self._outer_walls(rays, any_open=True)) >= len(rays) / 2:
                return "attic" if under_a_roof else "basement", True
        around = [(patch, direction) for patch in largest for direction in ring(8, 0) @ _level_frame(patch.face)]
        outer = self._outer_walls(around, any_open=False)
        inner = sum(patch.polygon.area * _thickness(patch) for patch in group) / whole
        # The thicker of two walls in a row is the one that was built to keep the heat in.
        return "shaft" if not outer or inner < 0.75 * float(np.median(outer)) else "other", bool(outer)

    def _outer_walls(self, rays: Sequence[tuple[Patch, Floats]], *, any_open: bool) -> list[float]:
        """For the rays that leave the building from a void, the thickness that they cross on the way."""
        origins, directions = (
            np.array([_middle(patch) for patch, _ in rays]),
            np.array([direction for _, direction in rays]),
        )
        cast = self._scene.cast(origins, directions, 0.0, self._scene.size)
        sights = [
            read_sight(spans, "", direction, any_distance=True)
            for spans, direction in zip(cast, directions.tolist(), strict=True)
        ]
        return [
            sum((piece.end - piece.start) * piece.span.cosine for piece in sight.stack)
            for sight in sights
            if sight.beyond == "open" and (any_open or (sight.ahead is None and sight.stack))
        ]


def _seen_from_the_other_side(patch: Patch) -> bool:
    sight = patch.sight
    return sight.beyond == "plenum" or bool(patch.stack and sight.ahead and sight.ahead.body.role == "room")


def _shares_the_air(patch: Patch) -> bool:
    stack = patch.sight.stack
    return not stack or (patch.face.normal[2] > 0.5 and is_suspended_ceiling([piece.span for piece in stack]))


def _could_be_a_room(patch: Patch) -> bool:
    return patch.probe.clearance > _DEEPEST_SHAFT and not patch.polygon.buffer(-_DEEPEST_SHAFT / 2).is_empty


def _under_a_slope(patch: Patch) -> bool:
    ahead = patch.sight.ahead
    return ahead is not None and ahead.body.role == "slab" and ahead.cosine < 0.99


def _middle(patch: Patch) -> Floats:
    probe = patch.probe
    return probe.point + patch.face.normal * max(min(probe.clearance / 2, 0.5) - 0.05, 0)


def _level_frame(face: Face) -> Floats:
    x, y, _ = face.frame[0] / max(float(np.hypot(*face.frame[0, :2])), 1e-9)
    return np.array([[x, y, 0], [-y, x, 0], [0, 0, 1]])


def _thickness(patch: Patch) -> float:
    return sum(entry.thickness for entry in patch.stack)


def _area(patches: Sequence[Patch]) -> float:
    return sum(patch.polygon.area for patch in patches)

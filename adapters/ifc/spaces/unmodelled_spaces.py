"""Enclosed spaces that are no rooms: gathers them into zones, and decides what each is from what bounds it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

import networkx as nx
import numpy as np
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.raycast.faces import Face, spread_over
from teplolint.adapters.ifc.raycast.ray_classification import Sight, Slice, is_suspended_ceiling, read_sight
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.sky_exposure import outer_sides, pairs_in_sight, ring
from teplolint.adapters.ifc.raycast.tracing import Patch, trace
from teplolint.adapters.ifc.spaces.plenum_walls import bands_under, facing_outward, lids
from teplolint.checker.model.construction import Layer
from teplolint.checker.model.envelope import GROUND, OUTDOORS, VoidKind, Zone
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import listed, text

_VOIDS_IN_A_ROW = 3
# Metres. A heated void that is deeper is a room that nobody modelled.
_DEEPEST_SHAFT = 1.5
_HIGHEST_OVERRUN = 5.0
# W/(m·K), for weighing one shell against another where the model gives no figure.
_MIDDLING_CONDUCTIVITY = 0.5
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
        self._bands: list[Face] = []
        self._lids: list[Face] = []

    def resolve(self, patches: Sequence[Patch]) -> list[Patch]:
        """Give every patch its other side, and add the far sides of the voids, as they are seen through them."""
        settled: list[Patch] = []
        self._bands = [band for patch in patches for band in bands_under(patch, patch.face.polygon, self._scene)]
        for depth in range(_VOIDS_IN_A_ROW + 1):
            # The room below a plenum, or beside an open recess, reports that space itself.
            patches = [patch for patch in patches if patch.other_side or not _seen_from_the_other_side(patch)]
            groups = self._groups([patch for patch in patches if patch.other_side is None])
            enclosed = [patch for group in groups if _area(group) > _SMALLEST_VOID for patch in self._make_zone(group)]
            settled += [patch for patch in patches if patch.other_side]
            if depth < _VOIDS_IN_A_ROW:
                patches = self._far_sides(enclosed)
        return settled + self._outer_bands(settled)

    def _outer_bands(self, settled: Sequence[Patch]) -> list[Patch]:
        scene = self._scene
        tops = trace(scene, self._lids, self._ground, [_HIGHEST_OVERRUN] * len(self._lids))
        # Under the common roof a shaft adds nothing new; one that rises through it has a cap of its own.
        roofs = {patch.stack[0].body for patch in settled if patch.stack and patch.other_side == OUTDOORS}
        caps = [p for p in tops if p.stack and p.other_side == OUTDOORS and p.stack[0].body not in roofs]
        bands = self._bands + [band for cap in caps for band in bands_under(cap, cap.face.polygon, scene)]
        sides = trace(scene, facing_outward(bands, scene), self._ground)
        return caps + [patch for patch in sides if patch.stack and patch.other_side in (OUTDOORS, GROUND)]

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
        shared = {face: patch for face, patch in zip(faces, through, strict=True) if _shares_the_air(patch)}
        self._look_again([p for p in far if p.other_side is None and p.stack and p.face not in shared])
        for patch in far:
            if patch.face in shared and self.zones[patch.face.zone].follows:
                self._bands += bands_under(patch, shared[patch.face].face.polygon, self._scene)
        return [
            patch
            for patch in far
            if patch.other_side in (OUTDOORS, GROUND) or (patch.face in shared and (patch.stack or patch.other_side))
        ]

    def _look_again(self, patches: Sequence[Patch]) -> None:
        """A roof under the eaves of a higher one sees enough sky only in places, and would be left out for that."""
        roofs = [patch for patch in patches if patch.face.normal[2] > 0.5]
        samples = [
            (patch, replace(patch, point=point).probe) for patch in roofs for point in spread_over(patch.polygon)
        ]
        sides = outer_sides(self._scene, [probe for _, probe in samples], self._ground)
        for (patch, _), side in zip(samples, sides, strict=True):
            patch.other_side = patch.other_side or side

    def _groups(self, patches: Sequence[Patch]) -> list[list[Patch]]:
        """A plenum belongs to its room. Other patches are in one void if they see one another."""
        own: dict[tuple[str, bool], list[Patch]] = defaultdict(list)
        walled: list[Patch] = []
        for patch in patches:
            (own[patch.face.zone, bool(patch.face.normal[2] > 0.5)] if _shares_the_air(patch) else walled).append(patch)
        points = np.array([_middle(patch) for patch in walled])
        pairs = pairs_in_sight(self._scene, points, points) if walled else []
        groups = [*own.values(), *([walled[n] for n in members] for members in _mutually_visible(len(walled), pairs))]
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
        if kind == "shaft":
            self._lids += lids(group, name)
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
        largest = sorted(group, key=lambda patch: -patch.polygon.area)[:12]
        around = [(patch, direction) for patch in largest for direction in ring(8, 0) @ _level_frame(patch.face)]
        if _shares_the_air(group[0]) and group[0].face.normal[2] > 0.5:
            is_attic = bool(group[0].stack) and _under_a_slope(largest[0]) and self._is_draughty(around)
            return ("attic", True) if is_attic else ("plenum", False)
        whole = _area(group)
        inner = sum(patch.polygon.area * _warmth(patch.sight.stack) for patch in group) / whole
        under_a_roof = (
            _area([patch for patch in group if patch.face.normal[2] > 0.5 or _under_a_slope(patch)]) > whole / 2
        )
        below = _area([patch for patch in group if patch.face.normal[2] < -0.5]) > whole / 2
        if (under_a_roof or below) and not _shares_the_air(group[0]):
            rays = [(patch, patch.face.normal) for patch in largest]
            shell = [_warmth(sight.stack) for sight in self._sights(rays) if sight.beyond == "open"]
            if len(shell) >= len(rays) / 2:
                if not under_a_roof:
                    return "basement", True
                # Under the warmer of two shells lies a warm attic, or a storey that nobody gave rooms.
                return "other" if _is_warmer(shell, inner) and not self._is_draughty(around) else "attic", True
        outer = [_warmth(s.stack) for s in self._sights(around) if s.beyond == "open" and s.ahead is None and s.stack]
        return "shaft" if not outer or _is_warmer(outer, inner) else "other", bool(outer)

    def _is_draughty(self, rays: Sequence[tuple[Patch, Floats]]) -> bool:
        free = [sight.beyond == "open" and not sight.stack and not sight.ahead for sight in self._sights(rays)]
        return sum(free) >= len(free) / 4

    def _sights(self, rays: Sequence[tuple[Patch, Floats]]) -> list[Sight]:
        origins, directions = (
            np.array([_middle(patch) for patch, _ in rays]),
            np.array([direction for _, direction in rays]),
        )
        cast = self._scene.cast(origins, directions, 0.0, self._scene.size)
        return [
            read_sight(spans, "", direction, any_distance=True)
            for spans, direction in zip(cast, directions.tolist(), strict=True)
        ]


def _mutually_visible(count: int, visible_pairs: Iterable[tuple[int, int]]) -> list[list[int]]:
    """Group the indices of patches that see one another, directly or through other patches."""
    graph: nx.Graph[int] = nx.empty_graph(count)
    graph.add_edges_from(visible_pairs)
    return sorted(map(sorted, nx.connected_components(graph)))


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


def _is_warmer(outer: Sequence[float], inner: float) -> bool:
    """Of two shells in a row, the warmer is the one that was built to keep the heat in."""
    return inner < 0.75 * float(np.median(outer))


def _warmth(stack: Sequence[Slice]) -> float:
    """A rough resistance."""
    total = 0.0
    for piece in stack:
        makeup = piece.span.body.makeup
        layers = makeup.layers if makeup.thickness else (Layer(makeup.materials, 1.0),)
        resistivity = sum((layer.thickness or 0) / _conductivity(layer) for layer in layers) / (makeup.thickness or 1)
        total += (piece.end - piece.start) * piece.span.cosine * resistivity
    return total


def _conductivity(layer: Layer) -> float:
    return (layer.materials[0].conductivity if layer.materials else None) or _MIDDLING_CONDUCTIVITY


def _area(patches: Sequence[Patch]) -> float:
    return sum(patch.polygon.area for patch in patches)

"""Looks outward from faces, and merges their cells into patches with one stack and one far side."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import cached_property

import numpy as np
import shapely
from msgspec import Struct
from msgspec.structs import replace
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.raycast.bodies import PLATES, Body
from teplolint.adapters.ifc.raycast.element_stacks import StackEntry, entries
from teplolint.adapters.ifc.raycast.face_subdivision import BEHIND, Cells, split_faces, widths
from teplolint.adapters.ifc.raycast.faces import Face, polygons_of
from teplolint.adapters.ifc.raycast.ray_classification import CONTACT, Sight, is_edge_on, read_sight, solid_slices
from teplolint.adapters.ifc.raycast.scene import Scene, Span
from teplolint.adapters.ifc.raycast.sky_exposure import Probe, outer_sides, pairs_in_sight
from teplolint.checker.model.envelope import OUTDOORS

# Metres. Faces are cut by what lies within this depth, which is more than any usual wall.
DEPTH = 1.3
_LOOK_BACK = 4.0
# Narrower cells get no ray, and narrower patches join their neighbours.
_NARROWEST_CELL = 0.004
_NARROWEST_PATCH = 0.04
_NARROWEST_HOLE = 0.1
_NARROWEST_VOID = 0.3
# What runs along an element over a greater width is a mass of its own, not a junction.
_WIDEST_JUNCTION = 0.8
_NARROWEST_NICHE = 0.3
# Distances closer than this are equal. It must stay below the lead that an open patch is given.
_TIE = 0.004


class Patch(Struct, eq=False, dict=True):
    """`other_side` is None until the enclosed space behind the patch has been made a zone."""

    face: Face
    polygon: Polygon
    stack: tuple[StackEntry, ...]
    sight: Sight
    point: Floats
    other_side: str | None = None

    @cached_property
    def probe(self) -> Probe:
        sight = self.sight
        clearance = sight.ahead.start - sight.end if sight.ahead else np.inf
        point = self.face.in_space(self.point) + self.face.normal * (sight.end + min(0.05, max(clearance, CONTACT) / 2))
        return Probe(point, self.face.frame, sight.ahead, clearance)


def trace(scene: Scene, faces: Sequence[Face], ground: float, clearances: Sequence[float] | None = None) -> list[Patch]:
    """`clearances` are given for the faces of voids, whose far side is that much farther off."""
    if not faces:
        return []
    depths = DEPTH + (np.zeros(len(faces)) if clearances is None else np.array(clearances))
    cells = split_faces(scene, faces, depths, ground)
    sights = RayCaster(scene, faces, cells, depths, any_distance=clearances is not None).sights()
    stacks = _without_passing_frames([[entries(sight.stack) if sight else () for sight in own] for own in sights])
    grouped = [_patches(*arguments, ground) for arguments in zip(faces, cells, sights, stacks, strict=True)]
    in_the_open = [patch for patches, _ in grouped for patch in patches if patch.sight.beyond == "open"]
    for patch, side in zip(
        in_the_open, outer_sides(scene, [patch.probe for patch in in_the_open], ground), strict=True
    ):
        patch.other_side = side
    _open_the_recesses(scene, in_the_open)
    return [patch for patches, loose in grouped for patch in _absorbing(patches, loose)]


def _open_the_recesses(scene: Scene, patches: Sequence[Patch]) -> None:
    """The deep end of a porch sees little sky, but it sees the walls that stand outdoors."""
    walls = [patch for patch in patches if patch.stack and patch.face.normal[2] < 0.5]
    enclosed, outer = ([patch for patch in walls if patch.other_side == side] for side in (None, OUTDOORS))
    if enclosed and outer:
        starts, ends = (np.array([patch.probe.point for patch in side]) for side in (enclosed, outer))
        for n, _ in pairs_in_sight(scene, starts, ends):
            enclosed[n].other_side = OUTDOORS


class RayCaster:
    """One ray through each cell: a short one first, and a long one only where that ends in the open."""

    def __init__(
        self, scene: Scene, faces: Sequence[Face], cells: Sequence[Cells], depths: Floats, *, any_distance: bool
    ) -> None:
        self._scene, self._faces, self._cells, self._any_distance = scene, faces, cells, any_distance
        self._counts = [len(own.points) for own in cells]
        self._owners = np.repeat(np.arange(len(faces)), self._counts)
        self._origins = np.concatenate([face.in_space(own.points) for face, own in zip(faces, cells, strict=True)])
        self._directions = np.array([face.normal for face in faces])[self._owners]
        self._depths = depths[self._owners]

    def sights(self) -> list[list[Sight | None]]:
        polygons = np.concatenate([own.polygons for own in self._cells])
        rays = np.flatnonzero((widths(polygons) > _NARROWEST_CELL) | (np.array(self._counts)[self._owners] == 1))
        found: list[Sight | None] = [None] * len(polygons)
        self._look(found, rays, BEHIND, self._depths[rays] + 0.3)
        unsure = [
            ray
            for ray in rays.tolist()
            if (s := found[ray]) and (s.beyond == "open" or (s.beyond != "junction" and s.end > self._depths[ray]))
        ]
        self._look(found, np.array(unsure, dtype=np.intp), _LOOK_BACK, self._scene.size)
        self._look(found, self._wide_junctions(found, polygons), BEHIND, self._scene.size, wide=True)
        limits = np.cumsum([0, *self._counts]).tolist()
        return [found[limits[n] : limits[n + 1]] for n in range(len(self._faces))]

    def _look(
        self,
        found: list[Sight | None],
        rays: np.typing.NDArray[np.intp],
        back: float,
        far: float | Floats,
        *,
        wide: bool = False,
    ) -> None:
        cast = self._scene.cast(self._origins[rays], self._directions[rays], -back, far)
        for ray, owner, direction, spans in zip(
            rays.tolist(), self._owners[rays].tolist(), self._directions[rays].tolist(), cast, strict=True
        ):
            zone = self._faces[owner].zone
            ahead = [span for span in spans if span.end >= 0] if self._any_distance else spans
            sight = read_sight(ahead, zone, direction, any_distance=self._any_distance, wide=wide)
            if (
                back > BEHIND
                and sight.beyond == "open"
                and not sight.stack
                and not sight.ahead
                and not self._any_distance
            ):
                sight = _looking_back(spans, zone, direction) or sight
            found[ray] = sight

    def _wide_junctions(
        self, found: list[Sight | None], polygons: np.typing.NDArray[np.object_]
    ) -> np.typing.NDArray[np.intp]:
        junctions: dict[int, list[int]] = defaultdict(list)
        niches: dict[int, list[int]] = defaultdict(list)
        wide: list[int] = []
        for ray, (owner, sight) in enumerate(zip(self._owners.tolist(), found, strict=True)):
            if sight and sight.beyond == "junction":
                junctions[owner].append(ray)
                if sight.ahead and self._is_niche(sight.ahead):
                    niches[owner].append(ray)
                elif sight.ahead and _is_pylon(sight.ahead, self._faces[owner], self._counts[owner]):
                    wide.append(ray)
        for by_face, width in ((junctions, _WIDEST_JUNCTION), (niches, _NARROWEST_NICHE)):
            for rays in by_face.values():
                if shapely.area(polygons[rays]).sum() > width**2:
                    # GEOS divides by zero at a mitre that doubles back, and copes with it.
                    with np.errstate(divide="ignore", invalid="ignore"):
                        core = shapely.buffer(_merged(polygons[rays]), -width / 2, join_style="mitre")
                    if core.area > 0.1:
                        wide += np.array(rays)[shapely.intersects(polygons[rays], core)].tolist()
        return np.unique(np.array(wide, dtype=np.intp))

    def _is_niche(self, span: Span) -> bool:
        """The ray crosses a wall squarely, where that is thinner than usual."""
        parallel = abs(self._scene.normals[span.triangle] @ self._scene.normals[span.exit]) > 0.99
        return span.body.role == "wall" and parallel and span.end - span.start < span.body.thickness


def _is_pylon(span: Span, face: Face, cells: int) -> bool:
    """A deep column that is the whole of a face has no wall beside it to join."""
    is_upright = np.ptp(span.body.mesh.vertices[:, 2]) > 1.5
    return bool(span.body.role == "frame" and cells == 1 and abs(face.normal[2]) < 0.1 and is_upright)


def _looking_back(spans: Sequence[Span], zone: str, direction: Sequence[float]) -> Sight | None:
    """A room that sticks out through its roof or wall is bounded by the last element inside it."""
    entered = max((span.start for span in spans if span.body.zone == zone and span.start < 0), default=0.0)
    inside = [
        piece.end
        for piece in solid_slices(spans, direction)
        if piece.start > entered + 0.5 and piece.span.body.role != "frame" and not is_edge_on(piece.span, direction)
    ]
    if not inside:
        return None
    shift = max(inside)
    moved = [
        replace(span, start=span.start - shift, end=span.end - shift) for span in spans if span.body.role != "room"
    ]
    return replace(read_sight(moved, zone, direction), end=0.0)


def _without_passing_frames(stacks: list[list[tuple[StackEntry, ...]]]) -> list[list[tuple[StackEntry, ...]]]:
    """A column before or behind a wall makes no construction of its own; one that replaces a part of it does."""
    distinct = {stack for own in stacks for stack in own}
    seen_bare = {
        tuple(entry.body.makeup.names for entry in stack)
        for stack in distinct
        if all(entry.body.role != "frame" for entry in stack)
    }
    plain: dict[tuple[StackEntry, ...], tuple[StackEntry, ...]] = {}
    for stack in distinct:
        plates = tuple(entry for entry in stack if entry.body.role != "frame")
        plain[stack] = plates if plates and tuple(entry.body.makeup.names for entry in plates) in seen_bare else stack
    return [[plain[stack] for stack in own] for own in stacks]


def _patches(
    face: Face, cells: Cells, sights: Sequence[Sight | None], stacks: Sequence[tuple[StackEntry, ...]], ground: float
) -> tuple[list[Patch], list[tuple[Polygon, tuple[StackEntry, ...]]]]:
    """The face's patches, and its loose cells: junctions and slivers."""
    groups: dict[Hashable, list[int]] = defaultdict(list)
    loose: list[tuple[Polygon, tuple[StackEntry, ...]]] = []
    buried = (cells.points @ face.frame[:2, 2] + face.origin[2] < ground).tolist()
    for n, (sight, stack) in enumerate(zip(sights, stacks, strict=True)):
        if sight is None or sight.beyond == "junction":
            loose.append((cells.polygons[n], stack))
        elif sight.beyond == "open":
            groups[
                stack, buried[n], sight.ahead is None, sight.ahead is not None and sight.ahead.body.role == "room"
            ].append(n)
        else:
            groups[stack, sight.beyond, sight.ahead and sight.ahead.body.zone].append(n)
    patches: list[Patch] = []
    areas = shapely.area(cells.polygons).tolist() if len(sights) > 1 else [0.0]
    for members in groups.values():
        members.sort(key=lambda n: -areas[n])
        parts = polygons_of(_merged(cells.polygons[members]))
        for part in parts:
            largest = members[shapely.contains_xy(part, *cells.points[members].T).argmax() if parts[1:] else 0]
            sight = sights[largest]
            assert sight is not None
            side = sight.ahead.body.zone if sight.beyond == "room" and sight.ahead else None
            patches.append(Patch(face, part, stacks[largest], sight, cells.points[largest], side))
    return patches, loose


def _absorbing(patches: list[Patch], loose: list[tuple[Polygon, tuple[StackEntry, ...]]]) -> list[Patch]:
    """Junctions and slivers go to the nearest patch, if possible one of the same element, so that no area is lost."""
    if len(patches) == 1 and not loose:
        return patches
    sizes = widths(np.array([patch.polygon for patch in patches], dtype=object)).tolist()
    wide = [
        p for p, width in zip(patches, sizes, strict=True) if width > (_NARROWEST_PATCH if p.stack else _NARROWEST_HOLE)
    ] or patches
    known = {_lead(patch) for patch in wide if patch.other_side}
    wide = [
        p
        for p, width in zip(patches, sizes, strict=True)
        if p in wide and (p.other_side or width > _NARROWEST_VOID or _lead(p) not in known)
    ]
    loose = loose + [(patch.polygon, patch.stack) for patch in patches if patch not in wide]
    if not loose or not wide:
        return wide
    polygons = np.array([polygon for polygon, _ in loose], dtype=object)
    distances = shapely.distance(
        shapely.centroid(polygons)[:, None], np.array([patch.polygon for patch in wide], dtype=object)
    )
    leads = [_lead(patch) for patch in wide]
    # A junction midway between a room and outdoors counts as outer, and an opening keeps its own size.
    distances += [0.0 if patch.sight.beyond == "open" else 0.005 for patch in wide]
    distances += [0.0 if lead and lead.role in (*PLATES, "frame") else 50.0 if lead else 2.0 for lead in leads]
    distances += [[0.0 if not stack or stack[0].body is lead else 100.0 for lead in leads] for _, stack in loose]
    # Other ties go to outdoors and then to the larger patch, so that rounding in the mesh does not decide.
    ranks = [(p.other_side == OUTDOORS, round(p.polygon.area + 1e-5, 2), p.other_side or "") for p in wide]
    ranked = sorted(range(len(wide)), key=ranks.__getitem__)
    distances[:, ranked] -= np.arange(len(wide)) * _TIE / len(wide)
    nearest = distances.argmin(axis=1)
    result: list[Patch] = []
    for n, patch in enumerate(wide):
        gained = polygons[nearest == n]
        if len(gained):
            result += [
                replace(patch, polygon=part)
                for part in polygons_of(_merged(np.array([*gained, patch.polygon], dtype=object)))
            ]
        else:
            result.append(patch)
    return result


def _lead(patch: Patch) -> Body | None:
    return patch.stack[0].body if patch.stack else None


def _merged(polygons: np.typing.NDArray[np.object_]) -> shapely.Geometry:
    if len(polygons) == 1:
        return polygons[0]  # type: ignore[no-any-return]
    try:
        return shapely.coverage_union_all(polygons)
    except shapely.errors.GEOSException:
        return shapely.union_all(polygons)

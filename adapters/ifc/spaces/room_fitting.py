"""Fits the bodies of rooms to the floors, ceilings and roofs around them.

Exporters extrude a room to a default height, so it may stop short of its ceiling, or pass through it and through the
roof. A slab that closes the room's plan cuts it off. A gallery, a landing or a slab with a stairwell does not.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from teplolint.adapters.ifc.meshing.mesh import UP, Floats, Mesh, dot
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.faces import planar_faces, polygons_of
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.slices import CONTACT_M, solid_slices
from teplolint.adapters.ifc.raycast.stacking import WIDEST_SHORTFALL_M
from teplolint.adapters.ifc.spaces.headroom import LEVEL_COSINE, Plumb, is_mostly, plumbs, points_over
from teplolint.adapters.ifc.spaces.room_solids import Cut, CuttingPlane, between_levels, plan_of, without

# A room that reaches less far into its floor only includes the floor's finish.
_THICKEST_FINISH_M = 0.05
_THINNEST_SLAB_M = 0.05
_THINNEST_COVERING_M = 0.1
_LOWEST_CEILING_M = 1.5
# With this much of the room above a slab, people may stand on it.
_HEADROOM_M = 1.8
# A room that ends this near a slab was drawn up to that slab.
_AT_SLAB_M = 0.35
# A room may be drawn to the middle of its walls, where the slabs need not reach.
_PLAN_MARGIN_M = 0.25
# The shares of a room's plan that a slab covers if it closes it, and if it has only a stair's opening.
_CLOSED_SHARE = 0.95
_FLOOR_SHARE = 0.75
# A steeper face is a slab's edge. This is the z of the normal at a slope of 80°.
_STEEPEST_ROOF_Z = 0.17
_SMALLEST_FACE_M2 = 0.02
# A smaller opening in a roof is for a flue, not for a dormer.
_SMALLEST_DORMER_M2 = 1.0
# Cuts overlap by this much, so that no blade of the room is left between two slopes.
_CUT_OVERLAP_M = 0.002
_BESIDE_FACE_M = 0.005
_SHORTEST_SIDE_M = 0.5


class _SlabFace(NamedTuple):
    """The top or the underside of a slab. `plan` is net of the openings that a room may pass through."""

    plane: CuttingPlane
    plan: BaseGeometry
    is_underside: bool

    @property
    def is_level(self) -> bool:
        return bool(self.plane.normal[2] > LEVEL_COSINE)

    def points_under(self) -> Floats:
        points = points_over(self.plan, 0.0)
        points[:, 2] = self.plane.heights(points) - _BESIDE_FACE_M
        return points


class RoomFitter:
    """Fits rooms to the slabs of one scene."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene
        self._faces_by_slab: dict[Body, list[_SlabFace]] = {}
        self._holes_by_slab: dict[Body, list[Body]] = defaultdict(list)
        for body in scene.bodies:
            if body.role == "opening" and not body.fills_as:
                for host in body.cut_bodies:
                    self._holes_by_slab[host].append(body)

    def fitted(self, rooms: Sequence[Body]) -> list[Mesh]:
        """Return the mesh of each room between its floor and its ceiling. One that fits already is not copied."""
        tops = np.array([_point_under_top(room.mesh) for room in rooms])
        meshes: list[Mesh] = []
        for room, plumb in zip(rooms, plumbs(self._scene, tops), strict=True):
            mesh = self._raised(room) if _gap_above(plumb, room.zone) else room.mesh
            meshes.append(self.clipped(mesh, room.zone))
        return meshes

    def clipped(self, mesh: Mesh, zone: str) -> Mesh:
        """Return the mesh without what lies under its floor, or above its ceiling or roof."""
        slabs = self._slabs_in(mesh)
        if not slabs:
            return mesh
        plan = plan_of(mesh)
        core: BaseGeometry = plan.buffer(-_PLAN_MARGIN_M, join_style="mitre")
        if core.area < plan.area / 4:
            core = plan
        faces = [part for slab in slabs for face in self._faces(slab) if (part := _part_over(face, plan))]
        bottom, top = _floor_level(mesh, faces, core), self._ceiling_level(mesh, zone, faces, core)
        if bottom > mesh.low[2] or top < mesh.high[2]:
            mesh = between_levels(mesh, bottom, top)
        return self._under_roof(mesh, [face for face in faces if face.is_underside], core)

    def _slabs_in(self, mesh: Mesh) -> list[Body]:
        """Return the slabs and thick panels whose boxes reach into that of the mesh."""
        _, indices = self._scene.index.overlapping(mesh.low[None] + CONTACT_M, mesh.high[None] - CONTACT_M)
        bodies = (self._scene.bodies[index] for index in sorted(indices.tolist()))
        return [body for body in bodies if _can_bound(body) and body.mesh.high[2] > mesh.low[2] + _THICKEST_FINISH_M]

    def _faces(self, slab: Body) -> list[_SlabFace]:
        if slab not in self._faces_by_slab:
            holes = [plan_of(hole.mesh) for hole in self._holes_by_slab[slab] if _pierces(hole, slab)]
            wide_holes = shapely.union_all([hole for hole in holes if hole.area > _SMALLEST_DORMER_M2])
            self._faces_by_slab[slab] = list(_slab_faces(slab.mesh, wide_holes))
        return self._faces_by_slab[slab]

    def _ceiling_level(self, mesh: Mesh, zone: str, faces: Sequence[_SlabFace], core: BaseGeometry) -> float:
        """Return the height of the lowest level slab that cuts the room off, or else that of the room's top."""
        low, high = float(mesh.low[2]), float(mesh.high[2])
        lowest = low + min(_LOWEST_CEILING_M, (high - low) / 2)
        for level, cover in _levels([face for face in faces if face.is_underside], core):
            share = cover.area / core.area
            if lowest < level < high - CONTACT_M and share > 0.5:
                above = plumbs(self._scene, points_over(cover, level - _BESIDE_FACE_M))
                if _cuts_room_off(above, zone, share, overshoot=high - level):
                    return level
        return high

    def _under_roof(self, mesh: Mesh, undersides: Sequence[_SlabFace], core: BaseGeometry) -> Mesh:
        """Return the mesh without what sticks out through the roof."""
        if not any(_lies_under(face, mesh) for face in undersides):
            return mesh
        roofs = [face for face in undersides if self._is_roof(face)]
        is_covered = shapely.union_all([face.plan for face in roofs]).intersection(core).area > (
            _CLOSED_SHARE * core.area
        )
        cuts: list[Cut] = []
        for face in roofs:
            if not _lies_under(face, mesh):
                continue
            if is_covered and all(_is_nowhere_below(face.plane, other) for other in roofs):
                # The whole plane also cuts what lies beyond the slope's edge, or in a gap at the ridge.
                cuts.append(Cut(face.plane))
            elif not face.is_level or self._is_roofed(core, mesh):
                cuts.append(Cut(face.plane, face.plan.buffer(_CUT_OVERLAP_M, join_style="mitre")))
        clipped = without(mesh, cuts) if cuts else None
        if clipped is None or mesh.volume - clipped.volume < _BESIDE_FACE_M * core.area:
            return mesh
        return clipped

    def _is_roof(self, face: _SlabFace) -> bool:
        """Whether only the sky is above a slab, or only another roof if it slopes. A gallery has a ceiling above."""
        return is_mostly(
            [
                not any(face.is_level or deck.is_level for deck in plumb.decks[1:])
                for plumb in plumbs(self._scene, face.points_under())
            ]
        )

    def _is_roofed(self, core: BaseGeometry, mesh: Mesh) -> bool:
        """Whether all of a room has something overhead. If its roof is missing, a gallery looks like a roof."""
        return all(plumb.decks for plumb in plumbs(self._scene, points_over(core, mesh.low[2] + _LOWEST_CEILING_M)))

    def _raised(self, room: Body) -> Mesh:
        """Return the room's mesh up to the slab or the roof above it, if only walled-in air lies between."""
        mesh = room.mesh
        inner_plan = plan_of(mesh).buffer(-2 * _THICKEST_FINISH_M, join_style="mitre").simplify(CONTACT_M)
        if inner_plan.is_empty:
            return mesh
        inner = points_over(inner_plan, mesh.low[2])
        sides = list(_sides(inner_plan))
        points = np.vstack([inner, *([[*middle[:2], mesh.low[2]]] for middle, _ in sides)])
        for point, plumb in zip(points, plumbs(self._scene, points), strict=True):
            point[2] += max((span.end for span in plumb.rooms if span.body is room), default=0.0) - _BESIDE_FACE_M
        above = plumbs(self._scene, points)
        gaps = [_gap_above(plumb, room.zone) for plumb in above]
        is_even = all(gaps) and np.ptp(gaps) < _BESIDE_FACE_M
        decks = [deck for plumb in above for deck in plumb.decks]
        is_under_roof = (
            all(len(plumb.decks) <= 1 for plumb in above)
            and not any(deck.is_level for deck in decks)
            and is_mostly([not deck.is_suspended_ceiling for deck in decks])
        )
        if min(gaps) > WIDEST_SHORTFALL_M or not (is_even or is_under_roof):
            return mesh
        gaps_at_sides = zip(points[len(inner) :], gaps[len(inner) :], sides, strict=True)
        if not self._are_walled([(point + UP * gap / 2, outward) for point, gap, (_, outward) in gaps_at_sides if gap]):
            return mesh
        if is_even:
            return _with_top_raised(mesh, float(np.median(gaps)))
        ridge = max(solid.span.body.mesh.high[2] for deck in decks for solid in deck.slices)
        raised = self.clipped(_with_top_raised(mesh, ridge + 1 - points[:, 2].min()), room.zone)
        # Whatever still stands above the ridge has no roof over it.
        return raised if raised.high[2] <= ridge else mesh

    def _are_walled(self, rays: Sequence[tuple[Floats, Floats]]) -> bool:
        """Whether each level ray, given by its origin and its direction, soon meets an element."""
        if not rays:
            return True
        origins, directions = (np.array(column) for column in zip(*rays, strict=True))
        spans_by_ray = self._scene.cast(origins, directions, near=0.0, far=WIDEST_SHORTFALL_M)
        return all(map(solid_slices, spans_by_ray, directions.tolist()))


def _can_bound(body: Body) -> bool:
    """Whether a body may be a floor or a roof rather than a finish or a suspended ceiling."""
    thinnest = _THINNEST_COVERING_M if body.is_covering else _THINNEST_SLAB_M
    if body.role == "slab":
        return body.thickness >= thinnest or not _is_flat(body.mesh)
    return body.role == "panel" and body.thickness >= thinnest and not _is_flat(body.mesh)


def _is_flat(mesh: Mesh) -> bool:
    """Whether a mesh's largest face is level or upright."""
    return not _STEEPEST_ROOF_Z < abs(mesh.normals[mesh.areas.argmax(), 2]) < LEVEL_COSINE


def _pierces(hole: Body, slab: Body) -> bool:
    return bool(hole.mesh.high[2] - hole.mesh.low[2] > slab.thickness - CONTACT_M)


def _is_wound_outward(mesh: Mesh) -> bool:
    return bool(dot(mesh.triangles[:, 0] - mesh.low, mesh.area_vectors).sum() >= 0)


def _slab_faces(mesh: Mesh, holes: BaseGeometry) -> Iterator[_SlabFace]:
    is_wound_outward = _is_wound_outward(mesh)
    broad = Mesh(mesh.vertices, mesh.faces[np.abs(mesh.normals[:, 2]) > _STEEPEST_ROOF_Z], mesh.axes)
    for face in planar_faces(broad, zone="") if len(broad.faces) else ():
        if face.polygon.area > _SMALLEST_FACE_M2:
            looks_down = bool(face.normal[2] < 0)
            normal = -face.normal if looks_down else face.normal
            plan = shapely.transform(face.polygon, lambda points, face=face: face.in_space(points)[:, :2])  # type: ignore[misc]
            plane = CuttingPlane(normal, float(normal @ face.origin))
            yield _SlabFace(plane, plan.buffer(0).difference(holes), is_underside=looks_down == is_wound_outward)


def _part_over(face: _SlabFace, plan: BaseGeometry) -> _SlabFace | None:
    part = shapely.MultiPolygon(polygons_of(face.plan.intersection(plan)))
    return face._replace(plan=part) if part.area > _SMALLEST_FACE_M2 else None


def _levels(faces: Sequence[_SlabFace], core: BaseGeometry) -> Iterator[tuple[float, BaseGeometry]]:
    """Yield the heights of the level faces from the lowest up, each with the part of `core` that is covered there."""
    level_faces = [face for face in faces if face.is_level]
    heights = [float(face.plane.heights(shapely.get_coordinates(face.plan)).mean()) for face in level_faces]
    previous = -np.inf
    for height in sorted(heights):
        if height > previous + CONTACT_M:
            plans = [
                face.plan for face, other in zip(level_faces, heights, strict=True) if abs(other - height) <= CONTACT_M
            ]
            yield height, shapely.union_all(plans).intersection(core)
            previous = height


def _floor_level(mesh: Mesh, faces: Sequence[_SlabFace], core: BaseGeometry) -> float:
    """Return the height of the floor that the room is sunk into, or else that of the room's bottom."""
    low, high = float(mesh.low[2]), float(mesh.high[2])
    highest = low + min(_LOWEST_CEILING_M, (high - low) / 2)
    floors = [
        level
        for level, cover in _levels([face for face in faces if not face.is_underside], core)
        if low + _THICKEST_FINISH_M < level < highest and cover.area > _FLOOR_SHARE * core.area
    ]
    return max(floors, default=low)


def _cuts_room_off(above: Sequence[Plumb], zone: str, share: float, overshoot: float) -> bool:
    """Whether a level slab is the room's ceiling.

    `above` are rays from just under the slab, which covers `share` of the plan and lies `overshoot` under the top.
    """
    above = [plumb for plumb in above if plumb.decks]
    if not above:
        return False
    headroom = overshoot - min(plumb.decks[0].end for plumb in above)
    has_room_on_it = is_mostly(
        [any(span.body.zone != zone and span.start < overshoot for span in plumb.rooms) for plumb in above]
    )
    if headroom < _AT_SLAB_M:
        return True
    if headroom < _HEADROOM_M:
        return has_room_on_it or share > _FLOOR_SHARE
    reaches_a_ceiling = is_mostly(
        [
            any(deck.start - _AT_SLAB_M < overshoot < deck.end + _AT_SLAB_M for deck in plumb.decks[1:])
            for plumb in above
        ]
    )
    if has_room_on_it:
        return share > (_CLOSED_SHARE if reaches_a_ceiling else _FLOOR_SHARE)
    # One space may stand for several storeys, or for a stairwell whose openings were not cut.
    return share > _CLOSED_SHARE and not reaches_a_ceiling


def _lies_under(face: _SlabFace, mesh: Mesh) -> bool:
    """Whether the mesh reaches above the face's plane, while its lower part is under the face."""
    heights = face.plane.heights(shapely.get_coordinates(face.plan))
    reaches_above = (mesh.vertices @ face.plane.normal).max() > face.plane.offset + CONTACT_M
    lowest = _LOWEST_CEILING_M if face.is_level else _THICKEST_FINISH_M
    return bool(reaches_above and heights.min() < mesh.high[2] - CONTACT_M and heights.max() > mesh.low[2] + lowest)


def _is_nowhere_below(plane: CuttingPlane, face: _SlabFace) -> bool:
    corners = shapely.get_coordinates(face.plan)
    return bool((plane.heights(corners) > face.plane.heights(corners) - CONTACT_M).all())


def _point_under_top(mesh: Mesh) -> Floats:
    """Return a point just under the largest triangle of a room's top."""
    is_top = mesh.centres[:, 2] > mesh.low[2] + _THICKEST_FINISH_M
    return np.asarray(mesh.centres[(np.abs(mesh.area_vectors[:, 2]) * is_top).argmax()] - UP * _BESIDE_FACE_M)


def _gap_above(plumb: Plumb, zone: str) -> float:
    """Return the height of the empty space between a room's top and a slab. It is 0 if anything else comes first."""
    if not plumb.decks or plumb.decks[0].is_suspended_ceiling:
        return 0.0
    deck = plumb.decks[0]
    if any(span.body.zone != zone and span.start < deck.start for span in plumb.rooms):
        return 0.0
    gap = deck.start - _BESIDE_FACE_M
    return gap if gap > _THICKEST_FINISH_M else 0.0


def _sides(plan: BaseGeometry) -> Iterator[tuple[Floats, Floats]]:
    """Yield the middle and the outward normal of each side of a plan that is not short."""
    for polygon in polygons_of(shapely.orient_polygons(plan)):
        for start, end in pairwise(shapely.get_coordinates(polygon.exterior)):
            length = float(np.linalg.norm(end - start))
            if length > _SHORTEST_SIDE_M:
                x, y = (end - start) / length
                # The very middle of a side tends to lie under a ridge.
                yield start + 0.47 * (end - start), np.array([y, -x, 0.0])


def _with_top_raised(mesh: Mesh, rise: float) -> Mesh:
    upward = mesh.normals[:, 2] if _is_wound_outward(mesh) else -mesh.normals[:, 2]
    is_top = np.zeros(len(mesh.vertices), dtype=bool)
    is_top[mesh.faces[upward > _STEEPEST_ROOF_Z]] = True
    # A corner may be stored once for each of its faces.
    corners = np.unique(mesh.vertices.round(4), axis=0, return_inverse=True)[1].ravel()
    is_raised = np.isin(corners, corners[is_top]) & (mesh.vertices[:, 2] > mesh.low[2] + CONTACT_M)
    return mesh.with_vertices(mesh.vertices + np.outer(is_raised, UP * rise))

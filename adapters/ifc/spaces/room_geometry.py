"""Examines the bodies of rooms with rays, to make up for the ways in which they are drawn.

A few vertical rays through each room show whether it lies inside another space. A ray through each face shows which
way is out.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import OFF_CENTRE_WEIGHTS, UP, Floats, Mesh
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.faces import STEEP_Z, Face, all_planar_faces, flip, points_on_faces
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.scene import Scene, Span
from teplolint.adapters.ifc.raycast.stacking import WIDEST_SHORTFALL_M
from teplolint.checker.model.envelope import OUTDOORS

_RAYS_PER_ROOM = 5
# The two sides of a face are tested at this distance from it.
_BESIDE_FACE_M = 0.003


class VerticalRay(NamedTuple):
    """A ray that rises through a room. `room_span` is its span in that room, if it has one."""

    spans: list[Span]
    room_span: Span | None


class OpenShares(NamedTuple):
    """The shares of a room's top and of its sides that face outdoor air with no element between."""

    top: float
    sides: float


def vertical_rays(scene: Scene, rooms: Sequence[Body]) -> list[list[VerticalRay]]:
    """Return for each room a few rays that are spread over its plan and rise through its whole height."""
    points_by_room = [_floor_points(room.mesh) for room in rooms]
    origins = np.concatenate(points_by_room)
    heights = [room.mesh.high[2] - room.mesh.low[2] for room in rooms]
    lengths = np.repeat(heights, [len(points) for points in points_by_room])
    spans_by_ray = iter(scene.cast(origins, np.tile(UP, (len(origins), 1)), near=-0.05, far=lengths))
    rays_by_room: list[list[VerticalRay]] = []
    for room, points in zip(rooms, points_by_room, strict=True):
        rays: list[VerticalRay] = []
        for _ in points:
            spans = next(spans_by_ray)
            room_span = next((span for span in spans if span.body is room), None)
            rays.append(VerticalRay(spans, room_span))
        rays_by_room.append(rays)
    return rays_by_room


def _floor_points(mesh: Mesh) -> Floats:
    """Return a few points spread over the room's plan, at the height of its lowest point."""
    plan_areas = np.abs(mesh.area_vectors[:, 2])
    largest = np.argsort(-plan_areas, kind="stable")[:_RAYS_PER_ROOM]
    points = OFF_CENTRE_WEIGHTS @ mesh.triangles[largest[plan_areas[largest] > 0.01 * plan_areas.max()]]
    points[:, 2] = mesh.low[2]
    return np.asarray(points)


def enclosing_zones(room: Body, rays: Sequence[VerticalRay]) -> set[str]:
    """Return the ids of the other spaces that contain the room's mid-height on every one of its rays."""
    return set.intersection(*map(_zones_at_mid_height, rays)) - {room.zone}


def _zones_at_mid_height(ray: VerticalRay) -> set[str]:
    if ray.room_span is None:
        return set()
    middle = (ray.room_span.start + ray.room_span.end) / 2
    return {span.body.zone for span in ray.spans if span.body.role == "room" and span.start < middle < span.end}


def is_gross_area(space: Body, enclosed_rooms: Sequence[Body]) -> bool:
    """Whether a space only sums up others, as a flat or a storey does: several smaller rooms cover most of its plan."""
    return (
        len(enclosed_rooms) > 1
        and sum(room.mesh.plan_area for room in enclosed_rooms) > space.mesh.plan_area / 2
        and all(room.mesh.volume < 0.99 * space.mesh.volume for room in enclosed_rooms)
    )


def outward_faces(scene: Scene, rooms: Mapping[str, Body]) -> list[Face]:
    """Return the faces of the rooms, each looking out of its room.

    Exporters wind faces either way, so each is tested against its room. One with the room on both sides is dropped.
    """
    faces = all_planar_faces((room.mesh, zone_id) for zone_id, room in rooms.items())
    if not faces:
        return []
    index_of = {body: index for index, body in enumerate(scene.bodies)}
    spans_by_face = scene.cast_through(
        points_on_faces(faces),
        np.array([face.normal for face in faces]),
        ray_indices=np.arange(len(faces)),
        body_indices=np.array([index_of[rooms[face.zone]] for face in faces]),
    )
    outward: list[Face] = []
    for face, spans in zip(faces, spans_by_face, strict=True):
        if not is_body_in_front(spans):
            outward.append(face)
        elif not any(span.start < -_BESIDE_FACE_M < span.end for span in spans):
            outward.append(flip(face))
    return outward


def is_body_in_front(spans: Sequence[Span]) -> bool:
    """Whether a ray that starts on a body's face goes into that body."""
    return any(span.start < _BESIDE_FACE_M < span.end for span in spans)


def rooms_apart(scene: Scene, rooms: Sequence[Body]) -> list[Body]:
    """Return the rooms that have no element within reach."""
    is_element = np.array([body.role != "room" for body in scene.bodies])
    if not rooms:
        return []
    low = np.array([room.mesh.low for room in rooms]) - WIDEST_SHORTFALL_M
    high = np.array([room.mesh.high for room in rooms]) + WIDEST_SHORTFALL_M
    room_indices, body_indices = scene.index.overlapping(low, high)
    near = set(room_indices[is_element[body_indices]].tolist())
    return [room for index, room in enumerate(rooms) if index not in near]


def open_shares(patches: Iterable[Patch], zone_ids: Iterable[str]) -> dict[str, OpenShares]:
    """Return for each of the zones how much of it is open to outdoor air. Floors are not counted."""
    # Both are keyed by the zone's id and by whether the area is of its top.
    whole_area: dict[tuple[str, bool], float] = defaultdict(float)
    open_area: dict[tuple[str, bool], float] = defaultdict(float)
    for patch in patches:
        if patch.face.normal[2] > -STEEP_Z:
            key = patch.face.zone, patch.face.looks_up
            whole_area[key] += patch.polygon.area
            if not patch.stack and patch.other_side == OUTDOORS:
                open_area[key] += patch.polygon.area

    def share(zone: str, *, is_top: bool) -> float:
        return open_area[zone, is_top] / max(whole_area[zone, is_top], 1e-9)

    return {zone: OpenShares(top=share(zone, is_top=True), sides=share(zone, is_top=False)) for zone in zone_ids}

"""Finds the envelope of a model that has no rooms.

The broad faces of the elements stand in for the faces of rooms, and each is traced through its element. It belongs to
the envelope if it has outdoor air or ground on the far side and an enclosed space on the near side.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.raycast.bodies import PLATES, Body
from teplolint.adapters.ifc.raycast.faces import (
    LEVEL_Z,
    STEEP_Z,
    TURN_AROUND,
    Face,
    flip,
    planar_faces,
    points_on_faces,
    sample_points,
)
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.sky_exposure import Probe, outer_sides
from teplolint.adapters.ifc.raycast.tracing import trace
from teplolint.adapters.ifc.spaces.from_space_boundaries import UNKNOWN_SIDE
from teplolint.adapters.ifc.spaces.room_geometry import is_body_in_front
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Zone
from teplolint.checker.values.notes import Assumption, Defect, Source
from teplolint.common.i18n import text

# The one zone of such a model.
INTERIOR = Zone(
    id="interior",
    name="interior",
    source=Source("interior"),
    area=0.0,
    volume=0.0,
    description=text("весь внутренний объём", "the whole interior"),
)
NO_ROOMS = Defect("model-no-rooms", text("в модели нет помещений с геометрией", "the model has no rooms with geometry"))
WHOLLY_HEATED = Assumption(
    text(
        "Помещений нет, поэтому всё замкнутое принято отапливаемым, а площади приблизительны. "
        "У скатной крыши, подземных стен, пола над улицей и элементов с пометкой «внутренний» может быть холодный объём (unknown-side).",
        "There are no rooms, so whatever is enclosed is taken as heated, and areas are rough. "
        "Pitched roofs, buried walls, floors over open air and elements marked as inner may bound a cold space (unknown-side).",
    )
)
# A narrower face is an element's edge.
_NARROWEST_FACE_M = 0.7
# A narrower space is a cavity.
_NARROWEST_SPACE_M = 0.3


class _Sample(NamedTuple):
    """A point of a patch, in the plane of its face."""

    patch: Patch
    point: Floats


def outer_patches(scene: Scene, ground: float, ids_marked_inner: Container[str]) -> list[Patch]:
    """Return the patches of the envelope. Those that may bound a cold space get UNKNOWN_SIDE as their other side."""
    plates_and_glazing = [
        body for body in scene.bodies if body.role in PLATES or (body.role == "filling" and body.facing is None)
    ]
    patches = _trace_through(scene, plates_and_glazing, ground)
    # A wall that the exporter has cut already has no face where its windows are.
    sources_met = {entry.body.source for patch in patches for entry in patch.stack}
    missed_fillings = [
        body for body in scene.bodies if body.fills_as and body.facing is not None and body.source not in sources_met
    ]
    patches += [
        patch for patch in _trace_through(scene, missed_fillings, ground) if patch.first_body in missed_fillings
    ]
    for patch in patches:
        if _may_bound_cold_space(patch, ids_marked_inner):
            patch.other_side = UNKNOWN_SIDE.id
    return patches


def _may_bound_cold_space(patch: Patch, ids_marked_inner: Container[str]) -> bool:
    """Whether the patch is a floor over open air, a buried wall, a pitched roof or an element marked as inner."""
    normal_z = patch.face.normal[2]
    if normal_z <= -STEEP_Z:
        return patch.other_side != GROUND
    if patch.other_side == GROUND or 0.1 < normal_z < LEVEL_Z:
        return True
    # An inner element may be exposed only because something else is missing from the model.
    return all(entry.body.source.id in ids_marked_inner or entry.body.is_covering for entry in patch.stack)


def _trace_through(scene: Scene, bodies: Sequence[Body], ground: float) -> list[Patch]:
    """Return the patches on these bodies that part an enclosed space from outdoor air or ground."""
    patches = trace(scene, _faces_looking_inward(scene, bodies), ground)
    outer = [patch for patch in patches if patch.stack and patch.other_side in (OUTDOORS, GROUND)]
    # A single point might lie over a partition, or out under the eaves.
    samples = [_Sample(patch, point) for patch in outer for point in sample_points(patch.polygon)]
    are_enclosed = _are_enclosed(scene, samples, ground)
    enclosing = {sample.patch for sample, is_enclosed in zip(samples, are_enclosed, strict=True) if is_enclosed}
    return [patch for patch in outer if patch in enclosing]


def _faces_looking_inward(scene: Scene, bodies: Sequence[Body]) -> list[Face]:
    """Return the broad faces of the bodies, each turned to look into its body."""
    index_of = {body: index for index, body in enumerate(scene.bodies)}
    faces: list[Face] = []
    body_indices: list[int] = []
    for body in bodies:
        for face in planar_faces(body.mesh, INTERIOR.id):
            if _is_broad(face, body):
                faces.append(face)
                body_indices.append(index_of[body])
    if not faces:
        return []
    spans_by_face = scene.cast_through(
        points_on_faces(faces),
        np.array([face.normal for face in faces]),
        ray_indices=np.arange(len(faces)),
        body_indices=np.array(body_indices),
    )
    return [face if is_body_in_front(spans) else flip(face) for face, spans in zip(faces, spans_by_face, strict=True)]


def _is_broad(face: Face, body: Body) -> bool:
    """Whether the face is one of the body's two sides, and not an edge."""
    if body.facing is None:
        return not face.polygon.buffer(-_NARROWEST_FACE_M / 2).is_empty
    return bool(abs(face.normal @ body.facing) > 0.9)


def _are_enclosed(scene: Scene, samples: Sequence[_Sample], ground: float) -> list[bool]:
    """Return whether there is room to stand, and no sky, on the near side of each sample."""
    if not samples:
        return []
    frames = np.array([patch.face.frame * TURN_AROUND for patch, _ in samples])
    origins = np.array([patch.face.in_space(point) - 0.01 * patch.face.normal for patch, point in samples])
    spans_by_ray = scene.cast(origins, frames[:, 2], near=0.0, far=scene.size)
    probes: list[Probe] = []
    for origin, frame, spans in zip(origins, frames, spans_by_ray, strict=True):
        ahead = next((span for span in spans if span.body.role != "opening"), None)
        probes.append(Probe(origin, frame, ahead, clearance=ahead.start if ahead else np.inf))
    # The ground level must not make a cellar's air look like soil.
    sides = outer_sides(scene, probes, min(ground, float(origins[:, 2].min()) - 1))
    return [side is None and probe.clearance > _NARROWEST_SPACE_M for side, probe in zip(sides, probes, strict=True)]

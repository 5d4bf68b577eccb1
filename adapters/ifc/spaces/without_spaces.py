"""The outer elements of a model that has no rooms: those with open air on one side and enclosed space on the other."""

from __future__ import annotations

from collections.abc import Container, Sequence

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.raycast.bodies import PLATES, Body
from teplolint.adapters.ifc.raycast.faces import Face, flipped, inner_points, planar_faces, spread_over
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.sky_exposure import Probe, outer_sides
from teplolint.adapters.ifc.raycast.tracing import Patch, trace
from teplolint.adapters.ifc.spaces.from_space_boundaries import UNKNOWN_SIDE
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Zone
from teplolint.checker.values.notes import Assumption, Defect, Source
from teplolint.common.i18n import text

INTERIOR = Zone(
    "interior",
    "interior",
    Source("interior"),
    0.0,
    0.0,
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
# Metres. A narrower face is an element's edge, and a narrower space a cavity.
_NARROWEST_FACE, _NARROWEST_SPACE = 0.7, 0.3
_FLAT = 0.99


def outer_patches(scene: Scene, ground: float, marked_inner: Container[str]) -> list[Patch]:
    """An element that the model marks as inner may be exposed only because something else is missing."""
    plates = [body for body in scene.bodies if body.role in PLATES or (body.role == "filling" and body.facing is None)]
    kept = _through(scene, plates, ground)
    # A wall that the exporter has cut already has no face where its windows are.
    seen = {entry.body.source for patch in kept for entry in patch.stack}
    missed = [body for body in scene.bodies if body.fills_as and body.facing is not None and body.source not in seen]
    kept += (patch for patch in _through(scene, missed, ground) if patch.stack[0].body in missed)
    for patch in kept:
        rising = patch.face.normal[2]
        is_inner = all(entry.body.source.id in marked_inner or entry.body.is_covering for entry in patch.stack)
        if (is_inner and rising > -0.5) or 0.1 < rising < _FLAT or (patch.other_side == GROUND) == (rising > -0.5):
            patch.other_side = UNKNOWN_SIDE.id
    return kept


def _through(scene: Scene, bodies: Sequence[Body], ground: float) -> list[Patch]:
    patches = trace(scene, _inward_faces(scene, bodies), ground)
    outer = [patch for patch in patches if patch.stack and patch.other_side in (OUTDOORS, GROUND)]
    # One point might lie over a partition, or out under the eaves.
    samples = [(patch, point) for patch in outer for point in spread_over(patch.polygon)]
    inside = {
        patch for (patch, _), is_inside in zip(samples, _are_enclosed(scene, samples, ground), strict=True) if is_inside
    }
    return [patch for patch in outer if patch in inside]


def _inward_faces(scene: Scene, bodies: Sequence[Body]) -> list[Face]:
    """The broad faces of the bodies, each looking through its own."""
    positions = {body: n for n, body in enumerate(scene.bodies)}
    owned = [
        (positions[body], face)
        for body in bodies
        for face in planar_faces(body.mesh, INTERIOR.id)
        if (
            not face.polygon.buffer(-_NARROWEST_FACE / 2).is_empty
            if body.facing is None
            else abs(face.normal @ body.facing) > 0.9
        )
    ]
    if not owned:
        return []
    points = inner_points([face.polygon for _, face in owned])
    origins = np.array([face.in_space(point) for (_, face), point in zip(owned, points, strict=True)])
    normals, owners = np.array([face.normal for _, face in owned]), np.array([n for n, _ in owned])
    crossed = scene.spans(origins, normals, np.arange(len(owned)), owners)
    return [
        face if any(span.start < 0.003 < span.end for span in spans) else flipped(face)
        for (_, face), spans in zip(owned, crossed, strict=True)
    ]


def _are_enclosed(scene: Scene, samples: Sequence[tuple[Patch, Floats]], ground: float) -> list[bool]:
    """Whether there is room to stand, and no sky, on the near side of each point."""
    if not samples:
        return []
    backs = np.array([patch.face.frame * [[-1], [1], [-1]] for patch, _ in samples])
    origins = np.array([patch.face.in_space(point) - 0.01 * patch.face.normal for patch, point in samples])
    probes: list[Probe] = []
    for origin, frame, spans in zip(origins, backs, scene.cast(origins, backs[:, 2], 0.0, scene.size), strict=True):
        ahead = next((span for span in spans if span.body.role != "opening"), None)
        probes.append(Probe(origin, frame, ahead, ahead.start if ahead else np.inf))
    # The ground level must not make a cellar's air look like soil.
    sides = outer_sides(scene, probes, min(ground, float(origins[:, 2].min()) - 1))
    return [side is None and probe.clearance > _NARROWEST_SPACE for side, probe in zip(sides, probes, strict=True)]

"""The outer elements of a model that has no rooms: those with open air on one side and enclosed space on the other."""

from __future__ import annotations

from collections.abc import Container, Sequence

import numpy as np
import shapely

from teplolint.adapters.ifc.bodiless import UNKNOWN_SIDE
from teplolint.adapters.ifc.exposure import Probe, outer_sides
from teplolint.adapters.ifc.faces import Face, flipped, planar_faces
from teplolint.adapters.ifc.scene import Scene
from teplolint.adapters.ifc.tracing import Patch, trace
from teplolint.checker.envelope import GROUND, OUTDOORS, Zone
from teplolint.checker.notes import Assumption, Defect, Source
from teplolint.ruleset.text import text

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
        "У скатной крыши, подземных стен и элементов с пометкой «внутренний» может быть холодный объём (unknown-side).",
        "There are no rooms, so whatever is enclosed is taken as heated, and areas are rough. "
        "Pitched roofs, buried walls and elements marked as inner may bound a cold space (unknown-side).",
    )
)
# Metres. A narrower face is an element's edge, and a narrower space a cavity.
_NARROWEST_FACE, _NARROWEST_SPACE = 0.7, 0.3
_FLAT = 0.99


def outer_patches(scene: Scene, ground: float, marked_inner: Container[str]) -> list[Patch]:
    """An element that the model marks as inner may be exposed only because something else is missing."""
    patches = [patch for patch in trace(scene, _inward_faces(scene), ground) if patch.stack]
    outer = [patch for patch in patches if patch.other_side in (OUTDOORS, GROUND)]
    kept = [patch for patch, is_inside in zip(outer, _are_enclosed(scene, outer, ground), strict=True) if is_inside]
    for patch in kept:
        rising = patch.face.normal[2]
        is_inner = all(entry.body.source.id in marked_inner or entry.body.is_covering for entry in patch.stack)
        if (is_inner and rising > -0.5) or 0.1 < rising < _FLAT or (patch.other_side == GROUND and rising > -0.5):
            patch.other_side = UNKNOWN_SIDE.id
    return kept


def _inward_faces(scene: Scene) -> list[Face]:
    """The broad faces of walls, slabs and glazing, each looking through its own element."""
    owned = [
        (n, face)
        for n, body in enumerate(scene.bodies)
        if body.role in ("wall", "slab", "panel") or (body.role == "filling" and body.facing is None)
        for face in planar_faces(body.mesh, INTERIOR.id)
        if not face.polygon.buffer(-_NARROWEST_FACE / 2).is_empty
    ]
    if not owned:
        return []
    origins = np.array([face.in_space(_inner_point(face.polygon)) for _, face in owned])
    normals, owners = np.array([face.normal for _, face in owned]), np.array([n for n, _ in owned])
    crossed = scene.spans(origins, normals, np.arange(len(owned)), owners)
    return [
        face if any(span.start < 0.003 < span.end for span in spans) else flipped(face)
        for (_, face), spans in zip(owned, crossed, strict=True)
    ]


def _inner_point(polygon: shapely.Polygon) -> np.typing.NDArray[np.float64]:
    return np.asarray(shapely.get_coordinates(polygon.point_on_surface())[0] + (1.3e-5, 2.9e-5))


def _are_enclosed(scene: Scene, patches: Sequence[Patch], ground: float) -> list[bool]:
    """Whether there is room to stand, and no sky, on the near side of each."""
    if not patches:
        return []
    backs = [flipped(patch.face).frame for patch in patches]
    origins = np.array(
        [patch.face.in_space(_inner_point(patch.polygon)) - 0.01 * patch.face.normal for patch in patches]
    )
    probes: list[Probe] = []
    for origin, frame, spans in zip(
        origins, backs, scene.cast(origins, np.array(backs)[:, 2], 0.0, scene.size), strict=True
    ):
        ahead = next((span for span in spans if span.body.role != "opening"), None)
        probes.append(Probe(origin, frame, ahead, ahead.start if ahead else np.inf))
    # The ground level must not make a cellar's air look like soil.
    sides = outer_sides(scene, probes, min(ground, float(origins[:, 2].min()) - 1))
    return [side is None and probe.clearance > _NARROWEST_SPACE for side, probe in zip(sides, probes, strict=True)]

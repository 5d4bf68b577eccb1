"""Finds the envelope of a model that has no rooms.

The broad faces of the elements stand in for the faces of rooms, and each is traced through its element. It belongs to
the envelope if it has outdoor air or ground on the far side and an enclosed space on the near side.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.bodies import PLATES, Body
from teplolint.adapters.ifc.raycast.faces import (
    LEVEL_Z,
    STEEP_Z,
    TURN_AROUND,
    Face,
    flip,
    planar_faces,
    points_on_faces,
    polygons_of,
    sample_points,
)
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.scene import Scene, Span
from teplolint.adapters.ifc.raycast.sky_exposure import Probe, are_walled_in, outer_sides
from teplolint.adapters.ifc.raycast.slices import is_suspended_ceiling
from teplolint.adapters.ifc.raycast.tracing import trace
from teplolint.adapters.ifc.spaces.from_space_boundaries import UNKNOWN_SIDE
from teplolint.adapters.ifc.spaces.holes import construction_key, mark_doubts
from teplolint.adapters.ifc.spaces.missing_bodies import MissingBodies
from teplolint.adapters.ifc.spaces.room_geometry import is_body_in_front
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Doubt, Zone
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
        "У подземных стен и пола над улицей или подвалом может быть холодный объём (unknown-side).",
        "There are no rooms, so whatever is enclosed is taken as heated, and areas are rough. "
        "Buried walls and floors over open air or a cellar may bound a cold space (unknown-side).",
    )
)
_MAY_ENCLOSE_COLD_SPACE = Doubt(
    text(
        "за конструкцией может быть холодный чердак или подвал, если отапливается не весь внутренний объём",
        "the construction may enclose a cold attic or cellar, unless the whole interior is heated",
    ),
    ("zones", INTERIOR.name, "heated"),
    allows_pass=True,
)
_MARKED_INNER = Doubt(
    text(
        "элемент помечен как внутренний и может не входить в оболочку; выгрузите помещения",
        "the element is marked as inner and may be no part of the envelope; export the rooms",
    )
)
# A narrower face is an element's edge.
_NARROWEST_FACE_M = 0.7
# A narrower space is a cavity.
_NARROWEST_SPACE_M = 0.3
# Walls that go on this far under a floor may be those of a cellar.
_LOWEST_CELLAR_M = 1.5
# A lower space between a roof and the slab under it is no storey, so it may be a cold attic.
_LOWEST_STOREY_M = 2.2
# A slab or a wall's foot that is this near a level lies at that level.
_SAME_LEVEL_M = 0.5
_LOWEST_MEAN_WALL_M = 1.5
# A slab at the ground level that is this many times larger than the building's plan stands for the site.
_SITE_TO_PLAN_RATIO = 3


class _Sample(NamedTuple):
    """A point of a patch, in the plane of its face."""

    patch: Patch
    point: Floats


def outer_patches(
    scene: Scene, ground: float, ids_marked_inner: Container[str], missing_bodies: MissingBodies
) -> list[Patch]:
    """Return the patches of the envelope. Those that may have a cold space behind them face UNKNOWN_SIDE."""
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
    patches = _without_paving(_without_inner_walls(scene, patches))
    if outline := _outline_of_walls(patches):
        patches = _without_eaves(_without_site_slabs(patches, outline, ground), outline)
    over_cellars = _floors_over_cellars(scene, patches)
    around_cold_spaces = {*_roofs_over_cold_spaces(scene, patches, ground), *_gables(patches)}
    mark_doubts(scene, patches, missing_bodies, open_spaces=(), has_rooms=False)
    for patch in patches:
        if _is_marked_inner(patch, ids_marked_inner):
            patch.doubt = _MARKED_INNER
        elif patch in around_cold_spaces and patch.other_side == OUTDOORS:
            # No one answer settles two doubts.
            patch.doubt = Doubt(patch.doubt.what) if patch.doubt else _MAY_ENCLOSE_COLD_SPACE
        if patch in over_cellars or _may_face_cold_space(patch):
            patch.other_side = UNKNOWN_SIDE.id
    return patches


def _without_inner_walls(scene: Scene, patches: Sequence[Patch]) -> list[Patch]:
    """Return the patches less the partitions of a cellar that has no floor, which see the soil through that gap."""
    buried = [patch for patch in patches if patch.other_side == GROUND and not patch.face.looks_up_or_down]
    are_inner = are_walled_in(scene, [patch.probe for patch in buried])
    inner = {patch for patch, is_inner in zip(buried, are_inner, strict=True) if is_inner}
    return [patch for patch in patches if patch not in inner]


def _floors_over_cellars(scene: Scene, patches: Sequence[Patch]) -> set[Patch]:
    """Return the floors that seem to lie on the ground, but have walls all around at some depth under them."""
    floors = [patch for patch in patches if patch.other_side == GROUND and patch.face.looks_down]
    probes = [floor.probe._replace(point=floor.probe.point - _LOWEST_CELLAR_M * UP) for floor in floors]
    return {floor for floor, is_walled_in in zip(floors, are_walled_in(scene, probes), strict=True) if is_walled_in}


def _roofs_over_cold_spaces(scene: Scene, patches: Sequence[Patch], ground: float) -> list[Patch]:
    """Return the roofs that are pitched in any part, lie at the ground level, or have a slab close under them."""
    roofs = [patch for patch in patches if patch.face.looks_up]
    if not roofs:
        return []
    pitched_bodies = {roof.first_body for roof in roofs if _is_pitched(roof)}
    origins = np.array([roof.face.in_space(roof.point) - 0.01 * UP for roof in roofs])
    spans_by_roof = scene.cast(origins, np.tile(-UP, (len(roofs), 1)), near=0.0, far=_LOWEST_STOREY_M)
    return [
        roof
        for roof, spans in zip(roofs, spans_by_roof, strict=True)
        if roof.first_body in pitched_bodies
        or _bottom(roof) < ground + _SAME_LEVEL_M
        or any(span.body.role == "slab" and span.start > 0 and not is_suspended_ceiling([span]) for span in spans)
    ]


def _gables(patches: Sequence[Patch]) -> list[Patch]:
    """Return the walls above the eaves of a pitched roof whose construction is found nowhere lower down."""
    eaves = min((_bottom(patch) for patch in patches if _is_pitched(patch)), default=np.inf)
    walls = [patch for patch in patches if not patch.face.looks_up_or_down]
    lower_constructions = {construction_key(wall) for wall in walls if _bottom(wall) < eaves - _SAME_LEVEL_M}
    if not lower_constructions:
        return []
    return [
        wall for wall in walls if construction_key(wall) not in lower_constructions and not wall.stack[0].body.fills_as
    ]


def _without_paving(patches: Sequence[Patch]) -> list[Patch]:
    """Return the patches less the slabs that seem to be roofs, but lie as low as the feet of the lowest walls."""
    foot = min((_bottom(patch) for patch in patches if not patch.face.looks_up_or_down), default=-np.inf)
    return [patch for patch in patches if patch.face.normal[2] < LEVEL_Z or _bottom(patch) > foot + _SAME_LEVEL_M]


def _is_pitched(patch: Patch) -> bool:
    return bool(0.1 < patch.face.normal[2] < LEVEL_Z)


def _bottom(patch: Patch) -> float:
    return float(patch.face.in_space(shapely.get_coordinates(patch.polygon))[:, 2].min())


def _outline_of_walls(patches: Sequence[Patch]) -> shapely.Polygon | None:
    """Return the convex outline of the outer walls in plan, or None if they are too few to outline the building."""
    walls = [patch for patch in patches if not patch.face.looks_up_or_down]
    corners = [wall.face.in_space(shapely.get_coordinates(wall.polygon))[:, :2] for wall in walls]
    outline = shapely.MultiPoint(np.concatenate(corners)).convex_hull if walls else shapely.Polygon()
    if not isinstance(outline, shapely.Polygon) or not outline.area:
        return None
    return outline if sum(wall.polygon.area for wall in walls) >= _LOWEST_MEAN_WALL_M * outline.length else None


def _without_site_slabs(patches: Sequence[Patch], outline: shapely.Polygon, ground: float) -> list[Patch]:
    """Return the patches less the seeming roofs that are only a slab which lies over the site."""

    def is_site_slab(body: Body) -> bool:
        if body.mesh.high[2] > ground + _SAME_LEVEL_M:
            return False
        return bool(shapely.MultiPoint(body.mesh.vertices[:, :2]).convex_hull.area > _SITE_TO_PLAN_RATIO * outline.area)

    return [
        patch
        for patch in patches
        if not (patch.face.looks_up and all(is_site_slab(entry.body) for entry in patch.stack))
    ]


def _without_eaves(patches: Sequence[Patch], outline: shapely.Polygon) -> list[Patch]:
    """Return the patches, with the roofs and floors cut back to the outline of the outer walls."""
    trimmed: list[Patch] = []
    for patch in patches:
        face = patch.face
        if face.looks_up_or_down and not patch.stack[0].body.fills_as:
            in_face = (shapely.get_coordinates(outline) - face.origin[:2]) @ np.linalg.inv(face.frame[:2, :2])
            inside = patch.polygon.intersection(shapely.Polygon(in_face))
            # A part that lies wholly outside was still found to enclose something, so some wall was missed.
            trimmed += [replace(patch, polygon=polygon) for polygon in polygons_of(inside)] or [patch]
        else:
            trimmed.append(patch)
    return trimmed


def _may_face_cold_space(patch: Patch) -> bool:
    """Whether the patch is a floor over open air, or a buried wall or roof."""
    if patch.face.normal[2] <= -STEEP_Z:
        return patch.other_side != GROUND
    return patch.other_side == GROUND


def _is_marked_inner(patch: Patch, ids_marked_inner: Container[str]) -> bool:
    """Whether the patch is of inner elements, which may be exposed only because something else is missing.

    Exporters mark floors as inner wherever they lie, and no inner slab is pitched, so the mark tells nothing of those.
    """
    if patch.face.normal[2] <= -STEEP_Z or _is_pitched(patch):
        return False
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


def _probe_inside(origin: Floats, frame: Floats, spans: Sequence[Span]) -> Probe:
    """Return a probe on the near side of an element. Under a roof, it goes past a ceiling that hangs close below."""
    start = 0.0
    if frame[2, 2] < -STEEP_Z and spans and spans[0].start <= _NARROWEST_SPACE_M and is_suspended_ceiling(spans[:1]):
        start, spans = spans[0].end + 0.01, spans[1:]
    ahead = spans[0] if spans else None
    return Probe(origin + start * frame[2], frame, ahead, clearance=ahead.start - start if ahead else np.inf)


def _are_enclosed(scene: Scene, samples: Sequence[_Sample], ground: float) -> list[bool]:
    """Return whether there is room to stand, and no sky, on the near side of each sample."""
    if not samples:
        return []
    frames = np.array([patch.face.frame * TURN_AROUND for patch, _ in samples])
    origins = np.array([patch.face.in_space(point) - 0.01 * patch.face.normal for patch, point in samples])
    spans_by_ray = scene.cast(origins, frames[:, 2], near=0.0, far=scene.size)
    probes: list[Probe] = []
    for origin, frame, spans in zip(origins, frames, spans_by_ray, strict=True):
        probes.append(_probe_inside(origin, frame, [span for span in spans if span.body.role != "opening"]))
    # The ground level must not make a cellar's air look like soil.
    below_all = min(ground, *(float(probe.point[2]) - 1 for probe in probes))
    sides = outer_sides(scene.without_terrain(), probes, below_all)
    return [side is None and probe.clearance > _NARROWEST_SPACE_M for side, probe in zip(sides, probes, strict=True)]

"""Measures the usual thickness of each element on its mesh.

A line is drawn squarely through each of the element's largest triangles, and its chord inside the body is measured.
Later, a ray that stays in the element for about that length is known to cross it and not to run along it.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import OFF_CENTRE_WEIGHTS, Floats, cross
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayers
from teplolint.adapters.ifc.raycast.bodies import Body, Extent
from teplolint.adapters.ifc.raycast.scene import Scene, Span
from teplolint.adapters.ifc.raycast.slices import CONTACT_M, MESH_ERROR_M
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import quoted, text

_CHORDS_PER_BODY = 8


def measure_thickness(scene: Scene) -> list[Defect]:
    """Set the thickness of every element in the scene, and return a defect for each whose layers do not fit in it."""
    elements = [index for index, body in enumerate(scene.bodies) if body.role not in ("room", "opening")]
    if not elements:
        return []
    triangles_by_element = [_broad_triangles(scene.bodies[index]) for index in elements]
    counts = [len(triangles) for triangles in triangles_by_element]
    corners = np.concatenate(triangles_by_element)
    normals = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.maximum(np.linalg.norm(normals, axis=1), 1e-30)[:, None]
    body_of_ray = np.repeat(elements, counts)
    spans_by_ray = iter(
        scene.cast_through(OFF_CENTRE_WEIGHTS @ corners, normals, np.arange(len(body_of_ray)), body_of_ray)
    )
    defects: list[Defect] = []
    for index, directions in zip(elements, np.split(normals, np.cumsum(counts)[:-1]), strict=True):
        body = scene.bodies[index]
        chords = [_span_nearest_origin(next(spans_by_ray)) for _ in directions]
        _set_thickness(scene, body, chords, directions)
        if body.role != "frame" and is_thinner_than_layers(body.thickness, body.material_layers):
            cause = text(
                "слои {name} вместе толще тела элемента",
                "the layers of {name} together are thicker than the element's body",
                name=quoted(body.material_layers.names[0]),
            )
            defects.append(Defect("model-unusable-value", cause, (body.source,)))
    return defects


def is_thinner_than_layers(thickness: float, material_layers: MaterialLayers) -> bool:
    """Whether a body is clearly too thin for its layers. One of no thickness is a mere surface, and proves nothing."""
    return 0.001 < thickness < 0.85 * material_layers.thickness - MESH_ERROR_M


def _broad_triangles(body: Body) -> Floats:
    """Return the largest triangles of a wall's sides, of a slab's top and bottom, or of all of any other body."""
    mesh = body.mesh
    normal_z = np.abs(mesh.normals[:, 2])
    if body.role == "wall":
        is_broad = normal_z < 0.7
    elif body.role == "slab":
        is_broad = normal_z > 0.1
    else:
        is_broad = normal_z >= 0
    candidates = np.flatnonzero(is_broad) if is_broad.any() else np.arange(len(is_broad))
    largest = candidates[np.argsort(-mesh.areas[candidates], kind="stable")[:_CHORDS_PER_BODY]]
    return np.asarray(mesh.triangles[largest])


def _span_nearest_origin(spans: Sequence[Span]) -> Span | None:
    return min(spans, key=lambda span: max(span.start, -span.end), default=None)


def _set_thickness(scene: Scene, body: Body, chords: Sequence[Span | None], directions: Floats) -> None:
    """Set the body's thickness, its direction and its taper from the chords through it."""
    lengths = [round(chord.end - chord.start, 4) if chord else 0.0 for chord in chords]
    # A short wall's largest face may be its end, and a ray may leave through a mitre, so no single chord is trusted.
    if layers_thickness := body.material_layers.thickness:
        body.thickness = min(lengths, key=lambda length: abs(length - layers_thickness))
    else:
        on_largest_triangles = lengths[:4]
        body.thickness = max(on_largest_triangles, key=on_largest_triangles.count)
    if body.role in ("slab", "panel"):
        body.taper = _taper(scene, [chord for chord in chords if chord])
    elif body.role == "wall":
        direction = directions[lengths.index(body.thickness)]
        is_straight = np.ptp(body.mesh.vertices @ direction) < body.thickness + CONTACT_M
        if is_straight:
            body.thickness_direction = tuple(direction.tolist())


def _taper(scene: Scene, chords: Sequence[Span]) -> Extent | None:
    """Return the range of thickness of a plate whose two faces are not quite parallel, and None for any other."""
    distances: list[float] = []
    for chord in chords:
        near, far = chord.entry_triangle, chord.exit_triangle
        if 0.9 < abs(scene.normals[near] @ scene.normals[far]) < 0.99999:
            distances.extend(_corner_distances(scene, near, opposite=far))
            distances.extend(_corner_distances(scene, far, opposite=near))
    if not distances:
        return None
    return Extent(round(min(distances), 3), round(max(distances), 3))


def _corner_distances(scene: Scene, triangle: int, opposite: int) -> Floats:
    """Return the distances of a triangle's corners from the plane of the opposite triangle."""
    return np.asarray(np.abs((scene.triangles[triangle] - scene.triangles[opposite, 0]) @ scene.normals[opposite]))

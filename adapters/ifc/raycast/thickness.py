"""Measures the thickness of each element on its mesh, along the normals of its faces.

A line is drawn squarely through a sample of the element's triangles, and its chord inside the body is measured. Those
that leave by the opposite face cross the body; each weighs as much as the area that it stands for. Later, a ray that
stays in the element for about that length is known to cross it and not to run along it.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import OFF_CENTRE_WEIGHTS, Floats, Indices, Mesh, dot
from teplolint.adapters.ifc.raycast.bodies import PLATES, Body, Extent
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.slices import CONTACT_M, MESH_ERROR_M
from teplolint.adapters.ifc.raycast.thickness_readings import compare_thicknesses, is_about
from teplolint.checker.values.notes import Defect

_CHORDS_PER_PLATE = 16
# Only a rough thickness is needed of a column, a beam or a mullion.
_CHORDS_PER_OTHER_BODY = 8
_TRIANGLES_PER_WEDGE = 64
# Two faces whose normals meet at a greater cosine are opposite sides, or even parallel ones.
_OPPOSITE_COSINE = 0.9
_PARALLEL_COSINE = 0.99999
# Faces or chords with a smaller share of the area are incidental: edges, mitres, folds and reveals.
_LEAST_SIDES_SHARE = 0.15
_LEAST_TELLING_SHARE = 0.25
# A cube is six times as thick as its volume over its surface, and a broad plate twice.
_MOST_THICKNESS_PER_VOLUME_OVER_SURFACE = 6
# A chord that is more times the usual thickness runs along the body.
_LONGEST_CROSSING_RATIO = 3
# The flat facets of a curved body miss its thickness by up to this share, on top of the error of any mesh.
_FACET_ERROR_SHARE = 0.02
# The normal of a pitched plate has a z between these.
_STEEPEST_PITCH_Z = 0.05
_FLATTEST_PITCH_Z = 0.995
# The normal of a slab that lies, rather than stands, has a greater z.
_LYING_Z = 0.3
# Each row gives a point just inside one corner of a triangle.
_NEAR_CORNER_WEIGHTS = np.array([[0.998, 0.0009, 0.0011], [0.0011, 0.998, 0.0009], [0.0009, 0.0011, 0.998]])


class _Sample(NamedTuple):
    """Lines to draw through the body with this index, and the area in m² that each stands for."""

    body_index: int
    origins: Floats
    directions: Floats
    areas: Floats


class _Chord(NamedTuple):
    """The stretch of one line inside its body. `cosine` is between the faces by which it enters and leaves."""

    length: float
    cosine: float
    area: float
    direction: Floats


def measure_thickness(scene: Scene) -> list[Defect]:
    """Set the thickness of every element in the scene, and return the defects of those that state another."""
    samples = [
        _usual_sample(index, body) for index, body in enumerate(scene.bodies) if body.role not in ("room", "opening")
    ]
    wedges: list[_Sample] = []
    for sample, chords in zip(samples, _chords(scene, samples), strict=True):
        body = scene.bodies[sample.body_index]
        if not chords:
            continue
        crossings = _crossings(chords, body.mesh)
        _set_thickness(body, chords, crossings)
        if body.role in PLATES and _may_be_wedge(body, crossings):
            wedges.append(_corner_sample(sample.body_index, body))
    for sample, chords in zip(wedges, _chords(scene, wedges), strict=True):
        body = scene.bodies[sample.body_index]
        body.taper = _taper(body, chords)
    return compare_thicknesses(body for body in scene.bodies if body.role in PLATES)


def _sides(body: Body) -> Indices:
    """Return the triangles of a wall's sides, of a slab's top and bottom, or of all of any other body, largest first.

    An element that stands otherwise than its class suggests, such as an upright slab, counts as any other body.
    """
    mesh = body.mesh
    triangles = np.argsort(-mesh.areas, kind="stable")
    if body.role not in ("wall", "slab"):
        return triangles
    normal_z = np.abs(mesh.normals[triangles, 2])
    sides = triangles[normal_z < 0.7 if body.role == "wall" else normal_z > 0.1]
    return sides if mesh.areas[sides].sum() > _LEAST_SIDES_SHARE * mesh.areas.sum() else triangles


def _usual_sample(index: int, body: Body) -> _Sample:
    """Return lines through the middles of the body's sides, spread evenly over their area."""
    mesh = body.mesh
    triangles = _sides(body)
    if body.role not in PLATES:
        triangles = triangles[:_CHORDS_PER_OTHER_BODY]
    areas = mesh.areas[triangles]
    if len(triangles) > _CHORDS_PER_PLATE:
        # The largest triangles would not do: on a curved body, they are its ends.
        running_area = np.cumsum(areas)
        step = running_area[-1] / _CHORDS_PER_PLATE
        marks = (np.arange(_CHORDS_PER_PLATE) + 0.5) * step
        picked, counts = np.unique(np.searchsorted(running_area, marks), return_counts=True)
        triangles, areas = triangles[picked], counts * step
    return _Sample(index, OFF_CENTRE_WEIGHTS @ mesh.triangles[triangles], mesh.normals[triangles], areas)


def _corner_sample(index: int, body: Body) -> _Sample:
    """Return lines through the corners of the body's sides, where a wedge is thinnest and thickest."""
    mesh = body.mesh
    triangles = _sides(body)[:_TRIANGLES_PER_WEDGE]
    origins = (_NEAR_CORNER_WEIGHTS @ mesh.triangles[triangles]).reshape(-1, 3)
    triangle_of_line = np.repeat(triangles, 3)
    return _Sample(index, origins, mesh.normals[triangle_of_line], mesh.areas[triangle_of_line])


def _chords(scene: Scene, samples: Sequence[_Sample]) -> Iterator[list[_Chord]]:
    """Yield the chords of each sample. A line that misses its body has none."""
    if not samples:
        return
    directions = np.concatenate([sample.directions for sample in samples])
    spans_by_line = scene.cast_through(
        np.concatenate([sample.origins for sample in samples]),
        directions,
        np.arange(len(directions)),
        np.repeat([sample.body_index for sample in samples], [len(sample.areas) for sample in samples]),
    )
    nearest = [min(spans, key=lambda span: max(span.start, -span.end), default=None) for spans in spans_by_line]
    entries = scene.normals[[span.entry_triangle if span else 0 for span in nearest]]
    exits = scene.normals[[span.exit_triangle if span else 0 for span in nearest]]
    lines = zip(nearest, np.abs(dot(entries, exits)).tolist(), directions, strict=True)
    for sample in samples:
        areas = sample.areas.tolist()
        yield [
            _Chord(round(span.end - span.start, 4), cosine, area, direction)
            for area, (span, cosine, direction) in zip(areas, islice(lines, len(areas)), strict=True)
            if span
        ]


def _area(chords: Iterable[_Chord]) -> float:
    return sum(chord.area for chord in chords)


def _crossings(chords: list[_Chord], mesh: Mesh) -> list[_Chord]:
    """Return the chords that run from one side to the other, and are no longer than the body's volume allows.

    Either test is waived if few chords pass it: a steep wedge has no opposite sides, and an open mesh no volume.
    """
    opposite = [chord for chord in chords if chord.cosine > _OPPOSITE_COSINE]
    crossings = opposite if _area(opposite) > _LEAST_TELLING_SHARE * _area(chords) else chords
    lengths = [chord.length for chord in crossings]
    if max(lengths) - min(lengths) <= MESH_ERROR_M:
        return crossings
    longest = _MOST_THICKNESS_PER_VOLUME_OVER_SURFACE * mesh.volume / float(mesh.areas.sum())
    short = [chord for chord in crossings if chord.length <= longest + MESH_ERROR_M]
    return short if _area(short) > _LEAST_TELLING_SHARE * _area(crossings) else crossings


def _median(chords: Sequence[_Chord]) -> _Chord:
    """Return the chord that has half of the area on shorter ones."""
    remaining = _area(chords) / 2
    for chord in sorted(chords, key=lambda chord: chord.length):
        remaining -= chord.area
        if remaining <= 0:
            break
    return chord


def _set_thickness(body: Body, chords: Sequence[_Chord], crossings: Sequence[_Chord]) -> None:
    """Set the body's usual and greatest thickness, and the direction of a straight wall's."""
    usual = _median(crossings)
    # A short wall's largest face may be its end, and a junction may cut away most of an element's thickness.
    if stated := body.material_layers.thickness or body.declared_thickness:
        nearest = min(chords, key=lambda chord: abs(chord.length - stated))
        if abs(usual.length - stated) > MESH_ERROR_M and _bears_out(nearest, stated, crossings):
            usual = nearest
    if body.material_layers.thickness > usual.length + MESH_ERROR_M:
        usual = _span_of_layers(body, chords) or usual
    body.thickness = usual.length
    body.is_pitched = body.role != "wall" and _STEEPEST_PITCH_Z < abs(usual.direction[2]) < _FLATTEST_PITCH_Z
    body.is_lying = body.role == "slab" and bool(abs(usual.direction[2]) > _LYING_Z)
    body.greatest_thickness = max([body.thickness, *(chord.length for chord in crossings if _is_across(chord, body))])
    if body.role == "wall" and np.ptp(body.mesh.vertices @ usual.direction) < body.thickness + CONTACT_M:
        body.thickness_direction = tuple(usual.direction.tolist())


def _span_of_layers(body: Body, chords: Sequence[_Chord]) -> _Chord | None:
    """Return a chord stretched over the whole body, if the body is as deep as its layers in that direction.

    Such a body is thinner only by its mitres, rebates and cut-outs.
    """
    for chord in chords:
        span = round(float(np.ptp(body.mesh.vertices @ chord.direction)), 4)
        if abs(span - body.material_layers.thickness) <= MESH_ERROR_M:
            return chord._replace(length=span)
    return None


def _bears_out(chord: _Chord, stated: float, crossings: Sequence[_Chord]) -> bool:
    """Whether a chord is the stated thickness, rather than a width or a slant that happens to be near it."""
    if chord.cosine <= _OPPOSITE_COSINE:
        return False
    is_crossing = any(chord is crossing for crossing in crossings)
    return abs(chord.length - stated) <= MESH_ERROR_M or (is_crossing and is_about(chord.length, stated))


def _is_across(chord: _Chord, body: Body) -> bool:
    return chord.length <= _LONGEST_CROSSING_RATIO * body.thickness + MESH_ERROR_M


def _may_be_wedge(body: Body, crossings: Sequence[_Chord]) -> bool:
    """Whether much of the body lies between faces that are not parallel. The few chords at a fold do not count."""
    askew = [chord for chord in crossings if chord.cosine < _PARALLEL_COSINE]
    if body.role != "slab":
        # What is left of a short wall between two mitres is no wedge.
        askew = [chord for chord in askew if chord.cosine > _OPPOSITE_COSINE]
    return _area(askew) > _LEAST_TELLING_SHARE * _area(crossings)


def _taper(body: Body, corner_chords: Sequence[_Chord]) -> Extent | None:
    """Return the range of a wedge's thickness, or None for a body that is only curved."""
    across = [chord for chord in corner_chords if _is_across(chord, body)]
    opposite = [chord for chord in across if chord.cosine > _OPPOSITE_COSINE]
    lengths = [body.thickness, *(chord.length for chord in opposite or across)]
    # Each side of a curved body may be off by the error of its facets.
    if max(lengths) - min(lengths) <= 2 * (MESH_ERROR_M + _FACET_ERROR_SHARE * body.thickness):
        return None
    return Extent(round(min(lengths), 3), round(max(lengths), 3))

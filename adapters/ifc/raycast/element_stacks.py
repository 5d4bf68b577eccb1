"""Turns a stack of bodies into a construction, with its layers in order from the room."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import OFF_CENTRE, Floats, cross
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayers
from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.ray_classification import CONTACT, Slice
from teplolint.adapters.ifc.raycast.scene import Scene, Span
from teplolint.checker.model.construction import Construction, ElementLayers, Layer, Material, Transmittance
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.i18n import quoted, text

# W/(m·K). No masonry conducts better, so a U-value that implies more has left layers out.
_DENSEST_MASONRY = 3.5
_SAMPLES = 8
# Metres.
_THICKEST_LINING = 0.1
_MESH_ERROR = 0.005

# The materials of another wall in the same place, and from where to where it stands.
_Rival = tuple[tuple[Material, ...], float, float]


class StackEntry(NamedTuple):
    """One body of a stack, free of the exact distances of any one ray. Lengths are across the body, in metres."""

    body: Body
    thickness: float
    lost_before: float = 0.0
    lost_after: float = 0.0
    gap_before: float = 0.0
    rivals: tuple[_Rival, ...] = ()


def entries(stack: Sequence[Slice]) -> tuple[StackEntry, ...]:
    """A window or a door stands for the whole stack, even where a lining was not cut for it."""
    fillings = [piece for piece in stack if piece.span.body.fills_as]
    if fillings and not _is_spandrel(stack, fillings):
        return (StackEntry(min((piece.span.body for piece in fillings), key=lambda body: body.facing is None), 0.0),)
    found: list[StackEntry] = []
    end = stack[0].start if stack else 0.0
    for piece in stack:
        span, start, stop = piece.span, piece.start, piece.end
        body, through = span.body, (span.end - span.start) * span.cosine
        usual = body.taper is not None or abs(through - body.thickness) <= 0.15 * body.thickness + 0.005
        before, after = _across(start - span.start, span), _across(span.end - stop, span)
        gap, rivals = _across(start - end, span), _rivals(piece) if piece.hidden else ()
        found.append(StackEntry(body, body.thickness if usual else round(through, 2), before, after, gap, rivals))
        end = max(end, stop)
    return tuple(found)


def _across(length: float, span: Span) -> float:
    return round(length * span.cosine, 2) if length > CONTACT else 0.0


def _rivals(piece: Slice) -> tuple[_Rival, ...]:
    host = piece.span
    return tuple(
        (own.body.makeup.all_materials, round(own.start - host.start, 2), round(own.end - host.start, 2))
        for own in piece.hidden
        if not set(own.body.makeup.all_materials) <= set(host.body.makeup.all_materials)
    )


def _is_spandrel(stack: Sequence[Slice], fillings: Sequence[Slice]) -> bool:
    """Curtain glazing that passes before a whole wall clads it."""
    return all(piece.span.body.facing is None for piece in fillings) and any(
        wall.span.body.role == "wall"
        and wall.end - wall.start > _THICKEST_LINING
        and all(min(wall.end, piece.end) - max(wall.start, piece.start) < CONTACT / 2 for piece in fillings)
        for wall in stack
    )


def measure_thickness(scene: Scene) -> list[Defect]:
    """Give each element its usual thickness, through its largest triangles, and note where its layers exceed that."""
    solids = [n for n, body in enumerate(scene.bodies) if body.role not in ("room", "opening")]
    if not solids:
        return []
    samples = [_broad_triangles(scene.bodies[n]) for n in solids]
    corners = np.concatenate(samples)
    directions = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    directions /= np.maximum(np.linalg.norm(directions, axis=1), 1e-30)[:, None]
    owners = np.repeat(solids, [len(own) for own in samples])
    cast = iter(scene.spans(OFF_CENTRE @ corners, directions, np.arange(len(owners)), owners))
    defects: list[Defect] = []
    limits = np.cumsum([len(own) for own in samples])[:-1]
    for n, own in zip(solids, np.split(directions, limits), strict=True):
        body = scene.bodies[n]
        nearest = [min(next(cast), key=lambda span: max(span.start, -span.end), default=None) for _ in own]
        chords = [round(span.end - span.start, 4) if span else 0.0 for span in nearest]
        # A short wall's largest face may be its end, and a ray may leave through a mitre.
        stated = body.makeup.thickness
        body.thickness = (
            min(chords, key=lambda chord: abs(chord - stated)) if stated else max(chords[:4], key=chords[:4].count)
        )
        if body.role in ("slab", "panel"):
            body.taper = _taper(scene, [span for span in nearest if span])
        across = own[chords.index(body.thickness)]
        if body.role == "wall" and np.ptp(body.mesh.vertices @ across) < body.thickness + CONTACT:
            body.across = tuple(across.tolist())
        if body.role != "frame" and _is_thinner(body.thickness, body.makeup):
            cause = text(
                "слои {name} вместе толще тела элемента",
                "the layers of {name} together are thicker than the element's body",
                name=quoted(body.makeup.names[0]),
            )
            defects.append(Defect("model-unusable-value", cause, (body.source,)))
    return defects


def _taper(scene: Scene, crossings: Sequence[Span]) -> tuple[float, float] | None:
    """The least and the greatest thickness of a plate whose two faces are not parallel."""
    distances: list[float] = []
    for span in crossings:
        near, far = scene.normals[span.triangle], scene.normals[span.exit]
        if 0.9 < abs(near @ far) < 0.99999:
            pairs = ((span.triangle, span.exit, far), (span.exit, span.triangle, near))
            distances += [
                d for a, b, normal in pairs for d in np.abs((scene.triangles[a] - scene.triangles[b, 0]) @ normal)
            ]
    return (round(min(distances), 3), round(max(distances), 3)) if distances else None


def _broad_triangles(body: Body) -> Floats:
    mesh = body.mesh
    rising = np.abs(mesh.normals[:, 2])
    broad = rising < 0.7 if body.role == "wall" else rising > 0.1 if body.role == "slab" else rising >= 0
    chosen = np.flatnonzero(broad) if broad.any() else np.arange(len(broad))
    return np.asarray(mesh.triangles[chosen[np.argsort(-mesh.areas[chosen], kind="stable")[:_SAMPLES]]])


def _is_thinner(thickness: float, makeup: MaterialLayers) -> bool:
    """A body of no thickness is a mere surface, and says nothing against its layers."""
    return 0.001 < thickness < 0.85 * makeup.thickness - 0.005


class Stacks:
    def __init__(self) -> None:
        self._known: dict[tuple[object, ...], Construction | None] = {}

    def construction(self, stack: tuple[StackEntry, ...], direction: Floats) -> Construction | None:
        key = stack, *(round(component, 2) for component in direction.tolist())
        if key not in self._known:
            self._known[key] = self._construction(stack, direction)
        return self._known[key]

    def _construction(self, stack: Sequence[StackEntry], direction: Floats) -> Construction | None:
        parts: list[ElementLayers] = []
        for _, group in groupby(stack, key=lambda entry: entry.body.source if entry.body.whole else entry.body):
            own = list(group)
            if own[0].gap_before and parts:
                parts.append(ElementLayers.gap(own[0].gap_before))
            parts.append(self._part(own, direction))
        return Construction(tuple(parts)) if parts else None

    def _part(self, own: Sequence[StackEntry], direction: Floats) -> ElementLayers:
        body = own[0].body
        makeup = body.whole or body.makeup
        if body.fills_as:
            return makeup.part((), makeup.transmittance)
        layers: list[Layer] = []
        order_known = True
        for entry in own:
            if entry.gap_before and layers:
                layers += ElementLayers.gap(entry.gap_before).layers
            ordered, known = self._layers(entry, direction)
            layers += _trimmed(_contested(ordered, entry), entry)
            order_known &= known
        is_whole = not any(
            entry.lost_before or entry.lost_after or entry.rivals or entry.thickness < entry.body.thickness
            for entry in own
        )
        declared = self._declared(makeup.transmittance, layers) if is_whole and body.role != "frame" else None
        return makeup.part(layers, declared, order_known=order_known)

    def _layers(self, entry: StackEntry, direction: Floats) -> tuple[tuple[Layer, ...], bool]:
        body, makeup = entry.body, entry.body.makeup
        runs_along_it = entry.thickness > 1.5 * body.thickness + 0.05 and body.role != "slab"
        if not makeup.layers or body.role == "frame" or runs_along_it or _is_thinner(entry.thickness, makeup):
            solid = tuple(dict.fromkeys(m for layer in makeup.layers if layer.thickness for m in layer.materials))
            unnamed = any(layer.thickness and not layer.materials for layer in makeup.layers)
            least, most = body.taper or (entry.thickness, entry.thickness)
            return (Layer(() if unnamed else solid or makeup.materials, most or None, may_lack=most - least),), True
        forwards, known = self._runs_outward(body, direction)
        layers = makeup.layers
        # Nothing says which layer is the thinner in the body, so any may be.
        lack = round(makeup.thickness - (body.taper[0] if body.taper else entry.thickness or makeup.thickness), 3)
        if lack > _MESH_ERROR:
            layers = tuple(replace(layer, may_lack=min(lack, layer.thickness or 0)) for layer in layers)
        return layers if forwards else layers[::-1], known or len(layers) == 1

    def _runs_outward(self, body: Body, direction: Floats) -> tuple[bool, bool]:
        """Whether the file's order is the order from the room, and whether the file says so."""
        level = body.role == "slab" or (body.role == "panel" and abs(direction[2]) > 0.5)
        # Revit lists a slab's layers from the top down, whatever its usage says.
        if body.makeup.runs_along and not (level and body.makeup.from_revit):
            index, sign = body.makeup.runs_along
            axis = body.mesh.axes[:, index]
            is_straight = bool(body.across) or np.ptp(body.mesh.vertices @ axis) < 1.5 * body.thickness + 0.05
            if abs(along := float(axis @ direction)) > (0.02 if level else 0.1) and (level or is_straight):
                return along * sign > 0, True
        # By custom, slabs are listed from the top down and walls from the outside in.
        return level and bool(direction[2] < -0.02), level and body.makeup.from_revit

    def _declared(self, declared: Transmittance | None, layers: Sequence[Layer]) -> Transmittance | None:
        """Revit leaves the layers that have no thermal data out of its U-value."""
        if declared is None or declared.films is not False:
            return declared
        materials = [material for layer in layers for material in layer.materials if layer.thickness]
        too_conductive = declared.value * sum(layer.thickness or 0 for layer in layers) > _DENSEST_MASONRY
        return replace(
            declared, value=float(f"{declared.value:.6g}"), may_omit_layers=len(set(materials)) > 1 or too_conductive
        )


def _contested(layers: Sequence[Layer], entry: StackEntry) -> list[Layer]:
    """Nothing says which of two walls in one place is built, so a layer may be of either's materials."""
    found: list[Layer] = []
    position = 0.0
    for layer in layers:
        start, position = position, position + (layer.thickness or 0)
        others = [
            own
            for materials, low, high in entry.rivals
            if min(high, position) - max(low, start) > CONTACT
            for own in materials
        ]
        found.append(
            replace(layer, materials=tuple(dict.fromkeys((*layer.materials, *others))))
            if others and layer.materials
            else layer
        )
    return found


def _trimmed(layers: Sequence[Layer], entry: StackEntry) -> list[Layer]:
    if not entry.lost_before and not entry.lost_after:
        return list(layers)
    kept: list[Layer] = []
    position, stop = 0.0, sum(layer.thickness or 0 for layer in layers) - entry.lost_after
    for layer in layers:
        start, position = position, position + (layer.thickness or 0)
        if (thickness := round(min(position, stop) - max(start, entry.lost_before), 4)) > 0:
            kept.append(replace(layer, thickness=thickness))
    return kept


def sources(stack: Sequence[StackEntry]) -> tuple[Source, ...]:
    return tuple(dict.fromkeys(entry.body.source for entry in stack))

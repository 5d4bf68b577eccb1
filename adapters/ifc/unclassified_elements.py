"""Picks the elements of the envelope out of the proxies, and out of the members and parts that belong to nothing.

Most of those are furniture, equipment and planting. So each is sifted before it is meshed, by its names and by the
size and the complexity of its shape; and after, by whether it is a sheet. One whose names and materials say nothing must
also be large, and stand outside the rooms. One that is named as something else must also stand right against the
building.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import ifcopenshell.util.element
import numpy as np

from teplolint.adapters.ifc.element_names import ClueReader
from teplolint.adapters.ifc.meshing.kernel import body_representations, has_body
from teplolint.adapters.ifc.meshing.mesh import OFF_CENTRE_WEIGHTS, UP, Mesh, dot
from teplolint.adapters.ifc.meshing.outline_points import RECORD_ERRORS, outline_points
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.ifc.raycast.bodies import Body, Role
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.checker.model.envelope import Boundary
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import quoted, text

# Proxies that only reserve a place.
_PLACEHOLDER_TYPES = ("PROVISIONFORVOID", "PROVISIONFORSPACE")
# A sheet has a simple shape. One that is named as part of the envelope may have ten times the faces.
# A large one may have any number.
_MOST_FACES = 300
_MOST_FACES_IF_NAMED = 3000
_FACES_PER_SOLID = 6
_THICKEST_SHEET_M = 1.0
# Markings, decals and surfaces of terrain are thinner.
_THINNEST_UNNAMED_SHEET_M = 0.015
# The two sides of a sheet have at least this share of its surface; its edges have the rest.
_LEAST_SIDES_SHARE = 0.55
_SAME_FACING_COSINE = 0.95
# The normals of an upright sheet have a smaller z, and those of a floor or a roof a greater one.
_UPRIGHT_Z = 0.1
_LYING_Z = 0.5
# A sheet stands against what is this near to one of its largest triangles.
_AGAINST_M = 0.1
_PROBED_TRIANGLE_COUNT = 8


class _Size(NamedTuple):
    """The least width of a sheet in metres, and the least area of one side in m²."""

    width: float
    area: float


_SMALL_SHEET = _Size(width=0.15, area=0.2)
_LARGE_SHEET = _Size(width=1.0, area=3.0)


class _Sheet(NamedTuple):
    """The thickness of a flat or a bent sheet, and the area of one side."""

    thickness: float
    area: float


class UnclassifiedElements:
    """Sifts the unclassified elements of one file. `scale` is the file's unit of length in metres."""

    def __init__(self, file: StepFile, layer_reader: MaterialLayerReader, clues: ClueReader, scale: float) -> None:
        self._file = file
        self._layer_reader = layer_reader
        self._scale = scale
        self._clues = clues.of
        self._face_count = cache(self._count_faces)
        self._sizes = cache(self._measure_sizes)

    def is_named_as_envelope(self, element: Entity) -> bool:
        """Whether an element's layers, names or material show it to be a part of the envelope, and none denies it."""
        clues = self._clues(element)
        return clues.is_envelope and not clues.is_other_thing

    def may_enclose(self, element: Entity) -> bool:
        """Whether an element is worth meshing."""
        if attribute(element, "PredefinedType") in _PLACEHOLDER_TYPES:
            return False
        clues = self._clues(element)
        is_named = self.is_named_as_envelope(element)
        if not has_body(element) or (is_named and self._layer_reader.materials_of(element).layers):
            return is_named or clues.is_insulation
        if not is_named and not clues.is_insulation and self._stands_on_site(element):
            return False
        try:
            shapes = [_unmapped(representation) for representation in body_representations(element)]
            face_count = sum(map(self._face_count, shapes))
        except RECORD_ERRORS:
            return is_named
        is_library_object = shapes != body_representations(element)
        if face_count > (_MOST_FACES_IF_NAMED if is_named else _MOST_FACES):
            if is_named or clues.is_insulation:
                return any(self._sizes(shape)[1] >= _LARGE_SHEET.width for shape in shapes)
            return not is_library_object and not clues.is_other_thing and any(map(self._may_be_large_sheet, shapes))
        if clues.is_insulation:
            return True  # Its sizes may be the very fault that keeps it from being built.
        if clues.is_other_thing:
            return any(map(self._may_be_large_sheet, shapes))
        if is_library_object and not is_named and any(np.inf in self._sizes(shape) for shape in shapes):
            return False  # Rounded objects from a library are equipment, and the slowest to mesh.
        least_width = (_LARGE_SHEET if element.is_a("IfcMember") else _SMALL_SHEET).width
        least_thickness = 0.0 if is_named else _THINNEST_UNNAMED_SHEET_M
        return any(
            thickness >= least_thickness and width >= least_width for thickness, width, _ in map(self._sizes, shapes)
        )

    def roles(
        self, elements: Iterable[Entity], meshes: Mapping[int, Mesh], rooms: Sequence[Body], plates: Sequence[Entity]
    ) -> dict[int, Role]:
        """Return the role of each of the elements that may be a sheet of the envelope, by entity id.

        `plates` are the walls, slabs and panels that their class shows to be such.
        """
        sheets = {
            element: sheet
            for element in elements
            if element.id() in meshes and (sheet := _as_sheet(meshes[element.id()]))
        }
        unnamed = [
            element
            for element, sheet in sheets.items()
            if not self.is_named_as_envelope(element)
            and sheet.thickness >= _THINNEST_UNNAMED_SHEET_M
            and _is_closed(meshes[element.id()])
        ]
        are_indoors = _are_in_rooms([meshes[element.id()] for element in unnamed], rooms)
        outside = [element for element, is_indoors in zip(unnamed, are_indoors, strict=True) if not is_indoors]
        # The small pieces of a layer go with its large ones.
        large_kinds = {self._kind(element) for element in outside if sheets[element].area >= _LARGE_SHEET.area}
        likely = [
            *(element for element in outside if self._kind(element) in large_kinds),
            *(element for element in unnamed if self._clues(element).is_insulation),
            *filter(self.is_named_as_envelope, sheets),
        ]
        accepted = [element for element in likely if not self._clues(element).is_other_thing]
        disputed = [element for element in likely if self._is_disputed(element, meshes[element.id()])]
        if disputed:
            built = [element for element in (*plates, *accepted) if element.id() in meshes]
            bodies = [*rooms, *(Body("panel", meshes[element.id()], self._file.source(element)) for element in built)]
            scene = Scene(bodies) if bodies else None
            accepted += [element for element in disputed if scene and _stands_against(meshes[element.id()], scene)]
        return {
            element.id(): "filling" if self._clues(element).is_glass else _role_by_slope(meshes[element.id()])
            for element in accepted
        }

    def _is_disputed(self, element: Entity, mesh: Mesh) -> bool:
        """Whether a sheet that is named as something else may be a layer all the same. Paving and terrain may not."""
        clues = self._clues(element)
        return clues.is_other_thing and not clues.is_glass and (clues.is_envelope or _role_by_slope(mesh) == "wall")

    def _kind(self, element: Entity) -> object:
        return self._layer_reader.materials_of(element).all_materials or label(element.Name)

    def _may_be_large_sheet(self, representation: Entity) -> bool:
        thickness, width, length = self._sizes(representation)
        is_large = width >= _LARGE_SHEET.width and width * length >= _LARGE_SHEET.area
        return is_large and _THINNEST_UNNAMED_SHEET_M <= thickness <= _THICKEST_SHEET_M

    def _stands_on_site(self, element: Entity) -> bool:
        container = ifcopenshell.util.element.get_container(element)
        return container is not None and bool(container.is_a("IfcSite"))

    def _count_faces(self, representation: Entity) -> int:
        """Return about how many faces a representation has, without building it."""
        count = 0
        for item in representation.Items:
            if item.is_a("IfcMappedItem"):
                count += self._face_count(item.MappingSource.MappedRepresentation)
                continue
            shells = attribute(item, "FbsmFaces") or attribute(item, "SbsmBoundary") or [attribute(item, "Outer")]
            faces = attribute(item, "Faces") or attribute(item, "CoordIndex") or ()
            count += len(faces) or sum(len(shell.CfsFaces) for shell in shells if shell) or _FACES_PER_SOLID
        return count

    def _measure_sizes(self, representation: Entity) -> list[float]:
        """Return a representation's three sizes in metres, least first. They are infinite if only meshing can tell."""
        if any(_has_stock_profile(item) for item in representation.Items):
            return [0.0] * 3
        try:
            with np.errstate(all="raise"):
                points = np.vstack([outline_points(item) for item in representation.Items])
                # A sheet may be drawn askew to its own axes, and is then thinner along its principal ones.
                centred = points - points.mean(axis=0)
                principal = centred @ np.linalg.eigh(centred.T @ centred).eigenvectors
                sizes: list[list[float]] = [
                    sorted((np.ptp(turned, axis=0) * self._scale).tolist()) for turned in (points, principal)
                ]
                return min(sizes, key=lambda size: round(size[0], 3))
        except RECORD_ERRORS:
            return [np.inf] * 3


def unclassified_element_defects(bodies: Iterable[Body], boundaries: Iterable[Boundary]) -> Iterator[Defect]:
    """Yield a defect for each unclassified element that some boundary is made of."""
    sources_in_use = {source for boundary in boundaries for source in boundary.elements}
    for body in bodies:
        if body.is_unclassified and body.source in sources_in_use:
            name = quoted(body.material_layers.names[0])
            cause = text(
                "элемент {name} учтён по форме и положению", "{name} is read by its shape and place", name=name
            )
            yield Defect("model-unclassified-element", cause, (body.source,))


def _unmapped(representation: Entity) -> Entity:
    """Return the type's representation if this one is a plain copy of it, so that all the copies are sifted once."""
    items = representation.Items
    if len(items) == 1 and items[0].is_a("IfcMappedItem") and items[0].MappingTarget.Scale in (None, 1.0):
        return items[0].MappingSource.MappedRepresentation
    return representation


def _has_stock_profile(item: Entity) -> bool:
    """Whether an item is a bar, a pipe or a rolled section."""
    profile = attribute(item, "SweptArea")
    if profile is None:
        return bool(item.is_a("IfcSweptDiskSolid"))
    is_rolled = profile.is_a("IfcParameterizedProfileDef") and not profile.is_a("IfcRectangleProfileDef")
    return bool(is_rolled)


def _as_sheet(mesh: Mesh) -> _Sheet | None:
    """Return the sizes of a body that is broad and thin, or None for a block or a bar."""
    surface = float(mesh.areas.sum())
    normal = mesh.normals[mesh.areas.argmax()]
    sides = float(mesh.areas[np.abs(mesh.normals @ normal) > _SAME_FACING_COSINE].sum())
    is_flat = sides >= _LEAST_SIDES_SHARE * surface
    area = (sides if is_flat else surface) / 2
    if area < _SMALL_SHEET.area:
        return None
    thickness = mesh.volume / area
    # A block is about three times as wide as its volume over its surface; a bent sheet, far wider.
    is_bent = np.ptp(mesh.vertices @ mesh.axes, axis=0).min() > 5 * thickness
    return _Sheet(thickness, area) if thickness <= _THICKEST_SHEET_M and (is_flat or is_bent) else None


def _is_closed(mesh: Mesh) -> bool:
    """Whether a mesh encloses a volume, so that its area vectors cancel out."""
    return bool(np.linalg.norm(mesh.area_vectors.sum(axis=0)) < 0.01 * mesh.areas.sum())


def _are_in_rooms(meshes: Sequence[Mesh], rooms: Sequence[Body]) -> list[bool]:
    """Return for each closed mesh whether it stands in a room, judging by a point just under its largest face."""
    if not meshes or not rooms:
        return [False] * len(meshes)
    points = []
    for mesh in meshes:
        largest = mesh.areas.argmax()
        winding = np.sign(dot(mesh.triangles[:, 0] - mesh.low, mesh.area_vectors).sum())
        inward = -winding * mesh.normals[largest]
        points.append(OFF_CENTRE_WEIGHTS @ mesh.triangles[largest] + inward * _THINNEST_UNNAMED_SHEET_M / 2)
    spans_by_ray = Scene(rooms).cast(np.array(points), np.tile(UP, (len(points), 1)), near=0.0, far=0.0)
    return [bool(spans) for spans in spans_by_ray]


def _stands_against(sheet: Mesh, scene: Scene) -> bool:
    """Whether one of a sheet's sides touches a body of the scene."""
    largest = np.argsort(-sheet.areas)[:_PROBED_TRIANGLE_COUNT]
    sides = largest[sheet.areas[largest] > sheet.areas.max() / 2]
    origins = OFF_CENTRE_WEIGHTS @ sheet.triangles[sides]
    return any(scene.cast(origins, sheet.normals[sides], near=-_AGAINST_M, far=_AGAINST_M))


def _role_by_slope(mesh: Mesh) -> Role:
    """Return the role of a sheet: a wall if most of it is upright, a slab if most of it lies, and else a panel."""
    normal_z = np.abs(mesh.normals[:, 2])
    most = _LEAST_SIDES_SHARE * mesh.areas.sum()
    if mesh.areas[normal_z < _UPRIGHT_Z].sum() >= most:
        return "wall"
    return "slab" if mesh.areas[normal_z > _LYING_Z].sum() >= most else "panel"

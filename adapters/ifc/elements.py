"""Chooses the elements that can enclose a room, and makes bodies of them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property

import ifcopenshell.util.element
import numpy as np
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.kernel import has_body
from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.openings import convex_prism, opening_body
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader, MaterialLayers
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.ifc.raycast.bodies import Body, Role
from teplolint.checker.model.envelope import BoundaryKind
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import text

_ROLES: dict[str, Role] = {
    "IfcWall": "wall",
    "IfcSlab": "slab",
    "IfcRoof": "slab",
    "IfcCovering": "panel",
    "IfcPlate": "panel",
    "IfcBuildingElementPart": "panel",
    "IfcBuildingElementProxy": "panel",
    "IfcColumn": "frame",
    "IfcBeam": "frame",
    "IfcFooting": "frame",
    "IfcCurtainWall": "filling",
    "IfcMember": "filling",
    "IfcWindow": "filling",
    "IfcDoor": "filling",
}
_GLASS = re.compile(
    r"стекл(?!оват|оволок|опласт|омагн)|витраж|поликарбонат|(?<!fiber)(?<!fibre)glas(?!s? ?wo)|glaz|vitr|verre|polycarb",
    re.IGNORECASE,
)


class Elements:
    def __init__(self, file: StepFile, makeups: MaterialLayerReader) -> None:
        self._file, self._makeups = file, makeups
        self._glazed: dict[int, bool] = {}
        self._chosen = [
            (e, role) for name, role in _ROLES.items() for e in file.all_of(name) if has_body(e) and self._encloses(e)
        ]
        self._voids = [
            r for r in file.all_of("IfcRelVoidsElement") if r.RelatingBuildingElement and r.RelatedOpeningElement
        ]
        fillings: dict[int, dict[Entity, None]] = defaultdict(dict)
        for r in file.all_of("IfcRelFillsElement"):
            if r.RelatingOpeningElement and r.RelatedBuildingElement and _is_filling(r.RelatedBuildingElement):
                fillings[r.RelatingOpeningElement.id()][r.RelatedBuildingElement] = None
        # Those that share an opening are placed by their own bodies.
        self._fillings = {opening: next(iter(own)) for opening, own in fillings.items() if len(own) == 1}
        cause = text("у заполнения общего проёма нет тела", "a filling that shares its opening has no body")
        file.defects += [
            Defect("model-element-without-body", cause, (file.source(filling),))
            for own in fillings.values()
            for filling in own
            if len(own) > 1 and not has_body(filling)
        ]
        self._holes = [hole for r in self._voids if has_body(hole := r.RelatedOpeningElement)]
        openings = {hole.id() for hole in self._holes}
        self._placed = {filling.id() for opening, filling in self._fillings.items() if opening in openings}

    def read_makeups(self) -> None:
        for filling in self._file.all_of("IfcWindow", "IfcDoor", "IfcCurtainWall"):
            self._makeups.filling(filling)
        for element, role in self._chosen:
            if role != "filling":
                self._makeups.opaque(element)

    @cached_property
    def products(self) -> list[Entity]:
        """What has to be meshed. A window in an opening takes its place from the opening."""
        return [element for element, _ in self._chosen if element.id() not in self._placed] + self._holes

    def bodies(self, meshes: Mapping[int, Mesh]) -> list[Body]:
        for product in self.products:
            if product.id() not in meshes:
                cause = text(
                    "не построено тело {kind}", "the body of an {kind} could not be built", kind=product.is_a()
                )
                self._file.defects.append(Defect("model-element-without-body", cause, (self._file.source(product),)))
        solids: list[Body] = []
        by_element: dict[int, list[Body]] = defaultdict(list)
        for element, role in self._chosen:
            if element.id() in meshes and element.id() not in self._placed:
                solids.append(self._solid(element, role, meshes[element.id()]))
                for owner in (element, self._file.whole_of(element)):
                    if owner:
                        by_element[owner.id()].append(solids[-1])
        openings = list(self._openings(meshes, by_element))
        return _with_loose_fillings_placed(solids, openings)

    def _encloses(self, element: Entity) -> bool:
        whole = self._file.whole_of(element)
        if whole is not None and whole.is_a() in ("IfcStair", "IfcRamp", "IfcRailing"):
            return False
        if element.is_a("IfcMember"):
            return whole is not None and _is_glazed_whole(whole) and self._has_glass(whole)
        if element.is_a("IfcBuildingElementProxy"):
            # Most proxies are furniture; one with layers or a conductivity may well be insulation.
            makeup = self._makeups.materials_of(element)
            return bool(makeup.layers) or (len(makeup.materials) == 1 and makeup.materials[0].conductivity is not None)
        if element.is_a("IfcBuildingElementPart"):
            return (
                whole is not None
                and whole.is_a().startswith(("IfcWall", "IfcSlab", "IfcRoof", "IfcCovering"))
                and not has_body(whole)
            )
        return True

    def _has_glass(self, whole: Entity) -> bool:
        """The rails of a rainscreen or of sandwich panels are no window."""
        if whole.id() not in self._glazed:
            plates = [part for part in ifcopenshell.util.element.get_parts(whole) if part.is_a("IfcPlate")]
            self._glazed[whole.id()] = not plates or any(_may_be_glass(p, self._makeups.opaque(p)) for p in plates)
        return self._glazed[whole.id()]

    def _solid(self, element: Entity, role: Role, mesh: Mesh) -> Body:
        source, whole = self._file.source(element), self._file.whole_of(element)
        whole = whole if whole is not None and _is_glazed_whole(whole) else None
        if element.is_a("IfcWindow") or element.is_a("IfcDoor"):
            prism, facing = convex_prism(mesh)
            host = self._file.source(whole) if whole else None
            return Body(
                "filling",
                prism,
                source,
                self._makeups.filling(element),
                fills_as=_fills_as(element),
                host=host,
                facing=facing,
            )
        if role == "filling" or (
            whole and element.is_a("IfcPlate") and _may_be_glass(element, self._makeups.opaque(element))
        ):
            whole = whole or element
            return Body("filling", mesh, self._file.source(whole), self._makeups.filling(whole), fills_as="window")
        makeup = self._makeups.opaque(element)
        if element.is_a("IfcBuildingElementPart"):
            owner: Entity = self._file.whole_of(element)
            role = "wall" if owner.is_a("IfcWall") else "panel" if owner.is_a("IfcCovering") else "slab"
            # A part inherits nothing: the whole's layer set describes all the parts together.
            return Body(role, mesh, self._file.source(owner), makeup, whole=self._makeups.opaque(owner))
        return Body(role, mesh, source, makeup, is_covering=element.is_a("IfcCovering"))

    def _openings(self, meshes: Mapping[int, Mesh], by_element: Mapping[int, list[Body]]) -> Iterator[Body]:
        for relation in self._voids:
            opening, host = relation.RelatedOpeningElement, relation.RelatingBuildingElement
            filling = self._fillings.get(opening.id())
            if opening.id() not in meshes or not (filling or host.id() in by_element):
                continue
            body = opening_body(meshes[opening.id()], self._file.source(opening), by_element.get(host.id(), []))
            body.host = self._file.source(host)
            if filling:
                body.source, body.makeup, body.fills_as = (
                    self._file.source(filling),
                    self._makeups.filling(filling),
                    _fills_as(filling),
                )
            yield body


def _is_filling(element: Entity) -> bool:
    return any(map(element.is_a, ("IfcWindow", "IfcDoor", "IfcBuildingElementProxy")))


def _fills_as(element: Entity) -> BoundaryKind:
    if element.is_a("IfcDoor"):
        return "door"
    return "skylight" if attribute(element, "PredefinedType") in ("SKYLIGHT", "LIGHTDOME") else "window"


def _is_glazed_whole(whole: Entity) -> bool:
    """A curtain wall, or a roof of plates and mullions."""
    if whole.is_a("IfcRoof"):
        return any(part.is_a("IfcPlate") for part in ifcopenshell.util.element.get_parts(whole))
    return bool(whole.is_a("IfcCurtainWall"))


def _may_be_glass(plate: Entity, makeup: MaterialLayers) -> bool:
    """Sandwich panels are modelled as curtain walls too, and must not get a window's limit."""
    names = (label(plate.Name), *makeup.names, *(material.name for material in makeup.all_materials))
    return not makeup.all_materials or any(map(_GLASS.search, names))


def _with_loose_fillings_placed(solids: list[Body], openings: list[Body]) -> list[Body]:
    """A window that fills no opening by the file's word, but stands in an empty one, takes its place from it."""
    empty = [opening for opening in openings if opening.fills_as is None]
    loose = [solid for solid in solids if solid.facing is not None]
    if not empty or not loose:
        return solids + openings
    low, high = np.array([o.mesh.low for o in empty]), np.array([o.mesh.high for o in empty])
    centres = np.array([solid.mesh.vertices.mean(axis=0) for solid in loose])
    inside = ((centres[:, None] >= low) & (centres[:, None] <= high)).all(axis=2)
    placed: set[Body] = set()
    for filling, opening in np.argwhere(inside & (inside.sum(axis=0) == 1)):
        solid, hole = loose[filling], empty[opening]
        if solid.mesh.areas.max() > 0.7 * hole.mesh.areas.max():
            openings[openings.index(hole)] = replace(
                hole, source=solid.source, makeup=solid.makeup, fills_as=solid.fills_as
            )
            placed.add(solid)
    return [solid for solid in solids if solid not in placed] + openings

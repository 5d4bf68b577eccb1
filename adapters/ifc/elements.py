"""Chooses the elements that can enclose a room, and makes bodies of them.

An element's IFC class gives its role, or failing that its shape. A window or a door that fills an opening alone is not
meshed: the opening stands for it, since the opening has the size that counts and a far simpler shape. Any other is
reduced to a solid prism.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import ifcopenshell.util.element
import numpy as np
from msgspec.structs import replace

from teplolint.adapters.ifc.curtain_walls import CurtainSystems, is_facing
from teplolint.adapters.ifc.element_names import ClueReader
from teplolint.adapters.ifc.element_parts import superseded
from teplolint.adapters.ifc.meshing.kernel import has_body
from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.openings import convex_prism, opening_body
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader
from teplolint.adapters.ifc.parsing.property_sets import PropertyReader
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute
from teplolint.adapters.ifc.raycast.bodies import PLATES, Body, Role
from teplolint.adapters.ifc.unclassified_elements import UnclassifiedElements
from teplolint.checker.model.envelope import BoundaryKind
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import text

_ROLE_BY_CLASS: dict[str, Role] = {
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
_CLASSES_THAT_NEED_A_BODY = ("IfcWall", "IfcSlab", "IfcRoof", "IfcCurtainWall", "IfcCovering")
_OUTER_COVERINGS = ("ROOFING", "CLADDING", "INSULATION")
_FINISH_COVERINGS = ("FLOORING", "CEILING", "SKIRTINGBOARD", "MOLDING", "SLEEVING", "WRAPPING")
_LAYERED_CLASSES = ("IfcWall", "IfcSlab", "IfcRoof", "IfcCovering")
_CLASSES_OUTSIDE_THE_ENVELOPE = ("IfcStair", "IfcRamp", "IfcRailing")
# A window takes the place of an empty opening around it if it fills more than this share of the opening.
_LEAST_FILLED_SHARE = 0.7


class _ChosenElement(NamedTuple):
    element: Entity
    role: Role


class PlacedElements(NamedTuple):
    """The bodies of the elements and openings, and the elements that can enclose a room but have none."""

    bodies: list[Body]
    lost: list[tuple[Entity, Role]]


class Elements:
    """The elements of one file that can enclose a room, and the openings in them."""

    def __init__(self, file: StepFile, properties: PropertyReader, layer_reader: MaterialLayerReader) -> None:
        self._file = file
        self._layer_reader = layer_reader
        self._properties = properties
        self._curtain_systems = CurtainSystems(file, layer_reader)
        self._clues = ClueReader(file, layer_reader)
        self._unclassified = UnclassifiedElements(file, layer_reader, self._clues, properties.length_scale)
        self._chosen = [
            _ChosenElement(element, role)
            for ifc_class, role in _ROLE_BY_CLASS.items()
            for element in file.all_of(ifc_class)
            if has_body(element) and self._can_enclose(element)
        ]
        self._opening_relations = [
            relation
            for relation in file.all_of("IfcRelVoidsElement")
            if relation.RelatingBuildingElement and relation.RelatedOpeningElement
        ]
        self._filling_by_opening_id = self._sole_fillings()
        openings = (relation.RelatedOpeningElement for relation in self._opening_relations)
        self._openings = [opening for opening in openings if has_body(opening)]
        opening_ids = {opening.id() for opening in self._openings}
        self._ids_replaced_by_openings = {
            filling.id() for opening_id, filling in self._filling_by_opening_id.items() if opening_id in opening_ids
        }

    def _sole_fillings(self) -> dict[int, Entity]:
        """Return the windows and doors that fill an opening alone, by the opening's id.

        Those that share an opening are placed by their bodies, so a defect is recorded for each that has none.
        """
        # The inner dictionaries are ordered sets.
        fillings_by_opening_id: dict[int, dict[Entity, None]] = defaultdict(dict)
        for relation in self._file.all_of("IfcRelFillsElement"):
            opening, filling = relation.RelatingOpeningElement, relation.RelatedBuildingElement
            if opening and filling and _is_filling(filling):
                fillings_by_opening_id[opening.id()][filling] = None
        sole_fillings: dict[int, Entity] = {}
        cause = text("у заполнения общего проёма нет тела", "a filling that shares its opening has no body")
        for opening_id, fillings in fillings_by_opening_id.items():
            for filling in fillings:
                if len(fillings) == 1:
                    sole_fillings[opening_id] = filling
                elif not has_body(filling):
                    self._file.defects.append(
                        Defect("model-element-without-body", cause, (self._file.source(filling),))
                    )
        return sole_fillings

    def read_material_layers(self) -> None:
        """Have the layer reader read every element now, so that it knows all their names and flags."""
        for filling in self._file.all_of("IfcWindow", "IfcDoor", "IfcCurtainWall"):
            self._layer_reader.filling(filling)
        for element, role in self._chosen:
            if role != "filling" and not self._is_unclassified(element):
                self._layer_reader.opaque(element)

    @cached_property
    def products(self) -> list[Entity]:
        """The elements and openings that have to be meshed."""
        elements = [element for element, _ in self._chosen if element.id() not in self._ids_replaced_by_openings]
        return elements + self._openings

    def place(self, meshes: Mapping[int, Mesh], rooms: Sequence[Body]) -> PlacedElements:
        """Return the bodies and the lost elements, and record a defect for each element or opening with no mesh.

        `meshes` is keyed by entity id.
        """
        in_use = self._elements_in_use(meshes, rooms)
        unbuilt = [chosen for chosen in in_use if chosen.element.id() not in meshes]
        unbuilt_openings = [opening for opening in self._openings if opening.id() not in meshes]
        for product in (*(element for element, _ in unbuilt), *unbuilt_openings):
            cause = text("не построено тело {kind}", "the body of an {kind} could not be built", kind=product.is_a())
            self._file.defects.append(Defect("model-element-without-body", cause, (self._file.source(product),)))
        for element, _ in self._bodiless:
            cause = text("в файле нет тела {kind}", "the file gives an {kind} no body", kind=element.is_a())
            self._file.defects.append(Defect("model-element-without-body", cause, (self._file.source(element),)))
        element_bodies: list[Body] = []
        # An opening in an element cuts the element's parts too, so a body is listed under its whole as well.
        bodies_by_host_id: dict[int, list[Body]] = defaultdict(list)
        for element, role in in_use:
            if element.id() in meshes:
                body = self._element_body(element, role, meshes)
                element_bodies.append(body)
                bodies_by_host_id[element.id()].append(body)
                if whole := self._file.aggregate_of(element):
                    bodies_by_host_id[whole.id()].append(body)
        bodies = _place_unlinked_fillings(element_bodies, list(self._opening_bodies(meshes, bodies_by_host_id)))
        return PlacedElements(bodies, lost=[*unbuilt, *self._bodiless])

    def _elements_in_use(self, meshes: Mapping[int, Mesh], rooms: Sequence[Body]) -> list[_ChosenElement]:
        """Return the chosen elements, built or not, but for those that others stand for and those that are no sheets."""
        left_out_ids = self._ids_replaced_by_openings | self._superseded_ids(meshes)
        remaining = [chosen for chosen in self._chosen if chosen.element.id() not in left_out_ids]
        unclassified = dict.fromkeys(element for element, _ in remaining if self._is_unclassified(element))
        plates = [element for element, role in remaining if role in PLATES and element not in unclassified]
        role_by_id = self._unclassified.roles(unclassified, meshes, rooms, plates)
        in_use: list[_ChosenElement] = []
        for element, role in remaining:
            if element not in unclassified:
                in_use.append(_ChosenElement(element, role))
            elif element.id() in role_by_id:
                in_use.append(_ChosenElement(element, role_by_id[element.id()]))
            elif element.id() not in meshes and (
                self._unclassified.is_named_as_envelope(element) or self._clues.of(element).is_insulation
            ):
                in_use.append(_ChosenElement(element, "panel"))
        return in_use

    def _superseded_ids(self, meshes: Mapping[int, Mesh]) -> set[int]:
        """Return the ids of the wholes that their parts stand for, and of the parts that their wholes stand for."""
        parts_by_whole: dict[Entity, list[Entity]] = defaultdict(list)
        for element, _ in self._chosen:
            if (whole := self._layered_whole(element)) and has_body(whole):
                parts_by_whole[whole].append(element)
        return {
            element.id()
            for whole, parts in parts_by_whole.items()
            for element in superseded(whole, parts, meshes, self._layer_reader)
        }

    @cached_property
    def _bodiless(self) -> list[_ChosenElement]:
        """The walls, slabs, roofs and the like that have no body, and no parts that have one."""
        return [
            _ChosenElement(element, _ROLE_BY_CLASS[ifc_class])
            for ifc_class in (*_CLASSES_THAT_NEED_A_BODY, "IfcBuildingElementProxy")
            for element in self._file.all_of(ifc_class)
            if not _has_body_or_parts(element) and self._can_enclose(element) and self._is_missed(element)
        ]

    def _is_missed(self, element: Entity) -> bool:
        """Whether an element with no body leaves a gap: nothing else stands for it, and it is no mere finish."""
        if not self._is_layer_of_envelope(element):
            return False
        whole = self._file.aggregate_of(element)
        if whole is not None and whole.is_a("IfcElement") and has_body(whole):
            return False
        # A room with no body is read from its stated boundaries, which need no bodies of the elements either.
        spaces = [boundary.RelatingSpace for boundary in attribute(element, "ProvidesBoundaries") or ()]
        return not spaces or any(space is not None and has_body(space) for space in spaces)

    def _is_layer_of_envelope(self, element: Entity) -> bool:
        """Whether an element's class, type, names or materials make it more than a finish or a fitting."""
        if element.is_a("IfcCovering"):
            covering_type = ifcopenshell.util.element.get_predefined_type(element)
            if covering_type in (*_OUTER_COVERINGS, *_FINISH_COVERINGS):
                return covering_type in _OUTER_COVERINGS
            clues = self._clues.of(element)
            return clues.is_insulation and not clues.is_finish
        if element.is_a("IfcBuildingElementProxy"):
            clues = self._clues.of(element)
            return (clues.is_insulation or clues.has_fabric) and not clues.is_finish and not element.FillsVoids
        return True

    def _can_enclose(self, element: Entity) -> bool:
        whole = self._file.aggregate_of(element)
        if whole is not None and whole.is_a() in _CLASSES_OUTSIDE_THE_ENVELOPE:
            return False
        if not self._is_unclassified(element):
            return True
        if whole is not None and whole.is_a("IfcElement") and has_body(whole):
            # One with no materials of its own is a piece that the whole's body was made from.
            has_materials = bool(self._layer_reader.materials_of(element).all_materials)
            if not has_materials or not any(map(whole.is_a, _LAYERED_CLASSES)):
                return False
        return self._unclassified.may_enclose(element)

    def _is_unclassified(self, element: Entity) -> bool:
        """Whether an element is a proxy, a member that is no mullion of a window, or a part that is no layer."""
        if element.is_a("IfcMember"):
            system = self._curtain_systems.system_of(element)
            return system is None or not self._curtain_systems.is_glazed(system)
        if element.is_a("IfcBuildingElementPart"):
            return self._layered_whole(element) is None
        return bool(element.is_a("IfcBuildingElementProxy"))

    def _layered_whole(self, element: Entity) -> Entity | None:
        """Return the wall, slab, roof or covering of which the element is an IfcBuildingElementPart."""
        whole = self._file.aggregate_of(element) if element.is_a("IfcBuildingElementPart") else None
        return whole if whole is not None and any(map(whole.is_a, _LAYERED_CLASSES)) else None

    def _element_body(self, element: Entity, role: Role, meshes: Mapping[int, Mesh]) -> Body:
        mesh = meshes[element.id()]
        system = self._curtain_systems.system_of(element)
        if element.is_a("IfcWindow") or element.is_a("IfcDoor"):
            prism = convex_prism(mesh)
            return Body(
                "filling",
                prism.mesh,
                self._file.source(element),
                material_layers=self._layer_reader.filling(element),
                fills_as=_filling_kind(element),
                host=self._file.source(system) if system else None,
                facing=prism.facing,
            )
        is_panel = system is not None and element.is_a("IfcPlate")
        if role == "filling" or (is_panel and self._curtain_systems.is_glazing(element, system, meshes)):
            # All the panes, spandrel panels and mullions of a curtain system count as one window.
            window = system or element
            body = Body(
                "filling", mesh, self._file.source(window), self._layer_reader.filling(window), fills_as="window"
            )
        else:
            body = self._opaque_body(element, role, mesh)
            if is_panel:
                self._describe_curtain_panel(body, system)
        body.may_be_foreign = self._is_unclassified(element) and not self._unclassified.is_named_as_envelope(element)
        body.is_unclassified = element.is_a("IfcBuildingElementProxy")
        return body

    def _opaque_body(self, element: Entity, role: Role, mesh: Mesh) -> Body:
        material_layers = self._layer_reader.opaque(element)
        if whole := self._layered_whole(element):
            # A part inherits nothing: the whole's layer set describes all the parts together.
            return Body(
                _role_of_parts(whole),
                mesh,
                self._file.source(whole),
                material_layers,
                layers_of_whole=self._layer_reader.opaque(whole),
            )
        body = Body(role, mesh, self._file.source(element), material_layers)
        if element.is_a("IfcCovering"):
            covering_type = ifcopenshell.util.element.get_predefined_type(element)
            body.is_covering = covering_type not in _OUTER_COVERINGS
            if covering_type == "ROOFING":
                body.role = "slab"
        if role != "frame" and not material_layers.layers:
            body.declared_thickness = self._properties.declared_thickness(element)
        return body

    def _describe_curtain_panel(self, panel: Body, system: Entity) -> None:
        """Mark a thin panel as a facing, and let the names of an opaque system select its panels."""
        panel.is_facing = is_facing(panel.mesh) and len(panel.material_layers.layers) < 2
        if not self._curtain_systems.shares_name_with_glazing(system):
            of_system = self._layer_reader.filling(system)
            names = (*panel.material_layers.element_names, *of_system.element_names, *of_system.names)
            panel.material_layers = replace(panel.material_layers, element_names=names)

    def _opening_bodies(
        self, meshes: Mapping[int, Mesh], bodies_by_host_id: Mapping[int, list[Body]]
    ) -> Iterator[Body]:
        """Yield the openings that cut a body or hold a filling. A filled one takes on its filling's identity."""
        for relation in self._opening_relations:
            opening, host = relation.RelatedOpeningElement, relation.RelatingBuildingElement
            filling = self._filling_by_opening_id.get(opening.id())
            host_bodies = bodies_by_host_id.get(host.id(), [])
            if opening.id() not in meshes or not (filling or host_bodies):
                continue
            body = opening_body(meshes[opening.id()], self._file.source(opening), host_bodies)
            body.host = self._file.source(host)
            if filling:
                body.source = self._file.source(filling)
                body.material_layers = self._layer_reader.filling(filling)
                body.fills_as = _filling_kind(filling)
            yield body


def _has_body_or_parts(element: Entity) -> bool:
    """Whether an element has a body, or is made of other elements that answer for theirs."""
    return has_body(element) or any(
        _has_body_or_parts(part) or any(map(part.is_a, _CLASSES_THAT_NEED_A_BODY))
        for part in ifcopenshell.util.element.get_parts(element)
    )


def _is_filling(element: Entity) -> bool:
    return any(map(element.is_a, ("IfcWindow", "IfcDoor", "IfcBuildingElementProxy")))


def _filling_kind(element: Entity) -> BoundaryKind:
    if element.is_a("IfcDoor"):
        return "door"
    return "skylight" if attribute(element, "PredefinedType") in ("SKYLIGHT", "LIGHTDOME") else "window"


def _role_of_parts(whole: Entity) -> Role:
    if whole.is_a("IfcWall"):
        return "wall"
    if whole.is_a("IfcCovering"):
        return "panel"
    return "slab"


def _place_unlinked_fillings(elements: list[Body], openings: list[Body]) -> list[Body]:
    """Return all the bodies, with each window that stands alone in an empty opening replaced by that opening.

    Such a window is one that the file does not link to its opening.
    """
    empty_openings = [opening for opening in openings if opening.fills_as is None]
    fillings = [body for body in elements if body.facing is not None]
    if not empty_openings or not fillings:
        return elements + openings
    low = np.array([opening.mesh.low for opening in empty_openings])
    high = np.array([opening.mesh.high for opening in empty_openings])
    centres = np.array([filling.mesh.vertices.mean(axis=0) for filling in fillings])
    # This has a row for each filling and a column for each opening.
    is_inside = ((centres[:, None] >= low) & (centres[:, None] <= high)).all(axis=2)
    holds_one_filling = is_inside.sum(axis=0) == 1
    replaced: set[Body] = set()
    for filling_index, opening_index in np.argwhere(is_inside & holds_one_filling):
        filling, opening = fillings[filling_index], empty_openings[opening_index]
        if filling.mesh.areas.max() > _LEAST_FILLED_SHARE * opening.mesh.areas.max():
            openings[openings.index(opening)] = replace(
                opening, source=filling.source, material_layers=filling.material_layers, fills_as=filling.fills_as
            )
            replaced.add(filling)
    return [body for body in elements if body not in replaced] + openings

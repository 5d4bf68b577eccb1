"""One IFC file, read and meshed, before anything is traced."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from teplolint.adapters.ifc.elements import Elements
from teplolint.adapters.ifc.meshing.dispatch import Meshing
from teplolint.adapters.ifc.meshing.kernel import has_body
from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.parsing.integrity import negative_sizes, refuse_loops, unparsed_records
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader, MaterialLayers
from teplolint.adapters.ifc.parsing.property_sets import Properties
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile
from teplolint.adapters.ifc.spaces.rel_space_boundary import StatedBoundary, relations_of, stated_area, stated_faces
from teplolint.adapters.ifc.spaces.rooms import Rooms
from teplolint.checker.model.envelope import ReadOptions
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.i18n import text
from teplolint.common.progress import announce


class LoadedModel:
    """Survey coordinates would eat the digits that polygon clipping needs, so everything is moved by `offset`.

    The files of one building are given the same one. Heights stay as they are.
    """

    def __init__(self, file: StepFile, options: ReadOptions, offset: Floats | None = None) -> None:
        self.file = file
        file.defects += unparsed_records(file)
        refuse_loops(file)
        self.properties = Properties(file)
        self.makeups = MaterialLayerReader(file, self.properties)
        self.rooms = Rooms(file, self.properties, options)
        self._spaces = self.rooms.entities
        elements = Elements(file, self.makeups)
        sites = [site for site in file.all_of("IfcSite") if has_body(site)] + [
            element
            for element in file.all_of("IfcGeographicElement")
            if element.PredefinedType == "TERRAIN" and has_body(element)
        ]
        products = [*self.rooms.products, *elements.products, *sites]
        announce(text("построение тел", "building the bodies"))
        meshing = Meshing(file, products, self.properties.length_scale, one_by_one=options.one_by_one)
        # The kernel works on the other cores while the rest of the file is read.
        elements.read_makeups()
        file.defects += (*self._repeated_ids(), *negative_sizes(file, meshing.left_to_the_kernel))
        self._relations = relations_of(self._spaces.values())
        self.stated_outer_walls = self._stated_outer_walls()
        meshes = {entity: mesh for entity, mesh in meshing.finished().items() if mesh.is_on_earth}
        if offset is None:
            corners = [mesh.vertices[0] for mesh in meshes.values()]
            offset = np.round(np.median(corners, axis=0)) * [1, 1, 0] if corners else np.zeros(3)
        self.offset = offset
        meshes = {entity: mesh.with_vertices(mesh.vertices - offset) for entity, mesh in meshes.items()}
        self.rooms.take_meshes(meshes)
        self.solids = elements.bodies(meshes)
        self.terrain = [meshes[site.id()] for site in sites if site.id() in meshes]

    def describe(self, element: Entity, is_filling: bool) -> tuple[Source, MaterialLayers]:
        return self.file.source(element), (self.makeups.filling if is_filling else self.makeups.opaque)(element)

    def stated_boundaries(self) -> dict[str, list[StatedBoundary]]:
        scale = self.properties.length_scale
        return {
            zone: list(stated_faces(space, self._relations[space.id()], zone, scale, self.offset))
            for zone, space in self._spaces.items()
        }

    def _stated_outer_walls(self) -> dict[str, float]:
        """m² with the openings, for each room that has boundaries."""
        areas: dict[str, float] = {}
        for zone, space in self._spaces.items():
            if relations := self._relations[space.id()]:
                outer = [
                    own
                    for own in relations
                    if (own.InternalOrExternalBoundary or "").startswith("EXTERNAL")
                    and (element := own.RelatedBuildingElement)
                    and (element.is_a("IfcWall") or element.is_a("IfcCurtainWall"))
                ]
                areas[zone] = sum(stated_area(own, self.properties.length_scale) for own in outer)
        return areas

    def _repeated_ids(self) -> Iterator[Defect]:
        sharing: dict[str, list[Entity]] = defaultdict(list)
        for product in self.file.all_of("IfcProduct"):
            sharing[product[0]].append(product)
        repeated = [self.file.source(own) for same in sharing.values() if len(same) > 1 for own in same]
        if repeated:
            cause = text("у разных объектов один GlobalId", "different objects share a GlobalId")
            yield Defect("model-repeated-id", cause, tuple(repeated))

"""From an IFC file to the envelope graph."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from teplolint.adapters.ifc.bodies import Body
from teplolint.adapters.ifc.boundaries import boundaries, by_view
from teplolint.adapters.ifc.compass import bearing_of_y
from teplolint.adapters.ifc.elements import Elements
from teplolint.adapters.ifc.ground import assume_ground, building_zero
from teplolint.adapters.ifc.makeup import Makeups
from teplolint.adapters.ifc.meshes import Mesh, Meshing, has_body
from teplolint.adapters.ifc.properties import Properties
from teplolint.adapters.ifc.rooms import Rooms
from teplolint.adapters.ifc.scene import Scene
from teplolint.adapters.ifc.stacks import Stacks, measure_thickness
from teplolint.adapters.ifc.step_file import StepFile
from teplolint.adapters.ifc.tracing import trace
from teplolint.adapters.ifc.voids import Voids
from teplolint.checker.envelope import Boundary, Envelope, ReadOptions, Zone
from teplolint.checker.notes import Assumption, Source
from teplolint.ruleset.errors import InputError
from teplolint.ruleset.text import text


def read_ifc(path: Path, data: bytes, options: ReadOptions) -> Envelope:
    file = StepFile(path, data)
    try:
        return _Reader(file, options).envelope()
    except (AttributeError, TypeError, IndexError, ValueError, RuntimeError) as error:
        # A record of the wrong shape surfaces wherever it is first read, in ifcopenshell or here.
        cause = text(
            "модель не удалось прочитать: в ней есть запись, нарушающая схему IFC ({cause})",
            "the model could not be read: it has a record that breaks the IFC schema ({cause})",
            cause=f"{type(error).__name__}: {error}",
        )
        damage = next((defect for defect in file.defects if defect.rule == "model-damaged-file"), None)
        raise InputError.at(
            path, damage.cause if damage else cause, damage.elements[0].line if damage else None
        ) from error


class _Reader:
    def __init__(self, file: StepFile, options: ReadOptions) -> None:
        self._file, self._options = file, options
        self._properties = Properties(file)
        self._makeups = Makeups(file, self._properties)
        self._elements = Elements(file, self._makeups)
        self._rooms = Rooms(file, self._properties, options)
        self._building = next(iter(file.all_of("IfcBuilding")), None)
        self._sites = [site for site in file.all_of("IfcSite") if has_body(site)] + [
            element
            for element in file.all_of("IfcGeographicElement")
            if element.PredefinedType == "TERRAIN" and has_body(element)
        ]
        self._voids: dict[str, Zone] = {}
        self._assumptions: list[Assumption] = []
        self._offset = np.zeros(3)
        self._ground = 0.0

    def envelope(self) -> Envelope:
        file, rooms = self._file, self._rooms
        meshing = Meshing(file.model, [*rooms.products, *self._elements.products, *self._sites])
        try:
            self._elements.read_makeups()
        finally:
            meshes = self._centred(meshing.meshes())
        rooms.take_meshes(meshes)
        solids = self._elements.bodies(meshes)
        terrain = [meshes[site.id()] for site in self._sites if site.id() in meshes]
        found, second_views = self._boundaries(solids, terrain) if rooms.bodies else ([], [])
        inventory = self._makeups.inventory
        inventory.zones.update(rooms.names)
        return Envelope(
            file.path,
            building=file.source(self._building) if self._building else Source("building", file.path.name),
            zones=[*rooms.zones.values(), *self._voids.values()],
            boundaries=found,
            second_views=second_views,
            ground_height=self._ground,
            north=bearing_of_y(file),
            inventory=inventory,
            defects=[*file.defects, *rooms.defects],
            assumptions=[*self._assumptions, *rooms.assumptions],
        )

    def _centred(self, meshes: dict[int, Mesh]) -> dict[int, Mesh]:
        """Survey coordinates would eat the digits that polygon clipping needs. Heights stay as they are."""
        if meshes:
            self._offset = np.round(np.median([mesh.vertices[0] for mesh in meshes.values()], axis=0)) * [1, 1, 0]
        return {entity: mesh.with_vertices(mesh.vertices - self._offset) for entity, mesh in meshes.items()}

    def _boundaries(self, solids: list[Body], terrain: list[Mesh]) -> tuple[list[Boundary], list[Boundary]]:
        rooms = self._rooms
        scene = Scene([*rooms.bodies.values(), *solids])
        self._file.defects += measure_thickness(scene)
        changed = rooms.fit(scene)
        while rooms.bodies:
            if changed:
                scene = Scene([*rooms.bodies.values(), *solids])
            self._find_ground(scene, terrain)
            patches = trace(scene, rooms.faces(scene), self._ground)
            changed = rooms.leave_out_the_open(patches)
            if not changed:
                voids = Voids(scene, rooms.zones, self._ground)
                views = by_view(voids.resolve(patches), list(rooms.bodies))
                self._voids = voids.zones
                self._file.defects += voids.defects
                stacks = Stacks(from_revit=self._file.from_revit)
                first, second = (
                    list(boundaries(view, scene, stacks, list(rooms.bodies), self._offset)) for view in views
                )
                return first, second
        return [], []

    def _find_ground(self, scene: Scene, terrain: list[Mesh]) -> None:
        building, scale = self._building, self._properties.length_scale
        zero = building_zero(building, scale)
        if self._options.ground_level is not None:
            self._ground = zero + self._options.ground_level
            return
        levels = (building.ElevationOfTerrain, building.ElevationOfRefHeight) if building else (None, None)
        declared = (levels[0] - levels[1]) * scale if levels[0] is not None and levels[1] is not None else None
        self._ground, assumption = assume_ground(scene.bodies, terrain, zero, declared)
        self._assumptions = [assumption]

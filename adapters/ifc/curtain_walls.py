"""Tells which plates and mullions of a curtain system make a window, and which are the panels of a wall.

Sandwich panels are modelled as curtain walls too, and must not get a window's limit. But the spandrel panels among the
panes are part of the glazed unit, whose resistance is stated for the whole.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache, cached_property

import ifcopenshell.util.element

from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, label

# Names of glazing, but not of glass wool, glass fibre and the like. Stemalit is enamelled glass.
GLASS_NAME = re.compile(
    r"стекл(?!оват|оволок|опласт|омагн)|стемалит|витраж|поликарбонат"
    r"|(?<!fiber)(?<!fibre)glas(?!s? ?wo)|glaz|vitr|verre|polycarb",
    re.IGNORECASE,
)
# A thinner panel has no room for the insulation of a wall, so it is a facing.
_THICKEST_FACING_M = 0.06
# With this share of panes among its plates' area, a system is glazing whatever its other panels are.
_LEAST_GLAZED_SHARE = 0.5


class CurtainSystems:
    """The curtain walls and the roofs of plates in one file."""

    def __init__(self, file: StepFile, layer_reader: MaterialLayerReader) -> None:
        self._file = file
        self._layer_reader = layer_reader
        self._plates = cache(_plates_of)
        self._has_panes = cache(self._holds_panes)
        self._glazed_share_by_id: dict[int, float] = {}

    def system_of(self, element: Entity) -> Entity | None:
        """Return the curtain wall, or the roof of plates and mullions, that the element is a part of."""
        whole = self._file.aggregate_of(element)
        if whole is None:
            return None
        is_system = whole.is_a("IfcCurtainWall") or (whole.is_a("IfcRoof") and self._plates(whole))
        return whole if is_system else None

    def is_glazed(self, system: Entity) -> bool:
        """Whether a system has a plate that may be glass, or no plates at all."""
        return not self._plates(system) or self._has_panes(system)

    def is_glazing(self, plate: Entity, system: Entity, meshes: Mapping[int, Mesh]) -> bool:
        """Whether a plate is part of a window: a pane, or a spandrel panel among panes."""
        if self._may_be_glass(plate):
            return True
        if is_facing(meshes[plate.id()]):
            return self._has_panes(system) or self.shares_name_with_glazing(system)
        return self._has_panes(system) and self._glazed_share(system, meshes) >= _LEAST_GLAZED_SHARE

    def shares_name_with_glazing(self, system: Entity) -> bool:
        """Whether the system, or another of its type, has panes. A figure stated under that name is a window's."""
        return self._has_panes(system) or self._layer_reader.filling(system).names[0] in self._names_of_glazing

    @cached_property
    def _names_of_glazing(self) -> set[str]:
        systems = filter(self._has_panes, self._file.all_of("IfcCurtainWall"))
        return {self._layer_reader.filling(system).names[0] for system in systems} - {"IfcCurtainWall"}

    def _holds_panes(self, system: Entity) -> bool:
        return any(map(self._may_be_glass, self._plates(system)))

    def _glazed_share(self, system: Entity, meshes: Mapping[int, Mesh]) -> float:
        if system.id() not in self._glazed_share_by_id:
            areas = {plate: meshes[plate.id()].areas.sum() for plate in self._plates(system) if plate.id() in meshes}
            glazed_area = sum(area for plate, area in areas.items() if self._may_be_glass(plate))
            self._glazed_share_by_id[system.id()] = float(glazed_area / sum(areas.values()))
        return self._glazed_share_by_id[system.id()]

    def _may_be_glass(self, plate: Entity) -> bool:
        """Whether a plate is named as glass, or has no materials."""
        material_layers = self._layer_reader.opaque(plate)
        materials = material_layers.all_materials
        names = (label(plate.Name), *material_layers.names, *(material.name for material in materials))
        return not materials or any(map(GLASS_NAME.search, names))


def is_facing(panel: Mesh) -> bool:
    """Whether a curtain panel is too thin to hold its insulation."""
    return bool(2 * panel.volume <= _THICKEST_FACING_M * panel.areas.sum())


def _plates_of(whole: Entity) -> list[Entity]:
    return [part for part in ifcopenshell.util.element.get_parts(whole) if part.is_a("IfcPlate")]

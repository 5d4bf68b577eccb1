"""Writes small IFC models. All arguments are in metres, from the building's zero."""

from __future__ import annotations

import math
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.guid

from generator.element_types import Buildup, Filling

Plan = Sequence[tuple[float, float]]
Vector = tuple[float, float, float]

X = (1.0, 0.0, 0.0)
Z = (0.0, 0.0, 1.0)
_METRES_PER_UNIT = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
# An opening's body stands out of both faces of its wall by this much, so that it cuts cleanly.
_OPENING_OVERSHOOT_M = 0.1
_HALF_LEAF_THICKNESS_M = 0.035
# The attributes of each one-to-many relation that hold its owner and its members.
_RELATION_ATTRIBUTES = {
    "IfcRelAggregates": ("RelatingObject", "RelatedObjects"),
    "IfcRelContainedInSpatialStructure": ("RelatingStructure", "RelatedElements"),
    "IfcRelDefinesByType": ("RelatingType", "RelatedObjects"),
}


@dataclass(frozen=True)
class Wall:
    """A written wall: its IfcWall, the start and the unit direction of its inner face, and its thickness."""

    entity: Any
    start: tuple[float, float]
    along: Vector
    thickness: float


def rectangle(x0: float, y0: float, x1: float, y1: float) -> list[tuple[float, float]]:
    """Return the corners of a rectangle in plan, anticlockwise from (x0, y0)."""
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


class IfcWriter:
    """An IFC model with one site and one building, to which storeys, rooms and elements are added.

    `unit` is the file's unit of length. `turn`, in degrees anticlockwise, and `origin` place the site in the world.
    `application` is the exporter that the header names.
    """

    def __init__(
        self,
        name: str,
        *,
        schema: str = "IFC4",
        unit: str = "mm",
        turn: float = 0.0,
        origin: Vector = (0.0, 0.0, 0.0),
        application: str = "teplolint samples",
    ) -> None:
        self.file = ifcopenshell.file(schema=schema)
        self._name = name
        self._units_per_metre = 1 / _METRES_PER_UNIT[unit]
        self._rooted_count = 0
        # Materials, layer sets, types and directions are created once and then shared.
        self._shared_entities: dict[object, Any] = {}
        # The members of each relation, by its IFC class and its owner. `save` creates the relations.
        self._relations: dict[tuple[str, Any], list[Any]] = {}
        header = self.file.header.file_name
        header.name = name
        header.time_stamp = "2026-01-01T00:00:00"
        header.preprocessor_version = header.originating_system = application
        self._context = self.file.createIfcGeometricRepresentationContext(None, "Model", 3, 1e-5, self._axes((0, 0, 0)))
        project = self.rooted(
            "IfcProject", name, RepresentationContexts=[self._context], UnitsInContext=self._unit_assignment(unit)
        )
        site_x_axis = (math.cos(math.radians(turn)), math.sin(math.radians(turn)), 0.0)
        site_placement = self.file.createIfcLocalPlacement(None, self._axes(origin, site_x_axis))
        self.site = self.rooted("IfcSite", "Участок", ObjectPlacement=site_placement, CompositionType="ELEMENT")
        self._building_placement = self.file.createIfcLocalPlacement(site_placement, self._axes((0, 0, 0)))
        self.building = self.rooted(
            "IfcBuilding", name, ObjectPlacement=self._building_placement, CompositionType="ELEMENT"
        )
        self.aggregate(project, self.site)
        self.aggregate(self.site, self.building)
        self._storey = self.building

    def rooted(self, kind: str, name: str | None = None, **attributes: Any) -> Any:
        """Create and return an entity that has a GlobalId.

        Ids follow from the order of creation, so that the same script writes the same file.
        """
        self._rooted_count += 1
        identifier = ifcopenshell.guid.compress(
            uuid.uuid5(uuid.NAMESPACE_OID, f"{self._name}/{self._rooted_count}").hex
        )
        return self.file.create_entity(kind, GlobalId=identifier, Name=name, **attributes)

    def aggregate(self, whole: Any, part: Any) -> None:
        """Make `part` a part of `whole`."""
        self._relations.setdefault(("IfcRelAggregates", whole), []).append(part)

    def storey(self, name: str, elevation: float) -> None:
        """Start a storey. The rooms and elements added next belong to it."""
        placement = self._placement((0, 0, elevation))
        self._storey = self.rooted(
            "IfcBuildingStorey",
            name,
            ObjectPlacement=placement,
            CompositionType="ELEMENT",
            Elevation=elevation * self._units_per_metre,
        )
        self.aggregate(self.building, self._storey)

    def solid(
        self, kind: str, name: str, profile: Plan, origin: Vector, depth: float, x_axis: Vector = X, z_axis: Vector = Z
    ) -> Any:
        """Add and return a product of the IFC class `kind`, whose body is `profile` extruded by `depth`.

        The profile lies in the local x-y plane, and is extruded along the local z.
        """
        points = [self.file.createIfcCartesianPoint(self._scaled(point)) for point in profile]
        outline = self.file.createIfcArbitraryClosedProfileDef(
            "AREA", None, self.file.createIfcPolyline([*points, points[0]])
        )
        body = self.file.createIfcExtrudedAreaSolid(
            outline, self._axes((0, 0, 0)), self._direction(Z), depth * self._units_per_metre
        )
        shape = self.file.createIfcShapeRepresentation(self._context, "Body", "SweptSolid", [body])
        product = self.rooted(
            kind,
            name,
            ObjectPlacement=self._placement(origin, x_axis, z_axis),
            Representation=self.file.createIfcProductDefinitionShape(None, None, [shape]),
        )
        if kind == "IfcSpace":
            product.LongName = name
            product.CompositionType = "ELEMENT"
            self.aggregate(self._storey, product)
        elif kind != "IfcOpeningElement":
            self._relations.setdefault(("IfcRelContainedInSpatialStructure", self._storey), []).append(product)
        return product

    def room(self, name: str, plan: Plan, bottom: float, top: float) -> Any:
        """Add and return an IfcSpace."""
        return self.solid("IfcSpace", name, plan, origin=(0, 0, bottom), depth=top - bottom)

    def slab(self, buildup: Buildup, plan: Plan, bottom: float, kind: str = "IfcSlab") -> Any:
        """Add and return a horizontal slab whose underside is at `bottom`."""
        entity = self.solid(kind, buildup.name, plan, origin=(0, 0, bottom), depth=buildup.thickness)
        return self.built_of(entity, buildup, axis="AXIS3", sense="POSITIVE")

    def wall(
        self, buildup: Buildup, start: tuple[float, float], end: tuple[float, float], bottom: float, top: float
    ) -> Wall:
        """Add and return a wall whose inner face runs from `start` to `end`.

        The wall stands to the right of that line, which is outside an anticlockwise plan.
        """
        length = math.dist(start, end)
        along = ((end[0] - start[0]) / length, (end[1] - start[1]) / length, 0.0)
        footprint = rectangle(0, -buildup.thickness, length, 0)
        entity = self.solid(
            "IfcWall", buildup.name, footprint, origin=(*start, bottom), depth=top - bottom, x_axis=along
        )
        self.built_of(entity, buildup, axis="AXIS2", sense="NEGATIVE")
        return Wall(entity, start, along, buildup.thickness)

    def opening(self, wall: Wall, distance: float, floor: float, filling: Filling, *, filled: bool = True) -> Any:
        """Cut an opening at `distance` from the wall's start, and return the window or the door that fills it.

        `floor` is the elevation from which the sill is measured. If not `filled`, return the empty opening.
        """
        origin = (
            wall.start[0] + wall.along[0] * distance,
            wall.start[1] + wall.along[1] * distance,
            floor + filling.sill,
        )
        footprint = rectangle(0, -wall.thickness - _OPENING_OVERSHOOT_M, filling.width, _OPENING_OVERSHOOT_M)
        hole = self.cut(wall.entity, footprint, origin=origin, depth=filling.height, x_axis=wall.along)
        if not filled:
            return hole
        middle = -wall.thickness / 2
        leaf = rectangle(0, middle - _HALF_LEAF_THICKNESS_M, filling.width, middle + _HALF_LEAF_THICKNESS_M)
        kind = "IfcDoor" if filling.is_door else "IfcWindow"
        product = self.solid(kind, filling.name, leaf, origin=origin, depth=filling.height, x_axis=wall.along)
        product.OverallWidth = filling.width * self._units_per_metre
        product.OverallHeight = filling.height * self._units_per_metre
        return self.fill(hole, product, filling)

    def cut(
        self, host: Any, profile: Plan, origin: Vector, depth: float, x_axis: Vector = X, z_axis: Vector = Z
    ) -> Any:
        """Cut an IfcOpeningElement out of `host` and return it. The other arguments are those of `solid`."""
        hole = self.solid(
            "IfcOpeningElement", "Проём", profile, origin=origin, depth=depth, x_axis=x_axis, z_axis=z_axis
        )
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=host, RelatedOpeningElement=hole)
        return hole

    def fill(self, hole: Any, product: Any, filling: Filling) -> Any:
        """Put a window or a door into an opening, give it the filling's type and U-value, and return it."""
        self.rooted("IfcRelFillsElement", RelatingOpeningElement=hole, RelatedBuildingElement=product)
        self._assign_type(product, filling.name)
        self.transmittance(product, filling.transmittance)
        return product

    def built_of(self, product: Any, buildup: Buildup, axis: str = "AXIS3", sense: str = "POSITIVE") -> Any:
        """Give the product the buildup's layers and U-value, and return it.

        `axis` and `sense` are the LayerSetDirection and the DirectionSense of its IfcMaterialLayerSetUsage.
        """
        if buildup not in self._shared_entities:
            layers = [
                self.file.createIfcMaterialLayer(
                    self.material(layer.material, layer.conductivity), layer.thickness * self._units_per_metre
                )
                for layer in buildup.layers
            ]
            self._shared_entities[buildup] = self.file.createIfcMaterialLayerSet(layers, buildup.name)
        self.associate(
            product, self.file.createIfcMaterialLayerSetUsage(self._shared_entities[buildup], axis, sense, 0.0)
        )
        self.transmittance(product, buildup.transmittance)
        return product

    def associate(self, product: Any, material: Any) -> None:
        """Give the product a material, or any set or list of materials."""
        self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[product], RelatingMaterial=material)

    def material(self, name: str, conductivity: float | None) -> Any:
        """Return the IfcMaterial of this name, which is created on first use. `conductivity` is in W/(m·K)."""
        if name not in self._shared_entities:
            self._shared_entities[name] = material = self.file.createIfcMaterial(name)
            if conductivity is not None and self.file.schema == "IFC2X3":
                self.file.createIfcThermalMaterialProperties(material, ThermalConductivity=conductivity)
            elif conductivity is not None:
                value = self._single_value(
                    "ThermalConductivity", self.file.createIfcThermalConductivityMeasure(conductivity)
                )
                self.file.createIfcMaterialProperties("Pset_MaterialThermal", None, [value], material)
        return self._shared_entities[name]

    def transmittance(self, product: Any, value: float | None) -> None:
        """Declare a U-value, in W/(m²·K), in the product's common property set. None declares nothing."""
        if value is not None:
            measure = self.file.createIfcThermalTransmittanceMeasure(value)
            self.properties(
                product, f"Pset_{product.is_a().removeprefix('Ifc')}Common", {"ThermalTransmittance": measure}
            )

    def properties(self, product: Any, name: str, values: dict[str, Any]) -> None:
        """Give the product a property set of single values."""
        properties = [self._single_value(property_name, measure) for property_name, measure in values.items()]
        definition = self.rooted("IfcPropertySet", name, HasProperties=properties)
        self.rooted("IfcRelDefinesByProperties", RelatedObjects=[product], RelatingPropertyDefinition=definition)

    def save(self, path: Path) -> Path:
        """Write the model to `path` and return that path."""
        for (kind, owner), members in self._relations.items():
            owner_attribute, members_attribute = _RELATION_ATTRIBUTES[kind]
            self.rooted(kind, **{owner_attribute: owner, members_attribute: members})
        self._relations.clear()
        path.write_bytes(self.file.to_string().replace("\r\n", "\n").encode("ascii"))
        return path

    def _assign_type(self, product: Any, name: str) -> None:
        kind = product.is_a() + ("Style" if self.file.schema == "IFC2X3" else "Type")
        if (kind, name) not in self._shared_entities:
            self._shared_entities[kind, name] = self.rooted(kind, name)
        self._relations.setdefault(("IfcRelDefinesByType", self._shared_entities[kind, name]), []).append(product)

    def _single_value(self, name: str, measure: Any) -> Any:
        return self.file.createIfcPropertySingleValue(name, None, measure)

    def _unit_assignment(self, unit: str) -> Any:
        length = self.file.createIfcSIUnit(None, "LENGTHUNIT", {"mm": "MILLI", "cm": "CENTI"}.get(unit), "METRE")
        if unit == "ft":
            factor = self.file.createIfcMeasureWithUnit(self.file.createIfcRatioMeasure(_METRES_PER_UNIT[unit]), length)
            length = self.file.createIfcConversionBasedUnit(
                self.file.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0), "LENGTHUNIT", "FOOT", factor
            )
        return self.file.createIfcUnitAssignment([length])

    def _scaled(self, point: Sequence[float]) -> tuple[float, ...]:
        """Return the point in the file's unit of length. Adding zero turns -0.0 into 0.0."""
        return tuple(round(coordinate * self._units_per_metre, 7) + 0.0 for coordinate in point)

    def _direction(self, vector: Vector) -> Any:
        rounded = tuple(round(component, 12) + 0.0 for component in vector)
        if rounded not in self._shared_entities:
            self._shared_entities[rounded] = self.file.createIfcDirection(rounded)
        return self._shared_entities[rounded]

    def _axes(self, origin: Vector, x_axis: Vector = X, z_axis: Vector = Z) -> Any:
        return self.file.createIfcAxis2Placement3D(
            self.file.createIfcCartesianPoint(self._scaled(origin)),
            self._direction(z_axis),
            self._direction(x_axis),
        )

    def _placement(self, origin: Vector, x_axis: Vector = X, z_axis: Vector = Z) -> Any:
        return self.file.createIfcLocalPlacement(self._building_placement, self._axes(origin, x_axis, z_axis))

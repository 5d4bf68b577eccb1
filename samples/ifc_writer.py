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
from catalogue import Buildup, Filling

Plan = Sequence[tuple[float, float]]
Vector = tuple[float, float, float]

X, Z = (1.0, 0.0, 0.0), (0.0, 0.0, 1.0)
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}


@dataclass(frozen=True)
class Wall:
    entity: Any
    start: tuple[float, float]
    along: Vector
    thickness: float


def rectangle(x0: float, y0: float, x1: float, y1: float) -> list[tuple[float, float]]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


class IfcWriter:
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
        self._name, self._scale, self._count = name, 1 / _METRES[unit], 0
        self._known: dict[object, Any] = {}
        self._members: dict[tuple[str, Any], list[Any]] = {}
        header = self.file.header.file_name
        header.name, header.time_stamp = name, "2026-01-01T00:00:00"
        header.preprocessor_version = header.originating_system = application
        self._context = self.file.createIfcGeometricRepresentationContext(None, "Model", 3, 1e-5, self._axes((0, 0, 0)))
        project = self.rooted(
            "IfcProject", name, RepresentationContexts=[self._context], UnitsInContext=self._units(unit)
        )
        across = (math.cos(math.radians(turn)), math.sin(math.radians(turn)), 0.0)
        on_site = self.file.createIfcLocalPlacement(None, self._axes(origin, across))
        self.site = self.rooted("IfcSite", "Участок", ObjectPlacement=on_site, CompositionType="ELEMENT")
        self._zero = self.file.createIfcLocalPlacement(on_site, self._axes((0, 0, 0)))
        self.building = self.rooted("IfcBuilding", name, ObjectPlacement=self._zero, CompositionType="ELEMENT")
        self.aggregate(project, self.site)
        self.aggregate(self.site, self.building)
        self._storey = self.building

    def rooted(self, kind: str, name: str | None = None, **attributes: Any) -> Any:
        """Ids follow from the order of creation, so that the same script writes the same file."""
        self._count += 1
        identifier = ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, f"{self._name}/{self._count}").hex)
        return self.file.create_entity(kind, GlobalId=identifier, Name=name, **attributes)

    def aggregate(self, whole: Any, part: Any) -> None:
        self._members.setdefault(("IfcRelAggregates", whole), []).append(part)

    def storey(self, name: str, elevation: float) -> None:
        placement = self._placement((0, 0, elevation))
        self._storey = self.rooted(
            "IfcBuildingStorey",
            name,
            ObjectPlacement=placement,
            CompositionType="ELEMENT",
            Elevation=elevation * self._scale,
        )
        self.aggregate(self.building, self._storey)

    def solid(
        self, kind: str, name: str, profile: Plan, origin: Vector, depth: float, x_axis: Vector = X, z_axis: Vector = Z
    ) -> Any:
        """A profile in the local x-y plane, extruded along the local z."""
        points = [self.file.createIfcCartesianPoint(self._scaled(point)) for point in profile]
        outline = self.file.createIfcArbitraryClosedProfileDef(
            "AREA", None, self.file.createIfcPolyline([*points, points[0]])
        )
        body = self.file.createIfcExtrudedAreaSolid(
            outline, self._axes((0, 0, 0)), self._direction(Z), depth * self._scale
        )
        shape = self.file.createIfcShapeRepresentation(self._context, "Body", "SweptSolid", [body])
        product = self.rooted(
            kind,
            name,
            ObjectPlacement=self._placement(origin, x_axis, z_axis),
            Representation=self.file.createIfcProductDefinitionShape(None, None, [shape]),
        )
        if kind == "IfcSpace":
            product.LongName, product.CompositionType = name, "ELEMENT"
            self.aggregate(self._storey, product)
        elif kind != "IfcOpeningElement":
            self._members.setdefault(("IfcRelContainedInSpatialStructure", self._storey), []).append(product)
        return product

    def room(self, name: str, plan: Plan, bottom: float, top: float) -> Any:
        return self.solid("IfcSpace", name, plan, (0, 0, bottom), top - bottom)

    def slab(self, buildup: Buildup, plan: Plan, bottom: float, kind: str = "IfcSlab") -> Any:
        return self.built_of(
            self.solid(kind, buildup.name, plan, (0, 0, bottom), buildup.thickness), buildup, "AXIS3", "POSITIVE"
        )

    def wall(
        self, buildup: Buildup, start: tuple[float, float], end: tuple[float, float], bottom: float, top: float
    ) -> Wall:
        """The line is the inner face; the wall stands to its right, which is outside an anticlockwise plan."""
        length = math.dist(start, end)
        along = ((end[0] - start[0]) / length, (end[1] - start[1]) / length, 0.0)
        entity = self.solid(
            "IfcWall", buildup.name, rectangle(0, -buildup.thickness, length, 0), (*start, bottom), top - bottom, along
        )
        return Wall(self.built_of(entity, buildup, "AXIS2", "NEGATIVE"), start, along, buildup.thickness)

    def opening(self, wall: Wall, distance: float, floor: float, filling: Filling, *, filled: bool = True) -> Any:
        """Cut at `distance` from the wall's start. Gives the window or the door, or the opening if it stays empty."""
        origin = (
            wall.start[0] + wall.along[0] * distance,
            wall.start[1] + wall.along[1] * distance,
            floor + filling.sill,
        )
        hole = self.cut(
            wall.entity, rectangle(0, -wall.thickness - 0.1, filling.width, 0.1), origin, filling.height, wall.along
        )
        if not filled:
            return hole
        leaf = rectangle(0, -wall.thickness / 2 - 0.035, filling.width, -wall.thickness / 2 + 0.035)
        product = self.solid(
            "IfcDoor" if filling.is_door else "IfcWindow", filling.name, leaf, origin, filling.height, wall.along
        )
        product.OverallWidth, product.OverallHeight = filling.width * self._scale, filling.height * self._scale
        return self.fill(hole, product, filling)

    def cut(
        self, host: Any, profile: Plan, origin: Vector, depth: float, x_axis: Vector = X, z_axis: Vector = Z
    ) -> Any:
        hole = self.solid("IfcOpeningElement", "Проём", profile, origin, depth, x_axis, z_axis)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=host, RelatedOpeningElement=hole)
        return hole

    def fill(self, hole: Any, product: Any, filling: Filling) -> Any:
        self.rooted("IfcRelFillsElement", RelatingOpeningElement=hole, RelatedBuildingElement=product)
        self._typed(product, filling.name)
        self.transmittance(product, filling.transmittance)
        return product

    def built_of(self, product: Any, buildup: Buildup, axis: str = "AXIS3", sense: str = "POSITIVE") -> Any:
        if buildup not in self._known:
            layers = [
                self.file.createIfcMaterialLayer(
                    self.material(layer.material, layer.conductivity), layer.thickness * self._scale
                )
                for layer in buildup.layers
            ]
            self._known[buildup] = self.file.createIfcMaterialLayerSet(layers, buildup.name)
        self.associate(product, self.file.createIfcMaterialLayerSetUsage(self._known[buildup], axis, sense, 0.0))
        self.transmittance(product, buildup.transmittance)
        return product

    def associate(self, product: Any, material: Any) -> None:
        self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[product], RelatingMaterial=material)

    def material(self, name: str, conductivity: float | None) -> Any:
        if name not in self._known:
            self._known[name] = material = self.file.createIfcMaterial(name)
            if conductivity is not None and self.file.schema == "IFC2X3":
                self.file.createIfcThermalMaterialProperties(material, ThermalConductivity=conductivity)
            elif conductivity is not None:
                value = self._value("ThermalConductivity", self.file.createIfcThermalConductivityMeasure(conductivity))
                self.file.createIfcMaterialProperties("Pset_MaterialThermal", None, [value], material)
        return self._known[name]

    def transmittance(self, product: Any, value: float | None) -> None:
        if value is not None:
            measure = self.file.createIfcThermalTransmittanceMeasure(value)
            self.properties(product, f"Pset_{product.is_a()[3:]}Common", {"ThermalTransmittance": measure})

    def properties(self, product: Any, name: str, values: dict[str, Any]) -> None:
        definition = self.rooted("IfcPropertySet", name, HasProperties=[self._value(*item) for item in values.items()])
        self.rooted("IfcRelDefinesByProperties", RelatedObjects=[product], RelatingPropertyDefinition=definition)

    def save(self, path: Path) -> Path:
        ends = {
            "IfcRelAggregates": ("RelatingObject", "RelatedObjects"),
            "IfcRelContainedInSpatialStructure": ("RelatingStructure", "RelatedElements"),
            "IfcRelDefinesByType": ("RelatingType", "RelatedObjects"),
        }
        for (kind, owner), members in self._members.items():
            self.rooted(kind, **dict(zip(ends[kind], (owner, members), strict=True)))
        self._members.clear()
        path.write_bytes(self.file.to_string().replace("\r\n", "\n").encode("ascii"))
        return path

    def _typed(self, product: Any, name: str) -> None:
        kind = product.is_a() + ("Style" if self.file.schema == "IFC2X3" else "Type")
        if (kind, name) not in self._known:
            self._known[kind, name] = self.rooted(kind, name)
        self._members.setdefault(("IfcRelDefinesByType", self._known[kind, name]), []).append(product)

    def _value(self, name: str, measure: Any) -> Any:
        return self.file.createIfcPropertySingleValue(name, None, measure)

    def _units(self, unit: str) -> Any:
        length = self.file.createIfcSIUnit(None, "LENGTHUNIT", {"mm": "MILLI", "cm": "CENTI"}.get(unit), "METRE")
        if unit == "ft":
            factor = self.file.createIfcMeasureWithUnit(self.file.createIfcRatioMeasure(_METRES[unit]), length)
            length = self.file.createIfcConversionBasedUnit(
                self.file.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0), "LENGTHUNIT", "FOOT", factor
            )
        return self.file.createIfcUnitAssignment([length])

    def _scaled(self, point: Sequence[float]) -> tuple[float, ...]:
        return tuple(round(coordinate * self._scale, 7) + 0.0 for coordinate in point)

    def _direction(self, vector: Vector) -> Any:
        rounded = tuple(round(component, 12) + 0.0 for component in vector)
        if rounded not in self._known:
            self._known[rounded] = self.file.createIfcDirection(rounded)
        return self._known[rounded]

    def _axes(self, origin: Vector, x_axis: Vector = X, z_axis: Vector = Z) -> Any:
        return self.file.createIfcAxis2Placement3D(
            self.file.createIfcCartesianPoint(self._scaled(origin)), self._direction(z_axis), self._direction(x_axis)
        )

    def _placement(self, origin: Vector, x_axis: Vector = X, z_axis: Vector = Z) -> Any:
        return self.file.createIfcLocalPlacement(self._zero, self._axes(origin, x_axis, z_axis))

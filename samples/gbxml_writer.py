"""Writes small gbXML models. All arguments are in metres."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from catalogue import Buildup, Filling
from lxml import etree

Points = Sequence[tuple[float, float, float]]

_NAMESPACE = "http://www.gbxml.org/schema"


def add(parent: etree._Element, tag: str, value: object = None, **attributes: str) -> etree._Element:
    child = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
    if value is not None:
        child.text = f"{round(value, 6) + 0.0:.10g}" if isinstance(value, int | float) else str(value)
    return child


class GbxmlWriter:
    def __init__(self, name: str) -> None:
        self.root = etree.Element(f"{{{_NAMESPACE}}}gbXML", nsmap={None: _NAMESPACE})
        units = {
            "lengthUnit": "Meters",
            "areaUnit": "SquareMeters",
            "volumeUnit": "CubicMeters",
            "temperatureUnit": "C",
        }
        self.root.attrib.update(units | {"useSIUnitsForResults": "true", "version": "7.03"})
        self._campus = add(self.root, "Campus", id="campus")
        location = add(self._campus, "Location")
        add(location, "CADModelAzimuth", 0)
        add(location, "ZipcodeOrPostalCode", "000000")
        self._building = add(self._campus, "Building", id="building", buildingType="MultiFamily")
        add(self._building, "Name", name)
        self._ids: dict[object, str] = {}
        self._count = 0

    def storey(self, name: str, level: float) -> str:
        storey = add(self._building, "BuildingStorey", id=self._next("storey"))
        add(storey, "Name", name)
        add(storey, "Level", level)
        return storey.get("id", "")

    def space(self, name: str, area: float, volume: float, **attributes: str) -> str:
        space = add(self._building, "Space", id=self._next("space"), **attributes)
        for tag, value in (("Name", name), ("Area", area), ("Volume", volume)):
            add(space, tag, value)
        return space.get("id", "")

    def surface(
        self, kind: str, buildup: Buildup | None, spaces: Sequence[str], points: Points, *, from_above: bool = False
    ) -> etree._Element:
        """The buildup's first layer faces the first space, or its last one if that space is above a slab."""
        surface = add(self._campus, "Surface", id=self._next("surface"), surfaceType=kind)
        if buildup:
            surface.set("constructionIdRef", self._construction(buildup, from_above))
        for space in spaces:
            add(surface, "AdjacentSpaceId", spaceIdRef=space)
        _polygon(surface, points)
        return surface

    def opening(self, surface: etree._Element, filling: Filling, points: Points) -> etree._Element:
        if filling not in self._ids:
            definition = add(self.root, "Construction" if filling.is_door else "WindowType", id=self._next("type"))
            add(definition, "Name", filling.name)
            if filling.transmittance:
                add(definition, "U-value", filling.transmittance, unit="WPerSquareMeterK")
            self._ids[filling] = definition.get("id", "")
        kind, reference = (
            ("NonSlidingDoor", "constructionIdRef") if filling.is_door else ("OperableWindow", "windowTypeIdRef")
        )
        opening = add(surface, "Opening", id=self._next("opening"), openingType=kind, **{reference: self._ids[filling]})
        _polygon(opening, points)
        return opening

    def save(self, path: Path) -> Path:
        etree.indent(self.root, " ")
        for point in self.root.iter(f"{{{_NAMESPACE}}}CartesianPoint"):
            point.text = None
            for coordinate in point:
                coordinate.tail = None
        path.write_bytes(etree.tostring(self.root, xml_declaration=True, encoding="UTF-8") + b"\n")
        return path

    def _construction(self, buildup: Buildup, from_above: bool) -> str:
        if (buildup, from_above) not in self._ids:
            construction = add(self.root, "Construction", id=self._next("construction"))
            add(construction, "Name", buildup.name)
            if buildup.transmittance:
                add(construction, "U-value", buildup.transmittance, unit="WPerSquareMeterK")
            for layer in buildup.layers if from_above else reversed(buildup.layers):
                holder, material = (
                    add(self.root, "Layer", id=self._next("layer")),
                    add(self.root, "Material", id=self._next("material")),
                )
                add(construction, "LayerId", layerIdRef=holder.get("id", ""))
                add(holder, "MaterialId", materialIdRef=material.get("id", ""))
                add(material, "Name", layer.material)
                add(material, "Thickness", layer.thickness, unit="Meters")
                if layer.conductivity:
                    add(material, "Conductivity", layer.conductivity, unit="WPerMeterK")
            self._ids[buildup, from_above] = construction.get("id", "")
        return self._ids[buildup, from_above]

    def _next(self, kind: str) -> str:
        self._count += 1
        return f"{kind}-{self._count}"


def _polygon(owner: etree._Element, points: Points) -> None:
    loop = add(add(owner, "PlanarGeometry"), "PolyLoop")
    for point in points:
        corner = add(loop, "CartesianPoint")
        for coordinate in point:
            add(corner, "Coordinate", coordinate)

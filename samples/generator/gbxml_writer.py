"""Writes small gbXML models. All arguments are in metres."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from lxml import etree

from generator.element_types import Buildup, Filling

Points = Sequence[tuple[float, float, float]]

_NAMESPACE = "http://www.gbxml.org/schema"


def add(parent: etree._Element, tag: str, value: object = None, **attributes: str) -> etree._Element:
    """Append a gbXML element to `parent` and return it. `value` becomes its text."""
    child = etree.SubElement(parent, f"{{{_NAMESPACE}}}{tag}", attributes)
    if isinstance(value, int | float):
        # Adding zero turns -0.0 into 0.0.
        child.text = f"{round(value, 6) + 0.0:.10g}"
    elif value is not None:
        child.text = str(value)
    return child


class GbxmlWriter:
    """A gbXML document with one building, to which storeys, spaces and surfaces are added."""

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
        self._type_ids: dict[object, str] = {}
        self._id_count = 0

    def storey(self, name: str, level: float) -> str:
        """Add a storey and return its id."""
        storey = add(self._building, "BuildingStorey", id=self._new_id("storey"))
        add(storey, "Name", name)
        add(storey, "Level", level)
        return storey.get("id", "")

    def space(self, name: str, area: float, volume: float, **attributes: str) -> str:
        """Add a space and return its id. `area` is in m² and `volume` in m³."""
        space = add(self._building, "Space", id=self._new_id("space"), **attributes)
        add(space, "Name", name)
        add(space, "Area", area)
        add(space, "Volume", volume)
        return space.get("id", "")

    def surface(
        self, kind: str, buildup: Buildup | None, spaces: Sequence[str], points: Points, *, from_above: bool = False
    ) -> etree._Element:
        """Add a surface of the surfaceType `kind` beside the spaces with these ids, and return it.

        The buildup's first layer faces the first space. With `from_above`, that space is above a slab and the last
        layer faces it.
        """
        surface = add(self._campus, "Surface", id=self._new_id("surface"), surfaceType=kind)
        if buildup:
            surface.set("constructionIdRef", self._construction_id(buildup, from_above))
        for space in spaces:
            add(surface, "AdjacentSpaceId", spaceIdRef=space)
        _add_polygon(surface, points)
        return surface

    def opening(self, surface: etree._Element, filling: Filling, points: Points) -> etree._Element:
        """Add a window or a door to the surface and return it."""
        if filling not in self._type_ids:
            definition = add(self.root, "Construction" if filling.is_door else "WindowType", id=self._new_id("type"))
            add(definition, "Name", filling.name)
            if filling.transmittance:
                add(definition, "U-value", filling.transmittance, unit="WPerSquareMeterK")
            self._type_ids[filling] = definition.get("id", "")
        opening = add(surface, "Opening", id=self._new_id("opening"))
        opening.set("openingType", "NonSlidingDoor" if filling.is_door else "OperableWindow")
        opening.set("constructionIdRef" if filling.is_door else "windowTypeIdRef", self._type_ids[filling])
        _add_polygon(opening, points)
        return opening

    def save(self, path: Path) -> Path:
        """Write the document to `path` and return that path."""
        etree.indent(self.root, " ")
        # Each point goes on one line, which keeps the file short.
        for point in self.root.iter(f"{{{_NAMESPACE}}}CartesianPoint"):
            point.text = None
            for coordinate in point:
                coordinate.tail = None
        path.write_bytes(etree.tostring(self.root, xml_declaration=True, encoding="UTF-8") + b"\n")
        return path

    def _construction_id(self, buildup: Buildup, from_above: bool) -> str:
        """Return the id of the buildup's Construction, which is written on first use."""
        if (buildup, from_above) not in self._type_ids:
            construction = add(self.root, "Construction", id=self._new_id("construction"))
            add(construction, "Name", buildup.name)
            if buildup.transmittance:
                add(construction, "U-value", buildup.transmittance, unit="WPerSquareMeterK")
            # gbXML lists layers from the outside in.
            for layer in buildup.layers if from_above else reversed(buildup.layers):
                layer_element = add(self.root, "Layer", id=self._new_id("layer"))
                material = add(self.root, "Material", id=self._new_id("material"))
                add(construction, "LayerId", layerIdRef=layer_element.get("id", ""))
                add(layer_element, "MaterialId", materialIdRef=material.get("id", ""))
                add(material, "Name", layer.material)
                add(material, "Thickness", layer.thickness, unit="Meters")
                if layer.conductivity:
                    add(material, "Conductivity", layer.conductivity, unit="WPerMeterK")
            self._type_ids[buildup, from_above] = construction.get("id", "")
        return self._type_ids[buildup, from_above]

    def _new_id(self, kind: str) -> str:
        self._id_count += 1
        return f"{kind}-{self._id_count}"


def _add_polygon(owner: etree._Element, points: Points) -> None:
    loop = add(add(owner, "PlanarGeometry"), "PolyLoop")
    for point in points:
        corner = add(loop, "CartesianPoint")
        for coordinate in point:
            add(corner, "Coordinate", coordinate)

"""What an element is made of, by the file's own word: names, layers and their direction, and any U-value."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cached_property

import ifcopenshell.util.element
from msgspec import Struct
from msgspec.structs import replace

from teplolint.adapters.ifc.parsing.property_sets import Properties
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.values import THICKEST_LAYER, finite_number, unusable_value
from teplolint.checker.model.construction import ElementLayers, Layer, Material, Transmittance
from teplolint.checker.model.envelope import Inventory

# Renga: “Слой 2 - Керамические блоки: 400,00 мм”.
_THICKNESS_IN_NAME = re.compile(r":\s*(\d[\d\s]*(?:[.,]\d+)?)\s*(мм|mm|см|cm|м|m)\s*$", re.IGNORECASE)
_NUMBER_IN_NAME = re.compile(r"^(?:слой|layer)\s*(\d+)", re.IGNORECASE)
_METRES = {"мм": 0.001, "mm": 0.001, "см": 0.01, "cm": 0.01, "м": 1.0, "m": 1.0}
_REVIT_ELEMENT_NUMBER = re.compile(r":\d{4,}(?::\d+)?$")
_AXES = {"AXIS1": 0, "AXIS2": 1, "AXIS3": 2}


class MaterialLayers(Struct, frozen=True, dict=True):
    """Either `layers`, in the file's order, or only `materials` with no thicknesses.

    `runs_along` is the local axis and the sign in which the layers follow one another, where a usage says so.
    """

    names: tuple[str, ...]
    element_names: tuple[str, ...] = ()
    layers: tuple[Layer, ...] = ()
    materials: tuple[Material, ...] = ()
    runs_along: tuple[int, int] | None = None
    transmittance: Transmittance | None = None
    declared_resistance: float | None = None
    from_revit: bool = False

    @cached_property
    def thickness(self) -> float:
        return sum(layer.thickness or 0.0 for layer in self.layers)

    def part(
        self, layers: Sequence[Layer], transmittance: Transmittance | None, *, order_known: bool = True
    ) -> ElementLayers:
        return ElementLayers(
            self.names,
            tuple(layers),
            transmittance,
            order_known,
            declared_resistance=self.declared_resistance,
            element_names=self.element_names,
        )

    @cached_property
    def all_materials(self) -> tuple[Material, ...]:
        return tuple(dict.fromkeys((*self.materials, *(m for layer in self.layers for m in layer.materials))))


class MaterialLayerReader:
    def __init__(self, file: StepFile, properties: Properties) -> None:
        self._file, self._properties = file, properties
        self._known: dict[tuple[int, str], MaterialLayers] = {}
        self.external_flags: dict[str, dict[str, bool]] = {}
        self.inventory = Inventory(
            materials={properties.material(entity).name for entity in file.all_of("IfcMaterial")}
        )

    def materials_of(self, element: Entity) -> MaterialLayers:
        return self._layered(element, ifcopenshell.util.element.get_material(element))

    def opaque(self, element: Entity) -> MaterialLayers:
        return self._remembered(element, self._opaque)

    def filling(self, element: Entity) -> MaterialLayers:
        return self._remembered(element, self._filling)

    def _remembered(self, element: Entity, read: Callable[[Entity], MaterialLayers]) -> MaterialLayers:
        key = element.id(), read.__name__
        if key not in self._known:
            resistance = self._properties.declared_resistance(element)
            self._known[key] = replace(read(element), declared_resistance=resistance, from_revit=self._file.from_revit)
            self.external_flags[label(element.GlobalId)] = self._properties.external_flags(element)
        return self._known[key]

    def _opaque(self, element: Entity) -> MaterialLayers:
        """An element that has no materials of its own takes those of the roof or wall that it is part of."""
        definition = ifcopenshell.util.element.get_material(element)
        whole: Entity = self._file.whole_of(element)
        inherits = whole is not None and element.is_a("IfcSlab") and whole.is_a("IfcRoof")
        if definition is None and inherits:
            definition = ifcopenshell.util.element.get_material(whole)
        makeup = self._layered(element, definition)
        transmittance = self._properties.transmittance(element, glazed=False, is_door=False)
        if transmittance is None and inherits:
            transmittance = self._properties.transmittance(whole, glazed=False, is_door=False)
        named = self._named(element, replace(makeup, transmittance=transmittance))
        return (
            replace(named, element_names=named.element_names + self._named(whole, MaterialLayers(())).names)
            if inherits
            else named
        )

    def _filling(self, element: Entity) -> MaterialLayers:
        """A window, a door or a curtain wall: its materials are frame and glass, not layers."""
        is_door = element.is_a("IfcDoor")
        transmittance = self._properties.transmittance(element, glazed=not is_door, is_door=is_door)
        return self._named(element, MaterialLayers((), transmittance=transmittance))

    def _named(self, element: Entity, makeup: MaterialLayers) -> MaterialLayers:
        element_type = self._file.type_of(element)
        own = _REVIT_ELEMENT_NUMBER.sub("", label(element.Name))
        type_name = label(element_type.Name) if element_type else ""
        object_type = label(element.ObjectType)
        names = [name for name in (type_name, *makeup.names) if name] or [
            own if self._file.from_revit and own else object_type or own or element.is_a()
        ]
        # Revit writes “Family:Type” and Renga “Name: size”; people know either half.
        short = [half.strip() for name in (*names, own) for half in name.split(":", 1)]
        aliases = [label(element.GlobalId), label(element.Name), own, object_type, *short]
        named = replace(
            makeup,
            names=tuple(dict.fromkeys(names)),
            element_names=tuple(dict.fromkeys(a for a in aliases if a and a not in names)),
        )
        self.inventory.constructions.update(named.names + named.element_names)
        return named

    def _layered(self, element: Entity, definition: Entity | None) -> MaterialLayers:
        if definition is None:
            return MaterialLayers(())
        if definition.is_a("IfcMaterialLayerSetUsage") and definition.ForLayerSet:
            axis = _AXES.get(definition.LayerSetDirection, 1), -1 if definition.DirectionSense == "NEGATIVE" else 1
            return replace(self._layered(element, definition.ForLayerSet), runs_along=axis)
        if definition.is_a("IfcMaterialLayerSet"):
            scale = self._properties.length_scale
            entries = [(layer, _scaled(layer.LayerThickness, scale)) for layer in definition.MaterialLayers or ()]
            return self._from_entries(element, label(definition.LayerSetName), entries)
        if definition.is_a("IfcMaterialConstituentSet"):
            return self._from_entries(element, self._set_name(definition), self._constituents(element, definition))
        materials = (
            ifcopenshell.util.element.get_materials(element) if not definition.is_a("IfcMaterial") else [definition]
        )
        return MaterialLayers((), materials=tuple(dict.fromkeys(self._properties.material(m) for m in materials if m)))

    def _set_name(self, constituents: Entity) -> str:
        name = label(constituents.Name)
        return "" if name == "MaterialConstituentSet" else name

    def _constituents(self, element: Entity, definition: Entity) -> list[tuple[Entity, float | None]]:
        constituents = list(definition.MaterialConstituents or ())
        numbers = [_NUMBER_IN_NAME.match(label(constituent.Name)) for constituent in constituents]
        if all(numbers):
            # A set has no order of its own.
            constituents.sort(key=lambda c: int(number[1]) if (number := _NUMBER_IN_NAME.match(label(c.Name))) else 0)
        widths = self._widths(element)
        entries: list[tuple[Entity, float | None]] = []
        for constituent in constituents:
            name = label(constituent.Name)
            if match := _THICKNESS_IN_NAME.search(name):
                entries.append((constituent, _scaled("".join(match[1].split()), _METRES[match[2].lower()])))
            else:
                entries.append((constituent, widths[name].pop(0) if widths.get(name) else None))
        return entries

    def _widths(self, element: Entity) -> dict[str, list[float | None]]:
        """Revit's Reference View keeps each layer's width in a quantity named after the constituent."""
        widths: dict[str, list[float | None]] = {}
        for relation in element.IsDefinedBy:
            for quantity in attribute(attribute(relation, "RelatingPropertyDefinition"), "Quantities") or ():
                for member in attribute(quantity, "HasQuantities") or ():
                    if member.is_a("IfcQuantityLength"):
                        widths.setdefault(label(quantity.Name), []).append(
                            _scaled(member.LengthValue, self._properties.length_scale)
                        )
        return widths

    def _from_entries(
        self, element: Entity, name: str, entries: Sequence[tuple[Entity, float | None]]
    ) -> MaterialLayers:
        layers = tuple(Layer(self._layer_materials(entry), thickness) for entry, thickness in entries)
        makeup = MaterialLayers((name,) if name else (), layers=layers)
        impossible = [
            layer.thickness
            for layer in layers
            if layer.thickness is not None and not 0 <= layer.thickness <= THICKEST_LAYER
        ]
        if impossible:
            self._file.defects.append(
                unusable_value(self._file.source(element), "LayerThickness", f"{impossible[0]:g} m")
            )
        if impossible or not makeup.thickness or any(layer.thickness is None for layer in layers):
            unnamed = (Material(name or "?"),) if any(not layer.materials for layer in layers) else ()
            return MaterialLayers(makeup.names, materials=makeup.all_materials + unnamed)
        return makeup

    def _layer_materials(self, entry: Entity) -> tuple[Material, ...]:
        ventilated = attribute(entry, "IsVentilated")
        material = self._properties.material(entry.Material) if entry.Material else None
        # The schema's own mark of an air gap: true if it is ventilated, unknown if it may be.
        if ventilated is True or (ventilated == "UNKNOWN" and material is None):
            material = replace(
                material or Material("IsVentilated"), cavity="ventilated" if ventilated is True else "unknown"
            )
            self.inventory.materials.add(material.name)
        return (material,) if material else ()


def _scaled(raw: object, scale: float) -> float | None:
    value = finite_number(raw)
    return None if value is None else round(value * scale, 6)

"""Reads what the file says an element is made of: its names, its layers and their direction, and any U-value."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import ifcopenshell.util.element
from msgspec import Struct
from msgspec.structs import replace

from teplolint.adapters.ifc.parsing.property_sets import PropertyReader
from teplolint.adapters.ifc.parsing.quantities import constituent_widths
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label
from teplolint.adapters.values import MAX_LAYER_THICKNESS_M, finite_number, unusable_value_defect
from teplolint.checker.model.construction import ElementLayers, Layer, Material, Transmittance
from teplolint.checker.model.envelope import Inventory

# Renga writes a layer's number and thickness into its name: “Слой 2 - Керамические блоки: 400,00 мм”.
_THICKNESS_IN_NAME = re.compile(r":\s*(\d[\d\s]*(?:[.,]\d+)?)\s*(мм|mm|см|cm|м|m)\s*$", re.IGNORECASE)
_LAYER_NUMBER_IN_NAME = re.compile(r"^(?:слой|layer)\s*(\d+)", re.IGNORECASE)
_METRES_PER_UNIT = {"мм": 0.001, "mm": 0.001, "см": 0.01, "cm": 0.01, "м": 1.0, "m": 1.0}
# The end of a name such as “Basic Wall:Exterior:123456”.
_REVIT_ELEMENT_NUMBER = re.compile(r":\d{4,}(?::\d+)?$")
_AXIS_INDICES = {"AXIS1": 0, "AXIS2": 1, "AXIS3": 2}


class LayerDirection(NamedTuple):
    """The direction in which layers follow one another: an element's local axis (0, 1, 2 for x, y, z), and ±1."""

    axis: int
    sign: int


class MaterialLayers(Struct, frozen=True, dict=True):
    """What one IFC element is made of: either `layers`, in the file's order, or `materials` with no thicknesses."""

    # The names of the construction. The first is the one shown.
    names: tuple[str, ...]
    # Further names by which the project file may select this very element.
    element_names: tuple[str, ...] = ()
    layers: tuple[Layer, ...] = ()
    materials: tuple[Material, ...] = ()
    # Known only from an IfcMaterialLayerSetUsage.
    layer_direction: LayerDirection | None = None
    transmittance: Transmittance | None = None
    # In m²·K/W, from the property that expertise asks for.
    declared_resistance: float | None = None
    from_revit: bool = False
    # Further U-values, which disagree with `transmittance`.
    other_transmittances: tuple[Transmittance, ...] = ()

    @cached_property
    def thickness(self) -> float:
        """The total thickness of the layers, in metres."""
        return sum(layer.thickness or 0.0 for layer in self.layers)

    @cached_property
    def all_materials(self) -> tuple[Material, ...]:
        """Every material of the element, in layers or not, once each."""
        in_layers = (material for layer in self.layers for material in layer.materials)
        return tuple(dict.fromkeys((*self.materials, *in_layers)))

    def to_element_layers(
        self, layers: Sequence[Layer], transmittance: Transmittance | None, *, order_known: bool = True
    ) -> ElementLayers:
        """Return this element as a member of a construction, with the layers and the U-value that apply there."""
        return ElementLayers(
            names=self.names,
            layers=tuple(layers),
            transmittance=transmittance,
            order_known=order_known,
            declared_resistance=self.declared_resistance,
            element_names=self.element_names,
            other_transmittances=self._rivals_of(transmittance) if transmittance else (),
        )

    def with_transmittances(self, transmittances: Sequence[Transmittance]) -> MaterialLayers:
        """Return the element with these U-values, the most trusted first."""
        first = transmittances[0] if transmittances else None
        return replace(self, transmittance=first, other_transmittances=tuple(transmittances[1:]))

    def _rivals_of(self, transmittance: Transmittance) -> tuple[Transmittance, ...]:
        """Return the other U-values. One that Revit summed from the layers may omit some, unless the first does not."""
        may_omit_layers = transmittance.may_omit_layers or transmittance.films is not False
        return tuple(
            replace(other, may_omit_layers=may_omit_layers and other.films is False)
            for other in self.other_transmittances
        )


class _LayerRecord(NamedTuple):
    """An IfcMaterialLayer or an IfcMaterialConstituent, with its thickness in metres if that is known."""

    entity: Entity
    thickness: float | None


class MaterialLayerReader:
    """Reads the MaterialLayers of the elements of one file.

    As it reads, `inventory` collects the names that the project file may refer to, and `external_flags` collects
    each element's IsExternal and similar properties, by GlobalId and then by the property's name.
    """

    def __init__(self, file: StepFile, properties: PropertyReader) -> None:
        self._file = file
        self._properties = properties
        self._opaque_by_id: dict[int, MaterialLayers] = {}
        self._filling_by_id: dict[int, MaterialLayers] = {}
        self.external_flags: dict[str, dict[str, bool]] = {}
        material_names = {properties.material(entity).name for entity in file.all_of("IfcMaterial")}
        self.inventory = Inventory(materials=material_names)

    def materials_of(self, element: Entity) -> MaterialLayers:
        """Return only the layers or materials of an element, without its type's names and its thermal properties."""
        return self._read_definition(element, ifcopenshell.util.element.get_material(element))

    def opaque(self, element: Entity) -> MaterialLayers:
        """Return the names, layers and thermal properties of a wall, a slab or another opaque element."""
        if element.id() not in self._opaque_by_id:
            self._opaque_by_id[element.id()] = self._read_element(element, is_filling=False)
        return self._opaque_by_id[element.id()]

    def filling(self, element: Entity) -> MaterialLayers:
        """Return the names and thermal properties of a window, a door or a curtain wall.

        Its materials are left out, because they are a frame and glass rather than layers.
        """
        if element.id() not in self._filling_by_id:
            self._filling_by_id[element.id()] = self._read_element(element, is_filling=True)
        return self._filling_by_id[element.id()]

    def _read_element(self, element: Entity, *, is_filling: bool) -> MaterialLayers:
        declared_resistance = self._properties.declared_resistance(element)
        material_layers = self._read_filling(element) if is_filling else self._read_opaque(element)
        self.external_flags[label(element.GlobalId)] = self._properties.external_flags(element)
        return replace(material_layers, declared_resistance=declared_resistance, from_revit=self._file.from_revit)

    def _read_opaque(self, element: Entity) -> MaterialLayers:
        """Read an opaque element. A slab of an IfcRoof takes from the roof the materials or U-value that it lacks."""
        definition = ifcopenshell.util.element.get_material(element)
        aggregate = self._file.aggregate_of(element)
        is_roof_slab = aggregate is not None and element.is_a("IfcSlab") and aggregate.is_a("IfcRoof")
        if definition is None and is_roof_slab:
            definition = ifcopenshell.util.element.get_material(aggregate)
        material_layers = self._read_definition(element, definition)
        transmittances = self._properties.transmittances(element, "panel" if element.is_a("IfcPlate") else "opaque")
        if not transmittances and is_roof_slab:
            transmittances = self._properties.transmittances(aggregate, "opaque")
        material_layers = self._with_names(element, material_layers.with_transmittances(transmittances))
        if is_roof_slab:
            roof_names = self._with_names(aggregate, MaterialLayers(names=())).names
            material_layers = replace(material_layers, element_names=material_layers.element_names + roof_names)
        return material_layers

    def _read_filling(self, element: Entity) -> MaterialLayers:
        transmittances = self._properties.transmittances(element, "door" if element.is_a("IfcDoor") else "glazing")
        return self._with_names(element, MaterialLayers(names=()).with_transmittances(transmittances))

    def _with_names(self, element: Entity, material_layers: MaterialLayers) -> MaterialLayers:
        """Return `material_layers` with all the names of the element, and add those to the inventory.

        The construction is named after the element's type and its layer set, or failing both after the element.
        """
        element_type = self._file.type_of(element)
        element_name = _REVIT_ELEMENT_NUMBER.sub("", label(element.Name))
        type_name = label(element_type.Name) if element_type else ""
        object_type = label(element.ObjectType)
        names = [name for name in (type_name, *material_layers.names) if name]
        if not names:
            if self._file.from_revit and element_name:
                names = [element_name]
            else:
                names = [object_type or element_name or element.is_a()]
        # Revit writes “Family:Type” and Renga “Name: size”; people may know either half.
        halves = [half.strip() for name in (*names, element_name) for half in name.split(":", 1)]
        aliases = [label(element.GlobalId), label(element.Name), element_name, object_type, *halves]
        named = replace(
            material_layers,
            names=tuple(dict.fromkeys(names)),
            element_names=tuple(dict.fromkeys(alias for alias in aliases if alias and alias not in names)),
        )
        self.inventory.constructions.update(named.names + named.element_names)
        return named

    def _read_definition(self, element: Entity, definition: Entity | None) -> MaterialLayers:
        """Read the material definition of an element: a layer set or its usage, a constituent set, or materials."""
        if definition is None:
            return MaterialLayers(names=())
        if definition.is_a("IfcMaterialLayerSetUsage") and definition.ForLayerSet:
            direction = LayerDirection(
                axis=_AXIS_INDICES.get(definition.LayerSetDirection, _AXIS_INDICES["AXIS2"]),
                sign=-1 if definition.DirectionSense == "NEGATIVE" else 1,
            )
            return replace(self._read_definition(element, definition.ForLayerSet), layer_direction=direction)
        if definition.is_a("IfcMaterialLayerSet"):
            records = [
                _LayerRecord(layer, _in_metres(layer.LayerThickness, self._properties.length_scale))
                for layer in definition.MaterialLayers or ()
            ]
            return self._read_layers(element, label(definition.LayerSetName), records)
        if definition.is_a("IfcMaterialConstituentSet"):
            set_name = _constituent_set_name(definition)
            return self._read_layers(element, set_name, self._constituent_records(element, definition))
        entities = [definition] if definition.is_a("IfcMaterial") else ifcopenshell.util.element.get_materials(element)
        materials = (self._properties.material(entity) for entity in entities if entity)
        return MaterialLayers(names=(), materials=tuple(dict.fromkeys(materials)))

    def _constituent_records(self, element: Entity, constituent_set: Entity) -> list[_LayerRecord]:
        """Return the constituents as layers, with thicknesses from their names or from the element's quantities."""
        constituents = list(constituent_set.MaterialConstituents or ())
        # A constituent set is unordered, but the names may number the layers.
        if all(_layer_number(constituent) is not None for constituent in constituents):
            constituents.sort(key=lambda constituent: _layer_number(constituent) or 0)
        widths_by_name = constituent_widths(element, self._properties.quantity_scales)
        records = []
        for constituent in constituents:
            name = label(constituent.Name)
            if match := _THICKNESS_IN_NAME.search(name):
                number, unit = match.groups()
                thickness = _in_metres("".join(number.split()), _METRES_PER_UNIT[unit.lower()])
            elif widths_by_name.get(name):
                # Several layers may share a name. They take its widths in turn.
                thickness = widths_by_name[name].pop(0)
            else:
                thickness = None
            records.append(_LayerRecord(constituent, thickness))
        return records

    def _read_layers(self, element: Entity, set_name: str, records: Sequence[_LayerRecord]) -> MaterialLayers:
        """Return the layers of a set, or only its materials if a thickness is missing or impossible, or all are 0."""
        layers = tuple(Layer(self._layer_materials(record.entity), record.thickness) for record in records)
        material_layers = MaterialLayers(names=(set_name,) if set_name else (), layers=layers)
        thicknesses = [layer.thickness for layer in layers if layer.thickness is not None]
        impossible = [thickness for thickness in thicknesses if not 0 <= thickness <= MAX_LAYER_THICKNESS_M]
        if impossible:
            defect = unusable_value_defect(self._file.source(element), "LayerThickness", f"{impossible[0]:g} m")
            self._file.defects.append(defect)
        elif material_layers.thickness and len(thicknesses) == len(layers):
            return material_layers
        materials = material_layers.all_materials
        if any(not layer.materials for layer in layers):
            # A material with no properties stands for the unnamed ones, so the list does not pass for complete.
            materials += (Material(set_name or "?"),)
        return MaterialLayers(names=material_layers.names, materials=materials)

    def _layer_materials(self, layer: Entity) -> tuple[Material, ...]:
        """Return the material of a layer or a constituent, or nothing if it has none."""
        # IsVentilated is the schema's mark of an air gap: true if it is ventilated, and unknown if it may be.
        is_ventilated = attribute(layer, "IsVentilated")
        material = self._properties.material_of_layer(layer)
        if is_ventilated is True:
            material = replace(material or Material("IsVentilated"), cavity="ventilated")
        elif is_ventilated == "UNKNOWN" and material is None:
            material = Material("IsVentilated", cavity="unknown")
        if material is None:
            return ()
        if material.cavity:
            self.inventory.materials.add(material.name)
        return (material,)


def _constituent_set_name(constituent_set: Entity) -> str:
    """Return the name of a constituent set, or "" if it is only the exporter's default."""
    name = label(constituent_set.Name)
    return "" if name == "MaterialConstituentSet" else name


def _layer_number(constituent: Entity) -> int | None:
    """Return the number with which a constituent's name begins, as in “Layer 2”, or None."""
    match = _LAYER_NUMBER_IN_NAME.match(label(constituent.Name))
    return int(match[1]) if match else None


def _in_metres(raw: object, scale: float) -> float | None:
    """Return a length in metres, rounded to a micrometre, or None if it is no number."""
    value = finite_number(raw)
    return None if value is None else round(value * scale, 6)

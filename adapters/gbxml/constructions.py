"""Constructions, layers, materials and window types."""

from __future__ import annotations

import re
from collections.abc import Iterator

from msgspec.structs import replace

from teplolint.adapters.gbxml import units
from teplolint.adapters.gbxml.document import Document, Element, word
from teplolint.adapters.values import (
    THICKEST_LAYER,
    WARMEST_ELEMENT,
    finite_number,
    transmittance_fault,
    unusable_value,
)
from teplolint.checker.model.construction import Construction, ElementLayers, Layer, Material, Transmittance
from teplolint.checker.model.envelope import Inventory
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import text

_INSULATES_BELOW = 0.06
_CAD_ELEMENT_NUMBER = re.compile(r"\s*\[[^\]]*\]$")


class Library:
    """Ids are looked up by element type, since files reuse them across types."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self.inventory = Inventory()
        self._index: dict[tuple[str, str], list[Element]] = {}
        self._constructions: dict[object, Construction] = {}
        self._parts: dict[Element, ElementLayers] = {}
        for tag in ("Construction", "WindowType", "Layer", "Material"):
            for element in document.everywhere(tag):
                self._index.setdefault((tag, element.get("id", "")), []).append(element)
                if tag != "Layer":
                    known = self.inventory.materials if tag == "Material" else self.inventory.constructions
                    known.update(self._names(element)[: 1 if tag == "Material" else None])

    def construction(self, owner: Element, type_label: str) -> Construction:
        """A surface's or an opening's, with layers in order from the first adjacent space."""
        cad_type = _CAD_ELEMENT_NUMBER.sub("", self._document.text_of(owner, "CADObjectId"))
        cad_names = (cad_type,) if any(map(str.isalpha, cad_type)) and ":" in cad_type else ()
        part = self._referenced(owner, "WindowType", "windowTypeIdRef") or self._referenced(
            owner, "Construction", "constructionIdRef"
        )
        own = self._transmittance(owner, films=True)
        key = (part, cad_names, type_label, own)
        if key not in self._constructions:
            part = replace(part, element_names=cad_names) if part else ElementLayers(cad_names or (type_label,))
            if own:
                part = ElementLayers(part.names, transmittance=own, element_names=part.element_names)
            self.inventory.constructions.update(part.all_names)
            self._constructions[key] = Construction((part,))
        return self._constructions[key]

    def _referenced(self, owner: Element, tag: str, attribute: str) -> ElementLayers | None:
        if not owner.get(attribute):
            return None
        element = self._resolve(owner, tag, attribute)
        if element is None:
            return ElementLayers((owner.get(attribute, ""),))
        if element not in self._parts:
            self._parts[element] = ElementLayers(
                self._names(element),
                # The file lists layers from the outside in.
                tuple(self._layers(element))[::-1],
                # A window's U-value is for the whole unit; a construction's may or may not count the films.
                self._transmittance(element, films=True if tag == "WindowType" else None),
                is_glazing=tag == "WindowType",
                is_placeholder=bool(
                    {"true", "1"} & {word(element, "constructionIsSchematic"), word(element, "windowTypeIsSchematic")}
                ),
            )
        return self._parts[element]

    def _resolve(self, owner: Element, tag: str, attribute: str) -> Element | None:
        found = self._index.get((tag, owner.get(attribute, "")), [])
        if len(found) == 1 or len(set(map(_content, found))) == 1:
            return found[0]
        why = text("нет элемента {tag} с таким id", "no {tag} has this id", tag=tag)
        if found:
            why = text("разные элементы {tag} имеют этот id", "different {tag} elements share this id", tag=tag)
        holder = owner if owner.get("id") else owner.getparent()
        source = self._document.source(owner if holder is None else holder)
        cause = text(
            "{attribute} = «{id}»: {why}",
            "{attribute} = “{id}”: {why}",
            attribute=attribute,
            id=owner.get(attribute, ""),
            why=why,
        )
        self._document.defects.append(Defect("model-unusable-value", cause, (source,)))
        return None

    def _names(self, element: Element) -> tuple[str, ...]:
        return tuple(filter(None, dict.fromkeys((self._document.text_of(element, "Name"), element.get("id", "")))))

    def _transmittance(self, element: Element, films: bool | None) -> Transmittance | None:
        value = self._positive(element, "U-value", units.TRANSMITTANCE)
        declared = Transmittance(value, "U-value", films) if value else None
        glazed = element.tag.endswith("WindowType") or "window" in word(element, "openingType")
        fault = declared and transmittance_fault(self._document.source(element), declared, glazed=glazed)
        if fault:
            self._document.defects.append(fault)
        return None if fault else declared

    def _refuse(self, element: Element, tag: str) -> None:
        document = self._document
        document.defects.append(unusable_value(document.source(element), tag, document.text_of(element, tag)))

    def _positive(self, element: Element, tag: str, factors: dict[str, float]) -> float | None:
        """Exporters write 0 and −1 for a value that they do not have."""
        value = self._document.measure(element, tag, factors)
        if value is not None and value < 0 and finite_number(self._document.text_of(element, tag)) != -1:
            self._refuse(element, tag)
        return value if value and value > 0 else None

    def _layers(self, construction: Element) -> Iterator[Layer]:
        for reference in self._document.children(construction, "LayerId"):
            layer = self._resolve(reference, "Layer", "layerIdRef")
            members = [] if layer is None else list(self._document.children(layer, "MaterialId"))
            if not members:
                yield Layer((), None)
            shared = [member for member in members if 0 < (finite_number(member.get("percentOfLayer")) or 100) < 100]
            for member in members:
                if member not in shared:
                    yield self._material(member)
                elif len(shared) == 1:
                    # What fills the rest of the layer is not said.
                    yield Layer((), self._material(member).thickness)
                elif member is shared[0]:
                    shares = [(finite_number(sharer.get("percentOfLayer")) or 0) / 100 for sharer in shared]
                    yield _side_by_side([self._material(sharer) for sharer in shared], shares)

    def _material(self, reference: Element) -> Layer:
        document = self._document
        element = self._resolve(reference, "Material", "materialIdRef")
        if element is None:
            return Layer((), None)
        thickness = document.measure(element, "Thickness", units.LENGTH, document.length)
        if thickness is not None and not 0 <= thickness <= THICKEST_LAYER:
            self._refuse(element, "Thickness")
            thickness = None
        resistance = self._positive(element, "R-value", units.RESISTANCE)
        if resistance and resistance > WARMEST_ELEMENT:
            self._refuse(element, "R-value")
            resistance = None
        names = self._names(element)
        material = Material(
            names[0] if names else "",
            conductivity=self._positive(element, "Conductivity", units.CONDUCTIVITY),
            resistance=resistance,
            density=self._positive(element, "Density", units.DENSITY),
            source="Material/Conductivity",
        )
        # Nobody means insulation of no thickness, so there 0 stands for unknown.
        insulates = material.conductivity is not None and material.conductivity < _INSULATES_BELOW
        return Layer((material,), None if thickness == 0 and insulates else thickness)


def _content(element: Element) -> tuple[object, ...]:
    return tuple((child.tag, (child.text or "").strip(), *child.attrib.items()) for child in element.iterdescendants())


def _side_by_side(members: list[Layer], shares: list[float]) -> Layer:
    thicknesses = {member.thickness for member in members}
    if len(thicknesses) > 1 or not all(member.materials for member in members):
        return Layer((), None)
    return Layer(
        tuple(member.materials[0] for member in members),
        thicknesses.pop(),
        shares=tuple(shares) if abs(sum(shares) - 1) < 0.01 else (),
    )

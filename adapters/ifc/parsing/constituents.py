"""Finds the thickness of each member of an IfcMaterialConstituentSet, which has no attribute for it.

Exporters put it into the constituent's name, into the element's quantities, into a solid of the same name (an
IfcShapeAspect), or give the constituent's Fraction of the whole.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from teplolint.adapters.ifc.parsing.property_sets import PropertyReader
from teplolint.adapters.ifc.parsing.quantities import constituent_widths
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute, label
from teplolint.adapters.values import finite_number
from teplolint.ruleset.vocabulary import vocabulary

# Renga writes a layer's number and thickness into its name: “Слой 2 - Керамические блоки: 400,00 мм”.
_THICKNESS_IN_NAME = re.compile(r":\s*(\d[\d\s]*(?:[.,]\d+)?)\s*(мм|mm|см|cm|м|m)\s*$", re.IGNORECASE)
_LAYER_NUMBER_IN_NAME = re.compile(r"^(?:слой|layer)\s*(\d+)", re.IGNORECASE)
_METRES_PER_UNIT = {"мм": 0.001, "mm": 0.001, "см": 0.01, "cm": 0.01, "м": 1.0, "m": 1.0}
# The fractions must add up to 1 within this much.
_FRACTIONS_TOLERANCE = 0.011
_WIDTHS_TOLERANCE_M = 0.002


class LayerDirection(NamedTuple):
    """The direction in which layers follow one another: an element's local axis (0, 1, 2 for x, y, z), and ±1."""

    axis: int
    sign: int


class LayerRecord(NamedTuple):
    """A layer, a constituent or a profile of a material set, with its thickness in metres if that is known."""

    entity: Entity
    thickness: float | None


class LayerRecords(NamedTuple):
    """Layers in order, and the direction in which they follow one another if that is known."""

    records: list[LayerRecord]
    direction: LayerDirection | None = None


class SolidLayer(NamedTuple):
    """A flat layer of an element's body: its name, and its thickness in metres."""

    name: str
    thickness: float


class SolidLayers(NamedTuple):
    """The flat layers that fill an element's body, in order. Level ones are listed from the top down."""

    layers: list[SolidLayer]
    direction: LayerDirection | None


# Measures an element's body, whole or by its shape aspects. Gives None unless it is a stack of flat layers.
MeasureLayers: TypeAlias = Callable[[Entity, bool], SolidLayers | None]


class ConstituentReader:
    """Reads constituent sets as layers. Without `measure_layers`, no thickness is taken from a body."""

    def __init__(self, properties: PropertyReader, measure_layers: MeasureLayers | None) -> None:
        self._properties = properties
        self._measure_layers = measure_layers

    def layers(self, element: Entity, constituent_set: Entity) -> LayerRecords:
        """Return the constituents of an element as layers, with the thicknesses that the file shows."""
        constituents = list(constituent_set.MaterialConstituents or ())
        # A constituent set is unordered, but the names may number the layers.
        if all(_layer_number(constituent) is not None for constituent in constituents):
            constituents.sort(key=lambda constituent: _layer_number(constituent) or 0)
        written = LayerRecords(self._by_names_and_quantities(element, constituents))
        # A single material takes the thickness of the body wherever that is crossed.
        if len(constituents) < 2 or all(record.thickness is not None for record in written.records):
            return written
        return self._by_shape_aspects(element, constituents) or self._by_fractions(element, constituents) or written

    def profiles(self, element: Entity, profile_set: Entity) -> list[LayerRecord]:
        """Return the members of an IfcMaterialProfileSet as layers, or nothing unless the quantities show them to be.

        ArchiCAD writes a composite wall in this way, with a width under the name of each profile.
        """
        profiles = list(profile_set.MaterialProfiles or ())
        widths_by_name = constituent_widths(element, self._properties.quantity_scales)
        names_of_widths = [name for name, widths in widths_by_name.items() for _ in widths]
        if len(profiles) < 2 or sorted(names_of_widths) != sorted(label(profile.Name) for profile in profiles):
            return []
        records = self._by_names_and_quantities(element, profiles)
        total = sum(record.thickness or 0 for record in records)
        # Profiles that stand side by side, or one above another, add up to more than the element's thickness.
        thickness = self._properties.declared_thickness(element)
        return records if thickness and math.isclose(total, thickness, abs_tol=_WIDTHS_TOLERANCE_M) else []

    def _by_names_and_quantities(self, element: Entity, constituents: Sequence[Entity]) -> list[LayerRecord]:
        widths_by_name = constituent_widths(element, self._properties.quantity_scales)
        records = []
        for constituent in constituents:
            name = label(constituent.Name)
            if match := _THICKNESS_IN_NAME.search(name):
                number, unit = match.groups()
                thickness = in_metres("".join(number.split()), _METRES_PER_UNIT[unit.lower()])
            elif widths_by_name.get(name):
                # Several layers may share a name. They take its widths in turn.
                thickness = widths_by_name[name].pop(0)
            else:
                thickness = None
            records.append(LayerRecord(constituent, thickness))
        return records

    def _by_shape_aspects(self, element: Entity, constituents: Sequence[Entity]) -> LayerRecords | None:
        """Return a layer for each solid, or None unless the solids and the constituents answer to each other."""
        by_name: dict[str, Entity] = {}
        for constituent in constituents:
            name = label(constituent.Name) or label(attribute(constituent.Material, "Name"))
            namesake: Entity = by_name.setdefault(name, constituent)
            if namesake.Material != constituent.Material:
                return None
        solids = self._measure_layers(element, True) if self._measure_layers else None
        if solids is None or {layer.name for layer in solids.layers} != by_name.keys():
            return None
        records = [LayerRecord(by_name[layer.name], layer.thickness) for layer in solids.layers]
        return LayerRecords(records, solids.direction)

    def _by_fractions(self, element: Entity, constituents: Sequence[Entity]) -> LayerRecords | None:
        """Return layers that share the element's thickness by their fractions, or None if those are not of layers."""
        fractions = [finite_number(constituent.Fraction) for constituent in constituents]
        shares = [fraction for fraction in fractions if fraction is not None and fraction >= 0]
        if len(shares) < len(constituents) or not math.isclose(sum(shares), 1, abs_tol=_FRACTIONS_TOLERANCE):
            return None
        # Studs stand beside the insulation and not behind it, so their share of the volume is no thickness.
        if any(map(_is_framing, constituents)):
            return None
        body = self._measure_layers(element, False) if self._measure_layers else None
        total = sum(layer.thickness for layer in body.layers) if body else self._properties.declared_thickness(element)
        if not total:
            return None
        thicknesses = (round(total * share / sum(shares), 4) for share in shares)
        return LayerRecords(list(map(LayerRecord, constituents, thicknesses)))


def in_metres(raw: object, scale: float) -> float | None:
    """Return a length in metres, rounded to a micrometre, or None if it is no number."""
    value = finite_number(raw)
    return None if value is None else round(value * scale, 6)


def _is_framing(constituent: Entity) -> bool:
    names = (label(constituent.Name), label(attribute(constituent.Material, "Name")))
    return vocabulary("materials").meaning(*names) in ("battens", "framing")


def _layer_number(constituent: Entity) -> int | None:
    """Return the number with which a constituent's name begins, as in “Layer 2”, or None."""
    match = _LAYER_NUMBER_IN_NAME.match(label(constituent.Name))
    return int(match[1]) if match else None

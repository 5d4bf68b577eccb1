"""Reads the thicknesses that an element's quantities (IfcElementQuantity) record."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from teplolint.adapters.ifc.parsing.property_values import si_scale
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute, label
from teplolint.adapters.values import finite_number

# A figure outside this range is in the wrong unit, or is a size in plan.
_MIN_THICKNESS_M = 0.002
_MAX_THICKNESS_M = 2.0
# The position of the value in every simple quantity, after Name, Description and Unit.
_VALUE_INDEX = 3


class QuantityScales(NamedTuple):
    """The factors that convert a file's lengths, areas and volumes to SI."""

    length: float
    area: float
    volume: float


class _ThicknessNames(NamedTuple):
    """The quantities, in lower case, that may be an element's thickness, and the net area of one of its faces."""

    lengths: tuple[str, ...]
    face_area: str


_OF_WALL = _ThicknessNames(("width", "nominalwidth", "thickness"), face_area="netsidearea")
_OF_SLAB = _ThicknessNames(("width", "nominalwidth", "depth", "thickness"), face_area="netarea")


def definitions_of(element: Entity) -> Iterator[Entity]:
    """Yield the property sets and the quantity sets of the element itself."""
    for relation in attribute(element, "IsDefinedBy") or ():
        related = attribute(relation, "RelatingPropertyDefinition")
        # Since IFC4, one relationship may hold several sets, in an IfcPropertySetDefinitionSet.
        if related is not None and not isinstance(related, tuple) and not related.id():
            related = related.wrappedValue
        yield from filter(None, related if isinstance(related, tuple) else (related,))


def recorded_thickness(element: Entity, scales: QuantityScales) -> float | None:
    """Return the thickness in metres that the quantities give, or None if they give no plausible one."""
    names = _OF_WALL if element.is_a("IfcWall") else _OF_SLAB
    values: dict[str, list[float]] = defaultdict(list)
    for quantity in _quantities_of(element):
        if value := _si_value(quantity, scales):
            values[label(quantity.Name).lower()].append(value)
    # Exporters differ on whether a slab's Width or its Depth is the thickness; the other is a size in plan.
    if thickness := _least_plausible(length for name in names.lengths for length in values[name]):
        return thickness
    return _least_plausible(volume / area for volume in values["netvolume"] for area in values[names.face_area])


def constituent_widths(element: Entity, scales: QuantityScales) -> dict[str, list[float | None]]:
    """Return the layer widths in metres, by constituent name, that Revit's Reference View keeps as quantities."""
    widths_by_name: dict[str, list[float | None]] = {}
    for layer_quantity in _quantities_of(element):
        for quantity in attribute(layer_quantity, "HasQuantities") or ():
            if quantity.is_a("IfcQuantityLength"):
                width = _si_value(quantity, scales)
                widths = widths_by_name.setdefault(label(layer_quantity.Name), [])
                widths.append(None if width is None else round(width, 6))
    return widths_by_name


def _quantities_of(element: Entity) -> Iterator[Entity]:
    for definition in definitions_of(element):
        yield from attribute(definition, "Quantities") or ()


def _si_value(quantity: Entity, scales: QuantityScales) -> float | None:
    """Return a length, an area or a volume in SI units, or None for any other quantity."""
    match quantity.is_a():
        case "IfcQuantityLength":
            scale = scales.length
        case "IfcQuantityArea":
            scale = scales.area
        case "IfcQuantityVolume":
            scale = scales.volume
        case _:
            return None
    value = finite_number(quantity.get_argument(_VALUE_INDEX))
    if value is None:
        return None
    unit = attribute(quantity, "Unit")
    return value * (si_scale(unit) if unit else scale)


def _least_plausible(thicknesses: Iterable[float]) -> float | None:
    plausible = (round(value, 6) for value in thicknesses if _MIN_THICKNESS_M <= value <= _MAX_THICKNESS_M)
    return min(plausible, default=None)

"""Which of the model's elements a fault of one part of a construction, or of one material, belongs to."""

from __future__ import annotations

from collections.abc import Callable

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.model.construction import ElementLayers, Material
from teplolint.checker.model.envelope import Boundary
from teplolint.checker.values.notes import Source


def elements_of_part(assembly: Assembly, part: ElementLayers) -> tuple[Source, ...]:
    """Return the elements that stand as this part of the assembly's construction."""
    either_way = (part, part.reversed())
    return (
        _elements_where(assembly, lambda candidate: candidate in either_way)
        # The project file may have replaced the part's layers.
        or _elements_where(assembly, lambda candidate: candidate.names == part.names)
        or assembly.elements
    )


def elements_with_material(assembly: Assembly, material: Material) -> tuple[Source, ...]:
    """Return the assembly's elements that have a layer of this material."""
    elements = _elements_where(assembly, lambda part: any(material in layer.materials for layer in part.layers))
    return elements or assembly.elements


def _elements_where(assembly: Assembly, has_fault: Callable[[ElementLayers], bool]) -> tuple[Source, ...]:
    elements = (element for boundary in assembly.boundaries for element in _on_boundary(boundary, has_fault))
    return tuple(dict.fromkeys(elements))


def _on_boundary(boundary: Boundary, has_fault: Callable[[ElementLayers], bool]) -> list[Source]:
    """Return the boundary's elements whose part has the fault. They run in the order of the named parts."""
    parts = [part for part in boundary.construction.parts if part.names] if boundary.construction else []
    if len(parts) == len(boundary.elements):
        return [element for part, element in zip(parts, boundary.elements, strict=True) if has_fault(part)]
    # An element that is crossed twice is two parts but is listed once, so only names can pair them.
    names = {name for part in parts if has_fault(part) for name in part.all_names}
    return [element for element in boundary.elements if element.name in names]

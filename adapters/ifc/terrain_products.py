"""Picks the products whose bodies are the site's terrain."""

from __future__ import annotations

import re

from teplolint.adapters.ifc.meshing.kernel import has_body
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, label

# The word must open the name, since a lamp or a wall may be named after the terrain that it stands on.
# Revit calls a toposurface that has no name “Surface:123456”.
_TERRAIN_NAME = re.compile(
    r"(?:(?:существующ|проектн|планировочн)\w+ |(?:existing|proposed|graded|site) )?"
    r"(?:топо(?:поверхност|граф|тел)|рельеф\b|поверхность земли|topo(?:graph|surf|solid)|terrain\b|gelände(?:modell)?\b)"
    r"|(?:surface|поверхность|oberfläche|superficie):\d+(?::\d+)?$",
    re.IGNORECASE,
)


def find_terrain_products(file: StepFile) -> list[Entity]:
    """Return the sites, and the geographic elements and proxies that are typed or named as terrain, if they have bodies."""
    elements = file.all_of("IfcGeographicElement", "IfcBuildingElementProxy")
    products = [*file.all_of("IfcSite"), *(element for element in elements if _is_terrain(file, element))]
    return [product for product in products if has_body(product)]


def _is_terrain(file: StepFile, element: Entity) -> bool:
    element_type = file.type_of(element)
    if "TERRAIN" in (attribute(element, "PredefinedType"), attribute(element_type, "PredefinedType")):
        return True
    names = (element.Name, element.ObjectType, attribute(element_type, "Name"))
    return any(_TERRAIN_NAME.match(label(name).replace("_", " ")) for name in names)

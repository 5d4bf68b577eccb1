"""Finds the elements that are drawn as a block and given their shape by openings.

Openings are usually cut out along each ray, which suits a hole or a niche in a plate. A hollowed block has no thickness
or sides until it is cut, so it is meshed again with its openings.
"""

from __future__ import annotations

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute

# A body whose volume over half of its sides is greater is no plate. A square shaft of twice this width just counts.
_THICKEST_WALL_M = 0.5
_THICKEST_SLAB_M = 0.8
_UPRIGHT_Z = 0.7


def is_hollowed_block(file: StepFile, element: Entity, mesh: Mesh) -> bool:
    """Whether an element is too stout for a plate, and it or its whole has an opening that nothing fills."""
    relations = [
        relation for host in (element, file.aggregate_of(element)) for relation in attribute(host, "HasOpenings") or ()
    ]
    if all(attribute(relation.RelatedOpeningElement, "HasFillings") for relation in relations):
        return False
    if not element.is_a("IfcWall") and not element.is_a("IfcBuildingElementProxy"):
        return bool(2 * mesh.volume > _THICKEST_SLAB_M * mesh.areas.sum())
    # A low block, such as a plinth, is as thin as a slab, so only its upright sides tell.
    upright_area = mesh.areas[np.abs(mesh.normals[:, 2]) < _UPRIGHT_Z].sum()
    is_straight_wall = element.is_a("IfcWall") and _is_long_and_narrow(mesh)
    return bool(2 * mesh.volume > _THICKEST_WALL_M * upright_area) and not is_straight_wall


def _is_long_and_narrow(mesh: Mesh) -> bool:
    """Whether a body is too narrow in plan to hold two walls and a space between them."""
    return bool(np.ptp(mesh.vertices @ mesh.axes[:, :2], axis=0).min() < 2 * _THICKEST_WALL_M)

"""Holds the measured thickness of each element against its layers and its quantities.

Where they disagree, nothing says which is right, so both are kept as readings and the model gets a defect.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from teplolint.adapters.ifc.raycast.bodies import Body
from teplolint.adapters.ifc.raycast.slices import MESH_ERROR_M
from teplolint.checker.values.notes import Defect
from teplolint.common.i18n import quoted, text

# Two lengths that differ by no more than this share are one thickness, measured in different places.
_USUAL_SPREAD = 0.15
# A mesh of no more is a mere surface, whose thickness proves nothing.
_SURFACE_M = 0.001
# A quantity that is off by one of these factors, to within the tolerance, is in feet, inches or another metric unit.
_UNIT_FACTORS = (1 / 0.3048, 10.0, 12.0, 25.4, 1 / 0.0254, 100.0, 304.8, 1000.0)
_UNIT_TOLERANCE = 0.01


def is_about(length: float, thickness: float) -> bool:
    """Whether a length is that thickness, but for the unevenness of a mesh."""
    return abs(length - thickness) <= _USUAL_SPREAD * thickness + MESH_ERROR_M


def is_clearly_thinner(length: float, thickness: float) -> bool:
    """Whether a length falls well short of a thickness. That of a mere surface does not."""
    return _SURFACE_M < length < thickness and not is_about(length, thickness)


def compare_thicknesses(plates: Iterable[Body]) -> list[Defect]:
    """Set `stated_thickness` on the plates whose body contradicts the file, and return a defect for each kind."""
    groups: dict[tuple[str, float, bool], list[Body]] = defaultdict(list)
    for body in plates:
        body.stated_thickness = _contradicted_thickness(body)
        if body.stated_thickness and body.thickness > _SURFACE_M:
            name = (body.layers_of_whole or body.material_layers).names[0]
            groups[name, round(body.stated_thickness, 4), bool(body.material_layers.layers)].append(body)
    return [
        _mismatch(name, stated, bodies, by_layers=by_layers) for (name, stated, by_layers), bodies in groups.items()
    ]


def _contradicted_thickness(body: Body) -> float | None:
    """Return the thickness of the layers, or else of the quantities, if the body does not bear it out."""
    stated = body.material_layers.thickness or body.declared_thickness
    least, greatest = body.taper or (body.thickness, body.thickness)
    if not stated or least - MESH_ERROR_M <= stated <= greatest + MESH_ERROR_M:
        return None
    return stated if body.material_layers.layers or _is_quantity_a_thickness(body, stated) else None


def _is_quantity_a_thickness(body: Body, quantity: float) -> bool:
    """Whether a quantity that differs from the body's thickness is a second opinion of it.

    Exporters also write there a volume over an area with cut-outs, a pitched slab's plumb depth, another of the
    element's sizes, or a figure in the wrong unit.
    """
    if body.thickness <= _SURFACE_M:
        return True
    if body.taper or is_about(quantity, body.thickness):
        return False
    ratio = max(quantity / body.thickness, body.thickness / quantity)
    if any(abs(ratio / factor - 1) < _UNIT_TOLERANCE for factor in _UNIT_FACTORS):
        return False
    mesh = body.mesh
    other_sizes = [*np.ptp(mesh.vertices @ mesh.axes, axis=0).tolist(), *(mesh.high - mesh.low).tolist()]
    if body.role != "wall" and mesh.plan_area:
        other_sizes.append(mesh.volume / mesh.plan_area)
    # A body that is stepped or hollowed has a mean thickness besides its usual one.
    sides = mesh.areas[np.abs(mesh.normals @ mesh.normals[mesh.areas.argmax()]) > 1 - _USUAL_SPREAD].sum()
    other_sizes.append(float(2 * mesh.volume / sides))
    return not any(is_about(quantity, size) for size in other_sizes)


def _mismatch(name: str, stated: float, bodies: Sequence[Body], *, by_layers: bool) -> Defect:
    millimetres = [round(body.thickness * 1000) for body in bodies]
    least, greatest = min(millimetres), max(millimetres)
    cause = text(
        "{name}: толщина тела {measured} мм, а {source} {stated} мм",
        "{name}: the body is {measured} mm thick, but {source} {stated} mm",
        name=quoted(name),
        measured=f"{least}" if least == greatest else f"{least}…{greatest}",
        source=text("по слоям", "its layers give") if by_layers else text("по размерам", "its quantities give"),
        stated=round(stated * 1000, 1),
    )
    return Defect("model-thickness-mismatch", cause, tuple(dict.fromkeys(body.source for body in bodies)))

"""Constructions whose layers the project file gives in place of the model's."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.model.construction import Construction, ElementLayers, Layer, Material
from teplolint.checker.project.file import Project, Stated, is_glob
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.project.schema import LayerEntry


def with_overridden_layers(project: Project, construction: Construction) -> Construction:
    """Return the construction with the project file's layers, if it gives any, in place of the model's.

    Stated layers run from the room outward, and displace the model's U-value too.
    """
    entries = project.constructions
    if len(construction.parts) > 1:
        whole = entries.given((construction.name,), ConstructionKey.layers)
        if whole and (" + " in whole.key[-1] or not is_glob(whole.key[-1])):
            return Construction((_with_layers(ElementLayers((construction.name,)), whole),))
    parts = []
    for part in construction.parts:
        stated = entries.given(part.all_names, ConstructionKey.layers) if part.names else None
        parts.append(_with_layers(part, stated) if stated else part)
    return Construction(tuple(parts))


def _with_layers(part: ElementLayers, stated: Stated[tuple[LayerEntry, ...]]) -> ElementLayers:
    layers = tuple(
        Layer(
            (Material(entry.material, entry.conductivity, cavity=entry.cavity, stated_at=stated.origin),),
            entry.thickness,
        )
        for entry in stated.value
    )
    return replace(
        part, layers=layers, transmittance=None, other_transmittances=(), order_known=True, is_placeholder=False
    )

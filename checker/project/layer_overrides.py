"""Constructions whose layers the project file gives in place of the model's."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.model.construction import Construction, ElementLayers, Layer, Material
from teplolint.checker.project.file import Project, Stated, is_glob
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.project.schema import LayerEntry


def with_overridden_layers(project: Project, construction: Construction) -> Construction:
    """Stated layers run from the room outward, and displace the model's U-value too."""
    section = project.constructions
    whole = section.given((construction.name,), ConstructionKey.layers) if len(construction.parts) > 1 else None
    if whole and (" + " in whole.key[-1] or not is_glob(whole.key[-1])):
        return Construction((_with_layers(ElementLayers((construction.name,)), whole),))
    parts = [
        _with_layers(part, stated)
        if part.names and (stated := section.given(part.all_names, ConstructionKey.layers))
        else part
        for part in construction.parts
    ]
    return Construction(tuple(parts))


def _with_layers(part: ElementLayers, stated: Stated[tuple[LayerEntry, ...]]) -> ElementLayers:
    layers = tuple(
        Layer((Material(own.material, own.conductivity, cavity=own.cavity, stated_at=stated.origin),), own.thickness)
        for own in stated.value
    )
    return replace(part, layers=layers, transmittance=None, order_known=True, is_placeholder=False)

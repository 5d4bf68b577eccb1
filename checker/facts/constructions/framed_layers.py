"""Layers that are named for their studs or joists, and so are not of one material whatever λ the model gives them."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.cavity_kinds import conducts_like_air
from teplolint.checker.facts.constructions.conductivity import (
    catalogue_conductivity,
    conductivity_title,
    design_conductivity,
    is_material_stated,
    missing_conductivity,
    model_conductivity,
    unknown_conductivity,
)
from teplolint.checker.facts.constructions.material_matching import MaterialMatch
from teplolint.checker.model.construction import ElementLayers, Material
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Origin
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import text
from teplolint.common.name_matching import fold
from teplolint.ruleset.material_catalogue import Framing, identify_framing, whole_families


def framing_of(assembly: Assembly, material: Material) -> Framing | None:
    """Return what the name of a framed layer tells, unless the project file says what the material is."""
    framing = identify_framing(material.name)
    return None if framing is None or material.stated_at or is_material_stated(assembly, material) else framing


def has_framed_layer(assembly: Assembly, part: ElementLayers) -> bool:
    """Return whether the element has a framed layer for which the model has only one material."""
    layers = (layer for layer in part.layers if layer.thickness != 0 and not layer.shares)
    return any(framing_of(assembly, material) for layer in layers for material in layer.materials)


def is_mixed(assembly: Assembly, material: Material) -> bool:
    """Return whether the material is named as both framing and insulation."""
    framing = framing_of(assembly, material)
    return framing is not None and framing.infill is not None


def conductivity_in_layer(assembly: Assembly, part: ElementLayers, material: Material, thickness: float) -> Quantity:
    """Return a material's design conductivity; for a framed layer, bounds that cover its members and its infill."""
    framing = framing_of(assembly, material)
    if framing is None:
        return design_conductivity(assembly, material, thickness)
    if framing.infill is None:
        if conducts_like_air(material):
            # The figure is that of the space between the members, where the air is not still.
            return unknown_conductivity(conductivity_title(material), missing_conductivity(material))
        return design_conductivity(assembly, material, thickness)
    if _has_stated_ribs(assembly, part, material):
        # The members are counted as ribs, so what is left is the infill.
        infill = MaterialMatch(material.name, framing.infill, is_stated=False)
        if material.conductivities:
            return model_conductivity(assembly, material, infill)
        return catalogue_conductivity(assembly, material, infill)
    both = whole_families((*framing.members.ids, *framing.infill.ids))
    tabulated = catalogue_conductivity(assembly, material, MaterialMatch(material.name, both, is_stated=False))
    detail = text(
        "каркас с утеплителем, доли неизвестны; взяты оба: {title}",
        "framing with insulation, in unknown shares; both are covered: {title}",
        title=both.title,
    )
    bounds = Bounds.around([*tabulated.bounds.ends, *material.conductivities])
    return replace(tabulated, bounds=bounds, origin=Origin("assumption", detail))


def _has_stated_ribs(assembly: Assembly, part: ElementLayers, material: Material) -> bool:
    stated = assembly.context.project.constructions.given(part.all_names, ConstructionKey.ribs)
    return stated is not None and fold(material.name) in map(fold, stated.value.layers)

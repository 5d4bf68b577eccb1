"""Which layers are air cavities, and whether each is closed or ventilated."""

from __future__ import annotations

from typing import Literal

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.material_matching import LEAST_SOLID_DENSITY
from teplolint.checker.model.construction import ElementLayers, Layer, Material
from teplolint.checker.project.file import is_glob
from teplolint.checker.project.keys import ConstructionKey, MaterialKey
from teplolint.checker.project.schema import Cavity, MaterialEntry
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput, Note
from teplolint.common.i18n import Text, quoted, text
from teplolint.ruleset.material_catalogue import is_placeholder_name, names_a_solid
from teplolint.ruleset.table_names import TableName
from teplolint.ruleset.vocabulary import vocabulary

# A foil cavity is a closed one with a reflective face. An unknown one may be closed or ventilated.
CavityKind = Literal["closed", "foil", "ventilated", "unknown"]
MAY_BE_VENTILATED: tuple[CavityKind, ...] = ("ventilated", "unknown")

_KIND_BY_MEANING: dict[str | None, CavityKind] = {"closed": "closed", "ventilated": "ventilated", "air": "unknown"}
# The density of air in kg/m³, and the conductivity of still air in W/(m·K), as libraries round them.
_AIR_DENSITY = Bounds(1.1, 1.3)
_STILL_AIR_CONDUCTIVITY = Bounds(0.023, 0.027)


def is_surface_film(layer: Layer) -> bool:
    """Return whether the layer is a surface resistance that the exporter wrote as a material."""
    return _meaning_of_name(layer) == "film"


def resists_heat(layer: Layer) -> bool:
    """Return whether the layer adds thermal resistance. One of unknown thickness does; a sheet or a film does not."""
    if is_surface_film(layer):
        return False
    return layer.thickness != 0 or any(material.resistance for material in layer.materials)


def cavity_kind(assembly: Assembly, part: ElementLayers, layer: Layer) -> CavityKind | None:
    """Return the kind of cavity that a layer of the element `part` is, or None if it is not air.

    The construction's entry in the project file outranks the material's, and both outrank the model.
    """
    if len(layer.materials) > 1 or (layer.thickness == 0 and not resists_heat(layer)):
        return None
    material = layer.materials[0] if layer.materials else None
    if material and material.stated_at and (material.conductivity or material.cavity):
        return material.cavity

    project = assembly.context.project
    material_names = [material.name] if material else []
    kind_in_model = _kind_in_model(layer)
    stated_nature = project.materials.find(material_names, _cavity_or_solid)
    if stated_nature and stated_nature.value == "solid":
        # A glob that gives every material a conductivity does not turn air into a solid.
        if kind_in_model is None or not is_glob(stated_nature.key[-1]):
            return None
    elif stated_nature is None and kind_in_model is None:
        return None

    # A gap between elements belongs to all of them.
    parts = assembly.construction.parts if layer.is_gap else (part,)
    element_names = [name for element in parts for name in element.all_names]
    if stated := project.constructions.given((assembly.construction.name, *element_names), ConstructionKey.cavity):
        return stated.value
    if stated := project.materials.given(material_names, MaterialKey.cavity):
        return stated.value
    thinnest = assembly.context.ruleset.table(TableName.CLOSED_CAVITY).figure("thinnest")
    is_too_thin_to_ventilate = 0 < (layer.thickness or 0) < thinnest
    return "closed" if kind_in_model == "unknown" and is_too_thin_to_ventilate else kind_in_model


def cavity_notes(assembly: Assembly, layer: Layer, kind: CavityKind) -> tuple[Note, ...]:
    """Return the request for a cavity's kind if it is unknown, or the assumption if its name alone gave it."""
    if layer.is_gap:
        key = ConstructionKey.cavity.path_for(assembly.construction.name)
    else:
        key = MaterialKey.cavity.path_for(layer.name)
    if kind == "unknown":
        question = text(
            "{name}: замкнутая (closed) или вентилируемая (ventilated)",
            "whether {name} is closed or ventilated",
            name=cavity_name(layer),
        )
        return (MissingInput(question, key),)
    is_stated = assembly.context.project.materials.given((layer.name,), MaterialKey.cavity)
    is_marked = any(material.cavity for material in layer.materials)
    if is_stated or is_marked or _KIND_BY_MEANING.get(_meaning_of_name(layer)) != kind:
        return ()
    wording = text(
        "Прослойка {name} по названию принята {state}.",
        "The cavity {name} is taken as {state} by its name.",
        name=quoted(layer.name),
        state=text("замкнутой", "closed") if kind == "closed" else text("вентилируемой", "ventilated"),
    )
    return (Assumption(wording, key),)


def cavity_name(layer: Layer) -> Text:
    """Return the words for a cavity inside a sentence."""
    if layer.is_gap:
        return text("прослойка между элементами", "the gap between elements")
    return text("прослойка {name}", "the cavity {name}", name=quoted(layer.name))


def layers_outward(assembly: Assembly, part: ElementLayers) -> tuple[tuple[Layer, ...], tuple[Note, ...]]:
    """Return an element's layers from the room outward, and the assumption if their direction was guessed.

    Where the model does not fix the direction, the thinner side of a cavity that may be ventilated is the cladding.
    """
    cavity_indices = [
        index for index, layer in enumerate(part.layers) if cavity_kind(assembly, part, layer) in MAY_BE_VENTILATED
    ]
    if part.order_known or not cavity_indices:
        return part.layers, ()
    thickness_before = sum(layer.thickness or 0 for layer in part.layers[: cavity_indices[0]])
    thickness_after = sum(layer.thickness or 0 for layer in part.layers[cavity_indices[-1] + 1 :])
    layers = part.layers[::-1] if thickness_after > thickness_before else part.layers
    wording = text(
        "Модель не задаёт направление слоёв {name}; наружной принята более тонкая сторона от прослойки.",
        "The model does not say which way the layers of {name} run; the thinner side of the cavity is taken as the outer one.",
        name=quoted(part.name),
    )
    return layers, (Assumption(wording, ConstructionKey.resistance.path_for(part.name)),)


def _kind_in_model(layer: Layer) -> CavityKind | None:
    """Return the kind of cavity that the model suggests for a layer of at most one material: by mark, name or density."""
    if layer.is_gap:
        return "unknown"
    if not layer.materials:
        return None
    material = layer.materials[0]
    if kind := material.cavity or _KIND_BY_MEANING.get(_meaning_of_name(layer)):
        return kind
    return "unknown" if _has_the_figures_of_air(material) else None


def conducts_like_air(material: Material) -> bool:
    """Return whether the model gives the material the conductivity of still air."""
    return any(_STILL_AIR_CONDUCTIVITY.overlaps(Bounds.exactly(value)) for value in material.conductivities)


def _has_the_figures_of_air(material: Material) -> bool:
    """Return whether a material that is not named as a solid has the density of air, or is as light and conducts like it."""
    density = material.density
    if not density or not 0 < density < LEAST_SOLID_DENSITY:
        return False
    if names_a_solid(material.name) or is_placeholder_name(material.name):
        return False
    return conducts_like_air(material) or _AIR_DENSITY.overlaps(Bounds.exactly(density))


def _cavity_or_solid(entry: MaterialEntry) -> Cavity | Literal["solid"] | None:
    """Return what an entry of the project file makes a material: a kind of cavity, or a solid if it has a λ."""
    if entry.cavity:
        return entry.cavity
    return "solid" if entry.conductivity or entry.conductivity_a else None


def _meaning_of_name(layer: Layer) -> str | None:
    return vocabulary("materials").meaning(layer.name) if len(layer.materials) == 1 else None

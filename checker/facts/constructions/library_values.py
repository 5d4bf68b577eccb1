"""Values from an exporter's template or library, which decide nothing until the project file accepts them."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.faulty_elements import elements_of_part
from teplolint.checker.facts.project_lookup import stated_for_the_whole
from teplolint.checker.model.construction import ElementLayers, Material, Transmittance
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import BuildingKey, ConstructionKey
from teplolint.checker.values.notes import Assumption, Defect, MissingInput, Note
from teplolint.common.i18n import Text, Wording, joined, number, quoted, text

_ACCEPTANCE_REQUEST = MissingInput(
    text(
        "true, если значения из библиотеки экспортёра верны для этого проекта",
        "true if the values from the exporter's library hold for this design",
    ),
    BuildingKey.accept_library_values.path,
)


def accepts_library_values(assembly: Assembly, part: ElementLayers) -> bool:
    """Return whether the project file accepts the library values of this element."""
    stated = _stated_acceptance(assembly, part)
    return stated is not None and stated.value


def _stated_acceptance(assembly: Assembly, part: ElementLayers) -> Stated[bool] | None:
    """Return the key as stated for the whole construction, or else for the element, or else for the building."""
    project = assembly.context.project
    return (
        stated_for_the_whole(assembly, ConstructionKey.accept_library_values.read)
        or project.constructions.given(part.all_names, ConstructionKey.accept_library_values)
        or project.given(BuildingKey.accept_library_values)
    )


def designed_transmittances(part: ElementLayers) -> tuple[Transmittance, ...]:
    """Return those of an element's U-values that somebody chose for this building.

    One that the exporter computed is nobody's choice, but is still covered where it contradicts a person's.
    """
    if part.is_placeholder:
        return ()
    candidates = tuple(declared for declared in part.transmittances if not declared.is_library_value)
    return () if all(declared.is_computed for declared in candidates) else candidates


def has_only_computed_u_values(part: ElementLayers) -> bool:
    """Return whether the element has the designer's layers, and no U-value but what the exporter computed."""
    if part.is_placeholder or not part.layers or not part.transmittances:
        return False
    return all(declared.is_computed and not declared.is_library_value for declared in part.transmittances)


def has_library_values(part: ElementLayers) -> bool:
    """Return whether the element is a schematic construction, or has no U-value but a library's or a computed one."""
    return part.is_placeholder or (bool(part.transmittances) and not designed_transmittances(part))


def usable_transmittances(assembly: Assembly, part: ElementLayers) -> tuple[Transmittance, ...]:
    """Return the U-values that may decide: the designer's, or else the library's if they are accepted."""
    if has_library_values(part) and accepts_library_values(assembly, part):
        return part.transmittances
    return designed_transmittances(part)


def library_notes(assembly: Assembly, part: ElementLayers) -> tuple[Note, ...]:
    """Return the assumption that an element's library values hold, or else the request to accept them."""
    if not has_library_values(part):
        return ()
    values = [_u_value_phrase(declared) for declared in part.transmittances]
    if not part.is_placeholder:
        # With no name in the cause, all the types that share a template's U-value make one finding.
        return _notes(assembly, part, joined(values, "; "))
    if part.layers:
        layers = (joined([layer.name or "?", _millimetres(layer.thickness)], " ") for layer in part.layers)
        values.append(text("слои, мм: {layers}", "layers, mm: {layers}", layers=joined(layers, "; ")))
    if not values:
        return ()
    return _notes(assembly, part, joined(values, "; "))


def placeholder_material_notes(assembly: Assembly, part: ElementLayers, material: Material) -> tuple[Note, ...]:
    """Return the same notes for the figures that an exporter has given its placeholder material."""
    values = [
        text("λ = {value} Вт/(м·°C)", "λ = {value} W/(m·K)", value=number(value, 3))
        for value in material.conductivities
    ]
    if material.resistance:
        values.append(text("R = {value} м²·°C/Вт", "R = {value} m²·K/W", value=number(material.resistance, 2)))
    if not values:
        return ()
    return _notes(assembly, part, joined([quoted(material.name), joined(values, "; ")], ", "))


def _notes(assembly: Assembly, part: ElementLayers, values: Text) -> tuple[Note, ...]:
    stated = _stated_acceptance(assembly, part)
    if stated and stated.value:
        wording = text(
            "Для {name} приняты значения из библиотеки экспортёра: {values}.",
            "The values from the exporter's library are accepted for {name}: {values}.",
            name=quoted(part.name),
            values=values,
        )
        return (Assumption(wording, ConstructionKey.accept_library_values.path_for(part.name)),)
    cause = text(
        "из библиотеки экспортёра, в расчёт не взято: {values}",
        "from the exporter's library, and not used: {values}",
        values=values,
    )
    # A refusal is an answer, so the question is not asked again.
    notes: list[Note] = [] if stated else [_ACCEPTANCE_REQUEST]
    # A schematic construction has a finding of its own.
    if not part.is_placeholder:
        notes.append(Defect("model-library-value", cause, elements_of_part(assembly, part)))
    return tuple(notes)


def _u_value_phrase(declared: Transmittance) -> Text:
    phrase = text("U = {value} Вт/(м²·°C)", "U = {value} W/(m²·K)", value=number(declared.value, 2))
    if declared.is_computed and not declared.is_library_value:
        return text("{u}, вычислен по её материалам", "{u}, computed from its materials", u=phrase)
    return phrase


def _millimetres(thickness: float | None) -> Wording:
    return "?" if thickness is None else number(thickness * 1000, 0)

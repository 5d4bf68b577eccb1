"""Weighs the U-values and resistances that an element's properties give: which count, and which disagree."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from msgspec.structs import replace

from teplolint.adapters.ifc.parsing.property_values import Measure
from teplolint.adapters.values import is_library_figure, looks_computed, looks_typed, values_agree
from teplolint.checker.model.construction import Transmittance

# A panel is a plate of a curtain wall that is read as opaque.
ElementKind = Literal["opaque", "panel", "glazing", "door"]

# Revit fills the schema's common sets from its own parameters, whose names end in “(U)” and “(R)”.
_IN_COMMON_SET = re.compile(r"Pset_\w+Common\.", re.IGNORECASE)
_REVIT_SUFFIXES = ("(u)", "(r)")
# W/(m·K). Revit's library gives this to cavities, and to layers of studs and joists.
_STILL_AIR_CONDUCTIVITY = 0.025

# In m²·K/W. This is about what the two surface films add to a resistance.
_FILMS_ALLOWANCE = 0.2
# The resistance that a U-value implies may be between these multiples of the declared one, apart from the films.
_MIN_RESISTANCE_RATIO = 0.95
_MAX_RESISTANCE_RATIO = 1.05
# The upper multiple if the declared resistance may include thermal bridges, which the U-value leaves out.
_MAX_RESISTANCE_RATIO_WITH_BRIDGES = 1.6


class ThermalProperties(NamedTuple):
    """The U-values and the resistances that an exporter wrote for one element, the most trusted first."""

    u_values: Sequence[Measure]
    resistances: Sequence[Measure]
    kind: ElementKind
    from_revit: bool
    # Whether the element names an entry of Revit's library as its Analytic Construction.
    has_analytic_construction: bool
    # Of its layers, in metres; 0 if it has none.
    thickness: float = 0.0


def declared_transmittance(resistance: Measure, kind: ElementKind) -> Transmittance:
    """Return the inverse of a resistance that the designer declared.

    That of a window or a door includes the surface films. That of a wall may include films and thermal bridges.
    """
    is_filling = kind in ("glazing", "door")
    return Transmittance(
        1 / resistance.value,
        source=f"1 / {resistance.source}",
        films=True if is_filling else None,
        may_be_reduced=not is_filling,
    )


def exported_transmittances(properties: ThermalProperties) -> list[Transmittance]:
    """Return the U-values, and then the inverses of the resistances. In the schema a U-value is from air to air."""
    revit_films = _revit_includes_films(properties.kind)
    transmittances = []
    for u_value in properties.u_values:
        films = revit_films if properties.from_revit or _is_revit_parameter(u_value.source) else True
        transmittances.append(
            _with_its_origin(Transmittance(u_value.value, u_value.source, films), u_value, properties)
        )
    for resistance in properties.resistances:
        if _is_revit_parameter(resistance.source):
            films = revit_films
        elif properties.kind == "glazing":
            films = True
        else:
            films = None
        inverse = Transmittance(1 / resistance.value, f"1 / {resistance.source}", films)
        transmittances.append(_with_its_origin(inverse, resistance, properties))
    return transmittances


def _with_its_origin(transmittance: Transmittance, written: Measure, properties: ThermalProperties) -> Transmittance:
    """Return the U-value, marked if the exporter took it from its library or computed it."""
    return replace(
        transmittance,
        is_library_value=_is_library_value(transmittance.value, written.source, properties),
        is_computed=_is_computed(transmittance.value, written.source, properties),
    )


def disagreeing(transmittances: Sequence[Transmittance]) -> list[Transmittance]:
    """Return the first U-value, and each later one that says something else than those before it."""
    kept: list[Transmittance] = []
    for transmittance in transmittances:
        if not any(_say_the_same(earlier, transmittance) for earlier in kept):
            kept.append(transmittance)
    return kept


def contradicts_declared(declared: Transmittance, exported: Transmittance) -> bool:
    """Return whether two U-values of one element differ by more than surface films and thermal bridges explain."""
    if declared.may_be_reduced:
        max_ratio = _MAX_RESISTANCE_RATIO_WITH_BRIDGES
        films_allowance = _FILMS_ALLOWANCE
    else:
        max_ratio = _MAX_RESISTANCE_RATIO
        films_allowance = 0.0 if exported.films else _FILMS_ALLOWANCE
    min_resistance = _MIN_RESISTANCE_RATIO / declared.value - films_allowance
    max_resistance = max_ratio / declared.value + films_allowance
    return not min_resistance <= 1 / exported.value <= max_resistance


def _say_the_same(first: Transmittance, second: Transmittance) -> bool:
    """Return whether two U-values are equal but for rounding, or for surface films that only the first counts."""
    if values_agree(first.value, second.value):
        return True
    return bool(first.films) and not second.films and 0 < 1 / first.value - 1 / second.value <= _FILMS_ALLOWANCE


def _is_library_value(u_value: float, source: str, properties: ThermalProperties) -> bool:
    """Return whether the U-value of a window, a door or a panel is one that Revit took from its library."""
    if properties.kind == "opaque":
        return False
    if is_library_figure(u_value):
        return True
    if not _is_revit_parameter(source) and not _IN_COMMON_SET.match(source):
        return False
    if properties.has_analytic_construction:
        # A parameter that a person adds replaces the library's figure in the common set, but not in Revit's parameters.
        of_library = [measure.value for measure in properties.u_values if _is_revit_parameter(measure.source)]
        return not of_library or any(values_agree(u_value, figure) for figure in of_library)
    # Revit computes a solid panel's U-value from its material, so there an odd figure tells nothing.
    from_revit = properties.from_revit or _is_revit_parameter(source)
    return from_revit and properties.kind != "panel" and not looks_typed(u_value)


def _is_computed(u_value: float, source: str, properties: ThermalProperties) -> bool:
    """Return whether the exporter worked out the U-value of an opaque element or a panel from its materials."""
    if properties.kind not in ("opaque", "panel"):
        return False
    if _is_revit_parameter(source) or looks_computed(u_value):
        return True
    # A round figure may be computed too: 100 mm of still air gives exactly 0.25.
    by_revit = [measure.value for measure in properties.u_values if _is_revit_parameter(measure.source)]
    by_revit += (1 / measure.value for measure in properties.resistances if _is_revit_parameter(measure.source))
    if by_revit:
        return bool(_IN_COMMON_SET.match(source)) and any(values_agree(u_value, figure) for figure in by_revit)
    return properties.from_revit and values_agree(u_value * properties.thickness, _STILL_AIR_CONDUCTIVITY)


def _is_revit_parameter(source: str) -> bool:
    return source.lower().endswith(_REVIT_SUFFIXES)


def _revit_includes_films(kind: ElementKind) -> bool | None:
    """Return whether a U-value from Revit includes the surface films, or None if it may or may not.

    For glazing it does. For a wall or a slab it is the inverse of the layers' resistance, and for a door it is either.
    """
    if kind == "glazing":
        return True
    if kind == "door":
        return None
    return False

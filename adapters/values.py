"""What the IFC and gbXML readers share: parsing numbers, limits of plausible values, and counting lines."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator

from teplolint.checker.model.construction import Transmittance
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.i18n import Text, joined, quoted, text
from teplolint.ruleset.vocabulary import property_names

# A thicker layer is a figure in the wrong unit.
MAX_LAYER_THICKNESS_M = 5.0
# No element of a building is larger.
MAX_ELEMENT_SIZE_M = 1e4
# The largest coordinate, in metres. No map has its origin farther from the building.
MAX_COORDINATE_M = 1e9
# In m²·K/W: a metre of the best insulation, and the best windows made. More is a mistake in the unit.
MAX_OPAQUE_RESISTANCE = 40.0
_MAX_GLAZING_RESISTANCE = 2.05
# In W/(m²·K). The surface films alone let no more through.
_MAX_U_WITH_FILMS = 7.5
# In W/(m²·K). No masonry wall lets more through, even without its surface films.
_MAX_U_WITHOUT_FILMS = 40.0
# Two values of one quantity that differ by a smaller share are one value, rounded in two ways.
_ROUNDING_SHARE = 0.01
# In W/(m²·K). Revit writes the figures of its library with a few more digits in a model in feet.
_LIBRARY_FIGURE_TOLERANCE = 0.0002
# A person types a U-value or a resistance with at most so many decimals.
_TYPED_DECIMALS = 2
_COPIED_U_DECIMALS = 4
_COPIED_RESISTANCE_DECIMALS = 3


def finite_number(raw: object) -> float | None:
    """Return a number or its text as a float, or None if it is no finite number. A decimal comma reads as a point."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        return None
    try:
        value = float(raw.replace(",", ".") if isinstance(raw, str) else raw)
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def unusable_value_defect(owner: Source, property_name: str, raw: object, reason: Text | None = None) -> Defect:
    """Return the defect for a property of `owner` whose value cannot be used, by default because it is impossible."""
    cause = text(
        "{what} = {raw} у {owner}: {why}",
        "{what} = {raw} of {owner}: {why}",
        what=property_name,
        raw=quoted(str(raw)[:60]),
        owner=quoted(owner.name or owner.id),
        why=reason or text("такого значения быть не может", "no such value is possible"),
    )
    return Defect("model-unusable-value", cause, (owner,))


def implausible_u_defect(owner: Source, declared: Transmittance, *, glazed: bool) -> Defect | None:
    """Return the defect for a declared U-value that no real element has, or None if the value is plausible."""
    max_resistance = _MAX_GLAZING_RESISTANCE if glazed else MAX_OPAQUE_RESISTANCE
    max_u = _MAX_U_WITH_FILMS if declared.films else _MAX_U_WITHOUT_FILMS
    if 1 / declared.value > max_resistance:
        reason = text(
            "таких тёплых не бывает; возможно, это Btu/(h·ft²·°F)", "nothing is that warm; it may be in Btu/(h·ft²·°F)"
        )
    elif declared.value > max_u:
        reason = text("таких холодных ограждений не бывает", "no part of an envelope is that cold")
    else:
        return None
    cause = text(
        "{source} даёт U = {value} Вт/(м²·°C): {why}",
        "{source} gives U = {value} W/(m²·K): {why}",
        source=declared.source.rpartition(".")[2],
        value=float(f"{declared.value:.3g}"),
        why=reason,
    )
    return Defect("model-implausible-value", cause, (owner,))


def values_agree(first: float, second: float) -> bool:
    """Return whether two values of one quantity differ only by rounding."""
    return math.isclose(first, second, rel_tol=_ROUNDING_SHARE)


def conflicting_values_defect(owner: Source, quantity: Text, values: Iterable[tuple[float, str]]) -> Defect:
    """Return the defect for a quantity that has several values, each given with the property that holds it."""
    figures = (
        text("{value} ({source})", "{value} ({source})", value=float(f"{value:.3g}"), source=source)
        for value, source in values
    )
    cause = text(
        "{quantity} задаётся по-разному: {figures}",
        "{quantity} has different values: {figures}",
        quantity=quantity,
        figures=joined(figures, "; "),
    )
    return Defect("model-conflicting-values", cause, (owner,))


def conflicting_u_defect(owner: Source, transmittances: Iterable[Transmittance]) -> Defect:
    """Return the defect for an element that has several U-values."""
    return conflicting_values_defect(owner, text("U", "U"), ((u.value, u.source) for u in transmittances))


def is_library_figure(u_value: float) -> bool:
    """Return whether the U-value of a window or a door is a known figure of Revit's library."""
    return any(abs(u_value - figure) <= _LIBRARY_FIGURE_TOLERANCE for figure in property_names().revit_library)


def looks_computed(u_value: float) -> bool:
    """Return whether a U-value and its inverse both have more decimals than a person copies from a calculation."""
    is_short = any(
        math.isclose(figure, round(figure, decimals), rel_tol=2e-7)
        for figure, decimals in ((u_value, _COPIED_U_DECIMALS), (1 / u_value, _COPIED_RESISTANCE_DECIMALS))
    )
    return not is_short and not looks_typed(u_value)


def looks_typed(u_value: float) -> bool:
    """Return whether a U-value is a round figure, or the inverse of a round resistance.

    The figures of Revit's library were converted from Btu/(h·ft²·°F), and are neither.
    """
    if math.isclose(u_value, round(u_value, _TYPED_DECIMALS), rel_tol=1e-6):
        return True
    resistance = round(1 / u_value, _TYPED_DECIMALS)
    # The inverse may itself have been rounded before it was typed.
    inverses = (round(1 / resistance, decimals) for decimals in (3, 4, 5, 6)) if resistance else ()
    return any(math.isclose(u_value, inverse, rel_tol=1e-6) for inverse in inverses)


def matches_with_lines(pattern: re.Pattern[bytes], data: bytes) -> Iterator[tuple[re.Match[bytes], int]]:
    """Yield each match of the pattern with the number of the line on which it starts, counted from 1."""
    line = 1
    counted_up_to = 0
    for match in pattern.finditer(data):
        line += data.count(b"\n", counted_up_to, match.start())
        counted_up_to = match.start()
        yield match, line

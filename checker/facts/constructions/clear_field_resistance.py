"""The resistance of an assembly's plain part, away from its junctions."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.boundary_conditions import film_towards, inside_film, outside_film
from teplolint.checker.facts.constructions.cavity_cases import CavityCase, cavity_cases
from teplolint.checker.facts.constructions.element_resistance import declared_transmittance
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Origin
from teplolint.checker.values.quantity import Quantity, derive, summed
from teplolint.common.i18n import Text, text

REDUCED = text("Приведённое сопротивление теплопередаче", "Reduced resistance")
REDUCED_SYMBOL = text("R0", "R0")
_CONDITIONAL = text("Условное сопротивление теплопередаче", "Resistance of the plain part")
_CONDITIONAL_SYMBOL = text("Rусл", "Rplain")


@fact(Assembly)
def conditional_resistance(assembly: Assembly) -> Quantity:
    """m²·K/W, air to air, through the plain part."""
    part = assembly.construction.parts[0]
    declared = part.transmittance
    if (
        len(assembly.construction.parts) == 1
        and declared
        and declared.films
        and not part.layers
        and not part.is_placeholder
    ):
        terms = {"u": declared_transmittance(part, declared)}
        return derive(_CONDITIONAL, _CONDITIONAL_SYMBOL, RESISTANCE, "1 / {u}", lambda u: 1 / u, terms)
    ways = cavity_cases(assembly)
    if len(ways) == 1:
        return _through(assembly, ways[0], _CONDITIONAL)
    each = [_through(assembly, way, _variant(way)) for way in ways]
    return Quantity(
        _CONDITIONAL,
        Bounds.covering(quantity.bounds for quantity in each),
        symbol=_CONDITIONAL_SYMBOL,
        unit=RESISTANCE,
        origin=Origin(
            "assumption",
            text(
                "вид прослойки неизвестен; взяты все варианты", "the kind of cavity is unknown; every case is covered"
            ),
        ),
        inputs=tuple(each),
    )


def _variant(way: CavityCase) -> Text:
    if way.vent is None:
        return text("Если прослойки замкнутые", "If the cavities are closed")
    return text(
        "Если прослойка {symbol} вентилируется",
        "If the cavity {symbol} is ventilated",
        symbol=way.vent.resistance.symbol,
    )


def _through(assembly: Assembly, way: CavityCase, title: Text) -> Quantity:
    outer = _film_resistance(film_towards(assembly, "ventilated-cavity")) if way.vent else _outer_resistance(assembly)
    terms = [_inner_resistance(assembly), *(term.resistance for term in way.terms), outer]
    return summed(title, _CONDITIONAL_SYMBOL, terms, way.notes)


@cached_per_subject
def _inner_resistance(assembly: Assembly) -> Quantity:
    return _film_resistance(inside_film(assembly))


@cached_per_subject
def _outer_resistance(assembly: Assembly) -> Quantity:
    return _film_resistance(outside_film(assembly))


def _film_resistance(film: Quantity) -> Quantity:
    return Quantity(
        None,
        Bounds.around(1 / end for end in film.bounds.ends),
        symbol=text("1/{film}", "1/{film}", film=film.symbol),
        unit=RESISTANCE,
        inputs=(film,),
    )

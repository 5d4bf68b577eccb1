"""The resistance of an assembly to heat transfer."""

from __future__ import annotations

import math
from dataclasses import replace

from teplolint.checker.bounds import Bounds
from teplolint.checker.envelope import GROUND, OPENINGS
from teplolint.checker.facts.buildup import Buildup, buildups
from teplolint.checker.facts.fillings import typical_resistance
from teplolint.checker.facts.glass import films
from teplolint.checker.facts.ground import ground_resistance
from teplolint.checker.facts.parts import declared_transmittance
from teplolint.checker.facts.position import film_towards, inside_film, outside_film
from teplolint.checker.facts.registry import fact, once
from teplolint.checker.facts.statements import (
    asks_for_a_calculation,
    given,
    stated_for,
    stated_for_the_whole,
    unless_overruled,
)
from teplolint.checker.facts.strata import RESISTANCE, need_resistance
from teplolint.checker.facts.windows import computed_resistance, missing_parts
from teplolint.checker.notes import Need, Origin
from teplolint.checker.project import Stated, is_glob
from teplolint.checker.quantity import Quantity, derive, from_table, summed
from teplolint.checker.subjects import Assembly
from teplolint.ruleset.text import Text, quoted, text

_REDUCED = text("Приведённое сопротивление теплопередаче", "Reduced resistance")
_REDUCED_SYMBOL = text("R0", "R0")
_CONDITIONAL = text("Условное сопротивление теплопередаче", "Resistance of the plain part")
_CONDITIONAL_SYMBOL = text("Rусл", "Rplain")


@fact(Assembly)
def reduced_resistance(assembly: Assembly) -> Quantity:
    """m²·K/W, air to air, with thermal bridges."""
    if stated := whole_stated_resistance(assembly):
        return Quantity(
            _REDUCED, Bounds.exactly(stated.value), symbol=_REDUCED_SYMBOL, unit=RESISTANCE, origin=stated.origin
        )
    if assembly.element in OPENINGS and (described := _described_filling(assembly)):
        return replace(described, title=_REDUCED, symbol=_REDUCED_SYMBOL)
    # A unit's U-value counts its frame; the layers of a door's leaf do not.
    if assembly.element in OPENINGS and not assembly.construction.layers:
        return replace(conditional_resistance(assembly), title=_REDUCED, symbol=_REDUCED_SYMBOL)
    if assembly.other_side == GROUND and assembly.element != "roof":
        return ground_resistance(assembly, _REDUCED, _REDUCED_SYMBOL)
    reduced = _with_bridges(assembly)
    if assembly.other_side == GROUND:
        soil = Origin("assumption", text("слой грунта сверху неизвестен", "the soil above is unknown"))
        need = need_resistance(assembly.construction.name)
        return replace(reduced, bounds=Bounds(reduced.bounds.min, math.inf), origin=soil, notes=(need,))
    return reduced


def _described_filling(assembly: Assembly) -> Quantity | None:
    """From its parts if they are stated, or else by its type. The model's own U-value outranks the handbook."""
    if given(assembly, "glazing"):
        if needs := missing_parts(assembly):
            return Quantity(None, Bounds(films(assembly.site), math.inf), unit=RESISTANCE, notes=tuple(needs))
        return computed_resistance(assembly)
    part = assembly.construction.parts[0]
    return None if part.transmittance and not part.is_placeholder else typical_resistance(assembly)


def whole_stated_resistance(assembly: Assembly) -> Stated[float] | None:
    return unless_overruled(
        stated_for_the_whole(assembly, lambda entry: entry.resistance),
        stated_for_the_whole(assembly, asks_for_a_calculation),
    )


def _with_bridges(assembly: Assembly) -> Quantity:
    terms = {"r": homogeneity(assembly), "plain": conditional_resistance(assembly)}
    already = Bounds.around(
        sum(term.resistance.bounds.min for term in way.terms if term.reduced) for way in buildups(assembly)
    )
    if not already.max:
        return derive(_REDUCED, _REDUCED_SYMBOL, RESISTANCE, "{r} · {plain}", lambda r, plain: r * plain, terms)
    terms["stated"] = Quantity(None, already, symbol="ΣRk", unit=RESISTANCE)
    template = "{r} · ({plain} − {stated}) + {stated}"
    return derive(
        _REDUCED,
        _REDUCED_SYMBOL,
        RESISTANCE,
        template,
        lambda r, plain, own: r * max(plain - own, 0) + min(own, plain),
        terms,
    )


@fact(Assembly)
def homogeneity(assembly: Assembly) -> Quantity:
    """The share of the plain part's resistance that thermal bridges leave."""
    table, construction = assembly.site.ruleset.table("homogeneity_range"), assembly.construction
    found = stated_for(assembly, lambda entry: entry.homogeneity)
    what = text(
        "коэффициент однородности {name}", "the homogeneity coefficient of {name}", name=quoted(construction.name)
    )
    need = Need(what, ("constructions", construction.name, "homogeneity"))
    kind = given(assembly, "type")
    if kind and all(is_glob(stated.key[-1]) and not is_glob(kind.key[-1]) for stated in found):
        return _by_type(assembly, kind.value, need)
    if not found:
        return from_table(table, if_range=[need])
    bounds = Bounds.around(stated.value for stated in found)
    return Quantity(
        table.title, bounds, symbol=table.symbol, origin=found[0].origin, notes=() if bounds.exact else (need,)
    )


def _by_type(assembly: Assembly, kind: str, need: Need) -> Quantity:
    ruleset = assembly.site.ruleset
    ties = from_table(ruleset.table("homogeneity_by_type"), kind, row=ruleset.term(kind), if_range=[need])
    own = set(assembly.elements)
    if not any(boundary.host in own for boundary in assembly.site.zoning.heated_envelope):
        return ties
    table, terms = ruleset.table("homogeneity_range"), {"ties": ties, "reveals": from_table(ruleset.table("reveals"))}
    return derive(table.title, table.symbol, "", "{ties} · {reveals}", lambda first, second: first * second, terms)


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
    ways = buildups(assembly)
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


def _variant(way: Buildup) -> Text:
    if way.vent is None:
        return text("Если прослойки замкнутые", "If the cavities are closed")
    return text(
        "Если прослойка {symbol} вентилируется",
        "If the cavity {symbol} is ventilated",
        symbol=way.vent.resistance.symbol,
    )


def _through(assembly: Assembly, way: Buildup, title: Text) -> Quantity:
    outer = _film_resistance(film_towards(assembly, "ventilated-cavity")) if way.vent else _outer_resistance(assembly)
    terms = [_inner_resistance(assembly), *(term.resistance for term in way.terms), outer]
    return summed(title, _CONDITIONAL_SYMBOL, terms, way.notes)


@once
def _inner_resistance(assembly: Assembly) -> Quantity:
    return _film_resistance(inside_film(assembly))


@once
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

"""The resistance of an assembly to heat transfer."""

from __future__ import annotations

import math

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.bridges.fragment_resistance import breakdown
from teplolint.checker.facts.bridges.fragments import alongside, own_fragment
from teplolint.checker.facts.constructions.cavity_cases import cavity_cases
from teplolint.checker.facts.constructions.clear_field_resistance import REDUCED, REDUCED_SYMBOL, conditional_resistance
from teplolint.checker.facts.constructions.ground_contact import ground_resistance
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE, need_resistance
from teplolint.checker.facts.openings.glazing_unit import films
from teplolint.checker.facts.openings.typical_windows import typical_resistance
from teplolint.checker.facts.openings.window_resistance import computed_resistance, missing_parts
from teplolint.checker.facts.project_lookup import (
    given,
    stated_for,
    whole_stated_resistance,
)
from teplolint.checker.facts.registry import fact
from teplolint.checker.model.envelope import GROUND, OPENINGS
from teplolint.checker.physics.conduction import parallel_resistance
from teplolint.checker.project.file import is_glob
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, derive, from_table, norm_origin
from teplolint.common.i18n import joined, number, quoted, text
from teplolint.ruleset.table_names import TableName


@fact(Assembly)
def reduced_resistance(assembly: Assembly) -> Quantity:
    """m²·K/W, air to air, with thermal bridges."""
    if stated := whole_stated_resistance(assembly):
        return Quantity(
            REDUCED, Bounds.exactly(stated.value), symbol=REDUCED_SYMBOL, unit=RESISTANCE, origin=stated.origin
        )
    if assembly.element in OPENINGS and (described := _described_filling(assembly)):
        return replace(described, title=REDUCED, symbol=REDUCED_SYMBOL)
    # A unit's U-value counts its frame; the layers of a door's leaf do not.
    if assembly.element in OPENINGS and not assembly.construction.layers:
        return replace(conditional_resistance(assembly), title=REDUCED, symbol=REDUCED_SYMBOL)
    if summed := breakdown(assembly):
        return summed.resistance
    if assembly.other_side == GROUND and assembly.element != "roof":
        return ground_resistance(assembly, REDUCED, REDUCED_SYMBOL)
    reduced = _with_bridges(assembly)
    if assembly.other_side == GROUND:
        soil = Origin("assumption", text("слой грунта сверху неизвестен", "the soil above is unknown"))
        need = need_resistance(assembly.construction.name)
        return replace(reduced, bounds=Bounds(reduced.bounds.min, math.inf), origin=soil, notes=(need,))
    return reduced


@fact(Assembly)
def rated_resistance(assembly: Assembly) -> Quantity:
    """As `reduced_resistance`, but in the ground that of the whole floor, or of all the buried walls."""
    own = reduced_resistance(assembly)
    if assembly.other_side != GROUND or assembly.element == "roof" or whole_stated_resistance(assembly):
        return own
    if own_fragment(assembly) is None or sum(len(f.boundaries) for _, f in alongside(assembly)) == len(
        assembly.boundaries
    ):
        return own
    parts = [(fragment.area, reduced_resistance(member)) for member, fragment in alongside(assembly)]
    fractions = joined((joined([number(area, 1), part.operand], " / ") for area, part in parts), " + ")
    return Quantity(
        text("{title} всей конструкции в грунте", "{title} of all that lies in the ground", title=REDUCED),
        Bounds.around(parallel_resistance((area, part.bounds.ends[end]) for area, part in parts) for end in (0, -1)),
        symbol=REDUCED_SYMBOL,
        unit=RESISTANCE,
        formula=text("A / Σ(Ai / Ri)", "A / Σ(Ai / Ri)"),
        substituted=text("{a} / ({sum})", "{a} / ({sum})", a=number(sum(area for area, _ in parts), 1), sum=fractions),
        origin=norm_origin(assembly.context.ruleset.table(TableName.GROUND_ZONES).source),
        inputs=tuple(part for _, part in parts),
    )


def _described_filling(assembly: Assembly) -> Quantity | None:
    """From its parts if they are stated, or else by its type. The model's own U-value outranks the handbook."""
    if given(assembly, ConstructionKey.glazing):
        if needs := missing_parts(assembly):
            return Quantity(None, Bounds(films(assembly.context), math.inf), unit=RESISTANCE, notes=tuple(needs))
        return computed_resistance(assembly)
    part = assembly.construction.parts[0]
    return None if part.transmittance and not part.is_placeholder else typical_resistance(assembly)


def _with_bridges(assembly: Assembly) -> Quantity:
    terms = {"r": homogeneity(assembly), "plain": conditional_resistance(assembly)}
    already = Bounds.around(
        sum(term.resistance.bounds.min for term in way.terms if term.reduced) for way in cavity_cases(assembly)
    )
    if not already.max:
        return derive(REDUCED, REDUCED_SYMBOL, RESISTANCE, "{r} · {plain}", lambda r, plain: r * plain, terms)
    terms["stated"] = Quantity(None, already, symbol="ΣRk", unit=RESISTANCE)
    template = "{r} · ({plain} − {stated}) + {stated}"
    return derive(
        REDUCED,
        REDUCED_SYMBOL,
        RESISTANCE,
        template,
        lambda r, plain, own: r * max(plain - own, 0) + min(own, plain),
        terms,
    )


@fact(Assembly)
def homogeneity(assembly: Assembly) -> Quantity:
    """The share of the plain part's resistance that thermal bridges leave."""
    if summed := breakdown(assembly):
        return summed.homogeneity
    table, construction = assembly.context.ruleset.table(TableName.HOMOGENEITY_RANGE), assembly.construction
    found = stated_for(assembly, lambda entry: entry.homogeneity)
    what = text(
        "коэффициент однородности {name}", "the homogeneity coefficient of {name}", name=quoted(construction.name)
    )
    need = MissingInput(what, ConstructionKey.homogeneity.path_for(construction.name))
    kind = given(assembly, ConstructionKey.type)
    if kind and all(is_glob(stated.key[-1]) and not is_glob(kind.key[-1]) for stated in found):
        return _by_type(assembly, kind.value, need)
    if not found:
        return from_table(table, if_range=[need])
    bounds = Bounds.around(stated.value for stated in found)
    return Quantity(
        table.title, bounds, symbol=table.symbol, origin=found[0].origin, notes=() if bounds.exact else (need,)
    )


def _by_type(assembly: Assembly, kind: str, need: MissingInput) -> Quantity:
    ruleset = assembly.context.ruleset
    ties = from_table(ruleset.table(TableName.HOMOGENEITY_BY_TYPE), kind, row=ruleset.term(kind), if_range=[need])
    own = set(assembly.elements)
    if not any(boundary.host in own for boundary in assembly.context.zoning.heated_envelope):
        return ties
    table, terms = (
        ruleset.table(TableName.HOMOGENEITY_RANGE),
        {"ties": ties, "reveals": from_table(ruleset.table(TableName.REVEALS))},
    )
    return derive(table.title, table.symbol, "", "{ties} · {reveals}", lambda first, second: first * second, terms)

"""Remedies with a figure in them: how much to add so that a failed rule holds."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache, partial

from teplolint.checker.building.subjects import Assembly, Subject
from teplolint.checker.engine.corners import CornerResult, Query, evaluate_corners, outcome_of
from teplolint.checker.facts.bridges.fragment_resistance import breakdown
from teplolint.checker.facts.constructions.cavity_cases import cavity_cases
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.constructions.reduced_resistance import homogeneity, reduced_resistance
from teplolint.checker.facts.project_lookup import whole_stated_resistance
from teplolint.checker.facts.registry import read_fact
from teplolint.checker.model.envelope import GROUND, OPENINGS
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Number, Text, number, quoted, round_half_up, text
from teplolint.ruleset.schema import Rule
from teplolint.ruleset.table_names import TableName

_SEARCHED_UP_TO = 64.0
_RESOLUTION = 1e-5
# Nobody thickens masonry by metres: a layer this many times worse than insulation gets insulation added instead.
_STILL_INSULATION = 3


def insulation_thickness(rule: Rule, subject: Subject) -> Text | None:
    if not isinstance(subject, Assembly):
        return None
    advice = _advice(rule, subject)
    if advice and (summed := breakdown(subject)) and any(path.kind == "linear" for path in summed.paths):
        return text(
            "{advice} ψ узлов изменится, поэтому повторите проверку.",
            "{advice} The junctions' ψ will change, so check again.",
            advice=advice,
        )
    if advice is None or subject.balance is None:
        return advice
    return text(
        "{advice} За ограждением станет холоднее, поэтому повторите проверку.",
        "{advice} It will get colder behind it, so check again.",
        advice=advice,
    )


def _advice(rule: Rule, subject: Assembly) -> Text | None:
    tried_at = cache(partial(_tried_at, rule, subject))
    needed = Bounds(*(_least_resistance(tried_at, rule.digits, own) for own in (("pass", "undetermined"), ("pass",))))
    if math.isinf(needed.max):
        return None
    if subject.element in OPENINGS or whole_stated_resistance(subject):
        return text(
            "Замените конструкцию: нужно приведённое сопротивление не ниже {needed} м²·°C/Вт.",
            "Replace the construction: its reduced resistance must be at least {needed} m²·K/W.",
            needed=number(math.ceil(needed.max * 100 - 0.01) / 100, 2),
        )
    if math.isinf(_shortfall(subject, needed).min):
        return text(
            "Одни узлы и крепления теряют больше допустимого; улучшите их, утепление глади не поможет.",
            "The junctions and fixings alone lose more than is allowed; improve them, since insulating the plain part cannot help.",
        )
    reference = subject.context.ruleset.table(TableName.ADDED_INSULATION).figure()
    layer = _best_insulator(subject)
    if layer and layer.conductivity:
        added = _millimetres(subject, needed, layer.conductivity.bounds)
        thickness = round((layer.layer.thickness or 0) * 1000)
        if layer.conductivity.bounds.max <= _STILL_INSULATION * reference or added.high <= thickness / 2:
            advice = text(
                "Добавьте {added} мм к слою {layer} (всего {total} мм).",
                "Add {added} mm to the layer {layer} ({total} mm in all).",
                added=added,
                layer=quoted(layer.layer.name),
                total=Number(added.low + thickness, added.high + thickness, 0),
            )
            return _with_caveat(advice, added)
    added = _millimetres(subject, needed, Bounds.exactly(reference))
    advice = text(
        "Добавьте {added} мм утеплителя с λ = {conductivity} Вт/(м·°C).",
        "Add {added} mm of insulation with λ = {conductivity} W/(m·K).",
        added=added,
        conductivity=reference,
    )
    return _with_caveat(advice, added)


SIZINGS: dict[str, Callable[[Rule, Subject], Text | None]] = {"insulation_thickness": insulation_thickness}


def _tried_at(rule: Rule, assembly: Assembly, resistance: float) -> list[CornerResult]:
    trying = Quantity(None, Bounds.exactly(resistance))
    return evaluate_corners(
        Query.of(rule),
        assembly.context.ruleset,
        lambda name: trying if name in ("reduced_resistance", "rated_resistance") else read_fact(assembly, name),
    )


def _least_resistance(
    tried_at: Callable[[float], list[CornerResult]], digits: int, accepted: tuple[Outcome, ...]
) -> float:
    """Found by asking the rule itself, so that its rounding and its bounds are respected."""
    low, high = 0.0, _SEARCHED_UP_TO
    if outcome_of(tried_at(high)) not in accepted:
        return math.inf
    # Mostly it is the least figure that rounds to a limit, so the first guesses lie on both sides of that.
    limits = {round_half_up(trial.limit, digits) - 10**-digits / 2 for trial in tried_at(high)}
    guesses = [limit + side * _RESOLUTION / 4 for limit in limits for side in (-1, 1)]
    while high - low > _RESOLUTION:
        middle = next((guess for guess in guesses if low < guess < high), (low + high) / 2)
        low, high = (low, middle) if outcome_of(tried_at(middle)) in accepted else (middle, high)
    return high


def _best_insulator(assembly: Assembly) -> ResolvedLayer | None:
    """Among the layers that count whatever the cavities turn out to be."""
    known = [
        (stratum.conductivity.bounds.max, position, stratum)
        for position, stratum in enumerate(cavity_cases(assembly)[0].counted)
        if stratum.conductivity and len(stratum.layer.materials) == 1
    ]
    return min(known)[2] if known else None


def _millimetres(assembly: Assembly, needed: Bounds, conductivity: Bounds) -> Number:
    lacking = _shortfall(assembly, needed)
    ends = (1000 * lacking.min * conductivity.min, 1000 * lacking.max * conductivity.max)
    least, most = (max(math.ceil(end), 1) if math.isfinite(end) else end for end in ends)
    return Number(least, most, 0)


def _shortfall(assembly: Assembly, needed: Bounds) -> Bounds:
    """m²·K/W to add to the plain part, in the best case and in the worst."""
    summed = breakdown(assembly)
    if summed is None:
        present = reduced_resistance(assembly).bounds
        bridges = Bounds.exactly(1) if assembly.other_side == GROUND else homogeneity(assembly).bounds
        return Bounds(max(needed.min - present.max, 0) / bridges.max, max(needed.max - present.min, 0) / bridges.min)
    plain, added, unstated = summed.plain_flux, summed.stated_flux, summed.unstated_flux

    def lacking(resistance: float, own: float, bridges: float, fixings: float) -> float:
        left = 1 / resistance - bridges if resistance else math.inf
        return max((1 + fixings / own) / left - 1 / own, 0) if left > 0 and own else 0.0 if left > 0 else math.inf

    return Bounds(
        lacking(needed.min, plain.min, added.min, unstated.min), lacking(needed.max, plain.max, added.max, unstated.max)
    )


def _with_caveat(advice: Text, added: Number) -> Text:
    if added.low == added.high:
        return advice
    if math.isinf(added.high):
        return text(
            "{advice} В худшем случае нужно улучшить и узлы.",
            "{advice} In the worst case the junctions need improving too.",
            advice=advice,
        )
    return text(
        "{advice} Большего хватит и в худшем случае.",
        "{advice} The larger figure covers the worst case.",
        advice=advice,
    )

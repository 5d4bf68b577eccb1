"""Says whether the reductions of order 1550/пр were applied to the heating limit, and what each step would change."""

from __future__ import annotations

import math
from collections.abc import Sequence

from msgspec.structs import replace

from teplolint.checker.building.heating_doubts import doubtful_rooms
from teplolint.checker.building.subjects import Building
from teplolint.checker.engine.building_totals import fact_reader
from teplolint.checker.engine.evaluation import Evaluation, evaluate_definition, evaluate_rule
from teplolint.checker.readings.boundary_doubts import apply_boundary_doubts
from teplolint.checker.result import Finding
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import Text, Wording, joined, text
from teplolint.common.units import UNITS
from teplolint.ruleset.schema import ModelRule, Rule
from teplolint.ruleset.table_names import TableName

_DEMAND_RULE = "heating-demand"
_LIMIT_FIGURE = "required_demand"
_STEP_FACT = "order_1550"
_NO_STEP = "none"
_OUTCOME_WORDS = {
    "pass": text("выполнено", "passes"),
    "fail": text("не выполнено", "fails"),
    "undetermined": text("не определено", "undetermined"),
}


def reduction_statements(building: Building, findings: Sequence[Finding]) -> list[Text]:
    """Return the sentence on order 1550/пр: the step that was applied, and the limit and the outcome at each step."""
    ruleset = building.context.ruleset
    if TableName.ORDER_FACTOR not in ruleset.tables:
        return [
            text(
                "Снижения по приказу № 1550/пр не применены: они относятся к норме расхода по СП 50.13330.",
                "The reductions of order 1550/пр are not applied: they lower the heating limit of SP 50.13330.",
            )
        ]
    finding = demand_finding(findings)
    if finding is None or not isinstance(finding.rule, Rule):
        return [
            text(
                "Снижения по приказу № 1550/пр ничего не меняют: расход на отопление здесь не проверялся.",
                "The reductions of order 1550/пр change nothing: the heating demand was not checked here.",
            )
        ]
    rule = finding.rule
    applied_step = str(fact_reader(building)(_STEP_FACT).choices[0])
    steps = [_NO_STEP, *ruleset.table(TableName.ORDER_FACTOR).rows()]
    evaluations = {step: _evaluate_at_step(building, rule, step) for step in steps}
    is_in_doubt = is_demand_in_doubt(building, findings) or evaluations[applied_step].outcome != finding.outcome
    is_unknown = is_demand_unknown(finding)
    results = []
    for step, evaluation in evaluations.items():
        name = text("без снижения", "unreduced") if step == _NO_STEP else ruleset.term(step)
        result = joined([name, _limit_wording(evaluation.limit, rule.digits)], " ")
        if not is_unknown:
            outcome = _implied_outcome(finding, evaluation) if is_in_doubt else evaluation.outcome
            result = text("{it} — {outcome}", "{it}, {outcome}", it=result, outcome=_OUTCOME_WORDS[outcome])
        results.append(result)
    if applied_step == _NO_STEP:
        status = text("не применены", "are not applied")
    else:
        status = text("применены, ступень {step}", "are applied at the step {step}", step=ruleset.term(applied_step))
    unit = UNITS[finding.unit].label
    if is_unknown:
        lead = text(
            "Расход не определён, пока не заданы недостающие данные. Норма расхода, {unit}",
            "The demand is not determined until the missing inputs are stated. The heating limit, in {unit}",
            unit=unit,
        )
    else:
        lead = text(
            "Норма расхода при расчётных {actual} {unit}",
            "The heating limit, against the design's {actual} {unit}",
            actual=finding.actual.number(rule.digits),
            unit=unit,
        )
    return [
        text(
            "Снижения по приказу № 1550/пр {status} (building.order_1550; действие приказа не подтверждено). "
            "{lead}: {results}.",
            "The reductions of order 1550/пр {status} (building.order_1550; its present force is unconfirmed). "
            "{lead}: {results}.",
            status=status,
            lead=lead,
            results=joined(results, "; "),
        )
    ]


def is_demand_unknown(finding: Finding) -> bool:
    """Return whether this is a finding on the heating demand whose missing inputs leave it with no bounds at all."""
    is_unbounded = finding.actual.min <= 0 and finding.actual.max == math.inf
    return (
        finding.rule.id == _DEMAND_RULE and finding.outcome == "undetermined" and bool(finding.needs) and is_unbounded
    )


def unknown_demand_wording(finding: Finding) -> Text | None:
    """Return the words that replace the figures of a wholly unknown demand, or None for any other finding."""
    if not isinstance(finding.rule, Rule) or not is_demand_unknown(finding):
        return None
    return text(
        "расход неизвестен, пока не заданы недостающие данные; норма, {unit}: {limit}",
        "the demand is unknown until the missing inputs are stated; the limit, in {unit}: {limit}",
        unit=UNITS[finding.unit].label,
        limit=_limit_wording(finding.limit, finding.rule.digits),
    )


def _limit_wording(limit: Bounds, digits: int) -> Wording:
    """Return the limit as a figure or a range, or in words if it has no upper end."""
    if limit.max < math.inf:
        return limit.number(digits)
    if limit.min <= 0:
        return text("не определена", "not determined")
    return text("не ниже {least}", "{least} or more", least=Bounds.around([limit.min]).number(digits))


def demand_finding(findings: Sequence[Finding]) -> Finding | None:
    """Return the finding on the heating demand, if that rule was run and applies."""
    for finding in findings:
        if finding.rule.id == _DEMAND_RULE and finding.outcome != "not_applicable" and not finding.is_broken:
            return finding
    return None


def is_demand_in_doubt(building: Building, findings: Sequence[Finding]) -> bool:
    """Return whether the heating demand may lie outside its bounds, which hold for one reading of the model only."""
    zoning = building.context.zoning
    faults = (finding for finding in findings if isinstance(finding.rule, ModelRule) and not finding.rule.advisory)
    if any(fault.is_open for fault in faults) or any(doubtful_rooms(zoning)):
        return True
    finding = demand_finding(findings)
    # Any doubtful boundary that could overturn a pass could overturn a failure too.
    return (
        finding is not None and apply_boundary_doubts([replace(finding, outcome="fail")], zoning)[0].outcome != "fail"
    )


def _evaluate_at_step(building: Building, rule: Rule, step: str) -> Evaluation:
    """Return the result that the rule would have if the project file chose this step."""
    ruleset = building.context.ruleset
    facts = fact_reader(building)

    def read(name: str) -> Quantity:
        if name == _STEP_FACT:
            return category(step)
        if name == _LIMIT_FIGURE and name in ruleset.figures:
            return evaluate_definition(name, ruleset.figures[name], ruleset, read) or Quantity(None)
        return facts(name)

    return evaluate_rule(rule, ruleset, read)


def _implied_outcome(finding: Finding, at_step: Evaluation) -> Outcome:
    """Return what follows for another limit from the finding alone, which every reading of the model has confirmed."""
    if finding.outcome == "fail" and at_step.limit.max <= finding.limit.max:
        return "fail"
    if finding.outcome == "pass" and at_step.limit.min >= finding.limit.min:
        return "pass"
    return "undetermined"

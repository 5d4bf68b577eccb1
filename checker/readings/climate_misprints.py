"""Runs the rules at each end of a climate figure that is likely misprinted.

Several heat balances take the outdoor temperature as one number, so its bounds alone would not reach every outcome.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.climate.misprints import SETTLING_KEYS, misprint_question
from teplolint.checker.readings.agreement import OtherReading, in_doubt, is_of_a_norm
from teplolint.checker.result import Finding
from teplolint.common.i18n import text

_REASON = text(
    "исход зависит от вероятной опечатки в таблице климата", "it hangs on a likely misprint in the climate table"
)


def reconcile_climate_misprints(
    findings: Sequence[Finding], context: CheckContext, run_rules: Callable[[CheckContext], list[Finding]]
) -> list[Finding]:
    """Return the findings, with those that the printed figures or the other source's do not confirm made undetermined."""
    town, reconciled = context.climate.town, list(findings)
    if town is None:
        return reconciled
    others = {
        column: figure
        for column, figure in town.doubts.items()
        if figure is not None and not context.project.given(SETTLING_KEYS[column])
    }
    if not others:
        return reconciled
    printed = {column: getattr(town, column) for column in others}
    question = misprint_question(town, next(iter(others)))
    for figures in (printed, others):
        at_one_end = town.model_copy(update=figures | {"doubts": town.doubts | figures})
        reading = OtherReading(run_rules(replace(context, climate=replace(context.climate, town=at_one_end))))
        for position, finding in enumerate(reconciled):
            if is_of_a_norm(finding) and finding.outcome != "undetermined" and not reading.confirms(finding):
                reconciled[position] = in_doubt(finding, _REASON, question)
    return reconciled

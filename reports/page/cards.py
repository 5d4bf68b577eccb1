"""The cards of the HTML page, which group the findings by subject, and its chart of heat losses."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from teplolint.checker.result import AssemblyResult, Finding, FindingSubject, ModelResult
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Text, text
from teplolint.common.records import Record
from teplolint.reports import wording

_OUTCOMES_WORST_FIRST = tuple(wording.OUTCOMES)
_MAX_SEPARATE_BARS = 10


class Card(Record, frozen=True):
    """One subject with all its findings. `anchor` is its id on the page; a room or the building has no `assembly`."""

    anchor: str
    subject: FindingSubject
    findings: tuple[Finding, ...]
    assembly: AssemblyResult | None

    @property
    def outcome(self) -> str:
        """The worst outcome of the findings, which sets the card's colour."""
        return _worst_outcome(self.findings)

    @property
    def resistance_margin(self) -> float | None:
        """How far the resistance lies above its limit, as a share of the limit; None if that is not decided.

        Of an interval, the end nearest to the limit is taken. The sign always agrees with the outcome, even where the
        rule's rounding decided it.
        """
        finding = next((finding for finding in self.findings if finding.is_resistance_check), None)
        if finding is None or finding.relative_margin is None:
            return None
        if finding.outcome == "pass":
            margin = max(finding.relative_margin.min, 0)
        elif finding.outcome == "fail":
            margin = min(finding.relative_margin.max, -0.001)
        else:
            return None
        return round(margin, 3) if math.isfinite(margin) else None


class LossBar(Record, frozen=True):
    """One bar of the chart of heat losses. The bar that sums the smallest assemblies has no `card`.

    `conductance` is n·A/R in W/K. `min_percent` and `max_percent` are its two ends, in per cent of the longest bar.
    """

    name: Text
    card: Card | None
    conductance: Bounds
    min_percent: float
    max_percent: float


class _Loss(NamedTuple):
    """A bar before it is scaled."""

    name: Text
    card: Card | None
    conductance: Bounds


def subject_cards(model: ModelResult, model_anchor: str) -> list[Card]:
    """Return a card for each assembly and each other subject of a finding.

    The worst outcome comes first. Among equals the whole building leads, and the rest go by falling area.
    """
    assemblies = {assembly.subject: assembly for assembly in model.assemblies}
    findings: dict[FindingSubject, list[Finding]] = defaultdict(list, {subject: [] for subject in assemblies})
    for finding in model.findings:
        findings[finding.subject].append(finding)

    def reading_order(subject: FindingSubject) -> tuple[int, bool, float]:
        outcome_rank = _OUTCOMES_WORST_FIRST.index(_worst_outcome(findings[subject]))
        return outcome_rank, subject.kind != "building", -round(subject.area or 0, 3)

    return [
        Card(
            anchor=f"{model_anchor}-subject-{card_number}",
            subject=subject,
            findings=tuple(findings[subject]),
            assembly=assemblies.get(subject),
        )
        for card_number, subject in enumerate(sorted(findings, key=reading_order), 1)
    ]


def _worst_outcome(findings: Sequence[Finding]) -> str:
    """Return the worst outcome of the mandatory rules. Advisory rules count only where there are no others."""
    mandatory_findings = [finding for finding in findings if not finding.rule.advisory]
    outcomes = [finding.outcome for finding in mandatory_findings or findings]
    return min(outcomes, key=_OUTCOMES_WORST_FIRST.index, default="not_applicable")


def loss_bars(cards: Sequence[Card]) -> list[LossBar]:
    """Return a bar for each assembly whose conductance is bounded, the largest first. The smallest share one bar."""
    losses = []
    for card in cards:
        conductance = card.assembly.conductance if card.assembly else None
        if conductance and 0 < conductance.max < math.inf:
            losses.append(_Loss(card.subject.name, card, conductance))
    losses.sort(key=lambda loss: -round(loss.conductance.min + loss.conductance.max, 3))

    smallest = losses[_MAX_SEPARATE_BARS:]
    if len(smallest) > 1:
        name = text("Остальные ({count})", "The other {count}", count=len(smallest))
        total = Bounds.total(loss.conductance for loss in smallest)
        losses[_MAX_SEPARATE_BARS:] = [_Loss(name, card=None, conductance=total)]

    largest_conductance = max((loss.conductance.max for loss in losses), default=1.0)
    return [
        LossBar(
            name=loss.name,
            card=loss.card,
            conductance=loss.conductance,
            min_percent=round(100 * loss.conductance.min / largest_conductance, 1),
            max_percent=round(100 * loss.conductance.max / largest_conductance, 1),
        )
        for loss in losses
    ]

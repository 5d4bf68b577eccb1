"""The page's findings, gathered by subject."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from teplolint.checker.result import RESISTANCE_RULE, AssemblyResult, Finding, FindingSubject, ModelResult
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Text, Wording, text
from teplolint.common.records import Record
from teplolint.reports import wording

_MOST_BARS = 10


class Card(Record, frozen=True):
    anchor: str
    subject: FindingSubject
    findings: tuple[Finding, ...]
    assembly: AssemblyResult | None

    @property
    def tone(self) -> str:
        return _tone(self.findings)

    @property
    def margin(self) -> float | None:
        """Of its resistance, as a share of the limit: the end nearest to the limit, or None if that lies between them."""
        rated = next((own for own in self.findings if own.rule.id == RESISTANCE_RULE), None)
        if rated is None or rated.relative_margin is None or rated.outcome not in ("pass", "fail"):
            return None
        nearest = (
            max(rated.relative_margin.min, 0) if rated.outcome == "pass" else min(rated.relative_margin.max, -0.001)
        )
        return round(nearest, 3) if math.isfinite(nearest) else None


class Bar(Record, frozen=True):
    """`least` and `most` are per cent of the longest bar."""

    name: Wording
    card: Card | None
    conductance: Bounds
    least: float
    most: float


def cards_of(model: ModelResult, anchor: str) -> list[Card]:
    """The worst first, and among equals the whole building, then the largest."""
    assemblies = {own.subject: own for own in model.assemblies}
    findings: dict[FindingSubject, list[Finding]] = defaultdict(list, {subject: [] for subject in assemblies})
    for finding in model.findings:
        findings[finding.subject].append(finding)
    order = list(wording.OUTCOMES)
    subjects = sorted(
        findings, key=lambda own: (order.index(_tone(findings[own])), own.kind != "building", -round(own.area or 0, 3))
    )
    return [
        Card(f"{anchor}-subject-{n}", own, tuple(findings[own]), assemblies.get(own))
        for n, own in enumerate(subjects, 1)
    ]


def _tone(findings: Sequence[Finding]) -> str:
    """An advisory colours a subject only if nothing else is said of it."""
    outcomes = {own.outcome for own in findings if not own.rule.advisory} or {own.outcome for own in findings}
    return next((own for own in wording.OUTCOMES if own in outcomes), "not_applicable")


def loss_bars(cards: Sequence[Card]) -> Iterator[Bar]:
    rows: list[tuple[Text, Card | None, Bounds]] = [
        (card.subject.name, card, card.assembly.conductance)
        for card in cards
        if card.assembly and card.assembly.conductance and 0 < card.assembly.conductance.max < math.inf
    ]
    rows.sort(key=lambda row: -round(row[2].min + row[2].max, 3))
    if rest := rows[_MOST_BARS:] if rows[_MOST_BARS + 1 :] else []:
        others = text("Остальные ({count})", "The other {count}", count=len(rest))
        rows[_MOST_BARS:] = [(others, None, Bounds.total(own for *_, own in rest))]
    longest = max((own.max for *_, own in rows), default=1.0)
    return (
        Bar(name, card, own, round(100 * own.min / longest, 1), round(100 * own.max / longest, 1))
        for name, card, own in rows
    )

"""What to read first: the worst findings of a model, and the worst models of a batch."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from teplolint.checker.result import Finding, ModelResult, Result, Unreadable
from teplolint.common.i18n import Wording, joined, text
from teplolint.reports import wording

COLUMNS = (
    text("Модель", "Model"),
    text("Итог", "Verdict"),
    text("Нарушений", "Failures"),
    text("Не определено", "Undetermined"),
    text("С нарушениями, % оболочки", "Failing, % of the envelope"),
    text("R оценено, % оболочки", "R decided, % of the envelope"),
    text("Главное", "The worst"),
)
# A temperature has no ratio to its limit, so a shortfall of so many kelvins weighs as much as a whole limit.
_KELVINS = 10


class Ranked(NamedTuple):
    submission: ModelResult | Unreadable
    tone: str
    cells: list[Wording]


def worst_findings(model: ModelResult) -> list[Finding]:
    """The failures by shortfall times area, decisive ones first, and of each subject only the worst."""
    whole = model.indicators["envelope_area"].bounds.min

    def weight(finding: Finding) -> tuple[bool, bool, float]:
        share = finding.relative_margin.max if finding.relative_margin else finding.margin.max / _KELVINS
        return finding.is_excused, not finding.decisive, round(min(share, 0) * (finding.subject.area or whole), 6)

    failures = sorted((own for own in model.with_outcome("fail") if not own.rule.advisory), key=weight)
    first: dict[object, Finding] = {}
    for finding in failures:
        first.setdefault((finding.subject, finding.subject.kind == "building" and finding.rule.id), finding)
    return list(first.values())


def failing_share(model: ModelResult) -> float:
    failed = {own.subject for own in model.with_outcome("fail") if not own.rule.advisory}
    envelope = [own for own in model.assemblies if own.conductance]
    return sum(own.area for own in envelope if own.subject in failed) / (sum(own.area for own in envelope) or 1)


def ranked(result: Result) -> Iterator[Ranked]:
    """Those that fail, by the share of the envelope that does; the unreadable; the least decided; those that comply."""

    def badness(model: ModelResult) -> tuple[float, int, float, str]:
        return (
            -round(failing_share(model), 4),
            -len(model.with_outcome("fail")),
            round(model.decided_share, 4),
            model.title,
        )

    def with_verdict(verdict: str) -> Iterator[Ranked]:
        return map(_of_a_model, sorted((own for own in result.models if own.verdict == verdict), key=badness))

    yield from with_verdict("fail")
    for own in result.unreadable:
        yield Ranked(own, "unreadable", [str(own.path), wording.UNREADABLE, "", "", "", "", wording.cause(own)])
    yield from with_verdict("undetermined")
    yield from with_verdict("pass")


def _of_a_model(model: ModelResult) -> Ranked:
    worst = [joined([own.subject.name, own.statement], ": ") for own in worst_findings(model)[:1]]
    cells: list[Wording] = [
        model.title,
        wording.VERDICTS[model.verdict],
        len(model.with_outcome("fail")),
        len(model.with_outcome("undetermined")),
        round(100 * failing_share(model)),
        wording.decided_percent(model),
        joined([*worst, *wording.gate_notes(model)], ". "),
    ]
    return Ranked(model, model.verdict, cells)

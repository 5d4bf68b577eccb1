"""A summary for a pull request or a job's page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate

from teplolint.checker.result import Finding, ModelResult, Result
from teplolint.common.i18n import Text, Wording, joined, text
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.ranking import COLUMNS, ranked
from teplolint.reports.writers.markdown import escaped, folded, table

SUFFIXES = (".md",)

_SIGNS = {"pass": "✅", "fail": "❌", "undetermined": "❔"}
_HEADER = (
    text("Что", "What"),
    text("Правило", "Rule"),
    text("Результат", "Result"),
    text("Пункт", "Clause"),
    text("Что делать", "What to do"),
)
# A comment on GitHub holds 65,536 characters.
_LONGEST, _MOST_ROWS = 60_000, 40


def render(result: Result, options: ReportOptions) -> str:
    is_a_batch = len(result.models) != 1 or result.unreadable
    lines = list(table(COLUMNS, (own.cells for own in ranked(result)), options)) if is_a_batch else []
    blocks = ["\n".join(_model(model, options)) for model in result.models]
    room = _LONGEST - len("\n".join(lines))
    # One model's own tables are already cut short.
    fitting = sum(size <= room for size in accumulate(map(len, blocks))) if is_a_batch else 1
    lines += [*blocks[:fitting], *(escaped(own, options) for own in _rest(len(blocks), fitting))]
    return "\n".join(lines).rstrip() + "\n"


def _model(model: ModelResult, options: ReportOptions) -> Iterator[str]:
    yield f"### {_SIGNS[model.verdict]} {escaped(joined([model.title, wording.VERDICTS[model.verdict]], ': '), options)}\n"
    facts = [
        wording.setting(model),
        wording.decided(model),
        *map(wording.routed, model.routes),
        *wording.gate_notes(model),
    ]
    yield from (*_bullets(facts, options), "")
    for outcome in ("fail", "undetermined"):
        fresh = [own for own in model.with_outcome(outcome) if not own.is_excused]
        heading = _counted(wording.HEADINGS[outcome], fresh)
        if fresh and outcome == "fail":
            yield from (f"**{escaped(heading, options)}**\n", *_findings(fresh, options))
        elif fresh:
            yield from folded(heading, _findings(fresh, options), options)
    if excused := [own for own in model.findings if own.is_excused]:
        yield from folded(_counted(wording.HEADINGS["excused"], excused), _findings(excused, options), options)
    lists = {
        "needs": [own.wording for own in model.needs],
        "assumptions": [own.wording for own in model.assumptions],
        "caveats": model.caveats,
    }
    for name, items in lists.items():
        if items:
            yield from folded(_counted(wording.HEADINGS[name], items), _bullets(_cut_short(items), options), options)


def _counted(heading: Text, items: Sequence[object]) -> Text:
    return joined([heading, " (", len(items), ")"], "")


def _cut_short(items: Sequence[Wording]) -> list[Wording]:
    return [*items[:_MOST_ROWS], *_rest(len(items))]


def _rest(count: int, shown: int = _MOST_ROWS) -> list[Wording]:
    rest = text(
        "и ещё {rest}; всё есть в отчёте HTML", "and {rest} more; the HTML report has them all", rest=count - shown
    )
    return [rest] if count > shown else []


def _bullets(items: Sequence[Wording], options: ReportOptions) -> list[str]:
    return [f"- {escaped(item, options)}" for item in items]


def _findings(findings: Sequence[Finding], options: ReportOptions) -> Iterator[str]:
    rows: list[Sequence[Wording]] = [
        [
            own.subject.name,
            own.rule.id,
            joined([own.statement, *wording.asides(own)], "; "),
            wording.clause(own.rule.clause),
            own.remedy or wording.keys_to_state([own]) or "",
        ]
        for own in findings[:_MOST_ROWS]
    ]
    return table(_HEADER, [*rows, *([rest, "", "", "", ""] for rest in _rest(len(findings)))], options)

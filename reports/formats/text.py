"""The terminal report: a short summary, then failures first."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from teplolint.checker.result import Finding, FindingSubject, ModelResult, Result
from teplolint.checker.values.notes import Assumption, Key, MissingInput, as_yaml, spelled_key
from teplolint.checker.values.outcome import Outcome
from teplolint.common.i18n import Text, joined, text
from teplolint.reports import heat_paths, wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.ranking import ranked
from teplolint.reports.writers.terminal import columns, styled, unbroken, wrapped

SUFFIXES = (".txt",)

_SUMMARY_INDICATORS = ("inside_temperature", "outdoor_temperature", "degree_days", "envelope_area")


def render(result: Result, options: ReportOptions) -> str:
    blocks = ["\n".join(_model(model, options)) for model in result.models]
    if len(blocks) != 1 or result.unreadable:
        blocks.append("\n".join(_ranking(result, options)))
    return "\n\n".join(blocks) + "\n"


def _ranking(result: Result, options: ReportOptions) -> Iterator[str]:
    for own in ranked(result):
        model = own.submission
        detail = wording.counts(model) if isinstance(model, ModelResult) else wording.cause(model)
        yield options.say(joined([own.cells[0], ": ", own.cells[1], " (", detail, ")"], ""))


def summary(result: Result, saved: Iterable[Path], options: ReportOptions) -> str:
    """What the terminal says when every report has gone to a file."""
    notes = [
        options.say(joined([model.title, note], ": ") if result.models[1:] else note)
        for model in result.models
        for note in wording.gate_notes(model)
    ]
    lines = [*_ranking(result, options), *notes]
    return "\n".join(
        [*lines, *(options.say(text("Отчёт: {path}", "Report: {path}", path=str(path))) for path in saved)]
    )


def _model(model: ModelResult, options: ReportOptions) -> Iterator[str]:
    say = options.say
    verdict = styled(say(joined([model.title, wording.VERDICTS[model.verdict]], ": ")), options.colour, model.verdict)
    yield verdict
    yield wrapped(say(wording.setting(model)), "  ")
    indicators = (model.indicators[name] for name in _SUMMARY_INDICATORS)
    yield wrapped(say(joined((joined([q.symbol, wording.with_unit(q)], " = ") for q in indicators), "; ")), "  ")
    yield wrapped(say(wording.decided(model)), "  ")
    if model.project_path:
        yield wrapped(say(text("Файл проекта: {path}", "Project file: {path}", path=str(model.project_path))), "  ")
    for route in model.routes:
        yield wrapped(say(wording.routed(route)), "  ")
    outcomes: tuple[Outcome, ...] = ("fail", "undetermined", "pass", "not_applicable")
    for outcome in outcomes if options.show_passes else outcomes[:2]:
        yield from _findings(model.with_outcome(outcome), outcome, options)
    yield from _list(wording.HEADINGS["needs"], need_lines(model.needs, options), options)
    yield from _list(wording.HEADINGS["assumptions"], assumption_lines(model.assumptions, options), options)
    yield from _list(
        joined(["* ", wording.HEADINGS["caveats"]], ""),
        [wrapped(say(caveat), "  - ") for caveat in model.caveats],
        options,
    )
    yield ""
    if model.ruleset.scope:
        yield wrapped(say(model.ruleset.scope))
    yield from (wrapped(say(note)) for note in wording.gate_notes(model))
    yield f"{verdict} ({say(wording.counts(model))})"


def _findings(findings: list[Finding], outcome: Outcome, options: ReportOptions) -> Iterator[str]:
    if findings:
        yield ""
        yield styled(f"{options.say(wording.HEADINGS[outcome])} ({len(findings)})", options.colour, outcome)
    by_subject: dict[FindingSubject, list[Finding]] = defaultdict(list)
    for finding in findings:
        by_subject[finding.subject].append(finding)
    for own in by_subject.values():
        yield ""
        yield styled(
            wrapped(
                options.say(joined(filter(None, (own[0].subject.name, wording.extent(own[0].subject))), " — ")), "  "
            ),
            options.colour,
        )
        for finding in own:
            yield from _finding(finding, options)
        if keys := wording.keys_to_state(own):
            yield wrapped(options.say(keys), "      → ")


def need_lines(needs: Iterable[MissingInput], options: ReportOptions) -> list[str]:
    """As YAML that is ready to be copied, with a comment for each key."""
    tree: dict[Key, dict[Key, MissingInput | None]] = defaultdict(dict)
    for need in needs:
        for depth in range(len(need.key)):
            tree[need.key[:depth]].setdefault(need.key[: depth + 1], need if depth + 1 == len(need.key) else None)

    def lines(parent: Key) -> Iterator[str]:
        for key, need in tree[parent].items():
            entry = f"{'  ' * len(key)}{options.say(spelled_key(key, len(parent)))}:"
            yield f"{entry}  # {options.say(need.what)}" if need else entry
            yield from lines(key)

    return list(lines(()))


def _finding(finding: Finding, options: ReportOptions) -> Iterator[str]:
    say = options.say
    clause = say(wording.clause(finding.rule.clause))
    asides = [say(own) if finding.waiver else unbroken(say(own)) for own in wording.asides(finding)]
    aside = f" ({'; '.join(asides)})" if asides else ""
    yield wrapped(f"{finding.rule.id}: {say(finding.statement)} [{unbroken(clause)}]{aside}", "    ", "        ")
    for remark in filter(None, (finding.remedy, finding.note)):
        yield wrapped(say(remark), "      → ")
    if finding.breakdown and (finding.outcome == "fail" or options.show_passes):
        table = [[say(cell) for cell in row] for row in (heat_paths.COLUMNS, *heat_paths.rows(finding.breakdown))]
        yield from (f"      {line}" for line in columns(table, (1, 4, 5)))


def assumption_lines(assumptions: Iterable[Assumption], options: ReportOptions) -> list[str]:
    return [_noted(options.say(assumption.what), assumption.key, "  - ", options) for assumption in assumptions]


def _noted(note: str, key: Key, bullet: str, options: ReportOptions) -> str:
    """The key stands whole on a line of its own, ready to be copied."""
    return wrapped(note, bullet) + (f"\n{' ' * len(bullet)}  {options.say(as_yaml(key))}" if key else "")


def _list(heading: Text, lines: list[str], options: ReportOptions) -> Iterator[str]:
    if lines:
        yield ""
        yield styled(options.say(heading), options.colour)
        yield from lines

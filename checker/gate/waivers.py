"""Findings that the project file accepts for a stated reason."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date

from msgspec.structs import replace

from teplolint.checker.project.file import Project, as_pattern
from teplolint.checker.project.waiver_schema import Waiver
from teplolint.checker.result import Finding, ModelResult, WaiverUse
from teplolint.common.errors import InputError
from teplolint.common.name_matching import fold, unknown_choice
from teplolint.ruleset.loader import Ruleset, every_rule_id


def require_known_rules(project: Project, ruleset: Ruleset) -> None:
    complaints = [
        project.complaint(("waivers", position, "rule"), unknown_choice(waiver.rule, list(ruleset.documented)))
        for position, waiver in enumerate(project.entries.waivers)
        if waiver.rule not in ruleset.documented and waiver.rule not in every_rule_id()
    ]
    if complaints:
        raise InputError(complaints)


def waived(findings: Sequence[Finding], project: Project, today: date) -> list[Finding]:
    current = [own for own in project.entries.waivers if not _has_expired(own, today)]
    return [
        replace(finding, waiver=waiver)
        if finding.is_open and (waiver := next((own for own in current if _covers(own, finding)), None))
        else finding
        for finding in findings
    ]


def with_uses(models: Sequence[ModelResult], project: Project, today: date) -> Iterator[ModelResult]:
    """A waiver is unused only if none of the models that share the file needs it."""
    used = {finding.waiver for model in models for finding in model.findings}
    for model in models:
        uses = []
        for position, waiver in enumerate(project.entries.waivers):
            own = tuple(finding.fingerprint for finding in model.findings if finding.waiver == waiver)
            was_run = waiver.rule in model.ruleset.documented and waiver.rule not in model.skipped
            line = project.file.line(("waivers", position)) if project.file else 1
            if _has_expired(waiver, today):
                uses.append(WaiverUse(waiver, "expired", line))
            elif own or (was_run and waiver not in used):
                uses.append(WaiverUse(waiver, "applied" if own else "unused", line, own))
        yield replace(model, waivers=tuple(uses))


def _has_expired(waiver: Waiver, today: date) -> bool:
    return waiver.expires is not None and waiver.expires < today


def _covers(waiver: Waiver, finding: Finding) -> bool:
    if waiver.rule != finding.rule.id or waiver.fingerprint not in (None, finding.fingerprint):
        return False
    if waiver.subject is None:
        return True
    pattern, subject = as_pattern(waiver.subject), finding.subject

    def fits(*names: str) -> bool:
        return any(pattern.fullmatch(fold(name)) for name in names)

    types = (
        [subject.construction.name, *(n for part in subject.construction.parts for n in part.names)]
        if subject.construction
        else []
    )
    # One element's name would otherwise waive all its twins.
    return fits(*types, *subject.aliases, subject.name.render("ru"), subject.name.render("en")) or (
        bool(subject.elements) and all(fits(element.id, element.name) for element in subject.elements)
    )

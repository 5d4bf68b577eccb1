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
    """Raise InputError if a waiver names a rule that neither this ruleset nor any built-in one has."""
    diagnostics = [
        project.complaint(("waivers", position, "rule"), unknown_choice(waiver.rule, list(ruleset.documented)))
        for position, waiver in enumerate(project.entries.waivers)
        if waiver.rule not in ruleset.documented and waiver.rule not in every_rule_id()
    ]
    if diagnostics:
        raise InputError(diagnostics)


def apply_waivers(findings: Sequence[Finding], project: Project, today: date) -> list[Finding]:
    """Return the findings, each open one with the first unexpired waiver that covers it."""
    waivers_in_force = [waiver for waiver in project.entries.waivers if not _has_expired(waiver, today)]
    return [_with_first_waiver(finding, waivers_in_force) for finding in findings]


def record_waiver_uses(models: Sequence[ModelResult], project: Project, today: date) -> Iterator[ModelResult]:
    """Yield each model with a record of which waivers were applied, were unused or have expired.

    A waiver is unused only if its rule was run and none of the models that share the project file needs it.
    """
    applied_anywhere = {finding.waiver for model in models for finding in model.findings}
    for model in models:
        uses = []
        for position, waiver in enumerate(project.entries.waivers):
            fingerprints = tuple(finding.fingerprint for finding in model.findings if finding.waiver == waiver)
            rule_was_run = waiver.rule in model.ruleset.documented and waiver.rule not in model.skipped
            line = project.file.line(("waivers", position)) if project.file else 1
            if _has_expired(waiver, today):
                uses.append(WaiverUse(waiver, "expired", line))
            elif fingerprints:
                uses.append(WaiverUse(waiver, "applied", line, fingerprints))
            elif rule_was_run and waiver not in applied_anywhere:
                uses.append(WaiverUse(waiver, "unused", line))
        yield replace(model, waivers=tuple(uses))


def _with_first_waiver(finding: Finding, waivers: Sequence[Waiver]) -> Finding:
    if finding.is_open:
        for waiver in waivers:
            if _covers(waiver, finding):
                return replace(finding, waiver=waiver)
    return finding


def _has_expired(waiver: Waiver, today: date) -> bool:
    return waiver.expires is not None and waiver.expires < today


def _covers(waiver: Waiver, finding: Finding) -> bool:
    """Return True if the finding has the waiver's rule, and its fingerprint and subject where it states them."""
    if waiver.rule != finding.rule.id or waiver.fingerprint not in (None, finding.fingerprint):
        return False
    if waiver.subject is None:
        return True
    pattern = as_pattern(waiver.subject)

    def matches_any(*names: str) -> bool:
        return any(pattern.fullmatch(fold(name)) for name in names)

    subject = finding.subject
    subject_names = [*subject.aliases, subject.name.render("ru"), subject.name.render("en")]
    if subject.construction:
        subject_names.append(subject.construction.name)
        subject_names += [name for part in subject.construction.parts for name in part.names]
    if matches_any(*subject_names):
        return True
    # Every element must match, or naming one element would waive all the others that share its finding.
    return bool(subject.elements) and all(matches_any(element.id, element.name) for element in subject.elements)

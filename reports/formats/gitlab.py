"""GitLab's Code Quality report."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from teplolint.checker.engine.findings import fingerprint
from teplolint.checker.result import Finding, ModelResult, Result
from teplolint.common.i18n import printable
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import dumps, in_the_repository

SUFFIXES = ("code-quality-report.json", "codequality.json", ".gitlab.json")


def render(result: Result, options: ReportOptions) -> str:
    items = [_of_a_finding(model, own, options) for model in result.models for own in model.findings if own.is_open]
    for own in result.unreadable:
        line = next((complaint.line for complaint in own.error.complaints if complaint.path == own.path), None)
        items.append(_item("model-unreadable", "", options.say(wording.cause(own)), "blocker", own.path, line or 1))
    return dumps(items)


def _of_a_finding(model: ModelResult, finding: Finding, options: ReportOptions) -> dict[str, Any]:
    if finding.is_excused or finding.rule.advisory:
        severity = "info"
    elif finding.decisive:
        severity = "critical" if finding.outcome == "fail" else "major"
    else:
        severity = "minor"
    first = next(iter(finding.subject.elements), None)
    path, line = (first.path or model.path, first.line) if first else (model.path, 1)
    return _item(finding.rule.id, finding.fingerprint, options.say(wording.in_full(finding)), severity, path, line)


def _item(rule: str, identity: str, description: str, severity: str, path: Path, line: int) -> dict[str, Any]:
    place = printable(in_the_repository(path).as_posix())
    return {
        "description": description,
        "check_name": rule,
        # GitLab shows one item for each fingerprint, and two models may share a finding.
        "fingerprint": fingerprint(identity, place),
        "severity": severity,
        "location": {"path": place, "lines": {"begin": line}},
    }

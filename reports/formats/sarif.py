"""SARIF 2.1.0, within what GitHub code scanning accepts."""

from __future__ import annotations

from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import quote

from teplolint.checker.result import Finding, ModelResult, Result
from teplolint.checker.values.notes import Source
from teplolint.common.i18n import joined, printable
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import bounded, dumps, figure, in_the_repository
from teplolint.ruleset.schema import Documented

SUFFIXES = (".sarif", ".sarif.json")

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LONGEST_DESCRIPTION = 1024
_STATES = {"known": "unchanged", "new": "new", "worse": "updated"}
_MOST_LOCATIONS = 10
_MOST_RESULTS = 25_000


def render(result: Result, options: ReportOptions) -> str:
    """One run for all models, since a file may hold only twenty."""
    rules = {rule.id: rule for model in result.models for rule in model.ruleset.documented.values()}
    # GitHub opens an alert for every result, whatever its kind.
    shown = [
        (model, finding)
        for model in result.models
        for finding in model.findings
        if options.show_passes or finding.outcome in ("fail", "undetermined")
    ]
    shown.sort(key=lambda pair: pair[1].outcome != "fail")
    errors = [options.say(wording.cause(own)) for own in result.unreadable]
    errors += (own.render(options.language) for model in result.models for own in model.errors)
    run = {
        "tool": {
            "driver": {
                "name": "teplolint",
                "version": version("teplolint"),
                "rules": [_rule(rule, options) for rule in rules.values()],
            }
        },
        "invocations": [
            {
                "executionSuccessful": not errors,
                "toolExecutionNotifications": [{"level": "error", "message": {"text": _plain(own)}} for own in errors],
            }
        ],
        "language": options.language,
        "columnKind": "unicodeCodePoints",
        "results": [
            _result(model, finding, list(rules).index(finding.rule.id), options)
            for model, finding in shown[:_MOST_RESULTS]
        ],
        "properties": {
            "verdict": result.verdict,
            "resultsLeftOut": max(len(shown) - _MOST_RESULTS, 0),
            "models": [
                {
                    "uri": _uri(m.path),
                    "ruleset": m.ruleset.id,
                    "building": m.building,
                    "climate": m.climate and m.climate.edition,
                    "verdict": m.verdict,
                    "gate": m.gate,
                    "gateNotes": [options.say(note) for note in wording.gate_notes(m)],
                    "decidedShare": figure(m.decided_share),
                    "assumptions": [options.say(a.wording) for a in m.assumptions],
                }
                for m in result.models
            ],
        },
    }
    return dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})


def _rule(rule: Documented, options: ReportOptions) -> dict[str, Any]:
    say = options.say
    citation = say(joined(filter(None, (rule.clause.reference, rule.clause.caveat)), "; "))
    return {
        "id": rule.id,
        "name": rule.id.title().replace("-", "")[:255],
        "shortDescription": {"text": say(rule.title)[:_LONGEST_DESCRIPTION]},
        "fullDescription": {"text": say(rule.description)[:_LONGEST_DESCRIPTION]},
        "help": {"text": f"{citation}. {say(rule.description)} {say(rule.remedy)}"},
        "defaultConfiguration": {"level": "note" if rule.advisory else "error"},
    }


def _result(model: ModelResult, finding: Finding, rule_index: int, options: ReportOptions) -> dict[str, Any]:
    kind, level = {"pass": ("pass", "none"), "not_applicable": ("notApplicable", "none")}.get(
        finding.outcome, ("fail", "note")
    )
    if kind == "fail" and finding.decisive and not finding.is_excused:
        level = "error" if finding.outcome == "fail" else "warning"
    clause = finding.rule.clause
    message = options.say(wording.in_full(finding))
    locations = [_location(model.path, element) for element in finding.subject.elements[:_MOST_LOCATIONS]]
    return {
        "ruleId": finding.rule.id,
        "ruleIndex": rule_index,
        "kind": kind,
        "level": level,
        "message": {"text": _plain(message)},
        "locations": locations[:1],
        "relatedLocations": [{"id": n, **location} for n, location in enumerate(locations[1:], 1)],
        **(
            {"suppressions": [{"kind": "external", "justification": options.say(finding.waiver.reason)}]}
            if finding.waiver
            else {}
        ),
        **({"baselineState": _STATES[finding.novelty]} if finding.novelty else {}),
        "partialFingerprints": {"primaryLocationLineHash": finding.fingerprint},
        "properties": {
            "outcome": finding.outcome,
            "decisive": finding.decisive,
            "clause": options.say(clause.reference),
            "actual": bounded(finding.actual),
            "limit": bounded(finding.limit),
            "unit": finding.unit,
            "elements": [element.id for element in finding.subject.elements],
        },
    }


def _plain(message: str) -> str:
    """Brackets would make links of a model's names."""
    return message.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")


def _location(path: Path, element: Source) -> dict[str, Any]:
    region = {"startLine": element.line, "startColumn": 1, "endLine": element.line, "endColumn": 2}
    return {
        "physicalLocation": {"artifactLocation": {"uri": _uri(element.path or path)}, "region": region},
        "logicalLocations": [
            {
                "name": printable(element.name or element.id),
                "fullyQualifiedName": printable(element.id),
                "kind": "element",
            }
        ],
    }


def _uri(path: Path) -> str:
    place = in_the_repository(path)
    return place.as_uri() if place.is_absolute() else quote(place.as_posix(), errors="surrogateescape")

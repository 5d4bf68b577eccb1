"""The JSON report. Its keys are part of the public interface."""

from __future__ import annotations

from functools import cache, partial
from typing import Any

from teplolint.checker.facts.bridges.heat_paths import Breakdown
from teplolint.checker.result import Finding, ModelResult, PassportLine, Result
from teplolint.checker.values.quantity import Quantity
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import SCHEMA, bounded, dumps, figure, layers
from teplolint.ruleset.schema import Review

SUFFIXES = (".json",)


def render(result: Result, options: ReportOptions) -> str:
    return dumps(
        {
            "schema": SCHEMA,
            "verdict": result.verdict,
            "gate": result.gate,
            "models": [_model(model, options) for model in result.models],
            "unreadable": [
                {"path": str(own.path), "error": own.error.render(options.language)} for own in result.unreadable
            ],
        }
    )


def _model(model: ModelResult, options: ReportOptions) -> dict[str, Any]:
    say, step = options.say, cache(partial(_step, options=options))
    return {
        "path": str(model.path),
        "project": str(model.project_path) if model.project_path else None,
        "ruleset": model.ruleset.id,
        "scope": say(model.ruleset.scope),
        "city": model.city,
        "climate": model.climate and model.climate.edition,
        "use": model.use,
        "building": model.building,
        "verdict": model.verdict,
        "gate": model.gate,
        "errors": [own.render(options.language) for own in model.errors],
        "skipped_rules": list(model.skipped),
        "baseline": str(model.baseline) if model.baseline else None,
        "waivers": [
            own.waiver.model_dump(exclude={"expires"})
            | {
                "expires": own.waiver.expires and own.waiver.expires.isoformat(),
                "status": own.status,
                "line": own.line,
                "findings": list(own.fingerprints),
            }
            for own in model.waivers
        ],
        "decided_share": figure(model.decided_share),
        "routes": [
            {
                "id": r.id,
                "title": say(r.route.title),
                "verdict": r.verdict,
                "carried_the_verdict": r.carried_the_verdict,
            }
            for r in model.routes
        ],
        "assumptions": [say(assumption.wording) for assumption in model.assumptions],
        "unverified": [say(caveat) for caveat in model.caveats],
        "indicators": {name: bounded(quantity.bounds) for name, quantity in _indicators(model).items()},
        "passport": [
            {"title": say(section.title), "lines": [_passport_line(line, options) for line in section.lines]}
            for section in model.passport
        ],
        "findings": [
            _finding(finding, options) | {"trace": list(map(step, finding.trace))} for finding in model.findings
        ],
    }


def _indicators(model: ModelResult) -> dict[str, Quantity]:
    lines = (line for section in model.passport for line in section.lines)
    return dict(model.indicators) | {
        line.id: line.design
        for line in lines
        if line.id not in model.ruleset.rules or line.id in model.ruleset.figures
        if not line.design.shown
    }


def _passport_line(line: PassportLine, options: ReportOptions) -> dict[str, Any]:
    return {
        "id": line.id,
        "title": options.say(line.title),
        "symbol": options.say(line.design.symbol),
        "unit": line.design.unit,
        "normative": bounded(line.norm.bounds) if line.norm else None,
        "design": None if line.design.shown else bounded(line.design.bounds),
        "shown": options.say(line.design.figure),
        "outcome": line.finding.outcome if line.finding else None,
        "fingerprint": line.finding.fingerprint if line.finding else None,
    }


def _finding(finding: Finding, options: ReportOptions) -> dict[str, Any]:
    say, subject = options.say, finding.subject
    return {
        "rule": finding.rule.id,
        "outcome": finding.outcome,
        "decisive": finding.decisive,
        "waived": finding.waiver and finding.waiver.reason,
        "baseline": finding.novelty,
        "clause": say(finding.rule.clause.reference),
        "clause_unverified": list(finding.rule.clause.unverified),
        "message": say(finding.message),
        "remedy": say(finding.remedy) or None,
        "needs": [{"input": say(need.what), "key": list(need.key)} for need in finding.needs],
        "fingerprint": finding.fingerprint,
        "family": finding.family,
        "subject": {
            "kind": subject.kind,
            "name": say(subject.name),
            "elements": [element.id for element in subject.elements],
            "area": figure(subject.area),
            "element": subject.element,
            "construction": subject.construction.name if subject.construction else None,
            "layers": layers(subject.construction) if subject.construction else [],
        },
        "actual": bounded(finding.actual),
        "limit": bounded(finding.limit),
        "unit": finding.unit,
        "limit_is_derived": finding.rule.derived,
        "details": {
            name: say(own.shown) if own.shown else bounded(own.bounds) for name, own in finding.details.items()
        },
        "needs_person": isinstance(finding.rule, Review),
        "fragment": finding.breakdown and _fragment(finding.breakdown, options),
    }


def _fragment(breakdown: Breakdown, options: ReportOptions) -> dict[str, Any]:
    return {
        "area": figure(breakdown.area),
        "homogeneity": bounded(breakdown.homogeneity.bounds),
        "heat_paths": [
            {
                "kind": path.kind,
                "id": path.id,
                "name": options.say(path.name),
                "amount": figure(path.density and path.density * breakdown.area),
                "density": figure(path.density),
                "loss": path.loss and bounded(path.loss.bounds),
                "flux": bounded(path.flux.bounds),
                "share": bounded(breakdown.share(path)),
                "origin": options.say(path.flux.origin.detail) if path.flux.origin else None,
            }
            for path in breakdown.paths
        ],
    }


def _step(step: Quantity, options: ReportOptions) -> dict[str, Any]:
    say, origin = options.say, step.origin
    return {
        "title": say(step.title),
        "symbol": say(step.symbol),
        "formula": say(step.formula) or None,
        "substituted": say(step.substituted) or None,
        "value": bounded(step.bounds),
        "shown": say(step.figure),
        "unit": step.unit,
        "origin": origin
        and {"kind": origin.kind, "detail": say(origin.detail), "unverified": say(origin.caveat) or None},
    }

"""The findings that a team has already seen, so that only new or worsened ones fail its gate."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path
from typing import Literal

from pydantic import Field

from teplolint.checker.result import Finding, ModelResult, Result
from teplolint.checker.saved import Ends, Saved, read_json
from teplolint.ruleset.schema import Rule

# An area that moves by less than this share, and this many m², was only meshed anew.
_SAME_AREA, _SLIVER = 0.01, 0.05


class KnownFinding(Saved):
    """The margin is how far the value lies on the good side of its limit. The subject is there for people to read."""

    fingerprint: str
    rule: str
    subject: str = ""
    outcome: Literal["fail", "undetermined"]
    margin: Ends
    area: float | None = None


class KnownModel(Saved):
    """`path` starts at the baseline's own folder."""

    path: str
    building: str = ""
    ruleset: str
    findings: tuple[KnownFinding, ...]


class Baseline(Saved):
    version: Literal[1] = Field(alias="schema")
    models: tuple[KnownModel, ...]


def read_baseline(path: Path) -> Baseline:
    return read_json(path, Baseline)


def recorded(result: Result, path: Path, kept: Baseline | None = None) -> Baseline:
    """Of `kept`, what this run did not look at stays: other models that still exist, and the rules that were skipped."""
    models, earlier = [], list(kept.models if kept else ())
    for model in result.models:
        before = _counterpart(model, kept, path) if kept else None
        findings = [own for own in (before.findings if before else ()) if own.rule in model.skipped]
        findings += (_known(own) for own in model.findings if own.is_open and not own.waiver)
        findings.sort(key=lambda own: (own.rule, own.subject, own.fingerprint))
        models.append(
            KnownModel(
                path=_relative(model.path, path),
                building=model.building_id,
                ruleset=model.ruleset.id,
                findings=tuple(findings),
            )
        )
    checked = {own.path for own in models}
    models += (own for own in earlier if own.path not in checked and (path.parent / own.path).exists())
    return Baseline(schema=1, models=tuple(sorted(models, key=lambda own: (own.path, own.building))))


def against(model: ModelResult, baseline: Baseline, path: Path) -> ModelResult:
    before = _counterpart(model, baseline, path)
    known = {own.fingerprint: own for own in before.findings} if before else {}
    findings = [
        replace(own, novelty=_novelty(own, known.get(own.fingerprint))) if own.is_open and not own.waiver else own
        for own in model.findings
    ]
    still_open = {own.fingerprint for own in model.findings if own.is_open}
    mended = sum(own.fingerprint not in still_open and own.rule not in model.skipped for own in known.values())
    return replace(model, findings=tuple(findings), baseline=path, mended=mended)


def _counterpart(model: ModelResult, baseline: Baseline, path: Path) -> KnownModel | None:
    """By its path; a model that was renamed, by its building's id or by being the only one."""
    here = _relative(model.path, path).casefold()
    same_path = [own for own in baseline.models if own.path.casefold() == here]
    if len(same_path) == 1 and not model.building:
        return same_path[0]
    same_building = [own for own in same_path or baseline.models if own.building == model.building_id]
    if len(same_building) == 1:
        return same_building[0]
    is_alone = len(baseline.models) == 1 and not (path.parent / baseline.models[0].path).exists()
    return baseline.models[0] if is_alone else None


def _relative(model: Path, baseline: Path) -> str:
    try:
        return Path(os.path.relpath(model.resolve(), baseline.resolve().parent)).as_posix()
    except ValueError:
        # Another drive.
        return model.resolve().as_posix()


def _known(finding: Finding) -> KnownFinding:
    return KnownFinding(
        fingerprint=finding.fingerprint,
        rule=finding.rule.id,
        subject=finding.subject.name.render("ru"),
        outcome="fail" if finding.outcome == "fail" else "undetermined",
        margin=Ends.of(finding.margin),
        area=None if finding.subject.area is None else round(finding.subject.area, 2),
    )


def _novelty(finding: Finding, before: KnownFinding | None) -> Literal["known", "new", "worse"]:
    if before is None:
        return "new"
    now, then = finding.margin, before.margin.bounds
    noise = finding.rule.precision / 2 if isinstance(finding.rule, Rule) else 0.0
    is_worse = (
        (finding.outcome, before.outcome) == ("fail", "undetermined")
        or now.min < then.min - noise
        or (finding.subject.area or 0) > (before.area or 0) * (1 + _SAME_AREA) + _SLIVER
        # Stating an input narrows the bounds, which is no worsening; a best case that falls with the worst one is.
        or (now.max < then.max - noise and now.min <= then.min + noise and finding.outcome == "fail")
    )
    return "worse" if is_worse else "known"

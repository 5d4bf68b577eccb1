"""The findings that a team has already seen, so that only new or worsened ones fail its gate."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Literal

from msgspec.structs import replace
from pydantic import Field

from teplolint.checker.gate.saved_json import Ends, Saved, read_json
from teplolint.checker.result import Finding, ModelResult, Result
from teplolint.ruleset.schema import Rule

# An area that moves by less than this share, and this many m², was only meshed anew.
_SAME_AREA, _SLIVER = 0.01, 0.05


class KnownFinding(Saved):
    """The margin is how far the value lies on the good side of its limit. The subject is there for people to read."""

    family: str
    rule: str
    subject: str = ""
    outcome: Literal["fail", "undetermined"]
    margin: Ends
    area: float | None = None
    # Counted for a fault of the model only: a wall may be drawn in more pieces and be no worse for it.
    elements: int = 0


class KnownModel(Saved):
    """`path` starts at the baseline's own folder."""

    path: str
    building: str = ""
    name: str = ""
    ruleset: str
    findings: tuple[KnownFinding, ...]


class Baseline(Saved):
    version: Literal[1] = Field(alias="schema")
    models: tuple[KnownModel, ...]


def read_baseline(path: Path) -> Baseline:
    return read_json(path, Baseline)


def recorded(result: Result, path: Path, kept: Baseline | None = None) -> Baseline:
    """Of `kept`, what this run did not look at stays: other models that still exist, and the rules that were skipped."""
    models, earlier = [], kept.models if kept else ()
    for model, before in zip(result.models, _counterparts(result, earlier, path), strict=True):
        findings = [own for own in (before.findings if before else ()) if own.rule in model.skipped]
        findings += (_known(own) for own in model.findings if own.is_open and not own.waiver)
        findings.sort(key=lambda own: (own.rule, own.subject, own.family))
        models.append(
            KnownModel(
                path=_relative(model.path, path),
                building=model.building_id,
                name=model.building_name,
                ruleset=model.ruleset.id,
                findings=tuple(findings),
            )
        )
    checked = {own.path for own in models}
    models += (own for own in earlier if own.path not in checked and (path.parent / own.path).exists())
    return Baseline(schema=1, models=tuple(sorted(models, key=lambda own: (own.path, own.building))))


def against(result: Result, baseline: Baseline, path: Path) -> Result:
    pairs = zip(result.models, _counterparts(result, baseline.models, path), strict=True)
    return replace(result, models=tuple(_compared(model, own.findings if own else (), path) for model, own in pairs))


def _compared(model: ModelResult, known: Sequence[KnownFinding], path: Path) -> ModelResult:
    before: dict[str, list[KnownFinding]] = defaultdict(list)
    now: dict[str, list[KnownFinding]] = defaultdict(list)
    for own in known:
        before[own.family].append(own)
    for finding in (own for own in model.findings if own.is_open and not own.waiver):
        now[finding.family].append(_known(finding))
    findings = [
        replace(own, novelty=_novelty(own, now[own.family], before[own.family]))
        if own.is_open and not own.waiver
        else own
        for own in model.findings
    ]
    waived = [own.family for own in model.findings if own.waiver]
    mended = sum(
        max(len(own) - len(now[family]) - waived.count(family), 0)
        for family, own in before.items()
        if own and own[0].rule not in model.skipped
    )
    return replace(model, findings=tuple(findings), baseline=path, mended=mended)


def _counterparts(result: Result, entries: Sequence[KnownModel], path: Path) -> Iterator[KnownModel | None]:
    """Each entry serves one model at most. Exporters reuse a building's id, so that alone claims no file that still exists."""
    models, unread = result.models, {_relative(own.path, path).casefold() for own in result.unreadable}
    is_alone = len(models) == len(entries) == 1

    def is_here(model: ModelResult, entry: KnownModel) -> bool:
        return entry.path.casefold() == _relative(model.path, path).casefold()

    def is_gone(entry: KnownModel) -> bool:
        return not (path.parent / entry.path).exists()

    likenesses: tuple[Callable[[ModelResult, KnownModel], bool], ...] = (
        lambda model, entry: is_here(model, entry) and entry.building == model.building_id,
        lambda model, entry: is_here(model, entry) and (entry.name == model.building_name or not model.building),
        lambda model, entry: (
            (entry.building, entry.name) == (model.building_id, model.building_name)
            and (is_gone(entry) or len(models) == 1)
        ),
        lambda model, entry: is_alone and (is_gone(entry) or entry.name == model.building_name != ""),
    )
    free = [own for own in entries if own.path.casefold() not in unread]
    found: dict[int, KnownModel] = {}
    for is_like in likenesses:
        for position, model in enumerate(models):
            alike = [] if position in found else [own for own in free if is_like(model, own)]
            if len(alike) == 1:
                found[position] = alike[0]
                free.remove(alike[0])
    return map(found.get, range(len(models)))


def _relative(model: Path, baseline: Path) -> str:
    try:
        return Path(os.path.relpath(model.resolve(), baseline.resolve().parent)).as_posix()
    except ValueError:
        # Another drive.
        return model.resolve().as_posix()


def _known(finding: Finding) -> KnownFinding:
    return KnownFinding(
        family=finding.family,
        rule=finding.rule.id,
        subject=finding.subject.name.render("ru"),
        outcome="fail" if finding.outcome == "fail" else "undetermined",
        margin=Ends.of(finding.margin),
        area=None if finding.subject.area is None else round(finding.subject.area, 2),
        elements=len(finding.subject.elements) if finding.subject.kind == "model" else 0,
    )


def _novelty(
    finding: Finding, now: Sequence[KnownFinding], before: Sequence[KnownFinding]
) -> Literal["known", "new", "worse"]:
    """Namesakes may swap places, so it is known if no more of its family is this bad than was before."""
    if not before:
        return "new"
    own, noise = _known(finding), finding.rule.precision / 2 if isinstance(finding.rule, Rule) else 0.0
    then, today = (
        [other for other in side if not _is_worse(own, other, slack)] for side, slack in ((before, noise), (now, 0))
    )
    area, allowed = (sum(other.area or 0 for other in side) for side in (today, then))
    elements, counted = (sum(other.elements for other in side) for side in (today, then))
    has_grown = area > allowed * (1 + _SAME_AREA) + _SLIVER or elements > counted
    return "worse" if not then or has_grown else "known"


def _is_worse(finding: KnownFinding, other: KnownFinding, noise: float) -> bool:
    now, then = finding.margin.bounds, other.margin.bounds
    return (
        (finding.outcome, other.outcome) == ("fail", "undetermined")
        or now.min < then.min - noise
        # Stating an input narrows the bounds, which is no worsening; a best case that falls with the worst one is.
        or (now.max < then.max - noise and now.min <= then.min + noise and finding.outcome == "fail")
    )

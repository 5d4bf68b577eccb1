"""What changed between two checks, each read as its JSON report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Literal

from pydantic import Field

from teplolint.checker.bounds import Bounds
from teplolint.checker.engine.trials import Outcome
from teplolint.checker.result import RESISTANCE_RULE, Verdict
from teplolint.checker.saved import Ends, Saved
from teplolint.ruleset.units import UNITS

_RANKS = {"not_applicable": 0, "pass": 0, "undetermined": 1, "fail": 2}
_SAME_AREA = 0.01


class SavedSubject(Saved):
    kind: str
    name: str
    area: float | None = None


class SavedFinding(Saved):
    rule: str
    outcome: Outcome
    fingerprint: str
    subject: SavedSubject
    actual: Ends
    limit: Ends
    unit: str


class SavedModel(Saved):
    path: str
    building: str | None = None
    ruleset: str
    city: str = ""
    climate: str | None = None
    verdict: Verdict
    findings: tuple[SavedFinding, ...]


class SavedReport(Saved):
    version: Literal[1] = Field(alias="schema")
    models: tuple[SavedModel, ...]


@dataclass(frozen=True, slots=True)
class Change:
    """A finding that is only on one side has None on the other."""

    old: SavedFinding | None
    new: SavedFinding | None

    @property
    def finding(self) -> SavedFinding:
        found = self.new or self.old
        assert found is not None
        return found

    @property
    def direction(self) -> Literal["worse", "better", "same"]:
        """Of the outcome."""
        old, new = (_RANKS[own.outcome] if own else 0 for own in (self.old, self.new))
        return "worse" if new > old else "better" if new < old else "same"


@dataclass(frozen=True, slots=True)
class ModelDifference:
    old: SavedModel | None
    new: SavedModel | None
    changes: tuple[Change, ...] = ()


@dataclass(frozen=True, slots=True)
class Difference:
    models: tuple[ModelDifference, ...]


def difference(old: SavedReport, new: SavedReport) -> Difference:
    return Difference(
        tuple(
            ModelDifference(a, b, tuple(_changes(a, b)) if a and b else ()) for a, b in _paired(old.models, new.models)
        )
    )


def _paired(
    old: Sequence[SavedModel], new: Sequence[SavedModel]
) -> Iterator[tuple[SavedModel | None, SavedModel | None]]:
    """Two checkouts of one repository differ in the heads of their paths, so the longest common tail decides."""
    if len(old) == len(new) == 1:
        yield old[0], new[0]
        return

    def likeness(first: SavedModel, second: SavedModel) -> int:
        tails = zip(*(reversed(PureWindowsPath(own.path.casefold()).parts) for own in (first, second)), strict=False)
        shared = [a == b for a, b in tails]
        return ([*shared, False].index(False)) * (first.building == second.building)

    pairs = sorted((-likeness(a, b), i, j) for i, a in enumerate(old) for j, b in enumerate(new))
    matches: dict[int, int] = {}
    for unlikeness, i, j in pairs:
        if unlikeness and j not in matches and i not in matches.values():
            matches[j] = i
    yield from ((old[matches[j]] if j in matches else None, own) for j, own in enumerate(new))
    yield from ((own, None) for i, own in enumerate(old) if i not in matches.values())


def _changes(old: SavedModel, new: SavedModel) -> list[Change]:
    before, after = ({own.fingerprint: own for own in model.findings} for model in (old, new))
    changes = [own for key in (after | before) if _is_telling(own := Change(before.get(key), after.get(key)))]
    order = ("worse", "better", "same")
    return sorted(
        changes,
        key=lambda own: (
            order.index(own.direction),
            own.finding.subject.kind != "building",
            -(own.finding.subject.area or 0),
        ),
    )


def _is_telling(change: Change) -> bool:
    """Any change of outcome; and of figures, those of resistances, of the whole building, and of what still fails."""
    old, new, finding = change.old, change.new, change.finding
    if change.direction != "same":
        return True
    is_watched = finding.rule == RESISTANCE_RULE or finding.subject.kind == "building" or finding.outcome == "fail"
    if not is_watched or all(own.outcome == "not_applicable" for own in (old, new) if own):
        return False
    if old is None or new is None:
        return True
    areas = [own.subject.area or 0 for own in (old, new)]
    moved = any(shown(getattr(old, key), old.unit) != shown(getattr(new, key), new.unit) for key in ("actual", "limit"))
    return moved or (finding.rule == RESISTANCE_RULE and abs(areas[0] - areas[1]) > _SAME_AREA * max(areas))


def shown(ends: Ends, unit: str) -> Bounds:
    """Rounded as a report prints it."""
    digits = 2 if unit == "m²·K/W" else UNITS[unit].digits if unit in UNITS else 3
    return Bounds(round(ends.bounds.min, digits), round(ends.bounds.max, digits))

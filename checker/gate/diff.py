"""What changed between two checks, each read as its JSON report."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product, takewhile
from pathlib import Path, PureWindowsPath
from typing import Literal

from pydantic import Field

from teplolint.checker.gate.saved_json import Ends, Saved, read_json
from teplolint.checker.result import RESISTANCE_RULE, Verdict
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.outcome import Outcome
from teplolint.common.errors import InputError
from teplolint.common.i18n import listed, round_half_up, text
from teplolint.common.records import Record
from teplolint.common.units import UNITS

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
    family: str = ""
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
    unreadable: tuple[dict[str, str], ...] = ()


def read_report(path: Path) -> SavedReport:
    """A model that was not checked would look as if it had been added or removed."""
    report = read_json(path, SavedReport)
    if report.unreadable:
        names = listed(own.get("path", "?") for own in report.unreadable)
        raise InputError.at(
            path, text("в этом отчёте не проверены: {names}", "this report could not check {names}", names=names)
        )
    return report


class Change(Record, frozen=True):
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


class ModelDifference(Record, frozen=True):
    old: SavedModel | None
    new: SavedModel | None
    changes: tuple[Change, ...] = ()


class Difference(Record, frozen=True):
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
    """By their paths within each side's folder, or else by a file name that each side has once."""
    if len(old) == len(new) == 1:
        yield old[0], new[0]
        return
    matches: dict[int, int] = {}
    for depth in (None, 1):
        before, after = (_places(side, depth) for side in (old, new))
        for j, place in enumerate(after):
            if (
                before.count(place) == after.count(place) == 1
                and j not in matches
                and before.index(place) not in matches.values()
            ):
                matches[j] = before.index(place)
    yield from ((old[matches[j]] if j in matches else None, own) for j, own in enumerate(new))
    yield from ((own, None) for i, own in enumerate(old) if i not in matches.values())


def _places(models: Sequence[SavedModel], depth: int | None) -> list[tuple[str | None, ...]]:
    paths = [PureWindowsPath(own.path.casefold()).parts for own in models]
    shared = len([*takewhile(lambda names: len(set(names)) == 1, zip(*(own[:-1] for own in paths), strict=False))])
    return [(*path[-depth if depth else shared :], own.building) for path, own in zip(paths, models, strict=True)]


def _counterparts(old: SavedModel, new: SavedModel) -> Iterator[Change]:
    """Among namesakes, the most alike are taken for one."""
    families: dict[str, tuple[list[SavedFinding], list[SavedFinding]]] = defaultdict(lambda: ([], []))
    by_family = all(own.family for model in (old, new) for own in model.findings)
    for side, model in enumerate((old, new)):
        for own in model.findings:
            families[own.family if by_family else own.fingerprint][side].append(own)
    for before, after in families.values():
        for a, b in sorted(product(before, after), key=_unlikeness):
            if any(own is a for own in before) and any(own is b for own in after):
                before.remove(a)
                after.remove(b)
                yield Change(a, b)
        yield from (*(Change(own, None) for own in before), *(Change(None, own) for own in after))


def _unlikeness(pair: tuple[SavedFinding, SavedFinding]) -> tuple[bool, float]:
    old, new = pair
    return old.actual != new.actual, abs((old.subject.area or 0) - (new.subject.area or 0))


def _changes(old: SavedModel, new: SavedModel) -> list[Change]:
    changes = filter(_is_telling, _counterparts(old, new))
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
    return Bounds(round_half_up(ends.bounds.min, digits), round_half_up(ends.bounds.max, digits))

"""What a check found. Every report and the exit code are made from this alone."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from msgspec import field

from teplolint.checker.facts.bridges.heat_paths import Breakdown
from teplolint.checker.facts.moisture.temperature_profile import TemperatureProfile
from teplolint.checker.model.construction import Construction
from teplolint.checker.model.envelope import Boundary, Zone
from teplolint.checker.project.site_climate import Climate
from teplolint.checker.project.waiver_schema import Waiver
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import DAMAGED_FILE, Assumption, MissingInput, Source
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity
from teplolint.common.errors import COULD_NOT_RUN, Diagnostic, InputError
from teplolint.common.i18n import Text, Wording, joined, text
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Documented, Route, Rule

Verdict = Literal["pass", "fail", "undetermined"]

# Every edition has this rule under this id.
RESISTANCE_RULE = "resistance"
_EXIT_CODES: dict[Verdict, int] = {"pass": 0, "fail": 1, "undetermined": 3}


class FindingSubject(Record, frozen=True):
    kind: str
    name: Text
    elements: tuple[Source, ...]
    area: float | None = None
    element: str | None = None
    construction: Construction | None = None
    # Other names that select it in the project file.
    aliases: tuple[str, ...] = ()


class Finding(Record, frozen=True):
    """`decisive` is true if the finding lies on a route that carried the verdict."""

    rule: Documented
    outcome: Outcome
    subject: FindingSubject
    statement: Text
    fingerprint: str
    actual: Bounds = UNKNOWN
    limit: Bounds = UNKNOWN
    unit: str = ""
    remedy: Text | None = None
    note: Text | None = None
    needs: tuple[MissingInput, ...] = ()
    trace: tuple[Quantity, ...] = ()
    decisive: bool = False
    symbol: Wording = ""
    details: Mapping[str, Quantity] = field(default_factory=dict)
    breakdown: Breakdown | None = None
    boundaries: tuple[Boundary, ...] = ()
    at_least: bool = True
    # What the statement says after “symbol = ”, for formats that set the symbol in their own way.
    comparison: Text | None = None
    # The fingerprint that namesakes share, whatever their order.
    kin: str = ""
    waiver: Waiver | None = None
    # Set for an open finding when there is a baseline.
    novelty: Literal["known", "new", "worse"] | None = None
    # The rule could not be evaluated.
    is_broken: bool = False

    @property
    def family(self) -> str:
        return self.kin or self.fingerprint

    @property
    def is_open(self) -> bool:
        return self.outcome in ("fail", "undetermined")

    @property
    def is_excused(self) -> bool:
        return not self.is_broken and (self.waiver is not None or self.novelty == "known")

    @property
    def margin(self) -> Bounds:
        """How far the value lies on the good side of its limit, in its own unit."""
        if not isinstance(self.rule, Rule):
            return UNKNOWN
        more, less = (self.actual, self.limit) if self.at_least else (self.limit, self.actual)
        low, high = more.min - less.max, more.max - less.min
        return Bounds(-math.inf if math.isnan(low) else low, math.inf if math.isnan(high) else high)

    @property
    def relative_margin(self) -> Bounds | None:
        """As a share of the limit; a temperature has none."""
        if not isinstance(self.rule, Rule) or self.unit == "°C" or not 0 < self.limit.min <= self.limit.max < math.inf:
            return None
        return Bounds.of(
            lambda actual, limit: (actual / limit - 1) * (1 if self.at_least else -1), self.actual, self.limit
        )

    @property
    def message(self) -> Text:
        """The finding as one paragraph whose first sentence can stand alone."""
        sentences: list[Wording] = [joined([self.subject.name, ": ", self.statement, "."], "")]
        if self.needs:
            needs = joined((need.wording for need in self.needs), "; ")
            sentences.append(
                text("Задайте в teplolint.yaml: {needs}.", "State in teplolint.yaml: {needs}.", needs=needs)
            )
        return joined([*sentences, *filter(None, (self.remedy, self.note))], " ")


class RouteResult(Record, frozen=True):
    id: str
    route: Route
    verdict: Outcome
    carried_the_verdict: bool


class PassportLine(Record, frozen=True):
    """`finding` is there for a line that a rule sets a `norm` for."""

    id: str
    title: Text
    design: Quantity
    norm: Quantity | None = None
    finding: Finding | None = None


class PassportSection(Record, frozen=True):
    title: Text
    lines: tuple[PassportLine, ...]


class AssemblyResult(Record, frozen=True):
    """`area` is by the overall inside measure. `conductance` is its n·A/R; a partition has none."""

    subject: FindingSubject
    boundaries: tuple[Boundary, ...]
    other_side: Text
    area: float
    resistance: Bounds
    conductance: Bounds | None
    crosscut: TemperatureProfile | None


class RoomResult(Record, frozen=True):
    """`role` is a heated room's function, or an unheated one's kind. Only a heated one has a temperature."""

    zone: Zone
    role: str
    temperature: Bounds | None
    opaque_area: float
    opening_area: float
    conductance: Bounds | None


class WaiverUse(Record, frozen=True):
    waiver: Waiver
    status: Literal["applied", "unused", "expired"]
    line: int
    fingerprints: tuple[str, ...] = ()


class Unreadable(Record, frozen=True):
    """A model that could not be checked."""

    path: Path
    error: InputError


class ModelResult(Record, frozen=True):
    """Findings are in reading order: failures first, and among equals the largest area first."""

    path: Path
    project_path: Path | None
    ruleset: Ruleset
    city: str
    use: str
    verdict: Verdict
    routes: tuple[RouteResult, ...]
    indicators: Mapping[str, Quantity]
    findings: tuple[Finding, ...]
    assumptions: tuple[Assumption, ...]
    passport: tuple[PassportSection, ...] = ()
    climate: Climate | None = None
    # Named only where the file holds several.
    building: str | None = None
    # Of the envelope's area, from 0 to 1.
    decided_share: float = 0.0
    building_id: str = ""
    building_name: str = ""
    assemblies: tuple[AssemblyResult, ...] = ()
    rooms: tuple[RoomResult, ...] = ()
    # The parts of the envelope that have no construction.
    gaps: tuple[Boundary, ...] = ()
    skipped: tuple[str, ...] = ()
    waivers: tuple[WaiverUse, ...] = ()
    # The verdict on the rules that were run, with the waived findings taken as met; and the rules that carry it.
    tolerated: Verdict | None = None
    gating_rules: frozenset[str] = frozenset()
    baseline: Path | None = None
    # How many findings of the baseline are gone.
    mended: int = 0
    # Why some rule or figure could not be evaluated. Nothing excuses that.
    errors: tuple[Diagnostic, ...] = ()

    @property
    def gate(self) -> Verdict:
        """What sets the exit code. It is the verdict, unless rules were skipped or findings are waived or known."""
        tolerated = self.tolerated or self.verdict
        if self.errors and tolerated != "fail":
            return "undetermined"
        if tolerated == "pass" or self.baseline is None:
            return tolerated
        mandatory = [own for own in self.findings if own.is_open and not own.rule.advisory]
        fresh = [own for own in mandatory if not own.is_excused]
        if tolerated == "fail" and any(own.outcome == "fail" and own.rule.id in self.gating_rules for own in fresh):
            return "fail"
        return "pass" if mandatory and not fresh else "undetermined"

    def holds_the_gate(self, finding: Finding) -> bool:
        if self.gate == "pass" or not finding.is_open or finding.is_excused or finding.rule.advisory:
            return False
        return finding.is_broken or finding.rule.id in self.gating_rules or self.baseline is not None

    @property
    def place(self) -> Wording:
        return self.climate.wording if self.climate else self.city

    @property
    def title(self) -> str:
        return f"{self.path} [{self.building}]" if self.building else str(self.path)

    def with_outcome(self, outcome: Outcome) -> list[Finding]:
        return [finding for finding in self.findings if finding.outcome == outcome]

    @property
    def needs(self) -> list[MissingInput]:
        """Every missing input once."""
        return list({need.key: need for finding in self.findings for need in finding.needs}.values())

    @property
    def caveats(self) -> list[Text]:
        """The citations behind the findings that were not checked against an opened text."""
        origins = (step.origin for finding in self.findings for step in finding.trace if step.origin)
        clauses = [*(finding.rule.clause for finding in self.findings), *(origin.clause for origin in origins)]
        places: dict[Text, dict[Text, None]] = defaultdict(dict)
        for clause in clauses:
            if clause and clause.caveat:
                places[clause.caveat][clause.reference] = None
        return [joined([joined(sorted(own, key=str), "; "), caveat], " — ") for caveat, own in places.items()]

    @property
    def checked_anything(self) -> bool:
        """Some rules hold whatever an element is made of; those alone say nothing, and nor does a damaged file."""
        return not any(own.rule.id == DAMAGED_FILE and not own.is_excused for own in self.findings) and any(
            finding.outcome == "fail" or (finding.outcome == "pass" and any(map(_is_thermal_data, finding.trace)))
            for finding in self.findings
            if not finding.rule.advisory
        )


def _is_thermal_data(step: Quantity) -> bool:
    is_given = step.origin is not None and step.origin.kind in ("project", "model", "catalogue")
    return is_given and step.unit in ("m²·K/W", "W/(m·K)", "W/(m²·K)")


class Result(Record, frozen=True):
    models: tuple[ModelResult, ...]
    unreadable: tuple[Unreadable, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return self._worst({model.verdict for model in self.models})

    @property
    def gate(self) -> Verdict:
        return self._worst({model.gate for model in self.models})

    def _worst(self, verdicts: set[Verdict]) -> Verdict:
        return (
            "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} and not self.unreadable else "undetermined"
        )

    def exit_code(self, *, accept_undetermined: bool = False) -> int:
        """A gate may accept an undetermined verdict, but never a model in which nothing was decided."""
        if self.unreadable or any(model.errors for model in self.models):
            return COULD_NOT_RUN
        tolerated = accept_undetermined and self.models and all(model.checked_anything for model in self.models)
        return _EXIT_CODES["pass" if tolerated and self.gate == "undetermined" else self.gate]

"""What a check found. Every report and the exit code are made from this alone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from teplolint.checker.bounds import UNKNOWN, Bounds
from teplolint.checker.climate import Climate
from teplolint.checker.construction import Construction
from teplolint.checker.engine.trials import Outcome
from teplolint.checker.envelope import Boundary
from teplolint.checker.heat_paths import Breakdown
from teplolint.checker.notes import Assumption, Need, Source
from teplolint.checker.quantity import Quantity
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Documented, Route
from teplolint.ruleset.text import Text, Wording, joined, text

Verdict = Literal["pass", "fail", "undetermined"]

# Every edition has this rule under this id.
RESISTANCE_RULE = "resistance"
_EXIT_CODES: dict[Verdict, int] = {"pass": 0, "fail": 1, "undetermined": 3}


@dataclass(frozen=True, slots=True)
class FindingSubject:
    kind: str
    name: Text
    elements: tuple[Source, ...]
    area: float | None = None
    element: str | None = None
    construction: Construction | None = None


@dataclass(frozen=True, slots=True)
class Finding:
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
    needs: tuple[Need, ...] = ()
    trace: tuple[Quantity, ...] = ()
    decisive: bool = False
    symbol: Wording = ""
    details: Mapping[str, Quantity] = field(default_factory=dict)
    breakdown: Breakdown | None = None
    boundaries: tuple[Boundary, ...] = ()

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


@dataclass(frozen=True, slots=True)
class RouteResult:
    id: str
    route: Route
    verdict: Outcome
    carried_the_verdict: bool


@dataclass(frozen=True, slots=True)
class PassportLine:
    """`finding` is there for a line that a rule sets a `norm` for."""

    id: str
    title: Text
    design: Quantity
    norm: Quantity | None = None
    finding: Finding | None = None


@dataclass(frozen=True, slots=True)
class PassportSection:
    title: Text
    lines: tuple[PassportLine, ...]


@dataclass(frozen=True, slots=True)
class ModelResult:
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

    @property
    def place(self) -> Wording:
        return self.climate.wording if self.climate else self.city

    @property
    def title(self) -> str:
        return f"{self.path} [{self.building}]" if self.building else str(self.path)

    def with_outcome(self, outcome: Outcome) -> list[Finding]:
        return [finding for finding in self.findings if finding.outcome == outcome]

    @property
    def needs(self) -> list[Need]:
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
        """Some rules hold whatever an element is made of; those alone say nothing about the model."""
        return any(
            finding.outcome == "fail" or (finding.outcome == "pass" and any(map(_is_thermal_data, finding.trace)))
            for finding in self.findings
            if not finding.rule.advisory
        )


def _is_thermal_data(step: Quantity) -> bool:
    is_given = step.origin is not None and step.origin.kind in ("project", "model", "catalogue")
    return is_given and step.unit in ("m²·K/W", "W/(m·K)", "W/(m²·K)")


@dataclass(frozen=True, slots=True)
class Result:
    models: tuple[ModelResult, ...]

    @property
    def verdict(self) -> Verdict:
        verdicts = {model.verdict for model in self.models}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "undetermined"

    def exit_code(self, *, accept_undetermined: bool = False) -> int:
        """A gate may accept an undetermined verdict, but never a model in which nothing was decided."""
        tolerated = accept_undetermined and self.models and all(model.checked_anything for model in self.models)
        return _EXIT_CODES["pass" if tolerated and self.verdict == "undetermined" else self.verdict]

"""How much of the envelope a check decided."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.building.subjects import Building
from teplolint.checker.result import RESISTANCE_RULE, Finding


def decided_share(building: Building, findings: Sequence[Finding]) -> float:
    """Of the area that has a required resistance, or that a fault of the model left unchecked."""
    partitions = {(id(own.construction), own.area) for own in building.assemblies if own.beyond}
    decided = whole = 0.0
    for finding in findings:
        subject = finding.subject
        is_required = finding.rule.id == RESISTANCE_RULE and finding.outcome != "not_applicable"
        if (is_required and (id(subject.construction), subject.area) not in partitions) or (
            subject.kind == "model" and not finding.rule.advisory
        ):
            whole += subject.area or 0.0
            decided += (subject.area or 0.0) * (finding.outcome != "undetermined")
    return decided / whole if whole else 0.0

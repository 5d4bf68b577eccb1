"""How much of the envelope a check decided."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.building.subjects import Building
from teplolint.checker.result import Finding


def decided_share(building: Building, findings: Sequence[Finding]) -> float:
    """Return the share of the envelope's area, from 0 to 1, whose findings pass or fail rather than stay undetermined.

    The whole is the area that has a required resistance, plus the area that a fault of the model left unchecked.
    Partitions between heated rooms are no part of it.
    """
    is_heated = building.context.zoning.is_heated
    decided_area = total_area = 0.0
    for finding in (piece for merged in findings for piece in merged.by_piece):
        subject = finding.subject
        has_required_resistance = finding.is_resistance_check and finding.outcome != "not_applicable"
        is_partition = any(is_heated(face.zone) and is_heated(face.other_side) for face in finding.boundaries[:1])
        is_model_fault = subject.kind == "model" and not finding.rule.advisory
        if (has_required_resistance and not is_partition) or is_model_fault:
            total_area += subject.area or 0.0
            if finding.outcome != "undetermined":
                decided_area += subject.area or 0.0
    return decided_area / total_area if total_area else 0.0

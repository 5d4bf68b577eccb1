"""Keeps a boundary that the adapter is unsure of from deciding a finding."""

from __future__ import annotations

from collections.abc import Sequence

from teplolint.checker.model.envelope import Boundary, Doubt
from teplolint.checker.readings.agreement import in_doubt, is_of_a_norm
from teplolint.checker.result import Finding
from teplolint.checker.values.notes import MissingInput
from teplolint.common.i18n import text

# A doubt about less of the envelope than this is within the error of measuring it.
_LEAST_SHARE_OF_ENVELOPE = 0.005
# The trace of a rule that sums over the envelope has a step in one of these units.
_UNITS_OF_SUMS = ("m²", "m³", "W/K")


def apply_boundary_doubts(findings: Sequence[Finding], heated_envelope: Sequence[Boundary]) -> list[Finding]:
    """Return the findings, with those that rest on a doubtful boundary made undetermined."""
    settled = []
    for finding in findings:
        doubt = _deciding_doubt(finding, heated_envelope) if is_of_a_norm(finding) else None
        if doubt:
            question = (
                MissingInput(text("чтобы снять сомнение", "to settle the doubt"), doubt.key) if doubt.key else None
            )
            finding = in_doubt(finding, doubt.what, question)
        settled.append(finding)
    return settled


def _deciding_doubt(finding: Finding, heated_envelope: Sequence[Boundary]) -> Doubt | None:
    """Return the doubt that could overturn the finding's outcome, if there is one."""
    if finding.outcome not in ("pass", "fail"):
        return None
    if finding.boundaries:
        boundaries = finding.boundaries
        # Whatever a smaller part may be, the rest still fails.
        least_share = 0.5 if finding.outcome == "fail" else 0.0
    elif finding.subject.kind == "building" and any(step.unit in _UNITS_OF_SUMS for step in finding.trace):
        boundaries = tuple(heated_envelope)
        least_share = _LEAST_SHARE_OF_ENVELOPE
    else:
        return None
    doubtful = [
        boundary
        for boundary in boundaries
        if boundary.doubt and not (finding.outcome == "pass" and boundary.doubt.allows_pass)
    ]
    if sum(boundary.area for boundary in doubtful) <= least_share * sum(boundary.area for boundary in boundaries):
        return None
    return max(doubtful, key=lambda boundary: boundary.area).doubt

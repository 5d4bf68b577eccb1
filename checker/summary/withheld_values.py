"""Whether library values that nobody has accepted are the main reason why a model is undecided."""

from __future__ import annotations

from teplolint.checker.project.keys import BuildingKey
from teplolint.checker.result import Finding, ModelResult

# They are the main reason from this share of the area on.
_MAIN_SHARE = 0.5


def share_awaiting_acceptance(model: ModelResult) -> float | None:
    """Return the share of the checked area that waits for library values to be accepted, if that is the main obstacle.

    It is if they hold up most of the envelope; or, with no verdict, most of what is undecided or anything at all while
    nothing is decided.
    """
    checked = [
        finding for finding in model.findings if finding.is_resistance_check and finding.outcome != "not_applicable"
    ]
    undecided = [finding for finding in checked if finding.outcome == "undetermined"]
    key = BuildingKey.accept_library_values.path
    waiting_area = _area([finding for finding in undecided if any(need.key == key for need in finding.needs)])
    if not waiting_area:
        return None
    share = waiting_area / _area(checked)
    is_most_of_the_rest = waiting_area >= _MAIN_SHARE * _area(undecided) or not model.decided_share
    return share if share >= _MAIN_SHARE or (model.verdict == "undetermined" and is_most_of_the_rest) else None


def _area(findings: list[Finding]) -> float:
    return sum(finding.subject.area or 0.0 for finding in findings)

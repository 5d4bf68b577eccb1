"""Results are handled by the standard library as dataclasses are."""

import dataclasses

from helpers import BLOCK

import teplolint


def test_a_result_goes_through_the_functions_of_dataclasses():
    finding = teplolint.check(BLOCK.with_suffix(".xml")).models[0].with_outcome("fail")[0]
    assert dataclasses.asdict(finding)["actual"] == {"min": finding.actual.min, "max": finding.actual.max}
    assert [field.name for field in dataclasses.fields(finding.actual)] == ["min", "max"]
    changed = dataclasses.replace(finding, outcome="pass")
    assert (changed.outcome, changed.fingerprint) == ("pass", finding.fingerprint)

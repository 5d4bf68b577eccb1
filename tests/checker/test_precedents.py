"""Taking over another subject's trials changes no finding."""

import pytest
from helpers import BLOCK, HOUSE, OLD_SNIP, SNIP, SP_50, WORKSHOP, report_on

from teplolint.checker.engine import evaluation
from teplolint.checker.engine.corners import trials


@pytest.mark.parametrize("ruleset", [SP_50, SNIP, OLD_SNIP])
def test_a_report_is_what_trying_every_subject_gives(ruleset, monkeypatch):
    def reports():
        cases = ((HOUSE, None), (BLOCK, None), (BLOCK, "Иркутск"), (WORKSHOP, None))
        return [report_on(model.with_suffix(".xml"), ruleset=ruleset, city=city) for model, city in cases]

    by_precedent = reports()
    monkeypatch.setattr(evaluation, "trials_by_precedent", trials)
    assert by_precedent == reports()

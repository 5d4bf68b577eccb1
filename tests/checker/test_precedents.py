"""Taking over another subject's trials changes no finding."""

import pytest
from helpers import BLOCK, HOUSE, OLD_SNIP, SNIP, SP_50, WORKSHOP, report_on

from teplolint.checker.engine import evaluation
from teplolint.checker.engine.trials import trials


@pytest.mark.parametrize(
    ("model", "ruleset"), [(HOUSE, SP_50), (BLOCK, SP_50), (BLOCK, SNIP), (HOUSE, OLD_SNIP), (WORKSHOP, None)]
)
def test_a_report_is_what_trying_every_subject_gives(model, ruleset, monkeypatch):
    def reports():
        return [report_on(model.with_suffix(".xml"), ruleset=ruleset, city=city) for city in ("Москва", "Казань")]

    by_precedent = reports()
    monkeypatch.setattr(evaluation, "trials_by_precedent", trials)
    assert by_precedent == reports()

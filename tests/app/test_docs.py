"""The manual against the product."""

import pytest
from generate import PAGES, norms
from helpers import ROOT

from teplolint.checker.engine.ruleset_lint import clause_list_faults


@pytest.mark.parametrize("name", PAGES)
def test_a_generated_page_is_current(name):
    assert (ROOT / "docs" / name).read_text("utf-8") == PAGES[name](), "run docs/generate.py"


@pytest.mark.parametrize(("folder", "ruleset"), list(norms()), ids=lambda own: getattr(own, "name", ""))
def test_the_clauses_name_every_rule_of_their_norm_and_no_other(folder, ruleset):
    assert [diagnostic.render("en") for diagnostic in clause_list_faults(ruleset, folder)] == []

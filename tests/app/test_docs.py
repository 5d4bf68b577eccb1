"""The manual against the product."""

import pytest
from generate import PAGES, norms
from helpers import ROOT

from teplolint.ruleset.clause_coverage import read_clauses


@pytest.mark.parametrize("name", PAGES)
def test_a_generated_page_is_current(name):
    assert (ROOT / "docs" / name).read_text("utf-8") == PAGES[name](), "run docs/generate.py"


@pytest.mark.parametrize(("folder", "ruleset"), list(norms()), ids=lambda own: getattr(own, "name", ""))
def test_the_clauses_name_every_rule_of_their_norm_and_no_other(folder, ruleset):
    named = {rule for clause in read_clauses(folder).clauses.values() for rule in clause.rules}
    own = {rule for rule, file in ruleset.rule_files.items() if folder in file.path.parents}
    assert own <= named <= ruleset.rule_files.keys()

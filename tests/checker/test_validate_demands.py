"""`teplolint validate` demands of a user's rule what it demands of the built-in ones, and `check` does not."""

import pytest
from helpers import SNIP, checked, finding, gbxml_box, run

import teplolint

FILES = {
    "ruleset.yaml": f"{{id: brief, title: {{ru: Задание, en: Brief}}, extends: {SNIP}}}",
    "rules/small.yaml": """\
id: small
clause: {document: ТСН}
title: {ru: Малый дом, en: Small house}
description: {ru: Объём ограничен., en: The volume is limited.}
remedy: {ru: Уменьшите дом., en: Make the house smaller.}
subject: building
when: heated_area > 1
require: heated_volume <= 100
precision: 1
""",
    "rules/small.cases.yaml": """\
common: {heated_area: 24}
cases:
  - {name: small, facts: {heated_volume: 72}, outcome: pass}
  - {name: на пределе, facts: {heated_volume: 100.4}, outcome: pass}
  - {name: large, facts: {heated_volume: 101}, outcome: fail}
  - {name: unknown, facts: {heated_volume: {min: 0, max: inf}}, outcome: undetermined}
  - {name: tiny, facts: {heated_area: 1}, outcome: not_applicable}
""",
}
REVIEWS = """\
reviews:
  - {id: first, clause: {document: ТСН}, subject: building, title: &both {ru: Да, en: Yes}, description: *both, remedy: *both}
  - {id: second, clause: {document: ТСН}, subject: building, title: Только по-русски, description: *both, remedy: *both}
"""


def write_ruleset(tmp_path, changed_files=None, *, without_lines=()):
    folder = tmp_path / "brief"
    (folder / "rules").mkdir(parents=True)
    for name, content in (FILES | (changed_files or {})).items():
        lines = [line for line in content.splitlines() if not any(part in line for part in without_lines)]
        (folder / name).write_text("\n".join(lines), encoding="utf-8")
    return folder


def faults(folder, language="en"):
    return [failure.render(language).removeprefix(str(folder))[1:] for failure in teplolint.validate(folder).failures]


def test_a_complete_rule_is_accepted(tmp_path):
    result = run("validate", write_ruleset(tmp_path))
    assert (result.exit_code, result.stdout) == (0, "brief: own rules 1, cases 5, failures 0\n")


@pytest.mark.parametrize("outcome", ["fail", "undetermined", "not_applicable"])
def test_each_outcome_needs_a_case(tmp_path, outcome):
    folder = write_ruleset(tmp_path, without_lines=[f"outcome: {outcome}"])
    (english,), (russian,) = faults(folder), faults(folder, "ru")
    assert f"small.cases.yaml:2: cases: no case has outcome: {outcome}; add one" in english
    assert f"нет примера с outcome: {outcome}; добавьте пример" in russian
    assert run("validate", folder).exit_code == 1


def test_a_rule_without_a_condition_needs_no_case_that_does_not_apply(tmp_path):
    assert faults(write_ruleset(tmp_path, without_lines=["when:", "not_applicable"])) == []


def test_the_case_at_the_limit_is_known_by_its_figures_and_not_by_its_name(tmp_path):
    cases = FILES["rules/small.cases.yaml"].replace("на пределе", "exactly at the limit").replace("100.4", "99")
    folder = write_ruleset(tmp_path, {"rules/small.cases.yaml": cases})
    (english,), (russian,) = faults(folder), faults(folder, "ru")
    assert ("no case is exactly at the limit" in english, "нет примера точно на пределе" in russian) == (True, True)


@pytest.mark.parametrize("title", ["Малый дом", "{ru: Дом, en: Дом}", "{ru: Дом, en: ''}"])
def test_a_rule_is_worded_in_both_languages(tmp_path, title):
    rule = FILES["rules/small.yaml"].replace("{ru: Малый дом, en: Small house}", title)
    folder = write_ruleset(tmp_path, {"rules/small.yaml": rule})
    (english,), (russian,) = faults(folder), faults(folder, "ru")
    assert english.endswith("small.yaml:3: title: the text is needed in both languages: {ru: …, en: …}")
    assert "нужен текст на двух языках" in russian


def test_a_ruleset_may_be_in_one_language_throughout(tmp_path):
    rule = FILES["rules/small.yaml"].replace("{ru: Малый дом, en: Small house}", "Малый дом")
    manifest = FILES["ruleset.yaml"].replace("{ru: Задание, en: Brief}", "Задание")
    assert faults(write_ruleset(tmp_path, {"rules/small.yaml": rule, "ruleset.yaml": manifest})) == []


def test_a_review_is_worded_in_both_languages(tmp_path):
    (fault,) = faults(write_ruleset(tmp_path, {"reviews.yaml": REVIEWS}))
    assert fault.startswith("reviews.yaml:3: reviews.1.title: the text is needed in both languages")


def test_a_list_of_clauses_names_every_rule_and_no_other(tmp_path):
    clauses = "norm: ТСН\nclauses:\n  '1': {topic: Size, rules: [smal, resistance]}"
    misspelt, unlisted = faults(write_ruleset(tmp_path, {"clauses.yaml": clauses}))
    assert misspelt.startswith("clauses.yaml:3: clauses.1.rules: there is no rule “smal”")
    assert "no clause names the rule small" in unlisted


def test_a_table_that_facts_read_is_in_use_but_a_definition_of_its_name_is_not(tmp_path):
    files = {
        "tables.yaml": "tables: {discount: {title: Скидка, source: {document: ТСН}, values: 1}}",
        "definitions.yaml": "let: {screens: '1'}",
    }
    (fault,) = faults(write_ruleset(tmp_path, files))
    assert "screens is never used" in fault


def test_a_definition_that_only_a_citation_reads_is_in_use(tmp_path):
    files = {
        "rules/small.yaml": FILES["rules/small.yaml"] + "cites: [{when: is_shed, clause: {document: СП}}]",
        "definitions.yaml": "let: {is_shed: heated_area < 10}",
    }
    assert faults(write_ruleset(tmp_path, files)) == []


def test_check_runs_with_a_ruleset_that_validate_faults(tmp_path):
    files = {
        "rules/small.yaml": FILES["rules/small.yaml"].replace("{ru: Малый дом, en: Small house}", "Малый дом"),
        "clauses.yaml": "{norm: ТСН, clauses: {}}",
    }
    assert len(faults(write_ruleset(tmp_path, files, without_lines=["outcome: fail"]))) == 3
    assert finding(checked(gbxml_box(), tmp_path, "ruleset: brief"), "small")["outcome"] == "pass"

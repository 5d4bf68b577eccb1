"""What the engine takes from a ruleset's YAML or from the facts, and what it does for a ruleset that is silent."""

import ast
import re
import shutil

import pytest
from helpers import HOUSE, ROOT, SNIP

import teplolint
from teplolint.checker.engine.remedies import SIZINGS
from teplolint.checker.facts import rule_support
from teplolint.checker.facts.registry import RULE_SUBJECTS, facts_for
from teplolint.ruleset.loader import every_rule_id, load_ruleset

FACT_NAMES = {name for subject in RULE_SUBJECTS for name in facts_for(subject)}
RESISTANCE = (ROOT / "ruleset" / SNIP / "rules" / "resistance.yaml").read_text("utf-8")
EXTENSION = f"id: brief\ntitle: Brief\nextends: {SNIP}\n"


def write_ruleset(tmp_path, files):
    (tmp_path / "rules").mkdir()
    for name, content in ({"ruleset.yaml": EXTENSION} | files).items():
        (tmp_path / name).write_text(content, encoding="utf-8")
    return tmp_path


def check_house(ruleset):
    return teplolint.check(HOUSE.with_suffix(".xml"), ruleset=ruleset).models[0]


def summary(model):
    findings = [
        (
            finding.fingerprint,
            str(finding.message),
            finding.is_resistance_check,
            finding.breakdown is not None,
            [str(step.substituted) for step in finding.trace],
        )
        for finding in model.findings
    ]
    return model.verdict, model.decided_share, findings


@pytest.fixture(scope="module")
def built_in():
    return check_house(SNIP)


def test_the_resistance_rule_carries_the_thermal_bridges(built_in):
    assert {finding.rule.id for finding in built_in.findings if finding.is_resistance_check} == {"resistance"}
    assert {finding.rule.id for finding in built_in.findings if finding.breakdown} == {"resistance"}


@pytest.mark.parametrize("rule", [RESISTANCE, "amends: resistance\nprecision: 0.01"], ids=["replaced", "amended"])
def test_an_extension_need_not_declare_its_resistance_rule(tmp_path, built_in, rule):
    assert summary(check_house(write_ruleset(tmp_path, {"rules/walls.yaml": rule}))) == summary(built_in)


def test_a_ruleset_that_extends_nothing_needs_none_of_the_optional_keys(tmp_path, built_in):
    folder = shutil.copytree(ROOT / "ruleset" / SNIP, tmp_path / "copy")
    for path in folder.glob("*.yaml"):
        content = re.sub(r"(?m)^ *(resistance_rule|argument_unit):.*\n", "", path.read_text("utf-8"))
        path.write_text(content, encoding="utf-8")
    assert summary(check_house(folder)) == summary(built_in)
    assert teplolint.validate(folder).failures == ()


def test_another_rule_may_be_the_resistance_rule(tmp_path):
    files = {
        "ruleset.yaml": EXTENSION + "resistance_rule: walls",
        "rules/walls.yaml": RESISTANCE.replace("id: resistance", "id: walls"),
    }
    findings = check_house(write_ruleset(tmp_path, files)).findings
    assert {finding.rule.id for finding in findings if finding.is_resistance_check} == {"walls"}
    assert {finding.rule.id for finding in findings if finding.breakdown} == {"walls"}


def test_a_misspelt_resistance_rule_is_refused(tmp_path):
    with pytest.raises(teplolint.InputError, match=r"ruleset\.yaml:4: resistance_rule: .*nearest: “resistance”"):
        load_ruleset(write_ruleset(tmp_path, {"ruleset.yaml": EXTENSION + "resistance_rule: resistence"}))


def test_the_inherited_resistance_rule_may_be_dropped(tmp_path):
    manifest = EXTENSION + "drops: {rules: [resistance]}\nroutes: {}"
    assert "resistance" not in load_ruleset(write_ruleset(tmp_path, {"ruleset.yaml": manifest})).rules


@pytest.mark.parametrize(
    ("key", "argument", "printed"),
    [
        ("argument_unit: Pa", "593.136", "593.1"),
        ("argument_unit: K·day", "59.136", "59"),
        ("", "593.136", "593"),
        ("", "59.136", "59.14"),
        ("", "-59.136", "(−59.14)"),
    ],
)
def test_the_argument_of_a_line_is_rounded_as_its_unit_is(tmp_path, key, argument, printed):
    files = {
        "tables.yaml": f"tables:\n  doubled:\n    title: Doubled\n    source: {{document: ТСН}}\n    values: {{a: 2}}\n    {key}",
        "rules/size.yaml": "{id: size, clause: {document: ТСН}, title: А, description: Б, remedy: В, subject: building, "
        f"precision: 1, require: heated_volume <= doubled({argument})}}",
    }
    (size,) = [finding for finding in check_house(write_ruleset(tmp_path, files)).findings if finding.rule.id == "size"]
    assert [str(step.substituted) for step in size.trace if str(step.title) == "Doubled"] == [f"2 · {printed}"]


def test_the_facts_that_the_engine_is_told_about_exist():
    words = rule_support.words_by_fact(load_ruleset())
    assert {*rule_support.RESISTANCE_FACTS, *rule_support.FACT_DEFAULTS_IN_CASES, *words} <= FACT_NAMES


def test_the_engine_names_no_rule_and_no_fact():
    strings = {
        node.value
        for path in (ROOT / "checker" / "engine").glob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Constant)
    }
    # A value of `sizing` may be spelt like a fact.
    assert (strings - SIZINGS.keys()) & (FACT_NAMES | every_rule_id()) == set()

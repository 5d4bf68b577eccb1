import pytest
from generator.element_types import Buildup, Layer
from helpers import BRICK, MOSCOW, SNIP, checked, finding, findings, gbxml_box, own_ruleset, run, saved

import teplolint
from teplolint.checker.engine.rule_cases import failed_cases, missing_cases, uninherited_rules
from teplolint.checker.engine.ruleset_lint import untranslated_keys
from teplolint.ruleset.loader import builtin_rulesets, load_ruleset

BUILTIN_RULES = [(name, rule) for name in builtin_rulesets() for rule in uninherited_rules(load_ruleset(name))]


@pytest.mark.parametrize(("ruleset", "rule"), BUILTIN_RULES)
def test_the_cases_beside_each_rule_hold(ruleset, rule):
    assert [complaint.render("en") for complaint in failed_cases(load_ruleset(ruleset), rule)] == []


@pytest.mark.parametrize(("ruleset", "rule"), BUILTIN_RULES)
def test_the_cases_cover_every_outcome_and_the_exact_limit(ruleset, rule):
    assert [diagnostic.render("en") for diagnostic in missing_cases(load_ruleset(ruleset), rule)] == []


def test_every_rule_is_worded_in_both_languages():
    assert [rule.id for name in builtin_rulesets() for rule in teplolint.rules(name) if untranslated_keys(rule)] == []


class TestRoutes:
    ROUTES = """routes:
      elements: {title: А, clause: {document: ТСН}, rules: [resistance, temperature-drop]}
      small: {title: Б, clause: {document: ТСН}, rules: [own-rule, temperature-drop]}
    """
    THIN = Buildup("Стена", (BRICK, Layer("Вата", 0.09, 0.04)))

    def judged(self, tmp_path, require, wall=THIN):
        own_ruleset(tmp_path, self.ROUTES, require=require)
        manifest = tmp_path / "own" / "ruleset.yaml"
        others = [rule for rule in load_ruleset(SNIP).rules if rule not in ("resistance", "temperature-drop")]
        manifest.write_text(
            manifest.read_text("utf-8").rstrip()
            + f"\n      rest: {{title: В, clause: {{document: ТСН}}, rules: {['resistance', 'temperature-drop', *others]}}}",
            encoding="utf-8",
        )
        return checked(gbxml_box(wall=wall), tmp_path, "ruleset: own")

    def test_a_failure_that_another_route_makes_harmless_stays_visible(self, tmp_path):
        report = self.judged(tmp_path, "heated_volume <= 100")
        wall = finding(report, "resistance", "wall")
        assert (report["verdict"], wall["outcome"], wall["decisive"]) == ("pass", "fail", False)
        assert [route["id"] for route in report["routes"] if route["carried_the_verdict"]] == ["small"]

    def test_it_is_decisive_when_every_route_fails(self, tmp_path):
        report = self.judged(tmp_path, "heated_volume <= 50")
        assert (report["verdict"], finding(report, "resistance", "wall")["decisive"]) == ("fail", True)

    def test_a_rule_on_every_route_cannot_be_made_harmless(self, tmp_path):
        assert self.judged(tmp_path, "heated_volume <= 100", Buildup("Стена", (BRICK,)))["verdict"] == "fail"

    def test_an_open_route_keeps_the_verdict_open(self, tmp_path):
        report = self.judged(tmp_path, "heated_volume <= 1 / (heated_area - 24)")
        assert (report["verdict"], finding(report, "resistance", "wall")["decisive"]) == ("undetermined", False)


def test_a_rule_about_zones_needs_yaml_alone(tmp_path):
    report = checked(
        gbxml_box(), tmp_path, own_ruleset(tmp_path, subject="zone", require="room_volume / room_area >= 4")
    )
    (room,) = findings(report, "own-rule")
    assert (room["outcome"], room["actual"]["min"], room["clause"], report["verdict"]) == (
        "fail",
        3,
        "ТСН, clause 5.10",
        "fail",
    )


def test_an_advisory_failure_decides_nothing(tmp_path):
    report = checked(gbxml_box(), tmp_path, own_ruleset(tmp_path, extra="advisory: true", require="heated_volume <= 1"))
    assert report["verdict"] != "fail"
    assert (finding(report, "own-rule")["outcome"], finding(report, "own-rule")["decisive"]) == ("fail", False)


@pytest.mark.parametrize(
    ("require", "extra", "words"),
    [
        ("heated_volum <= 1", "", "nearest: “heated_volume”"),
        ("reduced_resistance >= 1", "", "no fact or definition reduced_resistance"),
        ("heated_volume == 1", "", "one comparison"),
        ("heated_volume <=", "", "unreadable"),
        ("heated_volume.real <= 1", "", "may not use Attribute"),
        ("open(1) <= 1", "", "no table or function open"),
        ("first <= 1", "let: {first: second + 1, second: first}", "circle"),
    ],
)
def test_a_faulty_rule_is_refused_with_its_place(tmp_path, require, extra, words):
    model = saved(gbxml_box(), tmp_path, MOSCOW + own_ruleset(tmp_path, extra=extra, require=require))
    with pytest.raises(teplolint.InputError, match=rf"rule\.yaml:\d+: .*{words}"):
        teplolint.check(model)


class TestValidate:
    CASES = "cases:\n  - {name: малый дом, facts: {heated_volume: 72}, outcome: %s}\n"

    def validated(self, tmp_path, cases=None, **rule):
        own_ruleset(tmp_path, **rule)
        if cases:
            (tmp_path / "own" / "rules" / "rule.cases.yaml").write_text(cases, encoding="utf-8")
        return run("validate", tmp_path / "own")

    @pytest.mark.parametrize("ruleset", ["sp-50-2024", "snip-23-02-2003", "mgsn-2.01-99", "snip-ii-3-79"])
    def test_the_built_in_rulesets_are_whole(self, ruleset):
        assert teplolint.validate(ruleset).failures == ()

    def test_cases_that_hold(self, tmp_path):
        result = self.validated(tmp_path, self.CASES % "pass")
        # The case holds. What remains is three missing cases.
        assert "малый дом" not in result.stdout
        assert result.stdout.endswith("own: own rules 1, cases 1, failures 3\n")

    @pytest.mark.parametrize(
        ("cases", "words"),
        [
            (CASES % "fail", "rule.cases.yaml:2: малый дом: expected outcome fail, found pass"),
            (CASES.replace("heated_volume", "volume") % "pass", "the case gives no heated_volume"),
            (None, "there is no file of cases"),
        ],
    )
    def test_cases_that_do_not(self, tmp_path, cases, words):
        result = self.validated(tmp_path, cases)
        assert (result.exit_code, words in result.stdout) == (1, True)

    @pytest.mark.parametrize("extra", ["shows: [volum]", "advice: '{nothing}'", "advice: '{'"])
    def test_an_invalid_ruleset(self, tmp_path, extra):
        result = self.validated(tmp_path, extra=extra)
        assert (result.exit_code, "rule.yaml:" in result.stderr) == (2, True)


def test_an_extension_amends_a_rule_and_adds_a_sum(tmp_path):
    project = own_ruleset(tmp_path, require="wall_area <= 50")
    (tmp_path / "own" / "definitions.yaml").write_text(
        "figures:\n  wall_area: {title: Стены, unit: m², sum_over: assembly, when: element == 'wall', value: area}",
        encoding="utf-8",
    )
    (tmp_path / "own" / "rules" / "strict.yaml").write_text("amends: compactness\nadvisory: false", encoding="utf-8")
    report = checked(gbxml_box(), tmp_path, project)
    assert (finding(report, "own-rule")["actual"]["min"], finding(report, "compactness")["decisive"]) == (60, True)

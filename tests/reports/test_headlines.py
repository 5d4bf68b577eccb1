"""The six main clauses stand beside the verdict in every report, whatever their outcome."""

import html
import io
import re

import docx
import openpyxl
import pytest
from helpers import HOUSE, OLD_SNIP, SNIP, SP_50, WINDOW, checked, finding, gbxml_box, report_on, saved
from msgspec.structs import replace

import teplolint
from teplolint.checker.result import PassportSection
from teplolint.common.errors import InputError
from teplolint.common.i18n import text
from teplolint.reports.headlines import headline_rows
from teplolint.ruleset.loader import builtin_rulesets, load_ruleset

IDS = ["resistance", "temperature-drop", "condensation", "airtightness", "transmission", "heating-demand"]


def project(ruleset, building="", rest=""):
    return f"ruleset: {ruleset}\nsite: {{city: Москва}}\nbuilding: {{use: residential, {building}}}\n{rest}"


def lines(report):
    return {line["id"]: line for line in report["headlines"]}


def readable(report, report_format):
    if report_format == "docx":
        return " ".join(docx.Document(io.BytesIO(report)).element.body.xpath("//w:t/text()"))
    if report_format == "xlsx":
        workbook = openpyxl.load_workbook(io.BytesIO(report))
        return " ".join(str(cell) for sheet in workbook for row in sheet.values for cell in row)
    return html.unescape(re.sub("<[^>]+>", " ", report)) if report_format == "html" else report


@pytest.fixture(scope="module", params=[SNIP, SP_50])
def house(request):
    return teplolint.check(HOUSE.with_suffix(".xml"), ruleset=request.param)


@pytest.mark.parametrize("report_format", ["text", "html", "docx", "markdown", "xlsx", "json", "sarif", "junit"])
def test_every_report_has_the_six_lines_and_the_statements(house, report_format):
    statement = text("Класс здания B.", "The building is of class B.")
    model = replace(house.models[0], passport=(PassportSection(statement, (), (statement,)),))
    words = readable(teplolint.render(replace(house, models=(model,)), report_format, "en"), report_format)
    for headline in model.ruleset.headlines:
        assert re.search(re.escape(headline.title.en) + r"(\W|outcome)+(pass|fail|undetermined)", words)
    assert "The building is of class B." in words


@pytest.mark.parametrize("ruleset", builtin_rulesets())
def test_every_ruleset_has_the_six(ruleset):
    assert [headline.id for headline in load_ruleset(ruleset).headlines] == IDS


def test_a_line_counts_its_checks_and_takes_the_worst_outcome(tmp_path):
    stated = "constructions: {Стена: {resistance: 1.5}, Кровля: {resistance: 8}, Окно: {resistance: 0.8}}"
    line = lines(checked(gbxml_box(opening=WINDOW), tmp_path, project(SNIP, rest=stated)))["resistance"]
    assert (line["outcome"], line["counts"]) == ("fail", {"fail": 1, "undetermined": 0, "pass": 2})
    assert line["details"].startswith("1 of 3, passed 2")


@pytest.mark.parametrize(("n50", "outcome"), [(4, "pass"), (9, "fail")])
def test_under_the_sp_a_stated_n50_is_an_advisory_from_the_snip(n50, outcome, tmp_path):
    report = checked(gbxml_box(), tmp_path, project(SP_50, f"n50: {n50}, ventilation: natural"))
    leakage = finding(report, "building-airtightness")
    assert (leakage["outcome"], leakage["decisive"]) == (outcome, False)
    line = lines(report)["airtightness"]
    assert line["outcome"] == outcome
    assert "SNiP 23-02-2003" in line["clause"]
    assert "does not affect the verdict" in line["details"]


def test_an_advisory_failure_does_not_hide_an_open_mandatory_check(tmp_path):
    report = checked(gbxml_box(opening=WINDOW), tmp_path, project(SP_50, "n50: 9, ventilation: natural"))
    line = lines(report)["airtightness"]
    assert line["outcome"] == "undetermined"
    assert "(fail, advisory)" in line["details"]


def test_under_the_sp_kt_is_held_against_the_envelope_at_the_required_resistances(tmp_path):
    stated = "constructions: {Стена: {resistance: 3}, Кровля: {resistance: 6}, Плита: {resistance: 4}}"
    report = checked(gbxml_box(), tmp_path, project(SP_50, rest=stated))
    coefficient = finding(report, "transmission-coefficient")
    required = {
        element: finding(report, "resistance", element)["limit"]["min"] for element in ("wall", "roof", "floor")
    }
    reference = (60 / required["wall"] + 24 / required["roof"] + 24 / required["floor"]) / 108
    assert coefficient["actual"]["max"] == pytest.approx((60 / 3 + 24 / 6 + 24 / 4) / 108, abs=0.001)
    assert coefficient["limit"]["max"] == pytest.approx(reference, abs=0.001)
    assert not coefficient["decisive"]
    assert "SNiP 23-02-2003" in coefficient["clause"]


def test_a_rule_that_was_not_run_is_no_pass(tmp_path):
    line = lines(checked(gbxml_box(), tmp_path, project(SP_50, rest="ignore: glazing-temperature")))["condensation"]
    assert line["outcome"] == "undetermined"
    assert "not run: glazing-temperature" in line["details"]


def test_passes_do_not_speak_for_an_element_with_no_construction(tmp_path):
    path = saved(gbxml_box(), tmp_path, project(SNIP))
    path.write_text(re.sub(r' constructionIdRef="[^"]*"', "", path.read_text("utf-8"), count=1), "utf-8")
    assert lines(report_on(path))["condensation"]["outcome"] == "undetermined"


def test_an_edition_without_a_clause_says_so(tmp_path):
    line = lines(checked(gbxml_box(), tmp_path, project(OLD_SNIP)))["heating-demand"]
    assert (line["outcome"], line["clause"]) == ("not_applicable", None)


def test_a_ruleset_inherits_the_lines_less_the_rules_that_it_drops(tmp_path):
    manifest = "id: brief\ntitle: Brief\nextends: sp-50-2024\ndrops: {rules: [temperature-drop]}"
    (tmp_path / "ruleset.yaml").write_text(manifest, "utf-8")
    resistance, drop, *_ = load_ruleset(tmp_path).headlines
    assert "resistance" in resistance.rules
    assert drop.rules == ()


@pytest.mark.parametrize("keys", ["rules: [resistence]", "rules: [resistance], shows: [grade]"])
def test_a_misspelt_name_is_refused(keys, tmp_path):
    (tmp_path / "ruleset.yaml").write_text("id: brief\ntitle: Brief\nextends: sp-50-2024", "utf-8")
    (tmp_path / "headlines.yaml").write_text(f"headlines: [{{id: walls, title: Walls, {keys}}}]", "utf-8")
    with pytest.raises(InputError):
        load_ruleset(tmp_path)


@pytest.mark.parametrize("ruleset", [SNIP, SP_50])
@pytest.mark.parametrize(("use", "is_idle"), [("warehouse", True), ("industrial", True), ("residential", False)])
def test_an_n50_that_no_rule_checks_is_noticed(ruleset, use, is_idle, tmp_path):
    stated = project(ruleset, "n50: 9, ventilation: natural").replace("residential", use)
    notices = " ".join(line for line in checked(gbxml_box(), tmp_path, stated)["assumptions"] if "no effect" in line)
    assert ("n50" in notices, "ventilation" in notices) == (is_idle, is_idle)


def test_the_russian_wording_agrees_with_what_it_names(tmp_path):
    stated = project(SP_50, "single_family: true", "heating: {system: two-pipe, temperature: 95, layout: tower}")
    words = teplolint.render(teplolint.check(saved(gbxml_box(), tmp_path, stated)), "json", "ru")
    assert "В heating не действуют temperature, layout" in words
    assert "устанавливает класс только для многоквартирных домов" in words


def test_a_count_beside_a_figure_of_the_building_says_what_it_counts(tmp_path):
    stated = project(SNIP, "n50: 9, ventilation: natural", "constructions: {Окно: {air_resistance: 5}}")
    line = lines(checked(gbxml_box(opening=WINDOW), tmp_path, stated))["airtightness"]
    assert "windows and rooflights — passed 1 of 1" in line["details"]


def test_a_table_is_cited_once(tmp_path):
    model = teplolint.check(saved(gbxml_box(), tmp_path, project(SNIP))).models[0]
    wall = next(found for found in model.findings if found.rule.id == "resistance")
    shell = replace(wall, rule=model.ruleset.rules["shell-resistance"])
    resistance, *_ = headline_rows(replace(model, findings=(wall, shell)))
    assert resistance.clause.render("ru").count("табл. 4") == 1


@pytest.mark.parametrize("use", ["warehouse", "office"])
def test_a_wholly_unknown_demand_is_said_in_words(use, tmp_path):
    report = checked(gbxml_box(opening=WINDOW), tmp_path, project(SP_50).replace("residential", use))
    statement = next(line for line in report["statements"] if "1550" in line)
    for words in (lines(report)["heating-demand"]["details"], statement):
        assert "until the missing inputs are stated" in words
        assert "∞" not in words
        assert "undetermined" not in words

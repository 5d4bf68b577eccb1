"""JUnit XML: a suite for each model, a case for each finding."""

from __future__ import annotations

from typing import TYPE_CHECKING

from teplolint.checker.result import Finding, ModelResult, Result
from teplolint.common.i18n import joined
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import in_the_repository

if TYPE_CHECKING:
    from lxml.etree import _Element

SUFFIXES = (".xml",)


def render(result: Result, options: ReportOptions) -> str:
    from lxml import etree

    say, root = options.say, etree.Element("testsuites", name="teplolint")
    for model in result.models:
        suite = etree.SubElement(root, "testsuite", name=say(model.title))
        for finding in model.findings:
            name = say(joined([finding.rule.id, ": ", finding.subject.name, " [", finding.fingerprint[:8], "]"], ""))
            case = etree.SubElement(
                suite,
                "testcase",
                classname=say(model.title),
                name=name,
                file=say(in_the_repository(model.path).as_posix()),
            )
            if tag := _tag(model, finding, options):
                etree.SubElement(case, tag, message=say(finding.statement)).text = say(wording.in_full(finding))
        lines = (model.ruleset.title, model.place, wording.VERDICTS[model.verdict], *wording.gate_notes(model))
        etree.SubElement(suite, "system-out").text = "\n".join(map(say, lines))
    for own in result.unreadable:
        suite = etree.SubElement(root, "testsuite", name=say(str(own.path)))
        case = etree.SubElement(suite, "testcase", classname=say(str(own.path)), name="model-unreadable")
        etree.SubElement(case, "error", message=say(wording.UNREADABLE)).text = say(wording.cause(own))
    for element in (*root, root):
        _count(element)
    return etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True).decode()


def _tag(model: ModelResult, finding: Finding, options: ReportOptions) -> str | None:
    """Red is only what holds the gate: a failure, or an error where the check could not decide."""
    is_accepted = (
        options.accept_undetermined
        and model.checked_anything
        and not finding.is_broken
        and "fail" not in (model.gate, finding.outcome)
    )
    if model.holds_the_gate(finding) and not is_accepted:
        return "failure" if finding.outcome == "fail" else "error"
    return None if finding.outcome == "pass" else "skipped"


def _count(element: _Element) -> None:
    for attribute, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        element.set(attribute, str(len(element.findall(f".//{tag}"))))

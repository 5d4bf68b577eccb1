"""The work of `teplolint validate`: runs the cases that stand beside each rule, and checks that they cover it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from teplolint.checker.engine.corners import FactReader
from teplolint.checker.engine.evaluation import Evaluation, evaluate_definition, evaluate_rule
from teplolint.checker.engine.ruleset_lint import lint_faults, without_inherited
from teplolint.checker.facts.rule_support import FACT_DEFAULTS_IN_CASES
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.outcome import Outcome
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import Text, Wording, round_half_up, text
from teplolint.common.records import Record
from teplolint.common.yaml_file import YamlFile
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Case, Cases, Rule
from teplolint.ruleset.table_cells import Range

# For each outcome that a rule's cases lack, how to write such a case.
_HOW_TO_REACH: dict[Outcome, Text] = {
    "pass": text("добавьте пример, где требование выполнено", "add one that meets the requirement"),
    "fail": text("добавьте пример, где требование нарушено", "add one that breaks the requirement"),
    "undetermined": text(
        "добавьте пример, где факт задан диапазоном {min: …, max: …} по обе стороны предела",
        "add one that gives a fact as a range {min: …, max: …} on both sides of the limit",
    ),
    "not_applicable": text("добавьте пример, где условие when ложно", "add one for which the rule's when is false"),
}


class CaseRun(Record, frozen=True):
    """What `teplolint validate` found: how many rules and cases the ruleset adds, and every fault."""

    ruleset: str
    rules: int
    cases: int
    failures: tuple[Diagnostic, ...]


def audit_ruleset(ruleset: Ruleset) -> CaseRun:
    """Hold a ruleset to the standard of the built-in ones: lint it, run its rules' cases and find those missing.

    The cases of an inherited rule are not run, because replaced tables may rightly change their answers.
    """
    rule_ids = uninherited_rules(ruleset)
    failures = list(lint_faults(ruleset))
    case_count = 0
    for rule_id in rule_ids:
        path = ruleset.cases_path(rule_id)
        if not path.is_file():
            cause = text("нет файла примеров {name}", "there is no file of cases, {name}", name=path.name)
            failures.append(Diagnostic(cause, ruleset.rule_files[rule_id].path))
            continue
        _, cases = _read_cases(ruleset, rule_id)
        case_count += len(cases.cases)
        failures += failed_cases(ruleset, rule_id)
        failures += missing_cases(ruleset, rule_id)
    return CaseRun(ruleset=ruleset.id, rules=len(rule_ids), cases=case_count, failures=tuple(failures))


def uninherited_rules(ruleset: Ruleset) -> list[str]:
    """Return the ids of the rules that the ruleset adds, replaces or amends."""
    return without_inherited(ruleset, ruleset.rules)


def failed_cases(ruleset: Ruleset, rule_id: str) -> Iterator[Diagnostic]:
    """Yield each way in which the rule's result differs from what one of its cases expects."""
    rule = ruleset.rules[rule_id]
    file, cases = _read_cases(ruleset, rule_id)
    for position, case in enumerate(cases.cases):
        try:
            causes = list(_mismatches(rule, case, _evaluate_case(rule, ruleset, cases.common | case.facts)))
        except InputError as error:
            causes = [diagnostic.cause for diagnostic in error.complaints]
        for cause in causes:
            message = text("{case}: {cause}", "{case}: {cause}", case=case.name, cause=cause)
            yield Diagnostic(message, file.path, file.line(("cases", position)))


def missing_cases(ruleset: Ruleset, rule_id: str) -> Iterator[Diagnostic]:
    """Yield a fault for each outcome that no case of the rule expects, and one if no case lies exactly at the limit."""
    rule = ruleset.rules[rule_id]
    file, cases = _read_cases(ruleset, rule_id)
    missing_outcomes = _HOW_TO_REACH.keys() - {case.outcome for case in cases.cases}
    if not rule.when:
        # A rule without a condition always applies.
        missing_outcomes.discard("not_applicable")
    for outcome, advice in _HOW_TO_REACH.items():
        if outcome in missing_outcomes:
            cause = text(
                "нет примера с outcome: {outcome}; {advice}",
                "no case has outcome: {outcome}; {advice}",
                outcome=outcome,
                advice=advice,
            )
            yield file.complaint(("cases",), cause)
    if not any(_is_at_limit(rule, ruleset, cases.common | case.facts) for case in cases.cases):
        cause = text(
            "нет примера точно на пределе; добавьте пример, где обе стороны require равны с точностью до {precision}",
            "no case is exactly at the limit; add one in which both sides of require are equal when rounded to {precision}",
            precision=rule.precision,
        )
        yield file.complaint(("cases",), cause)


def _read_cases(ruleset: Ruleset, rule_id: str) -> tuple[YamlFile, Cases]:
    file = YamlFile.read(ruleset.cases_path(rule_id))
    return file, file.validated(Cases)


def _evaluate_case(rule: Rule, ruleset: Ruleset, written_facts: Mapping[str, Any]) -> Evaluation:
    facts = {name: _as_quantity(value) for name, value in written_facts.items()}
    return evaluate_rule(rule, ruleset, _case_fact_reader(facts, ruleset))


def _as_quantity(value: Any) -> Quantity:
    """Return a fact as a case writes it: a range, a number, or else a word or a truth value."""
    if isinstance(value, Range):
        return Quantity(None, Bounds(value.min, value.max))
    if isinstance(value, float):
        return Quantity(None, Bounds.exactly(value))
    return category(value)


def _case_fact_reader(facts: Mapping[str, Quantity], ruleset: Ruleset) -> FactReader:
    """Return a reader of a case's facts. A case may give a building total, or else what that is computed from."""

    def read(name: str) -> Quantity:
        if name in facts:
            return facts[name]
        total = ruleset.figures.get(name)
        if total and total.sum_over is None:
            return evaluate_definition(name, total, ruleset, read) or Quantity(None)
        if name in FACT_DEFAULTS_IN_CASES:
            return category(FACT_DEFAULTS_IN_CASES[name])
        raise LookupError(f"the case gives no {name}")

    return read


def _is_at_limit(rule: Rule, ruleset: Ruleset, written_facts: Mapping[str, Any]) -> bool:
    """Return whether these facts make the actual value equal to the limit, at the rule's precision."""
    try:
        evaluation = _evaluate_case(rule, ruleset, written_facts)
    except InputError:
        # `failed_cases` reports the error.
        return False
    rounded_ends = {round_half_up(end, rule.digits) for end in (*evaluation.actual.ends, *evaluation.limit.ends)}
    return len(rounded_ends) == 1 and math.isfinite(rounded_ends.pop())


def _mismatches(rule: Rule, case: Case, evaluation: Evaluation) -> Iterator[Text]:
    """Yield each difference between what a case expects and what the rule gave, at the rule's precision."""
    if evaluation.outcome != case.outcome:
        yield _mismatch("outcome", case.outcome, evaluation.outcome)
    for name, expected_value in case.shows.items():
        values = evaluation.shown[name].options if name in evaluation.shown else ()
        rounded = [round_half_up(value, rule.digits) if isinstance(value, float) else value for value in values]
        if rounded != [expected_value]:
            yield _mismatch(name, expected_value, ", ".join(map(str, values)) or "—")
    sides = (("actual", case.actual, evaluation.actual), ("limit", case.limit, evaluation.limit))
    for key, expected, bounds in sides:
        if expected is None:
            continue
        if any(round_half_up(end, rule.digits) != round_half_up(expected, rule.digits) for end in bounds.ends):
            yield _mismatch(key, expected, bounds.number(rule.digits))


def _mismatch(key: str, expected: Wording, computed: Wording) -> Text:
    return text(
        "ожидалось {key} {expected}, получено {computed}",
        "expected {key} {expected}, found {computed}",
        key=key,
        expected=expected,
        computed=computed,
    )

"""Runs the cases that stand beside a rule."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from teplolint.checker.bounds import Bounds
from teplolint.checker.engine.evaluation import Evaluation, evaluate
from teplolint.checker.quantity import Quantity, category
from teplolint.ruleset.errors import Complaint
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Case, Cases, Rule
from teplolint.ruleset.tables import Range
from teplolint.ruleset.text import Text, round_half_up, text
from teplolint.ruleset.yaml_file import YamlFile


def read_cases(ruleset: Ruleset, rule_id: str) -> tuple[YamlFile, Cases]:
    file = YamlFile.read(ruleset.cases_path(rule_id))
    return file, file.validated(Cases)


def failed_cases(ruleset: Ruleset, rule_id: str) -> Iterator[Complaint]:
    rule = ruleset.rules[rule_id]
    file, cases = read_cases(ruleset, rule_id)
    for position, case in enumerate(cases.cases):
        facts = {name: _quantity(value) for name, value in (cases.common | case.facts).items()}
        for cause in _differences(rule, case, evaluate(rule, ruleset, facts.__getitem__)):
            yield Complaint(
                text("{case}: {cause}", "{case}: {cause}", case=case.name, cause=cause),
                file.path,
                file.line(("cases", position)),
            )


def _quantity(value: Any) -> Quantity:
    if isinstance(value, Range):
        return Quantity(None, Bounds(value.min, value.max))
    return Quantity(None, Bounds.exactly(value)) if isinstance(value, float) else category(value)


def _differences(rule: Rule, case: Case, result: Evaluation) -> Iterator[Text]:
    template = ("ожидалось {what} {expected}, получено {found}", "expected {what} {expected}, found {found}")
    if result.outcome != case.outcome:
        yield text(*template, what="outcome", expected=case.outcome, found=result.outcome)
    for what, expected, found in (("actual", case.actual, result.actual), ("limit", case.limit, result.limit)):
        if expected is not None and any(
            round_half_up(end, rule.digits) != round_half_up(expected, rule.digits) for end in found.ends
        ):
            yield text(*template, what=what, expected=expected, found=found.number(rule.digits))

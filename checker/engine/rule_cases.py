"""Runs the cases that stand beside a rule."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from teplolint.checker.engine.building_totals import facts_from
from teplolint.checker.engine.evaluation import Evaluation, evaluate
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import Text, round_half_up, text
from teplolint.common.name_matching import suggestion
from teplolint.common.records import Record
from teplolint.common.yaml_file import YamlFile
from teplolint.ruleset.climate_tables import editions, load_climates
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Case, Cases, Rule
from teplolint.ruleset.table_cells import Range

# Tables that facts read if a ruleset has them.
_READ_BY_FACTS = (
    "saturation_formula",
    "room_humidities",
    "cold_spell_gaps",
    "multipliers",
    "discount",
    "screens",
    "workplaces",
    "pane_method",
    "heater_relief",
    "gradients",
    "room_model",
    "radiant_shares",
    "comfort_classes",
)


class CaseRun(Record, frozen=True):
    ruleset: str
    rules: int
    cases: int
    failures: tuple[Diagnostic, ...]


def own_rules(ruleset: Ruleset) -> list[str]:
    inherited = ruleset.base.rule_files if ruleset.base else {}
    return [rule for rule in ruleset.rules if ruleset.rule_files[rule] is not inherited.get(rule)]


def run_own_cases(ruleset: Ruleset) -> CaseRun:
    """An inherited rule's cases are its own ruleset's business: replaced tables may rightly change their answers."""
    own = own_rules(ruleset)
    failures = [*_unused(ruleset), *_unknown_cities(ruleset)]
    count = 0
    for rule in own:
        if ruleset.cases_path(rule).is_file():
            count += len(read_cases(ruleset, rule)[1].cases)
            failures += failed_cases(ruleset, rule)
        else:
            cause = text(
                "нет файла примеров {name}", "there is no file of cases, {name}", name=ruleset.cases_path(rule).name
            )
            failures.append(Diagnostic(cause, ruleset.rule_files[rule].path))
    return CaseRun(ruleset.id, len(own), count, tuple(failures))


def _unused(ruleset: Ruleset) -> Iterator[Diagnostic]:
    """In an extension, a new name that nothing uses was most likely meant to replace an inherited one."""
    if (base := ruleset.base) is None:
        return
    rules = ruleset.rules.values()
    definitions = [*ruleset.let.values(), *ruleset.figures.values(), *(own for r in rules for own in r.let.values())]
    sources = [
        *(source for own in definitions for branch in own.value for source in (branch.when, branch.value)),
        *(figure.when for figure in ruleset.figures.values()),
        *(source for rule in rules for source in (rule.when, rule.require, *rule.shows)),
        *(review.when for review in ruleset.reviews.values()),
        *(line for section in ruleset.passport for line in section.lines),
    ]
    inherited = [*base.tables, *base.let, *base.figures]
    used = set(re.findall(r"\w+", " ".join(filter(None, sources))))
    for name in (*ruleset.tables, *ruleset.let, *ruleset.figures):
        if name not in used and name not in _READ_BY_FACTS and name not in inherited:
            cause = text(
                "{name} нигде не используется{hint}",
                "{name} is never used{hint}",
                name=name,
                hint=suggestion(name, inherited),
            )
            yield Diagnostic(cause, ruleset.folder)


def _unknown_cities(ruleset: Ruleset) -> Iterator[Diagnostic]:
    for city in ruleset.cities:
        if not any(load_climates(edition).called(city) for edition in editions()):
            cause = text(
                "cities: {city} нет в таблице климата", "cities: {city} is not in the climate table", city=city
            )
            yield Diagnostic(cause, ruleset.folder)


def read_cases(ruleset: Ruleset, rule_id: str) -> tuple[YamlFile, Cases]:
    file = YamlFile.read(ruleset.cases_path(rule_id))
    return file, file.validated(Cases)


def failed_cases(ruleset: Ruleset, rule_id: str) -> Iterator[Diagnostic]:
    rule = ruleset.rules[rule_id]
    file, cases = read_cases(ruleset, rule_id)
    for position, case in enumerate(cases.cases):
        facts = {name: _quantity(value) for name, value in (cases.common | case.facts).items()}
        try:
            causes = list(_differences(rule, case, evaluate(rule, ruleset, facts_from(facts, ruleset))))
        except InputError as error:
            causes = [complaint.cause for complaint in error.complaints]
        for cause in causes:
            yield Diagnostic(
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
    for name, value in case.shows.items():
        shown = result.shown[name].options if name in result.shown else ()
        if [round_half_up(own, rule.digits) if isinstance(own, float) else own for own in shown] != [value]:
            yield text(*template, what=name, expected=value, found=", ".join(map(str, shown)) or "—")
    for what, expected, found in (("actual", case.actual, result.actual), ("limit", case.limit, result.limit)):
        if expected is not None and any(
            round_half_up(end, rule.digits) != round_half_up(expected, rule.digits) for end in found.ends
        ):
            yield text(*template, what=what, expected=expected, found=found.number(rule.digits))

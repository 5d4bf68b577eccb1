"""The energy passport: the ruleset's lines, each with its normative and its design value."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Building
from teplolint.checker.engine.building_totals import fact_reader
from teplolint.checker.engine.evaluation import RuleError, evaluate_definition
from teplolint.checker.engine.expressions import names_read, parse_comparison
from teplolint.checker.result import Finding, PassportLine, PassportSection
from teplolint.checker.summary.demand_reductions import reduction_statements
from teplolint.checker.summary.energy_class import CLASS_FIGURE, class_line, class_statements, has_class_scale
from teplolint.checker.values.quantity import Quantity
from teplolint.checker.values.symbols import in_notation
from teplolint.common.errors import Diagnostic
from teplolint.common.i18n import Text
from teplolint.ruleset import schema


class Passport(NamedTuple):
    """The passport's sections, and the errors that kept any line out of them."""

    sections: tuple[PassportSection, ...]
    errors: list[Diagnostic]


def energy_passport(building: Building, findings: Sequence[Finding]) -> Passport:
    """Return the building's energy passport as its ruleset lays it out. Sections with no lines are left out."""
    errors: list[Diagnostic] = []
    sections: list[PassportSection] = []
    for section in building.context.ruleset.passport:
        rule_lines = list(_rule_lines(section, findings))
        lines = _merge_lines(_quantity_lines(building, section, findings, errors), rule_lines)
        if lines:
            sections.append(PassportSection(section.title, lines))
    statements = _statements(building, findings, errors)
    if sections:
        sections[-1] = replace(sections[-1], statements=statements)
    return Passport(tuple(sections), errors)


def _statements(building: Building, findings: Sequence[Finding], errors: list[Diagnostic]) -> tuple[Text, ...]:
    """Return what every report says of order 1550/пр and of the energy class. A failure adds to `errors` instead."""
    statements: list[Text] = []
    for state in (reduction_statements, class_statements):
        try:
            statements += state(building, findings)
        except RuleError as error:
            errors += error.complaints
    return tuple(statements)


def _merge_lines(
    quantity_lines: Iterable[PassportLine], rule_lines: Sequence[PassportLine]
) -> tuple[PassportLine, ...]:
    """Return the quantities' lines and then the rules'. A quantity that a rule limits stands once, with that limit."""
    merged: list[PassportLine] = []
    for line in quantity_lines:
        limiting_line = next((rule_line for rule_line in rule_lines if _limits_quantity(rule_line, line.id)), None)
        if limiting_line:
            merged.append(replace(line, norm=limiting_line.norm, finding=limiting_line.finding))
            rule_lines = [rule_line for rule_line in rule_lines if rule_line is not limiting_line]
        else:
            merged.append(line)
    return (*merged, *rule_lines)


def _limits_quantity(rule_line: PassportLine, name: str) -> bool:
    """Return True if the left side of the rule's requirement reads this quantity and no other."""
    rule = rule_line.finding.rule if rule_line.finding else None
    if not isinstance(rule, schema.Rule):
        return False
    left_side = parse_comparison(rule.require)[0]
    return list(names_read(left_side)) == [name]


def _quantity_lines(
    building: Building, section: schema.PassportSection, findings: Sequence[Finding], errors: list[Diagnostic]
) -> Iterator[PassportLine]:
    """Yield a line for each quantity that the section names. One that cannot be computed adds to `errors` instead."""
    ruleset = building.context.ruleset
    for name in section.lines:
        facts = fact_reader(building)
        try:
            if name in ruleset.let:
                design = evaluate_definition(name, ruleset.let[name], ruleset, facts)
            elif name == CLASS_FIGURE and has_class_scale(ruleset):
                design = class_line(building, findings)
            else:
                design = facts(name)
        except RuleError as error:
            errors += error.complaints
            continue
        if design and design.title:
            yield PassportLine(name, design.title, in_notation(design, ruleset.symbols))


def _rule_lines(section: schema.PassportSection, findings: Sequence[Finding]) -> Iterator[PassportLine]:
    """Yield a line for each applicable finding of the rules that the section names."""
    for rule_id in section.rules:
        for finding in findings:
            if finding.rule.id == rule_id and finding.outcome != "not_applicable":
                title = finding.rule.title if finding.subject.kind == "building" else finding.subject.name
                yield PassportLine(
                    id=rule_id,
                    title=title,
                    design=Quantity(title, finding.actual, symbol=finding.symbol, unit=finding.unit),
                    norm=Quantity(title, finding.limit, unit=finding.unit),
                    finding=finding,
                )

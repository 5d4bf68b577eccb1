"""The energy passport: the ruleset's lines, each with its normative and its design value."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import Building
from teplolint.checker.engine.building_totals import facts_of
from teplolint.checker.engine.evaluation import RuleError, measure
from teplolint.checker.engine.expressions import comparison, named
from teplolint.checker.result import Finding, PassportLine, PassportSection
from teplolint.checker.values.quantity import Quantity
from teplolint.checker.values.symbols import in_notation
from teplolint.common.errors import Diagnostic
from teplolint.ruleset import schema


def passport(building: Building, findings: Sequence[Finding]) -> tuple[tuple[PassportSection, ...], list[Diagnostic]]:
    """The sections, and why any line is missing from them."""
    errors: list[Diagnostic] = []
    sections: list[PassportSection] = []
    for section in building.context.ruleset.passport:
        limited = list(_rule_lines(section, findings))
        lines: list[PassportLine] = []
        for line in _own_lines(building, section, errors):
            # A quantity that a rule limits stands once, with that limit.
            same = next((own for own in limited if _compares(own, line.id)), None)
            lines.append(replace(line, norm=same.norm, finding=same.finding) if same else line)
            limited = [own for own in limited if own is not same]
        sections.append(PassportSection(section.title, (*lines, *limited)))
    return tuple(section for section in sections if section.lines), errors


def _compares(line: PassportLine, name: str) -> bool:
    rule = line.finding.rule if line.finding else None
    return isinstance(rule, schema.Rule) and list(named(comparison(rule.require)[0])) == [name]


def _own_lines(building: Building, section: schema.PassportSection, errors: list[Diagnostic]) -> Iterator[PassportLine]:
    for name in section.lines:
        ruleset, facts = building.context.ruleset, facts_of(building)
        try:
            design = measure(name, ruleset.let[name], ruleset, facts) if name in ruleset.let else facts(name)
        except RuleError as error:
            errors += error.complaints
            continue
        if design and design.title:
            yield PassportLine(name, design.title, in_notation(design, ruleset.symbols))


def _rule_lines(section: schema.PassportSection, findings: Sequence[Finding]) -> Iterator[PassportLine]:
    for rule_id in section.rules:
        for finding in findings:
            if finding.rule.id == rule_id and finding.outcome != "not_applicable":
                is_whole = finding.subject.kind == "building"
                title = finding.rule.title if is_whole else finding.subject.name
                yield PassportLine(
                    rule_id,
                    title,
                    Quantity(title, finding.actual, symbol=finding.symbol, unit=finding.unit),
                    Quantity(title, finding.limit, unit=finding.unit),
                    finding,
                )

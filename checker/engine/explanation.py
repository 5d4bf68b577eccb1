"""A rule together with everything that it rests on."""

from __future__ import annotations

from msgspec import field

from teplolint.checker.engine.expressions import called, named, parse
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Definition, Documented, Requirement, Rule, Table


class Explanation(Record, frozen=True):
    rule: Documented
    definitions: dict[str, Definition] = field(default_factory=dict)
    facts: list[str] = field(default_factory=list)
    tables: dict[str, Table] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.rule.id


def explain(rule: Documented, ruleset: Ruleset) -> Explanation:
    explanation = Explanation(rule)
    if not isinstance(rule, Requirement):
        return explanation
    definitions = {**ruleset.figures, **ruleset.let, **rule.let}
    pending = [rule.require, rule.when, *rule.shows] if isinstance(rule, Rule) else [rule.when]
    while pending:
        if source := pending.pop(0):
            tree = parse(source)
            explanation.tables.update({name: ruleset.tables[name] for name in called(tree) if name in ruleset.tables})
            for name in named(tree):
                if name in definitions and name not in explanation.definitions:
                    explanation.definitions[name] = definitions[name]
                    pending += [part for branch in definitions[name].value for part in (branch.when, branch.value)]
                elif name not in definitions and name not in explanation.facts:
                    explanation.facts.append(name)
    return explanation

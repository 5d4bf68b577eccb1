"""Collects everything that a rule rests on, for `teplolint rule`."""

from __future__ import annotations

from collections import deque

from msgspec import field

from teplolint.checker.engine.expressions import called_names, names_read, parse
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import Definition, Documented, Requirement, Rule, Table


class Explanation(Record, frozen=True):
    """A rule with the definitions, facts and tables that it uses, directly or through other definitions."""

    rule: Documented
    definitions: dict[str, Definition] = field(default_factory=dict)
    facts: list[str] = field(default_factory=list)
    tables: dict[str, Table] = field(default_factory=dict)

    @property
    def id(self) -> str:
        """The id of the rule."""
        return self.rule.id


def explain(rule: Documented, ruleset: Ruleset) -> Explanation:
    """Return the rule with all that it uses, the nearest first. A fault of the model has no expressions to follow."""
    explanation = Explanation(rule)
    if not isinstance(rule, Requirement):
        return explanation
    definitions = {**ruleset.figures, **ruleset.let, **rule.let}
    pending = deque([rule.require, rule.when, *rule.shows] if isinstance(rule, Rule) else [rule.when])
    while pending:
        source = pending.popleft()
        if not source:
            continue
        tree = parse(source)
        for name in called_names(tree):
            if name in ruleset.tables:
                explanation.tables[name] = ruleset.tables[name]
        for name in names_read(tree):
            if name in explanation.definitions or name in explanation.facts:
                continue
            if name in definitions:
                explanation.definitions[name] = definitions[name]
                pending += definitions[name].expressions
            else:
                explanation.facts.append(name)
    return explanation

"""Refuses a ruleset whose expressions could not be evaluated, before any model is read.

These faults stop `teplolint check`. The further demands of `teplolint validate` are in ruleset_lint and rule_cases.
"""

from __future__ import annotations

import ast
import string
from collections.abc import Iterator, Mapping, Set
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from teplolint.checker.engine.expressions import FUNCTIONS, called_names, names_read, parse, parse_comparison
from teplolint.checker.engine.remedies import SIZINGS
from teplolint.checker.facts.registry import facts_for
from teplolint.checker.facts.rule_support import words_by_fact
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import Text, text
from teplolint.common.name_matching import suggestion, unknown_choice
from teplolint.common.yaml_file import InvalidValue, YamlFile
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import BuildingTotal, Definition, Review, Rule, Subject


class _Expressions(NamedTuple):
    """The expressions under one key of a file, and the kind of subject whose facts they read."""

    file: YamlFile
    key: tuple[str, ...]
    sources: list[str]
    subject: Subject
    # The name of the definition that they make up, if they are one.
    defines: str | None = None


@lru_cache(maxsize=8)
def validate_ruleset(ruleset: Ruleset) -> None:
    """Raise InputError with every fault in the expressions of the rules, the reviews and the passport."""
    diagnostics: list[Diagnostic] = []
    for rule in ruleset.rules.values():
        diagnostics += _rule_faults(ruleset, rule)
    for review in ruleset.reviews.values():
        diagnostics += _review_faults(ruleset, review)
    diagnostics += _passport_faults(ruleset)
    if diagnostics:
        # A faulty definition is found again through each rule that uses it.
        raise InputError(list(dict.fromkeys(diagnostics)))


def _rule_faults(ruleset: Ruleset, rule: Rule) -> Iterator[Diagnostic]:
    file = ruleset.rule_files[rule.id]
    try:
        parse_comparison(rule.require)
    except InvalidValue as error:
        yield file.complaint(("require",), error.cause)
        return
    if rule.sizing and rule.sizing not in SIZINGS:
        yield file.complaint(("sizing",), unknown_choice(rule.sizing, list(SIZINGS)))
    if rule.advice and not all(_can_fill_in(template, rule.shows) for template in (rule.advice.ru, rule.advice.en)):
        cause = text(
            "в фигурных скобках могут стоять только имена из shows", "only names from shows may stand in braces"
        )
        yield file.complaint(("advice",), cause)
    for name in sorted(set(rule.states) - set(rule.shows)):
        yield file.complaint(("states",), unknown_choice(name, list(rule.shows)))
    sources_by_key = {
        "require": [rule.require],
        "when": [rule.when] if rule.when else [],
        "shows": list(rule.shows),
        "cites": [special.when for special in rule.cites],
    }
    yield from _expression_faults(ruleset, file, sources_by_key, subject=rule.subject, local_definitions=rule.let)


def _can_fill_in(template: str, names: tuple[str, ...]) -> bool:
    """Return whether every pair of braces in the template holds one of the names, with no format after it."""
    try:
        fields = list(string.Formatter().parse(template))
    except ValueError:
        return False
    return all(name in (None, *names) and not format_spec for _, name, format_spec, _ in fields)


def _review_faults(ruleset: Ruleset, review: Review) -> Iterator[Diagnostic]:
    file = ruleset.rule_files[review.id]
    sources_by_key = {"reviews": [review.when] if review.when else []}
    return _expression_faults(ruleset, file, sources_by_key, subject=review.subject, local_definitions=review.let)


def _passport_faults(ruleset: Ruleset) -> Iterator[Diagnostic]:
    file = ruleset.passport_file
    if file is None:
        return
    for position, section in enumerate(ruleset.passport):
        for rule_id in section.rules:
            if rule_id not in ruleset.rules:
                yield file.complaint(("sections", position, "rules"), unknown_choice(rule_id, list(ruleset.rules)))
    lines = [name for section in ruleset.passport for name in section.lines]
    yield from _expression_faults(ruleset, file, {"sections": lines}, subject="building", local_definitions={})


def _expression_faults(
    ruleset: Ruleset,
    file: YamlFile,
    sources_by_key: Mapping[str, list[str]],
    *,
    subject: Subject,
    local_definitions: Mapping[str, Definition],
) -> Iterator[Diagnostic]:
    """Yield the faults of a file's expressions and of every definition that they lead to."""
    pending = [_Expressions(file, (key,), sources, subject) for key, sources in sources_by_key.items()]
    dependencies: dict[str, set[str]] = {}
    # A definition may be sound for one kind of subject and not for another, so it is checked for each.
    visited: set[tuple[str, Subject]] = set()
    while pending:
        expressions = pending.pop()
        totals = ruleset.figures if expressions.subject == "building" else {}
        definitions = {**totals, **ruleset.let, **local_definitions}
        try:
            names = _names_read(expressions, ruleset, definitions.keys())
        except InvalidValue as error:
            yield expressions.file.complaint(expressions.key, error.cause)
            continue
        if expressions.defines is not None:
            dependencies[expressions.defines] = names
        for name in sorted(names & definitions.keys()):
            if (name, expressions.subject) not in visited:
                visited.add((name, expressions.subject))
                defining_file = file if name in local_definitions else ruleset.let_files[name]
                pending.append(_expressions_of(name, definitions[name], defining_file, expressions.subject))
    yield from _cycle_faults(dependencies, file)


def _expressions_of(name: str, definition: Definition, file: YamlFile, subject: Subject) -> _Expressions:
    """Return a definition's expressions. Those of a sum read the facts of whatever it is summed over."""
    if not isinstance(definition, BuildingTotal):
        return _Expressions(file, ("let", name), definition.expressions, subject, defines=name)
    sources = definition.expressions
    if definition.when:
        sources = [*sources, definition.when]
    return _Expressions(file, ("figures", name), sources, definition.sum_over or "building", defines=name)


def _cycle_faults(dependencies: Mapping[str, set[str]], file: YamlFile) -> Iterator[Diagnostic]:
    try:
        TopologicalSorter(dependencies).prepare()
    except CycleError as error:
        cycle = " → ".join(error.args[1])
        cause = text("определения замкнуты в круг: {cycle}", "definitions go in a circle: {cycle}", cycle=cycle)
        yield file.complaint(("let",), cause)


def _names_read(expressions: _Expressions, ruleset: Ruleset, defined_names: Set[str]) -> set[str]:
    """Return the facts and definitions that the expressions read. Raises InvalidValue at the first fault."""
    fact_names = facts_for(expressions.subject).keys()
    all_names: set[str] = set()
    for source in expressions.sources:
        names = _check_expression(source, ruleset)
        if undefined := names - defined_names - fact_names:
            problem = text("нет факта или определения", "there is no fact or definition")
            raise _unknown_name_error(min(undefined), {*defined_names, *fact_names}, problem)
        all_names.update(names)
    return all_names


# It is cached because many rules lead to the same definitions.
@lru_cache(maxsize=2048)
def _check_expression(source: str, ruleset: Ruleset) -> frozenset[str]:
    """Check an expression's syntax, tables and words, and return the names that it reads."""
    tree = parse(source)
    callables = {*ruleset.tables, *FUNCTIONS}
    if undefined := set(called_names(tree)) - callables:
        problem = text("нет таблицы или функции", "there is no table or function")
        raise _unknown_name_error(min(undefined), callables, problem)
    _require_known_words(tree, ruleset)
    return frozenset(names_read(tree))


def _require_known_words(tree: ast.expr, ruleset: Ruleset) -> None:
    """Raise InvalidValue if a fact is compared with a word that it can never be, which would switch a rule off."""
    known_words = words_by_fact(ruleset)
    for node in ast.walk(tree):
        if not isinstance(node, ast.Compare):
            continue
        sides = [node.left, *node.comparators]
        fact_names = [side.id for side in sides if isinstance(side, ast.Name) and side.id in known_words]
        for fact_name in fact_names:
            for word in _constants(sides):
                if word not in known_words[fact_name]:
                    raise InvalidValue(unknown_choice(str(word), known_words[fact_name]))


def _constants(sides: list[ast.expr]) -> Iterator[object]:
    """Yield the constants among the sides of a comparison, including those in the tuple of an `in`."""
    for side in sides:
        nodes = side.elts if isinstance(side, ast.Tuple) else [side]
        yield from (node.value for node in nodes if isinstance(node, ast.Constant))


def _unknown_name_error(name: str, known_names: set[str], problem: Text) -> InvalidValue:
    hint = suggestion(name, sorted(known_names))
    return InvalidValue(text("{problem} {name}{hint}", "{problem} {name}{hint}", problem=problem, name=name, hint=hint))

"""Checks a ruleset's expressions before any model is read."""

from __future__ import annotations

import ast
import string
from collections.abc import Iterator, Mapping
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import get_args

from teplolint.checker.engine.expressions import FUNCTIONS, called, comparison, named, parse
from teplolint.checker.engine.remedies import SIZINGS
from teplolint.checker.facts.registry import facts_for
from teplolint.common.errors import Diagnostic, InputError
from teplolint.common.i18n import Text, text
from teplolint.common.name_matching import suggestion, unknown_choice
from teplolint.common.yaml_file import InvalidValue, YamlFile
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.schema import BuildingTotal, Definition, ElementKind, Rule


@lru_cache(maxsize=8)
def validate_ruleset(ruleset: Ruleset) -> None:
    complaints = [complaint for rule in ruleset.rules.values() for complaint in _rule_faults(ruleset, rule)]
    for review in ruleset.reviews.values():
        sources = {"reviews": [review.when] if review.when else []}
        complaints += _expression_faults(ruleset, ruleset.rule_files[review.id], sources, review.subject, review.let)
    complaints += _passport_faults(ruleset)
    if complaints:
        raise InputError(list(dict.fromkeys(complaints)))


def _rule_faults(ruleset: Ruleset, rule: Rule) -> Iterator[Diagnostic]:
    file = ruleset.rule_files[rule.id]
    try:
        comparison(rule.require)
    except InvalidValue as refusal:
        yield file.complaint(("require",), refusal.cause)
        return
    if rule.sizing and rule.sizing not in SIZINGS:
        yield file.complaint(("sizing",), unknown_choice(rule.sizing, list(SIZINGS)))
    if rule.advice and not all(_fills_in(template, rule.shows) for template in (rule.advice.ru, rule.advice.en)):
        cause = text(
            "в фигурных скобках могут стоять только имена из shows", "only names from shows may stand in braces"
        )
        yield file.complaint(("advice",), cause)
    for name in sorted(set(rule.states) - set(rule.shows)):
        yield file.complaint(("states",), unknown_choice(name, list(rule.shows)))
    sources = {"require": [rule.require], "when": [rule.when] if rule.when else [], "shows": list(rule.shows)}
    sources["cites"] = [special.when for special in rule.cites]
    yield from _expression_faults(ruleset, file, sources, rule.subject, rule.let)


def _fills_in(template: str, names: tuple[str, ...]) -> bool:
    try:
        return all(name in (None, *names) and not spec for _, name, spec, _ in string.Formatter().parse(template))
    except ValueError:
        return False


def _passport_faults(ruleset: Ruleset) -> Iterator[Diagnostic]:
    file = ruleset.passport_file
    if file is None:
        return
    for position, section in enumerate(ruleset.passport):
        for rule_id in section.rules:
            if rule_id not in ruleset.rules:
                yield file.complaint(("sections", position, "rules"), unknown_choice(rule_id, list(ruleset.rules)))
    lines = [name for section in ruleset.passport for name in section.lines]
    yield from _expression_faults(ruleset, file, {"sections": lines}, "building", {})


def _expression_faults(
    ruleset: Ruleset, file: YamlFile, sources: Mapping[str, list[str]], subject: str, own: Mapping[str, Definition]
) -> Iterator[Diagnostic]:
    """Follows every name to its definition; a sum's own expressions are about what it is summed over."""
    pending: list[tuple[YamlFile, tuple[str, ...], list[str], str]] = [
        (file, (key,), expressions, subject) for key, expressions in sources.items()
    ]
    uses: dict[str, set[str]] = {}
    seen: set[tuple[str, str]] = set()
    while pending:
        home, key, expressions, about = pending.pop()
        definitions = {**(ruleset.figures if about == "building" else {}), **ruleset.let, **own}
        try:
            names = {name for source in expressions for name in _names(source, ruleset, about, definitions)}
        except InvalidValue as refusal:
            yield home.complaint(key, refusal.cause)
            continue
        if len(key) > 1:
            uses[key[1]] = names
        for name in sorted(names & definitions.keys()):
            if (name, about) not in seen:
                seen.add((name, about))
                definition = definitions[name]
                parts = [source for branch in definition.value for source in (branch.when, branch.value) if source]
                home = file if name in own else ruleset.let_files[name]
                if isinstance(definition, BuildingTotal):
                    parts += filter(None, [definition.when])
                    pending.append((home, ("figures", name), parts, definition.sum_over or "building"))
                else:
                    pending.append((home, ("let", name), parts, about))
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as cycle:
        loop = " → ".join(cycle.args[1])
        yield file.complaint(
            ("let",), text("определения замкнуты в круг: {loop}", "definitions go in a circle: {loop}", loop=loop)
        )


def _names(source: str, ruleset: Ruleset, subject: str, definitions: Mapping[str, Definition]) -> set[str]:
    names = _checked_names(source, ruleset)
    if undefined := names - definitions.keys() - facts_for(subject).keys():
        known = {*definitions, *facts_for(subject)}
        _require_known(undefined, known, text("нет факта или определения", "there is no fact or definition"))
    return names


@lru_cache(maxsize=2048)
def _checked_names(source: str, ruleset: Ruleset) -> set[str]:
    """Many rules reach the same definitions."""
    tree = parse(source)
    known = {*ruleset.tables, *FUNCTIONS}
    _require_known(set(called(tree)), known, text("нет таблицы или функции", "there is no table or function"))
    _require_known_words(tree, ruleset)
    return set(named(tree))


def _require_known_words(tree: ast.expr, ruleset: Ruleset) -> None:
    """A misspelt word would never be equal, and so switch its rule off."""
    tables = {"other_side": "position", "zone_kind": "position", "use": "use_group", "building_use": "use_group"}
    words = {fact: ruleset.tables[name].rows() for fact, name in tables.items() if name in ruleset.tables}
    words["element"] = list(get_args(ElementKind))
    for node in ast.walk(tree):
        sides = [node.left, *node.comparators] if isinstance(node, ast.Compare) else []
        spelled = [
            own.value for side in sides for own in getattr(side, "elts", [side]) if isinstance(own, ast.Constant)
        ]
        for known in (words[side.id] for side in sides if isinstance(side, ast.Name) and side.id in words):
            for word in spelled:
                if word not in known:
                    raise InvalidValue(unknown_choice(str(word), known))


def _require_known(names: set[str], known: set[str], what: Text) -> None:
    for name in sorted(names - known):
        raise InvalidValue(
            text(
                "{what} {name}{hint}", "{what} {name}{hint}", what=what, name=name, hint=suggestion(name, sorted(known))
            )
        )

"""Checks a ruleset's expressions before any model is read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from teplolint.checker.engine.expressions import FUNCTIONS, called, comparison, named, parse
from teplolint.checker.engine.sizing import SIZINGS
from teplolint.checker.facts.registry import facts_for
from teplolint.ruleset.errors import Complaint, InputError
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.names import suggestion
from teplolint.ruleset.schema import Definition, Rule
from teplolint.ruleset.text import Text, text
from teplolint.ruleset.yaml_file import Refusal, unknown_choice


@lru_cache(maxsize=8)
def validate_ruleset(ruleset: Ruleset) -> None:
    complaints = [complaint for rule in ruleset.rules.values() for complaint in _faults(ruleset, rule)]
    if complaints:
        raise InputError(list(dict.fromkeys(complaints)))


def _faults(ruleset: Ruleset, rule: Rule) -> Iterator[Complaint]:
    file = ruleset.rule_files[rule.id]
    definitions = ruleset.let | rule.let
    try:
        comparison(rule.require)
    except Refusal as refusal:
        yield file.complaint(("require",), refusal.cause)
        return
    if rule.sizing and rule.sizing not in SIZINGS:
        yield file.complaint(("sizing",), unknown_choice(rule.sizing, list(SIZINGS)))
    pending: list[tuple[tuple[str, ...], list[str]]] = [
        (("require",), [rule.require]),
        (("when",), [rule.when] if rule.when else []),
    ]
    uses: dict[str, set[str]] = {}
    while pending:
        key, sources = pending.pop()
        home = ruleset.let_files[key[1]] if key[0] == "let" and key[1] not in rule.let else file
        try:
            names = {name for source in sources for name in _names(source, ruleset, rule, definitions)}
        except Refusal as refusal:
            yield home.complaint(key, refusal.cause)
            continue
        if key[0] == "let":
            uses[key[1]] = names
        for name in sorted(names & definitions.keys() - uses.keys()):
            uses[name] = set()
            branches = definitions[name].value
            pending.append(
                (("let", name), [source for branch in branches for source in (branch.when, branch.value) if source])
            )
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as cycle:
        loop = " → ".join(cycle.args[1])
        yield file.complaint(
            ("let",), text("определения замкнуты в круг: {loop}", "definitions go in a circle: {loop}", loop=loop)
        )


def _names(source: str, ruleset: Ruleset, rule: Rule, definitions: Mapping[str, Definition]) -> set[str]:
    tree = parse(source)
    names = set(named(tree))
    _require_known(
        set(called(tree)),
        {*ruleset.tables, *FUNCTIONS},
        text("нет таблицы или функции", "there is no table or function"),
    )
    _require_known(
        names,
        {*definitions, *facts_for(rule.subject)},
        text("нет факта или определения", "there is no fact or definition"),
    )
    return names


def _require_known(names: set[str], known: set[str], what: Text) -> None:
    for name in sorted(names - known):
        raise Refusal(
            text(
                "{what} {name}{hint}", "{what} {name}{hint}", what=what, name=name, hint=suggestion(name, sorted(known))
            )
        )

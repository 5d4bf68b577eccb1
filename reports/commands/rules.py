"""The list of a ruleset's rules, and the explanation of one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from teplolint.checker.engine.explanation import Explanation
from teplolint.common.i18n import Text, joined, number, text
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import dumps
from teplolint.reports.writers.terminal import columns, styled, wrapped
from teplolint.ruleset.schema import Clause, Documented, Requirement, Review, Rule


def list_as_json(rules: Sequence[Documented], options: ReportOptions) -> str:
    return dumps([_summary(rule, options) for rule in rules])


def list_as_text(rules: Sequence[Documented], options: ReportOptions) -> str:
    lines = columns([[rule.id, options.say(rule.title), options.say(wording.clause(rule.clause))] for rule in rules])
    if any(rule.clause.unverified for rule in rules):
        lines += [
            "",
            options.say(
                text(
                    "* не сверено с текстом нормы; подробнее: teplolint rule ID",
                    "* unverified against the norm's text; see teplolint rule ID",
                )
            ),
        ]
    return "\n".join(lines) + "\n"


def rule_as_json(explanation: Explanation, options: ReportOptions) -> str:
    rule, say = explanation.rule, options.say
    return dumps(
        _summary(rule, options)
        | {
            "when": rule.when if isinstance(rule, Requirement) else None,
            "require": rule.require if isinstance(rule, Rule) else None,
            "let": {name: [branch.model_dump() for branch in d.value] for name, d in explanation.definitions.items()},
            "facts": explanation.facts,
            "tables": {
                name: {"title": say(t.title), "source": say(_cited(t.source))} for name, t in explanation.tables.items()
            },
        }
    )


def rule_as_text(explanation: Explanation, options: ReportOptions) -> str:
    rule, say = explanation.rule, options.say
    sections: dict[Text, list[str]] = {
        text("Требование", "Requirement"): list(_requirement(rule, options)),
        text("Определения", "Definitions"): [
            wrapped(
                f"{name} = {branch.value}".replace("1e999", "∞")
                + (say(text(", если {when}", ", if {when}", when=branch.when)) if branch.when else ""),
                "  ",
                "      ",
            )
            for name, definition in explanation.definitions.items()
            for branch in definition.value
        ],
        text("Факты", "Facts"): [wrapped(", ".join(explanation.facts), "  ")] if explanation.facts else [],
        text("Таблицы", "Tables"): [
            wrapped(say(joined([name, ": ", t.title, " — ", _cited(t.source)], "")), "  ", "      ")
            for name, t in explanation.tables.items()
        ],
        text("Как исправить", "Remedy"): [wrapped(say(rule.remedy), "  ")],
    }
    head = [
        styled(f"{rule.id}: {say(rule.title)}", options.colour),
        wrapped(say(_cited(rule.clause))),
        "",
        wrapped(say(rule.description)),
    ]
    blocks = ["\n".join([styled(say(heading), options.colour), *lines]) for heading, lines in sections.items() if lines]
    return "\n\n".join(["\n".join(head), *blocks]) + "\n"


def _requirement(rule: Documented, options: ReportOptions) -> Iterator[str]:
    if isinstance(rule, Rule):
        yield wrapped(
            options.say(
                text(
                    "{require}, с точностью до {precision}",
                    "{require}, compared to {precision}",
                    require=rule.require,
                    precision=number(rule.precision),
                )
            ),
            "  ",
        )
        if rule.when:
            yield wrapped(
                options.say(text("применяется, если {when}", "applies if {when}", when=rule.when)), "  ", "      "
            )
        if rule.note:
            yield wrapped(options.say(rule.note), "  ")
    if isinstance(rule, Review):
        yield wrapped(
            options.say(
                text("проверяет человек, если {when}", "a person checks it, if {when}", when=rule.when or "true")
            ),
            "  ",
            "      ",
        )
    if rule.advisory:
        yield wrapped(options.say(wording.NOT_DECISIVE), "  ")


def _cited(clause: Clause) -> Text:
    seen = clause.seen_in and text("по источнику: {source}", "as given in {source}", source=clause.seen_in)
    return joined(filter(None, (clause.reference, seen, clause.caveat)), "; ")


def _summary(rule: Documented, options: ReportOptions) -> dict[str, Any]:
    say = options.say
    return {
        "id": rule.id,
        "title": say(rule.title),
        "clause": say(rule.clause.reference),
        "clause_unverified": list(rule.clause.unverified),
        "subject": rule.subject if isinstance(rule, Requirement) else "model",
        "advisory": rule.advisory,
        "needs_person": isinstance(rule, Review),
        "limit_is_derived": rule.derived,
        "description": say(rule.description),
        "remedy": say(rule.remedy),
    }

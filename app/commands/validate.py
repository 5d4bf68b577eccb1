"""teplolint validate"""

from __future__ import annotations

import click

import teplolint
from teplolint.commands.console import say, show
from teplolint.commands.options import language_option
from teplolint.common.i18n import Language, text


@click.command(
    help=say(
        "Проверить набор правил и выполнить его примеры. Код выхода: 0 — верен, 1 — пример не сошёлся, 2 — набор не читается.",
        "Validate a ruleset and run its cases. Exit code: 0 sound, 1 a case does not hold, 2 the ruleset is invalid.",
    )
)
@click.argument("ruleset", metavar="ID|DIR")
@language_option
def validate(ruleset: str, lang: Language) -> None:
    outcome = teplolint.validate(ruleset)
    summary = text(
        "{id}: своих правил {rules}, примеров {cases}, ошибок {failures}",
        "{id}: own rules {rules}, cases {cases}, failures {failures}",
        id=outcome.ruleset,
        rules=outcome.rules,
        cases=outcome.cases,
        failures=len(outcome.failures),
    )
    show("\n".join([*(failure.render(lang) for failure in outcome.failures), summary.render(lang), ""]), "text")
    click.get_current_context().exit(1 if outcome.failures else 0)

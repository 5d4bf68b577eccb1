"""The command `teplolint validate`, which checks a ruleset and runs its cases."""

from __future__ import annotations

import click

import teplolint
from teplolint.commands.console import say, show
from teplolint.commands.options import language_option
from teplolint.common.i18n import Language, text


@click.command(
    help=say(
        "Проверить набор правил и выполнить его примеры. Код выхода: 0 — верен, 1 — есть замечания, 2 — набор не читается.",
        "Validate a ruleset and run its cases. Exit code: 0 sound, 1 it has faults, 2 the ruleset is invalid.",
    )
)
@click.argument("ruleset", metavar="ID|DIR")
@language_option
def validate(ruleset: str, lang: Language) -> None:
    case_run = teplolint.validate(ruleset)
    summary = text(
        "{id}: своих правил {rules}, примеров {cases}, ошибок {failures}",
        "{id}: own rules {rules}, cases {cases}, failures {failures}",
        id=case_run.ruleset,
        rules=case_run.rules,
        cases=case_run.cases,
        failures=len(case_run.failures),
    )
    show("\n".join([*(failure.render(lang) for failure in case_run.failures), summary.render(lang), ""]), "text")
    click.get_current_context().exit(1 if case_run.failures else 0)

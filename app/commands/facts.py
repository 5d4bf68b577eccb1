"""The command `teplolint facts`, which lists what a rule may read."""

from __future__ import annotations

import click

import teplolint
from teplolint.commands.console import say, show, wants_colour
from teplolint.commands.options import language_option, ruleset_option, text_or_json_option
from teplolint.common.errors import InputError
from teplolint.common.i18n import Language, text
from teplolint.common.name_matching import among, fold, nearest
from teplolint.reports.options import ReportOptions


@click.command(
    help=say(
        "Перечислить величины, доступные правилам, с единицами измерения; можно искать по слову.",
        "List the facts that a rule may read, with their units; or those that mention a word.",
    )
)
@click.argument("words", metavar="[WORD]", nargs=-1)
@ruleset_option
@text_or_json_option
@language_option
def facts(words: tuple[str, ...], ruleset: str | None, format_name: str, lang: Language) -> None:
    from teplolint.reports.commands.facts import as_json, as_text

    every_fact = teplolint.facts(ruleset)
    wanted = fold(" ".join(words))
    matching = [
        fact for fact in every_fact if wanted in fold(f"{fact.name} {fact.meaning.ru} {fact.meaning.en} {fact.choices}")
    ]
    if not matching:
        cause = text(
            "нет величины со словом «{word}»{hint}",
            "no fact mentions “{word}”{hint}",
            word=wanted,
            hint=among(nearest(wanted, (fact.name for fact in every_fact), most=3, cutoff=0.7)),
        )
        raise InputError.at(None, cause)
    render = as_json if format_name == "json" else as_text
    show(render(matching, ReportOptions(lang, colour=wants_colour())), format_name)

"""The command `teplolint climates`, which shows the climate table."""

from __future__ import annotations

import click

import teplolint
from teplolint.commands.console import say, show
from teplolint.commands.options import (
    climate_option,
    language_option,
    ruleset_option,
    text_or_json_option,
)
from teplolint.common.i18n import Language
from teplolint.reports.options import ReportOptions


@click.command(help=say("Показать климат города или всех городов.", "Show the climate of a town, or of all of them."))
@click.argument("name", nargs=-1)
@ruleset_option
@climate_option
@text_or_json_option
@language_option
def climates(name: tuple[str, ...], ruleset: str | None, climate: str | None, format_name: str, lang: Language) -> None:
    from teplolint.reports.commands.catalogues import climates_as_json, climates_as_text

    table = teplolint.climates(ruleset, climate=climate)
    render = climates_as_json if format_name == "json" else climates_as_text
    show(render(table.search(" ".join(name)), table, ReportOptions(lang)), format_name)

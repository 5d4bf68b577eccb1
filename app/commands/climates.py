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
from teplolint.common.errors import Diagnostic, InputError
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
    from teplolint.ruleset.nearest_stations import stations_for_name

    table = teplolint.climates(ruleset, climate=climate)
    render = climates_as_json if format_name == "json" else climates_as_text
    typed = " ".join(name)
    try:
        towns = table.search(typed)
    except InputError as error:
        raise InputError([*error.complaints, *map(Diagnostic, stations_for_name(table, typed))]) from error
    show(render(towns, table, ReportOptions(lang)), format_name)

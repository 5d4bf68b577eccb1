"""The command `teplolint materials`, which searches the catalogue of materials."""

from __future__ import annotations

import click

import teplolint
from teplolint.commands.console import say, show
from teplolint.commands.options import language_option, text_or_json_option
from teplolint.common.i18n import Language
from teplolint.reports.options import ReportOptions


@click.command(
    help=say("Найти материал в каталоге или перечислить все.", "Look a material up in the catalogue, or list them all.")
)
@click.argument("name", nargs=-1)
@text_or_json_option
@language_option
def materials(name: tuple[str, ...], format_name: str, lang: Language) -> None:
    from teplolint.reports.commands.catalogues import materials_as_json, materials_as_text

    render = materials_as_json if format_name == "json" else materials_as_text
    show(render(teplolint.materials(" ".join(name)), ReportOptions(lang)), format_name)

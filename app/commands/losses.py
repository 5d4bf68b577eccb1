"""The command `teplolint losses`, which tabulates heat losses by room."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

import teplolint
from teplolint.commands.console import say
from teplolint.commands.options import (
    language_option,
    no_cache_option,
    output_option,
    project_option,
    settings_options,
)
from teplolint.commands.outputs import deliver, refuse_overwriting, table_format
from teplolint.commands.progress import progress
from teplolint.common.i18n import Language

_FORMATS = {".txt": "text", ".json": "json", ".csv": "csv"}


@click.command(help=say("Рассчитать теплопотери по помещениям.", "Work out the heat losses room by room."))
@click.argument("model", type=click.Path(path_type=Path))
@project_option
@settings_options
@click.option("--format", "format_name", type=click.Choice(list(_FORMATS.values()), case_sensitive=False))
@output_option(
    say(
        "Файл таблицы; без --format формат задаёт расширение.",
        "The table's file; without --format, the extension chooses it.",
    ),
)
@no_cache_option
@language_option
def losses(model: Path, format_name: str | None, output: Path | None, lang: Language, **settings: Any) -> None:
    format_name = table_format(format_name, output, _FORMATS)
    refuse_overwriting([output] if output else [], [model])
    with progress(lang):
        heat_losses = teplolint.heat_losses(model, **settings)
    table = teplolint.render_losses(heat_losses, format_name, lang)
    deliver(table, format_name, output)

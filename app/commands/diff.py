"""The command `teplolint diff`, which compares two models or reports."""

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

_FORMATS = {".txt": "text", ".md": "markdown", ".json": "json"}


@click.command(
    help=say(
        "Показать, что изменилось между двумя моделями, папками или отчётами JSON.",
        "Show what changed between two models, folders or JSON reports.",
    )
)
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@project_option
@settings_options
@click.option("--format", "format_name", type=click.Choice(list(_FORMATS.values()), case_sensitive=False))
@output_option(
    say("Файл вместо экрана.", "A file instead of the screen."),
)
@no_cache_option
@language_option
def diff(old: Path, new: Path, format_name: str | None, output: Path | None, lang: Language, **settings: Any) -> None:
    format_name = table_format(format_name, output, _FORMATS)
    refuse_overwriting([output] if output else [], [old, new])
    with progress(lang):
        difference = teplolint.diff(old, new, lang=lang, **settings)
    report = teplolint.render_diff(difference, format_name, lang)
    deliver(report, format_name, output)

"""teplolint diff"""

from __future__ import annotations

from pathlib import Path

import click

import teplolint
from teplolint.commands.console import say
from teplolint.commands.options import (
    city_option,
    climate_option,
    language_option,
    no_cache_option,
    project_option,
    ruleset_option,
    use_option,
)
from teplolint.commands.outputs import deliver, refuse_overwriting, table_format
from teplolint.commands.progress import progress
from teplolint.ruleset.text import Language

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
@ruleset_option
@city_option
@climate_option
@use_option
@click.option("--format", "format_name", type=click.Choice(list(_FORMATS.values()), case_sensitive=False))
@click.option(
    "--output",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help=say("Файл вместо экрана.", "A file instead of the screen."),
)
@no_cache_option
@language_option
def diff(
    old: Path,
    new: Path,
    project: Path | None,
    ruleset: str | None,
    city: str | None,
    climate: str | None,
    use: str | None,
    format_name: str | None,
    output: Path | None,
    lang: Language,
) -> None:
    format_name = table_format(format_name, output, _FORMATS)
    refuse_overwriting([output] if output else [], [old, new])
    with progress(lang):
        found = teplolint.diff(
            old, new, project=project, ruleset=ruleset, city=city, use=use, climate=climate, lang=lang
        )
    report = teplolint.render_diff(found, format_name, lang)
    deliver(report, format_name, output)

"""The command `teplolint envelope`, which shows the zones and boundaries read from a model."""

from __future__ import annotations

from pathlib import Path

import click

import teplolint
from teplolint.commands.console import say, show
from teplolint.commands.options import language_option, no_cache_option, project_option, text_or_json_option
from teplolint.commands.progress import progress
from teplolint.common.i18n import Language


@click.command(
    help=say(
        "Показать, что прочитано из модели: зоны и ограждения.",
        "Show what was read from a model: its zones and boundaries.",
    )
)
@click.argument("model", type=click.Path(path_type=Path))
@project_option
@text_or_json_option
@no_cache_option
@language_option
def envelope(model: Path, project: Path | None, format_name: str, lang: Language) -> None:
    with progress(lang):
        report = teplolint.render_envelope(teplolint.read_envelope(model, project=project), format_name, lang)
    show(report, format_name)

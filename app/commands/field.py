"""The command `teplolint field`, which solves the temperature field of a section."""

from __future__ import annotations

from pathlib import Path

import click

import teplolint
from teplolint.commands.console import say, show
from teplolint.commands.options import language_option, text_or_json_option
from teplolint.commands.outputs import refuse_overwriting
from teplolint.commands.progress import progress
from teplolint.common.files import save
from teplolint.common.i18n import Language


@click.command(
    help=say(
        "Рассчитать температурное поле сечения. Код выхода 3 — расчёт не сошёлся.",
        "Solve the temperature field of a section. Exit code 3: it did not converge.",
    )
)
@click.argument("section", type=click.Path(path_type=Path))
@text_or_json_option
@click.option(
    "--picture",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help=say("Файл SVG с изотермами.", "An SVG file of the isotherms."),
)
@language_option
def field(section: Path, format_name: str, picture: Path | None, lang: Language) -> None:
    refuse_overwriting([picture] if picture else [], [section])
    with progress(lang):
        solved = teplolint.temperature_field(section)
    if picture:
        save(teplolint.render_field(solved, "svg", lang), picture)
    show(teplolint.render_field(solved, format_name, lang), format_name)
    click.get_current_context().exit(0 if solved.has_converged else 3)

"""teplolint init"""

from __future__ import annotations

from pathlib import Path

import click

import teplolint
from teplolint.commands.console import echo, say, show
from teplolint.commands.options import (
    city_option,
    climate_option,
    language_option,
    merge_option,
    no_cache_option,
    ruleset_option,
    use_option,
)
from teplolint.commands.progress import progress
from teplolint.ruleset.errors import InputError
from teplolint.ruleset.files import save
from teplolint.ruleset.text import Language, text

_EXISTS = text(
    "файл уже есть и не будет перезаписан; задайте другой в --output",
    "the file exists and will not be overwritten; name another with --output",
)


@click.command(
    help=say(
        "Создать teplolint.yaml с тем, чего не хватает модели.", "Write a teplolint.yaml with what the model lacks."
    )
)
@click.argument("models", metavar="MODEL...", nargs=-1, required=True, type=click.Path(path_type=Path))
@ruleset_option
@city_option
@climate_option
@use_option
@merge_option
@click.option(
    "--output",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help=say(
        "По умолчанию teplolint.yaml рядом с моделью; «-» — на экран.",
        "By default, teplolint.yaml beside the model; - is the screen.",
    ),
)
@no_cache_option
@language_option
def init(
    models: tuple[Path, ...],
    ruleset: str | None,
    city: str | None,
    climate: str | None,
    use: str | None,
    merge: bool,
    output: Path | None,
    lang: Language,
) -> None:
    from teplolint.checker.project import find_project_file

    path, found = output or models[0].with_name("teplolint.yaml"), find_project_file(models[0])
    if output is None and found and found.resolve().parent == path.resolve().parent:
        raise InputError.at(found, _EXISTS)
    with progress(lang):
        content = teplolint.draft_project(
            models, ruleset=ruleset, city=city, use=use, merge=merge, climate=climate, lang=lang
        )
    if str(path) == "-":
        show(content, "yaml")
        return
    if path.exists():
        raise InputError.at(path, _EXISTS)
    save(content, path)
    done = text(
        "Создан {path}. Заполните его и запустите teplolint check.",
        "Wrote {path}. Fill it in and run teplolint check.",
        path=str(path),
    )
    echo(done.render(lang))
    if output is None and found:
        echo(text("Он действует вместо {found}.", "It takes the place of {found}.", found=str(found)).render(lang))

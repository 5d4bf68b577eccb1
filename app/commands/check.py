"""teplolint check"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import click

import teplolint
from teplolint.commands.shell import (
    city_option,
    climate_option,
    language_option,
    merge_option,
    project_option,
    refuse_overwriting,
    ruleset_option,
    save,
    say,
    show,
    unknown_extension,
    use_option,
    wants_colour,
)
from teplolint.reports import FORMATS, render_result
from teplolint.reports.options import ReportOptions
from teplolint.ruleset.errors import InputError
from teplolint.ruleset.text import Language, text


@click.command(
    help=say(
        "Проверить модели. Код выхода: 0 — соответствует, 1 — нарушение, 2 — проверка не выполнена, 3 — соответствие не доказано.",
        "Check models. Exit code: 0 compliant, 1 a decisive failure, 2 could not run, 3 compliance is not shown.",
    )
)
@click.argument("models", metavar="MODEL...", nargs=-1, required=True, type=click.Path(path_type=Path))
@project_option
@ruleset_option
@city_option
@climate_option
@use_option
@merge_option
@click.option(
    "--format",
    "formats",
    multiple=True,
    type=click.Choice(list(FORMATS), case_sensitive=False),
    help=say("Формат отчёта; можно повторять.", "The report's format; may be repeated."),
)
@click.option(
    "--output",
    "outputs",
    metavar="FILE",
    multiple=True,
    type=click.Path(path_type=Path),
    help=say(
        "Файл отчёта, по одному на каждый --format; без --format формат задаёт расширение.",
        "The report's file, one for each --format; without --format, the extension chooses it.",
    ),
)
@language_option
@click.option(
    "--show-passes",
    is_flag=True,
    help=say("Показать в text и sarif и выполненные требования.", "List passes too in text and sarif."),
)
@click.option(
    "--accept-undetermined",
    is_flag=True,
    help=say(
        "Выйти с кодом 0 вместо 3, если хоть что-то проверено.",
        "Exit 0 instead of 3, provided that something was checked.",
    ),
)
def check(
    models: tuple[Path, ...],
    project: Path | None,
    ruleset: str | None,
    city: str | None,
    climate: str | None,
    use: str | None,
    merge: bool,
    formats: tuple[str, ...],
    outputs: tuple[Path, ...],
    lang: Language,
    show_passes: bool,
    accept_undetermined: bool,
) -> None:
    reports = _paired(formats, outputs)
    refuse_overwriting([path for _, path in reports if path], models)
    result = teplolint.check(models, project=project, ruleset=ruleset, city=city, use=use, merge=merge, climate=climate)
    for format_name, path in sorted(reports, key=lambda report: report[1] is None):
        report = render_result(
            result, format_name, ReportOptions(lang, show_passes, colour=path is None and wants_colour())
        )
        if path:
            save(report, path)
        else:
            show(report, format_name)
    if all(path for _, path in reports):
        from teplolint.reports.text import summary

        click.echo(summary(result, [path for _, path in reports if path], ReportOptions(lang)), err=True)
    click.get_current_context().exit(result.exit_code(accept_undetermined=accept_undetermined))


def _paired(formats: Sequence[str], outputs: Sequence[Path]) -> list[tuple[str, Path | None]]:
    """Each format with its file; None is the standard output."""
    paths = [None if str(path) == "-" else path for path in outputs]
    if not formats:
        for path in paths:
            if path and path.suffix and not _format_of(path):
                raise unknown_extension(path)
        return [(_format_of(path) or "text", path) for path in paths] or [("text", None)]
    if len(formats) == len(paths) + 1:
        # The one left over goes to the screen: that whose extension is missing, or else the last.
        implied = [_format_of(path) for path in paths]
        spare = [n for n, name in enumerate(formats) if name not in implied]
        paths.insert(spare[0] if len(spare) == 1 else len(paths), None)
    if len(formats) != len(paths) or paths.count(None) > 1:
        cause = text(
            "каждому --format, кроме одного, нужен свой --output", "every --format but one needs an --output of its own"
        )
        raise InputError.at(None, cause)
    implied = [_format_of(path) for path in paths]
    if Counter(implied) == Counter(formats):
        return [(name, path) for name, path in zip(implied, paths, strict=True) if name]
    return list(zip(formats, paths, strict=True))


def _format_of(path: Path | None) -> str | None:
    name = path.name.lower() if path else ""
    matches = [
        (len(suffix), format_name)
        for format_name, suffixes in FORMATS.items()
        for suffix in suffixes
        if name.endswith(suffix)
    ]
    return max(matches)[1] if matches else None

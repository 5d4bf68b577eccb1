"""What all commands share: the language, the console, files to write, and errors without tracebacks."""

from __future__ import annotations

import codecs
import gc
import io
import locale
import os
import sys
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, cast

import click

from teplolint.ruleset.errors import COULD_NOT_RUN, InputError, internal_error
from teplolint.ruleset.files import as_utf8
from teplolint.ruleset.text import Language, text

_INPUT_SUFFIXES = (".ifc", ".ifczip", ".gbxml", ".yaml", ".yml")
_LANGUAGE = "teplolint.language"
# For consoles in cp1251 or cp866, which lack these signs.
_PLAIN_SIGNS = {
    "−": "-", "—": "-", "…": "..", "·": "*", "≥": ">=", "≤": "<=", "→": "->", "«": '"', "»": '"', "“": '"', "”": '"', "×": "x",
    "∞": "inf", "°": "deg", "Δ": "d", "Σ": "sum ", "α": "alpha", "δ": "delta", "λ": "lambda", "τ": "tau", "φ": "phi",
    "β": "beta", "γ": "gamma", "ρ": "rho", "μ": "mu", "ζ": "zeta", "ν": "nu", "η": "eta", "Ψ": "psi",
}  # fmt: skip


def system_language() -> Language:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            break
    else:
        try:
            name = locale.getlocale()[0] or ""
        except ValueError:
            name = ""
    # Windows says “Russian_Russia”, the rest “ru_RU”.
    return "ru" if name.lower().startswith("ru") else "en"


def say(ru: str, en: str) -> str:
    """Help text, in the system's language."""
    return text(ru, en).render(system_language())


def _remember_language(context: click.Context, _parameter: click.Parameter, given: str | None) -> str:
    context.meta[_LANGUAGE] = language = given or system_language()
    return language


language_option = click.option(
    "--lang",
    type=click.Choice(["ru", "en"], case_sensitive=False),
    callback=_remember_language,
    is_eager=True,
    help=say("Язык; по умолчанию язык системы.", "The language; by default, the system's."),
)
project_option = click.option(
    "--project",
    type=click.Path(path_type=Path),
    help=say(
        "Файл проекта; по умолчанию teplolint.yaml рядом с моделью или выше.",
        "The project file; by default, teplolint.yaml beside the model or above it.",
    ),
)
ruleset_option = click.option(
    "--ruleset",
    metavar="ID|DIR",
    help=say("Набор правил: встроенный или папка.", "The ruleset: built in, or a folder."),
)
city_option = click.option(
    "--city", metavar="NAME", help=say("Город из таблицы климата.", "A town of the climate table.")
)
climate_option = click.option(
    "--climate",
    metavar="EDITION",
    help=say(
        "Редакция климата вместо принятой в наборе правил: sp-131-2025, sp-131-2020, snip-23-01-99.",
        "The climate's edition, instead of the ruleset's: sp-131-2025, sp-131-2020, snip-23-01-99.",
    ),
)
use_option = click.option(
    "--use",
    metavar="USE",
    help=say("Назначение: residential, office, school и др.", "The building's use: residential, office, school, …"),
)
merge_option = click.option(
    "--merge",
    is_flag=True,
    help=say("Считать все файлы IFC одним зданием.", "Take all the IFC files as one building."),
)
text_or_json_option = click.option(
    "--format", "format_name", type=click.Choice(["text", "json"], case_sensitive=False), default="text"
)


class Program(click.Group):
    def main(self, *args: Any, **kwargs: Any) -> Any:
        # A model is millions of objects that live to the end; looking for cycles among them,
        # during the run and again on exit, would take a tenth of the time.
        gc.set_threshold(1_000_000)
        codecs.register_error("teplolint-plain", _plain_signs)
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="teplolint-plain")
        try:
            return super().main(*args, **kwargs)
        finally:
            gc.freeze()

    def invoke(self, ctx: click.Context) -> Any:
        """Whatever goes wrong ends in exit code 2, since 1 would read as a verdict."""
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except InputError as error:
            failure = error
        except (KeyboardInterrupt, click.Abort):
            failure = InputError.at(None, text("прервано", "interrupted"))
        except Exception as error:
            failure = internal_error(error)
        complain(failure, cast("Language", ctx.meta.get(_LANGUAGE) or system_language()))
        raise click.exceptions.Exit(COULD_NOT_RUN)


def complain(error: InputError, language: Language) -> None:
    for line in error.render(language).splitlines():
        click.echo(f"{text('Ошибка', 'Error').render(language)}: {line}", err=True)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """On a terminal only, and only for more than one model."""
    with ExitStack() as stack:
        bars: list[Any] = []

        def advance(done: int, total: int) -> None:
            if not bars and total > 1 and sys.stderr.isatty():
                bars.append(
                    stack.enter_context(click.progressbar(length=total, label=label, show_pos=True, file=sys.stderr))
                )
            for bar in bars:
                bar.update(done - bar.pos)

        yield advance


def _plain_signs(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    spelled = (
        _PLAIN_SIGNS.get(sign) or unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode() or "?"
        for sign in error.object[error.start : error.end]
    )
    return "".join(spelled), error.end


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR")


def show(report: str | bytes, format_name: str) -> None:
    """Text is in the console's encoding; the formats that programs read are always UTF-8."""
    if isinstance(report, bytes) and sys.stdout.isatty():
        cause = text(
            "формат {name} не для экрана; задайте --output",
            "the format {name} is not for a screen; pass --output",
            name=format_name,
        )
        raise InputError.at(None, cause)
    try:
        click.echo(report if format_name == "text" else as_utf8(report), nl=False)
    except BrokenPipeError:
        # The reader has gone, and the exit code must still tell the verdict.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def refuse_overwriting(outputs: Sequence[Path], models: Sequence[Path]) -> None:
    taken = {model.resolve() for model in models}
    for path in outputs:
        if path.resolve() in taken or (path.suffix.lower() in _INPUT_SUFFIXES and path.exists()):
            raise InputError.at(
                path,
                text(
                    "отчёт затёр бы модель, файл проекта или другой отчёт",
                    "the report would overwrite a model, a project file or another report",
                ),
            )
        taken.add(path.resolve())


def unknown_extension(path: Path) -> InputError:
    return InputError.at(
        path, text("по расширению не понять формат; задайте --format", "the extension names no format; pass --format")
    )


def table_format(given: str | None, output: Path | None, by_suffix: Mapping[str, str]) -> str:
    """For a command that writes one format."""
    suffix = output.suffix.lower() if output else ""
    if output and suffix and not given and suffix not in by_suffix:
        raise unknown_extension(output)
    return given or by_suffix.get(suffix, "text")

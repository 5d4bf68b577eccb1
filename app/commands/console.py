"""The language of the console, and text that survives its encoding and a closed pipe."""

from __future__ import annotations

import codecs
import errno
import io
import locale
import os
import sys
import unicodedata
from pathlib import Path
from typing import TextIO

import click

from teplolint.common.errors import InputError, describe_os_error
from teplolint.common.files import as_utf8
from teplolint.common.i18n import Language, text

# For consoles in cp1251 or cp866, which lack these signs.
_PLAIN_SIGNS = {
    "−": "-", "—": "-", "–": "-", "…": "..", "·": "*", "≥": ">=", "≤": "<=", "→": "->", "«": '"', "»": '"', "“": '"', "”": '"', "×": "x",
    "∞": "inf", "°": "deg", "Δ": "d", "Σ": "sum ", "α": "alpha", "δ": "delta", "λ": "lambda", "τ": "tau", "φ": "phi",
    "β": "beta", "γ": "gamma", "ρ": "rho", "μ": "mu", "ζ": "zeta", "ν": "nu", "η": "eta", "Ψ": "psi", "ψ": "psi",
    "χ": "chi", "√": "sqrt", "≈": "~", "±": "+-", "’": "'", "′": "'", "„": '"',
}  # fmt: skip


def system_language() -> Language:
    """Return Russian if the system's locale is Russian, and otherwise English."""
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
    """Return a help text in the system's language."""
    return text(ru, en).render(system_language())


def prepare_streams() -> None:
    """Make the standard streams exist, and spell in plain letters any sign that their encoding lacks."""
    codecs.register_error("teplolint-plain", _spell_plainly)
    for name in ("stdout", "stderr"):
        # A program without a console has none.
        if (stream := getattr(sys, name)) is None:
            setattr(sys, name, stream := Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="teplolint-plain")


def echo(message: str | bytes, *, err: bool = False, nl: bool = True) -> None:
    """Print a message, and carry on if the reader of the pipe has gone."""
    try:
        click.echo(message, err=err, nl=nl)
    except OSError as error:
        # Windows calls a closed pipe an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise InputError.at(None, describe_os_error(error, Path(os.devnull))) from error
        # The reader has gone, and the exit code must still tell the verdict.
        silence(sys.stderr if err else sys.stdout)


def silence(stream: TextIO) -> None:
    """Send whatever is still written to the stream nowhere."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def complain(error: InputError, language: Language) -> None:
    """Print each of the error's diagnostics to the standard error."""
    for line in error.render(language).splitlines():
        echo(f"{text('Ошибка', 'Error').render(language)}: {line}", err=True)


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    spelled = (
        _PLAIN_SIGNS.get(sign) or unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode() or "?"
        for sign in error.object[error.start : error.end]
    )
    return "".join(spelled), error.end


def wants_colour() -> bool:
    """Return whether the standard output is a terminal that may be coloured."""
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR")


def show(report: str | bytes, format_name: str) -> None:
    """Print a report: text in the console's encoding, and the formats that programs read in UTF-8."""
    if isinstance(report, bytes) and sys.stdout.isatty():
        cause = text(
            "формат {name} не для экрана; задайте --output",
            "the format {name} is not for a screen; pass --output",
            name=format_name,
        )
        raise InputError.at(None, cause)
    echo(report if format_name == "text" else as_utf8(report), nl=False)

"""The error that users are meant to see, and the diagnostics that it carries."""

from __future__ import annotations

import os
import traceback
from collections.abc import Sequence
from pathlib import Path

from teplolint.common.i18n import Language, Text, printable, text
from teplolint.common.records import Record

# The exit code of a run that ends in an error.
COULD_NOT_RUN = 2
TOO_DEEP = text("слишком глубокая вложенность", "it is nested too deeply")


class Diagnostic(Record, frozen=True):
    """One fault in the input: its cause, and the file and line where they are known."""

    cause: Text
    path: Path | None = None
    line: int | None = None

    def render(self, language: Language) -> str:
        """Return the fault as “file:line: cause”."""
        place = "".join(f"{part}:" for part in (self.path, self.line) if part is not None)
        return f"{printable(place)} {self.cause.render(language)}".strip()


class InputError(Exception):
    """The run cannot go on because of what it was given. It carries every fault found so far."""

    def __init__(self, complaints: Sequence[Diagnostic]) -> None:
        super().__init__(tuple(complaints))
        self.complaints = tuple(complaints)

    @classmethod
    def at(cls, path: Path | None, cause: Text, line: int | None = None) -> InputError:
        """Return an error with one diagnostic."""
        return cls([Diagnostic(cause, path, line)])

    def render(self, language: Language) -> str:
        """Return the diagnostics, one to a line."""
        return "\n".join(diagnostic.render(language) for diagnostic in self.complaints)

    def __str__(self) -> str:
        return self.render("en")


def describe_os_error(error: OSError, path: Path) -> Text:
    """Return why a file could not be read or written, in a user's words."""
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return text("нет такого файла или папки", "no such file or folder")
    if path.is_dir():
        return text("это папка, а нужен файл", "this is a folder, and a file is needed")
    if isinstance(error, PermissionError):
        return text(
            "нет доступа или файл занят другой программой", "access is denied, or another program holds the file"
        )
    return text("ошибка ввода-вывода: {cause}", "input/output error: {cause}", cause=error.strerror or str(error))


def show_if_debugging(error: Exception) -> None:
    """Print the traceback if TEPLOLINT_DEBUG is set."""
    if os.environ.get("TEPLOLINT_DEBUG"):
        traceback.print_exception(error)


def internal_error(error: Exception, path: Path | None = None) -> InputError:
    """Return an unexpected exception as an error that can be shown without a traceback."""
    show_if_debugging(error)
    cause = text(
        "внутренняя ошибка ({cause}); для подробностей задайте TEPLOLINT_DEBUG=1",
        "internal error ({cause}); set TEPLOLINT_DEBUG=1 for details",
        cause=f"{type(error).__name__}: {error}",
    )
    return InputError.at(path, cause)

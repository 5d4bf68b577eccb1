"""Where the built-in data lies, reading a user's file whatever it was saved with, and writing one whole."""

from __future__ import annotations

import codecs
import os
from pathlib import Path

from teplolint.common.errors import InputError, describe_os_error
from teplolint.common.i18n import text

DATA = Path(__file__).resolve().parent.with_name("ruleset")
MOST_BYTES = 1024**3

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ASCII_FRIENDLY_PROBE = b"<?xml ISO-10303"


def is_built_in(path: Path) -> bool:
    return ".." not in path.parts and path.is_relative_to(DATA)


def require_existing(path: Path) -> None:
    try:
        path.stat()
    except OSError as error:
        raise InputError.at(path, describe_os_error(error, path)) from error


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            # A pipe or a device states no size.
            size = os.fstat(file.fileno()).st_size
            data = b"" if size > most else file.read() if size else file.read(most + 1)
    except OSError as error:
        raise InputError.at(path, describe_os_error(error, path)) from error
    if max(size, len(data)) > most:
        raise InputError.at(path, text("файл больше {size} МБ", "the file is larger than {size} MB", size=most >> 20))
    return data


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte order mark, or the zero bytes of UTF-16, prove."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head[1::2].count(0) > len(head) / 8:
        return "utf-16-le"
    if head[0::2].count(0) > len(head) / 8:
        return "utf-16-be"
    return None


def decode(data: bytes, path: Path, declared: str | None = None) -> str:
    """Trust the bytes before the declaration: editors re-save files and leave it as it was."""
    marked = marked_encoding(data)
    candidates = [marked] if marked else ["utf-8", *_usable(declared), "cp1251"]
    failures: list[UnicodeDecodeError] = []
    for encoding in candidates:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError as error:
            failures.append(error)
            if encoding == "utf-8" and _is_damaged_utf8(data):
                candidates = [encoding]
                break
    cause = text(
        "текст не читается в кодировке {encodings}; сохраните файл в UTF-8",
        "the text is not readable as {encodings}; save the file as UTF-8",
        encodings=", ".join(candidates),
    )
    raise InputError.at(path, cause, data.count(b"\n", 0, failures[0].start) + 1)


def _is_damaged_utf8(data: bytes) -> bool:
    """Almost any bytes are valid cp1251, so one stray byte would turn every name into nonsense."""
    read = data.decode("utf-8", "replace")
    broken = read.count("\ufffd")
    return len(read) - len(read.encode("ascii", "ignore")) - broken > 3 * broken


def _usable(declared: str | None) -> list[str]:
    try:
        return (
            [declared] if declared and _ASCII_FRIENDLY_PROBE.decode(declared) == _ASCII_FRIENDLY_PROBE.decode() else []
        )
    except (LookupError, UnicodeError):
        return []


def save(report: str | bytes, path: Path) -> None:
    """A reader never finds half a report."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(as_utf8(report))
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
        try:
            draft.write_bytes(as_utf8(report))
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError.at(path, describe_os_error(error, path)) from error


def as_utf8(report: str | bytes) -> bytes:
    return report if isinstance(report, bytes) else report.encode("utf-8", "replace")

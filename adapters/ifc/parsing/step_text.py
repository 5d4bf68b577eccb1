"""Works on the text of an IFC file, in the STEP format (ISO 10303-21), before and beside the parser.

It repairs what ifcopenshell would misread, and finds the damage that ifcopenshell passes over silently.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from teplolint.adapters.ifc.parsing.step_repairs import (
    with_backslashes_doubled,
    with_stars_as_unset,
    without_wrapped_lines,
)
from teplolint.adapters.values import matches_with_lines
from teplolint.common.errors import InputError
from teplolint.common.files import decode, marked_encoding
from teplolint.common.i18n import Wording, text

_FILE_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
# FILE_SCHEMA is looked for in so much of the file.
_MAX_HEADER_BYTES = 64 * 1024
# The beginnings of schema names that ifcopenshell may refuse, and the nearest schema that it reads.
_SCHEMA_BY_PREFIX = {b"IFC2X": b"IFC2X3", b"IFC4X3": b"IFC4X3_ADD2", b"IFC4_": b"IFC4"}

_NON_ASCII_RUN = re.compile(r"[^\x00-\x7f]+")
# An escape such as \X2\0416\X0\ that has a lower-case letter in it.
_LOWER_CASE_ESCAPE = re.compile(rb"\\(?!X[24]\\[0-9A-F]*+\\X0)[xX][24]\\[0-9a-fA-F]*\\[xX]0\\")

_GLOBAL_ID = re.compile(rb"'([\w$]{22})'\s*,")
# A list of numbers or references with a $ in place of one of them, such as (0.,$,3.).
_LIST_WITH_MISSING_VALUE = re.compile(rb"\((?<=[(,]\()(?:[-+#\d.E, ]++\$|\$,)[-+#\d.E, $]*+\)")
# Strings and closed comments are matched only to skip them. Group 1 is the number of a record outside them.
_STRING_COMMENT_OR_RECORD = re.compile(rb"'[^']*+'|/\*(?:(?!/\*).)*?\*/|#(\d+)\s*=", re.DOTALL)

# The errors in ifcopenshell's log that mean a damaged file.
_LOGGED_DAMAGE = re.compile(r"not found|unexpected|unable to parse|invalid|expected|overwriting", re.IGNORECASE)
_LOGGED_OFFSET = re.compile(r" at offset (\d+)")
_MAX_MESSAGE_LENGTH = 200


class ParseError(NamedTuple):
    """A damaged place in the file. `offset` is in bytes, and 0 if the place is unknown."""

    message: Wording
    offset: int


class TextScan(NamedTuple):
    """What a search of the text finds without the parser."""

    line_by_global_id: dict[str, int]
    # Damage that the parser does not log.
    unlogged_errors: list[ParseError]
    has_unclosed_comment: bool


def repaired(data: bytes, path: Path) -> bytes:
    """Return the file as ifcopenshell reads it rightly, with each record on its original line."""
    if marked_encoding(data) in (None, "utf-8", "utf-8-sig"):
        # A line may be wrapped between the bytes of one letter, so the lines are joined before it is decoded.
        data = _as_escaped_ascii(without_wrapped_lines(data), path)
    else:
        data = without_wrapped_lines(_as_escaped_ascii(data, path))
    return _with_supported_schema(with_stars_as_unset(with_backslashes_doubled(data)), path)


def _as_escaped_ascii(data: bytes, path: Path) -> bytes:
    """Return the file with every non-ASCII letter as a STEP escape, and the escapes in upper case.

    ifcopenshell silently drops raw non-ASCII letters, and misreads escapes in lower case.
    """
    if not data.isascii() or marked_encoding(data):
        escaped = _NON_ASCII_RUN.sub(lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex()}\\X0\\", decode(data, path))
        data = escaped.encode("ascii")
    return _LOWER_CASE_ESCAPE.sub(lambda escape: escape[0].upper(), data)


def _with_supported_schema(data: bytes, path: Path) -> bytes:
    """Return the file with a schema name in its header that ifcopenshell accepts, or raise InputError."""
    match = _FILE_SCHEMA.search(data, 0, _MAX_HEADER_BYTES)
    if match is None:
        raise InputError.at(path, text("в заголовке IFC нет FILE_SCHEMA", "the IFC header has no FILE_SCHEMA"), 1)
    declared = match[1].strip().upper()
    schema = next((nearest for prefix, nearest in _SCHEMA_BY_PREFIX.items() if declared.startswith(prefix)), declared)
    if not schema.startswith((b"IFC2X3", b"IFC4")):
        cause = text(
            "схема {schema} не поддерживается; выгрузите IFC2X3, IFC4 или IFC4X3",
            "the schema {schema} is not supported; export IFC2X3, IFC4 or IFC4X3",
            schema=match[1].decode(),
        )
        raise InputError.at(path, cause, data.count(b"\n", 0, match.start()) + 1)
    if schema == match[1]:
        return data
    return data[: match.start(1)] + schema + data[match.end(1) :]


def scan_text(data: bytes) -> TextScan:
    """Search the text for the lines of objects and for damage."""
    return TextScan(
        line_by_global_id=_lines_by_global_id(data),
        unlogged_errors=list(_unlogged_errors(data)),
        has_unclosed_comment=_has_unclosed_comment(data),
    )


def skipped_record_error(data: bytes, parsed_ids: set[int]) -> ParseError | None:
    """Return an error for the first record that the parser skipped, as it does after an unclosed comment."""
    for match in _STRING_COMMENT_OR_RECORD.finditer(data, _data_section_start(data)):
        if match[1] and int(match[1]) not in parsed_ids:
            cause = text(
                "запись #{id} не прочитана; возможно, не закрыт /*",
                "the record #{id} was not read; a /* may be left open",
                id=match[1].decode(),
            )
            return ParseError(cause, match.start())
    return None


def errors_in_log(log: str) -> list[ParseError]:
    """Return the errors in ifcopenshell's log that mean a damaged file."""
    errors = []
    for line in log.splitlines():
        if "[error]" in line.lower() and _LOGGED_DAMAGE.search(line):
            logged = line.rpartition("] ")[2]
            message = _LOGGED_OFFSET.sub("", logged).replace("invalid valid token", "is invalid")
            offset = _LOGGED_OFFSET.search(logged)
            errors.append(ParseError(message[:_MAX_MESSAGE_LENGTH], int(offset[1]) if offset else 0))
    return errors


def _data_section_start(data: bytes) -> int:
    """Return an offset past the header, or 0 if the file has no DATA section."""
    return data.find(b"DATA;") + 1


def _lines_by_global_id(data: bytes) -> dict[str, int]:
    """Return the first line on which each GlobalId occurs."""
    lines: dict[str, int] = {}
    for match, line in matches_with_lines(_GLOBAL_ID, data):
        lines.setdefault(match[1].decode(), line)
    return lines


def _unlogged_errors(data: bytes) -> Iterator[ParseError]:
    """Yield errors for zero bytes among the records and for lists that lack a value."""
    start = _data_section_start(data)
    zero_offset = data.find(b"\0", start, data.rfind(b";"))
    if zero_offset >= 0:
        yield ParseError(text("вместо записей нулевые байты", "zero bytes stand in place of records"), zero_offset)
    for match in _LIST_WITH_MISSING_VALUE.finditer(data, start):
        record_start = data.rfind(b"\n#", 0, match.start()) + 1
        is_within_string = data.count(b"'", record_start, match.start()) % 2 == 1
        if not is_within_string:
            yield ParseError(text("в списке пропущено значение", "a list lacks one of its values"), match.start())


def _has_unclosed_comment(data: bytes) -> bool:
    start = _data_section_start(data)
    return data.find(b"/*", start) >= 0 and data.count(b"/*", start) != data.count(b"*/", start)

"""Rewrites habits of real exporters that ifcopenshell misreads: wrapped lines, bare backslashes, and * for $.

Every record still starts on its original line afterwards, and damage is left as it is, to be reported.
"""

from __future__ import annotations

import re

_FIRST_RECORD = re.compile(rb"\n[ \t]*#\d+\s*=")
# A line break that follows neither the end of a statement, nor that of a comment, nor another break.
_INNER_BREAK = re.compile(rb"\n(?<![;\n]\n)(?<![;\n]\r\n)(?<!\*/\n)(?<!\*/\r\n)")
# What stands before a statement or a comment. A line may be wrapped within a record's number, too.
_BEFORE_STATEMENT = re.compile(
    rb"(?:;|\*/)\s*+(?=#[\d\s]++=|/\*|FILE_|HEADER\s*;|DATA\s*;|ENDSEC|END-)|\n[ \t]*+(?=#\d++[ \t]*+=)"
)

# Matches up to the first backslash that begins no escape. Of three before “X2\”, the last begins that escape.
_UP_TO_BARE_BACKSLASH = re.compile(
    rb"""(?:
        [^\\]++
        | \\X[24]\\[0-9A-F]*+(?:\\X0\\|(?<=[0-9A-F]{4}))
        | \\X\\[0-9A-Fa-f]{2}
        | \\S\\.
        | \\P[A-I]\\
        | \\\\(?!X[24]\\[0-9A-F]++\\X0\\|X\\[0-9A-F]{2})
    )*+""",
    re.VERBOSE,
)

# Oriented edges are passed over here, since a file may have a million of them.
_STAR = re.compile(rb"\*(?=\s*[,)])(?<!EDGE\(\*)(?<!EDGE\(\*,\*)")
# In the first classes a * stands for a derived attribute. In the others a stray one is damage that would move a body.
_CLASS_THAT_SHOWS_NO_HABIT = re.compile(
    rb"=\s*IFC(?:SIUNIT|GEOMETRICREPRESENTATIONSUBCONTEXT|ORIENTEDEDGE|MIRROREDPROFILEDEF"
    rb"|LOCALPLACEMENT|AXIS\w+|EXTRUDEDAREASOLID)\b",
    re.IGNORECASE,
)
# Matches up to the first * outside strings and comments.
_UP_TO_STAR = re.compile(rb"(?:[^'/*]++|'[^']*+'|/\*.*?\*/|/\*?)*+", re.DOTALL)


def without_wrapped_lines(data: bytes) -> bytes:
    """Return the file with the line breaks inside each statement moved to its end. In STEP they mean nothing."""
    first_record = _FIRST_RECORD.search(data)
    # Many files have breaks in the header alone, and then the far longer rest is not rewritten.
    data_start = first_record.start() + 1 if first_record else 0
    if _INNER_BREAK.search(data, data_start):
        return _unwrapped(data)
    if _INNER_BREAK.search(data, 0, data_start):
        return _unwrapped(data[:data_start]) + data[data_start:]
    return data


def _unwrapped(data: bytes) -> bytes:
    statements = []
    start = 0
    for end in (*(match.end() for match in _BEFORE_STATEMENT.finditer(data)), len(data)):
        statement = data[start:end]
        statements.append(statement.translate(None, b"\r\n") + b"\n" * statement.count(b"\n"))
        start = end
    return b"".join(statements)


def with_backslashes_doubled(data: bytes) -> bytes:
    """Return the file with each backslash that begins no escape written twice, as in a path or in «С\\У»."""
    return _replaced_at_stops(data, _UP_TO_BARE_BACKSLASH, b"\\", b"\\\\")


def with_stars_as_unset(data: bytes) -> bytes:
    """Return the file with $ in place of each *, if its exporter writes * for an unset attribute, as Renga did."""
    for star in _STAR.finditer(data):
        record_start = data.rfind(b"=", 0, star.start())
        if record_start >= 0 and not _CLASS_THAT_SHOWS_NO_HABIT.match(data, record_start):
            return _replaced_at_stops(data, _UP_TO_STAR, b"*", b"$")
    return data


def _replaced_at_stops(data: bytes, up_to_stop: re.Pattern[bytes], old: bytes, new: bytes) -> bytes:
    """Return the data with `new` in place of each `old` at which the pattern stops matching."""
    pieces = []
    start = 0
    while (match := up_to_stop.match(data, start)) and data.startswith(old, match.end()):
        pieces.append(data[start : match.end()])
        start = match.end() + len(old)
    return new.join([*pieces, data[start:]])

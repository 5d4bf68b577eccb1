"""Opens an IFC file as people really save it, and knows the line of each entity."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache, cached_property, lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import ifcopenshell

from teplolint.adapters.values import matches_with_lines
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.files import decode, marked_encoding
from teplolint.common.i18n import Wording, text

# ifcopenshell resolves attributes at run time, so an entity has no static type.
Entity: TypeAlias = Any

_SCHEMA = re.compile(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
# Labels that ifcopenshell refuses, and the nearest schema that it reads.
_RELABELLED = ((b"IFC2X", b"IFC2X3"), (b"IFC4X3", b"IFC4X3_ADD2"), (b"IFC4_", b"IFC4"))
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
_LOWER_CASE_ESCAPE = re.compile(rb"\\(?!X[24]\\[0-9A-F]*+\\X0)[xX][24]\\[0-9a-fA-F]*\\[xX]0\\")
_GLOBAL_ID = re.compile(rb"'([\w$]{22})'\s*,")
_OFFSET = re.compile(r" at offset (\d+)")
_RECORD = re.compile(rb"#(\d+)\s*=")
_GAP_IN_A_LIST = re.compile(rb"\((?<=[(,]\()(?:[-+#\d.E, ]++\$|\$,)[-+#\d.E, $]*+\)")
_OUTSIDE_COMMENTS = re.compile(rb"'[^']*+'|/\*(?:(?!/\*).)*?\*/|#(\d+)\s*=", re.DOTALL)
_EXPLICIT = 1
_DAMAGE = re.compile(r"not found|unexpected|unable to parse|invalid|expected|overwriting", re.IGNORECASE)


class ParseError(NamedTuple):
    message: Wording
    offset: int


class StepFile:
    def __init__(self, path: Path, data: bytes, *, is_secondary: bool = False) -> None:
        self.path = path
        self.own_path = path if is_secondary else None
        self.defects: list[Defect] = []
        self.errors: list[ParseError] = []
        self._sources: dict[int, Source] = {}
        self._data = _with_known_schema(_as_escaped_ascii(data, path), path)
        if b"END-ISO-10303-21" not in self._data[-4096:].upper():
            cause = text(
                "файл обрезан: нет завершающего END-ISO-10303-21", "the file is cut short: END-ISO-10303-21 is missing"
            )
            raise InputError.at(path, cause, self.line_at(len(self._data)))
        self.model = self._parse()

    def all_of(self, *classes: str) -> list[Entity]:
        """A class that the file's schema does not have simply has no instances."""
        found: list[Entity] = []
        for name in classes:
            try:
                found += self.model.by_type(name)
            except RuntimeError:
                continue
        return found

    def source(self, entity: Entity) -> Source:
        if (number := entity.id()) not in self._sources:
            global_id = entity.GlobalId
            self._sources[number] = Source(
                label(global_id) or f"#{number}",
                label(entity.Name) or entity.is_a(),
                self._lines.get(global_id, 1),
                self.own_path,
            )
        return self._sources[number]

    def line_at(self, offset: int) -> int:
        return self._data.count(b"\n", 0, offset) + 1

    def line_of(self, record: int) -> int:
        found = re.search(rb"#%d\s*=" % record, self._data)
        return self.line_at(found.start()) if found else 1

    def record_at(self, offset: int) -> int:
        """The number of the record that holds that byte, or 0."""
        start = self._data.rfind(b";", 0, offset) + 1
        return int(found[1]) if offset and (found := _RECORD.search(self._data, start)) else 0

    @cached_property
    def type_of(self) -> Callable[[Entity], Entity]:
        """It is asked for several times an element. The helpers are loaded only now, so that parsing starts sooner."""
        return cache(import_module("ifcopenshell.util.element").get_type)

    @cached_property
    def whole_of(self) -> Callable[[Entity], Entity]:
        return cache(import_module("ifcopenshell.util.element").get_aggregate)

    @cached_property
    def from_revit(self) -> bool:
        applications = " ".join(label(application.ApplicationFullName) for application in self.all_of("IfcApplication"))
        return "revit" in applications.lower() or b"revit" in self._data[:4096].partition(b"DATA;")[0].lower()

    def _parse(self) -> Entity:
        ifcopenshell.get_log()
        # The parser takes a path, and on Windows not every path, so it gets a copy under a plain name.
        with (
            tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder,
            ThreadPoolExecutor(1) as thread,
        ):
            copy = Path(folder, "model.ifc")
            copy.write_bytes(self._data)
            # The parser frees the interpreter, so the text is searched meanwhile.
            searching = thread.submit(
                lambda: (_lines_by_id(self._data), list(_gaps(self._data)), _has_open_comment(self._data))
            )
            try:
                model = ifcopenshell.open(copy)
            except (ifcopenshell.Error, OSError, RuntimeError) as error:
                first = next(iter(_errors(ifcopenshell.get_log())), None)
                cause = text(
                    "IFC не читается: {cause}",
                    "the IFC is unreadable: {cause}",
                    cause=first.message if first else str(error),
                )
                raise InputError.at(self.path, cause, first and self.line_at(first.offset)) from error
        self._lines, gaps, may_hide_records = searching.result()
        self.errors = [
            *_errors(ifcopenshell.get_log()),
            *gaps,
            *(_commented_out(self._data, model) if may_hide_records else ()),
        ]
        return model


def _lines_by_id(data: bytes) -> dict[str, int]:
    lines = [(match[1].decode(), line) for match, line in matches_with_lines(_GLOBAL_ID, data)]
    return dict(reversed(lines))


def _gaps(data: bytes) -> Iterator[ParseError]:
    """What the parser passes over without a word."""
    start, end = data.find(b"DATA;") + 1, data.rfind(b";")
    if (zero := data.find(b"\0", start, end)) >= 0:
        yield ParseError(text("вместо записей нулевые байты", "zero bytes stand in place of records"), zero)
    for found in _GAP_IN_A_LIST.finditer(data, start):
        if data.count(b"'", data.rfind(b"\n#", 0, found.start()) + 1, found.start()) % 2 == 0:
            yield ParseError(text("в списке пропущено значение", "a list lacks one of its values"), found.start())


def _has_open_comment(data: bytes) -> bool:
    start = data.find(b"DATA;") + 1
    return data.find(b"/*", start) >= 0 and data.count(b"/*", start) != data.count(b"*/", start)


def _commented_out(data: bytes, model: Entity) -> Iterator[ParseError]:
    known, start = set(model.entity_names()), data.find(b"DATA;") + 1
    records = (own for own in _OUTSIDE_COMMENTS.finditer(data, start) if own[1] and int(own[1]) not in known)
    if lost := next(records, None):
        cause = text(
            "запись #{id} не прочитана; возможно, не закрыт /*",
            "the record #{id} was not read; a /* may be left open",
            id=lost[1].decode(),
        )
        yield ParseError(cause, lost.start())


def _errors(log: str) -> list[ParseError]:
    messages = (
        line.rpartition("] ")[2] for line in log.splitlines() if "[error]" in line.lower() and _DAMAGE.search(line)
    )
    return [
        ParseError(
            _OFFSET.sub("", own).replace("invalid valid token", "is invalid")[:200],
            int(at[1]) if (at := _OFFSET.search(own)) else 0,
        )
        for own in messages
    ]


def open_files(files: Sequence[tuple[Path, bytes]]) -> list[StepFile]:
    return [StepFile(path, data, is_secondary=bool(n)) for n, (path, data) in enumerate(files)]


def attribute(entity: Entity | None, name: str) -> Any:
    """None where the class has no such attribute. ifcopenshell's own miss loads all the schema's rules first."""
    if entity is None:
        return None
    if (category := entity.get_attribute_category(name)) == _EXPLICIT:
        return entity.get_argument(entity.get_argument_index(name))
    return getattr(entity, name) if category else None


def values_of(entity: Entity) -> Iterator[Any]:
    """Its attributes in the schema's order, several times as fast as by their names."""
    return map(entity.get_argument, range(len(entity)))


def label(raw: object) -> str:
    if not isinstance(raw, str):
        return ""
    return (raw if raw.isascii() else _in_its_own_code_page(raw)).strip()


@lru_cache(maxsize=4096)
def _in_its_own_code_page(read: str) -> str:
    """One-byte escapes mean Latin-1, but exporters put their system's bytes there."""
    if max(read) > "\xff":
        return read
    data = read.encode("latin-1")
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8")
    if re.search(rb"[\xc0-\xff]{3}", data):
        return data.decode("cp1251", "replace")
    if not re.search(rb"[\x80-\x9f]", data):
        return read
    is_dense = sum(byte > 0x7F for byte in data) >= len(data) / 3
    return data.decode("cp932" if is_dense else "mac_roman", "replace")


def _as_escaped_ascii(data: bytes, path: Path) -> bytes:
    """ifcopenshell drops raw non-ASCII letters without a word, and misreads escapes in lower case."""
    if not data.isascii() or marked_encoding(data):
        escaped = _BEYOND_ASCII.sub(lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex()}\\X0\\", decode(data, path))
        data = escaped.encode("ascii")
    return _LOWER_CASE_ESCAPE.sub(lambda escape: escape[0].upper(), data)


def _with_known_schema(data: bytes, path: Path) -> bytes:
    match = _SCHEMA.search(data, 0, 1 << 16)
    if match is None:
        raise InputError.at(path, text("в заголовке IFC нет FILE_SCHEMA", "the IFC header has no FILE_SCHEMA"), 1)
    given = match[1].strip().upper()
    schema = next((known for prefix, known in _RELABELLED if given.startswith(prefix)), given)
    if not schema.startswith((b"IFC2X3", b"IFC4")):
        cause = text(
            "схема {schema} не поддерживается; выгрузите IFC2X3, IFC4 или IFC4X3",
            "the schema {schema} is not supported; export IFC2X3, IFC4 or IFC4X3",
            schema=match[1].decode(),
        )
        raise InputError.at(path, cause, data.count(b"\n", 0, match.start()) + 1)
    return data if schema == match[1] else data[: match.start(1)] + schema + data[match.end(1) :]

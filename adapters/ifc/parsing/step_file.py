"""A parsed IFC file that knows the line of each entity, and fast, tolerant access to an entity's attributes."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, TypeAlias

import ifcopenshell
import ifcopenshell.util.element

from teplolint.adapters.ifc.parsing.step_text import (
    ParseError,
    TextScan,
    errors_in_log,
    repaired,
    scan_text,
    skipped_record_error,
)
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.i18n import text

# ifcopenshell resolves attributes at run time, so an entity has no static type.
Entity: TypeAlias = Any

_RECORD_START = re.compile(rb"#(\d+)\s*=")
# The exporter's name is looked for in so much of the file's beginning, and the end marker in so much of its end.
_HEAD_OR_TAIL_BYTES = 4096
# ifcopenshell's category for an attribute that is written in the record, as opposed to an inverse or a derived one.
_EXPLICIT_ATTRIBUTE = 1


class StepFile:
    """An IFC file in the STEP format, parsed by ifcopenshell into `model`.

    `errors` are the damaged places in its text, and `defects` collects the faults that readers find in the model.
    `is_secondary` marks the second or a later file of one building, whose elements are reported with its path.
    """

    def __init__(self, path: Path, data: bytes, *, is_secondary: bool = False) -> None:
        self.path = path
        self.secondary_path = path if is_secondary else None
        self.defects: list[Defect] = []
        self._sources: dict[int, Source] = {}
        self._data = repaired(data, path)
        if b"END-ISO-10303-21" not in self._data[-_HEAD_OR_TAIL_BYTES:].upper():
            cause = text(
                "файл обрезан: нет завершающего END-ISO-10303-21", "the file is cut short: END-ISO-10303-21 is missing"
            )
            raise InputError.at(path, cause, self.line_at(len(self._data)))
        # The parser releases the interpreter lock, so the text is searched while it works.
        with ThreadPoolExecutor(1) as thread:
            scanning = thread.submit(scan_text, self._data)
            self.model = self._parse()
        scan = scanning.result()
        self._line_by_global_id = scan.line_by_global_id
        self.errors = self._collect_errors(scan)
        # An element's type, and the element that it is a part of, or None. Both are asked for many times.
        self.type_of: Callable[[Entity], Entity] = cache(ifcopenshell.util.element.get_type)
        self.aggregate_of: Callable[[Entity], Entity] = cache(ifcopenshell.util.element.get_aggregate)

    def all_of(self, *class_names: str) -> list[Entity]:
        """Return the instances of these IFC classes and their subclasses. A class that the schema lacks has none."""
        entities: list[Entity] = []
        for class_name in class_names:
            with suppress(RuntimeError):
                entities += self.model.by_type(class_name)
        return entities

    def source(self, entity: Entity) -> Source:
        """Return the GlobalId, name and line by which reports refer to an object."""
        record_id = entity.id()
        if record_id not in self._sources:
            global_id = entity.GlobalId
            self._sources[record_id] = Source(
                id=label(global_id) or f"#{record_id}",
                name=label(entity.Name) or entity.is_a(),
                line=self._line_by_global_id.get(global_id, 1),
                path=self.secondary_path,
            )
        return self._sources[record_id]

    def line_at(self, offset: int) -> int:
        """Return the number of the line that holds the byte at `offset`."""
        return self._data.count(b"\n", 0, offset) + 1

    def line_of(self, record_id: int) -> int:
        """Return the line of the record with this number, or 1 if there is none. It searches the whole text."""
        match = re.search(rb"#%d\s*=" % record_id, self._data)
        return self.line_at(match.start()) if match else 1

    def record_at(self, offset: int) -> int:
        """Return the number of the record that holds the byte at `offset`, or 0 if it is unknown."""
        if not offset:
            return 0
        end_of_previous = self._data.rfind(b";", 0, offset) + 1
        match = _RECORD_START.search(self._data, end_of_previous)
        return int(match[1]) if match else 0

    @cached_property
    def from_revit(self) -> bool:
        """Whether Revit wrote the file, according to its IfcApplication records or its header."""
        applications = " ".join(label(application.ApplicationFullName) for application in self.all_of("IfcApplication"))
        header = self._data[:_HEAD_OR_TAIL_BYTES].partition(b"DATA;")[0]
        return "revit" in applications.lower() or b"revit" in header.lower()

    def _parse(self) -> Entity:
        """Return ifcopenshell's model of the file. Its log then holds the messages about this file alone."""
        ifcopenshell.get_log()  # Reading the log empties it.
        # The parser takes only a path, and on Windows not every path, so it gets a copy under a simple name.
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            copy = Path(folder, "model.ifc")
            copy.write_bytes(self._data)
            try:
                return ifcopenshell.open(copy)
            except (ifcopenshell.Error, OSError, RuntimeError) as error:
                logged = errors_in_log(ifcopenshell.get_log())
                cause = text(
                    "IFC не читается: {cause}",
                    "the IFC is unreadable: {cause}",
                    cause=logged[0].message if logged else str(error),
                )
                raise InputError.at(self.path, cause, self.line_at(logged[0].offset) if logged else None) from error

    def _collect_errors(self, scan: TextScan) -> list[ParseError]:
        """Return the errors that the parser has just logged, followed by those that it did not notice."""
        errors = errors_in_log(ifcopenshell.get_log()) + scan.unlogged_errors
        if scan.has_unclosed_comment and (skipped := skipped_record_error(self._data, set(self.model.entity_names()))):
            errors.append(skipped)
        return errors


def open_files(files: Sequence[tuple[Path, bytes]]) -> list[StepFile]:
    """Parse the files of one building, given as paths with their contents. The first is the main one."""
    return [StepFile(path, data, is_secondary=index > 0) for index, (path, data) in enumerate(files)]


def attribute(entity: Entity | None, name: str) -> Any:
    """Return an attribute of an entity, or None if there is no entity or its class has no such attribute.

    `getattr` with a default would be slow: on a miss, ifcopenshell first loads all the rules of the schema.
    """
    if entity is None:
        return None
    category = entity.get_attribute_category(name)
    if category == _EXPLICIT_ATTRIBUTE:
        return entity.get_argument(entity.get_argument_index(name))
    return getattr(entity, name) if category else None


def attribute_values(entity: Entity) -> Iterator[Any]:
    """Return the entity's attributes in the schema's order. This is several times as fast as reading them by name."""
    return map(entity.get_argument, range(len(entity)))


def label(raw: object) -> str:
    """Return a text attribute stripped and in the right encoding, or "" if it is missing or no text."""
    if not isinstance(raw, str):
        return ""
    return (raw if raw.isascii() else _repair_encoding(raw)).strip()


@lru_cache(maxsize=4096)
def _repair_encoding(parsed: str) -> str:
    """Return a string decoded in the code page that its exporter most likely used.

    In STEP, one-byte escapes mean Latin-1, but exporters put the bytes of their system's code page there.
    """
    if max(parsed) > "\xff":
        return parsed
    data = parsed.encode("latin-1")
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8")
    # Three accented letters in a row are rare in Latin-1, but the same bytes are a Cyrillic word in Windows-1251.
    if re.search(rb"[\xc0-\xff]{3}", data):
        return data.decode("cp1251", "replace")
    # Latin-1 has only control codes in this range, so text without them may really be Latin-1.
    if not re.search(rb"[\x80-\x9f]", data):
        return parsed
    # Japanese text has many high bytes; Western text from a Mac has only a few.
    looks_japanese = sum(byte > 0x7F for byte in data) >= len(data) / 3
    return data.decode("cp932" if looks_japanese else "mac_roman", "replace")

"""The parsed file: its elements, their lines, and its measures in SI."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from typing import TypeAlias

from lxml import etree

from teplolint.adapters.gbxml import units
from teplolint.adapters.values import finite_number, matches_with_lines, unusable_value
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.files import decode, marked_encoding
from teplolint.common.i18n import text
from teplolint.common.name_matching import unknown_choice

Element: TypeAlias = "etree._Element"

_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_DECLARATION = re.compile(r"\s*<\?xml[^>]*>")
# It starts with a literal, which is searched for many times faster.
_ID = re.compile(rb"""id=(?<=\sid=)["']([^"']*)""")
_TAG = re.compile(rb"<(?:\w+:)?(\w*)")
# libxml2 keeps line numbers in 16 bits and estimates the later ones.
_LAST_EXACT_LINE = 65534
_INDEXED = (
    *("Building", "BuildingStorey", "CADModelAzimuth", "Space", "Surface"),
    *("Construction", "WindowType", "Layer", "Material"),
)


class Document:
    def __init__(self, path: Path, data: bytes) -> None:
        self.path = path
        self.defects: list[Defect] = []
        data = _as_utf8(data, path)
        # The parser frees the interpreter, so the lines are counted meanwhile.
        with ThreadPoolExecutor(1) as thread:
            parsing = thread.submit(_parse, data, path)
            self._exact_lines = _lines_by_id(data) if data.count(b"\n") >= _LAST_EXACT_LINE else {}
        self.root = parsing.result()
        name = etree.QName(self.root)
        if name.localname.lower() != "gbxml":
            cause = text(
                "это XML, но не gbXML (корневой элемент {root}); IFC выгрузите как .ifc",
                "this is XML but not gbXML (its root element is {root}); export IFC as .ifc",
                root=name.localname,
            )
            raise InputError.at(path, cause, self.line(self.root))
        self._prefix = f"{{{name.namespace}}}" if name.namespace else ""
        self._coordinates = etree.ETXPath(f"{self._prefix}CartesianPoint[count(*)=3]/*/text()", smart_strings=False)
        self.length = self._length_unit()
        self.area = units.AREA.get(word(self.root, "areaUnit"))
        self.volume = units.VOLUME.get(word(self.root, "volumeUnit"))

    def everywhere(self, tag: str) -> Iterator[Element]:
        """Of a tag that `_INDEXED` lists."""
        return iter(self._index[self._prefix + tag])

    @cached_property
    def _index(self) -> dict[str, list[Element]]:
        """One walk through a large tree serves them all."""
        found: dict[str, list[Element]] = {self._prefix + tag: [] for tag in _INDEXED}
        for element in self.root.iter(*found):
            found[element.tag].append(element)
        return found

    def children(self, parent: Element, tag: str) -> Iterator[Element]:
        return parent.iterchildren(self._prefix + tag)

    def child(self, parent: Element, tag: str) -> Element | None:
        # With a few children, this is several times as fast as lxml's own search.
        wanted = self._prefix + tag
        for element in parent:
            if element.tag == wanted:
                return element
        return None

    def coordinates(self, parent: Element) -> list[str]:
        """The figures of each child point that has three."""
        return self._coordinates(parent)  # type: ignore[return-value]

    def text_of(self, parent: Element, tag: str) -> str:
        child = self.child(parent, tag)
        return "" if child is None else (child.text or "").strip()

    def source(self, element: Element) -> Source:
        line = self.line(element)
        identifier = element.get("id") or f"{etree.QName(element).localname}-line-{line}"
        return Source(identifier, self.text_of(element, "Name"), line)

    def line(self, element: Element) -> int:
        line = element.sourceline if isinstance(element.sourceline, int) else 1
        if line <= _LAST_EXACT_LINE:
            return line
        return self._exact_lines.get((element.tag.rpartition("}")[2], element.get("id", "")), line)

    def measure(
        self, owner: Element, tag: str, factors: Mapping[str, float], default: float | None = None
    ) -> float | None:
        """A child's value in SI. One that is there but unreadable is noted and gives None."""
        child = self.child(owner, tag)
        raw = "" if child is None else (child.text or "").strip()
        if child is None or not raw:
            return None
        value, unit = finite_number(raw), word(child, "unit")
        factor = factors.get(unit) if unit else default
        if value is not None and factor is not None:
            return value * factor
        why = text("это не число", "this is no number")
        if value is not None and unit:
            why = text("единица «{unit}» неизвестна", "the unit “{unit}” is unknown", unit=child.get("unit", ""))
        elif value is not None:
            why = text("не указана единица", "no unit is given")
        self.defects.append(unusable_value(self.source(owner), tag, raw, why))
        return None

    def _length_unit(self) -> float:
        if factor := units.LENGTH.get(word(self.root, "lengthUnit")):
            return factor
        choices = unknown_choice(self.root.get("lengthUnit", ""), [name.capitalize() for name in units.LENGTH])
        raise InputError.at(
            self.path, text("lengthUnit: {cause}", "lengthUnit: {cause}", cause=choices), self.line(self.root)
        )


def word(element: Element, attribute: str) -> str:
    """An enumerated attribute, in lower case."""
    return element.get(attribute, "").strip().lower()


def _lines_by_id(data: bytes) -> dict[tuple[str, str], int]:
    lines = {}
    for found, line in matches_with_lines(_ID, data):
        if tag := _TAG.match(data, data.rfind(b"<", 0, found.start())):
            lines[tag[1].decode(), found[1].decode()] = line - data.count(b"\n", tag.start(), found.start())
    return lines


def _as_utf8(data: bytes, path: Path) -> bytes:
    declared = _DECLARED_ENCODING.search(data, 0, 200)
    if data.isascii() and data.startswith(b"<") and not marked_encoding(data):
        return data
    source = decode(data, path, declared[1].decode() if declared else None)
    if declaration := _DECLARATION.match(source):
        source = "\n" * declaration[0].count("\n") + source[declaration.end() :]
    return source.encode()


def _parse(data: bytes, path: Path) -> Element:
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
        remove_blank_text=True,
        collect_ids=False,
        encoding="utf-8",
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        cause = text("XML повреждён или обрезан: {cause}", "the XML is damaged or cut short: {cause}", cause=error.msg)
        raise InputError.at(path, cause, error.lineno) from error
    if (
        root.getroottree().docinfo.internalDTD is not None
        and (entity := next(root.iter(etree.Entity), None)) is not None
    ):
        cause = text(
            "сущности XML ({entity}) не раскрываются",
            "XML entities ({entity}) are not expanded",
            entity=entity.text or "",
        )
        raise InputError.at(path, cause, entity.sourceline if isinstance(entity.sourceline, int) else None)
    return root

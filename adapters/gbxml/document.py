"""A parsed gbXML file: access to its elements, their line numbers, and their values in SI units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from typing import Literal, TypeAlias, get_args

from lxml import etree

from teplolint.adapters.gbxml import units
from teplolint.adapters.values import finite_number, matches_with_lines, unusable_value_defect
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.errors import InputError
from teplolint.common.files import decode, marked_encoding
from teplolint.common.i18n import Text, text
from teplolint.common.name_matching import unknown_choice

Element: TypeAlias = "etree._Element"
# The tags that `Document.all_of` can look up.
IndexedTag = Literal[
    "Building",
    "BuildingStorey",
    "CADModelAzimuth",
    "Space",
    "Surface",
    "Construction",
    "WindowType",
    "Layer",
    "Material",
    "ProgramInfo",
]

_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_XML_DECLARATION = re.compile(r"\s*<\?xml[^>]*>")
# The space before "id" is checked by a look-behind, because a pattern that starts with a literal is many times faster.
_ID_ATTRIBUTE = re.compile(rb"""id=(?<=\sid=)["']([^"']*)""")
_START_TAG = re.compile(rb"<(?:\w+:)?(\w*)")
# libxml2 keeps line numbers in 16 bits and only estimates the later ones.
_LAST_EXACT_LINE = 65534


class Document:
    """A parsed gbXML file, with the defects found in it so far.

    `length_scale`, `area_scale` and `volume_scale` convert the file's default units to SI. The last two are None if
    the file names no known unit. Methods take tags without the XML namespace.
    """

    def __init__(self, path: Path, data: bytes) -> None:
        self.path = path
        self.defects: list[Defect] = []
        data = _as_utf8(data, path)
        # The parser releases the interpreter lock, so the lines of a long file are counted while it works.
        with ThreadPoolExecutor(1) as thread:
            parsing = thread.submit(_parse, data, path)
            self._exact_lines = _lines_by_tag_and_id(data) if data.count(b"\n") >= _LAST_EXACT_LINE else {}
        self.root = parsing.result()
        root_name = etree.QName(self.root)
        if root_name.localname.lower() != "gbxml":
            cause = text(
                "это XML, но не gbXML (корневой элемент {root}); IFC выгрузите как .ifc",
                "this is XML but not gbXML (its root element is {root}); export IFC as .ifc",
                root=root_name.localname,
            )
            raise InputError.at(path, cause, self.line(self.root))
        self._namespace = f"{{{root_name.namespace}}}" if root_name.namespace else ""
        self._find_coordinates = etree.ETXPath(
            f"{self._namespace}CartesianPoint[count(*)=3]/*/text()", smart_strings=False
        )
        self.length_scale = self._read_length_scale()
        self.area_scale = units.AREA.get(enum_value(self.root, "areaUnit"))
        self.volume_scale = units.VOLUME.get(enum_value(self.root, "volumeUnit"))

    def all_of(self, tag: IndexedTag) -> Iterator[Element]:
        """Return the elements with this tag at any depth, in the file's order."""
        return iter(self._elements_by_tag[self._namespace + tag])

    @cached_property
    def _elements_by_tag(self) -> dict[str, list[Element]]:
        """The elements of every indexed tag, collected in one walk because the tree may be large."""
        elements: dict[str, list[Element]] = {self._namespace + tag: [] for tag in get_args(IndexedTag)}
        for element in self.root.iter(*elements):
            elements[element.tag].append(element)
        return elements

    @cached_property
    def from_revit(self) -> bool:
        """Whether Revit or Vasari wrote the file, according to its ProgramInfo."""
        products = " ".join(self.text_of(program, "ProductName") for program in self.all_of("ProgramInfo")).lower()
        return "revit" in products or "vasari" in products

    def children(self, parent: Element, tag: str) -> Iterator[Element]:
        """Return the direct children with this tag."""
        return parent.iterchildren(self._namespace + tag)

    def child(self, parent: Element, tag: str) -> Element | None:
        """Return the first direct child with this tag, or None."""
        # With few children, this loop is several times as fast as lxml's search.
        qualified_tag = self._namespace + tag
        for element in parent:
            if element.tag == qualified_tag:
                return element
        return None

    def coordinate_texts(self, parent: Element) -> list[str]:
        """Return x, y and z of every child CartesianPoint that has three coordinates, as one flat list of texts."""
        return self._find_coordinates(parent)  # type: ignore[return-value]

    def text_of(self, parent: Element, tag: str) -> str:
        """Return the stripped text of the first child with this tag, or "" if there is none."""
        child = self.child(parent, tag)
        return "" if child is None else (child.text or "").strip()

    def source(self, element: Element) -> Source:
        """Return the id, name and line by which reports refer to the element. A missing id is made from the line."""
        line = self.line(element)
        element_id = element.get("id") or f"{etree.QName(element).localname}-line-{line}"
        return Source(element_id, self.text_of(element, "Name"), line)

    def line(self, element: Element) -> int:
        """Return the element's line number. Late in a long file it is exact only for an element with an id."""
        line = element.sourceline if isinstance(element.sourceline, int) else 1
        if line <= _LAST_EXACT_LINE:
            return line
        tag = element.tag.rpartition("}")[2]
        return self._exact_lines.get((tag, element.get("id", "")), line)

    def si_value(
        self, owner: Element, tag: str, unit_scales: Mapping[str, float], default_scale: float | None = None
    ) -> float | None:
        """Return the value of the child with this tag in SI units, or None if it is missing or unreadable.

        `default_scale` applies if the child names no unit. An unreadable value is recorded as a defect.
        """
        child = self.child(owner, tag)
        return None if child is None else self.child_in_si(owner, child, unit_scales, default_scale)

    def child_in_si(
        self, owner: Element, child: Element, unit_scales: Mapping[str, float], default_scale: float | None = None
    ) -> float | None:
        """Return the value of one given child in SI units, as `si_value` does for the first of its tag."""
        raw = (child.text or "").strip()
        if not raw:
            return None
        value = finite_number(raw)
        unit = enum_value(child, "unit")
        scale = unit_scales.get(unit) if unit else default_scale
        if value is not None and scale is not None:
            return value * scale
        if value is None:
            reason = text("это не число", "this is no number")
        elif unit:
            reason = text("единица «{unit}» неизвестна", "the unit “{unit}” is unknown", unit=child.get("unit", ""))
        else:
            reason = text("не указана единица", "no unit is given")
        self.defects.append(unusable_value_defect(self.source(owner), etree.QName(child).localname, raw, reason))
        return None

    def report_unusable_value(self, owner: Element, tag: str, reason: Text | None = None) -> None:
        """Record as a defect that the value of the child with this tag cannot be used."""
        self.defects.append(unusable_value_defect(self.source(owner), tag, self.text_of(owner, tag), reason))

    def _read_length_scale(self) -> float:
        if scale := units.LENGTH.get(enum_value(self.root, "lengthUnit")):
            return scale
        choices = unknown_choice(self.root.get("lengthUnit", ""), [name.capitalize() for name in units.LENGTH])
        cause = text("lengthUnit: {cause}", "lengthUnit: {cause}", cause=choices)
        raise InputError.at(self.path, cause, self.line(self.root))


def enum_value(element: Element, attribute: str) -> str:
    """Return the value of an enumerated attribute in lower case, or "" if it is missing."""
    return element.get(attribute, "").strip().lower()


def _lines_by_tag_and_id(data: bytes) -> dict[tuple[str, str], int]:
    """Return the line on which each element with an id starts, found in the text without the parser."""
    lines = {}
    for id_match, id_line in matches_with_lines(_ID_ATTRIBUTE, data):
        if tag_match := _START_TAG.match(data, data.rfind(b"<", 0, id_match.start())):
            breaks_within_tag = data.count(b"\n", tag_match.start(), id_match.start())
            lines[tag_match[1].decode(), id_match[1].decode()] = id_line - breaks_within_tag
    return lines


def _as_utf8(data: bytes, path: Path) -> bytes:
    """Return the file re-encoded as UTF-8, with every line at its original number."""
    if data.isascii() and data.startswith(b"<") and not marked_encoding(data):
        return data
    declared_encoding = _DECLARED_ENCODING.search(data, 0, 200)
    xml = decode(data, path, declared_encoding[1].decode() if declared_encoding else None)
    # The declaration may name the old encoding, so only its line breaks are kept.
    if declaration := _XML_DECLARATION.match(xml):
        xml = "\n" * declaration[0].count("\n") + xml[declaration.end() :]
    return xml.encode()


def _parse(data: bytes, path: Path) -> Element:
    """Return the root element. The file is untrusted, so entities are not expanded and nothing is fetched."""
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
    _refuse_entities(root, path)
    return root


def _refuse_entities(root: Element, path: Path) -> None:
    """Raise InputError if the file uses an entity of its DTD, since the text that it stands for would be lost."""
    if root.getroottree().docinfo.internalDTD is None:
        return
    entity = next(root.iter(etree.Entity), None)
    if entity is None:
        return
    cause = text(
        "сущности XML ({entity}) не раскрываются", "XML entities ({entity}) are not expanded", entity=entity.text or ""
    )
    raise InputError.at(path, cause, entity.sourceline if isinstance(entity.sourceline, int) else None)

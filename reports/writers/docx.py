"""A Word document on A4 with the margins and the type of a Russian submission."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from datetime import datetime, time
from typing import Any, TypeAlias

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from teplolint.common.i18n import Wording
from teplolint.common.records import Record
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import members_of, zipped
from teplolint.reports.writers.subscripts import pieces

_TYPE = "Times New Roman"
_SIZES = {"Normal": 12, "Title": 18, "Heading 1": 14, "Heading 2": 12, "Heading 3": 12}
_PLACES = {"sub": "subscript", "sup": "superscript"}
# Millimetres.
_TEXT_WIDTH = 170


class Formula(Record, frozen=True):
    """Its symbols get their indices, and the `tail` stays as it is."""

    formula: Wording
    tail: Wording = ""


Cell: TypeAlias = "Wording | Formula | None"


class Paper:
    def __init__(self, title: Wording, options: ReportOptions) -> None:
        self._options, self._document = options, docx.Document()
        page = self._document.sections[0]
        page.page_width, page.page_height = Mm(210), Mm(297)
        page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(15), Mm(20), Mm(20)
        for name, size in _SIZES.items():
            self._restyle(self._document.styles[name], size)
        small: Any = self._document.styles.add_style("Table Text", self._document.styles["Normal"].type)
        small.base_style = self._document.styles["Normal"]
        small.font.size, small.paragraph_format.space_after = Pt(10), Pt(1)
        self._small = small.style_id
        footer: Any = page.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
        properties = self._document.core_properties
        properties.author = properties.last_modified_by = "teplolint"
        properties.title, properties.comments, properties.language = options.say(title), "", options.language
        properties.created = properties.modified = datetime.combine(options.date, time())

    def heading(self, wording: Wording, level: int, *, new_page: bool = False) -> None:
        self._document.add_heading(self._options.say(wording), level).paragraph_format.page_break_before = new_page

    def paragraph(self, *parts: Cell, bold: bool = False, style: str | None = None, keep: bool = False) -> None:
        paragraph = self._document.add_paragraph(style=style)
        paragraph.paragraph_format.keep_with_next = keep
        for part in parts:
            self._write(paragraph, part, bold=bold)

    def table(self, header: Sequence[Wording], rows: Iterable[Sequence[Cell]], shares: Sequence[float]) -> None:
        """`shares` are the columns' relative widths. A row of one cell is a heading across the table."""
        table: Any = self._document.add_table(0, len(shares), "Table Grid")
        table.autofit = False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Mm(_TEXT_WIDTH * share / sum(shares))
        for position, cells in enumerate([header, *rows] if header else rows):
            row, is_header = table.add_row(), bool(header) and not position
            row._tr.get_or_add_trPr().extend(
                OxmlElement(tag) for tag in ("w:cantSplit", "w:tblHeader")[: 1 + is_header]
            )
            own = [row.cells[0].merge(row.cells[-1])] if len(cells) == 1 else row.cells
            for cell, content in zip(own, cells, strict=True):
                paragraph = cell.paragraphs[0]
                # Looking a style up by its name would take most of the time.
                paragraph._p.style = self._small
                if is_header or len(cells) == 1:
                    paragraph.paragraph_format.keep_with_next = True
                self._write(paragraph, content, bold=is_header or len(cells) == 1)
        self._document.add_paragraph()._p.style = self._small

    def saved(self) -> bytes:
        buffer = io.BytesIO()
        self._document.save(buffer)
        return zipped(members_of(buffer).items())

    def _write(self, paragraph: Any, content: Cell, *, bold: bool) -> None:
        say = self._options.say
        runs = (
            [*pieces(say(content.formula)), (say(content.tail), "")]
            if isinstance(content, Formula)
            else [(say(content), "")]
        )
        for words, place in runs:
            if words:
                font = paragraph.add_run(words).font
                font.bold = bold or None
                if place:
                    setattr(font, _PLACES[place], True)

    def _restyle(self, style: Any, size: int) -> None:
        """The template's theme fonts and colours would outrank a plain name."""
        for decoration in style.element.xpath(".//w:rFonts | .//w:pBdr"):
            decoration.getparent().remove(decoration)
        style.font.name, style.font.size, style.font.color.rgb = _TYPE, Pt(size), RGBColor(0, 0, 0)
        style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(6), 1
        language = {"ru": "ru-RU", "en": "en-GB"}[self._options.language]
        style.element.get_or_add_rPr().append(OxmlElement("w:lang", {qn("w:val"): language}))

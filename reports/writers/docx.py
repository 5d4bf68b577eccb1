"""A Word document on A4, with the margins and the typeface of a Russian design submission."""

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
from teplolint.reports.writers.data_files import zip_archive, zip_members
from teplolint.reports.writers.subscripts import TextRun, formula_runs

_TYPEFACE = "Times New Roman"
_FONT_SIZES_PT = {"Normal": 12, "Title": 18, "Heading 1": 14, "Heading 2": 12, "Heading 3": 12}
_LANGUAGE_TAGS = {"ru": "ru-RU", "en": "en-GB"}
_TEXT_WIDTH_MM = 170


class Formula(Record, frozen=True):
    """A formula whose indices and powers are set below and above the line, followed by plain text."""

    formula: Wording
    plain_suffix: Wording = ""


# What a table cell, or a part of a paragraph, may hold.
Content: TypeAlias = "Wording | Formula | None"


class WordDocument:
    """A document that is written from top to bottom, in the report's language."""

    def __init__(self, title: Wording, options: ReportOptions) -> None:
        self._options = options
        self._document = docx.Document()
        self._set_up_page()
        for style_name, size_pt in _FONT_SIZES_PT.items():
            self._restyle(self._document.styles[style_name], size_pt)
        self._table_style_id = self._add_table_text_style()
        self._set_properties(title)

    def add_heading(self, title: Wording, *, level: int, new_page: bool = False) -> None:
        """Add a heading. Level 0 is the document's title."""
        heading = self._document.add_heading(self._options.say(title), level)
        heading.paragraph_format.page_break_before = new_page

    def add_paragraph(
        self, *contents: Content, bold: bool = False, style: str | None = None, keep_with_next: bool = False
    ) -> None:
        """Add a paragraph of the contents, with nothing between them."""
        paragraph = self._document.add_paragraph(style=style)
        paragraph.paragraph_format.keep_with_next = keep_with_next
        for content in contents:
            self._write(paragraph, content, bold=bold)

    def add_bullet(self, *contents: Content) -> None:
        """Add a paragraph to a bulleted list."""
        self.add_paragraph(*contents, style="List Bullet")

    def add_table(
        self, header: Sequence[Wording], rows: Iterable[Sequence[Content]], *, widths: Sequence[float]
    ) -> None:
        """Add a table as wide as the text, whose columns have the given relative widths.

        The header may be empty. A row of one cell is a subheading across the table.
        """
        table: Any = self._document.add_table(0, len(widths), "Table Grid")
        table.autofit = False
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(_TEXT_WIDTH_MM * width / sum(widths))
        if header:
            self._add_row(table, header, is_header=True)
        for row in rows:
            self._add_row(table, row, is_header=False)
        # An empty paragraph in the small style leaves a gap below the table.
        self._document.add_paragraph()._p.style = self._table_style_id

    def to_bytes(self) -> bytes:
        """Return the .docx file. It is zipped anew, to remove the time of saving."""
        buffer = io.BytesIO()
        self._document.save(buffer)
        return zip_archive(zip_members(buffer).items())

    def _add_row(self, table: Any, contents: Sequence[Content], *, is_header: bool) -> None:
        row = table.add_row()
        row_properties = row._tr.get_or_add_trPr()
        row_properties.append(OxmlElement("w:cantSplit"))
        if is_header:
            # Word repeats such a row at the top of each page.
            row_properties.append(OxmlElement("w:tblHeader"))
        spans_table = len(contents) == 1
        is_heading = is_header or spans_table
        cells = [row.cells[0].merge(row.cells[-1])] if spans_table else row.cells
        for cell, content in zip(cells, contents, strict=True):
            paragraph = cell.paragraphs[0]
            # The style is set by its id, because looking it up by name would take most of the report's time.
            paragraph._p.style = self._table_style_id
            if is_heading:
                paragraph.paragraph_format.keep_with_next = True
            self._write(paragraph, content, bold=is_heading)

    def _write(self, paragraph: Any, content: Content, *, bold: bool) -> None:
        say = self._options.say
        if isinstance(content, Formula):
            runs = [*formula_runs(say(content.formula)), TextRun(say(content.plain_suffix))]
        else:
            runs = [TextRun(say(content))]
        for run in runs:
            if not run.text:
                continue
            font = paragraph.add_run(run.text).font
            font.bold = True if bold else None  # None leaves it to the style.
            if run.position == "sub":
                font.subscript = True
            elif run.position == "sup":
                font.superscript = True

    def _set_up_page(self) -> None:
        """Set the paper size and the margins, and put the page number in the footer."""
        page = self._document.sections[0]
        page.page_width = Mm(210)
        page.page_height = Mm(297)
        page.left_margin = Mm(25)
        page.right_margin = Mm(15)
        page.top_margin = page.bottom_margin = Mm(20)
        footer: Any = page.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))

    def _restyle(self, style: Any, size_pt: int) -> None:
        """Make one of the template's styles plain black text in the report's typeface and language."""
        # The template's theme fonts would outrank a font that is set by name, and its title has a border.
        for decoration in style.element.xpath(".//w:rFonts | .//w:pBdr"):
            decoration.getparent().remove(decoration)
        style.font.name = _TYPEFACE
        style.font.size = Pt(size_pt)
        style.font.color.rgb = RGBColor(0, 0, 0)
        style.paragraph_format.space_after = Pt(6)
        style.paragraph_format.line_spacing = 1
        language_tag = _LANGUAGE_TAGS[self._options.language]
        style.element.get_or_add_rPr().append(OxmlElement("w:lang", {qn("w:val"): language_tag}))

    def _add_table_text_style(self) -> Any:
        """Add the smaller style of table cells, and return its id."""
        normal_style = self._document.styles["Normal"]
        style: Any = self._document.styles.add_style("Table Text", normal_style.type)
        style.base_style = normal_style
        style.font.size = Pt(10)
        style.paragraph_format.space_after = Pt(1)
        return style.style_id

    def _set_properties(self, title: Wording) -> None:
        properties = self._document.core_properties
        properties.author = properties.last_modified_by = "teplolint"
        properties.title = self._options.say(title)
        properties.comments = ""
        properties.language = self._options.language
        properties.created = properties.modified = datetime.combine(self._options.date, time())

"""A workbook of assemblies, rooms and findings. A bounded number takes two columns, and a side with no bound is blank."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator, Sequence
from datetime import datetime, time
from typing import Any, TypeAlias

from teplolint.checker.result import RESISTANCE_RULE, ModelResult, Result
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.common.i18n import Number, Text, Wording, joined, text
from teplolint.common.units import UNITS
from teplolint.reports import wording
from teplolint.reports.options import ReportOptions
from teplolint.reports.ranking import COLUMNS, ranked
from teplolint.reports.writers.data_files import FORMULA_SIGNS, members_of, zipped

SUFFIXES = (".xlsx",)

_Row: TypeAlias = "Sequence[Wording | None]"
_LONGEST_CELL, _WIDEST_COLUMN = 32_767, 60
_TONES = {"fail": "FDE3E1", "undetermined": "FFF3D1", "pass": "E2F3E8"}
_MODEL, _AREA = text("Модель", "Model"), text("Площадь, м²", "Area, m²")


def render(result: Result, options: ReportOptions) -> bytes:
    from openpyxl import Workbook
    from openpyxl.xml.functions import tostring

    book = Workbook()
    book.remove(book.worksheets[0])
    sheets: dict[Text, list[_Row]] = {
        text("Итог", "Verdict"): [COLUMNS, *(own.cells for own in ranked(result))],
        text("Ограждения", "Assemblies"): [_ASSEMBLY, *(row for model in result.models for row in _assemblies(model))],
        text("Помещения", "Rooms"): [_ROOM, *(row for model in result.models for row in _rooms(model))],
        text("Результаты", "Findings"): [_FINDING, *(row for model in result.models for row in _findings(model))],
        text("Условия", "Conditions"): [
            (_MODEL, text("Вид", "Kind"), text("Текст", "Text")),
            *(row for model in result.models for row in _conditions(model)),
        ],
    }
    for title, rows in sheets.items():
        _fill(book.create_sheet(options.say(title)), rows, options)
    buffer = io.BytesIO()
    book.save(buffer)
    # Saving stamps the clock on the properties.
    book.properties.creator = "teplolint"
    book.properties.created = book.properties.modified = datetime.combine(options.date, time())
    return zipped((members_of(buffer) | {"docProps/core.xml": tostring(book.properties.to_tree())}).items())


def _fill(sheet: Any, rows: Sequence[_Row], options: ReportOptions) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill

    tones = {
        options.say(names[key]): colour
        for key, colour in _TONES.items()
        for names in (wording.OUTCOMES, wording.VERDICTS)
    }
    widths = [12] * len(rows[0])
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row):
            cell = sheet.cell(line, column + 1)
            if isinstance(value, int | float | Number):
                cell.value = _figure(value.low if isinstance(value, Number) else value)
            elif said := options.say(value)[:_LONGEST_CELL]:
                # A string that starts with = would otherwise be stored as a formula, and be one again once edited.
                cell.value, cell.data_type, cell.quotePrefix = said, "s", said.startswith(FORMULA_SIGNS)
                widths[column] = max(widths[column], min(len(said) + 2, _WIDEST_COLUMN if line > 1 else 16))
                if len(said) > _WIDEST_COLUMN:
                    cell.alignment = Alignment(wrap_text=True, vertical="top")
                if said in tones and line > 1:
                    cell.fill = PatternFill("solid", fgColor=tones[said])
    for cell, width in zip(sheet[1], widths, strict=True):
        cell.font, cell.alignment = Font(name="Calibri", size=11, bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.column_dimensions[cell.column_letter].width = width
    sheet.freeze_panes, sheet.auto_filter.ref = "A2", sheet.dimensions


def _figure(value: float) -> float | None:
    return round(value, 3) + 0 if math.isfinite(value) else None


def _two(title: Text) -> tuple[Text, Text]:
    return text("{title}, от", "{title}, from", title=title), text("{title}, до", "{title}, to", title=title)


def _ends(bounds: Bounds | None) -> tuple[float, float]:
    return (bounds or UNKNOWN).min, (bounds or UNKNOWN).max


_CONDUCTANCE = _two(text("n·A/R, Вт/°C", "n·A/R, W/K"))
_ASSEMBLY = (
    _MODEL, text("Ограждение", "Assembly"), text("За ним", "Beyond it"),
    text("Площадь по внутреннему обмеру, м²", "Area by inside measure, m²"), text("Элементов", "Elements"),
    *_two(text("R, м²·°C/Вт", "R, m²·K/W")), *_two(text("R по норме", "Required R")), text("Сопротивление", "Resistance"),
    *_CONDUCTANCE, text("Слои от помещения, мм", "Layers from the room, mm"),
)  # fmt: skip
_ROOM = (
    _MODEL, text("Помещение", "Room"), text("Этаж", "Storey"), text("Отапливается", "Heated"), text("Назначение", "Function"), _AREA,
    text("Объём, м³", "Volume, m³"), *_two(text("t, °C", "t, °C")), text("Глухие ограждения, м²", "Opaque envelope, m²"),
    text("Проёмы, м²", "Openings, m²"), *_CONDUCTANCE, "id",
)  # fmt: skip
_FINDING = (
    _MODEL, text("Правило", "Rule"), text("Что", "What"), text("Результат", "Outcome"), text("Решает", "Decisive"),
    *_two(text("Значение", "Value")), *_two(text("Предел", "Limit")), text("Единица", "Unit"),
    text("Площадь по граням помещений, м²", "Area by room faces, m²"), text("Пункт", "Clause"),
    text("Сообщение", "Message"), text("Примечание", "Remark"), text("Отпечаток", "Fingerprint"),
)  # fmt: skip


def _assemblies(model: ModelResult) -> Iterator[_Row]:
    rated = {own.subject: own for own in model.findings if own.rule.id == RESISTANCE_RULE}
    for own in model.assemblies:
        finding = rated.get(own.subject)
        yield (
            model.title, own.subject.name, own.other_side, own.area, len(own.subject.elements), *_ends(own.resistance),
            *_ends(finding.limit if finding else None), wording.OUTCOMES[finding.outcome] if finding else None, *_ends(own.conductance),
            wording.build_up(own.subject.construction) if own.subject.construction else None,
        )  # fmt: skip


def _rooms(model: ModelResult) -> Iterator[_Row]:
    for own in model.rooms:
        zone, role = own.zone, wording.FUNCTIONS.get(own.role) if own.temperature else model.ruleset.term(own.role)
        yield (
            model.title, zone.description or zone.name, zone.storey, wording.yes_or_no(own.temperature is not None), role, zone.area,
            zone.volume, *_ends(own.temperature), own.opaque_area, own.opening_area, *_ends(own.conductance), zone.id,
        )  # fmt: skip


def _findings(model: ModelResult) -> Iterator[_Row]:
    for own in model.findings:
        yield (
            model.title, own.rule.id, own.subject.name, wording.OUTCOMES[own.outcome], wording.yes_or_no(own.decisive), *_ends(own.actual),
            *_ends(own.limit), UNITS[own.unit].label, own.subject.area, wording.clause(own.rule.clause), own.message,
            joined(wording.asides(own), "; "), own.fingerprint,
        )  # fmt: skip


def _conditions(model: ModelResult) -> Iterator[_Row]:
    lists: dict[Text, Sequence[Wording | None]] = {
        text("Проверка", "The check"): [wording.setting(model), *wording.gate_notes(model), model.ruleset.scope],
        wording.HEADINGS["needs"]: [own.wording for own in model.needs],
        wording.HEADINGS["assumptions"]: [own.wording for own in model.assumptions],
        joined(["* ", wording.HEADINGS["caveats"]], ""): model.caveats,
    }
    return ((model.title, heading, item) for heading, items in lists.items() for item in items if item)

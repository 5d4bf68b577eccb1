"""The table of heat losses, as text, JSON or CSV."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from teplolint.checker.facts.energy.heat_losses import Losses, LossLine, RoomLoss
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import Text, Wording, joined, number, text
from teplolint.reports import wording
from teplolint.reports.formats.text import assumption_lines, need_lines
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers import data_files as documents
from teplolint.reports.writers.data_files import SCHEMA, bounded, dumps, figure
from teplolint.reports.writers.terminal import columns, styled, wrapped

_HEADER = (
    text("ограждение", "element"),
    text("ориент.", "facing"),
    text("A, м²", "A, m²"),
    text("K, Вт/(м²·°C)", "U, W/(m²·K)"),
    text("Δt, °C", "Δt, K"),
    text("Σβ", "Σβ"),
    text("Q, Вт", "Q, W"),
    text("конструкция", "construction"),
)
_SUMS = {
    "transmission": text("через ограждения", "through the envelope"),
    "infiltration": text("инфильтрация", "infiltration"),
    "ventilation": text("вентиляция", "ventilation"),
    "materials": text("материалы", "materials"),
    "vehicles": text("транспорт", "vehicles"),
    "evaporation": text("испарение", "evaporation"),
    "gains": text("тепловыделения", "gains"),
    "total": text("итого", "total"),
}
_OF_A_PROCESS = ("materials", "vehicles", "evaporation")


def as_json(losses: Losses, options: ReportOptions) -> str:
    return dumps(
        {
            "schema": SCHEMA,
            "path": str(losses.path),
            "city": losses.city,
            "climate": losses.climate.edition,
            "outdoor_temperature": losses.outdoor_temperature,
            "total": bounded(losses.total),
            "volume": figure(losses.volume),
            "characteristic": bounded(losses.characteristic),
            "rooms": [_room(room) for room in losses.rooms],
            "needs": [{"input": options.say(need.what), "key": list(need.key)} for need in losses.needs],
            "assumptions": [options.say(assumption.wording) for assumption in losses.assumptions],
            "defects": [{"rule": defect.rule, "message": options.say(defect.cause)} for defect in losses.defects],
        }
    )


def _room(room: RoomLoss) -> dict[str, Any]:
    lines = [
        {
            "element": line.element,
            "construction": line.construction,
            "other_side": line.other_side,
            "facing": line.facing,
        }
        | {"area": figure(line.area)}
        | {key: bounded(getattr(line, key)) for key in ("transmittance", "difference", "addition", "loss")}
        for line in room.lines
    ]
    sums = {key: bounded(getattr(room, key)) for key in ("temperature", *_SUMS)}
    return {"id": room.zone.id, "name": room.zone.name, "storey": room.zone.storey or None, "lines": lines} | sums


def _cells(line: LossLine, losses: Losses) -> list[Wording]:
    term = losses.ruleset.term
    behind = [] if line.other_side == "outdoors" else [term(line.other_side)]
    return [
        wording.KINDS[line.element],
        term(line.facing) if line.facing else "",
        number(line.area, 1),
        line.transmittance.number(3),
        line.difference.number(1),
        line.addition.number(2),
        line.loss.number(0),
        joined([line.construction, *behind]),
    ]


def _watts(load: Bounds) -> Text:
    return text("{load} Вт", "{load} W", load=load.number(0))


def _summary(losses: Losses) -> Text:
    return text(
        "Теплопотери здания: {total}; удельная тепловая характеристика {q} Вт/(м³·°C) при объёме {volume} м³ по наружному обмеру",
        "Heat loss of the building: {total}; specific characteristic {q} W/(m³·K) over {volume} m³ by the outside measure",
        total=_watts(losses.total),
        q=losses.characteristic.number(3),
        volume=number(losses.volume, 0),
    )


def as_text(losses: Losses, options: ReportOptions) -> str:
    say = options.say
    head = text(
        "{path}: {city}, text = {t} °C",
        "{path}: {city}, text = {t} °C",
        path=str(losses.path),
        city=losses.climate.wording,
        t=losses.outdoor_temperature,
    )
    defects = dict.fromkeys(wrapped(say(joined([d.rule, d.cause], ": ")), "  - ") for d in losses.defects)
    sections = {
        text("Не учтено из-за ошибок модели", "Left out for faults of the model"): list(defects),
        wording.HEADINGS["needs"]: need_lines(losses.needs, options),
        wording.HEADINGS["assumptions"]: assumption_lines(losses.assumptions, options),
    }
    blocks = ["\n".join([styled(say(heading), options.colour), *lines]) for heading, lines in sections.items() if lines]
    return (
        "\n\n".join(
            [say(head), *_room_blocks(losses, options), *blocks, styled(wrapped(say(_summary(losses))), options.colour)]
        )
        + "\n"
    )


def _room_blocks(losses: Losses, options: ReportOptions) -> Iterator[str]:
    say = options.say
    rows: list[list[Wording]] = [list(_HEADER), *(_cells(line, losses) for room in losses.rooms for line in room.lines)]
    header, *lines = columns([[say(cell) for cell in row] for row in rows], (2, 3, 4, 5, 6))
    yield header
    rest = iter(lines)
    for room in losses.rooms:
        name = joined(
            filter(None, (room.zone.description or room.zone.name, room.zone.storey and f"({room.zone.storey})")), " "
        )
        title = text(
            "{name}, {t} °C: {total}",
            "{name}, {t} °C: {total}",
            name=name,
            t=room.temperature.number(),
            total=_watts(room.total),
        )
        sums = [
            joined([label, getattr(room, key).number(0)], " ")
            for key, label in _SUMS.items()
            if key != "total" and getattr(room, key).max
        ]
        yield "\n".join(
            [
                styled(say(title), options.colour),
                *(next(rest) for _ in room.lines),
                *([wrapped(say(joined(sums, "; ")), "  ")] if sums else []),
            ]
        )


def as_csv(losses: Losses, options: ReportOptions) -> str:
    rows: list[list[Wording]] = [[text("помещение", "room"), text("этаж", "storey"), "t, °C", *_HEADER]]
    for room in losses.rooms:
        lead: list[Wording] = [room.zone.name, room.zone.storey, room.temperature.number()]
        rows += [[*lead, *_cells(line, losses)] for line in room.lines]
        rows += [
            [*lead, label, *[""] * 5, getattr(room, key).number(0), ""]
            for key, label in _SUMS.items()
            if key not in _OF_A_PROCESS or getattr(room, key).max
        ]
    rows.append(
        [text("здание", "building"), "", "", _SUMS["total"], *[""] * 5, losses.total.number(0), _summary(losses)]
    )
    return documents.as_csv(rows, options)


FORMATS = {"text": as_text, "json": as_json, "csv": as_csv}

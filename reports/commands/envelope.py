"""What was read from a model, as text or JSON."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from teplolint.checker.building.zoning import Zoning
from teplolint.checker.facts.bridges.heat_paths import junction_name
from teplolint.checker.geometry.junction_lengths import lengths_by_construction
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Boundary
from teplolint.common.i18n import Text, Wording, joined, listed, number, text
from teplolint.reports import wording
from teplolint.reports.formats.text import assumption_lines
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import SCHEMA, dumps, figure, layers
from teplolint.reports.writers.terminal import columns, styled, wrapped

_SIDES = {OUTDOORS: text("улица", "outdoors"), GROUND: text("грунт", "ground")}
_UNHEATED = text("неотапл. зона", "unheated zone")


def as_json(zoning: Zoning, options: ReportOptions) -> str:
    envelope = zoning.envelope
    zones = [
        {
            "id": zone.id,
            "name": zone.name,
            "heated": zoning.is_heated(zone.id),
            "area": figure(zone.area),
            "volume": figure(zone.volume),
            "storey": zone.storey or None,
            "void": zone.void,
            "function": zoning.function(zone) if zoning.is_heated(zone.id) and not zone.void else None,
        }
        for zone in envelope.zones.values()
    ]
    return dumps(
        {
            "schema": SCHEMA,
            "path": str(envelope.path),
            "zones": zones,
            "boundaries": [_boundary(boundary) for boundary in zoning.boundaries if not boundary.is_band],
            "bands": [_boundary(boundary) for boundary in zoning.boundaries if boundary.is_band],
            "junctions": [
                {"construction": name, "element": element, "other_side": side, "kind": kind, "length": figure(length)}
                for (name, element, side), own in lengths_by_construction(zoning).items()
                for kind, length in own.items()
            ],
            "assumptions": [
                options.say(assumption.wording) for assumption in (*envelope.assumptions, *zoning.assumptions)
            ],
            "defects": [
                {
                    "rule": d.rule,
                    "message": options.say(d.cause),
                    "area": figure(d.area),
                    "elements": [e.id for e in d.elements],
                }
                for d in zoning.defects
            ],
        }
    )


def _boundary(boundary: Boundary) -> dict[str, Any]:
    construction = boundary.construction
    return {
        "zone": boundary.zone,
        "kind": boundary.kind,
        "other_side": boundary.other_side,
        "area": figure(boundary.area),
        "elements": [element.id for element in boundary.elements],
        "host": boundary.host.id if boundary.host else None,
        "normal": [figure(component) for component in boundary.normal],
        "construction": construction.name if construction else None,
        "layers": layers(construction) if construction else [],
    }


def as_text(zoning: Zoning, options: ReportOptions) -> str:
    say = options.say
    assumptions = assumption_lines((*zoning.envelope.assumptions, *zoning.assumptions), options)
    sections = {
        text("Зоны", "Zones"): _table(list(_zone_rows(zoning)), (1, 2), options),
        text(
            "Отапливаемый контур; слои от помещения наружу, мм", "Heated envelope; layers from the room outward, mm"
        ): list(_envelope_lines(zoning, options)),
        text("Узлы, м", "Junctions, m"): list(_junction_lines(zoning, options)),
        text("Замечания к модели", "Faults of the model"): list(_defect_lines(zoning, options)),
        wording.HEADINGS["assumptions"]: assumptions,
    }
    blocks = ["\n".join([styled(say(heading), options.colour), *lines]) for heading, lines in sections.items() if lines]
    return "\n\n".join([say(str(zoning.envelope.path)), *blocks]) + "\n"


def _table(rows: list[list[Wording]], right_aligned: tuple[int, ...], options: ReportOptions) -> list[str]:
    return columns([[options.say(cell) for cell in row] for row in rows], right_aligned) if len(rows) > 1 else []


def _zone_rows(zoning: Zoning) -> Iterator[list[Wording]]:
    yield [text("отопление", "heated"), text("м²", "m²"), text("м³", "m³"), text("название", "name")]
    for zone in zoning.envelope.zones.values():
        heated = wording.yes_or_no(zoning.is_heated(zone.id))
        name = joined(filter(None, (zone.description or zone.name, zone.storey and f"({zone.storey})")), " ")
        yield [heated, number(zone.area, 1), number(zone.volume, 1), name]


def _envelope_lines(zoning: Zoning, options: ReportOptions) -> Iterator[str]:
    areas: dict[tuple[Text, Text, Wording, Text], float] = defaultdict(float)
    for boundary in zoning.heated_envelope:
        construction = boundary.construction
        name = construction.name if construction else text("(нет элемента)", "(no element)")
        build_up = wording.build_up(construction) if construction else joined([])
        areas[wording.KINDS[boundary.kind], _SIDES.get(boundary.other_side, _UNHEATED), name, build_up] += boundary.area
    ordered = sorted(areas.items(), key=lambda item: -item[1])
    header: list[Wording] = [
        text("вид", "kind"),
        text("за ним", "beyond"),
        text("м²", "m²"),
        text("конструкция", "construction"),
    ]
    lines = _table(
        [header, *([kind, side, number(area, 1), name] for (kind, side, name, _), area in ordered)], (2,), options
    )
    yield from lines[:1]
    for line, ((*_, build_up), _) in zip(lines[1:], ordered, strict=True):
        yield line
        if options.say(build_up):
            yield wrapped(options.say(build_up), " " * (lines[0].rindex(" ") + 3))


def _junction_lines(zoning: Zoning, options: ReportOptions) -> Iterator[str]:
    for (name, _, side), own in lengths_by_construction(zoning).items():
        lengths = joined((joined([junction_name(kind), number(length, 1)], " ") for kind, length in own.items()), "; ")
        yield wrapped(
            options.say(joined([name, " (", _SIDES.get(side, _UNHEATED), "): ", lengths], "")), "  ", "      "
        )


def _defect_lines(zoning: Zoning, options: ReportOptions) -> Iterator[str]:
    names: dict[tuple[str, Text], list[str]] = defaultdict(list)
    for defect in zoning.defects:
        names[defect.rule, defect.cause] += [element.name or element.id for element in defect.elements]
    for (rule, cause), own in names.items():
        yield wrapped(options.say(joined([rule, cause, *([listed(own)] if own else [])], ": ")), "  - ")

"""What `teplolint envelope` prints: the zones, boundaries and junctions that were read from a model."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from teplolint.checker.building.zoning import Zoning
from teplolint.checker.facts.bridges.heat_paths import junction_name
from teplolint.checker.geometry.junction_lengths import lengths_by_construction
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Boundary, Zone
from teplolint.checker.values.notes import Assumption, Defect
from teplolint.common.i18n import Text, Wording, joined, listed, number, text
from teplolint.reports import wording
from teplolint.reports.note_lines import assumption_lines
from teplolint.reports.options import ReportOptions
from teplolint.reports.writers.data_files import SCHEMA_VERSION, dumps, json_layers, json_number
from teplolint.reports.writers.terminal import align_columns, titled_blocks, wrap

_EXTERIOR_SIDES = {OUTDOORS: text("улица", "outdoors"), GROUND: text("грунт", "ground")}
_UNHEATED_ZONE = text("неотапл. зона", "unheated zone")
_ENVELOPE_HEADING = text(
    "Отапливаемый контур; слои от помещения наружу, мм", "Heated envelope; layers from the room outward, mm"
)
_ZONE_COLUMNS = (text("отопление", "heated"), text("м²", "m²"), text("м³", "m³"), text("название", "name"))
_ENVELOPE_COLUMNS = (
    text("вид", "kind"),
    text("за ним", "beyond"),
    text("м²", "m²"),
    text("конструкция", "construction"),
)


class _BoundaryGroup(NamedTuple):
    """What the boundaries in one row of the envelope's table have in common."""

    kind: Text
    other_side: Text
    construction_name: Wording
    layers: Text


def as_json(zoning: Zoning, options: ReportOptions) -> str:
    """Return every zone, boundary, junction, assumption and defect of the model as JSON."""
    return dumps(
        {
            "schema": SCHEMA_VERSION,
            "path": str(zoning.envelope.path),
            "zones": [_zone_json(zone, zoning) for zone in zoning.envelope.zones.values()],
            "boundaries": [_boundary_json(boundary) for boundary in zoning.boundaries if not boundary.is_band],
            "bands": [_boundary_json(boundary) for boundary in zoning.boundaries if boundary.is_band],
            "junctions": list(_junctions_json(zoning)),
            "assumptions": [options.say(assumption.wording) for assumption in _all_assumptions(zoning)],
            "defects": [_defect_json(defect, options) for defect in zoning.defects],
        }
    )


def _zone_json(zone: Zone, zoning: Zoning) -> dict[str, Any]:
    is_heated = zoning.is_heated(zone.id)
    return {
        "id": zone.id,
        "name": zone.name,
        "heated": is_heated,
        "area": json_number(zone.area),
        "volume": json_number(zone.volume),
        "storey": zone.storey or None,
        "void": zone.void,
        "function": zoning.function(zone) if is_heated and not zone.void else None,
    }


def _boundary_json(boundary: Boundary) -> dict[str, Any]:
    construction = boundary.construction
    return {
        "zone": boundary.zone,
        "kind": boundary.kind,
        "other_side": boundary.other_side,
        "area": json_number(boundary.area),
        "elements": [element.id for element in boundary.elements],
        "host": boundary.host.id if boundary.host else None,
        "normal": [json_number(component) for component in boundary.normal],
        "construction": construction.name if construction else None,
        "layers": json_layers(construction) if construction else [],
    }


def _junctions_json(zoning: Zoning) -> Iterator[dict[str, Any]]:
    for (construction_name, element, other_side), lengths_by_kind in lengths_by_construction(zoning).items():
        for kind, length in lengths_by_kind.items():
            yield {
                "construction": construction_name,
                "element": element,
                "other_side": other_side,
                "kind": kind,
                "length": json_number(length),
            }


def _defect_json(defect: Defect, options: ReportOptions) -> dict[str, Any]:
    return {
        "rule": defect.rule,
        "message": options.say(defect.cause),
        "area": json_number(defect.area),
        "elements": [element.id for element in defect.elements],
    }


def as_text(zoning: Zoning, options: ReportOptions) -> str:
    """Return the zones, and the heated envelope summed by construction, for a terminal."""
    lines_by_heading = {
        text("Зоны", "Zones"): _zone_lines(zoning, options),
        _ENVELOPE_HEADING: _envelope_lines(zoning, options),
        text("Узлы, м", "Junctions, m"): _junction_lines(zoning, options),
        text("Замечания к модели", "Faults of the model"): _defect_lines(zoning, options),
        wording.HEADINGS["assumptions"]: assumption_lines(_all_assumptions(zoning), options),
    }
    title = options.say(str(zoning.envelope.path))
    return "\n\n".join([title, *titled_blocks(lines_by_heading, options)]) + "\n"


def _zone_lines(zoning: Zoning, options: ReportOptions) -> list[str]:
    rows: list[list[Wording]] = []
    for zone in zoning.envelope.zones.values():
        heated = wording.yes_or_no(zoning.is_heated(zone.id))
        rows.append([heated, number(zone.area, 1), number(zone.volume, 1), wording.zone_title(zone)])
    if not rows:
        return []
    return _table_lines([_ZONE_COLUMNS, *rows], options, right_aligned=(1, 2))


def _envelope_lines(zoning: Zoning, options: ReportOptions) -> list[str]:
    """Return a table of the heated envelope, the largest area first, with the layers under each row."""
    areas: dict[_BoundaryGroup, float] = defaultdict(float)
    for boundary in zoning.heated_envelope:
        areas[_boundary_group(boundary)] += boundary.area
    if not areas:
        return []
    groups = sorted(areas, key=lambda group: -areas[group])
    rows: list[list[Wording]] = [
        [group.kind, group.other_side, number(areas[group], 1), group.construction_name] for group in groups
    ]
    header_line, *row_lines = _table_lines([_ENVELOPE_COLUMNS, *rows], options, right_aligned=(2,))
    last_column_start = header_line.rindex(" ") + 1
    layers_indent = " " * (last_column_start + 2)
    lines = [header_line]
    for row_line, group in zip(row_lines, groups, strict=True):
        lines.append(row_line)
        if layers := options.say(group.layers):
            lines.append(wrap(layers, layers_indent))
    return lines


def _boundary_group(boundary: Boundary) -> _BoundaryGroup:
    construction = boundary.construction
    return _BoundaryGroup(
        kind=wording.ELEMENT_KINDS[boundary.kind],
        other_side=_other_side_label(boundary.other_side),
        construction_name=construction.name if construction else text("(нет элемента)", "(no element)"),
        layers=wording.layer_list(construction) if construction else joined([]),
    )


def _junction_lines(zoning: Zoning, options: ReportOptions) -> list[str]:
    lines = []
    for (construction_name, _, other_side), lengths_by_kind in lengths_by_construction(zoning).items():
        lengths = [joined([junction_name(kind), number(length, 1)], " ") for kind, length in lengths_by_kind.items()]
        line = joined([construction_name, " (", _other_side_label(other_side), "): ", joined(lengths, "; ")], "")
        lines.append(wrap(options.say(line), "  ", hanging="      "))
    return lines


def _defect_lines(zoning: Zoning, options: ReportOptions) -> list[str]:
    """Return a bullet for each rule and cause, with the names of the elements that have this defect."""
    names_by_defect: dict[tuple[str, Text], list[str]] = defaultdict(list)
    for defect in zoning.defects:
        names_by_defect[defect.rule, defect.cause] += [element.name or element.id for element in defect.elements]
    lines = []
    for (rule_id, cause), element_names in names_by_defect.items():
        phrases: list[Wording] = [rule_id, cause]
        if element_names:
            phrases.append(listed(element_names))
        lines.append(wrap(options.say(joined(phrases, ": ")), "  - "))
    return lines


def _all_assumptions(zoning: Zoning) -> list[Assumption]:
    """Return what was assumed in reading the model, and then in deciding which zones are heated."""
    return [*zoning.envelope.assumptions, *zoning.assumptions]


def _other_side_label(other_side: str) -> Text:
    return _EXTERIOR_SIDES.get(other_side, _UNHEATED_ZONE)


def _table_lines(
    rows: Sequence[Sequence[Wording]], options: ReportOptions, *, right_aligned: Sequence[int]
) -> list[str]:
    return align_columns([[options.say(cell) for cell in row] for row in rows], right_aligned=right_aligned)

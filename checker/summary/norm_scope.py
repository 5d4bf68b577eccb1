"""Whether the norm covers the building at all. One that it may not cover is checked all the same, but cannot fail it."""

from __future__ import annotations

import math
from collections.abc import Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.geometry import area_within_outer_walls
from teplolint.checker.project.keys import BuildingKey
from teplolint.checker.result import OUTSIDE_SCOPE, Finding
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Defect, MissingInput
from teplolint.common.files import is_built_in
from teplolint.common.i18n import number, text
from teplolint.ruleset.loader import Ruleset
from teplolint.ruleset.table_names import TableName

# Rooms drawn to the axes of their walls, and slabs that run under walls, may overstate the area down to this share.
_LEAST_SHARE_OF_ROOMS = 0.85
_EXEMPT_BUILDINGS = {
    "worship": text("культовые здания", "places of worship"),
    "part-time": text(
        "здания, отапливаемые периодически или сезонно", "buildings heated for a small part of the week or the year"
    ),
    "temporary": text("временные здания", "temporary buildings"),
    "greenhouse": text("теплицы и парники", "greenhouses"),
    "cold-store": text("здания холодильников", "refrigerated stores"),
    "heritage": text("объекты культурного наследия", "listed buildings"),
    "utility": text("строения инженерного обеспечения", "utility structures"),
}


def scope_defects(context: CheckContext) -> list[Defect]:
    """Return the reason why the norm does not, or may not, cover the building; nothing if it does."""
    exemption = context.project.given(BuildingKey.exemption)
    if not context.ruleset.has_table(TableName.LEAST_COVERED_AREA) or not context.zoning.heated_envelope:
        return []
    if exemption is None:
        return _area_defects(context)
    if exemption.value == "none":
        return []
    is_industrial = context.ruleset.table(TableName.USE_GROUP).cell(context.use, "resistance") == "industrial"
    if exemption.value == "part-time" and is_industrial:
        cause = text(
            "part-time — только для жилых и общественных зданий", "part-time is for dwellings and public buildings"
        )
        raise context.project.error(exemption.key, cause)
    cause = text(
        "норма не распространяется на {buildings} (задано в building.exemption)",
        "the norm does not cover {buildings} (stated in building.exemption)",
        buildings=_EXEMPT_BUILDINGS[exemption.value],
    )
    return [Defect(OUTSIDE_SCOPE, cause)]


def scope_notes(context: CheckContext) -> list[Assumption]:
    """Return a notice for each stated key about the scope, if the ruleset has no scope that the key could act on."""
    if context.ruleset.has_table(TableName.LEAST_COVERED_AREA):
        return []
    entries = context.project.entries.building
    stated = {BuildingKey.exemption.path: entries.exemption, BuildingKey.total_area.path: entries.total_area}
    return [
        Assumption(
            text(
                "Ключ {key} действует только при ruleset: sp-50-2024.",
                "The key {key} acts only under ruleset: sp-50-2024.",
                key=".".join(key),
            )
        )
        for key, value in stated.items()
        if value is not None
    ]


def as_binding(findings: Sequence[Finding], ruleset: Ruleset, *, is_covered: bool) -> list[Finding]:
    """Return the findings as the verdict takes them: outside the norm's scope, only a user's rule can fail."""
    if is_covered:
        return list(findings)
    return [
        replace(finding, outcome="undetermined")
        if finding.outcome == "fail" and _is_of_the_norm(finding, ruleset)
        else finding
        for finding in findings
    ]


def _is_of_the_norm(finding: Finding, ruleset: Ruleset) -> bool:
    file = ruleset.rule_files.get(finding.rule.id)
    return file is not None and is_built_in(file.path)


def _area_defects(context: CheckContext) -> list[Defect]:
    threshold = context.ruleset.table(TableName.LEAST_COVERED_AREA).figure()
    area = _total_area(context, threshold)
    if area.min > threshold:
        return []
    if area.max <= threshold:
        cause = text(
            "норма распространяется на здания общей площадью более {threshold} м², а здесь {area} м²",
            "the norm covers buildings of over {threshold} m² in total area, and this one has {area} m²",
            threshold=number(threshold, 0),
            area=area.number(1),
        )
        return [Defect(OUTSIDE_SCOPE, cause)]
    cause = text(
        "норма распространяется на здания общей площадью более {threshold} м², а модель даёт наверняка лишь {area} м²",
        "the norm covers buildings of over {threshold} m² in total area, and the model is sure of only {area} m²",
        threshold=number(threshold, 0),
        area=number(area.min, 1),
    )
    question = MissingInput(
        text("общая площадь здания, м²", "the building's total area, m²"), BuildingKey.total_area.path
    )
    return [Defect(OUTSIDE_SCOPE, cause, question=question)]


def _total_area(context: CheckContext, threshold: float) -> Bounds:
    """Return the building's total area in m²: at least its heated rooms, and at most all but its attics.

    Once the heated rooms exceed `threshold`, the rest is not measured.
    """
    zoning = context.zoning
    spaces = [zone for zone in context.envelope.zones.values() if zone.void not in ("plenum", "shaft", "attic")]
    heated_area = sum(zone.area for zone in spaces if zoning.is_heated(zone.id))
    if zoning.lacks_rooms:
        floors_area = sum(boundary.area for boundary in zoning.heated_envelope if boundary.kind == "floor")
        heated_area = max(heated_area, _LEAST_SHARE_OF_ROOMS * floors_area)
    if stated := context.project.given(BuildingKey.total_area):
        if stated.value < _LEAST_SHARE_OF_ROOMS * heated_area:
            cause = text(
                "меньше площади отапливаемых помещений, {area} м²",
                "it is less than the area of the heated rooms, {area} m²",
                area=number(heated_area, 1),
            )
            raise context.project.error(stated.key, cause)
        return Bounds.exactly(stated.value)
    stated_heated = context.project.given(BuildingKey.heated_area)
    least = round(max(heated_area, stated_heated.value if stated_heated else 0), 2)
    if least > threshold or zoning.lacks_rooms:
        return Bounds(least, math.inf)
    counted = [zone for zone in spaces if zoning.is_heated(zone.id) or not zoning.kind(zone.id).startswith("attic")]
    return Bounds(least, max(least, round(area_within_outer_walls(context, counted), 2)))

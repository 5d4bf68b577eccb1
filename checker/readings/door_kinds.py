"""Checks a door of unknown kind both as an entrance door and as a balcony door, which the norms count as glazing."""

from __future__ import annotations

from collections.abc import Container, Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building
from teplolint.checker.engine.findings import RuleRunner
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.model.envelope import OUTDOORS
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.readings.agreement import OtherReading, in_doubt, is_of_a_norm
from teplolint.checker.result import Finding
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput
from teplolint.common.i18n import Text, listed, quoted, text
from teplolint.ruleset.vocabulary import vocabulary

# A balcony door has one of these behind it.
_SIDES_OF_BALCONY_DOORS = (OUTDOORS, "loggia")
_IF_ENTRANCE = text("если это входная дверь, а не балконная", "if it is an entrance door and not a balcony door")
_IF_BALCONY = text("если это балконная дверь", "if it is a balcony door")


def reconcile_door_kinds(findings: Sequence[Finding], building: Building, skipped: Container[str]) -> list[Finding]:
    """Return the findings, with those that depend on the kind of a door made undetermined."""
    doors = [door for door in _unstated_doors(building) if not _is_named_by_kind(door)]
    if not doors:
        return list(findings)
    as_glazing = replace(building, assemblies=tuple(replace(door, element="window") for door in doors))
    balcony_reading = OtherReading(RuleRunner(as_glazing).run_rules(skipped, subjects=("assembly", "opening")))
    door_boundaries = {id(boundary) for door in doors for boundary in door.boundaries}

    reconciled = []
    for finding in findings:
        is_of_such_door = is_of_a_norm(finding) and any(id(face) in door_boundaries for face in finding.boundaries)
        if is_of_such_door and _depends_on_kind(finding, balcony_reading):
            finding = _with_both_limits(finding, balcony_reading.counterparts(finding))
        reconciled.append(finding)

    entrance_reading = OtherReading(reconciled)
    open_doors = {id(face) for finding in reconciled if finding.is_open for face in finding.boundaries}
    for finding in balcony_reading.open_only_here(entrance_reading):
        # A door that is open already has a question to answer, and may turn out to be an entrance.
        if id(finding.boundaries[0]) not in open_doors:
            door_subject = next(
                (other.subject for other in reconciled if other.boundaries == finding.boundaries), finding.subject
            )
            reconciled.append(in_doubt(replace(finding, subject=door_subject), _IF_BALCONY, _question(finding)))
    return reconciled


def entrance_assumptions(building: Building) -> list[Assumption]:
    """Return the assumption that lists the doors taken as entrances by their names, if there are any."""
    names = [
        door.construction.name
        for door in _unstated_doors(building)
        if _is_named_by_kind(door) and vocabulary("doors").meaning(*door.construction.all_names) == "entrance"
    ]
    if not names:
        return []
    wording = text(
        "Судя по названию, двери входные, а не балконные: {names}.",
        "Taken as entrance doors, not balcony doors, by their names: {names}.",
        names=listed(map(quoted, names)),
    )
    return [Assumption(wording, ConstructionKey.kind.path_for(names[0]))]


def _unstated_doors(building: Building) -> list[Assembly]:
    """Return the doors that stand where a balcony door could, and of whose kind the project file says nothing."""
    return [
        assembly
        for assembly in building.assemblies
        if assembly.element == "door"
        and assembly.other_side in _SIDES_OF_BALCONY_DOORS
        and not _serves_only_plant_rooms(assembly)
        and not given(assembly, ConstructionKey.kind)
        and not given(assembly, ConstructionKey.entrance)
    ]


def _serves_only_plant_rooms(door: Assembly) -> bool:
    """Return whether the door opens from garages, boiler rooms and the like, which have no balconies."""
    zoning = door.context.zoning
    rooms = [zoning.envelope.zones[face.zone] for face in door.boundaries]
    return all(not room.void and zoning.function(room) == "plant" for room in rooms)


def _is_named_by_kind(door: Assembly) -> bool:
    """Return whether each of the assembly's doors has a name, its own or its type's, that tells its kind."""
    constructions = (boundary.construction for boundary in door.boundaries if boundary.construction)
    return all(vocabulary("doors").meaning(*construction.all_names) for construction in constructions)


def _depends_on_kind(as_entrance: Finding, balcony_reading: OtherReading) -> bool:
    if as_entrance.outcome != "undetermined":
        return not balcony_reading.confirms(as_entrance)
    # It is open either way, but whoever chooses the door needs both limits.
    return as_entrance.is_resistance_check


def _with_both_limits(as_entrance: Finding, as_balcony_door: Sequence[Finding]) -> Finding:
    """Return an entrance door's finding as undetermined, with what the rule asks of a balcony door beside it."""
    reason: Text = _IF_ENTRANCE
    for other in as_balcony_door:
        if other.outcome != "not_applicable":
            comparison = other.comparison or other.statement
            reason = text("как балконная дверь: {figures}", "as a balcony door: {figures}", figures=comparison)
            if as_entrance.outcome != "not_applicable":
                as_entrance = replace(
                    as_entrance,
                    actual=Bounds.covering([as_entrance.actual, other.actual]),
                    limit=Bounds.covering([as_entrance.limit, other.limit]),
                )
    return in_doubt(as_entrance, reason, _question(as_entrance))


def _question(finding: Finding) -> MissingInput:
    name = finding.subject.construction.name if finding.subject.construction else ""
    request = text(
        "{name}: входная дверь (door) или балконная (window)",
        "whether {name} is an entrance door (door) or a balcony door (window)",
        name=quoted(name),
    )
    return MissingInput(request, ConstructionKey.kind.path_for(name))

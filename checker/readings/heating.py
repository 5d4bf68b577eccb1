"""Checks the building with its doubtful zones heated and unheated, and keeps what agrees.

The doubtful zones of one kind change together, so the rules run a few times however many such zones there are.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.heating_doubts import DoubtfulRooms, doubtful_rooms
from teplolint.checker.building.zoning import MISSING_ROOMS, AssumedHeating, Zoning
from teplolint.checker.engine.findings import defect_findings
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.readings.agreement import OtherReading, in_doubt, is_of_a_norm
from teplolint.checker.result import Finding
from teplolint.checker.values.notes import Defect, MissingInput
from teplolint.common.i18n import Text, joined, listed, number, text

# Runs the rules on the building with another zoning.
RunRules = Callable[[Zoning], list[Finding]]

# °C. The coolest that a heated garage is taken to be: just safe from frost.
_COOL_GARAGE_TEMPERATURE = 5.0
_UNHEATED = AssumedHeating(is_heated=False)
_COOL = AssumedHeating(is_heated=True, temperature=_COOL_GARAGE_TEMPERATURE)


class _Question(NamedTuple):
    """Some rooms of one kind, the other ways in which they may be heated, and how to ask about them."""

    rooms: list[Zone]
    alternatives: tuple[AssumedHeating, ...]
    # What the first reading took for granted, as a phrase that follows a finding's figures.
    condition: Text
    missing_input: MissingInput
    # The cause of the model's finding. It names no room, so that a baseline keeps knowing it.
    cause: Text


def reconcile_room_heating(findings: Sequence[Finding], zoning: Zoning, run_rules: RunRules) -> list[Finding]:
    """Return the findings, with those that depend on the heating of a garage or a nameless room made undetermined.

    One finding about the model is added for each kind of room on whose heating a mandatory rule depends.
    """
    first_reading = OtherReading(findings)
    reconciled = list(findings)
    for question, readings in _readings_by_question(zoning, run_rules):
        is_decisive = any(
            not finding.rule.advisory for reading in readings for finding in reading.open_only_here(first_reading)
        )
        for index, finding in enumerate(findings):
            if is_of_a_norm(finding) and not all(reading.confirms(finding) for reading in readings):
                if finding.outcome != "not_applicable" and reconciled[index].outcome != "undetermined":
                    reconciled[index] = in_doubt(finding, question.condition, question.missing_input)
                is_decisive = is_decisive or not finding.rule.advisory
            elif finding.is_resistance_check and reconciled[index].outcome == "fail":
                reconciled[index] = _with_doubtful_share(reconciled[index], question.rooms)
        if is_decisive:
            defect = Defect("model-unknown-heating", question.cause, tuple(room.source for room in question.rooms))
            for finding in defect_findings([defect], zoning.envelope.building):
                reconciled.append(replace(finding, needs=(question.missing_input,)))
    return reconciled


def reconcile_void_heating(findings: Sequence[Finding], zoning: Zoning, run_rules: RunRules) -> list[Finding]:
    """Return the findings, with a failure towards a void made undetermined if the void may be inside the insulation.

    A bare ceiling under an insulated roof is no fault. The failure stands if the void's outer shell would fail too.
    """
    cold_voids = {
        zone.id: zone
        for zone in zoning.envelope.zones.values()
        if zone.void and not zone.follows and not zoning.is_heating_stated(zone)
    }
    failures = [finding for finding in findings if finding.outcome == "fail" and is_of_a_norm(finding)]
    faced_ids = {face.other_side for finding in failures for face in finding.boundaries} & cold_voids.keys()
    if not faced_ids:
        return list(findings)
    heated_voids = replace(zoning, assumed=dict.fromkeys(faced_ids, AssumedHeating(is_heated=True)))
    findings_if_heated = run_rules(heated_voids)
    roomless_ids = {defect.zone for defect in zoning.defects if defect.rule == MISSING_ROOMS}
    doubtful_ids = {
        void_id
        for void_id in faced_ids
        if void_id in roomless_ids or not _shell_fails(void_id, heated_voids, findings_if_heated)
    }
    if not doubtful_ids:
        return list(findings)

    reading = OtherReading(findings_if_heated)
    reconciled = []
    for finding in findings:
        if finding.outcome == "fail" and is_of_a_norm(finding):
            far_sides = {face.other_side for face in finding.boundaries}
            faces_only_doubtful_voids = far_sides and far_sides <= doubtful_ids
            if faces_only_doubtful_voids or (not far_sides and not reading.confirms(finding)):
                void = cold_voids[min(far_sides or doubtful_ids)]
                condition = text(
                    "если {void} не отапливается и не утеплён снаружи",
                    "if {void} is neither heated nor insulated on the outside",
                    void=void.name,
                )
                finding = in_doubt(finding, condition, _ask_if_heated([void]))
        reconciled.append(finding)
    return reconciled


def _shell_fails(void_id: str, zoning: Zoning, findings: Sequence[Finding]) -> bool:
    """Return whether most of what parts a heated void from the cold is open or lacks the required resistance."""
    shell = [face for face in zoning.heated_envelope if face.zone == void_id]
    failing = {
        id(face)
        for finding in findings
        if finding.outcome == "fail" and finding.is_resistance_check
        for face in finding.boundaries
    }
    unsound_area = sum(face.area for face in shell if face.construction is None or id(face) in failing)
    return unsound_area > sum(face.area for face in shell) / 2


def _with_doubtful_share(failure: Finding, rooms: Sequence[Zone]) -> Finding:
    """Return a failure that stands anyway, with a remark on how much of its area bounds the doubtful rooms."""
    room_ids = {room.id for room in rooms}
    faces = [face for face in failure.boundaries if face.zone in room_ids]
    if not faces or len(faces) == len(failure.boundaries):
        return failure
    remark = text(
        "Из этой площади {area} м² относятся к {rooms}, где отопления может не быть.",
        "Of this area, {area} m² belong to {rooms}, which may be unheated.",
        area=number(sum(face.area for face in faces), 1),
        rooms=_labels([room for room in rooms if any(face.zone == room.id for face in faces)]),
    )
    return replace(failure, note=joined(filter(None, (failure.note, remark)), " "))


def _readings_by_question(zoning: Zoning, run_rules: RunRules) -> Iterator[tuple[_Question, list[OtherReading]]]:
    """Yield each question with the findings under its other answers, alone and together with the other questions'."""
    questions = list(_questions(doubtful_rooms(zoning)))
    heated_rooms = {zone.id for zone in zoning.heated_zones if not zone.void}

    def read(assumed: Mapping[str, AssumedHeating]) -> list[OtherReading]:
        unheated = {zone_id for zone_id, heating in assumed.items() if not heating.is_heated}
        # A building with no heated room is no reading of one that is being checked.
        return [] if heated_rooms <= unheated else [OtherReading(run_rules(replace(zoning, assumed=assumed)))]

    all_at_coldest = {room.id: question.alternatives[0] for question in questions for room in question.rooms}
    together = read(all_at_coldest) if len(questions) > 1 else []
    for question in questions:
        readings = []
        for heating in question.alternatives:
            readings += read({room.id: heating for room in question.rooms})
        # What only the questions together bring about is laid to the last, so that it is asked once.
        yield question, readings + together if question is questions[-1] else readings


def _questions(rooms: DoubtfulRooms) -> Iterator[_Question]:
    """Yield a question for each kind of doubtful room that the building has, with its coldest alternative first."""
    if rooms.garages:
        yield _Question(
            rooms=rooms.garages,
            alternatives=(_UNHEATED, _COOL),
            condition=_if_as_warm_as_others(rooms.garages),
            missing_input=_ask_if_heated(rooms.garages),
            cause=text(
                "гараж или стоянка могут быть тёплыми, прохладными или неотапливаемыми",
                "a garage or a car park may be warm, cool or unheated",
            ),
        )
    if rooms.heated_garages:
        request = text(
            "температура в {rooms}, °C", "the temperature of {rooms}, °C", rooms=_labels(rooms.heated_garages)
        )
        yield _Question(
            rooms=rooms.heated_garages,
            alternatives=(_COOL,),
            condition=_if_as_warm_as_others(rooms.heated_garages),
            missing_input=MissingInput(request, ZoneKey.temperature.path_for(rooms.heated_garages[0].name)),
            cause=text("температура отапливаемого гаража неизвестна", "the temperature of a heated garage is unknown"),
        )
    if rooms.nameless:
        yield _Question(
            rooms=rooms.nameless,
            alternatives=(_UNHEATED,),
            condition=_if_as_warm_as_others(rooms.nameless),
            missing_input=_ask_if_heated(rooms.nameless, all_at_once=len(rooms.nameless) > 1),
            cause=text(
                "название не говорит, отапливается ли помещение", "the name does not say whether the room is heated"
            ),
        )


def _if_as_warm_as_others(rooms: Sequence[Zone]) -> Text:
    return text(
        "если в {rooms} так же тепло, как в остальных помещениях",
        "if it is as warm in {rooms} as in the other rooms",
        rooms=_labels(rooms),
    )


def _ask_if_heated(zones: Sequence[Zone], *, all_at_once: bool = False) -> MissingInput:
    request = text(
        "есть ли отопление (true или false): {zones}",
        "whether there is heating (true or false) in {zones}",
        zones=_labels(zones),
    )
    if all_at_once:
        hint = text("имя со звёздочкой охватывает сразу несколько", "a name with * covers several at once")
        request = joined([request, hint], "; ")
    return MissingInput(request, ZoneKey.heated.path_for(zones[0].name))


def _labels(zones: Sequence[Zone]) -> Text:
    return listed((zone.label for zone in zones), most=3)

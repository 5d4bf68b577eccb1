"""Turns evaluations and faults of the model into findings."""

from __future__ import annotations

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from teplolint.checker.bounds import UNKNOWN, Bounds
from teplolint.checker.engine.evaluation import Evaluation, evaluate
from teplolint.checker.engine.sizing import SIZINGS
from teplolint.checker.envelope import OPENINGS
from teplolint.checker.facts.registry import read_fact
from teplolint.checker.notes import Defect, Need, Note, Source
from teplolint.checker.result import Finding, FindingSubject
from teplolint.checker.subjects import Assembly, Building, Room, Subject
from teplolint.ruleset.loader import model_rules
from teplolint.ruleset.schema import Rule
from teplolint.ruleset.text import Text, Wording, joined, listed, number, quoted, render, text
from teplolint.ruleset.units import UNITS

_ELEMENTS = {
    "wall": text("Стена", "Wall"),
    "roof": text("Покрытие", "Roof"),
    "floor": text("Пол", "Floor"),
    "window": text("Окно", "Window"),
    "skylight": text("Фонарь", "Rooflight"),
    "door": text("Дверь", "Door"),
}


def rule_findings(building: Building) -> Iterator[tuple[Finding, tuple[Note, ...]]]:
    ruleset = building.site.ruleset
    described = describe_subjects(building)
    for rule in ruleset.rules.values():
        for subject in _subjects(rule, building):
            result = evaluate(rule, ruleset, partial(read_fact, subject))
            about, identity = described[subject]
            finding = Finding(
                rule=rule,
                outcome=result.outcome,
                subject=about,
                statement=_statement(rule, result),
                fingerprint=_fingerprint(rule.id, identity),
                actual=result.actual,
                limit=result.limit,
                unit=rule.unit,
                remedy=_remedy(rule, subject) if result.outcome == "fail" else None,
                note=rule.note if result.outcome == "pass" else None,
                needs=_needs(result.notes) if result.outcome == "undetermined" else (),
                trace=result.trace,
            )
            yield finding, result.notes


def _needs(notes: Sequence[Note]) -> tuple[Need, ...]:
    """A stated resistance is the reduced one, so it answers the other questions about its construction too."""
    needs = [note for note in notes if isinstance(note, Need)]
    whole = {need.key[:2] for need in needs if need.key[::2] == ("constructions", "resistance")}
    return tuple(need for need in needs if need.key[:2] not in whole or need.key[2] not in ("homogeneity", "cavity"))


def defect_findings(defects: Iterable[Defect], building: Source) -> Iterator[Finding]:
    grouped: dict[tuple[str, Text], list[Defect]] = defaultdict(list)
    for defect in defects:
        grouped[defect.rule, defect.cause].append(defect)
    for (rule_id, cause), same in grouped.items():
        rule = model_rules()[rule_id]
        elements = tuple(dict.fromkeys(element for defect in same for element in defect.elements))
        areas = [defect.area for defect in same if defect.area is not None]
        statement: list[Wording] = [cause]
        if areas:
            statement.append(text("площадь {area} м²", "area {area} m²", area=number(sum(areas), 2)))
        name = listed((element.name or element.id for element in elements or (building,)), most=3)
        yield Finding(
            rule=rule,
            outcome="undetermined",
            subject=FindingSubject("model", name, elements or (building,), sum(areas) if areas else None),
            statement=joined(statement, "; "),
            fingerprint=_fingerprint(rule_id, str(cause)),
            actual=Bounds.exactly(sum(areas)) if areas else UNKNOWN,
            unit="m²" if areas else "",
            remedy=rule.remedy,
        )


def _subjects(rule: Rule, building: Building) -> Sequence[Subject]:
    if rule.subject == "building":
        return [building]
    if rule.subject == "zone":
        return building.rooms
    return [
        assembly
        for assembly in building.assemblies
        if (rule.subject == "assembly" or assembly.element in OPENINGS)
        and (not rule.elements or assembly.element in rule.elements)
    ]


def describe_subjects(building: Building) -> dict[Subject, tuple[FindingSubject, str]]:
    """Each subject as a report shows it, and what identifies it from one export to the next."""
    source = building.site.envelope.building
    whole = FindingSubject("building", text("Здание", "Building"), (source,))
    described: dict[Subject, tuple[FindingSubject, str]] = {building: (whole, "building")}
    for room in building.rooms:
        described[room] = _describe_room(room), room.zone.id
    namesakes = Counter(map(_identity, building.assemblies))
    seen: Counter[str] = Counter()
    for assembly in sorted(building.assemblies, key=lambda assembly: assembly.construction.thickness):
        identity = _identity(assembly)
        seen[identity] += 1
        about = _describe_assembly(assembly)
        if namesakes[identity] > 1:
            about = replace(about, name=joined([about.name, _distinction(assembly, seen[identity])]))
        described[assembly] = about, f"{identity}|{seen[identity]}"
    return described


def _identity(assembly: Assembly) -> str:
    temperatures = [
        stated.value if stated else None for stated in (assembly.indoors.temperature, assembly.other_temperature)
    ]
    return (
        f"{assembly.element}|{assembly.construction.name}|{assembly.other_side}|{assembly.indoors.use}|{temperatures}"
    )


def _distinction(assembly: Assembly, ordinal: int) -> Text:
    if thickness := round(assembly.construction.thickness * 1000):
        return text("{thickness} мм", "{thickness} mm", thickness=thickness)
    return text("вариант {ordinal}", "variant {ordinal}", ordinal=ordinal)


def _describe_room(room: Room) -> FindingSubject:
    return FindingSubject("zone", room.zone.label, (room.zone.source,), room.zone.area)


def _describe_assembly(assembly: Assembly) -> FindingSubject:
    site = assembly.site
    element = _ELEMENTS[assembly.element]
    if (
        assembly.element in ("roof", "floor")
        and assembly.other_side != "ground"
        and (assembly.neighbours or assembly.element == "floor")
    ):
        element = text("Перекрытие", "Ceiling" if assembly.element == "roof" else "Floor")
    words: list[Wording] = [joined([element, quoted(assembly.construction.name)], " ")]
    if assembly.other_side != "outdoors":
        words.append(site.ruleset.term(assembly.other_side))
    if assembly.indoors.use != site.use:
        words.append(site.ruleset.term(assembly.indoors.use))
    for symbol, stated in (("tint", assembly.indoors.temperature), ("tc", assembly.other_temperature)):
        if stated and stated.key[0] == "zones":
            words.append(text("{symbol} = {value} °C", "{symbol} = {value} °C", symbol=symbol, value=stated.value))
    kind = "opening" if assembly.element in OPENINGS else "assembly"
    return FindingSubject(
        kind, joined(words), assembly.elements, assembly.area, assembly.element, assembly.construction
    )


def _statement(rule: Rule, result: Evaluation) -> Text:
    if result.outcome == "not_applicable":
        return rule.otherwise or text("правило не применяется", "the rule does not apply")
    return text(
        "{symbol}{actual}, требуется {side} {limit}",
        "{symbol}{actual}, required {side} {limit}",
        symbol=joined([result.symbol, " = "], "") if render(result.symbol, "en") else "",
        actual=_with_unit(result.actual, rule),
        side=text("не менее", "at least") if result.at_least else text("не более", "at most"),
        limit=_with_unit(result.limit, rule),
    )


def _with_unit(bounds: Bounds, rule: Rule) -> Text:
    return joined([bounds.number(rule.digits), UNITS[rule.unit].label], " " if rule.unit else "")


def _remedy(rule: Rule, subject: Subject) -> Text:
    return (SIZINGS[rule.sizing](rule, subject) if rule.sizing else None) or rule.remedy


def _fingerprint(rule_id: str, identity: str) -> str:
    return hashlib.sha256(f"{rule_id}|{identity}".encode(errors="replace")).hexdigest()[:20]

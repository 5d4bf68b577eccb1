"""How reports name the subjects of findings, and what identifies each from one export to the next."""

from __future__ import annotations

from collections import Counter

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building, Room, Subject, UnheatedRoom
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.model.envelope import OPENINGS
from teplolint.checker.result import FindingSubject
from teplolint.checker.values.quantity import rounded_number
from teplolint.checker.values.symbols import notated
from teplolint.common.i18n import Text, Wording, joined, quoted, text

_ELEMENTS = {
    "wall": text("Стена", "Wall"),
    "roof": text("Покрытие", "Roof"),
    "floor": text("Пол", "Floor"),
    "window": text("Окно", "Window"),
    "skylight": text("Фонарь", "Rooflight"),
    "door": text("Дверь", "Door"),
}


@cached_per_subject
def describe_subjects(building: Building) -> dict[Subject, tuple[FindingSubject, str]]:
    source = building.context.envelope.building
    whole = FindingSubject("building", text("Здание", "Building"), (source,))
    described: dict[Subject, tuple[FindingSubject, str]] = {building: (whole, "building")}
    rooms: tuple[Room | UnheatedRoom, ...] = (*building.rooms, *building.unheated)
    seen: Counter[str] = Counter()
    for room in sorted(rooms, key=lambda own: round(own.zone.area, 1)):
        # An id does not survive every export; a name and a storey do.
        identity = f"{room.zone.name}|{room.zone.storey}"
        seen[identity] += 1
        about = FindingSubject("zone", room.zone.label, (room.zone.source,), room.zone.area, aliases=room.zone.names)
        described[room] = about, f"{identity}|{seen[identity]}"
    for part in building.parts:
        name = whole.name if len(building.parts) == 1 else building.context.ruleset.term(part.indoors.use)
        described[part] = replace(whole, name=name), part.indoors.use
    for floor in building.floors:
        identity = f"{floor.construction.name}|{floor.indoors.use}|{floor.construction.thickness:.3f}|{floor.occupied}"
        seen[identity] += 1
        described[floor] = _describe_floor(floor), identity if seen[identity] == 1 else f"{identity}|{seen[identity]}"
    namesakes = Counter(map(_identity, building.assemblies))
    for assembly in sorted(building.assemblies, key=lambda own: (own.construction.thickness, own.size or ())):
        identity = _identity(assembly)
        seen[identity] += 1
        about = _describe_assembly(assembly)
        if namesakes[identity] > 1:
            about = replace(about, name=joined([about.name, _distinction(assembly, seen[identity])]))
        described[assembly] = about, f"{identity}|{seen[identity]}"
    return _told_apart(described)


def _told_apart(described: dict[Subject, tuple[FindingSubject, str]]) -> dict[Subject, tuple[FindingSubject, str]]:
    """Constructions of one name and one thickness may still differ."""
    names = Counter(about.name for subject, (about, _) in described.items() if isinstance(subject, Assembly))
    seen: Counter[Text] = Counter()
    for subject, (about, identity) in described.items():
        if names[about.name] > 1 and isinstance(subject, Assembly):
            seen[about.name] += 1
            described[subject] = replace(about, name=joined([about.name, _variant(seen[about.name])])), identity
    return described


def _variant(ordinal: int) -> Text:
    return text("вариант {ordinal}", "variant {ordinal}", ordinal=ordinal)


def _identity(assembly: Assembly) -> str:
    temperatures = [
        stated.value if stated and stated.key[0] == "zones" else None
        for stated in (assembly.indoors.temperature, assembly.other_temperature)
    ]
    return (
        f"{assembly.element}|{assembly.construction.name}|{assembly.other_side}|{assembly.indoors.use}|{temperatures}"
    )


def _distinction(assembly: Assembly, ordinal: int) -> Text:
    if assembly.size:
        width, height = (round(side * 1000) for side in assembly.size)
        return text("{width} × {height} мм", "{width} × {height} mm", width=width, height=height)
    if assembly.balance:
        return _temperature(assembly, "tc", rounded_number(assembly.balance.bounds, "°C"))
    if assembly.beyond and assembly.beyond.temperature:
        return _temperature(assembly, "tc", assembly.beyond.temperature.value)
    if thickness := round(assembly.construction.thickness * 1000):
        return text("{thickness} мм", "{thickness} mm", thickness=thickness)
    return _variant(ordinal)


def _temperature(assembly: Assembly, symbol: str, value: Wording) -> Text:
    return joined([notated(symbol, assembly.context.ruleset.symbols), " = ", value, " °C"], "")


def _describe_floor(floor: Assembly) -> FindingSubject:
    words: list[Wording] = [
        text("Поверхность пола {name}", "Floor surface {name}", name=quoted(floor.construction.name))
    ]
    if floor.indoors.use != floor.context.use:
        words.append(floor.context.ruleset.term(floor.indoors.use))
    if not floor.occupied:
        words.append(text("помещения неясного назначения", "rooms of unclear function"))
    return FindingSubject("floor", joined(words), floor.elements, floor.area, "floor", floor.construction)


def _describe_assembly(assembly: Assembly) -> FindingSubject:
    context = assembly.context
    element = _ELEMENTS[assembly.element]
    if (
        assembly.element in ("roof", "floor")
        and assembly.other_side != "ground"
        and (assembly.neighbours or assembly.element == "floor")
    ):
        element = text("Перекрытие", "Ceiling" if assembly.element == "roof" else "Floor")
    words: list[Wording] = [joined([element, quoted(assembly.construction.name)], " ")]
    if assembly.other_side != "outdoors":
        words.append(context.ruleset.term(assembly.other_side))
    if assembly.indoors.use != context.use:
        words.append(context.ruleset.term(assembly.indoors.use))
    for symbol, stated in (("tint", assembly.indoors.temperature), ("tc", assembly.other_temperature)):
        if stated and stated.key[0] == "zones":
            words.append(_temperature(assembly, symbol, stated.value))
    kind = "opening" if assembly.element in OPENINGS else "assembly"
    return FindingSubject(
        kind, joined(words), assembly.elements, assembly.area, assembly.element, assembly.construction
    )

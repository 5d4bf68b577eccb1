"""How reports name the subjects of findings, and what identifies each subject from one export to the next."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple, TypeVar

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building, Room, ShellAssembly, Subject, UnheatedRoom
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.common_rooms import of_common_rooms
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.result import FindingSubject
from teplolint.checker.values.quantity import rounded_number
from teplolint.checker.values.symbols import notated
from teplolint.common.i18n import Text, Wording, joined, quoted, text

KeyT = TypeVar("KeyT")

_ELEMENT_NAMES = {
    "wall": text("Стена", "Wall"),
    "roof": text("Покрытие", "Roof"),
    "floor": text("Пол", "Floor"),
    "window": text("Окно", "Window"),
    "skylight": text("Фонарь", "Rooflight"),
    "door": text("Дверь", "Door"),
}
_ROOM_TEMPERATURE_SYMBOL = "tint"
_COLD_SIDE_TEMPERATURE_SYMBOL = "tc"


class SubjectDescription(NamedTuple):
    """A subject as reports show it, and the string that its fingerprints are made from.

    Saved baselines depend on the exact form of `identity`. It has names rather than ids, because an id does not
    survive every export. Subjects that would have the same identity get an ordinal number at its end.
    """

    label: FindingSubject
    identity: str


_Descriptions = dict[Subject, SubjectDescription]


@cached_per_subject
def describe_subjects(building: Building) -> dict[Subject, SubjectDescription]:
    """Return the description of the building and of each of its rooms, parts, floor surfaces and assemblies."""
    source = building.context.envelope.building
    building_label = FindingSubject(kind="building", name=text("Здание", "Building"), elements=(source,))
    identity_counts: Counter[str] = Counter()
    rooms = _describe_rooms(building, identity_counts)
    parts = _describe_parts(building, building_label)
    floors = _describe_floors(building, identity_counts)
    assemblies = _describe_assemblies(building, identity_counts)
    numbered = number_equal_names(floors | assemblies | _describe_shell(building, identity_counts))
    for part, whole in _parted_by_doubt(building).items():
        label, identity = numbered[whole]
        numbered[part] = SubjectDescription(replace(assembly_label(part), name=label.name), identity)
    return {building: SubjectDescription(building_label, "building"), **rooms, **parts, **numbered}


@cached_per_subject
def _parted_by_doubt(building: Building) -> dict[Assembly, Assembly]:
    """Return, for each assembly that only a doubt parts from another, that other.

    The two go by one name and identity, so that a doubt which comes or goes leaves the other ordinals as they are.
    """
    firsts: dict[object, Assembly] = {}
    wholes = {}
    for assembly in sorted(building.assemblies, key=lambda assembly: assembly.doubt is not None):
        key = (_assembly_identity(assembly), assembly.construction, assembly.indoors, assembly.beyond, assembly.size)
        first = firsts.setdefault(key, assembly)
        if first.doubt != assembly.doubt:
            wholes[assembly] = first
    return wholes


def _describe_rooms(building: Building, identity_counts: Counter[str]) -> _Descriptions:
    descriptions: _Descriptions = {}
    rooms: tuple[Room | UnheatedRoom, ...] = (*building.rooms, *building.unheated)
    # Rooms of one name are numbered by area, since their order in the file may change.
    for room in sorted(rooms, key=lambda room: round(room.zone.area, 1)):
        zone = room.zone
        identity = f"{zone.name}|{zone.storey}"
        identity_counts[identity] += 1
        label = FindingSubject(
            kind="zone", name=zone.label, elements=(zone.source,), area=zone.area, aliases=zone.names
        )
        descriptions[room] = SubjectDescription(label, f"{identity}|{identity_counts[identity]}")
    return descriptions


def _describe_parts(building: Building, building_label: FindingSubject) -> _Descriptions:
    descriptions: _Descriptions = {}
    for part in building.parts:
        use = part.indoors.use
        name = building_label.name if len(building.parts) == 1 else building.context.ruleset.term(use)
        descriptions[part] = SubjectDescription(replace(building_label, name=name), use)
    return descriptions


def _describe_floors(building: Building, identity_counts: Counter[str]) -> _Descriptions:
    descriptions: _Descriptions = {}
    for floor in building.floors:
        identity = f"{floor.construction.name}|{floor.indoors.use}|{floor.construction.thickness:.3f}|{floor.occupied}"
        identity_counts[identity] += 1
        ordinal = identity_counts[identity]
        if ordinal > 1:
            identity = f"{identity}|{ordinal}"
        descriptions[floor] = SubjectDescription(floor_label(floor), identity)
    return descriptions


def _describe_assemblies(building: Building, identity_counts: Counter[str]) -> _Descriptions:
    descriptions: _Descriptions = {}
    assemblies = [assembly for assembly in building.assemblies if assembly not in _parted_by_doubt(building)]
    assemblies_per_identity = Counter(map(_assembly_identity, assemblies))
    by_size = sorted(assemblies, key=lambda assembly: (assembly.construction.thickness, assembly.size or ()))
    for assembly in by_size:
        identity = _assembly_identity(assembly)
        identity_counts[identity] += 1
        ordinal = identity_counts[identity]
        label = assembly_label(assembly)
        if assemblies_per_identity[identity] > 1:
            label = with_suffix(label, distinguishing_detail(assembly) or _variant(ordinal))
        descriptions[assembly] = SubjectDescription(label, f"{identity}|{ordinal}")
    return descriptions


def _describe_shell(building: Building, identity_counts: Counter[str]) -> _Descriptions:
    descriptions: _Descriptions = {}
    for assembly in sorted(building.shell, key=lambda assembly: assembly.construction.thickness):
        identity = f"shell|{assembly.element}|{assembly.construction.name}|{assembly.zone_kind}"
        identity_counts[identity] += 1
        descriptions[assembly] = SubjectDescription(_shell_label(assembly), f"{identity}|{identity_counts[identity]}")
    return descriptions


def _shell_label(assembly: ShellAssembly) -> FindingSubject:
    zone = assembly.context.ruleset.term(assembly.zone_kind)
    place = text("{zone} — улица", "{zone} to outdoors", zone=zone)
    return with_suffix(assembly_label(assembly), place)


def number_equal_names(descriptions: dict[KeyT, SubjectDescription]) -> dict[KeyT, SubjectDescription]:
    """Add “variant N” to the names that are still equal, as they are for constructions of one name and thickness."""
    subjects_per_name = Counter(description.label.name for description in descriptions.values())
    ordinals: Counter[Text] = Counter()
    numbered = dict(descriptions)
    for subject, (label, identity) in descriptions.items():
        if subjects_per_name[label.name] > 1:
            ordinals[label.name] += 1
            numbered[subject] = SubjectDescription(with_suffix(label, _variant(ordinals[label.name])), identity)
    return numbered


def with_suffix(label: FindingSubject, suffix: Text) -> FindingSubject:
    """Return the label with a phrase added to its name."""
    return replace(label, name=joined([label.name, suffix]))


def _variant(ordinal: int) -> Text:
    return text("вариант {ordinal}", "variant {ordinal}", ordinal=ordinal)


def _assembly_identity(assembly: Assembly) -> str:
    temperatures = [_zone_temperature(assembly.indoors.temperature), _zone_temperature(assembly.other_temperature)]
    return (
        f"{assembly.element}|{assembly.construction.name}|{assembly.other_side}|{assembly.indoors.use}|{temperatures}"
    )


def _zone_temperature(temperature: Stated[float] | None) -> float | None:
    """Return the temperature if the project file states it for a zone, and not for the whole building."""
    if temperature and temperature.key[:1] == ZoneKey.SECTION:
        return temperature.value
    return None


def distinguishing_detail(assembly: Assembly) -> Text | None:
    """Return what tells an assembly from others of its name: its size, its cold side's temperature or its thickness."""
    if assembly.size:
        width, height = (round(side * 1000) for side in assembly.size)
        return text("{width} × {height} мм", "{width} × {height} mm", width=width, height=height)
    if assembly.balance:
        temperature = rounded_number(assembly.balance.bounds, "°C")
        return _temperature_phrase(assembly, _COLD_SIDE_TEMPERATURE_SYMBOL, temperature)
    if assembly.beyond and assembly.beyond.temperature:
        return _temperature_phrase(assembly, _COLD_SIDE_TEMPERATURE_SYMBOL, assembly.beyond.temperature.value)
    if thickness_mm := round(assembly.construction.thickness * 1000):
        return text("{thickness} мм", "{thickness} mm", thickness=thickness_mm)
    return None


def _temperature_phrase(assembly: Assembly, symbol: str, temperature: Wording) -> Text:
    return joined([notated(symbol, assembly.context.ruleset.symbols), " = ", temperature, " °C"], "")


def floor_label(floor: Assembly) -> FindingSubject:
    """Return a floor surface's label."""
    phrases: list[Wording] = [
        text("Поверхность пола {name}", "Floor surface {name}", name=quoted(floor.construction.name))
    ]
    if floor.indoors.use != floor.context.use:
        phrases.append(floor.context.ruleset.term(floor.indoors.use))
    if not floor.occupied:
        phrases.append(text("помещения неясного назначения", "rooms of unclear function"))
    return FindingSubject(
        kind="floor",
        name=joined(phrases),
        elements=floor.elements,
        area=floor.area,
        element="floor",
        construction=floor.construction,
        thickness=floor.thickness,
    )


def assembly_label(assembly: Assembly) -> FindingSubject:
    """Return an assembly's label. Its name mentions only those conditions that differ from the usual ones."""
    context = assembly.context
    phrases: list[Wording] = [joined([_element_name(assembly), quoted(assembly.construction.name)], " ")]
    if assembly.other_side != OUTDOORS:
        phrases.append(context.ruleset.term(assembly.other_side))
    if assembly.indoors.use != context.use:
        phrases.append(context.ruleset.term(assembly.indoors.use))
    if of_common_rooms(assembly).choices == (True,):
        phrases.append(text("вне квартир", "outside the flats"))
    if (room_temperature := _zone_temperature(assembly.indoors.temperature)) is not None:
        phrases.append(_temperature_phrase(assembly, _ROOM_TEMPERATURE_SYMBOL, room_temperature))
    if (cold_side_temperature := _zone_temperature(assembly.other_temperature)) is not None:
        phrases.append(_temperature_phrase(assembly, _COLD_SIDE_TEMPERATURE_SYMBOL, cold_side_temperature))
    return FindingSubject(
        kind="opening" if assembly.element in OPENINGS else "assembly",
        name=joined(phrases),
        elements=assembly.elements,
        area=assembly.area,
        element=assembly.element,
        construction=assembly.construction,
        thickness=assembly.thickness,
    )


def _element_name(assembly: Assembly) -> Text:
    """Return the word for the assembly's kind. A floor off the ground, or a roof under a room, is a «перекрытие»."""
    if assembly.other_side != GROUND:
        if assembly.element == "floor":
            return text("Перекрытие", "Floor")
        if assembly.element == "roof" and assembly.neighbours:
            return text("Перекрытие", "Ceiling")
    return _ELEMENT_NAMES[assembly.element]

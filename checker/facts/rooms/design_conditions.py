"""The use and the design air of each heated room: as stated, as the model declares, or by its name."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from teplolint.checker.building.subjects import CheckContext, IndoorConditions
from teplolint.checker.facts.rooms.occupancy import is_dwelling_use
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import BuildingKey, ZoneKey
from teplolint.checker.values.notes import Assumption, Defect, Note, Origin
from teplolint.checker.values.quantity import norm_origin
from teplolint.common.i18n import Text, listed, text
from teplolint.ruleset.table_names import TableName
from teplolint.ruleset.vocabulary import vocabulary

# °C. A heated room that the model puts outside this has a slip in its property.
_COLDEST, _WARMEST = 5, 40


class Conditions:
    """Hands the same `IndoorConditions` to every zone with the same design conditions.

    The norm checks the envelope at the temperature of the building's main rooms. Heat losses take each room's own,
    which `by_room` asks for.
    """

    def __init__(self, context: CheckContext, *, by_room: bool = False) -> None:
        self._context, self._by_room = context, by_room
        self._known: dict[tuple[object, ...], IndoorConditions] = {}
        self._inferred: dict[tuple[str, Text], list[Zone]] = defaultdict(list)
        self._defects: list[Defect] = []

    def of(self, zone: Zone | None) -> IndoorConditions:
        context, project = self._context, self._context.project
        room = self._leader(zone) if zone else None
        names = (*zone.names, *room.names) if zone and room else ()
        stated_use = project.zones.given(names, ZoneKey.use)
        use = stated_use.value if stated_use else (room and self._use_by_name(room)) or context.use
        temperature = project.zones.given(names, ZoneKey.temperature) or (
            self._own_temperature(room, use) if room else None
        )
        humidity = project.zones.given(names, ZoneKey.humidity)
        salt = project.zones.given(names, ZoneKey.salt_humidity)
        if use == context.use:
            salt = salt or project.given(BuildingKey.salt_humidity)
            temperature = temperature or project.given(BuildingKey.temperature)
            humidity = humidity or project.given(BuildingKey.humidity)
        key = (use, temperature, humidity, salt)
        return self._known.setdefault(key, IndoorConditions(context, *key))

    def of_use(self, use: str) -> IndoorConditions:
        key = (use, None, None, None)
        return (
            self.of(None)
            if use == self._context.use
            else self._known.setdefault(key, IndoorConditions(self._context, *key))
        )

    def notes(self) -> Iterator[Note]:
        yield from self._defects
        for (key, what), zones in self._inferred.items():
            rooms = listed(zone.label for zone in zones)
            yield Assumption(
                text("{what}: {rooms}.", "{what}: {rooms}.", what=what, rooms=rooms), ("zones", zones[0].name, key)
            )

    def _leader(self, zone: Zone) -> Zone:
        """A plenum or a shaft has the air of the heated room that it follows."""
        zoning = self._context.zoning
        return next((zoning.envelope.zones[room] for room in zone.follows if zoning.is_heated(room)), zone)

    def _use_by_name(self, room: Zone) -> str | None:
        context, use = self._context, vocabulary("uses").meaning(*room.telling_names)
        if use is None or use == context.use or use not in context.ruleset.table(TableName.USE_GROUP).rows():
            return None
        # A house's study is no office, and the offices of a public building share its use; a pool is damp anywhere.
        if use != "pool" and (
            not is_dwelling_use(self._context, context.use) or context.project.entries.building.single_family
        ):
            return None
        what = text(
            "Назначение «{use}» принято по названию",
            "The use “{use}” is taken from the name",
            use=context.ruleset.term(use),
        )
        self._inferred["use", what].append(room)
        return use

    def _coldest(self, room: Zone, use: str) -> float:
        function = self._context.zoning.function(room)
        is_lived_in = function == "living" or (
            is_dwelling_use(self._context, use) and function in ("kitchen", "main", "unknown")
        )
        return (
            self._context.ruleset.table(TableName.ROOM_TEMPERATURES).figure("least-permissible")
            if is_lived_in
            else _COLDEST
        )

    def _own_temperature(self, room: Zone, use: str) -> Stated[float] | None:
        key, declared = ZoneKey.temperature.path_for(room.name), room.temperature
        if declared and self._coldest(room, use) <= float(declared.value) <= _WARMEST:
            what = text(
                "Температура {t} °C взята из модели",
                "A temperature of {t} °C is taken from the model",
                t=declared.value,
            )
            self._inferred["temperature", what].append(room)
            return Stated(
                float(declared.value), key, Origin("model", text("{source}", "{source}", source=declared.source))
            )
        if declared:
            cause = text(
                "{source} = {t} °C в отапливаемом помещении",
                "{source} = {t} °C in a heated room",
                source=declared.source,
                t=declared.value,
            )
            self._defects.append(Defect("model-implausible-value", cause, (room.source,)))
        row = (
            vocabulary("temperatures").meaning(*room.telling_names)
            if self._by_room and is_dwelling_use(self._context, use)
            else None
        )
        if row is None:
            return None
        table = self._context.ruleset.table(TableName.ROOM_TEMPERATURES)
        what = text(
            "Температура {t} °C принята по названию ({source})",
            "A temperature of {t} °C is taken from the name ({source})",
            t=table.figure(row),
            source=table.source.reference,
        )
        self._inferred["temperature", what].append(room)
        return Stated(table.figure(row), key, norm_origin(table.source))

"""Gathers the heated envelope into assemblies, so that one cause makes one finding."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import (
    HEATED_ROOM,
    Assembly,
    Building,
    CheckContext,
    IndoorConditions,
    Room,
    UnheatedRoom,
    UsePart,
)
from teplolint.checker.facts.project_lookup import names_of_the_whole
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.facts.rooms.design_conditions import Conditions
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.facts.rooms.occupancy import counts_towards
from teplolint.checker.facts.rooms.unheated_temperature import HeatBalance
from teplolint.checker.geometry.internal_dimensions import opening_size
from teplolint.checker.model.construction import Construction
from teplolint.checker.model.envelope import OPENINGS, Boundary, BoundaryKind
from teplolint.checker.project.file import Stated, is_glob
from teplolint.checker.project.keys import ConstructionKey, ZoneKey
from teplolint.checker.project.layer_overrides import with_overridden_layers
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Source
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import quoted, text
from teplolint.ruleset.table_names import TableName
from teplolint.ruleset.vocabulary import vocabulary

# m².
_LARGEST_DOOR = 4.0


class AssemblyKey(NamedTuple):
    indoors: IndoorConditions
    construction: Construction
    element: BoundaryKind
    other_side: str
    other_temperature: Stated[float] | None
    assumptions: tuple[Assumption, ...]
    project_keys: tuple[tuple[str, ...], ...]
    beyond: IndoorConditions | None
    balanced: tuple[float, ...] | None
    size: tuple[float, float] | None
    occupied: bool = True
    mean_temperature: Stated[float] | None = None


@cached_per_subject
def assembled(context: CheckContext) -> Building:
    return assemble(context)


def assemble(context: CheckContext, *, by_room: bool = False) -> Building:
    conditions = Conditions(context, by_room=by_room)
    rooms = [Room(conditions.of(zone), zone) for zone in context.zoning.heated_zones]
    grouping = Grouping(context, rooms, HeatBalance(context, conditions.of).solved())
    unheated = [
        UnheatedRoom(conditions.of(None), zone, grouping.balances.get(zone.id))
        for zone in context.envelope.zones.values()
        if not context.zoning.is_heated(zone.id)
        and context.zoning.kind(zone.id) in context.ruleset.table(TableName.LOWEST_TEMPERATURE).rows()
    ]
    uses = dict.fromkeys((context.use, *(room.indoors.use for room in rooms)))
    parts = [UsePart(conditions.of_use(use), tuple(room for room in rooms if room.indoors.use == use)) for use in uses]
    partitions = grouping.partitions(context.ruleset.table(TableName.PARTITION_DIFFERENCE).figure())
    assemblies = grouping.assemblies([*context.zoning.heated_envelope, *partitions])
    return Building(
        conditions.of(None),
        assemblies,
        tuple(rooms),
        tuple(unheated),
        tuple(parts),
        grouping.floors(),
        tuple(conditions.notes()),
    )


class Grouping:
    """Gathers boundaries, each as seen from a heated room, into assemblies."""

    def __init__(self, context: CheckContext, rooms: Iterable[Room], balances: dict[str, Quantity]) -> None:
        self._context, self.balances = context, balances
        self._restates = any(entry.layers for entry in context.project.entries.constructions.values())
        self._indoors = {room.zone.id: room.indoors for room in rooms}
        self._pieces: dict[Source, list[Boundary]] = defaultdict(list)
        for boundary in context.zoning.boundaries:
            if boundary.kind in OPENINGS and boundary.elements:
                self._pieces[boundary.elements[0]].append(boundary)

    def partitions(self, least_difference: float) -> Iterator[Boundary]:
        """Those between heated rooms that may be so many kelvins apart, seen from the warmer."""
        for boundary in self._context.zoning.boundaries:
            first, second = (self._indoors.get(zone) for zone in (boundary.zone, boundary.other_side))
            if first and second and first is not second:
                own, other = inside_temperature(first).bounds, inside_temperature(second).bounds
                if own.max - other.min >= least_difference:
                    yield boundary
                if other.max - own.min >= least_difference:
                    yield boundary.reversed()

    def assemblies(self, boundaries: Iterable[Boundary]) -> tuple[Assembly, ...]:
        return self._grouped(
            (self._sameness(own, self._restated(own.construction)), own) for own in boundaries if own.construction
        )

    def _restated(self, construction: Construction) -> Construction:
        return with_overridden_layers(self._context.project, construction) if self._restates else construction

    def floors(self) -> tuple[Assembly, ...]:
        """What lies below a floor does not reach the foot, so these are told apart by their layers alone."""
        context, members = self._context, []
        seen = context.envelope.own_views()
        for zone, indoors in self._indoors.items():
            stays = counts_towards(indoors, context.envelope.zones[zone], "stay")
            for boundary in seen[zone] if stays.max else ():
                if boundary.kind == "floor" and boundary.construction:
                    keys = _project_keys(context, boundary.construction)
                    same = AssemblyKey(
                        indoors,
                        self._restated(boundary.construction),
                        "floor",
                        HEATED_ROOM,
                        None,
                        (),
                        keys,
                        None,
                        None,
                        None,
                        stays.exact,
                    )
                    members.append((same, boundary))
        return self._grouped(members)

    def _grouped(self, members: Iterable[tuple[AssemblyKey, Boundary]]) -> tuple[Assembly, ...]:
        groups: dict[AssemblyKey, list[Boundary]] = defaultdict(list)
        for same, boundary in members:
            groups[same].append(boundary)
        assemblies = [
            Assembly(
                same.indoors,
                same.construction,
                same.element,
                same.other_side,
                same.other_temperature,
                tuple(boundaries),
                same.assumptions,
                same.beyond,
                self._balance(boundaries) if same.balanced else None,
                same.size,
                same.occupied,
            )
            for same, boundaries in groups.items()
        ]
        return tuple(sorted(assemblies, key=lambda assembly: (-round(assembly.area, 3), assembly.construction.name)))

    def _balance(self, boundaries: list[Boundary]) -> Quantity:
        each = [self.balances[boundary.other_side] for boundary in boundaries]
        return replace(each[0], bounds=Bounds.covering(own.bounds for own in each))

    def _sameness(self, boundary: Boundary, construction: Construction) -> AssemblyKey:
        context, beyond = self._context, self._indoors.get(boundary.other_side)
        neighbour = None if beyond else context.envelope.zones.get(boundary.other_side)
        element, assumptions = _element(context, boundary, construction)
        balance = self.balances.get(boundary.other_side)
        is_computed = element in OPENINGS and context.project.constructions.given(
            names_of_the_whole(construction), "glazing"
        )
        # The limit for a gate depends on its size.
        is_sized = is_computed or (
            element == "door" and context.ruleset.has_table(TableName.GATE_RESISTANCE) and boundary.area > _LARGEST_DOOR
        )
        return AssemblyKey(
            self._indoors[boundary.zone],
            construction,
            element,
            HEATED_ROOM if beyond else context.zoning.kind(boundary.other_side),
            context.project.zones.given(neighbour.names, ZoneKey.temperature) if neighbour else None,
            assumptions,
            _project_keys(context, construction),
            beyond,
            tuple(round(end) for end in balance.bounds.ends) if balance else None,
            opening_size(boundary, self._pieces_of(boundary)) if is_sized else None,
            mean_temperature=context.project.zones.given(neighbour.names, ZoneKey.mean_temperature)
            if neighbour
            else None,
        )

    def _pieces_of(self, boundary: Boundary) -> list[Boundary]:
        """Several rooms may share one window."""
        return (self._pieces.get(boundary.elements[0]) if boundary.elements else None) or [boundary]


def _project_keys(context: CheckContext, construction: Construction) -> tuple[tuple[str, ...], ...]:
    return tuple(context.project.constructions.keys_for(part.all_names) for part in construction.parts)


def _element(
    context: CheckContext, boundary: Boundary, construction: Construction
) -> tuple[BoundaryKind, tuple[Assumption, ...]]:
    names = (*(name for part in construction.parts for name in part.all_names), construction.name)
    stated = context.project.constructions.find(names, lambda entry: entry.kind)
    # Glazing exported as a wall is renamed by its own name only, lest a glob turn every wall into a window.
    if stated and (boundary.kind in OPENINGS or not is_glob(stated.key[-1])):
        return "door" if stated.value == "gate" else stated.value, ()
    if boundary.kind == "door" and vocabulary("doors").meaning(*names) == "balcony":
        what = text(
            "Дверь {name} по названию принята балконной и проверена как окно.",
            "The door {name} is taken as a balcony door by its name, and checked as a window.",
            name=quoted(construction.name),
        )
        return "window", (Assumption(what, ConstructionKey.kind.path_for(construction.name)),)
    if boundary.kind in ("window", "skylight"):
        # The exporter's word for glazing counts for less than the way it faces.
        return "skylight" if boundary.normal[2] > (0.5 if boundary.kind == "window" else 0.1) else "window", ()
    return boundary.kind, ()

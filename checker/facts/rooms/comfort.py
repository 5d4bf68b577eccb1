"""A room's surfaces under its heating, and the comfort that they give."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from statistics import fmean
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, Room
from teplolint.checker.facts.building_builder import assembled
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import inside_film, position_factor
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.energy.heat_losses import heat_losses
from teplolint.checker.facts.inputs import one_of
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.facts.rooms.occupancy import functions_assumed
from teplolint.checker.model.envelope import Boundary
from teplolint.checker.physics.radiation import view_factor
from teplolint.checker.physics.room_balance import RoomAir, RoomSurface, surface_temperatures
from teplolint.checker.project.keys import HeatingKey, ZoneKey
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import Note, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin, with_inputs
from teplolint.common.i18n import Text, Wording, joined, quoted, text
from teplolint.ruleset.table_names import TableName

_LIES = {"roof": "ceiling", "skylight": "ceiling", "floor": "floor"}
# m²·K/W from the inner face outward, which the outer film alone gives.
_LEAST_RESISTANCE = 0.04
# W/m² of floor. More than any ventilation takes, so that the balance can be solved while the load is unknown.
_GREATEST_LOAD = 1000
_INNER = {
    "ceiling": text("потолок", "the ceiling"),
    "floor": text("пол", "the floor"),
    "wall": text("перегородки", "partitions"),
}


class _Face(NamedTuple):
    """With no assembly, it has a room like this one behind it."""

    kind: str
    area: float
    assembly: Assembly | None


class _Solution(NamedTuple):
    faces: list[float]
    radiant: float
    panel: float


@cached_per_subject
def _faces(context: CheckContext) -> dict[str, list[_Face]]:
    """A room that is partly open to the cold has none."""
    areas: dict[str, dict[tuple[str, Assembly | None], float]] = defaultdict(lambda: defaultdict(float))
    cooled: set[tuple[str, str]] = set()
    for assembly in assembled(context).assemblies:
        for own in assembly.boundaries:
            areas[own.zone][own.kind, assembly] += own.area
            cooled.add((own.zone, own.other_side))
    for zone, views in _views(context).items():
        for own in (
            own for own in views if context.zoning.is_heated(own.other_side) and (zone, own.other_side) not in cooled
        ):
            areas[zone][own.kind if own.kind in ("roof", "floor") else "wall", None] += own.area
    is_open = {own.zone for own in context.zoning.heated_envelope if own.construction is None}
    return {
        zone: [_Face(kind, round(area, 2), assembly) for (kind, assembly), area in own.items() if area >= 0.01]
        for zone, own in areas.items()
        if zone not in is_open
    }


@cached_per_subject
def _views(context: CheckContext) -> dict[str, list[Boundary]]:
    return context.envelope.own_views()


@cached_per_subject
def _air_loads(context: CheckContext) -> dict[str, Quantity]:
    losses, title = heat_losses(assembled(context)), text("Теплота на наружный воздух", "Heat for incoming air")
    needs = tuple(
        own for own in losses.needs if own.key[0] in ("site", "building", "parts") or own.key[-1] == "air_resistance"
    )
    return {
        own.zone.id: Quantity(title, load, symbol="Qinf", unit="W", notes=() if load.exact else needs)
        for own in losses.rooms
        if (
            load := Bounds.of(
                lambda a, b, gains: max(a, b, gains) - gains, own.infiltration, own.ventilation, own.gains
            )
        )
    }


@fact(Room)
def emitter(room: Room) -> Quantity:
    """air, convector, radiator, ceiling or floor: what heats the room; each of them while it is unstated."""
    project, table = room.context.project, room.context.ruleset.table(TableName.RADIANT_SHARES)
    stated = project.zones.given(room.zone.names, ZoneKey.emitter) or project.given(HeatingKey.emitter)
    if not stated and project.entries.heating.system == "air":
        return category("air")
    return one_of(
        stated, tuple(table.rows()), text("чем отапливается помещение", "what heats the room"), HeatingKey.emitter.path
    )


@fact(Room)
def ceiling_panel(room: Room) -> Quantity:
    """Whether the room is stated to be heated by its ceiling."""
    return category(emitter(room).choices == ("ceiling",))


def _height(room: Room) -> float:
    return room.zone.volume / room.zone.area if room.zone.area and room.zone.volume else 0.0


def _panel_share(room: Room) -> float:
    return room.context.project.entries.heating.panel_share or 1.0


def _surfaces(room: Room, inside: float, end: int, heating: str) -> Iterator[RoomSurface]:
    """The room's faces in order, then the panel if there is one, then the furniture."""
    context, faces = room.context, _faces(room.context)[room.zone.id]
    table, cold = context.ruleset.table(TableName.ROOM_MODEL), outdoor_temperature(context).bounds.min
    panel = 0.0
    for kind, area, assembly in faces:
        lie, is_glass = _LIES.get(kind, "wall"), assembly and assembly.element in ("window", "skylight")
        heated = area * _panel_share(room) if lie == heating and not is_glass else 0.0
        panel += heated
        own = RoomSurface(max(area - heated, 1e-6), lie, table.figure("emissivity", "glass" if is_glass else lie))
        if assembly:
            resistance = reduced_resistance(assembly).bounds.ends[-1 - end] - 1 / inside_film(assembly).bounds.min
            behind = inside - position_factor(assembly).bounds.ends[end] * (inside - cold)
            own = own._replace(conductance=1 / max(resistance, _LEAST_RESISTANCE), behind=behind)
        yield own
    if panel:
        yield RoomSurface(panel, heating, table.figure("emissivity", heating), is_panel=True)
    yield RoomSurface(
        table.figure("furniture") * sum(own.area for own in faces), "wall", table.figure("emissivity", "wall")
    )


@lru_cache(maxsize=4096)
def _solved(surfaces: tuple[RoomSurface, ...], air: RoomAir) -> _Solution:
    """A tall building repeats its rooms."""
    found = surface_temperatures(surfaces, air)
    panel = next((own for own, surface in zip(found, surfaces, strict=True) if surface.is_panel), math.nan)
    return _Solution(found, fmean(found, [own.area for own in surfaces]), panel)


@cached_per_subject
def _solutions(room: Room) -> list[_Solution]:
    """At the ends of all that is bounded."""
    context, tables = room.context, room.context.ruleset
    if not _faces(context).get(room.zone.id) or not _height(room):
        return []
    loads = [round(min(own, _GREATEST_LOAD * room.zone.area)) for own in _air_loads(context)[room.zone.id].bounds.ends]
    speed, shares = tables.table(TableName.ROOM_MODEL).figure("air_speed"), tables.table(TableName.RADIANT_SHARES)
    return [
        _solved(
            tuple(_surfaces(room, inside, end, heating)),
            RoomAir(inside, speed, round(_height(room), 2), load, shares.figure(heating)),
        )
        for inside, end, load, heating in product(
            inside_temperature(room.indoors).bounds.ends, (0, -1), loads, map(str, emitter(room).choices)
        )
    ]


def _balanced(room: Room, title: Text, symbol: Wording, values: list[float]) -> Quantity:
    origin = norm_origin(room.context.ruleset.table(TableName.ROOM_MODEL).source)
    return Quantity(title, Bounds.around(values), symbol=symbol, unit="°C", origin=origin)


@cached_per_subject
def _working(room: Room) -> tuple[Quantity, ...]:
    """What a trace shows of the balance. An assembly's own calculation stands in its own findings."""
    faces, solutions = _faces(room.context).get(room.zone.id, []), _solutions(room)
    if not solutions:
        return ()
    read = [step(own.assembly) for own in faces if own.assembly for step in (reduced_resistance, position_factor)]
    notes: list[Note] = [note for step in with_inputs(read) for note in step.notes]
    names = (
        quoted(own.assembly.construction.name) if own.assembly else _INNER[_LIES.get(own.kind, "wall")] for own in faces
    )
    temperatures = (
        _balanced(room, joined([text("Поверхность", "Surface"), name], ": "), "τ", [own.faces[n] for own in solutions])
        for n, name in enumerate(names)
        if (_LIES.get(faces[n].kind),) != emitter(room).choices or _panel_share(room) < 1
    )
    airs = (inside_temperature(room.indoors), outdoor_temperature(room.context), _air_loads(room.context)[room.zone.id])
    return Quantity(None, notes=tuple(dict.fromkeys(notes))), emitter(room), *airs, *temperatures


@fact(Room)
def radiant_temperature(room: Room) -> Quantity:
    """°C, the mean of the room's surfaces and its furniture by area."""
    found = _balanced(
        room, text("Радиационная температура", "Radiant temperature"), "tr", [own.radiant for own in _solutions(room)]
    )
    return replace(found, inputs=_working(room))


@fact(Room)
def panel_temperature(room: Room) -> Quantity:
    """°C, that the heated ceiling or floor has to have."""
    found = _balanced(
        room,
        text("Температура панели", "Temperature of the panel"),
        text("τп", "τp"),
        [own.panel for own in _solutions(room)],
    )
    return replace(found, inputs=_working(room))


@fact(Room)
def panel_view(room: Room) -> Quantity:
    """The view factor from the head of someone under the middle of a heated ceiling."""
    import shapely

    title, origin = (
        text("Коэффициент облучённости на панель", "View factor to the panel"),
        Origin("model", text("по геометрии помещения", "by the room's geometry")),
    )
    corners = [
        point[:2]
        for own in _views(room.context)[room.zone.id]
        if own.kind in ("roof", "floor")
        for point in own.outline
    ]
    plan = shapely.oriented_envelope(shapely.multipoints(corners)) if corners else None
    if not isinstance(plan, shapely.Polygon) or not plan.area:
        return Quantity(title, UNKNOWN, symbol="φ")
    first, second, third = plan.exterior.coords[:3]
    scale = math.sqrt(_panel_share(room) * min(room.zone.area / plan.area, 1)) / 2
    a, b = scale * math.dist(first, second), scale * math.dist(second, third)
    above = max(_height(room) - room.context.ruleset.table(TableName.ROOM_MODEL).figure("head_height"), 0.01)
    return Quantity(title, Bounds.exactly(view_factor((-a, a), (-b, b), above)), symbol="φ", origin=origin)


@fact(Room)
def comfort_class(room: Room) -> Quantity:
    """The room's row in the table of resultant temperatures, or “none” where nobody stays or the table does not hold."""
    context, key = room.context, ZoneKey.comfort.path_for(room.zone.name)
    if stated := context.project.zones.given(room.zone.names, ZoneKey.comfort):
        return category(stated.value)
    table, function = context.ruleset.table(TableName.COMFORT_CLASSES), context.zoning.function(room.zone)
    cases = {"living": ["main"], "main": ["main"], "kitchen": ["kitchen"], "unknown": ["main", "other"]}.get(
        function, ["other"]
    )
    listed = table.rows(room.indoors.use) if room.indoors.use in table.rows() and not room.zone.void else []
    rows = [
        row
        for case in cases
        for row in (str(table.cell(room.indoors.use, case)).split() if case in listed else ["none"])
    ]
    if len(set(rows)) == 1:
        return category(*rows, notes=functions_assumed(context) if rows[0] != "none" else ())
    return one_of(
        None, tuple(rows), text("категория помещения {name}", "the category of {name}", name=room.zone.label), key
    )

"""The temperatures of a room's surfaces under its heating, and the facts of thermal comfort that follow.

The method is the room's heat balance in E. G. Malyavina, «Теплопотери здания», sections 9.1 and 9.2.
"""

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
from teplolint.checker.facts.building_builder import cached_building
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import inside_film, position_factor
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.energy.heat_losses import heat_losses
from teplolint.checker.facts.inputs import one_of
from teplolint.checker.facts.registry import YES_OR_NO, cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.facts.rooms.occupancy import room_function_assumptions
from teplolint.checker.facts.rooms.unheated_temperature import notes_behind
from teplolint.checker.physics.radiation import view_factor
from teplolint.checker.physics.room_balance import RoomAir, RoomSurface, surface_temperatures
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, HeatingKey, PartKey, SiteKey, ZoneKey
from teplolint.checker.values.bounds import UNKNOWN, Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin
from teplolint.common.i18n import Text, Wording, joined, quoted, text
from teplolint.ruleset.table_names import TableName

# The least resistance from an inner face outward: about that of the outer surface film alone.
_LEAST_RESISTANCE_M2K_W = 0.04
# For each m² of floor. It is more than any ventilation takes, and lets the balance be solved while the load is unknown.
_GREATEST_AIR_LOAD_W_M2 = 1000
# A smaller face is left out of the balance.
_LEAST_FACE_AREA_M2 = 0.01
# A face that the panel covers entirely keeps this area, so that its equation can still be solved.
_VANISHING_AREA_M2 = 1e-6
# The view factor needs the panel to be above the head.
_LEAST_HEADROOM_M = 0.01

# Every other kind of boundary stands as a wall does.
_POSITIONS = {"roof": "ceiling", "skylight": "ceiling", "floor": "floor"}
_INNER_FACE_NAMES = {
    "ceiling": text("потолок", "the ceiling"),
    "floor": text("пол", "the floor"),
    "wall": text("перегородки", "partitions"),
}
# By a room's function, the columns of the table of comfort classes that may apply. "other" has no class.
_COMFORT_COLUMNS = {"living": ["main"], "main": ["main"], "kitchen": ["kitchen"], "unknown": ["main", "other"]}

_RADIANT_TEMPERATURE = text("Радиационная температура", "Radiant temperature")
_PANEL_VIEW = text("Коэффициент облучённости на панель", "View factor to the panel")


class _Face(NamedTuple):
    """A room's boundaries of one kind and one assembly. With no assembly, a room that is as warm lies behind them."""

    kind: str
    area: float
    assembly: Assembly | None

    @property
    def position(self) -> str:
        """One of ceiling, floor and wall."""
        return _POSITIONS.get(self.kind, "wall")


class _Solution(NamedTuple):
    """The temperatures, in °C, that one balance of a room gives. With no panel, the panel's is NaN."""

    surface_temperatures: list[float]
    radiant_temperature: float
    panel_temperature: float


@cached_per_subject
def _faces_by_zone(context: CheckContext) -> dict[str, list[_Face]]:
    """Return the faces of each room, by zone id. A room that is partly open to the cold is left out."""
    areas: dict[str, dict[tuple[str, Assembly | None], float]] = defaultdict(lambda: defaultdict(float))
    sides_with_assembly: set[tuple[str, str]] = set()
    for assembly in cached_building(context).assemblies:
        for boundary in assembly.boundaries:
            areas[boundary.zone][boundary.kind, assembly] += boundary.area
            sides_with_assembly.add((boundary.zone, boundary.other_side))
    for zone_id, boundaries in context.envelope.own_views().items():
        for boundary in boundaries:
            other_side = boundary.other_side
            if context.zoning.is_heated(other_side) and (zone_id, other_side) not in sides_with_assembly:
                kind = boundary.kind if boundary.kind in ("roof", "floor") else "wall"
                areas[zone_id][kind, None] += boundary.area
    open_zone_ids = {boundary.zone for boundary in context.zoning.heated_envelope if boundary.construction is None}
    faces_by_zone = {}
    for zone_id, face_areas in areas.items():
        if zone_id not in open_zone_ids:
            faces_by_zone[zone_id] = [
                _Face(kind, round(area, 2), face_assembly)
                for (kind, face_assembly), area in face_areas.items()
                if area >= _LEAST_FACE_AREA_M2
            ]
    return faces_by_zone


def _faces(room: Room) -> list[_Face]:
    return _faces_by_zone(room.context).get(room.zone.id, [])


@cached_per_subject
def _air_loads(context: CheckContext) -> dict[str, Quantity]:
    """Return the heat in W that each room spends on incoming air beyond its internal gains, by zone id."""

    def net_load(infiltration: float, ventilation: float, gains: float) -> float:
        return max(infiltration, ventilation, gains) - gains

    losses = heat_losses(cached_building(context))
    title = text("Теплота на наружный воздух", "Heat for incoming air")
    missing = tuple(filter(_bears_on_incoming_air, losses.needs))
    loads = {}
    for room_loss in losses.rooms:
        load = Bounds.of(net_load, room_loss.infiltration, room_loss.ventilation, room_loss.gains)
        loads[room_loss.zone.id] = Quantity(title, load, symbol="Qinf", unit="W", notes=() if load.exact else missing)
    return loads


def _bears_on_incoming_air(missing: MissingInput) -> bool:
    is_of_whole_building = missing.key[:1] in (SiteKey.SECTION, BuildingKey.SECTION, PartKey.SECTION)
    return is_of_whole_building or missing.key[-1] == ConstructionKey.air_resistance.name


@fact(Room, text("Чем отапливается помещение", "What heats the room"), choices=TableName.RADIANT_SHARES)
def emitter(room: Room) -> Quantity:
    """Return the kind of heat emitter in the room; every kind while it is unstated."""
    project, table = room.context.project, room.context.ruleset.table(TableName.RADIANT_SHARES)
    stated = project.zones.given(room.zone.names, ZoneKey.emitter) or project.given(HeatingKey.emitter)
    if not stated and project.entries.heating.system == "air":
        return category("air")
    question = text("чем отапливается помещение", "what heats the room")
    return one_of(stated, tuple(table.rows()), question, HeatingKey.emitter.path)


@fact(Room, text("Задано ли потолочное панельное отопление", "Whether a heated ceiling is stated"), choices=YES_OR_NO)
def ceiling_panel(room: Room) -> Quantity:
    """Return whether the room is stated to be heated by its ceiling."""
    return category(emitter(room).choices == ("ceiling",))


def _mean_height(room: Room) -> float:
    return room.zone.volume / room.zone.area if room.zone.area and room.zone.volume else 0.0


def _panel_share(room: Room) -> float:
    """Return the share of a heated ceiling or floor that the panel covers."""
    return room.context.project.entries.heating.panel_share or 1.0


def _surfaces(room: Room, inside: float, emitter_kind: str, *, is_worst_case: bool) -> Iterator[RoomSurface]:
    """Yield the surfaces of the balance: the room's faces in order, then the panel if there is one, then the furniture.

    `inside` is the air temperature in °C. The worst case takes each assembly's lowest resistance and the coldest air
    behind it; the best case takes the opposite ends.
    """
    table = room.context.ruleset.table(TableName.ROOM_MODEL)
    outside = outdoor_temperature(room.context).bounds.min
    faces = _faces(room)
    panel_area = 0.0
    for face in faces:
        assembly = face.assembly
        is_glass = assembly is not None and assembly.element in ("window", "skylight")
        covered_area = face.area * _panel_share(room) if face.position == emitter_kind and not is_glass else 0.0
        panel_area += covered_area
        emissivity = table.figure("emissivity", "glass" if is_glass else face.position)
        surface = RoomSurface(max(face.area - covered_area, _VANISHING_AREA_M2), face.position, emissivity)
        if assembly:
            resistances = reduced_resistance(assembly).bounds
            resistance = resistances.min if is_worst_case else resistances.max
            resistance_from_face = resistance - 1 / inside_film(assembly).bounds.min
            position_factors = position_factor(assembly).bounds
            n = position_factors.max if is_worst_case else position_factors.min
            surface = surface._replace(
                conductance=1 / max(resistance_from_face, _LEAST_RESISTANCE_M2K_W),
                behind=inside - n * (inside - outside),
            )
        yield surface
    if panel_area:
        yield RoomSurface(panel_area, emitter_kind, table.figure("emissivity", emitter_kind), is_panel=True)
    furniture_area = table.figure("furniture") * sum(face.area for face in faces)
    yield RoomSurface(furniture_area, "wall", table.figure("emissivity", "wall"))


@lru_cache(maxsize=4096)
def _solve_balance(surfaces: tuple[RoomSurface, ...], air: RoomAir) -> _Solution:
    """Solve one balance. Results are cached because a tall building repeats its rooms."""
    temperatures = surface_temperatures(surfaces, air)
    of_panels = [temperature for temperature, surface in zip(temperatures, surfaces, strict=True) if surface.is_panel]
    return _Solution(
        surface_temperatures=temperatures,
        radiant_temperature=fmean(temperatures, weights=[surface.area for surface in surfaces]),
        panel_temperature=of_panels[0] if of_panels else math.nan,
    )


@cached_per_subject
def _solutions(room: Room) -> list[_Solution]:
    """Return the room's balance at each combination of the ends of its uncertain inputs; none if it cannot be made."""
    if not _faces(room) or not _mean_height(room):
        return []
    ruleset = room.context.ruleset
    # Loads and heights are rounded so that rooms that are alike share a cached solution.
    greatest_load = _GREATEST_AIR_LOAD_W_M2 * room.zone.area
    loads = [round(min(load, greatest_load)) for load in _air_loads(room.context)[room.zone.id].bounds.ends]
    height = round(_mean_height(room), 2)
    air_speed = ruleset.table(TableName.ROOM_MODEL).figure("air_speed")
    radiant_shares = ruleset.table(TableName.RADIANT_SHARES)
    air_temperatures = inside_temperature(room.indoors).bounds.ends
    emitter_kinds = map(str, emitter(room).choices)
    solutions = []
    for inside, is_worst_case, load, emitter_kind in product(air_temperatures, (False, True), loads, emitter_kinds):
        surfaces = tuple(_surfaces(room, inside, emitter_kind, is_worst_case=is_worst_case))
        radiant_share = radiant_shares.figure(emitter_kind)
        air = RoomAir(temperature=inside, speed=air_speed, height=height, load=load, radiant_share=radiant_share)
        solutions.append(_solve_balance(surfaces, air))
    return solutions


def _balance_temperature(room: Room, title: Text, symbol: Wording, temperatures: list[float]) -> Quantity:
    """Return the quantity that spans one temperature's values in all the room's solutions."""
    origin = norm_origin(room.context.ruleset.table(TableName.ROOM_MODEL).source)
    return Quantity(title, Bounds.around(temperatures), symbol=symbol, unit="°C", origin=origin)


@cached_per_subject
def _balance_trace(room: Room) -> tuple[Quantity, ...]:
    """Return what a trace shows of the balance: its inputs, and the temperature of each face.

    Of the assemblies only the notes are kept, because each one's calculation is shown in the findings about it.
    """
    faces, solutions = _faces(room), _solutions(room)
    if not solutions:
        return ()
    assembly_inputs = []
    for face in faces:
        if face.assembly:
            assembly_inputs += [reduced_resistance(face.assembly), position_factor(face.assembly)]
    trace = [
        Quantity(None, notes=notes_behind(assembly_inputs)),
        emitter(room),
        inside_temperature(room.indoors),
        outdoor_temperature(room.context),
        _air_loads(room.context)[room.zone.id],
    ]
    for index, face in enumerate(faces):
        is_covered_by_panel = emitter(room).choices == (face.position,) and _panel_share(room) >= 1
        if is_covered_by_panel:
            continue
        name = quoted(face.assembly.construction.name) if face.assembly else _INNER_FACE_NAMES[face.position]
        title = joined([text("Поверхность", "Surface"), name], ": ")
        temperatures = [solution.surface_temperatures[index] for solution in solutions]
        trace.append(_balance_temperature(room, title, "τ", temperatures))
    return tuple(trace)


@fact(Room, _RADIANT_TEMPERATURE, unit="°C")
def radiant_temperature(room: Room) -> Quantity:
    """Return the mean temperature of the room's surfaces and its furniture, weighted by area."""
    temperatures = [solution.radiant_temperature for solution in _solutions(room)]
    return replace(_balance_temperature(room, _RADIANT_TEMPERATURE, "tr", temperatures), inputs=_balance_trace(room))


@fact(Room, text("Температура поверхности греющей панели", "Surface temperature of the heating panel"), unit="°C")
def panel_temperature(room: Room) -> Quantity:
    """Return the temperature that a heated ceiling or floor needs to keep the room's air at its design value."""
    title = text("Температура панели", "Temperature of the panel")
    temperatures = [solution.panel_temperature for solution in _solutions(room)]
    return replace(_balance_temperature(room, title, text("τп", "τp"), temperatures), inputs=_balance_trace(room))


@fact(Room, _PANEL_VIEW)
def panel_view(room: Room) -> Quantity:
    """Return the view factor from the head of someone who stands under the middle of a heated ceiling.

    The panel is taken as a rectangle with the proportions of the smallest one around the room's plan.
    """
    # Shapely is imported here to keep it out of a cached run that does not need it.
    import shapely

    corners = [
        point[:2]
        for boundary in room.context.envelope.own_views()[room.zone.id]
        if boundary.kind in ("roof", "floor")
        for point in boundary.outline
    ]
    rectangle = shapely.oriented_envelope(shapely.multipoints(corners)) if corners else None
    if not isinstance(rectangle, shapely.Polygon) or not rectangle.area:
        return Quantity(_PANEL_VIEW, UNKNOWN, symbol="φ")
    first, second, third = rectangle.exterior.coords[:3]
    half_scale = math.sqrt(_panel_share(room) * min(room.zone.area / rectangle.area, 1)) / 2
    half_length = half_scale * math.dist(first, second)
    half_width = half_scale * math.dist(second, third)
    head_height = room.context.ruleset.table(TableName.ROOM_MODEL).figure("head_height")
    headroom = max(_mean_height(room) - head_height, _LEAST_HEADROOM_M)
    factor = view_factor((-half_length, half_length), (-half_width, half_width), headroom)
    origin = Origin("model", text("по геометрии помещения", "by the room's geometry"))
    return Quantity(_PANEL_VIEW, Bounds.exactly(factor), symbol="φ", origin=origin)


@fact(
    Room,
    text("Категория помещения по ГОСТ 30494 или none", "Category of the room in GOST 30494, or none"),
    choices=TableName.LOWEST_RESULTANT,
)
def comfort_class(room: Room) -> Quantity:
    """Return the room's row in the table of resultant temperatures; “none” where nobody stays or no row applies."""
    if stated := room.context.project.zones.given(room.zone.names, ZoneKey.comfort):
        return category(stated.value)
    classes = _possible_comfort_classes(room)
    if set(classes) == {"none"}:
        return category("none")
    if len(set(classes)) == 1:
        return category(classes[0], notes=room_function_assumptions(room.context))
    question = text("категория помещения {name}", "the category of {name}", name=room.zone.label)
    return one_of(None, tuple(classes), question, ZoneKey.comfort.path_for(room.zone.name))


def _possible_comfort_classes(room: Room) -> list[str]:
    """Return the classes that the room's use and function allow."""
    table, use = room.context.ruleset.table(TableName.COMFORT_CLASSES), room.indoors.use
    tabulated_columns = table.rows(use) if use in table.rows() and not room.zone.void else []
    classes = []
    for column in _COMFORT_COLUMNS.get(room.context.zoning.function(room.zone), ["other"]):
        if column in tabulated_columns:
            classes += str(table.cell(use, column)).split()
        else:
            classes.append("none")
    return classes

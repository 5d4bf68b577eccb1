"""Design heat losses, room by room."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from statistics import fmean

from msgspec.structs import replace

from teplolint.checker.building.subjects import HEATED_ROOM, Assembly, Building, Room
from teplolint.checker.facts.building_builder import Grouping
from teplolint.checker.facts.climate.wind_sun_months import wind
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.air_permeability import usual_leak_resistance
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.energy.process_heat import process_heat
from teplolint.checker.facts.geometry import facing, heated_volume, height, north
from teplolint.checker.facts.inputs import one_of, stated_or_missing
from teplolint.checker.facts.openings.typical_windows import counterflow
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.facts.rooms.occupancy import functions_assumed, is_dwelling, part_key
from teplolint.checker.geometry.internal_dimensions import thickness_of
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary, Zone
from teplolint.checker.physics import air
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, SiteKey, ZoneKey
from teplolint.checker.project.site_climate import Climate
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Defect, MissingInput, Note
from teplolint.checker.values.quantity import Quantity, with_inputs
from teplolint.common.i18n import quoted, round_half_up, text
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset, model_rules
from teplolint.ruleset.table_names import TableName

_NOTHING = Bounds.exactly(0)
# Walls whose normals differ by more than 60° make a corner.
_SAME_FACADE = 0.5
_WARMED_SUPPLY = Assumption(
    text("В нежилые помещения воздух подаётся подогретым.", "Rooms other than dwellings are supplied with warmed air."),
    BuildingKey.ventilation.path,
)


class LossLine(Record, frozen=True):
    """One construction on one side of a room. `area` is by the outside measure, net of openings."""

    element: str
    construction: str
    other_side: str
    facing: str | None
    area: float
    transmittance: Bounds
    difference: Bounds
    addition: Bounds
    loss: Bounds


class RoomLoss(Record, frozen=True):
    """W. `transmission` and `total` are rounded as the method asks."""

    zone: Zone
    temperature: Bounds
    lines: tuple[LossLine, ...]
    transmission: Bounds
    infiltration: Bounds
    ventilation: Bounds
    gains: Bounds
    total: Bounds
    materials: Bounds = _NOTHING
    vehicles: Bounds = _NOTHING
    evaporation: Bounds = _NOTHING


class Losses(Record, frozen=True):
    """`characteristic` is in W/(m³·K), over `volume` by the outside measure."""

    path: Path
    ruleset: Ruleset
    city: str
    outdoor_temperature: float
    rooms: tuple[RoomLoss, ...]
    total: Bounds
    volume: float
    characteristic: Bounds
    needs: tuple[MissingInput, ...]
    assumptions: tuple[Assumption, ...]
    defects: tuple[Defect, ...]
    climate: Climate


def heat_losses(building: Building) -> Losses:
    return _Calculation(building).losses()


class _Calculation:
    def __init__(self, building: Building) -> None:
        self._building, self._context = building, building.context
        context = self._context
        self._constants = context.ruleset.table(TableName.LOSS_CONSTANTS)
        self._outside = outdoor_temperature(context).bounds.min
        self._read: list[Quantity] = [north(context)]
        self._shell = 0.0
        self._areas = {part.indoors.use: sum(room.zone.area for room in part.rooms) for part in building.parts}
        # What one room loses to another stays in the building.
        self._outward: list[Bounds] = []
        least = math.nextafter(self._constants.figure("negligible_difference"), math.inf)
        partitions = Grouping(context, building.rooms, {})
        self._members: dict[str, list[tuple[Assembly, Boundary]]] = defaultdict(list)
        for assembly in (*building.envelope_assemblies, *partitions.assemblies(partitions.partitions(least))):
            for boundary in assembly.boundaries:
                self._members[boundary.zone].append((assembly, boundary))

    def losses(self) -> Losses:
        context = self._context
        rooms = tuple(
            self._room(room) for room in self._building.rooms if not room.zone.void or self._members[room.zone.id]
        )
        defects = tuple(defect for defect in context.zoning.defects if not model_rules()[defect.rule].advisory)
        total = Bounds.total([*self._outward, NON_NEGATIVE if defects else _NOTHING])
        stated, inside = (
            context.project.given(BuildingKey.outside_volume),
            self._bounds(inside_temperature(self._building.indoors)),
        )
        volume = stated.value if stated else heated_volume(context).bounds.min + self._shell
        notes: list[Note] = [*context.envelope.assumptions, *context.zoning.assumptions, *self._building.notes]
        notes += (note for step in with_inputs(self._read) for note in step.notes)
        return Losses(
            context.envelope.path,
            context.ruleset,
            context.climate.name,
            self._outside,
            rooms,
            total,
            volume,
            Bounds.of(lambda load, t: load / (t - self._outside) / volume, total, inside) if volume else NON_NEGATIVE,
            tuple({note.key: note for note in notes if isinstance(note, MissingInput)}.values()),
            tuple(dict.fromkeys(note for note in notes if isinstance(note, Assumption))),
            defects,
            context.climate,
        )

    def _bounds(self, quantity: Quantity) -> Bounds:
        self._read.append(quantity)
        return quantity.bounds

    def _room(self, room: Room) -> RoomLoss:
        members, constants = self._members[room.zone.id], self._constants
        walls = [
            own.normal for assembly, own in members if own.other_side == OUTDOORS and own.kind in ("wall", "window")
        ]
        is_corner = any(
            first[0] * other[0] + first[1] * other[1] < _SAME_FACADE for first in walls[:1] for other in walls
        )
        functions = self._functions(room)
        warmer = constants.figure("dwelling_corner") if is_corner and is_dwelling(room.indoors) else 0
        # Only rooms that people live in are kept warmer for being at a corner.
        raised = Bounds.around(warmer if function in ("living", "kitchen") else 0 for function in functions)
        corner = constants.figure("corner_addition") if is_corner and not is_dwelling(room.indoors) else 0
        temperature = Bounds.total([self._bounds(inside_temperature(room.indoors)), raised])
        lines = tuple(self._lines(room, raised, corner))
        transmission = Bounds.total(line.loss for line in lines)
        infiltration = Bounds.total(self._infiltration(assembly, own, temperature) for assembly, own in members)
        ventilation = Bounds.covering(self._ventilation(self._supply(room, own), temperature) for own in functions)
        gain = constants.figure("gains") * room.zone.area
        gains = Bounds.around(gain if function in ("living", "kitchen") else 0 for function in functions)
        outward = Bounds.total(line.loss for line in lines if line.other_side != HEATED_ROOM)
        *process, read = process_heat(room, temperature)
        self._read += read
        spent = Bounds.total(process)
        total, to_the_cold = (
            Bounds.of(
                lambda a, b, c, d, e: max(a + max(b, c) - d + e, 0),
                self._rounded(own),
                infiltration,
                ventilation,
                gains,
                spent,
            )
            for own in (transmission, outward)
        )
        self._outward.append(self._rounded(to_the_cold))
        return RoomLoss(
            room.zone,
            temperature,
            lines,
            self._rounded(transmission),
            infiltration,
            ventilation,
            gains,
            self._rounded(total),
            *process,
        )

    def _functions(self, room: Room) -> tuple[str, ...]:
        if not is_dwelling(room.indoors):
            return ("other",)
        self._read.append(Quantity(None, notes=functions_assumed(self._context)))
        function = self._context.zoning.function(room.zone)
        if function != "unknown":
            return ("living" if function == "main" else function,)
        what = text("назначение помещения {zone}", "the function of {zone}", zone=room.zone.label)
        self._read.append(
            one_of(None, ("living", "kitchen", "service"), what, ZoneKey.function.path_for(room.zone.name))
        )
        return "living", "other"

    def _rounded(self, load: Bounds) -> Bounds:
        step = self._constants.figure("rounded_to")
        return Bounds.around(round_half_up(end / step, 0) * step for end in load.ends)

    def _lines(self, room: Room, raised: Bounds, corner: float) -> Iterator[LossLine]:
        from teplolint.checker.geometry.external_dimensions import OutsideMeasure

        context, members = self._context, self._members[room.zone.id]
        if not members:
            return
        outer = [own for assembly, own in members if assembly.beyond is None]
        inner = [own for own in context.envelope.around(room.zone.id) if context.zoning.is_heated(own.other_side)]
        measure = OutsideMeasure(
            [*outer, *inner], lambda own: not context.zoning.is_heated(own.other_side), context.envelope.on_centre_lines
        )
        thickness = fmean([thickness_of(own) for own in outer if own.kind == "wall"] or [0.0])
        self._shell += sum(
            measure.area(own) * (thickness if own.kind in OPENINGS else thickness_of(own)) for own in outer
        )
        grouped: dict[tuple[Assembly, str | None], list[Boundary]] = defaultdict(list)
        for assembly, own in members:
            grouped[
                assembly, facing(context, own) if own.other_side == OUTDOORS and abs(own.normal[2]) < 0.99 else None
            ].append(own)
        for (assembly, side), boundaries in grouped.items():
            area = sum(own.area if assembly.beyond else measure.area(own) for own in boundaries)
            # On the ground, each room has the bands that its own floor lies in.
            own_part = replace(assembly, boundaries=tuple(boundaries)) if assembly.other_side == GROUND else assembly
            transmittance = Bounds.of(lambda resistance: 1 / resistance, self._bounds(reduced_resistance(own_part)))
            share, inside = self._bounds(position_factor(assembly)), inside_temperature(room.indoors).bounds
            difference = Bounds.of(lambda n, t, more: n * (t + more - self._outside), share, inside, raised)
            if assembly.beyond:
                beyond = inside_temperature(assembly.beyond).bounds
                difference = Bounds.of(lambda t, more, other: max(t + more - other, 0), inside, raised, beyond)
            addition = Bounds.total(self._additions(assembly, side, boundaries, corner))
            loss = Bounds.of(
                lambda a, k, dt, beta: a * k * dt * (1 + beta),
                Bounds.exactly(area),
                transmittance,
                difference,
                addition,
            )
            yield LossLine(
                assembly.element,
                assembly.construction.name,
                assembly.other_side,
                side,
                area,
                transmittance,
                difference,
                addition,
                loss,
            )

    def _additions(
        self, assembly: Assembly, side: str | None, boundaries: Sequence[Boundary], corner: float
    ) -> Iterable[Bounds]:
        ruleset, constants = self._context.ruleset, self._constants
        if side:
            # A slope takes the addition on its upright projection.
            upright = math.hypot(*boundaries[0].normal[:2])
            yield Bounds.exactly((ruleset.table(TableName.ORIENTATION_ADDITIONS).figure(side) + corner) * upright)
        if (
            assembly.element == "floor"
            and assembly.other_side.startswith("basement")
            and self._outside <= constants.figure("arctic")
        ):
            yield Bounds.exactly(constants.figure("arctic_floor_addition"))
        if assembly.element == "door" and assembly.other_side == OUTDOORS:
            table, what = (
                ruleset.table(TableName.DOOR_ADDITIONS),
                text("вид входа {name}", "the kind of entrance {name}", name=quoted(assembly.construction.name)),
            )
            kinds = one_of(
                given(assembly, ConstructionKey.entrance),
                tuple(table.rows()),
                what,
                key_for(assembly, ConstructionKey.entrance),
            )
            self._read.append(kinds)
            yield Bounds.around(
                table.at(tall, str(kind)) for kind in kinds.choices for tall in self._bounds(height(self._context)).ends
            )

    def _infiltration(self, assembly: Assembly, opening: Boundary, temperature: Bounds) -> Bounds:
        """Every opening is taken to be on the windward side."""
        context = self._context
        if assembly.element not in OPENINGS or opening.other_side != OUTDOORS:
            return _NOTHING
        level = fmean(point[2] for point in opening.outline) - context.envelope.ground_height
        table, exponent = (
            context.ruleset.table(TableName.WIND_BY_HEIGHT),
            context.ruleset.table(TableName.LEAKAGE_EXPONENT).figure(assembly.element),
        )
        what = text("тип местности", "the terrain")
        terrains = one_of(context.project.given(SiteKey.terrain), tuple(table.rows()), what, SiteKey.terrain.path)
        self._read.append(terrains)
        tall = self._bounds(height(context))
        dynamic = Bounds.around(table.at(end, str(terrain)) for terrain in terrains.choices for end in tall.ends)
        coefficients = self._constants.figure("pressure_coefficients")

        def load(inside: float, top: float, speed: float, factor: float, resistance: float, regained: float) -> float:
            pressure = air.windward_pressure(top, level, inside, self._outside, speed, factor * coefficients)
            flow = air.leakage(pressure, resistance, exponent) * opening.area
            return air.HEAT_CAPACITY * flow * (inside - self._outside) * regained

        regained = Bounds.exactly(1) if assembly.element == "door" else self._bounds(counterflow(assembly))
        return Bounds.of(
            load,
            temperature,
            tall,
            self._bounds(wind(context)),
            dynamic,
            self._bounds(usual_leak_resistance(assembly)),
            regained,
        )

    def _supply(self, room: Room, function: str) -> Bounds:
        """m³/h of outdoor air that the room's own heating has to warm."""
        if is_dwelling(room.indoors):
            return Bounds.exactly(self._constants.figure("air_supply") * room.zone.area * (function == "living"))
        stated = self._context.project.entries.building.ventilation
        if stated != "natural":
            self._read.append(Quantity(None, notes=() if stated else (_WARMED_SUPPLY,)))
            return _NOTHING
        title, key = text("Приток воздуха", "Air supply"), part_key(room.indoors, "air_supply")
        share = room.zone.area / (self._areas[room.indoors.use] or 1)
        whole = self._bounds(stated_or_missing(self._context, title, "Lv", "m³/h", key))
        return Bounds.around(share and end * share for end in whole.ends)

    def _ventilation(self, flow: Bounds, temperature: Bounds) -> Bounds:
        return Bounds.of(
            lambda own, inside: air.HEAT_CAPACITY * own * air.density(inside) * (inside - self._outside),
            flow,
            temperature,
        )

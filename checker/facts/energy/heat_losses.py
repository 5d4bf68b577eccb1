"""The design heat losses of a building, room by room.

The method is that of E. G. Malyavina, «Теплопотери здания», section 7, whose formula numbers are cited.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from teplolint.checker.building.subjects import HEATED_ROOM, Building, Room
from teplolint.checker.facts.building_builder import AssemblyGrouper
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.energy.incoming_air import IncomingAir
from teplolint.checker.facts.energy.input_log import InputLog
from teplolint.checker.facts.energy.process_heat import process_heat
from teplolint.checker.facts.energy.transmission import CornerAllowance, LosingBoundary, LossLine, Transmission
from teplolint.checker.facts.geometry import heated_volume, north
from teplolint.checker.facts.inputs import one_of
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.facts.rooms.occupancy import is_dwelling, room_function_assumptions
from teplolint.checker.model.envelope import OUTDOORS, Zone
from teplolint.checker.project.keys import BuildingKey, ZoneKey
from teplolint.checker.project.site_climate import Climate
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Defect, MissingInput
from teplolint.common.i18n import round_half_up, text
from teplolint.common.records import Record
from teplolint.ruleset.loader import Ruleset, model_rules
from teplolint.ruleset.table_names import TableName

__all__ = ["LossLine", "Losses", "RoomLoss", "heat_losses"]

_ZERO = Bounds.exactly(0)
# Outer walls whose normals differ by more than 60° make a corner.
_SAME_FACADE_COSINE = 0.5
# Only these rooms of a dwelling have household gains, and are kept warmer for being at a corner.
_LIVED_IN_FUNCTIONS = ("living", "kitchen")


class RoomLoss(Record, frozen=True):
    """The design heat losses of one room in W, at its air `temperature` in °C.

    `total` is `transmission`, plus the greater of `infiltration` and `ventilation`, less the household `gains`, plus the
    heat for `materials`, `vehicles` and `evaporation`. `transmission` and `total` are rounded as the method asks.
    """

    zone: Zone
    temperature: Bounds
    lines: tuple[LossLine, ...]
    transmission: Bounds
    infiltration: Bounds
    ventilation: Bounds
    gains: Bounds
    total: Bounds
    materials: Bounds = _ZERO
    vehicles: Bounds = _ZERO
    evaporation: Bounds = _ZERO


class Losses(Record, frozen=True):
    """The design heat losses of a building.

    `total` is in W and leaves out what rooms lose to one another. `volume` is in m³ by external dimensions, and
    `characteristic` is the total for each m³ of it and each K between indoors and outdoors. `needs` are the missing
    inputs. While the model has `defects`, the total has no upper bound.
    """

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


class _RoomResult(NamedTuple):
    """A room's losses, and what it adds to the building's total in W and to its external volume in m³."""

    loss: RoomLoss
    building_loss: Bounds
    construction_volume: float


def heat_losses(building: Building) -> Losses:
    """Return the design heat losses of the building and of each heated room."""
    return _LossCalculation(building).losses()


class _LossCalculation:
    """One calculation of a building's heat losses, with the log of the inputs that it reads."""

    def __init__(self, building: Building) -> None:
        self._building = building
        self._context = building.context
        self._constants = self._context.ruleset.table(TableName.LOSS_CONSTANTS)
        self._inputs = InputLog()
        self._inputs.add(north(self._context))
        self._transmission = Transmission(self._context, self._inputs)
        self._incoming_air = IncomingAir(building, self._inputs)

    def losses(self) -> Losses:
        """Compute each room's losses, and total them for the building."""
        context, building = self._context, self._building
        losing_by_zone = self._losing_boundaries()
        results = [
            self._room_result(room, losing_by_zone[room.zone.id])
            for room in building.rooms
            if not room.zone.void or losing_by_zone[room.zone.id]
        ]
        defects = tuple(defect for defect in context.zoning.defects if not model_rules()[defect.rule].advisory)
        unchecked_loss = NON_NEGATIVE if defects else _ZERO
        total = Bounds.total([*(result.building_loss for result in results), unchecked_loss])
        inside = self._inputs.bounds_of(inside_temperature(building.indoors))
        outside = outdoor_temperature(context).bounds.min
        if stated_volume := context.project.given(BuildingKey.outside_volume):
            volume = stated_volume.value
        else:
            volume = heated_volume(context).bounds.min + sum((result.construction_volume for result in results), 0.0)
        if volume:
            characteristic = Bounds.of(lambda loss, t_int: loss / (t_int - outside) / volume, total, inside)
        else:
            characteristic = NON_NEGATIVE
        notes = [*context.envelope.assumptions, *context.zoning.assumptions, *building.notes, *self._inputs.notes()]
        missing_by_key = {note.key: note for note in notes if isinstance(note, MissingInput)}
        return Losses(
            path=context.envelope.path,
            ruleset=context.ruleset,
            city=context.climate.name,
            outdoor_temperature=outside,
            rooms=tuple(result.loss for result in results),
            total=total,
            volume=volume,
            characteristic=characteristic,
            needs=tuple(missing_by_key.values()),
            assumptions=tuple(dict.fromkeys(note for note in notes if isinstance(note, Assumption))),
            defects=defects,
            climate=context.climate,
        )

    def _losing_boundaries(self) -> defaultdict[str, list[LosingBoundary]]:
        """Return, by zone id, each room's part of the envelope and its partitions to rooms that are markedly colder."""
        # A difference of exactly the negligible one is still neglected.
        least_difference = math.nextafter(self._constants.figure("negligible_difference"), math.inf)
        grouper = AssemblyGrouper(self._context, self._building.rooms, balances={})
        partitions = grouper.assemblies(grouper.partitions(least_difference))
        losing_by_zone: defaultdict[str, list[LosingBoundary]] = defaultdict(list)
        for assembly in (*self._building.envelope_assemblies, *partitions):
            for boundary in assembly.boundaries:
                losing_by_zone[boundary.zone].append(LosingBoundary(assembly, boundary))
        return losing_by_zone

    def _room_result(self, room: Room, losing: Sequence[LosingBoundary]) -> _RoomResult:
        functions = self._possible_functions(room)
        corner = self._corner_allowance(room, losing, functions)
        temperature = Bounds.total([self._inputs.bounds_of(inside_temperature(room.indoors)), corner.temperature_rise])
        lines, construction_volume = self._transmission.of_room(room, losing, corner)
        infiltration = Bounds.total(
            self._incoming_air.infiltration(assembly, boundary, temperature) for assembly, boundary in losing
        )
        ventilation = Bounds.covering(
            self._incoming_air.ventilation(room, function, temperature) for function in functions
        )
        # Household gains are in proportion to the floor area, by formula (7.15).
        gains = _where_lived_in(self._constants.figure("gains") * room.zone.area, functions)
        process = process_heat(room, temperature)
        self._inputs.add(*process.inputs)
        process_total = Bounds.total([process.materials, process.vehicles, process.evaporation])

        def total_with(transmission: Bounds) -> Bounds:
            return self._round(Bounds.of(_design_loss, transmission, infiltration, ventilation, gains, process_total))

        through_all = self._round(Bounds.total(line.loss for line in lines))
        # What one room loses to another stays in the building.
        through_envelope = self._round(Bounds.total(line.loss for line in lines if line.other_side != HEATED_ROOM))
        loss = RoomLoss(
            zone=room.zone,
            temperature=temperature,
            lines=lines,
            transmission=through_all,
            infiltration=infiltration,
            ventilation=ventilation,
            gains=gains,
            total=total_with(through_all),
            materials=process.materials,
            vehicles=process.vehicles,
            evaporation=process.evaporation,
        )
        return _RoomResult(loss, total_with(through_envelope), construction_volume)

    def _possible_functions(self, room: Room) -> tuple[str, ...]:
        """Return the room's function, or both extremes if it is unknown. Outside a dwelling it is “other”."""
        if not is_dwelling(room.indoors):
            return ("other",)
        self._inputs.add_notes(*room_function_assumptions(self._context))
        function = self._context.zoning.function(room.zone)
        if function != "unknown":
            return ("living" if function == "main" else function,)
        question = text("назначение помещения {zone}", "the function of {zone}", zone=room.zone.label)
        key_path = ZoneKey.function.path_for(room.zone.name)
        self._inputs.add(one_of(None, ("living", "kitchen", "service"), question, key_path))
        return "living", "other"

    def _corner_allowance(
        self, room: Room, losing: Sequence[LosingBoundary], functions: Sequence[str]
    ) -> CornerAllowance:
        if not _is_at_a_corner(losing):
            return CornerAllowance(temperature_rise=_ZERO, addition=0)
        if is_dwelling(room.indoors):
            rise = _where_lived_in(self._constants.figure("dwelling_corner"), functions)
            return CornerAllowance(temperature_rise=rise, addition=0)
        return CornerAllowance(temperature_rise=_ZERO, addition=self._constants.figure("corner_addition"))

    def _round(self, loss: Bounds) -> Bounds:
        """Round both ends of a loss to the method's step in W."""
        step = self._constants.figure("rounded_to")
        return Bounds.around(round_half_up(end / step, 0) * step for end in loss.ends)


def _design_loss(transmission: float, infiltration: float, ventilation: float, gains: float, process: float) -> float:
    """Return a room's design loss in W by formulas (7.13) and (7.14), with the process loads added. It is never negative."""
    return max(transmission + max(infiltration, ventilation) - gains + process, 0)


def _where_lived_in(value: float, functions: Sequence[str]) -> Bounds:
    """Return `value` for a living room or a kitchen, 0 for any other room, and the range if it may be either."""
    return Bounds.around(value if function in _LIVED_IN_FUNCTIONS else 0 for function in functions)


def _is_at_a_corner(losing: Sequence[LosingBoundary]) -> bool:
    """Return whether any of a room's outer walls and windows faces well away from the first of them."""
    normals = [
        boundary.normal
        for _, boundary in losing
        if boundary.other_side == OUTDOORS and boundary.kind in ("wall", "window")
    ]
    if not normals:
        return False
    first_x, first_y, _ = normals[0]
    return any(first_x * x + first_y * y < _SAME_FACADE_COSINE for x, y, _ in normals)

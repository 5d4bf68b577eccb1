"""The design heat losses through a room's constructions, by external dimensions.

Formula and section numbers are those of E. G. Malyavina, «Теплопотери здания».
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from statistics import fmean
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, Room
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.energy.input_log import InputLog
from teplolint.checker.facts.geometry import height, nearest_compass_point
from teplolint.checker.facts.inputs import one_of
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.geometry.internal_dimensions import thickness_of
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.common.i18n import quoted, text
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName

# A boundary whose normal has at least this vertical component is level, and faces no point of the compass.
_LEVEL_NORMAL_Z = 0.99


class LossLine(Record, frozen=True):
    """The loss through one construction on one side of a room: Q = K · A · Δt · (1 + Σβ), formula (7.1).

    `area` is A in m², by external dimensions and net of openings. `transmittance` is K in W/(m²·K), `difference` is Δt
    in K with the position factor applied, `addition` is Σβ, and `loss` is Q in W. `facing` is a point of the compass,
    or None for a construction that is level or does not face outdoors.
    """

    element: str
    construction: str
    other_side: str
    facing: str | None
    area: float
    transmittance: Bounds
    difference: Bounds
    addition: Bounds
    loss: Bounds


class LosingBoundary(NamedTuple):
    """A boundary through which a room loses heat, and the assembly that it belongs to."""

    assembly: Assembly
    boundary: Boundary


class CornerAllowance(NamedTuple):
    """What a corner room is allowed: air that is warmer by so many K in a dwelling, or an addition β elsewhere."""

    temperature_rise: Bounds
    addition: float


class RoomTransmission(NamedTuple):
    """A room's lines of the table of losses, and the volume in m³ of its outer constructions."""

    lines: tuple[LossLine, ...]
    construction_volume: float


class Transmission:
    """Computes the transmission losses of rooms, and records what it reads in `inputs`."""

    def __init__(self, context: CheckContext, inputs: InputLog) -> None:
        self._context = context
        self._inputs = inputs
        self._constants = context.ruleset.table(TableName.LOSS_CONSTANTS)
        self._outside = outdoor_temperature(context).bounds.min

    def of_room(self, room: Room, losing: Sequence[LosingBoundary], corner: CornerAllowance) -> RoomTransmission:
        """Return the room's losses through these boundaries: one line for each assembly and point of the compass."""
        # The import is here to keep NumPy out of a cached run that computes no heat losses.
        from teplolint.checker.geometry.external_dimensions import ExternalDimensions

        if not losing:
            return RoomTransmission(lines=(), construction_volume=0.0)
        envelope, zoning = self._context.envelope, self._context.zoning
        outer = [boundary for assembly, boundary in losing if assembly.beyond is None]
        inner = [boundary for boundary in envelope.around(room.zone.id) if zoning.is_heated(boundary.other_side)]
        external_dimensions = ExternalDimensions(
            [*outer, *inner], lambda boundary: not zoning.is_heated(boundary.other_side), envelope.on_centre_lines
        )
        groups: dict[tuple[Assembly, str | None], list[Boundary]] = defaultdict(list)
        for assembly, boundary in losing:
            groups[assembly, self._compass_point(boundary)].append(boundary)
        lines = []
        for (assembly, compass_point), boundaries in groups.items():
            if assembly.beyond:
                area = sum(boundary.area for boundary in boundaries)
            else:
                area = sum(external_dimensions.area(boundary) for boundary in boundaries)
            lines.append(self._line(room, assembly, boundaries, compass_point=compass_point, area=area, corner=corner))
        return RoomTransmission(tuple(lines), _construction_volume(outer, external_dimensions.area))

    def _compass_point(self, boundary: Boundary) -> str | None:
        if boundary.other_side == OUTDOORS and abs(boundary.normal[2]) < _LEVEL_NORMAL_Z:
            return nearest_compass_point(self._context, boundary)
        return None

    def _line(
        self,
        room: Room,
        assembly: Assembly,
        boundaries: Sequence[Boundary],
        *,
        compass_point: str | None,
        area: float,
        corner: CornerAllowance,
    ) -> LossLine:
        transmittance = self._transmittance(assembly, boundaries)
        difference = self._temperature_difference(room, assembly, corner.temperature_rise)
        additions = []
        if compass_point:
            additions.append(self._orientation_addition(compass_point, boundaries[0], corner.addition))
        if self._is_arctic_floor(assembly):
            additions.append(Bounds.exactly(self._constants.figure("arctic_floor_addition")))
        if assembly.element == "door" and assembly.other_side == OUTDOORS:
            additions.append(self._entrance_addition(assembly))
        addition = Bounds.total(additions)
        return LossLine(
            element=assembly.element,
            construction=assembly.construction.name,
            other_side=assembly.other_side,
            facing=compass_point,
            area=area,
            transmittance=transmittance,
            difference=difference,
            addition=addition,
            loss=Bounds.of(lambda k, dt, beta: area * k * dt * (1 + beta), transmittance, difference, addition),
        )

    def _transmittance(self, assembly: Assembly, boundaries: Sequence[Boundary]) -> Bounds:
        if assembly.other_side == GROUND:
            # Against the ground, the resistance depends on the strips that this room's part of the assembly lies in.
            assembly = replace(assembly, boundaries=tuple(boundaries))
        return Bounds.of(lambda resistance: 1 / resistance, self._inputs.bounds_of(reduced_resistance(assembly)))

    def _temperature_difference(self, room: Room, assembly: Assembly, corner_rise: Bounds) -> Bounds:
        """Return Δt in K: down to the colder room behind a partition, or else n · (tв − tн)."""
        position_factors = self._inputs.bounds_of(position_factor(assembly))
        inside = inside_temperature(room.indoors).bounds
        if assembly.beyond:
            behind = inside_temperature(assembly.beyond).bounds
            return Bounds.of(lambda t_int, rise, t_behind: max(t_int + rise - t_behind, 0), inside, corner_rise, behind)
        return Bounds.of(
            lambda n, t_int, rise: n * (t_int + rise - self._outside), position_factors, inside, corner_rise
        )

    def _orientation_addition(self, compass_point: str, boundary: Boundary, corner_addition: float) -> Bounds:
        """Return β for the point of the compass and for a corner room, by section 7.2."""
        orientation_addition = self._context.ruleset.table(TableName.ORIENTATION_ADDITIONS).figure(compass_point)
        # A slope takes the addition on its vertical projection.
        vertical_share = math.hypot(*boundary.normal[:2])
        return Bounds.exactly((orientation_addition + corner_addition) * vertical_share)

    def _is_arctic_floor(self, assembly: Assembly) -> bool:
        """Return whether it is a floor over a basement in a climate cold enough for an addition."""
        is_over_basement = assembly.element == "floor" and assembly.other_side.startswith("basement")
        return is_over_basement and self._outside <= self._constants.figure("arctic")

    def _entrance_addition(self, door: Assembly) -> Bounds:
        """Return β for the cold air that rushes in at an outer door, by section 7.2."""
        table = self._context.ruleset.table(TableName.DOOR_ADDITIONS)
        question = text("вид входа {name}", "the kind of entrance {name}", name=quoted(door.construction.name))
        key = ConstructionKey.entrance
        kinds = one_of(given(door, key), tuple(table.rows()), question, key_for(door, key))
        self._inputs.add(kinds)
        heights = self._inputs.bounds_of(height(self._context))
        return Bounds.around(table.at(end, str(kind)) for kind in kinds.choices for end in heights.ends)


def _construction_volume(outer: Sequence[Boundary], external_area: Callable[[Boundary], float]) -> float:
    """Return the volume in m³ of a room's outer constructions. An opening counts as thick as the room's mean wall."""
    wall_thicknesses = [thickness_of(boundary) for boundary in outer if boundary.kind == "wall"]
    mean_wall_thickness = fmean(wall_thicknesses) if wall_thicknesses else 0.0
    return sum(
        external_area(boundary) * (mean_wall_thickness if boundary.kind in OPENINGS else thickness_of(boundary))
        for boundary in outer
    )

"""The heat that a room spends on warming outdoor air: what leaks in, and what ventilation needs.

Formula numbers are those of E. G. Malyavina, «Теплопотери здания».
"""

from __future__ import annotations

from statistics import fmean

from teplolint.checker.building.subjects import Assembly, Building, Room
from teplolint.checker.facts.climate.wind_sun_months import wind
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.air_permeability import usual_leak_resistance
from teplolint.checker.facts.energy.input_log import InputLog
from teplolint.checker.facts.geometry import height
from teplolint.checker.facts.inputs import one_of, stated_or_missing
from teplolint.checker.facts.openings.typical_windows import counterflow
from teplolint.checker.facts.rooms.occupancy import AIR_SUPPLY, is_dwelling, part_key
from teplolint.checker.model.envelope import OPENINGS, OUTDOORS, Boundary
from teplolint.checker.physics import air
from teplolint.checker.project.keys import BuildingKey, PartKey, SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption
from teplolint.common.i18n import text
from teplolint.ruleset.table_names import TableName

_WARMED_SUPPLY = Assumption(
    text("В нежилые помещения воздух подаётся подогретым.", "Rooms other than dwellings are supplied with warmed air."),
    BuildingKey.ventilation.path,
)


class IncomingAir:
    """Computes the design loads of infiltration and ventilation, and records what it reads in `inputs`."""

    def __init__(self, building: Building, inputs: InputLog) -> None:
        self._context = building.context
        self._inputs = inputs
        self._constants = self._context.ruleset.table(TableName.LOSS_CONSTANTS)
        self._outside = outdoor_temperature(self._context).bounds.min
        self._area_by_use = {part.indoors.use: sum(room.zone.area for room in part.rooms) for part in building.parts}

    def infiltration(self, assembly: Assembly, opening: Boundary, temperature: Bounds) -> Bounds:
        """Return the W that warm the air leaking through one boundary; zero unless it is an outer window or door.

        Q = 0.28 · G · c · A · (tв − tн) · k, formula (7.5). G is the leakage in kg/(m²·h) at the pressure difference of
        formula (7.2), and k allows for the heat that the air regains on its way in. Every opening is taken to be on
        the windward side.
        """
        if assembly.element not in OPENINGS or opening.other_side != OUTDOORS:
            return Bounds.exactly(0)
        context, inputs, t_ext = self._context, self._inputs, self._outside
        level = fmean(z for _, _, z in opening.outline) - context.envelope.ground_height
        exponent = context.ruleset.table(TableName.LEAKAGE_EXPONENT).figure(assembly.element)
        pressure_coefficients = self._constants.figure("pressure_coefficients")

        def load(
            t_int: float, building_height: float, wind_speed: float, k_dyn: float, resistance: float, k: float
        ) -> float:
            exposure = k_dyn * pressure_coefficients
            pressure = air.windward_pressure(building_height, level, t_int, t_ext, wind_speed, exposure)
            kg_per_hour = air.leakage(pressure, resistance, exponent) * opening.area
            return air.HEAT_CAPACITY * kg_per_hour * (t_int - t_ext) * k

        wind_factor = self._wind_pressure_factor()
        if assembly.element == "door":
            counterflow_factor = Bounds.exactly(1)
        else:
            counterflow_factor = inputs.bounds_of(counterflow(assembly))
        wind_speeds = inputs.bounds_of(wind(context))
        air_resistance = inputs.bounds_of(usual_leak_resistance(assembly))
        heights = height(context).bounds
        return Bounds.of(load, temperature, heights, wind_speeds, wind_factor, air_resistance, counterflow_factor)

    def _wind_pressure_factor(self) -> Bounds:
        """Return Kdyn, the factor by which the wind's pressure varies with the building's height and the terrain."""
        context = self._context
        table = context.ruleset.table(TableName.WIND_BY_HEIGHT)
        question = text("тип местности", "the terrain")
        terrains = one_of(context.project.given(SiteKey.terrain), tuple(table.rows()), question, SiteKey.terrain.path)
        self._inputs.add(terrains)
        heights = self._inputs.bounds_of(height(context))
        return Bounds.around(table.at(end, str(terrain)) for terrain in terrains.choices for end in heights.ends)

    def ventilation(self, room: Room, function: str, temperature: Bounds) -> Bounds:
        """Return Q = 0.28 · L · ρ · c · (tв − tн) in W, formula (7.12), for a room with this function and L m³/h."""

        def load(flow: float, t_int: float) -> float:
            return air.HEAT_CAPACITY * flow * air.density(t_int) * (t_int - self._outside)

        return Bounds.of(load, self._unwarmed_supply(room, function), temperature)

    def _unwarmed_supply(self, room: Room, function: str) -> Bounds:
        """Return the m³/h of outdoor air that the room's heating has to warm."""
        if is_dwelling(room.indoors):
            flow = self._constants.figure("air_supply") * room.zone.area if function == "living" else 0.0
            return Bounds.exactly(flow)
        ventilation_kind = self._context.project.entries.building.ventilation
        if ventilation_kind is None:
            self._inputs.add_notes(_WARMED_SUPPLY)
        if ventilation_kind != "natural":
            return Bounds.exactly(0)
        # The air supply is stated for all the rooms of one use, which share it by floor area.
        key = part_key(room.indoors, PartKey.air_supply)
        supply = self._inputs.bounds_of(stated_or_missing(self._context, AIR_SUPPLY, symbol="Lv", unit="m³/h", key=key))
        share = room.zone.area / (self._area_by_use[room.indoors.use] or 1)
        if not share:
            # An unstated supply is unbounded, and infinity times zero is no number.
            return Bounds.exactly(0.0)
        return Bounds.around(end * share for end in supply.ends)

"""The heat that a room spends on warming the materials and vehicles brought into it, and on evaporation.

The formulas are those of E. G. Malyavina, «Теплопотери здания», sections 7.6 and 7.7.
"""

from __future__ import annotations

from functools import partial
from typing import NamedTuple, TypeVar

from teplolint.checker.building.subjects import CheckContext, Room
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.rooms.indoor_air import inside_humidity
from teplolint.checker.physics.moisture import saturation_pressure
from teplolint.checker.project.industry_schema import Delivery, Vehicles, WetSurface
from teplolint.checker.project.key_types import EntryKey
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.project.schema import ZoneEntry
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity
from teplolint.ruleset.table_names import TableName

SourceT = TypeVar("SourceT")

_SECONDS_PER_HOUR = 3600
_PASCALS_PER_KILOPASCAL = 1000
_JOULES_PER_KILOJOULE = 1000
# The barometric pressure that formula (7.8) refers evaporation to.
_STANDARD_PRESSURE_KPA = 101.325


class ProcessHeat(NamedTuple):
    """A room's process loads in W, and the inputs that they rest on besides the room's temperature."""

    materials: Bounds
    vehicles: Bounds
    evaporation: Bounds
    inputs: tuple[Quantity, ...]


def process_heat(room: Room, temperature: Bounds) -> ProcessHeat:
    """Return the process loads that the project file states for a room whose air is at `temperature` °C."""
    context = room.context
    humidity = inside_humidity(room.indoors)
    evaporation = Bounds.total(
        Bounds.of(partial(_evaporation_load, context, surface), temperature, humidity.bounds)
        for surface in _stated_sources(room, ZoneKey.wet_surfaces)
    )
    materials = Bounds.total(
        Bounds.of(partial(_material_load, context, delivery), temperature)
        for delivery in _stated_sources(room, ZoneKey.deliveries)
    )
    vehicles = Bounds.total(
        Bounds.of(partial(_vehicle_load, context, traffic), temperature)
        for traffic in _stated_sources(room, ZoneKey.vehicles)
    )
    return ProcessHeat(materials, vehicles, evaporation, inputs=(humidity,) if evaporation.max else ())


def _stated_sources(room: Room, key: EntryKey[ZoneEntry, tuple[SourceT, ...]]) -> tuple[SourceT, ...]:
    """Return the sources of load listed under `key` for the room. A void has none, even if a glob matches it."""
    if room.zone.void:
        return ()
    stated = room.context.project.zones.given(room.zone.names, key)
    return stated.value if stated else ()


def _material_load(context: CheckContext, delivery: Delivery, t_int: float) -> float:
    """Return Q = G · c · (tв − tм) · B / 3600 in W, by formula (7.6).

    G is in kg/h and c in J/(kg·K). tм is the temperature on arrival, and B the share of the warming that takes place
    while the material stays.
    """
    table = context.ruleset.table(TableName.PROCESS_HEAT)
    t_material = delivery.temperature
    if t_material is None:
        t_material = outdoor_temperature(context).bounds.min + table.figure(delivery.kind, "above_outdoors")
    share = table.at(delivery.hours, delivery.kind, "share")
    return delivery.mass * delivery.heat_capacity * max(t_int - t_material, 0) * share / _SECONDS_PER_HOUR


def _vehicle_load(context: CheckContext, vehicles: Vehicles, t_int: float) -> float:
    """Return Q = 0.029 · G · n · (tв − tн) in W, by formula (7.7), for n vehicles an hour of G kg each."""
    coefficient = context.ruleset.table(TableName.PROCESS_HEAT).figure("vehicle")
    return coefficient * vehicles.mass * vehicles.per_hour * (t_int - outdoor_temperature(context).bounds.min)


def _evaporation_load(context: CheckContext, surface: WetSurface, t_int: float, humidity_percent: float) -> float:
    """Return the latent heat in W of the water that evaporates from a wet surface, by formulas (7.8) and (7.9).

    M = (0.02 + 0.131 · v) · (pпов − pокр) · A · 101.325 / B in kg/h, with the air speed v in m/s, the area A in m², and
    the vapour pressures at the surface and in the air and the barometric pressure B in kPa.
    """
    table = context.ruleset.table(TableName.PROCESS_HEAT)
    t_water = surface.temperature - table.figure("evaporation", "below_surface")
    if t_water >= t_int:
        # Water that is warmer than the air supplies the heat of evaporation itself.
        return 0.0
    air_vapour_pressure = saturation_pressure(t_int) * humidity_percent / 100
    deficit_kpa = (saturation_pressure(t_water) - air_vapour_pressure) / _PASCALS_PER_KILOPASCAL
    coefficient = table.figure("evaporation", "still") + table.figure("evaporation", "moving") * surface.air_speed
    barometric_kpa = surface.pressure or _STANDARD_PRESSURE_KPA
    kg_per_hour = coefficient * max(deficit_kpa, 0) * surface.area * _STANDARD_PRESSURE_KPA / barometric_kpa
    latent_heat_kj_kg = table.at(t_water, "evaporation", "latent")
    return kg_per_hour * _JOULES_PER_KILOJOULE * latent_heat_kj_kg / _SECONDS_PER_HOUR

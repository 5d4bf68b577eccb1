"""The heat that a room spends on what is brought into it, and on drying."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from teplolint.checker.building.subjects import Room
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.rooms.indoor_air import inside_humidity
from teplolint.checker.physics.moisture import saturation_pressure
from teplolint.checker.project.industry_schema import Delivery, Vehicles, WetSurface
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity
from teplolint.ruleset.table_names import TableName

_SECONDS = 3600
# kPa.
_ATMOSPHERE = 101.325


class ProcessHeat(NamedTuple):
    """W, and the inputs that it rests on besides the room's temperature."""

    materials: Bounds
    vehicles: Bounds
    evaporation: Bounds
    read: tuple[Quantity, ...]


def process_heat(room: Room, temperature: Bounds) -> ProcessHeat:
    context, humidity = room.context, inside_humidity(room.indoors)
    outside = outdoor_temperature(context).bounds.min

    def constant(*keys: str) -> float:
        return context.ruleset.table(TableName.PROCESS_HEAT).figure(*keys)

    def warming(own: Delivery, inside: float, _humidity: float) -> float:
        arrives = outside + constant(own.kind, "above_outdoors") if own.temperature is None else own.temperature
        share = context.ruleset.table(TableName.PROCESS_HEAT).at(own.hours, own.kind, "share")
        return own.mass * own.heat_capacity * max(inside - arrives, 0) * share / _SECONDS

    def thawing(own: Vehicles, inside: float, _humidity: float) -> float:
        return constant("vehicle") * own.mass * own.per_hour * (inside - outside)

    def drying(own: WetSurface, inside: float, percent: float) -> float:
        water = own.temperature - constant("evaporation", "below_surface")
        # Water that is warmer than the air pays for its own evaporation.
        deficit = (saturation_pressure(water) - saturation_pressure(inside) * percent / 100) / 1000 * (water < inside)
        mobility = constant("evaporation", "still") + constant("evaporation", "moving") * own.air_speed
        mass = mobility * max(deficit, 0) * own.area * _ATMOSPHERE / (own.pressure or _ATMOSPHERE)
        return mass * 1000 * context.ruleset.table(TableName.PROCESS_HEAT).at(water, "evaporation", "latent") / _SECONDS

    def total(key: str, load: Callable[[Any, float, float], float]) -> Bounds:
        stated = context.project.zones.given(room.zone.names, key) if not room.zone.void else None
        return Bounds.total(
            Bounds.of(partial(load, own), temperature, humidity.bounds) for own in (stated.value if stated else ())
        )

    dried = total("wet_surfaces", drying)
    return ProcessHeat(
        total("deliveries", warming), total("vehicles", thawing), dried, (humidity,) if dried.max else ()
    )

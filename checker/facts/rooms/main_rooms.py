"""The degree-days of the main rooms, by which SNiP 23-02-2003 sets the resistance for all the rooms of their use."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.building.subjects import CheckContext, IndoorConditions
from teplolint.checker.facts.building_builder import cached_building
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import degree_days, main_room_conditions
from teplolint.checker.project.keys import BuildingKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import text

_TITLE = text(
    "Градусо-сутки для основных помещений того же назначения", "Degree-days of the main rooms of the same use"
)
_MAIN_FUNCTIONS = ("living", "main", "unknown")


@fact(IndoorConditions, _TITLE, unit="K·day")
def main_degree_days(indoors: IndoorConditions) -> Quantity:
    """Return the degree-days of the main rooms, so that a warm bathroom or a cool stair does not move the requirement.

    «Теплопотери здания», formula (4.1). A room of another use than the building's is counted at its temperature.
    """
    if indoors.use != indoors.context.use:
        return degree_days(indoors)
    return _degree_days_of_main_rooms(indoors.context)


@cached_per_subject
def _degree_days_of_main_rooms(context: CheckContext) -> Quantity:
    """Return the degree-days at the building's temperature, unless that is unstated and each main room has one."""
    building = cached_building(context)
    of_rooms = dict.fromkeys(
        room.indoors
        for room in building.rooms
        if room.indoors.use == context.use and context.zoning.function(room.zone) in _MAIN_FUNCTIONS
    )
    each_has_a_temperature = of_rooms and all(indoors.temperature for indoors in of_rooms)
    if main_room_conditions(context).temperature or not each_has_a_temperature:
        return degree_days(building.indoors)
    candidates = [degree_days(indoors) for indoors in of_rooms]
    bounds = Bounds.covering(candidate.bounds for candidate in candidates)
    if bounds == candidates[0].bounds:
        return candidates[0]
    question = text(
        "температура основных помещений: у них заданы разные", "the temperature of the main rooms, which differ in it"
    )
    return replace(
        candidates[0],
        bounds=bounds,
        formula=None,
        substituted=None,
        inputs=tuple(candidates),
        notes=(MissingInput(question, BuildingKey.temperature.path),),
    )

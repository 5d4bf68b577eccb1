"""The size of the heated building, by room faces."""

from __future__ import annotations

from teplolint.checker.bounds import Bounds
from teplolint.checker.facts.registry import fact
from teplolint.checker.notes import Origin
from teplolint.checker.quantity import Quantity
from teplolint.checker.subjects import Building, Room
from teplolint.ruleset.text import Text, text

_BY_ROOM_FACES = Origin("model", text("по граням помещений", "by room faces"))


def _measured(title: Text, symbol: str, unit: str, value: float) -> Quantity:
    return Quantity(title, Bounds.exactly(value), symbol=symbol, unit=unit, origin=_BY_ROOM_FACES)


@fact(Building)
def heated_volume(building: Building) -> Quantity:
    """m³, the sum over the heated zones."""
    volume = sum(room.zone.volume for room in building.rooms)
    return _measured(text("Отапливаемый объём", "Heated volume"), "Vh", "m³", volume)


@fact(Building)
def heated_area(building: Building) -> Quantity:
    """m², the floor area of the heated rooms."""
    area = sum(room.zone.area for room in building.rooms if not room.zone.void)
    return _measured(text("Площадь отапливаемых помещений", "Area of heated rooms"), "Ah", "m²", area)


@fact(Building)
def envelope_area(building: Building) -> Quantity:
    """m², everything between the heated zones and the rest."""
    area = sum(boundary.area for boundary in building.site.zoning.heated_envelope)
    return _measured(text("Площадь ограждений", "Envelope area"), "Ae", "m²", area)


@fact(Room)
def room_area(room: Room) -> Quantity:
    """m², the floor area of the room."""
    return _measured(text("Площадь помещения", "Area of the room"), "A", "m²", room.zone.area)


@fact(Room)
def room_volume(room: Room) -> Quantity:
    """m³, the volume of the room."""
    return _measured(text("Объём помещения", "Volume of the room"), "V", "m³", room.zone.volume)

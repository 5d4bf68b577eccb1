"""Gates among the doors."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import fact
from teplolint.checker.geometry.internal_dimensions import opening_size
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import quoted, text
from teplolint.ruleset.vocabulary import vocabulary

# Metres. A door at least this wide and high may be meant for vehicles.
_NARROWEST_GATE, _LOWEST_GATE = 2.2, 2.0


@fact(Assembly)
def gate(assembly: Assembly) -> Quantity:
    """Whether a door is a gate: as stated or named, and either while a large one is neither."""
    if stated := given(assembly, ConstructionKey.kind):
        return category(stated.value == "gate")
    name, key = quoted(assembly.construction.name), key_for(assembly, ConstructionKey.kind)
    if vocabulary("doors").meaning(*assembly.construction.parts[0].all_names) == "gate":
        what = text(
            "Дверь {name} по названию принята воротами.", "The door {name} is taken as a gate by its name.", name=name
        )
        return category(True, notes=[Assumption(what, key)])
    if any(width >= _NARROWEST_GATE and height >= _LOWEST_GATE for width, height in _sizes(assembly)):
        what = text("{name}: ворота (gate) или дверь (door)", "whether {name} is a gate or a door", name=name)
        return category(False, True, notes=[MissingInput(what, key)])
    return category(False)


@fact(Assembly)
def opening_area(assembly: Assembly) -> Quantity:
    """m² of one window, door or gate."""
    bounds = Bounds.around(round(width * height, 2) for width, height in _sizes(assembly))
    origin = Origin("model", text("по проёму", "by the opening"))
    return Quantity(text("Площадь проёма", "Area of the opening"), bounds, symbol="A", unit="m²", origin=origin)


def _sizes(assembly: Assembly) -> list[tuple[float, float]]:
    return [assembly.size] if assembly.size else [opening_size(own, [own]) for own in assembly.boundaries]

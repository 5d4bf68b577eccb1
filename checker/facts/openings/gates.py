"""Tells gates (ворота) from doors, and gives the area of one opening."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import YES_OR_NO, fact
from teplolint.checker.geometry.internal_dimensions import opening_size
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import quoted, text
from teplolint.ruleset.vocabulary import vocabulary

# A door at least this wide and this high may be meant for vehicles.
_NARROWEST_GATE_M = 2.2
_LOWEST_GATE_M = 2.0


@fact(Assembly, text("Дверь является воротами", "The door is a gate"), choices=YES_OR_NO)
def gate(assembly: Assembly) -> Quantity:
    """Return whether a door is a gate, by the project file or else by its name.

    A door that is large enough for vehicles, and of which neither tells, may be either.
    """
    if stated := given(assembly, ConstructionKey.kind):
        return category(stated.value == "gate")
    name = quoted(assembly.construction.name)
    key = key_for(assembly, ConstructionKey.kind)
    if vocabulary("doors").meaning(*assembly.construction.parts[0].all_names) == "gate":
        assumption = text(
            "Дверь {name} по названию принята воротами.", "The door {name} is taken as a gate by its name.", name=name
        )
        return category(True, notes=[Assumption(assumption, key)])
    if any(width >= _NARROWEST_GATE_M and height >= _LOWEST_GATE_M for width, height in _opening_sizes(assembly)):
        request = text("{name}: ворота (gate) или дверь (door)", "whether {name} is a gate or a door", name=name)
        return category(False, True, notes=[MissingInput(request, key)])
    return category(False)


@fact(Assembly, text("Площадь проёма одного окна, двери или ворот", "Area of one window, door or gate"), unit="m²")
def opening_area(assembly: Assembly) -> Quantity:
    """Return the area of one opening, as a range over all the assembly's openings."""
    return Quantity(
        title=text("Площадь проёма", "Area of the opening"),
        bounds=Bounds.around(round(width * height, 2) for width, height in _opening_sizes(assembly)),
        symbol="A",
        unit="m²",
        origin=Origin("model", text("по проёму", "by the opening")),
    )


def _opening_sizes(assembly: Assembly) -> list[tuple[float, float]]:
    """Return the widths and heights, m, that occur among the assembly's openings."""
    if assembly.size:
        return [assembly.size]
    return [opening_size(boundary, [boundary]) for boundary in assembly.boundaries]

"""The opaque lower part of a balcony door."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE_UNIT
from teplolint.checker.facts.inputs import unstated
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import YES_OR_NO, fact
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, category
from teplolint.common.i18n import text

_RESISTANCE_TITLE = text("Сопротивление глухой части двери", "Resistance of the door's opaque panel")


@fact(Assembly, text("Задана ли глухая часть двери", "Whether an opaque panel is stated"), choices=YES_OR_NO)
def has_opaque_panel(assembly: Assembly) -> Quantity:
    """Return whether the project file gives the opening an opaque panel."""
    return category(given(assembly, ConstructionKey.panel) is not None)


@fact(Assembly, _RESISTANCE_TITLE, unit=RESISTANCE_UNIT)
def opaque_panel_resistance(assembly: Assembly) -> Quantity:
    """Return the stated resistance of the panel from air to air, or an unknown one that asks for it."""
    panel = given(assembly, ConstructionKey.panel)
    if panel is None:
        return unstated(_RESISTANCE_TITLE, "Rp", RESISTANCE_UNIT, key_for(assembly, ConstructionKey.panel))
    resistance = Bounds.exactly(panel.value.resistance)
    return Quantity(_RESISTANCE_TITLE, resistance, symbol="Rp", unit=RESISTANCE_UNIT, origin=panel.origin)

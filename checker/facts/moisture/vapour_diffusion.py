"""What drives vapour through a construction, and how each layer holds it back."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

from teplolint.checker.building.subjects import Assembly, CheckContext, IndoorConditions
from teplolint.checker.facts.constructions.boundary_conditions import film_towards, inside_film, outside_film
from teplolint.checker.facts.constructions.effective_layers import effective_layers, property_of
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import inside_humidity, inside_temperature
from teplolint.checker.physics import moisture
from teplolint.checker.physics.conduction import hollow_slab
from teplolint.checker.project.keys import MaterialKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity, derive
from teplolint.common.i18n import text
from teplolint.ruleset.table_names import TableName

VAPOUR_UNIT = "m²·h·Pa/mg"
VAPOUR_RESISTANCE = text("Сопротивление паропроницанию", "Vapour resistance")


@cached_per_subject
def saturation(context: CheckContext) -> Callable[[float], float]:
    """Pa at a temperature: by the ruleset's own formula if it has one."""
    table = context.ruleset.tables.get("saturation_formula")
    if table is None:
        return moisture.saturation_pressure
    return partial(moisture.exponential_pressure, table.figure("factor"), table.figure("slope"))


def films_of(assembly: Assembly) -> tuple[Quantity, Quantity]:
    is_vented = effective_layers(assembly).is_vented
    return inside_film(assembly), film_towards(assembly, "ventilated-cavity") if is_vented else outside_film(assembly)


def layer_vapour_resistance(assembly: Assembly, stratum: ResolvedLayer) -> Quantity:
    label = (VAPOUR_RESISTANCE, "Rvp", VAPOUR_UNIT)
    whole = property_of(assembly, stratum, "vapour_resistance", label)
    if not stratum.layer.thickness:
        return whole
    most = assembly.context.ruleset.table(TableName.CONDENSATION_PLANE).figure("most_permeable")
    permeability = (text("Паропроницаемость", "Vapour permeability"), "μ", "mg/(m·h·Pa)")
    thickness = stratum.layer.thickness
    terms = {
        "d": Quantity(None, Bounds(max(thickness - stratum.layer.may_lack, 0), thickness), symbol="δ", unit="m"),
        "mu": property_of(assembly, stratum, "vapour_permeability", permeability, Bounds(0, most)),
    }
    materials, names = assembly.context.project.materials, (stratum.layer.name,)
    # One material may be a sheet here and a thick layer there, and have both figures in one entry.
    by_mu = materials.given(names, MaterialKey.vapour_permeability)
    first = materials.find(
        names, lambda entry: {"vapour_permeability", "vapour_resistance"} & entry.model_fields_set or None
    )
    is_sheet = whole.origin is not None and whole.origin.kind != "assumption"
    if is_sheet and not (by_mu and first and by_mu.key == first.key):
        return whole
    if hollows := materials.given(names, MaterialKey.hollows):
        side, spacing = hollows.value.side, hollows.value.spacing
        sliced = Bounds.of(
            lambda d, mu: hollow_slab(d, mu, side, spacing, 0) if mu else math.inf,
            *(own.bounds for own in terms.values()),
        )
        formula = text("(Ra + 2 · Rb) / 3", "(Ra + 2 · Rb) / 3")
        return Quantity(
            whole.title, sliced, symbol="Rvp", unit=VAPOUR_UNIT, formula=formula, inputs=tuple(terms.values())
        )
    return derive(
        whole.title or VAPOUR_RESISTANCE,
        "Rvp",
        VAPOUR_UNIT,
        "{d} / {mu}",
        lambda d, mu: d / mu if mu else math.inf,
        terms,
    )


@fact(IndoorConditions)
def inside_vapour_pressure(indoors: IndoorConditions) -> Quantity:
    """Pa, in the room's air."""
    return derive(
        text("Упругость пара внутреннего воздуха", "Vapour pressure indoors"),
        "eint",
        "Pa",
        "E({t}) · {phi} / 100",
        lambda temperature, humidity: saturation(indoors.context)(temperature) * humidity / 100,
        {"t": inside_temperature(indoors), "phi": inside_humidity(indoors)},
    )

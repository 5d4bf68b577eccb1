"""The prices of heat and insulation for the economic resistance, and the multiplier that may replace that calculation."""

from __future__ import annotations

import math

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, IndoorConditions
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.constructions.wall_type import equivalent_conductivity
from teplolint.checker.facts.energy.building_services import HEAT_PRICE
from teplolint.checker.facts.inputs import one_of, stated_or, stated_or_missing
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import degree_days
from teplolint.checker.facts.rooms.livestock import keeps_livestock
from teplolint.checker.project.keys import ConstructionKey, HeatingKey, MaterialKey, SiteKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity, category, from_table, norm_origin
from teplolint.common.i18n import quoted, text
from teplolint.ruleset.table_names import TableName

_PRICE_GROWTH = text("Коэффициент роста цены тепла", "Factor for the rise in the price of heat")


def multiplier_rows(assembly: Assembly) -> tuple[str, ...]:
    """Return the rows of the table of multipliers that suit the assembly's element and use.

    A row is for roofs if its name has “roof”, and for dwellings if it has “dwelling”. The row “none” suits anything,
    and is the only one for livestock buildings.
    """
    is_roof = assembly.element == "roof"
    is_residential = assembly.indoors.use == "residential"
    rows = []
    for row in assembly.context.ruleset.table(TableName.MULTIPLIERS).rows():
        is_suitable = ("roof" in row) == is_roof and ("dwelling" in row) == is_residential
        if row == "none" or (is_suitable and not keeps_livestock(assembly.indoors)):
            rows.append(row)
    return tuple(rows)


@fact(Assembly, text("Повышающий коэффициент к требуемому сопротивлению", "Multiplier on the required resistance"))
def multiplier(assembly: Assembly) -> Quantity:
    """Return the multiplier for the construction's stated type, or else the range over the types that suit it."""
    ruleset = assembly.context.ruleset
    table, rows = ruleset.table(TableName.MULTIPLIERS), multiplier_rows(assembly)
    stated = given(assembly, ConstructionKey.multiplier)
    if stated and stated.value in rows:
        return from_table(table, stated.value, row=ruleset.term(stated.value))
    question = text("тип конструкции для повышающего коэффициента", "the type of construction for the multiplier")
    any_type = one_of(None, rows, question, key_for(assembly, ConstructionKey.multiplier))
    bounds = Bounds.around(map(table.figure, rows))
    return Quantity(table.title, bounds, symbol=table.symbol, origin=norm_origin(table.source), notes=any_type.notes)


@cached_per_subject
def _priced_insulation(assembly: Assembly) -> ResolvedLayer | None:
    """Return the best insulator among the layers whose material has a price."""
    materials = assembly.context.project.materials
    priced_layers = [
        solid
        for solid in effective_layers(assembly).solids
        if solid.conductivity and materials.given((solid.layer.name,), MaterialKey.price)
    ]
    return min(priced_layers, key=lambda solid: equivalent_conductivity(solid).max, default=None)


@fact(Assembly, text("Цена утеплителя, руб./м³", "Price of the insulation, roubles/m³"), choices=("unstated",))
def insulation_price(assembly: Assembly) -> Quantity:
    """Return the price of 1 m³ of the priced insulation, or the word “unstated” if no layer has a price."""
    insulation = _priced_insulation(assembly)
    if insulation is None:
        return category("unstated")
    title = text("Цена {name}, руб./м³", "Price of {name}, roubles/m³", name=quoted(insulation.layer.name))
    stated = assembly.context.project.materials.given((insulation.layer.name,), MaterialKey.price)
    return stated_or(stated, Quantity(title, symbol=text("Cут", "Cins")))


@fact(
    Assembly,
    text("Теплопроводность утеплителя, для которого задана цена", "Conductivity of the insulation that has a price"),
    unit="W/(m·K)",
)
def insulation_conductivity(assembly: Assembly) -> Quantity:
    """Return the conductivity of the priced insulation. It is unknown if no layer has a price."""
    insulation = _priced_insulation(assembly)
    if insulation is None or insulation.conductivity is None:
        return Quantity(None)
    return insulation.conductivity


@fact(
    Assembly,
    text("Толщина утеплителя, для которого задана цена", "Thickness of the insulation that has a price"),
    unit="m",
)
def insulation_thickness(assembly: Assembly) -> Quantity:
    """Return the thickness of the priced insulation. It is 0 if no layer has a price."""
    insulation = _priced_insulation(assembly)
    thickness = insulation.layer.thickness_bounds if insulation and insulation.layer.thickness else Bounds.exactly(0)
    return Quantity(None, thickness, symbol="δ", unit="m")


@fact(CheckContext, HEAT_PRICE)
def heat_price(context: CheckContext) -> Quantity:
    """Return the price of 1 kWh of heat. Unlike `tariff`, it is an unbounded number while it is unstated."""
    return stated_or_missing(context, HEAT_PRICE, symbol=text("Cт", "Ch"), unit="", key=HeatingKey.tariff)


@fact(CheckContext, _PRICE_GROWTH)
def price_growth(context: CheckContext) -> Quantity:
    """Return the factor by which the price of heat is expected to rise; 1 or more while it is unstated."""
    return stated_or_missing(
        context,
        _PRICE_GROWTH,
        symbol=text("lт", "lh"),
        unit="",
        key=HeatingKey.price_growth,
        bounds=Bounds(1, math.inf),
    )


@fact(CheckContext, text("Норматив приведения разновременных затрат, 1/год", "Discount rate for one year"))
def discount_rate(context: CheckContext) -> Quantity:
    """Return the yearly discount rate as stated, or else the ruleset's."""
    tabulated = from_table(context.ruleset.table(TableName.DISCOUNT))
    return stated_or(context.project.given(HeatingKey.discount_rate), tabulated)


@fact(
    IndoorConditions,
    text("Градусо-сутки периода, когда тепло покупается", "Degree-days of the period in which heat is bought"),
    unit="K·day",
)
def paid_degree_days(indoors: IndoorConditions) -> Quantity:
    """Return the degree-days of the period in which heat is bought.

    Animals warm their building for much of the town's heating period, so for them it is a range until it is stated.
    """
    of_whole_period = degree_days(indoors)
    if not keeps_livestock(indoors) or indoors.context.project.given(SiteKey.heating_days):
        return of_whole_period
    question = text(
        "отопительный период здания с животными, по его тепловому балансу",
        "the heating period of the livestock building, from its heat balance",
    )
    notes = (
        MissingInput(question, SiteKey.heating_days.path),
        MissingInput(question, SiteKey.heating_temperature.path),
    )
    bounds = Bounds(0, of_whole_period.bounds.max)
    return replace(of_whole_period, bounds=bounds, formula=None, substituted=None, notes=notes)

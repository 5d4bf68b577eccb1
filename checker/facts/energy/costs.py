"""What heat and insulation cost, and the multiplier that stands in for weighing them."""

from __future__ import annotations

import math

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, IndoorConditions
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.constructions.wall_type import conducting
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


def multiplier_rows(assembly: Assembly) -> tuple[str, ...]:
    """Those for the assembly's element and use. The table leaves livestock out."""
    use, kind = assembly.indoors.use, (assembly.element == "roof", assembly.indoors.use == "residential")
    return tuple(
        row
        for row in assembly.context.ruleset.table(TableName.MULTIPLIERS).rows()
        if row == "none" or (("roof" in row, "dwelling" in row) == kind and use != "livestock")
    )


@fact(Assembly)
def multiplier(assembly: Assembly) -> Quantity:
    """The factor on the required resistance for the construction's type; unstated, that of any type that suits."""
    ruleset, stated = assembly.context.ruleset, given(assembly, ConstructionKey.multiplier)
    table = ruleset.table(TableName.MULTIPLIERS)
    rows = multiplier_rows(assembly)
    if stated and stated.value in rows:
        return from_table(table, stated.value, row=ruleset.term(stated.value))
    what = text("тип конструкции для повышающего коэффициента", "the type of construction for the multiplier")
    asking = one_of(None, rows, what, key_for(assembly, ConstructionKey.multiplier))
    bounds = Bounds.around(map(table.figure, rows))
    return Quantity(table.title, bounds, symbol=table.symbol, origin=norm_origin(table.source), notes=asking.notes)


@cached_per_subject
def _priced(assembly: Assembly) -> ResolvedLayer | None:
    """The best insulator among the layers that have a price."""
    materials = assembly.context.project.materials
    layers = [
        s
        for s in effective_layers(assembly).solids
        if s.conductivity and materials.given((s.layer.name,), MaterialKey.price)
    ]
    return min(layers, key=lambda own: conducting(own).max, default=None)


@fact(Assembly)
def insulation_price(assembly: Assembly) -> Quantity:
    """For 1 m³ of the layer that has a price, or else “unstated”."""
    layer = _priced(assembly)
    if layer is None:
        return category("unstated")
    title = text("Цена {name}, руб./м³", "Price of {name}, roubles/m³", name=quoted(layer.layer.name))
    stated = assembly.context.project.materials.given((layer.layer.name,), MaterialKey.price)
    return stated_or(stated, Quantity(title, symbol=text("Cут", "Cins")))


@fact(Assembly)
def insulation_conductivity(assembly: Assembly) -> Quantity:
    """W/(m·K) of the layer that has a price."""
    layer = _priced(assembly)
    return (layer.conductivity if layer else None) or Quantity(None)


@fact(Assembly)
def insulation_thickness(assembly: Assembly) -> Quantity:
    """Metres of the layer that has a price."""
    layer = _priced(assembly)
    thickness = layer.layer.thickness if layer else None
    return Quantity(None, Bounds.exactly(thickness or 0), symbol="δ", unit="m")


@fact(CheckContext)
def heat_price(context: CheckContext) -> Quantity:
    """For 1 kWh; unbounded while it is unstated."""
    title = text("Тариф на тепло, руб./кВт·ч", "Price of heat, roubles/kWh")
    return stated_or_missing(context, title, text("Cт", "Ch"), "", HeatingKey.tariff.path)


@fact(CheckContext)
def price_growth(context: CheckContext) -> Quantity:
    """The factor for how the price of heat will rise."""
    title = text("Коэффициент роста цены тепла", "Factor for the rise in the price of heat")
    return stated_or_missing(context, title, text("lт", "lh"), "", HeatingKey.price_growth.path, Bounds(1, math.inf))


@fact(CheckContext)
def discount_rate(context: CheckContext) -> Quantity:
    """For one year."""
    return stated_or(
        context.project.given(HeatingKey.discount_rate), from_table(context.ruleset.table(TableName.DISCOUNT))
    )


@fact(IndoorConditions)
def paid_degree_days(indoors: IndoorConditions) -> Quantity:
    """K·day in which heat is bought. Animals warm their building for much of the town's heating period."""
    whole = degree_days(indoors)
    if not keeps_livestock(indoors) or indoors.context.project.given(SiteKey.heating_days):
        return whole
    what = text(
        "отопительный период здания с животными, по его тепловому балансу",
        "the heating period of the livestock building, from its heat balance",
    )
    needs = tuple(MissingInput(what, ("site", key)) for key in ("heating_days", "heating_temperature"))
    return replace(whole, bounds=Bounds(0, whole.bounds.max), formula=None, substituted=None, notes=needs)

"""What heat and insulation cost, and the multiplier that stands in for weighing them."""

from __future__ import annotations

import math

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Indoors, Site
from teplolint.checker.facts.constructions.effective_layers import course
from teplolint.checker.facts.constructions.layer_resistance import Stratum
from teplolint.checker.facts.constructions.wall_type import conducting
from teplolint.checker.facts.inputs import asked, one_of, stated_or
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import fact, once
from teplolint.checker.facts.rooms.indoor_air import degree_days
from teplolint.checker.facts.rooms.livestock import keeps_livestock
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Need
from teplolint.checker.values.quantity import Quantity, category, from_table, norm_origin
from teplolint.common.i18n import quoted, text


def multiplier_rows(assembly: Assembly) -> tuple[str, ...]:
    """Those for the assembly's element and use. The table leaves livestock out."""
    use, kind = assembly.indoors.use, (assembly.element == "roof", assembly.indoors.use == "residential")
    return tuple(
        row
        for row in assembly.site.ruleset.table("multipliers").rows()
        if row == "none" or (("roof" in row, "dwelling" in row) == kind and use != "livestock")
    )


@fact(Assembly)
def multiplier(assembly: Assembly) -> Quantity:
    """The factor on the required resistance for the construction's type; unstated, that of any type that suits."""
    ruleset, stated = assembly.site.ruleset, given(assembly, "multiplier")
    table = ruleset.table("multipliers")
    rows = multiplier_rows(assembly)
    if stated and stated.value in rows:
        return from_table(table, stated.value, row=ruleset.term(stated.value))
    what = text("тип конструкции для повышающего коэффициента", "the type of construction for the multiplier")
    asking = one_of(None, rows, what, key_for(assembly, "multiplier"))
    bounds = Bounds.around(map(table.figure, rows))
    return Quantity(table.title, bounds, symbol=table.symbol, origin=norm_origin(table.source), notes=asking.notes)


@once
def _priced(assembly: Assembly) -> Stratum | None:
    """The best insulator among the layers that have a price."""
    materials = assembly.site.project.materials
    layers = [s for s in course(assembly).solids if s.conductivity and materials.given((s.layer.name,), "price")]
    return min(layers, key=lambda own: conducting(own).max, default=None)


@fact(Assembly)
def insulation_price(assembly: Assembly) -> Quantity:
    """For 1 m³ of the layer that has a price, or else “unstated”."""
    layer = _priced(assembly)
    if layer is None:
        return category("unstated")
    title = text("Цена {name}, руб./м³", "Price of {name}, roubles/m³", name=quoted(layer.layer.name))
    stated = assembly.site.project.materials.given((layer.layer.name,), "price")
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


@fact(Site)
def heat_price(site: Site) -> Quantity:
    """For 1 kWh; unbounded while it is unstated."""
    title = text("Тариф на тепло, руб./кВт·ч", "Price of heat, roubles/kWh")
    return asked(site, title, text("Cт", "Ch"), "", ("heating", "tariff"))


@fact(Site)
def price_growth(site: Site) -> Quantity:
    """The factor for how the price of heat will rise."""
    title = text("Коэффициент роста цены тепла", "Factor for the rise in the price of heat")
    return asked(site, title, text("lт", "lh"), "", ("heating", "price_growth"), Bounds(1, math.inf))


@fact(Site)
def discount_rate(site: Site) -> Quantity:
    """For one year."""
    return stated_or(site.project.given("heating", "discount_rate"), from_table(site.ruleset.table("discount")))


@fact(Indoors)
def paid_degree_days(indoors: Indoors) -> Quantity:
    """K·day in which heat is bought. Animals warm their building for much of the town's heating period."""
    whole = degree_days(indoors)
    if not keeps_livestock(indoors) or indoors.site.project.given("site", "heating_days"):
        return whole
    what = text(
        "отопительный период здания с животными, по его тепловому балансу",
        "the heating period of the livestock building, from its heat balance",
    )
    needs = tuple(Need(what, ("site", key)) for key in ("heating_days", "heating_temperature"))
    return replace(whole, bounds=Bounds(0, whole.bounds.max), formula=None, substituted=None, notes=needs)

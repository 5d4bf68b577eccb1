"""What the project file says of the heating, the ventilation and the kind of building."""

from __future__ import annotations

from itertools import product

from teplolint.checker.building.subjects import Indoors, Site
from teplolint.checker.facts.inputs import asked, one_of, stated_or
from teplolint.checker.facts.registry import fact
from teplolint.checker.facts.rooms.occupancy import part_key
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Need
from teplolint.checker.values.quantity import Quantity, category, from_table, norm_origin
from teplolint.common.i18n import Text, text


def _flag(site: Site, name: str, what: Text) -> Quantity:
    return one_of(site.project.given("building", name), (True, False), what, ("building", name))


@fact(Site)
def building_use(site: Site) -> Quantity:
    """The use of the building as a whole, whatever a room's own."""
    return category(site.use)


@fact(Site)
def sectional(site: Site) -> Quantity:
    """Whether a low dwelling is terraced or made of sections."""
    return _flag(
        site, "sectional", text("блокированный или секционный ли дом", "whether the house is terraced or sectional")
    )


@fact(Site)
def terraced(site: Site) -> Quantity:
    """Whether a dwelling is a row of houses, each with its own entrance."""
    building = site.project.entries.building
    if building.terraced is None and building.sectional is False:
        return category(False)
    return _flag(site, "terraced", text("блокированный ли дом", "whether it is a terrace of houses"))


@fact(Site)
def air_conditioned(site: Site) -> Quantity:
    """Whether an industrial building keeps a set climate."""
    return _flag(site, "air_conditioned", text("есть ли кондиционирование", "whether it is air-conditioned"))


@fact(Site)
def work(site: Site) -> Quantity:
    """light, medium or heavy: the physical work done in an industrial building."""
    key = ("building", "work")
    return one_of(
        site.project.given(*key), ("light", "medium", "heavy"), text("тяжесть работ", "the kind of work"), key
    )


@fact(Site)
def ventilation(site: Site) -> Quantity:
    """natural or mechanical."""
    key = ("building", "ventilation")
    return one_of(site.project.given(*key), ("natural", "mechanical"), text("вентиляция", "the ventilation"), key)


@fact(Site)
def n50(site: Site) -> Quantity:
    """1/h, the air change at 50 Pa if the project file states it, or else “unstated”."""
    title = text("Кратность воздухообмена при 50 Па", "Air change at 50 Pa")
    found = asked(site, title, "n50", "1/h", ("building", "n50"))
    return found if found.bounds.exact else category("unstated")


@fact(Site)
def order_1550(site: Site) -> Quantity:
    """none, or the step of order 1550/пр that the project file chooses: from-2018, from-2023 or from-2028."""
    step = site.project.entries.building.order_1550 or "none"
    return category(step if step == "none" else f"from-{step}")


@fact(Site)
def tariff(site: Site) -> Quantity:
    """The price of 1 kWh of heat if the project file states it, or else “unstated”."""
    found = asked(
        site, text("Тариф на тепло, руб./кВт·ч", "Price of heat, roubles/kWh"), "C", "", ("heating", "tariff")
    )
    return found if found.bounds.exact else category("unstated")


@fact(Site)
def heating_system(site: Site) -> Quantity:
    """one-pipe, two-pipe, apartment, steam, electric, gas, air or unstated."""
    return category(site.project.entries.heating.system or "unstated")


@fact(Site)
def coolant_temperature(site: Site) -> Quantity:
    """°C, of the coolant, or of the heater's surface in an electric or gas system."""
    title = text(
        "Температура теплоносителя или поверхности прибора", "Temperature of the coolant, or of the heater's surface"
    )
    return asked(site, title, "t", "°C", ("heating", "temperature"), Bounds(20, float("inf")))


@fact(Indoors)
def premises(indoors: Indoors) -> Quantity:
    """The row of the table of heating systems: the stated one, or each that the use may fall under."""
    key = part_key(indoors, "premises")
    rows = tuple(str(indoors.site.ruleset.table("premises_by_use").cell(indoors.use)).split())
    stated = indoors.site.project.given(*key)
    return (
        one_of(stated, rows, text("вид помещений", "the kind of premises"), key)
        if stated or rows[1:]
        else category(*rows)
    )


@fact(Site)
def control_efficiency(site: Site) -> Quantity:
    """The share of the gains that the heating's controls turn into savings."""
    table, heating = site.ruleset.table("control_efficiencies"), site.project.entries.heating
    systems = [heating.system if heating.system in table.rows() else "other"] if heating.system else table.rows()
    valves = ["with", "without"] if heating.thermostats is None else ["with" if heating.thermostats else "without"]
    controls = [heating.control] if heating.control else ["facade", "central", "none"]
    cells = [table.range(str(system), *rest) for system, *rest in product(systems, valves, controls)]
    bounds = Bounds.around(end for cell in cells for end in (cell.min, cell.max))
    questions = {
        "system": text(
            "система отопления: one-pipe, two-pipe, apartment и др.",
            "the heating system: one-pipe, two-pipe, apartment, …",
        ),
        "thermostats": text("есть ли термостаты (true, false)", "whether there are thermostats (true, false)"),
        "control": text("авторегулирование (facade, central, none)", "the automatic control (facade, central, none)"),
    }
    needs = [
        Need(what, ("heating", key))
        for key, what in questions.items()
        if getattr(heating, key) is None and (key != "system" or table.rows()[1:])
    ]
    needs = needs or [Need(text("коэффициент ζ", "the coefficient ζ"), ("heating", "efficiency"))]
    found = Quantity(
        table.title,
        bounds,
        symbol=table.symbol,
        origin=norm_origin(table.source),
        notes=() if bounds.exact else tuple(needs),
    )
    return stated_or(site.project.given("heating", "efficiency"), found)


@fact(Site)
def extra_demand(site: Site) -> Quantity:
    """The factor for what the heating system itself wastes."""
    table, layout = site.ruleset.table("extra_demands"), site.project.entries.heating.layout
    if layout:
        return from_table(table, layout, row=site.ruleset.term(layout))
    what = text("тип здания ({rows})", "the type of building ({rows})", rows=", ".join(table.rows()))
    bounds = Bounds.around(table.figure(row) for row in table.rows())
    notes = (Need(what, ("heating", "layout")),)
    return Quantity(table.title, bounds, symbol=table.symbol, origin=norm_origin(table.source), notes=notes)

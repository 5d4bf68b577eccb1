"""What the project file says of the heating, the ventilation and the kind of building."""

from __future__ import annotations

from itertools import product

from teplolint.checker.building.subjects import CheckContext, IndoorConditions
from teplolint.checker.facts.inputs import one_of, stated_or, stated_or_missing
from teplolint.checker.facts.registry import fact
from teplolint.checker.facts.rooms.occupancy import part_key
from teplolint.checker.project.keys import BuildingKey, HeatingKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity, category, from_table, norm_origin
from teplolint.common.i18n import Text, text
from teplolint.ruleset.table_names import TableName


def _flag(context: CheckContext, name: str, what: Text) -> Quantity:
    return one_of(context.project.given("building", name), (True, False), what, ("building", name))


@fact(CheckContext)
def building_use(context: CheckContext) -> Quantity:
    """The use of the building as a whole, whatever a room's own."""
    return category(context.use)


@fact(CheckContext)
def sectional(context: CheckContext) -> Quantity:
    """Whether a low dwelling is terraced or made of sections."""
    return _flag(
        context, "sectional", text("блокированный или секционный ли дом", "whether the house is terraced or sectional")
    )


@fact(CheckContext)
def terraced(context: CheckContext) -> Quantity:
    """Whether a dwelling is a row of houses, each with its own entrance."""
    building = context.project.entries.building
    if building.terraced is None and building.sectional is False:
        return category(False)
    return _flag(context, "terraced", text("блокированный ли дом", "whether it is a terrace of houses"))


@fact(CheckContext)
def air_conditioned(context: CheckContext) -> Quantity:
    """Whether an industrial building keeps a set climate."""
    return _flag(context, "air_conditioned", text("есть ли кондиционирование", "whether it is air-conditioned"))


@fact(CheckContext)
def work(context: CheckContext) -> Quantity:
    """light, medium or heavy: the physical work done in an industrial building."""
    key = BuildingKey.work.path
    return one_of(
        context.project.given(*key), ("light", "medium", "heavy"), text("тяжесть работ", "the kind of work"), key
    )


@fact(CheckContext)
def ventilation(context: CheckContext) -> Quantity:
    """natural or mechanical."""
    key = BuildingKey.ventilation.path
    return one_of(context.project.given(*key), ("natural", "mechanical"), text("вентиляция", "the ventilation"), key)


@fact(CheckContext)
def n50(context: CheckContext) -> Quantity:
    """1/h, the air change at 50 Pa if the project file states it, or else “unstated”."""
    title = text("Кратность воздухообмена при 50 Па", "Air change at 50 Pa")
    found = stated_or_missing(context, title, "n50", "1/h", BuildingKey.n50.path)
    return found if found.bounds.exact else category("unstated")


@fact(CheckContext)
def order_1550(context: CheckContext) -> Quantity:
    """none, or the step of order 1550/пр that the project file chooses: from-2018, from-2023 or from-2028."""
    step = context.project.entries.building.order_1550 or "none"
    return category(step if step == "none" else f"from-{step}")


@fact(CheckContext)
def tariff(context: CheckContext) -> Quantity:
    """The price of 1 kWh of heat if the project file states it, or else “unstated”."""
    found = stated_or_missing(
        context, text("Тариф на тепло, руб./кВт·ч", "Price of heat, roubles/kWh"), "C", "", HeatingKey.tariff.path
    )
    return found if found.bounds.exact else category("unstated")


@fact(CheckContext)
def heating_system(context: CheckContext) -> Quantity:
    """one-pipe, two-pipe, apartment, steam, electric, gas, air or unstated."""
    return category(context.project.entries.heating.system or "unstated")


@fact(CheckContext)
def coolant_temperature(context: CheckContext) -> Quantity:
    """°C, of the coolant, or of the heater's surface in an electric or gas system."""
    title = text(
        "Температура теплоносителя или поверхности прибора", "Temperature of the coolant, or of the heater's surface"
    )
    return stated_or_missing(context, title, "t", "°C", HeatingKey.temperature.path, Bounds(20, float("inf")))


@fact(IndoorConditions)
def premises(indoors: IndoorConditions) -> Quantity:
    """The row of the table of heating systems: the stated one, or each that the use may fall under."""
    key = part_key(indoors, "premises")
    rows = tuple(str(indoors.context.ruleset.table(TableName.PREMISES_BY_USE).cell(indoors.use)).split())
    stated = indoors.context.project.given(*key)
    return (
        one_of(stated, rows, text("вид помещений", "the kind of premises"), key)
        if stated or rows[1:]
        else category(*rows)
    )


@fact(CheckContext)
def control_efficiency(context: CheckContext) -> Quantity:
    """The share of the gains that the heating's controls turn into savings."""
    table, heating = context.ruleset.table(TableName.CONTROL_EFFICIENCIES), context.project.entries.heating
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
        MissingInput(what, ("heating", key))
        for key, what in questions.items()
        if getattr(heating, key) is None and (key != "system" or table.rows()[1:])
    ]
    needs = needs or [MissingInput(text("коэффициент ζ", "the coefficient ζ"), HeatingKey.efficiency.path)]
    found = Quantity(
        table.title,
        bounds,
        symbol=table.symbol,
        origin=norm_origin(table.source),
        notes=() if bounds.exact else tuple(needs),
    )
    return stated_or(context.project.given(HeatingKey.efficiency), found)


@fact(CheckContext)
def extra_demand(context: CheckContext) -> Quantity:
    """The factor for what the heating system itself wastes."""
    table, layout = context.ruleset.table(TableName.EXTRA_DEMANDS), context.project.entries.heating.layout
    if layout:
        return from_table(table, layout, row=context.ruleset.term(layout))
    what = text("тип здания ({rows})", "the type of building ({rows})", rows=", ".join(table.rows()))
    bounds = Bounds.around(table.figure(row) for row in table.rows())
    notes = (MissingInput(what, HeatingKey.layout.path),)
    return Quantity(table.title, bounds, symbol=table.symbol, origin=norm_origin(table.source), notes=notes)

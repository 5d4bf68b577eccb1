"""The boundary conditions of an assembly: what lies behind it, and how its two surfaces exchange heat.

A film is a surface heat transfer coefficient α in W/(m²·K), not its resistance.
"""

from __future__ import annotations

from typing import get_args

from msgspec.structs import replace

from teplolint.checker.building.subjects import HEATED_ROOM, Assembly, CheckContext, UnheatedRoom
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.inputs import stated_or
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.facts.registry import fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.model.envelope import GROUND, OUTDOORS, BoundaryKind
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ConstructionKey, ZoneKey
from teplolint.checker.project.schema import UnheatedKind
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity, category, derive, from_table
from teplolint.common.i18n import quoted, text
from teplolint.ruleset.table_names import TableName

# The row of the table of outer films for a surface that faces a ventilated cavity.
VENTILATED_CAVITY = "ventilated-cavity"

_ZONE_TEMPERATURE_TITLE = text("Температура неотапливаемой зоны", "Temperature of the unheated zone")


@fact(Assembly, text("Вид ограждающей конструкции", "Kind of envelope element"), choices=get_args(BoundaryKind))
def element(assembly: Assembly) -> Quantity:
    """The kind of element. A roof is anything above the room, and a floor anything below it.

    A glazed door may count as a door or as a window until the project file states its kind.
    """
    part = assembly.construction.parts[0]
    if assembly.element == "door" and part.is_glazing and not given(assembly, ConstructionKey.kind):
        question = text(
            "остеклённая дверь {name}: входная (door); балконная или в витраже (window)",
            "whether the glazed door {name} is an entrance (door), or a balcony door or part of a curtain wall (window)",
            name=quoted(part.name),
        )
        return category("door", "window", notes=[MissingInput(question, ConstructionKey.kind.path_for(part.name))])
    return category(assembly.element, notes=assembly.assumptions)


@fact(
    Assembly,
    text("Что находится за конструкцией", "What lies behind the construction"),
    choices=(OUTDOORS, GROUND, HEATED_ROOM, *get_args(UnheatedKind)),
)
def other_side(assembly: Assembly) -> Quantity:
    """The cold side: outdoors, the ground, another heated room, or the kind of the unheated zone."""
    return category(assembly.other_side)


@fact(
    Assembly,
    text(
        "Коэффициент положения n: доля разности температур внутреннего и наружного воздуха на конструкции",
        "Position factor n: the share of the indoor–outdoor temperature difference across the construction",
    ),
)
def position_factor(assembly: Assembly) -> Quantity:
    """The factor n = (tint − tc) / (tint − text), or the table's value while the temperature tc behind is unknown."""
    ruleset = assembly.context.ruleset
    table = ruleset.table(TableName.POSITION)
    behind = _temperature_behind(assembly)
    outside = outdoor_temperature(assembly.context)
    if behind is None:
        if _narrower_kinds(assembly):
            missing_inputs = _missing_zone_kinds(assembly)
        else:
            missing_inputs = _missing_zone_temperatures(assembly)
        return from_table(table, assembly.other_side, row=ruleset.term(assembly.other_side), if_range=missing_inputs)
    return derive(
        table.title,
        symbol=table.symbol,
        unit="",
        template="({inside} − {behind}) / ({inside} − {outside})",
        function=lambda inside, behind, outside: max(inside - behind, 0) / (inside - outside),
        terms={"inside": inside_temperature(assembly.indoors), "behind": behind, "outside": outside},
    )


def _temperature_behind(assembly: Assembly) -> Quantity | None:
    """Return the temperature of the room behind: a heated one's, a stated one, or that of a heat balance."""
    if assembly.beyond:
        title = text("Температура соседнего помещения", "Temperature of the next room")
        return replace(inside_temperature(assembly.beyond), title=title, symbol="tc")
    if assembly.other_temperature:
        return _stated_zone_temperature(assembly.context, assembly.other_temperature)
    if assembly.balance and not assembly.balance.bounds.exact:
        return replace(assembly.balance, notes=(*_missing_zone_temperatures(assembly)[:1], *assembly.balance.notes))
    return assembly.balance


def _stated_zone_temperature(context: CheckContext, stated: Stated[float]) -> Quantity:
    if stated.value < outdoor_temperature(context).bounds.min:
        cause = text("в зоне не может быть холоднее, чем на улице", "a zone cannot be colder than outdoors")
        raise context.project.error(stated.key, cause)
    return Quantity(_ZONE_TEMPERATURE_TITLE, Bounds.exactly(stated.value), symbol="tc", unit="°C", origin=stated.origin)


@fact(UnheatedRoom, text("Вид неотапливаемой зоны", "Kind of the unheated zone"), choices=get_args(UnheatedKind))
def zone_kind(room: UnheatedRoom) -> Quantity:
    """The kind of the unheated room, as stated or as its name and place suggest."""
    return category(room.context.zoning.kind(room.zone.id))


@fact(UnheatedRoom, _ZONE_TEMPERATURE_TITLE, unit="°C")
def zone_temperature(room: UnheatedRoom) -> Quantity:
    """The temperature of the unheated room in the coldest five days: as stated, or by its heat balance."""
    if stated := room.context.project.zones.given(room.zone.names, ZoneKey.temperature):
        return _stated_zone_temperature(room.context, stated)
    return room.balance or Quantity(title=None)


@fact(
    Assembly,
    text("Коэффициент теплоотдачи внутренней поверхности", "Heat transfer coefficient of the inner surface"),
    unit="W/(m²·K)",
)
def inside_film(assembly: Assembly) -> Quantity:
    """The coefficient αв, as stated or by the kind of element: SP 50.13330.2024, table 4."""
    ruleset = assembly.context.ruleset
    tabulated = from_table(ruleset.table(TableName.INSIDE_FILMS), assembly.element, row=ruleset.term(assembly.element))
    return stated_or(given(assembly, ConstructionKey.inner_film), tabulated)


@fact(
    Assembly,
    text(
        "Коэффициент теплоотдачи наружной поверхности без учёта вентилируемой прослойки",
        "Heat transfer coefficient of the outer surface, apart from any ventilated cavity",
    ),
    unit="W/(m²·K)",
)
def outside_film(assembly: Assembly) -> Quantity:
    """The coefficient αн that the cold side gives, were there no ventilated cavity."""
    return film_towards(assembly, assembly.other_side)


def film_towards(assembly: Assembly, side: str) -> Quantity:
    """Return αн of a surface that faces `side`, a row of the table of outer films: SP 50.13330.2024, table 6."""
    ruleset = assembly.context.ruleset
    table = ruleset.table(TableName.OUTSIDE_FILMS)
    return from_table(table, side, row=ruleset.term(side), if_range=_missing_zone_kinds(assembly))


def surface_resistance(film: Quantity) -> Bounds:
    """Return 1/α, in m²·K/W."""
    return Bounds.around(1 / alpha for alpha in film.bounds.ends)


def _narrower_kinds(assembly: Assembly) -> list[str]:
    """Return the kinds that would say more about the cold side, such as attic-tile-roof for an attic."""
    kinds = assembly.context.ruleset.table(TableName.POSITION).rows()
    return [kind for kind in kinds if kind.startswith(f"{assembly.other_side}-")]


def _missing_zone_kinds(assembly: Assembly) -> list[MissingInput]:
    kinds = _narrower_kinds(assembly)
    if not kinds:
        return []
    missing_inputs = []
    for zone in assembly.neighbours:
        question = text(
            "вид зоны {zone} ({kinds}) или её temperature",
            "the kind of {zone} ({kinds}), or its temperature",
            zone=zone.label,
            kinds=", ".join(kinds),
        )
        missing_inputs.append(MissingInput(question, ZoneKey.kind.path_for(zone.name)))
    return missing_inputs


def _missing_zone_temperatures(assembly: Assembly) -> list[MissingInput]:
    missing_inputs = []
    for zone in assembly.neighbours:
        question = text(
            "температура зоны {zone}, °C; либо kind: attic или basement; либо heated: true",
            "the temperature of {zone}, °C; or kind: attic or basement; or heated: true",
            zone=zone.label,
        )
        missing_inputs.append(MissingInput(question, ZoneKey.temperature.path_for(zone.name)))
    return missing_inputs

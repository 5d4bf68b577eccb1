"""Where an assembly stands: what is behind it, and how its faces exchange heat."""

from __future__ import annotations

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, UnheatedRoom
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.inputs import stated_or
from teplolint.checker.facts.project_lookup import given, stated_for
from teplolint.checker.facts.registry import fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ConstructionKey, ZoneKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity, category, derive, from_table
from teplolint.common.i18n import quoted, text
from teplolint.ruleset.table_names import TableName


@fact(Assembly)
def element(assembly: Assembly) -> Quantity:
    """wall, roof, floor, window, skylight or door. A roof is anything above the room, a floor anything below."""
    parts = assembly.construction.parts
    if assembly.element == "door" and parts[0].is_glazing and not stated_for(assembly, lambda entry: entry.kind):
        what = text(
            "остеклённая дверь {name}: входная (door); балконная или в витраже (window)",
            "whether the glazed door {name} is an entrance (door), or a balcony door or part of a curtain wall (window)",
            name=quoted(parts[0].name),
        )
        return category("door", "window", notes=[MissingInput(what, ConstructionKey.kind.path_for(parts[0].name))])
    return category(assembly.element, notes=assembly.assumptions)


@fact(Assembly)
def other_side(assembly: Assembly) -> Quantity:
    """outdoors, ground, or the kind of the unheated zone behind the assembly."""
    return category(assembly.other_side)


@fact(Assembly)
def position_factor(assembly: Assembly) -> Quantity:
    """The share of the indoor-outdoor temperature difference that falls on the assembly."""
    ruleset = assembly.context.ruleset
    table = ruleset.table(TableName.POSITION)
    behind, outside = _temperature_behind(assembly), outdoor_temperature(assembly.context)
    if behind is None:
        has_rows = any(row.startswith(f"{assembly.other_side}-") for row in table.rows())
        needs = _kind_needs(assembly) if has_rows else _temperature_needs(assembly)
        return from_table(table, assembly.other_side, row=ruleset.term(assembly.other_side), if_range=needs)
    return derive(
        table.title,
        table.symbol,
        "",
        "({inside} − {behind}) / ({inside} − {outside})",
        lambda inside, behind, outside: max(inside - behind, 0) / (inside - outside),
        {"inside": inside_temperature(assembly.indoors), "behind": behind, "outside": outside},
    )


def _temperature_behind(assembly: Assembly) -> Quantity | None:
    if assembly.beyond:
        title = text("Температура соседнего помещения", "Temperature of the next room")
        return replace(inside_temperature(assembly.beyond), title=title, symbol="tc")
    if assembly.other_temperature:
        return _stated_temperature(assembly.context, assembly.other_temperature)
    if assembly.balance and not assembly.balance.bounds.exact:
        return replace(assembly.balance, notes=(*_temperature_needs(assembly)[:1], *assembly.balance.notes))
    return assembly.balance


def _stated_temperature(context: CheckContext, stated: Stated[float]) -> Quantity:
    if stated.value < outdoor_temperature(context).bounds.min:
        cause = text("в зоне не может быть холоднее, чем на улице", "a zone cannot be colder than outdoors")
        raise context.project.error(stated.key, cause)
    title = text("Температура неотапливаемой зоны", "Temperature of the unheated zone")
    return Quantity(title, Bounds.exactly(stated.value), symbol="tc", unit="°C", origin=stated.origin)


@fact(UnheatedRoom)
def zone_kind(room: UnheatedRoom) -> Quantity:
    """The kind of the unheated room."""
    return category(room.context.zoning.kind(room.zone.id))


@fact(UnheatedRoom)
def zone_temperature(room: UnheatedRoom) -> Quantity:
    """°C, of the unheated room in the coldest five days: as stated, or by its heat balance."""
    if stated := room.context.project.zones.given(room.zone.names, ZoneKey.temperature):
        return _stated_temperature(room.context, stated)
    return room.balance or Quantity(None)


@fact(Assembly)
def inside_film(assembly: Assembly) -> Quantity:
    """W/(m²·K), the heat transfer coefficient of the inner face."""
    ruleset = assembly.context.ruleset
    usual = from_table(ruleset.table(TableName.INSIDE_FILMS), assembly.element, row=ruleset.term(assembly.element))
    return stated_or(given(assembly, ConstructionKey.inner_film), usual)


@fact(Assembly)
def outside_film(assembly: Assembly) -> Quantity:
    """W/(m²·K), the heat transfer coefficient of the outer face, were there no ventilated cavity."""
    return film_towards(assembly, assembly.other_side)


def film_towards(assembly: Assembly, side: str) -> Quantity:
    ruleset = assembly.context.ruleset
    return from_table(
        ruleset.table(TableName.OUTSIDE_FILMS), side, row=ruleset.term(side), if_range=_kind_needs(assembly)
    )


def _kind_needs(assembly: Assembly) -> list[MissingInput]:
    rows = assembly.context.ruleset.table(TableName.POSITION).rows()
    narrower = [row for row in rows if row.startswith(f"{assembly.other_side}-")]
    if not narrower:
        return []
    return [
        MissingInput(
            text(
                "вид зоны {zone} ({kinds}) или её temperature",
                "the kind of {zone} ({kinds}), or its temperature",
                zone=zone.label,
                kinds=", ".join(narrower),
            ),
            ZoneKey.kind.path_for(zone.name),
        )
        for zone in assembly.neighbours
    ]


def _temperature_needs(assembly: Assembly) -> list[MissingInput]:
    return [
        MissingInput(
            text(
                "температура зоны {zone}, °C; либо kind: attic или basement; либо heated: true",
                "the temperature of {zone}, °C; or kind: attic or basement; or heated: true",
                zone=zone.label,
            ),
            ZoneKey.temperature.path_for(zone.name),
        )
        for zone in assembly.neighbours
    ]

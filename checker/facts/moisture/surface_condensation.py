"""The coldest points of inner surfaces, and the dew points that they are held against."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Literal, NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.bridges.fragments import own_fragment
from teplolint.checker.facts.bridges.heat_paths import junction_name
from teplolint.checker.facts.bridges.linear_bridges import runs, stated_junctions
from teplolint.checker.facts.bridges.psi_from_fields import Fields, fixing_fields
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.constructions.clear_field_resistance import conditional_resistance
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.project_lookup import whole_stated_resistance
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import dew_point, inside_humidity, inside_temperature, with_salt
from teplolint.checker.model.envelope import GROUND, OPENINGS, Boundary
from teplolint.checker.physics import moisture
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Note, Remark
from teplolint.checker.values.quantity import Quantity, category, derive, from_table
from teplolint.common.i18n import joined, listed, text
from teplolint.ruleset.table_names import TableName
from teplolint.ruleset.vocabulary import vocabulary

_PLAIN_ONLY = text(
    "Проверена гладь ограждения; углы, откосы и теплопроводные включения требуют расчёта температурных полей.",
    "This covers the plain part only; corners, reveals and thermal bridges need a temperature field.",
)


_TOPICS: tuple[Literal["temperatures", "rooms"], ...] = ("temperatures", "rooms")


class _Spot(NamedTuple):
    kind: str
    temperature: Quantity
    dew_point: Quantity
    is_solved: bool

    @property
    def danger(self) -> tuple[bool, float]:
        """One that is surely wet comes first, and then the one that may be wettest."""
        warm, dew = self.temperature.bounds, self.dew_point.bounds
        return warm.max < dew.min, dew.max - warm.min


@fact(Assembly)
def plain_resistance(assembly: Assembly) -> Quantity:
    """m²·K/W away from junctions; the reduced resistance where the layers do not tell."""
    is_whole = assembly.element in OPENINGS or assembly.other_side == GROUND or whole_stated_resistance(assembly)
    return reduced_resistance(assembly) if is_whole else conditional_resistance(assembly)


@fact(Assembly)
def slope(assembly: Assembly) -> Quantity:
    """Degrees from the horizontal."""
    angles = (round(math.degrees(math.acos(min(abs(own.normal[2]), 1))), 1) for own in assembly.boundaries)
    return Quantity(None, Bounds.around(angles))


@fact(Assembly)
def surface_dew_point(assembly: Assembly) -> Quantity:
    """°C, in the dampest room that the assembly bounds."""
    return _dew_point_at(assembly, assembly.boundaries)


@fact(Assembly)
def junction_temperature(assembly: Assembly) -> Quantity:
    """°C, the point nearest to condensation in the sections that the project file names, or else “unstated”."""
    spots = _spots(assembly)
    if not spots:
        return category("unstated", notes=[Remark(_PLAIN_ONLY)])
    covered = dict.fromkeys(spot.kind for spot in spots if spot.is_solved)
    fragment, own = own_fragment(assembly), set(map(id, assembly.boundaries))
    others = [
        j.kind for j in (fragment.junctions if fragment else ()) if j.kind not in covered and id(j.boundary) in own
    ]
    remark = text(
        "По температурным полям проверены: {covered}{others}.",
        "Temperature fields cover {covered}{others}.",
        covered=joined(map(junction_name, covered)),
        others=text("; не проверены: {kinds}", ", but not {kinds}", kinds=listed(map(junction_name, others), 8))
        if others
        else "",
    )
    worst = max(spots, key=lambda spot: spot.danger).temperature
    return replace(worst, notes=(*worst.notes, Remark(remark if covered else _PLAIN_ONLY)))


@fact(Assembly)
def junction_dew_point(assembly: Assembly) -> Quantity:
    """°C, in the dampest room that has that point."""
    spots = _spots(assembly)
    return max(spots, key=lambda spot: spot.danger).dew_point if spots else surface_dew_point(assembly)


@cached_per_subject
def _spots(assembly: Assembly) -> list[_Spot]:
    spots = [_spot(assembly, "fixings", own, own.notes, assembly.boundaries) for own in fixing_fields(assembly) if own]
    if not any(stated.value.section for stated in stated_junctions(assembly).values()):
        return spots
    own = set(map(id, assembly.boundaries))
    for kind, run in ((kind, run) for kind, each in runs(assembly).items() for run in each):
        beside = [j.boundary for j in run.junctions if id(j.boundary) in own] if run.junctions else assembly.boundaries
        if run.fields and beside:
            spots.append(_spot(assembly, kind, run.fields, run.psi.notes, beside))
    return spots


def _spot(assembly: Assembly, kind: str, fields: Fields, notes: tuple[Note, ...], beside: Iterable[Boundary]) -> _Spot:
    title = text("Охлаждение по полю: {kind}", "Cooling by the field: {kind}", kind=junction_name(kind))
    terms = {
        "t": inside_temperature(assembly.indoors),
        "share": Quantity(title, fields.cooling, symbol="θ", origin=fields.origin, notes=notes),
        "n": position_factor(assembly),
        "cold": outdoor_temperature(assembly.context),
    }
    temperature = derive(
        text("Самая холодная точка: {kind}", "Coldest point: {kind}", kind=junction_name(kind)),
        "τmin",
        "°C",
        "{t} − {share} · {n} · ({t} − {cold})",
        lambda t, share, n, cold: t - share * n * (t - cold),
        terms,
    )
    return _Spot(kind, temperature, _dew_point_at(assembly, beside), bool(fields.solved))


@cached_per_subject
def _damp_rooms(context: CheckContext) -> dict[str, str]:
    """By zone, the row of the table of humidities."""
    rows = (
        context.ruleset.table(TableName.ROOM_HUMIDITIES).rows()
        if context.ruleset.has_table(TableName.ROOM_HUMIDITIES)
        else []
    )
    return {
        room.id: row
        for room in (context.zoning.heated_zones if rows else ())
        if not context.project.zones.given(room.names, ZoneKey.humidity)
        for row in (
            context.zoning.function(room),
            *(vocabulary(topic).meaning(*room.telling_names) for topic in _TOPICS),
        )
        if row and row in rows
    }


def _dew_point_at(assembly: Assembly, boundaries: Iterable[Boundary]) -> Quantity:
    context, damp = assembly.context, _damp_rooms(assembly.context)
    rows = {damp[own.zone] for own in boundaries if own.zone in damp}
    if not rows:
        return dew_point(assembly.indoors)
    table = context.ruleset.table(TableName.ROOM_HUMIDITIES)
    most, row = max((table.figure(row), row) for row in rows)
    if most <= inside_humidity(assembly.indoors).bounds.min:
        return dew_point(assembly.indoors)
    name = context.ruleset.terms.get(f"warm-{row}") or context.ruleset.term(row)
    room = context.envelope.zones[next(zone for zone, own in damp.items() if own == row)]
    what = text(
        "Для точки росы влажность принята по названию помещения ({row}): {value} %.",
        "For the dew point, the humidity is taken from the room's name ({row}): {value} %.",
        row=name,
        value=most,
    )
    humidity = from_table(table, row, row=name)
    bounds = Bounds(most, max(most, inside_humidity(assembly.indoors).bounds.max))
    terms = {
        "t": inside_temperature(assembly.indoors),
        "phi": with_salt(assembly.indoors, replace(humidity, bounds=bounds)),
    }
    note = Assumption(what, ZoneKey.humidity.path_for(room.name))
    return derive(
        text("Точка росы", "Dew point"), "td", "°C", "td({t}; {phi})", moisture.dew_point, terms, notes=[note]
    )

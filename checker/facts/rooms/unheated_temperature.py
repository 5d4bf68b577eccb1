"""The temperatures of unheated rooms, from the heat that they gain and lose over the graph."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, IndoorConditions
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.geometry.internal_dimensions import opening_size
from teplolint.checker.model.construction import Construction
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary, BoundaryKind, Zone
from teplolint.checker.physics import air
from teplolint.checker.physics.unheated_balance import Link, temperatures
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.project.layer_overrides import with_overridden_layers
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Note
from teplolint.checker.values.quantity import Quantity, norm_origin, with_inputs
from teplolint.common.i18n import Text, listed, text
from teplolint.ruleset.table_names import TableName

_Key = tuple[Construction, BoundaryKind, str]


class HeatBalance:
    """`conditions` gives the design conditions of a heated zone, or of the building. By default it is the coldest days."""

    def __init__(
        self, context: CheckContext, conditions: Callable[[Zone | None], IndoorConditions], outside: float | None = None
    ) -> None:
        self._context, self._conditions = context, conditions
        self._table = context.ruleset.table(TableName.BALANCED_ZONES)
        self._outside = outdoor_temperature(context).bounds.min if outside is None else outside
        self._resistances: dict[tuple[_Key, tuple[float, float] | None], Quantity] = {}
        self._zones = {
            zone.id: zone
            for zone in context.envelope.zones.values()
            if not zone.void
            and not context.zoning.is_heated(zone.id)
            and context.zoning.kind(zone.id) in self._table.rows()
            and not context.project.zones.given(zone.names, ZoneKey.temperature)
        }
        # A room that lacks some of its surfaces may lose any amount of heat through them.
        self._unclosed = {defect.zone for defect in context.envelope.defects}

    def solved(self) -> dict[str, Quantity]:
        """Return the temperature of each balanced zone. Zones that adjoin are solved together."""
        if not self._zones:
            return {}
        flows = {zone.id: list(self._flows(zone)) for zone in self._zones.values()}
        gains = {zone.id: self._gain(zone) for zone in self._zones.values()}
        warmest = max(
            inside_temperature(self._conditions(own)).bounds.max for own in (None, *self._context.zoning.heated_zones)
        )
        links = {
            zone: [Link((flow.bounds.min, flow.bounds.max), to) for flow, to in own] for zone, own in flows.items()
        }
        found: dict[str, tuple[float, float]] = {}
        for group in self._context.envelope.connected_groups(self._zones):
            members = [zone for zone in self._zones if zone in group]
            found |= temperatures(
                {zone: links[zone] for zone in members},
                {zone: (gains[zone].bounds.min, gains[zone].bounds.max) for zone in members},
                (self._outside, warmest),
            )
        found = {zone: found[zone] for zone in self._zones}
        own_inputs = {zone: (*(flow for flow, _ in own), gains[zone]) for zone, own in flows.items()}
        return {
            zone: Quantity(
                text("Температура по тепловому балансу", "Temperature by the heat balance"),
                Bounds.exactly(high) if high - low < 1e-4 else Bounds(low, high),
                symbol="tc",
                unit="°C",
                formula=text("(Σ H·t + Q) / Σ H", "(Σ H·t + Q) / Σ H"),
                origin=norm_origin(self._table.source),
                inputs=own_inputs[zone],
                notes=_notes(*(own for _, to in flows[zone] if isinstance(to, str) for own in own_inputs[to])),
            )
            for zone, (low, high) in found.items()
        }

    def _flows(self, zone: Zone) -> Iterator[tuple[Quantity, str | tuple[float, float]]]:
        """Each conductance, with the zone or the temperature that it leads to."""
        grouped: dict[str | tuple[float, float], list[Boundary]] = defaultdict(list)
        for boundary in self._context.envelope.around(zone.id):
            grouped[self._beyond(boundary.other_side)].append(boundary)
        for to, boundaries in grouped.items():
            yield self._conductance(zone, boundaries), to
        name, cold = {"zone": zone.label}, (self._outside, self._outside)
        change = self._input(
            zone,
            "air_change",
            text("Воздухообмен {zone} с улицей", "Air change of {zone} with outdoors", **name),
            "1/h",
        )
        if zone.id in self._unclosed:
            change = replace(change, bounds=Bounds(change.bounds.min, math.inf))
        yield (
            _carried(
                change, zone.volume, self._outside, text("Теплоотвод с наружным воздухом", "Conductance of outdoor air")
            ),
            cold,
        )
        stated = self._context.project.zones.given(zone.names, ZoneKey.exhaust_air)
        if stated or self._table.cell(self._context.zoning.kind(zone.id), "exhaust"):
            inside = inside_temperature(self._conditions(None)).bounds
            flow = self._input(
                zone, "exhaust_air", text("Вытяжной воздух в {zone}", "Exhaust air into {zone}", **name), "m³/h"
            )
            yield (
                _carried(flow, 1, inside.min, text("Теплоприток с вытяжным воздухом", "Conductance of exhaust air")),
                (inside.min, inside.max),
            )

    def _beyond(self, side: str) -> str | tuple[float, float]:
        context = self._context
        if side in self._zones:
            return side
        if side in (OUTDOORS, GROUND):
            return self._outside, self._outside
        zone = context.envelope.zones[side]
        if context.zoning.is_heated(side):
            inside = inside_temperature(self._conditions(zone)).bounds
            return inside.min, inside.max
        if stated := context.project.zones.given(zone.names, ZoneKey.temperature):
            return max(stated.value, self._outside), max(stated.value, self._outside)
        inside, share = (
            inside_temperature(self._conditions(None)).bounds,
            context.ruleset.table(TableName.POSITION).range(context.zoning.kind(side)),
        )
        return inside.min - share.max * (inside.min - self._outside), inside.max - share.min * (
            inside.max - self._outside
        )

    def _conductance(self, zone: Zone, boundaries: list[Boundary]) -> Quantity:
        terms = [(boundary.area, self._resistance(boundary)) for boundary in boundaries]
        bounds = Bounds.total(
            Bounds(area / own.bounds.max, area / own.bounds.min) if own else NON_NEGATIVE for area, own in terms
        )
        zones, ruleset = self._context.envelope.zones, self._context.ruleset
        sides = listed(
            (zones[b.other_side].label if b.other_side in zones else ruleset.term(b.other_side) for b in boundaries),
            most=3,
        )
        title = text(
            "Проводимость от {zone}: {sides}", "Conductance from {zone} to {sides}", zone=zone.label, sides=sides
        )
        notes = _notes(*(own for _, own in terms if own))
        return Quantity(title, bounds, symbol="H", unit="W/K", formula=text("Σ A / R0", "Σ A / R0"), notes=notes)

    def _resistance(self, boundary: Boundary) -> Quantity | None:
        context = self._context
        is_warm = context.zoning.is_heated(boundary.other_side)
        seen = boundary.reversed() if is_warm else boundary
        if seen.construction is None:
            return None
        key = (
            with_overridden_layers(context.project, seen.construction),
            seen.kind,
            context.zoning.kind(seen.other_side),
        )
        size = opening_size(seen, [seen]) if seen.kind in OPENINGS else None
        if (key, size) not in self._resistances or key[2] == GROUND:
            indoors = self._conditions(context.envelope.zones[seen.zone] if is_warm else None)
            self._resistances[key, size] = reduced_resistance(Assembly(indoors, *key, None, (seen,), size=size))
        return self._resistances[key, size]

    def _input(self, zone: Zone, key: str, title: Text, unit: str) -> Quantity:
        return stated_or(
            self._context.project.zones.given(zone.names, key), unstated(title, "", unit, ("zones", zone.name, key))
        )

    def _gain(self, zone: Zone) -> Quantity:
        found = self._input(
            zone, "heat_gain", text("Тепловыделения труб в {zone}", "Heat from pipes in {zone}", zone=zone.label), "W"
        )
        if found.bounds.exact or self._table.cell(self._context.zoning.kind(zone.id), "pipes"):
            return replace(found, symbol="Q")
        what = text(
            "В тепловом балансе лоджий, лестниц и прочих неотапливаемых помещений тепловыделений нет.",
            "The heat balance of loggias, stairs and other unheated rooms has no gains.",
        )
        first = next(
            own for own in self._zones.values() if not self._table.cell(self._context.zoning.kind(own.id), "pipes")
        )
        return Quantity(None, Bounds.exactly(0), notes=(Assumption(what, ZoneKey.heat_gain.path_for(first.name)),))


def _carried(flow: Quantity, volume: float, temperature: float, title: Text) -> Quantity:
    factor = air.HEAT_CAPACITY * air.density(temperature) * volume
    bounds = Bounds.around(end * factor if math.isfinite(end) else end for end in flow.bounds.ends)
    return Quantity(
        title, bounds, symbol="H", unit="W/K", formula=text("0,28 · c · ρ · L", "0.28 · c · ρ · L"), inputs=(flow,)
    )


def _notes(*quantities: Quantity) -> tuple[Note, ...]:
    return tuple(dict.fromkeys(note for step in with_inputs(quantities) for note in step.notes))

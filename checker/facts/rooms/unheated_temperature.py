"""The temperatures of unheated rooms, from the balance of the heat that they gain and lose."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.rooms.design_conditions import ConditionsResolver
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.geometry.internal_dimensions import opening_size
from teplolint.checker.model.construction import Construction
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary, BoundaryKind, Zone
from teplolint.checker.physics import air
from teplolint.checker.physics.unheated_balance import Link, balance_temperatures
from teplolint.checker.project.key_types import EntryKey
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.project.layer_overrides import with_overridden_layers
from teplolint.checker.project.schema import ZoneEntry
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Assumption, Note
from teplolint.checker.values.quantity import Quantity, norm_origin, with_inputs
from teplolint.common.i18n import Text, listed, text
from teplolint.ruleset.table_names import TableName

# A range of temperatures narrower than this is only the residue of the iteration.
_SOLVER_TOLERANCE_K = 1e-4

# What a conductance leads to: the id of another balanced zone, or the lowest and highest of a known temperature in °C.
_FarSide = str | tuple[float, float]


class _HeatPath(NamedTuple):
    """A conductance in W/K between a balanced zone and one far side."""

    conductance: Quantity
    far_side: _FarSide


class _ResistanceKey(NamedTuple):
    """What boundaries must share to have the same reduced resistance."""

    construction: Construction
    element: BoundaryKind
    other_side: str
    size: tuple[float, float] | None


class HeatBalance:
    """The steady heat balance of the unheated rooms whose temperature is not stated: t = (Σ H·t + Q) / Σ H.

    H is each conductance in W/K, t in the sum is the temperature in °C that it leads to, and Q is the gain in W.
    SP 50.13330.2024, clause 5.2, allows such a balance. `outside` is the outdoor temperature in °C; by default it is
    that of the coldest five days. `despite_stated` gives, by id, the kinds of zones to balance although their
    temperature is stated. With `stated_heat_only`, pipes and exhaust air bring only the heat that is stated.
    `ground` is the temperature beyond the ground's resistance; by default it is `outside`.
    """

    def __init__(
        self,
        context: CheckContext,
        conditions: ConditionsResolver,
        outside: float | None = None,
        *,
        despite_stated: Mapping[str, str] | None = None,
        stated_heat_only: bool = False,
        ground: float | None = None,
    ) -> None:
        self._despite_stated = despite_stated or {}
        self._stated_heat_only = stated_heat_only
        self._context = context
        self._conditions = conditions
        self._table = context.ruleset.table(TableName.BALANCED_ZONES)
        self._outside = outdoor_temperature(context).bounds.min if outside is None else outside
        self._ground = self._outside if ground is None else ground
        self._resistances: dict[_ResistanceKey, Quantity] = {}
        self._zones = {zone.id: zone for zone in context.envelope.zones.values() if self._is_balanced(zone)}
        self._defective_zone_ids = {defect.zone for defect in context.envelope.defects}

    def solve(self) -> dict[str, Quantity]:
        """Return the temperature of each balanced zone, by zone id. Zones that adjoin are solved together."""
        if not self._zones:
            return {}
        paths = {zone.id: self._heat_paths(zone) for zone in self._zones.values()}
        gains = {zone.id: self._heat_gain(zone) for zone in self._zones.values()}
        ranges = self._temperature_ranges(paths, gains)
        inputs = {zone_id: (*(path.conductance for path in paths[zone_id]), gains[zone_id]) for zone_id in self._zones}
        zone_temperatures = {}
        for zone_id in self._zones:
            low, high = ranges[zone_id]
            neighbour_ids = [path.far_side for path in paths[zone_id] if isinstance(path.far_side, str)]
            zone_temperatures[zone_id] = Quantity(
                text("Температура по тепловому балансу", "Temperature by the heat balance"),
                Bounds.exactly(high) if high - low < _SOLVER_TOLERANCE_K else Bounds(low, high),
                symbol="tc",
                unit="°C",
                formula=text("(Σ H·t + Q) / Σ H", "(Σ H·t + Q) / Σ H"),
                origin=norm_origin(self._table.source),
                inputs=inputs[zone_id],
                # What is missing for a balanced neighbour widens this zone's range too.
                notes=notes_behind(quantity for neighbour_id in neighbour_ids for quantity in inputs[neighbour_id]),
            )
        return zone_temperatures

    def _is_balanced(self, zone: Zone) -> bool:
        if zone.id in self._despite_stated:
            return True
        context = self._context
        return (
            not zone.void
            and not context.zoning.is_heated(zone.id)
            and context.zoning.kind(zone.id) in self._table.rows()
            and not context.project.zones.given(zone.names, ZoneKey.temperature)
        )

    def _temperature_ranges(
        self, paths: dict[str, list[_HeatPath]], gains: dict[str, Quantity]
    ) -> dict[str, tuple[float, float]]:
        """Return each zone's lowest and highest temperature, which lie between outdoors and the warmest room."""
        heated_conditions = [self._conditions.for_building()]
        heated_conditions += map(self._conditions.for_zone, self._context.zoning.heated_zones)
        warmest = max(inside_temperature(indoors).bounds.max for indoors in heated_conditions)
        ranges: dict[str, tuple[float, float]] = {}
        for group in self._context.envelope.connected_groups(self._zones):
            # The model's order, rather than the set's, makes the iteration give the same digits in every run.
            zone_ids = [zone_id for zone_id in self._zones if zone_id in group]
            links = {
                zone_id: [Link(_limits(path.conductance), path.far_side) for path in paths[zone_id]]
                for zone_id in zone_ids
            }
            gain_limits = {zone_id: _limits(gains[zone_id]) for zone_id in zone_ids}
            ranges |= balance_temperatures(links, gain_limits, (self._outside, warmest))
        return ranges

    def _heat_paths(self, zone: Zone) -> list[_HeatPath]:
        """Return the zone's conductances: through its boundaries, with outdoor air, and with any exhaust air."""
        boundaries_by_far_side: dict[_FarSide, list[Boundary]] = defaultdict(list)
        for boundary in self._context.envelope.around(zone.id):
            boundaries_by_far_side[self._far_side(boundary.other_side)].append(boundary)
        paths = [
            _HeatPath(self._transmission_conductance(zone, boundaries), far_side)
            for far_side, boundaries in boundaries_by_far_side.items()
        ]
        paths.append(self._outdoor_air_path(zone))
        stated_exhaust = self._context.project.zones.given(zone.names, ZoneKey.exhaust_air)
        takes_exhaust = self._table.cell(self._kind(zone), "exhaust")
        if stated_exhaust or (takes_exhaust and not self._stated_heat_only):
            paths.append(self._exhaust_air_path(zone))
        return paths

    def _outdoor_air_path(self, zone: Zone) -> _HeatPath:
        air_change_title = text("Воздухообмен {zone} с улицей", "Air change of {zone} with outdoors", zone=zone.label)
        air_change = self._zone_input(zone, ZoneKey.air_change, air_change_title, "1/h")
        if zone.id in self._defective_zone_ids:
            # A room that lacks some of its surfaces may lose any amount of heat through them.
            air_change = replace(air_change, bounds=Bounds(air_change.bounds.min, math.inf))
        title = text("Теплоотвод с наружным воздухом", "Conductance of outdoor air")
        conductance = _air_conductance(title, air_change, temperature=self._outside, volume=zone.volume)
        return _HeatPath(conductance, (self._outside, self._outside))

    def _exhaust_air_path(self, zone: Zone) -> _HeatPath:
        inside = inside_temperature(self._conditions.for_building())
        flow_title = text("Вытяжной воздух в {zone}", "Exhaust air into {zone}", zone=zone.label)
        flow = self._zone_input(zone, ZoneKey.exhaust_air, flow_title, "m³/h")
        title = text("Теплоприток с вытяжным воздухом", "Conductance of exhaust air")
        return _HeatPath(_air_conductance(title, flow, temperature=inside.bounds.min), _limits(inside))

    def _far_side(self, other_side: str) -> _FarSide:
        """Return the id of a zone that is balanced too, or else the limits of the temperature on that side."""
        context, outside = self._context, self._outside
        if other_side in self._zones:
            return other_side
        if other_side == OUTDOORS:
            return outside, outside
        if other_side == GROUND:
            return self._ground, self._ground
        zone = context.envelope.zones[other_side]
        if context.zoning.is_heated(other_side):
            return _limits(inside_temperature(self._conditions.for_zone(zone)))
        if stated := context.project.zones.given(zone.names, ZoneKey.temperature):
            temperature = max(stated.value, outside)
            return temperature, temperature
        # Any other unheated zone has the temperature that its position factor n implies.
        inside = inside_temperature(self._conditions.for_building()).bounds
        n = context.ruleset.table(TableName.POSITION).range(context.zoning.kind(other_side))
        return inside.min - n.max * (inside.min - outside), inside.max - n.min * (inside.max - outside)

    def _transmission_conductance(self, zone: Zone, boundaries: list[Boundary]) -> Quantity:
        """Return H = Σ A / R0 in W/K. A boundary with no construction may conduct any amount."""
        conductances, resistances = [], []
        for boundary in boundaries:
            if resistance := self._resistance(boundary):
                resistances.append(resistance)
                conductances.append(
                    Bounds(boundary.area / resistance.bounds.max, boundary.area / resistance.bounds.min)
                )
            else:
                conductances.append(NON_NEGATIVE)
        sides = listed((self._side_label(boundary.other_side) for boundary in boundaries), most=3)
        return Quantity(
            text("Проводимость от {zone}: {sides}", "Conductance from {zone} to {sides}", zone=zone.label, sides=sides),
            Bounds.total(conductances),
            symbol="H",
            unit="W/K",
            formula=text("Σ A / R0", "Σ A / R0"),
            notes=notes_behind(resistances),
        )

    def _side_label(self, other_side: str) -> Text:
        zone = self._context.envelope.zones.get(other_side)
        return zone.label if zone else self._context.ruleset.term(other_side)

    def _resistance(self, boundary: Boundary) -> Quantity | None:
        """Return the boundary's reduced resistance, taken from its warm side; None if it has no construction."""
        context = self._context
        adjoins_heated_room = context.zoning.is_heated(boundary.other_side)
        if adjoins_heated_room:
            boundary = boundary.reversed()
        if boundary.construction is None:
            return None
        key = _ResistanceKey(
            construction=with_overridden_layers(context.project, boundary.construction),
            element=boundary.kind,
            other_side=context.zoning.kind(boundary.other_side),
            size=opening_size(boundary, [boundary]) if boundary.kind in OPENINGS else None,
        )
        # Against the ground, the resistance depends on where the boundary lies, so it is never reused.
        if key not in self._resistances or key.other_side == GROUND:
            if adjoins_heated_room:
                indoors = self._conditions.for_zone(context.envelope.zones[boundary.zone])
            else:
                indoors = self._conditions.for_building()
            assembly = Assembly(
                indoors=indoors,
                construction=key.construction,
                element=key.element,
                other_side=key.other_side,
                other_temperature=None,
                boundaries=(boundary,),
                size=key.size,
            )
            self._resistances[key] = reduced_resistance(assembly)
        return self._resistances[key]

    def _zone_input(self, zone: Zone, key: EntryKey[ZoneEntry, float], title: Text, unit: str) -> Quantity:
        """Return what is stated for the zone, or else any non-negative value with a note that asks for it."""
        stated = self._context.project.zones.given(zone.names, key)
        return stated_or(stated, unstated(title, symbol="", unit=unit, key=key.path_for(zone.name)))

    def _kind(self, zone: Zone) -> str:
        return self._despite_stated.get(zone.id) or self._context.zoning.kind(zone.id)

    def _has_pipes(self, zone: Zone) -> bool:
        return bool(self._table.cell(self._kind(zone), "pipes"))

    def _heat_gain(self, zone: Zone) -> Quantity:
        """Return Q, the heat from pipes in W. Unless it is stated, a zone of a kind that has no pipes gains nothing."""
        title = text("Тепловыделения труб в {zone}", "Heat from pipes in {zone}", zone=zone.label)
        gain = self._zone_input(zone, ZoneKey.heat_gain, title, "W")
        if self._stated_heat_only and not gain.bounds.exact:
            return Quantity(None, Bounds.exactly(0))
        if gain.bounds.exact or self._has_pipes(zone):
            return replace(gain, symbol="Q")
        message = text(
            "В тепловом балансе лоджий, лестниц и прочих неотапливаемых помещений тепловыделений нет.",
            "The heat balance of loggias, stairs and other unheated rooms has no gains.",
        )
        # All such zones name the key of the same zone, so that the report shows the assumption once.
        example_zone = next(other for other in self._zones.values() if not self._has_pipes(other))
        note = Assumption(message, ZoneKey.heat_gain.path_for(example_zone.name))
        return Quantity(None, Bounds.exactly(0), notes=(note,))


def _limits(quantity: Quantity) -> tuple[float, float]:
    return quantity.bounds.min, quantity.bounds.max


def _air_conductance(title: Text, flow: Quantity, *, temperature: float, volume: float = 1) -> Quantity:
    """Return H = 0.28 · c · ρ · L in W/K, for L m³/h of air at `temperature` °C.

    `flow` is L itself, or else the air changes per hour of a zone of `volume` m³.
    """
    factor = air.HEAT_CAPACITY * air.density(temperature) * volume
    bounds = Bounds.around(end * factor if math.isfinite(end) else end for end in flow.bounds.ends)
    return Quantity(
        title, bounds, symbol="H", unit="W/K", formula=text("0,28 · c · ρ · L", "0.28 · c · ρ · L"), inputs=(flow,)
    )


def notes_behind(quantities: Iterable[Quantity]) -> tuple[Note, ...]:
    """Return the notes of the quantities and of all that they rest on, each note once."""
    return tuple(dict.fromkeys(note for quantity in with_inputs(quantities) for note in quantity.notes))

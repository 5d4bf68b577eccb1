"""Holds the temperature stated for a warm attic or a technical basement against the zone's heat balance."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from teplolint.checker.building.subjects import CheckContext
from teplolint.checker.facts.rooms.design_conditions import ConditionsResolver
from teplolint.checker.facts.rooms.unheated_temperature import HeatBalance
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Defect, MissingInput, Note, Remark
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import number, text

_CONTRADICTION_RULE = "stated-temperature"
# Temperatures are shown to a tenth of a degree, so a smaller difference is no contradiction.
_TOLERANCE_K = 0.05


class StatedTemperature(NamedTuple):
    """A zone's stated temperature, and what its heat balance gives, in °C."""

    zone: Zone
    stated: Stated[float]
    balance: Bounds
    # The highest temperature that the balance gives with no heat from pipes or exhaust air but what is stated.
    highest_with_stated_heat: float

    def for_shell(self) -> Quantity:
        """Return the temperature at which the zone's shell is checked.

        A colder zone asks less of its shell, so a figure that lies below the balance is widened up to it.
        """
        title = text("Температура неотапливаемой зоны", "Temperature of the unheated zone")
        value, origin = self.stated.value, self.stated.origin
        if value >= self.balance.min - _TOLERANCE_K:
            return Quantity(title, Bounds.exactly(value), symbol="tc", unit="°C", origin=origin)
        remark = text(
            "Для {zone} задано {stated} °C, а тепловой баланс даёт не менее {least} °C; учтены оба значения.",
            "{zone} is stated at {stated} °C, but its heat balance gives at least {least} °C; both are tried.",
            zone=self.zone.label,
            stated=value,
            least=number(self.balance.min, 1),
        )
        notes = (Remark(remark), self._request())
        return Quantity(title, Bounds(value, self.balance.min), symbol="tc", unit="°C", origin=origin, notes=notes)

    def notes(self) -> Iterator[Note]:
        """Yield a defect if the balance cannot give so warm a zone, or can only with heat that is not stated."""
        zone, value = self.zone, self.stated.value
        if value > self.balance.max + _TOLERANCE_K:
            cause = text(
                "задано {stated} °C, а тепловой баланс даёт не более {most} °C",
                "it is stated at {stated} °C, but its heat balance gives at most {most} °C",
                stated=value,
                most=number(self.balance.max, 1),
            )
            yield Defect(_CONTRADICTION_RULE, cause, (zone.source,), question=self._request())
        elif value > self.highest_with_stated_heat + _TOLERANCE_K:
            cause = text(
                "задано {stated} °C, а без тепла труб и вытяжного воздуха баланс даёт не более {most} °C",
                "it is stated at {stated} °C, but without heat from pipes or exhaust air its balance gives at most "
                "{most} °C",
                stated=value,
                most=number(self.highest_with_stated_heat, 1),
            )
            question = text(
                "тепло труб в {zone}, Вт; для вытяжного воздуха задайте рядом exhaust_air, м³/ч",
                "the heat of pipes in {zone}, W; for exhaust air, state exhaust_air beside it, m³/h",
                zone=zone.label,
            )
            request = MissingInput(question, ZoneKey.heat_gain.path_for(zone.name))
            yield Defect(_CONTRADICTION_RULE, cause, (zone.source,), question=request)

    def _request(self) -> MissingInput:
        question = text(
            "температура {zone}, согласная с тепловым балансом, °C",
            "a temperature of {zone} that agrees with its heat balance, °C",
            zone=self.zone.label,
        )
        return MissingInput(question, ZoneKey.temperature.path_for(self.zone.name))


def stated_temperatures(context: CheckContext, kinds: Mapping[str, str]) -> dict[str, StatedTemperature]:
    """Return, by zone id, the temperatures that are stated for the zones in `kinds`, each with its heat balance."""
    zones = [context.envelope.zones[zone_id] for zone_id in kinds]
    statements = {
        zone.id: stated for zone in zones if (stated := context.project.zones.given(zone.names, ZoneKey.temperature))
    }
    if not statements:
        return {}
    conditions = ConditionsResolver(context)
    stated_kinds = {zone_id: kinds[zone_id] for zone_id in statements}
    balances = HeatBalance(context, conditions, despite_stated=stated_kinds).solve()
    with_stated_heat = HeatBalance(context, conditions, despite_stated=stated_kinds, stated_heat_only=True).solve()
    return {
        zone_id: StatedTemperature(
            context.envelope.zones[zone_id], stated, balances[zone_id].bounds, with_stated_heat[zone_id].bounds.max
        )
        for zone_id, stated in statements.items()
    }

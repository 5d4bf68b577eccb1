"""The heating period as a whole: the building's degree-days, and how warm its unheated spaces stay on average."""

from __future__ import annotations

from statistics import fmean

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building, CheckContext, IndoorConditions
from teplolint.checker.facts.climate.wind_sun_months import monthly, need_monthly
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.design_conditions import Conditions
from teplolint.checker.facts.rooms.indoor_air import degree_days, heating_temperature, inside_temperature, main_rooms
from teplolint.checker.facts.rooms.unheated_temperature import HeatBalance
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput
from teplolint.checker.values.quantity import Quantity, category, derive, from_table
from teplolint.common.i18n import Text, listed, text
from teplolint.ruleset.table_names import TableName

_SHARE = text("Доля разности температур за отопительный период", "Share of the heating period's temperature difference")
_MEAN = text(
    "Средняя температура за ограждением в отопительный период", "Mean temperature behind it over the heating period"
)


@fact(IndoorConditions)
def in_main_rooms(indoors: IndoorConditions) -> Quantity:
    """Whether the room has the use and the temperature that the building's degree-days are counted for."""
    main = main_rooms(indoors.context)
    return category((indoors.use, indoors.temperature) == (main.use, main.temperature))


@fact(CheckContext)
def building_degree_days(context: CheckContext) -> Quantity:
    """K·day for the building's main rooms."""
    return degree_days(main_rooms(context))


@fact(CheckContext)
def year_temperature(context: CheckContext) -> Quantity:
    """°C, the mean of the year outdoors."""
    title, months = (
        text("Среднегодовая температура", "Mean temperature of the year"),
        monthly(context, "monthly_temperatures"),
    )
    if months:
        return Quantity(title, Bounds.exactly(fmean(months.value)), symbol="ty", unit="°C", origin=months.origin)
    main = main_rooms(context)
    bounds = Bounds(heating_temperature(main).bounds.min, inside_temperature(main).bounds.max)
    return Quantity(title, bounds, symbol="ty", unit="°C", notes=(need_monthly("monthly_temperatures"),))


@fact(Assembly)
def season_share(assembly: Assembly) -> Quantity:
    """The share of the difference between the room and the heating period's outdoor air that falls on the assembly."""
    if not assembly.neighbours:
        return Quantity(None, Bounds.exactly(1), symbol="ns")
    if assembly.beyond:
        behind = replace(inside_temperature(assembly.beyond), title=_MEAN, symbol="tc,ht")
    elif known := _mean_temperature(assembly.indoors, assembly.neighbours):
        behind = known
    else:
        ruleset = assembly.context.ruleset
        spread = from_table(
            ruleset.table(TableName.POSITION), assembly.other_side, row=ruleset.term(assembly.other_side)
        )
        # A space that follows the weather takes the same share on the coldest days as on average, or a smaller one.
        is_stated = assembly.other_temperature is not None
        bounds = Bounds(min(position_factor(assembly).bounds.min, 1), 1) if is_stated else spread.bounds
        needs = () if bounds.exact else tuple(map(_need, assembly.neighbours))
        return replace(spread, title=_SHARE, symbol="ns", bounds=bounds, notes=needs)
    return derive(
        _SHARE,
        "ns",
        "",
        "({inside} − {behind}) / ({inside} − {outside})",
        lambda inside, behind, outside: max(inside - behind, 0) / (inside - outside) if inside > outside else 0.0,
        {
            "inside": inside_temperature(assembly.indoors),
            "behind": behind,
            "outside": heating_temperature(assembly.indoors),
        },
    )


@fact(Building)
def attic_temperature(building: Building) -> Quantity:
    """°C over the heating period, where it is stated or follows from a heat balance."""
    return _of_a_kind(building, "attic", text("Температура чердака", "Temperature of the attic"))


@fact(Building)
def basement_temperature(building: Building) -> Quantity:
    """°C over the heating period, where it is stated or follows from a heat balance."""
    return _of_a_kind(building, "basement", text("Температура техподполья", "Temperature of the basement"))


def _of_a_kind(building: Building, word: str, title: Text) -> Quantity:
    zones = dict.fromkeys(
        zone for own in building.envelope_assemblies if word in own.other_side for zone in own.neighbours
    )
    found = _mean_temperature(building.indoors, tuple(zones)) if zones else None
    return replace(found, title=title) if found else Quantity(None)


def _mean_temperature(indoors: IndoorConditions, zones: tuple[Zone, ...]) -> Quantity | None:
    """Covering all the zones; None unless each has one."""
    each = [_of_one(indoors, zone) for zone in zones]
    known = [own for own in each if own]
    if len(known) < len(each):
        return None
    notes = tuple(dict.fromkeys(note for own in known for note in own.notes))
    return replace(known[0], bounds=Bounds.covering(own.bounds for own in known), notes=notes)


def _of_one(indoors: IndoorConditions, zone: Zone) -> Quantity | None:
    context, outside = indoors.context, heating_temperature(indoors).bounds
    mean, coldest = (context.project.zones.given(zone.names, key) for key in ("mean_temperature", "temperature"))
    if mean and mean.value < outside.min:
        cause = text(
            "в среднем за отопительный период на улице {outside} °C, а в зоне не может быть холоднее",
            "outdoors it is {outside} °C over the heating period, and a zone cannot be colder",
            outside=outside.min,
        )
        raise context.project.error((*mean.key, "mean_temperature"), cause)
    if mean:
        return Quantity(_MEAN, Bounds.exactly(mean.value), symbol="tc,ht", unit="°C", origin=mean.origin)
    if coldest and coldest.value > max(outside.max, 0):
        what = text(
            "Температура зоны {zone}, {t} °C, принята и как средняя за отопительный период.",
            "The temperature of {zone}, {t} °C, is also taken as its mean over the heating period.",
            zone=listed([zone.label]),
            t=coldest.value,
        )
        note = Assumption(what, ZoneKey.mean_temperature.path_for(zone.name))
        return Quantity(
            _MEAN, Bounds.exactly(coldest.value), symbol="tc,ht", unit="°C", origin=coldest.origin, notes=(note,)
        )
    balance = _balances(context).get(zone.id)
    if balance is None:
        return None
    needs = () if balance.bounds.exact else (_need(zone),)
    return replace(balance, title=_MEAN, symbol="tc,ht", notes=(*needs, *balance.notes))


@cached_per_subject
def _balances(context: CheckContext) -> dict[str, Quantity]:
    return HeatBalance(context, Conditions(context).of, heating_temperature(main_rooms(context)).bounds.min).solved()


def _need(zone: Zone) -> MissingInput:
    what = text(
        "средняя за отопительный период температура зоны {zone}, °C; либо kind: attic; либо heated: true",
        "the mean temperature of {zone} over the heating period, °C; or kind: attic; or heated: true",
        zone=zone.label,
    )
    return MissingInput(what, ZoneKey.mean_temperature.path_for(zone.name))

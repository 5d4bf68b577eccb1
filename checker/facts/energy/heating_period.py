"""Facts of the heating period as a whole: the building's degree-days, and the mean temperatures of unheated zones."""

from __future__ import annotations

from statistics import fmean

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, Building, CheckContext, IndoorConditions
from teplolint.checker.facts.climate.wind_sun_months import missing_monthly_means, monthly_means
from teplolint.checker.facts.constructions.boundary_conditions import position_factor
from teplolint.checker.facts.registry import YES_OR_NO, cached_per_subject, fact
from teplolint.checker.facts.rooms.design_conditions import ConditionsResolver
from teplolint.checker.facts.rooms.indoor_air import (
    degree_days,
    heating_temperature,
    inside_temperature,
    main_room_conditions,
)
from teplolint.checker.facts.rooms.unheated_temperature import HeatBalance
from teplolint.checker.model.envelope import Zone
from teplolint.checker.project.keys import ZoneKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, MissingInput
from teplolint.checker.values.quantity import Quantity, category, derive, from_table
from teplolint.common.i18n import Text, listed, text
from teplolint.ruleset.table_names import TableName

_SEASON_SHARE = text(
    "Доля разности температур за отопительный период", "Share of the heating period's temperature difference"
)
_MEAN_BEHIND = text(
    "Средняя температура за ограждением в отопительный период", "Mean temperature behind it over the heating period"
)
_YEAR_TEMPERATURE = text("Среднегодовая температура", "Mean temperature of the year")


@fact(
    IndoorConditions,
    text(
        "Те же ли назначение и температура, что у основных помещений",
        "Whether the use and the temperature are those of the main rooms",
    ),
    choices=YES_OR_NO,
)
def in_main_rooms(indoors: IndoorConditions) -> Quantity:
    """Return whether the room has the use and the temperature that the building's degree-days are counted for."""
    main_rooms = main_room_conditions(indoors.context)
    return category(indoors.use == main_rooms.use and indoors.temperature == main_rooms.temperature)


@fact(
    CheckContext,
    text(
        "Градусо-сутки отопительного периода для основных помещений",
        "Degree-days of the heating period for the main rooms",
    ),
    unit="K·day",
)
def building_degree_days(context: CheckContext) -> Quantity:
    """Return the degree-days of the building's main rooms."""
    return degree_days(main_room_conditions(context))


@fact(CheckContext, _YEAR_TEMPERATURE, unit="°C")
def year_temperature(context: CheckContext) -> Quantity:
    """Return the annual mean outdoor temperature.

    Without monthly means, it is only known to lie between the heating period's mean and the indoor temperature.
    """
    if months := monthly_means(context, "monthly_temperatures"):
        mean = Bounds.exactly(fmean(months.value))
        return Quantity(_YEAR_TEMPERATURE, mean, symbol="ty", unit="°C", origin=months.origin)
    main_rooms = main_room_conditions(context)
    bounds = Bounds(heating_temperature(main_rooms).bounds.min, inside_temperature(main_rooms).bounds.max)
    return Quantity(
        _YEAR_TEMPERATURE, bounds, symbol="ty", unit="°C", notes=(missing_monthly_means("monthly_temperatures"),)
    )


@fact(Assembly, _SEASON_SHARE)
def season_share(assembly: Assembly) -> Quantity:
    """Return the share of the heating period's indoor–outdoor difference that falls across the assembly.

    ns = (tint − tc,ht) / (tint − tht), where tc,ht and tht are the period's mean temperatures behind the assembly and
    outdoors, in °C. It plays the part of nt in SP 50.13330.2024, formula (5.3).
    """
    if not assembly.neighbours:
        return Quantity(None, Bounds.exactly(1), symbol="ns")
    if assembly.beyond:
        behind = replace(inside_temperature(assembly.beyond), title=_MEAN_BEHIND, symbol="tc,ht")
    elif unheated_mean := _mean_temperature_of_zones(assembly.indoors, assembly.neighbours):
        behind = unheated_mean
    else:
        return _season_share_from_position(assembly)

    def share(t_int: float, t_behind: float, t_outside: float) -> float:
        return max(t_int - t_behind, 0) / (t_int - t_outside) if t_int > t_outside else 0.0

    return derive(
        _SEASON_SHARE,
        symbol="ns",
        unit="",
        template="({inside} − {behind}) / ({inside} − {outside})",
        function=share,
        terms={
            "inside": inside_temperature(assembly.indoors),
            "behind": behind,
            "outside": heating_temperature(assembly.indoors),
        },
    )


def _season_share_from_position(assembly: Assembly) -> Quantity:
    """Return ns from the position factor n, for an assembly behind which the mean temperature is unknown."""
    ruleset = assembly.context.ruleset
    tabulated = from_table(
        ruleset.table(TableName.POSITION), assembly.other_side, row=ruleset.term(assembly.other_side)
    )
    if assembly.other_temperature is None:
        bounds = tabulated.bounds
    else:
        # A space that follows the weather takes the same share on the coldest days as on average, or a smaller one.
        bounds = Bounds(min(position_factor(assembly).bounds.min, 1), 1)
    notes = () if bounds.exact else tuple(map(_missing_mean_temperature, assembly.neighbours))
    return replace(tabulated, title=_SEASON_SHARE, symbol="ns", bounds=bounds, notes=notes)


@fact(
    Building,
    text("Средняя температура чердака за отопительный период", "Mean temperature of the attic over the heating period"),
    unit="°C",
)
def attic_temperature(building: Building) -> Quantity:
    """Return the attic's mean temperature over the heating period, where it is stated or follows from a heat balance."""
    return _mean_temperature_of_kind(building, "attic", text("Температура чердака", "Temperature of the attic"))


@fact(
    Building,
    text(
        "Средняя температура техподполья за отопительный период",
        "Mean temperature of the basement over the heating period",
    ),
    unit="°C",
)
def basement_temperature(building: Building) -> Quantity:
    """Return the basement's mean temperature over the heating period, where it is stated or follows from a balance."""
    return _mean_temperature_of_kind(
        building, "basement", text("Температура техподполья", "Temperature of the basement")
    )


def _mean_temperature_of_kind(building: Building, kind_word: str, title: Text) -> Quantity:
    """Return the mean temperature of the zones behind the envelope whose kind has this word, as warm-attic has attic."""
    assemblies = [assembly for assembly in building.envelope_assemblies if kind_word in assembly.other_side]
    zones = tuple(dict.fromkeys(zone for assembly in assemblies for zone in assembly.neighbours))
    temperature = _mean_temperature_of_zones(building.indoors, zones) if zones else None
    return replace(temperature, title=title) if temperature else Quantity(None)


def _mean_temperature_of_zones(indoors: IndoorConditions, zones: tuple[Zone, ...]) -> Quantity | None:
    """Return the range that covers the mean temperatures of all the zones; None if any of them is unknown."""
    means = [mean for zone in zones if (mean := _mean_temperature_of_zone(indoors, zone))]
    if len(means) < len(zones):
        return None
    notes = tuple(dict.fromkeys(note for mean in means for note in mean.notes))
    return replace(means[0], bounds=Bounds.covering(mean.bounds for mean in means), notes=notes)


def _mean_temperature_of_zone(indoors: IndoorConditions, zone: Zone) -> Quantity | None:
    """Return an unheated zone's mean temperature over the heating period; None if it is unknown.

    It is the stated mean, or else a stated design temperature of a zone that is kept warm, or else a heat balance's.
    """
    project, outside = indoors.context.project, heating_temperature(indoors).bounds
    if stated_mean := project.zones.given(zone.names, ZoneKey.mean_temperature):
        if stated_mean.value < outside.min:
            cause = text(
                "в среднем за отопительный период на улице {outside} °C, а в зоне не может быть холоднее",
                "outdoors it is {outside} °C over the heating period, and a zone cannot be colder",
                outside=outside.min,
            )
            raise project.error((*stated_mean.key, ZoneKey.mean_temperature.name), cause)
        return Quantity(
            _MEAN_BEHIND, Bounds.exactly(stated_mean.value), symbol="tc,ht", unit="°C", origin=stated_mean.origin
        )
    design = project.zones.given(zone.names, ZoneKey.temperature)
    if design and design.value > max(outside.max, 0):
        message = text(
            "Температура зоны {zone}, {t} °C, принята и как средняя за отопительный период.",
            "The temperature of {zone}, {t} °C, is also taken as its mean over the heating period.",
            zone=listed([zone.label]),
            t=design.value,
        )
        note = Assumption(message, ZoneKey.mean_temperature.path_for(zone.name))
        return Quantity(
            _MEAN_BEHIND, Bounds.exactly(design.value), symbol="tc,ht", unit="°C", origin=design.origin, notes=(note,)
        )
    balance = _seasonal_balances(indoors.context).get(zone.id)
    if balance is None:
        return None
    missing = () if balance.bounds.exact else (_missing_mean_temperature(zone),)
    return replace(balance, title=_MEAN_BEHIND, symbol="tc,ht", notes=(*missing, *balance.notes))


@cached_per_subject
def _seasonal_balances(context: CheckContext) -> dict[str, Quantity]:
    """Return the temperatures of unheated zones at the heating period's mean outdoor temperature, by zone id."""
    outside = heating_temperature(main_room_conditions(context)).bounds.min
    return HeatBalance(context, ConditionsResolver(context), outside).solve()


def _missing_mean_temperature(zone: Zone) -> MissingInput:
    question = text(
        "средняя за отопительный период температура зоны {zone}, °C; либо kind: attic; либо heated: true",
        "the mean temperature of {zone} over the heating period, °C; or kind: attic; or heated: true",
        zone=zone.label,
    )
    return MissingInput(question, ZoneKey.mean_temperature.path_for(zone.name))

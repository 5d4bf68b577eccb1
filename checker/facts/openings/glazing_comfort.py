"""Facts on the comfort of those who work beside glazing: its radiant cold, its downdraught, and the heaters under it.

The method is that of the Guide to industrial windows and rooflights («Руководство по окнам и фонарям промышленных
зданий»), whose clauses the docstrings cite.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, IndoorConditions
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.geometry import floor_levels
from teplolint.checker.facts.inputs import stated_or, table_range, unstated
from teplolint.checker.facts.openings.glazing_ribbons import (
    Ribbon,
    ribbons_of,
    view_factor_to_glazing,
    view_factor_to_heater,
)
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.facts.registry import YES_OR_NO, cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.physics import pane_temperatures
from teplolint.checker.project.keys import BuildingKey, ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Defect, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin
from teplolint.common.i18n import Text, text
from teplolint.ruleset.table_names import TableName

# A frame does not make a window's resistance differ from that of its glass by more than this factor.
_GREATEST_FRAME_FACTOR = 1.35
_BY_GEOMETRY = Origin("model", text("по геометрии остекления", "by the geometry of the glazing"))
# What a rule reads in place of a number that the project file gives no data for.
_UNSTATED = "unstated"

_WORKPLACE_DISTANCE = text("Расстояние от окна до рабочего места", "Distance from the window to a workplace")
_GLAZING_HEIGHT = text("Высота остекления", "Height of the glazing")
_WINDOW_VIEW = text("Коэффициент облучённости на окно", "View factor to the window")
_HEATER_VIEW = text("Коэффициент облучённости на прибор", "View factor to the heater")
_HEATER_AREA = text("Поверхность прибора на 1 м окна, м²", "Surface of the heater for 1 m of window, m²")
_SILL_TEMPERATURE = text("Температура стекла у низа окна", "Temperature of the glass near the sill")
_ROOFLIGHT_HEATING = text("Обогрев подфонарного пространства", "Heating under the rooflight")


class _ViewFactors(NamedTuple):
    """The view factors from a person at a workplace to the glazing, φw, and to the heater under it, φh."""

    glazing: float
    heater: float


@fact(
    Assembly,
    text("Задано расстояние от окна до рабочего места", "The distance from the window to a workplace is stated"),
    choices=YES_OR_NO,
)
def has_workplaces(assembly: Assembly) -> Quantity:
    """Return whether the project file states the distance to a workplace for any of the assembly's windows."""
    return category(any(ribbon.workplace_distance for ribbon in ribbons_of(assembly)))


@fact(Assembly, _WORKPLACE_DISTANCE, unit="m")
def workplace_distance(assembly: Assembly) -> Quantity:
    """Return the distance from the glazing with the strongest downdraught to its nearest workplace."""
    any_distance = unstated(_WORKPLACE_DISTANCE, "l", "m", BuildingKey.workplace_distance.path, Bounds(0.1, math.inf))
    return stated_or(_ribbon_with_strongest_downdraught(assembly).workplace_distance, any_distance)


@fact(Assembly, _GLAZING_HEIGHT, unit="m")
def glazing_height(assembly: Assembly) -> Quantity:
    """Return the height of the glazing with the strongest downdraught.

    Windows that touch, or stand close above one another, count as one.
    """
    height = round(_ribbon_with_strongest_downdraught(assembly).height, 3)
    return Quantity(_GLAZING_HEIGHT, Bounds.exactly(height), symbol="H", unit="m", origin=_BY_GEOMETRY)


@cached_per_subject
def _ribbon_with_strongest_downdraught(assembly: Assembly) -> Ribbon:
    """Return the ribbon whose downdraught reaches a workplace fastest, or one whose workplace could be anywhere.

    By clauses 3.8 and 3.9 the square of the speed grows as H^1.5 / l, with the height H and the distance l.
    """

    def strength(ribbon: Ribbon) -> float:
        if ribbon.workplace_distance is None:
            return math.inf
        return math.pow(ribbon.height, 1.5) / ribbon.workplace_distance.value

    return max(ribbons_of(assembly), key=strength)


@fact(Assembly, _WINDOW_VIEW)
def window_view(assembly: Assembly) -> Quantity:
    """Return the greatest view factor from a person at a workplace to all the glazing in the wall before them.

    It may be as much as 1 while the workplace of any window is not stated.
    """
    located = [ribbon for ribbon in ribbons_of(assembly) if ribbon.workplace_distance]
    greatest = max((view_factor_to_glazing(assembly.context, ribbon) for ribbon in located), default=0.0)
    return Quantity(
        title=_WINDOW_VIEW,
        bounds=Bounds(greatest, greatest if _are_all_workplaces_stated(assembly) else 1),
        symbol=text("φок", "φw"),
        origin=_BY_GEOMETRY,
        inputs=(workplace_distance(assembly), glazing_height(assembly)),
    )


@fact(
    Assembly,
    text(
        "Коэффициент облучённости того из окон, у которого отопительный прибор помогает меньше всего",
        "View factor of the window whose heater helps the least",
    ),
)
def view_over_heater(assembly: Assembly) -> Quantity:
    """Return the view factor to the glazing, at the window where the heater leaves the strictest limit."""
    without_heater = window_view(assembly)
    views = _views_at_strictest_limit(assembly)
    return replace(without_heater, bounds=Bounds.exactly(views.glazing) if views else Bounds(0, 1))


@fact(Assembly, _HEATER_VIEW)
def heater_view(assembly: Assembly) -> Quantity:
    """Return the view factor to the heater, at the window where it leaves the strictest limit; 0 if there is none."""
    symbol = text("φпр", "φh")
    if views := _views_at_strictest_limit(assembly):
        return Quantity(_HEATER_VIEW, Bounds.exactly(views.heater), symbol=symbol, origin=_BY_GEOMETRY)
    greatest = 1 if given(assembly, ConstructionKey.heater) else 0
    return Quantity(_HEATER_VIEW, Bounds(0, greatest), symbol=symbol)


@cached_per_subject
def _views_at_strictest_limit(assembly: Assembly) -> _ViewFactors | None:
    """Return the view factors at the ribbon whose glass has to be the warmest in spite of the heater.

    By clause 3.26 the glass may be colder than a fixed temperature by (a + (b·t0 − c)·φh) / φw, K, where t0 is the
    heater's temperature, °C. The result is None unless the heater and every workplace are stated.
    """
    heater = given(assembly, ConstructionKey.heater)
    if heater is None or not _are_all_workplaces_stated(assembly):
        return None
    context = assembly.context
    table = context.ruleset.table(TableName.HEATER_RELIEF)
    a, b, c = table.figure("without"), table.figure("per_degree"), table.figure("at_zero")
    t0 = heater.value.temperature

    def allowed_cooling(views: _ViewFactors) -> float:
        return (a + (b * t0 - c) * views.heater) / max(views.glazing, 1e-9)

    views_by_ribbon = [
        _ViewFactors(
            glazing=view_factor_to_glazing(context, ribbon),
            heater=view_factor_to_heater(context, ribbon, heater.value.height),
        )
        for ribbon in ribbons_of(assembly)
    ]
    return min(views_by_ribbon, key=allowed_cooling)


def _are_all_workplaces_stated(assembly: Assembly) -> bool:
    return all(ribbon.workplace_distance for ribbon in ribbons_of(assembly))


@fact(
    Assembly,
    text("Температура поверхности прибора под окном", "Surface temperature of the heater under the window"),
    unit="°C",
    choices=(_UNSTATED,),
)
def heater_temperature(assembly: Assembly) -> Quantity:
    """Return the surface temperature of the heater under the window, or “unstated” if there is no heater."""
    heater = given(assembly, ConstructionKey.heater)
    if heater is None:
        return category(_UNSTATED)
    title = text("Температура прибора", "Temperature of the heater")
    return Quantity(title, Bounds.exactly(heater.value.temperature), symbol="t0", unit="°C", origin=heater.origin)


@fact(Assembly, _HEATER_AREA, choices=(_UNSTATED,))
def heater_area(assembly: Assembly) -> Quantity:
    """Return the m² of the heater's surface for each metre of the window's width, or “unstated” if there is no heater."""
    heater = given(assembly, ConstructionKey.heater)
    if heater is None:
        return category(_UNSTATED)
    return Quantity(_HEATER_AREA, Bounds.exactly(heater.value.area), symbol="F", origin=heater.origin)


@fact(
    Assembly,
    text("Сопротивление теплопередаче остекления", "Resistance of the glazing to heat transfer"),
    unit="m²·K/W",
)
def glass_resistance(assembly: Assembly) -> Quantity:
    """Return the glazing's resistance: by its layers where `panes` are stated, or else that of the whole window.

    If the two are too far apart to be of the same window, the result covers both and carries a defect.
    """
    solutions = _solve_panes(assembly)
    origin = norm_origin(assembly.context.ruleset.table(TableName.PANE_METHOD).source)
    if not solutions:
        return reduced_resistance(assembly)
    by_layers = Bounds.around(solution.resistance for solution in solutions)
    of_window = reduced_resistance(assembly).bounds
    mean_title = text("Средняя температура стекла", "Mean temperature of the glass")
    resistance = Quantity(
        title=text("Сопротивление остекления по слоям", "Resistance of the glazing by its layers"),
        bounds=by_layers,
        symbol="R0",
        unit="m²·K/W",
        origin=origin,
        inputs=tuple(_face_temperatures(solutions, mean_title, origin)),
    )
    is_plausible = by_layers.min / _GREATEST_FRAME_FACTOR <= of_window.min <= by_layers.max * _GREATEST_FRAME_FACTOR
    if is_plausible or not of_window.exact:
        return resistance
    cause = text(
        "panes дают сопротивление {layers} м²·°C/Вт, а у «{name}» оно {unit}",
        "the panes give a resistance of {layers} m²·K/W, while that of “{name}” is {unit}",
        name=assembly.construction.name,
        layers=by_layers.number(2),
        unit=of_window.number(2),
    )
    defect = Defect("model-unusable-value", cause, assembly.elements)
    return replace(resistance, bounds=Bounds.covering([by_layers, of_window]), notes=(defect,))


@fact(Assembly, _SILL_TEMPERATURE, unit="°C", choices=(_UNSTATED,))
def sill_glass_temperature(assembly: Assembly) -> Quantity:
    """Return the temperature of the inner pane just above the sill, or “unstated” if the `panes` are not stated."""
    table = assembly.context.ruleset.table(TableName.PANE_METHOD)
    height = glazing_height(assembly)
    level = min(table.figure("lowest_section"), height.bounds.min / 2)
    solutions = _solve_panes(assembly, level_and_height=(level, height.bounds.min))
    if not solutions:
        return category(_UNSTATED)
    inner_face, *other_faces = _face_temperatures(solutions, _SILL_TEMPERATURE, norm_origin(table.source))
    inputs = (inside_temperature(assembly.indoors), outdoor_temperature(assembly.context), height, *other_faces)
    return replace(inner_face, title=_SILL_TEMPERATURE, symbol="τsi", inputs=inputs)


def _solve_panes(
    assembly: Assembly, *, level_and_height: tuple[float, float] | None = None
) -> list[pane_temperatures.PaneTemperatures]:
    """Return the temperatures of a window's stated panes at each end of the indoor temperature, or an empty list.

    They are means over the glass, unless a level above the sill and the glazing's height are given, in metres.
    """
    stated = given(assembly, ConstructionKey.panes)
    outside = outdoor_temperature(assembly.context).bounds.min
    if stated is None or assembly.element != "window":
        return []
    thicknesses_m = [thickness_mm / 1000 for thickness_mm in stated.value]
    return [
        pane_temperatures.solve_panes(thicknesses_m, inside, outside, level_and_height)
        for inside in inside_temperature(assembly.indoors).bounds.ends
    ]


def _face_temperatures(
    solutions: Sequence[pane_temperatures.PaneTemperatures], title: Text, origin: Origin
) -> list[Quantity]:
    """Return the temperature of each face of each pane, from the room outward, as a range over the solutions."""
    temperatures_by_face = zip(*(solution.faces for solution in solutions), strict=True)
    return [
        Quantity(
            title=text("{title}, грань {n} от помещения", "{title}, face {n} from the room", title=title, n=face),
            bounds=Bounds.around(temperatures),
            symbol=f"t{face}",
            unit="°C",
            origin=origin,
        )
        for face, temperatures in enumerate(temperatures_by_face, start=1)
    ]


@fact(
    Assembly,
    text("Высота от пола до самого низкого фонаря", "Height of the lowest rooflight above the floor"),
    unit="m",
)
def rooflight_height(assembly: Assembly) -> Quantity:
    """Return the height above the floor of the lowest rooflight, which has the coolest air under it."""
    floors = floor_levels(assembly.context)
    lowest = min(min(z for _, _, z in rooflight.outline) - floors[rooflight.zone] for rooflight in assembly.boundaries)
    title = text("Высота помещения", "Height of the room")
    return Quantity(title, Bounds.exactly(lowest), symbol="L", unit="m", origin=_BY_GEOMETRY)


@fact(Assembly, _ROOFLIGHT_HEATING, unit="W/m²")
def rooflight_heating(assembly: Assembly) -> Quantity:
    """Return the output of the heaters under the rooflight for each m² of it, which is zero unless stated."""
    stated = given(assembly, ConstructionKey.heating)
    # With no title, the zero stays out of traces.
    no_heating = Quantity(_ROOFLIGHT_HEATING if stated else None, Bounds.exactly(0), symbol="q", unit="W/m²")
    return stated_or(stated, no_heating)


@fact(
    IndoorConditions,
    text("Градиент температуры воздуха по высоте помещения", "Rise of the air temperature with height"),
    unit="K/m",
)
def gradient(indoors: IndoorConditions) -> Quantity:
    """Return how fast the air warms with height: as stated, or else the range of clause 4.2."""
    row = "hot" if indoors.use == "industrial-hot" else "usual"
    tabulated = table_range(indoors.context, TableName.GRADIENTS, BuildingKey.gradient.path, row)
    return stated_or(indoors.context.project.given(BuildingKey.gradient), tabulated)

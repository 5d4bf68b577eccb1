"""Glazing as those who work beside it feel it."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly, CheckContext, IndoorConditions
from teplolint.checker.facts.climate.winter import outdoor_temperature
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.geometry import floor_levels
from teplolint.checker.facts.inputs import stated_or, table_range, unstated
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.facts.rooms.indoor_air import inside_temperature
from teplolint.checker.model.envelope import OUTDOORS, Boundary
from teplolint.checker.physics import pane_temperatures as panes
from teplolint.checker.physics.radiation import view_factor
from teplolint.checker.project.file import Stated
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, ZoneKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Defect, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin
from teplolint.common.i18n import Text, text
from teplolint.ruleset.table_names import TableName

# Metres. Windows with no more between them are one sheet of cold glass.
_WIDEST_MULLION = 0.3
# A frame does not set a unit's resistance farther than this from its glass's.
_WIDEST_SPREAD = 1.35
_MEASURED = Origin("model", text("по геометрии остекления", "by the geometry of the glazing"))


class _Ribbon(NamedTuple):
    """Windows that touch, as left, bottom, right and top from their floor; `neighbours` are all in that wall, itself too."""

    box: tuple[float, float, float, float]
    neighbours: tuple[tuple[float, float, float, float], ...]
    distance: Stated[float] | None

    @property
    def height(self) -> float:
        """With the windows above it, whose cold air falls on across a transom lower than themselves."""
        left, sill, right, top = self.box
        height = top - sill
        for own_left, own_sill, own_right, own_top in sorted(self.neighbours, key=lambda box: box[1]):
            if own_left < right and own_right > left and 0 <= own_sill - top < own_top - own_sill:
                height, top = height + own_top - own_sill, own_top
        return height


@cached_per_subject
def _ribbons(context: CheckContext) -> dict[int, _Ribbon]:
    """By the `id` of each window's boundary."""
    windows: dict[str, list[Boundary]] = defaultdict(list)
    for window in (own for own in context.zoning.heated_envelope if own.kind in ("window", "skylight")):
        if window.other_side == OUTDOORS:
            windows[window.zone].append(window)
    return {key: own for group in windows.values() for key, own in _merged(context, group)}


def _merged(context: CheckContext, windows: list[Boundary]) -> Iterator[tuple[int, _Ribbon]]:
    from teplolint.checker.geometry.coplanar import coplanar, sheets

    zone = context.envelope.zones[windows[0].zone]
    distance = context.project.zones.given(zone.names, ZoneKey.workplace_distance) or context.project.given(
        "building", "workplace_distance"
    )
    for plane in coplanar(windows):
        holding, every = sheets(plane, floor_levels(context)[zone.id], _WIDEST_MULLION)
        yield from ((id(own), _Ribbon(box, every, distance)) for own, box in zip(plane, holding, strict=True))


@cached_per_subject
def _own(assembly: Assembly) -> list[_Ribbon]:
    """A wall or a door that is checked as a window stands alone."""
    known = _ribbons(assembly.context)
    return list(
        dict.fromkeys(known.get(id(own)) or next(_merged(assembly.context, [own]))[1] for own in assembly.boundaries)
    )


def _seen(context: CheckContext, ribbon: _Ribbon, box: tuple[float, float, float, float]) -> float:
    """From before the ribbon's middle; a ribbon above the working zone, from the top of that."""
    (left, sill, right, top), reach = ribbon.box, context.ruleset.table(TableName.WORKPLACES).figure("zone_height")
    x, z = (left + right) / 2, (sill + top) / 2 if sill < reach else reach
    return view_factor(
        (box[0] - x, box[2] - x), (box[1] - z, box[3] - z), ribbon.distance.value if ribbon.distance else 0
    )


def _window_view(context: CheckContext, ribbon: _Ribbon) -> float:
    return sum(_seen(context, ribbon, box) for box in ribbon.neighbours)


@cached_per_subject
def _least_relieved(assembly: Assembly) -> tuple[float, float] | None:
    """The views of the glazing and of the heater, at the ribbon whose heater leaves the strictest limit."""
    context, heater = assembly.context, given(assembly, ConstructionKey.heater)
    if heater is None or not _is_placed(assembly):
        return None
    figure = context.ruleset.table(TableName.HEATER_RELIEF).figure
    relief = figure("per_degree") * heater.value.temperature - figure("at_zero")
    views: list[tuple[float, float]] = []
    for ribbon in _own(assembly):
        left, sill, right, _ = ribbon.box
        face = left, max(sill - heater.value.height, min(sill, 0)), right, sill
        views.append((_window_view(context, ribbon), _seen(context, ribbon, face)))
    return min(views, key=lambda own: (figure("without") + relief * own[1]) / max(own[0], 1e-9))


def _is_placed(assembly: Assembly) -> bool:
    return all(own.distance for own in _own(assembly))


@cached_per_subject
def _draughtiest(assembly: Assembly) -> _Ribbon:
    return max(_own(assembly), key=lambda own: own.height**1.5 / own.distance.value if own.distance else math.inf)


@fact(Assembly)
def has_workplaces(assembly: Assembly) -> Quantity:
    """Whether the distance from a workplace to the window is stated."""
    return category(any(own.distance for own in _own(assembly)))


@fact(Assembly)
def workplace_distance(assembly: Assembly) -> Quantity:
    """Metres from the nearest workplace to the glazing with the strongest downdraught."""
    title = text("Расстояние от окна до рабочего места", "Distance from the window to a workplace")
    anywhere = unstated(title, "l", "m", BuildingKey.workplace_distance.path, Bounds(0.1, math.inf))
    return stated_or(_draughtiest(assembly).distance, anywhere)


@fact(Assembly)
def glazing_height(assembly: Assembly) -> Quantity:
    """Metres, of that glazing; windows that touch, or stand one above another, count as one."""
    height = Bounds.exactly(round(_draughtiest(assembly).height, 3))
    return Quantity(text("Высота остекления", "Height of the glazing"), height, symbol="H", unit="m", origin=_MEASURED)


@fact(Assembly)
def window_view(assembly: Assembly) -> Quantity:
    """The view factor from a person at the workplace to all the glazing in that wall."""
    most = max((_window_view(assembly.context, own) for own in _own(assembly) if own.distance), default=0.0)
    return Quantity(
        text("Коэффициент облучённости на окно", "View factor to the window"),
        Bounds(most, most if _is_placed(assembly) else 1),
        symbol=text("φок", "φw"),
        origin=_MEASURED,
        inputs=(workplace_distance(assembly), glazing_height(assembly)),
    )


@fact(Assembly)
def view_over_heater(assembly: Assembly) -> Quantity:
    """As `window_view`, at the window where a heater helps the least."""
    usual, views = window_view(assembly), _least_relieved(assembly)
    return replace(usual, bounds=Bounds.exactly(views[0]) if views else Bounds(0, 1))


@fact(Assembly)
def heater_view(assembly: Assembly) -> Quantity:
    """The view factor from that person to the heater under the window."""
    title, symbol = text("Коэффициент облучённости на прибор", "View factor to the heater"), text("φпр", "φh")
    if views := _least_relieved(assembly):
        return Quantity(title, Bounds.exactly(views[1]), symbol=symbol, origin=_MEASURED)
    return Quantity(title, Bounds(0, 1 if given(assembly, ConstructionKey.heater) else 0), symbol=symbol)


def _of_the_heater(assembly: Assembly, key: str, title: Text, symbol: str, unit: str) -> Quantity:
    stated = given(assembly, ConstructionKey.heater)
    if stated is None:
        return category("unstated")
    return Quantity(title, Bounds.exactly(getattr(stated.value, key)), symbol=symbol, unit=unit, origin=stated.origin)


@fact(Assembly)
def heater_temperature(assembly: Assembly) -> Quantity:
    """°C, of the surface of the heater under the window, or else “unstated”."""
    return _of_the_heater(assembly, "temperature", text("Температура прибора", "Temperature of the heater"), "t0", "°C")


@fact(Assembly)
def heater_area(assembly: Assembly) -> Quantity:
    """m² of that heater for each metre of the window, or else “unstated”."""
    title = text("Поверхность прибора на 1 м окна, м²", "Surface of the heater for 1 m of window, m²")
    return _of_the_heater(assembly, "area", title, "F", "")


def _solutions(assembly: Assembly, place: tuple[float, float] | None) -> list[panes.Panes]:
    stated, cold = given(assembly, ConstructionKey.panes), outdoor_temperature(assembly.context).bounds.min
    if stated is None or assembly.element != "window":
        return []
    sizes = [size / 1000 for size in stated.value]
    return [panes.solved(sizes, warm, cold, place) for warm in inside_temperature(assembly.indoors).bounds.ends]


def _faces(solutions: list[panes.Panes], title: Text, origin: Origin) -> list[Quantity]:
    return [
        Quantity(
            text("{title}, грань {n} от помещения", "{title}, face {n} from the room", title=title, n=n),
            Bounds.around(temperatures),
            symbol=f"t{n}",
            unit="°C",
            origin=origin,
        )
        for n, temperatures in enumerate(zip(*(own.faces for own in solutions), strict=True), 1)
    ]


@fact(Assembly)
def glass_resistance(assembly: Assembly) -> Quantity:
    """m²·K/W of the glazing: by iteration where its `panes` are stated, or else the unit's reduced resistance."""
    solutions, origin = (
        _solutions(assembly, None),
        norm_origin(assembly.context.ruleset.table(TableName.PANE_METHOD).source),
    )
    if not solutions:
        return reduced_resistance(assembly)
    layers, unit = Bounds.around(own.resistance for own in solutions), reduced_resistance(assembly).bounds
    is_another = unit.exact and not layers.min / _WIDEST_SPREAD <= unit.min <= layers.max * _WIDEST_SPREAD
    cause = text(
        "panes дают сопротивление {layers} м²·°C/Вт, а у «{name}» оно {unit}",
        "the panes give a resistance of {layers} m²·K/W, while that of “{name}” is {unit}",
        name=assembly.construction.name,
        layers=layers.number(2),
        unit=unit.number(2),
    )
    elements = tuple(dict.fromkeys(source for own in assembly.boundaries for source in own.elements))
    return Quantity(
        text("Сопротивление остекления по слоям", "Resistance of the glazing by its layers"),
        Bounds.covering([layers, unit]) if is_another else layers,
        notes=(Defect("model-unusable-value", cause, elements),) if is_another else (),
        symbol="R0",
        unit="m²·K/W",
        origin=origin,
        inputs=tuple(_faces(solutions, text("Средняя температура стекла", "Mean temperature of the glass"), origin)),
    )


@fact(Assembly)
def sill_glass_temperature(assembly: Assembly) -> Quantity:
    """°C, of the inner pane just above the sill where the `panes` are stated, or else “unstated”."""
    table, height = assembly.context.ruleset.table(TableName.PANE_METHOD), glazing_height(assembly)
    solutions = _solutions(assembly, (min(table.figure("lowest_section"), height.bounds.min / 2), height.bounds.min))
    if not solutions:
        return category("unstated")
    title = text("Температура стекла у низа окна", "Temperature of the glass near the sill")
    inner, *others = _faces(solutions, title, norm_origin(table.source))
    airs = (inside_temperature(assembly.indoors), outdoor_temperature(assembly.context))
    return replace(inner, title=title, symbol="τsi", inputs=(*airs, height, *others))


@fact(Assembly)
def rooflight_height(assembly: Assembly) -> Quantity:
    """Metres above the floor, of the lowest of the rooflights, which has the coolest air under it."""
    floors = floor_levels(assembly.context)
    least = min(min(z for *_, z in own.outline) - floors[own.zone] for own in assembly.boundaries)
    return Quantity(
        text("Высота помещения", "Height of the room"), Bounds.exactly(least), symbol="L", unit="m", origin=_MEASURED
    )


@fact(Assembly)
def rooflight_heating(assembly: Assembly) -> Quantity:
    """W for each m² of the rooflight, from heaters under it; none unless stated."""
    title = text("Обогрев подфонарного пространства", "Heating under the rooflight")
    stated = given(assembly, ConstructionKey.heating)
    return stated_or(stated, Quantity(title if stated else None, Bounds.exactly(0), symbol="q", unit="W/m²"))


@fact(IndoorConditions)
def gradient(indoors: IndoorConditions) -> Quantity:
    """K/m, how the air warms with height."""
    key, row = BuildingKey.gradient.path, "hot" if indoors.use == "industrial-hot" else "usual"
    return stated_or(indoors.context.project.given(*key), table_range(indoors.context, TableName.GRADIENTS, key, row))

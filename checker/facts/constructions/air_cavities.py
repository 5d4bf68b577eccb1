"""The sizes of an assembly's air cavities, and what a ventilated one does to the summer's temperature amplitude.

The cladding outside a ventilated cavity is called a screen, as in the Guide to SNiP II-3-79*, clauses 3.2 and 3.3.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.cavity_kinds import MAY_BE_VENTILATED
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import resolved_layers_and_sheets
from teplolint.checker.facts.constructions.thermal_stability import damping, damping_with_film, summer_film
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import YES_OR_NO, cached_per_subject, fact
from teplolint.checker.physics.thermal_stability import ScreenEffect, screen_effect
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin
from teplolint.common.i18n import Text, text
from teplolint.ruleset.table_names import TableName

_BY_GEOMETRY = Origin("model", text("по геометрии", "by the geometry"))
_CAVITY_HEIGHT_TITLE = text("Высота замкнутой прослойки", "Height of the closed cavity")
_STOREY_HEIGHT_TITLE = text("Высота этажа", "Height of the storey")
_VENT_WIDTH_TITLE = text("Толщина вентилируемой прослойки", "Width of the ventilated cavity")
_SCREEN_SHARE_TITLE = text("Доля колебаний экрана за прослойкой", "Share of the screen's swing behind the cavity")
_AIR_SHARE_TITLE = text("Доля колебаний воздуха за прослойкой", "Share of the air's swing behind the cavity")

# Metres. The next storey's wall starts at most this far above a room's ceiling.
_MAX_SLAB_THICKNESS = 1


class _Elevations(NamedTuple):
    """The lowest and the highest point of a boundary, in metres."""

    bottom: float
    top: float


class _Airflow(NamedTuple):
    """The air in a ventilated cavity: the length of its path in m, its speed in m/s and its film in W/(m²·K)."""

    length: float
    speed: float
    film: float


@fact(
    Assembly,
    text("В сопротивление входит замкнутая воздушная прослойка", "A closed air cavity adds to the resistance"),
    choices=YES_OR_NO,
)
def closed_cavity_inside(assembly: Assembly) -> Quantity:
    """Whether a closed cavity adds to the resistance; both answers while a cavity's kind is unknown."""
    effective = effective_layers(assembly)
    surely = any(resolved.air and resolved not in effective.doubtful for resolved in effective.layers)
    possibly = surely or bool(effective.doubtful)
    return category(surely, possibly, notes=effective.needs)


def _boundary_elevations(assembly: Assembly) -> list[_Elevations]:
    elevations = []
    for boundary in assembly.boundaries:
        heights = [z for _, _, z in boundary.outline]
        elevations.append(_Elevations(bottom=min(heights), top=max(heights)))
    return elevations


@fact(Assembly, _CAVITY_HEIGHT_TITLE, unit="m")
def cavity_height(assembly: Assembly) -> Quantity:
    """The height between a closed cavity's stops. Unless stated, it is anything up to the whole wall's height."""
    faces = _boundary_elevations(assembly)
    wall_height = max(face.top for face in faces) - min(face.bottom for face in faces)
    key = key_for(assembly, ConstructionKey.cavity_height)
    unknown = unstated(_CAVITY_HEIGHT_TITLE, symbol="h", unit="m", key=key, bounds=Bounds(0, wall_height))
    return stated_or(given(assembly, ConstructionKey.cavity_height), unknown)


@fact(Assembly, _STOREY_HEIGHT_TITLE, unit="m")
def storey_height(assembly: Assembly) -> Quantity:
    """The height from floor to floor of the tallest room along the wall; to its ceiling if no storey lies above."""
    faces = _boundary_elevations(assembly)
    tallest = max(faces, key=lambda face: face.top - face.bottom)
    floors_above = [face.bottom for face in faces if tallest.top <= face.bottom <= tallest.top + _MAX_SLAB_THICKNESS]
    height = min(floors_above, default=tallest.top) - tallest.bottom
    symbol = text("hэт", "hst")
    return Quantity(_STOREY_HEIGHT_TITLE, Bounds.exactly(height), symbol=symbol, unit="m", origin=_BY_GEOMETRY)


@fact(Assembly, _VENT_WIDTH_TITLE, unit="m")
def vent_width(assembly: Assembly) -> Quantity:
    """The width of the first ventilated cavity. It covers every cavity that may be that one."""
    widths = []
    for resolved in resolved_layers_and_sheets(assembly):
        if resolved.air in MAY_BE_VENTILATED:
            widths.append(resolved.layer.thickness_bounds)
        if resolved.air == "ventilated":
            break
    bounds = Bounds.covering(widths) if widths else NON_NEGATIVE
    notes = effective_layers(assembly).needs
    return Quantity(_VENT_WIDTH_TITLE, bounds, symbol="h", unit="m", origin=_BY_GEOMETRY, notes=notes)


@fact(Assembly, _SCREEN_SHARE_TITLE)
def screen_share(assembly: Assembly) -> Quantity:
    """The share of the amplitude on the screen that reaches the layers behind; while unknown, up to all of it."""
    effects = _screen_effects(assembly)
    if effects is None:
        return _unknown_share(assembly, "k1", Bounds(0, 1))
    return _computed_share(assembly, _SCREEN_SHARE_TITLE, "k1", (effect.screen_share for effect in effects))


@fact(Assembly, _AIR_SHARE_TITLE)
def vent_share(assembly: Assembly) -> Quantity:
    """The share of the outdoor air's amplitude that its flow through the cavity brings to the layers behind."""
    effects = _screen_effects(assembly)
    if effects is None:
        return _unknown_share(assembly, "k2", Bounds.exactly(0))
    return _computed_share(assembly, _AIR_SHARE_TITLE, "k2", (effect.air_share for effect in effects))


@fact(
    Assembly,
    text(
        "Величина затухания в слоях между помещением и вентилируемой прослойкой",
        "Damping by the layers between the room and a ventilated cavity",
    ),
)
def screened_damping(assembly: Assembly) -> Quantity:
    """The damping ν with the equivalent film behind the screen. While that is unknown, ν is at least that without it."""
    effects = _screen_effects(assembly)
    unscreened = damping(assembly)
    if effects is None:
        return replace(unscreened, bounds=Bounds(unscreened.bounds.min, math.inf))
    equivalent_film = Quantity(
        text("Условный коэффициент теплоотдачи", "Equivalent outer film"),
        Bounds.around(effect.film for effect in effects),
        symbol="αext",
        unit="W/(m²·K)",
    )
    return damping_with_film(assembly, equivalent_film)


@cached_per_subject
def _screen_effects(assembly: Assembly) -> list[ScreenEffect] | None:
    """Return the screen's effect at each end of the summer film's bounds, or None while the cavity is not fully known."""
    table = assembly.context.ruleset.table(TableName.SCREENS)
    width = vent_width(assembly).bounds
    airflow = _cavity_airflow(assembly)
    if airflow is None or not width.exact or effective_layers(assembly).doubtful:
        return None
    heat_carried = table.figure("air_capacity") * airflow.speed * width.min / airflow.length
    return [screen_effect(outer_film, airflow.film, heat_carried) for outer_film in summer_film(assembly).bounds.ends]


def _cavity_airflow(assembly: Assembly) -> _Airflow | None:
    """Return the airflow that the project file states, completed by the table; None if a figure is still missing."""
    table = assembly.context.ruleset.table(TableName.SCREENS)
    figures = {name: table.figure(assembly.element, name) for name in table.rows(assembly.element)}
    if stated := given(assembly, ConstructionKey.vent):
        figures |= stated.value.model_dump(exclude_none=True)
    return _Airflow(**figures) if figures.keys() == set(_Airflow._fields) else None


def _unknown_share(assembly: Assembly, symbol: str, bounds: Bounds) -> Quantity:
    question = text(
        "прослойка: {length: м}, а у стены также speed в м/с и film в Вт/(м²·°C)",
        "the cavity's {length: m}, and for a wall its speed in m/s and film in W/(m²·K)",
    )
    request = MissingInput(question, key_for(assembly, ConstructionKey.vent))
    return Quantity(title=None, bounds=bounds, symbol=symbol, notes=(request,))


def _computed_share(assembly: Assembly, title: Text, symbol: str, shares: Iterable[float]) -> Quantity:
    return Quantity(
        title,
        Bounds.around(shares),
        symbol=symbol,
        origin=norm_origin(assembly.context.ruleset.table(TableName.SCREENS).source),
        inputs=(vent_width(assembly), summer_film(assembly)),
    )

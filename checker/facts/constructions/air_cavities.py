"""The sizes of an assembly's air cavities, and what a ventilated one does to the summer's swing."""

from __future__ import annotations

import math

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import resolved_layers_and_sheets
from teplolint.checker.facts.constructions.thermal_stability import damping, damping_under, summer_film
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.project_lookup import given, key_for
from teplolint.checker.facts.registry import cached_per_subject, fact
from teplolint.checker.physics.thermal_stability import behind_a_screen
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, category, norm_origin
from teplolint.common.i18n import Text, text
from teplolint.ruleset.table_names import TableName

_MEASURED = Origin("model", text("по геометрии", "by the geometry"))


@fact(Assembly)
def closed_cavity_inside(assembly: Assembly) -> Quantity:
    """Whether a closed cavity adds to the resistance; both while a cavity's kind is unknown."""
    own = effective_layers(assembly)
    is_sure = any(stratum.air and stratum not in own.doubtful for stratum in own.layers)
    return category(is_sure, is_sure or bool(own.doubtful), notes=own.needs)


def _levels(assembly: Assembly) -> list[tuple[float, float]]:
    return [(min(z for *_, z in own.outline), max(z for *_, z in own.outline)) for own in assembly.boundaries]


@fact(Assembly)
def cavity_height(assembly: Assembly) -> Quantity:
    """Metres between a closed cavity's stops; unstated, anything up to the whole wall's height."""
    levels, title = _levels(assembly), text("Высота замкнутой прослойки", "Height of the closed cavity")
    whole = Bounds(0, max(top for _, top in levels) - min(foot for foot, _ in levels))
    return stated_or(
        given(assembly, ConstructionKey.cavity_height),
        unstated(title, "h", "m", key_for(assembly, ConstructionKey.cavity_height), whole),
    )


@fact(Assembly)
def storey_height(assembly: Assembly) -> Quantity:
    """Metres from floor to floor, of the tallest room along the wall."""
    levels = _levels(assembly)
    foot, top = max(levels, key=lambda own: own[1] - own[0])
    # The next storey's wall starts a slab's thickness higher.
    above = min((start for start, _ in levels if top <= start <= top + 1), default=top)
    title = text("Высота этажа", "Height of the storey")
    return Quantity(title, Bounds.exactly(above - foot), symbol=text("hэт", "hst"), unit="m", origin=_MEASURED)


@fact(Assembly)
def vent_width(assembly: Assembly) -> Quantity:
    """Metres across the cavity that is ventilated, or may be."""
    cavities = [own for own in resolved_layers_and_sheets(assembly) if own.air in ("ventilated", "unknown")]
    reached = next((n + 1 for n, own in enumerate(cavities) if own.air == "ventilated"), len(cavities))
    widths = [own.layer.thickness or 0.0 for own in cavities[:reached]]
    bounds = Bounds.around(widths) if widths and all(widths) else NON_NEGATIVE
    title = text("Толщина вентилируемой прослойки", "Width of the ventilated cavity")
    return Quantity(title, bounds, symbol="h", unit="m", origin=_MEASURED, notes=effective_layers(assembly).needs)


@cached_per_subject
def _screens(assembly: Assembly) -> list[tuple[float, float, float]] | None:
    """For each end of the outer film's bounds; None while the air's way is unknown."""
    table, stated, width = (
        assembly.context.ruleset.table(TableName.SCREENS),
        given(assembly, ConstructionKey.vent),
        vent_width(assembly).bounds,
    )
    usual = {key: table.figure(assembly.element, key) for key in table.rows(assembly.element)}
    own = usual | (stated.value.model_dump(exclude_none=True) if stated else {})
    if own.keys() != {"length", "speed", "film"} or not width.exact or effective_layers(assembly).doubtful:
        return None
    flow = table.figure("air_capacity") * own["speed"] * width.min / own["length"]
    return [behind_a_screen(film, own["film"], flow) for film in summer_film(assembly).bounds.ends]


def _share(assembly: Assembly, title: Text, symbol: str, position: int, unknown: Bounds) -> Quantity:
    screens, table = _screens(assembly), assembly.context.ruleset.table(TableName.SCREENS)
    if screens is None:
        what = text(
            "прослойка: {length: м}, а у стены также speed в м/с и film в Вт/(м²·°C)",
            "the cavity's {length: m}, and for a wall its speed in m/s and film in W/(m²·K)",
        )
        return Quantity(
            None, unknown, symbol=symbol, notes=(MissingInput(what, key_for(assembly, ConstructionKey.vent)),)
        )
    inputs = (vent_width(assembly), summer_film(assembly))
    bounds = Bounds.around(own[position] for own in screens)
    return Quantity(title, bounds, symbol=symbol, origin=norm_origin(table.source), inputs=inputs)


@fact(Assembly)
def screen_share(assembly: Assembly) -> Quantity:
    """Of the swing on the outer face, what is felt behind a ventilated cavity; while unknown, up to all of it."""
    title = text("Доля колебаний экрана за прослойкой", "Share of the screen's swing behind the cavity")
    return _share(assembly, title, "k1", 1, Bounds(0, 1))


@fact(Assembly)
def vent_share(assembly: Assembly) -> Quantity:
    """Of the outdoor air's swing, what its flow through the cavity brings."""
    title = text("Доля колебаний воздуха за прослойкой", "Share of the air's swing behind the cavity")
    return _share(assembly, title, "k2", 2, Bounds.exactly(0))


@fact(Assembly)
def screened_damping(assembly: Assembly) -> Quantity:
    """The damping by the layers inside a ventilated cavity."""
    screens, bare = _screens(assembly), damping(assembly)
    if screens is None:
        return replace(bare, bounds=Bounds(bare.bounds.min, math.inf))
    title = text("Условный коэффициент теплоотдачи", "Equivalent outer film")
    film = Quantity(title, Bounds.around(own[0] for own in screens), symbol="αext", unit="W/(m²·K)")
    return damping_under(assembly, film)

"""Where each key of the project file has an effect: on which constructions, and under which ruleset or advisory."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from teplolint.checker.building.subjects import Assembly, CheckContext
from teplolint.checker.facts.bridges.fragment_resistance import heat_path_breakdown
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.library_values import has_library_values
from teplolint.checker.facts.energy.costs import multiplier_rows
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS
from teplolint.checker.project.industry_schema import Limits
from teplolint.checker.project.key_types import EntryKey
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, HeatingKey, MaterialKey, SiteKey, ZoneKey
from teplolint.checker.project.schema import ConstructionEntry
from teplolint.common.i18n import Text, text
from teplolint.ruleset.material_catalogue import is_placeholder_name
from teplolint.ruleset.table_names import TableName


class ConstructionScope(NamedTuple):
    """Keys of a construction that act only on the assemblies that `applies_to` accepts, as `wording` tells the user."""

    keys: tuple[EntryKey[ConstructionEntry, object], ...]
    applies_to: Callable[[Assembly], bool]
    wording: Text


class MethodScope(NamedTuple):
    """Keys, in any section, that act only if the ruleset has `table`. The `setting` in the project file brings it."""

    table: TableName
    setting: str
    key_names: tuple[str, ...]


def _limit_key(name: str, read: Callable[[Limits], float | None]) -> EntryKey[ConstructionEntry, float]:
    """Return a key nested under a construction's `limits`. Its name is dotted, such as limits.drop."""
    key: EntryKey[ConstructionEntry, float] = EntryKey(lambda entry: read(entry.limits) if entry.limits else None)
    key.section = ConstructionKey.SECTION
    key.name = f"{ConstructionKey.limits.name}.{name}"
    return key


def _is_opening(assembly: Assembly) -> bool:
    return assembly.element in OPENINGS


def _may_be_ventilated(assembly: Assembly) -> bool:
    layers = effective_layers(assembly)
    return layers.is_vented or bool(layers.doubtful)


def rests_on_a_library(assembly: Assembly) -> bool:
    """Return whether any of the assembly's values come from an exporter's library."""
    construction = assembly.construction
    material_names = (material.name for layer in construction.layers for material in layer.materials)
    return any(map(has_library_values, construction.parts)) or any(map(is_placeholder_name, material_names))


def _is_not_workshop_glazing(assembly: Assembly) -> bool:
    """Return False for the glazing that the guide to industrial glazing gives its own surface coefficients and limits."""
    is_outer_glazing = assembly.element in ("window", "skylight") and assembly.other_side == OUTDOORS
    return not (
        is_outer_glazing and assembly.indoors.use.startswith("industrial") and _is_snip_ii_3_79(assembly.context)
    )


def _multiplier_suits(assembly: Assembly) -> bool:
    """Return False if the stated multiplier's row does not suit the assembly.

    Under other rulesets this is True, since `METHOD_SCOPES` already reports the key there.
    """
    multiplier = given(assembly, ConstructionKey.multiplier)
    if multiplier is None or not _is_snip_ii_3_79(assembly.context):
        return True
    is_outer_wall_or_roof = assembly.element in ("wall", "roof") and assembly.other_side == OUTDOORS
    return is_outer_wall_or_roof and multiplier.value in multiplier_rows(assembly)


def _joists_count(assembly: Assembly) -> bool:
    """Return True for a floor on the ground, under a ruleset that has a factor for floors on joists."""
    is_floor_on_ground = assembly.element == "floor" and assembly.other_side == GROUND
    return is_floor_on_ground and assembly.context.ruleset.table(TableName.GROUND_ZONES).figure("joists") != 1


def _is_snip_ii_3_79(context: CheckContext) -> bool:
    """Return True under SNiP II-3-79* or a ruleset that extends it. No other has a table of multipliers."""
    return context.ruleset.has_table(TableName.MULTIPLIERS)


FOR_LIBRARY_VALUES = text("для значений из библиотеки экспортёра", "for values from an exporter's library")
_FOR_OPENINGS = text("для окон и дверей", "for windows and doors")
_OUTSIDE_WORKSHOP_GLAZING = text("вне остекления цехов", "outside a workshop's glazing")

CONSTRUCTION_SCOPES = (
    ConstructionScope(
        keys=(ConstructionKey.panes, ConstructionKey.heater),
        applies_to=lambda assembly: assembly.element == "window",
        wording=text("для окон", "for windows"),
    ),
    ConstructionScope(
        keys=(ConstructionKey.heating,),
        applies_to=lambda assembly: assembly.element == "skylight",
        wording=text("для фонарей", "for rooflights"),
    ),
    ConstructionScope(
        keys=(ConstructionKey.waterproofed,),
        applies_to=lambda assembly: assembly.element == "wall",
        wording=text("для стен", "for walls"),
    ),
    ConstructionScope(
        keys=(ConstructionKey.inner_film,),
        applies_to=_is_not_workshop_glazing,
        wording=_OUTSIDE_WORKSHOP_GLAZING,
    ),
    ConstructionScope(
        keys=(ConstructionKey.vent,),
        applies_to=_may_be_ventilated,
        wording=text("при вентилируемой прослойке", "with a ventilated cavity"),
    ),
    ConstructionScope(
        keys=(ConstructionKey.multiplier,),
        applies_to=_multiplier_suits,
        wording=text(
            "для наружных стен и покрытий, когда строка подходит к элементу и назначению здания",
            "for outer walls and roofs, with a row that suits the element and the building's use",
        ),
    ),
    ConstructionScope(
        keys=(_limit_key("resistance", lambda limits: limits.resistance),),
        applies_to=_is_opening,
        wording=_FOR_OPENINGS,
    ),
    ConstructionScope(
        keys=(_limit_key("drop", lambda limits: limits.drop),),
        applies_to=lambda assembly: not _is_opening(assembly),
        wording=text("для стен, покрытий и перекрытий", "for walls, roofs and floors"),
    ),
    ConstructionScope(
        keys=(_limit_key("absorption", lambda limits: limits.absorption),),
        applies_to=lambda assembly: assembly.element == "floor",
        wording=text("для полов", "for floors"),
    ),
    ConstructionScope(
        keys=(_limit_key("leakage", lambda limits: limits.leakage),),
        applies_to=_is_not_workshop_glazing,
        wording=_OUTSIDE_WORKSHOP_GLAZING,
    ),
    ConstructionScope(
        keys=(
            ConstructionKey.glazing,
            ConstructionKey.emissivity,
            ConstructionKey.spacer,
            ConstructionKey.spacer_depth,
            ConstructionKey.frame_resistance,
            ConstructionKey.frame_width,
            ConstructionKey.mullion_width,
            ConstructionKey.air_class,
            ConstructionKey.seals,
            ConstructionKey.filling,
            ConstructionKey.frame,
            ConstructionKey.sashes,
            ConstructionKey.solar_factor,
            ConstructionKey.entrance,
            ConstructionKey.lights,
            ConstructionKey.rows,
            ConstructionKey.outer_sash,
            ConstructionKey.panel,
        ),
        applies_to=_is_opening,
        wording=_FOR_OPENINGS,
    ),
    ConstructionScope(
        keys=(
            ConstructionKey.emissivity,
            ConstructionKey.spacer,
            ConstructionKey.spacer_depth,
            ConstructionKey.frame_resistance,
            ConstructionKey.frame_width,
            ConstructionKey.mullion_width,
            ConstructionKey.lights,
            ConstructionKey.rows,
            ConstructionKey.outer_sash,
        ),
        # On an opaque construction the scope above reports these keys.
        applies_to=lambda assembly: not _is_opening(assembly) or given(assembly, ConstructionKey.glazing) is not None,
        wording=text("вместе с glazing", "with glazing"),
    ),
    ConstructionScope(
        keys=(ConstructionKey.heated_floor, ConstructionKey.heat_absorption),
        # A slab that is one room's ceiling may be the floor of the room above.
        applies_to=lambda assembly: assembly.element in ("floor", "roof"),
        wording=text("для полов", "for floors"),
    ),
    ConstructionScope(
        keys=(ConstructionKey.homogeneity, ConstructionKey.type, ConstructionKey.ribs),
        applies_to=lambda assembly: bool(assembly.construction.layers) or not _is_opening(assembly),
        wording=text("для конструкций из слоёв", "for constructions of layers"),
    ),
    ConstructionScope(
        keys=(ConstructionKey.fixings, ConstructionKey.fragment, ConstructionKey.wall_kind),
        applies_to=lambda assembly: heat_path_breakdown(assembly) is not None,
        wording=text(
            "для стен, покрытий и перекрытий без homogeneity и resistance",
            "for walls, roofs and floors with no homogeneity or resistance",
        ),
    ),
    ConstructionScope(
        keys=(ConstructionKey.accept_library_values,),
        applies_to=rests_on_a_library,
        wording=FOR_LIBRARY_VALUES,
    ),
    ConstructionScope(
        keys=(ConstructionKey.joists,),
        applies_to=_joists_count,
        wording=text("для пола по грунту по СНиП", "for a floor on the ground under the SNiP"),
    ),
)

METHOD_SCOPES = (
    MethodScope(
        table=TableName.MULTIPLIERS,
        setting="ruleset: snip-ii-3-79",
        key_names=(
            ConstructionKey.limits.name,
            ConstructionKey.multiplier.name,
            ConstructionKey.waterproofed.name,
            ConstructionKey.cavity_height.name,
            ConstructionKey.vent.name,
            MaterialKey.price.name,
            HeatingKey.price_growth.name,
            HeatingKey.discount_rate.name,
            BuildingKey.livestock.name,
            SiteKey.coldest_day.name,
            SiteKey.coldest_three_days.name,
            SiteKey.absolute_minimum.name,
        ),
    ),
    MethodScope(
        table=TableName.WORKPLACES,
        setting="advisories: glazing",
        key_names=(
            BuildingKey.workplace_distance.name,
            BuildingKey.gradient.name,
            ConstructionKey.panes.name,
            ConstructionKey.heater.name,
            ConstructionKey.heating.name,
        ),
    ),
    MethodScope(
        table=TableName.ROOM_MODEL,
        setting="advisories: comfort",
        key_names=(HeatingKey.emitter.name, HeatingKey.panel_share.name, ZoneKey.comfort.name),
    ),
)

# Each of these keys acts only if the ruleset has the table beside it, as SP 50.13330 does.
SP_50_KEY_TABLES = (
    (BuildingKey.order_1550, TableName.ORDER_FACTOR),
    (BuildingKey.heat_recovery, TableName.UNRECOVERED),
)

# These keys act only on an unheated zone whose temperature comes from its heat balance.
HEAT_BALANCE_KEY_NAMES = {ZoneKey.air_change.name, ZoneKey.heat_gain.name, ZoneKey.exhaust_air.name}

"""Keys of the project file that cannot act on what they are stated for."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator

from teplolint.checker.building.subjects import Assembly, Building, CheckContext
from teplolint.checker.facts.bridges.fragment_resistance import breakdown
from teplolint.checker.facts.bridges.linear_bridges import runs
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.energy.costs import multiplier_rows
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS
from teplolint.checker.project.file import is_glob
from teplolint.checker.project.keys import BuildingKey, ConstructionKey, SiteKey, ZoneKey
from teplolint.checker.project.schema import SashEntry
from teplolint.checker.values.notes import NAMED_SECTIONS, Assumption
from teplolint.common.i18n import Text, listed, text
from teplolint.common.name_matching import fold
from teplolint.ruleset.table_names import TableName

_OF_OPENINGS = (*SashEntry.model_fields, "air_class", "seals", "filling", "frame", "sashes", "solar_factor", "entrance")
_APPLIES: list[tuple[tuple[str, ...], Callable[[Assembly], bool], Text]] = [
    (("panes", "heater"), lambda own: own.element == "window", text("для окон", "for windows")),
    (("heating",), lambda own: own.element == "skylight", text("для фонарей", "for rooflights")),
    (("waterproofed",), lambda own: own.element == "wall", text("для стен", "for walls")),
    (
        ("inner_film",),
        lambda own: not _is_workshop_glazing(own),
        text("вне остекления цехов", "outside a workshop's glazing"),
    ),
    (
        ("vent",),
        lambda own: effective_layers(own).is_vented or bool(effective_layers(own).doubtful),
        text("при вентилируемой прослойке", "with a ventilated cavity"),
    ),
    (
        ("multiplier",),
        lambda own: _takes_its_multiplier(own),
        text(
            "для наружных стен и покрытий, когда строка подходит к элементу и назначению здания",
            "for outer walls and roofs, with a row that suits the element and the building's use",
        ),
    ),
    (("limits.resistance",), lambda own: own.element in OPENINGS, text("для окон и дверей", "for windows and doors")),
    (
        ("limits.drop",),
        lambda own: own.element not in OPENINGS,
        text("для стен, покрытий и перекрытий", "for walls, roofs and floors"),
    ),
    (("limits.absorption",), lambda own: own.element == "floor", text("для полов", "for floors")),
    (
        ("limits.leakage",),
        lambda own: not _is_workshop_glazing(own),
        text("вне остекления цехов", "outside a workshop's glazing"),
    ),
    (_OF_OPENINGS, lambda own: own.element in OPENINGS, text("для окон и дверей", "for windows and doors")),
    (
        ("homogeneity", "type", "ribs"),
        lambda own: bool(own.construction.layers) or own.element not in OPENINGS,
        text("для конструкций из слоёв", "for constructions of layers"),
    ),
    (
        ("fixings", "fragment", "wall_kind"),
        lambda own: breakdown(own) is not None,
        text(
            "для стен, покрытий и перекрытий без homogeneity и resistance",
            "for walls, roofs and floors with no homogeneity or resistance",
        ),
    ),
    (
        ("joists",),
        lambda own: (
            (own.element, own.other_side) == ("floor", GROUND)
            and own.context.ruleset.table(TableName.GROUND_ZONES).figure("joists") != 1
        ),
        text("для пола по грунту по СНиП", "for a floor on the ground under the SNiP"),
    ),
]
# Keys that act only under a ruleset with the table beside them.
_OF_AN_EDITION = {
    BuildingKey.order_1550.path: "order_factor",
    BuildingKey.heat_recovery.path: "unrecovered",
}
# Keys of any section that act only with the table beside them, and what brings that.
_OF_A_METHOD = (
    (
        "multipliers",
        "ruleset: snip-ii-3-79",
        (
            "limits",
            "multiplier",
            "waterproofed",
            "cavity_height",
            "vent",
            "price",
            "price_growth",
            "discount_rate",
            "livestock",
            "coldest_day",
            "coldest_three_days",
            "absolute_minimum",
        ),
    ),
    ("workplaces", "advisories: glazing", ("workplace_distance", "gradient", "panes", "heater", "heating")),
    ("room_model", "advisories: comfort", ("emitter", "panel_share", "comfort")),
)
_OF_A_BALANCE = {"air_change", "heat_gain", "exhaust_air"}


def ineffective_keys(building: Building) -> Iterator[Assumption]:
    """A glob may rightly cover what a key does not suit, so only names are looked at."""
    context = building.context
    constructions, zones = context.project.constructions, context.project.zones
    named: dict[str, list[Assembly]] = {}
    for assembly in building.assemblies:
        for key in constructions.keys_for(assembly.construction.all_names):
            named.setdefault(key, []).append(assembly)
    for name, assemblies in named.items():
        for keys, applies, purpose in _APPLIES:
            stated = [
                key
                for key in keys
                if context.project.given("constructions", name, *key.split("."))
                and key.partition(".")[0] in constructions.entries[name].model_fields_set
            ]
            if stated and not is_glob(name) and not any(map(applies, assemblies)):
                yield _idle(f"constructions.{name}", stated, purpose)
        if not is_glob(name):
            yield from _idle_junctions(name, assemblies)
    fragments = Counter(fold(entry.fragment) for entry in constructions.entries.values() if entry.fragment)
    for name, own in constructions.entries.items():
        if own.fragment and fragments[fold(own.fragment)] == 1 and not is_glob(name):
            what = text(
                "Фрагмент «{fragment}» состоит из одной конструкции, «{name}».",
                "The fragment “{fragment}” has one construction only, “{name}”.",
                fragment=own.fragment,
                name=name,
            )
            yield Assumption(what, ConstructionKey.fragment.path_for(name))
    for (section, key), table in _OF_AN_EDITION.items():
        if context.project.given(section, key) and table not in context.ruleset.tables:
            yield _idle(section, [key], text("для СП 50.13330", "for SP 50.13330"))
    yield from _idle_methods(context)
    entries = context.project.entries
    if "livestock" in entries.building.model_fields_set and all(
        part.indoors.use != "livestock" for part in building.parts
    ):
        yield _idle("building", ["livestock"], text("при use: livestock", "with use: livestock"))
    emitters = {entries.heating.emitter, *(own.emitter for own in entries.zones.values())}
    if entries.heating.panel_share and entries.heating.emitter and not emitters & {"ceiling", "floor"}:
        yield _idle(
            "heating", ["panel_share"], text("при emitter: ceiling или floor", "with emitter: ceiling or floor")
        )
    if (
        context.project.given(SiteKey.soil_conductivity)
        and "soil" not in context.ruleset.table(TableName.GROUND_ZONES).rows()
    ):
        yield _idle("site", ["soil_conductivity"], text("для СП 50.13330", "for SP 50.13330"))
    for use in context.project.entries.parts.keys() - {part.indoors.use for part in building.parts}:
        purpose = text(
            "для помещений с use: {use}, а таких нет", "for rooms with use: {use}, and there are none", use=use
        )
        yield _idle("parts", [use], purpose)
    balanced = context.ruleset.table(TableName.BALANCED_ZONES).rows()
    in_use = {
        key
        for zone in context.envelope.zones.values()
        if not zone.void and not context.zoning.is_heated(zone.id) and context.zoning.kind(zone.id) in balanced
        if not zones.given(zone.names, ZoneKey.temperature)
        for key in zones.keys_for(zone.names)
    }
    cold = {
        key
        for zone in context.envelope.zones.values()
        if not context.zoning.is_heated(zone.id)
        for key in zones.keys_for(zone.names)
    }
    for name, entry in zones.entries.items():
        if entry.mean_temperature is not None and name not in cold:
            yield _idle(f"zones.{name}", ["mean_temperature"], text("для неотапливаемой зоны", "for an unheated zone"))
        if (stated := sorted(_OF_A_BALANCE & entry.model_fields_set)) and name not in in_use:
            purpose = text(
                "для неотапливаемого помещения без temperature, с kind: {kinds}",
                "for an unheated room with no temperature, of kind {kinds}",
                kinds=", ".join(balanced),
            )
            yield _idle(f"zones.{name}", stated, purpose)


def _is_workshop_glazing(assembly: Assembly) -> bool:
    """The guide to industrial glazing has films and limits of its own."""
    is_glazing = assembly.element in ("window", "skylight") and assembly.other_side == OUTDOORS
    return is_glazing and assembly.indoors.use.startswith("industrial") and _is_older_norm(assembly.context)


def _takes_its_multiplier(assembly: Assembly) -> bool:
    stated = given(assembly, ConstructionKey.multiplier)
    if stated is None or not _is_older_norm(assembly.context):
        return True
    is_outer = assembly.element in ("wall", "roof") and assembly.other_side == OUTDOORS
    return is_outer and stated.value in multiplier_rows(assembly)


def _is_older_norm(context: CheckContext) -> bool:
    return context.ruleset.has_table(TableName.MULTIPLIERS)


def _idle_junctions(name: str, assemblies: list[Assembly]) -> Iterator[Assumption]:
    stated = assemblies[0].context.project.constructions.entries[name].junctions or {}
    place = f"constructions.{name}.junctions"
    if absent := [kind for kind in stated if not any(kind in runs(own) for own in assemblies)]:
        yield _idle(
            place,
            absent,
            text(
                "для конструкций из слоёв и узлов, которые есть в модели или заданы с length",
                "for constructions of layers, and junctions that the model has or that are given a length",
            ),
        )
    outranked = [kind for kind, entry in stated.items() if kind not in absent and not entry.section]
    if outranked and not any(map(breakdown, assemblies)):
        yield _idle(
            place,
            outranked,
            text("для конструкций без homogeneity и resistance", "for constructions with no homogeneity or resistance"),
        )


def _idle(place: str, keys: list[str], purpose: Text) -> Assumption:
    return Assumption(
        text(
            "В {place} не действует {keys}: это только {purpose}.",
            "Under {place}, {keys} has no effect: it is only {purpose}.",
            place=place,
            keys=listed(keys),
            purpose=purpose,
        )
    )


def _idle_methods(context: CheckContext) -> Iterator[Assumption]:
    entries = context.project.entries
    sections = {name: getattr(entries, name) for name in ("site", "building", "heating")}
    sections |= {
        f"{section}.{name}": own for section in NAMED_SECTIONS for name, own in getattr(entries, section).items()
    }
    for table, switch, keys in _OF_A_METHOD:
        for name, entry in sections.items() if table not in context.ruleset.tables else ():
            if stated := [key for key in keys if key in entry.model_fields_set]:
                yield _idle(name, stated, text("при {switch}", "with {switch}", switch=switch))

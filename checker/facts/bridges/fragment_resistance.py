"""The reduced resistance as a sum of the heat that plain parts, junctions and fixings pass."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.bridges.fragments import Fragment, alongside, own_fragment, taken_together
from teplolint.checker.facts.bridges.heat_paths import Breakdown, HeatPath, HeatPaths, PathKind, junction_name
from teplolint.checker.facts.bridges.linear_bridges import runs, stated_junctions
from teplolint.checker.facts.bridges.psi_from_fields import fixing_fields
from teplolint.checker.facts.constructions.cavity_cases import cavity_cases
from teplolint.checker.facts.constructions.clear_field_resistance import REDUCED, REDUCED_SYMBOL, conditional_resistance
from teplolint.checker.facts.constructions.ground_contact import ground_resistance
from teplolint.checker.facts.constructions.layer_resistance import RESISTANCE
from teplolint.checker.facts.project_lookup import given, key_for, stated_homogeneity, whole_stated_resistance
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.model.envelope import GROUND, OPENINGS
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput, Origin
from teplolint.checker.values.quantity import Quantity, derive, from_table, norm_origin
from teplolint.common.i18n import Text, joined, number, quoted, text
from teplolint.ruleset.table_names import TableName

_FLUX = "W/(m²·K)"
_FIXINGS = junction_name("fixings")


@cached_per_subject
def breakdown(assembly: Assembly) -> Breakdown | None:
    """None where a stated figure or a plain coefficient stands for the bridges."""
    own = own_fragment(assembly) if _is_summed(assembly) else None
    if own is None:
        return None
    members = [(member, part) for member, part in taken_together(assembly, own) if part is own or _is_summed(member)]
    area, is_mixed = sum(part.area for _, part in members), len(members) > 1
    paths = [path for member, part in members for path in _paths(member, part, area, is_mixed=is_mixed)]
    paths.sort(key=lambda path: ("plane", "linear", "point").index(path.kind))
    if _is_a_patch(assembly, area):
        paths = [_perhaps_shared(assembly, path) if path.kind == "linear" else path for path in paths]
    return _summed(assembly, area, paths)


def _is_summed(assembly: Assembly) -> bool:
    table = assembly.context.ruleset.tables.get("bridges")
    if table is None or stated_homogeneity(assembly) or whole_stated_resistance(assembly):
        return False
    is_asked = stated_junctions(assembly) or any(given(assembly, key) for key in ("fixings", "wall_kind", "fragment"))
    return (
        bool(is_asked or (table.cell("always") and assembly.element not in OPENINGS))
        and (assembly.other_side != GROUND or assembly.element == "floor")
        and not any(term.reduced for way in cavity_cases(assembly) for term in way.terms)
    )


def _paths(assembly: Assembly, fragment: Fragment, area: float, *, is_mixed: bool) -> Iterator[HeatPath]:
    def named(name: Text) -> Text:
        return joined([name, quoted(assembly.construction.name)], " ") if is_mixed else name

    is_on_the_ground = assembly.other_side == GROUND
    plain = (
        ground_resistance(assembly, text("Сопротивление по зонам", "Resistance by the zones"), text("Rз", "Rz"))
        if is_on_the_ground
        else conditional_resistance(assembly)
    )
    transmittance = derive(
        text("Гладь", "Plain part"), "U", _FLUX, "1 / {plain}", lambda own: 1 / own, {"plain": plain}
    )
    plane = _path("plane", "plain", named(text("гладь", "plain part")), fragment.area / area, transmittance)
    yield plane
    for kind, each in runs(assembly).items():
        length = sum(run.length for run in each)
        weighed = (Bounds.around(end * run.length / length for end in run.psi.bounds.ends) for run in each)
        origins = list(dict.fromkeys(run.psi.origin for run in each if run.psi.origin))
        psi = Quantity(
            None,
            Bounds.total(weighed),
            symbol="ψ",
            unit="W/(m·K)",
            origin=replace(origins[0], detail=joined((own.detail for own in origins), "; ")),
            notes=tuple(note for run in each for note in run.psi.notes),
        )
        worst = (max(r.fields.solved, key=lambda own: own.cooling) for r in each if r.fields and r.fields.solved)
        yield replace(_path("linear", kind, named(junction_name(kind)), length / area, psi), fields=tuple(worst))
    stated = given(assembly, ConstructionKey.fixings)
    for fixing, fields in zip(stated.value if stated else (), fixing_fields(assembly), strict=True):
        chi = Quantity(
            None,
            fields.transmittance if fields else Bounds.exactly(fixing.chi),
            symbol="χ",
            unit="W/K",
            origin=fields.origin if fields else stated.origin if stated else None,
        )
        name = named(joined([fixing.name]) if fixing.name else _FIXINGS)
        path = _path("point", "fixings", name, fixing.count * fragment.area / area, chi)
        yield replace(path, fields=fields.solved if fields else ())
    if not stated and not is_on_the_ground:
        yield _unstated_fixings(assembly, named(_FIXINGS), plane.flux)


def _path(kind: PathKind, path_id: str, name: Text, density: float, loss: Quantity) -> HeatPath:
    symbol = {"plane": "a", "linear": "l", "point": "n"}[kind]
    flux = Quantity(
        text("Поток теплоты: {name}", "Heat flux: {name}", name=name),
        Bounds.around(density * end for end in loss.bounds.ends),
        symbol=f"{symbol}·{loss.symbol}",
        unit=_FLUX,
        substituted=joined([number(round(density, 3)), loss.bounds.number(4 if kind == "point" else 3)], " · "),
        origin=loss.origin,
        inputs=(replace(loss, title=None),),
    )
    return HeatPath(kind, path_id, name, density, loss, flux)


def _unstated_fixings(assembly: Assembly, name: Text, plain: Quantity) -> HeatPath:
    """Ties, brackets and mortar joints may take as much as any homogeneity coefficient allows."""
    ruleset, kind = assembly.context.ruleset, given(assembly, ConstructionKey.type)
    left = (
        from_table(ruleset.table(TableName.HOMOGENEITY_BY_TYPE), kind.value, row=ruleset.term(kind.value))
        if kind
        else from_table(ruleset.table(TableName.HOMOGENEITY_RANGE))
    )
    what = text(
        "крепления на 1 м²: none или [{count: 8, chi: 0.004}]", "fixings in 1 m²: none, or [{count: 8, chi: 0.004}]"
    )
    flux = derive(
        text("Поток теплоты: {name}", "Heat flux: {name}", name=name),
        "n·χ",
        _FLUX,
        "{plain} · (1 / {left} − 1)",
        lambda own, share: own * (1 / share - 1),
        {
            "plain": plain,
            "left": replace(
                left, title=text("Однородность с учётом креплений", "Homogeneity that the fixings leave"), symbol="r1"
            ),
        },
        notes=[MissingInput(what, key_for(assembly, ConstructionKey.fixings))],
    )
    return HeatPath("point", "fixings", name, None, None, flux)


def _is_a_patch(assembly: Assembly, area: float) -> bool:
    """A lintel or a column lies among more junctions than a facade does, and the norm rates it with the facade."""
    if assembly.other_side == GROUND or assembly.element in OPENINGS or given(assembly, ConstructionKey.fragment):
        return False
    whole = sum(fragment.area for _, fragment in alongside(assembly))
    return area < assembly.context.ruleset.table(TableName.BRIDGES).figure("patch_below") * whole


def _perhaps_shared(assembly: Assembly, path: HeatPath) -> HeatPath:
    what = text(
        "общее имя для конструкций, с которыми этот малый участок образует один фрагмент",
        "a name shared by the constructions with which this small patch forms one fragment",
    )
    why = text(
        "малый участок: его узлы могут относиться ко всему фасаду",
        "a small patch: its junctions may be the whole facade's",
    )
    flux = replace(
        path.flux,
        bounds=Bounds.around([0.0, *path.flux.bounds.ends]),
        origin=Origin("assumption", why),
        notes=(MissingInput(what, key_for(assembly, ConstructionKey.fragment)),),
    )
    return replace(path, flux=flux)


def _summed(assembly: Assembly, area: float, paths: Sequence[HeatPath]) -> Breakdown:
    ruleset = assembly.context.ruleset
    every = HeatPaths(tuple(paths))
    plain, added, unstated = every.plain_flux, every.stated_flux, every.unstated_flux

    def total(own: float, bridges: float) -> float:
        # Concave corners alone could otherwise take a narrow wall's whole loss away.
        return max(own + bridges, own / 2)

    def left(own: float, bridges: float, fixings: float) -> float:
        return own / total(own, bridges + own * fixings) if own else 0.0 if bridges > 0 else 1 / (1 + fixings)

    ratios = Bounds(unstated.min / plain.min if plain.min else 0.0, unstated.max / plain.max if plain.max else 0.0)
    fluxes, table = tuple(path.flux for path in paths), ruleset.table(TableName.HOMOGENEITY_RANGE)
    flux = Bounds(total(plain.min, added.min + unstated.min), total(plain.max, added.max + unstated.max))
    what = text(
        "или сразу коэффициент однородности {name}, вместо узлов и креплений",
        "or the homogeneity coefficient of {name}, instead of its junctions and fixings",
        name=quoted(assembly.construction.name),
    )
    is_open = assembly.other_side != GROUND and not (added.exact and unstated.exact)
    origin = norm_origin(ruleset.table(TableName.BRIDGES).source)
    homogeneity = Quantity(
        table.title,
        Bounds.of(left, plain, added, ratios),
        symbol=table.symbol,
        formula=text("Σa·U / (Σa·U + Σl·ψ + Σn·χ)", "Σa·U / (Σa·U + Σl·ψ + Σn·χ)"),
        origin=origin,
        inputs=fluxes,
        notes=(MissingInput(what, key_for(assembly, ConstructionKey.homogeneity)),) if is_open else (),
    )
    resistance = Quantity(
        REDUCED,
        Bounds.around(1 / end if end else math.inf for end in flux.ends),
        symbol=REDUCED_SYMBOL,
        unit=RESISTANCE,
        formula=text("1 / (Σa·U + Σl·ψ + Σn·χ)", "1 / (Σa·U + Σl·ψ + Σn·χ)"),
        substituted=text("1 / ({sum})", "1 / ({sum})", sum=joined((own.operand for own in fluxes), " + ")),
        origin=origin,
        inputs=(*fluxes, homogeneity),
    )
    return Breakdown(every.paths, area, homogeneity, resistance)

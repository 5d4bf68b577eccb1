"""The junctions of one construction, each kind with its length and its ψ."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import get_args

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.bridges.fragments import Fragment, assembly_across, own_fragment, share_of
from teplolint.checker.facts.bridges.heat_paths import junction_name
from teplolint.checker.facts.bridges.psi_from_fields import Fields, junction_fields
from teplolint.checker.facts.bridges.psi_from_tables import any_psi, typical_psi
from teplolint.checker.facts.project_lookup import key_for, stated_for
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.geometry.junction_lengths import Junction
from teplolint.checker.project.file import Stated
from teplolint.checker.project.junction_schema import BUILT_IN_SECTIONS, JunctionEntry
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import MissingInput
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import joined, text
from teplolint.common.records import Record
from teplolint.ruleset.psi_tables import JunctionKind

_MEETS_A_SLAB = ("slab-edge", "balcony", "parapet", "plinth")


class Run(Record, frozen=True):
    """Junctions of one kind that meet the same construction. `junctions` is empty for those that were only stated."""

    length: float
    psi: Quantity
    fields: Fields | None
    junctions: tuple[Junction, ...]


def stated_junctions(assembly: Assembly) -> dict[str, Stated[JunctionEntry]]:
    """A name outranks a glob, junction by junction."""
    entries = assembly.context.project.entries.constructions.values()
    names = dict.fromkeys(name for entry in entries for name in entry.junctions or ())
    return {name: found[0] for name in names if (found := _stated(assembly, name))}


def _stated(assembly: Assembly, name: str) -> list[Stated[JunctionEntry]]:
    return stated_for(assembly, lambda entry: (entry.junctions or {}).get(name))


@cached_per_subject
def runs(assembly: Assembly) -> dict[str, list[Run]]:
    """By kind, over the assembly's whole fragment."""
    fragment, stated = own_fragment(assembly), stated_junctions(assembly)
    if fragment is None:
        return {}
    kinds = dict.fromkeys((*get_args(JunctionKind), *stated))
    return {kind: own for kind in kinds if (own := list(_runs(assembly, fragment, kind, stated.get(kind))))}


def _runs(assembly: Assembly, fragment: Fragment, kind: str, stated: Stated[JunctionEntry] | None) -> Iterator[Run]:
    entry = stated.value if stated else JunctionEntry()
    differs = entry.psi is None and (entry.built_in == "reveal" or kind in _MEETS_A_SLAB)
    groups: dict[object, list[Junction]] = defaultdict(list)
    for junction in (own for own in fragment.junctions if own.kind == kind):
        against = junction.against
        groups[differs and (against.construction, _side(assembly, junction), round(against.normal[2], 2))].append(
            junction
        )
    measured = sum(own.length for group in groups.values() for own in group)
    total = measured * fragment.area / fragment.measured_area
    if stated and entry.length is not None:
        total = entry.length * share_of(assembly, fragment, stated.key[-1], kind)
    for group in (groups.values() or [[]]) if total else ():
        across = assembly_across(assembly, group[0].against) if group and differs else None
        fields = junction_fields(assembly, kind, stated, across) if stated and entry.section else None
        if stated and entry.psi is not None:
            psi = Quantity(None, Bounds.exactly(entry.psi), origin=stated.origin)
        elif fields:
            psi = Quantity(None, fields.transmittance, origin=fields.origin) if fields.solved else any_psi(kind)
            psi = replace(psi, notes=fields.notes if fields.solved else (*fields.notes, _need(assembly, kind)))
        else:
            psi = typical_psi(assembly, kind, entry, across)
            psi = psi if psi.bounds.exact else replace(psi, notes=(*psi.notes, _need(assembly, kind)))
        share = sum(own.length for own in group) / measured if group else 1.0
        yield Run(total * share, psi, fields, tuple(group))


def _side(assembly: Assembly, junction: Junction) -> str:
    zoning, side = assembly.context.zoning, junction.against.other_side
    return "" if zoning.is_heated(side) else zoning.kind(side)


def _need(assembly: Assembly, kind: str) -> MissingInput:
    ways = [
        text(" или {{section: {name}}}", ", or {{section: {name}}}", name=name)
        for name, kinds in BUILT_IN_SECTIONS.items()
        if kind in kinds and assembly.element == "wall"
    ]
    what = text("{name}: ψ, Вт/(м·°C)", "{name}: ψ, W/(m·K)", name=junction_name(kind))
    return MissingInput(joined([what, *ways], ""), (*key_for(assembly, ConstructionKey.junctions), kind))

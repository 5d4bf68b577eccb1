"""Fragments of the envelope: all of one construction that faces one kind of cold side, whatever rooms it bounds."""

from __future__ import annotations

from collections import defaultdict

from msgspec import field
from msgspec.structs import replace

from teplolint.checker.building.subjects import HEATED_ROOM, Assembly, CheckContext
from teplolint.checker.facts.geometry import areas, measured_areas
from teplolint.checker.facts.project_lookup import given
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.geometry.internal_dimensions import opening_size
from teplolint.checker.geometry.junction_lengths import Junction, measure_junctions
from teplolint.checker.model.construction import Construction
from teplolint.checker.model.envelope import OPENINGS, Boundary
from teplolint.checker.project.file import is_glob
from teplolint.checker.project.keys import ConstructionKey
from teplolint.checker.project.layer_overrides import with_overridden_layers
from teplolint.common.name_matching import fold
from teplolint.common.records import Record

_Key = tuple[Construction, str, str]


class Fragment(Record, eq=False):
    """`area` is the stated one, if there is one. The junctions go with the `measured_area`."""

    boundaries: list[Boundary] = field(default_factory=list)
    junctions: list[Junction] = field(default_factory=list)
    area: float = 0.0
    measured_area: float = 0.0


@cached_per_subject
def _fragments(context: CheckContext) -> dict[_Key, Fragment]:
    found: dict[_Key, Fragment] = defaultdict(Fragment)
    owners: dict[int, Fragment] = {}
    for boundary in context.zoning.heated_envelope:
        construction = boundary.construction and with_overridden_layers(context.project, boundary.construction)
        if construction and (boundary.kind not in OPENINGS or construction.layers):
            key = (construction, boundary.kind, context.zoning.kind(boundary.other_side))
            owners[id(boundary)] = fragment = found[key]
            fragment.boundaries.append(boundary)
            fragment.area += areas(context)[id(boundary)]
            fragment.measured_area += measured_areas(context)[id(boundary)]
    for junction in measure_junctions(context.zoning):
        owners[id(junction.boundary)].junctions.append(junction)
    return {key: own for key, own in found.items() if own.area > 0}


def own_fragment(assembly: Assembly) -> Fragment | None:
    """None for a partition, and where there are no rooms to measure."""
    if assembly.context.zoning.has_no_rooms:
        return None
    return _fragments(assembly.context).get((assembly.construction, assembly.element, assembly.other_side))


@cached_per_subject
def alongside(assembly: Assembly) -> list[tuple[Assembly, Fragment]]:
    """Every fragment of the same element and cold side, each as an assembly under this one's conditions."""
    return [
        (replace(assembly, construction=construction, boundaries=tuple(fragment.boundaries)), fragment)
        for (construction, *place), fragment in _fragments(assembly.context).items()
        if place == [assembly.element, assembly.other_side]
    ]


def taken_together(assembly: Assembly, own: Fragment) -> list[tuple[Assembly, Fragment]]:
    """With the constructions that the project file puts in the same `fragment`."""
    name = given(assembly, ConstructionKey.fragment)
    others = [
        (other, fragment)
        for other, fragment in (alongside(assembly) if name else ())
        if fragment is not own
        and name
        and (theirs := given(other, ConstructionKey.fragment))
        and fold(theirs.value) == fold(name.value)
    ]
    return [(assembly, own), *others]


def share_of(assembly: Assembly, own: Fragment, entry: str, kind: str) -> float:
    """Its part of a length that an entry of the project file states: by the measured lengths, or else by area."""
    section = assembly.context.project.constructions
    named = [
        fragment
        for (construction, *_), fragment in _fragments(assembly.context).items()
        if entry in section.keys_for(construction.all_names)
        if not is_glob(entry) or construction.name == assembly.construction.name
    ]
    lengths = {each: sum(j.length for j in each.junctions if j.kind == kind) for each in (*named, own)}
    weights = lengths if any(lengths.values()) else {each: each.area for each in lengths}
    return weights[own] / sum(weights.values())


def assembly_across(assembly: Assembly, boundary: Boundary) -> Assembly | None:
    """The slab, the roof or the window that the assembly meets."""
    context = assembly.context
    if boundary.construction is None:
        return None
    side = HEATED_ROOM if context.zoning.is_heated(boundary.other_side) else context.zoning.kind(boundary.other_side)
    size = opening_size(boundary, [boundary]) if boundary.kind in OPENINGS else None
    construction = with_overridden_layers(context.project, boundary.construction)
    return Assembly(assembly.indoors, construction, boundary.kind, side, None, (boundary,), size=size)

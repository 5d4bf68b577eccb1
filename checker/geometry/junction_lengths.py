"""The junctions of the heated envelope, by the overall inside measure."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import get_args

from teplolint.checker.building.zoning import Zoning
from teplolint.checker.geometry.internal_dimensions import Piece, pieces_of
from teplolint.checker.model.envelope import OUTDOORS, Boundary
from teplolint.checker.physics.polygons import Point
from teplolint.common.memoize import disk_memoized
from teplolint.common.records import Record
from teplolint.ruleset.psi_tables import JunctionKind

# Metres.
_THINNEST_SLAB = 0.08


class Junction(Record, frozen=True):
    """`length` metres along which the opaque `boundary` meets the one it is `against`."""

    kind: JunctionKind
    boundary: Boundary
    against: Boundary
    length: float


def measure_junctions(zoning: Zoning) -> list[Junction]:
    """Two walls share their corner or their slab edge. A plinth is the wall's, unless the floor lies on the ground."""
    if zoning.has_no_rooms or not zoning.heated_envelope:
        return []
    floors = [own for views in zoning.envelope.own_views().values() for own in views if own.kind == "floor"]
    pieces = pieces_of(floors)
    slabs = [n for n, own in enumerate(pieces) if _is_between_storeys(own, zoning)]
    decks = [*zoning.envelope.decks, *(own.outline for own in floors if not zoning.is_heated(own.zone))]
    every = [*zoning.heated_envelope, *(floors[n] for n in slabs)]
    found = [
        Junction(kind, every[own], every[against], length)
        for kind, own, against, length in _surveyed(pieces_of(zoning.heated_envelope), pieces, slabs, decks)
    ]
    outer = {
        kind: sum(own.length for own in found if (own.kind, own.boundary.other_side) == (kind, OUTDOORS))
        for kind in ("convex-corner", "concave-corner")
    }
    if outer["concave-corner"] > outer["convex-corner"]:
        # No closed outline turns so. Some faces look the wrong way, and a concave corner would earn a credit.
        found = [own for own in found if (own.kind, own.boundary.other_side) != ("concave-corner", OUTDOORS)]
    order = get_args(JunctionKind)
    return sorted(found, key=lambda own: order.index(own.kind))


@disk_memoized
def _surveyed(
    envelope: Sequence[Piece], floors: Sequence[Piece], slabs: Sequence[int], decks: Sequence[Sequence[Point]]
) -> list[tuple[JunctionKind, int, int, float]]:
    """The pieces of the envelope are numbered first, and then the slabs, which are some of the floors."""
    from teplolint.checker.geometry.junction_detection import Survey

    survey = Survey(envelope, floors)
    totals: dict[tuple[JunctionKind, int, int], float] = defaultdict(float)
    for kind, own, against, length in (
        *survey.reveals(),
        *survey.turns(),
        *survey.slab_edges([floors[n] for n in slabs], decks),
    ):
        totals[kind, own, against] += length
    return [(*key, length) for key, length in totals.items()]


def _is_between_storeys(floor: Piece, zoning: Zoning) -> bool:
    """A suspended ceiling is the floor of its plenum, and no slab."""
    return (
        floor.thickness is not None
        and not 0 < floor.thickness < _THINNEST_SLAB
        and zoning.is_heated(floor.zone)
        and zoning.is_heated(floor.other_side)
        and not zoning.envelope.zones[floor.zone].void
    )


def lengths_by_construction(zoning: Zoning) -> dict[tuple[str, str, str], dict[JunctionKind, float]]:
    """By the construction's name, its element and what lies behind it."""
    totals: dict[tuple[str, str, str], dict[JunctionKind, float]] = defaultdict(lambda: defaultdict(float))
    for junction in measure_junctions(zoning):
        own = junction.boundary
        name = own.construction.name if own.construction else ""
        totals[name, own.kind, zoning.kind(own.other_side)][junction.kind] += junction.length
    return dict(sorted(totals.items()))

"""Finds where the pieces of the envelope meet one another and the slabs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np
import shapely

from teplolint.checker.geometry.coplanar import closed, coplanar, corners_of
from teplolint.checker.geometry.edge_sampling import Edges, Flags, Floats, Indices, Plane, Stretches, rims
from teplolint.checker.geometry.internal_dimensions import THICKEST_PARTITION, Piece
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS
from teplolint.checker.physics.polygons import Point
from teplolint.common.threads import in_threads
from teplolint.ruleset.psi_tables import JunctionKind

# Metres.
_STEP, _MULLION, _BESIDE, _SAME_LEVEL = 0.25, 0.05, 0.3, 0.5
# Cosines of the turn between two faces. A concave corner saves heat, so it counts only when it is sharp.
_CONVEX_FROM, _CONCAVE_FROM = 0.87, 0.5

# The kind, the numbers of the opaque piece and of the one that it meets, and the length.
_Found = tuple[JunctionKind, int, int, float]


class Survey:
    def __init__(self, envelope: Sequence[Piece], floors: Sequence[Piece]) -> None:
        self._pieces = envelope
        turned = _facing_outward(envelope, floors)
        numbers = {id(own): n for n, own in enumerate(turned)}
        self._planes = [Plane(n, members) for n, members in enumerate(coplanar(turned))]
        self._plane_of = np.zeros(len(turned), dtype=np.intp)
        for plane in self._planes:
            self._plane_of[[numbers[id(own)] for own in plane.members]] = plane.number
        self._normals = np.array([own.normal for own in turned])
        self._plane_normals = np.array([plane.members[0].normal for plane in self._planes])
        self._edges = Edges(turned)
        self._is_opening = np.array([own.kind in OPENINGS for own in turned])
        self._is_opaque = ~self._is_opening & np.array([own.thickness is not None for own in turned])
        self._is_wall = self._is_opaque & np.array([own.kind == "wall" for own in turned])
        self._is_buried = np.array([own.other_side == GROUND for own in turned])
        self._is_floor = self._is_opaque & np.array([own.kind == "floor" for own in turned])

    def reveals(self) -> Iterator[_Found]:
        glazed = [plane for plane in self._planes if any(own.kind in OPENINGS for own in plane.members)]
        stretches = rims(zip(glazed, in_threads(_openings, glazed), strict=True), 4 * _STEP)
        opening, around = (
            self._in_its_plane(stretches, self._is_opening),
            self._in_its_plane(stretches, self._is_opaque),
        )
        # An opening that fills its plane is framed by the walls that stand across it.
        across = self._edges.nearest(
            stretches, THICKEST_PARTITION, lambda _, own: self._is_wall[own], parallel=False, only=around < 0
        )
        is_foot = np.array([own.kind == "door" for own in self._pieces])[opening] & (stretches.outward[:, 2] < -0.9)
        is_threshold = self._edges.nearest(stretches, _BESIDE, lambda _, own: self._is_floor[own], only=is_foot) >= 0
        around = np.where(is_threshold, -1, np.where(around >= 0, around, across))
        for boundary, against, length in _totals(around, opening, stretches.lengths):
            yield "door-reveal" if self._pieces[against].kind == "door" else "window-reveal", boundary, against, length

    def turns(self) -> Iterator[_Found]:
        """Corners, parapets and plinths: where a plane of the envelope ends and another begins."""
        is_counted = np.where(self._is_buried, self._is_floor, self._is_wall)
        shapes = list(zip(self._planes, in_threads(_whole, self._planes), strict=True))
        # The sides of a column or a niche are no turns of the envelope.
        is_wide = ~shapely.is_empty(shapely.buffer([shape for _, shape in shapes], -_BESIDE))[self._plane_of]
        stretches = rims((shapes[n] for n in np.unique(self._plane_of[is_counted & is_wide])), _STEP)
        own = self._in_its_plane(stretches, is_counted)
        normals = self._plane_normals[stretches.planes]

        def turn(stretch: Indices, other: Indices) -> Floats:
            return np.asarray(np.vecdot(normals.take(stretch, 0), self._normals.take(other, 0)))

        # At a concave corner a partition may stand between the faces, behind the thickness of both walls.
        other = self._edges.nearest(
            stretches,
            1.5 * THICKEST_PARTITION,
            lambda stretch, other: is_wide[other] & (np.abs(turn(stretch, other)) < _CONVEX_FROM),
            only=own >= 0,
        )
        is_convex = np.einsum("ni,ni->n", stretches.outward, self._normals[other]) > 0
        for boundary, against, length in _totals(np.where(is_convex, own, -1), other, stretches.lengths):
            if kind := _convex_kind(self._pieces[boundary], self._pieces[against]):
                yield kind, boundary, against, length / 2 if kind == "convex-corner" else length
        is_concave = ~is_convex & (turn(np.arange(len(own)), other) < _CONCAVE_FROM)
        for boundary, against, length in _totals(np.where(is_concave, own, -1), other, stretches.lengths):
            if self._pieces[boundary].kind == self._pieces[against].kind == "wall":
                yield "concave-corner", boundary, against, length / 2

    def slab_edges(self, slabs: Sequence[Piece], decks: Sequence[Sequence[Point]]) -> Iterator[_Found]:
        """The slabs are numbered on from the envelope's pieces."""
        if not slabs:
            return
        planes = [Plane(n, members) for n, members in enumerate(coplanar(slabs))]
        stretches = rims(zip(planes, in_threads(_whole, planes), strict=True), _STEP)
        heights = [[point[2] for point in own.outline] for own in self._pieces]
        tops, feet = np.array([max(own) for own in heights]), np.array([min(own) for own in heights])
        levels, is_exposed = stretches.points[:, 2], self._is_wall & ~self._is_buried

        def wall(side: Literal[1, -1], ends: Floats) -> Indices:
            return self._edges.nearest(
                stretches,
                THICKEST_PARTITION,
                lambda stretch, own: is_exposed[own] & (side * (ends[own] - levels[stretch]) > _MULLION),
                widest=_BESIDE,
            )

        above, below = wall(1, tops), wall(-1, feet)
        is_outer = (above >= 0) | (below >= 0)
        slab = Edges(slabs).nearest(
            stretches, THICKEST_PARTITION, lambda _, own: own >= 0, parallel=False, only=is_outer
        )
        shares = stretches.lengths / np.where((above >= 0) & (below >= 0), 2, 1)
        runs_on = self._runs_on(stretches, np.where(above >= 0, above, below), decks)
        kinds: dict[JunctionKind, Flags] = {"slab-edge": ~runs_on, "balcony": runs_on}
        for kind, chosen in kinds.items():
            for walls in (above, below):
                for boundary, against, length in _totals(np.where(chosen, walls, -1), slab, shares):
                    yield kind, boundary, len(self._pieces) + against, length

    def _runs_on(self, stretches: Stretches, walls: Indices, decks: Sequence[Sequence[Point]]) -> Flags:
        """Whether a slab lies at the same level on the cold side of the wall."""
        found, outer = np.zeros(len(walls), dtype=bool), np.flatnonzero(walls >= 0)
        if decks:
            depths = np.array([own.thickness or _BESIDE for own in self._pieces])[walls[outer]] + _BESIDE
            probes = stretches.points[outer] + self._normals[walls[outer]] * depths[:, None]
            found[outer[_lying_on(probes, decks)[0]]] = True
        return found

    def _in_its_plane(self, stretches: Stretches, among: Flags) -> Indices:
        return self._edges.nearest(
            stretches,
            THICKEST_PARTITION,
            lambda stretch, own: among[own] & (self._plane_of[own] == stretches.planes[stretch]),
            parallel=False,
        )


def _totals(own: Indices, other: Indices, lengths: Floats) -> Iterator[tuple[int, int, float]]:
    found, count = (own >= 0) & (other >= 0), other.max(initial=0) + 1
    pairs, members = np.unique(own[found] * count + other[found], return_inverse=True)
    totals = np.bincount(members, lengths[found])
    return zip((pairs // count).tolist(), (pairs % count).tolist(), totals.tolist(), strict=True)


def _convex_kind(boundary: Piece, against: Piece) -> JunctionKind | None:
    if boundary.kind == "floor":
        return "plinth" if against.kind != "floor" and against.other_side in (OUTDOORS, GROUND) else None
    if against.kind == "floor":
        # A floor on the ground counts only its edges towards the open; the others stay with the wall.
        return None if against.other_side == GROUND and boundary.other_side == OUTDOORS else "plinth"
    return "parapet" if against.kind in ("roof", "skylight") else "convex-corner"


def _whole(plane: Plane) -> shapely.Geometry:
    return closed(plane.flat(plane.members), THICKEST_PARTITION)


def _openings(plane: Plane) -> shapely.Geometry:
    """A window that several rooms share is one, and so are windows that only a mullion parts."""
    pieces: dict[object, list[shapely.Geometry]] = defaultdict(list)
    openings = [own for own in plane.members if own.kind in OPENINGS]
    for own, shape in zip(openings, plane.flat(openings), strict=True):
        pieces[own.element or id(own)].append(shape)
    shapes = [closed(own, THICKEST_PARTITION) if own[1:] else own[0] for own in pieces.values()]
    merged = closed(shapes, _MULLION)
    # A file that gives only the sizes of openings piles them up in one corner.
    are_piled = shapely.area(merged) < 0.99 * shapely.area(shapes).sum()
    return shapely.GeometryCollection(list(shapely.get_parts(shapes))) if are_piled else merged


def _lying_on(points: Floats, decks: Sequence[Sequence[Point]]) -> tuple[Indices, Indices]:
    """Each point with each level outline that it stands on."""
    corners, owners = corners_of(decks)
    plans = np.asarray(shapely.polygons(shapely.linearrings(corners[:, :2], indices=owners)))
    point, deck = shapely.STRtree(plans).query(shapely.points(points[:, :2]))
    is_level = np.abs(np.array([own[0][2] for own in decks])[deck] - points[point, 2]) < _SAME_LEVEL
    point, deck = point[is_level], deck[is_level]
    is_inside = shapely.intersects_xy(plans[deck], points[point, :2])
    return point[is_inside], deck[is_inside]


def _facing_outward(boundaries: Sequence[Piece], floors: Sequence[Piece]) -> list[Piece]:
    """Exporters flip walls, which would turn a convex corner into a concave one. The room's floor tells its inside."""
    level = [own for own in floors if own.normal[2] < -0.9 and len(own.outline) > 2]
    upright = [own for own in boundaries if abs(own.normal[2]) < 0.5]
    if not level or not upright:
        return list(boundaries)
    levels = {own.zone: own.outline[0][2] for own in level}
    corners, owners = corners_of([own.outline for own in upright])
    middles = np.column_stack([np.bincount(owners, axis) / np.bincount(owners) for axis in corners.T])
    middles[:, 2] = [levels.get(own.zone, np.inf) for own in upright]
    steps = np.array([own.normal for own in upright]) * (_STEP, _STEP, 0)

    def inside(probes: Floats) -> set[int]:
        pairs = zip(*(own.tolist() for own in _lying_on(probes, [floor.outline for floor in level])), strict=True)
        return {id(upright[wall]) for wall, floor in pairs if upright[wall].zone == level[floor].zone}

    flipped = inside(middles + steps) - inside(middles - steps)
    return [
        own._replace(normal=(-own.normal[0], -own.normal[1], -own.normal[2])) if id(own) in flipped else own
        for own in boundaries
    ]

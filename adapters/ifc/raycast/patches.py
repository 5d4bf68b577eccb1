"""Merges the cells of a face into patches.

Cells with the same stack and the same kind of space beyond it are joined. Junctions and slivers make no patch of their
own: each is added to a patch nearby, so that the face loses no area.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from msgspec import Struct
from msgspec.structs import replace
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices
from teplolint.adapters.ifc.raycast.bodies import PLATES, Body
from teplolint.adapters.ifc.raycast.element_stacks import StackEntries
from teplolint.adapters.ifc.raycast.face_subdivision import Cells
from teplolint.adapters.ifc.raycast.faces import Face, Shapes, polygons_of, widths
from teplolint.adapters.ifc.raycast.ray_classification import Sight
from teplolint.adapters.ifc.raycast.sky_exposure import Probe
from teplolint.adapters.ifc.raycast.slices import CONTACT_M
from teplolint.checker.model.envelope import OUTDOORS, Doubt

# A probe stands this far behind its stack, or in the middle of a narrower space.
PROBE_OFFSET_M = 0.05

# Narrower patches join their neighbours. The limits are for any patch, for one with no element behind it, and for one
# that faces an enclosed space though the rest of its element faces a known side.
_NARROWEST_PATCH_M = 0.04
_NARROWEST_HOLE_M = 0.1
_NARROWEST_ENCLOSED_PATCH_M = 0.3

# A leftover goes to the nearest patch, after these penalties have been added to the distances.
# It stays with its element if it can.
_OTHER_ELEMENT_PENALTY_M = 100.0
# A window, a door or a hole keeps its size.
_FILLING_PENALTY_M = 50.0
_HOLE_PENALTY_M = 2.0
# A junction midway between a room and outdoors counts as outer.
_INNER_PATCH_PENALTY_M = 0.005
# Distances closer than this are equal. It must stay below the penalty of an inner patch.
_TIE_M = 0.004


class Patch(Struct, eq=False, dict=True):
    """A patch is a connected region of a face with one stack behind it and one other side.

    `sight` is that of the ray through `point`, in its largest cell. `other_side` is a zone's id, OUTDOORS or GROUND.
    It is None until the enclosed space behind the patch has been made a zone. `ground_height` and `doubt` are as
    in `Boundary`.
    """

    face: Face
    polygon: Polygon
    stack: StackEntries
    sight: Sight
    point: Floats
    other_side: str | None = None
    ground_height: float | None = None
    doubt: Doubt | None = None

    @property
    def first_body(self) -> Body | None:
        """The body of the stack that is nearest to the room, if there is any."""
        return self.stack[0].body if self.stack else None

    @cached_property
    def probe(self) -> Probe:
        """A point in the open space just behind the stack."""
        sight = self.sight
        clearance = sight.ahead.start - sight.end if sight.ahead else np.inf
        distance = sight.end + min(PROBE_OFFSET_M, max(clearance, CONTACT_M) / 2)
        point = self.face.in_space(self.point) + self.face.normal * distance
        return Probe(point, self.face.frame, sight.ahead, clearance)


class Leftover(NamedTuple):
    """A junction or a sliver: a piece of a face that makes no patch of its own."""

    polygon: Polygon
    stack: StackEntries


class MergedFace(NamedTuple):
    """The patches of one face, and the leftovers that are still to be shared among them."""

    patches: list[Patch]
    leftovers: list[Leftover]


def merge_cells(
    face: Face, cells: Cells, sights: Sequence[Sight | None], stacks: Sequence[StackEntries], *, ground: float
) -> MergedFace:
    """Join the cells that agree into patches. `sights` and `stacks` are by cell; a sliver has no sight."""
    groups: dict[Hashable, list[int]] = defaultdict(list)
    leftovers: list[Leftover] = []
    is_buried = (cells.points @ face.frame[:2, 2] + face.origin[2] < ground).tolist()
    for cell, (sight, stack) in enumerate(zip(sights, stacks, strict=True)):
        if sight is None or sight.beyond == "junction":
            leftovers.append(Leftover(cells.polygons[cell], stack))
        elif sight.beyond == "open":
            # The side is not known yet, so cells are kept apart by whatever may decide it.
            is_room_ahead = sight.ahead is not None and sight.ahead.body.role == "room"
            groups[stack, is_buried[cell], sight.ahead is None, is_room_ahead].append(cell)
        else:
            room_ahead = sight.ahead.body.zone if sight.ahead else None
            groups[stack, sight.beyond, room_ahead].append(cell)

    patches: list[Patch] = []
    areas = shapely.area(cells.polygons).tolist() if len(sights) > 1 else [0.0]
    for members in groups.values():
        members.sort(key=lambda cell: -areas[cell])
        regions = polygons_of(join_polygons(cells.polygons[members]))
        for region in regions:
            if len(regions) == 1:
                largest = members[0]
            else:
                largest = members[shapely.contains_xy(region, *cells.points[members].T).argmax()]
            sight = sights[largest]
            assert sight is not None
            room = sight.ahead.body.zone if sight.beyond == "room" and sight.ahead else None
            patches.append(
                Patch(face, region, stack=stacks[largest], sight=sight, point=cells.points[largest], other_side=room)
            )
    return MergedFace(patches, leftovers)


def absorb_leftovers(merged: MergedFace) -> list[Patch]:
    """Return the face's patches, with every leftover and every patch that is too narrow added to a neighbour."""
    if len(merged.patches) == 1 and not merged.leftovers:
        return merged.patches
    wide = _wide_patches(merged.patches)
    narrow = [Leftover(patch.polygon, patch.stack) for patch in merged.patches if patch not in wide]
    leftovers = merged.leftovers + narrow
    if not leftovers or not wide:
        return wide
    polygons = np.array([leftover.polygon for leftover in leftovers], dtype=object)
    receivers = _receiving_patches(leftovers, wide)
    patches: list[Patch] = []
    for index, patch in enumerate(wide):
        gained = polygons[receivers == index]
        if len(gained):
            enlarged = join_polygons(np.array([*gained, patch.polygon], dtype=object))
            patches += [replace(patch, polygon=region) for region in polygons_of(enlarged)]
        else:
            patches.append(patch)
    return patches


def _wide_patches(patches: list[Patch]) -> list[Patch]:
    """Return the patches that are wide enough to stay. A face that has only narrow ones keeps them."""
    polygons = np.array([patch.polygon for patch in patches], dtype=object)
    width_of = dict(zip(patches, widths(polygons).tolist(), strict=True))
    wide = [patch for patch in patches if width_of[patch] > (_NARROWEST_PATCH_M if patch.stack else _NARROWEST_HOLE_M)]
    wide = wide or patches
    bodies_with_known_side = {patch.first_body for patch in wide if patch.other_side}
    return [
        patch
        for patch in wide
        if patch.other_side
        or width_of[patch] > _NARROWEST_ENCLOSED_PATCH_M
        or patch.first_body not in bodies_with_known_side
    ]


def _receiving_patches(leftovers: Sequence[Leftover], patches: Sequence[Patch]) -> Indices:
    """Return for each leftover the index of the patch that takes it."""
    centres = shapely.centroid(np.array([leftover.polygon for leftover in leftovers], dtype=object))
    distances = shapely.distance(centres[:, None], np.array([patch.polygon for patch in patches], dtype=object))
    bodies = [patch.first_body for patch in patches]
    distances += [0.0 if patch.sight.beyond == "open" else _INNER_PATCH_PENALTY_M for patch in patches]
    distances += [_opening_penalty(body) for body in bodies]
    distances += [
        [_OTHER_ELEMENT_PENALTY_M if stack and stack[0].body is not body else 0.0 for body in bodies]
        for _, stack in leftovers
    ]
    # Ties go to outdoors and then to the larger patch, so that rounding in the mesh does not decide.
    priorities = [
        (patch.other_side == OUTDOORS, round(patch.polygon.area + 1e-5, 2), patch.other_side or "") for patch in patches
    ]
    by_rising_priority = sorted(range(len(patches)), key=lambda index: priorities[index])
    distances[:, by_rising_priority] -= np.arange(len(patches)) * _TIE_M / len(patches)
    return np.asarray(distances.argmin(axis=1))


def _opening_penalty(first_body: Body | None) -> float:
    if first_body is None:
        return _HOLE_PENALTY_M
    if first_body.role in PLATES or first_body.role == "frame":
        return 0.0
    return _FILLING_PENALTY_M


def join_polygons(polygons: Shapes) -> shapely.Geometry:
    """Return the union of polygons that do not overlap. It is fastest where they share whole edges."""
    if len(polygons) == 1:
        return polygons[0]  # type: ignore[no-any-return]
    try:
        return shapely.coverage_union_all(polygons)
    except shapely.errors.GEOSException:
        return shapely.union_all(polygons)

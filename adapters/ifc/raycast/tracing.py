"""Runs the ray casting from end to end: from faces to patches that know their stack and their other side.

Every cell gets a short ray. A long one follows only where that ends in the open, and a third where a junction proves
too wide to be one. The cells are then merged into patches, and each patch that faces no room is tested for the sky.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices
from teplolint.adapters.ifc.raycast.element_stacks import StackEntries, stack_entries
from teplolint.adapters.ifc.raycast.face_subdivision import START_BEHIND_M, Cells, split_faces
from teplolint.adapters.ifc.raycast.faces import STEEP_Z, Face, widths
from teplolint.adapters.ifc.raycast.patches import Patch, absorb_leftovers, join_polygons, merge_cells
from teplolint.adapters.ifc.raycast.ray_classification import Sight, classify_ray
from teplolint.adapters.ifc.raycast.scene import Scene, Span
from teplolint.adapters.ifc.raycast.sky_exposure import outer_sides, visible_pairs
from teplolint.adapters.ifc.raycast.slices import is_edge_on, solid_slices
from teplolint.adapters.ifc.raycast.terrain_contact import split_at_terrain
from teplolint.checker.model.envelope import OUTDOORS

# Faces are cut by what lies within this depth, which is more than any usual wall.
_CUT_DEPTH_M = 1.3
# A short ray goes this much farther than that.
_SHORT_RAY_MARGIN_M = 0.3
# A long ray starts this far back, to find the roof or the wall that a room sticks out through.
_LOOK_BACK_M = 4.0
# Narrower cells get no ray.
_NARROWEST_CELL_M = 0.004
# What a ray runs along over a greater width is a construction in its own right, not a junction.
_WIDEST_JUNCTION_M = 0.8
# So is a thin place in a wall that is wider than this.
_NARROWEST_NICHE_M = 0.3
_LOWEST_PYLON_M = 1.5


def trace(scene: Scene, faces: Sequence[Face], ground: float, clearances: Sequence[float] | None = None) -> list[Patch]:
    """Return the patches of the faces. Those that face an enclosed space which is no room have no other side yet.

    `ground` is the height of the ground level, which the scene's terrain outranks. `clearances` are given for faces that
    look across a void: each is the void's width, by which the elements are farther off than usual.
    """
    if not faces:
        return []
    depths = _CUT_DEPTH_M + (np.zeros(len(faces)) if clearances is None else np.array(clearances))
    # The terrain meets a wall at its outer face, so that cut has to wait until the stacks are known.
    level_cut = -np.inf if scene.terrain else ground
    cells_by_face = split_faces(scene, faces, depths, level_cut)
    sights_by_face = _RayCaster(scene, faces, cells_by_face, depths, any_distance=clearances is not None).sights()
    stacks_by_face = _drop_incidental_frames(
        [[stack_entries(sight.stack) if sight else () for sight in sights] for sights in sights_by_face]
    )
    merged_faces = [
        merge_cells(face, cells, sights, stacks, ground=level_cut)
        for face, cells, sights, stacks in zip(faces, cells_by_face, sights_by_face, stacks_by_face, strict=True)
    ]
    open_patches = [patch for merged in merged_faces for patch in merged.patches if patch.sight.beyond == "open"]
    sides = outer_sides(scene, [patch.probe for patch in open_patches], ground)
    for patch, side in zip(open_patches, sides, strict=True):
        patch.other_side = side
    _mark_recesses_outdoors(scene, open_patches)
    patches = [patch for merged in merged_faces for patch in absorb_leftovers(merged)]
    return list(split_at_terrain(scene, scene.terrain, patches)) if scene.terrain else patches


def _mark_recesses_outdoors(scene: Scene, patches: Sequence[Patch]) -> None:
    """Put outdoors the enclosed walls and floors that see an outdoor one. The deep end of a porch sees little sky."""
    candidates = [patch for patch in patches if patch.stack and patch.face.normal[2] < STEEP_Z]
    enclosed = [patch for patch in candidates if patch.other_side is None]
    outdoors = [patch for patch in candidates if patch.other_side == OUTDOORS]
    if enclosed and outdoors:
        starts = np.array([patch.probe.point for patch in enclosed])
        ends = np.array([patch.probe.point for patch in outdoors])
        for index, _ in visible_pairs(scene, starts, ends):
            enclosed[index].other_side = OUTDOORS


class _RayCaster:
    """Finds the sight of every cell. Rays are numbered through the cells of all the faces, one to a cell."""

    def __init__(
        self, scene: Scene, faces: Sequence[Face], cells_by_face: Sequence[Cells], depths: Floats, *, any_distance: bool
    ) -> None:
        self._scene = scene
        self._faces = faces
        self._any_distance = any_distance
        self._cell_counts = [len(cells.points) for cells in cells_by_face]
        # The rest have one entry for each ray.
        self._face_indices = np.repeat(np.arange(len(faces)), self._cell_counts)
        self._polygons = np.concatenate([cells.polygons for cells in cells_by_face])
        self._origins = np.concatenate(
            [face.in_space(cells.points) for face, cells in zip(faces, cells_by_face, strict=True)]
        )
        self._directions = np.array([face.normal for face in faces])[self._face_indices]
        self._depths = depths[self._face_indices]
        self._sights: list[Sight | None] = [None] * len(self._polygons)

    def sights(self) -> list[list[Sight | None]]:
        """Return the sights of each face's cells. A cell that is too narrow for a ray has None."""
        is_whole_face = np.array(self._cell_counts)[self._face_indices] == 1
        rays = np.flatnonzero((widths(self._polygons) > _NARROWEST_CELL_M) | is_whole_face)
        self._cast(rays, far=self._depths[rays] + _SHORT_RAY_MARGIN_M)
        unfinished = np.array([ray for ray in rays.tolist() if self._needs_long_ray(ray)], dtype=np.intp)
        self._cast(unfinished, far=self._scene.size, look_back=True)
        self._cast(self._false_junctions(), far=self._scene.size, no_junctions=True)
        face_limits = np.cumsum([0, *self._cell_counts]).tolist()
        return [self._sights[start:stop] for start, stop in pairwise(face_limits)]

    def _cast(self, rays: Indices, *, far: float | Floats, look_back: bool = False, no_junctions: bool = False) -> None:
        """Cast these rays and record their sights, in place of any earlier ones."""
        near = -_LOOK_BACK_M if look_back else -START_BEHIND_M
        spans_by_ray = self._scene.cast(self._origins[rays], self._directions[rays], near, far)
        for ray, face_index, direction, spans in zip(
            rays.tolist(), self._face_indices[rays].tolist(), self._directions[rays].tolist(), spans_by_ray, strict=True
        ):
            zone = self._faces[face_index].zone
            if self._any_distance:
                ahead = [span for span in spans if span.end >= 0]
                sight = classify_ray(ahead, zone, direction, any_distance=True, no_junctions=no_junctions)
            else:
                sight = classify_ray(spans, zone, direction, no_junctions=no_junctions)
                if look_back and not sight.stack and sight.leaves_model:
                    sight = _sight_of_protruding_room(spans, zone, direction) or sight
            self._sights[ray] = sight

    def _needs_long_ray(self, ray: int) -> bool:
        """Whether the short ray ended in the open, or in a stack that may go on beyond its reach."""
        sight = self._sights[ray]
        if sight is None or sight.beyond == "junction":
            return False
        return sight.beyond == "open" or bool(sight.end > self._depths[ray])

    def _false_junctions(self) -> Indices:
        """Return the rays that were taken for junctions, but cross a massive element, a niche or a pylon."""
        junctions_by_face: dict[int, list[int]] = defaultdict(list)
        niches_by_face: dict[int, list[int]] = defaultdict(list)
        false_junctions: list[int] = []
        for ray, (face_index, sight) in enumerate(zip(self._face_indices.tolist(), self._sights, strict=True)):
            if sight is None or sight.beyond != "junction":
                continue
            junctions_by_face[face_index].append(ray)
            if sight.ahead and self._is_niche(sight.ahead):
                niches_by_face[face_index].append(ray)
            elif sight.ahead and self._is_pylon(sight.ahead, face_index):
                false_junctions.append(ray)
        for rays in junctions_by_face.values():
            false_junctions += self._rays_in_wide_regions(rays, _WIDEST_JUNCTION_M)
        for rays in niches_by_face.values():
            false_junctions += self._rays_in_wide_regions(rays, _NARROWEST_NICHE_M)
        return np.unique(np.array(false_junctions, dtype=np.intp))

    def _rays_in_wide_regions(self, rays: list[int], width: float) -> list[int]:
        """Return those of one face's rays whose cells together make a region wider than `width`."""
        polygons = self._polygons[rays]
        if shapely.area(polygons).sum() <= width**2:
            return []
        # GEOS divides by zero at a mitre that doubles back, and copes with it.
        with np.errstate(divide="ignore", invalid="ignore"):
            core = shapely.buffer(join_polygons(polygons), -width / 2, join_style="mitre")
        if core.area <= 0.1:
            return []
        return [ray for ray, is_in_core in zip(rays, shapely.intersects(polygons, core), strict=True) if is_in_core]

    def _is_niche(self, span: Span) -> bool:
        """Whether the ray crosses a wall between parallel faces, where the wall is thinner than usual."""
        normals = self._scene.normals
        are_faces_parallel = abs(normals[span.entry_triangle] @ normals[span.exit_triangle]) > 0.99
        return span.body.role == "wall" and are_faces_parallel and span.end - span.start < span.body.thickness

    def _is_pylon(self, span: Span, face_index: int) -> bool:
        """Whether a deep column takes up the whole of an upright face, which then has no wall for it to join."""
        return bool(
            span.body.role == "frame"
            and self._cell_counts[face_index] == 1
            and abs(self._faces[face_index].normal[2]) < 0.1
            and np.ptp(span.body.mesh.vertices[:, 2]) > _LOWEST_PYLON_M
        )


def _sight_of_protruding_room(spans: Sequence[Span], zone: str, direction: Sequence[float]) -> Sight | None:
    """Return the sight of a room that sticks out through its roof or wall: the last element inside it bounds it."""
    room_start = max((span.start for span in spans if span.body.zone == zone and span.start < 0), default=0.0)
    element_ends = [
        solid.end
        for solid in solid_slices(spans, direction)
        if solid.start > room_start + 0.5 and solid.span.body.role != "frame" and not is_edge_on(solid.span, direction)
    ]
    if not element_ends:
        return None
    # The ray is read as though the face lay on that element's far side.
    shift = max(element_ends)
    shifted = [
        replace(span, start=span.start - shift, end=span.end - shift) for span in spans if span.body.role != "room"
    ]
    return replace(classify_ray(shifted, zone, direction), end=0.0)


def _drop_incidental_frames(stacks_by_face: list[list[StackEntries]]) -> list[list[StackEntries]]:
    """Remove the columns and beams from each stack whose other elements also occur without any.

    A column before or behind a wall thus makes no construction of its own; one that replaces a part of it does.
    """
    distinct_stacks = {stack for stacks in stacks_by_face for stack in stacks}
    names_without_frames = {
        _element_names(stack) for stack in distinct_stacks if all(entry.body.role != "frame" for entry in stack)
    }
    replacements: dict[StackEntries, StackEntries] = {}
    for stack in distinct_stacks:
        plates = tuple(entry for entry in stack if entry.body.role != "frame")
        replacements[stack] = plates if plates and _element_names(plates) in names_without_frames else stack
    return [[replacements[stack] for stack in stacks] for stacks in stacks_by_face]


def _element_names(stack: StackEntries) -> tuple[tuple[str, ...], ...]:
    return tuple(entry.body.material_layers.names for entry in stack)

"""Splits the outer patches where the site's terrain meets them, into parts in the ground and parts in the air."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np
import shapely
from msgspec.structs import replace
from shapely import Polygon

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.faces import inner_points, polygons_of
from teplolint.adapters.ifc.raycast.patches import Patch
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.sky_exposure import HIGHEST_FILL_M, are_open_below
from teplolint.adapters.ifc.raycast.terrain import Terrain
from teplolint.checker.model.envelope import GROUND, GROUND_LEVEL_KEY, OUTDOORS, Doubt
from teplolint.common.i18n import text

_PROFILE_STEP_M = 0.05
_MOST_PROFILE_POINTS = 2000
_PROFILE_TOLERANCE_M = 0.002
# A buried wall is cut into pieces beside each of which the ground rises by no more than this.
_GREATEST_RISE_M = 0.5
# A part that is nowhere wider than this is not split off, since no terrain is drawn so exactly.
_NARROWEST_PART_M = 0.1
_OPEN_PIT = Doubt(
    text(
        "рельеф не доходит до стены, и неизвестно, засыпана ли она",
        "the terrain stops short of the wall, which may or may not be backfilled",
    ),
    GROUND_LEVEL_KEY,
)


def split_at_terrain(scene: Scene, terrain: Terrain, patches: Iterable[Patch]) -> Iterator[Patch]:
    """Yield the patches, with each that faces the outside in as many parts as the terrain makes of it."""
    for patch in patches:
        is_outside = patch.other_side in (OUTDOORS, GROUND)
        if patch.face.looks_down:
            may_lie_on_ground = patch.sight.beyond == "open" and not patch.probe.has_floor_below
            yield from _split_floor(scene, terrain, patch) if may_lie_on_ground else [patch]
        elif not is_outside:
            yield patch
        elif (patch.first_body and patch.first_body.fills_as) or _outer_corners(patch)[:, 2].min() >= terrain.top:
            yield replace(patch, other_side=OUTDOORS)
        elif patch.face.looks_up:
            buried, bare = _divide(patch.polygon, _under_terrain(terrain, patch, margin=0.0))
            yield from (_part(patch, polygon, GROUND) for polygon in buried)
            yield from (_part(patch, polygon, OUTDOORS) for polygon in bare)
        else:
            yield from _split_wall(terrain, patch)


def _split_wall(terrain: Terrain, patch: Patch) -> Iterator[Patch]:
    """Yield the wall's parts above the terrain's line, and those below it with the ground's height beside each."""
    face = patch.face
    left, bottom, right, top = patch.polygon.bounds
    count = min(int((right - left) / _PROFILE_STEP_M) + 1, _MOST_PROFILE_POINTS)
    borders = np.linspace(left, right, count + 1)
    stations = (borders[:-1] + borders[1:]) / 2
    points = _on_outer_face(patch, np.column_stack([stations, np.full(count, bottom)]))
    heights, is_across_pit = terrain.beside_wall(points, face.normal)
    # The second axis of a wall's face runs up it.
    line = np.clip(bottom + (heights - points[:, 2]) / face.frame[1, 2], bottom - 1, top + 1)
    outline = [(left - 1, line[0]), *zip(stations, line, strict=True), (right + 1, line[-1])]
    soil = Polygon([*outline, (right + 1, bottom - 2), (left - 1, bottom - 2)]).simplify(_PROFILE_TOLERANCE_M)
    buried, bare = _divide(patch.polygon, soil)
    yield from (_part(patch, polygon, OUTDOORS) for polygon in bare)
    for start, stop in pairwise(_level_runs(heights)):
        strip = shapely.box(borders[start], bottom - 1, borders[stop], top + 1)
        ground_height = round(float(heights[start:stop].mean()), 3)
        doubt = _OPEN_PIT if is_across_pit[start:stop].mean() > 0.5 else None
        for region in buried:
            for polygon in polygons_of(region.intersection(strip)):
                yield replace(_part(patch, polygon, GROUND), ground_height=ground_height, doubt=doubt)


def _level_runs(heights: Floats) -> list[int]:
    """Return the indices that part the heights into runs, each of which is nearly level."""
    limits = [0]
    lowest = highest = heights[0]
    for index, height in enumerate(heights.tolist()):
        lowest, highest = min(lowest, height), max(highest, height)
        if highest - lowest > _GREATEST_RISE_M:
            limits.append(index)
            lowest = highest = height
    return [*limits, len(heights)]


def _split_floor(scene: Scene, terrain: Terrain, patch: Patch) -> list[Patch]:
    """Return the floor's parts on the ground and over open air. Where walls close the gap under it, that is fill."""
    underside = _outer_corners(patch)[:, 2]
    # Whatever lies lower under the building than all the ground around it is a pit, and gets filled.
    if underside.max() <= np.nanmin(terrain.rim) + HIGHEST_FILL_M:
        return [replace(patch, other_side=GROUND)]
    if underside.min() > terrain.top + HIGHEST_FILL_M:
        return [patch]
    supported = [_under_terrain(terrain, patch, margin=HIGHEST_FILL_M)]
    for hole in polygons_of(terrain.holes_in(_plan(patch))):
        if terrain.nearest_heights(shapely.get_coordinates(hole)).max() + HIGHEST_FILL_M >= underside.min():
            supported.append(_from_plan(patch, hole))
    on_ground, raised = _divide(patch.polygon, shapely.union_all(supported))
    if not on_ground and patch.other_side != GROUND:
        return [patch]
    parts = [_part(patch, polygon, OUTDOORS) for polygon in raised]
    are_open = are_open_below(scene, [part.probe for part in parts])
    if not any(are_open):
        return [replace(patch, other_side=GROUND)]
    for part, is_open in zip(parts, are_open, strict=True):
        part.other_side = OUTDOORS if is_open else GROUND
    return [*(_part(patch, polygon, GROUND) for polygon in on_ground), *parts]


def _under_terrain(terrain: Terrain, patch: Patch, *, margin: float) -> shapely.Geometry:
    """Return the region of a floor's or a roof's face whose outer side is at most `margin` metres above the terrain."""
    above = terrain.plan_above(_plan(patch), _outer_corners(patch)[0] - margin * UP, patch.face.normal)
    return _from_plan(patch, above)


def _divide(polygon: Polygon, soil: shapely.Geometry) -> tuple[list[Polygon], list[Polygon]]:
    """Return the parts of a polygon inside the soil and outside it. A narrow part goes with the rest."""
    inside = [part for part in polygons_of(polygon.intersection(soil)) if _is_wide(part)]
    if not inside:
        return ([polygon], []) if polygon.intersection(soil).area > polygon.area / 2 else ([], [polygon])
    outside = [part for part in polygons_of(polygon.difference(shapely.union_all(inside))) if _is_wide(part)]
    if not outside:
        return [polygon], []
    return polygons_of(polygon.difference(shapely.union_all(outside))), outside


def _is_wide(polygon: Polygon) -> bool:
    return not polygon.buffer(-_NARROWEST_PART_M / 2).is_empty


def _part(patch: Patch, polygon: Polygon, other_side: str) -> Patch:
    # The sight's distances hold at the patch's own point, so only a floor, which is probed again, gets a new one.
    point = inner_points([polygon])[0] if patch.face.looks_down else patch.point
    return replace(patch, polygon=polygon, point=point, other_side=other_side)


def _on_outer_face(patch: Patch, points: Floats) -> Floats:
    """Return the 3D points on the far side of the stack, behind points of the patch."""
    return patch.face.in_space(points) + patch.face.normal * patch.sight.end


def _outer_corners(patch: Patch) -> Floats:
    return _on_outer_face(patch, shapely.get_coordinates(patch.polygon))


def _plan(patch: Patch) -> shapely.Geometry:
    return shapely.make_valid(shapely.transform(patch.polygon, lambda points: _on_outer_face(patch, points)[:, :2]))


def _from_plan(patch: Patch, plan: shapely.Geometry) -> shapely.Geometry:
    """Return a region of the plan in the plane of a floor's or a roof's face."""
    origin = _on_outer_face(patch, np.zeros(2))[:2]
    to_face = np.linalg.inv(patch.face.frame[:2, :2])
    return shapely.make_valid(shapely.transform(plan, lambda points: (points - origin) @ to_face))

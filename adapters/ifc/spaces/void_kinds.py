"""Decides what kind of space a void is, from the patches that look into it.

A void that is open to a room's ceiling is a plenum. One that lies over the rooms is an attic, and one under them a
crawl space. Of the rest, a shaft is inside the insulation, and so is heated with its rooms. To tell which side of the
insulation a void is on, a rough resistance of its outer shell is compared with that of the elements towards the rooms.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.raycast.faces import Face
from teplolint.adapters.ifc.raycast.patches import PROBE_OFFSET_M, Patch
from teplolint.adapters.ifc.raycast.ray_classification import Sight, classify_ray
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.sky_exposure import ring_of_directions
from teplolint.adapters.ifc.raycast.slices import Slice, is_suspended_ceiling
from teplolint.checker.model.construction import Layer, Material
from teplolint.checker.model.envelope import VoidKind

# A larger hole is a stair opening or a passage.
LARGEST_HATCH_M2 = 1.5
# Rays are cast from behind this many of a void's largest patches.
_SAMPLED_PATCH_COUNT = 12
_COMPASS = ring_of_directions(8, 0)
# A narrower void that leads outside is a gap between elements.
_WIDEST_GAP_M = 0.8
# One open side lets at least this share of the level rays out.
_OPEN_SIDE_SHARE = 1 / 20
# W/(m·K), for weighing one shell against another where the model gives no figure.
_DEFAULT_CONDUCTIVITY = 0.5
# W/(m·K). Timber conducts more.
_INSULATION_CONDUCTIVITY = 0.09
_INSULATION_NAME = re.compile(
    r"утепл|теплоизол|ват[аы]\b|минплит|минераловат|пенопол|пенопл|пеностекл|полистирол"
    r"|insulat|wool|polystyr|polyureth|d[aä]e?mm|\b(xps|eps|pir|э?ппс)\b",
    re.IGNORECASE,
)


class VoidClass(NamedTuple):
    """A void's kind, and whether one of its walls or its roof faces the outside.

    `may_be_warm` marks an attic whose roof seems to resist more than its floor.
    """

    kind: VoidKind
    is_exposed: bool
    may_be_warm: bool = False


class _Ray(NamedTuple):
    """A ray that starts in the void behind a patch."""

    patch: Patch
    direction: Floats


def classify_void(scene: Scene, patches: Sequence[Patch]) -> VoidClass:
    """Return the class of the void that these patches look into."""
    largest = sorted(patches, key=lambda patch: -patch.polygon.area)[:_SAMPLED_PATCH_COUNT]
    level_rays = [_Ray(patch, direction) for patch in largest for direction in _COMPASS @ _level_frame(patch.face)]
    is_open_to_room = shares_room_air(patches[0])
    if is_open_to_room and patches[0].face.looks_up:
        if patches[0].stack and _is_under_pitched_roof(largest[0]) and _is_ventilated(scene, level_rays):
            return VoidClass("attic", is_exposed=True)
        return VoidClass("plenum", is_exposed=False)

    area = total_area(patches)
    inner_resistance = sum(patch.polygon.area * approximate_resistance(patch.sight.stack) for patch in patches) / area
    is_above = total_area(patch for patch in patches if patch.face.looks_up or _is_under_pitched_roof(patch)) > area / 2
    is_below = total_area(patch for patch in patches if patch.face.looks_down) > area / 2
    if (is_above or is_below) and not is_open_to_room:
        sights_across = _sights(scene, [_Ray(patch, patch.face.normal) for patch in largest])
        shell = [approximate_resistance(sight.stack) for sight in sights_across if sight.beyond == "open"]
        if len(shell) >= len(largest) / 2:
            if not is_above:
                return VoidClass("basement", is_exposed=True)
            may_be_warm = _is_insulated_outside(shell, inner_resistance) and not _is_ventilated(scene, level_rays)
            under_slopes = [patch for patch in patches if patch.face.looks_up and _is_under_pitched_roof(patch)]
            # Under a pitched roof the rough resistances decide nothing: the checker weighs the real ones.
            if may_be_warm and total_area(under_slopes) <= area / 2:
                # This is a warm attic under a flat roof, or a storey that nobody gave rooms.
                return VoidClass("other", is_exposed=True)
            return VoidClass("attic", is_exposed=True, may_be_warm=may_be_warm)

    level_sights = _sights(scene, level_rays)
    if not is_open_to_room and _is_open_recess(largest[0], level_sights):
        return VoidClass("other", is_exposed=True)
    outer_walls = [approximate_resistance(sight.stack) for sight in level_sights if sight.stack and sight.leaves_model]
    if not outer_walls:
        return VoidClass("shaft", is_exposed=False)
    return VoidClass("shaft" if _is_insulated_outside(outer_walls, inner_resistance) else "other", is_exposed=True)


def shares_room_air(patch: Patch) -> bool:
    """Whether nothing, or only a suspended ceiling, parts the room from the space behind the patch."""
    stack = patch.sight.stack
    return not stack or (patch.face.looks_up and is_suspended_ceiling([solid.span for solid in stack]))


def point_in_void(patch: Patch) -> Floats:
    """Return a point in the middle of the space behind the patch, or half a metre into a wide one."""
    probe = patch.probe
    return probe.point + patch.face.normal * max(min(probe.clearance / 2, 0.5) - PROBE_OFFSET_M, 0)


def plan_of_patch(patch: Patch) -> BaseGeometry:
    """Return the region of the plan that a floor or a ceiling covers."""
    return shapely.transform(patch.polygon, lambda points: patch.face.in_space(points)[:, :2]).buffer(0)


def total_area(patches: Iterable[Patch]) -> float:
    """Return the area of the patches in m²."""
    return sum(patch.polygon.area for patch in patches)


def _sights(scene: Scene, rays: Sequence[_Ray]) -> list[Sight]:
    origins = np.array([point_in_void(ray.patch) for ray in rays])
    directions = np.array([ray.direction for ray in rays])
    spans_by_ray = scene.cast(origins, directions, near=0.0, far=scene.size)
    return [
        classify_ray(spans, zone="", direction=direction, any_distance=True)
        for spans, direction in zip(spans_by_ray, directions.tolist(), strict=True)
    ]


def _is_ventilated(scene: Scene, level_rays: Sequence[_Ray]) -> bool:
    """Whether at least a quarter of the level rays leave the model without meeting anything."""
    escapes = [not sight.stack and sight.leaves_model for sight in _sights(scene, level_rays)]
    return sum(escapes) >= len(escapes) / 4


def _is_open_recess(patch: Patch, level_sights: Sequence[Sight]) -> bool:
    """Whether the void is a porch or a passage too deep to see the sky from: wide, and open to one side."""
    escape_count = sum(not sight.stack and sight.leaves_model for sight in level_sights)
    return patch.probe.clearance > _WIDEST_GAP_M and escape_count >= _OPEN_SIDE_SHARE * len(level_sights)


def _is_under_pitched_roof(patch: Patch) -> bool:
    ahead = patch.sight.ahead
    return ahead is not None and ahead.body.role == "slab" and ahead.cosine < 0.99


def _level_frame(face: Face) -> Floats:
    """Return upright axes that are turned with the face, so that a turned model is sampled in the same way."""
    x, y, _ = face.frame[0] / max(float(np.hypot(*face.frame[0, :2])), 1e-9)
    return np.array([[x, y, 0], [-y, x, 0], [0, 0, 1]])


def _is_insulated_outside(outer_resistances: Sequence[float], inner_resistance: float) -> bool:
    """Whether the outer of two shells resists clearly more, and so is the one that was built to keep the heat in."""
    return inner_resistance < 0.75 * float(np.median(outer_resistances))


def approximate_resistance(stack: Sequence[Slice]) -> float:
    """Return a rough Σ δ/λ of a stack in m²·K/W. It serves only to compare shells, and enters no result."""
    resistance = 0.0
    for solid in stack:
        material_layers = solid.span.body.material_layers
        if material_layers.thickness:
            layers_resistance = sum((layer.thickness or 0) / _conductivity(layer) for layer in material_layers.layers)
            resistivity = layers_resistance / material_layers.thickness
        else:
            resistivity = 1 / _conductivity(Layer(material_layers.materials, thickness=None))
        resistance += (solid.end - solid.start) * solid.span.cosine * resistivity
    return resistance


def has_insulation(stack: Sequence[Slice]) -> bool:
    """Whether a stack has an insulating material, by the conductivity that the model gives or else by the name."""
    return any(has_insulating_material(solid.span.body.material_layers.all_materials) for solid in stack)


def has_insulating_material(materials: Sequence[Material]) -> bool:
    """Whether one of the materials insulates."""
    return any(
        material.conductivity < _INSULATION_CONDUCTIVITY
        if material.conductivity
        else _INSULATION_NAME.search(material.name)
        for material in materials
    )


def _conductivity(layer: Layer) -> float:
    if not layer.materials:
        return _DEFAULT_CONDUCTIVITY
    return layer.materials[0].conductivity or _DEFAULT_CONDUCTIVITY

"""Tells outdoor air and ground from an enclosed space, by how much of the sky is seen from a point.

A ray that leaves its stack and meets another element may be in an attic, or only under a balcony. So a fan of rays is
cast from just behind the stack. If enough of them escape the model, the point is outside: in the ground if it is below
the ground level, and outdoors otherwise.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.bodies import PLATES
from teplolint.adapters.ifc.raycast.faces import STEEP_Z
from teplolint.adapters.ifc.raycast.scene import BoxIndex, Scene, Span
from teplolint.adapters.ifc.raycast.slices import solid_slices
from teplolint.checker.model.envelope import GROUND, OUTDOORS

# A floor this close above the ground level lies on fill.
HIGHEST_FILL_M = 0.5

# A narrower space that is open only at the top is a duct, not a courtyard.
_NARROWEST_COURTYARD_M = 1.5
# Ground that is seen closer than this may be the floor of an enclosed space; under eaves, it is seen far off.
_NEAREST_GROUND_M = 2.0
# The shares of rays that must escape. An attic has gaps at its eaves, so the space above a ceiling needs more.
_OPEN_SHARE = 0.15
_OPEN_SHARE_ABOVE_CEILING = 0.3
# Most rays stop within a room's width, and a short ray meets far fewer bodies, so this length is tried first.
_SHORT_RAY_M = 3.0
# A point is tested for a clear view of its nearest neighbours only, within these distances along x, y and z.
_NEIGHBOUR_COUNT = 8
_NEIGHBOURHOOD_M = np.array([12.0, 12.0, 4.0])


def ring_of_directions(count: int, elevation: float) -> Floats:
    """Return unit vectors evenly spaced around z, `elevation` degrees above the xy plane."""
    # The odd start keeps the rays off the corners of a rectangular plan.
    azimuths = np.arange(count) * 2 * np.pi / count + 0.11
    angle = np.radians(elevation)
    return np.column_stack(
        [np.cos(azimuths) * np.cos(angle), np.sin(azimuths) * np.cos(angle), np.full(count, np.sin(angle))]
    )


_HEMISPHERE = np.concatenate([ring_of_directions(10, 15), ring_of_directions(8, 40), ring_of_directions(6, 70)])
_ZENITH = ring_of_directions(3, 84)
_HORIZON = ring_of_directions(16, 0)


class Probe(NamedTuple):
    """A point in the open space behind a stack, with the frame of the face that looks at it.

    `ahead` is the next body along the face's normal, and `clearance` the width of the space up to it in metres.
    """

    point: Floats
    frame: Floats
    ahead: Span | None
    clearance: float

    @property
    def normal_z(self) -> float:
        """The z of the face's normal: 1 above a ceiling, 0 behind a wall and −1 under a floor."""
        return float(self.frame[2, 2])

    @property
    def has_floor_below(self) -> bool:
        """Whether a slab or a room lies ahead of a probe that looks down."""
        return self.ahead is not None and self.ahead.body.role in ("slab", "room")


def outer_sides(scene: Scene, probes: Sequence[Probe], ground: float) -> list[str | None]:
    """Return OUTDOORS or GROUND for each probe, or None where it is in an enclosed space."""
    grounds = [ground] * len(probes)
    if scene.terrain and probes:
        grounds = scene.terrain.nearest_heights(np.array([probe.point for probe in probes])).tolist()
    sides = list(map(_obvious_side, probes, grounds))
    doubtful = [index for index, side in enumerate(sides) if side is None]
    fans = [_fan(probes[index], grounds[index]) for index in doubtful]
    escapes_by_probe = _escapes(scene, [probes[index] for index in doubtful], fans)
    for index, escapes in zip(doubtful, escapes_by_probe, strict=True):
        if _sees_enough_sky(probes[index], escapes):
            sides[index] = _side_by_height(probes[index], grounds[index])
    return sides


def are_open_below(scene: Scene, probes: Sequence[Probe]) -> list[bool]:
    """Return whether outdoor air reaches each of these probes under a floor from the sides."""
    return list(map(_sees_enough_sky, probes, _escapes(scene, probes, [_level_fan(probe) for probe in probes])))


def are_walled_in(scene: Scene, probes: Sequence[Probe]) -> list[bool]:
    """Return whether each probe has something overhead and on nearly every side, whatever lies under it."""
    escapes_by_probe = _escapes(scene, probes, [_level_fan(probe) for probe in probes])
    return [not upward and sum(level) < _OPEN_SHARE * len(level) for upward, *level in escapes_by_probe]


def open_shares_ahead(scene: Scene, probes: Sequence[Probe]) -> list[float]:
    """Return for each probe the share of the directions ahead of it in which the model hides nothing."""
    escapes_by_probe = _escapes(scene, probes, [_HEMISPHERE @ probe.frame for probe in probes])
    return [sum(escapes) / len(escapes) for escapes in escapes_by_probe]


def _escapes(scene: Scene, probes: Sequence[Probe], fans: Sequence[Floats]) -> list[list[bool]]:
    """Return for each probe which rays of its fan leave the model."""
    if not probes:
        return []
    origins = np.repeat([probe.point for probe in probes], [len(fan) for fan in fans], axis=0)
    escapes = iter((~_are_blocked(scene, origins, np.concatenate(fans), scene.size)).tolist())
    return [[next(escapes) for _ in fan] for fan in fans]


def _obvious_side(probe: Probe, ground: float) -> str | None:
    """Return the side where it is clear without a fan of rays, and otherwise None."""
    if probe.normal_z < -STEEP_Z:
        return GROUND if probe.point[2] <= ground + HIGHEST_FILL_M and not probe.has_floor_below else None
    if probe.ahead is None and probe.normal_z <= STEEP_Z:
        return _side_by_height(probe, ground)
    return None


def _side_by_height(probe: Probe, ground: float) -> str:
    return GROUND if probe.point[2] < ground else OUTDOORS


def _fan(probe: Probe, ground: float) -> Floats:
    """Return the directions in which to look for the sky. The first goes straight up."""
    if probe.normal_z < -STEEP_Z:
        # From under a floor, the sky can be seen only sideways.
        return _level_fan(probe)
    if probe.ahead is None:
        # One ray may have found a chimney or a gap at the ridge; the bottom of a light well sees only the zenith.
        return np.vstack([UP, _ZENITH])
    directions = _HEMISPHERE @ probe.frame
    height = probe.point[2] - ground
    if height < 0:
        return np.vstack([UP, directions])
    is_ground_far = -directions[:, 2] * _NEAREST_GROUND_M <= height * np.hypot(directions[:, 0], directions[:, 1])
    return np.vstack([UP, directions[is_ground_far]])


def _level_fan(probe: Probe) -> Floats:
    """Return the direction straight up, and then a level ring that is turned with the probe's face."""
    along, across = probe.frame[0], probe.frame[1 if abs(probe.normal_z) > STEEP_Z else 2]
    level = _HORIZON[:, :2] @ [along, across] * [1, 1, 0]
    return np.vstack([UP, level / np.linalg.norm(level, axis=1)[:, None]])


def _sees_enough_sky(probe: Probe, escapes: Sequence[bool]) -> bool:
    """Whether the probe is outside, given which rays of its fan escape the model."""
    escapes_upward, *other_escapes = escapes
    is_in_courtyard = abs(probe.normal_z) <= STEEP_Z and escapes_upward and probe.clearance >= _NARROWEST_COURTYARD_M
    required_share = _OPEN_SHARE_ABOVE_CEILING if probe.normal_z > STEEP_Z else _OPEN_SHARE
    return is_in_courtyard or sum(other_escapes) / max(len(other_escapes), 1) >= required_share


def visible_pairs(scene: Scene, starts: Floats, ends: Floats) -> list[tuple[int, int]]:
    """Return the indices of each start point and of those among its nearest end points that it sees."""
    start_indices, end_indices = BoxIndex(ends, ends).overlapping(starts - _NEIGHBOURHOOD_M, starts + _NEIGHBOURHOOD_M)
    lengths = np.linalg.norm(ends[end_indices] - starts[start_indices], axis=1)
    order = np.lexsort((lengths, start_indices))
    rank_by_length = np.arange(len(order)) - np.searchsorted(start_indices[order], start_indices[order])
    nearest = order[rank_by_length <= _NEIGHBOUR_COUNT]
    start_indices, end_indices, lengths = start_indices[nearest], end_indices[nearest], lengths[nearest]
    directions = (ends[end_indices] - starts[start_indices] + 1e-9) / np.maximum(lengths, 1e-9)[:, None]
    is_visible = (lengths < 0.01) | ~_are_blocked(scene, starts[start_indices], directions, lengths)
    return list(zip(start_indices[is_visible].tolist(), end_indices[is_visible].tolist(), strict=True))


def _are_blocked(scene: Scene, origins: Floats, directions: Floats, length: float | Floats) -> NDArray[np.bool_]:
    """Return whether each ray meets a room, a plate or a filling. Columns and beams hide no sky."""
    lengths = np.broadcast_to(length, len(origins))
    is_blocked = _are_blocked_within(scene, origins, directions, np.minimum(lengths, _SHORT_RAY_M))
    longer = np.flatnonzero(~is_blocked & (lengths > _SHORT_RAY_M))
    is_blocked[longer] = _are_blocked_within(scene, origins[longer], directions[longer], lengths[longer])
    return is_blocked


def _are_blocked_within(scene: Scene, origins: Floats, directions: Floats, far: Floats) -> NDArray[np.bool_]:
    """Decide most rays by the roles that they meet, and find the spans only of those that this leaves in doubt."""
    crossed, maybe_inside = scene.roles_met(origins, directions, far)
    crosses_uncut_plate = np.any([crossed[role] for role in PLATES], axis=0) & ~maybe_inside["opening"]
    is_blocked: NDArray[np.bool_] = crossed["room"] | crossed["filling"] | crosses_uncut_plate
    may_be_blocked = np.any([mask for role, mask in maybe_inside.items() if role != "frame"], axis=0)
    doubtful = np.flatnonzero(~is_blocked & may_be_blocked)
    spans_by_ray = scene.cast(origins[doubtful], directions[doubtful], 0.0, far[doubtful])
    is_blocked[doubtful] = [
        _is_blocked(spans, direction)
        for spans, direction in zip(spans_by_ray, directions[doubtful].tolist(), strict=True)
    ]
    return is_blocked


def _is_blocked(spans: Sequence[Span], direction: Sequence[float]) -> bool:
    # A ray that starts behind a window may still be inside its opening, which sticks out of the wall or the roof.
    spans = [span for span in spans if span.body.role != "opening" or not span.body.fills_as or span.start > 0]
    if any(span.body.role == "room" or span.body.fills_as for span in spans):
        return True
    return any(solid.span.body.role != "frame" for solid in solid_slices(spans, direction))

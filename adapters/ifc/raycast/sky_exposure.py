"""Tells outdoor air and ground from an enclosed space, by how much of the sky is seen from a point."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.bodies import PLATES
from teplolint.adapters.ifc.raycast.ray_classification import solid_slices
from teplolint.adapters.ifc.raycast.scene import BoxIndex, Scene, Span
from teplolint.checker.model.envelope import GROUND, OUTDOORS

# Metres. A slab this close above the ground level lies on fill.
_FILL = 0.5
# A narrower space that is open only at the top is a duct, not a courtyard.
_NARROWEST_COURT = 1.5
_NEAREST_GROUND = 2.0
# The shares of rays that must escape. An attic has gaps at its eaves, so a roof overhead asks for more.
_OPEN_SHARE = 0.15
_OPEN_SHARE_UNDER_A_ROOF = 0.3
_NEIGHBOURS = 8
_NEIGHBOURHOOD = np.array([12.0, 12.0, 4.0])


def ring(count: int, elevation: float) -> Floats:
    """Directions in a face's frame, `elevation` degrees out of its plane. The odd start keeps them off corners."""
    turn, lift = np.arange(count) * 2 * np.pi / count + 0.11, np.radians(elevation)
    return np.column_stack([np.cos(turn) * np.cos(lift), np.sin(turn) * np.cos(lift), np.full(count, np.sin(lift))])


_FAN = np.concatenate([ring(10, 15), ring(8, 40), ring(6, 70)])
_ZENITH = ring(3, 84)
_AROUND = ring(16, 0)


class Probe(NamedTuple):
    """A point in the open space behind a stack. `clearance` is the distance to `ahead`, the next thing there."""

    point: Floats
    frame: Floats
    ahead: Span | None
    clearance: float


def outer_sides(scene: Scene, probes: Sequence[Probe], ground: float) -> list[str | None]:
    """Outdoors or ground for each probe, or None where it is enclosed."""
    sides = [_plain_side(probe, ground) for probe in probes]
    doubtful = [n for n, side in enumerate(sides) if side is None]
    fans = [_fan(probes[n], ground) for n in doubtful]
    if not doubtful:
        return sides
    origins = np.repeat([probes[n].point for n in doubtful], [len(fan) for fan in fans], axis=0)
    escapes = iter((~_blocked(scene, origins, np.concatenate(fans), scene.size)).tolist())
    for n, fan in zip(doubtful, fans, strict=True):
        probe, free = probes[n], [next(escapes) for _ in fan]
        rising = probe.frame[2, 2]
        is_court = abs(rising) <= 0.5 and free[0] and probe.clearance >= _NARROWEST_COURT
        share = sum(free[1:]) / max(len(free) - 1, 1)
        if is_court or share >= (_OPEN_SHARE_UNDER_A_ROOF if rising > 0.5 else _OPEN_SHARE):
            sides[n] = _side_at(probe, ground)
    return sides


def pairs_in_sight(scene: Scene, starts: Floats, ends: Floats) -> list[tuple[int, int]]:
    """The positions of each start and of those among its nearest ends that it sees."""
    first, second = BoxIndex(ends, ends).overlapping(starts - _NEIGHBOURHOOD, starts + _NEIGHBOURHOOD)
    lengths = np.linalg.norm(ends[second] - starts[first], axis=1)
    order = np.lexsort((lengths, first))
    order = order[np.arange(len(order)) - np.searchsorted(first[order], first[order]) <= _NEIGHBOURS]
    first, second, lengths = first[order], second[order], lengths[order]
    directions = (ends[second] - starts[first] + 1e-9) / np.maximum(lengths, 1e-9)[:, None]
    clear = (lengths < 0.01) | ~_blocked(scene, starts[first], directions, lengths)
    return list(zip(first[clear].tolist(), second[clear].tolist(), strict=True))


def _blocked(scene: Scene, origins: Floats, directions: Floats, length: float | Floats) -> np.typing.NDArray[np.bool_]:
    """Whether each ray meets a room, a wall, a slab or a filling. Columns and beams hide no sky."""
    lengths = np.broadcast_to(length, len(origins))
    result = np.zeros(len(origins), dtype=bool)
    # Most rays stop within a room's width, and a short ray meets far fewer bodies.
    for reach in (3.0, np.inf):
        rays = np.flatnonzero(~result & ((lengths > 3.0) | (reach == 3.0)))
        far = np.minimum(lengths[rays], reach)
        crossed, entered = scene.roles_met(origins[rays], directions[rays], far)
        whole_plate = np.any([crossed[role] for role in PLATES], axis=0) & ~entered["opening"]
        result[rays] = stopped = crossed["room"] | crossed["filling"] | whole_plate
        unsure = ~stopped & np.any([met for role, met in entered.items() if role != "frame"], axis=0)
        rays, far = rays[unsure], far[unsure]
        cast = scene.cast(origins[rays], directions[rays], 0.0, far)
        result[rays] = [
            _stops(spans, direction) for spans, direction in zip(cast, directions[rays].tolist(), strict=True)
        ]
    return result


def _stops(spans: Sequence[Span], direction: Sequence[float]) -> bool:
    # A ray that starts behind a window may still be inside its opening, which sticks out of the wall or the roof.
    spans = [span for span in spans if span.body.role != "opening" or not span.body.fills_as or span.start > 0]
    if any(span.body.role == "room" or span.body.fills_as for span in spans):
        return True
    return any(piece.span.body.role != "frame" for piece in solid_slices(spans, direction))


def _plain_side(probe: Probe, ground: float) -> str | None:
    """The side, where it is plain without a fan of rays."""
    if probe.frame[2, 2] < -0.5:
        floor_below = probe.ahead is not None and probe.ahead.body.role in ("slab", "room")
        return GROUND if probe.point[2] <= ground + _FILL and not floor_below else None
    return _side_at(probe, ground) if probe.ahead is None and probe.frame[2, 2] <= 0.5 else None


def _side_at(probe: Probe, ground: float) -> str:
    return GROUND if probe.point[2] < ground else OUTDOORS


def _fan(probe: Probe, ground: float) -> Floats:
    """The first ray goes straight up."""
    if probe.frame[2, 2] < -0.5:
        level = _AROUND @ probe.frame * [1, 1, 0]
        return np.vstack([UP, level / np.linalg.norm(level, axis=1)[:, None]])
    if probe.ahead is None:
        # One ray may have found a chimney or a gap at the ridge; the bottom of a light well sees only the zenith.
        return np.vstack([UP, _ZENITH])
    directions = _FAN @ probe.frame
    height = probe.point[2] - ground
    # Ground that is seen close by may be the floor of an enclosed space; under eaves, it is seen far off.
    far_enough = -directions[:, 2] * _NEAREST_GROUND <= height * np.hypot(directions[:, 0], directions[:, 1])
    return np.vstack([UP, directions if height < 0 else directions[far_enough]])

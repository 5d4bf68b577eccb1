"""Sections through a corner, a slab's edge and a reveal, drawn from a wall's layers. x runs outward from its inner face."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

from teplolint.checker.physics.temperature_field import Air, Solid, Span, converged_field
from teplolint.checker.project.section_file import SolvedSection
from teplolint.common.records import Record

# Metres.
_SHORTEST_ARM, _FRAME_WIDTH = 1.0, 0.2


class Side(NamedTuple):
    temperature: float
    resistance: float

    def over(self, x: Span, y: Span) -> Air:
        return Air(x, y, *self)


class Wall(Record, frozen=True):
    """Each layer is a thickness and a conductivity, from the room outward."""

    layers: tuple[tuple[float, float], ...]
    inside: Side
    outside: Side

    @property
    def thickness(self) -> float:
        return round(sum(thickness for thickness, _ in self.layers), 9)

    @property
    def arm(self) -> float:
        """Long enough for the field to settle."""
        return max(_SHORTEST_ARM, 3 * self.thickness)

    @property
    def resistance(self) -> float:
        return self.inside.resistance + sum(d / k for d, k in self.layers) + self.outside.resistance

    def spans(self) -> Iterator[tuple[Span, float]]:
        depths = (round(depth, 9) for depth in accumulate((d for d, _ in self.layers), initial=0.0))
        return zip(pairwise(depths), (k for _, k in self.layers), strict=True)


@lru_cache(maxsize=64)
def corner(wall: Wall, *, is_convex: bool) -> SolvedSection:
    drawn = wall if is_convex else Wall(wall.layers[::-1], wall.outside, wall.inside)
    arm, depth = wall.arm, wall.thickness
    solids = [solid for x, k in drawn.spans() for solid in (Solid(x, (-arm, x[1]), k), Solid((-arm, x[1]), x, k))]
    airs = [
        drawn.inside.over((-arm, 0), (-arm, 0)),
        drawn.outside.over((depth, depth), (-arm, depth)),
        drawn.outside.over((-arm, depth), (depth, depth)),
    ]
    return _solved("corner", wall, solids, airs, 2 * (arm if is_convex else arm + depth) / wall.resistance)


@lru_cache(maxsize=64)
def slab_edge(wall: Wall, thickness: float, conductivity: float, bearing: float) -> SolvedSection:
    """The slab runs `bearing` into the wall, or through it and on as a balcony."""
    height, depth = (-wall.arm, wall.arm + thickness), wall.thickness
    solids = [Solid(x, height, k) for x, k in wall.spans()]
    solids.append(Solid((-wall.arm, round(bearing, 9)), (0, thickness), conductivity))
    airs = [wall.inside.over((-wall.arm, 0), height), wall.outside.over((depth, max(depth, bearing)), height)]
    return _solved("slab-edge", wall, solids, airs, (height[1] - height[0]) / wall.resistance)


@lru_cache(maxsize=64)
def reveal(wall: Wall, frame: Span, resistance: float, overlap: tuple[float, float]) -> SolvedSection:
    """The frame is a solid with the window's resistance. `overlap` is the width and conductivity of what covers it."""
    depth, (inner, outer) = wall.thickness, (round(face, 9) for face in frame)
    films = wall.inside.resistance + wall.outside.resistance
    own = max(resistance - films, 0.01)
    solids = [Solid(x, (0, wall.arm), k) for x, k in wall.spans()]
    solids.append(Solid((inner, outer), (-_FRAME_WIDTH, 0), (outer - inner) / own))
    if overlap[0] and outer < depth:
        solids.append(Solid((outer, depth), (-overlap[0], 0), overlap[1]))
    airs = [
        wall.outside.over((outer, depth), (-_FRAME_WIDTH, 0)),
        wall.outside.over((depth, depth), (0, wall.arm)),
        wall.inside.over((0, 0), (0, wall.arm)),
        *([wall.inside.over((min(inner, 0), max(inner, 0)), (0, 0))] if inner else []),
    ]
    plain = wall.arm / wall.resistance + _FRAME_WIDTH / (own + films)
    return _solved("reveal", wall, solids, airs, plain, wall.inside.over((inner, inner), (-_FRAME_WIDTH, 0)))


def _solved(name: str, wall: Wall, solids: list[Solid], airs: list[Air], plain: float, *aside: Air) -> SolvedSection:
    """The air that is set `aside` touches the window, whose temperature another rule judges."""
    named = {f"{name}-{n}": air for n, air in enumerate((*airs, *aside))}
    found, has_converged = converged_field(solids, list(named.values()))
    flow = sum(max(own.flow, 0) for own in found.surfaces)
    transmittance = flow / (wall.inside.temperature - wall.outside.temperature) - plain
    return SolvedSection(
        Path(name), False, tuple(solids), named, found, has_converged, {}, flow, transmittance, len(aside)
    )

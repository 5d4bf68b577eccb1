"""Draws two-dimensional sections through a corner, a slab edge and a reveal from a wall's layers, and solves them.

x runs outward from the wall's inner face, and y along the wall. Lengths are in metres. Coordinates are rounded to nine
decimals, so that faces which should coincide do.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

from teplolint.checker.physics.temperature_field import Air, Solid, Span, converged_field
from teplolint.checker.project.section_file import SolvedSection
from teplolint.common.records import Record

_SHORTEST_ARM_M = 1.0
# So much of the window is drawn beside a reveal.
_FRAME_WIDTH_M = 0.2
# m²·K/W, from face to face. It keeps the conductivity of the frame finite.
_LEAST_FRAME_RESISTANCE = 0.01


class AirSide(NamedTuple):
    """The air on one side of a wall: its temperature, °C, and the surface resistance 1/α, m²·K/W."""

    temperature: float
    resistance: float

    def over(self, x: Span, y: Span) -> Air:
        """Return this air as it acts on the faces within a rectangle."""
        return Air(x, y, self.temperature, self.resistance)


class WallLayer(NamedTuple):
    """A homogeneous layer: its thickness, m, and its conductivity, W/(m·K)."""

    thickness: float
    conductivity: float


class Wall(Record, frozen=True):
    """A wall as it is drawn: its layers from the room outward, and the air on both sides."""

    layers: tuple[WallLayer, ...]
    inside: AirSide
    outside: AirSide

    @property
    def thickness(self) -> float:
        """The thickness of all the layers, m."""
        return round(sum(layer.thickness for layer in self.layers), 9)

    @property
    def arm_length(self) -> float:
        """How far, m, the wall is drawn from a junction: far enough for the field to become one-dimensional."""
        return max(_SHORTEST_ARM_M, 3 * self.thickness)

    @property
    def resistance(self) -> float:
        """The clear-field resistance from air to air, m²·K/W."""
        of_layers = sum(layer.thickness / layer.conductivity for layer in self.layers)
        return self.inside.resistance + of_layers + self.outside.resistance

    def layer_spans(self) -> Iterator[tuple[Span, float]]:
        """Return for each layer the x of its two faces, and its conductivity."""
        depths = accumulate((layer.thickness for layer in self.layers), initial=0.0)
        faces = (round(depth, 9) for depth in depths)
        return zip(pairwise(faces), (layer.conductivity for layer in self.layers), strict=True)


@lru_cache(maxsize=64)
def solve_corner(wall: Wall, *, is_convex: bool) -> SolvedSection:
    """Solve a right-angled corner of two such walls. Its ψ goes with internal dimensions."""
    arm, depth = wall.arm_length, wall.thickness
    if is_convex:
        drawn = wall
        inner_face_length = arm
    else:
        # A concave corner is a convex one with the room on the outside of the bend.
        drawn = Wall(wall.layers[::-1], inside=wall.outside, outside=wall.inside)
        inner_face_length = arm + depth
    solids = []
    for across, conductivity in drawn.layer_spans():
        along = (-arm, across[1])
        solids += [Solid(across, along, conductivity), Solid(along, across, conductivity)]
    airs = [
        drawn.inside.over((-arm, 0), (-arm, 0)),
        drawn.outside.over((depth, depth), (-arm, depth)),
        drawn.outside.over((-arm, depth), (depth, depth)),
    ]
    return _solve("corner", wall, solids, airs, clear_field_conductance=2 * inner_face_length / wall.resistance)


@lru_cache(maxsize=64)
def solve_slab_edge(wall: Wall, *, thickness: float, conductivity: float, bearing: float) -> SolvedSection:
    """Solve the edge of a slab that runs `bearing` m into the wall, or through it and on as a balcony."""
    arm, depth = wall.arm_length, wall.thickness
    bottom, top = -arm, arm + thickness
    solids = [Solid(x, (bottom, top), layer_conductivity) for x, layer_conductivity in wall.layer_spans()]
    solids.append(Solid((-arm, round(bearing, 9)), (0, thickness), conductivity))
    airs = [
        wall.inside.over((-arm, 0), (bottom, top)),
        wall.outside.over((depth, max(depth, bearing)), (bottom, top)),
    ]
    return _solve("slab-edge", wall, solids, airs, clear_field_conductance=(top - bottom) / wall.resistance)


@lru_cache(maxsize=64)
def solve_reveal(
    wall: Wall, *, frame_faces: Span, window_resistance: float, overlap: float, overlap_conductivity: float
) -> SolvedSection:
    """Solve a reveal. The frame is drawn between the x of `frame_faces`, as a solid with the window's resistance.

    The wall covers `overlap` m of the frame from outside.
    """
    arm, depth = wall.arm_length, wall.thickness
    inner_face, outer_face = (round(face, 9) for face in frame_faces)
    along_wall, along_frame = (0, arm), (-_FRAME_WIDTH_M, 0)
    surface_resistance = wall.inside.resistance + wall.outside.resistance
    frame_resistance = max(window_resistance - surface_resistance, _LEAST_FRAME_RESISTANCE)

    solids = [Solid(x, along_wall, conductivity) for x, conductivity in wall.layer_spans()]
    solids.append(Solid((inner_face, outer_face), along_frame, (outer_face - inner_face) / frame_resistance))
    if overlap and outer_face < depth:
        solids.append(Solid((outer_face, depth), (-overlap, 0), overlap_conductivity))
    airs = [
        wall.outside.over((outer_face, depth), along_frame),
        wall.outside.over((depth, depth), along_wall),
        wall.inside.over((0, 0), along_wall),
    ]
    if inner_face:
        # This is the inner reveal, between the wall's face and the frame.
        airs.append(wall.inside.over((min(inner_face, 0), max(inner_face, 0)), (0, 0)))
    return _solve(
        "reveal",
        wall,
        solids,
        airs,
        clear_field_conductance=arm / wall.resistance + _FRAME_WIDTH_M / (frame_resistance + surface_resistance),
        window_airs=[wall.inside.over((inner_face, inner_face), along_frame)],
    )


def _solve(
    name: str,
    wall: Wall,
    solids: Sequence[Solid],
    airs: Sequence[Air],
    *,
    clear_field_conductance: float,
    window_airs: Sequence[Air] = (),
) -> SolvedSection:
    """Solve a section's temperature field, and find its linear transmittance.

    SP 50.13330.2024, formulas (Г.8) to (Г.10): ψ = Q / (tв − tн) − Σ S / R, in W/(m·K). Q is the heat flow through the
    section, W/m; the sum, over its homogeneous parts, is `clear_field_conductance`. The `window_airs` touch a window,
    whose surface temperature another rule judges.
    """
    airs_by_name = {f"{name}-{index}": air for index, air in enumerate((*airs, *window_airs))}
    field, has_converged = converged_field(list(solids), list(airs_by_name.values()))
    flow = sum(max(surface.flow, 0) for surface in field.surfaces)
    return SolvedSection(
        path=Path(name),
        is_axisymmetric=False,
        solids=tuple(solids),
        airs=airs_by_name,
        field=field,
        has_converged=has_converged,
        points={},
        flow=flow,
        transmittance=flow / (wall.inside.temperature - wall.outside.temperature) - clear_field_conductance,
        airs_aside=len(window_airs),
    )

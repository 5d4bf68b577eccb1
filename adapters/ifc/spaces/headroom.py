"""Looks straight up or down from points in the air of a building, for the slabs and the rooms there."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from teplolint.adapters.ifc.meshing.mesh import UP, Floats
from teplolint.adapters.ifc.raycast.faces import inner_points, polygons_of
from teplolint.adapters.ifc.raycast.scene import Scene, Span
from teplolint.adapters.ifc.raycast.slices import CONTACT_M, Slice, is_edge_on, is_suspended_ceiling, solid_slices

# A ray that enters a slab at a greater cosine meets a level one. The slope is then under 2.5°.
LEVEL_COSINE = 0.999
# Plates with a narrower gap between them are one floor or one roof.
_WIDEST_CAVITY_M = 0.3
# Sample points, as fractions of the sides of the least rectangle around a polygon. None is on a ridge or a hip.
_SAMPLE_FRACTIONS = np.array([(along, across) for along in (0.13, 0.46, 0.89) for across in (0.16, 0.53, 0.82)])


class Deck(NamedTuple):
    """Plates or glazing that lie one on another along a vertical ray: a floor, a roof or a suspended ceiling."""

    slices: list[Slice]

    @property
    def start(self) -> float:
        """The distance to its near face, in metres."""
        return self.slices[0].start

    @property
    def end(self) -> float:
        """The distance to its far face, in metres."""
        return max(solid.end for solid in self.slices)

    @property
    def is_level(self) -> bool:
        """Whether its near face is level."""
        return self.slices[0].span.cosine > LEVEL_COSINE

    @property
    def is_suspended_ceiling(self) -> bool:
        """Whether it is too thin to be a floor."""
        return is_suspended_ceiling([solid.span for solid in self.slices])


class Plumb(NamedTuple):
    """What a vertical ray meets, the nearest first. `is_in_wall` tells that it starts inside a wall or a column."""

    decks: list[Deck]
    rooms: list[Span]
    is_in_wall: bool

    @property
    def storey_deck(self) -> Deck | None:
        """The first deck that is no suspended ceiling. A thin one counts if it is the last, as sheet roofing is."""
        return next((deck for deck in self.decks if not deck.is_suspended_ceiling or deck is self.decks[-1]), None)


def plumbs(scene: Scene, origins: Floats, *, downward: bool = False) -> list[Plumb]:
    """Return what lies straight above each point, or straight below it."""
    direction = -UP if downward else UP
    spans_by_ray = scene.cast(origins, np.tile(direction, (len(origins), 1)), near=0.0, far=scene.size)
    return [_plumb(spans, direction.tolist()) for spans in spans_by_ray]


def _plumb(spans: Sequence[Span], direction: Sequence[float]) -> Plumb:
    decks: list[Deck] = []
    is_in_wall = False
    for solid in solid_slices(spans, direction):
        role = solid.span.body.role
        if role in ("wall", "frame") or (role != "slab" and is_edge_on(solid.span, direction)):
            is_in_wall |= solid.start < 0
            continue
        widest_gap = CONTACT_M if decks and decks[-1].is_suspended_ceiling else _WIDEST_CAVITY_M
        if decks and solid.start <= decks[-1].end + widest_gap:
            decks[-1].slices.append(solid)
        else:
            decks.append(Deck([solid]))
    return Plumb(decks, [span for span in spans if span.body.role == "room"], is_in_wall)


def points_over(plan: BaseGeometry, height: float) -> Floats:
    """Return a few points spread over each part of a plan, at one height."""
    points = np.vstack([np.empty((0, 2)), *map(_spread_points, polygons_of(plan))])
    return np.column_stack([points, np.full(len(points), height)])


def _spread_points(polygon: shapely.Polygon) -> Floats:
    """Return points inside a polygon that turn with it, so that a turned model is sampled alike."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(polygon))
    if len(corners) < 4:
        return np.empty((0, 2))
    points = corners[0] + _SAMPLE_FRACTIONS @ (corners[[1, 3]] - corners[0])
    inside = points[shapely.contains_xy(polygon, *points.T)]
    return np.asarray(inside) if len(inside) else inner_points([polygon])


def is_mostly(flags: Sequence[bool]) -> bool:
    """Whether more than half of the flags are set."""
    return sum(flags) > len(flags) / 2

"""The polygon of a surface or an opening."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

import shapely
from msgspec import Struct

from teplolint.adapters.gbxml import units
from teplolint.adapters.gbxml.document import Document, Element, word
from teplolint.adapters.values import FARTHEST, LARGEST, finite_number
from teplolint.checker.physics.polygons import Point, area_vector

# Metres.
_NEAR = 0.3


class Shape(Struct, frozen=True):
    outline: tuple[Point, ...]
    area: float
    normal: Point
    bottom: float
    top: float

    @classmethod
    def of(cls, outline: tuple[Point, ...]) -> Shape:
        x, y, z = area_vector(outline)
        area, heights = math.hypot(x, y, z), [point[2] for point in outline]
        normal = (x / area, y / area, z / area) if area else (0.0, 0.0, 1.0)
        return cls(outline, area, normal, min(heights), max(heights))

    @property
    def crosses_itself(self) -> bool:
        """The two halves of a bow tie cancel, though its corners span an area."""
        if self.area > 1e-4:
            return False
        return any(math.hypot(*area_vector((self.outline[0], *side))) > 0.05 for side in pairwise(self.outline))

    @property
    def is_level(self) -> bool:
        return abs(self.normal[2]) > 0.5


def unwalled_length(floors: Sequence[Shape], walls: Sequence[Shape]) -> float:
    """Metres of a floor's outer edge that have no wall near them."""
    plans = [shapely.make_valid(shapely.Polygon([point[:2] for point in floor.outline])) for floor in floors]
    plan = shapely.union_all(shapely.buffer(plans, _NEAR / 2, join_style="mitre"))
    edges = shapely.get_exterior_ring(shapely.get_parts(plan))
    feet = shapely.convex_hull([shapely.multipoints([point[:2] for point in wall.outline]) for wall in walls])
    walled = shapely.union_all(shapely.buffer(feet, _NEAR * 2, quad_segs=2))
    return float(shapely.length(shapely.difference(edges, walled)).sum())


def read_shape(document: Document, owner: Element, host: Shape | None = None) -> Shape | None:
    """The polygon if there is one: width times height is often only the bounding rectangle."""
    planar = document.child(owner, "PlanarGeometry")
    loop = None if planar is None else document.child(planar, "PolyLoop")
    if planar is not None and loop is not None and len(loop):
        outline = _points(document, loop, _scale(document, planar))
        is_usable = outline and len(outline) >= 3 and max(map(math.dist, outline, outline[1:])) < LARGEST
        return Shape.of(outline) if outline and is_usable else None
    rectangle = document.child(owner, "RectangularGeometry")
    return None if rectangle is None else _rectangle(document, rectangle, host)


def stated_area(document: Document, owner: Element) -> float | None:
    """For reporting a surface whose polygon is unreadable."""
    rectangle = document.child(owner, "RectangularGeometry")
    sides = None if rectangle is None else _sides(document, rectangle)
    return sides[0] * sides[1] if sides else None


def _scale(document: Document, geometry: Element) -> float | None:
    unit = word(geometry, "unit")
    return units.LENGTH.get(unit) if unit else document.length


def _points(document: Document, parent: Element, scale: float | None) -> tuple[Point, ...] | None:
    texts = document.coordinates(parent)
    count = len(parent) if len(texts) == 3 * len(parent) else len(list(document.children(parent, "CartesianPoint")))
    if scale is None or len(texts) != 3 * count:
        return None
    try:
        figures = [float(text.replace(",", ".")) * scale for text in texts]
    except ValueError:
        return None
    # A NaN fails the comparison too.
    if not all(abs(figure) <= FARTHEST for figure in figures):
        return None
    return tuple(zip(figures[::3], figures[1::3], figures[2::3], strict=True))


def _sides(document: Document, rectangle: Element) -> tuple[float, float] | None:
    scale = _scale(document, rectangle)
    sides: list[float] = []
    for side in (document.child(rectangle, "Width"), document.child(rectangle, "Height")):
        if side is not None:
            factor = units.LENGTH.get(word(side, "unit")) if word(side, "unit") else scale
            sides.append((finite_number(side.text) or 0) * (factor or 0))
    return (sides[0], sides[1]) if len(sides) == 2 and all(0 < side < LARGEST for side in sides) else None


def _rectangle(document: Document, rectangle: Element, host: Shape | None) -> Shape | None:
    sides = _sides(document, rectangle)
    if host:
        # An opening's corner is given within its host, so only its size and direction are kept.
        corner, tilt, azimuth = (
            host.outline[0],
            math.acos(max(-1, min(1, host.normal[2]))),
            math.atan2(*host.normal[:2]),
        )
    else:
        corner = (_points(document, rectangle, _scale(document, rectangle)) or ((0.0, 0.0, 0.0),))[0]
        tilt, azimuth = (
            math.radians(finite_number(document.text_of(rectangle, tag)) or 0) for tag in ("Tilt", "Azimuth")
        )
    if sides is None:
        return None
    across = (-math.cos(azimuth), math.sin(azimuth), 0.0)
    upward = (-math.sin(azimuth) * math.cos(tilt), -math.cos(azimuth) * math.cos(tilt), math.sin(tilt))

    def at(width: float, height: float) -> Point:
        x, y, z = (origin + width * a + height * u for origin, a, u in zip(corner, across, upward, strict=True))
        return x, y, z

    return Shape.of((at(0, 0), at(sides[0], 0), at(*sides), at(0, sides[1])))

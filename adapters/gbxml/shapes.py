"""Reads the polygon of a surface or an opening, and measures where a floor's edge has no wall."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import shapely
from msgspec import Struct

from teplolint.adapters.gbxml import units
from teplolint.adapters.gbxml.document import Document, Element, enum_value
from teplolint.adapters.values import MAX_COORDINATE_M, MAX_ELEMENT_SIZE_M, finite_number
from teplolint.checker.physics.polygons import Point, area_vector

# A smaller area counts as none.
NEGLIGIBLE_AREA_M2 = 1e-4
# A polygon with no net area crosses itself if three of its corners span more than this.
_MIN_LOOP_AREA_M2 = 0.05
# The pieces of one floor, or a floor and its wall, may be drawn this far apart.
_DRAWING_GAP_M = 0.3
# A surface counts as horizontal if it slopes by less than 60°.
_HORIZONTAL_NORMAL_Z = 0.5


class Shape(Struct, frozen=True):
    """A planar polygon in metres, with its area, its unit normal and the heights of its lowest and highest points."""

    outline: tuple[Point, ...]
    area: float
    normal: Point
    bottom: float
    top: float

    @classmethod
    def from_outline(cls, outline: tuple[Point, ...]) -> Shape:
        """Return the shape with these corners. One with no area faces up."""
        x, y, z = area_vector(outline)
        area = math.hypot(x, y, z)
        normal = (x / area, y / area, z / area) if area else (0.0, 0.0, 1.0)
        heights = [point[2] for point in outline]
        return cls(outline=outline, area=area, normal=normal, bottom=min(heights), top=max(heights))

    @property
    def crosses_itself(self) -> bool:
        """Whether the outline is a bow tie: its corners span an area, but its two loops cancel each other."""
        if self.area > NEGLIGIBLE_AREA_M2:
            return False
        triangles = ((self.outline[0], *side) for side in pairwise(self.outline))
        return any(math.hypot(*area_vector(triangle)) > _MIN_LOOP_AREA_M2 for triangle in triangles)

    @property
    def is_horizontal(self) -> bool:
        """Whether the shape is flat enough to be a floor or a ceiling rather than a wall."""
        return abs(self.normal[2]) > _HORIZONTAL_NORMAL_Z


class _Size(NamedTuple):
    """The sides of a RectangularGeometry, in metres."""

    width: float
    height: float


def unwalled_length(floors: Sequence[Shape], walls: Sequence[Shape]) -> float:
    """Return the length, in metres, of the floors' outer edge that has no wall near it in plan."""
    floor_plans = [shapely.make_valid(shapely.Polygon([point[:2] for point in floor.outline])) for floor in floors]
    whole_floor = shapely.union_all(shapely.buffer(floor_plans, _DRAWING_GAP_M / 2, join_style="mitre"))
    outer_edges = shapely.get_exterior_ring(shapely.get_parts(whole_floor))
    wall_plans = shapely.convex_hull([shapely.multipoints([point[:2] for point in wall.outline]) for wall in walls])
    near_walls = shapely.union_all(shapely.buffer(wall_plans, _DRAWING_GAP_M * 2, quad_segs=2))
    return float(shapely.length(shapely.difference(outer_edges, near_walls)).sum())


def read_shape(document: Document, owner: Element, host: Shape | None = None) -> Shape | None:
    """Return the shape of a surface, or of an opening in `host`, or None if it is unreadable.

    PlanarGeometry is preferred, because RectangularGeometry is often only the bounding rectangle.
    """
    planar = document.child(owner, "PlanarGeometry")
    loop = None if planar is None else document.child(planar, "PolyLoop")
    if planar is not None and loop is not None and len(loop):
        return _read_polygon(document, loop, _length_scale(document, planar))
    rectangle = document.child(owner, "RectangularGeometry")
    return None if rectangle is None else _read_rectangle(document, rectangle, host)


def rectangle_area(document: Document, owner: Element) -> float | None:
    """Return the area of the owner's RectangularGeometry in m², to report a surface whose polygon is unreadable."""
    rectangle = document.child(owner, "RectangularGeometry")
    size = None if rectangle is None else _read_size(document, rectangle)
    return size.width * size.height if size else None


def _length_scale(document: Document, geometry: Element) -> float | None:
    """Return the metres in one unit of a geometry element, or None if it names an unknown unit."""
    unit = enum_value(geometry, "unit")
    return units.LENGTH.get(unit) if unit else document.length_scale


def _read_polygon(document: Document, loop: Element, scale: float | None) -> Shape | None:
    outline = _read_points(document, loop, scale)
    if outline is None or len(outline) < 3:
        return None
    longest_side = max(map(math.dist, outline, outline[1:]))
    return Shape.from_outline(outline) if longest_side < MAX_ELEMENT_SIZE_M else None


def _read_points(document: Document, parent: Element, scale: float | None) -> tuple[Point, ...] | None:
    """Return the child CartesianPoint elements in metres, or None if any of them is unreadable."""
    coordinate_texts = document.coordinate_texts(parent)
    point_count = len(parent)
    # As a rule every child is a point, and the slower count by tag is not needed.
    if len(coordinate_texts) != 3 * point_count:
        point_count = len(list(document.children(parent, "CartesianPoint")))
    if scale is None or len(coordinate_texts) != 3 * point_count:
        return None
    try:
        coordinates = [float(raw.replace(",", ".")) * scale for raw in coordinate_texts]
    except ValueError:
        return None
    # A NaN fails this comparison too.
    if not all(abs(coordinate) <= MAX_COORDINATE_M for coordinate in coordinates):
        return None
    return tuple(zip(coordinates[::3], coordinates[1::3], coordinates[2::3], strict=True))


def _read_size(document: Document, rectangle: Element) -> _Size | None:
    width = _read_side(document, rectangle, "Width")
    height = _read_side(document, rectangle, "Height")
    if width is None or height is None:
        return None
    return _Size(width, height)


def _read_side(document: Document, rectangle: Element, tag: str) -> float | None:
    """Return a rectangle's Width or Height in metres, or None if it is missing or impossible."""
    side = document.child(rectangle, tag)
    if side is None:
        return None
    unit = enum_value(side, "unit")
    scale = units.LENGTH.get(unit) if unit else _length_scale(document, rectangle)
    length = (finite_number(side.text) or 0) * (scale or 0)
    return length if 0 < length < MAX_ELEMENT_SIZE_M else None


def _read_rectangle(document: Document, rectangle: Element, host: Shape | None) -> Shape | None:
    """Return the shape of a RectangularGeometry: a corner, a tilt, an azimuth, and a polygon or else two sides."""
    loop = document.child(rectangle, "PolyLoop")
    corners: list[tuple[float, float]] | None
    if loop is not None and len(loop):
        scale = _length_scale(document, rectangle)
        points = _read_points(document, loop, scale)
        if points and any(z for _, _, z in points):
            # The schema asks for a flat polygon, but some exporters repeat that of the PlanarGeometry.
            return _read_polygon(document, loop, scale)
        corners = _read_flat_polygon(document, loop, scale)
    elif size := _read_size(document, rectangle):
        corners = [(0, 0), (size.width, 0), (size.width, size.height), (0, size.height)]
    else:
        corners = None
    if corners is None:
        return None
    if host:
        # An opening's corner is given relative to its host, so only its size and the host's direction are used.
        corner = host.outline[0]
        tilt = math.acos(max(-1, min(1, host.normal[2])))
        azimuth = math.atan2(host.normal[0], host.normal[1])
    else:
        points = _read_points(document, rectangle, _length_scale(document, rectangle))
        corner = points[0] if points else (0.0, 0.0, 0.0)
        tilt = math.radians(finite_number(document.text_of(rectangle, "Tilt")) or 0)
        azimuth = math.radians(finite_number(document.text_of(rectangle, "Azimuth")) or 0)
    width_axis = (-math.cos(azimuth), math.sin(azimuth), 0.0)
    height_axis = (-math.sin(azimuth) * math.cos(tilt), -math.cos(azimuth) * math.cos(tilt), math.sin(tilt))

    def point_at(across: float, up: float) -> Point:
        x, y, z = (corner[axis] + across * width_axis[axis] + up * height_axis[axis] for axis in range(3))
        return x, y, z

    return Shape.from_outline(tuple(point_at(across, up) for across, up in corners))


def _read_flat_polygon(document: Document, loop: Element, scale: float | None) -> list[tuple[float, float]] | None:
    """Return the corners of a two-dimensional PolyLoop in metres, anticlockwise, or None if it is unusable."""
    if scale is None:
        return None
    corners: list[tuple[float, float]] = []
    for point in document.children(loop, "CartesianPoint"):
        coordinates = [finite_number(coordinate.text) for coordinate in document.children(point, "Coordinate")]
        across, up, *_ = *coordinates, None, None
        if across is None or up is None or max(abs(across), abs(up)) * scale >= MAX_ELEMENT_SIZE_M:
            return None
        corners.append((across * scale, up * scale))
    if len(corners) < 3 or not shapely.Polygon(corners).is_valid:
        return None
    # The tilt and the azimuth say which way the surface faces, whichever way its corners run.
    return corners if shapely.LinearRing(corners).is_ccw else corners[::-1]

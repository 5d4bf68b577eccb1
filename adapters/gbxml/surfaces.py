"""Turns gbXML surfaces and their openings into boundaries. A surface that cannot be placed becomes a defect."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

from msgspec import Struct, field
from msgspec.structs import replace

from teplolint.adapters.gbxml.constructions import ConstructionLibrary
from teplolint.adapters.gbxml.document import Document, Element, enum_value
from teplolint.adapters.gbxml.shapes import NEGLIGIBLE_AREA_M2, Shape, read_shape, rectangle_area, unwalled_length
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Boundary, BoundaryKind
from teplolint.checker.values.notes import Assumption, Defect, Source
from teplolint.common.i18n import Text, listed, text


class _ExteriorType(NamedTuple):
    """What an exterior surfaceType says: the kind of boundary, and whether it faces outdoors or the ground."""

    kind: BoundaryKind
    other_side: str


# The type is trusted over the normal, which exporters often flip, and over exposedToSun.
_EXTERIOR_TYPES = {
    "exteriorwall": _ExteriorType("wall", OUTDOORS),
    "roof": _ExteriorType("roof", OUTDOORS),
    "raisedfloor": _ExteriorType("floor", OUTDOORS),
    "exposedfloor": _ExteriorType("floor", OUTDOORS),
    "undergroundwall": _ExteriorType("wall", GROUND),
    "undergroundceiling": _ExteriorType("roof", GROUND),
    "undergroundslab": _ExteriorType("floor", GROUND),
    "slabongrade": _ExteriorType("floor", GROUND),
}
_INTERIOR_TYPES = ("interiorwall", "interiorfloor", "ceiling", "air")
_NON_ENVELOPE_TYPES = ("shade", "freestandingcolumn", "embeddedcolumn")
_OPENING_KINDS: dict[str, BoundaryKind] = {
    "fixedwindow": "window",
    "operablewindow": "window",
    "fixedskylight": "skylight",
    "operableskylight": "skylight",
    "slidingdoor": "door",
    "nonslidingdoor": "door",
}
# Heights that differ by less are one level.
_LEVEL_TOLERANCE_M = 0.1
# The share of an area by which exporters' geometry may be off without anything being wrong.
_AREA_TOLERANCE = 0.05
# A smaller gap in a room's walls is not reported.
_MIN_WALL_GAP_M2 = 2.0

_UNREADABLE_OUTLINE = text("контур не читается", "the outline is unreadable")


class _Surface(Struct, frozen=True):
    """A usable Surface element. `type` is its surfaceType in lower case."""

    element: Element
    source: Source
    type: str
    # The adjacent spaces in the file's order. One space may be named twice.
    space_ids: tuple[str, ...]
    shape: Shape
    # What the surface is to each of its spaces, filled in on demand by `Surfaces._kind`.
    kind_by_space: dict[str, BoundaryKind] = field(default_factory=dict)

    def neighbour_of(self, space_id: str) -> str | None:
        """Return the id of the other space that the surface names, or None if it names only this one."""
        return next((other_id for other_id in self.space_ids if other_id != space_id), None)


class _HeightRange(NamedTuple):
    """The heights of the lowest and the highest point of a space, in metres."""

    bottom: float
    top: float

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2


class Surfaces:
    """The surfaces of a gbXML file, read into `boundaries`, and what they tell about each space.

    `zone_by_space` maps the id of each space to the id of its zone, or to OUTDOORS for a space that is no room.
    `shades` are the shapes of the shading surfaces, and `lowest_level` is the bottom of the lowest space, in metres.
    """

    def __init__(self, document: Document, library: ConstructionLibrary, zone_by_space: dict[str, str]) -> None:
        self._document = document
        self._library = library
        self._zone_by_space = zone_by_space
        self._assumed_ground_floors: list[Source] = []
        self.shades: list[Shape] = []
        surfaces = list(self._read_surfaces())
        self._surfaces_by_space: dict[str, list[_Surface]] = defaultdict(list)
        for surface in surfaces:
            for space_id in set(surface.space_ids):
                self._surfaces_by_space[space_id].append(surface)
        self._height_ranges = {
            space_id: _height_range(space_surfaces) for space_id, space_surfaces in self._surfaces_by_space.items()
        }
        self.lowest_level = min((heights.bottom for heights in self._height_ranges.values()), default=0.0)
        self.boundaries = [boundary for surface in surfaces for boundary in self._boundaries_of(surface)]

    def height(self, space_id: str) -> float:
        """Return the height of a space in metres, from its lowest to its highest point, or 0 if it has no surface."""
        heights = self._height_ranges.get(space_id)
        return heights.top - heights.bottom if heights else 0.0

    def missing_sides(self, space_id: str) -> Collection[BoundaryKind]:
        """Return those of wall, floor and roof for which the space has no surface."""
        present = {self._kind(surface, space_id) for surface in self._surfaces_by_space.get(space_id, ())}
        sides: tuple[BoundaryKind, ...] = ("wall", "floor", "roof")
        return [side for side in sides if side not in present]

    def missing_wall_area(self, space_id: str) -> float:
        """Return the m² of wall that the space lacks, judged by the outline of its floor. Small gaps count as 0."""
        walls: list[_Surface] = []
        floors: list[Shape] = []
        for surface in self._surfaces_by_space.get(space_id, ()):
            if len(set(surface.space_ids)) < len(surface.space_ids):
                continue  # A surface that names a space twice may stand inside it.
            kind = self._kind(surface, space_id)
            if kind == "wall":
                walls.append(surface)
            elif kind == "floor":
                floors.append(surface.shape)
        height = self.height(space_id)
        wall_area = sum(wall.shape.area for wall in walls)
        tolerance = max(_MIN_WALL_GAP_M2, _AREA_TOLERANCE * wall_area)
        # A quick test spares most rooms the polygon operations. The walls of a closed room balance each other, and
        # have no less area than those of a round room with the same floor area.
        round_room_wall_area = 2 * math.sqrt(math.pi * sum(floor.area for floor in floors)) * height
        if _unbalanced_area(walls, space_id) < tolerance and wall_area > round_room_wall_area:
            return 0.0
        missing_area = unwalled_length(floors, [wall.shape for wall in walls]) * height
        return missing_area if missing_area > tolerance else 0.0

    @property
    def assumptions(self) -> list[Assumption]:
        """What had to be assumed in order to place the surfaces."""
        if not self._assumed_ground_floors:
            return []
        statement = text(
            "Нижние перекрытия, у которых с обеих сторон одно помещение, приняты полом по грунту: {names}.",
            "The lowest floors, which name one space on both sides, are taken as floors on the ground: {names}.",
            names=listed(source.name or source.id for source in self._assumed_ground_floors),
        )
        return [Assumption(statement)]

    def _read_surfaces(self) -> Iterator[_Surface]:
        """Yield the surfaces that can bound a space. Collect the shades and report the unusable ones on the way."""
        document = self._document
        for element in document.all_of("Surface"):
            surface_type = enum_value(element, "surfaceType")
            if surface_type == "shade" and (shade := read_shape(document, element)):
                self.shades.append(shade)
            if surface_type in _NON_ENVELOPE_TYPES:
                continue
            source = document.source(element)
            shape = read_shape(document, element)
            if shape is None or shape.crosses_itself:
                self._report_unusable(source, rectangle_area(document, element), _UNREADABLE_OUTLINE)
                continue
            references = document.children(element, "AdjacentSpaceId")
            space_ids = tuple(reference.get("spaceIdRef", "") for reference in references)
            surface = _Surface(element=element, source=source, type=surface_type, space_ids=space_ids, shape=shape)
            if cause := self._reason_to_reject(surface):
                self._report_unusable(source, shape.area, cause)
            else:
                yield surface

    def _reason_to_reject(self, surface: _Surface) -> Text | None:
        if surface.type not in _EXTERIOR_TYPES and surface.type not in _INTERIOR_TYPES:
            type_label = surface.element.get("surfaceType", "")
            return text("неизвестный тип поверхности «{type}»", "unknown surface type “{type}”", type=type_label)
        if not surface.space_ids:
            return text("не указано помещение", "no space is named")
        if any(space_id not in self._zone_by_space for space_id in surface.space_ids):
            return text("указано помещение, которого нет в файле", "a space is named that the file does not have")
        if len(set(surface.space_ids)) > 2:
            return text("указано больше двух помещений", "more than two spaces are named")
        return None

    def _report_unusable(self, source: Source, area: float | None, cause: Text) -> None:
        self._document.defects.append(Defect("model-unusable-surface", cause, (source,), area=area))

    def _kind(self, surface: _Surface, space_id: str) -> BoundaryKind:
        """Return whether the surface is a wall, the floor or the roof of this space. A ceiling counts as a roof."""
        if space_id not in surface.kind_by_space:
            surface.kind_by_space[space_id] = self._classify(surface, space_id)
        return surface.kind_by_space[space_id]

    def _classify(self, surface: _Surface, space_id: str) -> BoundaryKind:
        exterior = _EXTERIOR_TYPES.get(surface.type)
        # An exterior floor or roof between two spaces does not say which of them is above.
        if exterior and (exterior.kind == "wall" or len(set(surface.space_ids)) == 1):
            return exterior.kind
        if surface.type == "interiorwall" or (surface.type == "air" and not surface.shape.is_horizontal):
            return "wall"
        return "floor" if self._is_floor_of(surface, space_id) else "roof"

    def _is_floor_of(self, surface: _Surface, space_id: str) -> bool:
        """Return True if a horizontal surface is the floor of the space, and False if it is its ceiling.

        Heights decide, because exporters swap both the types and the normals. The normal only breaks a tie.
        """
        shape = surface.shape
        space = self._height_ranges[space_id]
        if neighbour_id := surface.neighbour_of(space_id):
            neighbour = self._height_ranges[neighbour_id]
            fits_floor = _same_level(shape.bottom, space.bottom) or _same_level(shape.bottom, neighbour.top)
            fits_ceiling = _same_level(shape.bottom, space.top) or _same_level(shape.bottom, neighbour.bottom)
            if fits_floor != fits_ceiling:
                return fits_floor
            other_middle = neighbour.middle
        else:
            other_middle = (shape.bottom + shape.top) / 2
        if space.middle != other_middle:
            return space.middle > other_middle
        # The normal points away from the first space that the surface names.
        faces_up = shape.normal[2] > 0
        is_first_space = space_id == surface.space_ids[0]
        return faces_up != is_first_space

    def _other_side(self, surface: _Surface) -> str | None:
        """Return what lies behind the surface, seen from its first space: a zone's id, OUTDOORS or GROUND.

        Return None for a surface inside one space, and for one whose other side is unknown, which is a defect.
        """
        space_id = surface.space_ids[0]
        exterior = _EXTERIOR_TYPES.get(surface.type)
        # An exterior type between two spaces, such as a garage's wall, still separates those two.
        if neighbour_id := surface.neighbour_of(space_id):
            neighbour_zone = self._zone_by_space[neighbour_id]
            if exterior and neighbour_zone == OUTDOORS:
                return exterior.other_side
            return neighbour_zone
        if exterior:
            return exterior.other_side
        names_space_twice = len(surface.space_ids) > 1
        if names_space_twice:
            if self._is_inside(surface, space_id):
                return None
            if surface.type == "interiorfloor" and surface.shape.top < self.lowest_level + _LEVEL_TOLERANCE_M:
                self._assumed_ground_floors.append(surface.source)
                return GROUND
        if self._zone_by_space[space_id] != OUTDOORS:
            cause = text(
                "у внутренней поверхности неизвестна другая сторона", "the other side of an inner surface is unknown"
            )
            self._report_unusable(surface.source, surface.shape.area, cause)
        return None

    def _is_inside(self, surface: _Surface, space_id: str) -> bool:
        """Return whether a surface with this space on both sides is a partition or an intermediate floor in it."""
        if self._kind(surface, space_id) == "wall":
            return True
        space = self._height_ranges[space_id]
        return space.bottom + _LEVEL_TOLERANCE_M < surface.shape.bottom < space.top - _LEVEL_TOLERANCE_M

    def _boundaries_of(self, surface: _Surface) -> Iterator[Boundary]:
        """Yield the boundary of the surface less its openings, and then one for each opening."""
        other_side = self._other_side(surface)
        zone_id = self._zone_by_space[surface.space_ids[0]]
        if other_side is None or (zone_id == OUTDOORS and other_side in (OUTDOORS, GROUND)):
            return
        gross = self._gross_boundary(surface, zone_id, other_side)
        openings = list(self._opening_boundaries(surface, gross))
        net = gross
        if openings:
            net_area = gross.area - sum(opening.area for opening in openings)
            net = replace(gross, area=net_area, holes=tuple(opening.outline for opening in openings))
        if net.area < -_AREA_TOLERANCE * gross.area:
            cause = text("проёмы больше самой поверхности", "its openings are larger than the surface")
            self._report_unusable(surface.source, gross.area, cause)
        for boundary in (net, *openings):
            if boundary.area > NEGLIGIBLE_AREA_M2:
                # A boundary is always seen from a zone, so it is turned round if the first space is no room.
                yield boundary.reversed() if zone_id == OUTDOORS else boundary

    def _gross_boundary(self, surface: _Surface, zone_id: str, other_side: str) -> Boundary:
        """Return the boundary of the whole surface, openings included, as its first space sees it."""
        kind = self._kind(surface, surface.space_ids[0])
        x, y, z = surface.shape.normal
        is_flipped = (kind == "roof" and z < 0) or (kind == "floor" and z > 0)
        construction = None
        if surface.type != "air":
            construction = self._library.construction(surface.element, surface.element.get("surfaceType", ""))
        return Boundary(
            zone=zone_id,
            other_side=other_side,
            kind=kind,
            area=surface.shape.area,
            normal=(-x, -y, -z) if is_flipped else (x, y, z),
            outline=surface.shape.outline,
            construction=construction,
            elements=(surface.source,),
        )

    def _opening_boundaries(self, surface: _Surface, host: Boundary) -> Iterator[Boundary]:
        """Yield a boundary for each usable opening. An air opening has its host's kind and no construction."""
        document = self._document
        for element in document.children(surface.element, "Opening"):
            source = document.source(element)
            shape = read_shape(document, element, host=surface.shape)
            opening_type = enum_value(element, "openingType")
            type_label = element.get("openingType", "")
            if shape is None:
                self._report_unusable(source, rectangle_area(document, element), _UNREADABLE_OUTLINE)
            elif opening_type != "air" and opening_type not in _OPENING_KINDS:
                cause = text("неизвестный тип проёма «{type}»", "unknown opening type “{type}”", type=type_label)
                self._report_unusable(source, shape.area, cause)
            else:
                yield replace(
                    host,
                    kind=_OPENING_KINDS.get(opening_type, host.kind),
                    area=shape.area,
                    outline=shape.outline,
                    construction=None if opening_type == "air" else self._library.construction(element, type_label),
                    elements=(source,),
                    host=surface.source,
                )


def _height_range(surfaces: list[_Surface]) -> _HeightRange:
    return _HeightRange(
        bottom=min(surface.shape.bottom for surface in surfaces), top=max(surface.shape.top for surface in surfaces)
    )


def _same_level(first_height: float, second_height: float) -> bool:
    return abs(first_height - second_height) < _LEVEL_TOLERANCE_M


def _unbalanced_area(walls: list[_Surface], space_id: str) -> float:
    """Return the length in plan, in m², of the sum of the walls' outward area vectors. It is 0 for a closed room."""
    sum_x = sum_y = 0.0
    for wall in walls:
        # The normal points away from the first space that the surface names.
        signed_area = wall.shape.area if wall.space_ids[0] == space_id else -wall.shape.area
        sum_x += signed_area * wall.shape.normal[0]
        sum_y += signed_area * wall.shape.normal[1]
    return math.hypot(sum_x, sum_y)

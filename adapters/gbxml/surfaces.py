"""Turns surfaces and their openings into boundaries. A surface that cannot be placed becomes a defect."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator

from msgspec import Struct, field
from msgspec.structs import replace

from teplolint.adapters.gbxml.constructions import Library
from teplolint.adapters.gbxml.document import Document, Element, word
from teplolint.adapters.gbxml.shapes import Shape, read_shape, stated_area, unwalled_length
from teplolint.checker.model.envelope import GROUND, OUTDOORS, Boundary, BoundaryKind
from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.notes import Assumption, Defect, Source
from teplolint.common.i18n import Text, listed, text

# The type is trusted over the normal, which exporters often flip, and over exposedToSun.
_OUTER: dict[str, tuple[BoundaryKind, str]] = {
    "exteriorwall": ("wall", OUTDOORS),
    "roof": ("roof", OUTDOORS),
    "raisedfloor": ("floor", OUTDOORS),
    "exposedfloor": ("floor", OUTDOORS),
    "undergroundwall": ("wall", GROUND),
    "undergroundceiling": ("roof", GROUND),
    "undergroundslab": ("floor", GROUND),
    "slabongrade": ("floor", GROUND),
}
_INNER = ("interiorwall", "interiorfloor", "ceiling", "air")
_NOT_ENVELOPE = ("shade", "freestandingcolumn", "embeddedcolumn")
_OPENINGS: dict[str, BoundaryKind] = {
    "fixedwindow": "window",
    "operablewindow": "window",
    "fixedskylight": "skylight",
    "operableskylight": "skylight",
    "slidingdoor": "door",
    "nonslidingdoor": "door",
}
_SAME_LEVEL = 0.1
_NO_AREA = 1e-4
_EXPORTERS_SLOP = 0.05
# m².
_SMALLEST_GAP = 2.0

_NO_SHAPE = text("контур не читается", "the outline is unreadable")


class _Surface(Struct, frozen=True):
    element: Element
    source: Source
    type: str
    spaces: tuple[str, ...]
    shape: Shape
    kinds: dict[str, BoundaryKind] = field(default_factory=dict)


class Surfaces:
    """`rooms` maps the id of each space to its zone, or to outdoors for a space that is no room."""

    def __init__(self, document: Document, library: Library, rooms: dict[str, str]) -> None:
        self._document, self._library, self._rooms = document, library, rooms
        self._taken_as_ground: list[Source] = []
        self.shades: list[Shape] = []
        self._surfaces = list(self._usable())
        self._by_space: dict[str, list[_Surface]] = defaultdict(list)
        for surface in self._surfaces:
            for space in set(surface.spaces):
                self._by_space[space].append(surface)
        self._heights = {
            space: Bounds(min(s.shape.bottom for s in own), max(s.shape.top for s in own))
            for space, own in self._by_space.items()
        }
        self.lowest = min((heights.min for heights in self._heights.values()), default=0.0)
        self.boundaries = [boundary for surface in self._surfaces for boundary in self._boundaries(surface)]

    def height(self, space: str) -> float:
        heights = self._heights.get(space)
        return heights.max - heights.min if heights else 0.0

    def missing_sides(self, space: str) -> Collection[BoundaryKind]:
        """Which of walls, floor and roof the space has no surface for."""
        present = {self._kind(surface, space) for surface in self._by_space.get(space, ())}
        sides: tuple[BoundaryKind, ...] = ("wall", "floor", "roof")
        return [side for side in sides if side not in present]

    def unclosed_area(self, space: str) -> float:
        """m² of wall that the space lacks, by the outline of its floor. Gaps within an exporter's slop count as none."""
        own = [(self._kind(s, space), s) for s in self._by_space.get(space, ()) if len(set(s.spaces)) == len(s.spaces)]
        walls = [(s.shape, 1 if s.spaces[0] == space else -1) for kind, s in own if kind == "wall"]
        slop = max(_SMALLEST_GAP, _EXPORTERS_SLOP * sum(shape.area for shape, _ in walls))
        floors = [s.shape for kind, s in own if kind == "floor"]
        # The walls of a closed room balance, and are no fewer than those of a round one.
        imbalance = math.hypot(
            *(sum(sign * shape.area * shape.normal[axis] for shape, sign in walls) for axis in (0, 1))
        )
        fewest = 2 * math.sqrt(math.pi * sum(floor.area for floor in floors)) * self.height(space)
        if imbalance < slop and sum(shape.area for shape, _ in walls) > fewest:
            return 0.0
        area = unwalled_length(floors, [shape for shape, _ in walls]) * self.height(space)
        return area if area > slop else 0.0

    @property
    def assumptions(self) -> list[Assumption]:
        if not self._taken_as_ground:
            return []
        what = text(
            "Нижние перекрытия, у которых с обеих сторон одно помещение, приняты полом по грунту: {names}.",
            "The lowest floors, which name one space on both sides, are taken as floors on the ground: {names}.",
            names=listed(source.name or source.id for source in self._taken_as_ground),
        )
        return [Assumption(what)]

    def _usable(self) -> Iterator[_Surface]:
        document = self._document
        for element in document.everywhere("Surface"):
            kind = word(element, "surfaceType")
            if kind == "shade" and (shade := read_shape(document, element)):
                self.shades.append(shade)
            if kind in _NOT_ENVELOPE:
                continue
            source, shape = document.source(element), read_shape(document, element)
            spaces = tuple(
                reference.get("spaceIdRef", "") for reference in document.children(element, "AdjacentSpaceId")
            )
            if shape is None or shape.crosses_itself:
                self._reject(source, stated_area(document, element), _NO_SHAPE)
            elif kind not in _OUTER and kind not in _INNER:
                label = element.get("surfaceType", "")
                self._reject(
                    source,
                    shape.area,
                    text("неизвестный тип поверхности «{type}»", "unknown surface type “{type}”", type=label),
                )
            elif not spaces:
                self._reject(source, shape.area, text("не указано помещение", "no space is named"))
            elif any(space not in self._rooms for space in spaces):
                self._reject(
                    source,
                    shape.area,
                    text("указано помещение, которого нет в файле", "a space is named that the file does not have"),
                )
            elif len(set(spaces)) > 2:
                self._reject(
                    source, shape.area, text("указано больше двух помещений", "more than two spaces are named")
                )
            else:
                yield _Surface(element, source, kind, spaces, shape)

    def _reject(self, source: Source, area: float | None, cause: Text) -> None:
        self._document.defects.append(Defect("model-unusable-surface", cause, (source,), area))

    def _kind(self, surface: _Surface, space: str) -> BoundaryKind:
        if space not in surface.kinds:
            surface.kinds[space] = self._kind_from(surface, space)
        return surface.kinds[space]

    def _kind_from(self, surface: _Surface, space: str) -> BoundaryKind:
        if surface.type in _OUTER and (_OUTER[surface.type][0] == "wall" or len(set(surface.spaces)) == 1):
            return _OUTER[surface.type][0]
        if surface.type == "interiorwall" or (surface.type == "air" and not surface.shape.is_level):
            return "wall"
        # Floor or ceiling is told by height: exporters swap both the types and the normals.
        other = next((other for other in surface.spaces if other != space), None)
        own = sum(self._heights[space].ends) / len(self._heights[space].ends)
        beyond = (surface.shape.bottom + surface.shape.top) / 2
        if other:
            beyond = sum(self._heights[other].ends) / len(self._heights[other].ends)
            level = surface.shape.bottom
            ends = [abs(level - end) < _SAME_LEVEL for end in (self._heights[space].min, self._heights[space].max)]
            others = [abs(level - end) < _SAME_LEVEL for end in (self._heights[other].min, self._heights[other].max)]
            if (ends[0] or others[1]) != (ends[1] or others[0]):
                return "floor" if ends[0] or others[1] else "roof"
        if own == beyond:
            return "roof" if (surface.shape.normal[2] > 0) == (space == surface.spaces[0]) else "floor"
        return "floor" if own > beyond else "roof"

    def _other_side(self, surface: _Surface) -> str | None:
        """None for a surface inside one space, and for one that has been rejected."""
        space = surface.spaces[0]
        # An outer type between two spaces, such as a garage's wall, still parts those two.
        if other := next((other for other in surface.spaces if other != space), None):
            is_buried = surface.type in _OUTER and self._rooms[other] == OUTDOORS
            return _OUTER[surface.type][1] if is_buried else self._rooms[other]
        if surface.type in _OUTER:
            return _OUTER[surface.type][1]
        if len(surface.spaces) > 1:
            heights, shape = self._heights[space], surface.shape
            if (
                self._kind(surface, space) == "wall"
                or heights.min + _SAME_LEVEL < shape.bottom < heights.max - _SAME_LEVEL
            ):
                return None
            if surface.type == "interiorfloor" and shape.top < self.lowest + _SAME_LEVEL:
                self._taken_as_ground.append(surface.source)
                return GROUND
        if self._rooms[space] != OUTDOORS:
            cause = text(
                "у внутренней поверхности неизвестна другая сторона", "the other side of an inner surface is unknown"
            )
            self._reject(surface.source, surface.shape.area, cause)
        return None

    def _boundaries(self, surface: _Surface) -> Iterator[Boundary]:
        other_side, zone = self._other_side(surface), self._rooms[surface.spaces[0]]
        if other_side is None or (zone == OUTDOORS and other_side in (OUTDOORS, GROUND)):
            return
        kind, (x, y, z) = self._kind(surface, surface.spaces[0]), surface.shape.normal
        flipped = (kind == "roof" and z < 0) or (kind == "floor" and z > 0)
        label = surface.element.get("surfaceType", "")
        host = Boundary(
            zone,
            other_side,
            kind,
            surface.shape.area,
            (-x, -y, -z) if flipped else (x, y, z),
            surface.shape.outline,
            construction=None if surface.type == "air" else self._library.construction(surface.element, label),
            elements=(surface.source,),
        )
        openings = list(self._openings(surface, host))
        holes = tuple(own.outline for own in openings)
        net = replace(host, area=host.area - sum(own.area for own in openings), holes=holes) if holes else host
        if net.area < -_EXPORTERS_SLOP * host.area:
            self._reject(
                surface.source,
                host.area,
                text("проёмы больше самой поверхности", "its openings are larger than the surface"),
            )
        for boundary in (net, *openings):
            if boundary.area > _NO_AREA:
                yield boundary.reversed() if zone == OUTDOORS else boundary

    def _openings(self, surface: _Surface, host: Boundary) -> Iterator[Boundary]:
        document = self._document
        for element in document.children(surface.element, "Opening"):
            source, shape = document.source(element), read_shape(document, element, surface.shape)
            kind, label = word(element, "openingType"), element.get("openingType", "")
            if shape is None:
                self._reject(source, stated_area(document, element), _NO_SHAPE)
            elif kind != "air" and kind not in _OPENINGS:
                self._reject(
                    source,
                    shape.area,
                    text("неизвестный тип проёма «{type}»", "unknown opening type “{type}”", type=label),
                )
            else:
                yield replace(
                    host,
                    kind=_OPENINGS.get(kind, host.kind),
                    area=shape.area,
                    outline=shape.outline,
                    construction=None if kind == "air" else self._library.construction(element, label),
                    elements=(source,),
                    host=surface.source,
                )

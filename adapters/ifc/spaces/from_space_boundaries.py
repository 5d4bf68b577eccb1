"""Rooms that have no body, read from the boundaries that the file states for them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import shapely
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayers
from teplolint.adapters.ifc.parsing.step_file import Entity
from teplolint.adapters.ifc.raycast.element_stacks import Stacks, sources
from teplolint.adapters.ifc.raycast.faces import Face, flipped, polygons_of
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.tracing import trace
from teplolint.adapters.ifc.spaces.boundaries import boundaries
from teplolint.adapters.ifc.spaces.rel_space_boundary import StatedBoundary
from teplolint.checker.model.construction import Construction, Layer
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary, BoundaryKind, Zone
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.i18n import text

UNKNOWN_SIDE = Zone(
    "unknown-side",
    "unknown-side",
    Source("unknown-side"),
    0.0,
    0.0,
    void="other",
    description=text(
        "сторона, о которой модель молчит (unknown-side)", "a side that the model is silent on (unknown-side)"
    ),
)
_FILLINGS: dict[str, BoundaryKind] = {"IfcWindow": "window", "IfcDoor": "door", "IfcCurtainWall": "window"}
# Metres: how far apart two rooms' faces on one element may be, and how high a floor may lie on fill.
_THICKEST, _FILL = 0.9, 0.5
_OPEN_SHARE = 0.03

Describe = Callable[[Entity, bool], tuple[Source, MaterialLayers]]


class RoomsFromBoundaries:
    """`stated` has the boundaries of every room by its id, since a room with a body may be the one next door."""

    def __init__(
        self,
        stated: Mapping[str, Sequence[StatedBoundary]],
        scene: Scene | None,
        ground: float,
        describe: Describe,
        offset: Floats,
    ) -> None:
        self._scene, self._ground, self._describe, self._offset = scene, ground, describe, offset
        self._stacks = Stacks()
        self._solids = {body.source for body in scene.bodies} if scene else set()
        self._stated = {zone: _outward(own) for zone, own in stated.items() if own}
        self._by_element: dict[int, list[Face]] = {}
        for own in self._stated.values():
            for boundary in own:
                self._by_element.setdefault(_element_id(boundary), []).append(boundary.face)

    def read(self, zone: Zone) -> tuple[Zone, list[Boundary], list[Defect]]:
        stated = self._stated[zone.id]
        openings = [own.face for own in stated if _filling_kind(own)]
        hosted = [(own, own.face if _filling_kind(own) else _without(own.face, openings)) for own in stated]
        pieces = [
            (own, replace(face, polygon=polygon))
            for own, face in hosted
            for polygon in polygons_of(face.polygon)
            if polygon.area > 0.01
        ]
        as_stated = [self._boundary(own, face) for own, face in pieces]
        vectors = np.array([np.multiply(own.normal, own.area) for own in as_stated])
        centres = np.array([np.mean(own.outline, axis=0) for own in as_stated])
        area = sum(-own.normal[2] * own.area for own in as_stated if own.kind == "floor")
        volume = abs(float(((centres - centres.mean(axis=0)) * vectors).sum())) / 3
        walls, gap = sum(own.area for own in as_stated if abs(own.normal[2]) <= 0.5), vectors.sum(axis=0)
        is_closed = (
            area
            and walls >= 3 * area**0.5
            and np.hypot(*gap[:2]) <= _OPEN_SHARE * walls
            and abs(gap[2]) <= 2 * _OPEN_SHARE * area
        )
        cause = text("границы помещения не замыкаются", "the room's stated boundaries do not close")
        defects = [] if is_closed else [Defect("model-open-boundary", cause, (zone.source,), zone=zone.id)]
        found = [own for piece, plain in zip(pieces, as_stated, strict=True) for own in self._traced(*piece, plain)]
        return replace(zone, area=area, volume=volume), found, defects

    def _traced(self, stated: StatedBoundary, face: Face, plain: Boundary) -> list[Boundary]:
        """A boundary names one element, though insulation may stand behind a part of it, or a window in it."""
        if self._scene is None or plain.kind in OPENINGS or not self._solids.intersection(plain.elements):
            return [plain]
        if (
            plain.kind != "wall"
            and stated.element is not None
            and stated.element.is_a("IfcWall")
            and abs(face.normal[2]) > 0.99
        ):
            return []  # the top of a wall, which the room rests on
        patches = trace(self._scene, [face], self._ground)
        if not any(plain.elements[0] in sources(patch.stack) for patch in patches):
            return [plain]
        found: list[Boundary] = []
        for patch in patches:
            (own,) = boundaries([patch], self._scene, self._stacks, [face.zone], self._offset)
            side = self._other_side(stated, own.kind, face.in_space(patch.point))
            if not own.construction:
                own = replace(own, construction=plain.construction, elements=plain.elements)
            found.append(replace(own, other_side=patch.other_side or side if side == UNKNOWN_SIDE.id else side))
        return found

    def _boundary(self, stated: StatedBoundary, face: Face) -> Boundary:
        rising = face.normal[2]
        kind = _filling_kind(stated) or ("roof" if rising > 0.5 else "floor" if rising < -0.5 else "wall")
        point = face.in_space(shapely.get_coordinates(face.polygon.point_on_surface())[0])
        construction, elements = self._construction(stated, kind)
        outline, *holes = (
            tuple((x, y, z) for x, y, z in (face.in_space(shapely.get_coordinates(ring)[:-1]) + self._offset).tolist())
            for ring in shapely.get_rings(shapely.orient_polygons(face.polygon))
        )
        x, y, z = face.normal.tolist()
        side = self._other_side(stated, kind, point)
        return Boundary(
            face.zone, side, kind, face.polygon.area, (x, y, z), outline, tuple(holes), construction, elements
        )

    def _other_side(self, stated: StatedBoundary, kind: BoundaryKind, point: Floats) -> str:
        """A room behind outranks the flag, which exporters copy from the wall."""
        for other in self._by_element[_element_id(stated)]:
            relative = point - other.origin
            is_opposite = other.normal @ stated.face.normal < -0.9 and abs(relative @ other.normal) < _THICKEST
            if (
                other.zone != stated.face.zone
                and is_opposite
                and other.polygon.distance(shapely.Point(other.frame[:2] @ relative)) < 0.1
            ):
                return other.zone
        is_low = point[2] <= self._ground + (_FILL if kind == "floor" else 0) and kind not in OPENINGS
        if stated.side == "EXTERNAL_EARTH" or (is_low and (kind == "floor" or stated.side.startswith("EXTERNAL"))):
            return GROUND
        return OUTDOORS if stated.side.startswith("EXTERNAL") else UNKNOWN_SIDE.id

    def _construction(
        self, stated: StatedBoundary, kind: BoundaryKind
    ) -> tuple[Construction | None, tuple[Source, ...]]:
        if not _element_id(stated):
            return None, ()
        source, makeup = self._describe(stated.element, kind in OPENINGS)
        layers = makeup.layers if kind == "floor" else makeup.layers[::-1]
        unmeasured = (Layer(makeup.materials, None),) if makeup.materials else ()
        return Construction((makeup.part(layers or unmeasured, makeup.transmittance, order_known=False),)), (source,)


def _element_id(stated: StatedBoundary) -> int:
    """0 for open air."""
    element = stated.element
    return 0 if element is None or element.is_a() in ("IfcVirtualElement", "IfcOpeningElement") else int(element.id())


def _filling_kind(stated: StatedBoundary) -> BoundaryKind | None:
    return next((kind for name, kind in _FILLINGS.items() if stated.element and stated.element.is_a(name)), None)


def _corners(face: Face) -> Floats:
    return face.in_space(shapely.get_coordinates(face.polygon))


def _outward(stated: Sequence[StatedBoundary]) -> list[StatedBoundary]:
    heights = np.concatenate([_corners(own.face)[:, 2] for own in stated])
    level = [own.face for own in stated if abs(own.face.normal[2]) > 0.5]
    plan = shapely.union_all([shapely.make_valid(shapely.Polygon(_corners(face)[:, :2])) for face in level])

    def looks_in(face: Face) -> bool:
        point = face.in_space(shapely.get_coordinates(face.polygon.point_on_surface())[0])
        if abs(face.normal[2]) > 0.5:
            is_floor = abs(face.normal[2]) > 0.99 and point[2] < (heights.min() + heights.max()) / 2
            return bool((face.normal[2] > 0) == is_floor)
        ahead, behind = (plan.distance(shapely.Point((point + step * face.normal)[:2])) for step in (0.2, -0.2))
        return bool(ahead < behind)

    return [replace(own, face=flipped(own.face)) if looks_in(own.face) else own for own in stated]


def _without(face: Face, openings: Sequence[Face]) -> Face:
    polygon = face.polygon
    for opening in openings:
        relative = _corners(opening) - face.origin
        if opening.normal @ face.normal > 0.99 and abs(relative[0] @ face.normal) < _THICKEST / 2:
            polygon = polygon.difference(shapely.make_valid(shapely.Polygon(relative @ face.frame[:2].T)))  # type: ignore[assignment]
    return replace(face, polygon=polygon)

"""Reads rooms that have no body from the boundaries that the file states for them (IfcRelSpaceBoundary).

The stated faces are turned outward and the windows are cut out of them. They give the room's area and volume. Where the
element behind a face has a body, the face is traced like any other; otherwise the element's layers are taken as stated.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from msgspec.structs import replace

from teplolint.adapters.ifc.meshing.mesh import Floats
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayerReader
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile
from teplolint.adapters.ifc.raycast.element_stacks import ConstructionCache, stack_sources
from teplolint.adapters.ifc.raycast.faces import LEVEL_Z, STEEP_Z, Face, flip, polygons_of
from teplolint.adapters.ifc.raycast.scene import Scene
from teplolint.adapters.ifc.raycast.sky_exposure import HIGHEST_FILL_M
from teplolint.adapters.ifc.raycast.terrain import Terrain
from teplolint.adapters.ifc.raycast.tracing import trace
from teplolint.adapters.ifc.spaces.boundaries import as_points, make_boundaries
from teplolint.adapters.ifc.spaces.rel_space_boundary import StatedBoundary
from teplolint.checker.model.construction import Construction, Layer
from teplolint.checker.model.envelope import GROUND, OPENINGS, OUTDOORS, Boundary, BoundaryKind, Zone
from teplolint.checker.values.notes import Defect, Source
from teplolint.common.i18n import text

# The zone behind a boundary whose other side the model does not tell.
UNKNOWN_SIDE = Zone(
    id="unknown-side",
    name="unknown-side",
    source=Source("unknown-side"),
    area=0.0,
    volume=0.0,
    void="other",
    description=text(
        "сторона, о которой модель молчит (unknown-side)", "a side that the model is silent on (unknown-side)"
    ),
)
_FILLING_KINDS: dict[str, BoundaryKind] = {"IfcWindow": "window", "IfcDoor": "door", "IfcCurtainWall": "window"}
# Two rooms' faces on one element may be this far apart.
_THICKEST_ELEMENT_M = 0.9
_SMALLEST_PIECE_M2 = 0.01
# This share of a room's surface may be missing before the room counts as open.
_TOLERATED_GAP_SHARE = 0.03
# Stands for the element's id where a boundary is open air.
_NO_ELEMENT = 0


class StatedRoom(NamedTuple):
    """A room as its stated boundaries give it. The zone has its area and volume filled in."""

    zone: Zone
    boundaries: list[Boundary]
    defects: list[Defect]


class _Piece(NamedTuple):
    """One connected part of a stated boundary, after the windows and doors have been cut out of it."""

    stated: StatedBoundary
    face: Face


class RoomsFromBoundaries:
    """Reads the rooms of one file that have no body.

    `stated_by_zone` holds the boundaries of every room, since the room next door may be one that has a body.
    """

    def __init__(
        self,
        stated_by_zone: Mapping[str, Sequence[StatedBoundary]],
        *,
        file: StepFile,
        layer_reader: MaterialLayerReader,
        scene: Scene | None,
        ground: float,
        terrain: Terrain | None,
        offset: Floats,
    ) -> None:
        self._file = file
        self._layer_reader = layer_reader
        self._scene = scene
        self._ground = ground
        self._terrain = terrain
        self._offset = offset
        self._constructions = ConstructionCache()
        self._sources_with_body = {body.source for body in scene.bodies} if scene else set()
        self._stated_by_zone = {zone: _turn_outward(stated) for zone, stated in stated_by_zone.items() if stated}
        self._faces_by_element: dict[int, list[Face]] = {}
        for room_boundaries in self._stated_by_zone.values():
            for stated in room_boundaries:
                self._faces_by_element.setdefault(_element_id(stated), []).append(stated.face)

    def read(self, zone: Zone) -> StatedRoom:
        """Return the room with its size and its boundaries, and with a defect if they do not close around it."""
        pieces = _pieces(self._stated_by_zone[zone.id])
        as_stated = [self._boundary_as_stated(piece) for piece in pieces]
        area_vectors = np.array([np.multiply(boundary.normal, boundary.area) for boundary in as_stated])
        centres = np.array([np.mean(boundary.outline, axis=0) for boundary in as_stated])
        floor_area = sum(-boundary.normal[2] * boundary.area for boundary in as_stated if boundary.kind == "floor")
        wall_area = sum(boundary.area for boundary in as_stated if abs(boundary.normal[2]) <= STEEP_Z)
        # By the divergence theorem, the volume is a third of the sum of position · area vector over the surface.
        volume = abs(float(((centres - centres.mean(axis=0)) * area_vectors).sum())) / 3
        defects: list[Defect] = []
        if not _is_closed(area_vectors, floor_area, wall_area):
            cause = text("границы помещения не замыкаются", "the room's stated boundaries do not close")
            defects.append(Defect("model-open-boundary", cause, (zone.source,), zone=zone.id))
        boundaries: list[Boundary] = []
        for piece, boundary in zip(pieces, as_stated, strict=True):
            boundaries += self._refine_by_tracing(piece, boundary)
        return StatedRoom(replace(zone, area=floor_area, volume=volume), boundaries, defects)

    def _refine_by_tracing(self, piece: _Piece, as_stated: Boundary) -> list[Boundary]:
        """Return the boundaries that rays find on the piece, or the stated one if they do not find its element.

        A stated boundary names one element, though insulation may stand behind a part of it, or a window in it.
        """
        stated, face = piece
        has_body = self._sources_with_body.intersection(as_stated.elements)
        if self._scene is None or as_stated.kind in OPENINGS or not has_body:
            return [as_stated]
        is_on_wall = stated.element is not None and stated.element.is_a("IfcWall")
        if as_stated.kind != "wall" and is_on_wall and abs(face.normal[2]) > LEVEL_Z:
            return []  # This is the top of a wall, which the room rests on.
        patches = trace(self._scene, [face], self._ground)
        if not any(as_stated.elements[0] in stack_sources(patch.stack) for patch in patches):
            return [as_stated]
        boundaries: list[Boundary] = []
        for patch in patches:
            made = make_boundaries([patch], self._scene, self._constructions, room_ids=[face.zone], offset=self._offset)
            boundary = next(made, None)
            if boundary is None:
                continue  # The patch is too small to have an area.
            if not boundary.construction:
                boundary = replace(boundary, construction=as_stated.construction, elements=as_stated.elements)
            other_side = self._other_side(stated, boundary.kind, face.in_space(patch.point))
            is_split_by_terrain = self._terrain and {other_side, patch.other_side} <= {OUTDOORS, GROUND}
            if patch.other_side and (other_side == UNKNOWN_SIDE.id or is_split_by_terrain):
                other_side = patch.other_side
            boundaries.append(replace(boundary, other_side=other_side))
        return boundaries

    def _boundary_as_stated(self, piece: _Piece) -> Boundary:
        stated, face = piece
        kind = _filling_kind(stated) or _opaque_kind(face)
        construction = None
        elements: tuple[Source, ...] = ()
        if _element_id(stated) != _NO_ELEMENT:
            elements = (self._file.source(stated.element),)
            construction = self._stated_construction(stated.element, kind)
        outline, *holes = (
            as_points(face.in_space(shapely.get_coordinates(ring)[:-1]) + self._offset)
            for ring in shapely.get_rings(shapely.orient_polygons(face.polygon))
        )
        x, y, z = face.normal.tolist()
        point = _point_on(face)
        return Boundary(
            zone=face.zone,
            other_side=self._other_side(stated, kind, point),
            kind=kind,
            area=face.polygon.area,
            normal=(x, y, z),
            outline=outline,
            holes=tuple(holes),
            construction=construction,
            elements=elements,
            ground_height=self._ground_at(face, point) if self._terrain and kind == "wall" else None,
        )

    def _other_side(self, stated: StatedBoundary, kind: BoundaryKind, point: Floats) -> str:
        """Return what lies behind a point. A room outranks the flag, which exporters copy from the wall."""
        for other in self._faces_by_element[_element_id(stated)]:
            if other.zone != stated.face.zone and _is_opposite(other, stated.face, point):
                return other.zone
        is_marked_external = stated.internal_or_external.startswith("EXTERNAL")
        ground = self._ground_at(stated.face, point)
        if kind == "floor":
            is_on_ground = point[2] <= ground + HIGHEST_FILL_M
        else:
            is_on_ground = is_marked_external and kind not in OPENINGS and point[2] <= ground
        if is_on_ground or stated.internal_or_external == "EXTERNAL_EARTH":
            return GROUND
        return OUTDOORS if is_marked_external else UNKNOWN_SIDE.id

    def _ground_at(self, face: Face, point: Floats) -> float:
        """Return the height of the ground beside a point of a wall, or under or over one of a floor or a roof."""
        if self._terrain is None:
            return self._ground
        if face.looks_up_or_down:
            return max(float(self._terrain.nearest_heights(point[None])[0]), float(np.nanmin(self._terrain.rim)))
        return float(self._terrain.beside_wall(point[None], face.normal).heights[0])

    def _stated_construction(self, element: Entity, kind: BoundaryKind) -> Construction:
        """Return the element's layers in their customary order: slabs from the top down, walls from the outside in."""
        if kind in OPENINGS:
            material_layers = self._layer_reader.filling(element)
        else:
            material_layers = self._layer_reader.opaque(element)
        layers = material_layers.layers if kind == "floor" else material_layers.layers[::-1]
        if not layers and material_layers.materials:
            layers = (Layer(material_layers.materials, thickness=None),)
        return Construction(
            (material_layers.to_element_layers(layers, material_layers.transmittance, order_known=False),)
        )


def _element_id(stated: StatedBoundary) -> int:
    element = stated.element
    if element is None or element.is_a() in ("IfcVirtualElement", "IfcOpeningElement"):
        return _NO_ELEMENT
    return int(element.id())


def _filling_kind(stated: StatedBoundary) -> BoundaryKind | None:
    for ifc_class, kind in _FILLING_KINDS.items():
        if stated.element and stated.element.is_a(ifc_class):
            return kind
    return None


def _opaque_kind(face: Face) -> BoundaryKind:
    if face.looks_up:
        return "roof"
    if face.looks_down:
        return "floor"
    return "wall"


def _corners(face: Face) -> Floats:
    return face.in_space(shapely.get_coordinates(face.polygon))


def _point_on(face: Face) -> Floats:
    return face.in_space(shapely.get_coordinates(face.polygon.point_on_surface())[0])


def _is_opposite(other: Face, face: Face, point: Floats) -> bool:
    """Whether the other face looks back at this one through their element, at that point of this one."""
    relative = point - other.origin
    return bool(
        other.normal @ face.normal < -0.9
        and abs(relative @ other.normal) < _THICKEST_ELEMENT_M
        and other.polygon.distance(shapely.Point(other.frame[:2] @ relative)) < 0.1
    )


def _is_closed(area_vectors: Floats, floor_area: float, wall_area: float) -> bool:
    """Whether a room has a floor and enough walls, and its area vectors cancel, as those of a closed surface do."""
    if not floor_area or wall_area < 3 * floor_area**0.5:
        return False
    gap_x, gap_y, gap_z = area_vectors.sum(axis=0)
    are_walls_closed = np.hypot(gap_x, gap_y) <= _TOLERATED_GAP_SHARE * wall_area
    return bool(are_walls_closed and abs(gap_z) <= 2 * _TOLERATED_GAP_SHARE * floor_area)


def _turn_outward(room_boundaries: Sequence[StatedBoundary]) -> list[StatedBoundary]:
    """Return one room's boundaries with every normal pointing out of the room."""
    faces = [stated.face for stated in room_boundaries]
    heights = np.concatenate([_corners(face)[:, 2] for face in faces])
    plan = shapely.union_all(
        [shapely.make_valid(shapely.Polygon(_corners(face)[:, :2])) for face in faces if face.looks_up_or_down]
    )

    def looks_in(face: Face) -> bool:
        point = _point_on(face)
        if face.looks_up_or_down:
            is_floor = abs(face.normal[2]) > LEVEL_Z and point[2] < (heights.min() + heights.max()) / 2
            return face.looks_up if is_floor else face.looks_down
        # A wall looks in if a step along its normal leads nearer to the room's plan than a step back does.
        ahead = shapely.Point((point + 0.2 * face.normal)[:2])
        behind = shapely.Point((point - 0.2 * face.normal)[:2])
        return bool(plan.distance(ahead) < plan.distance(behind))

    return [replace(stated, face=flip(stated.face)) if looks_in(stated.face) else stated for stated in room_boundaries]


def _pieces(room_boundaries: Sequence[StatedBoundary]) -> list[_Piece]:
    """Return one room's boundaries with its windows and doors cut out of the others."""
    fillings = [stated.face for stated in room_boundaries if _filling_kind(stated)]
    pieces: list[_Piece] = []
    for stated in room_boundaries:
        shape = stated.face.polygon if _filling_kind(stated) else _shape_without(stated.face, fillings)
        for polygon in polygons_of(shape):
            if polygon.area > _SMALLEST_PIECE_M2:
                pieces.append(_Piece(stated, replace(stated.face, polygon=polygon)))
    return pieces


def _shape_without(face: Face, fillings: Sequence[Face]) -> shapely.Geometry:
    """Return the face's polygon without those of the fillings that lie in or near its plane."""
    shape: shapely.Geometry = face.polygon
    for filling in fillings:
        relative = _corners(filling) - face.origin
        if filling.normal @ face.normal > 0.99 and abs(relative[0] @ face.normal) < _THICKEST_ELEMENT_M / 2:
            shape = shapely.difference(shape, shapely.make_valid(shapely.Polygon(relative @ face.frame[:2].T)))
    return shape

"""Reads the space boundaries that a file states (IfcRelSpaceBoundary), as faces in world coordinates.

The geometry kernel gets the areas of these surfaces wrong, so their corner points are read from the file directly.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise

import ifcopenshell.util.placement
import numpy as np
import shapely
from msgspec import Struct

from teplolint.adapters.ifc.meshing.mesh import Floats, cross, transform_points
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute, label
from teplolint.adapters.ifc.raycast.faces import Face, frame_of, polygons_of

_SMALLEST_AREA_M2 = 0.01


class StatedBoundary(Struct, frozen=True, eq=False):
    """One face of a room as the file states it, with the element behind it and its InternalOrExternalBoundary flag.

    The face's normal may point either way. Holes are ignored, since only some exporters cut them.
    """

    face: Face
    element: Entity | None
    internal_or_external: str


def boundary_relations(space: Entity) -> list[Entity]:
    """Return the space's boundaries that have geometry. Where a file holds both levels, only the second is taken."""
    relations = [relation for relation in space.BoundedBy if relation.ConnectionGeometry]
    return [relation for relation in relations if _is_second_level(relation)] or relations


def _is_second_level(relation: Entity) -> bool:
    if relation.is_a("IfcRelSpaceBoundary2ndLevel"):
        return True
    return label(relation.Name).lower().startswith(("2", "3", "second"))


def read_stated_boundaries(
    space: Entity, relations: Iterable[Entity], *, zone: str, length_scale: float, offset: Floats
) -> Iterator[StatedBoundary]:
    """Yield the faces of a space's boundaries in metres, moved by `-offset`. One that is stated twice comes once."""
    placement = _placement_matrix(space)
    places_seen: set[bytes] = set()
    for relation in relations:
        for ring in _rings(_surface_of(relation)):
            corners = transform_points(ring, placement) * length_scale - offset
            area_vector = _area_vector(corners)
            area = float(np.linalg.norm(area_vector))
            place = np.round([*corners.min(axis=0), *corners.max(axis=0), area], 2).tobytes()
            if area >= _SMALLEST_AREA_M2 and place not in places_seen:
                places_seen.add(place)
                frame = frame_of(area_vector / area)
                outline = shapely.Polygon((corners - corners[0]) @ frame[:2].T)
                for polygon in polygons_of(shapely.make_valid(outline)):
                    yield StatedBoundary(
                        Face(zone, corners[0], frame, polygon),
                        element=relation.RelatedBuildingElement,
                        internal_or_external=label(relation.InternalOrExternalBoundary),
                    )


def stated_outer_wall_area(relations: Iterable[Entity], length_scale: float) -> float:
    """Return the area in m² of the boundaries on walls that are marked as external, with their openings."""
    return sum(_stated_area(relation, length_scale) for relation in relations if _is_on_outer_wall(relation))


def _is_on_outer_wall(relation: Entity) -> bool:
    if not (relation.InternalOrExternalBoundary or "").startswith("EXTERNAL"):
        return False
    element = relation.RelatedBuildingElement
    return bool(element and (element.is_a("IfcWall") or element.is_a("IfcCurtainWall")))


def _stated_area(relation: Entity, length_scale: float) -> float:
    """Return a boundary's area in m² without placing it, since the placement is most of the cost of a face."""
    surface = _surface_of(relation)
    if surface and surface.is_a("IfcCurveBoundedPlane"):
        rings = [_curve_points(surface.OuterBoundary)]
    else:
        rings = _rings(surface)
    return sum(float(np.linalg.norm(_area_vector(ring))) for ring in rings if len(ring) >= 3) * length_scale**2


def _surface_of(relation: Entity) -> Entity | None:
    surface: Entity | None = attribute(relation.ConnectionGeometry, "SurfaceOnRelatingElement")
    return surface


def _area_vector(corners: Floats) -> Floats:
    """Return the vector that is normal to a flat ring and as long as the ring's area."""
    relative = corners - corners[0]
    return np.asarray(cross(relative[:-1], relative[1:]).sum(axis=0) / 2)


def _rings(surface: Entity | None) -> list[Floats]:
    """Return the outline of each flat part of a surface, in the space's coordinates and the file's units."""
    if surface is None:
        return []
    if surface.is_a("IfcCurveBoundedPlane"):
        rings = [
            transform_points(_curve_points(surface.OuterBoundary), _position_matrix(surface.BasisSurface.Position))
        ]
    elif surface.is_a("IfcSurfaceOfLinearExtrusion"):
        rings = _extruded_rings(surface)
    else:
        faces = [face for shell in attribute(surface, "FbsmFaces") or () for face in shell.CfsFaces] or [surface]
        rings = [_curve_points(face.Bounds[0].Bound) for face in faces if attribute(face, "Bounds")]
    return [ring for ring in rings if len(ring) >= 3]


def _extruded_rings(surface: Entity) -> list[Floats]:
    """Return the parallelogram that each segment of an extruded curve sweeps."""
    profile = surface.SweptCurve
    points = _curve_points(attribute(profile, "Curve") or attribute(profile, "OuterCurve"))
    direction = np.array(surface.ExtrudedDirection.DirectionRatios)
    sweep = direction / np.linalg.norm(direction) * surface.Depth
    position = _position_matrix(surface.Position)
    return [
        transform_points(np.array([start, end, end + sweep, start + sweep]), position)
        for start, end in pairwise(points)
    ]


def _curve_points(curve: Entity | None) -> Floats:
    """Return the 3D points of a curve that is made of straight lines, and no points for any other."""
    if curve is None:
        return np.empty((0, 3))
    if curve.is_a("IfcCompositeCurve"):
        pieces: list[Floats] = []
        for segment in curve.Segments:
            points = _curve_points(segment.ParentCurve)
            pieces.append(points if segment.SameSense else points[::-1])
        return np.concatenate(pieces) if all(map(len, pieces)) else np.empty((0, 3))
    coordinates: list[tuple[float, ...]] = []
    if curve.is_a("IfcIndexedPolyCurve"):
        point_list = curve.Points.CoordList
        numbers = [number for segment in curve.Segments or () for number in segment[0]]
        coordinates = [point_list[number - 1] for number in numbers] or list(point_list)
    elif curve.is_a() in ("IfcPolyline", "IfcPolyLoop"):
        # The two classes name their list of points differently, but it is the first attribute of both.
        coordinates = [point[0] for point in curve[0]]
    return np.array([(*point, 0.0)[:3] for point in coordinates]).reshape(-1, 3)


def _placement_matrix(space: Entity) -> Floats:
    placement = space.ObjectPlacement
    if placement is None or not placement.is_a("IfcLocalPlacement"):
        return np.eye(4)
    # Axes of no length give no faces, and the room is reported as having no body.
    with np.errstate(all="ignore"):
        return np.asarray(ifcopenshell.util.placement.get_local_placement(placement))


def _position_matrix(position: Entity | None) -> Floats:
    return np.eye(4) if position is None else np.asarray(ifcopenshell.util.placement.get_axis2placement(position))

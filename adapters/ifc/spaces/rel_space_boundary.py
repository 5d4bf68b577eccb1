"""The space boundaries that a file states, as faces in world coordinates."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise

import ifcopenshell.util.placement
import numpy as np
import shapely
from msgspec import Struct

from teplolint.adapters.ifc.meshing.mesh import Floats, cross, moved
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute, label
from teplolint.adapters.ifc.raycast.faces import Face, frame_of, polygons_of

_SMALLEST_AREA = 0.01


class StatedBoundary(Struct, frozen=True, eq=False):
    """The face's normal may point either way. Holes are ignored, since only some exporters cut them."""

    face: Face
    element: Entity | None
    side: str


def relations_of(spaces: Iterable[Entity]) -> dict[int, list[Entity]]:
    """By the space's entity id. Some files hold both levels at once, so the second displaces the first."""
    found: dict[int, list[Entity]] = {}
    for space in spaces:
        own = [relation for relation in space.BoundedBy if relation.ConnectionGeometry]
        found[space.id()] = [relation for relation in own if _is_second_level(relation)] or own
    return found


def _is_second_level(relation: Entity) -> bool:
    return bool(relation.is_a("IfcRelSpaceBoundary2ndLevel")) or label(relation.Name).lower().startswith(
        ("2", "3", "second")
    )


def stated_faces(
    space: Entity, relations: Iterable[Entity], zone: str, scale: float, offset: Floats
) -> Iterator[StatedBoundary]:
    placement = space.ObjectPlacement
    is_placed = placement is not None and placement.is_a("IfcLocalPlacement")
    # Axes of no length give no faces, and the room is reported as having no body.
    with np.errstate(all="ignore"):
        matrix = ifcopenshell.util.placement.get_local_placement(placement) if is_placed else np.eye(4)
    seen: set[bytes] = set()
    for relation in relations:
        for ring in _rings(attribute(relation.ConnectionGeometry, "SurfaceOnRelatingElement")):
            corners = moved(ring, matrix) * scale - offset
            vector = _area_vector(corners)
            area = float(np.linalg.norm(vector))
            place = np.round([*corners.min(axis=0), *corners.max(axis=0), area], 2).tobytes()
            if area >= _SMALLEST_AREA and place not in seen:
                seen.add(place)
                frame = frame_of(vector / area)
                for polygon in polygons_of(shapely.make_valid(shapely.Polygon((corners - corners[0]) @ frame[:2].T))):
                    face = Face(zone, corners[0], frame, polygon)
                    yield StatedBoundary(
                        face, relation.RelatedBuildingElement, label(relation.InternalOrExternalBoundary)
                    )


def stated_area(relation: Entity, scale: float) -> float:
    """Needs no placement, which is most of the cost of a face."""
    surface = attribute(relation.ConnectionGeometry, "SurfaceOnRelatingElement")
    is_plane = surface is not None and surface.is_a("IfcCurveBoundedPlane")
    rings = [_points(surface.OuterBoundary)] if surface and is_plane else _rings(surface)
    return sum(float(np.linalg.norm(_area_vector(ring))) for ring in rings if len(ring) >= 3) * scale**2


def _area_vector(corners: Floats) -> Floats:
    relative = corners - corners[0]
    return np.asarray(cross(relative[:-1], relative[1:]).sum(axis=0) / 2)


def _rings(surface: Entity | None) -> list[Floats]:
    """The kernel gets the areas of these surfaces wrong, so their points are read directly."""
    if surface is None:
        return []
    if surface.is_a("IfcCurveBoundedPlane"):
        rings = [moved(_points(surface.OuterBoundary), _axes(surface.BasisSurface.Position))]
    elif surface.is_a("IfcSurfaceOfLinearExtrusion"):
        profile = surface.SweptCurve
        foot = _points(attribute(profile, "Curve") or attribute(profile, "OuterCurve"))
        direction = np.array(surface.ExtrudedDirection.DirectionRatios)
        rise, axes = direction / np.linalg.norm(direction) * surface.Depth, _axes(surface.Position)
        rings = [moved(np.array([a, b, b + rise, a + rise]), axes) for a, b in pairwise(foot)]
    else:
        faces = [face for shell in attribute(surface, "FbsmFaces") or () for face in shell.CfsFaces] or [surface]
        rings = [_points(face.Bounds[0].Bound) for face in faces if attribute(face, "Bounds")]
    return [ring for ring in rings if len(ring) >= 3]


def _points(curve: Entity | None) -> Floats:
    """Of a curve made of straight lines; any other has none."""
    coordinates: list[tuple[float, ...]] = []
    if curve is not None and curve.is_a("IfcCompositeCurve"):
        pieces = [_points(own.ParentCurve)[:: 1 if own.SameSense else -1] for own in curve.Segments]
        return np.concatenate(pieces) if all(map(len, pieces)) else np.empty((0, 3))
    if curve is not None and curve.is_a("IfcIndexedPolyCurve"):
        listed = curve.Points.CoordList
        coordinates = [listed[n - 1] for segment in curve.Segments or () for n in segment[0]] or list(listed)
    elif curve is not None and curve.is_a() in ("IfcPolyline", "IfcPolyLoop"):
        coordinates = [point[0] for point in curve[0]]
    return np.array([(*point, 0.0)[:3] for point in coordinates]).reshape(-1, 3)


def _axes(position: Entity | None) -> Floats:
    return np.eye(4) if position is None else np.asarray(ifcopenshell.util.placement.get_axis2placement(position))

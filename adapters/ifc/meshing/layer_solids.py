"""Measures the solids of one element as flat layers, for a material set that gives no thicknesses."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from teplolint.adapters.ifc.meshing.extrusions import mesh_extrusion, read_profile
from teplolint.adapters.ifc.meshing.kernel import body_representations, kernel_mesh_of_solid
from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh
from teplolint.adapters.ifc.meshing.simple_solids import NeedsKernelError
from teplolint.adapters.ifc.parsing.constituents import LayerDirection, SolidLayer, SolidLayers
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute, label

# Faces that are nearer than this lie in one plane.
_SAME_PLANE_M = 0.001
# The cosine above which two faces are parallel.
_PARALLEL_COSINE = 0.9999
# The normal of the layers is looked for among those of so many of the largest triangles.
_CANDIDATE_TRIANGLES = 24
# A flat layer's volume is its thickness times its area, within this share. A wedge or an arc is farther off.
_VOLUME_TOLERANCE = 0.05
# A layer covers at least this share of the largest one. Mitred ends explain the rest.
_LEAST_COVERED_SHARE = 0.75
# Layers whose unit normal has a larger vertical component have a top and a bottom.
_UPRIGHT_NORMAL_Z = 0.1


class _Plate(NamedTuple):
    """A flat solid: where it starts and ends along the layers' normal in metres, and the area of a face in m²."""

    start: float
    end: float
    name: str
    area: float


def measure_layers(element: Entity, by_aspects: bool, *, scale: float) -> SolidLayers | None:
    """Return the layers of an element's body, or None unless it is a stack of flat layers with no gaps.

    With `by_aspects` they are named after its shape aspects. `scale` is the file's unit of length in metres.
    """
    bodies = body_representations(element)
    body_solids = [("", solid) for body in bodies[:1] for solid in body.Items or ()]
    if not by_aspects:
        return _stacked_layers(body_solids, scale)
    layers = _stacked_layers(_aspect_solids(attribute(element, "Representation")), scale)
    if layers is None and len(body_solids) == 1 and body_solids[0][1].is_a("IfcMappedItem"):
        # The aspects of a type's geometry are in the type's coordinates, so they do not tell the direction.
        of_type = _stacked_layers(_aspect_solids(body_solids[0][1].MappingSource), scale)
        return SolidLayers(of_type.layers, direction=None) if of_type else None
    return layers


def _aspect_solids(shape: Entity | None) -> list[tuple[str, Entity]]:
    """Return the solids of the shape's aspects, each with the name of its aspect."""
    return [
        (label(aspect.Name), solid)
        for aspect in attribute(shape, "HasShapeAspects") or ()
        for representation in aspect.ShapeRepresentations or ()
        for solid in representation.Items or ()
        if not solid.is_a("IfcCurve")
    ]


def _stacked_layers(solids: Sequence[tuple[str, Entity]], scale: float) -> SolidLayers | None:
    meshes = [mesh for _, solid in solids if (mesh := _mesh_of(solid, scale))]
    if not meshes or len(meshes) < len(solids):
        return None
    normal = _broadest_normal(meshes)
    plates = [plate for (name, _), mesh in zip(solids, meshes, strict=True) if (plate := _as_plate(name, mesh, normal))]
    if len(plates) < len(meshes):
        return None
    plates = _joined_pieces(plates)
    largest_area = max(plate.area for plate in plates)
    if any(plate.area < _LEAST_COVERED_SHARE * largest_area for plate in plates):
        return None
    if any(abs(after.start - before.end) > _SAME_PLANE_M for before, after in pairwise(plates)):
        return None
    axis = int(np.abs(normal).argmax())
    return SolidLayers(
        [SolidLayer(plate.name, round(plate.end - plate.start, 4)) for plate in plates],
        LayerDirection(axis, sign=1 if normal[axis] > 0 else -1),
    )


def _mesh_of(solid: Entity, scale: float) -> Mesh | None:
    """Return the mesh of one solid in metres, in the element's coordinates, or None if it cannot be built."""
    if solid.is_a() != "IfcExtrudedAreaSolid":
        return kernel_mesh_of_solid(solid)
    try:
        vertices, faces = mesh_extrusion(solid, read_profile(solid.SweptArea, scale), scale)
    except (NeedsKernelError, AttributeError, TypeError, ValueError):
        return kernel_mesh_of_solid(solid)
    return Mesh(vertices * scale, faces, np.eye(3))


def _broadest_normal(meshes: Sequence[Mesh]) -> Floats:
    """Return the direction that the most area faces. Unless it is horizontal, it points down."""
    normals = np.concatenate([mesh.normals for mesh in meshes])
    areas = np.concatenate([mesh.areas for mesh in meshes])
    candidates = normals[np.argsort(-areas, kind="stable")[:_CANDIDATE_TRIANGLES]]
    facing_areas = (np.abs(candidates @ normals.T) > _PARALLEL_COSINE) @ areas
    normal = np.asarray(candidates[facing_areas.argmax()])
    return -normal if normal[2] > _UPRIGHT_NORMAL_Z else normal


def _as_plate(name: str, mesh: Mesh, normal: Floats) -> _Plate | None:
    """Return a solid as a plate across the normal, or None if it is not equally thick everywhere."""
    distances = mesh.vertices @ normal
    start, end = float(distances.min()), float(distances.max())
    area = float(mesh.areas[np.abs(mesh.normals @ normal) > _PARALLEL_COSINE].sum()) / 2
    is_flat = math.isclose(mesh.volume, (end - start) * area, rel_tol=_VOLUME_TOLERANCE)
    return _Plate(start, end, name, area) if is_flat else None


def _joined_pieces(plates: Sequence[_Plate]) -> list[_Plate]:
    """Return the plates in order along the normal, with the pieces of one layer, as around an opening, made one."""
    joined: list[_Plate] = []
    for plate in sorted(plates):
        last = joined[-1] if joined else None
        if last and last.name == plate.name and math.dist(last[:2], plate[:2]) < _SAME_PLANE_M:
            joined[-1] = last._replace(area=last.area + plate.area)
        else:
            joined.append(plate)
    return joined

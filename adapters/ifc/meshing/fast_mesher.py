"""Meshes, without the geometry kernel, a product whose body consists of simple solids only."""

from __future__ import annotations

from functools import cache, partial

import numpy as np

from teplolint.adapters.ifc.meshing.extrusions import mesh_extrusion, read_profile
from teplolint.adapters.ifc.meshing.faceted_breps import BREP_CLASSES, mesh_brep
from teplolint.adapters.ifc.meshing.kernel import body_representations
from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh, transform_points
from teplolint.adapters.ifc.meshing.placements import IDENTITY, mapping_matrix, placement_matrix
from teplolint.adapters.ifc.meshing.simple_solids import NeedsKernelError, SimpleSolid, require
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, attribute_values

# A line among the solids of a body has no faces, and is skipped.
_LINE_CLASS = "IfcPolyline"
_USUALLY_SIMPLE_CLASSES = ("IfcExtrudedAreaSolid", _LINE_CLASS, *BREP_CLASSES)
# A malformed record may raise any of these. Its product is left to the kernel, which may still cope with it.
_MESHING_ERRORS = (NeedsKernelError, AttributeError, TypeError, ValueError, LookupError, RuntimeError, ArithmeticError)


def suits_fast_mesher(product: Entity) -> bool:
    """Guess from the classes of its solids whether the fast mesher can build a product.

    The guess only decides which products are tried first. Mapped geometry is often curved, so it counts as complex.
    """
    try:
        return all(
            geometry.is_a() in _USUALLY_SIMPLE_CLASSES
            for representation in body_representations(product)
            for geometry in representation.Items
        )
    except _MESHING_ERRORS:
        return False


class FastMesher:
    """Meshes the products of one file. `scale` is the file's unit of length in metres.

    Placements, profiles and the mapped geometry of types are shared by many products, so each is read only once.
    """

    def __init__(self, file: StepFile, scale: float) -> None:
        self._scale = scale
        self._world_matrix = cache(self._read_world_matrix)
        self._mapped_solid = cache(self._mesh_representation)
        self._profile = cache(partial(read_profile, scale=scale))
        self._is_usable = _has_default_world_axes(file)

    def mesh(self, product: Entity) -> Mesh | None:
        """Return the product's mesh in world coordinates, or None if its body is complex or faulty."""
        try:
            # This raises ValueError unless the product has exactly one body.
            (representation,) = body_representations(product)
            require(self._is_usable and attribute(representation, "RepresentationIdentifier") == "Body")
            with np.errstate(over="raise", invalid="raise"):
                solid = self._mesh_representation(representation)
                matrix = self._world_matrix(product.ObjectPlacement)
        except _MESHING_ERRORS:
            return None
        return Mesh(
            vertices=transform_points(solid.vertices, matrix) * self._scale, faces=solid.faces, axes=matrix[:3, :3]
        )

    def _read_world_matrix(self, placement: Entity) -> Floats:
        """Return the 4×4 matrix from the coordinates of an IfcLocalPlacement to those of the world."""
        require(placement.is_a() == "IfcLocalPlacement")
        parent, relative_placement = attribute_values(placement)
        require(relative_placement is not None)
        if parent is None:
            # A parent may be left out with $. The parser gives None for a * too, which is a fault here.
            require("*" not in str(placement))
            return placement_matrix(relative_placement)
        return self._world_matrix(parent) @ placement_matrix(relative_placement)

    def _mesh_representation(self, representation: Entity) -> SimpleSolid:
        """Return all the solids of an IfcShapeRepresentation as one mesh."""
        solids = [self._mesh_solid(geometry) for geometry in representation.Items if geometry.is_a() != _LINE_CLASS]
        require(bool(solids))
        if len(solids) == 1:
            return solids[0]
        first_indices = np.cumsum([0, *(len(solid.vertices) for solid in solids[:-1])])
        faces = [solid.faces + first_index for solid, first_index in zip(solids, first_indices, strict=True)]
        return SimpleSolid(np.concatenate([solid.vertices for solid in solids]), np.concatenate(faces))

    def _mesh_solid(self, geometry: Entity) -> SimpleSolid:
        """Return the mesh of one IfcRepresentationItem: a copy of a type's geometry, a B-rep or an extrusion."""
        if geometry.is_a() == "IfcMappedItem":
            source, target = attribute_values(geometry)
            require(source.MappingOrigin is not None)
            solid = self._mapped_solid(source.MappedRepresentation)
            matrix = mapping_matrix(target) @ placement_matrix(source.MappingOrigin)
            return SimpleSolid(transform_points(solid.vertices, matrix), solid.faces)
        if geometry.is_a() in BREP_CLASSES:
            return mesh_brep(geometry, self._scale)
        require(geometry.is_a() == "IfcExtrudedAreaSolid")
        swept_area = geometry[0]
        return mesh_extrusion(geometry, self._profile(swept_area), self._scale)


def _has_default_world_axes(file: StepFile) -> bool:
    """Return whether no context of the file moves or turns the world's axes, which only the kernel handles."""
    contexts = file.model.by_type("IfcGeometricRepresentationContext", include_subtypes=False)
    try:
        return all(np.allclose(placement_matrix(context.WorldCoordinateSystem), IDENTITY) for context in contexts)
    except _MESHING_ERRORS:
        return False

"""The mesh of a product whose body is made of plain solids alone."""

from __future__ import annotations

from functools import cache, partial

import numpy as np

from teplolint.adapters.ifc.meshing.extrusions import extruded, outline_of
from teplolint.adapters.ifc.meshing.faceted_breps import SHELLS, shell
from teplolint.adapters.ifc.meshing.kernel import body_shapes
from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh, moved
from teplolint.adapters.ifc.meshing.placements import IDENTITY, axes, operator
from teplolint.adapters.ifc.meshing.triangulation import NeedsKernelError, Solid, require
from teplolint.adapters.ifc.parsing.step_file import Entity, StepFile, attribute, values_of

# A line among the solids has no faces.
_LINE = "IfcPolyline"
_MOSTLY_PLAIN = ("IfcExtrudedAreaSolid", _LINE, *SHELLS)
# What a record of the wrong shape raises. The kernel has its own way with those.
_FAULTS = (NeedsKernelError, AttributeError, TypeError, ValueError, LookupError, RuntimeError, ArithmeticError)


def suits_fast_mesher(product: Entity) -> bool:
    """At a glance, so that the kernel can start on the others. Mapped types are often curved, so they do not."""
    try:
        return all(item.is_a() in _MOSTLY_PLAIN for shape in body_shapes(product) for item in shape.Items)
    except _FAULTS:
        return False


class FastMesher:
    """A type that many products map, a profile and a placement are each worked out once."""

    def __init__(self, file: StepFile, scale: float) -> None:
        self._scale = scale
        self._placement = cache(self._read_placement)
        self._mapped = cache(self._solid_of)
        self._outline = cache(partial(outline_of, scale=scale))
        systems = file.model.by_type("IfcGeometricRepresentationContext", include_subtypes=False)
        try:
            self._is_usable = all(np.allclose(axes(own.WorldCoordinateSystem), IDENTITY) for own in systems)
        except _FAULTS:
            self._is_usable = False

    def mesh(self, product: Entity) -> Mesh | None:
        """In world coordinates. None for any other shape and for a faulty one."""
        try:
            (shape,) = body_shapes(product)
            require(self._is_usable and attribute(shape, "RepresentationIdentifier") == "Body")
            with np.errstate(over="raise", invalid="raise"):
                solid, matrix = self._solid_of(shape), self._placement(product.ObjectPlacement)
        except _FAULTS:
            return None
        return Mesh(moved(solid.vertices, matrix) * self._scale, solid.faces, matrix[:3, :3])

    def _read_placement(self, placement: Entity) -> Floats:
        require(placement.is_a() == "IfcLocalPlacement")
        parent, own = values_of(placement)
        # The parser gives None for a * too, which is no way to leave a parent out.
        require(own is not None and (parent is not None or "*" not in str(placement)))
        return axes(own) if parent is None else self._placement(parent) @ axes(own)

    def _solid_of(self, shape: Entity) -> Solid:
        solids = [self._item(item) for item in shape.Items if item.is_a() != _LINE]
        require(bool(solids))
        if len(solids) == 1:
            return solids[0]
        starts = np.cumsum([0, *(len(own.vertices) for own in solids[:-1])])
        faces = [own.faces + start for own, start in zip(solids, starts, strict=True)]
        return Solid(np.concatenate([own.vertices for own in solids]), np.concatenate(faces))

    def _item(self, item: Entity) -> Solid:
        if item.is_a() == "IfcMappedItem":
            source, target = values_of(item)
            require(source.MappingOrigin is not None)
            solid = self._mapped(source.MappedRepresentation)
            return Solid(moved(solid.vertices, operator(target) @ axes(source.MappingOrigin)), solid.faces)
        if item.is_a() in SHELLS:
            return shell(item, self._scale)
        require(item.is_a() == "IfcExtrudedAreaSolid")
        return extruded(item, self._outline(item[0]), self._scale)

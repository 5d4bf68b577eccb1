"""Meshes products with ifcopenshell's geometry kernels. No other module calls them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import lru_cache

import ifcopenshell.geom
import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Mesh, transform_points
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute

_PRIMARY_KERNEL = "hybrid-cgal-simple-opencascade"
_FALLBACK_KERNEL = "opencascade"
_KERNEL_SETTINGS = {
    "no-normals": True,
    "apply-default-materials": False,
    "circle-segments": 72,
    "mesher-linear-deflection": 0.004,
}
# A representation with any other RepresentationIdentifier, or with none, is taken as a body.
_NON_BODY_IDENTIFIERS = {
    "axis",
    "footprint",
    "box",
    "annotation",
    "clearance",
    "profile",
    "plan",
    "cog",
    "lighting",
    "surveypoints",
}


def body_representations(product: Entity) -> list[Entity]:
    """Return the representations of a product that are 3D bodies, as opposed to axes, footprints and the like."""
    product_shape = attribute(product, "Representation")
    if not product_shape:
        return []
    bodies = []
    for representation in product_shape.Representations or ():
        identifier = attribute(representation, "RepresentationIdentifier")
        if _is_solid_body(identifier, attribute(representation, "RepresentationType")):
            bodies.append(representation)
    return bodies


def has_body(product: Entity) -> bool:
    """Return whether the product has a 3D body to mesh."""
    return bool(body_representations(product))


@lru_cache(maxsize=256)
def _is_solid_body(identifier: str | None, representation_type: str | None) -> bool:
    return _is_body(identifier) and not any(word in (representation_type or "") for word in ("Curve", "2D"))


def _is_body(identifier: str | None) -> bool:
    return (identifier or "").lower() not in _NON_BODY_IDENTIFIERS


class KernelJob:
    """Products that the kernel meshes in its background threads, from the moment this is created."""

    def __init__(self, model: Entity, products: Sequence[Entity]) -> None:
        self._model = model
        self._products = products
        self._iterator = _start_iterator(model, products, _PRIMARY_KERNEL)

    def wait_for_meshes(self) -> dict[int, Mesh]:
        """Return the meshes in world coordinates, by entity id. The wait holds the interpreter lock.

        What the primary kernel fails on goes to the fallback kernel. A product that neither builds is left out.
        """
        meshes = _collect_meshes(self._iterator)
        failed = [product for product in self._products if product.id() not in meshes]
        return meshes | _collect_meshes(_start_iterator(self._model, failed, _FALLBACK_KERNEL))


def kernel_meshes(model: Entity, products: Sequence[Entity]) -> dict[int, Mesh]:
    """Mesh the products with the kernel, and return the meshes in world coordinates, by entity id."""
    return KernelJob(model, products).wait_for_meshes()


def kernel_meshes_with_openings(model: Entity, products: Sequence[Entity]) -> dict[int, Mesh]:
    """Return the products' meshes with their openings cut out, by entity id. One that cannot be cut is left out."""
    return _collect_meshes(_start_iterator(model, products, _FALLBACK_KERNEL, cut_openings=True))


def kernel_mesh_of_solid(solid: Entity) -> Mesh | None:
    """Return the mesh of one IfcRepresentationItem in its own coordinates, or None if it cannot be built."""
    try:
        geometry: Entity = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), solid)
    except RuntimeError:
        return None
    faces = np.array(geometry.faces, np.intp).reshape(-1, 3)
    return Mesh(np.array(geometry.verts).reshape(-1, 3), faces, np.eye(3)) if len(faces) else None


def _start_iterator(
    model: Entity, products: Sequence[Entity], kernel_name: Entity, *, cut_openings: bool = False
) -> Entity | None:
    """Return a running ifcopenshell iterator over the shapes of the products, or None if there is no shape."""
    if not products:
        return None
    settings: Entity = ifcopenshell.geom.settings()
    for name, value in _KERNEL_SETTINGS.items():
        settings.set(name, value)
    # Cutting openings takes several times longer than the rest, so as a rule they are placed from their own bodies.
    settings.set("disable-opening-subtractions", not cut_openings)
    thread_count = max(os.cpu_count() or 1, 2)
    iterator = ifcopenshell.geom.iterator(
        settings, model, thread_count, include=list(products), geometry_library=kernel_name
    )
    return iterator if iterator.initialize() else None


def _collect_meshes(iterator: Entity | None) -> dict[int, Mesh]:
    meshes: dict[int, Mesh] = {}
    if iterator is None:
        return meshes
    while True:
        shape = iterator.get()
        # A “Reference” shape is all that the Reference View gives an opening, but a “Body” outranks it.
        is_wanted = shape.id not in meshes or shape.context.lower() == "body"
        if is_wanted and _is_body(shape.context) and (mesh := _world_mesh(shape)):
            meshes[shape.id] = mesh
        if not iterator.next():
            return meshes


def _world_mesh(shape: Entity) -> Mesh | None:
    """Return a shape of the kernel as a mesh in world coordinates, or None if it has no faces."""
    # The kernel lists the matrix column by column.
    matrix = np.array(shape.transformation.matrix).reshape(4, 4).T
    geometry = shape.geometry
    vertices = transform_points(np.frombuffer(geometry.verts_buffer, np.float64).reshape(-1, 3), matrix)
    faces = np.frombuffer(geometry.faces_buffer, np.int32).reshape(-1, 3).astype(np.intp)
    return Mesh(vertices=vertices, faces=faces, axes=matrix[:3, :3]) if len(faces) else None

"""Meshes from the geometry kernel. All use of it is here."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache

import ifcopenshell.geom
import numpy as np

from teplolint.adapters.ifc.meshing.mesh import Mesh, moved
from teplolint.adapters.ifc.parsing.step_file import Entity, attribute

_NOT_A_BODY = {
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
_SETTINGS = {
    # Cutting openings takes several times longer than the rest; they are placed from their own bodies.
    "disable-opening-subtractions": True,
    "no-normals": True,
    "apply-default-materials": False,
    "circle-segments": 72,
    "mesher-linear-deflection": 0.004,
}


def body_shapes(product: Entity) -> list[Entity]:
    definition = attribute(product, "Representation")
    return [
        shape
        for shape in (definition.Representations if definition else None) or ()
        if _is_solid_body(attribute(shape, "RepresentationIdentifier"), attribute(shape, "RepresentationType"))
    ]


@lru_cache(maxsize=256)
def _is_solid_body(identifier: str | None, kind: str | None) -> bool:
    return _is_body(identifier) and not any(flat in (kind or "") for flat in ("Curve", "2D"))


def has_body(product: Entity) -> bool:
    return bool(body_shapes(product))


def _is_body(identifier: str | None) -> bool:
    return (identifier or "").lower() not in _NOT_A_BODY


def kernel_meshes(model: Entity, products: Sequence[Entity]) -> dict[int, Mesh]:
    """By entity id, in world coordinates. A product that neither kernel can build is left out."""
    return start_meshing(model, products)()


def start_meshing(model: Entity, products: Sequence[Entity]) -> Callable[[], dict[int, Mesh]]:
    """The kernel works in threads of its own until its meshes are asked for. Waiting for them holds the interpreter."""
    with ThreadPoolExecutor(1) as thread:
        iterator = thread.submit(_start, model, products, "hybrid-cgal-simple-opencascade").result()

    def finish() -> dict[int, Mesh]:
        meshes = _collect(iterator)
        failed = [product for product in products if product.id() not in meshes]
        return meshes | _collect(_start(model, failed, "opencascade"))

    return finish


def _start(model: Entity, products: Sequence[Entity], kernel: Entity) -> Entity | None:
    if not products:
        return None
    settings: Entity = ifcopenshell.geom.settings()
    for name, value in _SETTINGS.items():
        settings.set(name, value)
    threads = max(os.cpu_count() or 1, 2)
    iterator = ifcopenshell.geom.iterator(settings, model, threads, include=list(products), geometry_library=kernel)
    return iterator if iterator.initialize() else None


def _collect(iterator: Entity | None) -> dict[int, Mesh]:
    meshes: dict[int, Mesh] = {}
    while iterator:
        shape = iterator.get()
        # A “Reference” shape is all that the Reference View gives an opening, but a body outranks it.
        is_wanted = shape.id not in meshes or shape.context.lower() == "body"
        if is_wanted and _is_body(shape.context) and (mesh := _placed(shape)):
            meshes[shape.id] = mesh
        if not iterator.next():
            break
    return meshes


def _placed(shape: Entity) -> Mesh | None:
    matrix = np.array(shape.transformation.matrix).reshape(4, 4).T
    geometry = shape.geometry
    vertices = moved(np.frombuffer(geometry.verts_buffer, np.float64).reshape(-1, 3), matrix)
    faces = np.frombuffer(geometry.faces_buffer, np.int32).reshape(-1, 3).astype(np.intp)
    return Mesh(vertices, faces, matrix[:3, :3]) if len(faces) else None

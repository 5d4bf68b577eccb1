"""Triangle meshes of products, in metres. All use of the geometry kernel is here."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import ifcopenshell.geom
import numpy as np
from numpy.typing import NDArray

from teplolint.adapters.ifc.step_file import Entity

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]

UP = np.array([0.0, 0.0, 1.0])
# Weights of a triangle's corners that give a point on none of its lines of symmetry.
OFF_CENTRE = np.array([0.31, 0.33, 0.36])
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


@dataclass(frozen=True, eq=False)
class Mesh:
    """`axes` holds the product's local x, y and z as columns."""

    vertices: Floats
    faces: Indices
    axes: Floats

    @cached_property
    def triangles(self) -> Floats:
        return self.vertices[self.faces]

    @cached_property
    def area_vectors(self) -> Floats:
        corners = self.triangles
        return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2

    @cached_property
    def areas(self) -> Floats:
        return np.sqrt(dot(self.area_vectors, self.area_vectors))

    @cached_property
    def normals(self) -> Floats:
        return self.area_vectors / np.maximum(self.areas, 1e-30)[:, None]

    @cached_property
    def centres(self) -> Floats:
        return np.asarray(self.triangles.mean(axis=1))

    @cached_property
    def low(self) -> Floats:
        return np.asarray(self.vertices.min(axis=0))

    @cached_property
    def high(self) -> Floats:
        return np.asarray(self.vertices.max(axis=0))

    @property
    def volume(self) -> float:
        return float(abs(dot(self.triangles[:, 0] - self.low, self.area_vectors).sum()) / 3)

    @property
    def plan_area(self) -> float:
        return float(np.abs(self.area_vectors[:, 2]).sum() / 2)

    def with_vertices(self, vertices: Floats) -> Mesh:
        return Mesh(vertices, self.faces, self.axes)


def dot(first: Floats, second: Floats) -> Floats:
    return np.asarray(np.einsum("...i,...i->...", first, second))


def cross(first: Floats, second: Floats) -> Floats:
    # Several times faster than np.cross on the small arrays of one element.
    return first[..., [1, 2, 0]] * second[..., [2, 0, 1]] - first[..., [2, 0, 1]] * second[..., [1, 2, 0]]


def has_body(product: Entity) -> bool:
    shapes = product.Representation.Representations if product.Representation else ()
    return any(
        _is_body(shape.RepresentationIdentifier)
        and "Curve" not in (shape.RepresentationType or "")
        and "2D" not in (shape.RepresentationType or "")
        for shape in shapes or ()
    )


def _is_body(identifier: str | None) -> bool:
    return (identifier or "").lower() not in _NOT_A_BODY


class Meshing:
    """The kernel's threads start at once, so the caller can read the rest of the file while they work."""

    def __init__(self, model: Entity, products: Sequence[Entity]) -> None:
        self._model, self._products = model, products
        self._started = _start(model, products, "hybrid-cgal-simple-opencascade")

    def meshes(self) -> dict[int, Mesh]:
        """By entity id, in world coordinates. A product that neither kernel can build is left out."""
        meshes = _collect(self._started)
        failed = [product for product in self._products if product.id() not in meshes]
        return meshes | _collect(_start(self._model, failed, "opencascade"))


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
    vertices = np.frombuffer(geometry.verts_buffer, np.float64).reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]
    faces = np.frombuffer(geometry.faces_buffer, np.int32).reshape(-1, 3).astype(np.intp)
    return Mesh(vertices, faces, matrix[:3, :3]) if len(faces) and np.isfinite(vertices).all() else None

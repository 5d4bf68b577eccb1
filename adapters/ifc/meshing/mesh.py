"""Triangle meshes of products, in metres."""

from __future__ import annotations

from functools import cached_property
from typing import TypeAlias

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from teplolint.adapters.values import FARTHEST, LARGEST

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
UP = np.array([0.0, 0.0, 1.0])
# Weights of a triangle's corners that give a point on none of its lines of symmetry.
OFF_CENTRE = np.array([0.31, 0.33, 0.36])


class Mesh(Struct, frozen=True, eq=False, dict=True):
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
    def is_on_earth(self) -> bool:
        """A NaN fails the comparisons too."""
        ends = zip(self.low.tolist(), self.high.tolist(), strict=True)
        return all(low > -FARTHEST and high < FARTHEST and high - low < LARGEST for low, high in ends)

    @property
    def volume(self) -> float:
        return float(abs(dot(self.triangles[:, 0] - self.low, self.area_vectors).sum()) / 3)

    @property
    def plan_area(self) -> float:
        return float(np.abs(self.area_vectors[:, 2]).sum() / 2)

    def with_vertices(self, vertices: Floats) -> Mesh:
        return Mesh(vertices, self.faces, self.axes)


def dot(first: Floats, second: Floats) -> Floats:
    return np.asarray(np.vecdot(first, second))


def cross(first: Floats, second: Floats) -> Floats:
    # Several times faster than np.cross on the small arrays of one element.
    return first.take(_NEXT, -1) * second.take(_LAST, -1) - first.take(_LAST, -1) * second.take(_NEXT, -1)


def moved(points: Floats, matrix: Floats) -> Floats:
    return np.asarray(points.dot(matrix[:3, :3].T) + matrix[:3, 3])

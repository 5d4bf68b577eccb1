"""The triangle mesh of a product, and vector operations on arrays of points."""

from __future__ import annotations

from functools import cached_property
from typing import TypeAlias

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from teplolint.adapters.values import MAX_COORDINATE_M, MAX_ELEMENT_SIZE_M

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]

UP = np.array([0.0, 0.0, 1.0])
# Weights of a triangle's corners that give a point near its centre but on none of its lines of symmetry.
OFF_CENTRE_WEIGHTS = np.array([0.31, 0.33, 0.36])
# The two cyclic reorderings of (x, y, z) in a cross product.
_YZX = np.array([1, 2, 0])
_ZXY = np.array([2, 0, 1])


class Mesh(Struct, frozen=True, eq=False, dict=True):
    """The triangle mesh of a product, in metres.

    Each row of `faces` holds three indices into `vertices`. `axes` holds the product's local x, y and z as columns.
    """

    vertices: Floats
    faces: Indices
    axes: Floats

    @cached_property
    def triangles(self) -> Floats:
        """The corners of the triangles, indexed by triangle, corner and axis."""
        return self.vertices[self.faces]

    @cached_property
    def area_vectors(self) -> Floats:
        """For each triangle, its normal scaled to its area."""
        corners = self.triangles
        return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2

    @cached_property
    def areas(self) -> Floats:
        """The area of each triangle, in m²."""
        return np.sqrt(dot(self.area_vectors, self.area_vectors))

    @cached_property
    def normals(self) -> Floats:
        """The unit normal of each triangle, or a zero vector for one with no area."""
        return self.area_vectors / np.maximum(self.areas, 1e-30)[:, None]

    @cached_property
    def centres(self) -> Floats:
        """The centroid of each triangle."""
        return np.asarray(self.triangles.mean(axis=1))

    @cached_property
    def low(self) -> Floats:
        """The corner of the bounding box with the least x, y and z."""
        return np.asarray(self.vertices.min(axis=0))

    @cached_property
    def high(self) -> Floats:
        """The corner of the bounding box with the greatest x, y and z."""
        return np.asarray(self.vertices.max(axis=0))

    @property
    def has_plausible_extent(self) -> bool:
        """Whether the mesh has a position and a size that a building element can have. One with a NaN has not."""
        extents = zip(self.low.tolist(), self.high.tolist(), strict=True)
        return all(
            low > -MAX_COORDINATE_M and high < MAX_COORDINATE_M and high - low < MAX_ELEMENT_SIZE_M
            for low, high in extents
        )

    @property
    def volume(self) -> float:
        """The volume of a closed mesh in m³: the sum of the signed tetrahedra from one point to each triangle."""
        return float(abs(dot(self.triangles[:, 0] - self.low, self.area_vectors).sum()) / 3)

    @property
    def plan_area(self) -> float:
        """The area of a closed mesh in plan, in m². Its top and its bottom each cover the plan once."""
        return float(np.abs(self.area_vectors[:, 2]).sum() / 2)

    def with_vertices(self, vertices: Floats) -> Mesh:
        """Return a mesh with these vertices and the same faces and axes."""
        return Mesh(vertices, self.faces, self.axes)


def dot(first: Floats, second: Floats) -> Floats:
    """Return the dot products of vectors that lie along the last axis."""
    return np.asarray(np.vecdot(first, second))


def cross(first: Floats, second: Floats) -> Floats:
    """Return the cross products of vectors that lie along the last axis."""
    # This is several times as fast as np.cross on the small arrays of one element.
    return first.take(_YZX, -1) * second.take(_ZXY, -1) - first.take(_ZXY, -1) * second.take(_YZX, -1)


def transform_points(points: Floats, matrix: Floats) -> Floats:
    """Return the points transformed by a 4×4 placement matrix."""
    return np.asarray(points.dot(matrix[:3, :3].T) + matrix[:3, 3])

"""Convex solids, each given by the planes that bound it. Lengths are in metres."""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np
from shapely import MultiPoint
from shapely.geometry.polygon import orient

EAST, NORTH, UP = np.eye(3)
TOLERANCE = 1e-7


@dataclass(frozen=True, eq=False)
class HalfSpace:
    """The points for which `normal` · point ≤ `offset`. The normal is a unit vector that points out of the solid."""

    normal: np.ndarray
    offset: float

    def moved(self, distance):
        return HalfSpace(self.normal, self.offset + distance)

    def opposite(self):
        return HalfSpace(-self.normal, -self.offset)


def behind(normal, point):
    """Return the half-space behind the plane through a point."""
    unit = np.asarray(normal) / np.linalg.norm(normal)
    return HalfSpace(unit, float(unit @ point))


def between(axis, low, high):
    return [HalfSpace(-axis, -low), HalfSpace(axis, high)]


def perpendicular_to(axis):
    """Return a unit vector square to the axis, and level."""
    level = np.cross(UP, axis)
    return level / np.linalg.norm(level) if np.linalg.norm(level) > TOLERANCE else EAST


def outline(points, axis):
    """Return the convex outline of points seen against the axis, anticlockwise, with x along `perpendicular_to`."""
    x_axis = perpendicular_to(axis)
    flat = points @ np.array([x_axis, np.cross(axis, x_axis)]).T
    return orient(MultiPoint(flat.round(9)).convex_hull.simplify(TOLERANCE)).exterior.coords[:-1]


class Solid:
    def __init__(self, half_spaces):
        self.half_spaces = list(half_spaces)

    def in_frame(self, origin, x_axis, z_axis):
        """Return the same solid in the coordinates of a local frame."""
        axes = np.array([x_axis, np.cross(z_axis, x_axis), z_axis])
        return Solid(HalfSpace(axes @ side.normal, side.offset - side.normal @ origin) for side in self.half_spaces)

    @cached_property
    def vertices(self):
        normals = np.array([side.normal for side in self.half_spaces])
        offsets = np.array([side.offset for side in self.half_spaces])
        triples = np.array(list(combinations(range(len(normals)), 3)))
        triples = triples[np.abs(np.linalg.det(normals[triples])) > TOLERANCE]
        crossings = np.linalg.solve(normals[triples], offsets[triples][..., None])[..., 0]
        corners = []
        for point in crossings[(crossings @ normals.T <= offsets + TOLERANCE).all(axis=1)]:
            if all(np.linalg.norm(point - corner) > 10 * TOLERANCE for corner in corners):
                corners.append(point)
        return np.array(corners)

    @cached_property
    def faces(self):
        """Each face as its half-space and the indices of its vertices, anticlockwise from outside."""
        faces = {}
        for side in self.half_spaces:
            (indices,) = np.nonzero(np.abs(self.vertices @ side.normal - side.offset) < 10 * TOLERANCE)
            if len(indices) >= 3:
                spokes = self.vertices[indices] - self.vertices[indices].mean(axis=0)
                angles = np.arctan2(np.cross(spokes[0], spokes) @ side.normal, spokes @ spokes[0])
                faces[frozenset(indices)] = (side, indices[np.argsort(angles)].tolist())
        return list(faces.values())

    def face_area(self, indices):
        corners = self.vertices[indices]
        return float(np.linalg.norm(np.cross(corners, np.roll(corners, -1, axis=0)).sum(axis=0)) / 2)

    def area_on(self, half_spaces):
        """Return the area of the faces that lie on any of these half-spaces."""
        return sum(self.face_area(indices) for side, indices in self.faces if side in half_spaces)

    @property
    def volume(self):
        return sum(side.offset * self.face_area(indices) for side, indices in self.faces) / 3

"""What a plain solid is, and the triangles of a polygon."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices

# Metres. The kernel decides what becomes of anything smaller.
SLIGHT = 1e-4
# In the file's own unit. Beyond it, products of coordinates may overflow.
WILD = 1e15


class NeedsKernelError(Exception):
    """The product is left to the kernel."""


class Solid(NamedTuple):
    vertices: Floats
    faces: Indices


def require(is_plain: bool) -> None:
    if not is_plain:
        raise NeedsKernelError


def triangulated(polygon: shapely.Polygon, corners: Sequence[Sequence[float]]) -> Indices:
    """Anticlockwise triangles, by the numbers of the polygon's `corners`."""
    places = {(x, y): n for n, (x, y) in enumerate(corners)}
    require(len(places) == len(corners))
    try:
        triangles = shapely.orient_polygons(shapely.constrained_delaunay_triangles(polygon))
    except shapely.errors.GEOSException as error:
        raise NeedsKernelError from error
    return np.array([places[x, y] for x, y in shapely.get_coordinates(triangles).tolist()]).reshape(-1, 4)[:, :3]

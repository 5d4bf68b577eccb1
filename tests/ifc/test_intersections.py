"""Lines through boxes, against the planes of each box's sides."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from teplolint.adapters.ifc.meshing.mesh import Mesh
from teplolint.adapters.ifc.raycast.intersections import Triangles

CORNERS = np.array(list(product((0, 1), repeat=3)))
SIDES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
FACES = np.array([triangle for a, b, c, d in SIDES for triangle in ((a, b, c), (a, c, d))])


# A few lines to a body and many are crossed in different ways.
@pytest.mark.parametrize("count", [40, 400, 12_000])
def test_a_line_enters_and_leaves_a_box_where_its_sides_are(count):
    random = np.random.default_rng(count)
    low, size = random.uniform(-1, 1, (4, 3)), random.uniform(1, 3, (4, 3))
    boxes = Triangles(
        [Mesh(corner + CORNERS * extent, FACES, np.eye(3)) for corner, extent in zip(low, size, strict=True)]
    )
    origins, directions = random.uniform(-2, 3, (count, 3)), random.normal(size=(count, 3))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    bodies = random.choice(4, count, p=[0.7, 0.2, 0.05, 0.05])
    reach = np.sort([(side[bodies] - origins) / directions for side in (low, low + size)], axis=0)
    enter, leave = reach[0].max(axis=1), reach[1].min(axis=1)
    crossing = np.flatnonzero(enter < leave)

    hits = boxes.hits(origins, directions, bodies)
    order = np.lexsort((hits.distances, hits.lines))
    assert len(crossing) > count / 10
    assert hits.lines[order].tolist() == np.repeat(crossing, 2).tolist()
    assert hits.distances[order] == approx(np.column_stack([enter, leave])[crossing].ravel())
    assert (hits.triangles // len(FACES)).tolist() == bodies[hits.lines].tolist()

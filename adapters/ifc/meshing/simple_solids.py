"""What the modules of the fast mesher share: the mesh of one solid, tolerances, and the way to give up.

A simple solid is an extrusion of a polygon, or a closed shell of flat faces with straight edges. The fast mesher
repairs nothing: whenever a `require` fails, the whole product is left to the geometry kernel.
"""

from __future__ import annotations

from typing import NamedTuple

from teplolint.adapters.ifc.meshing.mesh import Floats, Indices

# The kernel decides what becomes of anything smaller.
TOLERANCE_M = 1e-4
# In the file's unit of length. Beyond it, products of coordinates may overflow.
MAX_SAFE_COORDINATE = 1e15


class NeedsKernelError(Exception):
    """The shape is not a simple solid, or is faulty, so the product is left to the kernel."""


class SimpleSolid(NamedTuple):
    """A triangle mesh in the file's unit of length. Each row of `faces` holds three indices into `vertices`."""

    vertices: Floats
    faces: Indices


def require(condition: bool) -> None:
    """Leave the product to the kernel unless the condition holds."""
    if not condition:
        raise NeedsKernelError

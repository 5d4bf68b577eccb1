"""The stairs of one file. They enclose nothing, so they are meshed only when someone asks where they lead."""

from __future__ import annotations

from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from teplolint.adapters.ifc.meshing.dispatch import MeshingJob
from teplolint.adapters.ifc.meshing.kernel import has_body
from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh
from teplolint.adapters.ifc.parsing.step_file import StepFile

# The last tread, or the underside of the slab at which a flight was stopped, is no farther under the floor.
_LAST_STEP_M = 0.5


class Stairs:
    """A file's stairs and flights. `scale` is its unit of length in metres, and `offset` is taken from every point."""

    def __init__(self, file: StepFile, scale: float, offset: Floats, *, one_by_one: bool) -> None:
        self._file = file
        self._scale = scale
        self._offset = offset
        self._one_by_one = one_by_one

    def lead_to(self, plan: BaseGeometry, floor: float) -> bool:
        """Whether a stair comes up from below to the floor at this height, within the plan."""
        for mesh in self._meshes:
            head = mesh.vertices[mesh.vertices[:, 2] > floor - _LAST_STEP_M]
            if mesh.low[2] < floor - _LAST_STEP_M and shapely.intersects_xy(plan, head[:, 0], head[:, 1]).any():
                return True
        return False

    @cached_property
    def _meshes(self) -> list[Mesh]:
        stairs = [stair for stair in self._file.all_of("IfcStair", "IfcStairFlight") if has_body(stair)]
        if not stairs:
            return []
        meshes = MeshingJob(self._file, stairs, self._scale, one_by_one=self._one_by_one).wait_for_meshes()
        return [
            mesh.with_vertices(mesh.vertices - self._offset) for mesh in meshes.values() if mesh.has_plausible_extent
        ]

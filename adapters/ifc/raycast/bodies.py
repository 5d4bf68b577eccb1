"""The solids that a look outward from a room can meet."""

from __future__ import annotations

from typing import Literal, get_args

from msgspec import Struct, field

from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayers
from teplolint.checker.model.envelope import BoundaryKind
from teplolint.checker.values.notes import Source

# wall and slab are plates; panel is a plate that may stand any way; frame is a column, a beam or a footing.
# filling is a window, a door or glazing with a body of its own; opening cuts its hosts, and may hold a filling.
Role = Literal["room", "wall", "slab", "panel", "frame", "filling", "opening"]
ROLES: tuple[Role, ...] = get_args(Role)
PLATES: tuple[Role, ...] = ("wall", "slab", "panel")


class Body(Struct, eq=False):
    role: Role
    mesh: Mesh
    source: Source
    makeup: MaterialLayers = field(default_factory=lambda: MaterialLayers(()))
    # The usual thickness, as measured on the mesh.
    thickness: float = 0.0
    # The direction of that thickness, for a straight wall.
    across: tuple[float, ...] = ()
    # The least and the greatest thickness, for a plate that is a wedge.
    taper: tuple[float, float] | None = None
    is_covering: bool = False
    # The wall whose layers are separate parts, this body being one of them.
    whole: MaterialLayers | None = None
    # For a filling and a filled opening: what it is, what it stands in, and which way it faces.
    fills_as: BoundaryKind | None = None
    host: Source | None = None
    facing: Floats | None = None
    # For an opening: the bodies that it cuts, and the range along `facing` that they occupy.
    cuts: frozenset[Body] = frozenset()
    depth: tuple[float, float] = (0.0, 0.0)
    zone: str = ""

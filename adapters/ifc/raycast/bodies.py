"""The solids that a ray from a room can meet: rooms, building elements and openings."""

from __future__ import annotations

from typing import Literal, NamedTuple, get_args

from msgspec import Struct, field

from teplolint.adapters.ifc.meshing.mesh import Floats, Mesh
from teplolint.adapters.ifc.parsing.material_layers import MaterialLayers
from teplolint.checker.model.envelope import BoundaryKind
from teplolint.checker.values.notes import Source

# The part that a body plays in the envelope:
#   room     the air of a space
#   wall     an upright plate
#   slab     a floor or a roof
#   panel    a plate that may stand any way, such as a covering
#   frame    a column, a beam or a footing
#   filling  a window, a door or glazing that has a body of its own
#   opening  a hole that cuts its hosts, and may stand for the window or door in it
Role = Literal["room", "wall", "slab", "panel", "frame", "filling", "opening"]
ROLES: tuple[Role, ...] = get_args(Role)
# A plate is an opaque element that is broad and thin, so that it can have layers.
PLATES: tuple[Role, ...] = ("wall", "slab", "panel")


class Extent(NamedTuple):
    """The least and the greatest value of a length or a coordinate, in metres."""

    least: float
    greatest: float


class Body(Struct, eq=False):
    """The mesh of one room, element or opening, with what the ray casting needs to know about it."""

    role: Role
    mesh: Mesh
    source: Source
    material_layers: MaterialLayers = field(default_factory=lambda: MaterialLayers(()))
    # The usual thickness in metres, as measured on the mesh.
    thickness: float = 0.0
    # The direction of that thickness. Only a straight wall has one.
    thickness_direction: tuple[float, ...] = ()
    # The range of thickness of a plate that is a wedge.
    taper: Extent | None = None
    is_covering: bool = False
    # Where an element's layers are modelled as separate parts and this body is one, the layers of the whole element.
    layers_of_whole: MaterialLayers | None = None
    # For a filling or a filled opening: the kind of boundary that it makes.
    fills_as: BoundaryKind | None = None
    # For a window, a door or an opening: the element that it stands in, and the normal of its plane.
    # The glazing of a curtain wall has neither.
    host: Source | None = None
    facing: Floats | None = None
    # For an opening: the bodies that it cuts, and the range along `facing` that they occupy.
    cut_bodies: frozenset[Body] = frozenset()
    host_extent: Extent = Extent(0.0, 0.0)
    # For a room: the id of its zone.
    zone: str = ""
    # The thickness at the thickest place that was measured, in metres.
    greatest_thickness: float = 0.0
    # The thickness that the quantities give an element with no layers.
    declared_thickness: float | None = None
    # The thickness of the layers, or else of the quantities, where the mesh contradicts it.
    stated_thickness: float | None = None
    # Its class does not say what it is, so its role comes from its shape.
    is_unclassified: bool = False
    # A thin panel of a curtain wall, whose insulation is seldom modelled.
    is_facing: bool = False
    # A slab or a panel that is neither level nor upright.
    is_pitched: bool = False
    # Nothing shows that it is a part of the envelope, rather than something that stands against it.
    may_be_foreign: bool = False
    # A slab whose sides are far from upright, so that any upright face of it is an edge.
    is_lying: bool = False

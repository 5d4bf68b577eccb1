"""The ways that heat takes through a fragment of the envelope: its plain parts, its junctions and its fixings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from teplolint.checker.values.bounds import Bounds
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, text
from teplolint.common.records import Record

if TYPE_CHECKING:
    from teplolint.checker.project.section_file import SolvedSection

PathKind = Literal["plane", "linear", "point"]

_JUNCTIONS = {
    "window-reveal": text("откосы окон", "window reveals"),
    "door-reveal": text("откосы дверей", "door reveals"),
    "slab-edge": text("торцы перекрытий", "slab edges"),
    "balcony": text("балконные плиты", "balcony slabs"),
    "convex-corner": text("выпуклые углы", "convex corners"),
    "concave-corner": text("вогнутые углы", "concave corners"),
    "parapet": text("парапеты и карнизы", "parapets and eaves"),
    "plinth": text("цоколь", "plinths"),
    "fixings": text("крепления", "fixings"),
}


def junction_name(kind: str) -> Text:
    return _JUNCTIONS.get(kind) or text("{name}", "{name}", name=kind)


class HeatPath(Record, frozen=True):
    """`density` is the area, the length or the number in 1 m² of the fragment; `loss` is U, ψ or χ, and `flux` their product.

    Fixings that nobody stated have only a flux.
    """

    kind: PathKind
    id: str
    name: Text
    density: float | None
    loss: Quantity | None
    flux: Quantity
    fields: tuple[SolvedSection, ...] = ()


class HeatPaths(Record, frozen=True):
    paths: tuple[HeatPath, ...]

    @property
    def plain_flux(self) -> Bounds:
        return Bounds.total(path.flux.bounds for path in self.paths if path.kind == "plane")

    @property
    def stated_flux(self) -> Bounds:
        """Through the junctions and the stated fixings."""
        return Bounds.total(path.flux.bounds for path in self.paths if path.kind != "plane" and path.loss)

    @property
    def unstated_flux(self) -> Bounds:
        """It is in proportion to that of the plain part."""
        return Bounds.total(path.flux.bounds for path in self.paths if not path.loss)

    def share(self, path: HeatPath) -> Bounds:
        """Per cent of the whole flux."""
        rest = Bounds.total(other.flux.bounds for other in self.paths if other is not path)
        return Bounds.of(lambda own, others: 100 * own / max(own + others, abs(own), 1e-9), path.flux.bounds, rest)


class Breakdown(HeatPaths, frozen=True):
    area: float
    homogeneity: Quantity
    resistance: Quantity

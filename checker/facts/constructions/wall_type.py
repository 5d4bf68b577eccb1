"""How a construction is put together: which layers bear and which insulate, and so what kind of wall it is."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.effective_layers import effective_layers
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.common.records import Record
from teplolint.ruleset.psi_tables import WallKind
from teplolint.ruleset.table_names import TableName


class WallType(Record, frozen=True):
    """The layers that have a thickness, up to a ventilated cavity. Those neither massive nor insulating are finishes."""

    layers: tuple[ResolvedLayer, ...]
    insulation: tuple[ResolvedLayer, ...]
    massive: tuple[ResolvedLayer, ...]
    stated_kind: WallKind | None = None

    @property
    def kind(self) -> WallKind | None:
        if self.stated_kind:
            return self.stated_kind
        if not self.insulation:
            return "masonry" if self.massive else None
        if self._inner:
            return "external-insulation" if self._inner == self.massive else "three-layer"
        return "internal-insulation" if self.massive else "thin-panel"

    @property
    def base(self) -> ResolvedLayer | None:
        return max(self._inner or self.massive, key=thickness, default=None)

    @property
    def insulation_resistance(self) -> Bounds:
        return Bounds.total(own.resistance.bounds for own in self.insulation)

    @property
    def outer_insulation(self) -> ResolvedLayer | None:
        """The first that lies beyond the base."""
        beyond = self.layers[self.layers.index(self.base) :] if self.base else ()
        return next((own for own in beyond if own in self.insulation), None)

    def depth_of(self, stratum: ResolvedLayer) -> float:
        """Metres from the room to its inner face."""
        return sum(map(thickness, self.layers[: self.layers.index(stratum)]))

    @property
    def _inner(self) -> tuple[ResolvedLayer, ...]:
        """The massive layers on the warm side of the main insulation."""
        main = max(self.insulation, key=thickness, default=None)
        return tuple(own for own in self.massive if main and self.depth_of(own) < self.depth_of(main))


@cached_per_subject
def classify_wall(assembly: Assembly) -> WallType | None:
    """None while some layer may or may not be insulation."""
    table, own = assembly.context.ruleset.table(TableName.BRIDGES), effective_layers(assembly)
    layers = tuple(stratum for stratum in own.layers if not stratum.is_sheet)
    threshold, solids = table.figure("insulation_below"), [stratum for stratum in layers if not stratum.air]
    if not own.is_certain or not solids or not all(map(thickness, layers)):
        return None
    if any(conducting(stratum).min < threshold <= conducting(stratum).max for stratum in solids):
        return None
    insulation = tuple(stratum for stratum in solids if conducting(stratum).max < threshold)
    massive = (s for s in solids if s not in insulation and thickness(s) > table.figure("thickest_finish"))
    return WallType(layers, insulation, tuple(massive))


def thickness(stratum: ResolvedLayer) -> float:
    return stratum.layer.thickness or 0.0


def conducting(stratum: ResolvedLayer) -> Bounds:
    """W/(m·K) of a solid with the layer's thickness and resistance."""
    ends = stratum.resistance.bounds.ends
    return Bounds.around(thickness(stratum) / end for end in ends) if all(ends) else NON_NEGATIVE

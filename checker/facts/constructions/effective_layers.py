"""The layers that count for air, vapour and summer heat: those from the room up to the first ventilated cavity."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import dropwhile, takewhile

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer, resolved_layers_and_sheets
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.model.construction import ElementLayers
from teplolint.checker.values.notes import Note
from teplolint.common.records import Record


class EffectiveLayers(Record, frozen=True):
    """The layers and sheets from the room up to the first ventilated cavity."""

    layers: tuple[ResolvedLayer, ...]
    # The last of those layers, from the first cavity of unknown kind on. They count only if it is closed.
    doubtful: tuple[ResolvedLayer, ...]
    # Whether a cavity is known to be ventilated.
    is_vented: bool
    # Whether the layers of every element up to that cavity are known.
    is_complete: bool
    # The notes of the doubtful layers, which ask for the cavities' kinds.
    needs: tuple[Note, ...]

    @property
    def solids(self) -> list[ResolvedLayer]:
        """The layers and sheets that are not cavities."""
        return [resolved for resolved in self.layers if resolved.air is None]

    @property
    def is_certain(self) -> bool:
        """Whether exactly these layers count."""
        return self.is_complete and not self.doubtful


@cached_per_subject
def effective_layers(assembly: Assembly) -> EffectiveLayers:
    """Return the layers from the room up to the first ventilated cavity; those beyond it do not count."""
    all_layers = resolved_layers_and_sheets(assembly)
    parts_without_data = {
        index
        for index, part in enumerate(assembly.construction.parts)
        if _lacks_layer_data(part, [resolved for resolved in all_layers if resolved.part == index])
    }
    vent = next((resolved for resolved in all_layers if resolved.air == "ventilated"), None)
    warm_side = takewhile(lambda resolved: resolved is not vent, all_layers)
    layers = tuple(resolved for resolved in warm_side if resolved.part not in parts_without_data)
    doubtful = tuple(dropwhile(lambda resolved: resolved.air != "unknown", layers))
    return EffectiveLayers(
        layers=layers,
        doubtful=doubtful,
        is_vented=vent is not None,
        is_complete=all(vent is not None and index > vent.part for index in parts_without_data),
        needs=tuple(note for resolved in doubtful for note in resolved.notes),
    )


def _lacks_layer_data(part: ElementLayers, layers: Sequence[ResolvedLayer]) -> bool:
    """Return whether an element's layers are unknown. A library placeholder's are, until every solid one is stated."""
    if not part.layers:
        return True
    return part.is_placeholder and not all(resolved.stated or resolved.air for resolved in layers)

"""The layers that count for air, vapour and summer heat: those from the room up to the first ventilated cavity."""

from __future__ import annotations

from itertools import dropwhile, takewhile

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.layer_resistance import (
    ResolvedLayer,
    is_withheld,
    resolved_layers_and_sheets,
)
from teplolint.checker.facts.constructions.library_values import accepts_library_values, library_notes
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
    # The notes of the doubtful layers, which ask for the cavities' kinds, and the `library_notes`.
    needs: tuple[Note, ...]
    # The requests to accept the layers of a library construction, or the assumptions that they hold.
    library_notes: tuple[Note, ...] = ()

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
    parts = assembly.construction.parts
    parts_without_data = {index for index, part in enumerate(parts) if not part.layers or is_withheld(assembly, part)}
    notes_on_libraries = tuple(note for part in parts for note in _library_layer_notes(assembly, part))
    vent = next((resolved for resolved in all_layers if resolved.air == "ventilated"), None)
    layers = tuple(takewhile(lambda resolved: resolved is not vent, all_layers))
    doubtful = tuple(dropwhile(lambda resolved: resolved.air != "unknown", layers))
    return EffectiveLayers(
        layers=layers,
        doubtful=doubtful,
        is_vented=vent is not None,
        is_complete=all(vent is not None and index > vent.part for index in parts_without_data),
        needs=(*notes_on_libraries, *(note for resolved in doubtful for note in resolved.notes)),
        library_notes=notes_on_libraries,
    )


def _library_layer_notes(assembly: Assembly, part: ElementLayers) -> tuple[Note, ...]:
    """Return the notes on a schematic construction's layers. There are none once its materials are stated instead."""
    if part.is_placeholder and part.layers and (is_withheld(assembly, part) or accepts_library_values(assembly, part)):
        return library_notes(assembly, part)
    return ()

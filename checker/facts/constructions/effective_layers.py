"""The layers that air, vapour and the summer sun pass through, with the sheets that have no thickness."""

from __future__ import annotations

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer, resolved_layers_and_sheets
from teplolint.checker.facts.constructions.material_matching import from_catalogue
from teplolint.checker.facts.inputs import stated_or, unstated
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Note
from teplolint.checker.values.quantity import Quantity
from teplolint.common.i18n import Text, Wording, quoted, text
from teplolint.common.records import Record


class EffectiveLayers(Record, frozen=True):
    """Up to the first ventilated cavity. `doubtful` layers lie beyond a cavity that may be ventilated.

    It is complete if the model gives the layers of every element.
    """

    layers: tuple[ResolvedLayer, ...]
    doubtful: tuple[ResolvedLayer, ...]
    is_vented: bool
    is_complete: bool
    needs: tuple[Note, ...]

    @property
    def solids(self) -> list[ResolvedLayer]:
        return [stratum for stratum in self.layers if stratum.air is None]

    @property
    def is_certain(self) -> bool:
        return self.is_complete and not self.doubtful


@cached_per_subject
def effective_layers(assembly: Assembly) -> EffectiveLayers:
    parts, every = assembly.construction.parts, resolved_layers_and_sheets(assembly)
    stand_ins = {
        n
        for n, part in enumerate(parts)
        if not part.layers or (part.is_placeholder and not all(s.stated or s.air for s in every if s.part == n))
    }
    vent = next((n for n, stratum in enumerate(every) if stratum.air == "ventilated"), len(every))
    layers = tuple(stratum for stratum in every[:vent] if stratum.part not in stand_ins)
    unsure = next((n for n, stratum in enumerate(layers) if stratum.air == "unknown"), len(layers))
    reached = every[vent].part if vent < len(every) else len(parts)
    needs = tuple(note for stratum in layers[unsure:] for note in stratum.notes)
    return EffectiveLayers(layers, layers[unsure:], vent < len(every), all(n > reached for n in stand_ins), needs)


def property_of(
    assembly: Assembly,
    stratum: ResolvedLayer,
    key: str,
    label: tuple[Text, Wording, str],
    bounds: Bounds = NON_NEGATIVE,
) -> Quantity:
    """A figure of the layer's material from the project file or the catalogue. `label` is its title, symbol and unit."""
    name, (title, symbol, unit) = stratum.layer.name, label
    titled = text("{title} {name}", "{title} of {name}", title=title, name=quoted(name or "?"))
    if len(stratum.layer.materials) != 1:
        return Quantity(titled, bounds, symbol=symbol, unit=unit)
    stated = assembly.context.project.materials.given((name,), key)
    unknown = unstated(titled, symbol, unit, ("materials", name, key), bounds)
    return stated_or(stated, unknown) if stated else from_catalogue(assembly.indoors, stratum.layer, key, unknown)

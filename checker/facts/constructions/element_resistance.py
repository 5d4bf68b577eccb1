"""The resistance of one element of a stack: its layers, weighed against what is declared or stated for it."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.boundary_conditions import film_towards, inside_film
from teplolint.checker.facts.constructions.conductivity import possible_conductivity
from teplolint.checker.facts.constructions.inhomogeneous_layers import ribbed_resistance
from teplolint.checker.facts.constructions.layer_resistance import (
    RESISTANCE,
    ResolvedLayer,
    need_resistance,
    resolved_layers,
    without_material,
)
from teplolint.checker.facts.project_lookup import asks_for_a_calculation, unless_overruled
from teplolint.checker.model.construction import ElementLayers, Transmittance
from teplolint.checker.model.envelope import OUTDOORS
from teplolint.checker.project.file import Stated
from teplolint.checker.values.bounds import NON_NEGATIVE, Bounds
from teplolint.checker.values.notes import Defect, Note, Origin
from teplolint.checker.values.quantity import Quantity, rounded_number
from teplolint.common.i18n import Text, quoted, text
from teplolint.common.records import Record
from teplolint.ruleset.table_names import TableName

# A declared U-value is rounded, and its surface films may be those of another standard.
_AGREEMENT = 0.02
_FILMS_DIFFER_BY = 0.1
_MINOR_SHARE = 0.1


class Term(Record, frozen=True):
    """One summand of an assembly's resistance. `reduced` marks a figure that already counts thermal bridges."""

    resistance: Quantity
    thickness: float | None
    reduced: bool = False


def stated_resistance(assembly: Assembly, names: Sequence[str]) -> Stated[float] | None:
    section = assembly.context.project.constructions
    return unless_overruled(
        section.find(names, lambda entry: entry.resistance), section.find(names, asks_for_a_calculation)
    )


def declared_transmittance(part: ElementLayers, declared: Transmittance) -> Quantity:
    return Quantity(
        text("Коэффициент теплопередачи {name}", "U-value of {name}", name=quoted(part.name)),
        Bounds.exactly(declared.value),
        symbol="U",
        unit="W/(m²·K)",
        origin=Origin("model", text("{source}", "{source}", source=declared.source)),
    )


def part_terms(assembly: Assembly, index: int, counted: Sequence[ResolvedLayer]) -> list[Term]:
    """`counted` are the assembly's strata that lie on the warm side of any ventilated cavity."""
    part = assembly.construction.parts[index]
    own = [stratum for stratum in resolved_layers(assembly) if stratum.part == index]
    kept = [stratum for stratum in counted if stratum.part == index]
    if stated := stated_resistance(assembly, part.all_names):
        layers_only = Bounds.exactly(max(stated.value - _films(assembly), 0))
        return [Term(_whole(part, index, layers_only, stated.origin), part.thickness, reduced=True)]
    layers = [Term(stratum.resistance, stratum.layer.thickness) for stratum in kept]
    solids = [stratum for stratum in own if stratum.air is None]
    if part.is_placeholder and not (solids and all(stratum.stated for stratum in solids)):
        why = text("в модели заглушка из библиотеки", "the model has a library stand-in")
        return [Term(_unknown(part, index, why, Defect("model-schematic-construction", why, assembly.elements)), None)]
    if ribbed := ribbed_resistance(assembly, index, kept):
        return [Term(ribbed, sum(stratum.layer.thickness or 0 for stratum in kept))]
    if part.transmittance and not _outranks(solids, part.transmittance):
        weighed = _weighed(assembly, index, part.transmittance, own, kept)
        return layers if weighed is None else [Term(weighed, part.thickness or None)]
    if not part.thickness and not own:
        why = text("в модели нет данных", "the model has no data")
        return [Term(_unknown(part, index, why, *without_material(assembly, part)), None)]
    return layers


def _outranks(solids: Sequence[ResolvedLayer], declared: Transmittance) -> bool:
    """Stated conductivities replace the U-value, unless they are only those of a plaster or a facing."""
    stated = [stratum.resistance.bounds.min for stratum in solids if stratum.stated]
    whole = max(1 / declared.value, sum(stratum.resistance.bounds.min for stratum in solids))
    return bool(stated) and (len(stated) == len(solids) or sum(stated) >= _MINOR_SHARE * whole)


def _films(assembly: Assembly) -> float:
    return 1 / inside_film(assembly).bounds.min + 1 / film_towards(assembly, OUTDOORS).bounds.min


def _whole(part: ElementLayers, index: int, bounds: Bounds, origin: Origin | None, *notes: Note) -> Quantity:
    title = text(
        "Термическое сопротивление {name}", "Resistance of {name} without surface films", name=quoted(part.name)
    )
    return Quantity(title, bounds, symbol=f"Rk{index + 1}", unit=RESISTANCE, origin=origin, notes=notes)


def _unknown(part: ElementLayers, index: int, why: Text, *notes: Note) -> Quantity:
    return _whole(part, index, NON_NEGATIVE, Origin("assumption", why), need_resistance(part.name), *notes)


def _weighed(
    assembly: Assembly, index: int, declared: Transmittance, own: list[ResolvedLayer], kept: list[ResolvedLayer]
) -> Quantity | None:
    """What the U-value and the layers allow together, or None if the layers are known and the U-value agrees."""
    part = assembly.construction.parts[index]
    by_layers = Bounds.total(stratum.resistance.bounds for stratum in kept) if own else NON_NEGATIVE
    by_u = _by_transmittance(assembly, declared, own, kept)
    if declared.may_be_reduced and any(stratum.layer.materials for stratum in own):
        least = assembly.context.ruleset.table(TableName.HOMOGENEITY_RANGE).range().min
        by_u = Bounds(by_u.min, by_u.max / least)
    slack = _AGREEMENT * by_u.max + (0 if declared.films is False else _FILMS_DIFFER_BY)
    layers_known = bool(own) and all(stratum.air or stratum.resistance.bounds.exact for stratum in kept)
    if layers_known and by_u.overlaps(by_layers, slack):
        return None
    notes: list[Note] = []
    if by_u.overlaps(by_layers, slack) or (declared.may_omit_layers and by_u.max < by_layers.min and not layers_known):
        upper = by_layers.max if declared.may_omit_layers else min(by_u.max, by_layers.max)
        bounds = Bounds.around([max(by_u.min, by_layers.min), upper])
        why = text("по U из модели", "from the model's U-value")
        if declared.may_omit_layers:
            why = text(
                "не меньше, чем по U из модели: экспортёр пропускает слои без теплотехнических свойств",
                "at least what the model's U-value gives: the exporter skips layers that have no thermal data",
            )
    else:
        bounds = Bounds.covering([by_u, by_layers])
        why = text("U и слои расходятся; взяты оба", "the U-value and the layers differ; both are covered")
        cause = text(
            "{name}: по U = {u} термическое сопротивление {by_u}, по слоям {by_layers} м²·°C/Вт",
            "{name}: U = {u} gives a resistance of {by_u}, the layers {by_layers} m²·K/W",
            name=quoted(part.name),
            u=rounded_number(Bounds.exactly(declared.value), "W/(m²·K)"),
            by_u=rounded_number(_by_transmittance(assembly, declared, own, own), RESISTANCE),
            by_layers=rounded_number(Bounds.total(stratum.resistance.bounds for stratum in own), RESISTANCE),
        )
        if declared.may_be_reduced:
            notes.append(declared_against(assembly, 1 / declared.value, by_layers))
        else:
            notes.append(Defect("model-transmittance-mismatch", cause, assembly.elements))
    inputs = [declared_transmittance(part, declared), *(stratum.resistance for stratum in kept if not bounds.exact)]
    if not bounds.exact and (layers_known or not own):
        notes.append(need_resistance(part.name))
    return replace(_whole(part, index, bounds, Origin("model", why), *notes), inputs=tuple(inputs))


def declared_against(assembly: Assembly, declared: float, computed: Bounds) -> Defect:
    cause = text(
        "{name}: в модели заявлено сопротивление {declared}, по расчёту {computed} м²·°C/Вт",
        "{name}: the model declares a resistance of {declared}, the calculation gives {computed} m²·K/W",
        name=quoted(assembly.construction.name),
        declared=rounded_number(Bounds.exactly(declared), RESISTANCE),
        computed=rounded_number(computed, RESISTANCE),
    )
    return Defect("model-declared-resistance", cause, assembly.elements)


def _by_transmittance(
    assembly: Assembly, declared: Transmittance, own: list[ResolvedLayer], kept: list[ResolvedLayer]
) -> Bounds:
    total, films = 1 / declared.value, _films(assembly)
    least = total if declared.films is False else total - films
    most = total - films if declared.films else total
    # Exporters count a cavity as anything from nothing to still air, and count the cladding beyond a ventilated one.
    still_air = possible_conductivity().min
    for stratum in own:
        counts = stratum in kept
        if stratum.air:
            least -= max((stratum.layer.thickness or 0) / still_air, stratum.resistance.bounds.max)
            least += stratum.resistance.bounds.min if counts else 0
            most += stratum.resistance.bounds.max if counts else 0
        elif not counts:
            least -= stratum.resistance.bounds.max
    return Bounds(max(least, 0), max(most, 0))

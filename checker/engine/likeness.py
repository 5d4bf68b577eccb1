"""Whether an engineer would count two assemblies under the same conditions as one construction."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from msgspec.structs import replace

from teplolint.checker.building.subjects import Assembly
from teplolint.checker.facts.constructions.clear_field_resistance import conditional_resistance
from teplolint.checker.facts.constructions.layer_resistance import ResolvedLayer, resolved_layers
from teplolint.checker.facts.constructions.reduced_resistance import reduced_resistance
from teplolint.checker.facts.registry import cached_per_subject
from teplolint.checker.model.construction import ElementLayers
from teplolint.checker.model.envelope import OPENINGS

# A body is measured to the nearest 10 mm, so one layer may come out a step apart.
_THICKNESS_TOLERANCE_M = 0.0105
# Resistances are close if they differ by no more than this share, or by no more than these m²·K/W: 5 mm of wool.
_RESISTANCE_TOLERANCE_SHARE = 0.05
_RESISTANCE_TOLERANCE = 0.15
# An element that adds more than this share to a resistance makes another construction.
_GREATEST_OVERLAY_SHARE = 0.25
# m²·K/W. Parquet on a screed stays below this, and 10 mm of foam do not.
_GREATEST_FINISH_RESISTANCE = 0.25
# The thickest finish of a wall or a ceiling. A layer as thin as this is a finish even if its material is not known.
_THICKEST_LINING_M = 0.03
_THICKEST_FLOOR_FINISH_M = 0.15

_Layers = Sequence[ResolvedLayer]


def are_alike(main: Assembly, other: Assembly, *, is_minor: bool) -> bool:
    """Return whether `other` is the construction of `main` but for a few millimetres or a finish.

    If it `is_minor`, too small to deserve a row, it need only be of the same materials and resist about as much, or
    be that construction with a further element against it.
    """
    if main.element in OPENINGS:
        return _are_sizes_of_one_opening(main, other, is_minor=is_minor)
    main_layers, other_layers = resolved_layers(main), resolved_layers(other)
    has_same_name = main.construction.name == other.construction.name
    if _resist_alike(main, other, _RESISTANCE_TOLERANCE):
        if has_same_name and _are_same_layers(main_layers, other_layers):
            return True
        if (
            is_minor
            and main_layers
            and _materials(main_layers) == _materials(other_layers)
            and not _may_insulate_less(main, other)
        ):
            return True
    if is_minor and _is_overlaid(main, other):
        return True
    # Two types with the same layers were told apart by the designer, and not by a finish.
    if _are_same_layers(main_layers, other_layers) or not _resist_alike(main, other, _GREATEST_FINISH_RESISTANCE):
        return False
    return any(_are_same_layers(*cores) for cores in product(_cores(main), _cores(other)))


def are_alike_underfoot(main: Assembly, other: Assembly) -> bool:
    """Return whether two floor surfaces have one finish, on layers that differ by a few millimetres at most."""
    has_same_name = main.construction.name == other.construction.name
    return has_same_name and _are_same_layers(resolved_layers(main), resolved_layers(other))


def _are_sizes_of_one_opening(main: Assembly, other: Assembly, *, is_minor: bool) -> bool:
    """Return whether two windows or doors have the same data and the same resistance, and are of one family.

    A minor one may be of another family, if the model gives it a U-value.
    """
    if _without_names(main) != _without_names(other):
        return False
    has_u_value = all(part.transmittance for part in other.construction.parts)
    is_related = _family(main) == _family(other) or (is_minor and has_u_value)
    return is_related and reduced_resistance(main).bounds == reduced_resistance(other).bounds


def _without_names(opening: Assembly) -> list[ElementLayers]:
    return [replace(part, names=()) for part in opening.construction.parts]


def _family(opening: Assembly) -> str:
    """Return the name of an opening without its size. Revit names a type “Family:Size”."""
    return opening.construction.name.partition(":")[0]


def _is_overlaid(main: Assembly, other: Assembly) -> bool:
    """Return whether `other` has all the elements of `main` and more, which add little to its least resistance."""
    if not set(main.construction.parts) < set(other.construction.parts):
        return False
    main_least, other_least = (conditional_resistance(assembly).bounds.min for assembly in (main, other))
    return main_least <= other_least <= main_least * (1 + _GREATEST_OVERLAY_SHARE) + _RESISTANCE_TOLERANCE


def _resist_alike(main: Assembly, other: Assembly, tolerance: float) -> bool:
    """Return whether the least resistances of the two clear fields are close."""
    lesser, greater = sorted(conditional_resistance(assembly).bounds.min for assembly in (main, other))
    return greater - lesser <= max(tolerance, _RESISTANCE_TOLERANCE_SHARE * greater)


def _may_insulate_less(main: Assembly, other: Assembly) -> bool:
    """Return whether `other` is markedly the worse at best, as it is with less of a material that may be insulation."""
    main_best, other_best = (conditional_resistance(assembly).bounds.max for assembly in (main, other))
    return other_best < min(main_best - _GREATEST_FINISH_RESISTANCE, main_best * (1 - _RESISTANCE_TOLERANCE_SHARE))


def _materials(layers: _Layers) -> set[str]:
    return {resolved.layer.name for resolved in layers if resolved.air is None}


def _thickness(layers: _Layers) -> float:
    return sum(resolved.layer.thickness or 0.0 for resolved in layers)


def _are_same_layers(first: _Layers, second: _Layers) -> bool:
    return len(first) == len(second) and all(
        one.layer.name == another.layer.name
        and abs(_thickness([one]) - _thickness([another])) <= _THICKNESS_TOLERANCE_M
        for one, another in zip(first, second, strict=True)
    )


@cached_per_subject
def _cores(assembly: Assembly) -> list[_Layers]:
    """Return each run of layers that can be left when finishes are taken off the two faces."""
    layers = resolved_layers(assembly)
    inner_limit = _THICKEST_FLOOR_FINISH_M if assembly.element == "floor" else _THICKEST_LINING_M
    # The far side of a ceiling is the floor of the space above.
    is_ceiling = assembly.element == "roof" and bool(assembly.neighbours)
    outer_limit = _THICKEST_FLOOR_FINISH_M if is_ceiling else _THICKEST_LINING_M
    starts = [start for start in range(len(layers)) if _is_finish(layers[:start], inner_limit)]
    ends = [end for end in range(1, len(layers) + 1) if _is_finish(layers[end:], outer_limit)]
    runs = (layers[start:end] for start, end in product(starts, ends))
    return [run for run in runs if _thickness(run) > max(_THICKEST_LINING_M, _thickness(layers) / 3)]


def _is_finish(layers: _Layers, greatest_thickness: float) -> bool:
    """Return whether the layers are too thin and too conductive to be there for warmth."""
    if any(resolved.layer.thickness is None for resolved in layers) or _thickness(layers) > greatest_thickness:
        return False
    may_be_insulation = any(
        _thickness([resolved]) > _THICKEST_LINING_M and resolved.resistance.bounds.max > 2 * _GREATEST_FINISH_RESISTANCE
        for resolved in layers
    )
    least_resistance = sum(resolved.resistance.bounds.min for resolved in layers)
    return not may_be_insulation and least_resistance <= _GREATEST_FINISH_RESISTANCE

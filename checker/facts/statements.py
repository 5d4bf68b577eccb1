"""What the project file states about a construction that may be a stack of several elements."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from teplolint.checker.project import Stated, is_glob
from teplolint.checker.project_schema import ConstructionEntry
from teplolint.checker.subjects import Assembly

ValueT = TypeVar("ValueT")


def stated_for_the_whole(
    assembly: Assembly, pick: Callable[[ConstructionEntry], ValueT | None]
) -> Stated[ValueT] | None:
    section, construction = assembly.site.project.constructions, assembly.construction
    if len(construction.parts) == 1:
        return section.find(construction.parts[0].all_names, pick)
    # A glob such as “Wall*” also matches “Wall + Insulation”, but speaks of the wall alone.
    stated = section.find((construction.name,), pick)
    return stated if stated and (" + " in stated.key[-1] or not is_glob(stated.key[-1])) else None


def stated_for(assembly: Assembly, pick: Callable[[ConstructionEntry], ValueT | None]) -> list[Stated[ValueT]]:
    """The statement about the whole; or else those about its elements, by name rather than by glob."""
    if whole := stated_for_the_whole(assembly, pick):
        return [whole]
    section = assembly.site.project.constructions
    of_parts = [stated for part in assembly.construction.parts if (stated := section.find(part.all_names, pick))]
    return [stated for stated in of_parts if not is_glob(stated.key[-1])] or of_parts


def unless_overruled(resistance: Stated[float] | None, homogeneity: Stated[float] | None) -> Stated[float] | None:
    """A homogeneity under a construction's own name asks for its layers, whatever resistance a glob gives."""
    overruled = resistance and homogeneity and is_glob(resistance.key[-1]) and not is_glob(homogeneity.key[-1])
    return None if overruled else resistance

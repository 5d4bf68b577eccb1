"""Named, typed functions over the graph that rules may read. Importing a module registers its facts."""

from teplolint.checker.facts import geometry, indoors, position, resistance

__all__ = ["geometry", "indoors", "position", "resistance"]

"""Each clause of a norm, and what a ruleset does about it."""

from __future__ import annotations

from pathlib import Path

from teplolint.common.yaml_file import Strict, YamlFile


class ListedClause(Strict):
    """One clause of a norm. It is covered by `rules`, or `computed` by a method that the facts follow, or not
    covered.
    """

    topic: str
    rules: tuple[str, ...] = ()
    computed: bool = False
    note: str = ""


class Clauses(Strict):
    """A ruleset's clauses.yaml."""

    norm: str
    note: str = ""
    clauses: dict[str, ListedClause]


def read_clauses(folder: Path) -> Clauses:
    """Return the clauses that a ruleset's folder lists."""
    return YamlFile.read(folder / "clauses.yaml").validated(Clauses)

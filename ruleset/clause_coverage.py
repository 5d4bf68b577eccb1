"""Each clause of a norm, and what a ruleset does about it."""

from __future__ import annotations

from pathlib import Path

from teplolint.common.yaml_file import Strict, YamlFile


class ListedClause(Strict):
    """`computed` is for a method that the rules' facts follow. With neither that nor `rules`, it is not covered."""

    topic: str
    rules: tuple[str, ...] = ()
    computed: bool = False
    note: str = ""


class Clauses(Strict):
    norm: str
    note: str = ""
    clauses: dict[str, ListedClause]


def read_clauses(folder: Path) -> Clauses:
    return YamlFile.read(folder / "clauses.yaml").validated(Clauses)

"""What a calculation has to tell the reader besides its figures."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Literal

from teplolint.ruleset.text import Text, text

Key = tuple[str, ...]


def as_yaml(key: Key) -> str:
    """A project-file key as the user would type it: `materials: {"Минплита": {conductivity: …}}`."""
    named = len(key) == 3
    entry = "…"
    for depth, part in reversed(list(enumerate(key))):
        spelled = json.dumps(part, ensure_ascii=False) if named and depth == 1 else part
        entry = f"{spelled}: {entry}" if entry == "…" else f"{spelled}: {{{entry}}}"
    return entry


@dataclass(frozen=True, slots=True)
class Source:
    """An element of the model file: its GlobalId or gbXML id, and where it stands."""

    id: str
    name: str = ""
    line: int = 1


@dataclass(frozen=True, slots=True)
class Origin:
    kind: Literal["project", "model", "catalogue", "norm", "assumption"]
    detail: Text
    caveat: Text | None = None


@dataclass(frozen=True, slots=True)
class Need:
    """An input that would narrow the bounds, and the project-file key for it."""

    what: Text
    key: Key

    @property
    def wording(self) -> Text:
        return text("{what} — {key}", "{what}: {key}", what=self.what, key=as_yaml(self.key))


@dataclass(frozen=True, slots=True)
class Assumption:
    """Something that was classified rather than measured, and the key that overrides it."""

    what: Text
    key: Key = ()

    @property
    def wording(self) -> Text:
        if not self.key:
            return self.what
        return text("{what} Изменить: {key}", "{what} To override: {key}", what=self.what, key=as_yaml(self.key))


@dataclass(frozen=True, slots=True)
class Defect:
    """A fault of the model. Those with the same rule and cause make one finding.

    One that names a `zone` matters only if that zone is heated.
    """

    rule: str
    cause: Text
    elements: tuple[Source, ...] = ()
    area: float | None = None
    zone: str | None = None


Note = Need | Assumption | Defect

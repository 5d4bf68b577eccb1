"""What the name of a room, a material or a property says about it."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, cached_property, lru_cache
from typing import Literal

from teplolint.common.files import DATA
from teplolint.common.name_matching import in_one_alphabet
from teplolint.common.yaml_file import Strict, YamlFile


class Meaning(Strict):
    words: re.Pattern[str]
    unless: re.Pattern[str] | None = None

    def fits(self, name: str) -> bool:
        folded = in_one_alphabet(name).replace("_", " ")
        return bool(self.words.search(folded)) and not (self.unless and self.unless.search(folded))


class Vocabulary(Strict):
    meanings: dict[str, Meaning]

    def meaning(self, *names: str) -> str | None:
        """The first meaning, in the file's order, that any of the names has."""
        return self._remembered(names)

    @cached_property
    def _remembered(self) -> Callable[[tuple[str, ...]], str | None]:
        def first(names: tuple[str, ...]) -> str | None:
            return next((key for key, meaning in self.meanings.items() if any(map(meaning.fits, names))), None)

        return lru_cache(65536)(first)


@cache
def vocabulary(topic: Literal["rooms", "functions", "uses", "temperatures", "materials", "doors"]) -> Vocabulary:
    return YamlFile.read(DATA / "words" / f"{topic}.yaml").validated(Vocabulary)


class PropertyNames(Strict):
    prefixes: tuple[str, ...]
    spellings: dict[str, tuple[str, ...]]
    revit_defaults: tuple[float, ...]

    def key(self, name: str) -> str:
        """The form in which spellings are compared."""
        bare = in_one_alphabet(name).partition(",")[0].strip()
        return next(
            (bare.removeprefix(own) for own in map(in_one_alphabet, self.prefixes) if bare.startswith(own)), bare
        )


@cache
def property_names() -> PropertyNames:
    return YamlFile.read(DATA / "words" / "properties.yaml").validated(PropertyNames)

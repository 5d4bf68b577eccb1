"""What the name of a room or a material says about it."""

from __future__ import annotations

import re
from functools import cache
from typing import Literal

from teplolint.ruleset.files import DATA
from teplolint.ruleset.names import in_one_alphabet
from teplolint.ruleset.yaml_file import Strict, YamlFile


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
        return next((key for key, meaning in self.meanings.items() if any(map(meaning.fits, names))), None)


@cache
def vocabulary(topic: Literal["rooms", "functions", "uses", "temperatures", "materials", "doors"]) -> Vocabulary:
    return YamlFile.read(DATA / "words" / f"{topic}.yaml").validated(Vocabulary)

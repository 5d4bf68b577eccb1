"""Comparing names as people type them."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from teplolint.common.i18n import Text, listed, quoted, text

_SAME_TO_A_READER = str.maketrans("ё–—−", "е---")
_LATIN, _CYRILLIC = "abcehkmoptxy", "авсенкмортху"
_TO_CYRILLIC, _TO_LATIN = str.maketrans(_LATIN, _CYRILLIC), str.maketrans(_CYRILLIC, _LATIN)
_MIXED = re.compile("[a-z][а-я]|[а-я][a-z]")


@lru_cache(maxsize=65536)
def fold(name: str) -> str:
    """Drop the differences of case, spacing, dashes and ё."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().translate(_SAME_TO_A_READER).split())


@lru_cache(maxsize=65536)
def in_one_alphabet(name: str) -> str:
    """Folded, with the look-alike letters of each word turned into the alphabet of its other letters."""

    def unmixed(word: re.Match[str]) -> str:
        telling = set(word[0]) - set(_LATIN + _CYRILLIC)
        if not _MIXED.search(word[0]):
            return word[0]
        return word[0].translate(_TO_LATIN if telling and all(map(str.isascii, telling)) else _TO_CYRILLIC)

    folded = fold(name)
    return re.sub(r"[a-zа-я]+", unmixed, folded) if _MIXED.search(folded) else folded


def nearest(name: str, known: Iterable[str], most: int = 1, cutoff: float = 0.0) -> list[str]:
    """Only for suggestions: likeness never selects a value."""
    spelling = {fold(candidate): candidate for candidate in known}
    return [spelling[match] for match in difflib.get_close_matches(fold(name), spelling, most, cutoff)]


def suggestion(name: str, known: Iterable[str]) -> Text:
    """The tail of an error message: the nearest valid names, if there are any."""
    candidates = list(known)
    return among(nearest(name, candidates, 3, 0.6) or nearest(name, candidates))


def among(matches: Sequence[str]) -> Text:
    if not matches:
        return text("", "")
    return text("; ближайшее: {names}", "; nearest: {names}", names=listed(map(quoted, matches)))


def unknown_choice(given: str, choices: Sequence[str], like: str | None = None) -> Text:
    return text(
        "нет значения «{given}»{hint}; допустимы: {choices}",
        "there is no value “{given}”{hint}; valid: {choices}",
        given=given[:60],
        hint=suggestion(like or given, choices),
        choices=", ".join(choices),
    )

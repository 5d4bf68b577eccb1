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
    """Return the name without the differences of case, spacing, dashes and ё."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().translate(_SAME_TO_A_READER).split())


@lru_cache(maxsize=65536)
def in_one_alphabet(name: str) -> str:
    """Return the folded name with no word that mixes Latin and Cyrillic look-alikes, such as «cтена» with a Latin c."""

    def respell(match: re.Match[str]) -> str:
        word = match[0]
        if not _MIXED.search(word):
            return word
        unambiguous_letters = set(word) - set(_LATIN + _CYRILLIC)
        is_latin = unambiguous_letters and all(map(str.isascii, unambiguous_letters))
        return word.translate(_TO_LATIN if is_latin else _TO_CYRILLIC)

    folded = fold(name)
    return re.sub(r"[a-zа-я]+", respell, folded) if _MIXED.search(folded) else folded


def nearest(name: str, known: Iterable[str], most: int = 1, cutoff: float = 0.0) -> list[str]:
    """Return the known names that are most like this one. Use it only for suggestions, never to select a value."""
    spelling = {fold(candidate): candidate for candidate in known}
    return [spelling[match] for match in difflib.get_close_matches(fold(name), spelling, most, cutoff)]


def suggestion(name: str, known: Iterable[str]) -> Text:
    """Return the tail of an error message that offers the nearest valid names, if there are any."""
    candidates = list(known)
    return among(nearest(name, candidates, 3, 0.6) or nearest(name, candidates))


def among(matches: Sequence[str]) -> Text:
    """Return the tail of an error message that offers these names; it is empty if there are none."""
    if not matches:
        return text("", "")
    return text("; ближайшее: {names}", "; nearest: {names}", names=listed(map(quoted, matches)))


def unknown_choice(given: str, choices: Sequence[str], like: str | None = None) -> Text:
    """Return the message for a value that is not one of the choices. The hint is the choice nearest to `like`, if
    that is given.
    """
    return text(
        "нет значения «{given}»{hint}; допустимы: {choices}",
        "there is no value “{given}”{hint}; valid: {choices}",
        given=given[:60],
        hint=suggestion(like or given, choices),
        choices=", ".join(choices),
    )

"""Comparing names as people type them."""

from __future__ import annotations

import difflib
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from teplolint.ruleset.text import Text, listed, quoted, text

_SAME_TO_A_READER = str.maketrans("ё–—−", "е---")


@lru_cache(maxsize=65536)
def fold(name: str) -> str:
    """Drop the differences of case, spacing, dashes and ё."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().translate(_SAME_TO_A_READER).split())


def nearest(name: str, known: Iterable[str], most: int = 1, cutoff: float = 0.0) -> list[str]:
    """Only for suggestions: likeness never selects a value."""
    spelling = {fold(candidate): candidate for candidate in known}
    return [spelling[match] for match in difflib.get_close_matches(fold(name), spelling, most, cutoff)]


def suggestion(name: str, known: Iterable[str]) -> Text:
    """The tail of an error message: the nearest valid names, if there are any."""
    candidates = list(known)
    matches = nearest(name, candidates, 3, 0.6) or nearest(name, candidates)
    if not matches:
        return text("", "")
    return text("; ближайшее: {names}", "; nearest: {names}", names=listed(map(quoted, matches)))

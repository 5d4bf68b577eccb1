"""Shapely and NumPy free the interpreter while they work, so threads share such work among the cores."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar

ItemT = TypeVar("ItemT")
ResultT = TypeVar("ResultT")

_MOST_THREADS = 4
_NICENESS = 7


def in_threads(function: Callable[[ItemT], ResultT], items: Sequence[ItemT]) -> list[ResultT]:
    """In the order of the items."""
    if len(items) < 2:
        return list(map(function, items))
    with ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS)) as threads:
        return list(threads.map(function, items))


def give_way() -> None:
    """For a thread whose result is needed only later, and those that it starts. Only Linux sets this by the thread."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.nice(_NICENESS)

"""Answers of slow, pure functions, which a later run may take over."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial, wraps
from typing import NamedTuple, TypeVar, TypeVarTuple

import msgpack

ArgumentsT = TypeVarTuple("ArgumentsT")
ResultT = TypeVar("ResultT")

_pack = partial(msgpack.packb, unicode_errors="surrogatepass")
_unpack = partial(msgpack.unpackb, unicode_errors="surrogatepass")


class _Memory(NamedTuple):
    earlier: Mapping[bytes, bytes]
    used: dict[bytes, bytes]


_memory: ContextVar[_Memory | None] = ContextVar("memory", default=None)


@contextmanager
def memo_scope(earlier: Mapping[bytes, bytes]) -> Iterator[dict[bytes, bytes]]:
    """Gives the answers that are used meanwhile, old and new."""
    token = _memory.set(memory := _Memory(earlier, {}))
    try:
        yield memory.used
    finally:
        _memory.reset(token)


def disk_memoized(function: Callable[[*ArgumentsT], ResultT]) -> Callable[[*ArgumentsT], ResultT]:
    """It must read nothing but its arguments. Those and its answer are plain data, and a tuple may come back as a list."""

    @wraps(function)
    def recalled(*arguments: *ArgumentsT) -> ResultT:
        if (memory := _memory.get()) is None:
            return function(*arguments)
        key = hashlib.sha256(_pack((function.__module__, function.__qualname__, arguments))).digest()
        memory.used[key] = memory.used.get(key) or memory.earlier.get(key) or _pack(function(*arguments))
        answer: ResultT = _unpack(memory.used[key])
        return answer

    return recalled

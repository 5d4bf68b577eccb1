"""A long run says what it is doing, to whoever listens."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from teplolint.common.i18n import Text

_listener: ContextVar[Callable[[Text], None] | None] = ContextVar("listener", default=None)


def announce(stage: Text) -> None:
    if listener := _listener.get():
        listener(stage)


@contextmanager
def listening(listener: Callable[[Text], None]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)

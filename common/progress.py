"""Lets a long run tell a listener, such as the terminal's status line, which stage it has reached."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from teplolint.common.i18n import Text

_listener: ContextVar[Callable[[Text], None] | None] = ContextVar("listener", default=None)


def announce(stage: Text) -> None:
    """Tell the current listener, if there is one, that a stage has begun."""
    if listener := _listener.get():
        listener(stage)


@contextmanager
def listening(listener: Callable[[Text], None]) -> Iterator[None]:
    """Send the stages announced inside this block to `listener`."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)

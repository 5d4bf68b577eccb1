"""What a terminal shows while a run lasts: a bar for many models, and the stage and the time for one."""

from __future__ import annotations

import shutil
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

from teplolint.commands.console import echo
from teplolint.common.i18n import Language, Text, text
from teplolint.common.progress import listening

# Seconds. A shorter run shows nothing.
_QUIET_FOR, _TICK = 1.0, 0.2


@contextmanager
def progress(language: Language) -> Iterator[Callable[[int, int], None]]:
    """Show progress inside this block if the standard error is a terminal. Yields the function that counts finished
    models.
    """
    if not sys.stderr.isatty():
        yield lambda _done, _total: None
        return
    with ExitStack() as stack:
        line, bars = _StatusLine(language), list[Any]()
        stack.callback(line.end)
        stack.enter_context(listening(line.show))

        def advance(done: int, total: int) -> None:
            if not bars and total > 1:
                line.end()
                label = text("Проверка", "Checking").render(language)
                bars.append(
                    stack.enter_context(click.progressbar(length=total, label=label, show_pos=True, file=sys.stderr))
                )
            for bar in bars:
                bar.update(done - bar.pos)

        yield advance


class _StatusLine:
    """One line, redrawn by a thread, with the seconds spent and the current stage."""

    def __init__(self, language: Language) -> None:
        self._language, self._stage = language, text("чтение", "reading")
        self._is_over = threading.Event()
        self._ticking = threading.Thread(target=self._tick, daemon=True)
        self._ticking.start()

    def show(self, stage: Text) -> None:
        self._stage = stage

    def end(self) -> None:
        self._is_over.set()
        self._ticking.join()

    def _tick(self) -> None:
        start, widest = time.monotonic(), 0
        while not self._is_over.wait(_TICK if widest else _QUIET_FOR):
            status = text(
                "{seconds} с: {stage}", "{seconds} s: {stage}", seconds=int(time.monotonic() - start), stage=self._stage
            )
            line = status.render(self._language)[: shutil.get_terminal_size().columns - 1]
            widest = max(widest, len(line))
            echo(f"\r{line:{widest}}", err=True, nl=False)
        if widest:
            echo(f"\r{'':{widest}}\r", err=True, nl=False)

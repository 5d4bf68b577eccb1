"""The parent's hold on a reading process. One that has finished is kept for the next model."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from teplolint.adapters.isolation.channel import receive, send
from teplolint.adapters.isolation.spawn import launched
from teplolint.checker.model.envelope import ReadOptions
from teplolint.common.errors import InputError
from teplolint.common.i18n import Text, text
from teplolint.common.progress import announce

_PARSING = text("разбор файла", "parsing the file")
# Bytes of models. IfcOpenShell keeps some memory of each, so a process serves only so many.
_LEAST_WORK, _MOST_WORK = 500_000, 30_000_000
# Until then the reading takes both cores, and has questions to be answered.
_FIRST_QUIET_STAGE = 2


class WorkerDied(Exception):
    """The process crashed, or with no `code`, kept silent for too long."""

    def __init__(self, stage: Text, code: int | None) -> None:
        super().__init__(stage, code)
        self.stage, self.code = stage, code


class ReadingProcess:
    def __init__(self) -> None:
        self._launched, self._work = launched(), 0
        self._process = self._launched.process
        self._replies: SimpleQueue[tuple[Any, ...]] = SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    @classmethod
    def opening(cls, files: Sequence[tuple[Path, bytes]]) -> ReadingProcess:
        """It starts to parse at once."""
        process = cls._spare() or cls()
        process._work += sum(len(data) + _LEAST_WORK for _, data in files)
        try:
            # A pipe would hold this process up until the other has loaded its libraries.
            for number, (_, data) in enumerate(files):
                Path(process._launched.scratch, str(number)).write_bytes(data)
        except OSError as error:
            process.end()
            cause = text(
                "не удаётся записать временную копию: {cause}",
                "a temporary copy cannot be written: {cause}",
                cause=str(error),
            )
            raise InputError.at(files[0][0], cause) from error
        process._tell("open", [path for path, _ in files])
        return process

    @staticmethod
    def _spare() -> ReadingProcess | None:
        """Popping is safe among threads, where looking first is not."""
        with suppress(IndexError):
            while True:
                process = _idle.pop()
                if process._launched.is_usable:
                    return process
        return None

    def read(self, options: ReadOptions, *, is_whole: bool, patience: float) -> bytes:
        """The packed envelopes. `patience` is how many seconds any one stage may last."""
        try:
            name, value = self._converse(options, is_whole, patience)
        except BaseException:
            self.end()
            raise
        if self._launched.is_for_one_model:
            # It gives its memory back meanwhile, and is waited for at the exit.
            self._process.kill()
        elif self._work > _MOST_WORK:
            self.end()
        else:
            _idle.append(self)
        if name == "refused":
            raise InputError(value)
        return bytes(value)

    def end(self) -> None:
        self._launched.end()

    def _converse(self, options: ReadOptions, is_whole: bool, patience: float) -> tuple[str, Any]:
        self._tell("read", is_whole, options.ground_level, options.one_by_one)
        announce(stage := _PARSING)
        stages = 0
        while True:
            try:
                name, value = self._replies.get(timeout=patience)
            except Empty:
                raise WorkerDied(stage, None) from None
            if name == "stage":
                announce(stage := value)
                if (stages := stages + 1) == _FIRST_QUIET_STAGE:
                    options.meanwhile()
            elif name == "is_room":
                self._tell("answer", options.is_room(value))
            elif name == "gone":
                raise WorkerDied(stage, self._process.wait())
            else:
                return name, value

    def _tell(self, name: str, *values: object) -> None:
        assert self._process.stdin
        # That it has died is heard from its other end.
        with suppress(OSError):
            send(self._process.stdin, name, *values)

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as stream, suppress(EOFError, OSError, ValueError):
            while True:
                self._replies.put(receive(stream))
        self._replies.put(("gone", None))


_idle: list[ReadingProcess] = []

"""The parent's side of the conversation with a reading process. One that has finished is kept for the next model."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from teplolint.adapters.isolation.spawn import spawn
from teplolint.adapters.serialization import receive, send
from teplolint.checker.model.envelope import ReadOptions
from teplolint.common.errors import InputError
from teplolint.common.i18n import Text, text
from teplolint.common.progress import announce

_PARSING = text("разбор файла", "parsing the file")
# IfcOpenShell keeps some memory of each model, so a process is replaced once it has read this many bytes.
_MOST_BYTES_READ = 30_000_000
_OVERHEAD_BYTES_PER_FILE = 500_000


class WorkerDied(Exception):
    """The reading process crashed with this exit `code` or, if that is None, was silent for too long."""

    def __init__(self, stage: Text, code: int | None) -> None:
        super().__init__(stage, code)
        self.stage = stage
        self.code = code


class ReadingProcess:
    """A child process that reads IFC files on request."""

    def __init__(self) -> None:
        self._child = spawn()
        self._process = self._child.process
        self._bytes_read = 0
        self._replies: SimpleQueue[tuple[Any, ...]] = SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    @classmethod
    def acquire(cls) -> ReadingProcess:
        """Return an idle process, or else a new one."""
        # Popping is safe among threads; looking at the list first would not be.
        with suppress(IndexError):
            while True:
                process = _idle.pop()
                if process._child.is_usable:
                    return process
        return cls()

    def read(
        self, files: Sequence[tuple[Path, bytes]], options: ReadOptions, *, is_whole: bool, timeout: float
    ) -> bytes:
        """Return the serialized envelopes of the files. `timeout` is how many seconds any one stage may last.

        Raises InputError for a faulty file, and WorkerDied if the process crashes or hangs.
        """
        try:
            self._copy_to_scratch(files)
            self._send("read", [path for path, _ in files], is_whole, options.ground_level, options.one_by_one)
            name, value = self._await_result(options, timeout)
        except BaseException:
            self._child.end()
            raise
        self._bytes_read += sum(len(data) + _OVERHEAD_BYTES_PER_FILE for _, data in files)
        if self._bytes_read > _MOST_BYTES_READ:
            self._child.end()
        else:
            _idle.append(self)
        if name == "refused":
            raise InputError(value)
        return bytes(value)

    def _copy_to_scratch(self, files: Sequence[tuple[Path, bytes]]) -> None:
        """Hand the contents over as numbered files. A write to the pipe could block with no timeout."""
        try:
            for number, (_, data) in enumerate(files):
                Path(self._child.scratch, str(number)).write_bytes(data)
        except OSError as error:
            cause = text(
                "не удаётся записать временную копию: {cause}",
                "a temporary copy cannot be written: {cause}",
                cause=str(error),
            )
            raise InputError.at(files[0][0], cause) from error

    def _await_result(self, options: ReadOptions, timeout: float) -> tuple[str, Any]:
        """Pass on the stages and answer the questions, until the process says "done" or "refused"."""
        stage = _PARSING
        announce(stage)
        while True:
            try:
                name, value = self._replies.get(timeout=timeout)
            except Empty:
                raise WorkerDied(stage, None) from None
            if name == "stage":
                stage = value
                announce(stage)
            elif name == "is_room":
                self._send("answer", options.is_room(value))
            elif name == "gone":
                raise WorkerDied(stage, self._process.wait())
            else:
                return name, value

    def _send(self, name: str, *values: object) -> None:
        assert self._process.stdin
        # If the process has died, `_listen` reports it.
        with suppress(OSError):
            send(self._process.stdin, name, *values)

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as stream, suppress(EOFError, OSError, ValueError):
            while True:
                self._replies.put(receive(stream))
        self._replies.put(("gone", None))


_idle: list[ReadingProcess] = []

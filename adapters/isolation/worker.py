"""The reading process. It is told to `open` files and then to `read` them, for as long as its input lasts."""

from __future__ import annotations

import gc
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from queue import SimpleQueue
from typing import TYPE_CHECKING, Any

from teplolint.adapters.isolation.channel import receive, send
from teplolint.adapters.serialization import serialize
from teplolint.checker.model.envelope import Envelope, ReadOptions
from teplolint.common.errors import InputError, internal_error
from teplolint.common.progress import listening

if TYPE_CHECKING:
    from teplolint.adapters.ifc.parsing.step_file import StepFile


class Worker:
    def __init__(self, scratch: str) -> None:
        self._scratch = tempfile.tempdir = scratch
        # The kernel prints now and then, which must not end up among the messages.
        self._replies = os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        self._orders: SimpleQueue[tuple[Any, ...]] = SimpleQueue()
        self._speaking, self._stirred = threading.Lock(), threading.Event()
        # On Windows, loading a library waits for a pending read of the standard input, so that is moved too.
        self._input = os.fdopen(os.dup(0), "rb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        threading.Thread(target=self._listen, daemon=True).start()

    def serve(self) -> None:
        # Loaded while the parent is still starting.
        import_module("ifcopenshell")
        while True:
            _, paths = self._orders.get()
            # Freeing a model takes a while, so that waits until the answer has gone.
            opened: list[StepFile] = []
            try:
                self._say("done", serialize(self._read(paths, opened)))
            except InputError as error:
                self._say("refused", error.complaints)
            except Exception as error:
                self._say("refused", internal_error(error, paths[0]).complaints)
            opened.clear()
            gc.collect()
            gc.freeze()

    def _read(self, paths: Sequence[Path], opened: list[StepFile]) -> list[Envelope]:
        try:
            from teplolint.adapters.ifc.parsing.step_file import open_files

            # The parser frees the interpreter, so the other libraries load meanwhile.
            with ThreadPoolExecutor(1) as thread:
                opening = thread.submit(open_files, self._taken(paths))
                # The parent speaks once it has loaded its own. Sooner than that, three would share two cores.
                opening.add_done_callback(lambda _: self._stirred.set())
                while self._orders.empty() and not opening.done():
                    self._stirred.wait()
                    self._stirred.clear()
                from teplolint.adapters.ifc.reader import get_ready, read_buildings, read_whole

                get_ready()
        finally:
            _, is_whole, ground_level, one_by_one = self._orders.get()
        opened += opening.result()
        options = ReadOptions(ground_level, self._is_room, one_by_one)
        with listening(lambda stage: self._say("stage", stage)):
            return [read_whole(opened, options)] if is_whole else read_buildings(opened[0], options)

    def _taken(self, paths: Sequence[Path]) -> list[tuple[Path, bytes]]:
        """The parent leaves their contents in the scratch folder, by number."""
        copies = [Path(self._scratch, str(number)) for number in range(len(paths))]
        files = [(path, copy.read_bytes()) for path, copy in zip(paths, copies, strict=True)]
        for copy in copies:
            copy.unlink()
        return files

    def _is_room(self, names: Sequence[str]) -> Any:
        self._say("is_room", names)
        return self._orders.get()[1]

    def _say(self, name: str, *values: object) -> None:
        with self._speaking:
            send(self._replies, name, *values)

    def _listen(self) -> None:
        """Whatever it is busy with, the process ends with its parent."""
        with suppress(EOFError, OSError):
            while True:
                self._orders.put(receive(self._input))
                self._stirred.set()
        shutil.rmtree(self._scratch, ignore_errors=True)
        os._exit(0)


if __name__ == "__main__":
    # Ctrl+C is the parent's to report.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()
    Worker(sys.argv[1]).serve()

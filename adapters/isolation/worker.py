"""The reading process. It reads the IFC files that its parent names, for as long as the parent lives."""

from __future__ import annotations

import gc
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from teplolint.adapters.serialization import receive, send, serialize
from teplolint.checker.model.envelope import ReadOptions
from teplolint.common.errors import InputError, internal_error
from teplolint.common.progress import listening


class Worker:
    """Takes orders from the standard input, and replies on the standard output."""

    def __init__(self, scratch: str) -> None:
        self._scratch = tempfile.tempdir = scratch
        # The kernel prints now and then, which must not end up among the replies.
        self._replies = os.fdopen(os.dup(1), "wb")
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        self._reply_lock = threading.Lock()
        # On Windows, loading a library waits for a pending read of the standard input, so that is moved too.
        self._input = os.fdopen(os.dup(0), "rb")
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        self._orders: SimpleQueue[tuple[Any, ...]] = SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()

    def serve(self) -> None:
        """Answer each order with "done" and the envelopes, or with "refused" and the diagnostics."""
        # Imported only now, since a library may print as it loads.
        from teplolint.adapters.ifc.parsing.step_file import StepFile, open_files
        from teplolint.adapters.ifc.reader import preload_for_reading, read_buildings, read_whole

        preload_for_reading()
        while True:
            _, paths, is_whole, ground_level, one_by_one = self._orders.get()
            options = ReadOptions(ground_level=ground_level, is_room=self._ask_is_room, one_by_one=one_by_one)
            # Freeing a model takes a while, so the files are held here until the reply has gone.
            opened: list[StepFile] = []
            try:
                opened += open_files(self._take_from_scratch(paths))
                with listening(lambda stage: self._reply("stage", stage)):
                    envelopes = [read_whole(opened, options)] if is_whole else read_buildings(opened[0], options)
                self._reply("done", serialize(envelopes))
            except InputError as error:
                self._reply("refused", error.complaints)
            except Exception as error:
                self._reply("refused", internal_error(error, paths[0]).complaints)
            opened.clear()
            gc.collect()
            gc.freeze()

    def _take_from_scratch(self, paths: Sequence[Path]) -> list[tuple[Path, bytes]]:
        """Return each path with its content, which the parent left in the scratch folder by number."""
        copies = [Path(self._scratch, str(number)) for number in range(len(paths))]
        files = [(path, copy.read_bytes()) for path, copy in zip(paths, copies, strict=True)]
        for copy in copies:
            copy.unlink()
        return files

    def _ask_is_room(self, names: Sequence[str]) -> Any:
        self._reply("is_room", names)
        _, answer = self._orders.get()
        return answer

    def _reply(self, name: str, *values: object) -> None:
        with self._reply_lock:
            send(self._replies, name, *values)

    def _listen(self) -> None:
        """Queue the orders, and end the process as soon as the parent has gone, whatever it is busy with."""
        with suppress(EOFError, OSError):
            while True:
                self._orders.put(receive(self._input))
        shutil.rmtree(self._scratch, ignore_errors=True)
        os._exit(0)


if __name__ == "__main__":
    # The parent reports Ctrl+C.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Garbage is collected between models; doing so during one would only slow it.
    gc.disable()
    Worker(sys.argv[1]).serve()

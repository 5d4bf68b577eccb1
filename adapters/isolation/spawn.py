"""Starts and ends reading processes. It loads next to nothing, so that one can start before all else."""

from __future__ import annotations

import atexit
import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress


class Launched:
    def __init__(self, *, is_for_one_model: bool = False) -> None:
        self.is_for_one_model = is_for_one_model
        # For the copies of the model. Whichever of the two processes outlives the other removes it.
        self.scratch = tempfile.mkdtemp(prefix="teplolint-")
        self.process = subprocess.Popen(
            # With -P, a stray numpy.py among the models is not imported.
            [sys.executable, "-P", "-m", "teplolint.adapters.isolation.worker", self.scratch],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=None if os.environ.get("TEPLOLINT_DEBUG") else subprocess.DEVNULL,
            env={
                **os.environ,
                "PYTHONPATH": os.pathsep.join(map(str, filter(None, sys.path))),
                "OPENBLAS_NUM_THREADS": "1",
                "PYDANTIC_DISABLE_PLUGINS": "__all__",
            },
        )
        self._owner = os.getpid()
        atexit.register(self.end)

    @property
    def is_usable(self) -> bool:
        """One inherited through a fork is the parent's."""
        return self._owner == os.getpid() and self.process.poll() is None

    def end(self) -> None:
        atexit.unregister(self.end)
        if self._owner == os.getpid():
            self.process.kill()
            self.process.wait()
            shutil.rmtree(self.scratch, ignore_errors=True)
            with suppress(OSError):
                assert self.process.stdin
                self.process.stdin.close()


_ahead: list[Launched] = []


def launch_ahead(*, is_for_one_model: bool) -> None:
    """It loads its libraries while this process loads its own. If it cannot start, the reading will say so."""
    with suppress(OSError):
        _ahead.append(Launched(is_for_one_model=is_for_one_model))


def launched() -> Launched:
    with suppress(IndexError):
        if (own := _ahead.pop()).is_usable:
            return own
    return Launched()


def dismiss_if_needless() -> None:
    """For when the cache holds a model. Waiting for the process to go is left to the exit."""
    if _ahead and _ahead[0].is_for_one_model:
        _ahead.pop().process.kill()

"""A pool of processes in which one that dies takes only its own task with it."""

from __future__ import annotations

import gc
import multiprocessing
import signal
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from typing import ParamSpec, TypeVar

ParamsT = ParamSpec("ParamsT")
ResultT = TypeVar("ResultT")


class Workers(Executor):
    """An executor with one process for each of its threads.

    A shared ProcessPoolExecutor would fail every pending task when one process dies.
    """

    def __init__(self, count: int) -> None:
        self._threads = ThreadPoolExecutor(count)
        self._pools: dict[int, ProcessPoolExecutor] = {}

    def submit(
        self, function: Callable[ParamsT, ResultT], /, *args: ParamsT.args, **kwargs: ParamsT.kwargs
    ) -> Future[ResultT]:
        def in_a_process() -> ResultT:
            thread = threading.get_ident()
            if thread not in self._pools:
                # A process that has threads is not safe to fork.
                self._pools[thread] = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _prepare_worker)
            try:
                return self._pools[thread].submit(function, *args, **kwargs).result()
            except BrokenExecutor:
                self._pools.pop(thread).shutdown()
                raise

        return self._threads.submit(in_a_process)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._threads.shutdown(wait, cancel_futures=cancel_futures)
        for pool in self._pools.values():
            pool.shutdown(wait)


def _prepare_worker() -> None:
    # Ctrl+C ends a worker without a traceback; the parent says what happened.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # As in the main process: looking for cycles among a model's millions of objects would only waste time.
    gc.set_threshold(1_000_000)

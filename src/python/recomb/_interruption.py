"""Python handles Ctrl-C only between calls into C. So the work runs on other threads, while the main one waits."""

import functools
import os
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from ctypes import c_int
from typing import TypeVar

from ._library import IF_QUICK, Canceled

T = TypeVar("T")


class QuickRunner:
    """Runs jobs that mostly take milliseconds, to which a change of threads would add a tenth.

    After a quick job the next stays on the main thread, where the library gives it 50 ms. If it needs more, it starts again elsewhere.
    """

    QUICK_SECONDS = 0.02

    def __init__(self) -> None:
        self._was_quick = False

    def __call__(self, job: Callable[[c_int | None], T]) -> T:
        if threading.current_thread() is not threading.main_thread():
            return job(None)
        start = time.perf_counter()
        try:
            if self._was_quick:
                with suppress(Canceled):
                    return job(c_int(IF_QUICK))
            return run(job)
        finally:
            self._was_quick = time.perf_counter() - start < self.QUICK_SECONDS


def run_all(jobs: Sequence[Callable[[c_int], T]], workers: int) -> list[T]:
    """The results in order. Each job is given a flag, which is set once the caller is interrupted or has met a failure."""
    cancel = c_int(0)
    pool = ThreadPoolExecutor(workers, thread_name_prefix="recomb")
    try:
        futures = [pool.submit(job, cancel) for job in jobs]
        return [future.result() for future in futures]
    finally:
        cancel.value = 1
        pool.shutdown(cancel_futures=True)


def run(job: Callable[[c_int | None], T]) -> T:
    if threading.current_thread() is not threading.main_thread():
        return job(None)
    cancel = c_int(0)
    try:
        return worker_of(os.getpid()).submit(job, cancel).result()
    finally:
        cancel.value = 1


@functools.lru_cache(maxsize=1)
def worker_of(process: int) -> ThreadPoolExecutor:
    """It is kept, since a new thread is slow to start. A forked child needs its own."""
    return ThreadPoolExecutor(1, thread_name_prefix=f"recomb-{process}")

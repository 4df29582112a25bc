"""A second process for untrusted work, which can be ended wherever that work has got to."""

import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, wait
from contextlib import suppress
from typing import Any

import psutil

from eosheet.cli.time_limit import TICK_SECONDS
from eosheet.errors import InputError, Result

MEGABYTES = 1000
CLOCK_FACTOR = 20  # the limit is on processor time, but work that waits for a disk uses none


class Worker:
    """It serves one task after another, so that what it has compiled serves again."""

    def __init__(self) -> None:
        self._pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _follow_parent)
        self._process = psutil.Process(self._pool.submit(os.getpid).result())

    def is_spent(self) -> bool:
        """Whether it has ended, or holds so much memory that the next task would suffer."""
        with suppress(psutil.NoSuchProcess):
            return self._megabytes() > MEGABYTES / 2 or not self._process.is_running()
        return True

    def run(self, task: Callable[..., Result], *arguments: Any, seconds: float) -> Result:
        try:
            used, end = self._seconds(), time.monotonic() + CLOCK_FACTOR * seconds
            outcome = self._pool.submit(task, *arguments)
            while not wait([outcome], TICK_SECONDS).done:
                if self._megabytes() > MEGABYTES:
                    self.end()
                    raise InputError(f"it needs over {MEGABYTES:,} MB of memory")
                if self._seconds() - used > seconds or time.monotonic() > end:
                    self.end()
                    raise InputError(f"gave up after {seconds:g} s: --timeout allows more")
            return outcome.result()
        except (BrokenExecutor, psutil.NoSuchProcess):
            self.end()
            raise InputError("the calculation crashed") from None

    def end(self) -> None:
        with suppress(psutil.NoSuchProcess):
            self._process.kill()
        self._pool.shutdown()

    def _seconds(self) -> float:
        return sum(self._process.cpu_times()[:2])

    def _megabytes(self) -> float:
        return self._process.memory_info().rss / 1e6


def _follow_parent() -> None:
    """Ctrl-C is for the parent to handle. If that is killed, this process must not run on."""

    def follow() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow, daemon=True).start()

"""Stopping a calculation in the middle of a formula, on any system: Windows has no SIGALRM."""

import _thread
import argparse
import math
import os
import signal
import sys
import threading
import time
from collections.abc import Callable

from eosheet.errors import InputError, Result

STALL_SECONDS = 60.0  # of processor time, for one formula, where no limit is given
TICK_SECONDS = 0.1
# For compiled code to come back to Python, where it can be interrupted. On a busy machine it may
# wait long for a processor, so the clock's limit is only for code that uses none.
GRACE_PROCESSOR_SECONDS, GRACE_CLOCK_SECONDS = 1.0, 10.0
INTERRUPTS = 3  # Python drops one that arrives in a finalizer, or a callback of garbage collection


class TimeLimit:
    """A thread watches the clock, and interrupts the work as Ctrl-C would."""

    def __init__(self, seconds: float | None, subject: str = "") -> None:
        self._seconds, self._subject = seconds, subject
        self._place, self._verdict = "", ""
        self._end = time.monotonic() + (seconds or math.inf)
        self._last_step = time.process_time()
        self._finished = threading.Event()
        self._lock = threading.Lock()

    def step(self, place: str) -> None:
        """Tells of progress, and of where the calculation now is."""
        self._place, self._last_step = place, time.process_time()

    def run(self, work: Callable[[], Result]) -> Result:
        # A shell's background job ignores Ctrl-C, and so would ignore the watching thread too.
        if is_deaf := signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
            signal.signal(signal.SIGINT, self._stop_if_late)
        try:
            try:
                threading.Thread(target=self._watch, daemon=True).start()
                result = work()
            finally:
                with self._lock:
                    self._finished.set()
        except KeyboardInterrupt:
            self._finished.set()
            if not self._verdict:
                raise
        finally:
            if is_deaf:
                signal.signal(signal.SIGINT, signal.SIG_IGN)
        if verdict := self._verdict or self._overrun():
            raise InputError(verdict)
        return result

    def _stop_if_late(self, *_: object) -> None:
        if self._verdict:
            raise KeyboardInterrupt

    def _overrun(self) -> str:
        if time.monotonic() > self._end:
            return f"gave up after {self._seconds:g} s{self._place}"
        if not self._seconds and time.process_time() - self._last_step > STALL_SECONDS:
            wait = f"{STALL_SECONDS:g} s without an answer{self._place}"
            return f"gave up after {wait}: --timeout allows more"
        return ""

    def _watch(self) -> None:
        verdict = ""
        while not verdict and not self._finished.wait(TICK_SECONDS):
            verdict = self._overrun()
        for _ in range(INTERRUPTS):
            with self._lock:
                if self._finished.is_set():
                    return
                self._verdict = verdict
                _thread.interrupt_main()
            self._give_grace()
        if not self._finished.is_set():  # nothing is being written meanwhile
            print(f"eosheet: {self._subject}{verdict}", file=sys.stderr, flush=True)
            os._exit(1)

    def _give_grace(self) -> None:
        used, now = time.process_time(), time.monotonic()
        while not self._finished.wait(TICK_SECONDS):
            is_busy = time.process_time() - used > GRACE_PROCESSOR_SECONDS
            if is_busy or time.monotonic() - now > GRACE_CLOCK_SECONDS:
                return


def seconds(text: str) -> float:
    if not 0 < float(text) < math.inf:  # argparse reports the ValueError of a word
        raise argparse.ArgumentTypeError("must be a positive number of seconds")
    return float(text)

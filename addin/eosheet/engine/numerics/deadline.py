"""The time that one state may take, since a sheet is frozen while a cell works.

It is processor time, so that a busy machine changes no result. Each solver checks it as it starts.
"""

import time
from contextvars import ContextVar

from eosheet.errors import EosError, NotConverged

SECONDS = 20.0
CHECKS_PER_READING = 32  # the clock is slow to read, and most calls end before it is first read


class OutOfTime(EosError):
    """No kind of NoSolution, after which a search would try another way."""

    code = "#NUM!"


class Deadline:
    """`with Deadline():` raises NotConverged when its time is up. The outermost one counts."""

    def __enter__(self) -> None:
        self.seconds, self.checks, self.start = SECONDS, 0, 0.0
        self.token = None if running.get() else running.set(self)

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if self.token:
            running.reset(self.token)
            if isinstance(error, OutOfTime):
                raise NotConverged(str(error)) from None

    def check(self) -> None:
        self.checks += 1
        if self.checks == CHECKS_PER_READING:
            self.start = time.thread_time()
        elif self.checks % CHECKS_PER_READING == 0:
            self.check_clock()

    def check_clock(self) -> None:
        if time.thread_time() - self.start > self.seconds:
            raise OutOfTime(
                f"the search did not converge within its limit of {self.seconds:g} s, "
                "so the answer may exist all the same"
            )


running: ContextVar[Deadline | None] = ContextVar("running", default=None)


def check_deadline() -> None:
    if deadline := running.get():
        deadline.check()


def renew_deadline(share: float = 1.0) -> None:
    """For the next state of a range, which gets this share of the usual time."""
    if deadline := running.get():
        deadline.seconds, deadline.checks = share * SECONDS, 0

"""What can go wrong, in Python and in a cell."""

import sys
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

Result = TypeVar("Result")

# The packages through which a plugin's code is called.
CALLERS = {"eosheet", "numpy", "pluggy", "sympy", *sys.stdlib_module_names}


class EosError(Exception):
    """A failure whose message names its cause."""

    code = "#VALUE!"


class InputError(EosError):
    """The wrong kind of input, or an unknown name: `#VALUE!` in a cell."""


class NoSolution(EosError):
    """Outside the domain, or no such state: `#NUM!` in a cell."""

    code = "#NUM!"


class NotConverged(NoSolution):
    """A solver gave up, which does not show that there is no such state: `#NUM!` in a cell."""


class suppress_no_solution:
    """Like `contextlib.suppress(NoSolution, *others)`, except that NotConverged is let through.

    A search may steer by "there is no such state". It must not steer by "a solver gave up".
    """

    def __init__(self, *others: type[Exception]) -> None:
        self.kinds: tuple[type[Exception], ...] = (NoSolution, *others)

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        return isinstance(error, self.kinds) and not isinstance(error, NotConverged)


def or_none(search: Callable[..., Result], *arguments: Any) -> Result | None:
    """The result of the search, or None if it shows that there is no solution."""
    try:
        return search(*arguments)
    except NotConverged:
        raise
    except NoSolution:
        return None


class EosWarning(UserWarning):
    """A state outside a model's stated range, or failed elements in an array."""


@dataclass(frozen=True)
class CellError:
    """A spreadsheet's error value, such as `#NUM!`, and why it arose."""

    code: str
    reason: str = field(default="", compare=False)


# Not `warnings.catch_warnings`, which is slow and shared between threads.
collected: ContextVar[list[str] | None] = ContextVar("collected", default=None)


def warn(message: str) -> None:
    """Say that a result stands but deserves doubt. `EOS_WHY` shows the message."""
    messages = collected.get()
    if messages is None:
        warnings.warn(message, EosWarning, stacklevel=depth_of_caller())
    else:
        messages.append(message)


def depth_of_caller() -> int:
    """How far above `warn` the user's own code is, so that a warning points at their line."""
    depth, frame = 1, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("eosheet.", "numpy.")):
        depth, frame = depth + 1, frame.f_back
    return depth


@contextmanager
def collect_warnings() -> Iterator[list[str]]:
    """Gather the messages given to `warn`, in place of showing them."""
    messages: list[str] = []
    token = collected.set(messages)
    try:
        yield messages
    finally:
        collected.reset(token)


@contextmanager
def of_component(number: int) -> Iterator[None]:
    """Let errors and warnings say which component of a mixture they are about."""
    try:
        with collect_warnings() as doubts:
            yield
    except EosError as error:
        raise type(error)(f"component {number} of fluids: {error}") from None
    for doubt in doubts:
        warn(f"component {number} of fluids: {doubt}")


def place_of(error: BaseException) -> str:
    """The plugin's deepest line, as " (models.py, line 7)", or "" if it was never entered."""
    plugin, place = None, ""
    for frame, line in traceback.walk_tb(error.__traceback__):
        package = str(frame.f_globals.get("__name__")).partition(".")[0]
        if package == plugin or (plugin is None and package not in CALLERS):
            plugin, place = package, f" ({Path(frame.f_code.co_filename).name}, line {line})"
    return place

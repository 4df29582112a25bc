"""Printing that works wherever the output goes: a terminal, a file, a closed pipe or nowhere."""

import errno
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any, TextIO, cast

from eosheet.errors import EosError

# What writing gives after the reader has gone, as `head` does. Windows says "invalid argument".
READER_HAS_GONE = (errno.EPIPE, errno.EINVAL)


class Output:
    """A stream whose failure never interrupts a command, which may have files still to write."""

    def __init__(self, stream: TextIO | None) -> None:
        self.stream = stream or io.StringIO()  # Python has None for one closed from the start
        self.failure: OSError | None = None
        if isinstance(stream, io.TextIOWrapper):
            # Windows would save a file in the old code page, which lacks ρ and σ.
            is_chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="backslashreplace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self.stream, name)

    def write(self, text: str) -> int:
        self.attempt(lambda: self.stream.write(text))
        return len(text)

    def flush(self) -> None:
        self.attempt(self.stream.flush)

    def attempt(self, action: Callable[[], object]) -> None:
        try:
            action()
        except OSError as error:
            if error.errno not in READER_HAS_GONE:
                self.failure = error
            # The rest is discarded, or Python would fail again as it flushes at exit.
            with io.FileIO(os.devnull, "w") as nowhere:
                os.dup2(nowhere.fileno(), self.stream.fileno())


@contextmanager
def guarded_errors() -> Iterator[None]:
    with redirect_stderr(cast(TextIO, Output(sys.stderr))):
        yield


@contextmanager
def guarded_output() -> Iterator[None]:
    """Raises at the end if output was lost that someone wanted, as on a full disk."""
    output = Output(sys.stdout)
    try:
        with redirect_stdout(cast(TextIO, output)):
            yield
    finally:
        output.flush()
        if output.failure:
            raise EosError(f"cannot write the output: {output.failure.strerror}")


def progress_bar(**options: Any) -> Any:
    from tqdm import tqdm

    return tqdm(mininterval=0.2 if sys.stderr.isatty() else 5.0, **options)  # fewer lines in a log


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"

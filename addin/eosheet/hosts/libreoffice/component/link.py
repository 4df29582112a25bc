"""LibreOffice's end of the pipes to the worker: start it, ask it, and replace it if it fails."""

from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import sys
import threading
import time
from io import BufferedReader
from pathlib import Path
from typing import cast

READY = b"eosheet is ready"
TAKEN = b"\t"  # starts a reply, before any work is done. JSON ignores it
WORKING = b"\r"  # likewise. It says that a range has got further, which renews the time limit
DEFAULT_SECONDS = 120.0
SECONDS_TO_START = 120.0
# A worker that cannot start is not tried again for each of a sheet's thousands of cells.
SECONDS_BETWEEN_STARTS = 5.0
# These point at LibreOffice's own libraries.
NOT_INHERITED = ("PYTHON", "LD_LIBRARY_PATH", "DYLD_", "__PYVENV_LAUNCHER__")


class WorkerFailure(Exception):
    """The worker gave no answer. The message says why."""


class NotTaken(WorkerFailure):
    """The worker had ended before it could read the request."""


class Link:
    def __init__(self, command: list[str]) -> None:
        self.command = command
        self.seconds = seconds_allowed()
        self.worker: Worker | None = None
        self.next_start = 0.0
        self.lock = threading.Lock()

    def ask(self, request: bytes) -> bytes:
        """Only a worker's own word shows that it lives. A dying process still seems to run."""
        with self.lock:
            if self.worker and self.worker.process.poll() is None:
                with contextlib.suppress(NotTaken):
                    return self.worker.exchange(request, self.seconds)
            self.worker = self.start()
            return self.worker.exchange(request, self.seconds)

    def start(self) -> Worker:
        if time.monotonic() >= self.next_start:
            with contextlib.suppress(OSError, WorkerFailure):
                return Worker(self.command)
            self.next_start = time.monotonic() + SECONDS_BETWEEN_STARTS
        raise WorkerFailure(f"eosheet does not start in {self.command[0]}. Run: eosheet doctor")


class Worker:
    def __init__(self, command: list[str]) -> None:
        self.process = subprocess.Popen(
            list(map(for_system, command)),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=for_system(str(Path(command[0]).parent)),
            env=worker_environment(),
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        assert self.process.stdin and self.process.stdout
        self.requests, self.replies = (
            self.process.stdin,
            cast("BufferedReader", self.process.stdout),
        )
        self.deadline = float("inf")
        threading.Thread(target=self.watch, daemon=True).start()
        while self.exchange(b"", SECONDS_TO_START).strip() != READY:
            pass  # something printed while Python was starting

    def exchange(self, request: bytes, seconds: float) -> bytes:
        self.deadline = time.monotonic() + seconds
        try:
            self.requests.write(request)
            self.requests.flush()
            reply = self.read_line(seconds)
        except OSError:
            reply = b""
        deadline, self.deadline = self.deadline, float("inf")
        if reply.endswith(b"\n"):
            return reply
        is_overdue = time.monotonic() > deadline
        self.kill()
        status = self.process.wait()
        if is_overdue:
            raise WorkerFailure(f"no answer in {seconds:g} s, the limit that EOSHEET_TIMEOUT sets")
        failure = WorkerFailure if TAKEN in reply else NotTaken
        raise failure(f"eosheet's Python ended during the call, with status {status}")

    def read_line(self, seconds: float) -> bytes:
        parts = [b""]
        while not parts[-1].endswith(b"\n") and (arrived := self.replies.peek()):
            parts.append(self.replies.readline(len(arrived)))
            if WORKING in parts[-1]:
                self.deadline = time.monotonic() + seconds
        return b"".join(parts)

    def watch(self) -> None:
        """Windows cannot time out a read from a pipe, so the read is ended from the other side."""
        while self.process.poll() is None and time.monotonic() <= self.deadline:
            time.sleep(0.25)
        self.kill()

    def kill(self) -> None:
        with contextlib.suppress(OSError):
            if sys.platform == "win32":
                self.process.kill()
            else:  # with any child of a plugin's that holds the pipe open
                os.killpg(self.process.pid, signal.SIGKILL)


def for_system(text: str) -> str:
    """In the C locale LibreOffice's Python can pass an accent only as the bytes of UTF-8."""
    if sys.getfilesystemencoding() != "ascii":
        return text
    return os.fsdecode(text.encode("utf-8", "surrogateescape"))


def worker_environment() -> dict[str, str]:
    return {name: text for name, text in os.environ.items() if not name.startswith(NOT_INHERITED)}


def seconds_allowed() -> float:
    try:
        seconds = float(os.environ.get("EOSHEET_TIMEOUT", ""))
    except ValueError:
        return DEFAULT_SECONDS
    return seconds if seconds > 0 else DEFAULT_SECONDS

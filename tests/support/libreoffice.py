"""A real LibreOffice for tests to drive, with a profile of its own."""

import json
import os
import signal
import subprocess
import sys
import sysconfig
import threading
import time
import venv
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext, suppress
from functools import partial
from pathlib import Path

import pytest

from eosheet.functions.catalogue import catalogue
from eosheet.hosts.libreoffice import extension, headless, worker
from eosheet.hosts.libreoffice.office import Office

SECONDS = 300  # for one answer. A LibreOffice may serve the tests for as long as they last
needs_libreoffice = pytest.mark.skipif(
    not os.environ.get("CI") and not (sys.platform == "linux" and Office.find()),
    reason="these tests need LibreOffice, on Linux",
)


class Calc:
    """Has the methods of `in_libreoffice.Calc`, which it calls through a pair of named pipes."""

    def __init__(self, requests, replies, waiting=nullcontext):
        self.requests, self.replies, self.waiting = requests, replies, waiting

    def send(self, method, *arguments):
        """Without waiting for the result."""
        print(json.dumps([method, arguments], default=str), file=self.requests, flush=True)

    def __getattr__(self, method):
        def call(*arguments):
            with self.waiting():
                self.send(method, *arguments)
                reply = self.replies.readline()
            result, failure = json.loads(reply or '[null, "LibreOffice ended"]')
            assert not failure, failure
            return result

        return call


@contextmanager
def running(folder, files=None, **variables):
    """LibreOffice with the extension in `files`, or else with what is installed in `folder`."""
    pipes = [folder / "requests", folder / "replies"]
    for pipe in pipes:
        pipe.unlink(missing_ok=True)
        os.mkfifo(pipe)
    # Opened for both directions, a named pipe neither waits for the other end nor loses it.
    requests, replies = (os.open(pipe, os.O_RDWR) for pipe in pipes)
    variables = {"LC_ALL": "C.UTF-8", "LANGUAGE": "", **variables}
    task = Path(__file__).with_name("in_libreoffice.py")
    with (
        ThreadPoolExecutor() as pool,
        os.fdopen(requests, "w") as asking,
        os.fdopen(replies) as hearing,
    ):
        order = folder, files or {}, task, list(map(str, pipes)), None, variables
        office = pool.submit(headless.run_task, *order)
        office.add_done_callback(lambda _: os.write(replies, b'[null, "LibreOffice ended"]\n'))
        try:
            yield Calc(asking, hearing, partial(killed_if_stuck, folder))
        finally:
            with killed_if_stuck(folder):
                print("null", file=asking, flush=True)
                office.result()


@contextmanager
def killed_if_stuck(folder):
    def kill():
        for pid in offices_in(folder / "profile"):
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)

    (timer := threading.Timer(SECONDS, kill)).start()
    try:
        yield
    finally:
        timer.cancel()


def offices_in(folder):
    """The processes whose profile is there."""
    argument = f"-env:UserInstallation={folder.as_uri()}".encode()
    return [pid for pid, (_, command) in processes().items() if argument in command]


def extension_files():
    return extension.files(list(catalogue().values()), worker.command())


def processes():
    """For each living process, its parent and its command line."""
    found = {}
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            state, parent = (folder / "stat").read_text().rpartition(")")[2].split()[:2]
            if state != "Z" or len(list(folder.glob("task/*"))) > 1:  # threads outlast the first
                found[int(folder.name)] = int(parent), (folder / "cmdline").read_bytes()
    return found


def workers_of(office):
    return [pid for pid, (parent, _) in processes().items() if parent == office]


def soon(condition):
    deadline = time.monotonic() + SECONDS
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)
    return bool(condition())


class Environment:
    """A virtual environment that borrows this one's packages, and can have plugins of its own."""

    def __init__(self, folder):
        venv.create(folder, symlinks=True)
        self.folder, self.python = folder, folder / "bin" / "python"
        (self.packages,) = folder.glob("lib/python*/site-packages")
        borrowed = f"import site; site.addsitedir({sysconfig.get_path('purelib')!a})\n"
        (self.packages / "borrowed.pth").write_text(borrowed)

    def add_plugin(self, source):
        (info := self.packages / "eosheet_extra-1.0.dist-info").mkdir()
        (info / "METADATA").write_text("Name: eosheet-extra\nVersion: 1.0\n")
        (info / "entry_points.txt").write_text("[eosheet]\nextra = eosheet_extra\n")
        (self.packages / "eosheet_extra.py").write_text(source, encoding="utf-8")

    def eosheet(self, *arguments, **variables):
        command = [self.python, "-m", "eosheet", *arguments]
        return subprocess.run(command, env=os.environ | variables, capture_output=True, text=True)

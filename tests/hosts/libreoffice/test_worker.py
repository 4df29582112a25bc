"""The worker's life beside a real LibreOffice, with a plugin that misbehaves."""

import json
import os
import signal
import subprocess
from contextlib import suppress
from pathlib import Path
from unittest import mock

import pytest

from eosheet.errors import EosError
from eosheet.functions import PR_Z
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.libreoffice import extension
from eosheet.hosts.libreoffice.component.link import Link, Worker
from eosheet.hosts.libreoffice.worker import command
from support import books
from support.libreoffice import (
    Environment,
    needs_libreoffice,
    offices_in,
    processes,
    running,
    soon,
    workers_of,
)

pytestmark = needs_libreoffice

FORMULA, Z = "=PR_Z(300,1,190.6,4.604,0.011)", PR_Z(300, 1, 190.6, 4.604, 0.011)
SLOW_WORKER = """
import time
from eosheet.hosts.libreoffice import worker
from eosheet.plugin import Function, Number

def serve():
    worker.serve(lambda: {"X": Function("X", lambda s: time.sleep(s) or s, "", [Number("s")])})
"""
PLUGIN = """
import os, pathlib, subprocess, sys, time
from eosheet.plugin import Function, Text, hookimpl

print("loading")

def noisy():
    print("[[1]]")
    os.write(1, b"[[2]]\\n")
    return 3.0 + len(sys.stdin.read())

def hang(path):
    pathlib.Path(path).write_text(str(os.getpid()))
    time.sleep(600)

def hang_with_child():
    subprocess.run([sys.executable, "-c", "import time; time.sleep(600)"], close_fds=False)

@hookimpl
def eosheet_functions():
    return [
        Function("X_DIE", lambda: os._exit(7), "Ends <its> process & all."),
        Function("X_HANG", hang, "", [Text("path")]),
        Function("X_WAIT", hang_with_child, ""),
        Function("X_NOISY", noisy, ""),
        Function("X_RAISE", lambda: {}["key"], ""),
        Function("X_PID", lambda: float(os.getpid()), ""),
    ]
"""


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    environment = Environment(tmp_path_factory.mktemp("worker") / "Zoë's env")
    environment.add_plugin(PLUGIN)
    return environment


@pytest.fixture(scope="module")
def files(environment):
    package = environment.folder / "eosheet.oxt"
    assert environment.eosheet("install", "libreoffice", "--to", package).returncode == 0
    return {name: text.decode() for name, text in books.parts(package.read_bytes()).items()}


@pytest.fixture(scope="module")
def calc(files, tmp_path_factory):
    with running(tmp_path_factory.mktemp("calc"), files) as calc:
        calc.open()
        yield calc


def result(calc, formula):
    calc.type({"A1": formula})
    return calc.value("A1")


def test_one_worker_starts_on_first_use_and_ends_with_libreoffice(files, tmp_path):
    with running(tmp_path, files) as calc:
        calc.open()
        assert (result(calc, "=1+1"), workers_of(calc.pid())) == (2, [])
        worker = result(calc, "=X_PID()")
        (path := tmp_path / "other.xlsx").write_bytes(books.book({"A1": "=X_PID()"}))
        calc.open(path)
        assert workers_of(calc.pid()) == [calc.value("A1")] == [worker]
    assert soon(lambda: worker not in processes())


def test_an_accented_environment_starts_in_the_c_locale(files, tmp_path):
    with running(tmp_path, files, LC_ALL="C") as calc:
        calc.open()
        assert result(calc, FORMULA) == Z


def test_a_busy_worker_ends_when_libreoffice_is_killed(files, tmp_path):
    note = tmp_path / "worker"
    with pytest.raises(EosError, match="ended early"), running(tmp_path, files) as calc:
        calc.open()
        office = calc.pid()
        calc.send("type", {"A1": f'=X_HANG("{note}")'})
        calc.send("value", "A1")
        assert soon(lambda: note.exists() and note.read_text())
        os.kill(office, signal.SIGKILL)
    assert soon(lambda: int(note.read_text()) not in processes())


def test_a_worker_that_dies_costs_one_cell(calc):
    assert result(calc, "=X_DIE()") == "#N/A"
    assert "with status 7" in result(calc, '=EOS_WHY("X_DIE")')
    assert result(calc, FORMULA) == Z


def test_a_worker_killed_between_calls_costs_none(calc):
    worker = int(result(calc, "=X_PID()"))
    os.kill(worker, signal.SIGKILL)
    assert result(calc, FORMULA) == Z


def test_a_worker_that_ends_before_it_reads_a_call_costs_none():
    link = Link(command())
    assert link.ask(request := b'["FLUID", ["CO2", "CAS"]]\n')
    doomed = link.worker.process
    os.kill(doomed.pid, signal.SIGSTOP)  # as when it is dying, but not yet dead
    os.waitid(os.P_PID, doomed.pid, os.WSTOPPED | os.WNOWAIT)
    with mock.patch.object(link.worker, "requests", wraps=link.worker.requests) as requests:
        requests.flush.side_effect = doomed.kill
        assert json.loads(link.ask(request)) == [["124-38-9"]]
    link.worker.kill()


def test_a_worker_that_hangs_is_replaced(files, tmp_path):
    """No call here has to beat the limit, which a busy machine could keep it from doing."""
    with running(tmp_path, files, EOSHEET_TIMEOUT="1") as calc:
        calc.open()
        assert result(calc, "=X_WAIT()") == "#N/A"
        assert workers_of(calc.pid()) == []
        assert "no answer in 1 s" in result(calc, '=EOS_WHY("X_WAIT")')


def test_only_a_range_that_gets_further_renews_the_limit(tmp_path, monkeypatch):
    (tmp_path / "slow.py").write_text(SLOW_WORKER)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    worker = Worker(command("slow"))
    for seconds, renews in [(1.5, False), ([[0.1], [4.0]], True)]:
        deadlines = set()
        with mock.patch.object(worker, "replies", wraps=(replies := worker.replies)) as reading:
            reading.peek.side_effect = lambda: deadlines.add(worker.deadline) or replies.peek()  # noqa: B023
            assert json.loads(worker.exchange(json.dumps(["X", [seconds]]).encode() + b"\n", 600))
        assert (len(deadlines) > 1) == renews
    worker.kill()


def test_a_plugin_cannot_disturb_the_conversation(calc):
    assert result(calc, "=X_NOISY()") == 3
    assert result(calc, "=X_RAISE()") == "#VALUE!"
    assert "KeyError" in result(calc, '=EOS_WHY("X_RAISE")')
    assert result(calc, FORMULA) == Z
    assert calc.wizard()["X_DIE"] == ["Ends <its> process & all. From eosheet-extra 1.0.", []]


def test_no_network_port_is_open(calc):
    def sockets(pid):
        links = []
        for path in Path(f"/proc/{pid}/fd").iterdir():
            with suppress(FileNotFoundError):  # closed meanwhile
                links.append(str(path.readlink()))
        return {link[len("socket:[") : -1] for link in links if link.startswith("socket:")}

    assert sockets(int(result(calc, "=X_PID()"))) == set()
    tables = [Path("/proc/net", kind) for kind in ("tcp", "tcp6", "udp", "udp6")]
    lines = [line for table in tables if table.exists() for line in table.read_text().splitlines()]
    assert not sockets(calc.pid()) & {line.split()[9] for line in lines}


def test_a_python_that_is_gone_is_named(tmp_path):
    gone = str(tmp_path / "gone" / "python")
    with running(tmp_path, extension.files(list(catalogue().values()), [gone])) as calc:
        calc.open()
        assert result(calc, FORMULA) == "#N/A"
        assert f"{gone}. Run: eosheet doctor" in result(calc, '=EOS_WHY("PR_Z")')


@pytest.mark.parametrize("how", ["timeout", "interrupt"])
def test_recalc_gives_up_and_leaves_nothing_behind(environment, tmp_path, how):
    (temporary := tmp_path / "tëmp dir").mkdir()
    note, output = tmp_path / "worker", tmp_path / "out.xlsx"
    (path := tmp_path / "slow.xlsx").write_bytes(books.book({"A1": f'=X_HANG("{note}")'}))
    options = ["--engine", "libreoffice", "-o", output, *["--timeout", "1"] * (how == "timeout")]
    hearing = ["env", "--default-signal=INT"]  # a shell's background job ignores Ctrl-C
    recalc = subprocess.Popen(
        [*hearing, environment.python, "-m", "eosheet", "recalc", path, *options],
        env=os.environ | {"TMPDIR": str(temporary)},
        stderr=subprocess.PIPE,
        text=True,
    )
    if how == "interrupt":
        assert soon(lambda: note.exists() and note.read_text())
        assert offices_in(temporary)
        recalc.send_signal(signal.SIGINT)
        assert soon(lambda: int(note.read_text()) not in processes())
    message = recalc.communicate()[1]
    assert recalc.returncode and ("did not finish within 1 s" in message) == (how == "timeout")
    assert soon(lambda: not offices_in(temporary))
    assert not output.exists() and not list(temporary.iterdir())

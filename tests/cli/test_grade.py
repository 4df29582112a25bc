"""`eosheet grade` on folders. tests/recalc/test_marking.py has the marks themselves."""

import csv
import math
import os
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import psutil
import pytest

from eosheet.cli import main, worker
from eosheet.errors import InputError
from support import books
from support.libreoffice import soon
from support.reference import TESTS

NAMES = {"T": "=Sheet1!$A$1", "answer_10": "=Sheet1!$B$2", "Answer_2": "=Sheet1!$B$1"}
ENDLESS = "#=SUM(_xlfn.MAP(_xlfn.SEQUENCE(9999),_xlfn.LAMBDA(_xlpm.i,SUM(_xlfn.SEQUENCE(999999)))))"
WORKBOOKS = TESTS.parent / "workbooks"


def homework(first="=2*T", second="=T^2"):
    return books.book({"A1": 300, "B1": first, "B2": second}, NAMES)


def hand_in(files):
    for name, content in files.items():
        (path := Path("in", name)).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def rows():
    with Path("marks.csv").open(encoding="utf-8-sig", newline="") as file:
        return {name: rest for name, *rest in csv.reader(file)}


@pytest.fixture
def grade(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("key.xlsx").write_bytes(homework())

    def run(*options):
        status = main(["grade", "in", "--key", "key.xlsx", "-o", "marks.csv", *map(str, options)])
        return status, *capsys.readouterr()

    return run


def test_every_file_gets_its_row_or_is_named(grade):
    hand_in(
        {
            "a slow.xlsx": homework(ENDLESS),
            "cut.xlsx": homework()[:900],
            "empty.xlsx": b"",
            "essay.pdf": b"%PDF",
            "Moodle 17/Zoë.XLSX": homework(second=90000),
            "no suffix": homework(None, "=T"),
            "key.xlsx": homework(),
            "~$cut.xlsx": b"",
        }
    )
    Path("in/Moodle 18").mkdir()
    status, out, err = grade("--timeout", 1, "--key", "in/key.xlsx")
    found = rows()
    assert status == 0 and "7 files, 2 answers" in out and "5 could not be marked" in out
    assert "7/7" in err and "~$cut.xlsx" in err and "key.xlsx, which is the key" in err
    assert found.pop("file") == ["score", "Answer_2", "answer_10", "note"]
    assert found.pop("Moodle 17/Zoë.XLSX") == ["1", "right", "typed", ""]
    assert found.pop("no suffix") == ["0", "blank", "wrong", ""]
    reasons = {
        "Moodle 18": "not a file",
        "a slow.xlsx": "gave up after 1 s",
        "cut.xlsx": "corrupt",
        "empty.xlsx": "empty",
        "essay.pdf": "not an .xlsx",
    }
    assert found.keys() == reasons.keys()
    for name, (*marks, note) in found.items():
        assert marks == ["0", "error", "error"]
        assert note.startswith("Not marked") and reasons[name] in note
    assert Path("marks.csv").read_bytes().startswith(b"\xef\xbb\xbf")  # or Excel misreads Zoë


def test_text_stays_text(grade):
    names = ["=1+1", "@a;-2", "{=1}", "mailto.x\x1b"]
    hand_in(dict.fromkeys(names, homework('=T*"a;=1+1"')))
    assert grade()[0] == 0
    found = rows()
    assert list(found) == ["file", "'=1+1", "'@a;'-2", "mailto.x\\x1b", "{=1}"]
    assert "a;'=1+1" in found["{=1}"][-1]
    for _ in range(2):  # the marks of the first run are no hand-in
        assert grade("-o", "in/marks.xlsx")[0] == 0
    sheet = openpyxl.load_workbook("in/marks.xlsx").active
    assert [cell.value for cell in sheet["A"]] == ["file", "=1+1", "@a;-2", "mailto.x\\x1b", "{=1}"]
    assert {cell.data_type for cell in sheet["A"]} == {"s"} and sheet["B2"].value == 1


def test_other_answers_and_another_tolerance(grade):
    hand_in({"a.xlsx": homework("=2.03*T", "=1.03*T^2")})
    _, out, err = grade("--answers", "answer_10, Sheet1!B1", "T", "--tolerance", "2%")
    assert rows()["file"] == ["score", "answer_10", "Sheet1!B1", "T", "note"]
    assert rows()["a.xlsx"] == ["2", "wrong", "right", "right", ""] and "within 2%" in out
    assert "a typed value will pass for answer_10, Sheet1!B1, T" in err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--tolerance", "0.5"], "write it as a percentage"),
        (["--tolerance", "close"], "not a number"),
        (["-o", "marks.txt"], "must end in .csv or .xlsx"),
        (["-o", "nowhere/marks.csv"], "no such folder"),
        (["-o", "key.xlsx"], "is the key or a hand-in"),
        (["-o", "in/a.xlsx"], "is the key or a hand-in"),
        (["--key", "in/a.xlsx"], "holds no hand-ins"),
        (["--answers", "work"], "key.xlsx: the answer work is #NAME?"),
    ],
)
def test_refusals(grade, options, message):
    hand_in({"a.xlsx": homework()})
    status, _, err = grade(*options)
    assert status == 1 and message in err and not Path("marks.csv").exists()
    assert Path("in/a.xlsx").stat().st_size == Path("key.xlsx").stat().st_size


def test_the_problems_are_marked_by_their_worked_answers(grade):
    hand_in({path.name: path.read_bytes() for path in WORKBOOKS.glob("problems*.xlsx")})
    status, _, err = grade("--key", WORKBOOKS / "problems_answers.xlsx")
    found = rows()
    assert status == 0 and "warning" not in err
    assert set(found["problems_answers.xlsx"][1:]) == {"right", ""}
    assert set(found["problems.xlsx"][1:]) == {"blank", ""}
    assert set(found["problems_standalone.xlsx"][1:-1]) == {"blank"}


@pytest.fixture
def helper():
    yield (started := worker.Worker())
    started.end()


def test_memory_is_limited(helper, monkeypatch):
    monkeypatch.setattr(worker, "MEGABYTES", 200)
    with pytest.raises(InputError, match="over 200 MB"):
        helper.run(exec, "import time; held = b'x' * 250_000_000; time.sleep(99)", seconds=99)
    assert helper.is_spent()


def test_memory_that_stays_in_use_is_not_held_against_the_next_file(helper, monkeypatch):
    monkeypatch.setattr(worker, "MEGABYTES", 400)
    assert not helper.is_spent()
    helper.run(exec, "import sys; sys.held = b'x' * 200_000_000", seconds=99)
    assert helper.is_spent()


def test_a_crash_is_reported(helper):
    with pytest.raises(InputError, match="crashed"):
        helper.run(os._exit, 9, seconds=math.inf)


def test_waiting_is_limited_too(helper):
    with pytest.raises(InputError, match="gave up"):
        helper.run(time.sleep, 99, seconds=0.02)


def test_the_worker_ends_with_a_command_that_is_killed():
    script = (
        "import os, time; from eosheet.cli.worker import Worker; worker = Worker();"
        "print(worker.run(os.getpid, seconds=99), flush=True);"
        "worker.run(time.sleep, 99, seconds=99)"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as command:
        child = psutil.Process(int(command.stdout.readline()))
        command.kill()

    def has_ended():
        try:
            return child.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    assert soon(has_ended)

"""Every command, run as `eosheet.exe` in a folder whose name no code page holds."""

import csv
import os
import subprocess
import sys
from pathlib import Path

import pytest
from scipy.constants import R
from windows.programs import EOSHEET, SECONDS, eosheet, installed_addin, run

from eosheet.cli import COMMANDS
from support import books


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    (folder := tmp_path / "Ünï 大学").mkdir()
    monkeypatch.chdir(folder)
    monkeypatch.setenv("APPDATA", str(folder / "AppData"))


def test_install_doctor_and_uninstall():
    assert "eosheet.xlam" in eosheet("install", "excel")
    addin = installed_addin()
    report = eosheet("doctor")
    assert f"ok     {addin} is up to date" in report
    assert "ok     Python answers a call through xlwings' DLL and COM" in report
    with addin.open("rb"):  # as Excel holds it
        assert "If Excel is open, close it" in eosheet("uninstall", "excel", status=1)
    assert f"Removed {addin}" in eosheet("uninstall", "excel")
    assert not list(addin.parent.iterdir())


def test_doctor_finds_a_fault_that_shows_only_through_the_dll():
    """Here Python starts well by hand, and fails when the DLL starts it."""
    eosheet("install", "excel")
    is_chosen = "'SABOTAGE' in os.environ and sys.orig_argv[-1].startswith('{')"  # a CLSID
    saboteur = Path(sys.prefix, "Lib", "site-packages", "saboteur.pth")
    saboteur.write_text(f"import os, sys; {is_chosen} and os._exit(1)")
    report = eosheet("doctor", status=1, env=os.environ | {"SABOTAGE": "1"})
    assert "fault  a call through xlwings' DLL fails: Python process exited" in report


def test_eval():
    assert eosheet("eval", "=PR_Z(300,1,190.6,4.604,0.011)").startswith("0.97859")
    assert "大学" in eosheet("eval", '=FLUID("大学","Tc")', status=1)


def test_redirected_output_is_utf_8():
    with Path("help.txt").open("wb") as file:
        subprocess.run([EOSHEET, "functions"], stdout=file, check=True, timeout=SECONDS)
    text = Path("help.txt").read_bytes().decode()
    assert "ρ" in text and "³" in text and "\\u" not in text and "\r\r" not in text


@pytest.mark.parametrize("arguments", [["functions"], ["--help"], ["workbooks", "class"]])
def test_a_closed_pipe_is_no_error(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        done = subprocess.run(
            [EOSHEET, *arguments], stdout=pipe, stderr=subprocess.PIPE, timeout=SECONDS
        )
    assert (done.returncode, done.stderr) == (0, b"")


def test_workbooks_and_recalc():
    eosheet("workbooks", "class")
    shown = eosheet("recalc", r"class\preos.xlsx", "--show", "roots", "-o", "mine.xlsx")
    assert "0.8971" in shown and "0 error cells" in shown
    with Path("mine.xlsx").open("rb"):  # as Excel holds it
        Path("small.xlsx").write_bytes(books.formula_book(["=1+1"]))
        assert "cannot write" in eosheet("recalc", "small.xlsx", "-o", "mine.xlsx", status=1)
    assert {path.name for path in Path().iterdir()} == {"class", "mine.xlsx", "small.xlsx"}


def test_grade():
    def homework(answer):
        return books.book({"A1": 3, "B1": answer}, {"T": "=Sheet1!$A$1", "answer": "=Sheet1!$B$1"})

    endless = "{=SUM(MAP(SEQUENCE(9999),LAMBDA(_xlpm.i,SUM(SEQUENCE(999999)))))}"
    Path("key.xlsx").write_bytes(homework("=2*T"))
    Path("in").mkdir()
    for name, answer in {"slow": endless, "Zoë": "=T+T", "大": 6}.items():
        Path("in", f"{name}.XLSX").write_bytes(homework(answer))
    eosheet("grade", "in", "--key", "key.xlsx", "-o", "marks.csv", "--timeout", "0.5")
    with Path("marks.csv").open(encoding="utf-8-sig", newline="") as file:
        slow, *others = csv.DictReader(file)
    assert "gave up" in slow["note"] and [row["answer"] for row in others] == ["right", "typed"]


def test_relink():
    linked = books.linked(books.formula_book(["=[1]!PR_Z(1)"]), ["/Users/zoe/eosheet.xlam"])
    Path("theirs.xlsx").write_bytes(linked)
    assert "Removed the link" in eosheet("relink", "theirs.xlsx", "-o", "mine.xlsx")
    assert b"<f>PR_Z(1)</f>" in b"".join(books.parts(Path("mine.xlsx").read_bytes()).values())


def test_new_plugin_and_check_plugin():
    assert "=MINE_PSAT(" in eosheet("new-plugin", "mine")
    compile(Path("mine", "eosheet_mine.py").read_bytes(), "mine", "exec")
    assert "VDW passes" in eosheet("check-plugin", "VDW")


def test_fit():
    rows = [(T, V, R * T / (V - 40) - 3e5 / V**2) for T in (350, 400) for V in (250, 1000, 4000)]
    with Path("data.csv").open("w", encoding="cp1252", newline="") as file:
        csv.writer(file).writerows([("T [K]", "V [cm³/mol]", "P [MPa]"), *rows])
    model = ["--model", "P = R*T/(V - b) - a/V^2", "--fluid", "a=2e5; b=30", "--free", "a,b"]
    assert "300000" in eosheet("fit", "data.csv", *model, "--plot", "fit.png")
    assert Path("fit.png").read_bytes().startswith(b"\x89PNG")


def test_simulate():
    assert "±" in eosheet("simulate", "0.2", "--collisions", "5000", "-o", "run.csv")
    with Path("run.csv").open(newline="") as file:
        [result] = csv.DictReader(file)
    carnahan_starling = (1 + 0.2 + 0.2**2 - 0.2**3) / (1 - 0.2) ** 3
    assert float(result["Z"]) == pytest.approx(carnahan_starling, rel=0.05)


def test_every_command_loads():
    script = f"from eosheet.cli import parser_for; [parser_for([name]) for name in {[*COMMANDS]}]"
    assert run(sys.executable, "-c", script) == ""

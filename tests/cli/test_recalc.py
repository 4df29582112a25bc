import gc
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from unittest import mock

import pytest

from eosheet.cli import main, time_limit
from eosheet.cli import recalc as command
from eosheet.functions import PR_TSAT, PR_Z, ranges
from support import books
from support.reference import HOMEWORK, TESTS

OLE = bytes.fromhex("D0CF11E0A1B11AE1") + bytes(504)
SAMPLE = HOMEWORK.read_bytes()

needs_libreoffice = pytest.mark.skipif(
    not shutil.which("soffice") and not os.environ.get("CI"), reason="LibreOffice is not installed"
)


@pytest.fixture
def recalc(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(content, *options, name="in.xlsx"):
        if content is not None:
            (tmp_path / name).write_bytes(content)
        return main(["recalc", name, *options]), *capsys.readouterr()

    # Hypothesis leaves a callback here, which would swallow the time limit's interrupt.
    callbacks, gc.callbacks[:] = gc.callbacks[:], []
    yield run
    gc.callbacks.extend(callbacks)


def test_errors_are_listed_and_nothing_is_written(recalc, tmp_path):
    status, out, err = recalc(SAMPLE)
    assert status == 0
    assert [line.split()[:2] for line in out.splitlines()] == [
        ["Saturation!B7:", "#NUM!"],
        ["Saturation!C7:", "#NUM!"],
    ]
    assert "above the critical point" in out
    assert "2 error cells; nothing written" in err
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [SAMPLE]


def test_strict_still_writes(recalc, tmp_path):
    assert recalc(SAMPLE, "--strict", "-o", "out.xlsx")[0] == 1
    assert books.cached((tmp_path / "out.xlsx").read_bytes(), "Saturation")["B7"] == "#NUM!"
    assert recalc(SAMPLE, "--strict", "--set", "Saturation!A7=190")[0] == 0


@pytest.mark.parametrize("where", ["Fluid data!B1", "'Fluid data'!$B$1", "tcrit"])
def test_set_and_show(recalc, where):
    _, out, _ = recalc(SAMPLE, "--set", f"{where}=210", "--show", "Saturation!B9")
    assert float(out) == PR_TSAT(0.101325, 210, 4.604, 0.011)


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        (" 1e-3 ", 0.001),
        ("−0,004", -0.004),
        ("5%", 0.05),
        ("true", True),
        ("", None),
        ("Tc=304.2; Pc=7.382", "Tc=304.2; Pc=7.382"),
        ('"007"', "007"),
        ("74-82-8", "74-82-8"),
        ("nan", "nan"),
    ],
)
def test_what_set_stores(recalc, tmp_path, typed, stored):
    assert recalc(books.book({"A1": 9}), "--set", f"A1={typed}", "-o", "in.xlsx")[0] == 0
    assert books.cached((tmp_path / "in.xlsx").read_bytes()).get("A1") == stored


def test_show_takes_a_sheet_and_disarms_its_text(recalc):
    _, out, _ = recalc(
        books.book({"A1": "\x1b[2J", "A2": "1\xa0K", "B2": "=1/4"}), "--show", "Sheet1"
    )
    assert out == "\\x1b[2J\n1\xa0K      0.25\n"


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        (None, [], "cannot read"),
        (b"", [], "empty"),
        (b"T,P\n300,1\n", [], "not an .xlsx"),
        (SAMPLE[:5000], [], "corrupt"),
        (books.zipped({"a.txt": "a"}), [], "not an .xlsx"),
        (books.edited(SAMPLE, "xl/worksheets/sheet1.xml", "</row>", ""), [], "corrupt"),
        (books.edited(SAMPLE, "xl/worksheets/sheet1.xml", "190.6", "hot"), [], "B1"),
        (OLE + "Workbook".encode("utf-16-le"), [], "old .xls"),
        (OLE + "EncryptedPackage".encode("utf-16-le"), [], "encrypted"),
        (books.zipped({"mimetype": "x.opendocument.spreadsheet"}), [], "--engine libreoffice"),
        (SAMPLE, ["--set", "B3"], "CELL=VALUE"),
        (SAMPLE, ["--set", "B3=1"], "Fluid data, Densities, Saturation"),
        (SAMPLE, ["--set", "Tcrit=1,000"], "ambiguous"),
        (SAMPLE, ["--set", "Tcrit==A1"], "not a formula"),
        (SAMPLE, ["--show", "Nowhere!A1"], "no sheet"),
        (SAMPLE, ["--timeout", "1e-9"], "gave up"),
        (SAMPLE, ["-o", "out.ods"], "must end in .xlsx"),
        (SAMPLE, ["-o", "no folder/out.xlsx"], "cannot write"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_is_one_line(recalc, tmp_path, content, options, words):
    status, out, err = recalc(content, "-o", "out.xlsx", *options)
    [line] = err.splitlines()
    assert (status, out) == (1, "")
    assert words in line
    assert [path.read_bytes() for path in tmp_path.iterdir()] in ([], [content])


def test_damage_anywhere_gives_no_traceback(recalc):
    generator, parts = random.Random(1), books.parts(SAMPLE)
    names = [name for name in parts if "sheet" in name or "workbook" in name or "chart" in name]
    for _ in range(60):
        name = generator.choice(names)
        pieces = parts[name].split(b'"')
        pieces[generator.randrange(1, len(pieces), 2)] = generator.choice([b"", b"x", b"-1", b"A1"])
        status, _, err = recalc(books.zipped(parts | {name: b'"'.join(pieces)}), "-o", "out.xlsx")
        assert status == 0 or len(err.splitlines()) == 1


@pytest.mark.parametrize("ctrl_c", [signal.default_int_handler, signal.SIG_IGN], ids=["on", "off"])
def test_with_no_time_limit_a_formula_that_never_ends_is_given_up(
    recalc, monkeypatch, request, ctrl_c
):
    before = signal.signal(signal.SIGINT, ctrl_c)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    monkeypatch.setattr(time_limit, "STALL_SECONDS", 0.3)
    status, _, err = recalc((TESTS / "samples/recalc/timeout_ignored.xlsx").read_bytes())
    assert status == 1
    assert "--timeout allows more" in err


def test_a_long_run_shows_progress(recalc, monkeypatch):
    assert "209/209" not in recalc(books.formula_book(["=1"] * 209))[2]
    monkeypatch.setattr(command, "QUIET_SECONDS", 0)
    assert "209/209" in recalc(SAMPLE)[2]


def test_a_long_range_shows_progress_and_is_no_stall(recalc, monkeypatch):
    """By this clock each row takes a second, and the limit is 60."""
    rows = []
    monkeypatch.setattr(command, "QUIET_SECONDS", 0)
    monkeypatch.setattr(
        time_limit, "time", mock.Mock(monotonic=time.monotonic, process_time=rows.__len__)
    )
    monkeypatch.setattr(time_limit, "TICK_SECONDS", 0.001)
    monkeypatch.setattr(ranges, "renew_deadline", lambda *_: rows.append(time.sleep(0.002)))
    formula = '#=MIX_Z(400,1,SEQUENCE(150,2),"PR","methane, propane")'
    status, _, err = recalc(books.book({"A1:A150": formula}))
    assert status == 0 and len(rows) == 150
    assert "/150 " in err


@pytest.mark.parametrize("moment", ["os.fsync", "pathlib.Path.replace", "zipfile.ZipFile.writestr"])
def test_sudden_death_leaves_both_files_whole(tmp_path, moment):
    (tmp_path / "in.xlsx").write_bytes(SAMPLE)
    (tmp_path / "out.xlsx").write_bytes(b"earlier")
    script = f"import os, pathlib, runpy, zipfile; {moment} = lambda *_: os._exit(9)"
    arguments = [f"{script}; runpy.run_module('eosheet')", "recalc", "in.xlsx", "-o", "out.xlsx"]
    assert subprocess.run([sys.executable, "-c", *arguments], cwd=tmp_path).returncode == 9
    assert (tmp_path / "in.xlsx").read_bytes() == SAMPLE
    assert (tmp_path / "out.xlsx").read_bytes() == b"earlier"


@needs_libreoffice
class TestLibreOffice:
    ENGINE = ("--engine", "libreoffice")

    def test_only_values_change_and_they_agree_with_ours(self, recalc, tmp_path):
        options = ["--set", "omega=0.02", "--strict"]
        ours = recalc(SAMPLE, *options, "-o", "ours.xlsx")
        theirs = recalc(SAMPLE, *options, *self.ENGINE, "-o", "theirs.xlsx")
        assert theirs[:2] == ours[:2]
        a, b = ((tmp_path / name).read_bytes() for name in ("ours.xlsx", "theirs.xlsx"))
        for sheet in ("Fluid data", "Densities", "Saturation"):
            assert books.cached(b, sheet) == {
                cell: pytest.approx(value, rel=1e-12) if isinstance(value, float) else value
                for cell, value in books.cached(a, sheet).items()
            }
        assert list(books.parts(b)) == list(books.parts(SAMPLE))

    def test_prefixes_are_stripped_and_a_cut_off_spill_is_announced(self, recalc):
        cells = {"A1": "=[1]!PR_Z(300,1,190.6,4.604,0)", "B1:C1": "#=PR_CRIT(190.6,4.604,0)"}
        content = books.linked(books.book(cells), ["eosheet.xlam"])
        _, out, err = recalc(content, *self.ENGINE, "--show", "A1")
        assert float(out) == pytest.approx(PR_Z(300, 1, 190.6, 4.604, 0), rel=1e-12)
        assert "1 by 4 result is cut off to fit B1:C1" in err

    def test_ods_and_back_to_the_built_in_engine(self, recalc, tmp_path):
        from eosheet.hosts.libreoffice import recalculate

        expected = pytest.approx(PR_TSAT(0.101325, 195, 4.604, 0.011), rel=1e-12)
        ods = recalculate(SAMPLE, ".xlsx", 120, "ods")
        options = ["--set", "Tcrit=195", "--show", "Saturation!B9", "-o", "out.ods"]
        status, out, _ = recalc(ods, *self.ENGINE, *options, name="in.ods")
        value, *errors = out.splitlines()
        assert (status, float(value), len(errors)) == (0, expected, 2)
        assert "above the critical point" in errors[0]

        xlsx = recalculate((tmp_path / "out.ods").read_bytes(), ".ods", 120)
        assert recalc(xlsx, "--show", "Saturation!B9")[1].splitlines()[1:] == errors
        assert float(recalc(xlsx, "--show", "Saturation!B9")[1].split()[0]) == expected

    def test_a_macros_cell_keeps_its_value(self, recalc):
        content = (TESTS / "samples/recalc/foreign_function.xlsx").read_bytes()
        _, out, err = recalc(content, *self.ENGINE, "--show", "S")
        assert out.split() == ["42", "84"]
        assert "S!A1: keeps its stored value" in err

    def test_the_time_limit(self, recalc):
        status, _, err = recalc(SAMPLE, *self.ENGINE, "--timeout", "0.05")
        assert status == 1
        assert "0.05" in err

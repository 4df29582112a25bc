"""`eosheet doctor`. LibreOffice's own findings are tested with that host."""

import os
import subprocess
import sys
from dataclasses import astuple, replace
from unittest import mock

import pytest

from eosheet.cli import main
from eosheet.errors import EosError
from eosheet.functions.catalogue import catalogue
from eosheet.hosts import libreoffice
from eosheet.hosts.excel import environment, windows, xlam
from eosheet.hosts.findings import Finding
from support.pc import PC

REINSTALL = "remedy: eosheet install excel"


@pytest.fixture
def pc(tmp_path, monkeypatch):
    monkeypatch.setattr(libreoffice, "diagnose", lambda: [Finding("note", "not found")])
    return PC(tmp_path, monkeypatch)


@pytest.fixture
def doctor(capsys):
    def run():
        capsys.readouterr()
        return main(["doctor"]), capsys.readouterr().out

    return run


def install(pc, **changes):
    """An add-in from other times."""
    pc.xlstart.mkdir(parents=True)
    pc.addin.write_bytes(xlam.package([], replace(xlam.Stamp.current(), **changes)))


def test_what_is_merely_absent_is_no_fault(pc, doctor):
    status, report = doctor()
    assert status == 0
    assert "note   the add-in is not installed" in report and REINSTALL in report
    assert f"{len(catalogue())} worksheet functions" in report
    pc.has_excel = False
    status, report = doctor()
    assert status == 0
    assert "note   Excel was not found" in report


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"interpreter": "/old place/python.exe"}, "the environment has moved"),
        ({"interpreter": __file__}, "not this environment's Python"),
        ({"xlwings_version": "0.36.0"}, "needs xlwings 0.36.0"),
        ({"dll_folder": "/elsewhere"}, "packages in other folders"),
        ({"user_base": "/home/王"}, "packages in other folders"),
    ],
)
def test_a_changed_environment_is_a_fault(pc, doctor, changes, cause):
    install(pc, environment=replace(pc.environment, **changes))
    status, report = doctor()
    assert status == 1
    assert cause in report and REINSTALL in report


@pytest.mark.parametrize(
    ("changes", "cause"),
    [({"fingerprint": "x"}, "plugins have changed"), ({"eosheet_version": "0"}, "from eosheet 0")],
)
def test_an_older_add_in_is_a_fault(pc, doctor, changes, cause):
    install(pc, **changes)
    status, report = doctor()
    assert status == 1
    assert cause in report and REINSTALL in report


def test_an_add_in_of_the_first_release_is_sound_though_not_the_latest(pc, doctor, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(xlam, "astuple", lambda built: astuple(built)[:4])  # all that it recorded
        install(pc)
    status, report = doctor()
    assert status == 0
    assert "is of an earlier build" in report and REINSTALL in report


def test_the_remedy_mends_a_damaged_add_in(pc, doctor):
    install(pc)
    pc.addin.write_bytes(pc.addin.read_bytes()[:-100])
    status, report = doctor()
    assert status == 1
    assert "is damaged" in report and REINSTALL in report
    main(["install", "excel"])
    status, report = doctor()
    assert status == 0
    assert f"ok     {pc.addin} is up to date" in report


def test_a_lost_dll_is_a_fault(pc, doctor):
    install(pc)
    pc.dlls[1].unlink()
    status, report = doctor()
    assert status == 1
    assert pc.dlls[1].name in report and "--force-reinstall xlwings" in report


@pytest.mark.parametrize(
    ("server", "cause"),
    [("eosheet.absent", "No module named eosheet.absent"), ("this", "finds other plugins")],
)
def test_python_is_started_as_excel_will_start_it(pc, doctor, monkeypatch, server, cause):
    install(pc)
    monkeypatch.setattr(environment, "SERVER", server)
    status, report = doctor()
    assert status == 1
    assert cause in report


def test_one_host_failing_does_not_hide_the_other(pc, doctor, monkeypatch):
    monkeypatch.setattr(windows, "has_excel", mock.Mock(side_effect=EosError("odd")))
    status, report = doctor()
    assert status == 1
    assert "fault  odd" in report and "note   not found" in report


def test_a_faulty_plugin_is_reported_with_distribution_cause_and_remedy(tmp_path):
    (info := tmp_path / "eosheet_odd-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Name: eosheet-odd\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[eosheet]\nodd = eosheet_odd\n")
    (tmp_path / "eosheet_odd.py").write_text("import no_such_library")
    result = subprocess.run(
        [sys.executable, "-m", "eosheet", "doctor"],
        env={**os.environ, "PYTHONPATH": str(tmp_path), "HOME": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert (result.returncode, result.stderr) == (1, "")
    assert "plugin odd of eosheet-odd: ModuleNotFoundError" in result.stdout
    assert "no_such_library" in result.stdout
    assert "eosheet plugins remove eosheet-odd" in result.stdout


def test_the_self_check_never_overwrites_another_kind_of_file(pc, tmp_path, capsys):
    assert main(["doctor", "--self-check", str(tmp_path / "notes.docx")]) == 1
    assert "must end in .xlsx" in capsys.readouterr().err

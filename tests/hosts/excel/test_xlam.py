"""The add-in as a file, and its VBA as text."""

import os
import re
import site
import subprocess
import sys
import sysconfig
import zipfile
from importlib import metadata
from pathlib import Path

import openpyxl
import pytest
from pyopenvba.interpreter import Interpreter
from pyvbaanalysis import ConditionalCompilationEnvironment, analyze_workbook

from eosheet.cells.declarations import Function, Number
from eosheet.errors import EosError
from eosheet.functions.catalogue import catalogue, common_first
from eosheet.hosts import excel
from eosheet.hosts.excel import vba
from eosheet.hosts.excel.environment import Environment
from eosheet.hosts.excel.xlam import Stamp
from support.vba import modules_of


@pytest.mark.parametrize("is_64_bit", [True, False])
def test_the_linter_finds_nothing(addin, addin_for, is_64_bit):
    office = ConditionalCompilationEnvironment({"VBA7": True, "Win64": is_64_bit, "Mac": False})
    path = addin if is_64_bit else addin_for([catalogue()["PR_Z"]])  # only the bridge differs
    found = analyze_workbook(path, conditional_compilation=office)
    assert "EosheetBridge" in found
    assert [(name, each.message) for name in found for each in found[name]] == []


def test_the_linter_would_find_a_name_that_vba_refuses(addin_for):
    found = analyze_workbook(addin_for([Function("BAD", abs, "", [Number("t"), Number("T")])]))
    assert found["EosheetFunctions1"]


def test_an_independent_reader_finds_a_wrapper_for_each_function(addin):
    source = "".join(modules_of(addin).values()).replace(" _\r\n", " ")
    declared = dict(re.findall(r"(?m)^Public Function ([A-Z_\d]+)\((.*)\)", source))
    assert declared == {
        name: ", ".join("Optional " * each.optional + each.name for each in function.arguments)
        for name, function in catalogue().items()
    }


def test_a_thousand_functions_stay_within_vbas_limits(addin_for):
    longest = [Number(f"{'a' * 62}{n:02}") for n in range(24)]
    usual = catalogue()["PR_Z"].arguments
    functions = [Function(f"MODEL{n}_Z", abs, "", usual) for n in range(1000)]
    path = addin_for([Function("L" * 64, abs, "", longest), *functions], "C:\\" + "環" * 250)
    for name, source in modules_of(path).items():
        assert len(name) <= 31
        assert source.isascii() and len(source) < 64_000
        assert max(map(len, source.split("\r\n"))) <= 1023
        assert not re.search(r"(?<!\r)\n|( _\r\n.*){25}", source)


@pytest.mark.parametrize("text", ["", '"', 'a "b" _\n\' c', "Zoë 😀\t", "é" * 260, "x" * 3000])
def test_a_literal_means_its_text(text):
    interpreter = Interpreter()
    interpreter.add_module(
        f"Function F()\nF = {vba.literal(text)}\nEnd Function".replace("VBA.", "")
    )
    units = interpreter.run("F").encode("utf-16-le", "surrogatepass")
    assert units.decode("utf-16-le") == text


def test_the_vba_consults_no_workbook_or_setting(addin):
    bridge = re.sub(r"(?m)^\s*'.*", "", modules_of(addin)["EosheetBridge"])
    assert not re.search(r"Workbook|Application|Environ|\.conf|Shell|cmd\.exe", bridge)


def test_the_dll_is_declared_as_in_xlwings_own_vba(tmp_path):
    def declarations(source):
        found = re.findall(r'PtrSafe Function XLPyDLLActivateAuto Lib "(.*)" (.*)', source)
        return {(dll, *re.findall(r"ByRef|ByVal|As \w+", rest)) for dll, rest in found}

    theirs = metadata.distribution("xlwings").locate_file("xlwings/xlwings.bas").read_text()
    assert len(declarations(theirs)) == 2
    assert declarations(vba.bridge(Environment.current())) == declarations(theirs)


def test_the_file_is_an_add_in_that_records_its_build(tmp_path):
    path = tmp_path / "eosheet.xlam"
    path.write_bytes(content := excel.build())
    assert excel.build() == content
    assert Stamp.read(path) == Stamp.current()
    with zipfile.ZipFile(path) as package:
        types = package.read("[Content_Types].xml")
        assert 'VB_Base = "0{00020819-' in modules_of(path)["ThisWorkbook"]  # still the workbook's
        assert b"vnd.ms-excel.addin.macroEnabled.main+xml" in types
        with zipfile.ZipFile(tmp_path / "copy.xlsm", "w") as copy:  # which openpyxl will open
            for name in package.namelist():
                copy.writestr(name, package.read(name).replace(b".addin.macro", b".sheet.macro"))
    book = openpyxl.load_workbook(tmp_path / "copy.xlsm")
    assert [cell.value for cell in book.active["A"][1:]] == [f.name for f in common_first()]
    assert book.properties.creator == "eosheet"


def test_packages_installed_for_the_user_stay_importable(monkeypatch):
    monkeypatch.setattr(site, "ENABLE_USER_SITE", False)
    assert " -I -m " in Environment.current().command
    monkeypatch.setattr(site, "ENABLE_USER_SITE", True)
    monkeypatch.setattr(sys, "path", [*sys.path, site.getusersitepackages()])
    assert " -E -" in Environment.current().command


def test_the_users_packages_are_found_though_the_dll_garbles_their_variable(tmp_path):
    base = tmp_path / "Zoë O'Neil $(x) 王😀"
    folder = Path(sysconfig.get_path("purelib", f"{os.name}_user", {"userbase": str(base)}))
    (folder / "eosheet" / "hosts" / "excel").mkdir(parents=True)
    (folder / "eosheet" / "__init__.py").touch()
    (folder / "eosheet/hosts/excel/server.py").write_text("import sys; print(*sys.argv[1:])")
    environment = Environment(sys._base_executable, "-E", "0.37.8", "", str(base))
    assert environment.command.isascii() and environment.command.count("$(") == 1
    started = [environment.interpreter, *environment.arguments, "{CLSID}"]
    assert subprocess.check_output(started, text=True, cwd=tmp_path) == "{CLSID}\n"


def test_a_command_that_would_overflow_the_dll_is_refused():
    with pytest.raises(EosError, match="too long"):
        vba.bridge(Environment("python.exe", "-E", "0.37.8", "", "環" * 320))


def test_the_dlls_are_where_xlwings_record_puts_them(tmp_path, monkeypatch):
    record = tmp_path / "Python" / "site-packages" / "xlwings-0.37.9.dist-info"
    record.mkdir(parents=True)
    (record / "METADATA").write_text("Name: xlwings\nVersion: 0.37.9\n")
    (record / "RECORD").write_text("../../xlwings64-0.37.9.dll,,\n")
    (tmp_path / "xlwings64-0.37.9.dll").touch()
    monkeypatch.syspath_prepend(record.parent)
    environment = Environment.current()
    assert (environment.xlwings_version, environment.dll_folder) == ("0.37.9", str(tmp_path))

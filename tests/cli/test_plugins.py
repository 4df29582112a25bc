"""`eosheet plugins`. tests/plugins/test_installed.py adds and removes one for real."""

import sys
from dataclasses import replace
from importlib import metadata

import pytest

from eosheet.cli import main, pip, plugins
from eosheet.errors import EosError
from eosheet.functions.catalogue import catalogue, fingerprint
from eosheet.hosts import libreoffice
from eosheet.hosts.excel import xlam
from support.formulas import in_cells
from support.pc import PC
from support.plugins import installed, wheel

GAS = """
from eosheet.plugin import *
@hookimpl
def eosheet_models():
    about = {"condenses": False, "citation": "Someone (1901)"}
    return [Model("ODD", alphar=lambda T, rho: 40 * rho, max_density=lambda T: 1, **about)]
"""


def test_the_list_says_which_are_sound(tmp_path, capsys):
    wrong = GAS.replace("ODD", "WRONG").replace("40 * rho", "1 + rho")
    with installed(tmp_path, "2.1", odd=GAS, broken="import absent", wrong=wrong):
        assert main(["plugins"]) == 0
    ours, others = capsys.readouterr().out.split("\neosheet-", 1)
    assert ours.startswith(f"eosheet {metadata.version('eosheet')}: sound") and " PR," in ours
    assert others.startswith("broken 2.1: faulty\n    models: none") and "'absent'" in others
    assert "eosheet-odd 2.1: sound\n    models: ODD\n" in others
    assert "eosheet-wrong 2.1: faulty" in others and "ideal-gas limit" in others


def test_taking_the_name_of_another_plugins_model_is_a_fault(tmp_path):
    with installed(tmp_path, a=GAS, b=GAS):
        assert "the name ODD is taken by eosheet-a" in plugins.faults_of("eosheet-a")


def test_the_table_and_the_help_give_package_version_and_citation(tmp_path):
    with installed(tmp_path / "old", "2.1", odd=GAS):
        header, *rows = in_cells("=EOS_MODELS()")
        released = ["name", "title", "parameters", "units", "range", "citation"]
        assert list(header) == [*released, "package", "version"]
        about = {row[0]: list(row[5:]) for row in rows}
        assert about["ODD"] == ["Someone (1901)", "eosheet-odd", "2.1"]
        assert about["PR"][1:] == ["eosheet", metadata.version("eosheet")]
        credit = "From eosheet-odd 2.1. Source: Someone (1901)."
        assert catalogue()["ODD_Z"].help.endswith(credit)
        assert xlam.help_row(catalogue()["ODD_Z"])[2].endswith(credit)
        assert "Peng and Robinson (1976)" in catalogue()["PR_CUBIC"].help
        old = fingerprint()
    with installed(tmp_path / "new", "2.2", odd=GAS):
        assert fingerprint() != old  # so that doctor asks for the add-ins' help to be rebuilt


@pytest.mark.parametrize(
    "formula",
    ["=PRSV_Z(300,1)", '=EOS_PROP("Z","T",300,"P",1,"PRSV","CO2")', '=EOS_WHY("PRSV_Z",300,1)'],
)
def test_an_unknown_name_may_be_a_missing_plugins(formula, capsys):
    main(["eval", formula])
    assert "a plugin may be missing" in "".join(capsys.readouterr())


@pytest.mark.parametrize(("name", "version"), [("other", "1.0"), ("eosheet", "9.0")])
def test_only_a_plugin_is_added(name, version, tmp_path, capsys):
    assert main(["plugins", "add", str(wheel(tmp_path, name, version))]) == 1
    assert "nothing changed:\nit is not a plugin" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["eosheet", "cubics", "numpy"])
def test_only_a_plugin_is_removed(name, tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(pip, "pip", lambda *_: pytest.fail("pip must not run"))
    assert main(["plugins", "remove", name]) == 1
    with installed(tmp_path, odd=GAS):
        assert main(["plugins", "remove", name]) == 1
    assert "is not a known plugin that can be removed" in capsys.readouterr().err


def test_a_plugin_that_pip_leaves_in_place_is_not_said_to_be_removed(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(pip, "pip", lambda *_: None)
    with installed(tmp_path, odd=GAS):
        assert main(["plugins", "remove", "odd"]) == 1
    assert "eosheet-odd is still there" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("typed", "asked"),
    [
        ("https://example.org/a/b", "git+https://example.org/a/b"),
        ("https://example.org/a/b.git@v1", "git+https://example.org/a/b.git@v1"),
        ("https://example.org/a/b.zip#subdirectory=c", None),
        ("https://example.org/b-1-py3-none-any.whl", None),
        ("--index-url=x", None),
    ],
)
def test_a_repositorys_address_may_be_pasted(typed, asked, tmp_path, monkeypatch):
    calls = []
    monkeypatch.setattr(pip, "pip", lambda *arguments: calls.append(arguments[-2:]))
    with pytest.raises(EosError):
        pip.wheel_of(typed, tmp_path)
    assert calls == [("--", asked or typed)]


@pytest.fixture
def pc(tmp_path, monkeypatch):
    """With Excel, where a second Python would not see the stand-ins."""

    def run_python(*arguments):
        if main(arguments[2:]):
            raise EosError("it failed")

    monkeypatch.setattr(libreoffice, "interpreter", lambda: None)
    monkeypatch.setattr(pip, "run_python", run_python)
    monkeypatch.setattr(plugins, "add", lambda source: None)
    return PC(tmp_path, monkeypatch)


def install(pc, interpreter):
    stamp = xlam.Stamp("0", "", replace(pc.environment, interpreter=interpreter))
    pc.xlstart.mkdir(parents=True, exist_ok=True)
    pc.addin.write_bytes(xlam.package([], stamp))


def test_only_an_installed_add_in_of_this_python_is_rebuilt(pc, capsys):
    assert main(["plugins", "add", "x"]) == 0 and not pc.addin.exists()
    install(pc, "/elsewhere/python.exe")
    assert main(["plugins", "add", "x"]) == 0 and xlam.Stamp.read(pc.addin).fingerprint == ""
    assert "To use this Python: eosheet install excel" in capsys.readouterr().out
    install(pc, sys.executable)
    assert main(["plugins", "add", "x"]) == 0
    assert xlam.Stamp.read(pc.addin).fingerprint == fingerprint()


def test_an_add_in_that_cannot_be_rebuilt_stays(pc, capsys):
    install(pc, sys.executable)
    before = pc.addin.read_bytes()
    pc.dlls[0].unlink()
    assert main(["plugins", "add", "x"]) == 1 and pc.addin.read_bytes() == before
    assert "To finish, run: eosheet install excel" in capsys.readouterr().err

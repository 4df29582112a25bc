"""`eosheet new-plugin`. tests/plugins/test_installed.py installs and tests what it writes."""

import runpy
from pathlib import Path

import pytest

from eosheet.cli import main
from eosheet.testing import check_plugin


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def written():
    return sorted(path.as_posix() for path in Path().rglob("*") if path.is_file())


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Berthelot", "berthelot"),
        ("patel-teja", "patel_teja"),
        ("eosheet-pr78", "pr78"),
        ("my plugins/MY_EOS", "my_eos"),
    ],
)
def test_the_name_gives_the_folder_the_module_and_a_sound_model(name, stem, capsys):
    assert main(["new-plugin", name]) == 0
    files = ["CITATION.cff", "LICENSE", "README.md", f"eosheet_{stem}.py", "pyproject.toml"]
    files.append(f"tests/test_{stem}.py")
    assert written() == [f"{name}/{file}" for file in files]
    assert f'{stem} = "eosheet_{stem}"' in Path(name, "pyproject.toml").read_text()
    assert f"={stem.upper()}_PSAT(" in capsys.readouterr().out
    (model,) = runpy.run_path(f"{name}/eosheet_{stem}.py")["eosheet_models"]()
    assert check_plugin(model, "argon").startswith(f"{stem.upper()} passes")


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("pr", "PR_Z is taken"),
        ("lj", "LJ_B2 is taken"),
        ("models", "eosheet_models is taken"),
        ("eosheet", "reserved"),
        ("x" * 70, "up to 64"),
        *((name, "letters and digits") for name in ["2nd", "a b", "a--b", "Péneloux", ".", 'a"']),
    ],
)
def test_a_name_that_would_not_work_is_refused(name, message, capsys):
    assert main(["new-plugin", name]) == 1
    assert message in capsys.readouterr().err
    assert not list(Path().iterdir())


def test_nothing_is_overwritten(capsys):
    Path("mine").mkdir()
    assert main(["new-plugin", "mine"]) == 0
    Path("mine/eosheet_mine.py").write_text("my work")
    assert main(["new-plugin", "mine"]) == 1
    assert main(["new-plugin", "mine/eosheet_mine.py/inner"]) == 1
    errors = capsys.readouterr().err
    assert "mine exists already" in errors and "cannot write" in errors
    assert Path("mine/eosheet_mine.py").read_text() == "my work"
    assert len(written()) == 6

"""eosheet's wheel and the example plugin, installed in a clean environment, as a user has them.

To be quick and offline, the environment borrows what the wheel says it needs, and nothing more.
"""

import ast
import os
import re
import shutil
import subprocess
import sys
import venv
import zipfile
from functools import partial
from importlib import metadata
from pathlib import Path

import openpyxl
import pytest
import thermo
from packaging.requirements import Requirement

from support.libreoffice import needs_libreoffice
from support.plugins import wheel
from support.reference import HOMEWORK, ROOT, TESTS

pytestmark = pytest.mark.skipif(os.name == "nt", reason="it borrows by symbolic links")
HEXANE = "507.6,3.025,0.2975,0.05104"


def lend(requirements, folder):
    """Link the files of these distributions, and of all that they need."""
    wanted, seen = list(map(Requirement, requirements)), set()
    while wanted:
        each = wanted.pop()
        if each.name not in seen and (not each.marker or each.marker.evaluate({"extra": ""})):
            seen.add(each.name)
            distribution = metadata.distribution(each.name)
            wanted += map(Requirement, distribution.requires or [])
            for top in {file.parts[0] for file in distribution.files} - {"..", "__pycache__"}:
                if not (folder / top).exists():
                    (folder / top).symlink_to(distribution.locate_file(top))


class User:
    def __init__(self, home):
        self.home, self.programs = home, home / "env" / "bin"
        inherited = {name: value for name, value in os.environ.items() if "PYT" not in name}
        self.variables = {**inherited, "HOME": str(home), "EOSHEET_SOFFICE": str(home / "none")}
        # As if offline. pip reads the second as "isolate builds: no".
        self.variables |= {"PIP_NO_INDEX": "1", "PIP_NO_BUILD_ISOLATION": "0"}
        (home / "tools").mkdir()
        lend(["hatchling", "pip", "pytest", "thermo"], home / "tools")

    def run(self, program, *arguments, folder=".", status=0, **variables):
        result = subprocess.run(
            [self.programs / program, *arguments],
            cwd=self.home / folder,
            env={**self.variables, **variables},
            capture_output=True,
            text=True,
        )
        assert result.returncode == status, result.stdout + result.stderr
        return result.stdout + result.stderr * bool(status)

    def tool(self, *arguments, **options):
        """These are on the path only while they run, so they hide no missing dependency."""
        path = str(self.home / "tools")
        return self.run("python", "-m", *arguments, PYTHONPATH=path, **options)

    def install(self, *packages):
        self.tool("pip", "--isolated", "install", "--no-index", "--no-build-isolation", *packages)


@pytest.fixture(scope="module")
def user(tmp_path_factory):
    user = User(home := tmp_path_factory.mktemp("home"))
    venv.create(home / "env", symlinks=True)
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", home]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    (built,) = home.glob("eosheet-*.whl")
    about = next(each for each in zipfile.Path(built).iterdir() if each.name.endswith("-info"))
    (site,) = home.glob("env/lib/python*/site-packages")
    lend(metadata.PathDistribution(about).requires, site)
    user.install(built, shutil.copytree(ROOT / "plugins" / "example", home / "example"))
    where = user.run("python", "-c", "import eosheet; print(eosheet.__file__)")
    assert Path(where.strip()).is_relative_to(site)
    return user


def peer_values():
    hexane = thermo.PRSV(T=400, P=1e6, Tc=507.6, Pc=3.025e6, omega=0.2975, kappa1=0.05104)
    return {
        f"=PRSV_Z(400,1,{HEXANE})": pytest.approx(hexane.Z_l, rel=1e-10),
        f"=INDEX(PRSV_SAT(400,{HEXANE}),1,1)": pytest.approx(hexane.Psat(400, True) / 1e6, 1e-9),
        f'=EOS_PROP("Hdep","T",400,"P",1,"PRSV",{{{HEXANE}}})': pytest.approx(
            hexane.H_dep_l, 1e-10
        ),
        f"=PRSV_PSAT(600,{HEXANE})": "#NUM!",
    }


def test_the_homework_is_recalculated_and_keeps_all_else(user):
    shutil.copy(HOMEWORK, user.home / "homework.xlsx")
    user.run("eosheet", "recalc", "homework.xlsx", "-o", "done.xlsx")
    book = openpyxl.load_workbook(done := user.home / "done.xlsx", data_only=True)
    B7, C7, B9, B10, B11 = (book["Saturation"][at].value for at in ("B7", "C7", "B9", "B10", "B11"))
    expected = pytest.approx([0.05454474746, 111.5668299, 5.786441491], rel=1e-9)
    assert [book["Densities"]["J2"].value, B9, B11] == expected
    assert (B7, C7, B10) == ("#NUM!", "#NUM!", "supercritical")
    before = trimmings(HOMEWORK)
    assert all(before) and trimmings(done) == before


def trimmings(path):
    sheets = openpyxl.load_workbook(path).worksheets
    cells = [cell for sheet in sheets for row in sheet.iter_rows() for cell in row]
    return (
        [each.yVal.numRef.f for sheet in sheets for c in sheet._charts for each in c.series],
        [(cell.coordinate, cell.comment.text) for cell in cells if cell.comment],
        [(v.sqref, v.formula1) for sheet in sheets for v in sheet.data_validations.dataValidation],
        [cell.value for cell in cells if cell.data_type == "f" and isinstance(cell.value, str)],
    )


@pytest.mark.parametrize(
    "engine", ["builtin", pytest.param("libreoffice", marks=needs_libreoffice)]
)
def test_a_workbook_calls_the_example_model(user, engine):
    expected, book = peer_values(), openpyxl.Workbook()
    book.active.append(list(expected))
    book.save(user.home / "prsv.xlsx")
    arguments = ["prsv.xlsx", "--engine", engine, "-o", f"{engine}.xlsx"]
    user.run("eosheet", "recalc", *arguments, EOSHEET_SOFFICE=os.getenv("EOSHEET_SOFFICE", ""))
    (row,) = openpyxl.load_workbook(user.home / f"{engine}.xlsx", data_only=True).active.values
    assert list(row) == list(expected.values())


def test_xlwings_calls_the_example_model(user):
    (user.home / "support").mkdir()
    for name in ("excel.py", "formulas.py"):
        shutil.copy(TESTS / "support" / name, user.home / "support")
    expected = peer_values()
    code = "import sys, support.excel as xl; print(list(map(xl.calculate, sys.argv[1:])))"
    assert ast.literal_eval(user.run("python", "-c", code, *expected)) == list(expected.values())


def test_the_example_passes_its_own_tests(user):
    assert " passed" in user.tool("pytest", folder="example")


def test_the_wheel_has_the_version_that_is_cited_and_every_notice(user):
    version = re.search(r'^version: "(.*)"', (ROOT / "CITATION.cff").read_text(), re.M)[1]
    assert user.run("eosheet", "--version").strip() == version
    (about,) = user.home.glob(f"env/lib/*/site-packages/eosheet-{version}.dist-info/licenses")
    notice = (about / "NOTICE").read_text("utf-8")
    licences = {f"LICENSES/{path.name}" for path in about.glob("LICENSES/*")}
    assert licences == set(re.findall(r"LICENSES/\S+txt", notice)) and (about / "LICENSE").is_file()
    tables = {
        "/".join(path.relative_to(about.parents[1]).parts[:2])
        for path in about.parents[1].glob("eosheet*/**/*")
        if path.suffix in (".csv", ".json", ".xlsx") and "-info" not in str(path)
    }
    assert len(tables) > 5 and [each for each in tables if each not in notice] == []


def test_a_new_plugin_is_added_survives_a_bad_update_and_is_removed(user):
    plugins = partial(user.tool, "eosheet", "plugins")
    user.run("eosheet", "new-plugin", "my-eos")
    assert "A plugin is code" in plugins("add", "my-eos")
    assert "2 passed" in user.tool("pytest", "tests", folder="my-eos")
    (about,) = user.home.glob("env/lib/*/site-packages/eosheet_my_eos-0.1.0.dist-info")
    assert "The eosheet-my-eos contributors" in (about / "licenses" / "LICENSE").read_text()
    assert "Requires-Dist: eosheet>=0." in (about / "METADATA").read_text()

    source = user.home / "my-eos" / "eosheet_my_eos.py"
    source.write_text(source.read_text().replace("return -log(", "return 1 - log("))
    refusal = plugins("add", ".", folder="my-eos", status=1)
    assert "nothing changed" in refusal and "ideal-gas limit" in refusal
    assert "eosheet-my-eos 0.1.0: sound\n    models: MY_EOS\n" in plugins()

    (about.parent / source.name).write_text("import os; os._exit(3)")
    assert "Removed eosheet-my-eos" in plugins("remove", "MY_EOS")
    assert not list(about.parent.glob("eosheet_my_eos*"))


def test_a_plugin_cannot_change_the_version_of_another_package(user, tmp_path):
    wheel(tmp_path, "pluggy", "0.1")
    needy = wheel(tmp_path, "eosheet_needy", "1.0", "Requires-Dist: pluggy<1")
    arguments = ["eosheet", "plugins", "add", needy]
    refusal = user.tool(*arguments, status=1, PIP_FIND_LINKS=str(tmp_path))
    assert "nothing changed" in refusal and "conflicting dependencies" in refusal

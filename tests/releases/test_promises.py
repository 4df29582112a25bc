"""What was written or saved with a release still works. Each folder here holds one release.

`record.py` makes such a folder, and `corrections.py` lists the results changed on purpose.
"""

import io
import json
import math
import os
import re
import subprocess
import sys
from functools import cache
from importlib import util
from pathlib import Path

import openpyxl
import pytest
from openpyxl.worksheet.cell_range import CellRange

import eosheet.plugin
import eosheet.testing
from eosheet import cli, functions
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.libreoffice.component.names import SERVICE
from eosheet.recalc import recalculate
from eosheet.recalc.recalculation import evaluate_formula
from eosheet.registry import hooks
from releases.corrections import CORRECTIONS
from releases.promises import LISTINGS, example_result, signature_breaks
from support import books, excel
from support.lambda_engines import IronCalc
from support.plugins import installed
from support.reference import ROOT

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/functions.txt"))
WORKBOOKS = [path for release in RELEASES for path in sorted(release.glob("workbooks/*.xlsx"))]
STANDALONE = [path for path in WORKBOOKS if path.stem.endswith("_standalone")]
CAS = re.compile(r"\d+-\d+-\d")
NUMBER = re.compile(r"(\d+\.?\d*(?:[eE][-+]?\d+)?)")

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")


def lines(path):
    return path.read_text("utf-8").splitlines()


def corrected(release):
    return CORRECTIONS.get(release.name, {})


def released_functions(release):
    """Each name, with its signature, its lines of choices, its example and the result."""
    for paragraph in (release / "functions.txt").read_text("utf-8").split("\n\n"):
        heading, *choices, example, result = paragraph.splitlines()
        name, signature = re.fullmatch(r"(\w+)(.*)", heading).groups()
        yield name, signature, choices, example, json.loads(result)


def same(was, now, floor=1e-11, tolerance=1e-6):
    """Another processor may change the last digits, also of a number in a message."""
    if isinstance(was, list) and isinstance(now, list | tuple):
        return len(was) == len(now) and all(map(same, was, now))
    if isinstance(was, str) and isinstance(now, str) and was != now:
        old, new = NUMBER.split(was), NUMBER.split(now)
        numbers = zip(map(float, old[1::2]), map(float, new[1::2]), strict=True)
        return old[::2] == new[::2] and all(same(*pair, floor, 1e-3) for pair in numbers)
    if isinstance(was, int | float) and isinstance(now, int | float):
        return math.isclose(was, now, rel_tol=tolerance, abs_tol=floor)
    return was == now


@each_release
def test_functions_take_the_same_arguments(release):
    breaks = []
    for name, signature, choices, _, _ in released_functions(release):
        breaks += [(name, why) for why in signature_breaks(signature, getattr(functions, name))]
        options = {each.name: getattr(each, "options", ()) for each in catalogue()[name].arguments}
        for argument, *words in (line.replace(":", "").split() for line in choices):
            if lost := set(words).difference(options.get(argument, ())):
                breaks.append((name, f"{argument} no longer takes {lost}"))
    assert breaks == []


@cache  # releases share most of their examples
def results_now(name, example):
    in_a_cell = example_result(name, example, lambda formula: evaluate_formula(formula)[0])
    return example_result(name, example), in_a_cell


def changed_examples(release):
    for name, _, _, example, was in released_functions(release):
        for now in results_now(name, example):
            if name in LISTINGS:  # may gain columns at the end, and rows anywhere
                now = [now[0][: len(was[0])], [each for each in was[1] if each in now[1]]]
            if not same(was, now):
                yield name, f"in {release.name} {example} was {was}, and is {now}"


def test_examples_give_the_same_results():
    for release in RELEASES:
        changed = dict(changed_examples(release))
        assert [changed[name] for name in changed if name not in corrected(release)] == []
        listed = corrected(release).keys() & catalogue().keys()
        assert listed <= changed.keys(), f"listed as corrected in {release.name}, but unchanged"


@each_release
def test_fluids_keep_their_names(release):
    for first, *labels in (line.split("; ") for line in lines(release / "fluids.txt")):
        column = "CAS" if CAS.fullmatch(first) else "name"  # a blend, for one, has no CAS number
        for label in {first, *labels} - corrected(release).keys():
            assert functions.FLUID(label, column) == first, label


@each_release
def test_python_keeps_its_names_and_signatures(release):
    co2 = eosheet.Substance("PR", "CO2")
    roots = {
        "eosheet": eosheet,
        "hooks": hooks,
        "state": co2.state(T=280, Q=1),
        "saturation": co2.saturation(T=280),
        "root": co2.roots(280, 4)[0],
        "step": co2.saturation_steps(280, 3)[0],
    }
    for line in lines(release / "python.txt"):
        path, _, promise = line.partition(" ")
        found, words = eval(path, roots), promise.split()[1:]
        if promise.startswith("("):
            assert list(signature_breaks(promise, found)) == [], path
        elif promise.startswith("<"):
            assert set(words) <= {base.__name__ for base in found.__mro__}, path
        elif promise.startswith("="):  # a tuple, which users unpack
            assert list(found._fields) == words, path
        module, _, name = path.rpartition(".")
        assert name in getattr(sys.modules.get(module), "__all__", [name]), path


@each_release
def test_commands_keep_their_flags(release):
    for line in lines(release / "commands.txt"):
        try:
            cli.parser_for(line.split()).parse_args(line.split())
        except SystemExit as stop:
            assert stop.code == 0, f"eosheet {line}"


@each_release
def test_installed_add_ins_find_what_they_start(release):
    add_ins = json.loads((release / "add_ins.json").read_text("utf-8"))
    assert add_ins["LibreOffice stores"] == SERVICE
    server = Path(util.find_spec(add_ins["Excel starts"]).origin)
    assert '__name__ == "__main__"' in server.read_text("utf-8")
    with excel.on_windows() as python:
        assert python.CallUDF(*add_ins["Excel calls"], ("FLUID", "CO2", "CAS")) == "124-38-9"

    command = [sys.executable, *add_ins["LibreOffice starts"]]
    request = '["FLUID", ["CO2", "CAS"]]\n'
    replies = subprocess.run(command, input=request, capture_output=True, text=True, timeout=120)
    *_, ready, reply = replies.stdout.splitlines() or pytest.fail(replies.stderr)
    assert (ready.strip(), json.loads(reply)) == (add_ins["LibreOffice waits for"], [["124-38-9"]])


def stored_cells(content):
    book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    cells = ((sheet.title, cell) for sheet in book for row in sheet.iter_rows() for cell in row)
    return {(tab, cell.coordinate): cell.value for tab, cell in cells if cell.value is not None}


def changed_cells(path, recalculated):
    excused = [
        key.removeprefix(f"{path.name} ").split("!")
        for key in corrected(path.parents[1])
        if key.startswith(f"{path.name} ")
    ]
    was, now = stored_cells(path.read_bytes()), stored_cells(recalculated)
    assert was
    return [
        f"{tab}!{cell} was {was.get((tab, cell))!r}, and is {now.get((tab, cell))!r}"
        for tab, cell in {**was, **now}
        if not same(was.get((tab, cell), ""), now.get((tab, cell), ""), floor=1e-7)
        and not any(tab == on and CellRange(cell) <= CellRange(area) for on, area in excused)
    ]


@pytest.mark.parametrize("name", sorted({path.name for path in WORKBOOKS}))
def test_a_workbook_recalculates_to_its_stored_values(name):
    """One test takes all its releases, since they share the models that take long to compile."""
    current = ROOT / "workbooks" / name  # whose stored values tests/workbooks checks
    for path in WORKBOOKS:
        content = path.read_bytes()
        if path.name == name and not (current.exists() and current.read_bytes() == content):
            assert changed_cells(path, recalculate(content).content) == [], path


@pytest.mark.parametrize("path", STANDALONE, ids=lambda path: path.parts[-3])
def test_a_standalone_workbook_relinks_and_converts_again(path, tmp_path):
    relinked, converted = tmp_path / "relinked.xlsx", tmp_path / "converted.xlsx"
    assert cli.main(["relink", str(path), "-o", str(relinked)]) == 0
    was, now = (set(openpyxl.load_workbook(each).defined_names) for each in (path, relinked))
    assert now == {name for name in was - catalogue().keys() if not name.startswith("eosheet.")}
    assert changed_cells(path, recalculate(relinked.read_bytes()).content) == []

    assert cli.main(["standalone", str(path), "-o", str(converted)]) == 0
    engine = IronCalc(converted.read_bytes())  # which uses the workbook's names, not the add-in
    engine.calculate()
    for index, sheet in enumerate(openpyxl.load_workbook(path, data_only=True)):
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            found = engine.value(index, cell.row, cell.column)
            assert found == cell.value or books.close(found, cell.value, 1e-6), (cell, found)


def distinct_plugins():
    folders = [release / "plugin" for release in RELEASES]
    return {(each / "eosheet_prsv.py").read_bytes(): each for each in folders}.values()


@pytest.mark.parametrize("plugin", distinct_plugins(), ids=lambda path: path.parent.name)
def test_the_example_plugin_loads_and_passes_its_checks(plugin, tmp_path):
    with installed(tmp_path, prsv=(plugin / "eosheet_prsv.py").read_text("utf-8")):
        assert cli.main(["check-plugin", "PRSV"]) == 0
    tests = subprocess.run(
        [sys.executable, "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider", "--noconftest"],
        cwd=plugin,
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert tests.returncode == 0, tests.stdout + tests.stderr


def test_every_correction_has_a_release_and_a_reason():
    assert CORRECTIONS.keys() <= {release.name for release in RELEASES}
    assert all(why.strip() for listed in CORRECTIONS.values() for why in listed.values())


@pytest.mark.parametrize(
    ("now", "is_kept"),
    [
        (lambda T, P, phase=None: 0, True),
        (lambda T, P=None, phase=None, more=None, *, other=None: 0, True),
        (lambda T, p, phase=None: 0, False),
        (lambda P, T, phase=None: 0, False),
        (lambda T, P: 0, False),
        (lambda T, P, phase: 0, False),
        (lambda T, P, more=None, phase=None: 0, False),
        (lambda T, P, *, phase=None: 0, False),
        (lambda T, /, P, phase=None: 0, False),
        (lambda T, P, phase=None, *, more: 0, False),
    ],
)
def test_what_counts_as_a_kept_signature(now, is_kept):
    assert (list(signature_breaks("(T, P, phase=...)", now)) == []) is is_kept

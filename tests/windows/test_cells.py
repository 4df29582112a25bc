"""Formulas and workbooks, through the installed add-in's VBA, xlwings' DLL and COM."""

import io
import math
import re
from collections import Counter

import pytest
import xlsxwriter
from windows.programs import eosheet

from eosheet.errors import CellError
from eosheet.hosts.excel.values import shortened
from eosheet.recalc import recalculate
from eosheet.recalc.formulas import interpreter
from eosheet.recalc.package import Package
from eosheet.recalc.reader import read_book
from support import formulas, reference
from support.vba import EMPTY

METHANE = [190.6, 4.604, 0.011]
NUMBER = re.compile(r"(\d+\.?\d*(?:[eE][-+]?\d+)?)")
WORKBOOKS = sorted(path.name for path in (reference.ROOT / "workbooks").glob("[a-z]*.xlsx"))


@pytest.mark.parametrize("row", reference.rows(), ids=lambda row: row.formula[:80])
def test_reference_row(excel, row):
    result = formulas.calculate(row.formula, excel.call)
    assert row.holds(getattr(result, "code", result)), f"{result!r}, not {row.expected}"


def test_a_range_keeps_its_shape_and_its_blanks_and_errors(excel):
    for address, value in {"A1": 300.0, "A2": -1.0, "A3": "=1/0", "A5": True}.items():
        excel.sheet.set_value(address, value)
    z = [excel.call("PR_Z", [300.0, P, *METHANE]) for P in (1.0, 2.0)]
    errors = [[CellError(code)] * 2 for code in ("#NUM!", "#DIV/0!", "#VALUE!", "#VALUE!")]
    assert excel.call("PR_Z", [excel.range("A1:A5"), [[1.0, 2.0]], *METHANE]) == [z, *errors]


def test_any_text_goes_there_and_back(excel):
    assert "ρé王😀" in excel.call("EOS_WHY", ["FLUID", "ρé王😀", "Tc"])


@pytest.fixture
def recalculate_through_com(excel, monkeypatch):
    """The built-in engine stands where Excel's would, and calls the add-in for each function."""
    calls = Counter()

    def call(function, cells):
        calls[function.name] += 1
        return excel.call(function.name, [EMPTY if cell is None else cell for cell in cells])

    def run(path):
        result = recalculate(path.read_bytes())
        assert calls
        return result

    monkeypatch.setattr(interpreter, "evaluate", call)
    return run


def test_the_self_check_passes(recalculate_through_com, tmp_path):
    eosheet("doctor", "--self-check", tmp_path / "check.xlsx")
    result = recalculate_through_com(tmp_path / "check.xlsx")
    assert [row[0] for row in result.rows("Checks")[6:] if row[1] == "FAIL"] == []
    assert re.fullmatch(r"pass: (\d{3,}) of \1 agree", result["Checks!B4"])


@pytest.fixture(scope="module")
def classroom(tmp_path_factory):
    eosheet("workbooks", folder := tmp_path_factory.mktemp("classroom"))
    eosheet("workbooks", folder, "--answers")
    return folder


@pytest.mark.parametrize("name", WORKBOOKS)
def test_a_workbook_gives_the_results_stored_in_it(recalculate_through_com, classroom, name):
    result = recalculate_through_com(classroom / name)
    sheets = read_book(Package((classroom / name).read_bytes())).sheets.values()
    stored = {sheet.address(*at): cell for sheet in sheets for at, cell in sheet.cached.items()}
    assert stored
    wrong = [(at, result[at], cell) for at, cell in stored.items() if not agree(result[at], cell)]
    assert not wrong[:10]


def agree(found, stored, tolerance=1e-6):
    """Another system may change the last digits, also of a number in a message."""
    if isinstance(found, float) and isinstance(stored, float):
        return math.isclose(found, stored, rel_tol=tolerance, abs_tol=1e-7)
    if isinstance(found, str) and isinstance(stored, str):
        ours, theirs = NUMBER.split(found), NUMBER.split(stored)
        numbers = zip(map(float, ours[1::2]), map(float, theirs[1::2]), strict=True)
        is_close = ours[::2] == theirs[::2] and all(agree(*pair, 1e-3) for pair in numbers)
        return is_close or found == shortened(stored)
    return found == stored


def test_the_menus_macros_explain_a_cell_and_check_a_workbook(excel):
    names = [f"ρé王{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"]
    draft = xlsxwriter.Workbook(content := io.BytesIO())
    sheet = draft.add_worksheet()
    for row, name in enumerate(names):
        sheet.write_formula(row, 1, f'=FLUID("{name}","Tc")', None, "#VALUE!")
    draft.close()
    excel.window.content, menu = content.getvalue(), ["Worksheet Menu Bar", "eosheet"]
    excel.range("B3").vba_get("Select")
    [words] = excel.choose(menu, "Explain this cell")
    assert words.startswith("Error in Sheet1!B3") and names[2] in words
    pages = excel.choose(menu, "Check this workbook")
    assert len(pages) > 1 and all(name in "".join(pages) for name in names)
    assert [path.exists() for path in excel.window.copies] == [False, False]
    excel.window.content = None
    assert "not saved" in excel.choose(menu, "Check this workbook")[0]
    assert excel.call("PR_Z", [300.0, 1.0, *METHANE]) == pytest.approx(0.97860, abs=5e-6)

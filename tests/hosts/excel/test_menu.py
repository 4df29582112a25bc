"""The menu's macros, in pyOpenVBA's interpreter."""

import pytest

from eosheet.recalc import recalculate
from support import books
from support.vba import Excel, modules_of

MENU = ["Worksheet Menu Bar", "eosheet"]
STATE = [300.0, 1.0, "methane"]


@pytest.fixture
def excel(addin):
    return Excel(modules_of(addin))


def show(excel, cells, selected="A1"):
    excel.window.content = recalculate(books.book(cells)).content
    excel.range(selected).vba_get("Select")


@pytest.mark.parametrize("menu", [MENU, ["Cell"]], ids=["ribbon", "right click"])
def test_explain_tells_of_the_active_cell_and_leaves_no_copy(excel, menu):
    show(excel, {"A1": '=FLUID("ρé王","Tc")', "C2": "=2*A1"}, "C2")
    [words] = excel.choose(menu, "Explain this cell")
    assert words.startswith("Error in Sheet1!C2, which comes from Sheet1!A1") and "ρé王" in words
    assert [path.exists() for path in excel.window.copies] == [False]


def test_a_long_report_comes_in_pages_until_it_is_cancelled(excel):
    names = [f"zz{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"]
    show(excel, {f"A{row}": f'=FLUID("{name}","Tc")' for row, name in enumerate(names, 1)})
    pages = excel.choose(MENU, "Check this workbook")
    assert len(pages) > 1 and max(map(len, pages)) < 1300
    assert all(name in "".join(pages) for name in names)
    excel.window.answer = 2
    assert excel.choose(MENU, "Check this workbook") == pages[:1]


@pytest.mark.parametrize(
    ("content", "words"), [(None, "Document not saved"), (b"T,P\n", "cannot examine")]
)
def test_a_failure_is_told_and_costs_the_functions_nothing(excel, content, words):
    Z = excel.call("PR_Z", STATE)
    excel.window.content = content
    assert words in excel.choose(MENU, "Check this workbook")[0]
    assert excel.call("PR_Z", STATE) == Z
    assert len(excel.windows.starts) == 1


def test_without_python_the_menu_says_so(excel):
    excel.windows.python_starts = False
    assert "Could not start Python" in excel.choose(MENU, "Explain this cell")[0]


def test_the_functions_need_no_menu(addin):
    modules = dict(modules_of(addin))
    del modules["EosheetMenu"]
    assert Excel(modules).call("PR_Z", STATE) == pytest.approx(0.9786, abs=1e-4)

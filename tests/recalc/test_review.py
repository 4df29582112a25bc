"""What the menus say of a workbook."""

import pytest

from eosheet.recalc import recalculate, review
from eosheet.recalc.addresses import position
from eosheet.recalc.package import Package
from eosheet.recalc.reader import read_book
from support import books

CO2 = "304.2,7.382,0.228"
FLASH = 'MIX_FLASH(A1,0.8,{0.23,0.67,0.1},"PR",{"propane","isobutane","n-butane"})'
DOUBTFUL = "GMS_ZRHO(0.7,0.1)"


@pytest.fixture
def told():
    """The report on cells, which show their results, or on a file."""

    def tell(cells, selected=None):
        content = cells if isinstance(cells, bytes) else recalculate(books.book(cells)).content
        cell = selected and (1, *position(selected))
        return "\n".join(review.review(lambda: read_book(Package(content)), cell))

    return tell


def showing(cells):
    """A workbook from address: (formula, the value on the screen)."""

    def fill(workbook):
        sheet = workbook.add_worksheet("Sheet1")
        for address, (formula, shown) in cells.items():
            sheet.write_formula(address, formula, None, shown)
        books.as_if_from_excel(workbook)

    return books.build(fill)


def test_a_sound_workbook_draws_nothing(told):
    cells = {"A1": 280, "B1": f"=PR_Z(A1,1,{CO2})", "B2": "=YEAR(B1)", "C1:C3": '{=IF(A1,"-")}'}
    assert told(cells) == "No errors or warnings. Formulas checked: 3."
    assert told(cells, "B2") == "Sheet1!B2 has no error or warning of its own."
    assert "holds no formula" in told(cells, "A1")


def test_an_error_is_traced_through_any_function_to_where_it_began(told):
    cells = {"A1": f"=PR_PSAT(400,{CO2})", "A2": f"=1+PR_Z(400,A1,{CO2})", "A3": "=SQRT(A2)"}
    reason = recalculate(books.book(cells)).errors["Sheet1!A1"].reason
    assert told(cells, "A3") == f"Error in Sheet1!A3, which comes from Sheet1!A1: {reason}."
    assert told(cells) == f"Error in Sheet1!A1: {reason}."
    assert reason in told({"A1": f"=PR_Z(400,PR_PSAT(400,{CO2}),{CO2})"}, "A1")


def test_each_cell_of_an_array_has_its_own_reason(told):
    cells = {"A1": "=SQRT(-1)", "A2": 300, "A3": f"=PR_PSAT(400,{CO2})"}
    cells["B1:B3"] = f"{{=PR_Z(300,A1:A3,{CO2})}}"
    assert "comes from Sheet1!A1" in told(cells, "B1")
    assert "comes from Sheet1!A3" in told(cells, "B3")
    assert told(cells, "B2").startswith("Sheet1!B2 has no error")


def test_an_error_that_the_formula_hides_is_told_only_when_asked_for(told):
    cells = {"A1": f'=IFERROR(PR_PSAT(400,{CO2}),"-")'}
    assert told(cells, "A1").startswith("Hidden error in Sheet1!A1") and "400" in told(cells, "A1")
    assert told(cells).startswith("No errors")


def test_a_warning_is_told_from_a_nested_call_and_from_a_cell_upstream(told):
    cells = {"A1": f"=2*ABS({DOUBTFUL})", "A2": "=A1+1", "A3": "=1+1"}
    assert told(cells, "A1").startswith("Warning in Sheet1!A1: T* = 0.7 is outside")
    assert "It depends on these cells:\nWarning in Sheet1!A1: T* = 0.7" in told(cells, "A2")
    assert "Warning" not in told(cells, "A3")


def test_cells_with_one_cause_share_a_paragraph(told):
    words = told({f"A{row}": f"=PR_PSAT({400 + row},{CO2})" for row in range(1, 10)})
    assert words.count("Error in") == 1 and words.endswith("Sheet1!A6 and 3 more.")


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"A1": 300, "B1:F2": f"{{={FLASH}}}"}, "repeated to fill B1:F2, so every row is a copy"),
        ({"B1:G3": f"{{=PR_ROOTS(400,4,{CO2})}}"}, "1 by 6 result is repeated"),
        ({"B1:B3": f"{{=PR_Z({{1,2,3}}*300,1,{CO2})}}"}, "3 columns, or wrap it in TRANSPOSE"),
        ({"B1:C2": f"{{=PR_Z({{300;400}},1,{CO2})}}"}, "every column is a copy"),
        ({"B1:G2": f"{{=PR_ROOTS(280,4,{CO2})}}"}, "cut off to fit B1:G2: enter it over 3 rows"),
        ({"B1": f"=PR_ROOTS(280,4,{CO2})"}, "Ctrl+Shift+Enter"),
    ],
)
def test_an_array_that_does_not_fit_its_range(told, cells, words):
    assert words in told(cells) and words in told(cells, "B1")


def test_a_number_picked_from_a_table_comes_with_the_tables_size(told):
    words = told({"A1": 300, "B1": f"=INDEX({FLASH},1,1)"}, "B1")
    assert "About MIX_FLASH: " in words and words.endswith("Here it gives 1 row.")


def test_a_spill_fits(told):
    assert told({"B1": f"#=PR_ROOTS(280,4,{CO2})"}).startswith("No errors")


def test_a_formula_is_worked_out_from_what_its_inputs_show(told):
    content = showing(
        {
            "A1": ("=MYMACRO()", 400),
            "A2": ("=1000*RAND()", 500),
            "B1": (f"=PR_PSAT(A1,{CO2})", "#NUM!"),
            "B2": (f"=PR_PSAT(A2,{CO2})", "#NUM!"),
            "B3": (f"=PR_Z(300+RAND()*99,1,{CO2})", 0.95),
        }
    )
    assert "400" in told(content, "B1") and "500" in told(content, "B2")
    assert "Warning" not in told(content)


@pytest.mark.parametrize(
    ("formula", "shown", "words"),
    [
        ("=PR_Z(300,1,190.6,4.604,0.011)", 0.5, "0.5 is shown, but the formula gives 0.978597"),
        ("=PR_Z(300,1,190.6,4.604,0.011)", "#N/A", "finds no fault"),
        ("=2*PR_Z(300,1,190.6,4.604,C9)", 1.9, "a value is shown where an error belongs"),
        ('=PR_Z(INDIRECT("Sheet1.B1"),1,"CO2")', 0.9, "could not check this formula"),
        (f"=MYMACRO({DOUBTFUL})", 0.9, "could not check this formula"),
        ("=MYMACRO()", "#NUM!", "cannot tell why"),
        ("=PR_ZZ(1)", "#NAME?", "Did you mean PR_Z?"),
        ("=A1+1", "#VALUE!", "circular reference"),
    ],
)
def test_the_screen_may_differ_from_what_eosheet_finds(told, formula, shown, words):
    assert words in told(showing({"A1": (formula, shown)}), "A1")


def test_a_range_that_one_error_spoils_in_calc(told):
    cells = {
        "A1": ("=300", 300),
        "A2": ("=1/0", "#DIV/0!"),
        "B1": (f"=PR_Z(A1:A2,1,{CO2})", "#N/A"),
    }
    assert "comes from Sheet1!A2" in told(showing(cells), "B1")


def test_a_check_that_runs_out_of_time_never_says_that_all_is_well(told, monkeypatch):
    monkeypatch.setattr(review, "SECONDS", -1)
    assert told({"A1": "=1"}).startswith("Only 0 of the 1 formulas could be checked")
    assert "take over" in told({"A1": "=1"}, "A1")


def test_any_failure_is_told_and_not_raised(told):
    assert told(b"T,P\n").startswith("eosheet cannot examine this workbook")
    assert "KeyError" in review.review(lambda: {}["key"], None)[0]

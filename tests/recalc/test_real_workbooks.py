"""What engineers' workbooks have in them: odd roots, circles, and other people's macros."""

import math

import pytest

from eosheet.errors import CellError
from eosheet.functions import PR_Z
from eosheet.recalc import recalculate
from support import books
from support.reference import TESTS

SAMPLES = TESTS / "samples" / "recalc"
DOTTIE = 0.7390851332151607  # the root of x = cos x


@pytest.mark.parametrize(
    ("name", "expected", "warning"),
    [
        ("cube_root", {"B1": -0.2}, None),
        ("countif_blank", {"B1": 1_048_573, "C1": 0}, None),
        ("countif_whole_row", {"A2": 2}, None),
        ("iteration", {"B1": 0.018514}, None),
        ("mirr_blanks", {}, "MIRR is not verified"),
        ("foreign_function", {"A1": 42, "B1": 84}, "S!A1: keeps its stored value"),
    ],
)
def test_sample(name, expected, warning):
    result = recalculate((SAMPLES / f"{name}.xlsx").read_bytes())
    saved = books.cached(result.content)
    assert {cell: saved[cell] for cell in expected} == pytest.approx(expected, abs=5e-7)
    assert [warning in each for each in result.warnings] == [True] * bool(warning)


def iterated(cells, count=200, change=1e-13, **assignments):
    settings = f'<calcPr iterate="1" iterateCount="{count}" iterateDelta="{change}"'
    return recalculate(
        books.edited(books.book(cells), "xl/workbook.xml", "<calcPr", settings), assignments
    )


class TestIteration:
    def test_cells_before_and_after_a_circle_see_its_last_value(self):
        result = iterated(
            {"A1": "=2*B3", "B2": "=COS(B3)", "B3": "=B2", "A9": "=SUM(B1:B99)+MAX(B:B)"}
        )
        assert [result[cell] for cell in ("A1", "B2", "A9")] == pytest.approx(
            [2 * DOTTIE, DOTTIE, 3 * DOTTIE]
        )
        assert not result.warnings

    def test_one_circle_feeds_another(self):
        result = iterated({"A1": "=(A1+A2)/2", "A2": "=COS(A2)", "A3": "=IF(A2>0.7,A3/2+1,0)"})
        assert result.rows("A1:A3") == [[pytest.approx(each)] for each in (DOTTIE, DOTTIE, 2)]

    def test_a_recycle_through_ranges_and_a_spill(self):
        cells = {"A1": 100, "A2": "=AVERAGE(C1:C80)", "B1": "=SUM(A1:A99)", "C1": "#=B1*{0.1;0.3}"}
        assert iterated(cells)["B1"] == pytest.approx(100 / 0.8)

    def test_laplaces_equation_on_a_grid(self):
        cells = {f"{c}{r}": r + "ABCDE".index(c) for c in "ABCDE" for r in range(1, 6)}
        for left, c, right in zip("ABC", "BCD", "CDE", strict=True):
            for r in (2, 3, 4):
                cells[f"{c}{r}"] = f"=({left}{r}+{right}{r}+{c}{r - 1}+{c}{r + 1})/4"
        assert iterated(cells)["C3"] == pytest.approx(5)

    def test_an_equation_of_state_in_the_circle(self):
        result = iterated({"A1": 2, "A2": "=A1*PR_Z(300,MAX(A2,1),190.6,4.604,0)"}, A1=5)
        assert result["A2"] == pytest.approx(5 * PR_Z(300, result["A2"], 190.6, 4.604, 0))

    def test_it_starts_from_the_stored_value_and_says_if_it_does_not_settle(self):
        first = iterated({"A1": "=A1+1"}, count=10)
        assert [first["A1"], recalculate(first.content)["A1"]] == [10, 20]
        assert "still changing after the workbook's 10 iterations" in first.warnings[0]

    def test_it_stops_at_the_workbooks_own_change(self):
        assert iterated({"A1": "=A1/2+1"}, change=0.2)["A1"] == 1.875


def with_macro(call, stored=42):
    def fill(book):
        sheet = book.add_worksheet("S")
        sheet.write_column("A1", [3, 4])
        sheet.write_formula("A3", "=A2*2", None, 8)
        sheet.write_formula("B1", f"={call}", None, stored)
        sheet.write_formula("B2", "=B1+A1", None, 45)
        book.define_name("feed", "=2*S!$A$3")

    return books.build(fill)


class TestMacros:
    @pytest.mark.parametrize(
        "call",
        [
            "Steam(A3)",
            "IFERROR(Steam(feed),0)",
            "2*_xll.PropsSI(A2:A99)",
            "'C:\\My add-ins\\REFPROP.xla'!Density(A:A)",
            "Book.xlsm!PR_Z(OFFSET(A1,2,0))",
        ],
    )
    def test_the_stored_value_is_kept_and_a_changed_input_is_named(self, call):
        result = recalculate(with_macro(call))
        assert (result["B1"], result["B2"]) == (42, 45)
        assert "keeps its stored value" in result.warnings[0]
        assert (
            "changed"
            not in result.warnings[0] + recalculate(with_macro(call), {"C1": 1}).warnings[0]
        )
        [warning] = recalculate(with_macro(call), {"A2": 5}).warnings
        assert "has changed" in warning

    @pytest.mark.parametrize("stored", [0, "#NAME?"])
    def test_a_value_that_nobody_worked_out_is_not_kept(self, stored):
        assert recalculate(with_macro("Brine(1)", stored))["B1"] == CellError("#NAME?")

    def test_a_branch_that_avoids_the_macro_is_worked_out(self):
        result = recalculate(with_macro("IF(A1>0,PI(),Steam(1))"))
        assert (result["B1"], result.warnings) == (math.pi, [])


def test_our_function_comes_before_a_lambda_of_its_name():
    names = {"PR_Z": "=_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.c,_xlpm.d,_xlpm.e,7)"}
    result = recalculate(books.book({"A1": "=PR_Z(300,1,190.6,4.604,0)"}, names))
    assert result["A1"] == PR_Z(300, 1, 190.6, 4.604, 0)

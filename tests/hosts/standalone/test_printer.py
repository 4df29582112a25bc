"""SymPy's expressions, printed as formulas, against their own values."""

import pytest
import sympy

from eosheet.lambdas.notation import Definition, NotCovered, literal, local_names
from eosheet.lambdas.printer import formula
from support import books
from support.lambda_engines import IronCalc, results

x, y = sympy.symbols("x y")
EXPRESSIONS = [
    *(-(x**2), -(x**2) * y**2, sympy.exp(-(x**2)), -1 / x**2, -x / y, -2 * x**2, 1 / x),
    *((-2) ** x, x**-y, x ** (y + 1), x ** (y**2), (x + y) ** 3, (x * y) ** 0.3, sympy.sqrt(x)),
    *(-x - y, y - x * (y - x), x / (x + y) / y, 1 / (x * y) ** 1.5),
    sympy.Piecewise((1, sympy.Eq(x, 3)), (2, True)),
    sympy.Piecewise((1, sympy.Ne(x, 3)), (2, True)),
    sympy.Piecewise((1, (x > 1) & (y > 2)), (2, (x > 9) | (y > 1)), (3, True)),
]


def value_of(*formulas):
    cells = [Definition("", "", f"=LET(x, 3, y, 1.5, {each})").stored for each in formulas]
    return results(IronCalc, books.book({}, {"unused": "=1"}), cells)


def test_a_spreadsheet_reads_each_expression_as_sympy_means_it():
    expected = [float(each.subs({x: 3, y: 1.5})) for each in EXPRESSIONS]
    assert value_of(*map(formula, EXPRESSIONS)) == pytest.approx(expected, rel=1e-14)


def test_what_has_no_real_value_is_an_error():
    undefined = [sympy.Piecewise((1, x < 0)), sympy.I * x, sympy.nan]
    assert value_of(*map(formula, undefined), literal(float("inf"))) == ["#NUM!"] * 4


def test_a_function_that_spreadsheets_lack_is_refused():
    with pytest.raises(NotCovered, match="zeta"):
        formula(sympy.zeta(x))


def test_a_text_stays_text():
    assert value_of(literal('a" & "b  c')) == ['a" & "b  c']
    for text in ("x" * 256, "a\nb"):
        with pytest.raises(NotCovered, match="cannot hold"):
            literal(text)


def test_a_local_name_is_like_no_cell_and_no_other_name():
    assert local_names(["a", "A", "k1", "r", "i"], ["I"]) == ["a", "A_", "k1_", "r_", "i_"]

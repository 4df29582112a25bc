"""Formulas in a real LibreOffice, both typed and loaded from an .xlsx."""

import pytest

from eosheet.functions import PR_PSAT, PR_Z
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.libreoffice.component.encoding import ERROR_NUMBERS
from eosheet.plugin import R
from support import books, reference
from support.formulas import in_cells
from support.libreoffice import extension_files, needs_libreoffice, running

pytestmark = needs_libreoffice

METHANE = "190.6,4.604,0.011"
SHEET = "xl/worksheets/sheet1.xml"
ARGON = "150.9,4.898,-0.004"


def z(T, w=0.011, phase=None):
    return PR_Z(T, 1, 190.6, 4.604, w, phase)


def column(calc, address):
    return [value for (value,) in calc.rows(address)]


def test_every_reference_row(calc, enter):
    rows = reference.rows()
    enter({f"A{number}": row.formula for number, row in enumerate(rows, 1)})
    results = zip(rows, column(calc, f"A1:A{len(rows)}"), strict=True)
    assert [(row.formula, row.expected, got) for row, got in results if not row.holds(got)] == []


def test_every_function_can_be_called(calc, enter):
    """No name is lost to one of Calc's own, or to a word of Basic or of the IDL."""
    calls = [
        f"={name}({','.join(['{-1}'] * len(function.arguments))})"
        for name, function in catalogue().items()
    ]
    enter({f"A{number}": call for number, call in enumerate(calls, 1)})
    expected = [in_cells(call.replace("=", "=INDEX(") + ",1,1)") for call in calls]
    assert column(calc, f"A1:A{len(calls)}") == [getattr(each, "code", each) for each in expected]


def test_inputs_as_people_give_them(calc, enter):
    inputs = {"B1": 300, "B2": '=" 300 "', "B3": '="1,000"', "B4": '=""', "B5": "=1/0"}
    expected = {
        f"=PR_Z(B1,1,{METHANE})": z(300),
        f"=pr_z(INDEX(B1:B5,1),1,{METHANE})": z(300),
        f"=PR_Z(B2,1,{METHANE})": z(300),
        f"=PR_Z(B3,1,{METHANE})": "#VALUE!",
        f"=PR_Z(B4,1,{METHANE})": "#VALUE!",
        f"=PR_Z(B5,1,{METHANE})": "#DIV/0!",
        f"=PR_Z(NA(),1,{METHANE})": "#N/A",
        f"=PR_Z(-1,1,{METHANE})": "#NUM!",
        "=PR_Z(300,1,190.6,4.604,B9:B9)": "#VALUE!",
        '=PR_Z(300,1,190.6,4.604,"−0,004")': z(300, -0.004),
        f"=PR_Z(150,1,{METHANE},B5)": "#DIV/0!",
        f"=PR_Z(150,1,{METHANE},B9)": z(150),
        f"=PR_Z(150,1,{METHANE},B4)": z(150),
        f"=PR_Z(150,1,{METHANE},)": z(150),
        '=CSLJ_Z(1,0.02,,,"liquid")': in_cells('=CSLJ_Z(1,0.02,,,"liquid")'),
        '=CSLJ_Z(1,0.02,B9,B9,"liquid")': in_cells('=CSLJ_Z(1,0.02,,,"liquid")'),
        '=PR_Z(300,1,"methane")': PR_Z(300, 1, "methane"),
        '=PR_Z(300,1,"methane",B9,B9)': PR_Z(300, 1, "methane"),
        '=PR_Z(150,0.9,"methane",,,"liquid")': PR_Z(150, 0.9, "methane", phase="liquid"),
        '=INDEX(PR_Z(300,1,{"CO2";"methane"}),2,1)': PR_Z(300, 1, "methane"),
        '=PR_Z(300,1,"methane",4.604,0)': "#VALUE!",
        "=PR_Z(300,1,190.6,4.604)": "#VALUE!",
        "=PR_Z(300,1,190.6,4.604,0)": z(300, 0),
        "=CSLJ_Z(1,0.02,,3.4)": "#VALUE!",
        '=FLUID("methane","CAS")': "74-82-8",
        '=EOS_WHY("FLUID","éρ 𝛼","Tc")': in_cells('=EOS_WHY("FLUID","éρ 𝛼","Tc")'),
    }
    enter(inputs | {f"A{number}": formula for number, formula in enumerate(expected, 1)})
    assert dict(zip(expected, column(calc, f"A1:A{len(expected)}"), strict=True)) == expected


def test_a_table_tells_a_blank_cell_from_zero(calc, enter):
    enter({"A1": "=PR_ROOTS(300,1,190.6,4.604,B1)", "B1": 0})
    assert calc.value("A1") == z(300, 0)
    calc.type({"B1": ""})
    assert calc.value("A1") == "#VALUE!"


def test_our_texts_equal_other_texts(calc, enter):
    """Those in an add-in's mixed array do not, and two of them may even equal each other."""
    cells = {
        "B1": '=FLUID("CH4","name")',
        "B2": '=FLUID("Ar","name")',
        "C1": 100,
        "C2": 140,
        "D1:D2": '{=EOS_PROP("phase","T",C1:C2,"P",1,"PR","argon")}',
        "E1:J3": f"{{=PR_ROOTS(105.6,0.496,{ARGON})}}",
    }
    expected = {
        '=B1="methane"': 1,
        "=B1=B2": 0,
        '=MATCH("argon",B1:B2,0)': 2,
        '=EOS_WHY("IDEAL_Z",1,1)="OK"': 1,
        '=MATCH("vapor",D1:D2,0)': 2,
        '=J1="stable"': 1,
        "=J1=J2": 0,
        '=COUNTIF(J1:J3,"unstable")': 1,
        f'=VLOOKUP("Tr",PR_CUBIC(105.6,0.496,{ARGON}),2,0)': 105.6 / 150.9,
    }
    enter(cells | {f"A{number}": formula for number, formula in enumerate(expected, 1)})
    assert dict(zip(expected, column(calc, f"A1:A{len(expected)}"), strict=True)) == expected
    calc.type({"C1": 130, "C2": 90})
    assert column(calc, "D1:D2") == ["vapor", "liquid"]


def test_a_bad_element_spoils_only_its_own_cell(calc, enter):
    inputs = {"A2": 300, "A3": -1, "A5": "warm", "B1": 1, "C1": 0}
    enter(inputs | {"B2:C5": f"{{=PR_Z(A2:A5,B1:C1,{METHANE})}}"})
    assert calc.rows("B2:C5") == [
        [pytest.approx(z(300), rel=1e-12), "#NUM!"],
        ["#NUM!", "#NUM!"],
        ["#VALUE!", "#VALUE!"],
        ["#VALUE!", "#VALUE!"],
    ]


def test_a_table_keeps_its_shape_and_its_texts(calc, enter):
    formula = f"=PR_ROOTS(105.6,0.496,{ARGON})"
    enter({"A1:F3": f"{{{formula}}}"})
    assert calc.rows("A1:F3") == in_cells(formula)


def test_errors_are_calcs_own(calc, enter):
    """They travel as NaNs in LibreOffice's internal encoding, which nothing promises."""
    codes = list(ERROR_NUMBERS)
    cells = {f"A{row}": f"={code}" for row, code in enumerate(codes, 1)}
    cells |= {f"B{row}": f"=PR_PSAT(A{row},{ARGON})" for row, _ in enumerate(codes, 1)}
    cells["C1"] = "=ERROR.TYPE(D1)"
    cells["D1"] = f"=PR_PSAT(200,{ARGON})"
    cells["C2"] = f'=ERROR.TYPE(INDEX(PR_PSAT({{100;"x"}},{ARGON}),2,1))'
    cells["C3"] = f"=IFERROR(PR_PSAT(200,{ARGON}),42)"
    enter(cells)
    assert calc.rows(f"A1:B{len(codes)}") == [[code, code] for code in codes]
    assert column(calc, "C1:C3") == [6, 3, 42]


def test_a_long_chain_is_calculated_in_order(calc, enter):
    """Each cell needs the one below, which is deeper than Calc or Basic will recurse."""
    length = 450
    cells = {f"A{row}": f"=IDEAL_P(A{row + 1},$C$1)" for row in range(1, length)}
    enter(cells | {f"A{length}": 1, "C1": R / 1.01})
    calc.type({f"A{length}": 2})
    assert calc.value("A1") == pytest.approx(2 * 1.01 ** (length - 1), rel=1e-10)


def test_a_range_is_calculated_before_it_is_read(calc, enter):
    cells = {"A1:A3": "{=IDEAL_P(B1:B3,C1)}", "B1:B2": "{=IDEAL_V(D1:D2,1)}", "B3": "=B2+1"}
    enter(cells | {"C1": "=IDEAL_V(1,1)", "D1": "=IDEAL_Z(1,1)", "D2": 2})
    assert column(calc, "A1:A3") == pytest.approx([R, 2 * R, 2 * R + 1], rel=1e-12)
    assert calc.formula("C1") == "=IDEAL_V(1,1)"


def test_a_call_within_a_call_writes_to_no_cell(calc, enter):
    inner = {"A2": '=EOS_PROP("V","T",300,"P",B1,B2,B3:D3)', "B1": 1, "B2": "PR"}
    enter({"A1": "=IDEAL_P(300,A2)", "B3": 190.6, "C3": "=4.604", "D3": 0.011} | inner)
    assert calc.value("A1") == pytest.approx(1 / z(300), rel=1e-12)
    assert calc.rows("B1:D3") == [[1, "", ""], ["PR", "", ""], [190.6, 4.604, 0.011]]
    assert calc.formula("C3") == "=4.604"


@pytest.mark.parametrize("start", [0.3, 0.8])
def test_goal_seek_finds_the_vapor_pressure(calc, enter, start):
    liquid, vapor = (f'=PR_FUG(105.6,A1,{ARGON},"{phase}")' for phase in ("liquid", "vapor"))
    enter({"A1": start, "A2": liquid, "A3": vapor, "A4": "=A2/A3"})
    pressure, divergence = calc.goal_seek("A4", "A1", 1)
    assert divergence == 0
    assert pressure == pytest.approx(PR_PSAT(105.6, 150.9, 4.898, -0.004), rel=1e-6)


def test_goal_seek_through_an_array(calc, enter):
    enter({"A1": 200, "A2": "=SUM(IDEAL_P(A1,{1000;2000}))"})
    temperature, _ = calc.goal_seek("A2", "A1", 3)
    assert temperature == pytest.approx(2000 / R, rel=1e-6)


def test_the_function_wizard_shows_our_help(calc):
    shown = {name.strip(): entry for name, entry in calc.wizard().items()}
    for name, function in catalogue().items():
        arguments = [[each.name, each.help, each.optional] for each in function.arguments]
        assert shown[name] == [f"{function.summary} {function.credit}".strip(), arguments]


def test_in_german(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(books.book({"A1": True, "A2": "=IDEAL_ROOTS(A1,1)"}))
    with running(tmp_path, extension_files(), LC_ALL="de_DE.UTF-8") as calc:
        calc.open()
        calc.type({"A1": "=PR_Z(300;1;190,6;4,604;0,011)", "A2": '=PR_Z(300;1;"190,6";4,604;0)'})
        assert column(calc, "A1:A2") == [z(300), z(300, 0)]
        calc.save(saved := tmp_path / "deutsch.xlsx")
        assert f">PR_Z(300,1,{METHANE})<".encode() in books.parts(saved.read_bytes())[SHEET]
        calc.open(path)
        assert calc.value("A2") == "#VALUE!"


class TestDifferencesThatCalcForces:
    """As docs/libreoffice.md lists them."""

    CELLS = (
        ("A1", "=TRUE()"),
        ("A2", 300),
        ("A3", "=1/0"),
        ("B2", "=PR_Z(300,1,190.6,4.604,A1)"),
        ("B3", "=PR_Z(300,1,190.6,4.604,TRUE())"),
        ("B4", "=PR_Z(300,1,190.6,4.604,)"),
        ("B5", "=PR_Z(300,1)"),
        ("B6", '=EOS_WHY("PR_Z",A3)'),
        ("B7:B8", f"{{=PR_Z(A2:A3,1,{METHANE})}}"),
        ("B9", "=PR_Z(300,1,190.6,4.604,A9)"),
    )

    def test_the_add_in(self, calc, typed):
        typed(dict(self.CELLS))
        assert column(calc, "B2:B9") == [
            *(z(300, 1), z(300, 1), "#VALUE!"),
            *("Err:504", "#DIV/0!", "Err:504", "Err:504", z(300, 0)),
        ]

    def test_the_basic_functions(self, calc, loaded):
        if calc.setting("/org.openoffice.Setup/Product", "ooSetupVersion") != "7.4":
            pytest.skip("this LibreOffice gives an .xlsx's calls to the add-in")
        loaded(dict(self.CELLS) | {"A1": True})
        assert column(calc, "B2:B9") == [
            *("#VALUE!", z(300, 1), z(300, 0)),
            *("#VALUE!", "T is #DIV/0!", pytest.approx(z(300), rel=1e-12), "#DIV/0!"),
            "#VALUE!",
        ]

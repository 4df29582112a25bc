import io
import re

import openpyxl
import pytest

from eosheet.cli import main
from eosheet.functions import EOS_PROP, HEOS_PSAT
from eosheet.hosts.standalone import trial
from eosheet.lambdas import library
from eosheet.recalc import limits
from support import books, plugins
from support.lambda_engines import IronCalc

Z = 0.5158098183244  # the 40-digit solution in tests/reference/core.csv
ARGON = "150.9,4.898,-0.004"
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def run(tmp_path):
    """A command's exit code, and the file that it wrote if any."""

    def run(command, content, *options):
        source, target = tmp_path / "Zoë's.xlsx", tmp_path / "out.xlsx"
        source.write_bytes(content)
        target.unlink(missing_ok=True)
        code = main([command, str(source), "-o", str(target), *options])
        assert source.read_bytes() == content
        return code, target.read_bytes() if target.exists() else None

    return run


def names(content):
    return set(openpyxl.load_workbook(io.BytesIO(content)).defined_names)


def homework():
    cells = {"A1": 180.19, "A2": f"=[1]!PR_Z(T,12.826,{ARGON})", "A3": "=2*mine(T)", "A4": "PR_V("}
    mine = f"=_xlfn.LAMBDA(_xlpm.x,PR_Z(_xlpm.x,12.826,{ARGON}))"
    content = books.book(cells, {"T": "=Sheet1!$A$1", "mine": mine, "PR_V": "=Sheet1!$A$4"})
    return books.linked(content, ["C:/Users/zoe/eosheet.xlam"])


def test_a_copy_works_without_the_add_in_and_goes_back(run, capsys):
    code, copy = run("standalone", homework())
    assert code == 0
    assert books.results(copy) == pytest.approx([180.19, Z, 2 * Z, "PR_V("])
    parts = books.parts(copy)
    assert not any("external" in name for name in parts)
    assert parts["xl/styles.xml"] == books.parts(homework())["xl/styles.xml"]
    assert re.search(rb'<c r="A2" cm="1"><f t="array" ref="A2">PR_Z\(', parts[SHEET])
    assert b'fDynamic="1"' in parts["xl/metadata.xml"]
    assert b"/xl/metadata.xml" in parts["[Content_Types].xml"]
    assert b'/relationships/sheetMetadata" Target="metadata' in parts["xl/_rels/workbook.xml.rels"]
    assert re.search(rb'name="eosheet.credit".*?>[^<]*CoolProp', parts["xl/workbook.xml"])
    assert b'fullCalcOnLoad="1"' in parts["xl/workbook.xml"]
    assert b'<definedName name="PR_V">Sheet1!$A$4<' in parts["xl/workbook.xml"]

    engine = IronCalc(copy)  # the workbook's own T must not get into the formulas
    engine.enter(0, 1, 1, 300)
    engine.enter(0, 5, 1, f"=PR_RHO(180.19,12.826,{ARGON})*8.31446261815324*180.19/12.826")
    engine.calculate()
    assert engine.value(0, 5, 1) == pytest.approx(1 / Z)
    _, marked = run("recalc", copy, "--set", "T=300", "--strict")
    assert books.results(marked)[1] == pytest.approx(engine.value(0, 2, 1), rel=1e-10)
    assert books.results(marked)[1] > 0.9 and names(marked) == names(copy)

    assert run("standalone", copy) == (0, copy)
    _, back = run("relink", copy)
    assert "Took out 20 standalone functions" in capsys.readouterr().out
    assert names(back) == {"T", "mine", "PR_V"}
    assert books.results(back) == books.results(copy)


def test_a_formula_that_would_change_as_a_dynamic_array_stays_as_it_was(run):
    cells = {"A1": "=PR_CRIT(150,4,0)", "A2": "=C1:C3*PR_B2(300,150,4,0)", "A3": "=LJ_U(2)"}
    _, copy = run("standalone", books.book(cells | {"C1": 1, "C2": 2, "C3": 3}))
    assert re.findall(rb'r="(\w+)" cm=', books.parts(copy)[SHEET]) == [b"A3"]
    assert books.results(copy)[0] == 150 and "B1" not in books.cached(copy)


def test_names_that_would_make_a_formula_too_long(run, capsys):
    crowded = {"isotherm" + "_" * count: "=1" for count in range(240)}
    crowded |= {"constants": "=1", "state": "=1", "T": "=1"}
    assert run("standalone", books.book({"A1": "=VDW_Z(300,1,190,4)"}, crowded)) == (1, None)
    assert "rename those that end in _" in capsys.readouterr().err


def test_metadata_that_is_for_other_things_is_left_alone(run):
    content = books.book({"A1": "=LJ_U(2)", "C1": "#=1"})
    content = books.edited(content, "xl/metadata.xml", 'Type name="XLDAPR"', 'Type name="XLMDX"')
    assert re.findall(rb'r="(\w+)" cm=', books.parts(run("standalone", content)[1])[SHEET]) == [
        b"C1"
    ]


def test_relink_leaves_no_empty_list_of_names(run):
    _, copy = run("standalone", books.formula_book(["=LJ_U(2)"]))
    assert b"definedNames" not in books.parts(run("relink", copy)[1])["xl/workbook.xml"]


def test_an_outdated_calculation_chain_is_removed(run):
    parts = books.parts(books.formula_book(["=LJ_U(2)"])) | {"xl/calcChain.xml": b"<calcChain/>"}
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/calcChain"
    relation = f'<Relationship Id="c" Type="{kind}" Target="calcChain.xml"/></Relationships>'
    content = books.edited(
        books.zipped(parts), "xl/_rels/workbook.xml.rels", "</Relationships>", relation
    )
    assert "xl/calcChain.xml" not in books.parts(run("standalone", content)[1])


def test_every_cell_that_cannot_be_converted_is_listed(run, capsys):
    formulas = {
        '=IF(TRUE,1,EOS_CONST("Tc","PR","N2"))': "EOS_CONST: it needs the add-in",
        '=EOS_PROP("Z","T",300,"P",1,"LK","N2")': "EOS_PROP: LK is a blend of equations",
        '=EOS_PROP("Z","T",300,"P",1,"Z=1+rho")': "EOS_PROP: a typed equation needs",
        '=EOS_PROP("Cv","T",C1,"P",1,"PR","N2")': "EOS_PROP: the formulas know T, P,",
        '=EOS_PROP("Z","T",300,"S",1,"PR","N2")': "EOS_PROP: the formulas take T-P, T-Q",
        '=EOS_PROP("Z","T",300,"P [ksi]",1,"PR","N2")': "EOS_PROP: for P the formulas know only",
        '=MIX_Z(300,1,{1,1},"CSLJ",{"N2","O2"})': "MIX_Z: CSLJ's mixtures need the add-in",
        '=PR_Z(300,1,"N2; Tc=130")': "PR_Z: its fluid must be one name",
        '=HEOS_Z(300,1,"air")': "HEOS_Z: air is a blend",
        '=LK_Z(300,1,"N2")': "LK_Z: LK is a blend of equations",
        "=SPHCT_Z(2,1,1.8)": "SPHCT_Z: it is no cubic, so it takes only a fluid's name",
        "=SW_B2(2,1.5)": "SW_B2: the potential SW has parameters",
        "=LJ_B3(2)": "LJ_B3: it needs the add-in",
        '=FLUID("N2","Tc [degC]")': "FLUID: it takes no unit",
        '=PR_Z(300,1,"N2","gas\N{NO-BREAK SPACE}")': 'PR_Z: "gas',
        '=PR_Z("1 000",1,"N2")': 'PR_Z: write "1 000" as a plain number',
        '=PR_Z(300,1,"OH2")': 'PR_Z: write "OH2" as "water"',
        '=PR_PSAT(100,"N2")': "PR_PSAT: the workbook uses this name for something else",
    }
    defined = {"PR_PSAT": "=1", "hidden": '=PR_NEWTON(300,1,"N2",,,1)'}
    content = books.book({f"A{row}": each for row, each in enumerate(formulas, 1)}, defined)
    assert run("standalone", content) == (1, None)
    message = capsys.readouterr().err
    for row, reason in enumerate(formulas.values(), 1):
        assert f"\n  Sheet1!A{row}: {reason}" in message
    assert "the name hidden: PR_NEWTON" in message


def typed_into(content, *entries):
    """What column A shows in another program, once these are typed into it from the top."""
    engine = IronCalc(content)
    for row, entry in enumerate(entries, 1):
        if entry is not None:
            engine.enter(0, row, 1, entry)
    engine.calculate()
    return [engine.value(0, row, 1) for row in range(1, len(entries) + 1)]


def close_to(values, part=1e-9):
    return [each if isinstance(each, str) else pytest.approx(each, rel=part) for each in values]


def test_an_input_that_only_a_trial_shows_to_be_unreadable(run, capsys):
    calls = [
        '=EOS_PROP("H","T",300,"P",1,"PR","N2",,"T=100")',
        '=EOS_PROP("Z","T",300,"P",1,"PR","N2; Tc=130")',
    ]
    assert run("standalone", books.formula_book(calls)) == (1, None)
    message = capsys.readouterr().err
    assert 'A1: EOS_PROP: the formulas cannot read all the inputs of EOS_PROP("H",' in message
    assert "Sheet1!A2: EOS_PROP: the formulas cannot read" in message


def test_a_homework_with_empty_answers_gets_what_the_teacher_names(run, capsys):
    blank = books.book({"B1": "What is the vapor pressure?"})
    assert run("standalone", blank) == (1, None)
    assert "--models and --fluids" in capsys.readouterr().err

    code, copy = run("standalone", blank, "--models", "van der Waals,HEOS", "--fluids", "He, air")
    assert code == 0 and "HEOS goes without air" in capsys.readouterr().err
    answers = '=HEOS_PSAT(4,"helium")', '=EOS_PROP("T","P",1,"S",0,"VDW","N2")', '=HEOS_Z(9,1,"Ne")'
    expected = HEOS_PSAT(4, "helium"), EOS_PROP("T", "P", 1, "S", 0, "VDW", "N2"), "#VALUE!"
    assert typed_into(copy, *answers) == close_to(expected)


@pytest.mark.parametrize(
    ("models", "fluids", "cause"),
    [
        ("PR", "1,3-butadiene,R32,1-butene;74-82-8,methan", "'methan'"),
        ("LJ", "argon", "no model takes"),
        ("PCSAFT", "water", "which a spreadsheet lacks"),
    ],
)
def test_a_fluid_that_no_model_takes(run, capsys, models, fluids, cause):
    assert run("standalone", books.book({}), "--models", models, "--fluids", fluids) == (1, None)
    assert cause in capsys.readouterr().err


def test_the_steam_tables(run):
    """The values are those of tests/reference/named_outputs.csv, from CoolProp."""
    calls = ['=STEAM("H","T",500,"P",5)', '=STEAM("x","P",0.01,"S",6.978084184902)']
    calls += ['=STEAM("v","P [bar]",50,"T",500)', '=STEAM("phase","T",500,"P",{5;25})', None]
    expected = [3434.65553661, 0.843894051569, 0.0685827696862, "vapor", "supercritical"]
    _, called = run("standalone", books.formula_book(calls[:1]))
    _, named = run("standalone", books.book({}), "--models", "steam")
    assert names(called) == names(named)
    assert typed_into(named, *calls) == close_to(expected, 1e-6)
    # Here the isotherms grow an extra loop, and the formulas cannot tell which roots there are.
    assert typed_into(named, '=HEOS_ROOTS(643.608,21.16,"water")') == ["#NUM!"]


def with_drop_downs(workbook):
    sheet = workbook.add_worksheet("Sheet1")
    sheet.write_column("A1", ["", "ethane", "WIDOM", '=IF(A1="","",WIDOM_PSAT(A1,"argon"))'])
    sheet.write("A5", '=IF(A1="","",EOS_PROP("P","T",A1,"Q",0,A3,A2))')
    sheet.write("D1", "N2")
    sheet.data_validation("A2", {"validate": "list", "source": ["ethane", "krypton"]})
    sheet.data_validation("A3", {"validate": "list", "source": ["WIDOM", "VDW", "LK"]})


def test_every_fluid_and_model_that_the_workbook_could_ask_for(run, capsys):
    code, copy = run("standalone", books.build(with_drop_downs))
    assert code == 0 and "warning: LK cannot be written" in capsys.readouterr().err
    for fluid, model in [("krypton", "WIDOM"), ("nitrogen", "WIDOM"), ("krypton", "VDW")]:
        states = [("WIDOM", "argon"), (model, fluid)]
        expected = [EOS_PROP("P", "T", 120, "Q", 0, *each) for each in states]
        assert typed_into(copy, 120, fluid, model, None, None)[3:] == pytest.approx(expected)


def test_too_many_fluids(run, capsys, monkeypatch):
    monkeypatch.setattr(library, "MAX_FLUIDS", 1)
    content = books.book({"A1": "ethane", "A2": "argon", "A3": "=WIDOM_Z(300,1,A2)"})
    assert run("standalone", content)[0] == 0
    assert "WIDOM goes without ethane: a model takes at most 1" in capsys.readouterr().err


def test_the_states_that_the_formulas_do_not_reach_are_listed(run, capsys):
    cells = {"A1": '=HEOS_V(773,7,"helium")', "A2": "=CSLJ_Z(-1,1)", "A3": "#=CSLJ_Z({1;500},1)"}
    assert run("standalone", books.book(cells))[0] == 0
    assert [line for line in capsys.readouterr().err.splitlines() if "formulas" in line] == [
        f"warning: Sheet1!{where}: the formulas give #NUM! for {call}, which the add-in answers"
        for where, call in [("A1", 'HEOS_V(773,7,"helium")'), ("A3", "CSLJ_Z(500,1)")]
    ]


@pytest.mark.parametrize("limit", [(trial, "SECONDS"), (limits, "EXPANSIONS")])
def test_a_call_that_takes_too_long_to_try(run, capsys, monkeypatch, limit):
    monkeypatch.setattr(*limit, -1)
    assert run("standalone", books.formula_book(["=LJ_U(2)"]))[0] == 0
    assert "Sheet1!A1: it would take too long to try" in capsys.readouterr().err


def test_an_unknown_model_or_fluid_is_the_same_error_as_in_the_add_in(run, capsys):
    calls = ['=EOS_PROP("Z","T",300,"P",1,"PRR","N2")', '=BWRSG_Z(300,1,"N2")', "C4H10"]
    assert run("standalone", books.formula_book(calls))[0] == 0
    assert "Sheet1!A1: #VALUE!" in capsys.readouterr().out


SHIFTED = """
from eosheet.plugin import *

def a_b_c(T, Tc, Pc):
    volume = R * Tc / Pc
    return 0.42748 * R * Tc * volume * sqrt(Tc / T), 0.08664 * volume, 0.01 * volume

def z(T, rho, Tc, Pc):  # Redlich and Kwong's equation in V + c
    a, b, c = a_b_c(T, Tc, Pc)
    return 1 / (1 + (c - b) * rho) - a * rho / (R * T * (1 + c * rho) * (1 + (c + b) * rho))

@hookimpl
def eosheet_models():
    return [Model("SHIFTED", z=z, max_density=lambda T, Tc, Pc: Pc / (0.07664 * R * Tc))]
"""


def test_a_third_partys_model_for_the_fluids_that_the_teacher_names(run, tmp_path):
    with plugins.installed(tmp_path, shifted=SHIFTED):
        _, copy = run("standalone", books.book({}), "--models", "SHIFTED", "--fluids", "CO2")
        T = EOS_PROP("T", "P", 9, "H", -5000, "SHIFTED", "CO2")
        V = EOS_PROP("V", "T", 250, "P", 1.5, "SHIFTED", "CO2", "liquid")
    calls = ['=EOS_PROP("T","P",9,"H",-5000,"SHIFTED","CO2")', '=SHIFTED_V(250,1.5,"R744","L")']
    calls += ['=SHIFTED_V(250,1.5,"CO2",7)', "=SHIFTED_V(250,1.5,304.2,7.382)"]
    assert typed_into(copy, *calls) == close_to([T, V, "#VALUE!", "#VALUE!"])


def test_an_empty_workbook_lists_its_functions(tmp_path):
    target = tmp_path / "blank.xlsx"
    assert main(["standalone", "--models", "vdw, LJ", "-o", str(target)]) == 0
    content = target.read_bytes()
    rows = list(openpyxl.load_workbook(target)["Functions"].values)[2:]
    assert {row[0].partition("(")[0] for row in rows} == {n for n in names(content) if "." not in n}
    assert len(rows) == 14 + 3 + 6 + 1 and books.cached(content) == {}
    assert b'fDynamic="1"' in books.parts(content)["xl/metadata.xml"]
    engine = IronCalc(content)
    for at, (*_, example) in enumerate(rows):
        engine.enter(0, 1 + 4 * at, 1, example)
    engine.calculate()
    assert all(isinstance(engine.value(0, 1 + 4 * at, 1), float) for at in range(len(rows)))


@pytest.mark.parametrize(
    ("models", "name", "cause"),
    [
        ("PRR", "a.xlsx", "did you mean PR"),
        ("PR,LK", "a.xlsx", "LK cannot be written as formulas"),
        (",", "a.xlsx", "at least one name"),
        ("GERG", "a.xlsx", "GERG is a model for mixtures"),
        ("WIDOM", "a.xlsx", "choose them with --fluids"),
        ("PR", "a.ods", "must end in .xlsx"),
    ],
)
def test_bad_options(tmp_path, capsys, models, name, cause):
    assert main(["standalone", "--models", models, "-o", str(tmp_path / name)]) == 1
    assert cause in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_a_file_that_is_no_workbook(run, capsys):
    assert run("standalone", b"T,P") == (1, None)
    assert "not an .xlsx workbook" in capsys.readouterr().err

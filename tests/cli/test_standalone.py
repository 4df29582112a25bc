import io
import re

import openpyxl
import pytest

from eosheet.cli import main
from eosheet.functions.catalogue import catalogue
from eosheet.lambdas.library import Library
from eosheet.lambdas.notation import NotCovered
from support import books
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
    assert "Took out 14 standalone functions" in capsys.readouterr().out
    assert names(back) == {"T", "mine", "PR_V"}
    assert books.results(back) == books.results(copy)


def test_a_formula_that_would_change_as_a_dynamic_array_stays_as_it_was(run):
    cells = {"A1": "=PR_CRIT(150,4,0)", "A2": "=C1:C3*PR_B2(300,150,4,0)", "A3": "=LJ_U(2)"}
    _, copy = run("standalone", books.book(cells | {"C1": 1, "C2": 2, "C3": 3}))
    assert re.findall(rb'r="(\w+)" cm=', books.parts(copy)[SHEET]) == [b"A3"]
    assert books.results(copy)[0] == 150 and "B1" not in books.cached(copy)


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
        '=IF(TRUE,1,EOS_PROP("Z","T",300,"P",1,"PR","N2"))': "EOS_PROP: it needs the add-in",
        '=LK_Z(300,1,"N2")': "LK_Z: LK is a blend of equations",
        "=SPHCT_Z(2,1,1.8)": "SPHCT_Z: SPHCT has parameters, and is not a cubic",
        "=SW_B2(2,1.5)": "SW_B2: the potential SW has parameters",
        "=LJ_B3(2)": "LJ_B3: it needs the add-in",
        '=FLUID("N2","Tc [degC]")': "FLUID: it takes no unit",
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


def test_a_fluid_that_is_not_covered_is_refused():
    library, HEOS_Z = Library(), catalogue()["HEOS_Z"]
    for name, fluid, reason in [("BWR_Z", "A0=1; B0=2", "labelled"), ("HEOS_Z", "air", "blend")]:
        with pytest.raises(NotCovered, match=reason):
            library.examine(catalogue()[name], [300.0, 1.0, fluid])
    library.examine(HEOS_Z, [300.0, 1.0, "Ar"])
    assert library.fluids_of(library.owners["HEOS_Z"]) == ["water", "argon"]


def test_an_empty_workbook_lists_its_functions(tmp_path):
    target = tmp_path / "blank.xlsx"
    assert main(["standalone", "--models", "vdw, LJ", "-o", str(target)]) == 0
    content = target.read_bytes()
    rows = list(openpyxl.load_workbook(target)["Functions"].values)[2:]
    assert {row[0].partition("(")[0] for row in rows} == {n for n in names(content) if "." not in n}
    assert len(rows) == 14 + 3 + 1 and books.cached(content) == {}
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

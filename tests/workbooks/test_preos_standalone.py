import io
import re

import openpyxl
import pytest
import sources
import thermo
from kit import standalone_check
from kit.checks import faults
from sources import preos_standalone

from eosheet.cli import main
from eosheet.functions import EOS_PROP
from eosheet.hosts.standalone.conversion import convert
from eosheet.recalc import recalculate
from eosheet.recalc.formulas.calculation import calculate, value_of
from eosheet.recalc.formulas.interpreter import Interpreter
from eosheet.recalc.package import Package
from eosheet.recalc.reader import read_book
from support import books, excel_names
from support.lambda_engines import IronCalc
from support.standalone import Opened, defined_names, is_same_text

SHIPPED = sources.file("preos_standalone").read_bytes()
STEAM = preos_standalone.CHANGES["steam"]
CHECKS = standalone_check.rows("180.19", "12.826", "0")


def test_the_committed_file_is_up_to_date_and_tidy():
    book = preos_standalone.describe()
    result, _, notes = convert(book.close(), preos_standalone.MODELS)
    assert notes + faults(book, result) == []
    fresh, committed = books.parts(result.content), books.parts(SHIPPED)
    assert list(fresh) == list(committed)
    for part in fresh:
        is_same = is_same_text(fresh[part].decode(), committed[part].decode())
        assert is_same, f"{part} differs: run `python workbooks/build.py preos_standalone`"


def test_nothing_is_hidden_and_each_result_has_a_format():
    book, values = (openpyxl.load_workbook(io.BytesIO(SHIPPED), data_only=x) for x in (False, True))
    for sheet in book:
        assert sheet.sheet_state == "visible"
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            is_result = cell.data_type == "f" and cell.fill.fill_type is None
            if is_result and not isinstance(values[sheet.title][cell.coordinate].value, str):
                assert cell.number_format != "General", cell
                assert "IFERROR" not in getattr(cell.value, "text", cell.value)
    defined = defined_names(SHIPPED)
    ours = [each for each in defined.values() if each.get("comment")]
    assert [fault for each in ours for fault in excel_names.faults(each, defined)] == []


@pytest.mark.parametrize(
    "changes", [{}, STEAM, {"T": 400, "P": 3}], ids=["shipped", "steam", "hot"]
)
def test_its_own_formulas_give_every_cell_as_the_add_in_does(changes):
    expected = openpyxl.load_workbook(
        io.BytesIO(recalculate(SHIPPED, changes).content), data_only=True
    )
    engine = IronCalc(SHIPPED)
    for name, value in changes.items():
        [(sheet, address)] = expected.defined_names[name].destinations
        cell = expected[sheet][address.replace("$", "")]
        engine.enter(expected.sheetnames.index(sheet), cell.row, cell.column, value)
    engine.calculate()
    for index, sheet in enumerate(expected):
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            found = engine.value(index, cell.row, cell.column)
            assert found == cell.value or books.close(found, cell.value, 1e-8), (cell, found)
    assert [cell.value for cell in expected["Check"]["M"]].count("OK") == len(CHECKS)


def test_check_fails_in_a_program_that_takes_a_range_for_one_cell():
    """As it would if TYPE were all that told them apart. That TYPE fails must be no matter."""

    def verdict(*edits):
        content = SHIPPED
        for old, new in edits:
            content = books.edited(content, "xl/workbook.xml", old, new)
        return Opened(IronCalc, content).enter({})["check_verdict"]

    without_type = "TYPE(_xlpm.cells)=64", "FALSE"
    assert verdict(without_type) == "Every row says OK."
    assert "Do not rely" in verdict(without_type, ("ROWS(_xlpm.cells)*COLUMNS(_xlpm.cells)", "1"))


@pytest.mark.filterwarnings("ignore:.*not verified against Excel")
def test_check_uses_every_spreadsheet_function_that_the_formulas_use():
    names = {
        name: each.text for name, each in defined_names(SHIPPED).items() if each.get("comment")
    }
    used = set()

    class Noting(Interpreter):
        def value(self, node):
            used.add(getattr(node, "name", ""))
            return super().value(node)

    book = read_book(Package(SHIPPED))
    book.names |= {(None, f"own.{name}".casefold()): text for name, text in names.items()}
    shared = calculate(book, lambda done, total: None).shared
    for formula, _ in CHECKS.values():
        own = re.sub(r"\b(\w+)\(", lambda call: "own." * (call[1] in names) + call[0], formula)
        value_of(Noting(shared, book.sheets["check"]), own)
    texts = (re.sub(r'"[^"]*"', "", text) for text in names.values())
    needed = {
        name for text in texts for name in re.findall(r"(?:_xlfn\.|(?<![\w.]))([A-Z]+)\(", text)
    }
    assert len(needed) > 40 and needed - used == set()


def test_the_valve_and_the_compressor_agree_with_thermo():
    result = recalculate(SHIPPED)
    Tc, Pc, w, *Cp = result.rows("constants")[1]
    constants = {"Tcs": [Tc], "Pcs": [1e6 * Pc], "omegas": [w]}
    gas = thermo.HeatCapacityGas(poly_fit=(50, 1000, Cp[::-1]))
    phases = (kind(thermo.PRMIX, constants, [gas]) for kind in (thermo.CEOSGas, thermo.CEOSLiquid))
    known = thermo.ChemicalConstantsPackage(**constants, MWs=[44.1], CASs=["74-98-6"])
    correlations = thermo.PropertyCorrelationsPackage(
        known, HeatCapacityGases=[gas], skip_missing=True
    )
    flash = thermo.FlashPureVLS(known, correlations, next(phases), [next(phases)], []).flash
    throttled = flash(P=0.2e6, H=flash(T=300, P=1.5e6).H())
    outlet = dict(zip(*result.rows("valve")[::2], strict=True))
    assert [outlet["T (K)"], outlet["Q"]] == pytest.approx([throttled.T, throttled.VF], rel=1e-6)
    inlet = flash(T=260, P=0.2e6)
    work = (flash(P=1.2e6, S=inlet.S()).H() - inlet.H()) / 0.8
    assert result["work"] == pytest.approx(work, rel=1e-6)


@pytest.mark.parametrize(
    ("changes", "state", "reference"),
    [
        ({}, ["T", 300, "P", 0.9, "PR", "propane", "stable"], None),
        (
            STEAM,
            ["T", 500, "P", 2, "PR", "water", "vapor"],
            "T=273.16; P=0.1; state=liquid; zero=U",
        ),
    ],
)
def test_the_three_steps_add_up_to_what_the_engine_gives(changes, state, reference):
    result = recalculate(SHIPPED, changes)
    for name in ("H", "U", "S", "Udep"):
        assert result[name] == pytest.approx(EOS_PROP(name, *state, reference), rel=1e-9)


def test_relink_takes_out_our_names_and_no_others(tmp_path):
    assert (
        main(["relink", str(sources.file("preos_standalone")), "-o", str(tmp_path / "a.xlsx")]) == 0
    )
    draft = io.BytesIO(preos_standalone.describe().close())
    relinked, own = (
        set(openpyxl.load_workbook(x).defined_names) for x in (tmp_path / "a.xlsx", draft)
    )
    assert relinked == own > {"phase", "fugacity"}  # though eosheet.phase was defined too

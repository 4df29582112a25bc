"""The add-in's VBA, read back from the file and executed."""

import pytest
from pyopenvba.apps.excel import ExcelApplication, Range
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import EMPTY, MISSING, VBAArray, VBAObject, member, method

from eosheet.cells.declarations import Function, Number, Unread
from eosheet.errors import CellError, NoSolution
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from support import formulas, reference
from support.vba import WORKBOOK_FOLDER, Excel, modules_of

METHANE = [190.6, 4.604, 0.011]
STATE = [300.0, 1.0, *METHANE]
VALUE, NUM, NA = CellError("#VALUE!"), CellError("#NUM!"), CellError("#N/A")
PREFIX = r"C:\Users\Ann Lee\env"
ARGUMENTS = "-I -m eosheet.hosts.excel.server $(CLSID)"


def z(*args):
    return evaluate(catalogue()["PR_Z"], args)


@pytest.fixture(scope="module")
def small_addin(addin_for):
    return addin_for([catalogue()[name] for name in ("PR_Z", "PR_CRIT", "EOS_WHY")])


@pytest.fixture
def excel(small_addin, monkeypatch):
    # Unlike Excel, the interpreter would crop every range to the cells in use.
    monkeypatch.setattr(Range, "bounded", lambda block: block.first)
    return Excel(modules_of(small_addin))


@pytest.fixture
def excel_with(addin_for, monkeypatch):
    def start(*functions):
        for function in functions:
            monkeypatch.setitem(catalogue(), function.name, function)
        return Excel(modules_of(addin_for(functions)))

    return start


def test_reference_rows(addin):
    """One row for each function. `test_udf` runs them all on the Python side."""
    excel = Excel(modules_of(addin))
    rows = {row.formula.replace("INDEX(", "").partition("(")[0]: row for row in reference.rows()}
    for row in rows.values():
        result = formulas.calculate(row.formula, excel.call)
        assert row.holds(result.code if isinstance(result, CellError) else result), row.formula
    assert len(excel.windows.starts) == 1


def test_cells_give_their_values_whatever_their_format(excel):
    for address, value, format in [("A1", 300.0, "yyyy-mm-dd"), ("A2", 1.23456789, "$0.00")]:
        excel.sheet.set_value(address, value)
        excel.range(address).vba_set("NumberFormat", format)
    result = excel.call("PR_Z", [excel.range("A1"), excel.range("A2"), *METHANE])
    assert result == z(300.0, 1.23456789, *METHANE)


def test_a_blank_is_not_zero_nor_true_one(excel):
    excel.sheet.set_value("A2", True)
    for w in (excel.range("A1"), excel.range("A2"), True):
        assert excel.call("PR_Z", [*STATE[:-1], w]) == VALUE
    assert excel.call("PR_Z", [*STATE, excel.range("A1")]) == z(*STATE)


def test_a_column_against_a_row_fills_a_grid_with_real_errors(excel):
    for address, value in {"A1": 300.0, "A2": -1.0, "A3": "=1/0", "A4": 400.0}.items():
        excel.sheet.set_value(address, value)
    assert excel.call("PR_Z", [excel.range("A1:A4"), [[1.0, 2.0]], *METHANE]) == [
        [z(300.0, 1.0, *METHANE), z(300.0, 2.0, *METHANE)],
        [NUM, NUM],
        [CellError("#DIV/0!")] * 2,
        [z(400.0, 1.0, *METHANE), z(400.0, 2.0, *METHANE)],
    ]


def test_rows_stay_rows_and_columns_columns(excel):
    assert excel.call("PR_Z", [[[300.0, -1.0]], *STATE[1:]]) == [[z(*STATE), NUM]]
    assert excel.call("PR_Z", [[[300.0], [-1.0]], *STATE[1:]]) == [[z(*STATE)], [NUM]]


def test_whole_columns_and_rows_end_with_the_last_in_use(excel):
    excel.sheet.set_value("B3", 300.0)
    assert excel.call("PR_Z", [excel.range("B:B"), *STATE[1:]]) == [[VALUE], [VALUE], [z(*STATE)]]
    assert excel.call("PR_Z", [excel.range("3:3"), *STATE[1:]]) == [[VALUE, z(*STATE)]]


def test_a_whole_column_never_passes_for_a_single_cell(excel):
    excel.sheet.set_value("A1", 300.0)
    assert excel.call("PR_Z", [excel.range("A:A"), *STATE[1:]]) == [[z(*STATE)], [VALUE]]


@pytest.mark.parametrize("address", ["A1,A2", "A1:Z100000"])
def test_several_areas_or_too_many_cells_are_refused(excel, address):
    excel.sheet.set_value("A1:A2", 300.0)
    assert excel.call("PR_Z", [excel.range(address), *STATE[1:]]) == VALUE


@pytest.mark.parametrize("address", ["B2", "B1:B2", "A1:C3", "B:B"])
def test_nothing_is_calculated_from_a_formula_that_excel_has_yet_to_calculate(
    excel_with, monkeypatch, address
):
    excel = excel_with(Function("SEE", lambda cells: "called", "", [Unread("cells")]))
    excel.sheet.set_value("B1", "=0")
    excel.sheet.set_value("B2", "=7")
    assert excel.call("SEE", [excel.range(address)]) == "called"

    def as_yet_uncalculated(block, name, *rest, usual=Range.vba_get, **named):
        value = usual(block, name, *rest, **named)
        if name == "Value2" and isinstance(value, VBAArray):
            value.items[:] = [EMPTY if cell == 7 else cell for cell in value.items]
        return EMPTY if name == "Value2" and value == 7 else value

    monkeypatch.setattr(Range, "vba_get", as_yet_uncalculated)
    assert excel.call("SEE", [excel.range(address)]) == NA
    assert len(excel.windows.starts) == 1 and excel.windows.server


def test_text_that_looks_like_an_error_stays_text(excel_with):
    table = [("#NUM!", 2036.0), (NoSolution("none"), "")]
    mixed = Function("MIXED", lambda: table, "", returns="table")
    excel = excel_with(mixed, Function("HASH", lambda: "#N/A", ""))
    assert excel.call("MIXED", []) == [["#NUM!", 2036.0], [NUM, ""]]
    assert excel.call("HASH", []) == "#N/A"


def test_the_longest_signature_passes_each_argument_in_its_place(excel_with):
    arguments = [Unread(f"{'a' * 60}{n}", default=None) for n in range(24)]
    echo = Function("L" * 64, lambda *given: tuple(map(str, given)), "", arguments, returns="row")
    excel = excel_with(echo)
    given = [None if n % 5 == 1 else float(n) for n in range(23)]
    assert excel.call("L" * 64, given) == [[*map(str, given), "None"]]


def test_a_plugin_may_use_names_from_vbas_library(excel_with):
    names = ["TIMER", "ERR", "ISARRAY", "SPACE"]
    excel = excel_with(*(Function(name, abs, "", [Number("given")]) for name in names))
    assert [excel.call(name, [-2.0]) for name in names] == [2.0] * len(names)


def test_why_receives_error_values(excel):
    assert "#N/A" in excel.call("EOS_WHY", ["PR_Z", NA, *STATE[1:]])
    assert excel.call("EOS_WHY", ["PR_Z", *STATE]) == "OK"


@pytest.mark.parametrize("bits", [32, 64])
def test_python_starts_once_in_its_own_folder(small_addin, bits):
    excel = Excel(modules_of(small_addin), bits)
    assert not excel.windows.starts
    for _ in range(3):
        excel.app.add_workbook()
        assert excel.call("PR_Z", STATE) == z(*STATE)
    command = rf'"{PREFIX}\Scripts\python.exe" {ARGUMENTS}'
    assert excel.windows.starts == [(command, rf"{PREFIX}\Scripts")]
    assert excel.windows.loaded == [rf"{PREFIX}\xlwings{bits}-0.37.8.dll"]
    assert excel.windows.directory == WORKBOOK_FOLDER


@pytest.mark.parametrize(
    "prefix", [r"C:\Zoë O'Neil\Łódź", "D:\\" + "環境" * 100, r"\\pc\$(x) & %y%"]
)
def test_any_path_reaches_windows_intact(addin_for, prefix):
    excel = Excel(modules_of(addin_for([catalogue()["PR_Z"]], prefix)))
    assert excel.call("PR_Z", STATE) == z(*STATE)
    assert excel.windows.starts == [(rf'".\python.exe" {ARGUMENTS}', rf"{prefix}\Scripts")]
    assert excel.windows.loaded == [rf"{prefix}\xlwings64-0.37.8.dll"]


def test_a_python_that_died_is_replaced(excel):
    excel.call("PR_Z", STATE)
    excel.windows.server.is_alive = False
    assert excel.call("PR_Z", STATE) == z(*STATE)
    excel.windows.server.dies_in_next_call = True
    assert excel.call("PR_Z", STATE) == NA
    assert excel.call("PR_Z", STATE) == z(*STATE)
    assert len(excel.windows.starts) == 3


@pytest.mark.parametrize("absent", [rf"{PREFIX}\Scripts", rf"{PREFIX}\xlwings64-0.37.8.dll"])
def test_a_moved_environment_or_upgraded_xlwings_starts_nothing(excel, absent):
    excel.windows.absent.add(absent)
    assert excel.call("PR_Z", STATE) == NA
    why = excel.call("EOS_WHY", ["PR_Z"])
    assert absent in why and "eosheet doctor" in why
    assert not excel.windows.starts
    assert excel.windows.directory == WORKBOOK_FOLDER


def test_a_failed_start_is_not_repeated_for_every_cell(excel):
    excel.windows.python_starts = False
    assert [excel.call("PR_Z", STATE) for _ in range(5)] == [NA] * 5
    assert len(excel.windows.starts) == 1
    excel.windows.python_starts = True
    excel.windows.clock += 10
    assert excel.call("PR_Z", STATE) == z(*STATE)


class AddinWorkbook(VBAObject):
    """ThisWorkbook and its Application, with the refusals that MacroOptions is known for."""

    def __init__(self, book, refused):
        self.book, self.refused = book, refused
        self.state = {"IsAddin": True, "ScreenUpdating": True, "Saved": True}
        self.help, self.ran = {}, []

    @member
    def Application(self):
        return self

    @member
    def Name(self):
        return "eosheet.xlam"

    @member
    def Worksheets(self, Index=MISSING):
        return self.book.vba_get("Worksheets", [Index])

    @member
    def ScreenUpdating(self):
        return self.state["ScreenUpdating"]

    def vba_set(self, name, value, *_, **__):
        self.state |= {"Saved": self.state["Saved"] and name != "IsAddin", name: value}

    @method
    def MacroOptions(self, Macro, Description, Category, ArgumentDescriptions=MISSING):
        arguments = [] if ArgumentDescriptions is MISSING else ArgumentDescriptions.elements()
        texts = [Category, Description, *arguments]
        if self.state["IsAddin"] or max(map(len, texts)) > 255 or self.refused in Macro:
            raise VBARuntimeError(1004, "Method 'MacroOptions' failed")
        self.help[Macro.removeprefix("'eosheet.xlam'!")] = texts

    @method
    def Run(self, Macro):
        self.ran.append(Macro)
        raise VBARuntimeError(1004, "Cannot run the macro")  # which must cost nothing else


def opened(addin, refused="nothing"):
    copy = addin.with_suffix(".xlsm")
    copy.write_bytes(addin.read_bytes())
    app = ExcelApplication.open(copy, with_vba=False)
    workbook = AddinWorkbook(app.workbook, refused)
    app.interpreter.add_module(modules_of(addin)["ThisWorkbook"], name="Book", kind="document")
    app.interpreter.bind_document("Book", workbook)
    app.interpreter.run("Workbook_Open", module="Book")
    assert workbook.state == {"IsAddin": True, "ScreenUpdating": True, "Saved": True}
    assert workbook.ran == ["'eosheet.xlam'!EosheetAddMenu"]
    return workbook.help


def test_opening_describes_every_function_and_argument(addin):
    described = opened(addin)
    assert list(described) == list(catalogue())
    for name, function in catalogue().items():
        category = "eosheet" if function.common else "eosheet (more)"
        summary = f"{function.summary} {function.credit}".strip()
        texts = [category, summary, *(each.help for each in function.arguments)]
        assert [text[:254] for text in described[name]] == [text[:254] for text in texts]


def test_help_may_be_any_text_and_one_refusal_spoils_no_other(addin_for):
    arguments = [Number("a", '=ρσ³ <&>\x00"\nEnd Sub'), Number("b"), Number("c", "x" * 999)]
    functions = [Function("REFUSED", abs, ""), Function("NONE", abs, "")]
    described = opened(addin_for([*functions, Function("ODD", abs, "Å", arguments)]), "REFUSED")
    assert described == {
        "NONE": ["eosheet (more)", ""],
        "ODD": ["eosheet (more)", "Å", '=ρσ³ <&>" End Sub', "", "x" * 254 + "…"],
    }

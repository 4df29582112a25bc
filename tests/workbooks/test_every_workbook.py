"""What holds for each classroom workbook."""

import io
import re
from functools import cache

import openpyxl
import pytest
import sources
from kit import style
from kit.cells import ALERT, calls_add_in
from kit.checks import faults
from lxml import etree
from openpyxl.worksheet.cell_range import CellRange
from xlsxwriter.utility import xl_rowcol_to_cell

from eosheet.errors import CellError
from eosheet.functions.catalogue import catalogue
from eosheet.recalc import recalculate
from support import books
from support.books import NUMBER, close
from support.libreoffice import extension_files, needs_libreoffice, running

pytestmark = pytest.mark.parametrize("name", sources.NAMES)


@cache
def shipped(name):
    return sources.file(name).read_bytes()


@cache
def rebuilt(name):
    book = sources.source(name).describe()
    return book, recalculate(book.close())


@cache
def opened(name, *, data_only=False):
    return openpyxl.load_workbook(io.BytesIO(shipped(name)), data_only=data_only)


@pytest.fixture(scope="module")
def calc(tmp_path_factory):
    """One for all the workbooks, so that it compiles each model once."""
    with running(tmp_path_factory.mktemp("calc"), extension_files()) as calc:
        yield calc


def split_results(xml):
    """A part without its stored results, and those."""
    root, results = etree.fromstring(xml), []
    for value in root.iter("{*}v"):
        if value.getparent().get("t") != "s":
            text = value.text or ""
            results.append(float(text) if NUMBER.fullmatch(text.removeprefix("-")) else text)
            value.text = None
    return etree.tostring(root), results


def test_the_committed_file_is_up_to_date(name):
    fresh = books.parts(rebuilt(name)[1].content)
    committed = books.parts(shipped(name))
    remedy = f"run `python workbooks/build.py {name}`"
    assert list(committed) == list(fresh), remedy
    for part in fresh:
        (old, stored), (new, results) = map(split_results, (committed[part], fresh[part]))
        is_same = old == new
        assert is_same, f"{part} differs: {remedy}"
        stale = [pair for pair in zip(stored, results, strict=True) if not close(*pair)]
        assert not stale[:5], f"{part}: {remedy}"


@cache
def results(name):
    """By the built-in engine, as shipped and with each of the source's changes."""
    changes = sources.source(name).CHANGES
    assert changes
    changed = {case: recalculate(shipped(name), inputs) for case, inputs in changes.items()}
    return {"shipped": rebuilt(name)[1], **changed}


def test_it_is_tidy_as_shipped_and_changed(name):
    for case, result in results(name).items():
        assert faults(rebuilt(name)[0], result, is_shipped=case == "shipped") == [], case


@needs_libreoffice
def test_both_engines_agree_as_shipped_and_changed(name, calc, tmp_path):
    (copy := tmp_path / "workbook.xlsx").write_bytes(shipped(name))  # for the lock file beside it
    calc.open(copy)
    formats = {
        opened(name)[tab].cell(*cell).number_format
        for tab, cells in calc.general_formulas()
        for cell in CellRange(cells).cells
    }
    assert formats <= {"General"}  # opening has spoiled none
    for case, inputs in {"shipped": {}, **sources.source(name).CHANGES}.items():
        calc.undo_all()
        calc.type(inputs)
        assert list(differences(results(name)[case], calc.sheets())) == [], case
    calc.close()


def differences(result, sheets):
    for tab, rows in sheets.items():
        ours = result.rows(f"'{tab}'!A1:{xl_rowcol_to_cell(len(rows) - 1, len(rows[0]) - 1)}")
        for i, pair in enumerate(zip(ours, rows, strict=True)):
            for j, (a, b) in enumerate(zip(*pair, strict=True)):
                is_error = isinstance(a, CellError)  # Calc has its own codes for some causes
                if not (b is None if is_error else close("" if a is None else a, b)):
                    yield tab, xl_rowcol_to_cell(i, j), a, b


def test_it_has_no_macros_links_or_stored_errors(name):
    for part, content in books.parts(shipped(name)).items():
        assert not re.search("vba|external|macro", part, re.IGNORECASE)
        assert b't="e"' not in content
        assert b"fullCalcOnLoad" not in content


def formulas_of(sheet):
    cells = (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f")
    return {cell.coordinate: getattr(cell.value, "text", cell.value) for cell in cells}


def printed(name):
    """The sheets of charts' data have a print area with nothing in it."""
    return [sheet for sheet in opened(name) if not sheet.print_area.endswith("$A$1:$A$2")]


def test_nothing_is_hidden(name):
    for sheet in opened(name):
        assert sheet.sheet_state == "visible"
        lines = (*sheet.row_dimensions.values(), *sheet.column_dimensions.values())
        assert not any(line.hidden for line in lines), sheet.title
        for rule in (rule for each in sheet.conditional_formatting for rule in each.rules):
            assert rule.dxf.font.color.rgb.endswith(style.WARNING["font_color"][1:]), sheet.title
        masked = [
            cell
            for cell, formula in formulas_of(sheet).items()
            if "IFERROR(" in formula and calls_add_in(formula)
        ]
        assert masked == [], sheet.title


def test_each_warning_turns_red(name):
    for sheet in opened(name):
        red = {str(each.sqref) for each in sheet.conditional_formatting}
        formulas = formulas_of(sheet).items()
        assert {cell for cell, text in formulas if ALERT in text or "EOS_WHY" in text[:8]} <= red


def test_a_result_shows_its_formula_and_does_not_point_to_an_unprinted_sheet(name):
    formulas = [each for sheet in printed(name) for each in formulas_of(sheet).values()]
    unprinted = {sheet.title for sheet in opened(name)} - {sheet.title for sheet in printed(name)}
    pointers = (re.fullmatch(r"='?([^!'(]+)'?![$A-Z\d]+", each) for each in formulas)
    assert [each[0] for each in pointers if each and each[1] in unprinted] == []
    outermost = (re.match(r"=(?:INDEX\()?(\w+)\(", each) for each in formulas)
    assert any(each and each[1] in catalogue() for each in outermost)


def test_no_result_is_printed_with_all_its_digits(name):
    for sheet in printed(name):
        stored = opened(name, data_only=True)[sheet.title]
        unformatted = [
            cell
            for cell in formulas_of(sheet)
            if sheet[cell].number_format == "General"
            and isinstance(value := stored[cell].value, float)
            and len(f"{value:.15g}") > 12
        ]
        assert unformatted == [], sheet.title


@pytest.mark.parametrize("paper", [(11.69, 8.27), (11, 8.5)], ids=["A4", "Letter"])
def test_printed_text_is_at_least_9_points(name, paper):
    for sheet in printed(name):
        assert sheet.page_setup.orientation == "landscape"
        area, margins = CellRange(sheet.print_area.rpartition("!")[2]), sheet.page_margins
        width = sum(  # in inches, at 7 of 96 pixels to a character
            column.width * 7 / 96 * (min(column.max, area.max_col) - column.min + 1)
            for column in sheet.column_dimensions.values()
        )
        scales = [1, (paper[0] - margins.left - margins.right) / width]
        if sheet.page_setup.fitToHeight != 0:
            height = sum(sheet.row_dimensions[i + 1].height / 72 for i in range(area.max_row))
            scales.append((paper[1] - margins.top - margins.bottom) / height)
        sizes = {cell.font.size for row in sheet.iter_rows() for cell in row if cell.value}
        assert min(sizes) * min(scales) >= 9, sheet.title


def test_its_functions_are_eosheets_or_as_old_as_excel_2007(name):
    xml = b"".join(books.parts(shipped(name)).values()).decode()
    formulas = " ".join(re.findall(r"<(?:f|formula|definedName)\b[^>]*>([^<]*)", xml))
    called = set(re.findall(r"([A-Za-z_][\w.]*)\(", re.sub(r'"[^"]*"', "", formulas)))

    def fill(workbook):
        sheet = workbook.add_worksheet()
        sheet.use_future_functions = True  # which marks each newer function
        sheet.write_column(0, 0, [f"={each}(1)" for each in called - set(catalogue())])

    assert called & set(catalogue())
    sheet = books.parts(books.build(fill))["xl/worksheets/sheet1.xml"].decode()
    assert re.findall(r"_xl\w+\.[\w.]+", sheet) == []


def test_its_formulas_are_within_excels_limits(name):
    """Excel calls a file corrupt that passes them, where LibreOffice does not mind."""
    for part, xml in books.parts(shipped(name)).items():
        for formula in etree.fromstring(xml).iter("{*}f", "{*}formula", "{*}definedName"):
            texts = re.findall(r'"((?:[^"]|"")*)"', formula.text or "")
            assert len(formula.text or "") <= 8192, part
            assert [text for text in texts if len(text) > 255] == [], part


def test_the_cells_that_look_like_inputs_are_those_with_validation(name):
    looking, validated = set(), set()
    for sheet in opened(name):
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            if str(cell.fill.fgColor.rgb).endswith(style.INPUT["bg_color"][1:]):
                looking.add((sheet.title, cell.row, cell.column))
        for rule in filter(lambda rule: rule.type, sheet.data_validations.dataValidation):
            validated |= {(sheet.title, *cell) for area in rule.sqref for cell in area.cells}
    assert looking
    assert looking == validated


def test_every_chart_has_titled_axes_and_stored_points(name):
    parts = books.parts(shipped(name))
    charts = [etree.fromstring(xml) for part, xml in parts.items() if "charts/chart" in part]
    assert charts or name.startswith("problems")
    for chart in charts:
        titles = [axis.findtext("{*}title//{*}t") for axis in chart.iter("{*}valAx")]
        assert len(titles) == 2
        assert all(titles)
        assert {int(size) for size in chart.xpath("//@sz")} <= {
            1100,
            1200,
        }  # as large as the cells'
        for kept in chart.iter("{*}numCache"):
            assert len(kept.findall("{*}pt")) == int(kept.find("{*}ptCount").get("val"))

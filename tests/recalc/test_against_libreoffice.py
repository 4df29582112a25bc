"""Ordinary functions give what plain LibreOffice gives."""

import math
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from eosheet.errors import CellError
from eosheet.recalc import recalculate
from eosheet.recalc.formulas.calculation import calculate
from eosheet.recalc.formulas.datatypes import array
from eosheet.recalc.ods import read_ods
from eosheet.recalc.package import Package
from eosheet.recalc.reader import read_book
from support import books

LINES = Path(__file__).with_name("formulas.txt").read_text(encoding="utf-8").splitlines()
FORMULAS = [line for line in LINES if line and not line.startswith("#")]
STEP = 8  # rows for each formula's result


def workbook(write, more=lambda book: None):
    def fill(book):
        results, data = book.add_worksheet("R"), book.add_worksheet("D")
        data.write_column("A1", [1, 2, 3, 4, 5, 6])
        data.write_column("B1", [1.5, 4.25, 9.75, 15.5, 26.125, 35])
        data.write_column("C1", ["methane", "argon", "propane", "water", "helium", "ethane"])
        data.write_column("D1", [7, "seven", None, True, "8", -2])
        data.write_column("E1", [1, None, 3])
        data.write_formula("E2", "=NA()", None, "")
        for row, numbers in enumerate([[2, 1, 0], [1, 3, 1], [0.5, 1, 4]]):
            data.write_row(row, 5, numbers)
        data.write_column("I1", range(1, 101))
        for index, formula in enumerate(FORMULAS):
            write(results, index * STEP, formula)
        more(book)

    return books.build(fill)


def plain(cell):
    return cell.code if isinstance(cell, CellError) else cell


@pytest.fixture(scope="module")
def ours():
    result = recalculate(
        workbook(lambda sheet, row, f: sheet.write_dynamic_array_formula(row, 0, row, 0, f"={f}"))
    )
    return {
        formula: [list(map(plain, row)) for row in array(result.rows(f"R!A{index * STEP + 1}#"))]
        for index, formula in enumerate(FORMULAS)
    }


def saved_by_libreoffice(content, kind, folder):
    soffice = shutil.which("soffice")
    if not soffice and not os.environ.get("CI"):
        pytest.skip("LibreOffice is not installed")
    # LibreOffice recalculates on loading if Excel did not write the file.
    content = books.edited(content, "docProps/app.xml", "Microsoft Excel", "test")
    (folder / "in.xlsx").write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", kind, "--outdir", "out", "in.xlsx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=240)
    return (folder / "out" / f"in.{kind}").read_bytes()


def as_arrays(ours, more=lambda book: None):
    def write(sheet, row, formula):
        bottom, right = row + len(ours[formula]) - 1, len(ours[formula][0]) - 1
        sheet.write_array_formula(row, 0, bottom, right, f"={formula}", None, "")

    return workbook(write, more)


@pytest.fixture(scope="module")
def theirs(ours, tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    return books.cached(saved_by_libreoffice(as_arrays(ours), "xlsx", folder))


def agree(a, b):
    if isinstance(a, str) or isinstance(b, str):
        return a == b
    return math.isclose(a, b, rel_tol=1e-9)  # LibreOffice's TRUE is 1


def test_ordinary_functions(ours, theirs):
    wrong = {}
    for index, formula in enumerate(FORMULAS):
        rows = ours[formula]
        expected = [
            theirs.get(f"{'ABCDEFGH'[j]}{index * STEP + i + 1}", "")
            for i in range(len(rows))
            for j in range(len(rows[0]))
        ]
        found = [cell for row in rows for cell in row]
        if not all(map(agree, found, expected)):
            wrong[formula] = found, expected
    assert not wrong, "\n".join(f"{key}: {a} != {b}" for key, (a, b) in wrong.items())


def test_an_ods_file_gives_what_the_xlsx_gives_from_which_it_was_saved(ours, tmp_path):
    def more(book):
        sheet = book.add_worksheet("It's mine")
        sheet.write_row("A1", [7, 7, 7, "  two\nlines  ", 0.25])
        sheet.write_comment("D1", "no part of the text")
        sheet.merge_range("A2:B3", 5, book.add_format({"num_format": "0%"}))
        sheet.write("C2", 45000.5, book.add_format({"num_format": "yyyy-mm-dd hh:mm"}))
        sheet.write("D2", 1.5, book.add_format({"num_format": "[h]:mm"}))
        sheet.write_row("A9", ["=above+1", "=own*twice", "=SUM(D!A:A,(A1,E1))", "=D9/2+1"])
        sheet.write("A8", 3)
        sheet.set_row(7, None, None, {"level": 1})
        book.define_name("above", "='It''s mine'!A1048576")
        book.define_name("twice", "=2*D!$A$2")
        book.define_name("own", "=D!$A$1")

    iterating = '<calcPr iterate="1" iterateDelta="0.01"'
    content = books.edited(as_arrays(ours, more), "xl/workbook.xml", "<calcPr", iterating)
    ods = saved_by_libreoffice(content, "ods", tmp_path)

    def values(book):
        cells = calculate(book, lambda done, total: None).values.cells
        return {tab.address(*at): plain(cell) for tab in cells for at, cell in cells[tab].items()}

    found, expected = values(read_ods(Package(ods))), values(read_book(Package(content)))
    assert expected["'It''s mine'!A9"] == 4 and 1.9 < expected["'It''s mine'!D9"] < 2
    assert found == expected

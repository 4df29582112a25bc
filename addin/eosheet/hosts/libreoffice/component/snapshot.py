"""An open workbook as lists, for `snapshot.py` to read in the worker.

Saving a copy as .xlsx would be shorter, but Calc then alters the open workbook's charts and notes.
Rows and columns count from 1.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Any

from com.sun.star.sheet.AddressConvention import XL_A1
from com.sun.star.sheet.CellFlags import DATETIME, FORMULA, STRING, VALUE
from com.sun.star.table import CellAddress

from .encoding import error_numbered


def snapshot(workbook: Any) -> list[Any]:
    printer = workbook.createInstance("com.sun.star.sheet.FormulaParser")
    printer.CompileEnglish, printer.FormulaConvention = True, XL_A1

    def names(owner: Any) -> list[tuple[str, str]]:
        at_a1 = CellAddress()  # from which a `Book` sees their relative references
        return [(n.Name, printer.printFormula(n.getTokens(), at_a1)) for n in owner.NamedRanges]

    sheets = [
        [sheet.Name, list(values(sheet)), list(formulas(sheet)), names(sheet)]
        for sheet in workbook.Sheets
    ]
    tables = [
        [each.Name, each.DataArea.Sheet, edges(each.DataArea), each.ContainsHeader, each.TotalsRow]
        for each in workbook.DatabaseRanges
    ]
    return [sheets, names(workbook), tables, workbook.IsIterationEnabled]


def values(sheet: Any) -> Iterator[tuple[int, int, Any]]:
    """What each filled cell shows. TRUE is a 1 that is shown as a word."""
    for block in sheet.queryContentCells(VALUE | DATETIME | STRING | FORMULA):
        top, left, _, _ = edges(block.RangeAddress)
        for i, row in enumerate(block.getDataArray()):
            for j, value in enumerate(row):
                if value is None:
                    value = error_numbered(block.getCellByPosition(j, i).getError())
                elif value in (0, 1) and block.getCellByPosition(j, i).getString().isalpha():
                    value = bool(value)
                yield top + i, left + j, value


def formulas(sheet: Any) -> Iterator[tuple[tuple[int, ...], str, str]]:
    """The area of each, its text, and its kind."""
    taken: set[tuple[int, int]] = set()
    for block in sheet.queryContentCells(FORMULA):
        top, left, _, _ = edges(block.RangeAddress)
        for i, row in enumerate(block.getFormulaArray(), top):
            for j, text in enumerate(row, left):
                if not text.startswith("{"):
                    yield (i, j, i, j), text[1:], "plain"
                elif (i, j) not in taken:
                    cursor = sheet.createCursorByRange(sheet.getCellByPosition(j - 1, i - 1))
                    cursor.collapseToCurrentArray()
                    area = edges(cursor.RangeAddress)
                    taken.update(product(range(area[0], area[2] + 1), range(area[1], area[3] + 1)))
                    yield area, text[2:-1], "array"


def edges(area: Any) -> tuple[int, int, int, int]:
    return area.StartRow + 1, area.StartColumn + 1, area.EndRow + 1, area.EndColumn + 1

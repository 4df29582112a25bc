"""Finding cells by the addresses and names that people and charts use."""

from eosheet.errors import CellError, InputError, collect_warnings
from eosheet.recalc.addresses import Area
from eosheet.recalc.book import Cell, Sheet
from eosheet.recalc.formulas.calculation import TOO_DEEP, as_reported
from eosheet.recalc.formulas.context import Shared
from eosheet.recalc.formulas.datatypes import (
    Array,
    OverLimit,
    SheetRange,
    SheetRanges,
    Value,
    array,
)
from eosheet.recalc.formulas.interpreter import Interpreter
from eosheet.recalc.formulas.syntax import Cells, reference
from eosheet.recalc.formulas.values import NotReady


class View:
    def __init__(self, shared: Shared) -> None:
        self.shared = shared

    def locate(self, where: str) -> SheetRange:
        if self._whole_sheet(where):
            raise InputError("it is a whole sheet")
        found = self._find(where)
        if not isinstance(found, SheetRange):
            raise InputError(f"{where} is not a cell or a range")
        return found

    def rows(self, where: str) -> Array:
        found = self._whole_sheet(where) or self._find(where)
        if isinstance(found, SheetRanges):
            cells = [c for each in found.members for row in self.rows_in(each) for c in row]
            return [[cell] for cell in cells]
        if isinstance(found, SheetRange):
            return self.rows_in(found)
        return array(Interpreter(self.shared).data(found))

    def rows_in(self, source: SheetRange) -> Array:
        try:
            rows = self.shared.values.rows(source)
        except OverLimit as over:
            raise InputError(str(over)) from None
        return [
            [_reported(cell, source.sheet, i, j) for j, cell in enumerate(row, source.area.left)]
            for i, row in enumerate(rows, source.area.top)
        ]

    def context_for(self, where: str) -> tuple[Interpreter, str]:
        """The sheet from which to look, and what to look for there."""
        book = self.shared.book
        where = where.strip().removeprefix("=")
        context = Interpreter(self.shared)
        if len(book.sheets) == 1:
            [context.sheet] = book.sheets.values()
        # The shell eats the quotes of 'Fluid data'!B3, so do without them.
        tab, _, rest = where.rpartition("!")
        if sheet := book.sheets.get(tab.casefold()):
            context.sheet, where = sheet, rest
        return context, where

    def _find(self, where: str) -> Value:
        context, where = self.context_for(where)
        node = reference(where)
        try:
            with collect_warnings():
                found = context.value(node) if isinstance(node, Cells) else context.formula(where)
        except NotReady:
            raise InputError(f"which cells {where} means depends on a formula") from None
        except RecursionError:
            found = TOO_DEEP
        except OverLimit as over:
            raise InputError(str(over)) from None
        if isinstance(found, CellError):
            tabs = ", ".join(sheet.name for sheet in self.shared.book.sheets.values())
            raise InputError(f"{found.reason} (the sheets are {tabs})")
        return found

    def _whole_sheet(self, where: str) -> SheetRange | None:
        book, key = self.shared.book, where.strip().removeprefix("=").casefold()
        sheet = book.sheets.get(key.strip("'"))
        if not sheet or any(name == key for _, name in book.names):
            return None
        rows, columns = zip((1, 1), *self.shared.values.cells[sheet], strict=True)
        return SheetRange(sheet, Area(1, 1, max(rows), max(columns)))


def _reported(cell: Cell, sheet: Sheet, row: int, column: int) -> Cell:
    return as_reported(cell, sheet.address(row, column)) if isinstance(cell, CellError) else cell

"""A recalculated workbook: the original file with new cached values, and a report."""

import re
from collections.abc import Mapping
from functools import cached_property

from eosheet.errors import CellError, InputError, collect_warnings
from eosheet.recalc.book import Book, Cell, Formula
from eosheet.recalc.charts import refresh_charts
from eosheet.recalc.formulas.calculation import (
    Progress,
    as_reported,
    calculate,
    shared_for,
    value_of,
    warn_of_hidden,
)
from eosheet.recalc.formulas.context import Shared
from eosheet.recalc.formulas.datatypes import Array, Data
from eosheet.recalc.formulas.interpreter import Interpreter
from eosheet.recalc.inputs import Assignments, assign
from eosheet.recalc.package import Package
from eosheet.recalc.plugin_record import update_record
from eosheet.recalc.reader import read_book
from eosheet.recalc.view import View
from eosheet.recalc.writer import SheetWriter


class Recalculation:
    """`errors` maps each error cell's address to its error. `warnings` are lines to show."""

    def __init__(self, package: Package, shared: Shared, warnings: list[str]) -> None:
        self._package, self._shared, self._view = package, shared, View(shared)
        self.formulas = sum(len(sheet.formulas) for sheet in shared.book.sheets.values())
        self.warnings = [*update_record(package, shared.book), *shared.book.warnings, *warnings]
        self.warnings += refresh_charts(package, self._view)
        self.errors: dict[str, CellError] = {}
        for sheet in shared.book.sheets.values():
            found = {
                p: c for p, c in shared.values.cells[sheet].items() if isinstance(c, CellError)
            }
            for position in sorted(found):
                address = sheet.address(*position)
                self.errors[address] = as_reported(found[position], address)

    def rows(self, where: str) -> Array:
        """The values in a range, a defined name, a spill such as `Sheet!B2#`, or a whole sheet."""
        return self._view.rows(where)

    def __getitem__(self, where: str) -> Cell:
        """The value of one cell."""
        rows = self.rows(where)
        if len(rows) * len(rows[0]) > 1:
            raise InputError(f"{where} is more than one cell")
        return rows[0][0]

    @cached_property
    def content(self) -> bytes:
        """The file. The same workbook and assignments always give the same bytes."""
        values = self._shared.values
        for sheet in self._shared.book.sheets.values():
            if not sheet.formulas:
                continue
            writer = SheetWriter(self._package.edit(sheet.part))
            results = dict.fromkeys(sheet.cached)  # so a spill that shrank leaves nothing behind
            for here, formula in sheet.formulas.items():
                area = values.spills.get(formula, formula.area)
                if area != formula.area:
                    writer.formula(here).set("ref", str(area))
                results.update((each, values.cell(sheet, *each)) for each in area.positions())
            writer.write(results, as_results=True)
        return self._package.to_bytes()


def recalculate(
    content: bytes, assignments: Assignments | None = None, progress: Progress | None = None
) -> Recalculation:
    """Recalculate an .xlsx or .xlsm file, after setting cells by address or defined name."""
    package = Package(content)
    book = read_book(package)
    assign(package, book, assignments or {})
    calculation = calculate(book, progress or (lambda done, total: None))
    return Recalculation(package, calculation.shared, grouped(calculation.warnings))


def evaluate_formula(formula: str) -> tuple[Data, list[str]]:
    """The value of a formula that stands in no workbook, and any warnings."""
    with collect_warnings() as messages:
        context = Interpreter(shared_for(Book()))
        warn_of_hidden(context, data := value_of(context, formula))
    return data, list(dict.fromkeys(messages))


def grouped(warnings: Mapping[Formula, list[str]]) -> list[str]:
    """One line for each cause, however many cells and values gave it."""
    causes: dict[str, dict[Formula, str]] = {}
    for formula, messages in warnings.items():
        for message in messages:
            cause = re.sub(r"= \S+|its input .*", "", message, count=1)
            causes.setdefault(cause, {}).setdefault(formula, message)
    return [
        f"{first.address}{f' and {len(others):,} more' if others else ''}: {message}"
        for (first, message), *others in map(dict.items, causes.values())
    ]

"""LibreOffice as the engine, behind the same inputs and reports as the built-in one."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property, partial

from eosheet.errors import CellError, EosError, collect_warnings
from eosheet.recalc.book import Book, Formula
from eosheet.recalc.formulas import foreign
from eosheet.recalc.formulas.calculation import context_of, misfit, shared_for, value_of
from eosheet.recalc.formulas.context import Shared
from eosheet.recalc.formulas.datatypes import Array, array, stretched
from eosheet.recalc.inputs import Assignments, assign, resolve
from eosheet.recalc.links import relink
from eosheet.recalc.ods import outline
from eosheet.recalc.package import Package
from eosheet.recalc.plugin_record import update_record
from eosheet.recalc.reader import read_book
from eosheet.recalc.recalculation import Recalculation, grouped
from eosheet.recalc.writer import SheetWriter

Reasons = dict[tuple[str, int, int], str]  # by sheet, row and column


class _OdsRecalculation(Recalculation):
    """The values come from a conversion to .xlsx. The file takes a second run, if it is wanted."""

    save: Callable[[], bytes]

    @cached_property
    def content(self) -> bytes:
        update_record(saved := Package(self.save()), self._shared.book)
        return saved.to_bytes()


def recalculate_in_libreoffice(
    content: bytes, assignments: Assignments, timeout: float
) -> Recalculation:
    """Of an .xlsx or .xlsm file only the cached values change, as with the built-in engine."""
    from eosheet.hosts.libreoffice import recalculate

    package = Package(content)
    reasons: Reasons = {}
    if package.is_ods:
        cells = [
            (sheet.name, *position, value)
            for sheet, values in resolve(outline(package), assignments).items()
            for position, value in values.items()
        ]
        run = partial(recalculate, content, ".ods", timeout, assignments=cells)
        converted = Package(run(reasons=reasons))
        book = read_book(converted)
        result = _OdsRecalculation(converted, *_adopt(book, book, reasons))
        result.save = partial(run, to="ods")
        return result
    book = read_book(package)
    assign(package, book, assignments)
    plain = Package(package.to_bytes())
    relink(plain)
    suffix = ".xlsm" if book.has_macros else ".xlsx"

    def calculated() -> Book:
        reasons.clear()
        return read_book(Package(recalculate(plain.to_bytes(), suffix, timeout, reasons=reasons)))

    saved = calculated()
    if kept := _unanswered(book, saved, reasons):
        _freeze(plain, kept)
        saved = calculated()
    return Recalculation(package, *_adopt(book, saved, reasons, kept))


def _unanswered(book: Book, saved: Book, reasons: Reasons) -> list[Formula]:
    """The formulas that neither engine knows, such as calls of macros, if they have a value."""
    shared, found = _with_values(book, saved, reasons), []
    with suppress(EosError), collect_warnings():  # formualizer may be missing
        for formula in _formulas(book):
            if isinstance(shared.values.cell(formula.sheet, *formula.position), CellError):
                value_of(context := context_of(shared, formula), formula.text)
                if context.trace.foreign and foreign.stored(context, formula):
                    found.append(formula)
    return found


def _freeze(package: Package, formulas: list[Formula]) -> None:
    """Turns formulas into their stored values, in the copy that LibreOffice gets."""
    for sheet in {formula.sheet for formula in formulas}:
        writer = SheetWriter(package.edit(sheet.part))
        for formula in (each for each in formulas if each.sheet is sheet):
            writer.remove_formula(formula.position)
            stored = {here: sheet.cached.get(here) for here in formula.area.positions()}
            writer.write(stored, as_results=False)
    for part in package.related(package.workbook, "calcChain"):
        package.remove(package.workbook, part)


def _formulas(book: Book) -> list[Formula]:
    return [formula for sheet in book.sheets.values() for formula in sheet.formulas.values()]


def _with_values(book: Book, saved: Book, reasons: Reasons) -> Shared:
    """Give each formula of `book` the values that LibreOffice saved."""
    shared = shared_for(book)
    for key, sheet in book.sheets.items():
        if key not in saved.sheets:
            raise EosError(f"LibreOffice did not keep the sheet {sheet.name}")
        values = saved.sheets[key].constants | saved.sheets[key].cached
        for formula in sheet.formulas.values():
            for position in formula.area.positions():
                value = values.get(position)
                if isinstance(value, CellError):
                    reason = reasons.get((sheet.name, *position), "LibreOffice gives no reason")
                    value = CellError(value.code, reason)
                shared.values.cells[sheet][position] = "" if value is None else value
    return shared


def _adopt(
    book: Book, saved: Book, reasons: Reasons, kept: Sequence[Formula] = ()
) -> tuple[Shared, list[str]]:
    shared, frozen = _with_values(book, saved, reasons), set(kept)
    warnings: dict[Formula, list[str]] = {}
    with suppress(EosError), collect_warnings() as messages:  # formualizer may be missing
        for formula in _formulas(book):
            rows = array(value_of(context := context_of(shared, formula), formula.text))
            _explain(shared, formula, rows)
            messages.clear()
            if formula in frozen and context.trace.foreign:
                foreign.warn_of_keeping(context, formula)
            elif message := misfit(formula, rows):
                messages.append(message)
            warnings[formula] = list(messages)
    return shared, grouped(warnings)


def _explain(shared: Shared, formula: Formula, rows: Array) -> None:
    """Where the built-in engine finds the same error from the same inputs, it knows why."""
    area, cells = formula.area, shared.values.cells[formula.sheet]
    ours = (cell for row in stretched(rows, area.height, area.width) for cell in row)
    for position, cell in zip(area.positions(), ours, strict=True):
        theirs = cells[position]
        if isinstance(cell, CellError) and isinstance(theirs, CellError):
            cells[position] = cell if cell.code == theirs.code else theirs

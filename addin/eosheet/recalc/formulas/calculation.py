"""Every formula of a workbook, each after the cells that it reads."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from eosheet.errors import CellError, InputError, collect_warnings, warn
from eosheet.recalc import limits
from eosheet.recalc.addresses import Area
from eosheet.recalc.book import Book, Cell, Formula, Iteration
from eosheet.recalc.formulas import foreign
from eosheet.recalc.formulas.context import Shared, Trace
from eosheet.recalc.formulas.datatypes import (
    Array,
    Caveat,
    Data,
    OverLimit,
    array,
    characters,
    first,
    stretched,
)
from eosheet.recalc.formulas.interpreter import Interpreter
from eosheet.recalc.formulas.library import Library
from eosheet.recalc.formulas.values import NotReady, Values

Progress = Callable[[int, int], object]  # formulas done, and in all

TOO_DEEP = CellError("#NUM!", "defined names or LAMBDAs call each other without end, or too often")


@dataclass(frozen=True)
class PlacedError(CellError):
    """An error that remembers the cell where it began, as it spreads to others."""

    origin: str = ""


def shared_for(book: Book, spills: dict[Formula, Area] | None = None) -> Shared:
    values = Values(book, spills or {})
    return Shared(book, values, Library(values, book.date1904), random.Random(0))


def context_of(shared: Shared, formula: Formula) -> Interpreter:
    here = formula.area if formula.kind == "array" else Area.at(*formula.position)
    return Interpreter(shared, formula.sheet, here, formula.shift, formula.kind != "plain")


def value_of(context: Interpreter, formula: str) -> Data:
    try:
        return context.narrowed(context.formula(formula))
    except RecursionError:
        return TOO_DEEP
    except OverLimit as over:
        return CellError("#NUM!", str(over))


def warn_of_hidden(context: Interpreter, data: Data) -> None:
    for error in context.trace.unknown:
        if first(data) is not error:
            warn(Caveat(f"an error is hidden: {error.reason}"))


def misfit(formula: Formula, rows: Array) -> str | None:
    """A warning, if the result has another shape than the cells saved for it."""
    area, height, width = formula.area, len(rows), len(rows[0])
    result = f"the {height} by {width} result is"
    remedy = f"enter it over {height} row{'s' * (height > 1)} and {width} column{'s' * (width > 1)}"
    if (width, height) == (area.height, area.width):
        remedy += ", or wrap it in TRANSPOSE"
    is_cut_off = height > area.height or width > area.width
    copies = "row" if height == 1 < area.height else "column" if width == 1 < area.width else None
    # A text or an error that stands for "no answer" is repeated on purpose.
    if copies and any(float in map(type, row) for row in rows):
        repeated = f"repeated to fill {area}, so every {copies} is a copy of the first"
        return (
            f"{result} cut off and {repeated}: {remedy}" if is_cut_off else f"{result} {repeated}"
        )
    if not is_cut_off:
        return None
    if formula.kind == "plain":
        return f"{result} cut off to fit one cell: {remedy}, with Ctrl+Shift+Enter"
    return f"{result} cut off to fit {area}: {remedy}"


def calculate(book: Book, progress: Progress, whole: bool = True) -> "Calculation":
    """A formula may read a blank cell that a spill then grows into. So the spills come first, and
    are done again, each expected where it last lay, until none lands outside its expected place.
    Unless `whole`, the other formulas are left for the caller to `run`.
    """
    formulas = [formula for sheet in book.sheets.values() for formula in sheet.formulas.values()]
    dynamic = [formula for formula in formulas if formula.kind == "dynamic"]
    spills = {formula: formula.area for formula in dynamic}
    for _ in range(limits.SPILL_PASSES):
        expected, spills = spills, dict(spills)
        calculation = Calculation(shared_for(book, spills), lambda n: progress(n, len(formulas)))
        calculation.run(dynamic)
        grown = [each for each in dynamic if expected[each].joined(spills[each]) != expected[each]]
        if not grown:
            calculation.run(formulas if whole else [])
            return calculation
    raise InputError(f"the size of the spill from {grown[0].address} does not settle")


class Calculation:
    def __init__(self, shared: Shared, progress: Callable[[int], object]) -> None:
        self.shared = shared
        self.values = shared.values
        self.warnings: dict[Formula, list[str]] = {}
        self._progress = progress
        self._done: dict[Formula, None] = {}  # in the order of their completion
        self._circular: dict[Formula, None] = {}  # those whose values are yet to settle
        self._settled = 0  # how many were done before the first of these was met
        self._most_done = 0
        self._spilled: dict[Formula, int] = {}
        self._characters: dict[Formula, int] = {}
        self._all_spilled = self._all_characters = 0

    def run(self, formulas: list[Formula]) -> None:
        """What was worked out from a circle's first guess is done again once it has settled."""
        self._reach(formulas)
        while self._circular and (iteration := self.shared.book.iteration):
            self._iterate(iteration)
            self._undo_followers()
            self._circular = {}
            self._reach(formulas)

    def _iterate(self, iteration: Iteration) -> None:
        """As Excel does: sheet by sheet and row by row, each from the latest values of the rest."""
        tabs = {sheet: at for at, sheet in enumerate(self.shared.book.sheets.values())}
        moving = list(self._circular)
        for _ in range(1, iteration.passes):  # the first was made on the way to the circle
            self._undo_followers()
            members = sorted(self._circular, key=lambda each: (tabs[each.sheet], each.position))
            moving = []
            for formula in members:
                before = self._result(formula)
                del self._done[formula]
                self._reach([formula])
                self._forget()
                if _has_moved(before, self._result(formula), iteration.change):
                    moving.append(formula)
            if not moving and len(members) == len(self._circular):
                return
        for formula in moving:
            message = f"is still changing after the workbook's {iteration.passes:,} iterations"
            self.warnings.setdefault(formula, []).append(message)

    def _area(self, formula: Formula) -> Area:
        return self.values.spills.get(formula, formula.area)

    def _result(self, formula: Formula) -> list[Cell]:
        return [self.values.cell(formula.sheet, *each) for each in self._area(formula).positions()]

    def _undo_followers(self) -> None:
        for formula in list(islice(reversed(self._done), len(self._done) - self._settled)):
            if formula not in self._circular:
                del self._done[formula]
                cells = self.values.cells[formula.sheet]
                cells.update(dict.fromkeys(self._area(formula).positions(), formula))
        self._forget()

    def _forget(self) -> None:
        self.values.forget()
        self.shared.library.forget()

    def _reach(self, formulas: list[Formula]) -> None:
        """A formula that meets an unfinished cell waits on a stack, and is tried again."""
        waiting: dict[Formula, Iterator[Formula]] = {}
        stack: list[Formula] = []
        with collect_warnings() as messages:
            for goal in formulas:
                needed: Formula | None = goal
                while needed or stack:
                    if needed in waiting:
                        self._break_circle(stack, waiting, needed)
                    elif needed and needed not in self._done:
                        stack.append(needed)
                        waiting[needed] = iter(())
                    elif needed is None:
                        try:
                            self._work_out(stack[-1], messages)
                            del waiting[stack.pop()]
                        except NotReady as not_ready:
                            waiting[stack[-1]] = not_ready.formulas
                    needed = next(waiting[stack[-1]], None) if stack else None

    def _break_circle(
        self, stack: list[Formula], waiting: dict[Formula, Iterator[Formula]], start: Formula
    ) -> None:
        if self.shared.book.iteration:
            self._guess(stack[stack.index(start) :])
            waiting[stack[-1]] = iter(())
            return
        circle: list[Formula] = []
        while start in waiting:
            circle.append(stack.pop())
            del waiting[circle[-1]]
        path = [each.address for each in circle[:-6:-1]] + ["…"] * (len(circle) > 5)
        reason = f"circular reference: {' → '.join([*path, start.address])}"
        for formula in circle:
            self._store(formula, CellError("#REF!", reason))

    def _guess(self, circle: list[Formula]) -> None:
        """A circle starts from its stored values. An error would go round it for ever."""
        if not self._circular:
            self._settled = len(self._done)
        for formula in circle:
            if formula not in self._circular:
                self._circular[formula] = None
                rows = formula.stored()
                self._put(formula, [[_first_guess(cell) for cell in row] for row in rows])

    def _work_out(self, formula: Formula, messages: list[str]) -> Trace:
        messages.clear()
        context = context_of(self.shared, formula)
        data = value_of(context, formula.text)
        if formula.kind == "dynamic" and len(array(data)) in context.trace.open_ended - {1}:
            data = CellError("#SPILL!", "the result is as tall as a whole column")
        if context.trace.foreign and (stored := foreign.stored(context, formula)):
            messages.clear()
            foreign.warn_of_keeping(context, formula)
            data = stored
        else:
            warn_of_hidden(context, data)
        self._store(formula, data)
        self.warnings.pop(formula, None)
        if messages:
            self.warnings[formula] = list(dict.fromkeys(messages))
        return context.trace

    def _store(self, formula: Formula, data: Data) -> None:
        self._put(formula, data)
        self._done[formula] = None
        if len(self._done) > self._most_done:
            self._most_done = len(self._done)
            self._progress(self._most_done)

    def _put(self, formula: Formula, data: Data) -> None:
        rows, area = array(data), formula.area
        if formula.kind == "dynamic":
            rows, area = self._spill(formula, rows)
        elif isinstance(data, list) or area.size > 1:
            if message := misfit(formula, rows):
                warn(message)
            size = f"{len(rows)} by {len(rows[0])}"
            beyond = CellError("#N/A", f"the array formula's result is only {size}")
            rows = stretched(rows, area.height, area.width, beyond)
        if type(data) is not float:
            self._count_characters(formula, characters(rows))
        cells = self.values.cells[formula.sheet]
        for row, line in enumerate(rows, area.top):
            for column, value in enumerate(line, area.left):
                if isinstance(value, CellError) and not isinstance(value, PlacedError):
                    value = PlacedError(
                        value.code, value.reason, formula.sheet.address(row, column)
                    )
                cells[row, column] = 0.0 if value is None else value

    def _count_characters(self, formula: Formula, count: int) -> None:
        self._all_characters += count - self._characters.get(formula, 0)
        self._characters[formula] = count
        if self._all_characters > limits.RESULT_CHARACTERS:
            most = f"{limits.RESULT_CHARACTERS:,} characters"
            raise InputError(f"the workbook is too large: its formulas' results are over {most}")

    def _spill(self, formula: Formula, rows: Array) -> tuple[Array, Area]:
        cells = self.values.cells[formula.sheet]
        for position in self.values.spills[formula].positions():
            if cells.get(position) is formula or formula in self._spilled:
                cells.pop(position, None)
        self._all_spilled -= self._spilled.pop(formula, 0)
        area = Area.at(*formula.position, len(rows), len(rows[0]))
        if area.size > 1 and (obstacle := self._obstacle(formula, area)):
            reason = f"the {area.height:,} by {area.width:,} result {obstacle}"
            rows, area = [[CellError("#SPILL!", reason)]], Area.at(*formula.position)
        self._all_spilled += area.size
        self._spilled[formula] = area.size
        self.values.spills[formula] = area
        return rows, area

    def _obstacle(self, formula: Formula, area: Area) -> str | None:
        sheet = formula.sheet
        if not area.fits_a_sheet:
            return "runs off the sheet"
        if self._all_spilled + area.size > limits.ARRAY_CELLS:
            return f"takes the workbook past its limit of {limits.ARRAY_CELLS:,} spilled cells"
        if any(area.overlap(merged) for merged in sheet.merged):
            return "meets merged cells"
        if any(t.sheet is sheet and area.overlap(t.area) for t in self.shared.book.tables.values()):
            return "meets a table"
        for position in area.positions():
            held: Cell | Formula = self.values.cells[sheet].get(position)
            merely_expected = isinstance(held, Formula) and held.kind == "dynamic"
            if held is not None and not (merely_expected and position not in sheet.formulas):
                return f"is blocked by {sheet.address(*position)}"
        return None


def _first_guess(stored: Cell) -> Cell:
    return None if isinstance(stored, CellError) or stored == "" else stored


def _has_moved(before: list[Cell], after: list[Cell], change: float) -> bool:
    return len(before) != len(after) or any(
        a != b and not (isinstance(a, float) and isinstance(b, float) and abs(a - b) < change)
        for a, b in zip(before, after, strict=True)
    )


def as_reported(error: CellError, address: str) -> CellError:
    if isinstance(error, PlacedError) and error.origin != address:
        return CellError(error.code, f"from {error.origin}: {error.reason}")
    return CellError(error.code, error.reason)

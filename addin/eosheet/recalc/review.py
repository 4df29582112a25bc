"""What is wrong or doubtful in a workbook, in plain words, for the add-ins' two commands.

Each formula is worked out again from what the other cells show on the screen, so a macro or a
random number upstream changes nothing.
"""

import math
import re
import textwrap
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from eosheet.errors import CellError, EosError
from eosheet.functions.catalogue import catalogue
from eosheet.recalc.addresses import address
from eosheet.recalc.book import Book, Cell, Formula
from eosheet.recalc.display import printable
from eosheet.recalc.formulas.calculation import Calculation, PlacedError, shared_for
from eosheet.recalc.formulas.context import Trace
from eosheet.recalc.formulas.datatypes import Caveat

SECONDS = 45  # the host waits meanwhile
MOST_FINDINGS, MOST_PLACES, LONGEST_MESSAGE = 100, 5, 700
RECALCULATE = "Recalculate the workbook: Ctrl+Alt+F9 in Excel, or Ctrl+Shift+F9 in Calc"
UNCHECKED = "eosheet could not check this formula"
NO_FAULT = (
    f"eosheet finds no fault when it works out this formula. {RECALCULATE}. "
    "If the error stays, run eosheet doctor, and see Troubleshooting in the manual"
)

_NUMBER = re.compile(r"[-+]?\d[\d.,]*(e[-+]?\d+)?")


class Finding(NamedTuple):
    kind: str
    place: str
    message: str


class OutOfTime(Exception):
    pass


class Review(Calculation):
    def __init__(self, book: Book) -> None:
        self.formulas = [s.formulas[at] for s in book.sheets.values() for at in sorted(s.formulas)]
        spills = {each: each.area for each in self.formulas if each.kind == "dynamic"}
        super().__init__(shared_for(book, spills), lambda done: None)
        for sheet, cells in self.values.cells.items():
            for position, cell in sheet.constants.items():
                if isinstance(cell, CellError):
                    cells[position] = PlacedError(cell.code, cell.reason, sheet.address(*position))
        self.traces: dict[Formula, Trace] = {}
        self._end = time.monotonic() + SECONDS

    def _work_out(self, formula: Formula, messages: list[str]) -> Trace:
        if time.monotonic() > self._end:
            raise OutOfTime
        trace = self.traces[formula] = super()._work_out(formula, messages)
        is_repeatable = not (self.shared.book.iteration or Caveat in map(type, messages))
        cells, doubt = self.values.cells[formula.sheet], None
        for position in formula.area.positions():
            ours, shown = cells.get(position), formula.sheet.cached.get(position)
            if isinstance(shown, CellError):
                error = cause_of(shown, ours, trace)
                origin = getattr(error, "origin", formula.sheet.address(*position))
                cells[position] = PlacedError(shown.code, error.reason, origin)
            elif shown is not None:
                cells[position] = ours if ours == shown else shown  # Calc may show TRUE as 1
                doubt = doubt or doubt_of(shown, ours, trace, is_repeatable)
        if doubt and calls_eosheet(formula):
            self.warnings.setdefault(formula, []).append(doubt)
            trace.failure = None  # which has now been told
        return trace

    def errors_of(self, formula: Formula) -> list[PlacedError]:
        cells = map(self.values.cells[formula.sheet].get, formula.area.positions())
        return [cell for cell in cells if isinstance(cell, PlacedError)]

    def warnings_of(self, formula: Formula) -> list[Finding]:
        messages = (each for each in self.warnings.get(formula, ()) if type(each) is not Caveat)
        place = address(formula.sheet.name, formula.area)
        return [Finding("Warning", place, message) for message in messages]

    def findings(self, formulas: list[Formula]) -> list[Finding]:
        """Each error where it began, since the cells that it spreads to need no mending."""
        errors = (error for formula in formulas for error in self.errors_of(formula))
        warnings = (warning for formula in formulas for warning in self.warnings_of(formula))
        return [*(Finding("Error", each.origin, each.reason) for each in errors), *warnings]

    def check(self) -> Iterator[str]:
        with suppress(OutOfTime):
            self.run(self.formulas)
        count = len(self.formulas)
        if len(self._done) < count:
            done = f"{len(self._done):,} of the {count:,} formulas"
            yield f"Only {done} could be checked in {SECONDS} s. Explain the others one by one."
        found = self.findings([each for each in self.formulas if each in self._done])
        yield from paragraphs(found) or [
            f"No errors or warnings. Formulas checked: {len(self._done):,}."
        ]

    def explain(self, tab: int, row: int, column: int) -> Iterator[str]:
        sheet, position = list(self.shared.book.sheets.values())[tab - 1], (row, column)
        place = sheet.address(*position)
        formula = next((f for f in sheet.formulas.values() if f.area.holds(*position)), None)
        if formula is None:
            yield f"{place} holds no formula. Select a cell that does."
            return
        self.run([formula])
        own, trace = self.warnings_of(formula), self.traces.get(formula, Trace())
        if isinstance(error := self.values.cell(sheet, *position), PlacedError):
            source = "" if error.origin == place else f", which comes from {error.origin}"
            own.insert(0, Finding("Error", place + source, error.reason))
        elif trace.failure and not self.errors_of(formula):
            own.append(Finding("Hidden error", place, trace.failure.reason))
        yield from paragraphs(own) or [f"{place} has no error or warning of its own."]
        told = {each.message for each in own}
        others = self.findings([each for each in self._done if each is not formula])
        if upstream := paragraphs(each for each in others if each.message not in told):
            yield "It depends on these cells:"
            yield from upstream
        for name, height in trace.heights.items():
            function = catalogue()[name]
            is_table = function.returns == "table" and not self.errors_of(formula)
            rows = f" Here it gives {height:,} row{'s' * (height > 1)}." if is_table else ""
            yield f"About {name}: {function.summary}{rows}"


def review(read: Callable[[], Book], cell: Sequence[int] | None) -> list[str]:
    """Paragraphs about a cell, by its worksheet, row and column counted from 1, or about all.

    Never raises, since the same process serves the functions.
    """
    try:
        workbook = Review(read())
        return list(workbook.explain(*cell) if cell else workbook.check())
    except OutOfTime:
        return [f"This cell and those that it depends on take over {SECONDS} s to work out."]
    except Exception as error:
        cause = str(error) if isinstance(error, EosError) else repr(error)
        return [f"eosheet cannot examine this workbook: {sentence(cause)}"]


def calls_eosheet(formula: Formula) -> bool:
    return not catalogue().keys().isdisjoint(re.findall(r"(\w+) ?\(", formula.text.upper()))


def cause_of(shown: CellError, ours: object, trace: Trace) -> CellError:
    if trace.foreign and shown.code != "#NAME?":
        return CellError(shown.code, f"eosheet cannot tell why, because {trace.foreign[0]}")
    if isinstance(ours, CellError):
        return ours
    # In Calc, one error in a range spoils every result.
    return trace.handed_on or CellError(shown.code, NO_FAULT)


def doubt_of(shown: Cell, ours: object, trace: Trace, is_repeatable: bool) -> str | None:
    if trace.foreign:
        return f"{UNCHECKED}: {trace.foreign[0]}"
    if isinstance(ours, CellError):
        doubt = "a value is shown where an error belongs" if trace.failure else UNCHECKED
        return f"{doubt}: {ours.reason}"
    if is_repeatable and isinstance(ours, float) and isinstance(shown, float):
        is_stale = not math.isclose(ours, shown, rel_tol=1e-4, abs_tol=1e-6)
        stale = f"{shown:.6g} is shown, but the formula gives {ours:.6g}. {RECALCULATE}"
        return stale if is_stale else None
    return None


def paragraphs(findings: Iterable[Finding]) -> list[str]:
    """One for each cause, with the numbers of its first cell."""
    causes: dict[tuple[str, str], dict[str, str]] = {}
    for kind, place, message in findings:
        causes.setdefault((kind, _NUMBER.sub("", message)), {}).setdefault(place, message)
    told = []
    for (kind, _), messages in list(causes.items())[:MOST_FINDINGS]:
        first, *others = map(printable, messages)
        told.append(f"{kind} in {first}: {sentence(next(iter(messages.values())))}")
        if others:
            more = f" and {len(others) - MOST_PLACES:,} more" * (len(others) > MOST_PLACES)
            told[-1] += f"\nLikewise in {', '.join(others[:MOST_PLACES])}{more}."
    if len(causes) > MOST_FINDINGS:
        told.append(f"There are {len(causes) - MOST_FINDINGS:,} more. Mend these first.")
    return told


def sentence(message: str) -> str:
    text = printable(textwrap.shorten(message, LONGEST_MESSAGE, placeholder="…"))
    return text if text.endswith((".", "?", "…")) else f"{text}."

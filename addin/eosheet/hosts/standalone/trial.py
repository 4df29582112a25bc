"""Works out a workbook's calls with the formulas that it gets, to find those that they fail on."""

import time
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

from eosheet.cells.declarations import Function, Rows
from eosheet.cells.reading import quote
from eosheet.errors import CellError, collect_warnings
from eosheet.functions.calls import evaluate
from eosheet.functions.ranges import is_spread
from eosheet.lambdas.notation import PREFIX, Definition
from eosheet.recalc.book import Book
from eosheet.recalc.formulas.calculation import shared_for
from eosheet.recalc.formulas.datatypes import OverLimit, array
from eosheet.recalc.formulas.interpreter import Interpreter
from eosheet.recalc.formulas.syntax import Call, Constant

SECONDS = 60  # of the processor's time, after which the remaining calls go untried
TRIED = "TRIED."  # before a function's name, or the interpreter would call the add-in


class Made(NamedTuple):
    """A call that a cell makes."""

    where: str
    function: Function
    arguments: Sequence[Any]

    def __str__(self) -> str:
        shown = ("…" if type(x) is list else "" if x is None else quote(x) for x in self.arguments)
        return f"{self.function.name}({','.join(shown)})"


class Trial:
    """`failures` has the cells whose call the add-in answers, with the error of the formulas."""

    def __init__(self, definitions: Mapping[str, Definition]) -> None:
        book = Book()
        for name, definition in definitions.items():
            name = name if name.startswith(PREFIX) else TRIED + name
            book.names[None, name.casefold()] = definition.stored
        self.shared, self.end = shared_for(book), time.process_time() + SECONDS
        self.failures: dict[str, tuple[Made, str]] = {}
        self.untried: dict[str, None] = {}
        self.codes: dict[str, str | None] = {}

    def run(self, whole: Made, any_number_will_do: bool) -> None:
        """With `any_number_will_do`, one call stands for all that differ only in their numbers."""
        for made in one_by_one(whole):
            inputs = [0 if any_number_will_do and type(x) is float else x for x in made.arguments]
            if (key := repr((made.function.name, inputs))) not in self.codes:
                self.codes[key] = self.failure(made) if time.process_time() < self.end else None
            if (code := self.codes[key]) is None:
                self.untried[made.where] = None
                return
            if code:
                self.failures[made.where] = made, code
                return

    def failure(self, made: Made) -> str | None:
        """The code of an error that only the formulas give, or else "". None if they cannot run."""
        call = Call(TRIED + made.function.name, tuple(map(Constant, made.arguments)))
        interpreter = Interpreter(self.shared)
        with collect_warnings():
            try:
                ours = errors_in(interpreter.data(interpreter.value(call)))
            except (RecursionError, OverLimit):
                return None
            if ours and len(ours) > len(errors_in(evaluate(made.function, made.arguments))):
                return ours[0]
        return ""


def errors_in(result: Any) -> list[str]:
    return [cell.code for row in array(result) for cell in row if isinstance(cell, CellError)]


def one_by_one(made: Made) -> Iterator[Made]:
    """A call for each state in the ranges."""
    pairs = zip(made.function.arguments, made.arguments, strict=False)
    ranges = {
        at: given
        for at, (argument, given) in enumerate(pairs)
        if isinstance(given, list) and is_spread(argument, given)
    }
    ranges |= {
        at: [[[row]] for row in rows]
        for at, rows in ranges.items()
        if isinstance(made.function.arguments[at], Rows)
    }
    height = max((len(rows) for rows in ranges.values()), default=1)
    width = max((len(rows[0]) for rows in ranges.values()), default=1)
    for i, j in product(range(height), range(width)):
        cells = {at: rows[i % len(rows)][j % len(rows[0])] for at, rows in ranges.items()}
        yield made._replace(arguments=tuple(cells.get(*each) for each in enumerate(made.arguments)))

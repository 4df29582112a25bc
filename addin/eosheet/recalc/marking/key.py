"""The key's answers for three sets of inputs, and a hand-in's marks against them."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from eosheet.cells.reading import parse_number
from eosheet.errors import CellError, InputError
from eosheet.recalc.book import Cell
from eosheet.recalc.formulas.calculation import as_reported
from eosheet.recalc.marking import changes
from eosheet.recalc.marking.workbook import Cells, Workbook

ZERO = 1e-9  # which passes for an answer of exactly 0


class Trial(NamedTuple):
    inputs: Cells
    answers: Cells


class Key:
    def __init__(self, content: bytes, answers: Sequence[str], tolerance: float) -> None:
        book, self.tolerance = Workbook(content), tolerance
        self.names = list(answers) or _answers_among(book.names)
        inputs = _inputs_of(book, self.names)
        self.given = Trial(inputs, book.answers(self.names, inputs))
        for name, cells in self.given.answers.items():
            if why := "blank, but a key must hold it" if _is_blank(cells) else _failure(cells):
                raise InputError(f"the answer {name} is {why}")
        others = changes.nudged(book, *self.given, tolerance), changes.absurd(inputs)
        self.nudged, self.absurd = (Trial(each, book.answers(self.names, each)) for each in others)
        self.addresses = {name: book.address(name) for name in [*self.names, *inputs]}

    def fixed_answers(self) -> list[str]:
        """Those that follow no named input, so that a typed number is as good as a formula."""
        given, nudged, absurd = self.given.answers, self.nudged.answers, self.absurd.answers
        return [name for name in self.names if given[name] == nudged[name] == absurd[name]]

    def mark(self, content: bytes) -> tuple[list[str], str]:
        """A mark for each answer, and a note."""
        book = Workbook(content)
        notes = self._notes_on_names(book)
        given = book.answers(filter(book.has, self.names), self.given.inputs)
        marks = {name: self._first_mark(name, given.get(name, [])) for name in self.names}
        right = [name for name in given if marks[name] == "right"]
        for name, cells in book.answers(right, self.nudged.inputs).items():
            if not self._follows(name, given[name], cells):
                marks[name] = "typed"
        upset = [name for name in right if not self._is_as_given(name, self.absurd.answers[name])]
        for name, cells in book.answers(upset, self.absurd.inputs).items():
            if self._is_as_given(name, cells):
                marks[name] = "typed"
        notes += [f"{name}: {why}" for name, cells in given.items() if (why := _failure(cells))]
        return list(marks.values()), ". ".join(notes)

    def _notes_on_names(self, book: Workbook) -> list[str]:
        inputs = self.given.inputs
        adopted = book.adopt(self.addresses, inputs)
        found = [name for name in inputs if len(book.places(name)) == len(inputs[name])]
        remarks = {
            "Names that it lacks were taken from the key": adopted,
            "Answers not found": [name for name in self.names if not book.has(name)],
            "Inputs not found, or of another size": [name for name in inputs if name not in found],
            "Changed inputs were put back": [n for n in found if book.constants(n) != inputs[n]],
        }
        return [f"{remark}: {', '.join(names)}" for remark, names in remarks.items() if names]

    def _first_mark(self, name: str, cells: list[Cell]) -> str:
        if _is_blank(cells):
            return "blank"
        if _failure(cells):
            return "error"
        return "right" if self._is_as_given(name, cells) else "wrong"

    def _is_as_given(self, name: str, cells: list[Cell]) -> bool:
        return _agree(cells, self.given.answers[name], self.tolerance)

    def _follows(self, name: str, before: list[Cell], after: list[Cell]) -> bool:
        """An answer that was only just right is allowed what it was off by, on top."""
        pairs = zip(before, self.given.answers[name], strict=True)
        off = [abs(a / b - 1) for a, b in pairs if type(a) is float and type(b) is float and b]
        return _agree(after, self.nudged.answers[name], self.tolerance + max(off, default=0))


def _answers_among(names: list[str]) -> list[str]:
    answers = [name for name in names if name.rpartition("!")[2].casefold().startswith("answer")]
    if not answers:
        raise InputError("it has no name that begins with answer: define some, or use --answers")
    return sorted(answers, key=lambda name: re.sub(r"\d+", lambda n: n[0].zfill(9), name.lower()))


def _inputs_of(key: Workbook, answers: list[str]) -> Cells:
    """The names whose cells hold neither a formula nor an answer."""
    taken = {place for name in answers for place in key.places(name)}
    found = {name: key.constants(name) for name in key.names if taken.isdisjoint(key.places(name))}
    return {name: cells for name, cells in found.items() if not _is_blank(cells)}


def _agree(cells: list[Cell], right: list[Cell], tolerance: float) -> bool:
    def is_near(cell: Cell, value: Cell) -> bool:
        if isinstance(cell, str) and isinstance(value, float):
            with suppress(InputError):
                cell = parse_number(cell, "the answer")
        if isinstance(cell, float) and isinstance(value, float):
            return abs(cell - value) <= (tolerance * abs(value) if value else ZERO)
        return _word(cell) == _word(value)

    return len(cells) == len(right) and all(map(is_near, cells, right))


def _word(cell: Cell) -> Cell:
    return cell.strip().casefold() or None if isinstance(cell, str) else cell


def _is_blank(cells: list[Cell]) -> bool:
    return all(_word(cell) is None for cell in cells)


def _failure(cells: list[Cell]) -> str:
    errors = (as_reported(cell, "") for cell in cells if isinstance(cell, CellError))
    return next((f"{each.code} {each.reason[:300]}" for each in errors), "")

"""Formulas that call a macro, another add-in, or a function that the engine lacks."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from eosheet.errors import CellError, collect_warnings, warn
from eosheet.recalc.book import Cell, Formula
from eosheet.recalc.formulas.context import Trace
from eosheet.recalc.formulas.datatypes import Array, Caveat, OverLimit, SheetRange, SheetRanges
from eosheet.recalc.formulas.interpreter import Interpreter
from eosheet.recalc.formulas.syntax import Call, Constant, Name, Node, parse

_MAKE_REFERENCES = (":", "ANCHORARRAY", "INDIRECT", "OFFSET")
_READ_NO_CELLS = ("ROW", "ROWS", "COLUMN", "COLUMNS")


def stored(context: Interpreter, formula: Formula) -> Array | None:
    """The result that the file holds, if whoever saved it could work it out."""
    rows = formula.stored()
    is_placeholder = context.shared.book.is_uncalculated and rows[0][0] in (0.0, "")
    return None if is_placeholder or rows[0][0] in (None, CellError("#NAME?")) else rows


def warn_of_keeping(context: Interpreter, formula: Formula) -> None:
    changed = None
    with collect_warnings(), suppress(OverLimit, RecursionError):
        inputs = _inputs(replace(context, trace=Trace()), parse(formula.text), set())
        changed = next((each for source in inputs for each in _changed(context, source)), None)
    kept = f"keeps its stored value, because {context.trace.foreign[0]}"
    if changed:
        kept += f". That value is out of date: its input {changed} has changed"
    warn(Caveat(kept))


def _inputs(context: Interpreter, node: Node, seen: set[Name]) -> Iterator[SheetRange]:
    if isinstance(node, Call):
        if node.name in _READ_NO_CELLS:
            return
        for argument in node.arguments:
            yield from _inputs(context, argument, seen)
        if node.name not in _MAKE_REFERENCES:
            return
    if isinstance(node, Name):
        if node not in seen and (text := context.definition(node)):
            seen.add(node)
            yield from _inputs(context.in_a_name(), parse(text), seen)
    elif not isinstance(node, Constant):
        value = context.value(node)
        members = value.members if isinstance(value, SheetRanges) else (value,)
        yield from (each for each in members if isinstance(each, SheetRange))


def _changed(context: Interpreter, source: SheetRange) -> Iterator[str]:
    """The addresses of those cells that no longer hold what the file had in them."""
    sheet, values = source.sheet, context.shared.values
    area, cells = source.area, values.cells[sheet]
    values.rows(source)  # waits for all its formulas at once
    is_large = area.size > len(cells)
    for here in [*cells, *sheet.replaced, *sheet.cached] if is_large else area.positions():
        if area.holds(*here):
            was = sheet.replaced.get(here, sheet.cached.get(here, sheet.constants.get(here)))
            if not _is_same(was, values.cell(sheet, *here)):
                yield sheet.address(*here)


def _is_same(was: Cell, now: Cell) -> bool:
    if isinstance(was, float) and isinstance(now, float):
        return math.isclose(was, now, rel_tol=1e-12)
    if isinstance(was, CellError) and isinstance(now, CellError):
        return was.code == now.code
    return type(was) is type(now) and was == now

"""Compare the built-in engine with the results that Excel stored in the workbooks of some folders.

    python scripts/compare_with_excel.py FOLDER...

Each formula is worked out from the stored values of the cells that it reads, so that one
difference does not spread. Those that draw a warning are left out. See docs/testing.md.
"""

import math
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from eosheet.errors import CellError, collect_warnings
from eosheet.recalc.book import Cell, Formula
from eosheet.recalc.formulas.calculation import context_of, shared_for, value_of
from eosheet.recalc.formulas.datatypes import Array, array
from eosheet.recalc.formulas.syntax import Call, Node, parse
from eosheet.recalc.formulas.verified import VERIFIED
from eosheet.recalc.package import Package
from eosheet.recalc.reader import read_book

TOLERANCE = 1e-9
ROUNDING = 1e-15  # as in SIN(PI()), where 0 is meant


def functions(node: Node) -> Iterator[str]:
    if isinstance(node, Call):
        yield node.name
        for argument in node.arguments:
            yield from functions(argument)


def agree(ours: Cell, theirs: Cell) -> bool:
    """Any error agrees with any other: a file holds #SPILL! and #CALC! as #VALUE!."""
    if isinstance(ours, CellError) or isinstance(theirs, CellError):
        return isinstance(ours, CellError) and isinstance(theirs, CellError)
    ours, theirs = 0.0 if ours is None else ours, "" if theirs is None else theirs
    if type(ours) is float and type(theirs) is float:
        return math.isclose(ours, theirs, rel_tol=TOLERANCE, abs_tol=ROUNDING)
    return type(ours) is type(theirs) and ours == theirs


def difference(formula: Formula, rows: Array) -> tuple[Cell, Cell] | None:
    stored = formula.stored()
    for our_row, their_row in zip(rows, stored, strict=False):
        for ours, theirs in zip(our_row, their_row, strict=False):
            if not agree(ours, theirs):
                return ours, theirs
    sizes = [f"{len(each)} by {len(each[0])}" for each in (rows, stored)]
    is_misshapen = formula.kind == "dynamic" and sizes[0] != sizes[1]
    return (
        (sizes[0], sizes[1]) if is_misshapen and not isinstance(stored[0][0], CellError) else None
    )


def results(path: Path) -> Iterator[tuple[Formula, Array]]:
    package = Package(path.read_bytes())
    about = package.xml("docProps/app.xml") if "docProps/app.xml" in package.parts else None
    if about is None or "Excel" not in about.findtext("{*}Application", ""):
        return
    shared = shared_for(book := read_book(package))
    for sheet in book.sheets.values():
        shared.values.cells[sheet].update(sheet.cached)
    for formula in (each for sheet in book.sheets.values() for each in sheet.formulas.values()):
        context = context_of(shared, formula)
        with collect_warnings() as warnings:
            rows = array(value_of(context, formula.text))
        if not (warnings or context.trace.foreign or formula.stored()[0][0] is None):
            yield formula, rows


def main(folders: list[str]) -> None:
    agreed: Counter[str] = Counter()
    compared, books, differences = 0, set(), 0
    for path in sorted(path for folder in folders for path in Path(folder).rglob("*.xlsx")):
        for formula, rows in results(path):
            compared += 1
            books.add(path)
            if found := difference(formula, rows):
                differences += 1
                ours, theirs = (
                    each.code if isinstance(each, CellError) else each for each in found
                )
                print(f"{path.name} {formula.address}: ={formula.text} is {ours!r}, not {theirs!r}")
            else:
                agreed.update(set(functions(parse(formula.text))))
    print(f"{compared:,} formulas in {len(books)} workbooks, of which {differences} differ")
    print("Listed as verified, with no case:", " ".join(sorted(VERIFIED - set(agreed))) or "none")


if __name__ == "__main__":
    main(sys.argv[1:])

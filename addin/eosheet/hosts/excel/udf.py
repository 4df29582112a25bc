"""What the VBA calls through xlwings: `calculate` for every function, and the rest for the menu.

The converters are raw because xlwings' usual ones give the text "#N/A" and the error alike,
and know only seven of Excel's errors.
"""

import tempfile
import uuid
from pathlib import Path

import xlwings

from eosheet.errors import CellError
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.excel.values import from_com, to_com

PAGE = 1200  # characters, which fit a message box on a small screen


@xlwings.func
@xlwings.arg("name", "raw")
@xlwings.arg("*arguments", "raw")
@xlwings.ret("raw")
def calculate(name, *arguments):  # type: ignore[no-untyped-def]  # xlwings reads hints as options
    function = catalogue().get(name)
    if function is None:  # its plugin was removed after the add-in was built
        return to_com(CellError("#NAME?"))
    return to_com(evaluate(function, [from_com(argument) for argument in arguments]))


@xlwings.func
@xlwings.ret("raw")
def path_for_copy():  # type: ignore[no-untyped-def]
    return [[str(Path(tempfile.gettempdir(), f"eosheet-{uuid.uuid4().hex}.xlsx"))]]


@xlwings.func
@xlwings.ret("raw")
def pages_of_review(copy, sheet, row, column):  # type: ignore[no-untyped-def]
    """The cell's numbers are 0 for the whole workbook."""
    from eosheet.recalc.package import Package, read_file
    from eosheet.recalc.reader import read_book
    from eosheet.recalc.review import review

    cell = [int(sheet), int(row), int(column)] if sheet else None
    first, *rest = review(lambda: read_book(Package(read_file(Path(copy)))), cell)
    Path(copy).unlink(missing_ok=True)
    pages = [first]
    for paragraph in rest:
        if len(pages[-1]) + len(paragraph) < PAGE:
            pages[-1] += f"\n\n{paragraph}"
        else:
            pages[-1] += "\n\nClick OK for more."
            pages.append(paragraph)
    return [pages]

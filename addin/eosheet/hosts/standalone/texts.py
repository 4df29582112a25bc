"""The texts in a workbook that could name a fluid or a model."""

import re
from collections.abc import Iterator, Sequence

from eosheet.recalc.book import Book
from eosheet.recalc.links import TEXT
from eosheet.recalc.package import Package

LONGEST_NAME = 64


def texts_of(package: Package, book: Book) -> list[str]:
    """Each short text in a formula, a drop-down list or a cell, in that order."""
    formulas, lists, cells = list(book.names.values()), [], []
    for sheet in book.sheets.values():
        formulas += [formula.text for formula in sheet.formulas.values()]
        lists += ["".join(each.itertext()) for each in package.xml(sheet.part).iter("{*}formula1")]
        cells += [cell for cell in sheet.constants.values() if isinstance(cell, str)]
    choices = [choice for text in quoted_in(lists) for choice in text.split(",")]
    texts = dict.fromkeys(text.strip() for text in [*quoted_in(formulas), *choices, *cells])
    return [text for text in texts if 0 < len(text) <= LONGEST_NAME]


def quoted_in(formulas: Sequence[str]) -> Iterator[str]:
    return (text[0][1:-1] for formula in formulas for text in re.finditer(TEXT, formula))

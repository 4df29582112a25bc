"""From the lists of `component/snapshot.py` to a `Book`."""

import re
from typing import Any

from eosheet.recalc.addresses import Area
from eosheet.recalc.book import Book, Formula, Iteration, Sheet, Table
from eosheet.recalc.links import TEXT

# It steps over texts and the names of functions, which may hold dots too.
_CALCS_OWN = re.compile(
    rf"{TEXT}|(?:com\.sun\.star\.sheet\.addin\.Analysis\.get)?(?P<function>[\w.]+\()|\[[^][]*\]"
    r"|\$?(?P<sheet>'(?:[^']|'')*'|[^\W\d]\w*)[.!]|(?P<mark>[;|])",
    re.IGNORECASE,
)


def book_of(sheets: list[Any], names: list[Any], tables: list[Any], iterates: bool) -> Book:
    book = Book(iteration=Iteration(passes=1, change=0) if iterates else None)
    book.names = {(None, name.casefold()): as_in_excel(text) for name, text in names}
    for title, values, formulas, own_names in sheets:
        sheet = book.sheets[title.casefold()] = Sheet(title)
        sheet.constants = {(row, column): value for row, column, value in values}
        for edges, text, kind in formulas:
            formula = Formula(sheet, Area(*edges), as_in_excel(text), kind)
            sheet.formulas[formula.position] = formula
            sheet.cached |= {at: sheet.constants.pop(at, None) for at in formula.area.positions()}
        book.names |= {(sheet, name.casefold()): as_in_excel(text) for name, text in own_names}
    for name, tab, edges, has_header, has_totals in tables:
        sheet, area = list(book.sheets.values())[tab], Area(*edges)
        header = area._replace(bottom=area.top).positions()
        columns = [str(sheet.constants.get(at, "")).casefold() for at in header]
        book.tables[name.casefold()] = Table(sheet, area, columns, has_header, has_totals)
    return book


def as_in_excel(formula: str) -> str:
    """Calc writes `SUM($Data.A1;{1;2|3;4})` for `SUM(Data!A1,{1,2;3,4})`, in every language."""

    def translated(match: re.Match[str]) -> str:
        if match["sheet"]:
            return f"{match['sheet']}!"
        return match["function"] or {";": ",", "|": ";"}.get(match["mark"], match[0])

    return _CALCS_OWN.sub(translated, formula)

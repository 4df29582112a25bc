"""Comparing a standalone workbook with the add-in, and with its source."""

import io
import re
from xml.etree import ElementTree

import openpyxl
from sweeps.standalone.comparison import cells

from eosheet.recalc import recalculate
from support import books


def defined_names(content):
    root = ElementTree.fromstring(books.parts(content)["xl/workbook.xml"])
    return {each.get("name"): each for each in root.iterfind(".//{*}definedName")}


def unlike_the_add_in(found, constants):
    """Of the formulas and what they gave, those that differ, each with both results."""
    calls = {f"A{1 + 5 * at}": f"#{formula}" for at, formula in enumerate(found)}
    add_in, unlike = recalculate(books.book(calls | constants)), {}
    for address, (formula, result) in zip(calls, found.items(), strict=True):
        ours, theirs = cells(result), cells(add_in.rows(f"Sheet1!{address}#"))
        if len(ours) != len(theirs) or not all(map(is_same, ours, theirs)):
            unlike[formula] = ours, theirs
    return unlike


def is_same(ours, theirs):
    if isinstance(ours, str) or isinstance(theirs, str):
        return ours == theirs
    return abs(ours - theirs) <= 1e-9 * abs(theirs)


def is_same_text(new, old):
    """Another processor may change a series' last digits, and so its length."""
    texts = (re.sub(r"\{[-\d.E,;]+\}", "{}", each).replace("-", "") for each in (new, old))
    new, old = map(books.NUMBER.split, texts)
    return len(new) == len(old) and all(
        a == b or (at % 2 and books.close(float(a), float(b), 1e-9))
        for at, (a, b) in enumerate(zip(new, old, strict=True))
    )


class Opened:
    """A workbook in one of the engines, whose cells go by their defined names."""

    def __init__(self, engine, content):
        self.engine, self.book = engine(content), openpyxl.load_workbook(io.BytesIO(content))

    def place(self, name):
        [(sheet, address)] = self.book.defined_names[name].destinations
        cell = self.book[sheet][address.replace("$", "")]
        return self.book.sheetnames.index(sheet), cell.row, cell.column

    def enter(self, values):
        for name, value in values.items():
            self.engine.enter(*self.place(name), value)
        self.engine.calculate()
        return self

    def __getitem__(self, name):
        return self.engine.value(*self.place(name))

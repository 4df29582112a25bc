"""A workbook without its stored results, as a function from named inputs to named answers."""

import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress

from eosheet.errors import InputError, collect_warnings
from eosheet.recalc import limits
from eosheet.recalc.addresses import Position, address
from eosheet.recalc.book import Cell, Sheet
from eosheet.recalc.formulas.calculation import calculate, shared_for, value_of
from eosheet.recalc.formulas.datatypes import array
from eosheet.recalc.formulas.values import NotReady
from eosheet.recalc.ods import read_ods
from eosheet.recalc.package import Package
from eosheet.recalc.reader import read_book
from eosheet.recalc.standalone_names import HELPER
from eosheet.recalc.view import View

Cells = dict[str, list[Cell]]  # by defined name


class Workbook:
    def __init__(self, content: bytes) -> None:
        package = Package(content)
        self._book = book = read_ods(package) if package.is_ods else read_book(package)
        book.linked_sheets.clear()
        for sheet in book.sheets.values():
            formulas = sheet.formulas.values()
            sheet.cached = {here: None for each in formulas for here in each.area.positions()}
        self.names = []  # a sheet's own name is written with that sheet, if it is not unique
        uses = Counter(key for _, key in book.names)
        for (scope, key), text in list(book.names.items()):
            if uses[key] == 1:
                scope, book.names[None, key] = None, text
            if not key.startswith((HELPER, "_xl")):  # such as _xlnm.Print_Area
                self.names.append((f"{scope.name}!" if scope else "") + book.spellings[key])
        self._view = View(shared_for(book))

    def has(self, name: str) -> bool:
        is_defined = name.casefold() in map(str.casefold, self.names)
        return is_defined or bool(self.address(name))

    def address(self, name: str) -> str:
        with suppress(InputError):
            sheet, area = self._view.locate(name)
            tab, _, cells = address(sheet.name, area).rpartition("!")
            return f"{tab}!" + re.sub(r"[A-Z]+|\d+", r"$\g<0>", cells)
        return ""

    def adopt(self, addresses: dict[str, str], inputs: Cells) -> list[str]:
        """Takes on the key's names that it lacks, unless it has another layout. Returns those."""
        own = {name: self.address(name) for name in addresses if self.has(name)}
        if not own.items() <= addresses.items():
            return []
        lacking = [name for name, at in addresses.items() if name not in own and self.address(at)]
        if own:  # then an input may be the key's alone, where the student has a step
            lacking = [n for n in lacking if inputs.get(n) in (None, self.constants(addresses[n]))]
        for name in lacking:
            tab, _, plain = name.rpartition("!")
            self._book.define(self._book.sheets.get(tab.casefold()), plain, addresses[name])
        return lacking

    def places(self, name: str) -> list[tuple[Sheet, Position]]:
        with suppress(InputError):
            sheet, area = self._view.locate(name)
            if area.size <= limits.ARRAY_CELLS:
                return [(sheet, here) for here in area.positions()]
        return []

    def constants(self, name: str) -> list[Cell]:
        """Nothing, if a formula fills any of the name's cells."""
        places = self.places(name)
        if any(here in sheet.cached for sheet, here in places):
            return []
        return [sheet.constants.get(here) for sheet, here in places]

    def set(self, inputs: Cells) -> None:
        for name, cells in inputs.items():
            if len(places := self.places(name)) == len(cells):
                for (sheet, here), cell in zip(places, cells, strict=True):
                    sheet.formulas.pop(here, None)
                    sheet.constants[here] = cell

    def answers(self, names: Iterable[str], inputs: Cells) -> Cells:
        """Only the spills, and the formulas that these answers need, are worked out."""
        if not (names := list(names)):
            return {}
        self.set(inputs)
        calculation, found = calculate(self._book, lambda done, total: None, whole=False), Cells()
        for name in names:
            while name not in found:
                context, text = View(calculation.shared).context_for(name)
                try:
                    with collect_warnings():
                        found[name] = [c for row in array(value_of(context, text)) for c in row]
                except NotReady as not_ready:
                    calculation.run(list(not_ready.formulas))
        return found

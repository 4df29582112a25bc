"""What the sheets of one workbook share: its names, its formats and its drop-down lists."""

import io
import re
from collections.abc import Sequence
from datetime import datetime

from xlsxwriter import Workbook
from xlsxwriter.format import Format

from eosheet.functions.catalogue import catalogue
from kit.cells import Ref
from kit.style import Style

# Excel recalculates on opening if an older version did so last. Without the add-in, that would
# wipe out the stored results.
EXCEL_365 = 191029
LISTS = "Lists"
_LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*", re.IGNORECASE)


class File:
    has_add_in = True

    def __init__(self, title: str) -> None:
        self._buffer = io.BytesIO()
        self.workbook = Workbook(self._buffer, {"in_memory": True, "strings_to_urls": False})
        self.workbook.set_properties({"title": title, "created": datetime(2026, 1, 1)})
        self.workbook.set_calc_mode("auto", calc_id=EXCEL_365)
        self.workbook.calc_on_load = False
        self.workbook.set_size(1900, 1200)
        self.printed_tabs: set[str] = set()
        self._names: set[str] = set()
        self._formats: dict[str, Format] = {}
        self._lists: dict[tuple[str | float, ...], Ref] = {}

    def listed(self, choices: Sequence[str | float]) -> Ref:
        """A column of the last sheet, Lists, that holds a drop-down's choices."""
        where = Ref(LISTS, 1, 1 + 3 * len(self._lists), len(choices))
        return self._lists.setdefault(tuple(choices), where)

    def name(self, name: str, where: Ref) -> Ref:
        """Let formulas, `--set` and `--show` call these cells by a name."""
        if name:
            self.define(name, f"={where}")
        return where

    def define(self, name: str, formula: str) -> None:
        if name.upper() in self._names or name.upper() in catalogue():
            raise ValueError(f"{name} is taken, by a function or in another letter case")
        if _LIKE_A_CELL.fullmatch(name):
            raise ValueError(f"Excel would take the name {name} for a cell")
        self._names.add(name.upper())
        self.workbook.define_name(name, formula)

    def format(self, look: Style) -> Format:
        look = {"valign": "vcenter"} | look
        key = repr(look)
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(look)
        return self._formats[key]

    def close(self) -> bytes:
        self.workbook.close()
        return self._buffer.getvalue()

"""Tables of constants, inputs, formulas and functions that return many cells."""

import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from kit import style
from kit.cells import BLANK, Content, Ref, is_formula, shown_if
from kit.inputs import Rule
from kit.sheet import Sheet
from kit.style import Style

_KEY = re.compile(r"@@?(\w+)")


@dataclass(frozen=True)
class Column:
    """`contents` is one formula for every row, or a list. In a formula, `@key` is the cell of
    that column in the same row, and `@@key` the one above it. With `valid`, the cells are inputs.
    `formats` has one for each row, where one `format` will not do, and so has `names`."""

    title: str
    contents: str | Sequence[Content] = ()
    format: str | None = None
    _: KW_ONLY
    formats: Sequence[str] = ()
    names: Sequence[str] = ()
    key: str = ""
    span: int = 1
    left: bool = False
    valid: Rule | None = None

    @property
    def look(self) -> Style:
        look = (style.INPUT if self.valid else style.CELL) | (style.LEFT if self.left else {})
        return look | {"num_format": self.format or "General"}


class Spill:
    """Columns that one formula fills. In it, `@key` is that whole column.

    If the result's height `varies`, spare rows are blank, where a legacy array would repeat a
    single row or pad with #N/A. `pick` chooses among its columns, counted from 1. It is one array
    formula, unless `in_place` gives each cell an INDEX of the call.
    """

    def __init__(
        self,
        formula: str,
        *columns: Column,
        varies: bool | str = False,
        pick: Sequence[int] = (),
        in_place: bool = False,
        only_if: str = "",
    ) -> None:
        self.formula, self.columns, self.in_place = formula, columns, in_place
        self._varies, self._only_if = varies, only_if
        self._is_indexed = varies or bool(pick)
        self._pick = pick or range(1, len(columns) + 1)

    def array(self, formula: str, height: int) -> str:
        """The one formula for all the cells."""
        call = formula[1:]
        if not self._is_indexed:
            return self._switched(call)
        down = "{" + ";".join(str(i + 1) for i in range(height)) + "}"
        across = "{" + ",".join(map(str, self._pick)) + "}"
        return self._switched(self._element(call, down, across))

    def _element(self, call: str, row: int | str, column: int | str) -> str:
        element = f"INDEX({call},{row},{column})"
        if not self._varies or row == 1:
            return element
        height = f"ROWS({call})" if self._varies is True else self._varies
        return f"IF({height}<{row},{BLANK},{element})"

    def _switched(self, call: str) -> str:
        return shown_if(self._only_if, call) if self._only_if else f"={call}"

    def cells(self, formula: str, height: int) -> list[list[Content]]:
        """Each column's formulas, given `formula` with its keys replaced."""
        rows = range(1, height + 1)
        return [
            [self._switched(self._element(formula[1:], i, j)) for i in rows] for j in self._pick
        ]


class Table:
    """`table[key]` is a column's cells. `body` is all of them, and `whole` adds the header."""

    def __init__(self, corner: Ref, parts: Sequence[Column | Spill], rows: int | None) -> None:
        self._parts = parts
        columns = [c for part in parts for c in getattr(part, "columns", [part])]
        lists = {len(c.contents) for c in columns if c.contents and not isinstance(c.contents, str)}
        heights = lists | ({rows} if rows else set())
        if len(heights) != 1:
            raise ValueError(f"the table at {corner} needs one number of rows, not {heights}")
        width = sum(column.span for column in columns)
        self.body = Ref(corner.sheet, corner.row + 1, corner.column, heights.pop(), width)
        self.whole = corner.through(self.body)
        self._places: list[tuple[Column, Ref]] = []
        left = corner.column
        for column in columns:
            where = replace(self.body, column=left, width=1)
            self._places.append((column, where))
            left += column.span

    def __getitem__(self, key: str | int) -> Ref:
        """By key, title or position."""
        if isinstance(key, int):
            return self._places[key][1]
        return {name: at for c, at in self._places for name in (c.title, c.key)}[key]

    def write(self, sheet: Sheet) -> None:
        for column, where in self._places:
            self._write_header(sheet, column, where)
            if column.valid:
                sheet.validate(where, column.valid)
            for i, name in enumerate(column.names):
                sheet.book.name(name, where[i])
        places = iter(self._places)
        for part in self._parts:
            if isinstance(part, Column):
                column, where = next(places)
                self._fill(sheet, column, where, self._contents(column))
            else:
                self._write_spill(sheet, part, [next(places)[1] for _ in part.columns])

    def spill(self, sheet: Sheet, key: str, formula: str) -> None:
        """Put a dynamic array at the top of an empty column. In it, `@key` is that whole column."""
        column = next(column for column, where in self._places if where == self[key])
        formula = sheet.local(_KEY.sub(lambda other: str(self[other[1]]), formula))
        look = sheet.book.format(column.look)
        sheet.worksheet.write_dynamic_array_formula(*self[key][0].corners, formula, look)

    def _write_header(self, sheet: Sheet, column: Column, where: Ref) -> None:
        look = style.HEADER | (style.LEFT if column.left else {"align": "right"})
        row = self.whole.row
        sheet.put(Ref(sheet.name, row, where.column, 1, column.span), column.title, look)
        lines = (
            2 if is_formula(column.title) else style.lines_needed(column.title, column.span, look)
        )
        sheet.heights[row] = max(sheet.heights[row], lines * style.ROW_HEIGHT)

    def _write_spill(self, sheet: Sheet, spill: Spill, places: list[Ref]) -> None:
        formula = _KEY.sub(lambda key: str(self[key[1]]), spill.formula)
        if not spill.in_place:
            block = places[0].through(places[-1])
            if any(column.span > 1 for column in spill.columns):
                raise ValueError(f"the array at {block} cannot fill columns that span")
            looks = [column.look for column in spill.columns]
            sheet.put_array(block, spill.array(formula, block.height), looks)
            return
        cells = spill.cells(formula, self.body.height)
        for each in zip(spill.columns, places, cells, strict=True):
            self._fill(sheet, *each)

    def _fill(self, sheet: Sheet, column: Column, where: Ref, contents: list[Content]) -> None:
        for i, content in enumerate(contents):
            look = column.look | ({"num_format": column.formats[i]} if column.formats else {})
            sheet.put(replace(where[i], width=column.span), content, look)

    def _contents(self, column: Column) -> list[Content]:
        given, height = column.contents, self.body.height
        contents = [given] * height if isinstance(given, str) else given or [None] * height
        return [
            self._in_row(str(each), i) if is_formula(each) else each
            for i, each in enumerate(contents)
        ]

    def _in_row(self, formula: str, i: int) -> str:
        def cell(key: re.Match[str]) -> str:
            row = self.body.row + i - key[0].startswith("@@")
            name = xl_rowcol_to_cell(row, self[key[1]].column, col_abs=True)
            return f"{quote_sheetname(self.body.sheet)}!{name}"

        return _KEY.sub(cell, formula)

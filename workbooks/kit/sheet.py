"""One worksheet: a grid of equal columns, which remembers what was put where."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from xlsxwriter.utility import quote_sheetname

from eosheet.recalc import Recalculation
from kit import printing, screen, style
from kit.cells import Content, Ref, is_formula
from kit.file import File
from kit.inputs import Rule, fits_in_rule
from kit.style import Style


class Sheet:
    def __init__(self, book: File, name: str, *, is_printed: bool = True) -> None:
        self.book, self.name, self.is_printed = book, name, is_printed
        if is_printed:
            book.printed_tabs.add(name)
        self.flaws: list[str] = []
        self.worksheet = book.workbook.add_worksheet(name)
        self.columns = style.COLUMNS
        self.heights: dict[int, int] = defaultdict(lambda: style.ROW_HEIGHT)
        self.cursors: list[int] = []  # the next free row of each panel
        self.unbroken: set[int] = set()  # rows that no page may start with
        self.headings: set[int] = set()
        self._placed: list[tuple[Ref, Style]] = []
        self._own_name = re.compile(rf"(?<![\w']){re.escape(quote_sheetname(name))}!")

    def put(self, where: Ref, content: Content, look: Style) -> Ref:
        """Fill one cell, merged if `where` is larger. Returns its first cell."""
        cell_format = self.book.format(look)
        if where.height * where.width > 1:
            if str(content).startswith("{="):
                raise ValueError(f"{where} is merged, so Excel allows no array formula there")
            self.worksheet.merge_range(*where.corners, "", cell_format)
        if isinstance(content, str) and not is_formula(content):
            self.worksheet.write_string(where.row, where.column, content, cell_format)
        else:
            content = self.local(content) if isinstance(content, str) else content
            self.worksheet.write(where.row, where.column, content, cell_format)
        self._placed.append((where, look))
        self.keep_together(where.row, where.height)
        return Ref(self.name, where.row, where.column)

    def put_array(self, where: Ref, formula: str, looks: Sequence[Style]) -> None:
        """A legacy array formula, which keeps its size in every program. `looks` are by column."""
        first = self.book.format(looks[0])
        self.worksheet.write_array_formula(*where.corners, f"{{{self.local(formula)}}}", first)
        for i, j in product(range(where.height), range(where.width)):
            cell = where[i].cell(j)
            self._placed.append((cell, looks[j]))
            if i or j:
                self.worksheet.write_number(cell.row, cell.column, 0, self.book.format(looks[j]))

    def highlight(self, where: Ref, rule: Rule) -> None:
        """Give the cell the look of a warning for as long as it holds one."""
        look = self.book.workbook.add_format(style.WARNING)
        self.worksheet.conditional_format(*where.corners, rule | {"format": look})

    def local(self, formula: str) -> str:
        return self._own_name.sub("", formula)

    def validate(self, where: Ref, rule: Rule) -> None:
        if isinstance(choices := rule.get("source"), Ref):
            rule = rule | {"source": f"={choices}"}
        elif choices and not fits_in_rule(choices):
            rule = rule | {"source": f"={self.book.listed(choices)}"}
        elif choices:
            rule = rule | {"source": list(choices)}
        if self.worksheet.data_validation(*where.corners, rule):
            raise ValueError(f"the validation of {where} is refused")

    def keep_together(self, row: int, height: int) -> None:
        self.unbroken.update(range(row + 1, row + height))

    def layout_faults(self) -> Iterator[str]:
        yield from self.flaws
        if self.is_printed:
            if not screen.fits(self.columns):
                yield f"{self.name} is too wide for a laptop's screen"
            if style.width(self.columns) > printing.WIDEST:
                yield f"{self.name} is so wide that it prints below {printing.SMALLEST_TEXT} pt"
            yield from (f"{self.name}: {fault}" for fault in self._pages().faults())

    def _pages(self) -> printing.Pages:
        heights = [self.heights[row] for row in range(max(self.cursors))]
        return printing.Pages(heights, self.unbroken, self.headings)

    def clipped(self, result: Recalculation) -> Iterator[str]:
        """Texts that do not fit their cells."""
        rows = result.rows(f"{quote_sheetname(self.name)}!A1:BZ{max(self.cursors) + 1}")
        for where, look in self._placed:
            if isinstance(text := rows[where.row][where.column], str):
                height = sum(self.heights[where.row + i] for i in range(where.height))
                lines = height // style.ROW_HEIGHT if look.get("text_wrap") else 1
                if style.lines_needed(text, where.width, look) > lines:
                    yield f"{where} has no room for {text!r}"

    def finish(self) -> None:
        sheet = self.worksheet
        sheet.hide_gridlines(2)
        if self.book.has_add_in:  # the others are for Excel alone, which always has Calibri
            sheet.set_zoom(screen.ZOOM)
        sheet.set_column_pixels(0, 0, style.MARGIN)
        sheet.set_column_pixels(1, self.columns, style.COLUMN_WIDTH)
        sheet.original_row_height = (
            0  # or rows of the usual height are automatic, and Calc refits them
        )
        for row in range(max(self.cursors)):
            sheet.set_row_pixels(row, self.heights[row])
        if self.is_printed:
            self._pages().set_up(sheet, self.columns)
        else:
            sheet.print_area("A1:A2")  # which is empty

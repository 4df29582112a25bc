"""A strip of a sheet's columns, which is filled from the top down."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from kit import style
from kit.cells import ALERT, SILENCE, Content, Ref, alert, first_of, quoted, shown_if, why
from kit.charts import Axis, Series, scatter
from kit.inputs import Rule, one_of
from kit.sheet import Sheet
from kit.style import Style
from kit.tables import Column, Spill, Table


class Panel:
    """`labels` is how many columns the label of an input or a result takes."""

    def __init__(self, sheet: Sheet, column: int, width: int, row: int = 0) -> None:
        self.sheet, self.column, self.width = sheet, column, width
        self.book, self.name = sheet.book, sheet.book.name
        self.labels = 2 if width < 7 else 3
        self._index = len(sheet.cursors)
        self._parts: list[Panel] = []
        sheet.cursors.append(row)

    def split(self, *widths: int) -> list["Panel"]:
        """Panels side by side, with the spare columns between them. What is next added to this
        panel goes under the longest."""
        if sum(widths) > self.width:
            raise ValueError(f"{widths} do not fit in {self.width} columns")
        top, gap = self.take(0).row, (self.width - sum(widths)) // max(len(widths) - 1, 1)
        starts = [self.column + sum(widths[:i]) + gap * i for i in range(len(widths))]
        self._parts = [Panel(self.sheet, *each, top) for each in zip(starts, widths, strict=True)]
        return self._parts

    def gap(self, rows: int = 1) -> None:
        self.take(rows)

    def title(self, text: str) -> None:
        self.sheet.heights[self._line(text, style.TITLE).row] = 36

    def heading(self, text: str) -> None:
        self.gap()
        row = self._line(text, style.HEADING).row
        self.sheet.heights[row] = max(self.sheet.heights[row], 24)
        self.sheet.headings.add(row)
        self.sheet.keep_together(row, 4)

    def note(self, text: str, look: Style = style.NOTE) -> None:
        """Wrapped text, with as many rows as it needs."""
        self.sheet.put(self.take(style.lines_needed(text, self.width, look)), text, look)

    def code(self, text: str) -> None:
        """A command or an equation, on one line."""
        self._line(text, style.CODE)

    def message(self, formula: str, lines: int = 1, name: str = "") -> Ref:
        """A sentence that a formula writes: a caption, or a warning if it is an `alert`."""
        where = self.sheet.put(self.take(lines), formula, style.MESSAGE)
        self.sheet.highlight(where, {"type": "text", "criteria": "begins with", "value": ALERT[0]})
        return self.name(name, where)

    def cautions(self, warnings: Mapping[str, str], lines: int = 1, name: str = "") -> Ref:
        """The warning of the first test that holds. A test that is an error does not."""
        alerts = {f"IFERROR({test},FALSE)": alert(text) for test, text in warnings.items()}
        return self.message(first_of(alerts), lines, name)

    def why(self, call: str, lines: int = 2, name: str = "") -> Ref:
        """A plain `=EOS_WHY(…)` for `call`. It shows OK, or why the call fails or is in doubt."""
        rows = self.take(lines)
        self.sheet.put(replace(rows, width=1), "EOS_WHY", style.NOTE)
        rest = replace(rows, column=self.column + 1, width=self.width - 1)
        where = self.sheet.put(rest, f"={why(call)}", style.MESSAGE)
        self.sheet.highlight(where, {"type": "cell", "criteria": "!=", "value": '"OK"'})
        return self.name(name, where)

    def status(
        self,
        call: str | Sequence[str],
        ok: str = "",
        lead: str = "",
        lines: int = 2,
        name: str = "",
        only_if: str = "",
    ) -> Ref:
        """`lead` and the reason why `call`, or the first of several, fails or is in doubt; or else
        `ok`, text or formula. It is silent unless `only_if` holds, so as not to repeat a reason.
        A standalone workbook has no reasons to give."""
        opening = quoted(f"{ALERT}{lead} " if lead else ALERT)
        calls = [call] if isinstance(call, str) else call
        reasons = map(why, calls) if self.book.has_add_in else ()
        warnings = {f'{reason}<>"OK"': f'={opening}&{reason}&"."' for reason in reasons}
        formula = first_of(warnings, ok or SILENCE)
        return self.message(shown_if(only_if, formula) if only_if else formula, lines, name)

    def input(
        self,
        label: str,
        name: str,
        value: Content,
        unit: str,
        valid: Rule,
        span: int = 1,
        lines: int = 1,
    ) -> Ref:
        look = style.INPUT | (style.LEFT if isinstance(value, str) or span > 1 else {})
        look |= style.TEXT if lines > 1 else {}
        where = self._labelled(label, value, unit, look, span)
        self.sheet.heights[where.row] = max(self.sheet.heights[where.row], lines * style.ROW_HEIGHT)
        self.sheet.validate(where, valid)
        return self.name(name, where)

    def switch(self, label: str, name: str, remark: str = "", *, on: bool = False) -> Ref:
        """An input that lets something slow run. `is_on(name)` is its test."""
        return self.input(label, name, "on" if on else "off", remark, one_of(["off", "on"]))

    def result(
        self,
        label: str,
        formula: Content,
        unit: str = "",
        format: str | None = None,
        *,
        name: str = "",
        span: int = 1,
    ) -> Ref:
        """`unit` has the rest of the row, so a remark may follow it."""
        look = style.RESULT | {"num_format": format or "General"}
        where = self._labelled(label, formula, unit, look, span)
        return self.name(name, where)

    def table(self, *columns: Column | Spill, rows: int | None = None, name: str = "") -> Table:
        """`name` includes the header."""
        table = Table(replace(self.take(0), height=1, width=1), columns, rows)
        if table.body.width > self.width:
            if self.width < style.COLUMNS:
                raise ValueError(f"{table.whole} is wider than its panel's {self.width} columns")
            self.sheet.columns = max(self.sheet.columns, table.body.width)
        table.write(self.sheet)
        self.take(table.whole.height)
        self.sheet.keep_together(
            table.whole.row, table.whole.height if table.body.height < 16 else 4
        )
        self.name(name, table.whole)
        return table

    def spill(self, formula: str, *columns: Column, rows: int = 1, name: str = "") -> Table:
        """A table that one formula in its first cell fills, as a dynamic array."""
        table = self.table(*columns, rows=rows, name=name)
        table.spill(self.sheet, columns[0].key or columns[0].title, formula)
        return table

    def chart(self, title: str, x: Axis, y: Axis, *series: Series, rows: int = 18) -> None:
        where = self.take(rows)
        chart = scatter(self.sheet, title, x, y, series)
        width, height = self.width * style.COLUMN_WIDTH - 12, rows * style.ROW_HEIGHT - 12
        chart.set_size({"width": width, "height": height, "x_offset": 6, "y_offset": 8})
        description = f"{title}: {y.title} against {x.title}"
        self.sheet.worksheet.insert_chart(*where.corners[:2], chart, {"description": description})
        self.sheet.keep_together(where.row, rows)

    def take(self, rows: int) -> Ref:
        """Reserve the next rows."""
        cursors = self.sheet.cursors
        top = max([cursors[self._index], *(part.take(0).row for part in self._parts)])
        cursors[self._index] = top + rows
        return Ref(self.sheet.name, top, self.column, rows, self.width)

    def _line(self, text: str, look: Style) -> Ref:
        return self.sheet.put(self.take(1), text, look)

    def _labelled(self, label: str, content: Content, unit: str, look: Style, span: int) -> Ref:
        row, put = self.take(1), self.sheet.put
        value, rest = self.column + self.labels, self.width - self.labels - span
        if rest < bool(unit):
            raise ValueError(f"the row of {label!r} is wider than its panel's {self.width} columns")
        put(replace(row, width=self.labels), label, style.LABEL)
        if unit:
            put(replace(row, column=value + span, width=rest), unit, style.UNIT)
        return put(replace(row, column=value, width=span), content, look)

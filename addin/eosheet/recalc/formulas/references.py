"""Operators and functions that make references, or ask about them."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from eosheet.errors import CellError, warn
from eosheet.recalc.addresses import Area, address
from eosheet.recalc.book import Cell, Formula, Sheet
from eosheet.recalc.formulas.context import OPEN_ENDED, Context, intersection
from eosheet.recalc.formulas.datatypes import (
    Array,
    Caveat,
    Data,
    Failure,
    Lambda,
    SheetRange,
    SheetRanges,
    Value,
    array,
    elementwise,
    failure,
    first,
    number,
    text,
    truth,
    warn_unverified,
    whole,
)
from eosheet.recalc.formulas.syntax import OMITTED, Call, Cells, Constant, Node, reference


def cells(context: Context, node: Cells) -> Value:
    area = node.area(context.shift)
    if node.sheet is None:
        if context.sheet is None:
            raise failure("#REF!", f"{area} is on no particular sheet")
        return SheetRange(context.sheet, area)
    start, colon, end = node.sheet.partition(":")
    if not colon or "[" in node.sheet:
        return SheetRange(_sheet(context, node.sheet), area)
    tabs = list(context.shared.book.sheets.values())
    low, high = sorted(tabs.index(_sheet(context, name)) for name in (start, end))
    return SheetRanges(tuple(SheetRange(sheet, area) for sheet in tabs[low : high + 1]))


def _sheet(context: Context, name: str) -> Sheet:
    book = context.shared.book
    if sheet := book.sheets.get(name.casefold().removeprefix("[0]")):
        return sheet
    if sheet := book.linked_sheets.get(name.casefold()):
        words = "reads another workbook, whose values are as they were when this one was saved"
        warn(Caveat(words))
        return sheet
    if "[" in name:
        reason = f"{name} is in another workbook, and no copy was saved in this one"
        context.trace.foreign.append(reason)
        raise failure("#REF!", reason)
    raise failure("#REF!", f"there is no sheet {name!r}")


def _range(context: Context, node: Node) -> SheetRange:
    value = context.value(node)
    if isinstance(value, CellError):
        raise Failure(value)
    if not isinstance(value, SheetRange):
        raise failure("#VALUE!", "a reference to cells is needed")
    return value


def _pair(context: Context, left: Node, right: Node) -> tuple[Sheet, Area, Area]:
    a = _range(context, left)
    b = _range(replace(context, sheet=a.sheet) if isinstance(right, Cells) else context, right)
    if a.sheet is not b.sheet:
        raise failure("#VALUE!", "a range cannot lie on two sheets")
    return a.sheet, a.area, b.area


def _span(context: Context, left: Node, right: Node) -> Value:
    sheet, a, b = _pair(context, left, right)
    return SheetRange(sheet, a.joined(b))


def _overlap(context: Context, left: Node, right: Node) -> Value:
    if any(isinstance(each, Call) and each.name == "," for each in (left, right)):
        warn_unverified("the overlap of a union of ranges")
    sheet, a, b = _pair(context, left, right)
    area = a.overlap(b)
    return SheetRange(sheet, area) if area else CellError("#NULL!", f"{a} and {b} do not overlap")


def _union(context: Context, left: Node, right: Node) -> Value:
    start = context.value(left)
    members = start.members if isinstance(start, SheetRanges) else (_range(context, left),)
    return SheetRanges((*members, _range(context, right)))


def _single(context: Context, node: Node) -> Value:
    value = context.whole(node)
    return (
        intersection(context, value)
        if isinstance(value, SheetRange)
        else first(context.data(value))
    )


def _spill(context: Context, node: Node) -> Value:
    sheet, area = _range(context, node)
    corner = context.shared.values.cell(sheet, area.top, area.left)
    formula = sheet.formulas.get((area.top, area.left))
    if formula is None:
        raise failure("#REF!", f"{address(sheet.name, area)} has no formula that could spill")
    if isinstance(corner, CellError) and corner.code == "#SPILL!":
        return corner
    return SheetRange(sheet, context.shared.values.spills.get(formula, formula.area))


def lifted(context: Context, function: Callable[..., Value], *nodes: Node) -> Value:
    """Given single values, the function's reference. Given arrays, an array of first cells."""
    operands = [_unwrapped(context.operand(node)) for node in nodes]
    if not any(isinstance(each, list) for each in operands):
        return function(*operands)
    return elementwise(lambda *each: first(context.data(function(*each))), *operands)


def _unwrapped(data: Data) -> Data:
    return first(data) if isinstance(data, list) and len(data) * len(data[0]) == 1 else data


def source_of(context: Context, node: Node) -> SheetRange | Array:
    """An argument that is to be picked from. A range is not read, as few of its cells matter."""
    value = context.whole(node)
    if isinstance(value, SheetRange):
        return value
    if isinstance(data := context.data(value), CellError):
        raise Failure(data)
    return array(data)


def shape(source: SheetRange | Array) -> tuple[int, int]:
    if isinstance(source, SheetRange):
        return source.area.height, source.area.width
    return len(source), len(source[0])


def block(source: SheetRange | Array, row: int, column: int) -> SheetRange | Data:
    """One cell. A row or column of 0 means all of them."""
    height, width = shape(source)
    if not (0 <= row <= height and 0 <= column <= width):
        code = "#VALUE!" if min(row, column) < 0 else "#REF!"
        raise failure(code, f"a {height} by {width} array has no row {row}, column {column}")
    top, left = max(row - 1, 0), max(column - 1, 0)
    height, width = 1 if row else height, 1 if column else width
    if isinstance(source, SheetRange):
        corner = source.area.top + top, source.area.left + left
        return SheetRange(source.sheet, Area.at(*corner, height, width))
    return _unwrapped([each[left : left + width] for each in source[top : top + height]])


def _index(
    context: Context, within: Node, row: Node, column: Node | None = None, member: Node = OMITTED
) -> Value:
    value = context.whole(within)
    members = value.members if isinstance(value, SheetRanges) else (value,)
    choice = whole(context.cell(member)) or 1
    if not 1 <= choice <= len(members):
        raise failure("#REF!", f"INDEX has no range number {choice}")
    source = source_of(context, Constant(members[choice - 1]))
    if column is None and shape(source)[0] == 1:
        row, column = OMITTED, row
    elif column is None and isinstance(source, SheetRange) and source.area.width > 1:
        raise failure("#REF!", "INDEX needs a row and a column; a column of 0 gives the whole row")
    return lifted(context, lambda i, j: block(source, whole(i), whole(j)), row, column or OMITTED)


def _offset(
    context: Context,
    start: Node,
    rows: Node,
    columns: Node,
    height: Node = OMITTED,
    width: Node = OMITTED,
) -> Value:
    sheet, area = _range(context, start)

    def moved(down: Cell, across: Cell, tall: Cell, wide: Cell) -> Value:
        h = area.height if height is OMITTED else whole(tall) or math.ceil(number(tall))
        w = area.width if width is OMITTED else whole(wide) or math.ceil(number(wide))
        top = area.top + whole(down) + min(h + 1, 0)  # a negative size reaches backwards
        left = area.left + whole(across) + min(w + 1, 0)
        result = Area.at(top, left, abs(h), abs(w))
        if not result.fits_a_sheet:
            raise failure("#REF!", "OFFSET's range is empty or lies off the sheet")
        return SheetRange(sheet, result)

    return lifted(context, moved, rows, columns, height, width)


def _indirect(context: Context, name: Node, a1: Node | None = None) -> Value:
    if a1 and not truth(context.cell(a1)):
        warn_unverified("INDIRECT in the R1C1 style")
        raise failure("#REF!", "the built-in engine does not read R1C1 references")

    def follow(cell: Cell) -> Value:
        value = replace(context, shift=(0, 0)).value(reference(text(cell).strip()))
        if not isinstance(value, SheetRange):
            raise failure("#REF!", f"INDIRECT finds no cells at {text(cell)[:40]!r}")
        return value

    return lifted(context, follow, name)


def _in_use(context: Context, area: Area) -> Area:
    used = context.shared.values.used(area)
    context.cut_short(area, used.height, used.width)
    return used


def _row(context: Context, node: Node = OMITTED) -> Value:
    area = context.here if node is OMITTED else _range(context, node).area
    if not context.in_array:
        return float(area.top)
    area = _in_use(context, area._replace(right=area.left))
    return _unwrapped([[float(row)] for row in range(area.top, area.bottom + 1)])


def _column(context: Context, node: Node = OMITTED) -> Value:
    area = context.here if node is OMITTED else _range(context, node).area
    if not context.in_array:
        return float(area.left)
    area = _in_use(context, area._replace(bottom=area.top))
    return _unwrapped([[float(column) for column in range(area.left, area.right + 1)]])


def _extent(context: Context, node: Node, axis: int) -> float:
    source = source_of(context, node)
    if isinstance(source, list) and context.left_out(source):
        warn_unverified(OPEN_ENDED)
    return float(shape(source)[axis])


def _type(context: Context, node: Node) -> Value:
    value = context.whole(node)
    if isinstance(value, Lambda):
        return 128.0
    kind = type(context.data(value))
    return {type(None): 1.0, float: 1.0, str: 2.0, bool: 4.0, list: 64.0}.get(kind, 16.0)


def _only(context: Context, node: Node, kind: Any, otherwise: Cell) -> Value:
    """N and T, which see the first cell of a range but all of an array."""

    def kept(cell: Cell) -> Cell:
        if isinstance(cell, kind | CellError):
            return float(cell) if isinstance(cell, bool) else cell
        return otherwise

    value = context.value(node)
    if isinstance(value, SheetRange):
        value = block(value, 1, 1)
    return elementwise(kept, context.data(value))


def _formula(context: Context, node: Node) -> Formula | None:
    sheet, area = _range(context, node)
    if context.in_array and area.size > 1:
        warn_unverified("asking about the formulas of several cells at once")
    return sheet.formulas.get((area.top, area.left))


def _formula_text(context: Context, node: Node) -> Value:
    formula = _formula(context, node)
    if formula is None:
        raise failure("#N/A", "FORMULATEXT finds no formula")
    if formula.shift != (0, 0):
        raise failure("#N/A", "the built-in engine cannot spell out a shared formula")
    return f"{{={formula.text}}}" if formula.kind == "array" else f"={formula.text}"


FORMS: dict[str, Callable[..., Value]] = {
    ":": _span,
    " ": _overlap,
    ",": _union,
    "SINGLE": _single,
    "ANCHORARRAY": _spill,
    "INDEX": _index,
    "OFFSET": _offset,
    "INDIRECT": _indirect,
    "ROW": _row,
    "COLUMN": _column,
    "ROWS": lambda context, node: _extent(context, node, 0),
    "COLUMNS": lambda context, node: _extent(context, node, 1),
    "TYPE": _type,
    "N": lambda context, node: _only(context, node, float | bool, 0.0),
    "T": lambda context, node: _only(context, node, str, ""),
    "ISREF": lambda context, node: isinstance(context.value(node), SheetRange | SheetRanges),
    "ISFORMULA": lambda context, node: _formula(context, node) is not None,
    "FORMULATEXT": _formula_text,
}

"""What a formula can yield, and Excel's rules for turning one kind into another."""

import math
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import chain
from typing import Any, NamedTuple

from eosheet.errors import CellError, warn
from eosheet.recalc import limits
from eosheet.recalc.addresses import Area
from eosheet.recalc.book import Cell, Sheet

Array = list[list[Cell]]
Data = Cell | Array

_NUMBER = re.compile(
    r"([-+]?)[$€]? *((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)([eE][-+]?\d+)? *([%€]?)", re.ASCII
)
_ISO_DATE = re.compile(r"(?!1900|1[0-8]|0)\d{4}-\d\d-\d\d")
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
# Dates, times, fractions, amounts and decimal commas, which Excel reads as its region has them.
_REGIONAL = re.compile(
    rf"(?=.*\d)(?!--)(?:[-\d\s/:.,()$€£¥]|[ap]m|(?:{_MONTHS})[a-z]{{0,6}}\b){{3,40}}", re.IGNORECASE
)
_SMALLEST = sys.float_info.min  # Excel has no subnormal numbers
UNEVEN = CellError("#N/A", "arrays of different sizes were combined")


class SheetRange(NamedTuple):
    sheet: Sheet
    area: Area


@dataclass(frozen=True)
class SheetRanges:
    """A union such as `(A1,B2)`, or the same cells on several sheets."""

    members: tuple[SheetRange, ...]


@dataclass(frozen=True)
class Lambda:
    apply: Callable[..., "Value"]


Value = Data | SheetRange | SheetRanges | Lambda


class Failure(Exception):
    """Makes the function in which it is raised return an error value."""

    def __init__(self, error: CellError) -> None:
        self.error = error


class OverLimit(Exception):
    """Ends the whole formula with #NUM!. IFERROR must not catch it, since Excel has an answer."""


class Caveat(str):
    """A warning about this engine's own work, which says nothing against the workbook."""


def warn_unverified(what: str) -> None:
    warn(Caveat(f"{what} is not verified against Excel: compare with --engine libreoffice"))


def failure(code: str, reason: str) -> Failure:
    return Failure(CellError(code, reason))


def number(cell: Cell) -> float:
    if isinstance(cell, float):
        return cell
    if isinstance(cell, CellError):
        raise Failure(cell)
    if not isinstance(cell, str):
        return float(bool(cell))
    if (value := numeral(cell)) is not None:
        return value
    if _REGIONAL.fullmatch(cell.strip()):
        warn_unverified("a text used as a date, a time or an amount")
    raise failure("#VALUE!", f"the text {cell[:40]!r} is used as a number")


def numeral(words: str) -> float | None:
    """The number that a text stands for, if it is plain which."""
    if len(words) < 400 and (match := _NUMBER.fullmatch(words.strip())):
        sign, digits, exponent, unit = match.groups("")
        value = float(sign + digits.replace(",", "") + exponent) / (100 if unit == "%" else 1)
        return value if math.isfinite(value) else None
    if _ISO_DATE.fullmatch(words):
        with suppress(ValueError):
            return float((date.fromisoformat(words) - date(1899, 12, 30)).days)
    return None


def strict_number(cell: Cell) -> float:
    """For the functions that came from the Analysis ToolPak."""
    if isinstance(cell, bool):
        raise failure("#VALUE!", f"{text(cell)} is used as a number")
    return number(cell)


def whole(cell: Cell) -> int:
    return int(number(cell))


def truth(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return bool(number(cell))
    if cell.upper() not in ("TRUE", "FALSE"):
        raise failure("#VALUE!", f"the text {cell[:40]!r} is used as TRUE or FALSE")
    return cell.upper() == "TRUE"


def text(cell: Cell) -> str:
    if isinstance(cell, CellError):
        raise Failure(cell)
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float):
        short = f"{cell + 0.0:.15G}"
        in_full = f"{Decimal(short):f}"
        return in_full if len(in_full.lstrip("-")) <= 20 else short
    return cell or ""


def array(data: Data) -> Array:
    return data if isinstance(data, list) else [[data]]


def first(data: Data) -> Cell:
    return data[0][0] if isinstance(data, list) else data


def transposed(rows: Array) -> Array:
    return [list(column) for column in zip(*rows, strict=True)]


def check_size(height: int, width: int) -> None:
    if height * width > limits.ELEMENTS:
        size = f"{height:,} by {width:,}"
        raise OverLimit(f"an array of {size} is over the limit of {limits.ELEMENTS:,} cells")


def check_length(length: float) -> None:
    if length > limits.TEXT_LENGTH:
        raise failure("#VALUE!", f"a text is over {limits.TEXT_LENGTH:,} characters long")


def characters(rows: Array) -> int:
    return sum(len(cell) for row in rows for cell in row if type(cell) is str)


def padded(rows: Sequence[Sequence[Cell]], filler: Cell) -> Array:
    """Rows of any lengths, filled out to the longest."""
    width = max(map(len, rows))
    check_size(len(rows), width)
    return [[*row, *[filler] * (width - len(row))] for row in rows]


def stretched(data: Data, height: int, width: int, filler: Cell = UNEVEN) -> Array:
    """A single row or column repeats. Anything else is cropped, or padded with an error."""
    rows = array(data)
    if len(rows[0]) != width:
        padding: list[Cell] = [filler] * (width - len(rows[0]))
        rows = [row * width if len(row) == 1 else row[:width] + padding for row in rows]
    if len(rows) == 1:
        return rows * height
    empty: list[Cell] = [filler] * width
    return rows[:height] + [empty] * (height - len(rows))


def elementwise(function: Callable[..., Cell], *arguments: Data) -> Data:
    arrays = [each for each in arguments if isinstance(each, list)]
    if not arrays:
        return _guarded(function, arguments)
    height, width = max(map(len, arrays)), max(len(each[0]) for each in arrays)
    check_size(height, width)
    grids = [stretched(each, height, width) for each in arguments]
    results, length = [], 0
    for cells in zip(*map(chain.from_iterable, grids), strict=True):
        results.append(result := _guarded(function, cells))
        if isinstance(result, str) and (length := length + len(result)) > limits.CHARACTERS:
            raise OverLimit(f"an array holds over {limits.CHARACTERS:,} characters")
    return [results[start : start + width] for start in range(0, len(results), width)]


def _guarded(function: Callable[..., Cell], cells: tuple[Any, ...]) -> Cell:
    try:
        result = function(*cells)
        if isinstance(result, float) and not _SMALLEST <= abs(result) < math.inf:
            if not math.isfinite(result):
                raise OverflowError
            return 0.0
    except Failure as failed:
        return failed.error
    except ZeroDivisionError:
        return CellError("#DIV/0!", "division by zero")
    except OverflowError:
        return CellError("#NUM!", "a result is too large")
    return result

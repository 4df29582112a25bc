"""Reading cells as people fill them."""

import math
import re
from collections.abc import Mapping
from decimal import Decimal
from itertools import chain
from numbers import Real
from typing import Any

import numpy as np

from eosheet.errors import CellError, EosError, InputError

Cell = float | str | None
Grid = tuple[tuple[Cell, ...], ...]

MAX_BLOCK_CELLS = 200_000
SMALL_BLOCK = 400  # rows or columns, so that their product is within that limit
PLAIN_KINDS = {float, int, str, type(None)}
MAX_TEXT = 32_767  # what a cell holds

# Minus signs as word processors write them, and marks that come with pasted text.
TYPOGRAPHY = str.maketrans("−–‐‑‒－", "------", "\ufeff\u200b\u200e\u200f")
# The full-width letters, digits and signs that East Asian keyboards type.
TYPOGRAPHY |= {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
NUMBER = re.compile(r"([+-]?)\s?([\d.,'’\s]{1,400}?)([eE][+-]?\d{1,4})?\s?(%?)")
PLAIN_DIGITS = re.compile(r"\d+[.,]?\d*|[.,]\d+")
AMBIGUOUS_DIGITS = re.compile(r"[1-9]\d{0,2},\d{3}")
GROUPED_DIGITS = re.compile(r"([1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?")


class ErrorInput(EosError):
    """An error value among the inputs, which is handed on as it is."""

    def __init__(self, name: str, error: CellError) -> None:
        super().__init__(f"{name} is {error.code}")
        self.code = error.code


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not tidy(cell))


def tidy(text: str) -> str:
    return (text if text.isascii() else text.translate(TYPOGRAPHY)).strip()


def quote(cell: Any) -> str:
    """A cell's content, short enough for a message."""
    if isinstance(cell, bool | np.bool_):
        return str(cell).upper()
    text = f"{cell:.12g}" if isinstance(cell, float) else str(cell)
    text = text if len(text) <= 60 else f"{text[:57]}..."
    return f'"{text}"' if isinstance(cell, str) else text


def is_number(cell: Cell) -> bool:
    """By its looks: it may yet prove ambiguous or misspelled."""
    if isinstance(cell, str):
        return bool(NUMBER.fullmatch(tidy(cell))) and any(map(str.isdigit, cell))
    return cell is not None


def read_number(cell: Any, name: str) -> float:
    """The number in a cell, also if typed as text. `name` is for the message."""
    if is_blank(cell):
        raise InputError(f"{name} is blank, and must be a number")
    if isinstance(cell, str):
        return parse_number(cell, name)
    if isinstance(cell, CellError):
        raise ErrorInput(name, cell)
    if isinstance(cell, bool) or not isinstance(cell, Real | Decimal) or cell != cell:
        raise InputError(f"{name} = {quote(cell)} is not a number")
    try:
        return float(cell)
    except OverflowError:
        return math.inf


def parse_number(text: str, name: str) -> float:
    match = NUMBER.fullmatch(tidy(text))
    sign, digits, exponent, percent = match.groups("") if match else ("",) * 4
    if AMBIGUOUS_DIGITS.fullmatch(digits) and not exponent:
        readings = " or ".join(sign + digits.replace(",", mark) for mark in ("", "."))
        raise InputError(f"{name} = {quote(text)} is ambiguous: write {readings}")
    if PLAIN_DIGITS.fullmatch(digits):
        digits = digits.replace(",", ".")
    elif grouped := GROUPED_DIGITS.fullmatch(digits):
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or ''}"
    else:
        raise InputError(f"{name} = {quote(text)} is not a number")
    return float(sign + digits + exponent) / (100 if percent else 1)


def is_range(value: Any) -> bool:
    """Whether a value is a list, an array or a pandas column, and not a single cell."""
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0


def read_array(value: Any, name: str) -> np.ndarray:
    """A range as a 1-D or 2-D array: of floats if it holds nothing else, or else of its cells."""
    if isinstance(value, np.ma.MaskedArray):
        value = value.tolist()  # which makes masked elements blank
    if isinstance(value, list | tuple):
        lengths = {len(row) if type(row) is list or is_range(row) else None for row in value}
        if len(lengths) > 1:
            raise InputError(f"the rows of {name} differ in length")
        array = np.array(value, dtype=object)  # lest TRUE become 1, or numbers become text
    else:
        array = np.asarray(value)
    if array.size == 0 or array.ndim > 2:
        raise InputError(f"{name} must be a column, a row or a grid, but has shape {array.shape}")
    if array.dtype.kind in "fiu":
        return array.astype(float, copy=False)
    if set(map(type, array.flat)) <= {float, np.float64}:
        return array.astype(float)
    return array.astype(object, copy=False)


def rows_of_table(value: Any) -> np.ndarray | None:
    """A list of cells for each row, if there are several columns and several rows in use."""
    rows = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(rows, list | tuple):
        rows = np.asarray(rows).tolist() if is_range(rows) else []
    if not (len(rows) > 1 and all(map(is_range, rows)) and len(rows[0]) > 1):
        return None
    is_one_row = all(map(is_blank, chain(*rows[1:])))
    return None if is_one_row else np.fromiter(map(list, rows), object, len(rows))


def read_grid(value: Any, name: str) -> Grid:
    """A cell or a range as rows, without blank rows at the end. A mapping gives two columns."""
    if type(value) is list and (grid := plain_rows(value, name)):
        return grid
    if isinstance(value, Mapping):
        value = list(value.items())
    if not is_range(value):
        cell = plain(value, name)
        return () if cell is None else ((cell,),)
    array = read_array(value, name)
    rows = array.reshape(len(array), -1).tolist()
    if array.dtype == float and (grid := plain_rows(rows, name)):
        return grid
    empty = [None] * len(rows[0])
    while rows and (rows[-1] == empty or all(map(is_blank, rows[-1]))):
        rows.pop()
    if len(rows) * len(empty) > MAX_BLOCK_CELLS:
        raise InputError(f"{name} has more than {MAX_BLOCK_CELLS:,} cells")
    return tuple(tuple(plain(cell, name) for cell in row) for row in rows)


def plain_rows(rows: list[Any], name: str) -> Grid | None:
    """The quick way for a small list, or list of like lists, that ends in no blank row."""
    if not 0 < len(rows) <= SMALL_BLOCK:
        return None
    if (kinds := set(map(type, rows))) == {float} and not math.isnan(sum(rows)):
        return tuple(zip(rows))
    if kinds <= PLAIN_KINDS:
        cells, width = rows, 1
    elif kinds == {list} and 0 < len(rows[0]) <= SMALL_BLOCK and len(set(map(len, rows))) == 1:
        cells, width = list(chain(*rows)), len(rows[0])
        kinds = set(map(type, cells))
    else:
        return None
    if kinds != {float} or math.isnan(sum(cells)):
        if not kinds <= PLAIN_KINDS or all(map(is_blank, cells[-width:])):
            return None
        cells = [plain(cell, name) for cell in cells]
    return tuple(zip(*[iter(cells)] * width, strict=True))


def plain(cell: Any, name: str) -> Cell:
    """A float, trimmed text or None. TRUE becomes text, so that it never passes for 1."""
    if type(cell) is float and cell == cell:
        return cell
    if type(cell) is int and abs(cell) < 1e300:
        return float(cell)
    if isinstance(cell, bool | np.bool_):
        return quote(cell)
    if not isinstance(cell, str):
        return None if cell is None else read_number(cell, name)
    if len(cell) > MAX_TEXT:
        raise InputError(f"{name} is longer than {MAX_TEXT:,} characters")
    return tidy(cell) or None

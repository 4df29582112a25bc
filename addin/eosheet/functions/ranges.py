"""Broadcasting: a column against a row fills a grid, and a bad element spoils only its cell."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeGuard

import numpy as np

from eosheet.cells.declarations import Argument, Block, Function, Number, Rows, Skippable, Unread
from eosheet.cells.reading import is_range, read_array, rows_of_table
from eosheet.engine.numerics.deadline import OutOfTime, renew_deadline
from eosheet.errors import CellError, EosError, InputError
from eosheet.functions import results
from eosheet.functions.arguments import check_values, read

MAX_STATES = 10_000_000
MIN_ARRAY = 16  # fewer states are quicker one by one
CHUNK = 8192  # keeps NumPy's temporaries small, and in the processor's cache
SHARE_AFTER_TIMEOUT = 0.05  # of the usual time, for the rest of a range once a state has run out

Watcher = Callable[[int, int], object]  # is told how many elements are done, and of how many
watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched(by: Watcher) -> Iterator[None]:
    """For a host that must tell a long range from a formula that is stuck."""
    token = watcher.set(by)
    try:
        yield
    finally:
        watcher.reset(token)


@dataclass
class Spread:
    """A result for each element: in `numbers`, or else in `others` by flat index."""

    numbers: np.ndarray
    others: dict[int, Any]
    is_1d: bool

    def fill(self, places: np.ndarray, found: np.ndarray) -> None:
        """With what a shortcut is sure of: finite numbers, rows of them, or texts."""
        if found.ndim == 2:
            is_sure = np.isfinite(found).all(axis=1)
            rows = map(tuple, found[is_sure].tolist())
            self.others.update(zip(places[is_sure].tolist(), rows, strict=True))
        elif found.dtype.kind == "U":
            pairs = zip(places.tolist(), found.tolist(), strict=True)
            self.others.update((place, text) for place, text in pairs if text)
        else:
            self.numbers.reshape(-1)[places] = found


class Elements:
    """Calls a function for one element after another, which differ in the cells at `positions`."""

    def __init__(self, function: Function, values: list[Any], positions: list[int]) -> None:
        self.function, self.values, self.positions = function, values, positions
        self.intervals = [
            each.interval if takes_arrays(each := function.arguments[at]) else (0, 0)
            for at in positions
        ]
        self.share_of_time = 1.0
        self.checked: list[Any] = []  # once plain numbers have passed, the rest need no new check

    def result(self, *cells: Any) -> Any:
        renew_deadline(self.share_of_time)
        try:
            return results.compute(self.function, self.values_with(cells))
        except EosError as error:
            if isinstance(
                error, OutOfTime
            ):  # or else each of many such states would freeze the sheet
                self.share_of_time = SHARE_AFTER_TIMEOUT
            return results.to_cell(error)

    def values_with(self, cells: Sequence[Any]) -> list[Any]:
        is_plain, checked = True, self.checked
        for at, cell, (low, high) in zip(self.positions, cells, self.intervals, strict=True):
            is_plain = is_plain and type(cell) is float and low < cell < high
            if is_plain and checked:
                checked[at] = cell
        if is_plain and checked:
            return checked
        for at, cell in zip(self.positions, cells, strict=True):
            self.values[at] = read(self.function.arguments[at], cell)
        found = check_values(self.function, self.values)
        # Beside a fluid's name a parameter may be 0, as a blank, but no other number.
        if is_plain and all(type(found[at]) is float for at in self.positions):
            self.checked = found
        return found


def spreads(function: Function, given: Sequence[Any]) -> list[int]:
    """The positions of the arguments that are to be broadcast."""
    return [
        position
        for position, argument in enumerate(function.arguments)
        if is_range(given[position]) and is_spread(argument, given[position])
    ]


def is_spread(argument: Argument, cells: Any) -> bool:
    if isinstance(argument, Rows):
        return rows_of_table(cells) is not None
    return not isinstance(argument, Block | Unread)


def elements_of(argument: Argument, given: Any) -> np.ndarray:
    rows = rows_of_table(given) if isinstance(argument, Rows) else None
    return read_array(given, argument.name) if rows is None else rows


def broadcast(function: Function, given: Sequence[Any], positions: list[int]) -> Spread:
    arguments = function.arguments
    arrays = {at: elements_of(arguments[at], given[at]) for at in positions}
    grids = {at: array.reshape(len(array), -1) for at, array in arrays.items()}
    for at, array in arrays.items():
        if getattr(arguments[at], "across", False) and len(arrays) > 1:
            if array.ndim == 1:  # in Python, a list of names beside an array of states
                arrays[at] = grids[at] = array.reshape(1, -1)
            if grids[at].shape[1] > 1:
                for other in grids.keys() - {at}:
                    require_column(function, grids[other].shape)
    shape = common_shape(function, grids)
    columns = {at: np.broadcast_to(grid, shape).ravel() for at, grid in grids.items()}
    values = [None if at in columns else read(arguments[at], cell) for at, cell in enumerate(given)]

    elements = Elements(function, values, list(columns))
    element = lru_cache(maxsize=1024, typed=True)(elements.result)  # a column is mostly one blank
    spread = Spread(np.full(shape, np.nan), {}, all(each.ndim == 1 for each in arrays.values()))
    numbers = spread.numbers.reshape(-1)
    has_table = any(isinstance(arguments[at], Rows) for at in positions)
    if function.on_arrays and len(numbers) >= MIN_ARRAY and not has_table:
        fill_by_shortcut(function, list(values), grids, columns, spread)
    is_left = ~np.isfinite(numbers)
    is_left[list(spread.others)] = False
    rest = np.flatnonzero(is_left)
    remaining = (column[rest].tolist() for column in columns.values())
    tell = watcher.get()
    for index, *cells in zip(rest.tolist(), *remaining, strict=True):
        if tell:
            tell(index, len(numbers))
        try:
            result = element(*cells)
        except TypeError:  # unhashable: a table's row, or no cell
            result = elements.result(*cells)
        if type(result) is float:
            numbers[index] = result
        else:
            numbers[index], spread.others[index] = np.nan, result
    return spread


def common_shape(function: Function, grids: dict[int, np.ndarray]) -> tuple[int, ...]:
    try:
        shape = np.broadcast_shapes(*(grid.shape for grid in grids.values()))
    except ValueError:
        sizes = ", ".join(
            f"{function.arguments[at].name} is {grid.shape[0]}×{grid.shape[1]}"
            for at, grid in grids.items()
        )
        raise InputError(f"the ranges do not fit together: {sizes}") from None
    states = math.prod(shape)
    if states > MAX_STATES:
        raise InputError(f"the ranges make {states:,} states, and the limit is {MAX_STATES:,}")
    if function.returns == "table" and states > 1:
        raise InputError(f"{function.name} returns a table, so it takes one state, not {states}")
    if function.returns == "row":
        require_column(function, shape)
    return shape


def require_column(function: Function, shape: tuple[int, ...]) -> None:
    if shape[1] > 1:
        raise InputError(
            f"{function.name} returns a row for each state, so its ranges must be columns, "
            f"not {shape[0]}×{shape[1]}"
        )


def fill_by_shortcut(
    function: Function,
    values: list[Any],
    grids: dict[int, np.ndarray],
    columns: dict[int, np.ndarray],
    spread: Spread,
) -> None:
    """Fill in the elements whose inputs are plain numbers within their domains.

    A range of other cells, such as a row of outputs, takes a call for each of those cells.
    """
    assert function.on_arrays
    arguments = function.arguments
    is_valid, floats = np.ones(spread.numbers.size, dtype=bool), {}
    for at, column in columns.items():
        if takes_arrays(argument := arguments[at]):
            floats[at] = column if column.dtype == float else plain_numbers(column)
            low, high = argument.interval
            is_valid &= (low < floats[at]) & (floats[at] < high)
    if not floats:
        return
    others = [grids[at] for at in columns.keys() - floats.keys()]
    for chunk in chunks(is_valid, others, spread.numbers.shape):
        renew_deadline()
        if tell := watcher.get():
            tell(chunk.item(0), len(is_valid))
        for at, column in columns.items():
            values[at] = read(arguments[at], column.item(chunk[0]))
        # Each element will meet such an error again, and report it.
        with suppress(EosError, ArithmeticError, ValueError, TypeError), np.errstate(all="ignore"):
            chunk_values = check_values(function, values)
            for at, column in floats.items():
                chunk_values[at] = column[chunk]
            if (found := function.on_arrays(*chunk_values)) is not None:
                spread.fill(chunk, np.asarray(found))


def chunks(
    is_valid: np.ndarray, grids: list[np.ndarray], shape: tuple[int, ...]
) -> Iterator[np.ndarray]:
    """The valid places, in groups that have the same cell in each of these grids."""
    labels: np.ndarray = np.zeros((1, 1), dtype=np.intp)
    for grid in grids:
        labels = labels * grid.size + distinct(grid)
    kinds = len(set(labels.flat))
    if kinds * MIN_ARRAY > len(is_valid):
        return
    labels = np.broadcast_to(labels, shape).ravel() if kinds > 1 else labels
    for start in range(0, len(is_valid), CHUNK * kinds):
        places = start + np.flatnonzero(is_valid[start : start + CHUNK * kinds])
        if places.size and kinds > 1:
            places = places[labels[places].argsort(kind="stable")]
            yield from np.split(places, 1 + np.flatnonzero(np.diff(labels[places])))
        elif places.size:
            yield places


def takes_arrays(argument: Argument) -> TypeGuard[Number]:
    zero_is_blank = argument.optional and not isinstance(argument, Skippable)
    return isinstance(argument, Number) and not zero_is_blank and not argument.whole


def distinct(grid: np.ndarray) -> np.ndarray:
    """For each cell, the place of the first that is the same."""
    first: dict[Any, int] = {}
    keys = (cell if type(cell) is str else (type(cell), repr(cell)) for cell in grid.flat)
    return np.array([first.setdefault(key, at) for at, key in enumerate(keys)]).reshape(grid.shape)


def plain_numbers(cells: np.ndarray) -> np.ndarray:
    """NaN for anything that needs a closer look."""
    kinds = (float, np.float64)
    return np.array(
        [
            cell if type(cell) in kinds or (type(cell) is int and abs(cell) < 1e300) else math.nan
            for cell in cells.tolist()
        ],
        dtype=float,
    )


def to_rows(function: Function, spread: Spread) -> list[list[float | str | CellError]]:
    """The cells, with an error repeated across a row that failed."""
    rows = spread.numbers.tolist()
    first = spread.others.get(0)
    if isinstance(first, list):
        return [list(row) for row in first]
    widths = [len(result) for result in spread.others.values() if isinstance(result, tuple)]
    width, columns = max(widths, default=function.columns), spread.numbers.shape[1]
    for index, result in spread.others.items():
        if function.returns == "value":
            rows[index // columns][index % columns] = result
        else:
            rows[index] = list(result) if isinstance(result, tuple) else [result] * width
    return rows

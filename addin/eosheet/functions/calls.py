"""Calling a function as a sheet does: cells in, cells out, and errors as values."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

from eosheet.cells.declarations import Function
from eosheet.engine.numerics.deadline import Deadline
from eosheet.errors import CellError, EosError, collected
from eosheet.functions import ranges, results
from eosheet.functions.arguments import check_values, pad, read
from eosheet.functions.signatures import with_signature

Result = float | str | CellError


def evaluate(function: Function, given: Sequence[Any]) -> Result | list[list[Result]]:
    """Never raises. Each item of `given` is a cell, or a range as a list of rows.

    A sheet cannot show warnings, so they are dropped unless the caller collects them.
    """
    cells = [
        item[0][0] if type(item) is list and len(item) == 1 and is_one_cell(item[0]) else item
        for item in given
    ]
    token = collected.set([]) if collected.get() is None else None
    try:
        with Deadline():
            return for_cells(function)(*pad(function, cells))
    except EosError as error:
        return results.to_cell(error)
    finally:
        if token:
            collected.reset(token)


def is_one_cell(row: Any) -> bool:
    return type(row) is list and len(row) == 1


@cache
def for_cells(function: Function) -> Callable[..., Any]:
    return with_signature(function, partial(call, function), as_cells, lambda row: [row.copy()])


def call(function: Function, given: list[Any]) -> Any:
    if positions := ranges.spreads(function, given):
        return ranges.to_rows(function, ranges.broadcast(function, given, positions))
    return as_cells(call_once(function, given))


def call_once(function: Function, given: list[Any]) -> Any:
    """The result for one state, from cells that may need reading."""
    return results.compute(
        function, check_values(function, list(map(read, function.arguments, given)))
    )


def as_cells(result: Any) -> Any:
    if isinstance(result, tuple):
        return [list(result)]
    return [list(row) for row in result] if isinstance(result, list) else result

"""Calling a function from Python: exceptions for one state, NaN and a warning for arrays."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from eosheet.cells.declarations import Function
from eosheet.errors import CellError, collect_warnings, warn
from eosheet.functions import ranges
from eosheet.functions.calls import call_once
from eosheet.functions.signatures import with_signature


def for_python(function: Function) -> Callable[..., Any]:
    return with_signature(function, partial(call, function), partial(as_array, function), np.array)


def call(function: Function, given: list[Any]) -> Any:
    positions = ranges.spreads(function, given)
    if not positions:
        return as_array(function, call_once(function, given))
    with collect_warnings() as doubts:
        spread = ranges.broadcast(function, given, positions)
    errors = [error for other in spread.others.values() for error in errors_in(other)[:1]]
    report(function, doubts, errors, spread.numbers.size)
    array = spread.numbers
    if function.returns != "value" or len(errors) < len(spread.others):
        array = without_errors(ranges.to_rows(function, spread))
    return array.ravel() if spread.is_1d and function.returns == "value" else array


def as_array(function: Function, result: Any) -> Any:
    """A row as a 1-D array, and a table as a 2-D one."""
    if not isinstance(result, tuple | list):
        return result
    array = without_errors(result)
    report(function, [], errors_in(result), array.size)
    return array


def errors_in(result: Any) -> list[CellError]:
    if isinstance(result, tuple | list):
        return [error for part in result if type(part) is not float for error in errors_in(part)]
    return [result] if isinstance(result, CellError) else []


def without_errors(cells: Sequence[Any]) -> np.ndarray:
    """NaN for each error. The array holds floats, or objects if there is text among them."""
    flat = chain(*cells) if isinstance(cells[0], tuple | list) else cells
    if set(map(type, flat)) == {float}:
        return np.array(cells)
    array = np.array(cells, dtype=object)
    each = array.reshape(-1)
    each[[isinstance(cell, CellError) for cell in each]] = math.nan
    return array if any(isinstance(cell, str) for cell in each) else array.astype(float)


def report(function: Function, doubts: list[str], errors: list[CellError], count: int) -> None:
    """One warning for a whole call."""
    parts = doubts[:1]
    if errors:
        failures = f"{function.name}: {len(errors)} of {count} elements failed"
        parts.insert(0, f"{failures}, the first because {errors[0].reason}")
    if parts:
        warn(". Also, ".join(parts))

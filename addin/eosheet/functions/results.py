"""From what a function computes to what a cell can hold."""

import math
from collections.abc import Callable, Sequence
from numbers import Real
from typing import Any

import numpy as np

from eosheet.cells.declarations import Function
from eosheet.errors import CellError, EosError, NoSolution


def compute(function: Function, values: Sequence[Any]) -> Any:
    """A float or text, a tuple of cells or a list of such rows. Raises EosError alone."""
    try:
        result = function.compute(*values)
        is_plain = type(result) is float and function.returns == "value" and math.isfinite(result)
        return result if is_plain else checked(function, result)
    except EosError:
        raise
    except Exception as error:
        raise explain(function, error) from error


def explain(function: Function, error: Exception) -> EosError:
    if isinstance(error, ArithmeticError | ValueError):  # as `math` reports them
        cause = error.args[-1] if error.args else type(error).__name__
        return NoSolution(f"{function.name} has no finite value for these arguments ({cause})")
    return EosError(f"{function.name} failed with {type(error).__name__}: {error}")


def checked(function: Function, result: Any) -> Any:
    if isinstance(result, np.ndarray):
        result = result.tolist()
    shape = "value"
    if isinstance(result, list | tuple):
        shape = "table" if result and isinstance(result[0], list | tuple | np.ndarray) else "row"
    if shape != function.returns:
        raise EosError(f'{function.name} returned a {shape}, but says returns="{function.returns}"')
    if shape != "table":
        return single(function, result) if shape == "value" else row(function, result)
    table = [row(function, cells) for cells in result]
    if len(set(map(len, table))) > 1:
        raise EosError(f"{function.name} returned rows that differ in length")
    return table


def is_plain_row(results: Sequence[Any]) -> bool:
    return set(map(type, results)) == {float} and math.isfinite(sum(results))


def row(function: Function, results: Sequence[Any]) -> tuple[float | str | CellError, ...]:
    if not len(results):
        raise EosError(f"{function.name} returned an empty row")
    if is_plain_row(results):
        return tuple(results)
    cells: list[float | str | CellError] = []
    for result in results:
        try:
            cells.append(single(function, result))
        except EosError as error:
            cells.append(to_cell(error))
    return tuple(cells)


def single(function: Function, result: Any) -> float | str:
    if isinstance(result, EosError):
        raise result
    if isinstance(result, str):
        return str(result)
    if isinstance(result, bool) or not isinstance(result, float | Real | complex):
        raise EosError(f"{function.name} returned {result!r:.60}, which is no number or text")
    if isinstance(result, complex) or not math.isfinite(result):
        raise NoSolution(f"{function.name} has no finite value for these arguments")
    return float(result)


def to_cell(error: EosError) -> CellError:
    return CellError(error.code, str(error))


def or_error(compute: Callable[..., float], *arguments: Any) -> float | NoSolution:
    """One place in a table that has no value spoils only its own cell."""
    try:
        return compute(*arguments)
    except NoSolution as error:
        return error

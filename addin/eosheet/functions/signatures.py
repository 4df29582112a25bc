"""A real Python function for a declaration, which is quick for the commonest call.

Checking five plain numbers in a loop would cost as much as solving a cubic, so the checks are
written out, as `dataclasses` writes its methods. The only names in that source are a plugin's,
which `eosheet.registry.naming` has passed.
"""

import marshal
import math
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

import numpy as np

from eosheet.cells.declarations import (
    Argument,
    Block,
    Function,
    Number,
    NumberOrName,
    Rows,
    Skippable,
)
from eosheet.cells.reading import plain_rows
from eosheet.errors import EosError, InputError
from eosheet.functions import results
from eosheet.functions.arguments import read

TEMPLATE = """
def {name}({parameters}):
    try:
        if {is_plain}:
            _result = _compute({values})
        elif {is_named}:
            _result = _compute({named_values})
        else:
            _result = _UNFIT
        if _type(_result) is _float and -_inf < _result < _inf:
            return _result
        if {gives_row} and _type(_result) is _list and _is_plain_row(_result):
            return _finish_row(_result)
        if _result is not _UNFIT:
            return _finish(_checked(_result))
    except _EosError:
        raise
    except _Exception as _error:
        raise _explain(_error) from _error
    return _general([{given}])
"""
SMALL_BLOCK_BYTES = 8192
UNFIT: Any = object()  # stands for a cell that the general path must read, or must report


def with_signature(
    function: Function,
    general: Callable[[list[Any]], Any],
    finish: Callable[[Any], Any],
    finish_row: Callable[[list[float]], Any],
) -> Callable[..., Any]:
    """`general` takes the calls that need thought; `finish` shapes other results than floats.

    `finish_row` is its quick way for a row of finite floats.
    """
    namespace: dict[str, Any] = {
        "__name__": "eosheet.functions",
        "_compute": function.compute,
        "_checked": partial(results.checked, function),
        "_explain": partial(results.explain, function),
        "_general": general,
        "_finish": finish,
        "_finish_row": finish_row,
        "_is_plain_row": results.is_plain_row,
        "_list": list,
        "_EosError": EosError,
        "_Exception": Exception,
        "_type": type,
        "_float": float,
        "_int": int,
        "_str": str,
        "_inf": math.inf,
        "_numbers": {int, np.float64},
        "_UNFIT": UNFIT,
    }
    for argument in function.arguments:
        reader = partial(value_or_unfit, argument)
        namespace[f"_read_{argument.name}"] = block_reader(argument)
        namespace[f"_text_{argument.name}"] = lru_cache(maxsize=256)(reader)
        namespace[f"_default_{argument.name}"] = argument.default
    plain = [test_and_value(argument) for argument in function.arguments]
    named = with_a_name(function, plain)
    source = TEMPLATE.format(
        name=function.name,
        gives_row=function.returns == "row",
        parameters=", ".join(
            f"{each.name}=None" if each.optional else each.name for each in function.arguments
        ),
        is_plain=" and ".join(test for test, _ in plain) or "True",
        values=", ".join(value for _, value in plain),
        is_named=" and ".join(test for test, _ in named) or "False",
        named_values=", ".join(value for _, value in named),
        given=", ".join(each.name for each in function.arguments),
    )
    exec(compile(source, f"<{function.name}>", "exec"), namespace)
    namespace[function.name].__doc__ = function.help
    return namespace[function.name]


def value_or_unfit(argument: Argument, cell: Any) -> Any:
    value = read(argument, cell)
    is_no_name = isinstance(argument, Number) and not isinstance(value, str)
    return UNFIT if isinstance(value, EosError) or is_no_name else value


def block_reader(argument: Argument) -> Callable[[Any], Any]:
    """A sheet gives the same table of fluids in every cell, and a new composition in each."""

    def composition(cell: Any) -> Any:
        try:
            grid = type(cell) is list and plain_rows(cell, argument.name)
        except InputError:
            return UNFIT
        grid = grid or value_or_unfit(argument, cell)
        return UNFIT if type(grid) is tuple and len(grid) > 1 and len(grid[0]) > 1 else grid

    known = lru_cache(maxsize=32)(lambda key: value_or_unfit(argument, marshal.loads(key)))

    def block(cell: Any) -> Any:
        """Its bytes are the key, since those tell TRUE from 1, as `==` does not."""
        try:
            key = marshal.dumps(cell, 2) if type(cell) is list else b""
        except ValueError:  # it holds an error value, or some other object
            key = b""
        value = known(key) if 0 < len(key) < SMALL_BLOCK_BYTES else UNFIT
        return value_or_unfit(argument, cell) if value is UNFIT else value

    return composition if isinstance(argument, Rows) else block


def test_and_value(argument: Argument) -> tuple[str, str]:
    """As source: whether the cell needs no thought, and then its value."""
    name = argument.name
    if isinstance(argument, Number):
        low, high = argument.interval
        test = (
            f"(_type({name}) is _float or _type({name}) in _numbers)"
            f" and {max(low, -1e300)!r} < {name} < {min(high, 1e300)!r}"
        )
        value = f"{name} if _type({name}) is _float else _float({name})"
        if argument.whole:
            test, value = f"{test} and {name} % 1 == 0", f"_int({name})"
        if isinstance(argument, Skippable):
            return test, value
        test += f" and {name} != 0" * argument.optional
    else:
        test, value = as_text(argument)
    if argument.optional:
        return f"({name} is None or {test})", f"_default_{name} if {name} is None else {value}"
    return test, value


def as_text(argument: Argument) -> tuple[str, str]:
    """A sheet gives the same few texts in every cell, so each is read only once."""
    name = argument.name
    other = f"_read_{name}({name})" if isinstance(argument, Block) else "_UNFIT"
    reading = f"_text_{name}({name}) if _type({name}) is _str else {other}"
    return f"(_value_{name} := {reading}) is not _UNFIT", f"_value_{name}"


def with_a_name(function: Function, plain: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """The tests and values for a fluid's name in place of its parameters, if it can be one."""
    if (position := function.name_position) is None:
        return []
    first = function.arguments[position]
    assert isinstance(first, NumberOrName)
    replaced = function.arguments[position + 1 : position + 1 + first.replaces]
    if any(each.default is not None for each in replaced):
        return []
    omitted = [(f"{each.name} is None", "None") for each in replaced]
    return [*plain[:position], as_text(first), *omitted, *plain[position + 1 + len(omitted) :]]

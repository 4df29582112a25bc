"""What quick methods share. Each takes floats or arrays, and gives NaN where it is unsure.

No shortcut ever shows that there is no answer. Where it has none, a general method takes over.
"""

import math
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from eosheet.engine.numerics.elementary import Value, where
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.errors import NoSolution

MAX_SECANT_STEPS = 12
SECANT_TOLERANCE = 1e-9  # a relative step of this size leaves an error close to rounding
SECANT_RESIDUAL = 1e-7  # with a larger one, a small step means a jump and not a root

Result = TypeVar("Result")


def attempt(shortcut: Callable[..., Result], *arguments: Any) -> Result | None:
    """None if it fails. Floats raise an exception where arrays would hold NaN."""
    try:
        return shortcut(*arguments)
    except (NoSolution, ArithmeticError, ValueError):
        return None


def anywhere(condition: Value) -> bool:
    return condition if type(condition) is bool else bool(np.any(condition))


def only_if(condition: Value, value: Value) -> Value:
    return where(condition, value, math.nan)


def but_the_first(has_warning: Value, values: np.ndarray) -> np.ndarray:
    """A call shows only its first warning. So that state is left out, and warns by itself."""
    is_found = values != "" if values.dtype.kind == "U" else np.isfinite(values)
    is_found = is_found.reshape(len(values), -1).all(axis=1)
    values = values.copy()
    values[np.flatnonzero(has_warning & is_found)[:1]] = "" if values.dtype.kind == "U" else np.nan
    return values


def secant(f: Callable[[Value], Value], x0: Value, f0: Value, x: Value) -> Value:
    """A positive root of a nearly straight f, whose values are of order 1. f0 is f(x0)."""
    log = iteration_log("secant method")
    for _ in range(MAX_SECANT_STEPS):
        fx = f(x)
        step = fx * (x0 - x) / (fx - f0 + (fx == f0))  # an element that has arrived stays there
        x0, f0, x = x, fx, x + step
        if log:
            log(x=x0, residual=fx)
        if not anywhere(abs(step) > SECANT_TOLERANCE * x):
            break
    return only_if((abs(step) <= SECANT_TOLERANCE * x) & (abs(fx) < SECANT_RESIDUAL), x)

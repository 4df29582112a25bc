"""Functions that take whatever the engine passes through a model: floats, arrays or symbols."""

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

# A float, a NumPy array or a SymPy expression.
Value = Any
COMPARISONS = (np.less, np.less_equal, np.greater, np.greater_equal)


class Algebra(ABC):
    """Another kind of value that a model may be run on, which has its own rules for functions."""

    @abstractmethod
    def apply(self, function: Callable[[Value], Value]) -> Value: ...


class Symbols(np.ndarray):
    """An array of symbols. Comparing it gives conditions for `where`, which stay undecided."""

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
        if ufunc in COMPARISONS:
            options["dtype"] = object
        if "out" in options:
            options["out"] = tuple(map(np.asarray, options["out"]))
        plain = (np.asarray(each) if isinstance(each, Symbols) else each for each in inputs)
        return as_symbols(getattr(ufunc, method)(*plain, **options))

    def __array_function__(self, *call: Any) -> Any:
        return as_symbols(super().__array_function__(*call))


def as_symbols(result: Any) -> Any:
    is_symbolic = isinstance(result, np.ndarray) and result.dtype == object
    return result.view(Symbols) if is_symbolic else result


def elementary(name: str, numpy_name: str = "") -> Callable[[Value], Value]:
    on_float, on_array = getattr(math, name), getattr(np, numpy_name or name)

    def function(x: Value) -> Value:
        if type(x) is float:
            return on_float(x)
        if isinstance(x, np.ndarray):
            return np.frompyfunc(function, 1, 1)(x) if x.dtype == object else on_array(x)
        if isinstance(x, int | np.integer | np.floating):
            return on_float(x)
        if isinstance(x, complex):
            return cmath.log(1 + x) if name == "log1p" else getattr(cmath, name)(x)
        if isinstance(x, Algebra):
            return x.apply(function)
        import sympy
        from sympy.codegen import cfunctions

        return (getattr(sympy, name, None) or getattr(cfunctions, name))(x)

    function.__name__ = function.__qualname__ = name
    return function


exp = elementary("exp")
expm1 = elementary("expm1")
log = elementary("log")
log1p = elementary("log1p")
sqrt = elementary("sqrt")
sin = elementary("sin")
cos = elementary("cos")
tan = elementary("tan")
atan = elementary("atan", "arctan")
sinh = elementary("sinh")
cosh = elementary("cosh")
tanh = elementary("tanh")


def log10(x: Value) -> Value:
    return log(x) / math.log(10)


def horner(coefficients: Iterable[Value], x: Value) -> Value:
    """A polynomial, from its highest power down."""
    total = 0.0
    for coefficient in coefficients:
        total = total * x + coefficient
    return total


def where(condition: Value, if_true: Value, if_false: Value) -> Value:
    """An `if` for models. Both branches are evaluated, so each must be defined everywhere."""
    if type(condition) is bool or type(condition) is np.bool_:
        return if_true if condition else if_false
    if isinstance(condition, np.ndarray) and condition.dtype != object:
        return np.where(condition, if_true, if_false)
    if any(isinstance(each, np.ndarray) for each in (condition, if_true, if_false)):
        return as_symbols(np.frompyfunc(where, 3, 1)(condition, if_true, if_false))
    import sympy

    return sympy.Piecewise((if_true, condition), (if_false, True))

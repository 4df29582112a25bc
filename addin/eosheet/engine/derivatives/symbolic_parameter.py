"""A model's parameters while it is traced, when they have no value yet.

Given a plain SymPy symbol, `if w == 0` and `if w` would silently take the same branch for every
fluid. A `SymbolicParameter` does arithmetic like a symbol, but raises an error for such a test.
"""

import operator
from collections.abc import Callable
from numbers import Real
from typing import Any, NoReturn

import sympy

from eosheet.engine.numerics.elementary import Symbols


def operation(apply: Callable[..., Any], is_reflected: bool = False) -> Callable[..., Any]:
    """An operator as a method. Its result is a parameter too, unless T or ρ has entered it."""

    def method(*operands: Any) -> Any:
        if isinstance(operands[-1], Symbols):
            return NotImplemented  # the array comes back with each entry
        result = apply(*map(unwrapped, reversed(operands) if is_reflected else operands))
        is_constant = all(isinstance(each, SymbolicParameter | Real) for each in operands)
        return (
            SymbolicParameter(result) if is_constant and isinstance(result, sympy.Expr) else result
        )

    return method


def both_ways(apply: Callable[..., Any]) -> tuple[Callable[..., Any], Callable[..., Any]]:
    return operation(apply), operation(apply, is_reflected=True)


class SymbolicParameter:
    """An expression in the parameters alone, which refuses to be tested."""

    def __init__(self, expression: sympy.Expr) -> None:
        self.expression = expression

    def _sympy_(self) -> sympy.Expr:
        return self.expression

    def __float__(self) -> float:
        return float(self.expression)

    def __bool__(self) -> NoReturn:
        raise TypeError("cannot determine truth value of a parameter")

    def __eq__(self, other: object) -> bool:
        if isinstance(other, SymbolicParameter | Real):
            raise TypeError("cannot test a parameter for equality")
        return False

    __hash__ = object.__hash__
    __add__, __radd__ = both_ways(operator.add)
    __sub__, __rsub__ = both_ways(operator.sub)
    __mul__, __rmul__ = both_ways(operator.mul)
    __truediv__, __rtruediv__ = both_ways(operator.truediv)
    __pow__, __rpow__ = both_ways(operator.pow)
    __neg__, __pos__, __abs__ = operation(operator.neg), operation(operator.pos), operation(abs)
    __lt__, __le__ = operation(operator.lt), operation(operator.le)
    __gt__, __ge__ = operation(operator.gt), operation(operator.ge)


def unwrapped(value: Any) -> Any:
    return value.expression if isinstance(value, SymbolicParameter) else value


def without_abs(expression: sympy.Expr) -> sympy.Expr:
    """SymPy would differentiate |x| as if x were complex."""
    if expression.has(sympy.Abs):
        return expression.replace(sympy.Abs, lambda x: sympy.Piecewise((-x, x < 0), (x, True)))
    return expression

"""Exact derivatives of a model, built on first use.

A term `(quantity, i, j)` is a derivative, i times by T and j times by rho, of

    alpha  A_res/RT   times T^i rho^j, which leaves it without units
    z      Z − 1      likewise
    p      rho Z      as it is. This is P/RT, which has the same form in all units

From the formula to the compiled terms, in order:

    tracing, symbolic_parameter     the model's function is run on symbols
    composition                     or a mixture's, once for each number of components
    implicit                        a quantity that it states implicitly becomes one statement
    opaque                          a typed equation is kept from SymPy's simplifications
    low_density                     powers of V = 1/ρ are cancelled, so that ρ = 0 is in reach,
    divided_differences, quotients  and a last division by ρ is done without losing digits
    program                         it is cut into short statements, and those are differentiated
    printer                         the statements are written as Python

`series` is a shortcut past all this, for the many like terms of a multi-fluid mixture.
"""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from eosheet.engine.model import Model
from eosheet.engine.numerics.elementary import Value

if TYPE_CHECKING:
    from eosheet.engine.derivatives.tracing import TracedModel

Term = tuple[str, int, int]
# kernel(T, *parameters)(rho) gives the terms. What depends on T alone is worked out once.
Kernel = Callable[..., Callable[[Any], tuple[Any, ...]]]

compiling = threading.RLock()


def fixed_point(update: Callable[[Any], Any], start: Value) -> Value:
    """The X for which X = update(X), for use in a model's formula. Its derivatives are exact.

    X is one number or an array, as `start` is, and is above 0 throughout. eosheet finds it by
    Newton's method from `start`, which may be a formula too.
    """
    from eosheet.engine.derivatives.implicit import solution_of

    return solution_of(update, start)


@dataclass(frozen=True, eq=False, kw_only=True)
class TracedElsewhere(Model):
    """A model that shares its program with others, and so brings its own way to a kernel."""

    compile: Callable[[tuple[Term, ...], bool], Kernel]


class Derivatives:
    """A model's kernels, each compiled when it is first asked for."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.traced: TracedModel | None = None
        self.kernels: dict[tuple[tuple[Term, ...], bool], Kernel] = {}

    def kernel(self, terms: tuple[Term, ...], on_arrays: bool = False) -> Kernel:
        if (terms, on_arrays) not in self.kernels:
            with compiling:
                self.kernels[terms, on_arrays] = self.compile(terms, on_arrays)
        return self.kernels[terms, on_arrays]

    def compile(self, terms: tuple[Term, ...], on_arrays: bool) -> Kernel:
        if isinstance(self.model, TracedElsewhere):
            return self.model.compile(terms, on_arrays)
        from eosheet.engine.derivatives.tracing import TracedModel

        self.traced = self.traced or TracedModel(self.model)
        return self.traced.compile(terms, on_arrays)


@lru_cache(maxsize=256)
def derivatives_of(model: Model) -> Derivatives:
    return Derivatives(model)

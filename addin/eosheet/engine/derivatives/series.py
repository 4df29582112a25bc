"""Derivatives of multiparameter equations, for all their terms at once and without SymPy.

A natural gas has some 400 terms, which would take seconds to compile. But nearly all of them are
n f(θ) g(δ), in the reduced temperature θ = 1/τ and density δ, where each factor has the form

    f(v) = exp(Σ a (v^c − 1))

That covers the bell-shaped terms, and plain powers too: v^d is the limit of a = d/c as c goes
to 0. An equation is run once on `Terms` to find them. Whatever has another form is traced.
"""

import math
import operator
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partialmethod
from numbers import Real
from typing import Any, NamedTuple, NoReturn

import numpy as np

from eosheet.engine.derivatives import Derivatives, derivatives_of
from eosheet.engine.model import Model
from eosheet.engine.numerics.elementary import Algebra, Value, exp

LOGARITHM = 2.0**-100  # the c with which (v^c − 1)/c is ln v, to the last digit
MAX_EXPONENT = 100.0  # at θ = δ = 1. With more, n would underflow where f or g overflows
THETA, DELTA = 0, 1

Reduced = Callable[[Value, Value], Value]  # of θ and δ
Exponent = dict[tuple[int, float], float]  # a, for each variable and c
Orders = tuple[tuple[int, int], ...]  # each stands for θ^i δ^j ∂^(i+j)α/∂θ^i ∂δ^j


class Terms(Algebra):
    """The value of a `formula`: the sum of `terms`, each n and its exponent, and of `others`."""

    def __init__(
        self, formula: Reduced, terms: Sequence[tuple[float, Exponent]], others: Sequence[Reduced]
    ) -> None:
        self.formula, self.terms, self.others = formula, terms, others

    @staticmethod
    def of(operand: "Terms | float") -> "Terms":
        if isinstance(operand, Terms):
            return operand
        return Terms(lambda theta, delta: operand, [(float(operand), {})] if operand else [], [])

    def apply(self, operation: Callable[..., Value], *more: Any, reflected: bool = False) -> Any:
        if not all(isinstance(each, Terms | Real) for each in more):
            return NotImplemented
        operands = [*more, self] if reflected else [self, *more]
        parts = list(map(Terms.of, operands))

        def formula(theta: Value, delta: Value) -> Value:
            return operation(*(part.formula(theta, delta) for part in parts))

        if operation is operator.add:
            first, second = parts
            return Terms(formula, [*first.terms, *second.terms], [*first.others, *second.others])
        terms = None
        if not any(part.others for part in parts):
            if operation is operator.mul:
                terms = product(parts[0].terms, parts[1].terms)
            elif operation is operator.pow and not isinstance(operands[1], Terms):
                terms = power(self.terms, operands[1])
            elif operation is exp:
                terms = exponential(self.terms)
        return Terms(formula, [], [formula]) if terms is None else Terms(formula, terms, [])

    __add__ = __radd__ = partialmethod(apply, operator.add)
    __mul__ = __rmul__ = partialmethod(apply, operator.mul)
    __pow__ = partialmethod(apply, operator.pow)

    def __neg__(self) -> Any:
        return self * -1

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: Any) -> Any:
        return self * other**-1

    def __rtruediv__(self, other: Any) -> Any:
        return self**-1 * other

    def __bool__(self) -> NoReturn:
        raise TypeError("cannot determine truth value")


def product(first: Sequence[Any], second: Sequence[Any]) -> list[Any] | None:
    if min(len(first), len(second)) > 2:  # multiplied out, it might lose its digits
        return None
    return [
        (m * n, {key: one.get(key, 0) + other.get(key, 0) for key in sorted(one | other)})
        for m, one in first
        for n, other in second
    ]


def power(terms: Sequence[Any], index: float) -> list[Any] | None:
    if len(terms) == 1 and terms[0][0] > 0:
        return [(n**index, {key: a * index for key, a in each.items()}) for n, each in terms]
    return product(terms, terms) if index == 2 else None


def exponential(terms: Sequence[Any]) -> list[Any] | None:
    """Of a sum of constants, and of powers of one variable each."""
    exponent: Any = Counter()
    for n, each in terms:
        factors = [(variable, c, a) for (variable, c), a in each.items() if a]
        if len(factors) > 1 or any(c != LOGARITHM for _, c, _ in factors):
            return None
        for variable, c, a in factors:
            exponent[variable, a * c] += n
    at_one = sum(n for n, _ in terms)
    return [(math.exp(at_one), dict(exponent))] if abs(at_one) < MAX_EXPONENT else None


class Part(NamedTuple):
    """One equation, as its terms and the derivatives of the rest, if there is any."""

    terms: Sequence[tuple[float, Exponent]]
    rest: Derivatives | None


def analysed(model_name: str, equation: Reduced) -> Part:
    theta = Terms(lambda theta, delta: theta, [(1.0, {(THETA, LOGARITHM): 1 / LOGARITHM})], [])
    delta = Terms(lambda theta, delta: delta, [(1.0, {(DELTA, LOGARITHM): 1 / LOGARITHM})], [])
    try:
        found = Terms.of(equation(theta, delta))
    except Exception:  # such as at a `where`. If the equation is at fault, tracing will say why
        found = Terms(equation, [], [equation])
    if not found.others:
        return Part(found.terms, None)

    def rest(T: Value, rho: Value) -> Value:
        return sum(each(T, rho) for each in found.others)

    model = Model(model_name, alphar=rest, max_density=lambda T: math.inf)
    return Part(found.terms, derivatives_of(model))


class Factors:
    """The distinct factors f of one variable. `index` says which of them each term has."""

    def __init__(self, exponents: Sequence[Exponent], variable: int) -> None:
        powers = sorted({c for each in exponents for which, c in each if which == variable})
        table = [[each.get((variable, c), 0.0) for c in powers] for each in exponents]
        distinct = {row: at for at, row in enumerate(dict.fromkeys(map(tuple, table)))}
        self.index = np.array([distinct[tuple(row)] for row in table], int)
        self.powers, self.a = np.array(powers), np.array(list(distinct)).T
        self.coefficients = lru_cache(maxsize=None)(self.coefficients_up_to)

    def coefficients_up_to(self, order: int) -> tuple[np.ndarray, np.ndarray]:
        """v^m times the m-th derivative of the exponent is linear in each v^c − 1."""
        blocks = [self.a]
        for m in range(order):
            blocks.append(blocks[-1] * (self.powers - m)[:, None])
        constants = [block.sum(axis=0) * (m > 0) for m, block in enumerate(blocks)]
        return np.hstack(blocks), np.hstack(constants)

    def derivatives(self, v: Value, order: int) -> list[np.ndarray]:
        """v^m d^m f/dv^m up to that order, with the factors along the last axis."""
        slopes, constants = self.coefficients(order)
        log_v = math.log(v) if type(v) is float else np.log(v)[..., None]
        joined, count = np.expm1(log_v * self.powers).dot(slopes) + constants, self.a.shape[1]
        u = (
            joined.reshape(order + 1, count)
            if type(v) is float
            else np.split(joined, order + 1, -1)
        )
        f = [np.exp(u[0])]
        for m in range(order):  # Leibniz's rule for f′ = u′f
            total = u[1] * f[m]
            for k in range(1, m + 1):
                total += u[k + 1] * (f[m - k] if k == m else math.comb(m, k) * f[m - k])
            f.append(total)
        return f


class Series:
    """Several equations, to be evaluated at the same θ and δ."""

    def __init__(self, parts: Sequence[Part]) -> None:
        terms: list[tuple[int, float, Exponent]] = [(0, 0.0, {})]  # so that no table is empty
        terms += [(at, *term) for at, part in enumerate(parts) for term in part.terms]
        owners, n, exponents = zip(*terms, strict=True)
        self.in_theta, self.in_delta = Factors(exponents, THETA), Factors(exponents, DELTA)
        order = self.in_delta.index.argsort(kind="stable")  # so that like terms are neighbours
        self.n, self.owners = np.array(n)[order], np.array(owners)[order]
        self.of_theta, self.of_delta = self.in_theta.index[order], self.in_delta.index[order]
        self.starts = np.flatnonzero(np.diff(self.of_delta, prepend=-1))
        self.ownership = np.eye(len(parts))[self.owners]
        self.rests = [(at, part.rest) for at, part in enumerate(parts) if part.rest]


@cache
def by_delta(orders: Orders) -> int:
    return max(j for _, j in orders)


class AtTemperature:
    """A `Series` at one θ, or at an array of them. `weights` are those of its equations."""

    def __init__(self, series: Series, theta: Value, weights: np.ndarray, order: int) -> None:
        self.series, self.theta, self.weights = series, theta, weights
        self.kernels: dict[tuple[Orders, bool], list[tuple[int, Any]]] = {}
        factors = series.in_theta.derivatives(theta, order)
        self.terms = [each.take(series.of_theta, -1) * series.n for each in factors]
        of_terms = weights.take(series.owners)
        self.coefficients = [np.add.reduceat(x * of_terms, series.starts, -1) for x in self.terms]

    def rests(self, orders: Orders, delta: Value) -> list[tuple[int, Sequence[Value]]]:
        on_arrays = isinstance(delta, np.ndarray) or isinstance(self.theta, np.ndarray)
        if (orders, on_arrays) not in self.kernels:
            terms = tuple(("alpha", i, j) for i, j in orders)
            self.kernels[orders, on_arrays] = [
                (at, rest.kernel(terms, on_arrays)(self.theta)) for at, rest in self.series.rests
            ]
        return [(at, kernel(delta)) for at, kernel in self.kernels[orders, on_arrays]]

    def total(self, orders: Orders, delta: Value, factors: Any = None) -> list[Value]:
        """Of the weighted sum. The `factors` of δ may have been worked out before."""
        factors = factors or self.series.in_delta.derivatives(delta, by_delta(orders))
        if type(self.theta) is not float:
            found = [np.einsum("...k,...k", factors[j], self.coefficients[i]) for i, j in orders]
        else:
            found = [factors[j].dot(self.coefficients[i]) for i, j in orders]
        for at, values in self.rests(orders, delta) if self.series.rests else ():
            found = [a + self.weights[at] * b for a, b in zip(found, values, strict=True)]
        return found

    def each(self, orders: Orders, delta: float) -> np.ndarray:
        """A row for each of the orders, with an entry for each equation."""
        series = self.series
        factors = series.in_delta.derivatives(delta, by_delta(orders))
        factors = [each.take(series.of_delta) for each in factors]
        found = np.array([self.terms[i] * factors[j] for i, j in orders]).dot(series.ownership)
        for at, values in self.rests(orders, delta) if series.rests else ():
            found[:, at] += values
        return found

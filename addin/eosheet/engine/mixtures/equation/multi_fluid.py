"""The kernels of a `MultiFluid`: α = Σ w(x) α(θ, δ), with θ = T/Tr(x) and δ = ρ Vr(x).

Each fluid's equation and each departure function is analysed once, whatever mixtures it is in,
and so is the formula of a pair. The chain rule joins them, so a new mixture compiles nothing.
"""

import math
from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from itertools import chain
from operator import mul
from types import SimpleNamespace
from typing import Any

import numpy as np

from eosheet.engine.derivatives import Kernel, Term, compiling
from eosheet.engine.derivatives.series import AtTemperature, Orders, Part, Series, analysed
from eosheet.engine.memory import lazy
from eosheet.engine.mixtures.equation.composition_kernels import CompositionKernels
from eosheet.engine.mixtures.equation.wild_loops import DELTAS, Scan
from eosheet.engine.model import FluidEquation, Model, MultiFluid
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pairs import PairValues
from eosheet.errors import EosError

TRACE = 1e-50  # the least x, since a pair's formula may be 0/0 without both of its fluids
RAREST = 1e-300  # the least δ, which has a logarithm
FEW_PAIRS = 10  # these are quicker one by one than as an array
SLOPE: Orders = ((0, 1), (0, 2))
FIRST: Orders = ((0, 0), (1, 0), (0, 1))
SECOND: Orders = (*FIRST, (2, 0), (1, 1), (0, 2))


@lru_cache(maxsize=512)
def fluid_part(name: str, fluid: FluidEquation) -> Part:
    return analysed(name, lambda theta, delta: fluid.alphar(theta * fluid.T_r, delta * fluid.rho_r))


@lru_cache(maxsize=512)
def departure_part(name: str, departure: Callable[[Value, Value], Value]) -> Part:
    return analysed(name, lambda theta, delta: departure(delta, 1 / theta))


@lru_cache(maxsize=64)
def series_of(name: str, fluids: tuple[FluidEquation, ...], departures: tuple[Any, ...]) -> Series:
    parts = [fluid_part(name, each) for each in fluids]
    return Series(parts + [departure_part(name, each) for each in departures])


@lru_cache(maxsize=32)  # it is large, and a table of compositions may have hundreds of subsets
def on_scan(series: Series) -> list[np.ndarray]:
    return series.in_delta.derivatives(DELTAS, 2)


@lru_cache(maxsize=64)
def pair_kernels(model: Model, on_arrays: bool) -> list[Callable[..., Any]]:
    """`kernel(*i, *j, *pair parameters)(xi, xj)` gives three derivatives each of Tij, Vij and Wij.

    For the first kernel they are by nothing, xi and xj, and for the second by ii, ij and jj.
    """
    import sympy

    from eosheet.engine.derivatives.program import Program
    from eosheet.engine.derivatives.symbolic_parameter import SymbolicParameter, unwrapped
    from eosheet.engine.derivatives.tracing import explain

    assert isinstance(model.mixing, MultiFluid)
    xi, xj, *constants = sympy.symbols(f"zi zj p:{4 + len(model.pairs)}")
    program = Program([*constants, xi], xj)
    Ti, rho_i, Tj, rho_j, *pairs = map(SymbolicParameter, constants)
    i, j = SimpleNamespace(T_r=Ti, rho_r=rho_i), SimpleNamespace(T_r=Tj, rho_r=rho_j)
    try:
        T, V, W = model.mixing.pair(xi, xj, i, j, *pairs)
        values = [program.name(sympy.S.One * unwrapped(each)) for each in (T, V, W)]
    except EosError:
        raise
    except Exception as error:
        raise model.fault(explain("pair", error)) from error

    def by(symbol: Any, atoms: list[Any]) -> list[Any]:
        return [program.diff(atom, symbol) for atom in atoms]

    by_i, by_j = by(xi, values), by(xj, values)
    outputs = [*values, *by_i, *by_j], [*by(xi, by_i), *by(xj, by_i), *by(xj, by_j)]
    return [program.compile(each, on_arrays, [constants, [xi, xj]]) for each in outputs]


class Reducing:
    """Tr, Vr and the weight of each departure function, as the rows of what its methods give."""

    def __init__(self, model: Model, pairs: PairValues, fluids: Sequence[FluidEquation]) -> None:
        # A pair's formula changes if a fluid is split in two, so one listed twice is added up.
        first = [
            next(
                at for at, other in enumerate(fluids) if other is fluid and pairs.are_alike(at, own)
            )
            for own, fluid in enumerate(fluids)
        ]
        distinct = sorted(set(first))
        self.merging = np.equal.outer(distinct, first).astype(float)
        pairs, fluids = pairs.among(distinct), [fluids[at] for at in distinct]
        self.i, self.j = i, j = np.triu_indices(len(fluids), 1)
        self.to_i, self.to_j = np.eye(len(fluids))[i], np.eye(len(fluids))[j]
        T_r, rho_r = np.array([(each.T_r, each.rho_r) for each in fluids], float).T
        of_pairs = [row and row.departure for row in pairs.published[i, j]]
        self.departures = tuple(dict.fromkeys(filter(None, of_pairs)))
        # Which of a pair's three values each row takes, and from which pairs.
        self.kinds = np.array([0, 1] + [2] * len(self.departures))
        having = [[each == departure for each in of_pairs] for departure in self.departures]
        self.members = np.array([np.ones(len(i)), np.ones(len(i)), *having])
        self.own = np.zeros((len(self.kinds), len(fluids)))  # the factors of each xi²
        self.own[:2] = T_r, 1 / rho_r
        matrices = [matrix[i, j] for matrix in pairs.matrices.values()]
        constants = np.array([T_r[i], rho_r[i], T_r[j], rho_r[j], *matrices])
        self.on_arrays = len(i) > FEW_PAIRS
        with compiling:
            kernels = pair_kernels(model, self.on_arrays)
        rows = [constants] if self.on_arrays else constants.T.tolist()
        self.kernels = [[kernel(*row) for row in rows] for kernel in kernels]

    def of_pairs(self, which: int, x: np.ndarray) -> np.ndarray:
        """For each of the kernel's three derivatives, each row's share from each pair."""
        xi, xj, kernels = x.take(self.i), x.take(self.j), self.kernels[which]
        if self.on_arrays:
            found = np.empty((9, len(xi)))
            for at, values in enumerate(kernels[0](xi, xj)):
                found[at] = values
        else:
            each = [f(i, j) for f, i, j in zip(kernels, xi.tolist(), xj.tolist(), strict=True)]
            found = np.fromiter(chain(*each), float).reshape(len(xi), 9).T
        return found.reshape(3, 3, len(xi)).take(self.kinds, 1) * self.members

    def values_and_slopes(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x = self.merging.dot(x)
        shares, by_i, by_j = self.of_pairs(0, x)
        own = self.own * x
        slopes = by_i.dot(self.to_i) + by_j.dot(self.to_j) + 2 * own
        return shares.sum(1) + own.dot(x), slopes.dot(self.merging)

    def curvature(self, x: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """The second derivatives by x of a weighted sum of the rows."""
        ii, ij, jj = weights.dot(self.of_pairs(1, self.merging.dot(x)))
        found = np.diag(ii.dot(self.to_i) + jj.dot(self.to_j) + 2 * weights.dot(self.own))
        found[self.i, self.j] = found[self.j, self.i] = ij
        return self.merging.T.dot(found).dot(self.merging)


class MultiFluidKernels(CompositionKernels):
    def __init__(self, model: Model, pairs: PairValues, fluids: tuple[FluidEquation, ...]) -> None:
        self.fluids, self.reducing = fluids, Reducing(model, pairs, fluids)
        with compiling:
            self.series = series_of(model.name, fluids, self.reducing.departures)
        self.at = partial(composition_of, self)
        super().__init__(model, np.empty((0, len(fluids))), fluids)

    def alphar(self, T: float, rho: float, *x: float) -> float:
        """As it is stated, which is slow. Only checks use it."""
        at, functions = self.at(T, *x), self.reducing.departures
        delta = rho * at.V_r
        own = [each.alphar(at.theta * each.T_r, delta * each.rho_r) for each in self.fluids]
        return at.weights.dot(own + [each(delta, 1 / at.theta) for each in functions])

    def max_density(self, T: float, *x: float) -> float:
        return self.at(T, *x).limit

    def scan(self, T: float, *x: float) -> Scan:
        return self.at(T, *x).scan

    def reducing_points(self, R: float) -> list[tuple[float, float, float]]:
        """Each fluid's T, P and ∂ln P/∂ln T there. To find its critical point would take long."""
        points = []
        for fluid, x in zip(self.fluids, np.eye(len(self.fluids)).tolist(), strict=True):
            at = self.at(T := float(fluid.T_r or 0), *x)
            z, z_T = at.terms((("z", 0, 0), ("z", 1, 0)), 1 / at.V_r)
            points.append((T, (1 + z) * R * T / at.V_r, 1 + z_T / (1 + z)))
        return points

    def compile(self, terms: tuple[Term, ...], on_arrays: bool) -> Kernel:
        def kernel(T: Value, *x: float) -> Callable[[Value], tuple[Value, ...]]:
            at = Composition(self, T, *x) if isinstance(T, np.ndarray) else self.at(T, *x)
            return partial(at.terms, terms)

        return kernel

    def gradient(self, T: float, *x: float) -> Callable[[float], Sequence[float]]:
        return self.at(T, *x).gradient

    def hessian(self, T: float, n: float, *x: float) -> Callable[[float], Sequence[float]]:
        return self.at(T, *x).hessian


@cache
def in_alpha(terms: tuple[Term, ...]) -> tuple[Orders, np.ndarray]:
    """The orders of α that the terms need, and a row of their coefficients for each term."""
    rows = []
    for quantity, i, j in terms:
        by_j = {
            "alpha": {j: 1},
            "z": {j + 1: 1, j: j},
            "p": {j + 1: 1, j: 2 * j, j - 1: j * (j - 1)},  # ρz, times T^i ρ^(j − 1)
        }[quantity]
        rows.append({(i, order): factor for order, factor in by_j.items() if factor})
    orders = tuple(sorted(set().union(*rows)))
    return orders, np.array([[row.get(each, 0.0) for each in orders] for row in rows])


def pressure_of(series: AtTemperature, V_r: float, rho: float) -> tuple[float, float]:
    """`Composition.terms` for p and its slope, which are asked for most."""
    z, curvature = map(float, series.total(SLOPE, rho * V_r + RAREST))
    return rho * (1 + z), 1 + 2 * z + curvature


class Composition:
    """The mixture at one T and x, for any density."""

    def __init__(self, kernels: MultiFluidKernels, T: Value, *x: float) -> None:
        self.kernels, self.T, self.x = kernels, T, np.maximum(x, TRACE)
        values, self.slopes = kernels.reducing.values_and_slopes(self.x)
        self.T_r, self.V_r = values[:2].tolist()
        self.theta = T / self.T_r if isinstance(T, np.ndarray) else float(T) / self.T_r
        self.weights = np.concatenate([self.x, values[2:]])
        self.with_order: dict[int, AtTemperature] = {}

    def series(self, order: int) -> AtTemperature:
        """With the derivatives by T up to that order, or to the first, which φ needs."""
        order = order if isinstance(self.T, np.ndarray) else max(order, 1)
        if order not in self.with_order:
            series = self.kernels.series
            self.with_order[order] = AtTemperature(series, self.theta, self.weights, order)
        return self.with_order[order]

    def delta(self, rho: Value) -> Value:
        return (rho if isinstance(rho, np.ndarray) else float(rho)) * self.V_r + RAREST

    @lazy
    def limit(self) -> float:
        fluids, theta = self.kernels.fluids, self.theta
        if not theta > 0:  # a solver has strayed
            return math.nan
        deltas = [each.max_density(theta * each.T_r) / each.rho_r for each in fluids]
        return sum(map(mul, self.x.tolist(), deltas)) / self.V_r

    @lazy
    def scan(self) -> Scan:
        count = DELTAS.searchsorted(self.limit * self.V_r)
        z, curvature = self.series(1).total(SLOPE, DELTAS, on_scan(self.kernels.series))
        rho, Z = DELTAS[:count] / self.V_r, z[:count] + 1.0
        pressure = partial(pressure_of, self.series(1), self.V_r)  # no cycle for the collector
        return Scan(pressure, rho, rho * Z, Z + (z + curvature)[:count])

    def terms(self, terms: tuple[Term, ...], rho: Value) -> tuple[Value, ...]:
        orders, coefficients = in_alpha(terms)
        alphas = self.series(orders[-1][0]).total(orders, self.delta(rho))
        if isinstance(alphas[0], np.ndarray):
            found = list(np.tensordot(coefficients, alphas, 1))
        else:
            found = coefficients.dot(alphas).tolist()
        for at, (quantity, i, j) in enumerate(terms):
            if quantity == "p":
                ideal = i == 0 and j < 2
                found[at] = (found[at] + ideal) * rho ** (1 - j) / self.T**i
        return tuple(found)

    @lazy
    def log_slopes(self) -> np.ndarray:
        """∂ln θ/∂x and ∂ln δ/∂x."""
        return self.slopes[:2] / np.array((-self.T_r, self.V_r))[:, None]

    def through_weights(self, each: np.ndarray) -> np.ndarray:
        """The derivatives by x of Σ w α at constant θ and δ, from rows with each equation's α."""
        size = len(self.x)
        return each[..., :size] + each[..., size:].dot(self.slopes[2:])

    def gradient(self, rho: float) -> list[float]:
        each = self.series(1).each(FIRST, self.delta(rho))
        total = each.dot(self.weights)
        (alpha, by_theta, z), size = total.tolist(), len(self.x)
        by_rows = np.array((-by_theta / self.T_r, z / self.V_r, *each[0, size:].tolist()))
        by_x = each[0, :size] + by_rows.dot(self.slopes)
        return [alpha, alpha + z - 2 * float(self.x.dot(by_x)), *by_x.tolist()]

    def hessian(self, rho: float) -> list[float]:
        """α is differentiated by T, ρ and x first, and that gives F = n α(T, nρ, S/n²)."""
        x, size, (of_theta, _) = self.x, len(self.x), self.log_slopes
        each = self.series(2).each(SECOND, self.delta(rho))
        alpha, a10, a01, a20, a11, a02 = each.dot(self.weights).tolist()
        # The relative changes of θ and δ, with T, with the relative change of ρ, and with x.
        changes = np.hstack([[[1 / self.T, 0], [0, 1]], self.log_slopes])
        weighted = np.hstack([np.zeros((3, 2)), self.through_weights(each[:3])])
        first = weighted[0] + np.dot([a10, a01], changes)
        half = weighted[1:].T.dot(changes)
        half[0, 2:] += a10 * of_theta / self.T
        half[1, 2:] += a01 * self.log_slopes[1]
        second = half + half.T + changes.T.dot([[a20, a11], [a11, a02]]).dot(changes)
        by_reducing = np.array([-a10 / self.T_r, a01 / self.V_r, *each[0, size:]])
        second[2:, 2:] += self.kernels.reducing.curvature(x, by_reducing)
        second[2:, 2:] += 2 * a10 * np.outer(of_theta, of_theta)

        to_amounts = np.eye(size + 2)
        to_amounts[2:, 1] = -2 * x
        by_x, first = first[2:], first.dot(to_amounts)
        second = to_amounts.T.dot(second).dot(to_amounts)
        with_n = first + np.concatenate([[0, 3 * x.dot(by_x)], -2 * by_x])
        second[1] += with_n
        second[:, 1] += with_n
        first[1] += alpha
        return [alpha, *first.tolist(), *second.ravel().tolist()]


composition_of = lru_cache(maxsize=32)(Composition)
